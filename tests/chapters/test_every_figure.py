"""Every explorer and diagram in the course, including those that are added later."""

import itertools
import random
import re

import numpy as np
import pytest
from matplotlib.collections import Collection
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.quiver import Quiver
from matplotlib.text import Text

from pipeflow_lib.catalogue import find
from pipeflow_lib.explorers.diagram import Diagram
from pipeflow_lib.explorers.explorer import Explorer
from pipeflow_lib.explorers.motion import Tracers
from pipeflow_lib.explorers.stage import Stage, extremes
from pipeflow_lib.explorers.still import picture_of
from pipeflow_lib.explorers.svg import markup
from pipeflow_lib.publishing.assets import CHARACTERS

pytestmark = pytest.mark.filterwarnings("error")

SERVED = set(CHARACTERS)
EXPLORERS, DIAGRAMS = find(Explorer), find(Diagram)


def coordinates(artist):
    if isinstance(artist, Tracers):  # which refuse a point that is not finite
        return []
    if isinstance(artist, Line2D):
        return [artist.get_xydata()]
    if isinstance(artist, Quiver):
        return [artist.XY, artist.U, artist.V]
    if isinstance(artist, Collection):
        return [path.vertices for path in artist.get_paths()]
    if isinstance(artist, Polygon):
        return [artist.get_xy()]
    return [artist.get_position()] if isinstance(artist, Text) else []


def assert_sound(stage, frame, values):
    assert frame.readout, values
    assert not re.search(r"\b(nan|inf)\b", " ".join(frame.readout.values())), values
    assert stage.moving(), values
    for artist in stage.moving():
        assert all(np.isfinite(each).all() for each in coordinates(artist)), (values, artist)


def clashes(figure):
    """Labels that run off the figure, or into one another."""
    texts = [*figure.texts, *(text for legend in figure.legends for text in legend.get_texts())]
    for axes in figure.axes:
        texts += [*axes.texts, axes._left_title]
        texts += [axes.xaxis.label, axes.yaxis.label] if axes.axison else []
        texts += axes.get_legend().get_texts() if axes.get_legend() else []
    boxes = [
        (text.get_text(), Text.get_window_extent(text).padded(-figure.dpi / 65))
        for text in texts
        if text.get_text() and text.get_gid() != "reason"
    ]
    outside = [name for name, box in boxes if figure.bbox.count_contains(box.corners()) < 4]
    pairs = itertools.combinations(boxes, 2)
    return outside + [(a, b) for (a, first), (b, second) in pairs if first.overlaps(second)]


def test_figures_are_found():
    assert "ch05.moody" in EXPLORERS and "ch02.cylinder" in DIAGRAMS


@pytest.mark.parametrize("narrow", [False, True], ids=["wide", "narrow"])
@pytest.mark.parametrize("name", EXPLORERS)
def test_both_ends_of_every_control(name, narrow):
    stage = Stage(EXPLORERS[name], narrow)
    first = stage.frame(EXPLORERS[name].defaults)
    assert "no solution" not in first.readout
    for values in extremes(EXPLORERS[name]):
        frame = stage.frame(values)
        assert_sound(stage, frame, values)
        assert not clashes(stage.figure), values
        svg = stage.background["svg"] + "".join(p for p in frame.pieces if isinstance(p, str))
        assert not re.search(r"font-family: (?!var)", svg), "a font that the site does not serve"
        letters = set("".join(re.findall(r">([^<]+)</t(?:ext|span)>", svg)))
        assert not {letter for letter in letters if ord(letter) not in SERVED}
        sizes = [text.get_size() for text in stage.figure.findobj(Text) if text.get_text()]
        assert min(sizes) >= 9, values
    again = stage.frame(EXPLORERS[name].defaults)
    assert again == first, "a frame left something behind"


@pytest.mark.parametrize("name", EXPLORERS)
def test_ends_in_combination(name):
    controls, stage = EXPLORERS[name].controls, Stage(EXPLORERS[name])
    ends = [c.stops if len(c.stops) <= 6 else (c.stops[0], c.stops[-1]) for c in controls.values()]
    corners = list(itertools.product(*ends))
    for corner in random.Random(0).sample(corners, min(len(corners), 32)):
        values = dict(zip(controls, corner, strict=True))
        assert_sound(stage, stage.frame(values), values)


@pytest.mark.parametrize("name", EXPLORERS)
def test_every_control_does_something(name):
    shown, stage = EXPLORERS[name], Stage(EXPLORERS[name])
    for key, control in shown.controls.items():
        stops = control.stops[0], control.default, control.stops[-1]
        pictures = {str(stage.frame(shown.defaults | {key: stop}).pieces) for stop in stops}
        assert len(pictures) > 1, key


@pytest.mark.parametrize("name", DIAGRAMS)
def test_diagrams_are_tidy(name):
    figure = DIAGRAMS[name].figure()
    assert np.ptp(np.asarray(picture_of(figure))) > 128
    assert not clashes(figure)
    on_a_slide = "".join(markup(figure, [figure]))
    assert not re.search(r"font-family: (?!var)", on_a_slide), "a font that is not served"


@pytest.mark.parametrize("name", [name for name in EXPLORERS if "moody" in name])
def test_charts_are_tidy_with_the_measurements_too(name, fetched):
    stage = Stage(EXPLORERS[name])
    assert not clashes(stage.figure)
