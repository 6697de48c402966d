"""The brief: a river, a ridge and a village's tank. Every site is invented.

Students' marks rest on what is drawn here for each number, so it must never change.
"""

from dataclasses import dataclass

from ...homework.givens import Pick
from ...support.inputs import between, single
from ...support.printing import Table
from ...support.seeded import draw, identity

NUMBERS = Pick(1, 9999, 1)
BANK = 5.0  # m above the river. A pump that is lower than this needs a pit.


@dataclass(frozen=True, repr=False)
class Site:
    """Levels are in m above the river's lowest surface, and distances in m from the pump."""

    number: int
    demand: float  # m³/s
    length: float
    tank: float  # the level of its surface
    ridge_at: float
    ridge: float
    valley_at: float
    valley: float
    celsius: float
    energy_price: float  # € for each kWh
    rocky: bool

    def table(self) -> Table:
        rows = [
            ("flow needed", f"{1000 * self.demand:g} L/s"),
            ("length of the route", f"{self.length:g} m"),
            ("level of the tank", f"{self.tank:g} m"),
            ("ridge", f"{self.ridge:g} m high, {self.ridge_at:g} m from the pump"),
            ("water", f"{self.celsius:g} °C"),
            ("electricity", f"€{self.energy_price:.2f} for each kWh"),
            ("ground", "rock" if self.rocky else "soil"),
        ]
        return Table([f"site {self.number}", "the brief"], rows)

    def __repr__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()


def site(number: float) -> Site:
    """Site 0 is the chapter's own."""
    number = round(single("site", between("site", number, "", 0, NUMBERS.high)))
    if number == 0:
        return Site(0, 0.020, 3000, 80, 1200, 68, 2200, 35, 20, 0.15, rocky=False)

    def pick(name: str, low: int, high: int, step: int = 1) -> int:
        return low + step * draw((high - low) // step + 1, "site", str(number), name)

    length, tank = pick("length", 1500, 4500, 100), pick("tank", 50, 115)
    ridge_at = round(length * pick("ridge at", 30, 55) / 100, -1)
    return Site(
        number,
        demand=round(9 * 1.02 ** pick("demand", 0, 80)) / 1000,
        length=length,
        tank=tank,
        ridge_at=ridge_at,
        ridge=tank - pick("ridge", 8, 20),
        valley_at=round((ridge_at + length) / 2, -1),
        valley=round(tank * pick("valley", 35, 50) / 100),
        celsius=pick("celsius", 10, 30, 5),
        energy_price=pick("energy", 8, 26) / 100,
        rocky=pick("ground", 0, 2) == 0,
    )


def site_of(student_id: str) -> Site:
    """The one that the project, hw10, gives to this id."""
    return site(NUMBERS.value("hw10", "brief", "site", identity(student_id)))
