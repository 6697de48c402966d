"""Describing a flow: its mean velocity, its Reynolds number and its regime."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, finite, plain, positive
from .constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from .fluid import Fluid, check_fluid


def circle_area(diameter: ArrayLike) -> Floats:
    r"""Cross-section of a round pipe in m², $A = \pi D^2/4$.

    >>> print(f"{circle_area(0.1):.6f}")
    0.007854
    """
    return np.pi * positive("diameter", diameter, "m") ** 2 / 4


def mean_velocity(*, flow_rate: ArrayLike, diameter: ArrayLike) -> Floats:
    """Mean velocity in a round pipe in m/s, $V = Q/A$.

    >>> print(f"{mean_velocity(flow_rate=0.2, diameter=0.2):.3f}")
    6.366
    """
    return finite("flow_rate", flow_rate, "m^3/s") / circle_area(diameter)


def newton_shear_stress(fluid: Fluid, *, velocity_gradient: ArrayLike) -> Floats:
    r"""Viscous shear stress in Pa, $\tau = \mu\,du/dy$.

    >>> newton_shear_stress(Fluid(900, dynamic_viscosity=0.25), velocity_gradient=100)
    25.0
    """
    check_fluid(fluid)
    return fluid.dynamic_viscosity * finite("velocity_gradient", velocity_gradient, "1/s")


def reynolds_number(fluid: Fluid, *, velocity: ArrayLike, diameter: ArrayLike) -> Floats:
    r"""Reynolds number, $Re = \rho V D/\mu$, whichever way the fluid moves.

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> print(f"{reynolds_number(oil, velocity=2.7, diameter=0.06):.0f}")
    810
    """
    check_fluid(fluid)
    speed = abs(finite("velocity", velocity, "m/s"))
    return speed * positive("diameter", diameter, "m") / fluid.kinematic_viscosity


def regime(reynolds: ArrayLike) -> str | np.ndarray:
    """The usual regime: "laminar" to Re 2300, "turbulent" from 4000, or else "transitional".

    >>> regime(3000)
    'transitional'
    """
    re = positive("reynolds", reynolds)
    limits = [re <= LAMINAR_LIMIT, re < TURBULENT_LIMIT]
    return plain(np.select(limits, ["laminar", "transitional"], "turbulent"))
