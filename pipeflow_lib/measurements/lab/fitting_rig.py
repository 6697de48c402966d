"""The second simulated bench: a pump, a pipe with one fitting, two taps, a balance and a clock."""

from typing import Any

from ...physics import circle_area, loss_coefficient, sudden_expansion
from ...physics.friction import any_regime
from ...support.inputs import between, one_of, single
from ...support.seeded import draw
from .apparatus import Apparatus

_INSTRUMENTS = {  # the noise and the resolution of each, in SI units
    "diameter": (0.05e-3, 0.0),
    "length": (1e-3, 0.0),
    "outlet_diameter": (0.05e-3, 0.0),
    "outlet_length": (1e-3, 0.0),
    "friction_factor": (0.03, 0.0),  # as a fraction: no real pipe follows its formula exactly
    "mass": (0.01, 0.01),
    "time": (0.15, 0.01),
    "pressure_drop": (10.0, 5.0),
    "celsius": (0.1, 0.1),
}
BEFORE, AFTER = 0.16, 0.64  # m, from the taps to the fitting: 10 and 40 diameters
DIAMETER, EXPANDED = 0.016, 0.026  # m
_GREATEST_FLOW = 6e-4  # m³/s, with the tap fully open


class FittingRig(Apparatus):
    """A simulated bench, with taps either side of an "elbow", a "valve" or an "expansion".

    Each student's fitting has its own K, near that of the tables. `sizes` and `uncertainty` are
    ready for `reduce`. The same `student_id` always gives the same readings, and with
    `noise=False` they are exact.

    >>> from pipeflow_lib.measurements import reduce
    >>> bench = FittingRig("your id", "elbow")
    >>> bench.take_reading(opening=0.8)
    >>> found = reduce(bench.readings, **bench.sizes, uncertainty=bench.uncertainty)
    >>> 0.7 < found.loss_coefficient.value < 1.2
    True
    """

    _SETTING = "tap (% open)"

    def __init__(self, student_id: str, fitting: str, *, noise: bool = True) -> None:
        self.fitting = one_of("fitting", fitting, ["elbow", "valve", "expansion"])
        super().__init__(student_id, noise, f"bench {self.fitting}", _INSTRUMENTS)
        marked = {"diameter": DIAMETER, "length": BEFORE + AFTER}
        self._sizes = f"{self.fitting} - diameter 16 mm - taps 0.8 m apart"
        if self.fitting == "expansion":
            marked |= {"length": BEFORE, "outlet_diameter": EXPANDED, "outlet_length": AFTER}
            self._sizes = "expansion - 0.16 m of 16 mm and then 0.64 m of 26 mm"
        #: As marked on the bench, in m, with `fitting=True`.
        self.sizes: dict[str, Any] = {"fitting": True, **marked}
        idle = {"outlet_diameter", "outlet_length"} - {*marked}
        self.uncertainty: dict[str, Any] = {
            k: v for k, v in self.uncertainty.items() if k not in idle
        }
        self.uncertainty["friction_factor"] = "3 %"
        self._true = {name: self._measured(name, size, 0) for name, size in marked.items()}
        self._friction = self._measured("friction_factor", 1.0, 0)
        # Fittings of one name differ from maker to maker. An expansion's K hardly does.
        share = draw(1000, self._kind, "K", self._id) / 1000
        own = 1 + 0.06 * share if self.fitting == "expansion" else 0.85 + 0.3 * share
        self._k = own * tabled_coefficient(self.fitting)

    def take_reading(self, opening: float, seconds: float = 30) -> None:
        """Open the tap by this fraction, from 0.2 to 1, and collect the water for about so long."""
        opening = single("opening", between("opening", opening, "", 0.2, 1))
        seconds = single("seconds", between("seconds", seconds, "s", 5, 120))
        flow, true, fluid = opening * _GREATEST_FLOW, self._true, self._water
        inlet, outlet = true["diameter"], true.get("outlet_diameter", true["diameter"])

        def dynamic(diameter: float) -> float:
            return fluid.density * (flow / circle_area(diameter)) ** 2 / 2

        def friction(diameter: float, length: float) -> float:
            reynolds = flow / circle_area(diameter) * diameter / fluid.kinematic_viscosity
            return (
                self._friction
                * float(any_regime(reynolds, 0.0))
                * length
                / diameter
                * dynamic(diameter)
            )

        walls = friction(inlet, true["length"]) + friction(outlet, true.get("outlet_length", 0))
        drop = self._k * dynamic(inlet) + walls + dynamic(outlet) - dynamic(inlet)
        self._record(100 * opening, fluid.density * flow * seconds, seconds, drop)


def tabled_coefficient(fitting: str) -> float:
    if fitting == "expansion":
        return float(sudden_expansion(DIAMETER / EXPANDED))
    name = "90° elbow" if fitting == "elbow" else "gate valve, 1/2 closed"
    return loss_coefficient(name, joint="screwed")
