r"""Laminar flow that enters a pipe with a flat profile, by marching the boundary-layer equations.

With $U = u/V$, $\eta = r/R$, $x^+ = x/(D\,Re)$ and $P$ the pressure drop over $\rho V^2/2$,

    U ∂U/∂x⁺ + W ∂U/∂η = ½ dP/dx⁺ + (4/η) ∂/∂η (η ∂U/∂η)

where continuity gives the radial velocity W. No Reynolds number is left, so one solution serves
every pipe with Re above a few hundred.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.march import march, middles
from ..support.inputs import Floats, between, non_negative, plain, scalar


@dataclass(frozen=True, eq=False, repr=False)
class DevelopingFlow:
    """The solution on its grid, and its values at any x⁺."""

    x_plus: np.ndarray  # the stations
    edges: np.ndarray  # of the rings, as r/R
    velocities: np.ndarray  # u/V, with a row for each station and a column for each ring
    drops: np.ndarray  # P at each station

    def profile(self, x_plus: float, radius_ratio: ArrayLike) -> Floats:
        """u/V at r/R, at one station."""
        eta = abs(between("radius_ratio", radius_ratio, "", -1, 1))
        x_plus = scalar("x_plus", x_plus, check=non_negative)
        rings = [self._along(x_plus, ring) for ring in self.velocities.T]
        return plain(np.interp(eta**2, [*middles(self.edges) ** 2, 1], [*rings, 0]))

    def centreline(self, x_plus: ArrayLike) -> Floats:
        """u/V on the axis."""
        return self._along(x_plus, self.velocities[:, 0])

    def wall_shear(self, x_plus: ArrayLike) -> Floats:
        """The wall's shear stress over its developed value, at which ∂U/∂η is −4."""
        return self._along(x_plus, self.velocities[:, -1] / (1 - middles(self.edges)[-1]) / 4)

    def excess_loss(self, x_plus: ArrayLike) -> Floats:
        """K: how far the pressure drop exceeds that of developed flow, over ρV²/2."""
        return self._along(x_plus, self.drops - 64 * self.x_plus)

    def pressure_drop(self, x_plus: ArrayLike) -> Floats:
        """The drop from the inlet, over ρV²/2."""
        return 64 * non_negative("x_plus", x_plus) + self.excess_loss(x_plus)

    def _along(self, x_plus: ArrayLike, values: np.ndarray) -> Floats:
        return plain(np.interp(non_negative("x_plus", x_plus), self.x_plus, values))


@cache
def developing_flow() -> DevelopingFlow:
    r"""Laminar flow that enters a pipe with a flat profile, at any $x^+ = x/(D\,Re)$.

    $u\frac{\partial u}{\partial x} + v\frac{\partial u}{\partial r}
    = -\frac{1}{\rho}\frac{dp}{dx}
    + \frac{\nu}{r}\frac{\partial}{\partial r}\left(r\frac{\partial u}{\partial r}\right)$

    The equation is solved once, and the solution is kept. Ask it for `profile`, `centreline`,
    `wall_shear`, `pressure_drop` or `excess_loss`, all of which are pure numbers.

    Range:
        Re from a few hundred to 2300.

    Source:
        The boundary-layer equations of Prandtl (1904).

    >>> flow = developing_flow()
    >>> print(f"{flow.centreline(0.01):.2f} {flow.excess_loss(1):.2f}")
    1.59 1.25
    """
    return DevelopingFlow(*march(rings=100, steps=1000))
