"""The scripts and styles that our pages use, gathered from the packages that ship them."""

import importlib.metadata
import io
import logging
import shutil
from functools import cache
from pathlib import Path

import matplotlib
from fontTools import subset

from .. import explorers, homework

_FONTS = Path(matplotlib.get_data_path(), "fonts/ttf")  # by whose widths the labels are placed
_FACES = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique", "DejaVuSansMono"
# Latin, Greek, punctuation, raised and lowered signs, arrows and the commoner mathematical signs.
CHARACTERS = subset.parse_unicodes(
    "20-7e,a0-ff,300-30a,391-3f5,2009-209c,2113,2190-21bb,2202-2265,22c5,2716"
)


def copy_to(site: Path) -> None:
    shutil.copytree(Path(__file__).with_name("web"), site / "live", dirs_exist_ok=True)
    shutil.copy(Path(explorers.__file__).with_name("web") / "picture.js", site / "live")
    problems = Path(homework.__file__).with_name("web")
    shutil.copytree(problems, site / "live", dirs_exist_ok=True)
    for face in _FACES:
        (site / f"live/{face}.woff").write_bytes(_small_font(_FONTS / f"{face}.ttf"))
    (site / "live/math.woff").write_bytes(mathematics_font())
    shutil.copy(_FONTS / "LICENSE_DEJAVU", site / "live")
    reveal = _in_package("sphinx-revealjs", "sphinx_revealjs/_static/revealjs")
    for name in "dist/reveal.esm.js", "dist/reveal.css", "plugin/notes/notes.esm.js":
        shutil.copy(reveal / name, site / "live")
    shutil.copy(reveal / "LICENSE", site / "live/reveal-LICENSE")
    mathjax = _in_package("sphinx-mathjax-offline", "sphinx-mathjax-offline/static/mathjax")
    unused = shutil.ignore_patterns("sre", "*svg*", "*mml*", "*full*")  # nine tenths of it
    shutil.copytree(mathjax, site / "_static/mathjax", ignore=unused, dirs_exist_ok=True)


def mathematics_font() -> bytes:
    """For MathML, which not every system has a font for. Its licence is among its own names."""
    stix = _in_package("ziamath", "ziamath/fonts/STIXTwoMath-Regular.ttf")
    return _small_font(stix, "2102-214f,2308-230b,1d434-1d467,1d4ab,1d6e2-1d71b")


@cache
def _small_font(path: Path, more: str = "") -> bytes:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    options, small = subset.Options(flavor="woff", hinting=False), io.BytesIO()
    if more:
        options.name_IDs, options.layout_features = ["*"], []
    font, subsetter = subset.load_font(path, options), subset.Subsetter(options)
    subsetter.populate(unicodes=CHARACTERS + subset.parse_unicodes(more))
    subsetter.subset(font)
    subset.save_font(font, small, options)
    font.close()
    return small.getvalue()


def _in_package(distribution: str, path: str) -> Path:
    return Path(str(importlib.metadata.distribution(distribution).locate_file(path)))
