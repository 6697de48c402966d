"""A unit, as it is written in a heading."""

import re
from functools import lru_cache
from typing import Any

from ...support.errors import InputError
from ...support.typed import typed_amount
from ...support.units import unit_registry

_SPELLINGS = {  # by their lower case, those that pint would not know or would mistake
    **dict.fromkeys(["c", "°c", "oc", "degc", "celsius", "degreesc", "degreescelsius"], "degC"),
    **dict.fromkeys(["f", "°f", "degf", "fahrenheit"], "degF"),
    **{name.lower(): name for name in ["K", "Pa", "hPa", "kPa", "N", "kN", "mmHg", "inHg", "cmHg"]},
    **{
        f"{size}{word}": f"{size}H2O"
        for size in ("cm", "in", "ft")
        for word in ("h2o", "water", "wc", "wg")
    },
    **dict.fromkeys(["mmh2o", "mmwater", "mmwc", "mmwg", "mmws"], "millimeter_H2O"),
    **dict.fromkeys(["mh2o", "mwater", "mwc"], "meter_H2O"),
    **{"lpm": "L/min", "lps": "L/s", "lph": "L/h", "lmin": "L/min", "lh": "L/h", "ls": "L/s"},
    **{"gpm": "gal/min", "gph": "gal/h", "cfs": "ft^3/s", "cmh": "m^3/h", "m3h": "m^3/h"},
    **{"nm-2": "Pa", "nm−2": "Pa", "m3s-1": "m^3/s", "m3s−1": "m^3/s", "m3s": "m^3/s"},
    **{"secs": "s", "mins": "min", "gm": "g", "gr": "g", "lbm": "lb", "kgs": "kg", "hrs": "h"},
    **dict.fromkeys(["kgcm2", "ksc"], "kgf/cm^2"),
    **{"lit": "L", "ltr": "L", "lts": "L", "psig": "psi", "barg": "bar", "kpag": "kPa"},
}
CLOCK = re.compile(r"(?i)(h\w*:)?m\w*:s\w*(?:[.,]\w+)?")  # a stopwatch's, as in "min:s"


@lru_cache(maxsize=1024)
def unit_of(text: str) -> Any:
    """The pint unit, or None."""
    if text.lower() == "mpa":  # here alone, the letter case matters
        return unit_registry().Unit(text) if text in ("MPa", "mPa") else None
    if CLOCK.fullmatch(text.replace(" ", "")):
        return unit_registry().Unit("s")
    words = re.sub(r"\s+of\s+", "", text.lower())
    words = re.sub(r"^kgf?\s*/\s*(?:cm\^?2|sq\.?\s*cm)$", "kgcm2", words)  # a gauge's
    if words in ("m l", "k pa"):
        words = words.replace(" ", "")
    pieces = words.replace("_", "/").replace(" per ", "/").split("/")
    spelled = "/".join(_SPELLINGS.get(each.replace(" ", "").rstrip("."), each) for each in pieces)
    if spelled.endswith("H2O"):
        return unit_registry().Unit(spelled)
    for expected in None, "m^3/s":
        try:
            amount = typed_amount("unit", f"1 {spelled}", expected)
        except InputError:
            continue
        return amount.units if getattr(amount, "magnitude", None) == 1 else None
    return None
