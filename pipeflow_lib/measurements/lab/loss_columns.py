"""The loss of each run: a difference, two taps, or whichever of several manometers was read."""

from typing import Any

import numpy as np

from ...physics import G, water
from ...support.errors import InputError
from .columns import Source, is_level
from .manometer import multiplier
from .readings import LOSSES
from .runs import Run
from .sheet import Sheet
from .values import Numbers


def choose_losses(sheet: Sheet) -> list[Source]:
    """The first is used, and the others where its cells are empty."""
    found = [each for name in LOSSES for each in sheet.ways.get(name, [])]
    sure = [each for each in found if not is_level(each)]
    if not sure and found and not sheet.faults(*LOSSES):
        sheet.notes.append(
            "H was taken as the head lost between the taps. It must not be the vessel's level."
        )
        sure = found
    if not sure:
        sheet.lacks(
            "loss. Head it 'pressure drop (Pa)', 'head (mm)', or 'h1 (mm)' and 'h2 (mm)'.", *LOSSES
        )
    sure.sort(key=lambda each: bool(each.fault) and each.columns[0].heading.role.isdigit())
    return sheet.sound(sure[:1]) and [each for each in sure if not each.fault]


def read_loss(
    sheet: Sheet, losses: list[Source], runs: list[Run], still: list[Run], liquid: float | None
) -> None:
    """`still` are the rows at no flow, and `liquid` a manometer's density, if it is given."""
    celsius = np.nan_to_num(sheet.values.get("celsius", 20.0), nan=20)
    density = np.broadcast_to(water(np.clip(celsius, 1, 99)).density, len(runs))
    first, words = losses[0], ""
    total, scatter, scale = np.full(len(runs), np.nan), np.zeros(len(runs)), np.ones(len(runs))
    for source in losses:
        empty = np.isnan(total)
        needed = source is first or (empty.any() and not sheet.numbers.problems)
        numbers = sheet.numbers if needed else Numbers(sheet.layout, sheet.numbers.marks)
        try:
            factor, more = multiplier(source, sheet.layout, liquid, sheet.constants, density)
        except InputError as reason:
            sheet.problems += [str(reason)] * needed
            factor, more = 1.0, ""
        values, spread = numbers.column(source, runs)
        values, more = _zeroed(sheet, source, values, still, more)
        if source.how == "taps" and not sheet.signed:
            values = _from_higher_to_lower(numbers, source, runs, values)
        if source.quantity == first.quantity:
            scale[empty] = (np.ones(len(runs)) * factor * source.readings**0.5)[empty]
        else:  # a head, where the first is a pressure drop
            factor = factor * density * G
        if (abs(values * factor - total) > 0.05 * abs(total)).any():
            sheet.notes.append(
                f"The loss in {source.letters} differs by more than 5 % from that in "
                f"{first.letters}, which was used. Check both."
            )
        if source is first:
            words = more
        elif needed and not np.isnan(values[empty]).all():
            sheet.explain(source, f"{more} It is used where the other loss is empty.")
        if needed:
            total[empty], scatter[empty] = (values * factor)[empty], (spread * factor)[empty]
    sheet.keep(first, runs, (total, scatter), words)
    sheet.scale[first.quantity] = scale


def _zeroed(
    sheet: Sheet, source: Source, values: np.ndarray, still: list[Run], words: str
) -> tuple[np.ndarray, str]:
    zeros = Numbers(sheet.layout, sheet.numbers.marks).column(source, still)[0]
    if not (zeros := zeros[~np.isnan(zeros)]).any():
        return values, words
    return values - zeros.mean(), f"{words} What it reads at no flow is taken off every reading."


def _from_higher_to_lower(numbers: Numbers, taps: Source, runs: list[Run], values: Any) -> Any:
    values = -values if np.nansum(np.sign(values)) < 0 else values
    for run, value in zip(runs, values, strict=True):
        if value < 0:
            reason = "the higher tap here is the lower one in other rows. Were the two exchanged?"
            numbers.fault(run.row, taps.places[0], reason)
    return values
