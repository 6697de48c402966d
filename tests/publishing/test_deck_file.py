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
        ("@figure moody", "as in 05.moody"),
        ("@figure ?", "It has: "),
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
        (START + "<!--\n## Lost", "line 6: this <!-- is not closed"),
        ("---\nchapter: 02\n## Lost\n---\n## Next", "line 1: the settings must end"),
        (START + "@ask a\n- (a) Yes\n- (b) No\n- (b) Never", "same letter"),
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


def shown(slide):
    return " ".join(" ".join(step.text for step in slide.steps).split())


@pytest.mark.parametrize("start", ["", "---\n", "---\nchapter: 2\ntitle: Mine\n---\n"])
def test_rules_part_the_slides_as_in_other_programs(read, start):
    made = read(start + "## A\nOne\n---\n##B in C#\nTwo\nNote:\nSay\n***\nThree\n---\n### C\n---")
    assert [(each.heading, shown(each)) for each in made] == [
        ("A", "One"),
        ("B in C#", "Two"),
        ("B in C#", "Three"),
        ("C", ""),
    ]


def test_a_comment_is_left_out_and_later_lines_keep_their_numbers(read):
    text = START + "Kept <!-- not this -->\n<!--\n## Old\n@figure gone\n-->\n`<!--`\n"
    assert [shown(each) for each in read(text)] == ["Kept `<!--`"]
    with pytest.raises(InputError, match="line 12: @wrong"):
        read(text + "@wrong")


def test_each_step_may_have_its_own_notes(read):
    text = "One\n**Notes:** Say one.\n@minutes 2\nSlowly.\n@step\nNote: two\nNotes: Say two."
    (slide,) = read(START + text)
    assert (shown(slide), slide.minutes, len(slide.steps)) == ("One Note: two", 2, 2)
    assert slide.notes.split() == ["Say", "one.", "Slowly.", "Say", "two."]


@pytest.mark.parametrize(
    "choices", ["- (a) Up\n- (b) Down", "A. Up\nB. Down", "* a) Up\n* b) Down"]
)
def test_choices_are_read_as_people_letter_them(read, choices):
    (slide,) = read(START + "@ask B\nWhich way?\n" + choices)
    assert (slide.question.choices, slide.question.right) == ({"a": "Up", "b": "Down"}, "b")


@pytest.mark.parametrize("link", ["rig (1).png", "rig%20(1).png", '<rig (1).png> "The rig"'])
def test_a_picture_is_found_as_editors_link_it(read, tmp_path, link):
    (tmp_path / "rig (1).png").write_bytes(b"picture")
    (slide,) = read(START + f"![rig]({link}) Ours (new)")
    assert "cGljdHVyZQ==" in slide.picture.markup and shown(slide) == "Ours (new)"


@pytest.mark.parametrize(
    ("text", "prices", "formulas"),
    [
        ("It costs $5, or $10 fitted.", 2, 0),
        ("From $5-$10 a metre, if $D$ is small", 2, 1),
        (r"$2 \times 10^5 $ costs $3", 1, 1),
        ("$2 f$ and $ V = 3 $ cost \\$4", 1, 2),
    ],
)
def test_a_price_is_not_a_formula(read, tmp_path, text, prices, formulas):
    page = slides.write(read(f"{START}{text}\n\nNotes: {text}"), tmp_path, "mine", "server")
    slide, notes = page.read_text(encoding="utf-8").split("<section")[1].split("<aside")
    assert (slide.count("$"), slide.count('class="math')) == (prices, formulas)
    assert (notes.count("$"), notes.count("<math")) == (prices, formulas)


@pytest.mark.parametrize("tex", [r"\begin{cases} a", "x^", r"\left( x", "a_b_c"])
def test_a_broken_formula_in_the_notes_is_shown_as_typed(read, tmp_path, tex):
    page = slides.write(read(f"{START}Notes: See ${tex}$"), tmp_path, "mine", "server")
    assert tex in page.read_text(encoding="utf-8")
