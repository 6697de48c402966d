"""A simulated rig: a vessel, a tube with two pressure taps, a jet, a balance and a clock."""

from typing import NamedTuple

import numpy as np

from ...numerics.colebrook import fast_colebrook
from ...numerics.roots import invert
from ...physics import G, circle_area, loss_coefficient
from ...physics.friction import any_regime, intermittency
from ...support.inputs import Floats, between, single
from ...support.seeded import draw
from .apparatus import Apparatus

TUBE = 2.3  # m, from the inlet to the jet
LEVELS = (0.002, 1.6)  # m
_PUFFS_SURVIVE = 2000  # the Re from which a triggered spot lasts the length of the tube
_SPOT = 0.16  # m, the length of a new one

_INSTRUMENTS = {  # the noise and the resolution of each, in SI units
    "diameter": (0.02e-3, 0.0),
    "length": (1e-3, 0.0),
    "mass": (0.2e-3, 0.1e-3),
    "time": (0.15, 0.01),
    "pressure_drop": (4.0, 1.0),
    "celsius": (0.1, 0.1),
}


class Flow(NamedTuple):
    """What is really happening, averaged over time. The instruments only hint at it."""

    velocity: float
    reynolds: float
    friction_factor: float
    pressure_drop: float


class Instant(NamedTuple):
    """The flow at one moment, with the spots where they are."""

    velocity: float
    pressure_drop: float


class Rig(Apparatus):
    """A simulated rig. Each student's tube and water differ a little, and so does each reading.

    `diameter`, `length` (between the taps) and `first_tap` are as marked on the rig, in m.
    `uncertainty` holds its instruments' standard uncertainties. The same `student_id` always
    gives the same readings, and with `noise=False` they are exact.

    >>> rig = Rig("your id")
    >>> rig.take_reading(level=0.1)
    >>> len(rig.readings)
    1
    """

    diameter, length, first_tap = 0.004, 1.5, 0.7
    _SETTING = "level (mm)"
    _sizes = "diameter 4 mm - taps 1.5 m apart - first tap 0.7 m from the inlet"

    def __init__(self, student_id: str, *, noise: bool = True) -> None:
        super().__init__(student_id, noise, "rig", _INSTRUMENTS)
        self._diameter = self._measured("diameter", self.diameter, 0)
        self._span = self._measured("length", self.length, 0)

    def take_reading(self, level: float, seconds: float = 60) -> None:
        """Hold the surface `level` metres above the tube, and collect the jet for about so long.

        The level may be from 0.002 to 1.6 m, and the time from 5 to 600 s.
        """
        level = single("level", between("level", level, "m", *LEVELS))
        seconds = single("seconds", between("seconds", seconds, "s", 5, 600))
        flow = self._flow(level)
        mass = self._water.density * circle_area(self._diameter) * flow.velocity * seconds
        self._record(1000 * level, mass, seconds, flow.pressure_drop)

    def _flow(self, level: float) -> Flow:
        """The level supplies the jet, the rounded mouth, a laminar entrance, and the friction.

        Surface tension at the outlet is left out. It would hold back 4 to 7 mm of the level.
        """
        nu = self._water.kinematic_viscosity

        def head(speed: Floats) -> Floats:
            reynolds = speed * self._diameter / nu
            friction = any_regime(reynolds, 0.0) * TUBE / self._diameter
            return (_ends(reynolds) + friction) * speed**2 / (2 * G)

        speed = float(invert(head, level, least_power=1))
        factor = float(any_regime(speed * self._diameter / nu, 0.0))
        drop = factor * self._span / self._diameter * self._water.density * speed**2 / 2
        return Flow(speed, speed * self._diameter / nu, factor, drop)

    def _instant(self, level: float, flow: Flow, x: np.ndarray, turbulent: np.ndarray) -> Instant:
        """The level is constant, so a spot anywhere in the tube slows all of the water.

        `flow` is the average at that level, and `turbulent` marks the spots among the evenly
        spaced places `x`. The water's inertia, which delays a change by about 0.4 s, is left out.
        """
        nu, ends = self._water.kinematic_viscosity, _ends(flow.reynolds)
        between_taps = (self.first_tap < x) & (x < self.first_tap + self.length)

        def factor(speed: Floats, share: float) -> Floats:
            reynolds = speed * self._diameter / nu
            laminar, in_spot = 64 / reynolds, fast_colebrook(np.maximum(reynolds, 1500), 0.0)
            return laminar + share * np.maximum(in_spot - laminar, 0)

        def head(speed: Floats) -> Floats:
            friction = factor(speed, turbulent.mean()) * TUBE / self._diameter
            return (ends + friction) * speed**2 / (2 * G)

        speed = float(invert(head, level, least_power=1))
        measured = factor(speed, turbulent[between_taps].mean()) * self._span / self._diameter
        return Instant(speed, float(measured * self._water.density * speed**2 / 2))

    def _turbulent(self, flow: Flow, x: np.ndarray, seconds: float, ink: bool) -> np.ndarray:
        """Whether each place along the tube is within a spot, so long after the ink went in."""
        share = float(intermittency(flow.reynolds))
        behind = flow.velocity * seconds - x  # how far behind the ink this water entered
        phase = behind / 1.1 + draw(1000, "spots", self._id) / 1000
        natural = (phase + 0.1 * np.sin(2.4 * phase)) % 1 < share
        survives = flow.reynolds >= _PUFFS_SURVIVE
        lasts = x < (np.inf if survives else 0.5 * (flow.reynolds / _PUFFS_SURVIVE) ** 4)
        return natural | (ink & lasts & (abs(behind) < _SPOT / 2 + 0.15 * share * x))


def _ends(reynolds: Floats) -> Floats:
    """The velocity heads of the jet, the rounded mouth and, if it is laminar, the entrance."""
    return 1 + loss_coefficient("bell-mouth inlet") + 1.25 * (1 - intermittency(reynolds))
