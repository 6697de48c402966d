"""Heads, and what a loss of head costs. These hold in laminar and turbulent flow alike."""

from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.inputs import Floats, finite, non_negative, positive
from .constants import ATMOSPHERE, G
from .fluid import Fluid, check_fluid


def pressure_head(fluid: Fluid, *, pressure: ArrayLike) -> Floats:
    r"""Height in m of the column of fluid that a pressure holds up, $p/\rho g$.

    >>> print(f"{pressure_head(Fluid(1000, dynamic_viscosity=1e-3), pressure=1e5):.2f}")
    10.20
    """
    check_fluid(fluid)
    return finite("pressure", pressure, "Pa") / (fluid.density * G)


def piezometric_head(fluid: Fluid, *, pressure: ArrayLike, elevation: ArrayLike) -> Floats:
    r"""Piezometric head in m, $p/\rho g + z$.

    In a pipe of one bore, fluid flows towards its lower value.

    >>> oil = Fluid(density=900, kinematic_viscosity=2e-4)
    >>> print(f"{piezometric_head(oil, pressure=250e3, elevation=6.428):.2f}")
    34.75
    """
    return pressure_head(fluid, pressure=pressure) + finite("elevation", elevation, "m")


def velocity_head(velocity: ArrayLike) -> Floats:
    """Velocity head in m, $V^2/2g$.

    >>> print(f"{velocity_head(2):.3f}")
    0.204
    """
    return finite("velocity", velocity, "m/s") ** 2 / (2 * G)


def darcy_weisbach(
    friction_factor: ArrayLike, *, length: ArrayLike, diameter: ArrayLike, velocity: ArrayLike
) -> Floats:
    r"""Head lost to wall friction in m, $h_f = f\,(L/D)\,V^2/2g$, with the sign of $V$.

    >>> print(f"{darcy_weisbach(0.02, length=100, diameter=0.1, velocity=2):.2f}")
    4.08
    """
    f = positive("friction_factor", friction_factor)
    slenderness = non_negative("length", length, "m") / positive("diameter", diameter, "m")
    v = finite("velocity", velocity, "m/s")
    return f * slenderness * v * abs(v) / (2 * G)


def wall_shear_stress(
    *, pressure_drop: ArrayLike, length: ArrayLike, diameter: ArrayLike
) -> Floats:
    r"""Wall shear stress in Pa of developed flow in a level pipe, $\tau_w = \Delta p\,D/4L$.

    >>> wall_shear_stress(pressure_drop=8000, length=10, diameter=0.05)
    10.0
    """
    drop = finite("pressure_drop", pressure_drop, "Pa")
    return drop * positive("diameter", diameter, "m") / (4 * positive("length", length, "m"))


def pumping_power(*, flow_rate: ArrayLike, pressure_drop: ArrayLike) -> Floats:
    r"""Power in W that drives a flow against a pressure drop, $P = Q\,\Delta p$.

    >>> pumping_power(flow_rate=0.002, pressure_drop=50e3)
    100.0
    """
    return finite("flow_rate", flow_rate, "m^3/s") * finite("pressure_drop", pressure_drop, "Pa")


def npsh_available(
    fluid: Fluid,
    *,
    suction_lift: ArrayLike,
    head_loss: ArrayLike,
    surface_pressure: ArrayLike = ATMOSPHERE,
) -> Floats:
    r"""Net positive suction head in m, $(p_0 - p_v)/\rho g - z - h_L$.

    The pump stands `suction_lift` above a surface at the absolute pressure `surface_pressure`,
    and `head_loss` is that of the pipe between them.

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
