"""The files in a folder or a zip. Nothing is unpacked to disk, so no name can lead anywhere."""

import contextlib
import io
import os
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..support.errors import InputError
from ..support.text_files import read_bytes
from .notebooks import LARGEST

LARGEST_ZIP = 1_000_000_000  # bytes, packed or unpacked
_DEEPEST = 2  # zips within the submissions, one inside the other
_MOST_FILES = 1000  # in one of those


class _Packed(NamedTuple):
    entry: zipfile.ZipInfo
    within: str | None = None  # the name of the inner zip that holds it


class Inbox(contextlib.AbstractContextManager):
    """`names` are paths within it, with forward slashes. It only ever reads.

    A zip in it that holds a notebook is listed as if it were a folder.
    """

    def __init__(self, path: Path, ignore: list[Path]) -> None:
        self._zip: zipfile.ZipFile | None = None
        self._inner: tuple[str, zipfile.ZipFile] | None = None  # the latest to be opened
        self._members: dict[str, _Packed | Path] = {}
        members = self._in_folder(path, ignore) if path.is_dir() else self._in_zip(path)
        self.names = sorted(self._list(members, depth=0))

    def __exit__(self, *_: object) -> None:
        if self._zip:
            self._zip.close()

    def read(self, name: str) -> bytes:
        member = self._members[name]
        if isinstance(member, Path):
            if member.is_symlink() or not member.is_file():
                raise InputError("It is a link, and not a file.")
            if member.stat().st_size <= LARGEST:
                return read_bytes(member, LARGEST)
        elif member.entry.file_size <= LARGEST:
            try:
                with self._archive(member.within).open(member.entry) as file:
                    return file.read(LARGEST)
            except Exception:  # damaged, locked, or packed in an unknown way
                raise InputError("It cannot be unpacked.") from None
        raise InputError(f"It is larger than {LARGEST / 1e6:g} MB.")

    def _list(self, members: Iterable[tuple[str, _Packed | Path]], depth: int) -> Iterator[str]:
        for written, member in members:
            parts = unicodedata.normalize("NFC", written).replace("\\", "/").split("/")
            if any(p == "__MACOSX" or (p.startswith(".") and p.strip(".")) for p in parts):
                continue
            name = "/".join(parts).encode(errors="replace").decode()
            while name in self._members:  # a zip may hold one name twice
                name = f"again/{name}"
            self._members[name] = member
            inside = self._in_inner_zip(name) if depth < _DEEPEST else []
            yield from self._list(inside, depth + 1) if inside else [name]

    def _archive(self, name: str | None) -> zipfile.ZipFile:
        if name is None:
            assert self._zip
            return self._zip
        if not self._inner or self._inner[0] != name:
            self._inner = name, zipfile.ZipFile(io.BytesIO(self.read(name)))
        return self._inner[1]

    def _in_inner_zip(self, name: str) -> list[tuple[str, _Packed]]:
        """Nothing, unless it is a sound zip of a modest size with a notebook or a zip in it."""
        try:
            entries = self._archive(name).infolist() if name.lower().endswith(".zip") else []
        except Exception:
            return []
        modest = len(entries) <= _MOST_FILES and sum(e.file_size for e in entries) <= 5 * LARGEST
        wanted = any(".ipynb" in e.filename or e.filename.endswith(".zip") for e in entries)
        listed = _files(entries) if modest and wanted else ()
        return [(f"{name}/{inner}", _Packed(entry, name)) for inner, entry in listed]

    @staticmethod
    def _in_folder(root: Path, ignore: list[Path]) -> Iterator[tuple[str, Path]]:
        skipped = {path.resolve() for path in ignore}
        for folder, folders, files in os.walk(root):
            folders[:] = [name for name in folders if Path(folder, name).resolve() not in skipped]
            for path in (Path(folder, name) for name in files):
                if path.resolve() not in skipped:
                    yield path.relative_to(root).as_posix(), path

    def _in_zip(self, path: Path) -> Iterator[tuple[str, _Packed]]:
        too_large = InputError(
            f"{path} is too large. The limit is {LARGEST_ZIP / 1e9:g} GB, unpacked."
        )
        try:
            if path.stat().st_size > LARGEST_ZIP:
                raise too_large
            self._zip = zipfile.ZipFile(path)
        except (OSError, zipfile.BadZipFile):
            raise InputError(f"{path} is neither a folder nor a whole zip file.") from None
        if sum(member.file_size for member in self._zip.infolist()) > LARGEST_ZIP:
            self._zip.close()
            raise too_large
        return ((name, _Packed(entry)) for name, entry in _files(self._zip.infolist()))


def _files(entries: list[zipfile.ZipInfo]) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    for entry in entries:
        name = entry.filename
        if not entry.flag_bits & 0x800:  # some programs write UTF-8 without saying so
            with contextlib.suppress(UnicodeError):
                name = name.encode("cp437").decode()
        if not entry.is_dir():
            yield name, entry
