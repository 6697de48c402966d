"""What the explorers say, against the syllabus, closed forms and `fluids`."""

import math

import fluids
import pytest

from pipeflow_lib.chapters.ch00 import figures as ch00
from pipeflow_lib.chapters.ch01 import figures as ch01
from pipeflow_lib.chapters.ch02 import figures as ch02
from pipeflow_lib.chapters.ch05 import figures as ch05
from pipeflow_lib.explorers.stage import Stage
from pipeflow_lib.support.typed import typed_amount


def read(shown, **values):
    return Stage(shown).frame(shown.defaults | values).readout


def number(text):
    amount = typed_amount("read-out", text)
    return getattr(amount, "magnitude", amount)


def legend(stage):
    return [text.get_text() for text in stage.figure.axes[0].get_legend().get_texts()]


def test_the_hose_uses_up_the_taps_pressure():
    speed = number(read(ch00.hose)["speed in the hose"])
    factor = fluids.friction_factor(speed * 0.013 / 1.0034e-6, 0.01 / 13)
    assert (factor * 30 / 0.013 + 1) * 998.2 * speed**2 / 2 == pytest.approx(300e3, rel=4e-3)


def test_a_pool_above_the_taps_reach_gets_a_reason_in_the_figure():
    stage = Stage(ch00.hose)
    frame = stage.frame(ch00.hose.defaults | {"lift": 35})
    assert "30.6 m" in frame.readout["no solution"]
    assert [text.get_gid() for text in stage.figure.texts] == ["reason"]


@pytest.mark.parametrize(
    ("speed", "regime"), [(0.05, "laminar"), (0.12, "transitional"), (1, "turbulent")]
)
def test_dye(speed, regime):
    readout = read(ch01.dye, speed=speed)
    assert readout["regime"] == regime
    assert number(readout["Re"]) == pytest.approx(speed * 0.025 / 1.0034e-6, rel=5e-3)


def test_oil_on_a_slope():
    readout = read(ch02.profile, gradient=10, bore=40, viscosity=0.2, slope=30)
    driving = 10e3 - 900 * 9.80665 * math.sin(math.radians(30))
    assert number(readout["V"]) == pytest.approx(driving * 0.04**2 / (32 * 0.2), rel=5e-3)
    assert number(readout["wall stress"]) == pytest.approx(driving * 0.04 / 4, rel=5e-3)


def test_the_parabola_is_withheld_where_the_flow_would_not_be_laminar():
    assert (
        "2300" in read(ch02.profile, gradient=12, bore=40, viscosity=0.1, slope=-90)["no solution"]
    )


@pytest.mark.parametrize(
    ("speed", "roughness", "slope"), [(0.04, 0, 1), (0.04, 1, 1), (1, 0, 1.76), (10, 1, 2)]
)
def test_slopes(speed, roughness, slope):
    found = read(ch05.slopes, speed=speed, roughness=roughness)["slope"]
    assert float(found) == pytest.approx(slope, abs=0.015)


def test_moody():
    assert read(ch05.moody, reynolds=5.5e5, roughness=0.002)["f"] == "0.02376"
    assert "anywhere" in read(ch05.moody, reynolds=3000)["flow"]


def test_the_drill_keeps_its_answer_until_asked():
    assert "f" not in read(ch05.drill, card=6)
    shown = read(ch05.drill, card=6, reading=0.05, answer="shown")
    assert (shown["f"], shown["your reading"]) == ("0.0427", "17 % too high")  # 64/1500


def test_without_the_files_the_chart_has_oregon_and_says_how_to_get_the_rest():
    oregon, advice = legend(Stage(ch05.moody))
    assert "Oregon" in oregon and "fetch-data" in advice


def test_with_the_files_the_chart_has_all_three_sets(fetched):
    names = [entry.split(",")[0] for entry in legend(Stage(ch05.moody))]
    assert names == ["Oregon", "Princeton", "Nikuradse"]
