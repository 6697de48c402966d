"""The three problems of one pipe without iteration: Swamee and Jain's explicit forms (1976)."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.inputs import Floats, non_negative, plain, positive, require
from ..support.ranges import warn_outside
from .constants import G
from .flow import mean_velocity, reynolds_number
from .fluid import Fluid, check_fluid
from .friction import reject_millimetres


def swamee_jain_head_loss(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    roughness: ArrayLike,
    flow_rate: ArrayLike,
) -> Floats:
    r"""Head loss in m, for Re from 3000 to 3e8 and ε/D to 0.01.

    $h = 1.07\,(Q^2 L/g D^5) / \ln^2(\varepsilon/3.7D + 4.62\,(\nu D/Q)^{0.9})$

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> h = swamee_jain_head_loss(oil, length=500, diameter=0.2, roughness=0.26e-3, flow_rate=0.2)
    >>> print(f"{h:.0f}")
    118
    """
    nu, run, eps = _checked(fluid, length, roughness)
    d, q = positive("diameter", diameter, "m"), positive("flow_rate", flow_rate, "m^3/s")
    _check_ranges(fluid, q, d, eps, lowest=3e3)
    logarithm = np.log(eps / (3.7 * d) + 4.62 * (nu * d / q) ** 0.9)
    return plain(1.07 * q**2 * run / (G * d**5) / logarithm**2)


def swamee_jain_flow_rate(
    fluid: Fluid,
    *,
    length: ArrayLike,
    diameter: ArrayLike,
    roughness: ArrayLike,
    head_loss: ArrayLike,
) -> Floats:
    r"""Flow rate in m³/s, for turbulent flow at Re from 2000 to 3e8 and ε/D to 0.05.

    $Q = -0.965\sqrt{gD^5h/L}\,\ln(\varepsilon/3.7D + \sqrt{3.17\nu^2L/gD^3h})$

    This is Colebrook's equation, rearranged.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> q = swamee_jain_flow_rate(oil, length=500, diameter=0.2, roughness=0.26e-3, head_loss=117.4)
    >>> print(f"{q:.3f}")
    0.200
    """
    nu, run, eps = _checked(fluid, length, roughness)
    d, h = positive("diameter", diameter, "m"), positive("head_loss", head_loss, "m")
    argument = eps / (3.7 * d) + np.sqrt(3.17 * nu**2 * run / (G * d**3 * h))
    require("head_loss", h, "m", argument < 1, "that cannot drive a turbulent flow in this pipe.")
    q = -0.965 * np.sqrt(G * d**5 * h / run) * np.log(argument)
    _check_ranges(fluid, q, d, eps, lowest=2e3, roughest=0.05)
    return plain(q)


def swamee_jain_diameter(
    fluid: Fluid,
    *,
    length: ArrayLike,
    roughness: ArrayLike,
    flow_rate: ArrayLike,
    head_loss: ArrayLike,
) -> Floats:
    r"""The bore in m that is needed, for Re from 5000 to 3e8 and ε/D to 0.01.

    $D = 0.66\,[\varepsilon^{1.25}(LQ^2/gh)^{4.75} + \nu Q^{9.4}(L/gh)^{5.2}]^{0.04}$

    >>> air = Fluid(density=1.145, kinematic_viscosity=1.655e-5)
    >>> d = swamee_jain_diameter(air, length=150, roughness=0, flow_rate=0.35, head_loss=20)
    >>> print(f"{d:.3f}")
    0.271
    """
    nu, run, eps = _checked(fluid, length, roughness)
    q, h = positive("flow_rate", flow_rate, "m^3/s"), positive("head_loss", head_loss, "m")
    rough = eps**1.25 * (run * q**2 / (G * h)) ** 4.75
    smooth = nu * q**9.4 * (run / (G * h)) ** 5.2
    d = 0.66 * (rough + smooth) ** 0.04
    _check_ranges(fluid, q, d, eps, lowest=5e3)
    return d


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
    lowest: float,
    roughest: float = 0.01,
) -> None:
    reject_millimetres(roughness, diameter)
    speed = mean_velocity(flow_rate=flow, diameter=diameter)
    reynolds = reynolds_number(fluid, velocity=speed, diameter=diameter)
    ranges = ("Re", reynolds, lowest, 3e8), ("ε/D", roughness / diameter, 0, roughest)
    warn_outside("This formula of Swamee and Jain", *ranges)
