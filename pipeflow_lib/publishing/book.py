"""Building the site: the book from the notebooks' stored outputs, its slides, and JupyterLite."""

import hashlib
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .. import catalogue
from ..support.errors import InputError
from . import assets, course, frames, lite, problems, slides, wheels
from .deck import slides_of
from .running import run_tool

PYODIDE = "https://cdn.jsdelivr.net/pyodide/v314.0.3/full/pyodide.mjs"


def build(root: Path, pyodide: Path | None = None) -> Path:
    """Build `_build/html` afresh. With a folder of Pyodide, the site makes no outside request."""
    site = root / "_build" / "html"
    if pyodide and not all((pyodide / n).is_file() for n in ("pyodide.mjs", "pyodide-lock.json")):
        raise InputError(f"{pyodide} is not a copy of Pyodide, with pyodide.mjs and its lock file.")
    if pyodide and pyodide.resolve().is_relative_to(site.resolve()):
        raise InputError(f"{pyodide} is inside the site, which is rebuilt. Move it out first.")
    for ours in "live", "lite", "slides", "pyodide":
        shutil.rmtree(site / ours, ignore_errors=True)
    downloads = {
        site / file: catalogue.figure(f"{name}.{figure}")
        for name, declared in catalogue.every_chapter().items()
        for file, figure in getattr(declared, "DOWNLOADS", {}).items()
    }
    for path in downloads:
        path.unlink(missing_ok=True)
    jupyter_book = ["-c", "from jupyter_book.cli.main import main; main()", "build", "."]
    jupyter_book += ["--all", "-W", "--keep-going", "--quiet"]
    with ThreadPoolExecutor() as meanwhile:
        pages = meanwhile.submit(run_tool, "Jupyter Book", jupyter_book, root)
        decks = {path.stem[:2]: slides_of(slides.deck_of(path)) for path in course.chapters(root)}
        pages.result()
    assets.copy_to(site)
    for icons in site.glob("_static/scripts/fontawesome.js"):  # the theme has them as a font too
        icons.write_bytes(b"")  # which saves each reader half a megabyte
    for path, figure in downloads.items():
        figure.save(path)
    if pyodide:
        shutil.copytree(pyodide, site / "pyodide", copy_function=shutil.copyfile)
    address = "../pyodide/pyodide.mjs" if pyodide else PYODIDE
    packages = wheels.pack(site / "live/wheels")
    packed = b"".join(path.read_bytes() for path in sorted((site / "live/wheels").iterdir()))
    lock = (pyodide / "pyodide-lock.json").read_bytes() if pyodide else address.encode()
    version = hashlib.sha256(lock + packed).hexdigest()[:16]
    about = {"pyodide": address, "packages": packages, "version": version}
    (site / "live/site.json").write_text(json.dumps(about))
    problems.write(site)
    for name, deck in decks.items():
        slides.write(deck, site, name, python="worker")
    on_slides = [each for deck in decks.values() for each in slides.settings(deck)]
    frames.write(course.chapters(root), site, root / "_build/frames", on_slides)
    if lite.is_installed():
        lite.build(root, site, address, packages)
    (site / ".nojekyll").touch()  # or GitHub Pages would hide the folders that start with _
    return site
