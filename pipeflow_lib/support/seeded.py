"""Chance that is the same for a student on every machine, in every version of everything.

Students' numbers and their marks rest on this. It must never change.
"""

import hashlib
import unicodedata

from .errors import InputError


def identity(student_id: object) -> str:
    """An id, without regard to letter case or to the spaces round it."""
    if not isinstance(student_id, str):
        raise InputError(
            f"student_id is {student_id!r}, but it must be text. Put it in quotation marks, so "
            "that any zeros at its start are kept."
        )
    return unicodedata.normalize("NFC", student_id).strip().lower()


def draw(count: int, *words: str) -> int:
    """A whole number from 0 to count − 1, which follows from the words."""
    return int.from_bytes(hashlib.sha256("\n".join(words).encode()).digest(), "big") % count
