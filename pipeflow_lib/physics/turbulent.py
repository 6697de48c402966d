"""The mean velocity of turbulent pipe flow: wall units, and the laws of the profile."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, between, finite, non_negative, plain, positive, require
from ..support.ranges import warn_outside
from .fluid import Fluid, check_fluid

KAPPA = 0.40  # von Kármán's constant
SUBLAYER, BUFFER, FULLY_ROUGH = 5.0, 30.0, 70.0  # heights in wall units


def friction_velocity(*, velocity: ArrayLike, friction_factor: ArrayLike) -> Floats:
    r"""Friction velocity in m/s, $u_* = \sqrt{\tau_w/\rho} = V\sqrt{f/8}$.

    >>> friction_velocity(velocity=2, friction_factor=0.02)
    0.1
    """
    speed = abs(finite("velocity", velocity, "m/s"))
    return speed * (positive("friction_factor", friction_factor) / 8) ** 0.5


def sublayer_thickness(fluid: Fluid, *, friction_velocity: ArrayLike) -> Floats:
    r"""Thickness of the viscous sublayer in m, $5\nu/u_*$.

    >>> water = Fluid(density=1000, kinematic_viscosity=1e-6)
    >>> print(f"{sublayer_thickness(water, friction_velocity=0.1):.0e}")
    5e-05
    """
    check_fluid(fluid)
    u_star = positive("friction_velocity", friction_velocity, "m/s")
    return SUBLAYER * fluid.kinematic_viscosity / u_star


def wall_regime(roughness_plus: ArrayLike) -> str | np.ndarray:
    r"""How a wall acts, from its roughness in wall units, $\varepsilon u_*/\nu$.

    It is "smooth" below 5, "fully rough" from 70, and "partly rough" between.

    >>> wall_regime(20)
    'partly rough'
    """
    height = non_negative("roughness_plus", roughness_plus)
    limits = [height < SUBLAYER, height < FULLY_ROUGH]
    return plain(np.select(limits, ["smooth", "partly rough"], "fully rough"))


def log_law(y_plus: ArrayLike, *, intercept: float = 5.0) -> Floats:
    r"""Velocity in wall units, $u^+ = (1/\kappa)\ln y^+ + B$, beside a smooth wall.

    It holds for $y^+$ from 30, with $\kappa = 0.40$. `intercept` is $B$, which some take as 5.5.

    >>> print(f"{log_law(100):.2f}")
    16.51
    """
    y = positive("y_plus", y_plus)
    warn_outside("The logarithmic law", ("y⁺", y, BUFFER, np.inf))
    return plain(np.log(y) / KAPPA + finite("intercept", intercept))


def defect_law(wall_distance_ratio: ArrayLike) -> Floats:
    r"""Velocity defect, $(u_\text{max} - u)/u_* = 2.5\ln(R/y)$, outside the buffer layer.

    `wall_distance_ratio` is $y/R$, up to 1.

    >>> print(f"{defect_law(0.5):.3f}")
    1.733
    """
    y = positive("wall_distance_ratio", wall_distance_ratio)
    require("wall_distance_ratio", y, "", y <= 1, "no point is further from the wall than R.")
    return plain(np.log(1 / y) / KAPPA)


def power_law_profile(radius_ratio: ArrayLike, n: ArrayLike = 7) -> Floats:
    r"""Turbulent velocity over its peak, $u/u_\text{max} = (1 - r/R)^{1/n}$, for $n$ from 6 to 10.

    `radius_ratio` is $r/R$.

    >>> print(f"{power_law_profile(0.5):.3f}")
    0.906
    """
    return (1 - abs(between("radius_ratio", radius_ratio, "", -1, 1))) ** (1 / _exponent(n))


def power_law_mean(n: ArrayLike = 7) -> Floats:
    r"""The power law's mean velocity over its peak, for $n$ from 6 to 10.

    $V/u_\text{max} = 2n^2/(n + 1)(2n + 1)$

    >>> print(f"{power_law_mean(7):.4f}")
    0.8167
    """
    m = _exponent(n)
    return 2 * m**2 / ((m + 1) * (2 * m + 1))


def power_law_energy_factor(n: ArrayLike = 7) -> Floats:
    r"""The power law's $\alpha$, the mean of $(u/V)^3$ over the section, for $n$ from 6 to 10.

    $\alpha = (n + 1)^3 (2n + 1)^3 / 4n^4 (n + 3)(2n + 3)$. A parabola's is 2.

    >>> print(f"{power_law_energy_factor(7):.3f}")
    1.058
    """
    m = _exponent(n)
    return ((m + 1) * (2 * m + 1)) ** 3 / (4 * m**4 * (m + 3) * (2 * m + 3))


def _exponent(n: ArrayLike) -> Floats:
    exponent = positive("n", n)
    warn_outside("The power law", ("n", exponent, 6, 10))
    return exponent
