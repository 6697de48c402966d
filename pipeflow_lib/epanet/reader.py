"""From a file to a Network."""

from collections import defaultdict
from pathlib import Path

from ..support.errors import InputError
from ..support.ranges import warn
from ..support.text_files import decode, read_bytes
from ..systems.networks.network import Network
from ..systems.pump import Pump
from .lines import Line, Sections, sections
from .links import add_links
from .options import FOOT, Options, is_multiplier
from .refusals import refuse_controls, refuse_devices

_BRIM = 0.0005 * FOOT  # a tank this near its limit counts as full, or as empty


def read_inp(path: str | Path) -> Network:
    """The network in an EPANET file of up to 20 MB, as it stands at time zero, in SI units.

    Whatever is not modelled and would change the answer raises an InputError that gives its line.

    >>> from pipeflow_lib.measurements import little_town_file
    >>> town = read_inp(little_town_file())
    >>> sum(node.head is None for node in town.nodes.values())  # its junctions
    26
    """
    found = sections(decode(read_bytes(path), path), Path(path).name)
    if not (found["JUNCTIONS"] or found["RESERVOIRS"] or found["TANKS"]):
        raise InputError(f"{path} has no junctions and no reservoirs. Is it an EPANET input file?")
    refuse_devices(found)
    options = Options(found)
    network = Network(options.fluid)
    _add_junctions(network, found, options)
    ways = {
        line.words[0]: _add_reservoir_or_tank(network, line, options)
        for line in found["RESERVOIRS"] + found["TANKS"]
    }
    for line in found["DEMANDS"]:
        if not is_multiplier(line):
            line.find(0, "node", network.nodes)
    settings = add_links(network, found, options)
    _guard_tanks(network, ways)
    for line in found["COORDINATES"]:
        if node := network.nodes.get(line.words[0]):  # one left from a deleted node does no harm
            position = line.number(1, "x"), line.number(2, "y")
            network.nodes[line.words[0]] = node._replace(position=position)
    refuse_controls(network, found, options, settings)
    return network


def _add_junctions(network: Network, found: Sections, options: Options) -> None:
    def demand(line: Line, place: int) -> float:
        base = line.number(place, "demand", default=0) * options.flow * options.multiplier
        return base * options.pattern(line, place + 1, for_demand=True)

    listed: dict[str, float] = defaultdict(float)
    for line in found["DEMANDS"]:
        line.expect("junction", "demand", optional=2)
        listed[line.words[0]] += demand(line, 1)
    for line in found["JUNCTIONS"]:
        line.expect("name", "elevation", optional=2)
        name, own = line.words[0], demand(line, 2)
        with line.blamed():  # demands that are listed apart replace the junction's own
            elevation = options.length * line.number(1, "elevation")
            network.add_junction(name, elevation, listed.get(name, own))


def _add_reservoir_or_tank(network: Network, line: Line, options: Options) -> set[str]:
    """Add a reservoir or a tank, and say which ways water may pass: "in" and "out"."""
    name, base = line.words[0], options.length * line.number(1, "elevation")
    if len(line.words) <= 3 or line.section == "RESERVOIRS":
        line.expect("name", "head", optional=1)
        with line.blamed():
            network.add_reservoir(name, base * options.pattern(line, 2))
        return {"in", "out"}
    line.expect("name", "elevation", "level", "least", "greatest", "diameter", optional=3)
    level, least, greatest = (options.length * line.number(place, "level") for place in (2, 3, 4))
    if not least <= level <= greatest:
        raise line.error(f"the level of tank {name!r} lies outside its least and greatest.")
    with line.blamed():
        network.add_reservoir(name, base + level)
    network.nodes[name] = network.nodes[name]._replace(elevation=base)
    boundless = line.number(5, "diameter") == 0  # EPANET takes such a tank for a reservoir
    allowed = {"in": level < greatest - _BRIM or line.says(8, "YES"), "out": level > least + _BRIM}
    return {way for way, yes in allowed.items() if yes or boundless}


def _guard_tanks(network: Network, ways: dict[str, set[str]]) -> None:
    """Nothing flows into a full tank, or out of an empty one."""
    both = {"in", "out"}
    for name, link in network.links.items():
        start, end = ways.get(link.start, both), ways.get(link.end, both)
        forward = "out" in start and "in" in end
        backward = "in" in start and "out" in end and not link.one_way
        if not (forward and backward):
            closed = link.closed or not (forward or backward)
            if closed and not link.closed and isinstance(link.element, Pump):
                warn(f"Pump {name!r} is shut, because the tank at one end is full or empty.")
            one_way = int(forward) - int(backward)
            network.links[name] = link._replace(closed=closed, one_way=one_way)
