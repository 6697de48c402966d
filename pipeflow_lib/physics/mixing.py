"""Prandtl's mixing-length model (1925) of a smooth pipe, in wall units.

`friction_reynolds` is the pipe's radius in those units, R u*/ν.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, non_negative, plain, positive, require, single
from ..support.ranges import warn_outside

DAMPING = 26.0  # van Driest's A⁺


def mixing_length_profile(y_plus: ArrayLike, friction_reynolds: float) -> Floats:
    r"""The velocity $u^+$ in a smooth pipe, by the mixing-length model.

    $(l^+\,du^+/dy^+)^2 + du^+/dy^+ = 1 - y/R$

    This is solved for the gradient, which is integrated from the wall.

    Args:
        y_plus: $y^+ = y u_*/\nu$, the distance from the wall, a pure number.
        friction_reynolds: $R u_*/\nu$, the pipe's radius in the same units, a pure number.

    Range:
        A smooth pipe, with $R u_*/\nu$ from 140, which is Re from 4000.

    Source:
        Prandtl (1925), with the length of Nikuradse (1932) and the damping of van Driest (1956).

    >>> print(f"{mixing_length_profile(1, 1000):.2f}")
    1.00
    """
    y, radius = _checked(y_plus, friction_reynolds)
    grid = np.expm1(np.linspace(0, np.log1p(radius), 2000))
    gradient = _velocity_gradient(np.minimum(grid, radius), radius)
    velocity = np.r_[0, np.cumsum(np.diff(grid) * (gradient[:-1] + gradient[1:]) / 2)]
    return plain(np.interp(y, grid, velocity))


def mixing_length_stresses(y_plus: ArrayLike, friction_reynolds: float) -> tuple[Floats, Floats]:
    r"""The viscous and the turbulent shear stress, each over the wall shear stress.

    $du^+/dy^+$ and $(l^+\,du^+/dy^+)^2$, which add up to $1 - y/R$.

    Args:
        y_plus: $y^+ = y u_*/\nu$, the distance from the wall, a pure number.
        friction_reynolds: $R u_*/\nu$, the pipe's radius in the same units, a pure number.

    Range:
        A smooth pipe, with $R u_*/\nu$ from 140, which is Re from 4000.

    Source:
        Prandtl (1925), with the length of Nikuradse (1932) and the damping of van Driest (1956).

    >>> mixing_length_stresses(0, 1000)
    (1.0, 0.0)
    """
    y, radius = _checked(y_plus, friction_reynolds)
    gradient = _velocity_gradient(y, radius)
    return plain(gradient), plain((_length(y, radius) * gradient) ** 2)


def _length(y_plus: Floats, radius: float) -> Floats:
    """l⁺: Nikuradse's length (1932), with van Driest's damping (1956) near the wall."""
    eta = 1 - y_plus / radius
    return radius * (0.14 - 0.08 * eta**2 - 0.06 * eta**4) * (1 - np.exp(-y_plus / DAMPING))


def _velocity_gradient(y_plus: Floats, radius: float) -> Floats:
    """du⁺/dy⁺: the positive root of (l⁺ gradient)² + gradient = 1 − y/R."""
    total = 1 - y_plus / radius
    return 2 * total / (1 + np.sqrt(1 + 4 * _length(y_plus, radius) ** 2 * total))


def _checked(y_plus: ArrayLike, friction_reynolds: float) -> tuple[Floats, float]:
    y, radius = non_negative("y_plus", y_plus), positive("friction_reynolds", friction_reynolds)
    single("friction_reynolds", radius)
    require("y_plus", y, "", y <= radius * (1 + 1e-12), f"the axis is at {radius:g}.")
    warn_outside("The mixing-length model", ("R u*/ν", radius, 140, np.inf))  # Re 4000
    return np.minimum(y, radius), radius
