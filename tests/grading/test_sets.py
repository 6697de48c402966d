"""The shipped sets. A master's worked solutions and its key are two separate calculations.

The keys call the library. The worked solutions use plain arithmetic and one friction factor, which
is replaced here by that of `fluids`. So each key is checked against nothing of ours.
"""

import contextlib
import io
import itertools
import json
import math
import os
import re
from types import SimpleNamespace

import fluids
import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from pipeflow_lib import air, water
from pipeflow_lib.grading.handout import handout
from pipeflow_lib.grading.running.reported import Given, Values
from pipeflow_lib.grading.score import score
from pipeflow_lib.homework import Amount, Homework, Line, Words
from pipeflow_lib.homework.key import Givens, Results, Right, Rubric, Value
from pipeflow_lib.homework.working_units import to_si

IDS = [f"s{number:04}" for number in range(200 if os.environ.get("PIPEFLOW_TEST_ALL") else 30)]
G = 9.80665

# What an engineer would not be surprised to see, in each answer's own unit.
SENSIBLE = {
    "fuel_speed": (0.1, 2), "fuel_reynolds": (300, 2300), "least_speed": (1, 3),
    "least_flow": (100, 1000), "glue_stress": (500, 1e4), "glue_flow": (0.1, 100),
    "syrup_pressure": (150, 700), "syrup_bore": (50, 100),
    "rig_reynolds": (500, 2000), "tap_distance": (0.5, 1.5), "developed_drop": (2, 30),
    "true_drop": (2, 30), "main_stress": (0.03, 0.5),
    "tallest_roughness": (1e-3, 7e-3), "axis_speed": (8, 22), "stack_flow": (7, 90),
    "heating_reynolds": (1e5, 4e5), "heating_loss": (0.5, 50),
    "crude_loss": (50, 2500), "crude_drop": (70, 1100), "siphon_speed": (1.5, 5),
    "crest_pressure": (35, 90), "nozzle_pressure": (60, 700), "coupling_force": (30, 1000),
    "farm_speed": (0.3, 2), "filling_time": (0.5, 30), "least_bore": (2.469, 7.981),
    "loss_as_built": (4, 44), "economic_bore": (0.15, 0.9), "duct_diameter": (300, 600),
    "duct_drop": (3, 700),
    "sum_of_k": (8, 18), "fittings_loss": (0.1, 9), "same_as_length": (15, 65),
    "loss_without_valve": (2, 13), "valve_setting": (5, 100), "expansion_k": (0.15, 0.6),
    "culvert_flow": (25, 110), "new_main_flow": (50, 180), "junction_loss": (2, 50),
    "borehole_flow": (3, 11), "borehole_power": (3, 13), "greatest_height": (3, 17),
    "speed_fraction": (0.5, 0.95), "power_saved": (3, 14), "first_correction": (-30, -10),
    "settled_flow": (-30, -3),
    "hood_speed": (25, 60), "venturi_difference": (5, 35),
    "venturi_flow": (8, 35), "fringe_gap": (2, 8), "jet_speed": (2, 35), "pulse_delay": (5, 200),
    "expected_mass": (0.9, 3), "level_needed": (0.1, 1.3), "factor_uncertainty": (5, 11),
    "bore_target": (0.25, 0.7),
    "roof_tank_loss": (1, 60), "roof_tank_power": (0.3, 5), "pond_outlet_flow": (4, 110),
    "gear_oil_line_loss": (2, 40), "gear_oil_line_pressure": (70, 330), "relief_main_flow": (8, 76),
    "relief_main_loss": (2, 35), "workshop_air_drop": (8, 420),
    "strainer_test_coefficient": (2, 10),
    "joined_tanks_flow": (2, 20), "joined_tanks_time": (8, 200), "pump_start_time": (1.5, 10),
    "turbine_start_time": (30, 180), "turbine_start_flow": (4, 30),
    "ship_loading_speed": (900, 1300), "ship_loading_flow": (150, 1400),
    "gate_closure_head": (140, 330), "gate_closure_time": (30, 180), "distant_gauge_time": (1.4, 9),
}  # fmt: skip


