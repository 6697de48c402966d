"""Cross-sections that are not round, with their developed laminar flow.

Each solves ∇²w = −1, with w = 0 on the wall. The velocity is then w times Δp/μL.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike

from ..numerics import ritz
from ..support.formula import formula
from ..support.inputs import Floats, finite, plain, positive, require, single


@dataclass(frozen=True)
class Section(ABC):
    """Sizes are in m. x runs across the width, and y up the height, both from the middle."""

    def __post_init__(self) -> None:
        for field in fields(self):
            size = positive(field.name, getattr(self, field.name), "m")
            object.__setattr__(self, field.name, single(field.name, size))

    @property
    @abstractmethod
    def area(self) -> float:
        """The cross-section, in m²."""

    @property
    @abstractmethod
    def perimeter(self) -> float:
        """The length of wall that the fluid wets, in m."""

    @property
    def hydraulic_diameter(self) -> float:
        """In m, $D_h = 4A/P$.

        >>> Rectangle(width=3, height=1).hydraulic_diameter
        1.5
        """
        return 4 * self.area / self.perimeter

    @property
    def laminar_constant(self) -> float:
        """f·Re in laminar flow, with both based on the hydraulic diameter. A circle's is 64."""
        return float(2 * self.hydraulic_diameter**2 / self._mean_w())

    @formula
    def velocity(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """u/V in laminar flow at a point, in m from the middle. It is zero outside the section.

        >>> print(f"{Plates(gap=0.01, width=1).velocity(0, 0):.1f}")
        1.5
        """
        across, up = np.broadcast_arrays(finite("x", x, "m"), finite("y", y, "m"))
        return plain(np.maximum(self._w(across, up), 0) / self._mean_w())

    @abstractmethod
    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """w inside the section, and zero or less outside it."""

    @abstractmethod
    def _mean_w(self) -> float: ...


@dataclass(frozen=True)
class Plates(Section):
    r"""Parallel plates, so wide that their edges do not count.

    $D_h = 2b$, and $f\,Re = 96$ in laminar flow.

    Args:
        gap: $b$, in m.
        width: In m.

    Range:
        The width is far greater than the gap.

    Source:
        An exact solution for developed laminar flow.

    >>> print(f"{Plates(gap=0.01, width=1).laminar_constant:.0f}")
    96
    """

    gap: float
    width: float

    @property
    def area(self) -> float:
        return self.gap * self.width

    @property
    def perimeter(self) -> float:
        return 2 * self.width

    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return np.where(abs(x) <= self.width / 2, (self.gap**2 / 4 - y**2) / 2, 0)

    def _mean_w(self) -> float:
        return self.gap**2 / 12


@dataclass(frozen=True)
class Rectangle(Section):
    """A rectangle.

    $D_h = 2ab/(a + b)$

    Its laminar flow is that between plates, less a Fourier series that stops it at the two ends.

    Args:
        width: $a$, in m.
        height: $b$, in m.

    Range:
        Any ratio of the sides.

    Source:
        An exact solution for developed laminar flow.

    >>> print(f"{Rectangle(width=0.2, height=0.1).laminar_constant:.1f}")
    62.2
    """

    width: float
    height: float

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def perimeter(self) -> float:
        return 2 * (self.width + self.height)

    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        short, long = sorted([self.width, self.height])
        along, across = (abs(x), y) if self.width >= self.height else (abs(y), x)
        inside = (along < long / 2) & (abs(across) < short / 2)
        along = np.minimum(along, long / 2)
        w = (short**2 / 4 - across**2) / 2
        for n in range(1, 40, 2):
            k = n * np.pi / short
            # This is cosh(k along) / cosh(k long/2), in a form that cannot overflow.
            cosh_ratio = np.exp(k * (along - long / 2)) + np.exp(-k * (along + long / 2))
            cosh_ratio /= 1 + np.exp(-k * long)
            w = w - (-1) ** (n // 2) * 4 / (short * k**3) * cosh_ratio * np.cos(k * across)
        return np.where(inside, w, 0)

    def _mean_w(self) -> float:
        short, long = sorted([self.width, self.height])
        n = np.arange(1, 200, 2.0)
        series = np.sum(np.tanh(n * np.pi * long / (2 * short)) / n**5)
        return short**2 / 12 * (1 - 192 * short / (np.pi**5 * long) * series)


@dataclass(frozen=True)
class Ellipse(Section):
    r"""An ellipse.

    $A = \pi ab/4$, and in laminar flow $u/V = 2\,(1 - 4x^2/a^2 - 4y^2/b^2)$.

    Args:
        width: $a$, one whole axis, in m.
        height: $b$, the other, in m.

    Range:
        Any ratio of the axes.

    Source:
        An exact solution for developed laminar flow.

    >>> print(f"{Ellipse(width=0.1, height=0.1).laminar_constant:.1f}")
    64.0
    """

    width: float
    height: float

    @property
    def area(self) -> float:
        return np.pi * self.width * self.height / 4

    @property
    def perimeter(self) -> float:
        angle = (np.arange(2000) + 0.5) * np.pi / 4000  # midpoints, through a quarter turn
        stretch = np.hypot(self.width * np.sin(angle), self.height * np.cos(angle))
        return float(np.pi * stretch.mean())

    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return 2 * self._mean_w() * (1 - (2 * x / self.width) ** 2 - (2 * y / self.height) ** 2)

    def _mean_w(self) -> float:
        return 1 / (16 * (self.width**-2 + self.height**-2))


@dataclass(frozen=True)
class Triangle(Section):
    r"""An isosceles triangle that stands on its base.

    $D_h = 2bh/(b + \sqrt{b^2 + 4h^2})$

    Args:
        base: $b$, in m.
        height: $h$, in m.

    Range:
        Any angle at the apex.

    Source:
        Its developed laminar flow has no closed form, and is computed by the method of Ritz (1909).

    >>> print(f"{Triangle(base=2, height=3**0.5).laminar_constant:.2f}")  # 160/3
    53.33
    """

    base: float
    height: float

    @property
    def area(self) -> float:
        return self.base * self.height / 2

    @property
    def perimeter(self) -> float:
        return self.base + 2 * float(np.hypot(self.base / 2, self.height))

    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        s, t = abs(x) / (self.base / 2), y / self.height + 0.5
        return ritz.w(s, t, self.base / 2, self.height)

    def _mean_w(self) -> float:
        return ritz.mean_w(self.base / 2, self.height)


@dataclass(frozen=True)
class Annulus(Section):
    """The gap between two tubes on one axis.

    $D_h = D_1 - D_2$

    Args:
        outer_diameter: $D_1$, in m.
        inner_diameter: $D_2$, in m.

    Range:
        Any ratio of the diameters.

    Source:
        An exact solution for developed laminar flow.

    >>> print(f"{Annulus(outer_diameter=0.1, inner_diameter=0.05).laminar_constant:.2f}")
    95.25
    """

    outer_diameter: float
    inner_diameter: float

    def __post_init__(self) -> None:
        super().__post_init__()
        inner, outer = self.inner_diameter, self.outer_diameter
        reason = f"it must be less than outer_diameter, which is {outer:g} m."
        require("inner_diameter", inner, "m", inner < outer, reason)

    @property
    def area(self) -> float:
        return np.pi * (self.outer_diameter**2 - self.inner_diameter**2) / 4

    @property
    def perimeter(self) -> float:
        return np.pi * (self.outer_diameter + self.inner_diameter)

    def _w(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        a, b = self.outer_diameter / 2, self.inner_diameter / 2
        r = np.maximum(np.hypot(x, y), b / 2)
        return (a**2 - r**2 - (a**2 - b**2) * np.log(a / r) / np.log(a / b)) / 4

    def _mean_w(self) -> float:
        a, b = self.outer_diameter / 2, self.inner_diameter / 2
        if a - b < 1e-3 * a:  # the closed form loses its figures, and the plates' is exact enough
            return (a - b) ** 2 / 12
        return (a**2 + b**2 - (a**2 - b**2) / np.log(a / b)) / 8
