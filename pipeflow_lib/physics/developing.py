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

from ..support.inputs import Floats, between, non_negative, plain, scalar

_FAR_END = 0.25  # an x⁺ by which the profile has stopped changing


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
        return plain(np.interp(eta**2, [*_middles(self.edges) ** 2, 1], [*rings, 0]))

    def centreline(self, x_plus: ArrayLike) -> Floats:
        """u/V on the axis."""
        return self._along(x_plus, self.velocities[:, 0])

    def wall_shear(self, x_plus: ArrayLike) -> Floats:
        """The wall's shear stress over its developed value, at which ∂U/∂η is −4."""
        return self._along(x_plus, self.velocities[:, -1] / (1 - _middles(self.edges)[-1]) / 4)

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

    The boundary-layer equations are marched down the pipe once, and the solution is kept. It
    holds for Re from a few hundred to 2300. Ask it for `profile`, `centreline`, `wall_shear`,
    `pressure_drop` or `excess_loss`, all of which are pure numbers.

    >>> flow = developing_flow()
    >>> print(f"{flow.centreline(0.01):.2f} {flow.excess_loss(1):.2f}")
    1.59 1.25
    """
    return march(rings=100, steps=1000)


def march(rings: int, steps: int) -> DevelopingFlow:
    """Step downstream. Rings crowd at the wall and stations at the inlet, where change is fast."""
    edges = np.sin(np.linspace(0, np.pi / 2, rings + 1))
    x_plus = _FAR_END * np.linspace(0, 1, steps + 1) ** 4
    velocities, drops = [np.ones(rings)], [0.0]
    trend = np.zeros(rings)  # ∂U/∂x⁺ over the last step
    for dx in np.diff(x_plus):
        old = velocities[-1]
        velocity, drop = _step(old, old + trend * dx, edges, dx)
        trend = (velocity - old) / dx
        velocities.append(velocity)
        drops.append(drops[-1] + drop)
    return DevelopingFlow(x_plus, edges, np.array(velocities), np.array(drops))


def _step(
    old: np.ndarray, new: np.ndarray, edges: np.ndarray, dx: float
) -> tuple[np.ndarray, float]:
    """Each ring's momentum balance: from a guess of the `new` velocities, those and the drop."""
    area = np.diff(edges**2)  # as a fraction of the pipe's
    drag = 8 * dx * edges[1:] / np.diff([*_middles(edges), 1])  # at each ring's outer edge
    for _ in range(2):  # the radial flow depends on the answer, so go round twice
        outflow = -np.cumsum(area * (new - old))
        # How strongly each ring is pulled towards the speed of its outer and inner neighbour.
        # The last ring's outer neighbour is the wall, which is at rest.
        outer, inner = drag - outflow / 2, np.r_[0, (drag + outflow / 2)[:-1]]
        balance = (
            np.diag(area * old + outer + inner) - np.diag(outer[:-1], 1) - np.diag(inner[1:], -1)
        )
        coasting, per_drop = np.linalg.solve(balance, np.c_[area * old**2, area / 2]).T
        drop = (1 - area @ coasting) / (area @ per_drop)  # whatever keeps the flow rate
        new = coasting + drop * per_drop
    return new, drop


def _middles(edges: np.ndarray) -> np.ndarray:
    """The radius that halves each ring's area. There, a parabola takes its mean over the ring."""
    return np.sqrt((edges[:-1] ** 2 + edges[1:] ** 2) / 2)