def worked(course, master, student_id):
    """The master's own answers, as the probe would report them."""
    if master.one_file:
        posed = master.homework(student_id).problems.items()
        found = {f"{n}_{k}": x for n, each in posed for k, x in by_hand(n, each).items()}
        return {name: given(value) for name, value in found.items()}
    names = {}
    with contextlib.redirect_stdout(io.StringIO()):
        for cell in course.cells(student_id, master.name):
            exec(cell, names)
            names["pf"] = SimpleNamespace(friction_factor=fluids.friction.Colebrook)
    answers = {name: given(names[name]) for name in master.sample.answers}
    for name, cases in master.trials.items():
        answers[name] = results(names[name](*case) for case in cases)
    return answers


def by_hand(name, p):
    """A set of Problems has no worked solution apart from its key, so here is one for each."""
    if name in UNSTEADY:
        return UNSTEADY[name](p)
    g, walls = G, {"galvanised iron": 0.15, "commercial steel": 0.045, "cast iron": 0.26}
    walls |= {"asphalted cast iron": 0.12, "rusted steel": 2}
    fluid = (air if name == "workshop_air" else water)(getattr(p, "T", 20))

    def heads(speed, length, diameter, roughness):  # m/s, m, mm and mm
        reynolds = speed * diameter / 1000 / fluid.kinematic_viscosity
        return fluids.friction.Clamond(reynolds, roughness / diameter) * length / diameter * 1000

    def speed(litres, diameter):
        return 4000 * litres / (math.pi * diameter**2)

    def loss(litres, length, diameter, roughness, k=0):
        v = speed(litres, diameter)
        return (heads(v, length, diameter, roughness) + k) * v**2 / (2 * g)

    if name == "roof_tank":
        lost = loss(p.Q, p.L, p.D, walls[p.wall], 0.5 + 10 + 1.8 + 1)
        return {"loss": lost, "power": fluid.density * g * p.Q * (p.H + lost) / p.eta / 1e4}
    if name == "pond_outlet":
        return {"flow": brentq(lambda q: loss(q, p.L, p.D, walls[p.wall], 6.8) - p.H, 1, 300)}
    if name == "gear_oil_line":
        drop = 128 * p.mu / 1000 * p.L * p.Q / 6e4 / (math.pi * (p.D / 1000) ** 4)
        return {"loss": drop / p.rho / g, "pressure": p.p_1 - (drop + p.rho * g * p.dz) / 1000}
    if name == "relief_main":
        new = brentq(
            lambda q: loss(q, p.L_2, p.D_2, 0.0015) - loss(p.Q - q, p.L_1, p.D_1, 2), 2, p.Q - 2
        )
        return {"flow": new, "loss": loss(new, p.L_2, p.D_2, 0.0015)}
    if name == "workshop_air":
        v = p.Q / 3600 / (p.a * p.b / 1e6)
        return {"drop": heads(v, p.L, 2 / (1 / p.a + 1 / p.b), 0.05) * fluid.density * v**2 / 2}
    v = speed(p.Q, p.D)
    whole = 2000 * p.dp / (fluid.density * v**2)
    return {"coefficient": whole - heads(v, p.L, p.D, 0.15), "explained": "The wake."}


def joined_tanks(p):
    """The fall of the difference in level is integrated, with the first resistance."""
    d, roughness = p.D / 1000, {"galvanised iron": 0.15, "cast iron": 0.26}[p.wall]

    def loss(v):
        f = fluids.friction.Clamond(v * d / water(p.T).kinematic_viscosity, roughness / p.D)
        return (f * p.L / d + 0.5 + 10 + 1) * v**2 / (2 * G)

    first = brentq(lambda v: loss(v) - p.H_1, 0.5, 5) * math.pi * d**2 / 4
    seconds, _ = quad(
        lambda h: 1 / (first * math.sqrt(h / p.H_1) * (1 / p.A_1 + 1 / p.A_2)), p.H_2, p.H_1
    )
    return {"flow": 1000 * first, "time": seconds / 60}


def pump_start(p):
    v = 4000 * p.Q / (math.pi * p.D**2)
    steady = p.p_atm - G * p.z_s - (1 + p.K + 1000 * p.f * p.L / p.D) * v**2 / 2  # in kPa
    return {"time": brentq(lambda t: steady - p.L * v / t - p.p_min, 0.1, 100)}


