"""The parts of a pipeline, each tied to the pipe whose velocity sets its loss."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose, sqrt

import numpy as np

from .. import physics
from ..physics import Fluid, G
from ..physics.friction import intermittency
from ..support.errors import InputError
from ..support.inputs import Floats
from .grade_lines import Step
from .parts import Fitting, Machine, PumpHead, Slope, Taper
from .pipe import Pipe, loss


@dataclass(frozen=True)
class Component:
    """A part, with the pipe whose velocity sets its loss and the pipes on either side of it."""

    name: str
    pipe: Pipe
    ends: tuple[Pipe | None, Pipe | None]  # None is still fluid
    k: float | None = 0.0  # None for the pipe itself
    rise: float = 0.0
    gain: float = 0.0
    tabled: bool = False  # its K is for turbulent flow

    @property
    def length(self) -> float:
        return self.pipe.length if self.k is None else 0.0

    def loss(self, fluid: Fluid, flow: Floats) -> Floats:
        speed = flow / self.pipe.area
        if self.k is None:
            return loss(self.pipe, fluid, speed, self.pipe.diameter) if speed > 1e-150 else 0.0
        if self.ends[1] is None:
            return self.k * _kinetic_head(self.pipe, fluid, flow)
        return self.k * speed**2 / (2 * G)

    def step(self, fluid: Fluid, flow: float) -> Step:
        before, after = (_kinetic_head(end, fluid, flow) if end else 0.0 for end in self.ends)
        return Step(
            name=self.name,
            length=self.length,
            rise=self.rise,
            diameter=self.pipe.diameter,
            velocity=flow / self.pipe.area,
            loss=float(self.loss(fluid, flow)),
            gain=self.gain,
            kinetic_heads=(before, after),
        )


def _kinetic_head(pipe: Pipe, fluid: Fluid, flow: Floats) -> Floats:
    """αV²/2g, with α a parabola's 2 in laminar flow, and 1 in turbulent flow."""
    speed = flow / pipe.area
    reynolds = np.maximum(speed * pipe.diameter / fluid.kinematic_viscosity, 1)
    return float(2 ** (1 - intermittency(reynolds)) * speed**2 / (2 * G))


def components(parts: Sequence[Slope | Fitting | Taper | Machine]) -> Iterator[Component]:
    """A component for each part, and one for each change of diameter that no part stands for."""
    pipes = [(place, part.pipe) for place, part in enumerate(parts) if isinstance(part, Slope)]
    if not pipes:
        raise InputError("A pipeline needs at least one pipe.")
    current = pipes[0][1]  # the pipe that the fluid is in
    for place, part in enumerate(parts):
        coming = next((pipe for later, pipe in pipes if later >= place), current)
        role = part.role if isinstance(part, Fitting) else ""
        if (role == "exit" and place < pipes[0][0]) or (role == "inlet" and place > pipes[-1][0]):
            raise InputError(
                f"The {role} is at the wrong end. List the parts in the order of flow."
            )
        if isinstance(part, Machine):
            pump = isinstance(part, PumpHead)
            name, gain = ("pump", part.head) if pump else ("turbine", -part.head)
            yield Component(name, coming, (current, coming), gain=gain)
        elif isinstance(part, Fitting):
            small = min(current, coming, key=lambda pipe: pipe.area)
            pipe, ends = {
                "inlet": (coming, (None, coming)),
                "exit": (current, (current, None)),
                "change of diameter": (small, (current, coming)),
                "fitting": (current, (current, current)),
            }[role]
            yield Component(part.name, pipe, ends, part.k, tabled=part.tabled and role != "exit")
            if role == "fitting":  # any change of diameter is still to come
                coming = current
        elif not isclose(current.area, coming.area):
            yield _change_of_diameter(current, coming, part if isinstance(part, Taper) else None)
        elif isinstance(part, Taper):
            raise InputError("A Taper must stand between two pipes of different sizes.")
        if isinstance(part, Slope):
            yield Component("pipe", coming, (coming, coming), k=None, rise=part.rise)
        current = coming


def _change_of_diameter(before: Pipe, after: Pipe, taper: Taper | None) -> Component:
    small, large = sorted([before, after], key=lambda pipe: pipe.area)
    ratio, widens = sqrt(small.area / large.area), small is before
    if taper is None and widens:
        name, k = "sudden expansion", physics.sudden_expansion(ratio)
    elif taper is None:
        name, k = "sudden contraction", physics.sudden_contraction(ratio)
    elif not widens:
        name, k = "conical contraction", physics.conical_contraction(taper.angle_degrees)
    elif taper.angle_degrees == 20:
        name, k = "diffuser", physics.diffuser(ratio)
    else:
        raise InputError(
            f"angle_degrees is {taper.angle_degrees:g}, but the table of diffusers is for 20°."
        )
    return Component(name, small, (before, after), k, tabled=True)
