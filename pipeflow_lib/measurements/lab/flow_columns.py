"""The flow of each run: an amount and a time, or a flow rate."""

import numpy as np

from .columns import Source
from .readings import FLOWS
from .runs import Run
from .sheet import Sheet


def choose_flow(sheet: Sheet) -> list[Source]:
    """Raw readings come before those worked out from them. One of a pair may be a constant."""
    for constants_too in False, True:
        for names in FLOWS:
            missing = [name for name in names if not sheet.ways.get(name)]
            if not missing or (
                constants_too and names[1:] and sheet.stated(missing[0]) and not missing[1:]
            ):
                for name in missing:
                    sheet.keep_constant(name)
                return sheet.sound([sheet.ways[name][0] for name in names if name not in missing])
    wanted = "flow. Head it 'mass (g)' or 'volume (mL)', with 'time (s)'; or 'flow rate (L/s)'."
    sheet.lacks(wanted, *(name for names in FLOWS for name in names))
    return []


def read_flow(sheet: Sheet, flow: list[Source], runs: list[Run]) -> None:
    readings = [[sheet.numbers.of(source, run) for run in runs] for source in flow]
    if len(flow) == 2:
        _scale_to_one_amount(*readings)
    for source, found in zip(flow, readings, strict=True):
        once = len(flow) == 2 and len(runs) > 2 and found[0] and not any(found[1:])
        if (
            source.quantity in ("mass", "volume")
            and source.how == "repeats"
            and {*map(len, found)} == {2}
        ):
            sheet.problems.append(
                f"{sheet.layout.where(sheet.layout.row, source.places[0])}: {source.letters} may "
                "be a start and an end, or two repeats. Put 'start' and 'end' in their headings, "
                "or give each its own time."
            )
            continue
        values, scatter = sheet.numbers.means(
            source, runs, found[:1] * len(runs) if once else found
        )
        if source.how == "ends" and (values < 0).all():  # as from a tank that empties
            values = -values
        sheet.keep(
            source, runs, (values, scatter), " It is given once, for every row." * bool(once)
        )


def _scale_to_one_amount(amounts: list[list[float]], times: list[list[float]]) -> None:
    """Where each timing has an amount of its own, find how long the mean amount would take."""
    for at, (each, taken) in enumerate(zip(amounts, times, strict=True)):
        if len(each) == len(taken) > 1 and all(each):
            amounts[at] = [mean := float(np.mean(each))]
            times[at] = [time * mean / amount for amount, time in zip(each, taken, strict=True)]
