"""Frames that are drawn when the site is built, so that a page can answer before it has Python.

They are each control's stops, one control at a time from the defaults, and the cases that the
predictions and the slides ask for. web/stored.js reads them.
"""

import hashlib
import json
import multiprocessing
import os
import re
import shutil
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, cast

import matplotlib
import nbformat

from .. import catalogue
from ..explorers.explorer import Explorer
from ..explorers.web_host import Showing
from . import panels, predictions, wheels

Values = dict[str, Any]

_ONLY_FOR_PROBLEMS = r"/homework/|/(problems|practice\w*|\w*sketches|examples|steps)\.py"


def write(
    chapters: Iterable[Path], site: Path, kept: Path, more: Iterable[tuple[str, Values]] = ()
) -> list[str]:
    """Those in the folder `kept` are used again. It gives the names of those that it drew."""
    library = wheels.library_files()
    asked = {name: cases for chapter in chapters for name, cases in _cases(chapter).items()}
    for name, case in more:
        asked[name] += [case] * (bool(case) and case not in asked[name])
    wanted = {
        kept / f"{name}-{_version(name, cases, library)}": (name, cases)
        for name, cases in asked.items()
    }
    kept.mkdir(parents=True, exist_ok=True)
    for folder in set(kept.iterdir()) - set(wanted):
        shutil.rmtree(folder)
    missing = {folder: job for folder, job in wanted.items() if not folder.exists()}
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each core has a process already
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        for job in [pool.submit(_draw, folder, *job) for folder, job in missing.items()]:
            job.result()
    for folder, (name, _) in wanted.items():
        shutil.copytree(folder, site / "live/frames" / name)
    return [name for name, _ in missing.values()]


def _cases(chapter: Path) -> dict[str, list[Values]]:
    """For each explorer of a notebook, the cases that its predictions ask for."""
    cells = nbformat.read(chapter, as_version=4).cells
    asked = {each.place + 1: each.cases for each in predictions.find(cells)}
    found: dict[str, list[Values]] = {}
    for place, cell in enumerate(cells):
        if name := panels.explorer_name(chapter.stem[:2], cell):
            found.setdefault(name, []).extend(asked.get(place, []))
    return found


def _version(name: str, cases: list[Values], library: dict[str, Path]) -> str:
    """It changes with all that the explorer may use: its chapter, the library and the data."""
    unrelated = re.compile(rf"{_ONLY_FOR_PROBLEMS}|\.js$|/chapters/(?!{name[:4]})ch\d")
    digest = hashlib.sha256(json.dumps([cases, matplotlib.__version__]).encode())
    for path in (
        Path(__file__),
        *(p for inside, p in library.items() if not unrelated.search(inside)),
    ):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def _draw(folder: Path, name: str, cases: list[Values]) -> None:
    shown = cast(Explorer, catalogue.explorer(name))
    showing, unfinished = Showing(shown), folder.with_name(f"{folder.name}-unfinished")
    unfinished.mkdir()
    sweeps = {key: [{key: stop} for stop in each.stops] for key, each in shown.controls.items()}
    for layout, narrow in ("wide", False), ("narrow", True):
        for key, settings in ({"": [{}, *cases]} | sweeps).items():
            stored = _shortened([showing.frame(each, narrow=narrow) for each in settings], shown)
            if not key:
                stored["background"] = showing.stage(narrow).background
            text = json.dumps(stored, separators=(",", ":"), allow_nan=False)
            (unfinished / f"{layout}-{key}.json").write_text(text, encoding="ascii")
    unfinished.rename(folder)


def _shortened(frames: list[dict[str, Any]], shown: Explorer) -> dict[str, Any]:
    """A piece that several frames have is stored once, and a setting only if it is no default."""
    pieces: dict[str, int] = {}
    short = [
        {
            "pieces": [pieces.setdefault(json.dumps(p), len(pieces)) for p in frame["pieces"]],
            "readout": frame["readout"],
            "settings": {
                key: setting
                for key, setting in frame["settings"].items()
                if setting["value"] != shown.controls[key].default
            },
        }
        for frame in frames
    ]
    return {"pieces": list(map(json.loads, pieces)), "frames": short}
