"""What can be bought. The pumps and all the prices, in €, are invented."""

from typing import Any, NamedTuple

from ...physics import water, wave_speed
from ...support.printing import Table

DIAMETERS = 80, 100, 125, 150, 200, 250, 300  # mm, inside
CLASSES = 6, 10, 16, 25  # bar
MOST_STAGES = 5
STAGE_HEAD = 30.0  # m, at the best efficiency
RPM = 2900
BULK_MODULUS = 2.2e9  # Pa, of water
LEAST_SIZE = {"trim": 80, "speed": 70}  # per cent


class Material(NamedTuple):
    roughness: float  # m, after some years
    elastic_modulus: float  # Pa
    stress: float  # Pa, the most that is allowed in the wall
    rust: float  # m, added to the wall
    price: float  # for each m³ of wall
    laying: float  # as a share of the usual cost
    bedding: float  # for each m, in rock

    def wall(self, diameter: float, bar: Any) -> Any:
        """Its thickness in m, for a diameter in m."""
        return 1e5 * bar * diameter / (2 * self.stress) + self.rust

    def wave_speed(self, liquid: Any, diameter: float, bar: Any) -> Any:
        return wave_speed(
            liquid,
            bulk_modulus=BULK_MODULUS,
            elastic_modulus=self.elastic_modulus,
            diameter=diameter,
            wall_thickness=self.wall(diameter, bar),
        )

    def price_of(self, diameter: float, bar: Any, rocky: bool) -> Any:
        """One metre, laid."""
        wall = self.price * 3.1416 * diameter * self.wall(diameter, bar)
        return wall + self.laying * (20 + 400 * diameter) + self.bedding * rocky


MATERIALS = {
    "PVC": Material(0.03e-3, 3e9, 12.5e6, 0, 6000, 1, 18),
    "polyethylene": Material(0.03e-3, 1e9, 8e6, 0, 6000, 0.9, 18),
    "steel": Material(0.2e-3, 207e9, 140e6, 0.003, 21_000, 1, 0),
}


class Model(NamedTuple):
    """One stage at full size and speed, at its best efficiency."""

    flow: Any  # m³/s
    efficiency: Any  # with its motor
    npsh: Any  # m, required
    price: Any


PUMPS = {
    "A": Model(0.010, 0.64, 2.6, 2000),
    "B": Model(0.017, 0.69, 3.6, 2800),
    "C": Model(0.029, 0.73, 5.0, 3900),
    "D": Model(0.048, 0.76, 6.8, 5400),
}


def pump_table() -> Table:
    headings = [
        "pump",
        "best flow (L/s)",
        "efficiency (%)",
        "NPSH required (m)",
        "€ for each stage",
    ]
    rows = [
        [name, f"{1000 * p.flow:g}", f"{100 * p.efficiency:g}", f"{p.npsh:g}", f"{p.price:g}"]
        for name, p in PUMPS.items()
    ]
    return Table(headings, rows)


def pipe_table() -> Table:
    """The price of one metre, laid in soil, and the wave speed at a diameter of 150 mm."""
    rows = [
        [
            f"{name}, {bar} bar",
            f"{1000 * m.roughness:g}",
            f"{m.wave_speed(water(20), 0.15, bar):.0f}",
            *(f"{m.price_of(d / 1000, bar, False):.0f}" for d in DIAMETERS),
        ]
        for name, m in MATERIALS.items()
        for bar in CLASSES
    ]
    return Table(["pipe", "ε (mm)", "a (m/s)", *(f"{d} mm" for d in DIAMETERS)], rows)
