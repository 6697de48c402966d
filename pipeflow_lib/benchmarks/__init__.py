"""Speed, as the ratio of two timings from one run. The book's page on validation has the method."""

import contextlib
import io
import json
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from fluids import vectorized

from .. import InputError, friction_factor
from ..catalogue import find
from ..explorers.controls import Slider
from ..explorers.explorer import Explorer
from ..explorers.stage import Stage
from ..explorers.style import blank_figure, course_style
from .networks import networks
from .timing import Comparison, median_seconds


def comparisons(network_files: Sequence[Path] = ()) -> Iterator[Comparison]:
    yield friction_factors(1_000_000)
    yield from networks(network_files)
    for name, shown in find(Explorer).items():
        yield frames(name, shown)


def friction_factors(points: int) -> Comparison:
    """Against `fluids.vectorized.friction_factor`, on random turbulent points."""
    random = np.random.default_rng(1939)
    reynolds = np.exp(random.uniform(np.log(4100), np.log(1e8), points))
    roughness = np.exp(random.uniform(np.log(1e-6), np.log(0.05), points))
    ours = median_seconds(partial(friction_factor, reynolds, roughness) for _ in range(5))
    reference = vars(vectorized)["friction_factor"]  # made at import, so unknown to mypy
    theirs = median_seconds(partial(reference, reynolds, roughness) for _ in range(3))
    return Comparison("friction_factor", ours, theirs)


def frames(name: str, shown: Explorer, count: int = 7) -> Comparison:
    """From a slider's value to an encoded picture, against drawing the whole figure anew."""
    key, slider = next((k, c) for k, c in shown.controls.items() if isinstance(c, Slider))
    places = np.linspace(0.2, 0.8, count) * (len(slider.stops) - 1)
    settings = [shown.defaults | {key: slider.stops[round(place)]} for place in places]
    stage = Stage(shown)

    def frame(values: dict[str, Any]) -> None:
        json.dumps(stage.frame(values).pieces)

    def redraw(values: dict[str, Any]) -> None:  # what `interact` does
        with course_style():
            figure = blank_figure(shown.height)
            with contextlib.suppress(InputError):  # no solution
                shown.draw(figure)(**values)
            figure.savefig(io.BytesIO(), format="png")

    frame(shown.defaults)
    ours = median_seconds(partial(frame, values) for values in settings)
    theirs = median_seconds(partial(redraw, values) for values in settings)
    return Comparison(name, ours, theirs)
