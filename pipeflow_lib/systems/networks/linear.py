"""The linear system of each Newton step: the heads in a network of resistors."""

import importlib.util
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from .equations import Equations
from .graph import widest_paths
from .layout import Layout

LARGEST_DENSE = 60  # nodes. Up to here NumPy is as quick, and nothing more need be loaded.
_CONTRAST = 1e14

Solve = Callable[[np.ndarray], np.ndarray]


class Resistors:
    """A link adds its conductance to two diagonal entries, and subtracts it from two others."""

    def __init__(self, eq: Equations) -> None:
        self._eq, size = eq, eq.fixed.size
        low, high = np.minimum(eq.start, eq.end), np.maximum(eq.start, eq.end)
        low[eq.outlet] = high[eq.outlet]  # their entries are zero, and would only fill the matrix
        entries = np.concatenate([np.arange(size) * (size + 1), high * size + low])
        self._keys, slots = np.unique(entries, return_inverse=True)  # of the upper triangle
        self._diagonal, self._slot = slots[:size], slots[size:]
        self._matrix: Any = None
        self._factors: Any = None

    def step(
        self, layout: Layout, conductance: np.ndarray, error: np.ndarray, unbalanced: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The rise in each head and the change in each flow that remove both kinds of error."""
        rise, change = self._step(layout, conductance, error, unbalanced)
        left = (unbalanced + self._eq.net_inflow(change)) * ~layout.pinned
        if not abs(left).max() <= 0.1 * abs(change).max(initial=0) + 1e-20:
            # A narrow pipe was lost in rounding, beside the wide one that it feeds. To understate
            # the wide one's conductance changes the path to the answer, but not the answer.
            feed = widest_paths(self._eq, conductance, layout.pinned)
            limit = _CONTRAST * np.minimum(feed[self._eq.start], feed[self._eq.end])
            return self._step(layout, np.minimum(conductance, limit), error, unbalanced)
        return rise, change

    def _step(
        self, layout: Layout, conductance: np.ndarray, error: np.ndarray, unbalanced: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        eq, free = self._eq, ~layout.pinned
        solve = self._factorise(conductance, free)

        change = -conductance * error
        inflow = unbalanced + eq.net_inflow(change)
        if layout.regulators.size:
            change[layout.regulators] = _passed(layout, conductance, solve, inflow)
            inflow = unbalanced + eq.net_inflow(change)
        rise = solve(inflow * free)
        return rise, change + conductance * eq.head_difference(rise)

    def _factorise(self, conductance: np.ndarray, free: np.ndarray) -> Solve:
        """The row of a node whose head is known says only that its rise is zero."""
        eq, size = self._eq, free.size
        between = -conductance * (free[eq.start] & free[eq.end])
        entries = np.bincount(self._slot, between, self._keys.size).astype(float, copy=False)
        total = np.bincount(eq.start, conductance, size) + np.bincount(eq.end, conductance, size)
        entries[self._diagonal] = np.where(free, total, 1)
        sparse = size > LARGEST_DENSE and _has_sparse_solver()
        return self._sparse(entries, size) if sparse else self._dense(entries, size)

    def _dense(self, entries: np.ndarray, size: int) -> Solve:
        matrix = np.zeros((size, size))
        matrix.flat[self._keys] = matrix.T.flat[self._keys] = entries
        scale = matrix.diagonal() ** -0.5  # so that wide and narrow pipes weigh alike in pivoting
        matrix *= scale * scale[:, None]

        def solve(inflow: np.ndarray) -> np.ndarray:
            try:
                return scale * np.linalg.solve(matrix, scale * inflow)
            except np.linalg.LinAlgError:  # singular
                return inflow * np.nan

        return solve

    def _sparse(self, entries: np.ndarray, size: int) -> Solve:
        """The order of elimination is found once. After that, only the numbers change."""
        from qdldl import Solver
        from scipy.sparse import csc_matrix

        if self._factors is None:
            starts = np.searchsorted(self._keys, size * np.arange(size + 1))
            self._matrix = csc_matrix((entries, self._keys % size, starts), shape=(size, size))
            try:
                self._factors = Solver(self._matrix, upper=True)
            except RuntimeError:  # singular
                return lambda inflow: inflow * np.nan
        else:
            self._matrix.data = entries
            self._factors.update(self._matrix, upper=True)
        return self._factors.solve


@cache
def _has_sparse_solver() -> bool:
    """Python in a browser has none."""
    return importlib.util.find_spec("qdldl") is not None


def _passed(
    layout: Layout, conductance: np.ndarray, solve: Solve, inflow: np.ndarray
) -> np.ndarray:
    """What more each active pressure valve must pass, to balance the node that it holds."""
    links, valves, beyond = layout.beside_held
    size, free, widths = inflow.size, ~layout.pinned, conductance[links]

    def surplus(inflow: np.ndarray) -> np.ndarray:
        arriving = np.bincount(valves, widths * solve(inflow * free)[beyond], layout.held.size)
        return layout.inwards * (inflow[layout.held] + arriving)

    def effect(passed: np.ndarray) -> np.ndarray:
        return passed - surplus(np.bincount(layout.far, layout.inwards * passed, size))

    return _least_residual(effect, -surplus(inflow))


def _least_residual(effect: Solve, needed: np.ndarray) -> np.ndarray:
    """The x for which effect(x) is what is needed, by a Krylov method (ORTHODIR).

    It takes about one trial for each valve in the longest chain of them, however many there are.
    """
    x, left, trial = np.zeros(needed.size), needed, needed
    tried: list[tuple[np.ndarray, np.ndarray]] = []
    while len(tried) < needed.size and left @ left > 1e-9 * (needed @ needed):
        result = effect(trial)
        for earlier, its_result in tried:
            overlap = result @ its_result
            trial, result = trial - overlap * earlier, result - overlap * its_result
        length = (result @ result) ** 0.5
        trial, result = trial / length, result / length
        tried.append((trial, result))
        x, left = x + (left @ result) * trial, left - (left @ result) * result
        trial = result
    return x
