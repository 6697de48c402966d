"""Direct numerical simulation of turbulent pipe flow, by El Khoury and others (2013)."""

from typing import NamedTuple

import numpy as np

from ..support.errors import InputError
from .cache import cached

CASES = {"180": 5300, "360": 11_700, "550": 19_000, "1000": 37_700}  # R u*/ν, and its Re


class Profile(NamedTuple):
    """In wall units, from the wall to the axis."""

    y_plus: np.ndarray  #: The distance from the wall.
    u_plus: np.ndarray  #: The mean velocity.
    reynolds_stress: np.ndarray  #: Over the wall's shear stress.


def pipe_dns(friction_reynolds: int) -> Profile | None:
    r"""Turbulent pipe flow as simulated by El Khoury and others (2013), or None if not fetched.

    `friction_reynolds` is $R u_*/\nu$: 180, 360, 550 or 1000. The result has the arrays `y_plus`,
    `u_plus` and `reynolds_stress`, in wall units.
    """
    case = str(friction_reynolds).removesuffix(".0")
    if case not in CASES:
        raise InputError(
            f"friction_reynolds is {friction_reynolds!r}, but it must be one of {', '.join(CASES)}."
        )
    path = cached(f"{case}_Re_1.dat")
    if path is None:
        return None
    return Profile(*np.loadtxt(path, comments="%", usecols=(1, 2, 7))[::-1].T)
