"""Choosing the column for each quantity. Where a wrong choice is likely, it is refused or noted."""

import re
from typing import Any, NamedTuple

from ...support.errors import InputError
from ...support.sheets import column_letter
from .layout import Layout
from .readings import needed

_LOSSES = "pressure_drop", "head"


class Column(NamedTuple):
    place: int
    unit: Any


def choose(layout: Layout, celsius: float | None) -> tuple[dict[str, Column], list[str]]:
    """The column of each quantity that is needed, and notes for the student."""
    found, faults = _understood(layout)
    if celsius is not None and "celsius" in found:
        raise InputError("it has a column of temperatures, so do not give one as well.")
    notes = _set_aside_the_level(layout, found, faults)
    try:
        wanted = needed([*found] if celsius is None else [*found, "celsius"])
    except InputError as reason:
        raise InputError(faults[0][1] if faults else _lacking(layout, str(reason))) from None
    used = {}
    for quantity in wanted:
        if quantity not in found:  # the temperature, which was given apart
            continue
        # A small delta is the uncertainty of the column that has none.
        plain = [each for each in found[quantity] if _name(layout, each)[0] != "δ"]
        used[quantity], *others = plain or found[quantity]
        if others:
            raise InputError(
                f"{layout.where(layout.row, others[0].place)}: this and column "
                f"{column_letter(used[quantity].place)} hold the same quantity. Rename one of them."
            )
    if "Hg" in str(used.get("pressure_drop", "")):
        notes.append(
            "The height of mercury was taken as a true pressure. If it is the reading of a U-tube "
            "under water, multiply it by 0.926."
        )
    places = [each.place for each in used.values()]
    spare = [repr(h.name) for at, h in enumerate(layout.headings) if h.known and at not in places]
    if spare:
        notes.append(f"These columns were not needed, and are ignored: {', '.join(spare)}.")
    return used, notes


def _understood(layout: Layout) -> tuple[dict[str, list[Column]], list[tuple[int, str]]]:
    """The columns by quantity, and what is wrong with any other whose name is known."""
    found: dict[str, list[Column]] = {}
    faults = []
    for place, heading in enumerate(layout.headings):
        try:
            if heading.known:
                quantity, unit = heading.meaning()
                found.setdefault(quantity, []).append(Column(place, unit))
        except InputError as reason:
            if not heading.means_something_else:
                faults.append((place, f"{layout.where(layout.row, place)}: {reason}"))
    return found, faults


def _set_aside_the_level(
    layout: Layout, found: dict[str, list[Column]], faults: list[tuple[int, str]]
) -> list[str]:
    """A capital H is the vessel's level, unless nothing else could be the loss."""
    heads = found.get("head", [])
    others = [each for each in heads if _name(layout, each) != "H"]
    if len(others) == len(heads):
        return []
    broken = any(layout.headings[place].may_hold(*_LOSSES) for place, _ in faults)
    if others or broken or "pressure_drop" in found or _has_two_taps(layout):
        found["head"] = others
        if not others:
            del found["head"]
        return []
    return ["H was taken as the head lost between the taps. It must not be the vessel's level."]


def _lacking(layout: Layout, reason: str) -> str:
    if "temperature" in reason:
        reason += " Add a column, or give --temperature."
    elif "loss" in reason and _has_two_taps(layout):
        reason += " Add a column with the difference between the two taps."
    seen = ", ".join(repr(each.name[:30]) for each in layout.headings[:20] if each.name)
    source = f"row {layout.row}" if layout.row else "columns"
    return f"{source} has {seen}. {reason}"


def _has_two_taps(layout: Layout) -> bool:
    return any(re.match(r"(?i)[hp][ _]?2(?!\d)", each.name) for each in layout.headings)


def _name(layout: Layout, column: Column) -> str:
    return layout.headings[column.place].name.strip()
