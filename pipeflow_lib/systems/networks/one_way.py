"""Check valves and pumps: solve, shut what runs backwards, open what is pushed open, and repeat."""

import copy

import numpy as np

from ...support.errors import ConvergenceError, InputError
from ...support.printing import some_of
from .equations import Equations
from .graph import cut_off, spanning_tree
from .newton import newton


def solve_with_valves(eq: Equations) -> tuple[np.ndarray, np.ndarray, np.ndarray, int]:
    """The flows, the heads, which links ended up open, and the number of Newton steps."""
    shut_in = cut_off(eq, ~eq.closed)
    if not shut_in.any():
        return _settle(eq)
    everything = np.ones_like(eq.closed)
    require_connected(eq, everything)
    if eq.demand[shut_in].any():
        require_connected(eq, ~eq.closed)
    # A shut-in part with no demand is at rest, as behind a standby pump. Solve the others.
    eq.closed = eq.closed | shut_in[eq.start]
    eq.shut_in = [name for name, yes in zip(eq.nodes, shut_in, strict=True) if yes]
    rest = copy.copy(eq)
    rest.fixed = eq.fixed | shut_in
    flow, head, is_open, steps = _settle(rest)
    for node, parent in spanning_tree(eq, everything).items():
        if parent and shut_in[node]:
            head[node] = head[parent[1]]
    return flow, head, is_open, steps


def _settle(eq: Equations) -> tuple[np.ndarray, np.ndarray, np.ndarray, int]:
    """`solve_with_valves`, for a network in which every junction can reach a reservoir."""
    is_open, steps = ~eq.closed, 0
    at_rest = eq.loss(np.zeros(is_open.size))
    for attempt in range(20 + 5 * np.count_nonzero(eq.one_way)):
        flow, head, taken = newton(eq, is_open)
        steps += taken
        reverse = -eq.one_way * flow
        push = eq.one_way * (eq.head_difference(head) - at_rest) * ~(is_open | eq.closed)
        to_shut = np.flatnonzero(reverse > 1e-11 * abs(flow).max(initial=0) + 1e-18)
        to_open = np.flatnonzero(push > 1e-12 * abs(head).max() + 1e-18)
        if not to_shut.size and not to_open.size:
            return np.where(reverse > 0, 0.0, flow) + 0.0, head, is_open, steps  # and no −0.0
        changes = [*to_shut, *to_open]
        # Changing all at once is quick, but can go round in circles. Taking only the first cannot.
        for count, link in enumerate(changes if attempt < 5 else [min(changes)]):
            if is_open[link]:
                _shut(eq, is_open, link, must=count == 0)
            else:
                is_open[link] = True
    raise ConvergenceError("The check valves and pumps did not settle as either open or shut.")


def require_connected(eq: Equations, is_open: np.ndarray) -> None:
    if (stranded := cut_off(eq, is_open)).any():
        cause = "" if cut_off(eq, np.ones_like(is_open)).any() else ", with these links closed"
        raise InputError(f"No open path leads from a reservoir to {_names(eq, stranded)}{cause}.")


def _shut(eq: Equations, is_open: np.ndarray, link: int, must: bool) -> None:
    """Shut a link, unless that strands part of the network. Then another way must open instead."""
    is_open[link] = False
    stranded = cut_off(eq, is_open)
    if not stranded.any():
        return
    if not must:  # an earlier change in this round may have cured it
        is_open[link] = True
        return
    inwards = eq.one_way * (stranded[eq.end].astype(int) - stranded[eq.start])
    others = np.flatnonzero((inwards == -inwards[link]) & ~eq.closed)
    if not others.size:
        raise InputError(
            f"The demand at {_names(eq, stranded & (eq.demand != 0))} can be met only by a flow "
            f"the wrong way through {list(eq.links)[link]!r}."
        )
    is_open[others[0]] = True


def _names(eq: Equations, chosen: np.ndarray) -> str:
    return some_of([name for name, yes in zip(eq.nodes, chosen, strict=True) if yes])
