"""A slide's picture, as SVG that stands in the page, so that a step can light a part of it."""

import base64
import html
import mimetypes
import re
from pathlib import Path
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from ..explorers import style, svg
from ..explorers.diagram import Diagram
from ..explorers.explorer import Explorer
from ..explorers.stage import Stage
from ..homework.sketching import Drawing
from ..support.errors import InputError
from ..support.text_files import read_bytes

COLOURS = {
    "pressure": style.PRESSURE,
    "velocity": style.VELOCITY,
    "shear": style.SHEAR,
    "laminar": style.LAMINAR,
    "turbulent": style.TURBULENT,
    "first": style.FIRST,
    "second": style.SECOND,
    "third": style.THIRD,
}


class Picture(NamedTuple):
    markup: str

    @property
    def labels(self) -> list[str]:
        """As `plain` makes them. web/slides.js reads them in the same way."""
        texts = re.findall(r"(?s)<text\b.*?</text>", self.markup)
        return [plain(html.unescape(re.sub("<[^>]+>", "", text))) for text in texts]

    def on_slide(self, number: int) -> str:
        """With ids of its own, since a browser ignores a clip that is on a hidden slide."""
        return re.sub(r'( id="|href="#|url\(#)', rf"\1s{number}-", self.markup)

    def lit(self, names: list[str]) -> list[str]:
        """Each colour as its code, and each label as its plain text."""
        colours = {name: code for name, code in COLOURS.items() if code in self.markup}
        for name in names:
            if name not in colours and not any(
                label.startswith(plain(name)) for label in self.labels
            ):
                listed = ", ".join(
                    [*colours, *(f'"{label}"' for label in dict.fromkeys(self.labels))]
                )
                raise InputError(
                    f"the picture has no colour or label {name!r}. It has: {listed[:600]}."
                )
        return [colours.get(name) or plain(name) for name in names]


def plain(label: str) -> str:
    return re.sub(r"[\s_]", "", label)


def of_the_course(shown: Any, settings: dict[str, Any]) -> Picture:
    if isinstance(shown, Explorer):
        stage = Stage(shown)
        stage.frame(shown.defaults | settings)
        return _from_figure(stage.figure, shown.alt)
    if isinstance(shown, Diagram):
        return _from_figure(shown.figure(), shown.alt)
    sketch = shown.made(str, {}) if isinstance(shown, Drawing) else shown.sketch
    return Picture(re.sub(r' width="\d+" height="\d+"', "", sketch.svg, count=1))


def of_ones_own(path: Path, alt: str) -> Picture:
    kind = mimetypes.guess_type(path)[0] or ""
    if not kind.startswith("image/"):
        raise InputError(f"{path.name} is not a picture. Use PNG, JPEG, GIF or SVG.")
    data = base64.b64encode(read_bytes(path)).decode()
    return Picture(f'<img src="data:{kind};base64,{data}" alt="{html.escape(alt)}">')


def _from_figure(figure: Figure, alt: str) -> Picture:
    figure.set_dpi(svg.POINTS)
    with style.course_style():
        inside = "".join(svg.markup(figure, [figure]))
    size = " ".join(f"{x:.1f}" for x in figure.bbox.size)
    named = f'role="img" aria-label="{html.escape(alt)}"'
    return Picture(f'<svg class="drawn" viewBox="0 0 {size}" {named}>{inside}</svg>')
