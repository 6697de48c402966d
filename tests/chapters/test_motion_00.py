"""What moves, and what can be dragged, in chapters 00 to 05."""

import math

import fluids
import numpy as np
import pytest

from pipeflow_lib import catalogue, physics
from pipeflow_lib.chapters import ch05 as chapter_05
from pipeflow_lib.chapters.ch00.figures import hose
from pipeflow_lib.chapters.ch01.figures import dye
from pipeflow_lib.chapters.ch02.figures import profile
from pipeflow_lib.chapters.ch03.figures import lengths, station
from pipeflow_lib.chapters.ch04.figures import averaging, profiles, stresses, wall_laws
from pipeflow_lib.chapters.ch05.figures import drill, errors, moody, slopes
from pipeflow_lib.explorers.handles import Handle
from pipeflow_lib.explorers.motion import Tracers
from pipeflow_lib.explorers.stage import Stage, extremes

NU = 1.0034e-6  # m²/s, of water at 20 °C


def drawn(shown, kind=Tracers, **values):
    stage = Stage(shown)
    stage.frame(shown.defaults | values)
    return [each for each in stage.moving() if isinstance(each, kind)]


def pieces(frame, kind):
    return [each for each in frame.pieces if isinstance(each, dict) and each["kind"] == kind]


def picture_speeds(piece):
    return np.hypot(np.diff(piece["x"]), np.diff(piece["y"])).sum(1) / np.ptp(piece["time"], axis=1)


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize("bore, length", [(13, 30), (19, 30), (13, 90)])
def test_the_water_in_the_hose_moves_at_the_speed_that_uses_up_the_pressure(bore, length, narrow):
    frame = Stage(hose, narrow).frame(hose.defaults | {"bore": bore, "length": length})
    (dots,) = pieces(frame, "tracers")
    speed = picture_speeds(dots)[0] / 12
    factor = fluids.friction_factor(speed * bore / 1000 / NU, 0.01 / bore)
    assert (factor * length * 1000 / bore + 1) * 998.2 * speed**2 / 2 == pytest.approx(3e5, 0.02)
    assert dots["every"][0] * speed == pytest.approx(1, 0.01)  # the dots are 1 m apart


def test_nothing_moves_in_a_hose_that_the_tap_cannot_fill():
    assert not drawn(hose, lift=35)


def test_laminar_dye_moves_at_twice_the_mean_and_the_water_in_a_parabola():
    water, thread, _ = drawn(dye, speed=0.04, bore=25)
    tube = 80 * 0.025

    def speed(x, time):
        return tube * np.ptp(x) / np.ptp(time)

    assert speed(*thread.pathlines[0][:3:2]) == pytest.approx(0.08)
    y, u = np.transpose([(y[0], speed(x, time)) for x, y, time, *_ in water.pathlines])
    wall = max(line.get_ydata()[0] for line in water.axes.lines if line.get_lw() == 3.5)
    assert u == pytest.approx(0.08 * (1 - (y / wall) ** 2))


@pytest.mark.parametrize("speed", [0.095, 0.11, 0.125])
def test_the_trace_dips_exactly_while_a_puff_is_at_the_probe(speed):
    puffs, *_, trace = drawn(dye, speed=speed)
    seen = set()
    for seconds in np.linspace(0, 2 * trace.pathlines[0][3], 211):
        reading = trace.at(seconds)[1, -2]
        ahead = puffs.at(seconds)[0] - 0.955
        if abs(ahead).min() > 0.007:  # about one step of the trace
            assert reading == 2
            seen.add("clear")
        elif ((ahead > 0) & (ahead < 0.01)).any() and ((ahead < 0) & (ahead > -0.01)).any():
            assert reading < 2
            seen.add("puff")
    assert seen == {"clear", "puff"}


def test_a_new_puff_is_twenty_diameters_long_and_sharp_upstream():
    *_, trace = drawn(dye, speed=2301 * NU / 0.025)
    _, u, time, *_ = trace.pathlines[0]
    diameters = (u < 2).mean() * time[-1] / 3 * 2301 * NU / 0.025**2
    assert diameters == pytest.approx(20, abs=1)
    assert np.diff(u).max() > -2 * np.diff(u).min()  # the upstream end passes last


def test_faster_dye_looks_faster():
    stage = Stage(dye)
    frames = [stage.frame(dye.defaults | {"speed": speed}) for speed in (0.1, 0.14, 1, 10)]
    speeds = [picture_speeds(pieces(frame, "tracers")[0]).mean() for frame in frames]
    assert speeds == sorted(speeds) and speeds[0] > 20 and speeds[-1] < 200


@pytest.mark.parametrize("slope", [0, 30, 60, -90])
def test_the_dye_in_the_oil_follows_poiseuille_and_reverses(slope):
    driving = 6000 - 900 * 9.80665 * math.sin(math.radians(slope))
    for x, y, time, *_ in drawn(profile, slope=slope)[0].pathlines:
        start, end = 0.006 * (x + 1j * y) * np.exp(-1j * math.radians(slope))
        expected = driving / (4 * 0.25) * (0.01**2 - start.imag**2)
        assert (end - start) / time[-1] == pytest.approx(expected, abs=1e-6)
        assert abs(end.real) < 0.006 * 4.2


def test_oil_at_rest_has_no_tracers():
    assert not drawn(profile, gradient=0)


