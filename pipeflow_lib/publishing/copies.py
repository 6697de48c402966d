"""A student's working copy of the course. Nothing that they have changed is ever overwritten."""

import hashlib
import json
import os
from collections.abc import Iterator
from pathlib import Path

from ..support.text_files import unused, write_new
from . import course

RECORD = ".pipeflow-copies.json"  # for each file, the SHA-256 of every version that was delivered


def usual_folder() -> Path:
    return Path() if Path(RECORD).exists() else Path("pipe-flow")


def bring_up_to_date(folder: Path, source: Path) -> list[str]:
    """Copy what is missing, and renew what is untouched. Gives the lines to tell the student."""
    record, lines = _read_record(folder), []
    outcomes = list(_deliver(folder, source, record))
    for verb in "Copied", "Updated":
        if count := outcomes.count(verb):
            lines.append(f"{verb} {count} file{'s' if count > 1 else ''} in {folder}.")
    return lines + [line for line in outcomes if line not in ("Copied", "Updated")]


def _deliver(folder: Path, source: Path, record: dict[str, list[str]]) -> Iterator[str]:
    for original in course.for_students(source):
        name, content = original.relative_to(source).as_posix(), original.read_bytes()
        copy, delivered = folder / name, record.setdefault(name, [])
        copy.parent.mkdir(parents=True, exist_ok=True)
        ours = _digest(content)
        theirs = _digest(copy.read_bytes()) if copy.is_file() and not copy.is_symlink() else None
        if not os.path.lexists(copy):
            _replace(copy, content)
            yield "Copied"
        elif theirs in delivered and theirs != ours:
            _replace(copy, content)
            yield "Updated"
        elif ours not in (theirs, *delivered):
            write_new(beside := unused(copy.with_stem(f"{copy.stem}-new")), content)
            yield f"You have changed {name}, so the newer version is beside it, as {beside.name}."
        if ours not in delivered:
            delivered.append(ours)
            _replace(folder / RECORD, json.dumps({"format": 1, "delivered": record}).encode())


def _read_record(folder: Path) -> dict[str, list[str]]:
    """Without one, any file that differs counts as the student's own."""
    try:
        return dict(json.loads((folder / RECORD).read_bytes())["delivered"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _replace(path: Path, content: bytes) -> None:
    """All at once, so that an interruption cannot leave half a file."""
    draft = path.with_name(".pipeflow-draft")
    draft.write_bytes(content)
    draft.replace(path)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
