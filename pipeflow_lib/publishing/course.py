"""Where the course's own files are: in a copy of the repository, or in the installed package."""

from pathlib import Path

from ..support.errors import InputError

_LIBRARY = Path(__file__).parents[1]


def checkout() -> Path | None:
    """The copy of the repository that the library lives in, or else the one we are standing in."""
    for folder in _LIBRARY.parent, Path.cwd(), *Path.cwd().parents:
        if (folder / _LIBRARY.name).is_dir() and (folder / "_toc.yml").is_file():
            return folder
    return None


def root() -> Path:
    folder = checkout() or _LIBRARY / "course"
    if not folder.is_dir():
        raise InputError("The chapters were not found. Install Pipe Flow again.")
    return folder


def chapters(folder: Path) -> list[Path]:
    return sorted(folder.glob("notebooks/[0-9][0-9]_*.ipynb"))


def for_students(folder: Path) -> list[Path]:
    """The chapters, the handouts, and the pages to which they link."""
    patterns = "exercises/hw*.ipynb", "book/*.md", "book/*.ipynb"
    return [*chapters(folder), *(path for each in patterns for path in sorted(folder.glob(each)))]


def chapter(name: str) -> Path:
    """From "05", "5", or the name of its file."""
    found = chapters(root())
    for path in found:
        if name.zfill(2) == path.stem[:2] or Path(name).stem == path.stem:
            return path
    raise InputError(f"There is no chapter {name!r}. They run from 00 to {found[-1].stem[:2]}.")
