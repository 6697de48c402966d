"""A lecturer's own deck, as untidy or as wrong as it may come."""

import re

import pytest

from pipeflow_lib import InputError
from pipeflow_lib.publishing import slides
from pipeflow_lib.publishing.deck import slides_of

START = "---\ndeck: 1\nchapter: 02\n---\n## A slide\n"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (path := tmp_path / "mine.md").write_bytes(text.encode(encoding))
        return slides_of(path)

    return read


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("@figure cylindre", "no figure called 'cylindre'. Did you mean 'cylinder'"),
        ("@figure 05.cylinder", "chapter 05 has no figure"),
        ("@figure 31.cylinder", "no chapter '31'"),
        ("@figur cylinder", "@figur is not a command"),
        ("@figure", "needs a name"),
        ("@explorer cylinder", "no explorer called 'cylinder'"),
        ("@explorer profile boar=40", "boar"),
        ("@explorer profile bore=4000", "4000"),
        ("@explorer profile bore 40", "must be a setting"),
        ("@equation 99", "no equation called '99'. It has: 1, 2"),
        ('@equation 5 "D^7"', "no term"),
        ('@equation 5 "D^4', "not closed"),
        ("@problem gear_oyl", "Did you mean 'gear_oil'"),
        ("@problem gear_oil seed=x", "seed=3"),
        ("@work gear_oil nothing", "nothing"),
        ("@ask gear_oil", "no choices"),
        ("@step shear", "no @figure"),
        ("@minutes soon", "needs a number"),
        ("@minutes 1 30", "one number"),
        ("![a rig](rig.png)", "rig.png"),
        ("![a rig](https://example.org/rig.png)", "needs no network"),
    ],
)
def test_a_wrong_line_is_named(read, line, said):
    with pytest.raises(InputError, match=r"^mine\.md, line 6: ") as refusal:
        read(START + line)
    assert said in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "has no slides"),
        ("Hello", "must begin with a heading"),
        ("## A\n@figure cylinder", "has no chapter"),
        (START.replace("deck: 1", "deck: 2"), "version 2"),
        (START + "@figure cylinder\n@figure incline", "line 7: a slide has room for one"),
        (START + "@figure cylinder\n@step first", "no colour or label 'first'"),
        (START + "@ask c\n- (a) Yes\n- (b) No", "needs choices"),
        (START + "```\n## Lost", "line 6: this ``` is not closed"),
    ],
)
def test_a_wrong_file_is_refused(read, text, said):
    with pytest.raises(InputError, match=said):
        read(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_editors_file_is_read(read, encoding, newline):
    text = START + "@Minutes 1,5 \n20 °C\n @step\n@equation 5 “D^4”\nnotes: Say it.\n\n# Next #"
    first, second = read(text.replace("\n", newline), encoding)
    assert (first.minutes, first.notes.strip(), second.heading) == (1.5, "Say it.", "Next")
    assert first.steps[0].text.strip() == "20 °C" and r"\lit{D^4}" in first.steps[1].text


def test_a_figure_that_comes_twice_has_its_own_clips(read, tmp_path):
    made = read(START + "@figure 09.inlets\n## Again\n@figure 09.inlets")
    page = slides.write(made, tmp_path, "mine", "server").read_text(encoding="utf-8")
    first, second = (set(re.findall(r"url\(#(.+?)\)", each)) for each in page.split("Again"))
    assert first and not first & second
    assert all(page.count(f' id="{name}"') == 1 for name in first | second)


def test_a_lecturers_text_stays_text(read, tmp_path):
    tag = "<script>alert(1)</script>"
    made = read(f"# {tag}\n@ask a\n{tag}\n- (a) {tag}\n- (b) No\n\nNotes: {tag}")
    slides.write(made, tmp_path, "mine", "server")
    for name in "mine", "mine-handout":
        page = (tmp_path / f"slides/{name}.html").read_text(encoding="utf-8")
        assert tag not in page and "&lt;script&gt;alert" in page
