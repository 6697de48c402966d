"""The lectures that come with the course, and the plans that are built from them."""

import json
import re
import statistics
from functools import cache
from itertools import pairwise

import pytest

from pipeflow_lib.explorers.stage import Stage
from pipeflow_lib.explorers.style import projected
from pipeflow_lib.publishing import course, deck_file, slides
from pipeflow_lib.publishing.deck import slides_of
from tests.chapters.test_every_figure import clashes
from tests.publishing.worked_on_slides import WORKED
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


@cache
def explored(number, place):
    """At each click of a slide that has an explorer: its read-out, and the labels that clash."""
    if not (slide := deck(number)[place]).explorer:
        return []
    with projected():
        stage = Stage(shown := slide.explorer[1])
        return [
            (stage.frame(shown.defaults | step.settings).readout, clashes(stage.figure))
            for step in slide.steps
        ]


@pytest.mark.parametrize("number", NUMBERS)
def test_larger_labels_do_not_clash(number):
    for place, slide in enumerate(deck(number)):
        assert not any(clash for _, clash in explored(number, place)), slide.heading


def numbers_in(texts):
    without_gaps = re.sub(r"(?<=\d)(?:\\,|[^\S\n])(?=\d{3}\b)", "", "\n".join(texts))
    return re.findall(r"\d+(?:\.\d+)?", without_gaps)


def printed_in(chapter):
    for cell in json.loads(chapter.read_bytes())["cells"]:
        yield "".join(cell["source"])
        for output in cell.get("outputs", []):
            yield "".join(output.get("text", ""))
            for kind in "text/markdown", "text/plain", "text/latex":
                yield "".join(output.get("data", {}).get(kind, ""))


@pytest.mark.parametrize("number", NUMBERS)
def test_a_typed_number_of_three_figures_or_more_has_a_source(number):
    """It is the chapter, the slide's picture or explorer, or else worked_on_slides.py."""
    chapter = course.chapter(number)
    known = [*numbers_in(printed_in(chapter)), *WORKED.get(number, list)()]
    for place, written in enumerate(deck_file.read(slides.deck_of(chapter))[1]):
        slide = deck(number)[place]
        shown = [text for readout, _ in explored(number, place) for text in readout.values()]
        shown += [str(value) for step in slide.steps for value in step.settings.values()]
        sources = known + numbers_in([*shown, *(slide.picture.labels if slide.picture else [])])
        for typed in numbers_in(block.text for block in written.blocks):
            if (figures := len(typed.replace(".", "").strip("0"))) >= 3:
                rounded = {float(f"{float(source):.{figures}g}") for source in sources}
                assert float(typed) in rounded, f"{typed}, on the slide {written.heading!r}"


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
