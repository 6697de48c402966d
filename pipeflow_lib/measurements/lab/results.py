"""Reduced readings: Re and f with their uncertainties, as a table or as CSV."""

import csv
import io
from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

from ...support.inputs import one_of
from ...support.printing import Table, printable


class Estimate(NamedTuple):
    """A result, and how well it is known."""

    value: float  #: The best estimate.
    uncertainty: float  #: One standard deviation.
    shares: dict[str, float]  #: The fraction of its variance that comes from each input.

    @property
    def interval(self) -> tuple[float, float]:
        """The least and the greatest value, at 95 % confidence."""
        return self.value - 1.96 * self.uncertainty, self.value + 1.96 * self.uncertainty


class Point(NamedTuple):
    """One run, reduced."""

    row: int  #: Its number, as in the readings.
    velocity: float  #: The mean, in m/s.
    reynolds: Estimate  #: Re.
    friction_factor: Estimate  #: Darcy's f.
    flags: list[str]  #: A sentence on each thing that deserves a second look.


@dataclass(frozen=True, repr=False)
class Reduction:
    """What `reduce` gives. A notebook shows it as a table, followed by its remarks."""

    points: list[Point]  #: One for each run.
    notes: list[str]  #: On the readings as a whole.

    def table(self) -> Table:
        """V, Re and f of each run, with their uncertainties at 95 % confidence."""

        def spread(estimate: Estimate) -> str:
            return f"±{196 * estimate.uncertainty / estimate.value:.1f} %"

        headings = ["row", "V (m/s)", "Re", "at 95 %", "f", "at 95 %", "f·Re", "mainly from"]
        rows = []
        for point in self.points:
            re, f = point.reynolds, point.friction_factor
            estimates = [re.value, spread(re), f.value, spread(f), f.value * re.value]
            rows.append([point.row, point.velocity, *estimates, _largest_share(point)])
        return Table(headings, rows)

    def shares(self, of: str = "friction_factor") -> Table:
        """Each input's share, in per cent, of the variance of f or of "reynolds"."""
        name = one_of("of", of, ["friction_factor", "reynolds"])
        shares = [getattr(point, name).shares for point in self.points]
        rows = [
            [p.row, *(f"{100 * x:.0f}" for x in each.values())]
            for p, each in zip(self.points, shares, strict=True)
        ]
        return Table(["row", *(in_words(name) for name in (shares[0] if shares else ()))], rows)

    def remarks(self) -> list[str]:
        """Each flag with the rows that raised it, and then the notes."""
        rows: dict[str, list[str]] = {}
        for point in self.points:
            for flag in point.flags:
                rows.setdefault(flag, []).append(str(point.row))
        flagged = [
            f"{'Rows' if len(numbers) > 1 else 'Row'} {', '.join(numbers)}: {flag}"
            for flag, numbers in rows.items()
        ]
        return flagged + self.notes

    def csv(self) -> str:
        """The results as the text of a CSV file, in SI units, with standard uncertainties."""
        text, records = io.StringIO(), []
        for point in self.points:
            record: dict[str, Any] = {"row": point.row, "velocity": point.velocity}
            estimates = {"reynolds": point.reynolds, "friction_factor": point.friction_factor}
            for name, estimate in estimates.items():
                record |= {name: estimate.value, f"{name}_uncertainty": estimate.uncertainty}
            for name, estimate in estimates.items():
                record |= {f"{name}_share_{key}": share for key, share in estimate.shares.items()}
            tidy = {key: f"{value:.7g}" for key, value in record.items()}
            records.append(tidy | {"flags": " ".join(point.flags)})
        writer = csv.DictWriter(text, list(records[0] if records else ()), lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)
        return text.getvalue()

    def __repr__(self) -> str:
        return printable("\n".join([repr(self.table()), "", *self.remarks()]).strip())

    def _repr_html_(self) -> str:
        remarks = "".join(f"<li>{escape(remark)}</li>" for remark in self.remarks())
        bullets = f'<ul class="tex2jax_ignore mathjax_ignore">{remarks}</ul>'
        return self.table()._repr_html_() + bullets


def in_words(name: str) -> str:
    """What an input is called in tables and messages."""
    return "temperature" if name == "celsius" else name.replace("_", " ")


def _largest_share(point: Point) -> str:
    name, share = max(point.friction_factor.shares.items(), key=lambda item: item[1])
    return f"{in_words(name)}, {100 * share:.0f} %"
