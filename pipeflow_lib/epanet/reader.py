"""From a file to a Network."""

from collections import defaultdict
from pathlib import Path

import numpy as np

from ..support.errors import InputError
from ..support.ranges import warn
from ..support.text_files import decode, read_bytes
from ..systems.networks.graph import zones
from ..systems.networks.network import Network
from ..systems.networks.valves import PressureValve
from ..systems.pump import PowerPump, Pump
from .controls import apply_controls
from .lines import Line, Sections, sections
from .links import Links, guarded
from .options import FOOT, Options, is_multiplier

_BRIM = 0.0005 * FOOT  # a tank this near its limit counts as full, or as empty


def read_inp(path: str | Path) -> Network:
    """The network in an EPANET file of up to 20 MB, as it stands at time zero, in SI units.

    Whatever is not modelled and would change the answer raises an InputError that gives its line.
    A value that is odd but legal gives a RangeWarning.

    >>> from pipeflow_lib.measurements import little_town_file
    >>> town = read_inp(little_town_file())
    >>> sum(node.head is None for node in town.nodes.values())  # its junctions
    26
    """
    found = sections(decode(read_bytes(path), path), Path(path).name)
    if not (found["JUNCTIONS"] or found["RESERVOIRS"] or found["TANKS"]):
        raise InputError(f"{path} has no junctions and no reservoirs. Is it an EPANET input file?")
    for line in found["LEAKAGE"]:
        if any(line.number(place, "leak") for place in range(1, max(len(line.words), 2))):
            raise line.error(f"leaks along pipes are not modelled, and {line.words[0]!r} has one.")
    options = Options(found)
    network = Network(options.fluid)
    _add_junctions(network, found, options)
    tanks = {
        line.words[0]: _add_reservoir_or_tank(network, line, options)
        for line in found["RESERVOIRS"] + found["TANKS"]
    }
    for line in found["DEMANDS"]:
        if not is_multiplier(line):
            line.find(0, "node", network.nodes)
    links = Links(network, found, options)
    _add_emitters(network, found, options)
    network._demand_law = options.demand_law()
    apply_controls(network, links, found, options, tanks)
    unguarded, network.links = network.links, guarded(network.links, tanks)
    for name, link in network.links.items():
        if link.closed and not unguarded[name].closed and isinstance(link.element, Pump):
            warn(f"Pump {name!r} is shut, because {link.reason}.")
    for line in found["COORDINATES"]:
        if not (line.has_number(1) and line.has_number(2)):
            remark = f"the position of {line.words[0]!r} is not two numbers, and is left out."
            options.odd(line, "position", remark)
        elif node := network.nodes.get(line.words[0]):  # one left from a deleted node does no harm
            position = line.number(1, "x"), line.number(2, "y")
            network.nodes[line.words[0]] = node._replace(position=position)
    _note_power_pumps(network, found, options)
    options.warn()
    network._sizes_checked = True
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
        line.expect("name", optional=3)
        name, own = line.words[0], demand(line, 2)
        with line.blamed():  # demands that are listed apart replace the junction's own
            elevation = options.length * line.number(1, "elevation", default=0)
            network.add_junction(name, elevation, listed.get(name, own))


def _add_reservoir_or_tank(network: Network, line: Line, options: Options) -> set[str]:
    """Add a reservoir or a tank, and say whether it is "full" or "empty"."""
    name, base = line.words[0], options.length * line.number(1, "elevation")
    if len(line.words) <= 3 or line.section == "RESERVOIRS":
        line.expect("name", "head", optional=1)
        with line.blamed():
            network.add_reservoir(name, base * options.pattern(line, 2))
        return set()
    line.expect("name", "elevation", "level", "least", "greatest", "diameter", optional=3)
    level, least, greatest = (options.length * line.number(place, "level") for place in (2, 3, 4))
    if not least <= level <= greatest:
        raise line.error(f"the level of tank {name!r} lies outside its least and greatest.")
    with line.blamed():
        network.add_reservoir(name, base + level)
    network.nodes[name] = network.nodes[name]._replace(elevation=base)
    boundless = line.number(5, "diameter") == 0  # EPANET takes such a tank for a reservoir
    full = level >= greatest - _BRIM and not line.says(8, "YES")  # unless it may overflow
    limits = {"full": full, "empty": level <= least + _BRIM}
    return {limit for limit, reached in limits.items() if reached and not boundless}


def _add_emitters(network: Network, found: Sections, options: Options) -> None:
    """The last line for a junction counts. One for a reservoir or a tank is ignored."""
    exponent = options.emitter_exponent
    for line in {line.words[0]: line for line in found["EMITTERS"]}.values():
        line.expect("junction", "coefficient")
        size = line.number(1, "coefficient") * options.flow / options.emitter_pressure**exponent
        if line.find(0, "node", network.nodes).head is None and size:
            options.compare_versions(line, options.emitter_pressure)
            with line.blamed():
                network.add_emitter(
                    line.words[0], coefficient=size, exponent=exponent, backflow=options.backflow
                )


def _note_power_pumps(network: Network, found: Sections, options: Options) -> None:
    """If EPANET closes a pressure valve on its way to the answer, the pump beside it may stall."""
    links = {name: link for name, link in network.links.items() if not link.closed}
    valves = [link for link in links.values() if isinstance(link.element, PressureValve)]
    if not valves:
        return
    number = {name: place for place, name in enumerate(network.nodes)}
    pipes = [link for link in links.values() if not isinstance(link.element, PressureValve | Pump)]
    ends = np.array([(number[link.start], number[link.end]) for link in pipes], int).reshape(-1, 2)
    zone = dict(zip(number, zones(len(number), *ends.T).tolist(), strict=True))
    free = {zone[name] for name, node in network.nodes.items() if node.head is not None}
    outlets = {zone[link.start] for link in valves} - free
    inlets = {zone[link.end] for link in valves} - free
    for line in found["PUMPS"]:
        link = links.get(name := line.words[0])
        if (
            link
            and isinstance(link.element, PowerPump)
            and (zone[link.end] in outlets or zone[link.start] in inlets)
        ):
            remark = (
                f"pump {name!r} has constant power, and its flow must pass a pressure valve. "
                "EPANET may stall such a pump although its way is open, and then its heads differ."
            )
            options.odd(line, "stall", remark)
