"""The folder of results. A file in it is always whole, and an edited one is never lost."""

import csv
import hashlib
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..support.errors import InputError
from ..support.sheets import as_text
from ..support.text_files import make_private_folder, unused

FORMAT = 2  # in 1, a total of "+2" in marks.csv meant 2, and not 2 more


class Outbox:
    def __init__(self, folder: Path, set_name: str) -> None:
        self.folder, self._own = folder, folder / ".pipeflow"
        self.kept: list[Path] = []  # edited files that were moved aside
        label = self._own / "about.json"
        self._about = {"format": FORMAT, "set": set_name}
        found: Any = json.loads(label.read_bytes()) if label.exists() else self._about
        if found["set"] != set_name:
            raise InputError(f"{folder} holds the marks for {found['set']}. Choose another --out.")
        if found["format"] > FORMAT:
            raise InputError(f"{folder} was written by a later Pipe Flow. Upgrade this one.")
        self.format: int = found["format"]
        make_private_folder(folder)
        for name in "runs", "written":
            (self._own / name).mkdir(parents=True, exist_ok=True)
        if not label.exists():
            self.label()

    def label(self) -> None:
        """Say that what is here is in the present format."""
        self.replace(".pipeflow/about.json", json.dumps(self._about).encode())

    def recall(self, name: str) -> Any:
        """One of our own records, if it is there."""
        try:
            return json.loads((self._own / f"{name}.json").read_bytes())
        except (OSError, ValueError):
            return None

    def remember(self, name: str, record: object) -> None:
        self.replace(f".pipeflow/{name}.json", json.dumps(record).encode())

    def write(self, name: str, content: bytes) -> None:
        """Write one of our reports. If the one there is not as we wrote it, keep that too."""
        path = self.folder / name
        self._receipt(content).touch()
        if path.is_file() and not self._receipt(path.read_bytes()).exists():
            self.kept.append(path.rename(unused(path.with_stem(f"{path.stem}-edited"))))
        self.replace(name, content)

    def replace(self, name: str, content: bytes) -> None:
        path, draft = self.folder / name, self._own / "draft"
        path.parent.mkdir(exist_ok=True)
        draft.write_bytes(content)
        try:
            draft.replace(path)
        except PermissionError:
            raise InputError(f"{path} cannot be written. Close it, and run this again.") from None

    def _receipt(self, content: bytes) -> Path:
        return self._own / "written" / hashlib.sha256(content).hexdigest()[:32]


def csv_bytes(rows: Iterable[Sequence[object]], quoted: bool = False) -> bytes:
    """UTF-8, marked as such for Excel if that matters. No cell can be taken for a formula."""
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL).writerows(
        [
            as_text(cell) if isinstance(cell, str) else "" if cell is None else f"{cell:g}"
            for cell in row
        ]
        for row in rows
    )
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")
