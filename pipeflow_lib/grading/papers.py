"""What can be told of a submitted file without running it."""

import hashlib
import json
import re
from typing import NamedTuple

from ..homework.blanks import is_blank
from ..support.errors import InputError
from ..support.seeded import identity
from .inbox import Inbox
from .master import Master
from .notebooks import read_cells

_ID = re.compile(r"""^\s*student_id\s*=\s*(?:(["'])(.*?)\1|(\d+))\s*(?:#.*)?$""", re.MULTILINE)
_SET = re.compile(r"""Homework\(\s*["']([^"']+)""")
_PROBLEM = re.compile(r"(\w+) = homework\.problem\(")


class Paper(NamedTuple):
    name: str
    fault: str = ""  # why it cannot be read
    typed_id: str | None = None  # as identity() gives it; "" if left blank
    right_set: bool = True
    digest: str = ""  # of its code
    # Each kind of cell that the student has written or changed, with the problem above it.
    own_cells: frozenset[tuple[str, str]] = frozenset()


def code_of(inbox: Inbox, name: str) -> list[str]:
    return [cell.source for cell in read_cells(inbox.read(name)) if cell.kind == "code"]


def read_paper(inbox: Inbox, name: str, master: Master, handed_out: set[str]) -> Paper:
    """`handed_out` holds the text of each cell of the handout."""
    try:
        cells = read_cells(inbox.read(name))
    except InputError as reason:
        return Paper(name, fault=str(reason))
    code = [cell.source for cell in cells if cell.kind == "code" and cell.source.strip()]
    text = "\n".join(code)
    typed = [identity(quoted or digits) for _, quoted, digits in _ID.findall(text)]
    filled = [each for each in typed if not is_blank(each)]
    sets = set(_SET.findall(text))
    answered = any(re.search(rf"\b{answer}\b", text) for answer in master.sample.answers)
    problem, own_cells = "", set()
    for cell in cells:
        problem = posed[1] if (posed := _PROBLEM.match(cell.source)) else problem
        if _ID.sub("", cell.source).strip() and cell.source.strip() not in handed_out:
            own_cells |= set() if posed else {("code" if cell.kind == "code" else "text", problem)}
    return Paper(
        name,
        typed_id=filled[-1] if filled else "" if typed else None,
        right_set=master.name in sets if sets else answered,
        digest=hashlib.sha256(json.dumps(code).encode()).hexdigest(),
        own_cells=frozenset(own_cells),
    )
