"""Which nodes of a network are joined to a reservoir, and how well."""

import numpy as np

from ...support.errors import InputError
from ...support.printing import some_of
from .equations import Equations


def zones(size: int, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """For each node, the lowest number of any node that these links join it to."""
    zone = np.arange(size)
    while start.size:
        np.minimum.at(zone, np.maximum(start, end), np.minimum(start, end))
        while ((lower := zone[zone]) != zone).any():
            zone = lower
        start, end = zone[start], zone[end]
        apart = start != end
        start, end = start[apart], end[apart]
    return zone


def cut_off(eq: Equations, is_open: np.ndarray) -> np.ndarray:
    """True for each node that has no open path to a reservoir."""
    joins = is_open & ~eq.outlet
    zone = zones(eq.fixed.size, eq.start[joins], eq.end[joins])
    return np.bincount(zone, eq.fixed)[zone] == 0


def require_connected(eq: Equations, is_open: np.ndarray) -> None:
    if (stranded := cut_off(eq, is_open)).any():
        cause = "" if cut_off(eq, np.ones_like(is_open)).any() else ", with these links closed"
        names = some_of(eq.node_names(stranded))
        raise InputError(f"No open path leads from a reservoir to {names}{cause}.")


def spanning_tree(eq: Equations, is_open: np.ndarray) -> dict[int, tuple[int, int] | None]:
    """Each node that a reservoir can reach, nearest first, with the link and node before it."""
    around, queue = _neighbours(eq, is_open), np.flatnonzero(eq.fixed).tolist()
    reached: dict[int, tuple[int, int] | None] = dict.fromkeys(queue)
    for node in queue:
        for link, other in around[node]:
            if other not in reached:
                reached[other] = link, node
                queue.append(other)
    return reached


def widest_paths(eq: Equations, width: np.ndarray, known: np.ndarray) -> np.ndarray:
    """For each node, the narrowest link on its best path to a known head, to a factor of 100."""
    zone, best = np.arange(known.size), np.where(known, np.inf, 0)
    with np.errstate(all="ignore"):
        rank = np.floor(np.log10(width) / 2)
    for level in np.unique(rank[np.isfinite(rank)])[::-1]:  # the widest first
        links = rank == level
        zone = zones(zone.size, zone[eq.start[links]], zone[eq.end[links]])[zone]
        best[(np.bincount(zone, known)[zone] > 0) & (best == 0)] = 100**level
    return best


def _neighbours(eq: Equations, is_open: np.ndarray) -> list[list[tuple[int, int]]]:
    """For each node, its open links and the node at the other end of each."""
    around: list[list[tuple[int, int]]] = [[] for _ in eq.fixed]
    links = np.flatnonzero(is_open)
    starts, ends = eq.start[links].tolist(), eq.end[links].tolist()
    for link, a, b in zip(links.tolist(), starts, ends, strict=True):
        around[a].append((link, b))
        around[b].append((link, a))
    return around
