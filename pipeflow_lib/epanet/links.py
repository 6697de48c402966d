"""The pipes, pumps and valves of a file, and the lines that open, close or set them."""

from collections import defaultdict
from collections.abc import Mapping

from ..systems.networks.elements import Link
from ..systems.networks.network import Network
from ..systems.pump import Pump
from .lines import Line, Sections
from .options import Options
from .pipes import pipe_of, status_of
from .pumps import pump_of
from .valves import valve_of


class Links:
    """It adds them to the network as [STATUS] and the pumps' patterns leave them."""

    def __init__(self, network: Network, sections: Sections, options: Options) -> None:
        self._network, self._options = network, options
        self._curves: dict[str, list[Line]] = defaultdict(list)
        for line in sections["CURVES"]:
            self._curves[line.words[0]].append(line)
        self._pumps: dict[str, Pump] = {}  # at full speed
        self._lines: dict[str, Line] = {}
        patterns = {}
        for line in sections["PIPES"]:
            line.expect("name", "start", "end", "length", "diameter", "roughness", optional=2)
            (name, start, end), status = line.words[:3], status_of(line)
            state = {"closed": status == "CLOSED", "check_valve": status == "CV"}
            with line.blamed():
                network.add_pipe(name, start, end, pipe_of(line, options), **state)
            self._lines[name] = line
        for line in sections["PUMPS"]:
            pump, speed, pattern = pump_of(line, options, self._curves)
            name, start, end = line.words[:3]
            with line.blamed():
                network.add_pump(name, start, end, pump)
            self._lines[name], self._pumps[name], patterns[name] = line, pump, pattern
            self._set_speed(name, speed, line)
        for line in sections["VALVES"]:
            line.expect("name", "start", "end", "diameter", "type", "setting", optional=2)
            name, start, end = line.words[:3]
            with line.blamed():
                network.add_valve(
                    name, start, end, valve_of(line, options, self._curves, (line, 5))
                )
            self._lines[name] = line
        for line in sections["STATUS"]:
            line.expect("link", "status")
            own = line.find(0, "pipe, pump or valve", self._lines)
            if own.section == "PIPES" and status_of(own) == "CV":
                raise line.error(
                    f"{line.words[0]!r} is a check valve, so its status cannot be set."
                )
            if own.section != "PIPES" or not line.has_number(1):  # a number leaves a pipe as it is
                self.set(line, 0)
        for name, pattern in patterns.items():
            if pattern is not None:
                self._set_speed(name, pattern, self._lines[name])

    def set(self, line: Line, place: int) -> None:
        """Obey a line that names a link at this place, and then gives its status or setting."""
        name, own = line.word(place), line.find(place, "pipe, pump or valve", self._lines)
        link, numeric = self._network.links[name], line.has_number(place + 1)
        if not numeric and not line.says(place + 1, "OPEN", "CLOSED", "ACTIVE"):
            raise line.error(f"{line.word(place + 1)[:40]!r} must be OPEN, CLOSED or a setting.")
        closed = line.says(place + 1, "CLOSED")
        value = line.number(place + 1, "setting") if numeric else float(not closed)
        if own.section == "PUMPS":
            self._set_speed(name, value, line)
        elif own.section == "PIPES":
            self._network.links[name] = link._replace(closed=value == 0)
        else:
            setting = (own, 5) if line.says(place + 1, "ACTIVE") else None
            valve = valve_of(
                own, self._options, self._curves, (line, place + 1) if numeric else setting
            )
            self._network.links[name] = link._replace(element=valve, closed=closed)

    def _set_speed(self, name: str, speed: float, line: Line) -> None:
        if speed < 0:
            raise line.error(f"the speed of pump {name!r} is {speed:g}, and cannot be negative.")
        with line.blamed():
            pump = self._pumps[name].at_speed(speed or 1)
        links = self._network.links
        links[name] = links[name]._replace(element=pump, closed=speed == 0)


def guarded(links: Mapping[str, Link], tanks: Mapping[str, set[str]]) -> dict[str, Link]:
    """Nothing flows into a tank that is "full", or out of one that is "empty"."""
    changed = {}
    for name, link in links.items():
        start, end = tanks.get(link.start, set()), tanks.get(link.end, set())
        if start or end:
            forward = "empty" not in start and "full" not in end
            backward = "full" not in start and "empty" not in end and not link.one_way
            tank, limits = (link.start, start) if start else (link.end, end)
            changed[name] = link._replace(
                closed=link.closed or not (forward or backward),
                one_way=int(forward) - int(backward),
                reason=f"tank {tank!r} is {' and '.join(sorted(limits))}",
            )
    return {**links, **changed}
