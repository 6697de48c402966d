"""∇²w = −1 in an isosceles triangle, which has no closed form, by the method of Ritz (1909).

By symmetry, half of it is enough. Scaled by the half-base and the height, that half is s > 0,
t > 0, s + t < 1. Each trial function is a polynomial times t (1 − s − t), and so vanishes on
both walls. The best blend of them is the one that makes the integral of |∇w|²/2 − w least.
"""

from functools import cache
from math import factorial

import numpy as np
from numpy.polynomial.polynomial import polyval2d

_DEGREE = 7  # good to 0.01 %, and low enough for plain powers to stay well conditioned
_POWERS = [(i, j) for i in range(_DEGREE + 1) for j in range(_DEGREE + 1 - i)]

Polynomial = dict[tuple[int, int], int]  # the coefficient of each sⁱ tʲ


def w(s: np.ndarray, t: np.ndarray, half_base: float, height: float) -> np.ndarray:
    blend = np.zeros((_DEGREE + 1, _DEGREE + 1))
    blend[tuple(np.transpose(_POWERS))] = _weights(half_base, height)
    return np.maximum(t, 0) * np.maximum(1 - s - t, 0) * polyval2d(s, t, blend)


def mean_w(half_base: float, height: float) -> float:
    return float(2 * _integrals()[2] @ _weights(half_base, height))  # the half's area is ½


def _weights(half_base: float, height: float) -> np.ndarray:
    across, up, volumes = _integrals()
    return np.linalg.solve(across / half_base**2 + up / height**2, volumes)


@cache
def _integrals() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Those of the products of the trial functions' slopes in s and in t, and of each alone."""
    trials = [{(i, j + 1): 1, (i + 1, j + 1): -1, (i, j + 2): -1} for i, j in _POWERS]
    by_s = [{(i - 1, j): c * i for (i, j), c in trial.items() if i} for trial in trials]
    by_t = [{(i, j - 1): c * j for (i, j), c in trial.items()} for trial in trials]
    across, up = (np.array([[_integral(p, q) for p in d] for q in d]) for d in (by_s, by_t))
    return across, up, np.array([_integral(trial, {(0, 0): 1}) for trial in trials])


def _integral(p: Polynomial, q: Polynomial) -> float:
    """Of a product over the half triangle, on which sⁱ tʲ integrates to i! j! / (i + j + 2)!."""
    terms = [(a * b, i + k, j + m) for (i, j), a in p.items() for (k, m), b in q.items()]
    return sum(c * factorial(i) * factorial(j) / factorial(i + j + 2) for c, i, j in terms)
