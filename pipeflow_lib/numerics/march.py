"""The boundary-layer equations of `physics.developing`, solved ring by ring and step by step."""

import numpy as np

_FAR_END = 0.25  # an x⁺ by which the profile has stopped changing


def march(rings: int, steps: int) -> tuple[np.ndarray, ...]:
    """Step downstream. Rings crowd at the wall and stations at the inlet, where change is fast.

    It gives the stations, the rings' edges, each ring's velocity at each station, and the drops.
    """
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
    return x_plus, edges, np.array(velocities), np.array(drops)


def _step(
    old: np.ndarray, new: np.ndarray, edges: np.ndarray, dx: float
) -> tuple[np.ndarray, float]:
    """Each ring's momentum balance: from a guess of the `new` velocities, those and the drop."""
    area = np.diff(edges**2)  # as a fraction of the pipe's
    drag = 8 * dx * edges[1:] / np.diff([*middles(edges), 1])  # at each ring's outer edge
    for _ in range(2):  # the radial flow depends on the answer, so go round twice
        outflow = -np.cumsum(area * (new - old))
        # How strongly each ring is pulled towards the speed of its outer and inner neighbour.
        # The last ring's outer neighbour is the wall, which is at rest.
        outer, inner = drag - outflow / 2, np.r_[0, (drag + outflow / 2)[:-1]]
        balance = (
            np.diag(area * old + outer + inner) - np.diag(outer[:-1], 1) - np.diag(inner[1:], -1)
        )
        undriven, per_drop = np.linalg.solve(balance, np.c_[area * old**2, area / 2]).T
        drop = (1 - area @ undriven) / (area @ per_drop)  # whatever keeps the flow rate
        new = undriven + drop * per_drop
    return new, drop


def middles(edges: np.ndarray) -> np.ndarray:
    """The radius that halves each ring's area. There, a parabola takes its mean over the ring."""
    return np.sqrt((edges[:-1] ** 2 + edges[1:] ** 2) / 2)
