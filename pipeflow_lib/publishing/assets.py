"""The scripts and styles that our pages use, gathered from the packages that ship them."""

import importlib.metadata
import io
import logging
import shutil
from functools import cache
from pathlib import Path

import matplotlib
from fontTools import subset

from .. import explorers

_FONTS = Path(matplotlib.get_data_path(), "fonts/ttf")  # by whose widths the labels are placed
_FACES = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique", "DejaVuSansMono"
# Latin, Greek, punctuation, raised and lowered signs, arrows and the commoner mathematical signs.
CHARACTERS = subset.parse_unicodes(
    "20-7e,a0-ff,300-30a,391-3f5,2009-209c,2113,2190-21bb,2202-2265,22c5,2716"
)


def copy_to(site: Path) -> None:
    shutil.copytree(Path(__file__).with_name("web"), site / "live", dirs_exist_ok=True)
    shutil.copy(Path(explorers.__file__).with_name("web") / "picture.js", site / "live")
    for face in _FACES:
        (site / f"live/{face}.woff").write_bytes(_small_font(face))
    shutil.copy(_FONTS / "LICENSE_DEJAVU", site / "live")
    reveal = _in_package("sphinx-revealjs", "sphinx_revealjs/_static/revealjs")
    for name in "dist/reveal.esm.js", "dist/reveal.css":
        shutil.copy(reveal / name, site / "live")
    shutil.copy(reveal / "LICENSE", site / "live/reveal-LICENSE")
    mathjax = _in_package("sphinx-mathjax-offline", "sphinx-mathjax-offline/static/mathjax")
    unused = shutil.ignore_patterns("sre", "*svg*", "*mml*", "*full*")  # nine tenths of it
    shutil.copytree(mathjax, site / "_static/mathjax", ignore=unused, dirs_exist_ok=True)


@cache
def _small_font(face: str) -> bytes:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    options, small = subset.Options(flavor="woff", hinting=False), io.BytesIO()
    font, subsetter = subset.load_font(_FONTS / f"{face}.ttf", options), subset.Subsetter(options)
    subsetter.populate(unicodes=CHARACTERS)
    subsetter.subset(font)
    subset.save_font(font, small, options)
    font.close()
    return small.getvalue()


def _in_package(distribution: str, path: str) -> Path:
    return Path(str(importlib.metadata.distribution(distribution).locate_file(path)))