@pytest.mark.parametrize("reynolds", [800, 2000])
def test_particles_in_the_entrance_follow_the_march_and_keep_their_share_of_the_flow(reynolds):
    (particles,) = drawn(station, reynolds=reynolds)
    mean = reynolds * NU / 0.01**2  # diameters per second
    for x, r, time, *_ in particles.pathlines:
        u = np.diff(x) / np.diff(time) / mean
        middles = zip((x[1:] + x[:-1]) / 2 / reynolds, (r[1:] + r[:-1]) / 2, strict=True)
        marched = [physics.developing_flow().profile(*at) for at in middles]
        assert u[3:] == pytest.approx(marched[3:], rel=0.03)
        assert 2 * r[-1] ** 2 - r[-1] ** 4 == pytest.approx(r[0] ** 2, abs=0.005)
        assert u[-1] == pytest.approx(2 * math.sqrt(1 - r[0] ** 2), rel=0.02)


@pytest.mark.parametrize("n", [6, 10])
def test_the_two_lines_of_dye_have_the_same_mean_velocity(n):
    peak = (n + 1) * (2 * n + 1) / (2 * n**2)
    laminar, turbulent = (line.at(0) for line in drawn(profiles, n=n))
    assert laminar[0] == pytest.approx(2 * (1 - laminar[1] ** 2))
    assert turbulent[0] == pytest.approx(peak * (1 - abs(turbulent[1])) ** (1 / n))


@pytest.mark.parametrize("correlation", [-0.9, -0.4, 0, 0.9])
def test_the_lumps_and_their_mean_have_the_chosen_correlation(correlation):
    found = drawn(averaging, correlation=correlation)
    (mean,) = (each for each in found if each.look == "trail")
    expected = correlation * 0.2 * 0.1
    assert mean.pathlines[0][1][-1] == pytest.approx(expected, abs=1e-9)
    lumps = [path for each in found if each.look == "dots" for path in each.pathlines]
    assert all(y[0] * y[1] < 0 for _, y, *_ in lumps)
    products = [(x[1] - x[0]) * (y[1] - y[0]) / time[1] ** 2 for x, y, time, *_ in lumps]
    assert np.mean(products) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize("shown", [hose, dye, profile, station, averaging, profiles])
def test_a_frame_is_light(shown):
    stage = Stage(shown)
    for values in [*extremes(shown), *([dye.defaults | {"speed": 0.15}] * (shown is dye))]:
        frame = stage.frame(values)
        dots = [each for each in stage.moving() if getattr(each, "look", "") == "dots"]
        assert sum(each.at(0).shape[1] for each in dots) <= 400
        assert sum(3 * np.size(each["x"]) for each in pieces(frame, "tracers")) <= 5000


@pytest.mark.parametrize(
    "shown, keys",
    [
        (station, {"across": "distance"}),
        (lengths, {"across": "reynolds"}),
        (stresses, {"across": "place"}),
        (wall_laws, {"across": "y_plus"}),
        (slopes, {"across": "speed"}),
        (moody, {"across": "reynolds", "up": "roughness"}),
        (errors, {"across": "reynolds", "up": "roughness"}),
        (drill, {"up": "reading"}),
    ],
)
def test_a_handle_stands_at_the_place_of_its_sliders_value(shown, keys):
    handles = pieces(Stage(shown).frame(shown.defaults), "handle")
    assert handles
    for handle in handles:
        for way, key in keys.items():
            stop = shown.controls[key].nearest_stop(shown.defaults[key])
            assert handle[way]["key"] == key
            assert handle[way]["places"][stop] == pytest.approx(handle["at"][way == "up"], abs=0.11)


def test_the_moody_point_is_dragged_from_curve_to_curve():
    (handle,) = drawn(moody, Handle, reynolds=3e5)
    expected = [fluids.friction_factor(3e5, each) for each in (0, 0.001, 0.02)]
    assert handle.at == pytest.approx((3e5, expected[1]), rel=1e-3)
    assert handle.follows["up"][1](np.array([0, 0.001, 0.02])) == pytest.approx(expected, rel=1e-3)


def test_dragging_in_laminar_flow_leaves_the_roughness_alone():
    (handle,) = drawn(moody, Handle, reynolds=1000)
    assert handle.follows["up"] is None


def markers(figure):
    lines = figure.axes[0].lines
    return sum(len(line.get_xdata()) for line in lines if line.get_mfc() == "white")


def test_the_moody_chart_is_bare_until_the_measurements_are_asked_for(fetched):
    stage = Stage(moody)
    for choice in moody.defaults["measurements"], "shown", "hidden", "shown":
        stage.frame(moody.defaults | {"measurements": choice})
        assert markers(stage.figure) > 400 if choice == "shown" else markers(stage.figure) == 0
    assert all(name in stage.background["svg"] for name in ("Oregon", "Princeton", "Nikuradse"))


def test_the_chart_to_download_is_bare_and_fits_a4(fetched, tmp_path):
    ((file, name),) = chapter_05.DOWNLOADS.items()
    chart = catalogue.figure(f"ch05.{name}")
    chart.save(tmp_path / file)
    assert (tmp_path / file).read_bytes().startswith(b"%PDF")
    assert markers(chart.figure()) == 0
    assert chart.width <= 297 / 25.4 and chart.height <= 210 / 25.4


def test_the_sublayer_law_is_always_drawn():
    lines = Stage(wall_laws).figure.axes[0].lines
    assert any(np.array_equal(*line.get_data()) for line in lines)
