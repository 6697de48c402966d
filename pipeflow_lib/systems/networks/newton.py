"""Newton's method on all the heads and flows at once, after Todini and Pilati (1988).

Replace each link's curve of loss against flow by its tangent. A link is then like a resistor:

    δQ = G (δH_start − δH_end − error),    G = 1 / (dh/dQ),    error = h(Q) − (H_start − H_end)

Putting that into the mass balance of each junction leaves one linear equation for each δH.
"""

import numpy as np

from ...support.errors import ConvergenceError
from .equations import Equations
from .linear import HeadSolver

_STEPS = 200


def newton(equations: Equations, is_open: np.ndarray) -> tuple[np.ndarray, np.ndarray, int]:
    """The flows, the heads and the number of steps, with only the open links carrying flow."""
    eq, solver = equations, HeadSolver(equations, is_open)
    head = np.where(eq.fixed, eq.levels, eq.levels[eq.fixed].max())
    # Pipes start from rest, so that it cannot matter which way round one was entered.
    flow = np.zeros(len(eq.links))
    flow[list(eq.pumps)] = (eq.typical_flow * is_open)[list(eq.pumps)]
    lost, moved = eq.loss(flow), np.inf
    with np.errstate(all="ignore"):  # an overflow ends as the ConvergenceError below
        for step in range(_STEPS):
            error = (lost - eq.head_difference(head)) * is_open
            unbalanced = (eq.net_inflow(flow) - eq.demand) * ~eq.fixed
            scale = max(abs(flow).max(initial=0), abs(eq.demand).max(), 1e-20)
            balanced = abs(unbalanced).max() <= 1e-12 * scale
            agreed = np.all(abs(error) <= 1e-10 * abs(lost) + 1e-14 * abs(head).max() + 1e-20)
            # A loop of wide pipes can be wrong in its flows by more than its heads can show.
            if balanced and agreed and (moved <= 1e-6 * scale or step > 50):
                return flow, head, step
            at = (flow, lost) if step else (eq.typical_flow, eq.loss(eq.typical_flow))
            conductance = solver.capped(is_open / eq.loss_gradient(*at))
            rise = solver.solve(conductance, unbalanced - eq.net_inflow(conductance * error))
            change = conductance * (eq.head_difference(rise) - error)
            if not np.all(np.isfinite(change)):
                break
            head = head + rise
            ready = step > 0 and abs(unbalanced).max() <= 1e-6 * scale and not agreed
            flow, lost = _line_search(
                eq, flow, lost, change, eq.head_difference(head), cautiously=ready
            )
            moved = abs(change).max(initial=0)
    worst = list(eq.links)[int(np.nan_to_num(abs(error), nan=np.inf).argmax())]
    raise ConvergenceError(
        f"The network did not settle. It is furthest out at {worst!r}. Is everything in SI units?"
    )


def _line_search(
    eq: Equations,
    flow: np.ndarray,
    lost: np.ndarray,
    change: np.ndarray,
    head_difference: np.ndarray,
    cautiously: bool,
) -> tuple[np.ndarray, np.ndarray]:
    """Take the step, or only part of it where the whole would overshoot badly.

    Once mass is balanced, the answer is the minimum of a convex function. Its gradient along the
    step is `change @ (loss − head_difference)`: negative at the start, and positive beyond.
    """
    descent = change @ (head_difference - lost)
    for halvings in range(40):
        trial = flow + change / 2**halvings
        trial_loss = eq.loss(trial)
        if (
            not cautiously
            or descent <= 0
            or change @ (trial_loss - head_difference) <= 0.8 * descent
        ):
            break
    return trial, trial_loss
