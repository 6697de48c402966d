"""The pipes and pumps of a file, with their status at time zero."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from ..physics import G
from ..systems.friction_laws import HazenWilliams, Manning
from ..systems.networks.network import Network
from ..systems.pipe import Pipe
from ..systems.pump import Pump
from .lines import Line, Sections
from .options import FOOT, Options

_HORSEPOWER = 8.814 * FOOT**4  # EPANET's, as a flow times a head, whatever the fluid


def add_links(network: Network, sections: Sections, options: Options) -> dict[str, float]:
    """Add them, and give each one's setting: 0 if it is closed, and otherwise its speed, or 1."""
    curves: dict[str, list[Line]] = defaultdict(list)
    for line in sections["CURVES"]:
        curves[line.words[0]].append(line)
    status: dict[str, list[Line]] = defaultdict(list)
    for line in sections["STATUS"]:
        status[line.words[0]].append(line)
    settings = {}
    for line in sections["PIPES"]:
        settings[line.words[0]] = _add_pipe(network, line, status[line.words[0]], options)
    for line in sections["PUMPS"]:
        settings[line.words[0]] = _add_pump(network, line, status[line.words[0]], options, curves)
    for line in sections["STATUS"]:
        line.expect("link", "status")
        line.find(0, "pipe or pump", settings)
    return settings


def setting(line: Line, place: int) -> float:
    if line.says(place, "OPEN", "CLOSED"):
        return float(line.says(place, "OPEN"))
    if not line.has_number(place) or line.number(place, "speed") < 0:
        raise line.error(f"{line.word(place)[:40]!r} must be OPEN, CLOSED or a speed.")
    return line.number(place, "speed")


def _add_pipe(network: Network, line: Line, statuses: list[Line], options: Options) -> float:
    line.expect("name", "start", "end", "length", "diameter", "roughness", optional=2)
    state = 6 if len(line.words) == 7 and not line.has_number(6) else 7
    if line.word(state) and not line.says(state, "OPEN", "CLOSED", "CV"):
        raise line.error(f"{line.word(state)[:40]!r} must be OPEN, CLOSED or CV.")
    closed, check_valve = line.says(state, "CLOSED"), line.says(state, "CV")
    for status in statuses:
        if check_valve:
            raise status.error(f"{line.words[0]!r} is a check valve, so its status cannot be set.")
        is_open = setting(status, 1) > 0
        closed = closed if status.has_number(1) else not is_open  # a number means nothing to a pipe
    diameter, wall = options.diameter * line.number(4, "diameter"), line.number(5, "roughness")
    if options.formula == "D-W" and 0 < diameter < wall * options.length / 100:
        raise line.error(f"a roughness of {wall:g} is too great for D-W. Is it a Hazen–Williams C?")
    with line.blamed():
        pipe = Pipe(
            length=options.length * line.number(3, "length"),
            diameter=diameter,
            minor_loss=line.number(6, "minor loss", default=0) if state == 7 else 0,
            **_friction(wall, diameter, options),
        )
        name, start, end = line.words[:3]
        network.add_pipe(name, start, end, pipe, closed=closed, check_valve=check_valve)
    return float(not closed)


def _friction(wall: float, diameter: float, options: Options) -> dict[str, Any]:
    if options.formula == "D-W":
        return {"roughness": wall * options.length / 1000}  # mm, or thousandths of a foot
    if options.formula == "H-W":
        return {"friction": HazenWilliams(wall)}
    # EPANET works in feet, with 1.49 for 1.486 and 1.333 for 4/3. This n gives the same loss.
    radius = abs(diameter) / 4 / FOOT or 1
    return {"friction": Manning(wall * FOOT ** (-1 / 3) / 1.49 * radius ** ((4 / 3 - 1.333) / 2))}


def _add_pump(
    network: Network,
    line: Line,
    statuses: list[Line],
    options: Options,
    curves: dict[str, list[Line]],
) -> float:
    line.expect("name", "start", "end", "HEAD or POWER", "value", optional=6)
    pump, speed, pattern = None, 1.0, None
    for place in range(3, len(line.words), 2):
        if not line.word(place + 1) or not line.says(place, "HEAD", "POWER", "SPEE", "PATT"):
            raise line.error(
                f"{line.word(place)[:40]!r} must be HEAD, POWER, SPEED or PATTERN, with a value."
            )
        if line.says(place, "HEAD"):
            pump = _from_curve(line.find(place + 1, "curve", curves), options)
        elif line.says(place, "POWER"):
            horsepower = line.number(place + 1, "power") / (0.7457 if options.metric else 1)
            with line.blamed():
                watts = horsepower * _HORSEPOWER * options.fluid.density * G
                pump = Pump.constant_power(electric_power=watts, efficiency=1)
        elif line.says(place, "SPEE"):
            speed = line.number(place + 1, "speed")
        else:
            pattern = options.pattern(line, place + 1)
    if pump is None:
        raise line.error(f"pump {line.words[0]!r} has neither a HEAD curve nor a POWER.")
    for status in statuses:
        speed = setting(status, 1)
    if pattern is not None:  # which overrules both
        speed = pattern
    with line.blamed():
        name, start, end = line.words[:3]
        network.add_pump(name, start, end, pump.at_speed(speed or 1), closed=speed == 0)
    return speed


def _from_curve(points: list[Line], options: Options) -> Pump:
    for point in points:
        point.expect("name", "flow", "head", optional=1)
    flows = [options.flow * point.number(1, "flow") for point in points]
    heads = [options.length * point.number(2, "head") for point in points]
    with points[0].blamed():
        pump: Any = Pump.from_points(flow_rates=flows, heads=heads)
    if pump.smooth or pump.flows[0] == 0:
        return pump
    # EPANET never lets such a pump lift more than the head at its first point.
    return replace(pump, capped=True)
