"""marks.csv: the instructor's marks for explanations, and overrides. We never change a mark."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..homework import Words
from ..support.cells import number
from ..support.errors import InputError
from ..support.seeded import identity
from ..support.sheets import grids
from .master import Master
from .outbox import FORMAT, Outbox, csv_bytes
from .results import Adjustment, Result

NAME = "marks.csv"
# An id shares its cell with the answer's name, so that no spreadsheet turns 007 into 7.
_HEADINGS = ["item", "mark", "comment", "out_of", "explanation", "look"]
_NONE = "(There is none now.)"


@dataclass
class Row:
    cells: dict[str, str]  # by heading, with any columns of the instructor's own

    def __getitem__(self, heading: str) -> str:
        """Without the apostrophe that keeps a spreadsheet from taking it for a formula."""
        return re.sub(r"^'(?=[=+\-@])", "", self.cells.get(heading, ""))

    @property
    def item(self) -> tuple[str, str]:
        student_id, _, name = self["item"].rpartition("/")
        return identity(student_id), name.strip()

    @property
    def relative(self) -> bool:
        return self.item[1] == "total" and self["mark"].startswith(("+", "-", "−", "–"))

    @property
    def size(self) -> float:
        text = re.sub(r"^([+\-−]) ", r"\1", self["mark"].replace("–", "-"))
        return number(text.removesuffix("%").strip() if self.relative else text, {".", ","})


class Sheet:
    """The file, checked as it is read."""

    def __init__(self, outbox: Outbox, master: Master) -> None:
        self._outbox, self._master = outbox, master
        self._headings, self._rows = _read(outbox.folder / NAME)
        self._as_read = [dict(row.cells) for row in self._rows]
        self._seen = outbox.recall("seen") or {}
        self._check()
        if outbox.format < FORMAT:
            for row in self._rows:
                if row.relative and f"{row['item']}: {row['mark']}" in self._seen.get(
                    "overrides", ()
                ):
                    row.cells["mark"] = row["mark"].removeprefix("+")

    def apply(self, results: list[Result], papers: Mapping[str, str]) -> list[str]:
        """Put its marks into the results, bring it up to date, and give any remarks.

        `papers` holds a digest of each student's notebook, by their id.
        """
        by_id = {each: result for result in results for each in result.student.ids}
        by_id |= {identity(result.student.id): result for result in results}
        texts = self._explanations(results)
        remarks, listed = [], set()
        for row in sorted(self._rows, key=lambda row: row.relative):
            student_id, name = row.item
            result = by_id.get(student_id) or by_id.get(student_id.removeprefix("#"))
            if result:
                listed.add(item := f"{identity(result.student.id)} / {name}")
                self._compare(row, result, texts.get(item), papers)
            if row["mark"] and not (result and _enter(row, result)):
                remarks.append(
                    f"Your mark for {row['item']} was not used: no such notebook was marked."
                )
            elif row["mark"] and row["comment"] and re.search(r"[^\d\s.,]", row["out_of"]):
                remarks.append(
                    f"Your comment for {row['item']} runs into the next column, so the student "
                    f"sees only {row['comment']!r}. Put all of it between double quotes."
                )
        self._rows += [
            Row(
                {
                    "item": f"{result.student.id} / {name}",
                    "out_of": f"{kind.points:g}",
                    "explanation": text,
                }
            )
            for name, kind in self._master.sample.answers.items()
            for result in results
            if (item := f"{identity(result.student.id)} / {name}") not in listed
            and result.total is None
            and (text := texts.get(item))
        ]
        self._save()
        digests = {item: _digest(text) for item, text in texts.items()}
        known = self._seen.get("explanations", {}) | digests
        self._outbox.remember("seen", {"papers": dict(papers), "explanations": known})
        self._outbox.label()
        return remarks

    def _check(self) -> None:
        limits = {name: answer.points for name, answer in self._master.sample.answers.items()}
        limits["total"], marked = self._master.max_score, set()
        for row in (row for row in self._rows if row["mark"]):
            try:
                size, name = row.size, row.item[1]
                if name not in limits:
                    raise InputError(
                        f'an item is an id, " / ", and one of these: {", ".join(limits)}.'
                    )
                if row.relative:
                    most = 100 if row["mark"].endswith("%") else limits[name]
                    if abs(size) > most:
                        raise InputError(f"an adjustment must be from −{most:g} to +{most:g}.")
                    continue
                if not 0 <= size <= limits[name]:
                    raise InputError(f"the mark must be from 0 to {limits[name]:g}.")
                if row.item in marked:
                    raise InputError("it has two marks.")
            except InputError as reason:
                raise InputError(f"{NAME}, at {row['item']!r}: {reason}") from None
            marked.add(row.item)

    def _explanations(self, results: list[Result]) -> dict[str, str]:
        kinds = self._master.sample.answers
        return {
            f"{identity(result.student.id)} / {mark.name}": " ".join(mark.given.split())
            for result in results
            for mark in result.marks
            if isinstance(kinds[mark.name], Words)
        }

    def _compare(
        self, row: Row, result: Result, text: str | None, papers: Mapping[str, str]
    ) -> None:
        """Show the present explanation, and flag a mark that was given to earlier work.

        The flag stays until the instructor changes the mark, or clears the cell.
        """
        student_id, earlier = identity(result.student.id), ""
        if text is None:
            before = self._seen.get("overrides", {}).get(f"{row['item']}: {row['mark']}")
            before = self._seen.get("papers", {}).get(student_id) if before is None else before
            earlier = "submission." if before not in (None, papers[student_id]) else ""
        elif self._has_changed(f"{student_id} / {row.item[1]}", row["explanation"], text):
            earlier = f"explanation: {row['explanation']}"
            row.cells["explanation"] = text or _NONE
        flag = f"Your mark of {row.size:g} was for an earlier " if row["mark"] else ""
        if not (flag and row["look"].startswith(flag)):
            own = "" if row["look"].startswith("Your mark of") else row.cells.get("look", "")
            if now := flag + earlier if flag and earlier and not row.relative else own:
                row.cells["look"] = now
            elif row["look"]:
                row.cells["look"] = ""
        if flag and row["look"].startswith(flag):
            what = (
                "was set for an earlier submission"
                if text is None
                else "has changed since you marked it"
            )
            result.notes.append(f"{row['item']} {what}. Your mark still stands.")

    def _has_changed(self, item: str, shown: str, text: str) -> bool:
        """By our own record if there is one, since a spreadsheet may have damaged what is shown."""
        if known := self._seen.get("explanations", {}).get(item):
            return known != _digest(text)
        return bool(shown) and _gist(shown) != _gist(text)

    def _save(self) -> None:
        unchanged = [row.cells for row in self._rows] == self._as_read
        if not (unchanged and (self._outbox.folder / NAME).exists()):
            rows = [[row.cells.get(key, "") for key in self._headings] for row in self._rows]
            self._outbox.replace(NAME, csv_bytes([list(self._headings.values()), *rows]))


def _read(path: Path) -> tuple[dict[str, str], list[Row]]:
    """Each column's heading, under a key of its own; and the rows."""
    ours = {heading: heading for heading in _HEADINGS}
    if not path.exists():
        return ours, []
    for grid in grids(path):
        first, *rows = [[*map(str, row.cells)] for row in grid.rows] or [[]]
        if [cell.lower() for cell in first[:3]] == _HEADINGS[:3]:
            first += [""] * (max(map(len, [first, *rows])) - len(first))
            headings: dict[str, str] = {}
            for at, heading in enumerate(first):
                key = heading.lower() or "".join(_HEADINGS[at:5][:1])
                known = key in ours and key not in headings
                headings[key if known else str(at)] = heading or key * known
            listed = [Row(dict(zip(headings, row, strict=False))) for row in rows]
            return headings | {key: key for key in ours if key not in headings}, listed
    raise InputError(f"{path} must start with the columns item, mark and comment.")


def _enter(row: Row, result: Result) -> bool:
    """Whether there was something to which the row's mark could be given."""
    name, comment = row.item[1], row["comment"]
    if row.relative:
        result.adjustments.append(Adjustment(row.size, row["mark"].endswith("%"), comment))
    elif name == "total":
        result.total, result.comment = row.size, comment
    else:
        own = {"points": row.size, "outcome": "marked by your instructor", "message": comment}
        result.marks = [m._replace(**own, look="") if m.name == name else m for m in result.marks]  # type: ignore[arg-type]
    return bool(result.marks) or (name == "total" and result.total is not None)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _gist(text: str) -> str:
    return "".join(letter for letter in text if letter.isascii() and letter.isalnum())
