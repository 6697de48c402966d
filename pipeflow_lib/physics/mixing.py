"""Prandtl's mixing-length model (1925) of a smooth pipe, in wall units.

`friction_reynolds` is the pipe's radius in those units, R u*/ν.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, non_negative, plain, positive, require, single
from ..support.ranges import warn_outside

DAMPING = 26.0  # van Driest's A⁺


def mixing_length_profile(y_plus: ArrayLike, friction_reynolds: float) -> Floats:
    r"""Velocity $u^+$ at $y^+$ in a smooth pipe, by Prandtl's mixing length.

    It integrates $(l^+\,du^+/dy^+)^2 + du^+/dy^+ = 1 - y/R$ from the wall, with Nikuradse's
    length and van Driest's damping. `friction_reynolds` is $R u_*/\nu$, from 140 up.

    >>> print(f"{mixing_length_profile(1, 1000):.2f}")
    1.00
    """
    y, radius = _checked(y_plus, friction_reynolds)
    grid = np.expm1(np.linspace(0, np.log1p(radius), 2000))
    slope = _slope(np.minimum(grid, radius), radius)
    velocity = np.r_[0, np.cumsum(np.diff(grid) * (slope[:-1] + slope[1:]) / 2)]
    return plain(np.interp(y, grid, velocity))


def mixing_length_stresses(y_plus: ArrayLike, friction_reynolds: float) -> tuple[Floats, Floats]:
    r"""The viscous and the turbulent shear stress at $y^+$, each over the wall's.

    They are $du^+/dy^+$ and $(l^+\,du^+/dy^+)^2$, and add up to $1 - y/R$. The model and its
    range are those of `mixing_length_profile`.

    >>> mixing_length_stresses(0, 1000)
    (1.0, 0.0)
    """
    y, radius = _checked(y_plus, friction_reynolds)
    slope = _slope(y, radius)
    return plain(slope), plain((_length(y, radius) * slope) ** 2)


def _length(y_plus: Floats, radius: float) -> Floats:
    """l⁺: Nikuradse's length (1932), with van Driest's damping (1956) near the wall."""
    eta = 1 - y_plus / radius
    return radius * (0.14 - 0.08 * eta**2 - 0.06 * eta**4) * (1 - np.exp(-y_plus / DAMPING))


def _slope(y_plus: Floats, radius: float) -> Floats:
    """du⁺/dy⁺: the positive root of (l⁺ slope)² + slope = 1 − y/R."""
    total = 1 - y_plus / radius
    return 2 * total / (1 + np.sqrt(1 + 4 * _length(y_plus, radius) ** 2 * total))


def _checked(y_plus: ArrayLike, friction_reynolds: float) -> tuple[Floats, float]:
    y, radius = non_negative("y_plus", y_plus), positive("friction_reynolds", friction_reynolds)
    single("friction_reynolds", radius)
    require("y_plus", y, "", y <= radius * (1 + 1e-12), f"the axis is at {radius:g}.")
    warn_outside("The mixing-length model", ("R u*/ν", radius, 140, np.inf))  # Re 4000
    return np.minimum(y, radius), radius
