"""Developed laminar flow in a round pipe (Hagen, 1839; Poiseuille, 1840), and viscometers."""

import numpy as np
from numpy import pi, sin
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, between, finite, plain, positive, require
from ..support.ranges import warn_outside
from .checks import warn_if_implausible_flow
from .constants import LAMINAR_LIMIT, G
from .flow import mean_velocity, reynolds_number
from .fluid import Fluid, check_fluid


def parabolic_profile(radius_ratio: ArrayLike) -> Floats:
    r"""The velocity of laminar flow, over its mean.

    $u/V = 2\,(1 - r^2/R^2)$

    Args:
        radius_ratio: $r/R$, a pure number from −1 to 1.

    Range:
        Developed flow, with Re up to 2300.

    Source:
        Stokes (1845).

    >>> parabolic_profile(0.5)
    1.5
    """
    return 2 * (1 - between("radius_ratio", radius_ratio, "", -1, 1) ** 2)


@formula
def poiseuille_flow_rate(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    pressure_drop: ArrayLike,
    slope_degrees: ArrayLike = 0.0,
) -> Floats:
    r"""The flow rate of laminar flow, in m³/s.

    $Q = \frac{\pi D^4 (\Delta p - \rho g L \sin\theta)}{128 \mu L}$

    A negative result is a flow from the outlet to the inlet.

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        diameter: $D$, in m.
        pressure_drop: $\Delta p$, the inlet's pressure less the outlet's, in Pa.
        slope_degrees: $\theta$, in degrees. It is positive where the outlet is higher.

    Range:
        Developed flow, with Re up to 2300.

    Source:
        Hagen (1839) and Poiseuille (1840).

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> q = poiseuille_flow_rate(oil, length=10, diameter=0.06, pressure_drop=1e5, slope_degrees=40)
    >>> print(f"{q:.6f}")
    0.007646
    """
    check_fluid(fluid)
    mu, rho = fluid.dynamic_viscosity, fluid.density
    L, D = positive("length", length, "m"), positive("diameter", diameter, "m")
    theta = np.radians(between("slope_degrees", slope_degrees, "degree", -90, 90))
    dp = finite("pressure_drop", pressure_drop, "Pa")

    Q = pi * D**4 * (dp - rho * G * L * sin(theta)) / (128 * mu * L)

    _warn_outside_range(fluid, Q, L, D)
    return plain(Q)


@formula
def poiseuille_pressure_drop(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    flow_rate: ArrayLike,
    slope_degrees: ArrayLike = 0.0,
) -> Floats:
    r"""The pressure drop of laminar flow, in Pa.

    $\Delta p = \frac{128 \mu L Q}{\pi D^4} + \rho g L \sin\theta$

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        diameter: $D$, in m.
        flow_rate: $Q$, in m³/s.
        slope_degrees: $\theta$, in degrees. It is positive where the outlet is higher.

    Range:
        Developed flow, with Re up to 2300.

    Source:
        Hagen (1839) and Poiseuille (1840).

    >>> oil = Fluid(density=900, dynamic_viscosity=0.1)
    >>> print(f"{poiseuille_pressure_drop(oil, length=1, diameter=0.02, flow_rate=1e-4):.0f}")
    2546
    """
    check_fluid(fluid)
    mu, rho = fluid.dynamic_viscosity, fluid.density
    L, D = positive("length", length, "m"), positive("diameter", diameter, "m")
    theta = np.radians(between("slope_degrees", slope_degrees, "degree", -90, 90))
    Q = finite("flow_rate", flow_rate, "m^3/s")
    _warn_outside_range(fluid, Q, L, D)

    return plain(128 * mu * L * Q / (pi * D**4) + rho * G * L * sin(theta))


@formula
def capillary_viscosity(
    *, length: ArrayLike, diameter: ArrayLike, pressure_drop: ArrayLike, flow_rate: ArrayLike
) -> Floats:
    r"""The dynamic viscosity that a level capillary tube measures, in Pa·s.

    $\mu = \frac{\pi D^4 \Delta p}{128 L Q}$

    Args:
        length: $L$, in m.
        diameter: $D$, in m.
        pressure_drop: $\Delta p$, the inlet's pressure less the outlet's, in Pa.
        flow_rate: $Q$, in m³/s.

    Range:
        Developed laminar flow. Check afterwards, with this viscosity, that Re was below 2300.

    Source:
        Hagen (1839) and Poiseuille (1840).

    >>> mu = capillary_viscosity(length=1, diameter=0.02, pressure_drop=2546, flow_rate=1e-4)
    >>> print(f"{mu:.3f}")
    0.100
    """
    L, D = positive("length", length, "m"), positive("diameter", diameter, "m")
    dp = positive("pressure_drop", pressure_drop, "Pa")
    Q = positive("flow_rate", flow_rate, "m^3/s")
    return pi * D**4 * dp / (128 * L * Q)


def saybolt_viscosity(seconds: ArrayLike) -> Floats:
    r"""The kinematic viscosity that a Saybolt viscometer measures, in m²/s.

    $\nu = 0.226\,t - 195/t$, in centistokes, which are $10^{-6}$ m²/s.

    Args:
        seconds: $t$, the time to drain 60 cm³, in s.

    Range:
        32 to 100 s.

    Source:
        The instrument's calibration, from the course's five sets of teaching notes (Ting, Eldho,
        Hasan, Sana and TU Wien).

    >>> print(f"{saybolt_viscosity(60):.3e}")
    1.031e-05
    """
    t = positive("seconds", seconds, "s")
    centistokes = 0.226 * t - 195 / t
    require("seconds", t, "s", centistokes > 0, "no liquid drains from a Saybolt cup so fast.")
    warn_outside("The Saybolt formula", ("the time in seconds", t, 32, 100))
    return 1e-6 * centistokes


def _warn_outside_range(fluid: Fluid, flow_rate: Floats, length: Floats, diameter: Floats) -> None:
    velocity = mean_velocity(flow_rate=flow_rate, diameter=diameter)
    reynolds = reynolds_number(fluid, velocity=velocity, diameter=diameter)
    warn_outside("The Hagen–Poiseuille law", ("Re", reynolds, 0, LAMINAR_LIMIT))
    head_loss = 32 * fluid.kinematic_viscosity * length * velocity / (G * diameter**2)
    warn_if_implausible_flow(fluid, velocity, head_loss)
