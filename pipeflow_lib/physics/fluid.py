"""Fluids: any Newtonian fluid by its properties, and three by their temperature."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.inputs import (
    Floats,
    instance,
    non_negative,
    positive,
    same_shape,
    single,
    temperature,
)
from ..support.ranges import warn_outside
from .constants import ATMOSPHERE


@dataclass(frozen=True, init=False)
class Fluid:
    r"""A Newtonian fluid, by its density and one of its two viscosities.

    $\nu = \mu/\rho$

    Args:
        density: $\rho$, in kg/m³.
        dynamic_viscosity: $\mu$, in Pa·s.
        kinematic_viscosity: $\nu$, in m²/s.
        vapour_pressure: The absolute pressure at which a liquid boils, in Pa. It may be left out.

    Range:
        The density and the viscosity are constant along the pipe.

    Source:
        A definition.

    >>> print(f"{Fluid(density=900, kinematic_viscosity=1e-5).dynamic_viscosity:.3f}")
    0.009
    """

    density: Floats  #: In kg/m³.
    dynamic_viscosity: Floats  #: In Pa·s.
    vapour_pressure: Floats | None  #: Absolute, in Pa. None if it was not given.

    def __init__(
        self,
        density: ArrayLike,
        *,
        dynamic_viscosity: ArrayLike | None = None,
        kinematic_viscosity: ArrayLike | None = None,
        vapour_pressure: ArrayLike | None = None,
    ) -> None:
        rho = positive("density", density, "kg/m^3")
        if (dynamic_viscosity is None) == (kinematic_viscosity is None):
            raise InputError(
                "A fluid needs exactly one of dynamic_viscosity (μ, in Pa·s) and "
                "kinematic_viscosity (ν, in m²/s)."
            )
        if dynamic_viscosity is None:
            nu = positive("kinematic_viscosity", kinematic_viscosity, "m^2/s")
            same_shape(density=rho, kinematic_viscosity=nu)
            mu = rho * nu
        else:
            mu = positive("dynamic_viscosity", dynamic_viscosity, "Pa*s")
            same_shape(density=rho, dynamic_viscosity=mu)
        object.__setattr__(self, "density", rho)
        object.__setattr__(self, "dynamic_viscosity", mu)
        if vapour_pressure is not None:
            vapour_pressure = non_negative("vapour_pressure", vapour_pressure, "Pa")
        object.__setattr__(self, "vapour_pressure", vapour_pressure)

    @property
    def kinematic_viscosity(self) -> Floats:
        r"""In m²/s, $\nu = \mu/\rho$."""
        return self.dynamic_viscosity / self.density


def check_fluid(fluid: object) -> None:
    instance("fluid", fluid, Fluid, "a Fluid, such as water(celsius=20)")


def check_one_fluid(fluid: Fluid) -> None:
    """For problems that are solved one at a time, and so cannot take arrays of properties."""
    check_fluid(fluid)
    single("The fluid's viscosity", fluid.kinematic_viscosity)


def water(celsius: ArrayLike) -> Fluid:
    r"""Liquid water at atmospheric pressure.

    The density $\rho(T)$, the viscosity $\mu(T)$ and the vapour pressure $p_v(T)$ are fits to
    measurements.

    Args:
        celsius: The temperature, in °C.

    Range:
        0 to 100 °C.

    Source:
        Kell (1975) for the density, Pátek and others (2009) for the viscosity, and Buck (1996) for
        the vapour pressure.

    >>> tap = water(celsius=20)
    >>> print(f"{tap.density:.1f} kg/m³, {tap.dynamic_viscosity:.3e} Pa·s")
    998.2 kg/m³, 1.002e-03 Pa·s
    """
    t = temperature(celsius, "liquid water", 0, 100)
    kell = (999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12)
    density = polyval(t, kell) / (1 + 16.879850e-3 * t)
    x = (t + 273.15) / 300
    micropascal_seconds = 280.68 * x**-1.9 + 511.45 * x**-7.7 + 61.131 * x**-19.6 + 0.45903 * x**-40
    vapour = 611.21 * np.exp((18.678 - t / 234.5) * t / (257.14 + t))
    return Fluid(density, dynamic_viscosity=1e-6 * micropascal_seconds, vapour_pressure=vapour)


def air(celsius: ArrayLike) -> Fluid:
    r"""Dry air at atmospheric pressure.

    $\rho = p/RT$ and $\mu = 1.458 \times 10^{-6}\,T^{3/2}/(T + 110.4)$, with $T$ in kelvin.

    Args:
        celsius: The temperature, in °C.

    Range:
        −50 to 200 °C.

    Source:
        The ideal gas law, and Sutherland (1893).

    >>> print(f"{air(celsius=20).density:.3f} kg/m³")
    1.204 kg/m³
    """
    kelvin = temperature(celsius, "air", -50, 200) + 273.15
    viscosity = 1.458e-6 * kelvin**1.5 / (kelvin + 110.4)
    return Fluid(ATMOSPHERE / (287.05 * kelvin), dynamic_viscosity=viscosity)


def glycerine(celsius: ArrayLike) -> Fluid:
    r"""Pure glycerine.

    $\rho = 1277 - 0.654\,T$ and $\mu = 12.1 \exp\frac{(T - 1233)\,T}{9900 + 70\,T}$.

    Args:
        celsius: $T$, in °C.

    Range:
        0 to 100 °C.

    Source:
        Cheng (2008).

    >>> print(f"{glycerine(celsius=20).dynamic_viscosity:.2f} Pa·s")
    1.41 Pa·s
    """
    t = temperature(celsius, "glycerine", 0, 100)
    viscosity = 12.1 * np.exp((t - 1233) * t / (9900 + 70 * t))
    return Fluid(1277 - 0.654 * t, dynamic_viscosity=viscosity)


def classroom_water_viscosity(celsius: ArrayLike) -> Floats:
    r"""The kinematic viscosity of water from a simple fit, in m²/s.

    $10^6 \nu = 1.0049 - 0.02476\,(T - 20) + 0.00044\,(T - 20)^2$

    Args:
        celsius: $T$, in °C.

    Range:
        5 to 35 °C, where it is within 3 %.

    Source:
        A parabola from the course's five sets of teaching notes (Ting, Eldho, Hasan, Sana and TU
        Wien).

    >>> print(f"{classroom_water_viscosity(20):.4e}")
    1.0049e-06
    """
    t = temperature(celsius, "liquid water", 0, 100)
    warn_outside("The classroom fit", ("the temperature in °C", t, 5, 35))
    return 1e-6 * (1.0049 - 0.02476 * (t - 20) + 0.00044 * (t - 20) ** 2)
