"""The bank against what was recorded: its draws, and the work of readers who never saw its keys.

Those readers were language models. They had each problem's text and sketch, the tables and the
formula sheet. Whether a reply named a slip rightly is model-labelled.

The answers for chapter 15 were not worked blind. The model that wrote its problems worked them
again without this library, mostly by stepping the governing equations.
"""

import hashlib
import json
import random
from collections import Counter
from pathlib import Path

import pytest

import pipeflow_lib as pf
from pipeflow_lib import practice
from pipeflow_lib.homework import Find
from pipeflow_lib.homework.feedback import Verdict

ENTRIES = practice.catalogue()


def recorded(name):
    return json.loads(Path(__file__).with_name(f"{name}.json").read_bytes())


def test_no_seed_has_moved():
    """Add a line for a new problem, and never change one."""

    def fingerprint(name):
        draws = (practice.draw(name, seed) for seed in (*range(20), -1, 10**12))
        givens = [
            [[k, v if isinstance(v, str) else float(v)] for k, (v, _) in d.case.stated.items()]
            for d in draws
        ]
        return hashlib.sha256(json.dumps(givens).encode()).hexdigest()[:16]

    assert {entry.name: fingerprint(entry.name) for entry in ENTRIES} == recorded("pinned")


def test_every_key_agrees_with_an_independent_calculation():
    worked = recorded("independent")
    assert worked.keys() == {entry.name for entry in ENTRIES}, "work it by hand, and add it"
    for name, seeds in worked.items():
        for seed, answers in seeds.items():
            drawn = practice.draw(name, int(seed))
            for key, part in drawn.parts.items():
                assert drawn.check(key, answers[key]).correct, (name, seed, key)
                if type(part) is Find and part.allowed(drawn.case) < 0.05 and not part.within:
                    assert answers[key] == pytest.approx(drawn.answers[key].m, rel=0.01), name


def test_real_slips_are_recognised_and_chance_numbers_are_not():
    counts, chance = Counter(), random.Random(1)
    drawn = {}
    for title, (part, value, _, named_rightly) in recorded("slips").items():
        name, slips = title.split()
        problem = drawn[name] = drawn.get(name) or practice.draw(name, 21)
        counts[slips] += 1
        counts[f"{slips} right"] += (
            named_rightly and problem.check(part, value).verdict is Verdict.MISTAKE
        )
        for span in (2, 10, 1000) * 3:
            number = float(f"{problem.answers[part].m * span ** chance.uniform(-1, 1):.3g}")
            reply = problem.check(part, number)
            counts[span] += not reply.correct
            counts[f"{span} guessed"] += reply.verdict is Verdict.MISTAKE
    assert counts["one right"] >= 0.9 * counts["one"] and counts["two right"] >= 0.5 * counts["two"]
    assert all(counts[f"{span} guessed"] <= 0.15 * counts[span] for span in (2, 10, 1000)), counts


def test_the_bank_is_wide_enough():
    problems = [practice.problems_of(entry.chapter)[entry.name] for entry in ENTRIES]
    assert len({entry.name for entry in ENTRIES}) == len(ENTRIES) >= 150
    assert sum(bool(each.sketch) for each in problems) >= len(ENTRIES) / 2
    assert sum(entry.fresh for entry in ENTRIES) >= 0.8 * len(ENTRIES)
    for chapter in range(1, 16):
        own = [each for each in practice.problems_of(chapter).values() if each.skills]
        assert len(own) >= 8 and {each.level for each in own} == {1, 2, 3}
        assert {each.units for each in own} == {"SI", "US"}
    fresh = Counter(skill for entry in ENTRIES if entry.fresh for skill in entry.skills)
    homes = {(skill, entry.chapter) for entry in ENTRIES for skill in entry.skills}
    assert len(homes) == len(fresh) and min(fresh.values()) >= 2  # so each can be mastered


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: practice.draw("vilage_main"), "Did you mean 'village_main'"),
        (lambda: practice.draw("village_main", seed=1.5), "whole number"),
        (lambda: practice.draw("village_main").check("loss", 1), "head_loss"),
        (lambda: practice.start(chapter=99), r"from 1 to \d+"),
    ],
)
def test_bad_input_is_named(call, said):
    with pytest.raises(pf.InputError, match=said):
        call()


def test_a_sketch_is_saved_to_a_new_file_only(tmp_path):
    sketch = practice.draw("village_main", 0).sketch
    sketch.save(tmp_path / "main.svg")
    assert "L = 500 m" in (tmp_path / "main.svg").read_text("utf-8")
    with pytest.raises(pf.InputError):
        sketch.save(tmp_path / "main.svg")
