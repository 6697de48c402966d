"""The pumped line over a hill, solved in whichever direction its water flows."""

from dataclasses import replace

from ... import Pipe, Pipeline, water
from ...explorers import pipeline_picture as picture
from ...systems.grade_lines import GradeLines
from ...systems.parts import Fitting, Part, PumpHead, Slope, TurbineHead

# The line is short, wide and smooth, so that the velocity head is a large part of the whole head.
NEAR_LEVEL, PUMP_AT, CREST_AT, END_AT = 8.0, 10.0, 60.0, 110.0  # m
_DIAMETER, _END_HEIGHT = 0.25, 4.0  # m
_TAP = water(celsius=15)


def solve(pump: float, hill: float, diameter: float, level: float) -> GradeLines:
    """All are in m. If the pump cannot reach the far level, the flow rate is negative."""
    legs = [  # length, diameter, rise
        (PUMP_AT, _DIAMETER, 0.0),
        (5, _DIAMETER, 0.0),
        (45, _DIAMETER, hill),
        (10, _DIAMETER, -5.0),
        (40, diameter, _END_HEIGHT + 5 - hill),
    ]
    way = 1 if NEAR_LEVEL + pump >= level else -1
    parts: list[Part] = [
        Slope(Pipe(length=length, diameter=size, roughness=0.0015e-3), rise=way * rise)
        for length, size, rise in legs
    ]
    # Water that runs back through the pump loses the head that the pump holds, as in a turbine.
    parts.insert(1, PumpHead(pump) if way > 0 else TurbineHead(pump))
    parts = [Fitting("well-rounded inlet"), *parts[::way], Fitting("exit")]
    if way > 0:
        return picture.solve(Pipeline(_TAP, parts), NEAR_LEVEL, level)
    return _from_outlet(
        picture.solve(Pipeline(_TAP, parts, elevation=_END_HEIGHT), level, NEAR_LEVEL)
    )


def _from_outlet(lines: GradeLines) -> GradeLines:
    """The same flow, with distance measured from its outlet. Every change has the other sign."""
    steps = tuple(
        step._replace(
            rise=-step.rise,
            velocity=-step.velocity,
            loss=-step.loss,
            gain=-step.gain,
            kinetic_heads=step.kinetic_heads[::-1],
        )
        for step in reversed(lines.steps)
    )
    return replace(
        lines,
        flow_rate=-lines.flow_rate,
        inlet_head=lines.outlet_head,
        inlet_elevation=lines.elevation[-1],
        steps=steps,
    )
