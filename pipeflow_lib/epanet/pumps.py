"""A line of [PUMPS]."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..physics import G
from ..systems.pump import Pump
from .lines import Line
from .options import FOOT, Options

_HORSEPOWER = 8.814 * FOOT**4  # EPANET's, as a flow times a head, whatever the fluid


def pump_of(
    line: Line, options: Options, curves: Mapping[str, list[Line]]
) -> tuple[Pump, float, float | None]:
    """The pump at full speed, its own speed, and the speed that its pattern gives, if any."""
    line.expect("name", "start", "end", "HEAD or POWER", optional=7)
    if line.has_number(3):
        return _from_numbers(line, options), 1.0, None
    pump, speed, pattern = None, 1.0, None
    for place in range(3, len(line.words), 2):
        if not line.word(place + 1) or not line.says(place, "HEAD", "POWER", "SPEE", "PATT"):
            raise line.error(
                f"{line.word(place)[:40]!r} must be HEAD, POWER, SPEED or PATTERN, with a value."
            )
        if line.says(place, "HEAD"):
            points = line.find(place + 1, "curve", curves)
            pump = _from_points(points[0], *options.curve(points))
        elif line.says(place, "POWER"):
            pump = _from_power(line, place + 1, options)
        elif line.says(place, "SPEE"):
            speed = line.number(place + 1, "speed")
        else:
            pattern = options.pattern(line, place + 1)
    if pump is None:
        raise line.error(f"pump {line.words[0]!r} has neither a HEAD curve nor a POWER.")
    return pump, speed, pattern


def _from_numbers(line: Line, options: Options) -> Pump:
    """As in EPANET 1: a power; or a head and a flow; or a shut-off head and two such pairs."""
    remark = "this pump is in the form of EPANET 1, which 2.2 reads and 2.3 does not."
    options.odd(line, "pump", remark)
    numbers = [line.number(place, "pump's data") for place in range(3, len(line.words))]
    if len(numbers) == 1:
        return _from_power(line, 3, options)
    if len(numbers) not in (2, 5, 6):
        raise line.error("a pump needs HEAD and a curve, or POWER and a value.")
    pairs = numbers if len(numbers) == 2 else [numbers[0], 0, *numbers[1:5]]
    flows = [options.flow * flow for flow in pairs[1::2]]
    return _from_points(line, flows, [options.length * head for head in pairs[::2]])


def _from_power(line: Line, place: int, options: Options) -> Pump:
    horsepower = line.number(place, "power") / (0.7457 if options.metric else 1)
    with line.blamed():
        watts = horsepower * _HORSEPOWER * options.fluid.density * G
        return Pump.constant_power(electric_power=watts, efficiency=1)


def _from_points(line: Line, flows: list[float], heads: list[float]) -> Pump:
    with line.blamed():
        pump: Any = Pump.from_points(flow_rates=flows, heads=heads)
    return pump if pump.smooth or pump.flows[0] == 0 else replace(pump, capped=True)
