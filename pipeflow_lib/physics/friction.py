"""The Darcy friction factor in every regime: 64/Re, Colebrook's equation, and a bridge."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.errors import ConvergenceError, InputError
from ..support.inputs import Floats, first, non_negative, plain, positive, require, same_shape
from ..support.ranges import warn_outside
from .constants import LAMINAR_LIMIT, TURBULENT_LIMIT

HIGHEST_REYNOLDS = 1e8  # the right-hand edge of the Moody chart
HIGHEST_ROUGHNESS = 0.05  # and its top curve, as ε/D
ROUGHEST = 0.1  # an ε/D above this is taken for a slip of units
ROUGHEST_WALL = 0.01  # m; so is an ε above this, if it is off the Moody chart too

_BLOCK = 8192  # so many points at a time stay in the processor's cache


def friction_factor(reynolds: ArrayLike, relative_roughness: ArrayLike = 0.0) -> Floats:
    """Darcy factor of a round pipe: 64/Re to Re 2300, and Colebrook's from 4000.

    Between the two, no formula is reliable. There the result follows the straight line that
    joins them on the Moody chart, so that the loss always rises with the flow. The chart, and so
    the range, ends at Re 1e8 and ε/D 0.05.

    >>> print(f"{friction_factor(1000):.3f} {friction_factor(5.5e5, 0.002):.5f}")
    0.064 0.02376
    """
    re, roughness = chart_point(reynolds, relative_roughness)
    warn_off_chart(re, roughness)
    return plain(any_regime(re, roughness))


def laminar_factor(reynolds: ArrayLike) -> Floats:
    """Darcy factor of laminar flow in a round pipe, $f = 64/Re$, for Re to 2300.

    >>> laminar_factor(1600)
    0.04
    """
    re = positive("reynolds", reynolds)
    warn_outside("f = 64/Re", ("Re", re, 0, LAMINAR_LIMIT))
    return 64 / re


def fanning_factor(darcy_factor: ArrayLike) -> Floats:
    r"""Fanning's factor, $C_f = \tau_w / \frac12 \rho V^2 = f/4$.

    >>> fanning_factor(0.02)
    0.005
    """
    return positive("darcy_factor", darcy_factor) / 4


def colebrook(reynolds: ArrayLike, relative_roughness: ArrayLike = 0.0) -> Floats:
    r"""Darcy factor by Colebrook (1939), for Re from 4000 to 1e8 and ε/D to 0.05.

    $1/\sqrt f = -2 \log\left(\frac{\varepsilon/D}{3.7} + \frac{2.51}{Re\sqrt f}\right)$

    >>> print(f"{colebrook(6e4, 0.0002):.5f}")
    0.02084
    """
    re, roughness = _turbulent_point(reynolds, relative_roughness)
    return plain(solve_colebrook(re, roughness))


def colebrook_iterates(
    reynolds: float, relative_roughness: float = 0.0, *, guess: float = 0.02
) -> list[float]:
    """Colebrook's equation solved as by hand: the guess, then each f until six figures settle.

    Each Darcy factor goes into the right-hand side of `colebrook` to give the next.

    >>> factors = colebrook_iterates(6e4, 0.0002, guess=0.03)
    >>> print(f"{factors[0]:.5f} to {factors[-1]:.5f}")
    0.03000 to 0.02084
    """
    re, roughness = _turbulent_point(reynolds, relative_roughness)
    factors = [positive("guess", guess)]
    if np.ndim(re + roughness + factors[0]):
        raise InputError("reynolds, relative_roughness and guess must be single numbers here.")
    for _ in range(100):
        inverse_root = -2 * np.log10(roughness / 3.7 + 2.51 / (re * np.sqrt(factors[-1])))
        if inverse_root <= 0:
            break
        factors.append(float(inverse_root**-2))
        if abs(factors[-1] / factors[-2] - 1) < 1e-6:
            return factors
    raise ConvergenceError(f"The iteration does not settle from guess={guess}. Try 0.02.")


def chart_point(reynolds: ArrayLike, relative_roughness: ArrayLike) -> tuple[Floats, Floats]:
    """Re and ε/D, checked."""
    re, roughness = positive("reynolds", reynolds), checked_roughness(relative_roughness)
    same_shape(reynolds=re, relative_roughness=roughness)
    return re, roughness


def checked_roughness(relative_roughness: ArrayLike) -> Floats:
    roughness = non_negative("relative_roughness", relative_roughness)
    reason = "bumps that high would close the pipe. Is ε in mm and D in m?"
    require("relative_roughness", roughness, "", roughness < 0.5, reason)
    return roughness


def reject_millimetres(roughness: Floats, diameter: Floats) -> None:
    """Refuse a roughness so great for its bore that it must have been given in mm."""
    relative = roughness / diameter
    slip = (relative > ROUGHEST) | ((relative > HIGHEST_ROUGHNESS) & (roughness > ROUGHEST_WALL))
    if np.any(slip):
        given = first(roughness, slip)
        raise InputError(
            f"roughness is {given:g} m but diameter is {first(diameter, slip):.3g} m. "
            f"Roughness tables are in mm: did you mean {given:g}e-3?"
        )


def warn_off_chart(reynolds: Floats, relative_roughness: Floats) -> None:
    """One RangeWarning if Colebrook's equation is needed beyond the Moody chart."""
    if np.any(relative_roughness > HIGHEST_ROUGHNESS):  # laminar flow does not feel it
        relative_roughness = np.where(reynolds > LAMINAR_LIMIT, relative_roughness, 0)
    warn_outside(
        "Colebrook's equation",
        ("Re", np.maximum(reynolds, TURBULENT_LIMIT), TURBULENT_LIMIT, HIGHEST_REYNOLDS),
        ("ε/D", relative_roughness, 0, HIGHEST_ROUGHNESS),
    )


