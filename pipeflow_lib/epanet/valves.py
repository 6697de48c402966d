"""A line of [VALVES]."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from ..systems.networks.valves import Valve
from .lines import Line
from .options import Options


def valve_of(
    line: Line, options: Options, curves: Mapping[str, list[Line]], setting: tuple[Line, int] | None
) -> Valve:
    """`setting` is the line and the place that give it. With none, the valve stands fully open."""
    sizes: dict[str, Any] = {"diameter": options.diameter * line.number(3, "diameter")}
    if line.says(4, "GPV"):
        flows, losses = options.curve(points := line.find(5, "curve", curves))
        if any(later < earlier for earlier, later in pairwise(losses)):
            remark = "this valve's loss falls as its flow rises. EPANET treats that differently."
            options.odd(points[0], "falling curve", remark)
        with points[0].blamed():
            return Valve.general_purpose(**sizes, flow_rates=flows, head_losses=losses)
    if not line.says(4, "PRV", "PSV", "PBV", "FCV", "TCV"):
        kinds = "PRV, PSV, PBV, FCV, TCV and GPV"
        raise line.error(f"{line.words[0]!r} is a {line.words[4][:40]}. Only {kinds} are modelled.")
    with line.blamed():
        fully_open = Valve(**sizes, minor_loss=line.number(6, "minor loss", default=0))
    if setting is None:
        return fully_open
    source, place = setting
    value = source.number(place, "setting")
    with source.blamed():
        if line.says(4, "TCV"):
            return Valve.throttle(**sizes, k=value)
        sizes["minor_loss"] = fully_open.minor_loss
        if line.says(4, "FCV"):
            return Valve.flow_control(**sizes, flow_rate=options.flow * value)
        head = options.head_of(source, place)
        if line.says(4, "PRV"):
            return Valve.pressure_reducing(**sizes, pressure_head=head)
        if line.says(4, "PSV"):
            return Valve.pressure_sustaining(**sizes, pressure_head=head)
        return Valve.pressure_breaker(**sizes, head_loss=head) if head > 0 else fully_open
