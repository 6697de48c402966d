"""Newton's method on all the heads and flows at once, after Todini and Pilati (1988).

Replace each link's curve of loss against flow by its tangent. A link is then like a resistor:

    δQ = G (δH_start − δH_end − error),    G = 1 / (dh/dQ),    error = h(Q) − (H_start − H_end)

Putting that into the mass balance of each junction leaves one linear equation for each δH.
Valves appear here only through the `Layout`. Their states are decided in `states.py`.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .equations import Equations
from .layout import Layout
from .linear import Resistors
from .losses import Losses


class Estimate(NamedTuple):
    flow: np.ndarray
    head: np.ndarray
    error: np.ndarray  # of each link, in m
    moved: float  # the largest change of flow in the last step, over the largest flow
    converged: bool


def newton(
    eq: Equations, layout: Layout, resistors: Resistors, flow: np.ndarray, head: np.ndarray
) -> Iterator[Estimate]:
    """Better and better estimates, one for each step, starting from these flows and heads."""
    lost, moved = eq.loss(flow), np.inf
    for step in range(200):
        error = (lost - eq.head_difference(head)) * layout.is_open
        unbalanced = eq.net_inflow(flow) - eq.demand
        scale = max(abs(flow).max(initial=0), abs(eq.demand).max(), 1e-20)
        imbalance = abs(unbalanced * layout.balances).max() / scale
        agreed = (abs(error) <= 1e-10 * abs(lost) + 1e-14 * abs(head).max() + 1e-20).all()
        # A loop of wide pipes can be wrong in its flows by more than its heads can show.
        balanced = imbalance <= (1e-14 if step < 12 else 1e-12)
        converged = balanced and agreed and (moved <= 1e-6 * scale or step > 50)
        if step:
            yield Estimate(flow, head, error, moved / scale, bool(converged))
        # At rest the tangent is flat, so it is taken at a typical flow instead.
        at_rest = abs(flow) <= (1e-12 * scale if step < 15 else -1)
        tangent_at = np.where(at_rest, eq.loss.typical_flow, flow)
        conductance = layout.is_open / eq.loss.gradient(tangent_at)
        rise, change = resistors.step(layout, conductance, error, unbalanced)
        moved = abs(change).max(initial=0)
        if not np.isfinite(moved):
            return
        head = head + rise
        cautiously = step > 0 and imbalance <= 1e-6 and not agreed
        flow, lost = _line_search(eq.loss, flow, lost, change, eq.head_difference(head), cautiously)


def _line_search(
    loss: Losses,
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
        trial = loss.allowed(flow, flow + change / 2**halvings)
        trial_loss = loss(trial)
        if (
            not cautiously
            or descent <= 0
            or change @ (trial_loss - head_difference) <= 0.8 * descent
        ):
            break
    return trial, trial_loss
