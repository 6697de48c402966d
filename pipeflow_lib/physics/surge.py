"""Pressure waves in a pipe: how fast they run, and how high they are."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, finite, plain, positive, require
from ..support.ranges import warn_outside
from .constants import G
from .fluid import Fluid, check_fluid

_IN_PASCALS = "it must be in Pa, such as 2.2e9 for water or 207e9 for steel."


@formula
def wave_speed(
    fluid: Fluid,
    *,
    bulk_modulus: ArrayLike,
    diameter: ArrayLike,
    wall_thickness: ArrayLike,
    elastic_modulus: ArrayLike,
) -> Floats:
    r"""The speed of a pressure wave in an elastic pipe, in m/s.

    $a = \sqrt{\dfrac{K/\rho}{1 + KD/Ee}}$

    Args:
        fluid: A `Fluid`.
        bulk_modulus: The liquid's, $K$, in Pa. That of water is 2.2 GPa.
        diameter: $D$, in m.
        wall_thickness: $e$, in m.
        elastic_modulus: The wall's, $E$, in Pa.

    Range:
        A liquid with no bubbles, in a thin wall ($e/D$ up to 0.2) that has no stress along it.

    Source:
        Korteweg (1878).

    >>> water = Fluid(1000, dynamic_viscosity=1e-3)
    >>> steel = dict(diameter=0.5, wall_thickness=0.01, elastic_modulus=207e9)
    >>> print(f"{wave_speed(water, bulk_modulus=2.2e9, **steel):.1f}")
    1198.6
    """
    check_fluid(fluid)
    k, young = (
        positive("bulk_modulus", bulk_modulus, "Pa"),
        positive("elastic_modulus", elastic_modulus, "Pa"),
    )
    require("bulk_modulus", k, "Pa", k > 1e4, _IN_PASCALS)
    require("elastic_modulus", young, "Pa", young > 1e4, _IN_PASCALS)
    d, e = positive("diameter", diameter, "m"), positive("wall_thickness", wall_thickness, "m")
    warn_outside("Korteweg's formula", ("e/D", e / d, 0, 0.2))
    return plain(np.sqrt(k / fluid.density / (1 + k * d / (young * e))))


@formula
def joukowsky_head(*, wave_speed: ArrayLike, velocity_change: ArrayLike) -> Floats:
    r"""The rise in head when a flow is slowed suddenly, in m.

    $\Delta H = a\,\Delta V/g$

    Args:
        wave_speed: $a$, in m/s.
        velocity_change: $\Delta V$, the velocity that is lost, in m/s.

    Range:
        A change that is complete before the first reflection returns, after $2L/a$.

    Source:
        Joukowsky (1898).

    >>> print(f"{joukowsky_head(wave_speed=1200, velocity_change=1.5):.1f}")
    183.5
    """
    speed = positive("wave_speed", wave_speed, "m/s")
    return speed * finite("velocity_change", velocity_change, "m/s") / G
