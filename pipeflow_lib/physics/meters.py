"""Flow meters that work by a difference in pressure. Their coefficients come from `fluids`."""

from math import inf, sqrt
from typing import NamedTuple

from numpy.typing import ArrayLike

from ..support.errors import ConvergenceError
from ..support.inputs import Floats, finite, non_negative, one_of, positive, require, scalar
from ..support.ranges import warn_outside
from .constants import G
from .flow import circle_area
from .fluid import Fluid, check_fluid, check_one_fluid

# The ranges of Re and of d/D that ISO 5167 covers, as `fluids` gives them: for a Venturi with
# a cast inlet, a long-radius nozzle, and a sharp orifice with corner taps.
_RANGES = {
    "Venturi": ((2e5, 2e6), (0.3, 0.75)),
    "nozzle": ((1e4, 1e7), (0.2, 0.8)),
    "orifice": ((5e3, inf), (0.1, 0.75)),
}


class MeterReading(NamedTuple):
    """What a meter shows, and what it costs."""

    flow_rate: float  #: In m³/s.
    pressure_difference: float  #: In Pa, between its taps.
    discharge_coefficient: float  #: C, the true flow over the ideal one.
    permanent_loss: float  #: In Pa.


def pitot_velocity(fluid: Fluid, *, pressure_difference: ArrayLike) -> Floats:
    r"""The speed in m/s at a Pitot tube's mouth, $u = \sqrt{2\,\Delta p/\rho}$.

    >>> pitot_velocity(Fluid(1000, dynamic_viscosity=1e-3), pressure_difference=2000)
    2.0
    """
    check_fluid(fluid)
    difference = non_negative("pressure_difference", pressure_difference, "Pa")
    return (2 * difference / fluid.density) ** 0.5


def manometer_pressure(fluid: Fluid, *, reading: ArrayLike, gauge_density: ArrayLike) -> Floats:
    r"""The difference in Pa that a U-tube shows, $\lvert\rho_m - \rho\rvert\,g\,h$.

    `reading` is $h$ in m, and `gauge_density` is that of the liquid in the tube, in kg/m³.

    >>> water = Fluid(1000, dynamic_viscosity=1e-3)
    >>> print(f"{manometer_pressure(water, reading=0.1, gauge_density=13_600):.0f}")
    12356
    """
    check_fluid(fluid)
    contrast = abs(non_negative("gauge_density", gauge_density, "kg/m^3") - fluid.density)
    return contrast * G * finite("reading", reading, "m")


def meter_at_flow(
    kind: str, fluid: Fluid, *, diameter: float, throat: float, flow_rate: float
) -> MeterReading:
    r"""What a "Venturi", a "nozzle" or an "orifice" shows at a flow rate in m³/s.

    $Q = C A_t \sqrt{2\Delta p/\rho(1 - \beta^4)}$, where β is `throat` over `diameter`, both in m.

    The result has `flow_rate`, `discharge_coefficient`, and in Pa `pressure_difference` and
    `permanent_loss`. The ranges are those of ISO 5167:

    - Venturi: Re from 2e5 to 2e6, and β from 0.3 to 0.75.
    - Nozzle: Re from 1e4 to 1e7, and β from 0.2 to 0.8.
    - Orifice: Re from 5000, and β from 0.1 to 0.75.

    >>> water = Fluid(1000, dynamic_viscosity=1e-3)
    >>> found = meter_at_flow("Venturi", water, diameter=0.1, throat=0.05, flow_rate=0.02)
    >>> found.discharge_coefficient
    0.984
    """
    meter = _Meter(kind, fluid, diameter, throat)
    return meter.reading(scalar("flow_rate", flow_rate, "m^3/s", check=positive))


def meter_at_difference(
    kind: str, fluid: Fluid, *, diameter: float, throat: float, pressure_difference: float
) -> MeterReading:
    """The flow that gives a pressure difference in Pa. C depends on Re, so this iterates.

    The equation, the ranges and the result are those of `meter_at_flow`.

    >>> water = Fluid(1000, dynamic_viscosity=1e-3)
    >>> found = meter_at_difference(
    ...     "Venturi", water, diameter=0.1, throat=0.05, pressure_difference=60e3)
    >>> print(f"{found.flow_rate:.5f}")
    0.02186
    """
    meter = _Meter(kind, fluid, diameter, throat)
    drop = scalar("pressure_difference", pressure_difference, "Pa", check=positive)
    flow = ideal = meter.effective_area * sqrt(2 * drop / fluid.density)
    for _ in range(200):
        flow, before = meter.coefficient(flow) * ideal, flow
        if abs(flow - before) < 1e-12 * flow:
            return meter.reading(flow)
    raise ConvergenceError("The flow is far too slow for this meter's coefficient to be known.")


class _Meter:
    def __init__(self, kind: str, fluid: Fluid, diameter: float, throat: float) -> None:
        self.kind = one_of("kind", kind, _RANGES)
        check_one_fluid(fluid)
        bore = scalar("diameter", diameter, "m", check=positive)
        throat = scalar("throat", throat, "m", check=positive)
        require("throat", throat, "m", throat < bore, "it must be narrower than the pipe.")
        self.fluid, self.bore, self.throat = fluid, bore, throat
        self.effective_area = circle_area(throat) / sqrt(1 - (throat / bore) ** 4)

    def coefficient(self, flow: float) -> float:
        from fluids import flow_meter

        rho, mu = self.fluid.density, self.fluid.dynamic_viscosity
        reynolds = self._reynolds(flow)
        reason = "these meters need turbulent flow."
        require("The Reynolds number", reynolds, "", reynolds > 500, reason)
        if self.kind == "Venturi":
            return flow_meter.AS_CAST_VENTURI_TUBE_C
        if self.kind == "nozzle":
            return flow_meter.C_long_radius_nozzle(self.bore, self.throat, rho, mu, rho * flow)
        return flow_meter.C_Reader_Harris_Gallagher(
            self.bore, self.throat, rho, mu, rho * flow, taps="corner"
        )

    def reading(self, flow: float) -> MeterReading:
        from fluids import flow_meter

        c = self.coefficient(flow)
        reynolds_range, beta_range = _RANGES[self.kind]
        beta = round(self.throat / self.bore, 9)
        warn_outside(
            f"The {self.kind}'s coefficient",
            ("Re", self._reynolds(flow), *reynolds_range),
            ("d/D", beta, *beta_range),
        )
        drop = self.fluid.density / 2 * (flow / (c * self.effective_area)) ** 2
        if self.kind == "Venturi":
            loss = flow_meter.dP_venturi_tube(self.bore, self.throat, drop, 0)
        else:
            loss = flow_meter.dP_orifice(self.bore, self.throat, drop, 0, c)
        return MeterReading(flow, drop, c, loss)

    def _reynolds(self, flow: float) -> float:
        return flow / circle_area(self.bore) * self.bore / self.fluid.kinematic_viscosity
