"""What a design does on a site, which requirements it meets, and what it costs.

The numbers of a design may be arrays, so that the search for the cheapest uses these same rules.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ... import physics
from ...physics import G, circle_area, water
from ...physics.friction import any_regime
from ...support.printing import Table
from .sites import BANK, Site
from .stock import LEAST_SIZE, MATERIALS, PUMPS, STAGE_HEAD, Model

SUCTION_LENGTH, SUCTION_K, DELIVERY_K = 15.0, 3.0, 7.0  # m, and the sum of K in each pipe
HOURS, YEARS = 16, 14  # of pumping each day; and 25 years' bills, discounted at 5 %, as years
PIT, DRIVE, FLYWHEEL = 4000, 500, 15  # € for each m of depth, each kW, and each kJ


class Check(NamedTuple):
    name: str
    value: Any
    unit: str
    least: Any
    most: Any

    @property
    def met(self) -> Any:
        return (self.value >= self.least - 1e-9) & (self.value <= self.most + 1e-9)

    @property
    def limit(self) -> str:
        if self.most == np.inf:
            return f"{self.least:g} or more"
        return (
            f"{self.most:g} or less"
            if self.least == -np.inf
            else f"{self.least:g} to {self.most:.3g}"
        )

    @property
    def found(self) -> str:
        decimals = {"m/s": 2, "%": 0}.get(self.unit, 1)
        return f"{self.value:.{decimals}f} {self.unit}".replace("-", "−")


class Assessment:
    """`design` has the fields of a `Scheme`."""

    def __init__(self, site: Site, design: Any) -> None:
        self.site, self.design = site, design
        self.water, self.material = water(site.celsius), MATERIALS[design.material]
        self.model: Model = PUMPS[design.pump] if isinstance(design.pump, str) else design.pump
        self.diameter, self.scale = design.diameter / 1000, design.size / 100
        self.best_flow = self.scale * self.model.flow
        shutoff = self.pump_head(0.0)
        droop = (shutoff - self.pump_head(self.best_flow)) / self.best_flow**2
        self.flow: Any = site.demand
        for _ in range(6):  # f hardly changes with the flow
            resistance = self.resistance(
                self.flow, site.length + SUCTION_LENGTH, SUCTION_K + DELIVERY_K
            )
            self.flow = np.sqrt(np.maximum(shutoff - site.tank, 0) / (droop + resistance))
        self.velocity = self.flow / circle_area(self.diameter)
        self.head = self.pump_head(self.flow)
        self.suction_loss = self.resistance(self.flow, SUCTION_LENGTH, SUCTION_K) * self.flow**2

    def pump_head(self, flow: Any) -> Any:
        return (
            self.design.stages
            * STAGE_HEAD
            * (1.25 * self.scale**2 - 0.25 * (flow / self.model.flow) ** 2)
        )

    def resistance(self, flow: Any, length: float, fittings: float) -> Any:
        area = circle_area(self.diameter)
        reynolds = np.maximum(flow / area * self.diameter / self.water.kinematic_viscosity, 1)
        factor = any_regime(reynolds, self.material.roughness / self.diameter)
        return (factor * length / self.diameter + fittings) / (2 * G * area**2)

    @property
    def efficiency(self) -> Any:
        share = self.flow / self.best_flow
        kept = 1 - 0.3 * (1 - self.scale) if self.design.adjust == "trim" else 0.97
        return self.model.efficiency * share * (2 - share) * kept

    @property
    def npsh(self) -> tuple[Any, Any]:
        """Available, and required. Trimming leaves the impeller's eye as it was."""
        speed = 1.0 if self.design.adjust == "trim" else self.scale
        required = self.model.npsh * (0.6 * speed**2 + 0.4 * (self.flow / self.model.flow) ** 2)
        lift, lost = self.design.level, self.suction_loss
        return physics.npsh_available(self.water, suction_lift=lift, head_loss=lost), required

    @property
    def wave_speed(self) -> Any:
        return self.material.wave_speed(self.water, self.diameter, self.design.bar)

    def surge(self, distance: Any) -> Any:
        """The swing in head at a distance from the pump, if the flow stops at a steady rate."""
        slow = 2 * (self.site.length - distance) / self.design.closing_time
        return np.minimum(self.wave_speed, slow) * self.velocity / G

    def running_head(self, distance: Any) -> Any:
        """The delivery pipe's fittings are spread along it."""
        at_pump = self.head - self.suction_loss
        return at_pump + np.minimum(self.site.tank - at_pump, 0) * distance / self.site.length

    def steady_checks(self) -> Iterator[Check]:
        demand = 1000 * self.site.demand
        yield Check("flow", 1000 * self.flow, "L/s", demand, 1.2 * demand)
        yield Check("velocity", self.velocity, "m/s", 0.6, 2.5)
        yield Check("share of best flow", 100 * self.flow / self.best_flow, "%", 70, 120)
        yield Check(
            self.design.adjust, self.design.size, "%", LEAST_SIZE[self.design.adjust], np.inf
        )

    def checks(self) -> Iterator[Check]:
        yield from self.steady_checks()
        (available, required), site = self.npsh, self.site
        yield Check("NPSH margin", available - required, "m", 1, np.inf)
        highest = self.running_head(0) + self.surge(0) - self.design.level
        yield Check(
            "highest pressure",
            self.water.density * G * highest / 1e5,
            "bar",
            -np.inf,
            self.design.bar,
        )
        yield Check(
            "lowest at the ridge",
            site.tank - self.surge(site.ridge_at) - site.ridge,
            "m",
            0,
            np.inf,
        )

    @property
    def broken(self) -> list[Check]:
        return [check for check in self.checks() if not check.met]

    @property
    def costs(self) -> dict[str, Any]:
        """In €, over its life. A pump that gives more than the demand runs for less of the day."""
        site, design = self.site, self.design
        for_each_m3 = (
            self.water.density * G * self.head / np.maximum(self.efficiency, 0.01) / 1000
        )  # kJ
        kilowatts = for_each_m3 * self.flow
        return {
            "pipe": site.length * self.material.price_of(self.diameter, design.bar, site.rocky),
            "pump": design.stages * self.model.price
            + DRIVE * kilowatts * (design.adjust == "speed"),
            "pit": PIT * (BANK - design.level),
            "flywheel": FLYWHEEL * kilowatts * design.closing_time,
            "energy": for_each_m3 * site.demand * HOURS * 365 * YEARS * site.energy_price,
        }

    @property
    def cost(self) -> Any:
        return sum(self.costs.values())

    def table(self) -> Table:
        rows = [[c.name, c.found, c.limit, "yes" if c.met else "NO"] for c in self.checks()]
        rows.append(["lifetime cost", f"€{self.cost / 1000:.0f} thousand", "", ""])
        return Table(["requirement", "this design", "limit", "met?"], rows)

    def __repr__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()
