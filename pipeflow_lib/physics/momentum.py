"""The steady momentum balance of a bend or a nozzle."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, finite, non_negative, plain, positive, require
from ..support.ranges import warn_if_implausible_diameter
from .constants import ATMOSPHERE
from .flow import circle_area
from .fluid import Fluid, check_fluid


@formula
def support_force(
    fluid: Fluid,
    *,
    flow_rate: ArrayLike,
    inlet_diameter: ArrayLike,
    outlet_diameter: ArrayLike,
    inlet_pressure: ArrayLike,
    outlet_pressure: ArrayLike,
    turn_degrees: ArrayLike,
) -> tuple[Floats, Floats]:
    r"""The force (x, y) that holds a level bend or nozzle still, in N.

    $\Sigma F = \rho Q (V_2 - V_1)$

    The flow enters along x.

    Args:
        fluid: A `Fluid`.
        flow_rate: $Q$, in m³/s.
        inlet_diameter: In m.
        outlet_diameter: In m.
        inlet_pressure: The gauge pressure, in Pa.
        outlet_pressure: The gauge pressure, in Pa. That of a free jet is 0.
        turn_degrees: The angle through which the flow turns towards y, in degrees.

    Range:
        Steady flow with flat profiles. The weight is left out.

    Source:
        The second law of Newton (1687), for a control volume.

    >>> x, y = support_force(
    ...     Fluid(1000, dynamic_viscosity=1e-3), flow_rate=0.01, inlet_diameter=0.04,
    ...     outlet_diameter=0.02, inlet_pressure=500e3, outlet_pressure=0, turn_degrees=-60)
    >>> print(f"{x:.1f}, {y:.1f}")
    -548.7, -275.7
    """
    check_fluid(fluid)
    flow = non_negative("flow_rate", flow_rate, "m^3/s")
    turn = np.radians(finite("turn_degrees", turn_degrees, "degree"))

    def thrust(end: str, diameter: ArrayLike, pressure: ArrayLike) -> Floats:
        """pA + ρQV, which pushes into the bend at either end."""
        size = positive(f"{end}_diameter", diameter, "m")
        gauge, area = finite(f"{end}_pressure", pressure, "Pa"), circle_area(size)
        require(f"{end}_pressure", gauge, "Pa", gauge >= -ATMOSPHERE, "that is below a vacuum.")
        warn_if_implausible_diameter(f"{end}_diameter", size)
        return gauge * area + fluid.density * flow**2 / area

    inlet = thrust("inlet", inlet_diameter, inlet_pressure)
    outlet = thrust("outlet", outlet_diameter, outlet_pressure)
    return plain(outlet * np.cos(turn) - inlet), plain(outlet * np.sin(turn))
