"""A line of [PIPES]."""

from typing import Any, TypeVar

from ..physics.checks import HIGHEST_ROUGHNESS, IMPLAUSIBLE_WALL
from ..systems.friction_laws import HazenWilliams, Manning
from ..systems.pipe import Pipe
from .lines import Line
from .options import FOOT, Options

T = TypeVar("T")


def status_of(line: Line) -> str:
    """OPEN, CLOSED or CV. It may stand in the place of the minor loss."""
    place = 6 if len(line.words) == 7 and not line.has_number(6) else 7
    for status in "OPEN", "CLOSED", "CV":
        if line.says(place, status) or not line.word(place):
            return status
    raise line.error(f"{line.word(place)[:40]!r} must be OPEN, CLOSED or CV.")


def pipe_of(line: Line, options: Options) -> Pipe:
    diameter, wall = options.diameter * line.number(4, "diameter"), line.number(5, "roughness")
    has_minor_loss = len(line.words) == 8 or line.has_number(6)
    sizes: dict[str, Any] = {
        "length": options.length * line.number(3, "length"),
        "diameter": diameter,
        "minor_loss": line.number(6, "minor loss") if has_minor_loss else 0,
    }
    if diameter > 15:
        unit = "mm" if options.metric else "inches"
        options.odd(line, "diameter", f"a diameter of {line.words[4]} {unit} is unusually great.")
    with line.blamed():
        if options.formula == "D-W":
            smooth = Pipe(**sizes, roughness=min(wall, 0))
            return _as_given(smooth, roughness=_roughness(line, options, wall, diameter))
        if wall <= 0:
            raise line.error(f"the roughness is {wall:g}, and must be greater than zero.")
        if options.formula == "H-W":
            if wall < 10:
                remark = f"a Hazen–Williams C of {wall:g} is unusual. Most are from 60 to 150."
                options.odd(line, "C", remark)
            return Pipe(**sizes, friction=_as_given(HazenWilliams(100), coefficient=wall))
        if wall >= 1:
            options.odd(line, "n", f"a Manning's n of {wall:g} is unusual. Most are near 0.012.")
        # EPANET works in feet, with 1.49 for 1.486 and 1.333 for 4/3. This n gives the same loss.
        radius = abs(diameter) / 4 / FOOT or 1
        n = wall * FOOT ** (-1 / 3) / 1.49 * radius ** ((4 / 3 - 1.333) / 2)
        return Pipe(**sizes, friction=_as_given(Manning(0.012), n=n))


def _roughness(line: Line, options: Options, wall: float, diameter: float) -> float:
    roughness = wall * options.length / 1000
    given = f"a roughness of {wall:g} {'mm' if options.metric else 'thousandths of a foot'}"
    if roughness >= IMPLAUSIBLE_WALL or roughness > HIGHEST_ROUGHNESS * diameter:
        remark = f"{given} is beyond the Moody chart or the tables. Is it a Hazen–Williams C?"
        options.odd(line, "roughness", remark)
    # Past 3.7 diameters, Colebrook's equation has no solution. EPANET squares its logarithm, and
    # so takes the factor that belongs to the inverse ratio.
    ratio = roughness / (3.7 * diameter)
    return roughness if ratio < 0.9 else 3.7 * diameter * min(1 / ratio, 0.9)


def _as_given(made: T, **values: float) -> T:
    """With values that its class would refuse as slips of units. A file states its own units."""
    vars(made).update(values)
    return made
