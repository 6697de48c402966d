"""The head of water that a manometer's reading stands for, when its liquid is not that water."""

import re
from typing import Any

import numpy as np

from ...support.errors import InputError
from ...support.inputs import Floats, positive, scalar
from ...support.typed import typed_amount
from .columns import Source
from .constants import Constant
from .layout import Layout

_MERCURY = 13_546.0  # kg/m³, at 20 °C


def density_of(given: Any) -> float | None:
    """From "mercury", "water", a specific gravity or a density. Water is 0, which needs nothing."""
    if given is None:
        return None
    if isinstance(given, str):
        named = {"mercury": _MERCURY, "hg": _MERCURY, "water": 0.0}
        if (name := given.strip().lower()) in named:
            return named[name]
        if not re.search(r"\d", name):
            raise InputError(
                f"manometer is {given[:20]!r}, but it must be mercury, water, a specific gravity "
                "such as 0.8, or a density such as 800 kg/m³."
            )
        given = typed_amount("manometer", re.sub(r"^[a-z .,=]*?(?=\.?\d)", "", name), "kg/m^3")
    density = scalar("manometer", given, "kg/m^3", check=positive)
    return 1000 * density if density < 30 else density


def multiplier(
    source: Source, layout: Layout, given: float | None, found: list[Constant], water: Floats
) -> tuple[Floats, str]:
    """What turns the reading into the loss, and words that say so. `water` is its density."""
    heading = source.columns[0].heading
    if source.quantity == "pressure_drop":
        if "Hg" in str(source.columns[0].unit):
            return 1.0, (
                " The height of mercury was taken as a true pressure. If it is the reading of a "
                "U-tube under water, head it 'manometer (mm Hg)'."
            )
        a_height = source.how == "taps" or re.search("(?i)head|manom", heading.name)
        return (water / 1000 if a_height and "H2O" in str(source.columns[0].unit) else 1.0), ""
    liquid = heading.liquid or _named_on(layout, heading.gauge)
    in_heading = re.search(r"(?i)\b(?:SG|s\.g\.)\s*=?\s*(\d*\.?\d+)", heading.text)
    stated = [each.value for each in found if each.quantity == "manometer"]
    if given is not None:
        density = given
    elif in_heading or (stated and (liquid or heading.gauge or source.how == "taps")):
        density = 1000 * float(in_heading[1]) if in_heading else stated[0]
        density = _MERCURY if heading.liquid == "mercury" else density
    elif liquid == "oil":
        raise InputError(
            f"{layout.where(layout.row, source.places[0])}: the oil's density is not given. Add a "
            "line such as 'SG of oil: 0.8', or give --manometer 0.8."
        )
    else:
        density = _MERCURY if liquid else 0.0
    if not density or abs(density - 1000) < 5:
        return 1.0, ""
    factor = abs(density / water - 1)
    name = "mercury" if density == _MERCURY else f"a liquid of {density:.0f} kg/m³"
    return factor, (
        f" It was taken as a U-tube of {name}, so each reading was multiplied by "
        f"{np.mean(factor):.3g} to give a head of water."
    )


def _named_on(layout: Layout, a_manometer: bool) -> str:
    """The liquid that a line such as "Manometer fluid: mercury" names, if no column has its own."""
    rows = [*layout.outside, *layout.top, *layout.body[-20:]]
    text = "\n".join(" ".join(map(str, row.cells)) for row in rows).lower()
    liquid, instrument = r"\b(mercury|hg|oil|water)\b", r"(?:manomet\w*|u.tube)"
    pattern = rf"{instrument}\W*(?:fluid|liquid)?\W*{liquid}|{liquid}\W+{instrument}"
    named = {(a or b).replace("hg", "mercury") for a, b in re.findall(pattern, text)}
    if a_manometer and not named and re.search(r"\bmercury\b(?!.{0,12}thermom)", text):
        named = {"mercury"}
    if len(named) != 1 or named == {"water"} or any(each.liquid for each in layout.headings):
        return ""
    return named.pop()