def turbine_start(p):
    """The swing is followed for 1 m³/s, until the tunnel supplies all of that."""
    tunnel, tank = math.pi * p.D**2 / 4, math.pi * p.D_t**2 / 4
    swing = solve_ivp(
        lambda t, y: [-G * tunnel * y[1] / p.L, (y[0] - 1) / tank],
        (0, 200),
        [0, 0],
        events=lambda t, y: y[0] - 1,
        rtol=1e-7,
        atol=1e-9,
    )
    return {"time": swing.t_events[0][0], "flow": -p.z_max / swing.y_events[0][0][1]}


def ship_loading(p):
    a = (p.rho * (1 / p.K + p.D / (207 * p.e)) / 1e9) ** -0.5
    assert p.t_c < 2 * p.L / a
    v = 1000 * (p.p_max - p.p_0) / (p.rho * a)
    return {"speed": a, "flow": 3600 * v * math.pi * (p.D / 2000) ** 2}


def gate_closure(p):
    def highest(travel):
        lost = min(1, 2 * p.L / p.a / (travel * p.share / 100))  # before a reflection returns
        return p.H + p.a * lost * 4000 * p.Q / (math.pi * p.D**2) / G

    return {"head": highest(p.t_v), "time": brentq(lambda t: highest(t) - p.H_safe, p.t_v, 1000)}


def distant_gauge(p):
    return {"time": p.t_1 * (1 + 2 * p.L / p.x), "explained": "The water flows back."}


UNSTEADY = {
    each.__name__: each
    for each in (joined_tanks, pump_start, turbine_start, ship_loading, gate_closure, distant_gauge)
}


def given(value):
    return Values([Given(value)])


def results(values):
    return given([[Given(value) for value in values]])


def calculations(master, student_id):
    """Each numerical answer's name, kind and rule, and the givens that its solvers see."""
    for name, problem in master.homework(student_id).problems.items():
        rules, givens = master.key[name].for_student(problem)
        for answer, rule in rules.items():
            if isinstance(rule, Value):
                yield answer, problem._answers[answer], rule, givens
                setattr(givens, answer, rule.solve(givens))


def test_every_answer_is_sensible_and_agrees_with_the_worked_solution(course, master):
    for student_id in IDS:
        answers = worked(course, master, student_id)
        for name, kind, rule, givens in calculations(master, student_id):
            theirs, (low, high) = answers[name].counted[0].value, SENSIBLE[name]
            assert low <= theirs <= high, (student_id, name)
            assert rule.solve(givens) == pytest.approx(to_si(theirs, kind.unit), rel=1e-4), name
            for way in rule.also:
                assert way(givens) == pytest.approx(rule.solve(givens), rel=0.03), name


def test_every_named_mistake_is_well_outside_the_tolerance(master):
    for student_id in IDS:
        for name, _, rule, givens in calculations(master, student_id):
            assert rule.mistakes, name
            for message, way in rule.mistakes.items():
                apart = abs(way(givens) / rule.solve(givens) - 1)
                assert math.isfinite(apart) and apart > 1.5 * rule.tolerance, (student_id, message)


def test_each_mistake_is_named_and_earns_its_share(course, master):
    homework, right = master.homework(IDS[0]), worked(course, master, IDS[0])
    wrong = [
        (name, given(way(givens) / to_si(1, kind.unit)), message, 0.5)
        for name, kind, rule, givens in calculations(master, IDS[0])
        for message, way in rule.mistakes.items()
    ]
    for name, rule in (pair for rubric in master.key.values() for pair in rubric.rules.items()):
        if isinstance(rule, Right):
            assert sorted([rule.letter, *rule.mistakes]) == list(homework.answers[name].letters)
            wrong += [(name, given(key), reply, 0) for key, reply in rule.mistakes.items()]
        elif isinstance(rule, Results):
            names = homework.answers[name].arguments.split(", ")
            cases = [Givens(**dict(zip(names, case, strict=True))) for case in rule.cases]
            wrong += [
                (name, results(map(way, cases)), message, 0.5)
                for message, way in rule.mistakes.items()
            ]
    for name, answer, message, share in wrong:
        marks = {m.name: m for m in score(homework, master.key, right | {name: answer})}
        assert marks[name].points == share * marks[name].out_of
        assert marks[name].message == message or master.one_file  # two shared slips may coincide


