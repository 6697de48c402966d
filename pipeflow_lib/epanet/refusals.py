"""What a file may hold that is not modelled. If it would change the answer, the file is refused."""

import warnings
from functools import cache

from ..support.errors import RangeWarning
from ..systems.networks.network import Network
from ..systems.pipe import Pipe
from .lines import Line, Sections
from .links import setting
from .options import Options


def refuse_devices(sections: Sections) -> None:
    for line in sections["VALVES"]:
        kind = line.word(4).upper() or "valve"
        raise line.error(f"{line.words[0]!r} is a {kind}, and control valves are not modelled.")
    for section, devices in ("EMITTERS", "emitters"), ("LEAKAGE", "leaks"):
        for line in sections[section]:
            places = range(1, max(len(line.words), 2))
            if any(line.number(place, "coefficient") for place in places):
                raise line.error(f"{devices} are not modelled, and {line.words[0]!r} has one.")


def refuse_controls(
    network: Network, sections: Sections, options: Options, settings: dict[str, float]
) -> None:
    @cache
    def heads() -> dict[str, float]:
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            return network.solve().head

    def acts_at_once(line: Line) -> bool:
        if line.says(4, "TIME"):
            return line.seconds(5) == 0
        if line.says(4, "CLOCKTIME"):
            return line.seconds(5) % 86_400 == options.clock
        node, value = line.find(5, "node", network.nodes), line.number(7, "level or pressure")
        if not line.says(6, "ABOVE", "BELOW"):
            raise line.error(f"{line.word(6)[:40]!r} must be ABOVE or BELOW.")
        if any(each.words[0] == line.words[5] for each in sections["RESERVOIRS"]):
            return True  # EPANET compares volumes, and a reservoir has none to tell apart
        if node.head is None:
            excess = heads()[line.words[5]] - node.elevation - value * options.pressure
        else:
            excess = node.head - node.elevation - value * options.length
        return (excess if line.says(6, "ABOVE") else -excess) >= -1e-9

    for line in sections["CONTROLS"]:
        if line.words[-1].upper() == "DISABLED":
            continue
        line.expect("LINK", "name", "status", "IF or AT", "NODE or TIME", "value", optional=2)
        link, wanted = line.find(1, "pipe or pump", network.links), setting(line, 2)
        if isinstance(link.element, Pipe):
            wanted = float(wanted > 0)
        if acts_at_once(line) and wanted != settings[line.words[1]]:
            raise line.error(
                f"this control changes {line.words[1]!r} at time zero, and controls are not "
                "modelled. Set that link in [STATUS] instead."
            )
