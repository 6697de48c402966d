"""Chapter 16's sites, its rules, and the project that is marked by them."""

import contextlib
import random
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib.chapters.ch16 import stock
from pipeflow_lib.chapters.ch16.assessment import Assessment
from pipeflow_lib.chapters.ch16.scheme import Scheme
from pipeflow_lib.chapters.ch16.search import cheapest
from pipeflow_lib.chapters.ch16.sites import site, site_of
from pipeflow_lib.grading.master import Master
from pipeflow_lib.grading.running.reported import Given, Values
from pipeflow_lib.grading.score import score

G = 9.80665
SITES = [site_of(f"student{number}") for number in range(200)]
FIRST = Scheme(150, "PVC", 16, "C", 4, "trim", 89, 4.8, 36)


def test_every_site_has_a_passing_design_and_the_starting_one_fails():
    for each in SITES:
        assert not cheapest(each).broken and Assessment(each, Scheme()).broken, each.number


def test_no_design_passes_on_more_than_a_fifth_of_the_sites():
    """Whatever its class, level and closing time, it must meet the steady requirements."""
    model, stages, size = np.mgrid[:4, 1:6, 70:101].reshape(3, -1)
    pump = stock.Model(*np.array(list(stock.PUMPS.values())).T[:, model])
    for diameter in stock.DIAMETERS:
        for material in "PVC", "steel":  # polyethylene is as smooth as PVC
            pipe = {"diameter": diameter, "material": material, "adjust": "speed"}
            designs = SimpleNamespace(**pipe, pump=pump, stages=stages, size=size)
            passes = sum(
                np.all([check.met for check in Assessment(each, designs).steady_checks()], axis=0)
                for each in SITES
            )
            assert passes.max() <= len(SITES) / 5


def test_no_design_near_the_cheapest_passes_and_costs_less():
    chance = random.Random(16)
    for each in SITES[:12]:
        best = cheapest(each)
        for _ in range(60):
            steps = {"size": 1, "level": 0.1, "closing_time": 1, "stages": 1}
            near = {
                k: getattr(best.design, k) + chance.randint(-1, 1) * x for k, x in steps.items()
            }
            near |= {
                "bar": chance.choice(stock.CLASSES),
                "material": chance.choice([*stock.MATERIALS]),
            }
            with contextlib.suppress(pf.InputError):  # beyond what is sold
                other = Assessment(each, replace(best.design, **near))
                assert other.broken or other.cost >= best.cost


def test_the_duty_is_the_librarys_operating_point():
    flows = np.array([0, 0.029, 0.04])
    curve = pf.Pump.from_points(flow_rates=flows, heads=37.5 - 7.5 * (flows / 0.029) ** 2)
    pipe = pf.Pipe(length=3015, diameter=0.15, roughness=0.03e-3, minor_loss=10)
    duty = pf.operating_point(curve.in_series(4).trimmed(0.89), pipe, pf.water(20), lift=80)
    found = Assessment(site(0), FIRST)
    assert (found.flow, found.head) == pytest.approx(duty, rel=1e-5)


@pytest.mark.parametrize("closing_time", [2, 20, 36])
def test_the_envelope_holds_the_wave(closing_time):
    """The method of characteristics, with friction, for a flow that falls steadily at the pump."""
    found = Assessment(site(0), replace(FIRST, closing_time=closing_time))
    x, b = np.linspace(0, 3000, 31), found.wave_speed / G
    head, speed = found.running_head(x), np.full(31, found.velocity)
    r, lowest, highest = (head[0] - head[1]) / speed[0] ** 2, head.copy(), head.copy()
    for time in np.arange(1, 900) * 100 / found.wave_speed:
        plus, minus = (
            head + b * speed - r * speed * abs(speed),
            head - b * speed + r * speed * abs(speed),
        )
        head[1:-1], speed[1:-1] = (plus[:-2] + minus[2:]) / 2, (plus[:-2] - minus[2:]) / (2 * b)
        speed[0], speed[-1] = found.velocity * max(1 - time / closing_time, 0), (plus[-2] - 80) / b
        head[0] = minus[1] + b * speed[0]
        lowest, highest = np.minimum(lowest, head), np.maximum(highest, head)
    swing = found.surge(x)
    assert highest[0] <= found.running_head(0) + swing[0]
    assert 0.3 * swing[12] < 80 - lowest[12] <= swing[12]  # at the ridge


def test_the_chapters_figures():
    best = cheapest(site(0))
    assert str(best.design).startswith("200 mm PVC, 10 bar, pump C, 3 stages")
    assert [round(x / 1000) for x in (Assessment(site(0), FIRST).cost, best.cost)] == [726, 714]
    at_price = [cheapest(replace(site(0), energy_price=p)).design.diameter for p in (0.11, 0.13)]
    assert at_price == [150, 200]


def test_a_site_never_changes():
    assert list(vars(site_of(" AB123 ")).values()) == [
        7697,
        0.02,
        4200,
        57,
        1720.0,
        38,
        2960.0,
        27,
        15,
        0.22,
        False,
    ]


@pytest.mark.parametrize(
    ("change", "points", "reply"),
    [
        (str, 12, "passes, and costs 0.0 %"),
        (lambda d: str(replace(d, bar=25, material="polyethylene", level=-2)), None, "passes"),
        (lambda d: str(replace(d, bar=25, closing_time=1)), 4, "lowest at the ridge is −"),
        (lambda d: str(Scheme()), 0, "It fails"),
        (lambda d: str(d).replace("pump", ""), 0, "must state its pump once"),
        (lambda d: "110 mm" + str(d)[6:], 0, "only these are sold"),
    ],
)
def test_the_project_is_marked_by_its_requirements(root, change, points, reply):
    master, best = Master(root / "solutions/hw10_design_project.ipynb"), cheapest(site_of("ab123"))
    answers = {"design": Values([Given(change(best.design))])}
    mark, _ = score(master.homework("ab123"), master.key, answers)
    assert reply in mark.message and (
        8 <= mark.points < 12 if points is None else mark.points == points
    )
