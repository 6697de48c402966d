"""The lectures that come with the course, and the plans that are built from them."""

import re
import statistics
from functools import cache
from itertools import pairwise

import pytest

from pipeflow_lib.explorers.stage import Stage
from pipeflow_lib.explorers.style import projected
from pipeflow_lib.publishing import course, slides
from pipeflow_lib.publishing.deck import slides_of
from tests.chapters.test_every_figure import clashes
from tools.show_slides import words

NUMBERS = [path.stem[:2] for path in course.chapters(course.root())]
PLANS = (course.root() / "book/teaching.md").read_text(encoding="utf-8")


@cache
def deck(number):
    return slides_of(slides.deck_of(course.chapter(number)))


@pytest.mark.parametrize("number", NUMBERS)
def test_a_deck_is_a_lecture_that_fits_the_hour(number):
    made = deck(number)
    assert len(made) <= 30 and statistics.median(map(words, made)) <= 35
    assert made[0].picture and sum(bool(slide.picture) for slide in made) >= len(made) / 2
    assert all(slide.minutes and slide.notes.strip() for slide in made)
    assert sum(slide.minutes for slide in made) <= 50
    settled = [after.explorer for slide, after in pairwise(made) if slide.question]
    assert len(settled) >= 2 and all(settled)
    assert any(step.lit for slide in made for step in slide.steps)
    assert any(slide.picture and slide.steps[-1].is_answer for slide in made[:-1]), "an example"
    assert made[-1].steps[-1].is_answer, "one to try"


@pytest.mark.parametrize("number", NUMBERS)
def test_larger_labels_do_not_clash(number):
    with projected():
        for slide in (each for each in deck(number) if each.explorer):
            stage = Stage(shown := slide.explorer[1])
            for step in slide.steps:
                stage.frame(shown.defaults | step.settings)
                assert not clashes(stage.figure), slide.heading


@pytest.mark.parametrize("number", NUMBERS)
def test_the_plans_give_each_decks_own_minutes(number):
    (row,) = re.findall(rf"(?m)^\| \[{number} .*", PLANS)
    assert float(row.split("|")[3]) == sum(slide.minutes for slide in deck(number))


def test_the_handout_leaves_out_the_answers_and_the_notes(tmp_path):
    shown = slides.write(deck("02"), tmp_path, "02", "server").read_text(encoding="utf-8")
    handout = (tmp_path / "slides/02-handout.html").read_text(encoding="utf-8")
    for answer in "109\u00a0kPa", "17.8\u00a0L/min", "11\u00a0N", "The answer is", "two syringes":
        assert answer in shown and answer not in handout
    for asked in "16\u00a0times as much", "Find the pressure drop", "The flow rate":
        assert asked in handout
