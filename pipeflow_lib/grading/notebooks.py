"""The cells of a notebook. Its own metadata and its stored outputs are never looked at."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..support.errors import InputError
from ..support.text_files import decode

LARGEST = 20_000_000  # bytes


class Cell(NamedTuple):
    kind: str
    source: str
    tags: tuple[str, ...] = ()
    attachments: Mapping[str, Any] = {}  # pasted pictures, by name
    number: int = 0  # from 1

    def __str__(self) -> str:
        """Enough to find it by."""
        words = " ".join(self.source.split())
        return f"cell {self.number}, {words[:50] + '…' * (len(words) > 50)!r}"


def read_cells(content: bytes) -> list[Cell]:
    try:
        cells = []
        for number, cell in enumerate(json.loads(decode(content, "It"))["cells"], 1):
            source = "".join(cell.get("source") or "").encode(errors="replace").decode()
            metadata = cell.get("metadata") or {}
            tags = [str(tag).lower() for tag in metadata.get("tags") or ()]
            tags += ["solution"] * ((metadata.get("nbgrader") or {}).get("solution") is True)
            pasted = dict(cell.get("attachments") or {})
            cells.append(Cell(cell["cell_type"], source, tuple(tags), pasted, number))
        return cells
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError("It is not a whole Jupyter notebook.") from None
