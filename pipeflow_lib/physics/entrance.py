"""Correlations for the entrance region. Its lengths are given in diameters, as Le/D."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, one_of, plain, positive
from ..support.ranges import warn_outside
from .constants import LAMINAR_LIMIT, TURBULENT_LIMIT

_CRITERIA = "velocity", "shear"


def laminar_entrance(reynolds: ArrayLike, criterion: str = "velocity") -> Floats:
    r"""The laminar entrance length, in diameters.

    $L_e/D = 0.06\,Re$ by the velocity, or $L_e/D = 0.05\,Re$ by the shear.

    Args:
        reynolds: $Re$, a pure number.
        criterion: "velocity", where the velocity on the axis is within 1 % of its final value; or
            "shear", where the wall shear stress is within 2 % of its own.

    Range:
        Re from a few hundred to 2300.

    Source:
        Rounded from solutions of the boundary-layer equations, such as `developing_flow`.

    >>> print(f"{laminar_entrance(2300, 'shear'):.0f}")
    115
    """
    criterion, re = one_of("criterion", criterion, _CRITERIA), positive("reynolds", reynolds)
    warn_outside("The laminar entrance length", ("Re", re, 0, LAMINAR_LIMIT))
    return 0.06 * re if criterion == "velocity" else 0.05 * re


def turbulent_entrance(reynolds: ArrayLike, criterion: str = "velocity") -> Floats:
    r"""The turbulent entrance length, in diameters.

    $L_e/D = 4.4\,Re^{1/6}$ by the velocity, or $L_e/D = 1.359\,Re^{1/4}$ by the shear.

    Args:
        reynolds: $Re$, a pure number.
        criterion: "velocity", where the velocity on the axis is within 1 % of its final value; or
            "shear", where the wall shear stress is within 2 % of its own.

    Range:
        Re from 4000. Textbooks differ widely.

    Source:
        Two correlations from the course's five sets of teaching notes (Ting, Eldho, Hasan, Sana and
        TU Wien).

    >>> print(f"{turbulent_entrance(1e6):.0f}")
    44
    """
    criterion, re = one_of("criterion", criterion, _CRITERIA), positive("reynolds", reynolds)
    warn_outside("The turbulent entrance length", ("Re", re, TURBULENT_LIMIT, np.inf))
    return 4.4 * re ** (1 / 6) if criterion == "velocity" else 1.359 * re ** (1 / 4)


def shah_friction(x_plus: ArrayLike) -> Floats:
    r"""The apparent $f\,Re$ of laminar flow, from the inlet to a given distance.

    $\frac{f\,Re}{4} = \frac{3.44}{\sqrt{x^+}}
    + \frac{1.25/4x^+ + 16 - 3.44/\sqrt{x^+}}{1 + 0.00021/(x^+)^2}$

    The apparent Darcy factor gives the whole pressure drop, including the part that accelerates the
    core.

    Args:
        x_plus: $x^+ = x/(D\,Re)$, a pure number.

    Range:
        Laminar flow from a flat profile, at any distance, to 2.4 %.

    Source:
        Shah (1978).

    >>> print(f"{shah_friction(1000):.1f}")
    64.0
    """
    x = positive("x_plus", x_plus)
    near_inlet = 3.44 / np.sqrt(x)
    return plain(4 * (near_inlet + (1.25 / (4 * x) + 16 - near_inlet) / (1 + 0.00021 / x**2)))
