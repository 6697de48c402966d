"""What moves, and what can be handled, in the explorers of chapters 12 to 14."""

import gzip
import math

import numpy as np
import pytest
from matplotlib.collections import PolyCollection

import pipeflow_lib as pf
from pipeflow_lib import measurements
from pipeflow_lib.chapters.ch12 import figures as ch12
from pipeflow_lib.chapters.ch13 import figures as ch13
from pipeflow_lib.chapters.ch14 import figures as ch14
from pipeflow_lib.explorers.handles import Handle
from pipeflow_lib.explorers.motion import Tracers
from pipeflow_lib.explorers.stage import Stage, extremes
from pipeflow_lib.explorers.still import picture_of
from tests.chapters.test_every_figure import clashes

pytestmark = pytest.mark.filterwarnings("error")


def staged(shown, narrow=False, **values):
    stage = Stage(shown, narrow)
    return stage, stage.frame(shown.defaults | values)


def added(stage, kind):
    return [artist for artist in stage.moving() if isinstance(artist, kind)]


def described(frame, kind):
    return [piece for piece in frame.pieces if isinstance(piece, dict) and piece["kind"] == kind]


def svg(frame):
    return "".join(piece for piece in frame.pieces if isinstance(piece, str))


def velocity_between(stage, start, end):
    """Of the dots in the pipe between two places, positive towards the second. None has 0."""
    for x, y, time, *_ in added(stage, Tracers)[0].pathlines:
        first, last = x + 1j * y
        if abs(first + last - start - end) < 1e-6:
            return ((last - first) / (end - start)).real * abs(end - start) / time[-1]
    return 0


def area(diameter):
    return math.pi * diameter**2 / 4


A, B, D = 0, 4 + 2.3j, 4 - 2.3j


@pytest.mark.parametrize("guess", [0, 50, 150])
def test_the_first_guess_moves_at_its_flow_over_the_area(guess):
    stage, _ = staged(ch12.sweeps, guess=guess)
    found = [velocity_between(stage, *pipe) for pipe in [(A, B), (A, D), (B, D)]]
    true = np.array([guess / area(0.25), (100 - guess) / area(0.2), (guess - 50) / area(0.15)])
    assert 100 * np.array(found) == pytest.approx(true / 1000)  # one unit is 100 m


def test_the_losses_are_those_of_the_worked_example():
    picture = svg(staged(ch12.sweeps)[1])
    assert all(f"{loss} m" in picture for loss in (1.69, 7.75, 2.32, 3.48))


def little_town():
    network = pf.read_inp(measurements.little_town_file())
    return network, {name: complex(*node.position) for name, node in network.nodes.items()}


def test_every_main_of_the_town_moves_at_its_own_velocity():
    network, at = little_town()
    flows = network.solve(extra_demand={"G2": 0.02}).flow_rate
    stage, _ = staged(ch12.town, flow=20)
    for name, link in network.links.items():
        true = flows[name] / area(link.element.diameter)
        assert velocity_between(stage, at[link.start], at[link.end]) == pytest.approx(true)


def test_with_the_north_bridge_shut_the_south_one_carries_the_east_bank():
    _, at = little_town()
    before, after = (staged(ch12.town, shut=shut)[0] for shut in ("nothing", "north bridge"))
    assert velocity_between(after, at["D3"], at["E3"]) == 0
    assert velocity_between(after, at["D1"], at["E1"]) == pytest.approx(0.020 / area(0.125))
    north = at["E2"], at["E3"]
    assert velocity_between(before, *north) < 0 < velocity_between(after, *north)


@pytest.mark.parametrize(
    ("shut", "north", "south"),
    [
        ("nothing", "north bridge", "south bridge"),
        ("north bridge", "nothing", "both bridges"),
        ("south bridge", "both bridges", "nothing"),
        ("both bridges", "south bridge", "north bridge"),  # which has no solution
    ],
)
def test_a_click_shuts_or_opens_a_bridge_or_chooses_a_hydrant(shut, north, south):
    stage, _ = staged(ch12.town, shut=shut)
    assert {handle.at: handle.sets for handle in added(stage, Handle)} == {
        (1155, 590): ("shut", north),
        (1125, 30): ("shut", south),
        (1410, 290): ("hydrant", "riverside"),
        (-40, 280): ("hydrant", "west end"),
    }


def test_the_same_place_shuts_and_opens_the_busiest_main():
    main = "the busiest street main"
    opened, shut = (
        {handle.sets: handle.at for handle in added(staged(ch12.city, shut=case)[0], Handle)}
        for case in ("nothing", main)
    )
    assert opened["shut", main] == shut["shut", "nothing"]


@pytest.mark.parametrize(("shown", "hydrant"), [(ch12.town, "east end"), (ch12.city, "east")])
@pytest.mark.parametrize("flow", [0, 50])
def test_a_negative_pressure_is_called_impossible(shown, hydrant, flow):
    _, frame = staged(shown, hydrant=hydrant, flow=flow)
    assert ("impossible" in frame.readout["at the hydrant (ringed)"]) == (flow > 0)
    assert ("Impossible" in svg(frame)) == (flow > 0)


