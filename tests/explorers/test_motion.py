import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib.explorers import handles, motion
from pipeflow_lib.explorers.controls import Slider
from pipeflow_lib.explorers.explorer import explorer
from pipeflow_lib.explorers.stage import Stage
from pipeflow_lib.explorers.still import picture_of


def played(add):
    """A frame whose axes run from 0 to 576 points across, and from 0 to 144 up."""

    @explorer("A test.", height=2, x=Slider("x", "", 0, 100, default=50, step=25))
    def scene(figure):
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 576), ylim=(0, 144))
        figure.set_layout_engine("none")
        return lambda x: add(axes) or {"x": str(x)}

    stage = Stage(scene)
    frame = stage.frame(scene.defaults)
    return stage, {piece["kind"]: piece for piece in frame.pieces if isinstance(piece, dict)}


def test_dots_are_released_in_turn_and_carried_along():
    stage, _ = played(lambda axes: motion.tracers(axes, [0, 100], 10, [0, 10], every=4, delay=1))
    (dots,) = stage.moving()
    assert dots.at(2)[0] == pytest.approx([10, 50, 90])
    picture_of(stage.figure)
    assert dots.get_xdata() == pytest.approx([30, 70])  # the still


def test_a_line_waits_at_the_ends_of_its_pathlines():
    time = [[0, 1], [0, 4]]
    stage, _ = played(lambda a: motion.tracers(a, [0, 8], [[1], [2]], time, every=5, look="line"))
    assert stage.moving()[0].at(2) == pytest.approx(np.array([[8, 4], [1, 2]]))


@pytest.mark.parametrize(
    ("rate", "says"), [(0.05, "20 times slower"), (1, "Real time."), (300, "300 times faster")]
)
def test_a_browser_gets_points_and_its_own_seconds_and_the_reader_is_told(rate, says):
    def add(axes):
        motion.tracers(axes, [0, 100], 44, [0, 30], every=3)
        motion.clock(axes, rate, "The pipe is shortened.")

    _, pieces = played(add)
    assert pieces["tracers"]["x"] == [[0, 100]] and pieces["tracers"]["y"] == [[100, 100]]
    assert pieces["tracers"]["time"] == [[0, pytest.approx(30 / rate)]]
    assert pieces["clock"]["says"].startswith(says) and "shortened" in pieces["clock"]["says"]


@pytest.mark.parametrize(("time", "every"), [([0, np.inf], 1), ([2, 1], 1), ([0, 1], 0)])
def test_a_pathline_that_cannot_be_played_is_refused(time, every):
    stage, _ = played(lambda axes: None)
    with pytest.raises(pf.InputError, match="pathline"):
        motion.tracers(stage.figure.axes[0], [0, 1], 0, time, every=every)


def test_a_handle_knows_where_each_stop_lies():
    _, pieces = played(lambda axes: handles.drag(axes, 9, 50, across=("x", np.sqrt), up="x"))
    assert pieces["handle"]["across"]["places"] == [0, 5, 7.1, 8.7, 10]
    assert pieces["handle"]["up"] == {"key": "x", "places": [144, 119, 94, 69, 44]}


def test_a_label_stays_text():
    words = '<script> 0.12345 & x="1.2345"'
    stage, _ = played(lambda axes: axes.text(1, 1, words, parse_math=False) and None)
    shown = "".join(stage.frame({"x": 0}).pieces)
    assert '>&lt;script&gt; 0.12345 &amp; x="1.2345"</text>' in shown
