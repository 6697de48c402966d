"""Reduced readings: Re and f with their uncertainties, as a table or as CSV."""

import csv
import io
from dataclasses import dataclass
from html import escape
from typing import Any, ClassVar, NamedTuple

from ...support.inputs import one_of
from ...support.printing import Table, printable
from .readings import in_words


class Estimate(NamedTuple):
    """A result, and how well it is known."""

    value: float  #: The best estimate.
    uncertainty: float  #: One standard deviation.
    shares: dict[str, float]  #: The fraction of its variance that comes from each input.

    @property
    def interval(self) -> tuple[float, float]:
        """The least and the greatest value, at 95 % confidence."""
        return self.value - 1.96 * self.uncertainty, self.value + 1.96 * self.uncertainty


class Uncertain(NamedTuple):
    """One run's inputs, and what follows at once from them. Each number carries its errors."""

    row: int
    inputs: dict[str, Any]
    density: Any
    viscosity: Any  # kinematic
    flow: Any
    drop: Any

    def estimate(self, result: Any) -> Estimate:
        shares = dict.fromkeys(self.inputs, 0.0)
        for variable, part in result.error_components().items():
            shares[variable.tag] += (part / (result.std_dev or 1)) ** 2
        return Estimate(result.nominal_value, result.std_dev, shares)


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

    points: list[Any]  #: One for each run.
    notes: list[str]  #: On the readings as a whole.

    _RESULT: ClassVar[str] = "friction_factor"

    def table(self) -> Table:
        """V, Re and f of each run, with their uncertainties at 95 % confidence."""
        headings = ["row", "V (m/s)", "Re", "at 95 %", "f", "at 95 %", "f·Re", "mainly from"]
        rows = []
        for point in self.points:
            re, f = point.reynolds, point.friction_factor
            estimates = [re.value, spread(re), f.value, spread(f), f.value * re.value]
            rows.append([point.row, point.velocity, *estimates, largest_share(f)])
        return Table(headings, rows)

    def shares(self, of: str = "friction_factor") -> Table:
        """Each input's share, in per cent, of the variance of the result or of "reynolds"."""
        name = one_of("of", of, [self._RESULT, "reynolds"])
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
            estimates = {"reynolds": point.reynolds, self._RESULT: getattr(point, self._RESULT)}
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


def spread(estimate: Estimate) -> str:
    return f"±{196 * estimate.uncertainty / abs(estimate.value or 1):.1f} %"


def largest_share(estimate: Estimate) -> str:
    name, share = max(estimate.shares.items(), key=lambda item: item[1])
    return f"{in_words(name)}, {100 * share:.0f} %"