def test_the_town_names_its_bridges_and_starts_in_several_colours():
    stage, _ = staged(ch12.town)
    axes = stage.figure.axes[0]
    assert {"north\nbridge", "south\nbridge"} <= {text.get_text() for text in axes.texts}
    junctions = [patch for patch in axes.patches if patch.get_linewidth() == 11]
    assert len({patch.get_edgecolor() for patch in junctions}) == 4  # 32 to 46 m, in steps of 5


@pytest.mark.parametrize("narrow", [False, True])
def test_modena_is_tidy_and_is_drawn_in_few_paths(fetched, narrow):
    stage = Stage(ch12.city, narrow)
    for values in extremes(ch12.city):
        assert svg(stage.frame(values)).count("<path") < 50
        assert not clashes(stage.figure)
        assert 100 < added(stage, Tracers)[0].at(0).shape[1] < 400


def test_a_map_needs_no_junctions():
    network = pf.Network(pf.water(15))
    network.add_reservoir("upper", head=10)
    network.add_reservoir("lower", head=0)
    for name in "ab":
        network.add_pipe(name, "upper", "lower", pf.Pipe(length=100, diameter=0.1, roughness=0))
    assert np.ptp(np.asarray(picture_of(ch12.network_map(network.solve()).figure()))) > 128


@pytest.mark.parametrize(
    ("shown", "values"),
    [
        (ch12.sweeps, {"guess": 150}),
        (ch12.town, {"flow": 50, "shut": "north bridge"}),
        (ch12.city, {"flow": 50}),
        (ch13.meters, {"flow": 26}),
    ],
)
def test_the_fastest_dots_do_not_seem_to_run_backwards(shown, values):
    for tracers in described(staged(shown, **values)[1], "tracers"):
        assert min(tracers["every"]) > 2.5 / 60


@pytest.mark.parametrize(("other", "contraction"), [("nozzle", 1), ("orifice", 0.64)])
@pytest.mark.parametrize(("throat", "flow"), [(0.5, 26), (0.75, 16)])
def test_continuity_sets_the_speeds_in_the_meters(other, contraction, throat, flow):
    stage, _ = staged(ch13.meters, other=other, throat=throat, flow=flow)
    mean = flow / 1000 / area(0.1)
    for tracers, share in zip(added(stage, Tracers), [1, contraction], strict=True):
        x, _, time, *_ = tracers.pathlines[0]
        speed = 0.05 * np.diff(x) / np.diff(time)  # each is a mean over a short length
        assert speed[[0, -1]] == pytest.approx(mean)
        assert speed.max() == pytest.approx(mean / throat**2 / share, rel=0.03)


def test_the_throat_is_dragged_by_its_wall():
    stage, frame = staged(ch13.meters, throat=0.6)
    _, y, *_ = added(stage, Tracers)[0].pathlines[2]  # on the axis
    assert added(stage, Handle)[0].at[1] - y[0] == pytest.approx(0.6)
    (handle,) = described(frame, "handle")
    assert handle["up"]["places"][10] == handle["at"][1]


def test_the_photographs_are_small():
    assert len(gzip.compress(svg(staged(ch13.particles)[1]).encode())) < 9000


def test_only_the_demonstration_plays_by_itself():
    assert ch14.spots.controls["clock"].plays
    assert not ch14.bench().controls["clock"].plays


def test_the_level_is_dragged_by_the_surface():
    stage, frame = staged(ch14.spots, level=500)
    assert added(stage, Handle)[0].at[1] == 0.5
    (handle,) = described(frame, "handle")
    stop = ch14.spots.controls["level"].stops.index(500)
    assert handle["up"]["places"][stop] == handle["at"][1]


@pytest.mark.parametrize(("clock", "station"), [(2, 2), (3, 6)])
def test_the_profile_is_flatter_where_the_spot_is(clock, station):
    """At 0.53 m/s it is then 0.36 m and 0.89 m past the first tap. Stations are 0.15 m apart."""
    stage, _ = staged(ch14.spots, clock=clock)
    laminar, turbulent = (
        [path.vertices[:, 0] for path in each.get_paths()] for each in added(stage, PolyCollection)
    )
    (spot,) = turbulent
    assert sum(each[0] < spot[0] for each in laminar) == station
    assert np.ptp(spot) / np.ptp(laminar[0]) == pytest.approx(60 / 49 / 2)  # the 1/7 power law


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize("readings", [0, 12])
def test_the_bench_is_tidy(narrow, readings):
    rig = measurements.Rig("your id")
    for _ in range(readings):
        rig.take_reading(1.6, seconds=600)
    stage, frame = staged(ch14.bench(rig), narrow)
    assert not clashes(stage.figure)
    assert ("velocity profiles" in svg(frame)) == (not readings)
