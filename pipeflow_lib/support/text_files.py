"""Reading a text file in whatever encoding it was saved, and writing one without loss."""

import codecs
import itertools
import os
import unicodedata
from pathlib import Path

from .errors import InputError
from .inputs import instance

LARGEST = 20_000_000  # bytes

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_bytes(path: str | Path, largest: int = LARGEST) -> bytes:
    instance("path", path, str | os.PathLike, "the name of a file")
    try:
        with Path(path).expanduser().open("rb") as file:
            content = file.read(largest + 1)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None
    if len(content) > largest:
        raise InputError(f"{path} is too large. The limit is {largest / 1e6:g} MB.")
    return content


def decode(content: bytes, name: object) -> str:
    """UTF-8, UTF-16 or Windows-1252, with each line ending as a plain newline.

    A file that is UTF-8 but for a stray byte or two is still read as UTF-8.
    """
    marked = (encoding for mark, encoding in _MARKS if content.startswith(mark))
    encoding = next(marked, "utf-8-sig")
    start = content[:2000]
    if encoding == "utf-8-sig" and start.count(0) > len(start) / 4:  # UTF-16 with no mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode("utf-8-sig", errors="replace")
        if 2 * text.count("\ufffd") >= sum(not letter.isascii() for letter in text):
            text = content.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    text = text.rstrip("\0\x1a")  # padding, and the end-of-file mark of old editors
    if "\0" in text:
        raise InputError(f"{name} is not a text file, or it is damaged.")
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def write_new(path: str | Path, content: bytes) -> None:
    """Write a file, but never over one that exists."""
    try:
        with Path(path).open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise InputError(f"{path} exists already. Delete it, or choose another name.") from None
    except FileNotFoundError:
        raise InputError(f"There is no folder {Path(path).parent}. Make it first.") from None


def make_private_folder(folder: Path) -> None:
    """If the folder is new, git is told to leave it out, since it may be inside a public fork."""
    if not folder.exists():
        folder.mkdir(parents=True)
        write_new(folder / ".gitignore", b"# Private. Delete this file to let git see them.\n*\n")


def unused(path: Path) -> Path:
    """The path, or if that is taken, one with a number added."""
    numbered = (path.with_stem(f"{path.stem}-{count}") for count in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not os.path.lexists(each))
