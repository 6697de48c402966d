"""Developed laminar flow in a round pipe (Hagen, 1839; Poiseuille, 1840), and viscometers."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, between, finite, plain, positive, require
from ..support.ranges import warn_outside
from .constants import LAMINAR_LIMIT, G
from .flow import mean_velocity, reynolds_number
from .fluid import Fluid, check_fluid


def parabolic_profile(radius_ratio: ArrayLike) -> Floats:
    r"""Laminar velocity over its mean, $u/V = 2\,(1 - r^2/R^2)$, at `radius_ratio` $= r/R$.

    >>> parabolic_profile(0.5)
    1.5
    """
    return 2 * (1 - between("radius_ratio", radius_ratio, "", -1, 1) ** 2)


def poiseuille_flow_rate(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    pressure_drop: ArrayLike,
    slope_degrees: ArrayLike = 0.0,
) -> Floats:
    r"""Laminar flow rate in m³/s, for Re to 2300.

    $Q = \pi D^4 (\Delta p - \rho g L \sin\theta) / 128 \mu L$

    The pressure drop is the inlet's pressure less the outlet's, and the slope is positive
    where the outlet is higher. A negative result is a flow from the outlet to the inlet.

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> q = poiseuille_flow_rate(oil, length=10, diameter=0.06, pressure_drop=1e5, slope_degrees=40)
    >>> print(f"{q:.6f}")
    0.007646
    """
    resistance, weight = _resistance_and_weight(fluid, length, diameter, slope_degrees)
    flow_rate = (finite("pressure_drop", pressure_drop, "Pa") - weight) / resistance
    _warn_unless_laminar(fluid, flow_rate, diameter)
    return plain(flow_rate)


def poiseuille_pressure_drop(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    flow_rate: ArrayLike,
    slope_degrees: ArrayLike = 0.0,
) -> Floats:
    r"""Laminar pressure drop in Pa, for Re to 2300. The slope is positive uphill.

    $\Delta p = 128 \mu L Q / \pi D^4 + \rho g L \sin\theta$

    >>> oil = Fluid(density=900, dynamic_viscosity=0.1)
    >>> print(f"{poiseuille_pressure_drop(oil, length=1, diameter=0.02, flow_rate=1e-4):.0f}")
    2546
    """
    resistance, weight = _resistance_and_weight(fluid, length, diameter, slope_degrees)
    flow_rate = finite("flow_rate", flow_rate, "m^3/s")
    _warn_unless_laminar(fluid, flow_rate, diameter)
    return plain(resistance * flow_rate + weight)


def capillary_viscosity(
    *, length: ArrayLike, diameter: ArrayLike, pressure_drop: ArrayLike, flow_rate: ArrayLike
) -> Floats:
    r"""Dynamic viscosity in Pa·s from a level capillary, $\mu = \pi D^4 \Delta p / 128 L Q$.

    Check afterwards, with this viscosity, that the flow was laminar.

    >>> mu = capillary_viscosity(length=1, diameter=0.02, pressure_drop=2546, flow_rate=1e-4)
    >>> print(f"{mu:.3f}")
    0.100
    """
    d, drop = positive("diameter", diameter, "m"), positive("pressure_drop", pressure_drop, "Pa")
    q = positive("flow_rate", flow_rate, "m^3/s")
    return np.pi * d**4 * drop / (128 * positive("length", length, "m") * q)


def saybolt_viscosity(seconds: ArrayLike) -> Floats:
    r"""Kinematic viscosity in m²/s from Saybolt seconds, for 32 to 100 s.

    In centistokes, which are $10^{-6}$ m²/s, $\nu = 0.226\,t - 195/t$.

    >>> print(f"{saybolt_viscosity(60):.3e}")
    1.031e-05
    """
    t = positive("seconds", seconds, "s")
    centistokes = 0.226 * t - 195 / t
    require("seconds", t, "s", centistokes > 0, "no liquid drains from a Saybolt cup so fast.")
    warn_outside("The Saybolt formula", ("the time in seconds", t, 32, 100))
    return 1e-6 * centistokes


def _resistance_and_weight(
    fluid: Fluid, length: ArrayLike, diameter: ArrayLike, slope_degrees: ArrayLike
) -> tuple[Floats, Floats]:
    """The pressure drop for each unit of flow rate, and the one that only holds the fluid up."""
    check_fluid(fluid)
    run, d = positive("length", length, "m"), positive("diameter", diameter, "m")
    slope = np.radians(between("slope_degrees", slope_degrees, "degree", -90, 90))
    resistance = 128 * fluid.dynamic_viscosity * run / (np.pi * d**4)
    return resistance, fluid.density * G * run * np.sin(slope)


def _warn_unless_laminar(fluid: Fluid, flow_rate: Floats, diameter: ArrayLike) -> None:
    velocity = mean_velocity(flow_rate=flow_rate, diameter=diameter)
    reynolds = reynolds_number(fluid, velocity=velocity, diameter=diameter)
    warn_outside("The Hagen–Poiseuille law", ("Re", reynolds, 0, LAMINAR_LIMIT))
