"""One look for every figure. A quantity keeps its colour from chapter to chapter."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # a problem's sketch takes these colours, and must not wait for Matplotlib
    from matplotlib.figure import Figure

# Okabe and Ito's palette, which stays distinct in every common form of colour blindness.
VELOCITY = "#0072b2"
PRESSURE = "#d55e00"
SHEAR = "#b5578f"
LAMINAR = "#008a64"
TURBULENT = "#c98500"
SKY = "#56b4e9"

# For rival formulas, branches and the like, where no colour above has a claim. They differ in
# lightness as well as in hue.
FIRST, SECOND, THIRD = "#4a3a9e", "#8c5a2b", "#7f8f1f"

INK = "#1a1a1a"  # text, and measurements
GREY = "#686868"
PALE = "#d9d9d9"
WALL = "#8c8c8c"
WATER = "#dceefa"
OIL = "#fbf0d2"
UNSURE = "#ededed"  # the transition band

REGIME = {"laminar": LAMINAR, "transitional": GREY, "turbulent": TURBULENT}

WIDTH = 8.0  # inches, shown 100 pixels to the inch
DPI = 130  # a little finer than that, for projectors and sharp screens

_SETTINGS: dict[Any, Any] = {
    "font.size": 11,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 11,
    "axes.titlelocation": "left",
    "axes.axisbelow": True,
    "xtick.labelsize": 10,
    "ytick.labelsize": 10,
    "grid.color": "#e4e4e4",
    "lines.linewidth": 2,
    "legend.frameon": False,
    "legend.fontsize": 10,
    "text.hinting": "no_hinting",
    "svg.fonttype": "none",  # real text
    "svg.hashsalt": "pipeflow",  # so that the same picture is always the same SVG
}

_PROJECTED = {"axes.labelsize": 13.5, "xtick.labelsize": 12.5, "ytick.labelsize": 12.5}
_larger: ContextVar[bool] = ContextVar("for a projector", default=False)
_lock = threading.RLock()  # JupyterLab may move a slider on one thread while a cell runs on another


@contextmanager
def course_style() -> Iterator[None]:
    """The course's settings, with the reader's own restored afterwards."""
    import matplotlib.style

    with _lock, matplotlib.style.context(_SETTINGS | (_PROJECTED if _larger.get() else {})):
        yield


@contextmanager
def projected() -> Iterator[None]:
    """What is drawn meanwhile has larger type on its axes, for the back row of a room."""
    token = _larger.set(True)
    try:
        yield
    finally:
        _larger.reset(token)


def blank_figure(
    height: float, width: float = WIDTH, kind: "type[Figure] | None" = None
) -> "Figure":
    """A figure that pyplot knows nothing of, so that no notebook shows it a second time."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = (kind or Figure)(
        figsize=(width, height), dpi=DPI, layout="constrained", facecolor="white"
    )
    FigureCanvasAgg(figure)
    return figure
