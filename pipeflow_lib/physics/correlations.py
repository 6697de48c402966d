"""The Darcy factor of turbulent flow: Colebrook's two limits, and the explicit formulas."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, plain, positive, require
from ..support.ranges import warn_outside
from .friction import chart_point, checked_roughness, require_turbulence_possible, solve_colebrook


def prandtl(reynolds: ArrayLike) -> Floats:
    r"""Darcy factor of a smooth pipe by Prandtl (1935), for Re from 4000 to 1e8.

    $1/\sqrt f = 2\log(Re\sqrt f) - 0.8$

    >>> print(f"{prandtl(1e5):.4f}")
    0.0180
    """
    re = positive("reynolds", reynolds)
    require_turbulence_possible(re)
    warn_outside("Prandtl's law", ("Re", re, 4e3, 1e8))
    # This is Colebrook's equation for a smooth wall, with 10^0.4 = 2.512 in place of 2.51.
    return plain(solve_colebrook(re * 2.51 / 10**0.4, 0.0))


def fully_rough(relative_roughness: ArrayLike) -> Floats:
    r"""Darcy factor of fully rough flow by von Kármán (1930) and Nikuradse (1933).

    $1/\sqrt f = -2\log\frac{\varepsilon/D}{3.7}$, for ε/D to 0.05.

    >>> print(f"{fully_rough(0.01):.4f}")
    0.0379
    """
    roughness = checked_roughness(relative_roughness)
    require("relative_roughness", roughness, "", roughness > 0, "a smooth pipe is never rough.")
    warn_outside("The fully rough law", ("ε/D", roughness, 0, 0.05))
    return plain((-2 * np.log10(roughness / 3.7)) ** -2)


def blasius(reynolds: ArrayLike) -> Floats:
    r"""Darcy factor of a smooth pipe by Blasius (1913), for Re from 4000 to 1e5.

    $f = 0.3164\,Re^{-1/4}$

    >>> print(f"{blasius(1e4):.4f}")
    0.0316
    """
    re = positive("reynolds", reynolds)
    warn_outside("Blasius' formula", ("Re", re, 4e3, 1e5))
    return 0.3164 * re**-0.25


def smooth_explicit(reynolds: ArrayLike) -> Floats:
    r"""Darcy factor of a smooth pipe, $f = (1.8 \log(Re/6.9))^{-2}$, for Re from 4000 to 1e8.

    >>> print(f"{smooth_explicit(6.9e4):.5f}")
    0.01929
    """
    re = positive("reynolds", reynolds)
    require_turbulence_possible(re)
    warn_outside("The explicit smooth-pipe formula", ("Re", re, 4e3, 1e8))
    return plain((1.8 * np.log10(re / 6.9)) ** -2)


def haaland(reynolds: ArrayLike, relative_roughness: ArrayLike = 0.0) -> Floats:
    r"""Darcy factor by Haaland (1983), for Re from 4000 to 1e8 and ε/D to 0.05.

    $1/\sqrt f = -1.8 \log\left(6.9/Re + (\varepsilon/3.7D)^{1.11}\right)$

    >>> print(f"{haaland(1e5, 1e-4):.5f}")
    0.01827
    """
    re, roughness = chart_point(reynolds, relative_roughness)
    require_turbulence_possible(re)
    warn_outside("Haaland's formula", ("Re", re, 4e3, 1e8), ("ε/D", roughness, 0, 0.05))
    return plain((-1.8 * np.log10(6.9 / re + (roughness / 3.7) ** 1.11)) ** -2)


def swamee_jain(reynolds: ArrayLike, relative_roughness: ArrayLike = 0.0) -> Floats:
    r"""Darcy factor by Swamee and Jain (1976), for Re from 5000 to 1e8 and ε/D to 0.05.

    $f = 0.25 / \log^2\left(\varepsilon/3.7D + 5.74/Re^{0.9}\right)$

    >>> print(f"{swamee_jain(1e5, 1e-4):.5f}")
    0.01845
    """
    re, roughness = chart_point(reynolds, relative_roughness)
    require_turbulence_possible(re)
    warn_outside("The Swamee–Jain formula", ("Re", re, 5e3, 1e8), ("ε/D", roughness, 0, 0.05))
    return plain(0.25 / np.log10(roughness / 3.7 + 5.74 / re**0.9) ** 2)
