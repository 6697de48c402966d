import re
from math import pi

import pytest
from bs4 import BeautifulSoup
from fluids.friction import Colebrook

from pipeflow_lib import practice
from pipeflow_lib.cli import main


def words(path):
    return " ".join(BeautifulSoup(path.read_bytes(), "html.parser").body.get_text(" ").split())


def number(text):
    return float(text.replace("−", "-"))


def exam(folder, *arguments):
    return main(["exam", *arguments, "--out", str(folder)])


def test_each_version_has_its_own_numbers_and_a_scheme_that_fits_them(tmp_path):
    arguments = "village_main", "09:2", "09:2", "--versions", "3", "--seed", "secret word"
    assert exam(tmp_path, *arguments, "--title", "<Midterm>") == 0
    assert len(list(tmp_path.iterdir())) == 7
    papers = {version: words(tmp_path / f"paper-{version}.html") for version in "ABC"}
    seen = set()
    for version, paper in papers.items():
        assert "<Midterm>" in paper and not re.search("secret|Accept|village_main", paper)
        found = re.search(
            r"A ([a-z ]+) main, (\d+) m long and (\d+) mm in diameter, carries (\d+)", paper
        )
        wall = {"cast iron": 0.26, "galvanised iron": 0.15, "commercial steel": 0.045}[found[1]]
        length, diameter, flow = map(float, found.groups()[1:])
        speed = 4000 * flow / (pi * diameter**2)
        loss = Colebrook(speed * diameter / 1.14e-3, wall / diameter) * length / diameter * speed**2
        scheme = words(tmp_path / f"scheme-{version}.html")
        assert f"friction is {1000 * loss / 19.6133:#.3g} m" in scheme and "secret word" in scheme
        marks = sum(map(int, re.findall(r"\[(\d+)\]", paper)))
        assert f"carries {marks} marks" in paper and f"carries {marks} marks" in scheme
        names = re.findall(
            r"<code>(\w+)</code>", (tmp_path / f"scheme-{version}.html").read_text("utf-8")
        )
        places = {entry.name: (entry.chapter, entry.level) for entry in practice.catalogue()}
        assert [places[name] for name in dict.fromkeys(names)] == [(5, 1), (9, 2), (9, 2)]
        seen.add(found[0])
    assert len(seen) == 3


def test_the_same_seed_gives_the_same_exam_and_another_overwrites_nothing(tmp_path, capsys):
    assert exam(tmp_path, "05") == 0
    seed = re.search(r"The seed is (\w+)", capsys.readouterr().out)[1]
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    (tmp_path / "scheme-A.html").unlink()
    assert exam(tmp_path, "05", "--seed", "another") == 1
    assert exam(tmp_path, "05", "--seed", seed) == 0
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    ("problems", "said"),
    [
        (["vilage_main"], "Did you mean 'village_main'"),
        (["99"], "no problem"),
        (["05:4"], "no problem"),
        (["village_main"] * 2, "twice"),
        (["none.py"], "cannot be loaded"),
        (["05", "--versions", "27"], "at most 26"),
        ([], "Name some problems"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(tmp_path, capsys, problems, said):
    assert exam(tmp_path / "exam", *problems) == 1
    assert said in capsys.readouterr().err and not (tmp_path / "exam").exists()


def test_no_scheme_both_accepts_an_answer_and_names_it_as_a_slip(tmp_path):
    wanted = "02:1", "05:2", "09:2", "11"
    assert exam(tmp_path / "new", *wanted, "--versions", "4", "--seed", "8e08610cfddd") == 0
    assert (tmp_path / "new/.gitignore").exists()
    slips = 0
    for scheme in (tmp_path / "new").glob("scheme-*"):
        page = BeautifulSoup(scheme.read_bytes(), "html.parser")
        for table in (each.parent.parent for each in page("th", string="If the answer is")):
            ends = re.search(r"Accept (\S+)\s+to (\S+)\.$", table.find_previous("p").text)
            rows = [[cell.text for cell in row("td")] for row in table("tr")[1:]]
            assert len({message for _, message in rows}) == len(rows)
            for wrong in (row[0].split()[0] for row in rows) if ends else ():
                assert not number(ends[1]) <= number(wrong) <= number(ends[2]), scheme.name
                slips += 1
    assert slips > 50


def test_the_bank_leaves_the_marks_to_the_steps():
    for entry in practice.catalogue():
        parts = practice.problems_of(entry.chapter)[entry.name].parts.values()
        assert {part.points for part in parts} == {1}, entry.name


def test_an_instructors_own_problems(tmp_path, root):
    assert exam(tmp_path, str(root / "solutions/hw08_mixed_review.py")) == 0
    assert "Problem 6" in words(tmp_path / "paper-B.html")
    assert "One point for each" in words(tmp_path / "scheme-B.html")