def any_regime(
    reynolds: Floats, relative_roughness: Floats, laminar_constant: Floats = 64
) -> Floats:
    """`friction_factor` without its checks, for solvers that try many values on their way."""
    if np.all(reynolds >= TURBULENT_LIMIT):
        return solve_colebrook(reynolds, relative_roughness)
    laminar = laminar_constant / np.minimum(reynolds, LAMINAR_LIMIT)
    turbulent = solve_colebrook(np.maximum(reynolds, TURBULENT_LIMIT), relative_roughness)
    weight = intermittency(reynolds)
    return laminar ** (1 - weight) * turbulent**weight


def intermittency(reynolds: Floats) -> Floats:
    """The weight of turbulence: 0 in laminar flow, 1 in turbulent, and linear in log Re between."""
    return np.clip(np.log(reynolds / LAMINAR_LIMIT) / np.log(TURBULENT_LIMIT / LAMINAR_LIMIT), 0, 1)


def solve_colebrook(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """Colebrook's f to full precision, unchecked, for turbulent Re."""
    re, roughness = np.broadcast_arrays(reynolds, relative_roughness)
    shape, re, roughness = re.shape, re.ravel(), roughness.ravel()
    factor = np.empty(re.size)
    for start in range(0, re.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        factor[block] = _halley(re[block], roughness[block])
    return factor.reshape(shape)


def _halley(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """With y = c/√f and c = ln(10)/2, Colebrook's equation is y + ln(a + b y) = 0.

    One pass of the hand iteration starts within a few per cent. Each step of Halley's
    method then triples the number of correct figures, so two steps are enough.
    """
    c = np.log(10) / 2
    a, b = relative_roughness / 3.7, (2.51 / c) / reynolds
    y = -np.log(a + 6.5 * b)
    for _ in range(2):
        argument = a + b * y
        residual = y + np.log(argument)
        t = b / argument
        slope = 1 + t  # and the second derivative is −t²
        y -= residual * slope / (slope * slope + 0.5 * residual * t * t)
    return (c / y) ** 2


def _turbulent_point(reynolds: ArrayLike, relative_roughness: ArrayLike) -> tuple[Floats, Floats]:
    re, roughness = chart_point(reynolds, relative_roughness)
    require_turbulence_possible(re)
    warn_outside(
        "Colebrook's equation",
        ("Re", re, TURBULENT_LIMIT, HIGHEST_REYNOLDS),
        ("ε/D", roughness, 0, HIGHEST_ROUGHNESS),
    )
    return re, roughness


def require_turbulence_possible(reynolds: Floats) -> None:
    """The logarithmic laws lose all meaning, and in the end their roots, as Re falls."""
    reason = "this is a formula for turbulent flow. Use friction_factor, which knows 64/Re."
    require("reynolds", reynolds, "", reynolds >= 100, reason)
