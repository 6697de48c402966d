"""What a column's heading means: which quantity it holds, in what unit, and in what role."""

import itertools
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ...support.errors import InputError
from .readings import UNITS
from .unit_names import unit_of

_FLOW, _LOSS = ("flow_rate", "mass_flow_rate"), ("pressure_drop", "head")
_GAUGES = (  # these may read one tap, and not the difference between two
    "p pressure sensor gauge gage transducer head h height manometer "
    "piezometer piezometrichead limb"
)
_NAMES = [  # each with its spaces taken out, and the quantities that its unit chooses between
    ("mass weight m dm", ("mass",)),
    ("volume vol v dv qty quantity", ("volume",)),
    ("time times timing timings duration dt stopwatch timeofflow flowtime", ("time",)),
    ("t", ("time", "celsius")),
    ("temperature temp tw θ", ("celsius",)),
    ("flowrate flow q qv discharge volumeflow volumeflowrate rotameter flowmeter", _FLOW),
    ("meter watermeter", ("volume", *_FLOW)),
    ("massflow massflowrate mdot ṁ qm", _FLOW),
    (
        "pressuredrop pressuredifference pressureloss differentialpressure diffpressure "
        "pressurediff dpressure pdrop pdiff dp headloss headdifference headdiff headdrop dhead "
        "dh hf hl hloss hdiff lossofhead frictionloss heightdifference deflection difference",
        _LOSS,
    ),
    (_GAUGES, _LOSS),
    ("diameter dia bore d di id", ("diameter",)),
    ("length l distancebetweentaps distancebetweentappings tapspacing", ("length",)),
]
_QUANTITIES = {name: quantities for names, quantities in _NAMES for name in names.split()}
_ROLES = {
    word: role
    for role, words in {
        "1": "a i first up upstream u inlet in entry left high hi",
        "2": "b ii second down downstream outlet out exit right low lo",
        "3": "c iii third",
        "start": "start starting initial begin before empty tare",
        "end": "end ending final finish stop after full gross",
        "mean": "mean average avg av ave",
        "uncertainty": "uncertainty error err sd std",
    }.items()
    for word in words.split()
}
_FILLERS = (
    "water of the collected collection collect to measured measurement reading readings net "
    "elapsed taken fill filling for volumetric pipe tube test section tap tapping trial run no "
    "inside inner internal actual observed across level column at fluid liquid bucket "
    "mercury hg oil utube between taps"
)
_SHAPES = [
    r"(.*?)[\s,/]*[(\[{]([^()\[\]{}]*)[)\]}]()",  # mass (kg)
    r"(.*?)\s*[(\[]([^()\[\]]*)[)\]](.+)",  # time (s) 1
    r"(.*?)\s*(?:/|,|\sin\s)\s*(.*)()",  # Δp / mbar
    r"(.*)[\s_]+(\S+)()",  # mass_kg
    r"(.*?)[\s_]([^\s_]+[\s_](?:of )?[^\s_]+)()",  # flow_l_min
]
_SCALED = re.compile(r"10\s*(?:\^|[⁻⁰¹²³⁴-⁹]|[-−]\d)|[×x*]\s*10+\b|\b1?[eE][-−+]\d")
_AMOUNT = re.compile(r"(?i)(?<=time)(.*?(?:for|collect))\s+(\d[\d.]*\s*[a-z]+3?)\b")
_LIQUID = re.compile(r"(?i)(?:\s*of\s+|\s*)(mercury|hg|oil)\b.*")


class Heading(NamedTuple):
    text: str  # as the sheet has it
    name: str = ""  # without its unit
    unit: str = ""
    quantities: tuple[str, ...] = ()
    role: str = ""  # a number, "start", "end", "mean" or "uncertainty"
    gauge: bool = False
    exact: bool = True  # no part of the text had to be passed over
    unnamed: bool = False  # it has only the heading of the column on its left

    @property
    def is_named(self) -> bool:
        return bool(self.text) and not self.unnamed

    @property
    def amount(self) -> str:
        """That of "time for 10 L"."""
        return found[2] if (found := _AMOUNT.search(self.text)) else ""

    @property
    def liquid(self) -> str:
        """That of a manometer, if it is not the flowing water."""
        found = re.search(r"(?i)mercury|hg\b|\boil\b", self.text.replace("_", " "))
        return "" if not found else "oil" if found[0].lower() == "oil" else "mercury"

    @property
    def means_something_else(self) -> bool:
        """A symbol may stand for anything, so V in m/s or ΔT in °C is no mistake."""
        symbol = len(re.sub(r"[\W\d_]", "", self.name)) == 1 or _words(self.name) == ["dt"]
        return (
            symbol
            and not _SCALED.search(self.text)
            and bool(self.unit)
            and unit_of(self.unit) is not None
        )

    def meaning(self) -> tuple[str, Any]:
        """The quantity, and its pint unit. A manometer's reading is a height of its own liquid."""
        example = UNITS[self.quantities[0]].replace("degC", "°C").replace("^3", "³")
        if _SCALED.search(self.text):
            raise InputError(
                f"{self.text[:40]!r} has a power of ten, which may mean a product or a quotient. "
                "Give the plain values, in a unit such as L/s or kPa."
            )
        if not self.unit:
            raise InputError(
                f"{self.name!r} has no unit. Write it as in '{self.name} ({example})'."
            )
        of_pressure = re.search(r"(?i)pressure|(?<![a-ce-z])p(?![a-z])", self.name)
        height = unit_of(_LIQUID.sub("", self.unit)) if self.liquid else None
        unit = height if height and not (of_pressure and unit_of(self.unit)) else unit_of(self.unit)
        for quantity in self.quantities:
            if unit and unit.is_compatible_with(UNITS[quantity]):
                return quantity, unit
        raise InputError(
            f"{self.name!r} is in {self.unit[:20]!r}, but it needs a known unit, such as {example}."
        )


