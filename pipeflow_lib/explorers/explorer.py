"""An explorer, as an author declares it and a reader uses it."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from matplotlib.figure import Figure

from ..support.errors import InputError
from ..support.inputs import one_of
from .controls import Control
from .diagram import save_new
from .stage import Readout, Scene, Stage, Update

__all__ = ["Explorer", "Readout", "Update", "explorer", "made_afresh"]

Maker = TypeVar("Maker", bound=Callable[..., "Explorer"])


class Explorer(Scene):
    """Shown in a notebook, it is live. Call it to start elsewhere: `moody(reynolds=1e5)`."""

    def __call__(self, /, **values: object) -> "Explorer":
        controls: dict[str, Any] = dict(self.controls)
        for given, value in values.items():
            name = given if given in controls else one_of("The control", given, controls)
            controls[name] = replace(controls[name], default=controls[name].accept(value))
        return replace(self, controls=controls)

    def save(self, path: str | Path) -> None:
        """Write the picture to a new PDF, SVG or PNG file."""
        stage = Stage(self)
        stage.frame(self.defaults)
        save_new(stage.figure, path)

    def __repr__(self) -> str:
        return f"<Explorer with the controls {', '.join(self.controls)}>"

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, Any], dict[str, Any]]:
        from .widget_host import bundle  # ipywidgets is slow to load, and a web page has no need

        return bundle(self)


def explorer(
    alt: str, /, *, varies_with_data: bool = False, **declared: Control | float
) -> Callable[[Callable[[Figure], Update]], Explorer]:
    """Declare an explorer. The decorated function draws the background, and returns `update`.

    `update` takes each control's value, in the control's unit. It adds artists to the axes
    with ordinary Matplotlib calls, and returns the read-out. What it adds lasts for one
    frame, and it must change nothing else. It may raise InputError to say that there is no
    solution, and why.

    A number given as `height` is the picture's, in inches. If a control has that name, give the
    number as `picture_height`.
    """
    controls = {name: each for name, each in declared.items() if isinstance(each, Control)}
    sizes: dict[str, Any] = {name: declared[name] for name in declared.keys() - controls}
    if strays := sorted(sizes.keys() - {"height", "picture_height"}):
        raise InputError(f"{strays[0]} must be a Slider or a Choice.")
    height = sizes.get("picture_height", sizes.get("height", 4.2))
    return lambda draw: Explorer(draw, controls, alt, height, varies_with_data)


def made_afresh(make: Maker) -> Maker:
    """Declare a function that makes an explorer with a memory, such as a log of readings.

    A notebook calls it. So does each web page, with no arguments, to have one of its own.
    """
    make.made_afresh = True  # type: ignore[attr-defined]
    return make


def is_made_afresh(figure: object) -> bool:
    return hasattr(figure, "made_afresh")
