"""The cheapest design that meets every requirement, by trying them all."""

import itertools
from functools import lru_cache
from types import SimpleNamespace

import numpy as np

from ...physics import circle_area
from .assessment import Assessment
from .scheme import LONGEST_CLOSING, LOWEST_LEVEL, Scheme
from .sites import BANK, Site
from .stock import CLASSES, DIAMETERS, LEAST_SIZE, MATERIALS, MOST_STAGES, PUMPS, Model


def cheapest(site: Site) -> Assessment:
    return min(cheapest_of_each_diameter(site).values(), key=lambda each: each.cost)


@lru_cache(maxsize=64)
def cheapest_of_each_diameter(site: Site) -> dict[int, Assessment]:
    """A diameter with which nothing passes is left out."""
    best: dict[int, Assessment] = {}
    for diameter, material, adjust in itertools.product(DIAMETERS, MATERIALS, LEAST_SIZE):
        speed = site.demand / circle_area(diameter / 1000)
        if 0.5 <= speed <= 2.5 and (scheme := _best_with(site, diameter, material, adjust)):
            found = Assessment(site, scheme)
            if diameter not in best or found.cost < best[diameter].cost:
                best[diameter] = found
    return best


def _best_with(site: Site, diameter: int, material: str, adjust: str) -> Scheme | None:
    """First the pumps that suit this pipe. Each stands as high as it may, with the least pit."""
    grid = np.mgrid[: len(PUMPS), 1 : MOST_STAGES + 1, LEAST_SIZE[adjust] : 101].reshape(3, -1)
    models = np.array(list(PUMPS.values())).T

    def tried(pumps: np.ndarray, **more: object) -> Assessment:
        pipe = {"diameter": diameter, "material": material, "adjust": adjust}
        pump = {"pump": Model(*models[:, pumps[0]]), "stages": pumps[1], "size": pumps[2]}
        return Assessment(site, SimpleNamespace(**pipe, **pump, **more))

    first = tried(grid, level=0.0)
    available, required = first.npsh
    level = np.minimum(np.floor(10 * (available - required - 1) + 1e-9) / 10, BANK)
    suits = np.all([check.met for check in first.steady_checks()], axis=0) & (level >= LOWEST_LEVEL)
    if not suits.any():
        return None
    grid, level = grid[:, suits], level[suits]
    bar, times = np.array(CLASSES)[:, None], np.arange(1, LONGEST_CLOSING + 1)
    second = tried(grid[..., None, None], level=level[:, None, None], bar=bar, closing_time=times)
    costs = second.cost
    for check in second.checks():
        costs = np.where(check.met, costs, np.inf)
    pump, rating, time = np.unravel_index(costs.argmin(), costs.shape)
    if costs.min() == np.inf:
        return None
    model, stages, size = grid[:, pump]
    name, closing_time = list(PUMPS)[model], float(times[time])
    return Scheme(
        diameter, material, CLASSES[rating], name, stages, adjust, size, level[pump], closing_time
    )
