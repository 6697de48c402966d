"""Rosters, zips and uploads, in the shapes that each LMS gives and takes."""

import io
import json
import zipfile

import nbformat
import pytest

import pipeflow_lib as pf
from pipeflow_lib.cli import main
from pipeflow_lib.grading.lms.roster import read_roster

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (88),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Müller, Zoë",5101,007,zmuller,Fluids A,9.00,90
"Okafor, Ben",5102,7,bokafor,Fluids B,,
"Student, Test",5999,,6f1c,Fluids A,,
"""
MOODLE = """Identifier,"Full name","ID number",Status,Grade,"Maximum Grade","Last modified (grade)"
"Participant 41","Zoë Müller",007,Submitted,,20.00,-
"Participant 42","Ben Okafor",7,"No submission",,20.00,-
"""


GERMAN = """\
ID;Vollständiger Name;ID-Nummer;E-Mail-Adresse;Abteilung;Status;Bewertung;Bestwertung;\
Bewertung kann geändert werden;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback
Teilnehmer/in41;Zoë Müller;007;zm@example.org;Bau;Abgegeben - 2 Stunden zu spät;;20,00;Ja;\
Montag, 5. Oktober 2026, 14:00;-;Gut
Teilnehmer/in42;Ben Okafor;7;bo@example.org;Bau;Keine Abgabe;12,00;20,00;Ja;-;-;
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Last Name,First Name,Homework 2 Points Grade <Numeric MaxPoints:20>,\
HW 1 Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
#007,#zmuller,Müller,Zoë,,,#
#7,#bokafor,Okafor,Ben,,11,#
"""
BLACKBOARD = """\
Last Name,First Name,Username,Student ID,Last Access,Availability,\
Total [Total Pts: up to 20 Score] |10,Pipes [Total Pts: 20 Score] |12
Müller,Zoë,z_muller,007,,Yes,,Needs Grading
Okafor,Ben,bokafor,,,Yes,,11
"""


def packed(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, each in files.items():
            archive.writestr(name, each)
    return content.getvalue()


@pytest.fixture
def mark(course, tmp_path):
    """Grade a download. Of the two students, only the first has handed anything in."""

    def mark(roster, files, *options, statuses=("graded", "missing")):
        files = {files: course.perfect("007")} if isinstance(files, str) else files
        (tmp_path / "roster.csv").write_text(roster, encoding="utf-8-sig")
        (tmp_path / "all.zip").write_bytes(packed(files | {"__MACOSX/._7.ipynb": "x"}))
        places = "--roster", tmp_path / "roster.csv", "--out", tmp_path / "out"
        printed = course.grade(tmp_path / "all.zip", *places, *options)
        rows = course.grades(tmp_path).values()
        assert tuple(row["status"] for row in rows) == statuses
        assert {row["score"] for row in rows} <= {"17", ""}
        return printed

    return mark


@pytest.fixture
def lines(tmp_path):
    return lambda name: (tmp_path / "out" / name).read_text(encoding="utf-8-sig").splitlines()


@pytest.fixture
def returned(tmp_path):
    """The one file in feedback.zip, and what it holds."""

    def returned():
        with zipfile.ZipFile(tmp_path / "out/feedback.zip") as archive:
            (name,) = archive.namelist()
            return name, archive.read(name)

    return returned


@pytest.fixture
def with_tools(course):
    return course.perfect(
        "007", "fuel_speed = 0", "import tools\nfuel_speed = tools.speed(fuel_line)"
    )


TOOLS = "speed = lambda line: line.flow / 3.6 / (3.1416 * line.bore**2 / 4)"


@pytest.mark.parametrize(("adjustment", "listed"), [("-0", False), ("+0.001", True)])
def test_late_work_is_listed_until_it_is_penalised_or_excused(mark, tmp_path, adjustment, listed):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/marks.csv").write_text(f"item,mark,comment\n007 / total,{adjustment},")
    assert ("LATE:" in mark(CANVAS, "müllerzoë_LATE_5101_7_hw01.ipynb")) == listed
    assert not (tmp_path / "out/.gitignore").exists(), "the folder is the instructor's own"


def test_canvas_gets_a_new_column_sooner_than_lose_another_assignments_marks(mark, lines, returned):
    printed = mark(CANVAS, name := "müllerzoë_LATE_5101_7_hw01 final-1.ipynb")
    assert "LATE: 007." in printed and "--column" in printed
    assert lines("canvas.csv") == [
        "Student,ID,SIS User ID,SIS Login ID,Section,hw01",
        "Points Possible,,,,,20",
        '"Müller, Zoë",5101,007,zmuller,Fluids A,17',
    ]
    assert returned()[0] == name and b"17 out of 20" in returned()[1]
    nbformat.validate(json.loads(returned()[1]))


@pytest.mark.parametrize("split", [False, True])
def test_canvas_gets_the_assignments_own_column_and_keeps_its_points(mark, lines, split):
    roster = CANVAS.replace("Current Score", "Homework 10 (3),Homework #1: pipes (91)")
    roster = roster.replace("(read only)", "20,100.00")
    if split:
        roster = roster.replace("Student,ID", "LastName,FirstName,ID").replace(", ", ",")
        roster = roster.replace('"', "").replace(",,,,,", ",,,,,,")
    assert "out of 100 points" in mark(roster, "mullerzoe_5101_7_hw01.ipynb")
    assert lines("canvas.csv") == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework #1: pipes (91)",
        "Points Possible,,,,,100.00",
        '"Müller, Zoë",5101,007,zmuller,Fluids A,17',
    ]


def test_a_column_with_a_like_name_is_not_overwritten_and_an_excuse_stands(mark, lines):
    assert "--column" in mark(CANVAS.replace("Quiz 1", "Homework 1 Quiz"), "007.ipynb")
    assert "excused" in mark(CANVAS.replace("Quiz", "HW").replace("9.00", "EX"), "007.ipynb")
    assert len(lines("canvas.csv")) == 2


def test_the_instructor_may_name_the_column(mark, lines, tmp_path, capsys):
    assert "replace the marks there of 007" in mark(CANVAS, "007.ipynb", "--column", "quiz 1")
    assert lines("canvas.csv")[0].endswith("Quiz 1 (88)")
    places = [f"{tmp_path}/all.zip", "--roster", f"{tmp_path}/roster.csv", "--out", str(tmp_path)]
    assert main(["grade", "hw01", *places, "--column", "Quiz 2"]) == 1
    assert "It has 'Quiz 1 (88)'" in capsys.readouterr().err


def test_anonymous_files_go_by_the_id_inside(mark, with_tools):
    files = {
        "LATE_anon_k3Xp9_81_5102_7_hw.ipynb": with_tools,
        "LATE_anon_k3Xp9_82_tools-2.py": TOOLS,
    }
    printed = mark(CANVAS, files)
    assert "LATE: 007" in printed and "nobody" not in printed


def test_a_zip_inside_the_zip_is_opened(mark, with_tools, returned):
    inner = packed({"hw/hw01.ipynb": with_tools, "hw/tools.py": TOOLS, "__MACOSX/hw/._a.ipynb": ""})
    mark(CANVAS, {"müllerzoë_5101_7_work.zip": inner, "müllerzoë_5101_8_photos.zip": b"PK"})
    assert zipfile.ZipFile(io.BytesIO(returned()[1])).namelist() == ["feedback.html"]


@pytest.mark.parametrize(
    ("roster", "name"),
    [
        (CANVAS, "teamone_5102_7_hw01.ipynb"),
        (MOODLE, "Team One_42_assignsubmission_file/hw01.ipynb"),
        (MOODLE, "Team One_3_assignsubmission_file/hw01.ipynb"),
        (BRIGHTSPACE, "9-12 - Team One - Oct 5, 2026 905 AM/hw01.ipynb"),
        (BLACKBOARD, "Pipes_Team One_attempt_2026-10-05-12-00-00_hw01.ipynb"),
    ],
    ids=["Canvas", "Moodle", "Moodle, no such number", "Brightspace", "Blackboard"],
)
def test_a_groups_file_is_called_one_and_nobody_is_blamed(mark, roster, name):
    printed = mark(roster, name)
    assert "seems to be a group's" in printed and "mismatch" not in printed


def test_a_copy_under_a_students_own_name_is_still_noticed(mark):
    mark(CANVAS, "okaforben_5102_7_hw01.ipynb", statuses=("missing", "id mismatch"))


@pytest.mark.parametrize("joint", ["/", "_/", "_"])
def test_moodle(mark, lines, returned, with_tools, joint):
    start = f"Zoë Müller_41_assignsubmission_file{joint}"
    mark(MOODLE, {f"{start}7.ipynb": with_tools, f"{start}tools.py": TOOLS})
    assert lines("moodle.csv") == [
        "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)",
        "Participant 41,Zoë Müller,17,20,",
    ]
    assert returned()[0] == "Zoë Müller_41_assignsubmission_file_/feedback.html"


def test_a_moodle_assignment_out_of_100_is_noticed_and_an_email_serves_as_an_id(mark):
    roster = MOODLE.replace("20.00", "100.00").replace("ID number", "Email address")
    roster = roster.replace("7,", "7@example.org,")
    assert "is out of 100" in mark(roster, "Participant_41_assignsubmission_file/a.ipynb")


def test_a_worksheet_goes_back_in_its_own_language_and_without_its_feedback(mark, lines):
    printed = mark(GERMAN, "Zoë Müller_41_assignsubmission_file/a.ipynb")
    assert "LATE: 007 (2 Stunden zu spät)" in printed
    headings, row = lines("moodle.csv")
    assert headings.split(",") == GERMAN.split(";")[:11]
    assert row.startswith("Teilnehmer/in41,Zoë Müller,007,") and 'spät,17,"20,00",Ja' in row


def test_brightspace(mark, lines, returned, with_tools, course):
    folder = "5101-12 - Zoë Müller - Oct 5, 2026 {} PM".format
    files = {
        f"{folder(1155)}/hw01.ipynb": with_tools,
        f"{folder(905)}/hw01.ipynb": course.perfect("007", "fuel_speed = 1"),
        f"{folder(905)}/tools.py": TOOLS,
        "index.html": "",
    }
    printed = mark(BRIGHTSPACE, files, "--due", "2026-10-05 22:00")
    assert "LATE: zmuller (2026-10-05 23:55)" in printed and "The latest was marked" in printed
    assert "nobody" not in printed and returned()[0] == f"{folder(1155)}/feedback.html"
    assert lines("brightspace.csv") == [
        "OrgDefinedId,Username,HW 1 Points Grade <Numeric MaxPoints:20 Weight:5>,"
        "End-of-Line Indicator",
        "#007,#zmuller,17,#",
    ]


def test_blackboard(mark, lines, with_tools, tmp_path):
    start = "Pipes_week_1_z_muller_attempt_2026-10-05-12-00-00"
    files = {f"{start}_bokafor.ipynb": with_tools, f"{start}_tools.py": TOOLS, f"{start}.txt": "x"}
    assert "LATE" not in mark(BLACKBOARD, files, "--due", "2026-10-05")
    assert lines("blackboard.csv") == [
        '"Last Name","First Name","Username","Student ID","Pipes [Total Pts: 20 Score] |12"',
        '"Müller","Zoë","z_muller","007","17"',
    ]
    assert not {"brightspace.csv", "feedback.zip"} & {path.name for path in tmp_path.glob("out/*")}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_roster_reads_the_same_however_it_was_saved(tmp_path, encoding, separator):
    text = "Name,Student ID\r\nZoë, 007 \r\n,\r\nBen,7\r\n".replace(",", separator)
    (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
    students = read_roster(tmp_path / "roster.csv").students
    assert [(each.id, each.name) for each in students] == [("007", "Zoë"), ("7", "Ben")]


def test_canvas_in_another_language_and_with_a_stray_byte(tmp_path):
    text = CANVAS.replace("Points Possible", "Mögliche Punkte").encode().replace(b"Quiz", b"\xff")
    (tmp_path / "roster.csv").write_bytes(text)
    assert [each.name for each in read_roster(tmp_path / "roster.csv").students] == [
        "Müller, Zoë",
        "Okafor, Ben",
    ]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("name\nann", "no column student_id"),
        ("student_id\n", "lists no students"),
        ("student_id\nAnn\nann", "row 3.*twice"),
        ("name,student_id\nAnn,\n", "row 2.*no id"),
        ("student_id\n2.02612E+11", "rounded"),
        ("Identifier,Status,Grade\nParticipant 1,,", "holds no ids"),
        ("ID,Statut,Note,Max,Modifiable,Remis,Noté\nParticipant 1,x,,20,Oui,-,-", "holds no ids"),
    ],
)
def test_a_bad_roster_is_refused(tmp_path, text, reason):
    (tmp_path / "roster.csv").write_text(text, encoding="utf-8")
    with pytest.raises(pf.InputError, match=reason):
        read_roster(tmp_path / "roster.csv")
