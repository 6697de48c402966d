"""The host for print, GitHub and the book: one picture, with the settings written under it."""

import base64
import io
import textwrap
from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from .style import DPI, GREY, INK, blank_figure, course_style

_LINE = 0.21  # inches
_CHARACTERS = 98  # to a line of the caption


def picture_of(figure: Figure) -> Image.Image:
    pixels = io.BytesIO()
    with course_style():
        figure.savefig(pixels, format="png", dpi=DPI, pil_kwargs={"compress_level": 0})
    return Image.open(pixels).convert("RGB")


def captioned(
    picture: Image.Image, settings: Mapping[str, str], readout: Mapping[str, str]
) -> Image.Image:
    """The picture above a strip that stands in for the controls and the read-out."""
    lines = [(line, GREY) for line in _lines(settings)] + [(line, INK) for line in _lines(readout)]
    with course_style():
        strip = blank_figure(_LINE * (len(lines) + 0.6))
        strip.set_facecolor("#f4f4f4")
        for row, (line, colour) in enumerate(lines):
            height = 1 - (row + 0.8) / (len(lines) + 0.6)
            strip.text(0.015, height, line, color=colour, size=10, va="center", parse_math=False)
    return Image.fromarray(np.vstack([np.asarray(picture), np.asarray(picture_of(strip))]))


def still_bundle(picture: Image.Image, text: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Jupyter's display data and metadata. A palette makes the PNG a third of the size."""
    png = io.BytesIO()
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(png, "png")
    data = {"image/png": base64.b64encode(png.getvalue()).decode(), "text/plain": text}
    return data, {"image/png": {"width": round(picture.width * 100 / DPI), "alt": text}}


def _lines(entries: Mapping[str, str]) -> list[str]:
    lines: list[str] = []
    for name, value in entries.items():
        entry = f"{name}: {value}"
        if lines and len(lines[-1]) + len(entry) + 5 <= _CHARACTERS:
            lines[-1] += f"     {entry}"
        else:
            lines += textwrap.wrap(entry, _CHARACTERS)
    return lines
