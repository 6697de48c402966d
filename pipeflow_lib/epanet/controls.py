"""The lines of [CONTROLS] that act at time zero."""

from collections.abc import Mapping

from ..support.errors import ConvergenceError
from ..systems.networks.equations import Equations
from ..systems.networks.network import Network
from ..systems.networks.states import settle
from ..systems.networks.valves import GeneralPurpose
from .lines import Line, Sections
from .links import Links, guarded
from .options import FOOT, Options

_NEAR = 0.0005 * FOOT  # a head this near to a control's limit has reached it


def apply_controls(
    network: Network,
    links: Links,
    sections: Sections,
    options: Options,
    tanks: Mapping[str, set[str]],
) -> None:
    """First those on the time or a tank's level, in order. Then those on a junction's pressure."""
    reservoirs = {line.words[0] for line in sections["RESERVOIRS"]}
    on_pressure = []
    for line in sections["CONTROLS"]:
        if line.words[-1].upper() == "DISABLED":
            continue
        line.expect("LINK", "name", "status", "IF or AT", "NODE or TIME", "value", optional=2)
        line.find(1, "pipe, pump or valve", network.links)
        if line.says(4, "TIME"):
            acts = line.seconds(5) == 0
        elif line.says(4, "CLOCKTIME"):
            acts = line.seconds(5) % 86_400 == options.clock
        elif (node := line.find(5, "node", network.nodes)).head is None:
            if isinstance(network.links[line.words[1]].element, GeneralPurpose):
                remark = "EPANET never lets a pressure open or close a GPV, so this is left out."
                options.odd(line, "control of a GPV", remark)
            else:
                on_pressure.append(line)
            continue
        else:
            level = node.elevation + options.length * line.number(7, "level")
            # EPANET compares volumes, and a reservoir has none to tell apart.
            acts = _beyond(line, node.head - level) >= -1e-9 or line.words[5] in reservoirs
        if acts:
            links.set(line, 1)
    if on_pressure:
        _settle_pressures(network, links, on_pressure, options, tanks)


def _settle_pressures(
    network: Network,
    links: Links,
    lines: list[Line],
    options: Options,
    tanks: Mapping[str, set[str]],
) -> None:
    """Solve, obey each control whose pressure is reached, and repeat until nothing changes."""
    for _ in range(2 * len(lines) + 2):
        before = dict(network.links)
        outlets = network.emitters, network._demand_law
        eq = Equations(network.fluid, network.nodes, guarded(before, tanks), *outlets)
        try:
            pressure = dict(zip(network.nodes, settle(eq).head - eq.elevation, strict=False))
        except ConvergenceError as reason:
            raise lines[0].error(f"this control needs the pressures. {reason}") from None
        for line in lines:
            if _beyond(line, pressure[line.words[5]] - options.head_of(line, 7)) >= -_NEAR:
                links.set(line, 1)
        acted = [line for line in lines if network.links[line.words[1]] != before[line.words[1]]]
        if not acted:
            return
    raise acted[0].error(
        f"the controls switch {acted[0].words[1]!r} back and forth at time zero, and never settle."
    )


def _beyond(line: Line, excess: float) -> float:
    """How far past the control's limit, on the side that it names."""
    if not line.says(6, "ABOVE", "BELOW"):
        raise line.error(f"{line.word(6)[:40]!r} must be ABOVE or BELOW.")
    return excess if line.says(6, "ABOVE") else -excess
