"""Blackboard: *Assignment File Download*, and the Grade Center's *Work Offline*."""

import re
from datetime import datetime

from .kinds import Choose, Column, Origin, Roster, Scores, Upload

# The assignment and the username, "attempt" in some language, the time, and the file's own name.
_FILE = re.compile(r"(([^/]+_[^/]+)_[^\W\d_]+_(\d{4}(?:-\d\d){5}))(?:_(.+)|\.txt)")
_KEPT = {"lastname": "Last Name", "firstname": "First Name", "username": "Username"}


def origin(path: str) -> Origin | None:
    """Both the assignment and the username may hold underscores, so they are left joined."""
    if not (found := _FILE.fullmatch(path)):
        return None
    start, username, time, name = found.groups("receipt.txt")
    try:
        sent = datetime.strptime(time, "%Y-%m-%d-%H-%M-%S")
    except ValueError:
        return None
    return Origin("Blackboard", start, name, username=username, sent=sent)


def upload(roster: Roster, scores: Scores, title: str, choose: Choose) -> Upload | None:
    """Blackboard knows a column by the number at its end, and a student by their username."""
    form = r"(.*?)(?: \[[^\[\]]*?: ([\d.,]+)[^\[\]]*\])? ?\|\d+"
    columns = [
        Column(at, heading, found[1], found[2] or "")
        for at, heading in enumerate(roster.headings)
        if (found := re.fullmatch(form, heading)) and "up to" not in heading  # a calculated total
    ]
    own = columns or {"lastaccess", "availability"} & set(roster.keys)
    if "username" not in roster.keys or not own:
        return None
    column = choose("Blackboard", columns)
    headings = [*_KEPT.values(), "Student ID", column.heading if column else title]
    rows = [[*map(s.row.get, _KEPT), s.row.get("studentid"), score] for s, score in scores]
    return Upload("blackboard.csv", [headings, *rows], quoted=True)
