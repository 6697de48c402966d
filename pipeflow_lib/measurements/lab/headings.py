"""What a column's heading means: which quantity it holds, and in what unit."""

import re
import unicodedata
from typing import Any, NamedTuple

from ...support.errors import InputError
from ...support.typed import typed_amount
from ...support.units import unit_registry

UNITS = {
    "mass": "kg",
    "volume": "m^3",
    "time": "s",
    "flow_rate": "m^3/s",
    "mass_flow_rate": "kg/s",
    "pressure_drop": "Pa",
    "head": "m",
    "celsius": "degC",
}
_FLOW, _DROP = ["flow_rate", "mass_flow_rate"], ["pressure_drop", "head"]
_NAMES = [  # each with its spaces taken out, and the quantities that its unit chooses between
    ("mass weight netmass netweight m dm", ["mass"]),
    ("volume vol v dv", ["volume"]),
    ("time duration elapsedtime timetaken collectiontime filltime timetocollect dt", ["time"]),
    ("t", ["time", "celsius"]),
    ("temperature temp tw θ", ["celsius"]),
    (
        "flowrate flow q qv discharge volumeflow volumeflowrate volumetricflow volumetricflowrate",
        _FLOW,
    ),
    ("massflow massflowrate mdot ṁ qm", _FLOW),
    (
        "pressuredrop pressuredifference pressureloss differentialpressure "
        "diffpressure dpressure pdrop pdiff dp pressure sensor",
        _DROP,
    ),
    (
        "head headloss headdifference dhead manometer manometerhead manometerreading h dh hf hl",
        _DROP,
    ),
]
_QUANTITIES = {name: quantities for names, quantities in _NAMES for name in names.split()}
_SPELLINGS = {  # by their lower case, those that pint would not know or would mistake
    **dict.fromkeys(["c", "°c", "oc", "degc", "celsius", "degreesc", "degreescelsius"], "degC"),
    **dict.fromkeys(["f", "°f", "degf", "fahrenheit"], "degF"),
    **{name.lower(): name for name in ["K", "Pa", "hPa", "kPa", "N", "kN", "mmHg", "inHg"]},
    **{
        f"{size}{word}": f"{size}H2O"
        for size in ("cm", "in", "ft")
        for word in ("h2o", "water", "wc", "wg")
    },
    **dict.fromkeys(["mmh2o", "mmwater", "mmwc", "mmwg"], "millimeter_H2O"),
    **{"mh2o": "meter_H2O", "lpm": "L/min", "lps": "L/s", "gpm": "gal/min", "cfs": "ft^3/s"},
    **{"nm-2": "Pa", "nm−2": "Pa", "m3s-1": "m^3/s", "m3s−1": "m^3/s"},
    **{"secs": "s", "mins": "min", "gm": "g", "gr": "g", "lbm": "lb", "kgs": "kg"},
}
_SHAPES = [
    r"(.*?)[\s,/]*[(\[{]([^()\[\]{}]*)[)\]}]",  # mass (kg)
    r"(.*?)\s*(?:/|,|\sin\s)\s*(.*)",  # Δp / mbar
    r"(.*)[\s_]+(\S+)",  # mass_kg
    r"(.*?)_([^_]+_[^_]+)",  # flow_l_min
]


class Heading(NamedTuple):
    name: str
    unit: str

    @property
    def known(self) -> bool:
        return bool(self._quantities)

    @property
    def means_something_else(self) -> bool:
        """A symbol may stand for anything, so V in m/s or ΔT in °C is no mistake."""
        symbol = len(_key(self.name)) == 1 or _key(self.name) == "dt"
        unit = _unit(self.unit) if symbol and self.unit else None
        return unit is not None and "Hg" not in str(unit)

    def may_hold(self, *quantities: str) -> bool:
        return not set(quantities).isdisjoint(self._quantities)

    @property
    def _quantities(self) -> list[str]:
        return _QUANTITIES.get(_key(self.name), [])

    def meaning(self) -> tuple[str, Any]:
        """The quantity, and its pint unit."""
        example = UNITS[self._quantities[0]].replace("degC", "°C").replace("^3", "³")
        if not self.unit:
            raise InputError(
                f"{self.name!r} has no unit. Write it as in '{self.name} ({example})'."
            )
        unit = _unit(self.unit)
        if unit and "Hg" in str(unit) and not re.search("p", _key(self.name)):
            raise InputError(
                f"{self.name!r} is in mercury. Under water, such a reading is (ρₘ − ρ)gh: convert "
                "it, and head the column 'pressure drop (Pa)'."
            )
        for quantity in self._quantities:
            if unit and unit.is_compatible_with(UNITS[quantity]):
                return quantity, unit
        raise InputError(
            f"{self.name!r} is in {self.unit[:20]!r}, but it needs a known unit, such as {example}."
        )


def heading(text: object, unit_below: object = "") -> Heading:
    text = unicodedata.normalize("NFKC", str(text).replace("º", "°")).strip(" #:*")[:200]
    text = re.sub(r"±\s*[\d.,]+\s*", "", text)  # as in "mass (±0.1 g)"
    below = unicodedata.normalize("NFKC", str(unit_below).replace("º", "°"))
    below = re.sub(r"^\w+\s*[(\[]", "", below).strip(" ()[]{}/")  # after a symbol, if any
    for shape in _SHAPES:
        if (match := re.fullmatch(shape, text)) and _key(text) not in _QUANTITIES:
            whole, unit = match[1], match[2].strip()
            if Heading(whole, unit).known:
                return Heading(whole, unit)
            name = re.sub(r"[\s,]+\S+$|\s*\(.*\)$", "", whole)  # as in "mass, m (kg)"
            if Heading(name, unit).known and _same(name, whole):
                return Heading(name, unit)
    return Heading(text, below)


def _same(name: str, longer: str) -> bool:
    """Whether what follows a name is only its symbol."""
    return bool(set(_QUANTITIES[_key(name)]) & set(_QUANTITIES.get(_key(longer[len(name) :]), [])))


def _key(name: str) -> str:
    lower = re.sub("δ|∆|delta", "d", name.lower().replace("_", " "))
    return re.sub(r"\b(water|of|the|collected|measured)\b|\W", "", lower)


def _unit(text: str) -> Any:
    if text.lower() == "mpa":  # here alone, the letter case matters
        return unit_registry().Unit(text) if text in ("MPa", "mPa") else None
    words = re.sub(r"\s+of\s+", "", text.lower())
    pieces = words.replace("_", "/").replace(" per ", "/").split("/")
    spelled = "/".join(_SPELLINGS.get(each.replace(" ", "").rstrip("."), each) for each in pieces)
    if spelled.endswith("H2O"):
        return unit_registry().Unit(spelled)
    try:
        return getattr(typed_amount("unit", f"1 {spelled}"), "units", None)
    except InputError:
        return None
