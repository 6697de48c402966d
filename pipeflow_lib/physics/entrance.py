"""Correlations for the entrance region. Its lengths are given in diameters, as Le/D."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, look_up, plain, positive
from ..support.ranges import warn_outside
from .constants import LAMINAR_LIMIT, TURBULENT_LIMIT

# The region ends when the speed on the axis is within 1 % of its final value, or the wall
# shear within 2 %. Each entry is a coefficient and a power of Re.
_LAMINAR = {"velocity": (0.06, 1), "shear": (0.05, 1)}
_TURBULENT = {"velocity": (4.4, 1 / 6), "shear": (1.359, 1 / 4)}


def laminar_entrance(reynolds: ArrayLike, criterion: str = "velocity") -> Floats:
    r"""Laminar entrance length in diameters, $L_e/D = 0.06\,Re$, for Re to 2300.

    By then the speed on the axis is within 1 % of its final value. With the criterion "shear",
    the wall's stress is within 2 % of its own, and $L_e/D = 0.05\,Re$.

    >>> print(f"{laminar_entrance(2300, 'shear'):.0f}")
    115
    """
    coefficient, power = look_up("criterion", criterion, _LAMINAR)
    re = positive("reynolds", reynolds)
    warn_outside("The laminar entrance length", ("Re", re, 0, LAMINAR_LIMIT))
    return coefficient * re**power


def turbulent_entrance(reynolds: ArrayLike, criterion: str = "velocity") -> Floats:
    r"""Turbulent entrance length in diameters, $L_e/D = 4.4\,Re^{1/6}$, for Re from 4000.

    With the criterion "shear", $L_e/D = 1.359\,Re^{1/4}$.

    >>> print(f"{turbulent_entrance(1e6):.0f}")
    44
    """
    coefficient, power = look_up("criterion", criterion, _TURBULENT)
    re = positive("reynolds", reynolds)
    warn_outside("The turbulent entrance length", ("Re", re, TURBULENT_LIMIT, np.inf))
    return coefficient * re**power


def shah_friction(x_plus: ArrayLike) -> Floats:
    r"""Apparent $f\,Re$ of laminar flow from the inlet to $x^+ = x/(D\,Re)$, by Shah (1978).

    $\frac{f\,Re}{4} = \frac{3.44}{\sqrt{x^+}}
    + \frac{1.25/4x^+ + 16 - 3.44/\sqrt{x^+}}{1 + 0.00021/(x^+)^2}$

    The apparent Darcy factor gives the whole pressure drop, including the part that speeds up
    the core. Shah states the fit to 2.4 %.

    >>> print(f"{shah_friction(1000):.1f}")
    64.0
    """
    x = positive("x_plus", x_plus)
    near_inlet = 3.44 / np.sqrt(x)
    return plain(4 * (near_inlet + (1.25 / (4 * x) + 16 - near_inlet) / (1 + 0.00021 / x**2)))
