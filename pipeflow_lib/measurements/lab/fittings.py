"""From readings across a fitting to its loss coefficient K."""

from dataclasses import dataclass
from math import pi
from typing import Any, NamedTuple

from ...physics import TURBULENT_LIMIT
from ...physics.checks import reject_millimetres
from ...physics.friction import any_regime
from ...support.errors import InputError
from ...support.inputs import non_negative, positive, scalar
from ...support.printing import Table
from .results import Estimate, Reduction, Uncertain, largest_share, spread


class FittingPoint(NamedTuple):
    """One run across a fitting, reduced."""

    row: int  #: Its number, as in the readings.
    velocity: float  #: The mean in the smaller pipe, in m/s.
    reynolds: Estimate  #: Re in that pipe.
    loss_coefficient: Estimate  #: K, on that velocity.
    friction_share: float  #: The fraction of the whole loss that the straight pipe takes.
    flags: list[str]  #: A sentence on each thing that deserves a second look.


@dataclass(frozen=True, repr=False)
class FittingReduction(Reduction):
    """What `reduce` gives for a fitting."""

    loss_coefficient: Estimate  #: The mean of the runs' K, weighted by their uncertainties.

    _RESULT = "loss_coefficient"

    def table(self) -> Table:
        """V, Re and K of each run, with K's uncertainty at 95 % confidence."""
        headings = ["row", "V (m/s)", "Re", "straight pipe", "K", "at 95 %", "mainly from"]
        rows = [
            [row, velocity, re.value, f"{100 * share:.0f} %", k.value, spread(k), largest_share(k)]
            for row, velocity, re, k, share, _ in self.points
        ]
        return Table(headings, rows)

    def shares(self, of: str = "loss_coefficient") -> Table:
        """Each input's share, in per cent, of the variance of K or of "reynolds"."""
        return super().shares(of)


def more_inputs(outlet_diameter: Any, outlet_length: Any) -> dict[str, float]:
    """The friction factor here is a multiplier, which carries the uncertainty of its formula."""
    if (outlet_diameter is None) != (outlet_length is None):
        raise InputError("Give both the outlet's diameter and its length, or neither.")
    if outlet_diameter is None:
        return {"friction_factor": 1.0}
    return {
        "outlet_diameter": scalar("outlet_diameter", outlet_diameter, "m", check=positive),
        "outlet_length": scalar("outlet_length", outlet_length, "m", check=non_negative),
        "friction_factor": 1.0,
    }


def reduce_fitting(runs: list[Uncertain], roughness: float, notes: list[str]) -> FittingReduction:
    points, coefficients = zip(*(_point(run, roughness) for run in runs), strict=True)
    weights = [1 / (k.std_dev**2 or 1e-30) for k in coefficients]
    total = sum(weight * k for weight, k in zip(weights, coefficients, strict=True))
    mean = runs[0].estimate(total / sum(weights))
    wall = f"a roughness of {1000 * roughness:g} mm" if roughness else "a smooth wall"
    result = (
        f"K = {mean.value:.3f} ± {1.96 * mean.uncertainty:.3f}, at 95 %. The friction of the "
        f"straight pipe was taken off, for {wall}."
    )
    return FittingReduction(list(points), [result, *notes], mean)


def _point(run: Uncertain, roughness: float) -> tuple[FittingPoint, Any]:
    """The energy equation between the taps, in Pa, with α = 1."""
    x = run.inputs
    inlet, outlet = x["diameter"], x.get("outlet_diameter", x["diameter"])
    smaller = min(inlet, outlet, key=lambda diameter: diameter.n)
    reject_millimetres(roughness, smaller.n)

    def velocity(diameter: Any) -> Any:
        return run.flow / (pi * diameter**2 / 4)

    def dynamic(diameter: Any) -> Any:
        return run.density * velocity(diameter) ** 2 / 2

    def friction(diameter: Any, length: Any) -> Any:
        reynolds = velocity(diameter) * diameter / run.viscosity
        here, near = (float(any_regime(reynolds.n * k, roughness / diameter.n)) for k in (1, 1.001))
        factor = here + (near - here) * (reynolds / reynolds.n - 1) / 0.001
        return x["friction_factor"] * factor * length / diameter * dynamic(diameter)

    lost = run.drop + dynamic(inlet) - dynamic(outlet)
    walls = friction(inlet, x["length"]) + friction(outlet, x.get("outlet_length", 0))
    k = (lost - walls) / dynamic(smaller)
    reynolds = run.estimate(velocity(smaller) * smaller / run.viscosity)
    flags = []
    if reynolds.value * smaller.n / max(inlet.n, outlet.n) < TURBULENT_LIMIT:
        flags.append("The flow is not fully turbulent, so K may depend on Re, and α is not 1.")
    if k.n < 0:
        flags.append("K is negative, which cannot be. Check the order of the taps, and the sizes.")
    share = walls.n / lost.n if lost.n else 0.0
    return FittingPoint(run.row, velocity(smaller).n, reynolds, run.estimate(k), share, flags), k
