"""A design: its nine choices, and the line of text that states them."""

import re
from dataclasses import dataclass

from ...support.errors import InputError
from ...support.inputs import between, one_of, scalar, single
from .sites import BANK
from .stock import CLASSES, DIAMETERS, LEAST_SIZE, MATERIALS, MOST_STAGES, PUMPS

LOWEST_LEVEL, LONGEST_CLOSING = -2.0, 120  # m and s
_NUMBER = r"(-?\d+(?:[.,]\d+)?)"
_STATED = {
    "diameter": rf"{_NUMBER}\s*mm\b",
    "material": rf"\b({'|'.join(MATERIALS)})\b",
    "bar": rf"{_NUMBER}\s*bar\b",
    "pump": r"\bpump\s*([A-Z])\b",
    "stages": rf"{_NUMBER}\s*stage",
    "adjust": r"\b(trim|speed)",
    "size": rf"{_NUMBER}\s*%",
    "level": rf"\blevel\s*{_NUMBER}",
    "closing_time": rf"{_NUMBER}\s*s\b",
}


@dataclass(frozen=True, repr=False)
class Scheme:
    """Sizes are rounded as they would be ordered: to 1 %, to 0.1 m and to 1 s.

    >>> Scheme.from_text("150mm PVC; 16 bar; pump c; 3 stages; speed 95 %; level 2,5 m; 40 s")
    150 mm PVC, 16 bar, pump C, 3 stages, speed 95 %, level 2.5 m, closing 40 s
    """

    diameter: float = 100  # mm
    material: str = "PVC"
    bar: float = 6
    pump: str = "B"
    stages: float = 3
    adjust: str = "trim"
    size: float = 100  # per cent, of the impeller's full diameter or of the full speed
    level: float = BANK  # m above the river
    closing_time: float = 2  # s

    def __post_init__(self) -> None:
        def within(name: str, unit: str, low: float, high: float, decimals: int = 0) -> float:
            return (
                round(single(name, between(name, getattr(self, name), unit, low, high)), decimals)
                + 0.0
            )

        def sold(name: str, unit: str, sizes: tuple[int, ...]) -> float:
            if (size := scalar(name, getattr(self, name), unit)) not in sizes:
                listed = ", ".join(map(str, sizes))
                raise InputError(f"{name} is {size:g}, but only these are sold: {listed}.")
            return size

        vars(self).update(
            diameter=sold("diameter", "mm", DIAMETERS),
            material=one_of("material", self.material, MATERIALS),
            bar=sold("bar", "bar", CLASSES),
            pump=one_of("pump", self.pump, PUMPS),
            stages=within("stages", "", 1, MOST_STAGES),
            adjust=one_of("adjust", self.adjust, LEAST_SIZE),
            size=within("size", "", min(LEAST_SIZE.values()), 100),
            level=within("level", "m", LOWEST_LEVEL, BANK, 1),
            closing_time=within("closing_time", "s", 1, LONGEST_CLOSING),
        )

    @classmethod
    def from_text(cls, text: str) -> "Scheme":
        found: dict[str, object] = {}
        for name, pattern in _STATED.items():
            stated = set(re.findall(pattern, text.replace("−", "-"), re.IGNORECASE))
            if len(stated) != 1:
                raise InputError(
                    f"The design must state its {name.replace('bar', 'class').replace('_', ' ')} "
                    f'once. Write it in this form: "{cls()}".'
                )
            word = stated.pop()
            found[name] = word if word.isalpha() else float(word.replace(",", "."))
        return cls(**found)  # type: ignore[arg-type]

    def __repr__(self) -> str:
        return (
            f"{self.diameter:g} mm {self.material}, {self.bar:g} bar, pump {self.pump}, "
            f"{self.stages:g} stage{'s' * (self.stages > 1)}, {self.adjust} {self.size:g} %, "
            f"level {self.level:g} m, closing {self.closing_time:g} s"
        )