def heading(pieces: Sequence[str], inherited: Sequence[bool] = ()) -> Heading:
    """From the cells above a column, top first. Some may be inherited from a merged cell.

    Those that are not understood, such as a group's title or a formula, are passed over.
    """
    merged = [*inherited, *[False] * len(pieces)]
    parts = [(*_name_and_unit(piece), merged[at]) for at, piece in enumerate(pieces) if piece]
    text = " ".join(dict.fromkeys(filter(None, pieces)))
    unit = next((unit for _, unit, _ in reversed(parts) if unit), "")
    names = [(name, shared) for name, _, shared in parts if name]
    has_own = not all(shared for _, shared in names)
    for count in range(len(names), 0, -1):
        for chosen in reversed(list(itertools.combinations(names, count))):
            name = " ".join(dict.fromkeys(name for name, _ in chosen))
            if (found := _understood(name)) and not (has_own and all(s for _, s in chosen)):
                unnamed = all(shared for _, _, shared in parts)
                return Heading(text, name, unit, *found, count == len(names), unnamed)
    return Heading(text, text, unit)


@lru_cache(maxsize=4096)
def _name_and_unit(piece: str) -> tuple[str, str]:
    text = unicodedata.normalize("NFKC", piece.replace("º", "°")).strip(" #:*=")[:200]
    text = _AMOUNT.sub(r"\1", text)
    text = re.sub(r"±\s*[\d.,]+\s*", "", text)  # as in "mass (±0.1 g)"
    text = re.sub(r"(?i)[,;]?\s*\(?\b(?:SG|s\.g\.)\s*=?\s*[\d.]+\s*(?:\)(?=\s*[(\[]))?", "", text)
    bare = text.strip(" /")
    is_role = bare.lower() in _ROLES or bare.isdigit()
    if alone := re.fullmatch(r"[(\[{]([^()\[\]{}]*)[)\]}]", bare):
        return ("", alone[1].strip()) if not is_role or _is_unit(alone[1]) else (alone[1], "")
    if _understood(text) and not re.search(r"[(\[{/,_]|\s[a-zA-Z°]$", text):
        return text, ""
    shapes = [found for shape in _SHAPES if (found := re.fullmatch(shape, text))]
    splits = [(f"{found[1]} {found[3]}".strip(), found[2].strip()) for found in shapes]
    for name, unit in splits:
        if _is_unit(unit) and (_understood(name) or _understood(f"time {name}")):
            return name, unit
    if _understood(text):
        return text, ""
    if _is_unit(bare) and not (is_role and bare.lower() not in ("c", "in")):
        return "", bare
    return next(((n, u) for n, u in splits if _understood(n) and text[-1] in ")]}"), (text, ""))


def _is_unit(text: str) -> bool:
    """One of a kind that a reading may have. So "a", which pint takes for a year, is not."""
    unit = unit_of(text) or unit_of(_LIQUID.sub("", text))
    kinds = [*UNITS.values(), "m/s", "kg/m^3"]
    rare = text.lower() in ("a", "b", "d", "u", "at")
    return bool(unit) and not rare and any(map(unit.is_compatible_with, kinds))


def _words(name: str) -> list[str]:
    lower = re.sub(r"(?:δ|∆|delta)[\s_]*", "d", name.lower())
    lower = re.sub(r"\b([hp])_?[12]\s*[-−–~]\s*\1_?[12]\b", r"d\1", lower)
    lower = re.sub(r"\b([hp])([ab]|in|out)\b", r"\1 \2", lower)
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|h2o", "", lower))


@lru_cache(maxsize=4096)
def _understood(name: str) -> tuple[tuple[str, ...], str, bool] | None:
    """Its quantities, its role and whether it is a gauge, if every word of it is known."""
    words, role, known = _words(name), "uncertainty" * name.startswith("δ"), []
    while words:
        lengths = range(min(len(words), 3), 0, -1)
        if count := next((n for n in lengths if "".join(words[:n]) in _QUANTITIES), 0):
            known.append("".join(words[:count]))
        elif words[0].isdigit() or words[0] in _ROLES:
            role = role if role in ("uncertainty", "mean") else _ROLES.get(words[0], words[0])
        elif words[0] not in _FILLERS.split():
            return None
        words = words[count or 1 :]
    if not known:
        return None
    shared = tuple(q for q in _QUANTITIES[known[0]] if all(q in _QUANTITIES[k] for k in known))
    return (shared, role, known[-1] in _GAUGES.split()) if shared else None
