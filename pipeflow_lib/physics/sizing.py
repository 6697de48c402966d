"""The three problems of one pipe without iteration: Swamee and Jain's explicit forms (1976)."""

from numpy import log, sqrt
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, non_negative, plain, positive, require
from ..support.ranges import warn_outside
from .checks import reject_millimetres, warn_if_implausible_flow, warn_if_implausible_roughness
from .constants import G
from .flow import mean_velocity, reynolds_number
from .fluid import Fluid, check_fluid


@formula
def swamee_jain_head_loss(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    roughness: ArrayLike,
    flow_rate: ArrayLike,
) -> Floats:
    r"""The head loss with no iteration, in m.

    $h_f = 1.07\,(Q^2 L/g D^5) / \ln^2(\varepsilon/3.7D + 4.62\,(\nu D/Q)^{0.9})$

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        diameter: $D$, in m.
        roughness: $\varepsilon$, in m.
        flow_rate: $Q$, in m³/s.

    Range:
        Re from 3000 to 3e8, and ε/D up to 0.01.

    Source:
        Swamee and Jain (1976).

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> h = swamee_jain_head_loss(oil, length=500, diameter=0.2, roughness=0.26e-3, flow_rate=0.2)
    >>> print(f"{h:.0f}")
    118
    """
    nu, L, eps = _checked(fluid, length, roughness)
    D, Q = positive("diameter", diameter, "m"), positive("flow_rate", flow_rate, "m^3/s")

    h = 1.07 * Q**2 * L / (G * D**5) / log(eps / (3.7 * D) + 4.62 * (nu * D / Q) ** 0.9) ** 2

    _check_ranges(fluid, Q, D, eps, h, lowest=3e3)
    return plain(h)


@formula
def swamee_jain_flow_rate(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    roughness: ArrayLike,
    head_loss: ArrayLike,
) -> Floats:
    r"""The flow rate with no iteration, in m³/s.

    $Q = -0.965\sqrt{gD^5h_f/L}\,\ln(\varepsilon/3.7D + \sqrt{3.17\nu^2L/gD^3h_f})$

    This is Colebrook's equation, rearranged.

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        diameter: $D$, in m.
        roughness: $\varepsilon$, in m.
        head_loss: $h_f$, in m.

    Range:
        Turbulent flow, with Re from 2000 to 3e8, and ε/D up to 0.05.

    Source:
        Swamee and Jain (1976).

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> q = swamee_jain_flow_rate(oil, length=500, diameter=0.2, roughness=0.26e-3, head_loss=117.4)
    >>> print(f"{q:.3f}")
    0.200
    """
    nu, L, eps = _checked(fluid, length, roughness)
    D, h = positive("diameter", diameter, "m"), positive("head_loss", head_loss, "m")

    logarithm = log(eps / (3.7 * D) + sqrt(3.17 * nu**2 * L / (G * D**3 * h)))
    Q = -0.965 * sqrt(G * D**5 * h / L) * logarithm

    require("head_loss", h, "m", Q > 0, "that cannot drive a turbulent flow in this pipe.")
    _check_ranges(fluid, Q, D, eps, h, lowest=2e3, roughest=0.05)
    return plain(Q)


@formula
def swamee_jain_diameter(
    fluid: Fluid,
    *,
    length: ArrayLike,
    roughness: ArrayLike,
    flow_rate: ArrayLike,
    head_loss: ArrayLike,
) -> Floats:
    r"""The diameter that is needed, with no iteration, in m.

    $D = 0.66\,[\varepsilon^{1.25}(LQ^2/gh_f)^{4.75} + \nu Q^{9.4}(L/gh_f)^{5.2}]^{0.04}$

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        roughness: $\varepsilon$, in m.
        flow_rate: $Q$, in m³/s.
        head_loss: $h_f$, in m.

    Range:
        Re from 5000 to 3e8, and ε/D up to 0.01.

    Source:
        Swamee and Jain (1976).

    >>> air = Fluid(density=1.145, kinematic_viscosity=1.655e-5)
    >>> d = swamee_jain_diameter(air, length=150, roughness=0, flow_rate=0.35, head_loss=20)
    >>> print(f"{d:.3f}")
    0.271
    """
    nu, L, eps = _checked(fluid, length, roughness)
    Q, h = positive("flow_rate", flow_rate, "m^3/s"), positive("head_loss", head_loss, "m")

    rough = eps**1.25 * (L * Q**2 / (G * h)) ** 4.75
    smooth = nu * Q**9.4 * (L / (G * h)) ** 5.2
    D = 0.66 * (rough + smooth) ** 0.04

    _check_ranges(fluid, Q, D, eps, h, lowest=5e3)
    return D


def _checked(
    fluid: Fluid, length: ArrayLike, roughness: ArrayLike
) -> tuple[Floats, Floats, Floats]:
    check_fluid(fluid)
    wall = non_negative("roughness", roughness, "m")
    return fluid.kinematic_viscosity, positive("length", length, "m"), wall


def _check_ranges(
    fluid: Fluid,
    flow: Floats,
    diameter: Floats,
    roughness: Floats,
    head_loss: Floats,
    lowest: float,
    roughest: float = 0.01,
) -> None:
    reject_millimetres(roughness, diameter)
    speed = mean_velocity(flow_rate=flow, diameter=diameter)
    reynolds = reynolds_number(fluid, velocity=speed, diameter=diameter)
    ranges = ("Re", reynolds, lowest, 3e8), ("ε/D", roughness / diameter, 0, roughest)
    warn_outside("This formula of Swamee and Jain", *ranges)
    warn_if_implausible_roughness(roughness)
    warn_if_implausible_flow(fluid, speed, head_loss)
