"""Heads, and what a loss of head costs. These hold in laminar and turbulent flow alike."""

from math import pi

from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.formula import formula
from ..support.inputs import Floats, finite, non_negative, positive
from .constants import ATMOSPHERE, G
from .fluid import Fluid, check_fluid


@formula
def pressure_head(fluid: Fluid, *, pressure: ArrayLike) -> Floats:
    r"""The height of the column of fluid that a pressure holds up, in m.

    $h = p/\rho g$

    Args:
        fluid: A `Fluid`.
        pressure: $p$, in Pa.

    Range:
        A constant density.

    Source:
        Hydrostatics.

    >>> print(f"{pressure_head(Fluid(1000, dynamic_viscosity=1e-3), pressure=1e5):.2f}")
    10.20
    """
    check_fluid(fluid)
    return finite("pressure", pressure, "Pa") / (fluid.density * G)


@formula
def piezometric_head(fluid: Fluid, *, pressure: ArrayLike, elevation: ArrayLike) -> Floats:
    r"""The piezometric head, in m.

    $h = p/\rho g + z$

    In a pipe of one diameter, the fluid flows towards its lower value.

    Args:
        fluid: A `Fluid`.
        pressure: $p$, in Pa.
        elevation: $z$, in m.

    Range:
        A constant density.

    Source:
        A definition.

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> print(f"{piezometric_head(oil, pressure=250e3, elevation=6.428):.2f}")
    34.75
    """
    return pressure_head(fluid, pressure=pressure) + finite("elevation", elevation, "m")


def velocity_head(velocity: ArrayLike) -> Floats:
    """The velocity head, in m.

    $h = V^2/2g$

    Args:
        velocity: The mean velocity $V$, in m/s.

    Range:
        Any regime. The kinetic energy is α times this.

    Source:
        A definition, from the equation of Bernoulli (1738).

    >>> print(f"{velocity_head(2):.3f}")
    0.204
    """
    return finite("velocity", velocity, "m/s") ** 2 / (2 * G)


@formula
def darcy_weisbach(
    friction_factor: ArrayLike, *, length: ArrayLike, diameter: ArrayLike, velocity: ArrayLike
) -> Floats:
    r"""The head lost to wall friction, in m. It has the sign of the velocity.

    $h_f = f\,\frac{L}{D}\,\frac{V^2}{2g}$

    Args:
        friction_factor: The Darcy factor $f$, a pure number.
        length: $L$, in m.
        diameter: $D$, in m.
        velocity: The mean velocity $V$, in m/s.

    Range:
        Developed flow, in any regime, on any slope.

    Source:
        Weisbach (1845) and Darcy (1857).

    >>> print(f"{darcy_weisbach(0.02, length=100, diameter=0.1, velocity=2):.2f}")
    4.08
    """
    f, v = positive("friction_factor", friction_factor), finite("velocity", velocity, "m/s")
    length, diameter = non_negative("length", length, "m"), positive("diameter", diameter, "m")
    return f * (length / diameter) * v * abs(v) / (2 * G)


@formula
def wall_shear_stress(
    *, pressure_drop: ArrayLike, length: ArrayLike, diameter: ArrayLike
) -> Floats:
    r"""The wall shear stress, in Pa.

    $\tau_w = \Delta p\,D/4L$

    Args:
        pressure_drop: $\Delta p$, the inlet's pressure less the outlet's, in Pa.
        length: $L$, in m.
        diameter: $D$, in m.

    Range:
        Developed flow in a level pipe, in any regime.

    Source:
        The balance of forces on the fluid in the pipe.

    >>> wall_shear_stress(pressure_drop=8000, length=10, diameter=0.05)
    10.0
    """
    drop = finite("pressure_drop", pressure_drop, "Pa")
    return drop * positive("diameter", diameter, "m") / (4 * positive("length", length, "m"))


@formula
def pumping_power(*, flow_rate: ArrayLike, pressure_drop: ArrayLike) -> Floats:
    r"""The power that drives a flow against a pressure drop, in W.

    $P = Q\,\Delta p$

    Args:
        flow_rate: $Q$, in m³/s.
        pressure_drop: $\Delta p$, the inlet's pressure less the outlet's, in Pa.

    Range:
        A constant density. A real pump draws more than this.

    Source:
        The rate of work of the pressure.

    >>> pumping_power(flow_rate=0.002, pressure_drop=50e3)
    100.0
    """
    return finite("flow_rate", flow_rate, "m^3/s") * finite("pressure_drop", pressure_drop, "Pa")


@formula
def npsh_available(
    fluid: Fluid,
    *,
    suction_lift: ArrayLike,
    head_loss: ArrayLike,
    surface_pressure: ArrayLike = ATMOSPHERE,
) -> Floats:
    r"""The net positive suction head that is available at a pump, in m.

    $NPSH = (p_0 - p_v)/\rho g - z - h_L$

    Args:
        fluid: A `Fluid` that has a vapour pressure, $p_v$.
        suction_lift: $z$, the pump's height above the surface that it draws from, in m.
        head_loss: $h_L$, between that surface and the pump, in m.
        surface_pressure: $p_0$, the absolute pressure on that surface, in Pa.

    Range:
        Steady flow from a large tank.

    Source:
        The energy equation.

    >>> liquid = Fluid(1000, dynamic_viscosity=1e-3, vapour_pressure=3260)
    >>> print(f"{npsh_available(liquid, suction_lift=3, head_loss=1):.2f}")
    6.00
    """
    check_fluid(fluid)
    if fluid.vapour_pressure is None:
        raise InputError("fluid has no vapour pressure. Make it with Fluid(..., vapour_pressure=).")
    margin = positive("surface_pressure", surface_pressure, "Pa") - fluid.vapour_pressure
    spent = finite("suction_lift", suction_lift, "m") + non_negative("head_loss", head_loss, "m")
    return margin / (fluid.density * G) - spent


@formula
def specific_speed(*, rpm: ArrayLike, flow_rate: ArrayLike, head: ArrayLike) -> Floats:
    r"""The number that says which shape of impeller suits a duty. It has no unit.

    $N_s = \omega \sqrt{Q} / (g h_p)^{3/4}$, with $\omega$ in rad/s.

    Args:
        rpm: The speed, in revolutions a minute.
        flow_rate: $Q$ at the best efficiency, in m³/s.
        head: $h_p$ there, of one impeller, in m.

    Range:
        Pumps of similar shape, with a liquid of low viscosity.

    Source:
        The affinity laws.

    >>> print(f"{specific_speed(rpm=1450, flow_rate=0.0214, head=13.1):.2f}")
    0.58
    """
    omega = positive("rpm", rpm, "rpm") * 2 * pi / 60
    flow, lift = positive("flow_rate", flow_rate, "m^3/s"), positive("head", head, "m")
    return omega * flow**0.5 / (G * lift) ** 0.75