@pytest.mark.parametrize(("error", "points"), [(0.004, 4), (-0.004, 4), (0.007, 0), (-0.03, 0)])
def test_a_function_must_be_within_half_a_per_cent(course, error, points):
    master = course.master()
    (right,) = worked(course, master, "ann")["cup_viscosity"].counted[0].value
    answers = {"cup_viscosity": results(each.value * (1 + error) for each in right)}
    assert sum(mark.points for mark in score(master.homework("ann"), master.key, answers)) == points


def test_another_right_formula_is_correct_though_it_is_outside_the_tolerance():
    homework = Homework("quiz", "ann")
    homework.problem("pipe", factor=Amount(points=2))
    for also, expected in ([lambda g: 0.0205], (2, "correct")), ([], (0, "wrong")):
        key = {"pipe": Rubric("", factor=Value(lambda g: 0.02, also=also))}
        (mark,) = score(homework, key, {"factor": given(0.0205)})
        assert (mark.points, mark.outcome) == expected


def test_another_students_numbers_do_not_pass(course, master):
    """Now and then two students draw like numbers for one part, but never for most of a set."""
    answers = master.sample.answers.items()
    amounts = {name for name, kind in answers if isinstance(kind, Amount | Line)}
    shares = []
    for copier, neighbour in itertools.pairwise(IDS[:61]):
        marks = score(master.homework(copier), master.key, worked(course, master, neighbour))
        shares.append([mark.points / mark.out_of for mark in marks if mark.name in amounts])
    assert np.mean(shares) < 0.1
    if course.is_project(master):  # it has one part, so like sites can share the whole of it
        assert np.mean(np.array(shares) > 0.5) <= 0.05
    else:
        assert np.mean(shares, axis=1).max() < 0.5  # for the luckiest student
    assert np.mean(shares, axis=0).max() < 0.25  # for the part that is easiest to copy


def test_masters_earn_every_automatic_point_and_blank_handouts_none(course, master, tmp_path):
    files = {f"{id}.ipynb": course.notebook(course.cells(id, master.name)) for id in ("007", "Zoë")}
    files["blank.ipynb"] = handout(master)
    files["named.ipynb"] = handout(master).replace(b'= \\"...\\"', b'= \\"named\\"')
    course.grade(*course.hand_in(tmp_path, files, [f[:-6] for f in files]), name=master.name)
    marked = {id: (row["status"], row["score"]) for id, row in course.grades(tmp_path).items()}
    full = course.automatic_points(master)
    expected = {"007": full, "Zoë": full, "blank": "0", "named": "0"}
    assert marked == {id: ("graded", points) for id, points in expected.items()}
    assert not any(row["look"] for row in course.grades(tmp_path).values())


def test_explanations_carry_at_most_a_fifth_and_a_projects_report_two_fifths(course, master):
    words = sum(kind.points for kind in master.sample.answers.values() if isinstance(kind, Words))
    assert master.max_score == 20
    if course.is_project(master):
        assert 0 < words <= 8
    else:
        assert 0 < words <= 4 and len(master.sample.problems) >= 6


def test_each_section_to_reread_exists(master, root):
    for rubric in master.key.values():
        chapter, heading = rubric.reread.split("#")
        cells = json.loads((root / f"notebooks/{chapter}.ipynb").read_bytes())["cells"]
        text = "\n".join("".join(cell["source"]) for cell in cells)
        assert re.search(f"^#+ {re.escape(heading)}$", text, re.M), rubric.reread


def test_no_students_numbers_have_moved(master, root):
    """Marks already given rest on this file. Add to it for a new set, and never change it."""
    pinned = json.loads((root / "tests/grading/pinned_givens.json").read_bytes())[master.name]
    for student_id, problems in pinned.items():
        for spelling in student_id, f" {student_id.upper()} ":
            posed = master.homework(spelling).problems
            for name, text in problems.items():
                givens = posed[name]._givens.items()
                assert (
                    ", ".join(
                        f"{k} {v if isinstance(v, str) else f'{v:g}'} {unit}".strip()
                        for k, (v, unit) in givens
                    )
                    == text
                )
