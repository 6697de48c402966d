"""Brightspace: an assignment's download, and the grades' export and import."""

import contextlib
import re
from datetime import datetime

from .kinds import Choose, Column, Origin, Roster, Scores, Upload

# The student's number and the assignment's, the name, the time, and then a folder or a file.
_FILE = re.compile(r"(\d+-\d+ - ([^/]+?) ?- ([^/]*?\d{4}[^/]*?))(/| - )(.+)")
_IDS = {"orgdefinedid": "OrgDefinedId", "username": "Username"}


def origin(path: str) -> Origin | None:
    if not (found := _FILE.fullmatch(path)):
        return None
    start, label, time, joint, name = found.groups()
    back = f"{start}{joint}feedback.html"
    return Origin("Brightspace", start, name, label, sent=_time(time), returned_as=back)


def _time(text: str) -> datetime | None:
    """From "Oct 5, 2026 905 PM". In another language there is none."""
    for form in "%b %d, %Y %I:%M %p", "%d %B, %Y %I:%M %p", "%d %B %Y %H:%M":
        with contextlib.suppress(ValueError):
            return datetime.strptime(re.sub(r"[:_]?(\d\d(\s[AP]M)?)$", r":\1", text), form)
    return None


def complete(row: dict[str, str]) -> None:
    """Take off the # with which an export protects each id from a spreadsheet."""
    if _is_export(list(row)):
        row |= {key: row[key].removeprefix("#") for key in _IDS if key in row}


def upload(roster: Roster, scores: Scores, title: str, choose: Choose) -> Upload | None:
    if not _is_export(roster.keys):
        return None
    form = r"(.*) Points Grade(?: <.*?MaxPoints:([\d.,]+).*>)?"
    columns = [
        Column(at, heading, found[1], found[2] or "")
        for at, heading in enumerate(roster.headings)
        if (found := re.fullmatch(form, heading))
    ]
    column = choose("Brightspace", columns)
    ids = {name: roster.keys.index(key) for key, name in _IDS.items() if key in roster.keys}
    headings = [*ids, column.heading if column else f"{title} Points Grade"]
    rows = [[*(s.cells[at] for at in ids.values()), score, "#"] for s, score in scores]
    return Upload("brightspace.csv", [[*headings, "End-of-Line Indicator"], *rows])


def _is_export(keys: list[str]) -> bool:
    return "endoflineindicator" in keys or "orgdefinedid" in keys
