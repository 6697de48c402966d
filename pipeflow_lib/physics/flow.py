"""Describing a flow: its mean velocity, its Reynolds number and its regime."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, finite, plain, positive
from .constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from .fluid import Fluid, check_fluid


def circle_area(diameter: ArrayLike) -> Floats:
    r"""The cross-section of a round pipe, in m².

    $A = \pi D^2/4$

    Args:
        diameter: $D$, in m.

    Range:
        Any diameter.

    Source:
        Geometry.

    >>> print(f"{circle_area(0.1):.6f}")
    0.007854
    """
    return np.pi * positive("diameter", diameter, "m") ** 2 / 4


@formula
def mean_velocity(*, flow_rate: ArrayLike, diameter: ArrayLike) -> Floats:
    """The mean velocity in a round pipe, in m/s.

    $V = Q/A$

    Args:
        flow_rate: $Q$, in m³/s.
        diameter: $D$, in m.

    Range:
        Any regime, in a pipe that runs full.

    Source:
        A definition.

    >>> print(f"{mean_velocity(flow_rate=0.2, diameter=0.2):.3f}")
    6.366
    """
    return finite("flow_rate", flow_rate, "m^3/s") / circle_area(diameter)


@formula
def newton_shear_stress(fluid: Fluid, *, velocity_gradient: ArrayLike) -> Floats:
    r"""The viscous shear stress, in Pa.

    $\tau = \mu\,du/dy$

    Args:
        fluid: A `Fluid`.
        velocity_gradient: $du/dy$, in 1/s.

    Range:
        A Newtonian fluid that moves in parallel layers.

    Source:
        Newton (1687).

    >>> newton_shear_stress(Fluid(900, dynamic_viscosity=0.25), velocity_gradient=100)
    25.0
    """
    check_fluid(fluid)
    return fluid.dynamic_viscosity * finite("velocity_gradient", velocity_gradient, "1/s")


@formula
def reynolds_number(fluid: Fluid, *, velocity: ArrayLike, diameter: ArrayLike) -> Floats:
    r"""The Reynolds number, whichever way the fluid moves.

    $Re = \rho V D/\mu = VD/\nu$

    Args:
        fluid: A `Fluid`.
        velocity: The mean velocity $V$, in m/s.
        diameter: $D$, in m.

    Range:
        Any flow. For a duct, give the hydraulic diameter.

    Source:
        Reynolds (1883).

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> print(f"{reynolds_number(oil, velocity=2.7, diameter=0.06):.0f}")
    810
    """
    check_fluid(fluid)
    speed = abs(finite("velocity", velocity, "m/s"))
    return speed * positive("diameter", diameter, "m") / fluid.kinematic_viscosity


def regime(reynolds: ArrayLike) -> str | np.ndarray:
    r"""The usual regime: "laminar", "transitional" or "turbulent".

    It is laminar for $Re \le 2300$, and turbulent for $Re \ge 4000$.

    Args:
        reynolds: $Re$, a pure number.

    Range:
        Ordinary pipes. A very quiet rig stays laminar far beyond these limits.

    Source:
        The usual round figures, after the experiments of Reynolds (1883).

    >>> regime(3000)
    'transitional'
    """
    re = positive("reynolds", reynolds)
    limits = [re <= LAMINAR_LIMIT, re < TURBULENT_LIMIT]
    return plain(np.select(limits, ["laminar", "transitional"], "turbulent"))
