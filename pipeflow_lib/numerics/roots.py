"""Root finders that need only NumPy."""

from collections.abc import Callable

import numpy as np

from ..support.errors import ConvergenceError
from ..support.inputs import Floats


def fixed_point(improve: Callable[[Floats], Floats], guess: Floats) -> Floats:
    """The x that equals improve(x). Each result is put back in, as by hand, until none changes."""
    for _ in range(200):
        guess, before = improve(guess), guess
        if np.all(abs(guess - before) <= 1e-14 * abs(guess)):
            return guess
    raise ConvergenceError("The iteration did not settle. Are all the inputs in SI units?")


def invert(
    law: Callable[[Floats], Floats], target: Floats, *, least_power: float, tolerance: float = 1e-13
) -> Floats:
    """The positive x at which law(x) equals `target`, for each element of an array at once.

    The law must change at least as steeply as x ** least_power. On logarithmic axes, a
    line of that slope through any one point then overshoots the answer, which brackets it.
    False position closes the bracket; halving the error at an end that has not moved (the
    Illinois rule) keeps it quick. SciPy would do, but takes seconds to load in a browser.
    """

    def error(log_x: Floats) -> Floats:
        return np.log(law(np.exp(log_x)) / target)

    with np.errstate(all="ignore"):  # an overflow ends as the ConvergenceError below
        old_error = error(0.0)
        old, new = np.zeros_like(old_error), -old_error / least_power
        new_error = error(new)
        for _ in range(100):
            settled = np.abs(new_error) < tolerance
            if np.all(settled):
                return np.exp(new)
            trial = np.where(settled, new, new - new_error * (new - old) / (new_error - old_error))
            trial_error = error(trial)
            crossed = trial_error * new_error < 0
            old = np.where(crossed, new, old)
            old_error = np.where(crossed, new_error, old_error / 2)
            new, new_error = trial, trial_error
    raise ConvergenceError("No answer was found in 100 steps. Are all the inputs in SI units?")


def crossing(rising: Callable[[Floats], Floats]) -> float:
    """The positive x at which a rising function passes through zero.

    Each round tries a whole row of points at once, and keeps the gap in which the sign changes.
    """
    low, high = 1e-18, 1e6
    for _ in range(9):
        x = np.geomspace(low, high, 65)
        below = int(np.count_nonzero(rising(x) <= 0))
        if below == x.size and high == 1e6:
            raise ConvergenceError("No flow is large enough: nothing here resists it.")
        low, high = x[max(below - 1, 0)], x[min(below, x.size - 1)]
    return float(low)
