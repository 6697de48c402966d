"""Sheets as rigs really give them. Each holds the same three runs, in a 4 mm tube at 20 °C."""

import datetime
import io

import openpyxl
import pytest

import pipeflow_lib as pf
from pipeflow_lib import cli
from pipeflow_lib.measurements import read_readings, reduce

VOLUME, TIME, HEAD = (150, 210, 270), (60.2, 59.8, 60.4), (61, 86, 109)
RE, F = [790, 1114, 1418], [0.0811, 0.0576, 0.0451]


def sheet(top, row, more=""):
    lines = [row(n, *run) for n, run in enumerate(zip(VOLUME, TIME, HEAD, strict=True), 1)]
    return "\n".join([top, *(",".join(map(str, cells)) for cells in lines), more])


def workbook(text):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for line in text.splitlines():
        book.active.append([as_cell(each) for each in line.split(",")])
    book.save(file)
    return file.getvalue()


def as_cell(text):
    try:
        return float(text)
    except ValueError:
        if text.count(":") == 1 and text[0].isdigit():
            minutes, seconds = map(float, text.split(":"))
            return (datetime.datetime.min + datetime.timedelta(0, 60 * minutes + seconds)).time()
        return text or None


@pytest.fixture
def save(tmp_path):
    def write(content):
        (path := tmp_path / "sheet").write_bytes(
            content.encode() if isinstance(content, str) else content
        )
        return path

    return write


def plain(n, v, t, h):
    return v, t, h, 20


def taps(n, v, t, h):
    return v, t, 200 + h, 200, 20


def thrice(n, v, t, h):
    return v, f"{t - 1:.1f}", t, f"{t + 1:.1f}", h, 20


VT, USUAL = "Volume (mL),Time (s)", "Volume (mL),Time (s),dh (mm),Temp (°C)"
SHEETS = {
    "two taps": sheet(f"{VT},h1 (mm),h2 (mm),T (°C)", taps),
    "the lower tap first": sheet(
        f"{VT},h1 (cm),h2 (cm),T (°C)", lambda n, v, t, h: (v, t, 20, 20 + h / 10, 20)
    ),
    "taps by name": sheet(f"{VT},Upstream head (mm),Downstream head (mm),T (°C)", taps),
    "taps by letter": sheet(f"{VT},hA [mm],hB [mm],T (°C)", taps),
    "two gauges": sheet(
        f"{VT},P_in (kPa),p out (Pa),T (°C)", lambda n, v, t, h: (v, t, 5 + h * 0.009789, 5000, 20)
    ),
    "merged over taps": sheet("Volume,Time,Manometer,,Temp\n(mL),(s),h1 (mm),h2 (mm),(°C)", taps),
    "merged with its unit": sheet(f"{VT},Piezometer (mm),,T (°C)\n,,left,right,", taps),
    "merged with nothing beneath": sheet(f"{VT},Manometer (mm),,T (°C)", taps),
    "three rows": sheet(
        "Readings,,,,\nWater,Fill,Head loss,,Water\nvolume,time,h1,h2,temp.\nmL,s,mm,,°C", taps
    ),
    "mercury": sheet(f"{VT},h (mm Hg),T (°C)", lambda n, v, t, h: (v, t, h / 12.57, 20)),
    "mercury limbs": sheet(
        f"{VT},Mercury manometer,,T (°C)\n,,h1 (mm),h2 (mm),",
        lambda n, v, t, h: (v, t, 50, 50 + h / 12.57, 20),
    ),
    "mercury named above": sheet(
        f"Manometer fluid:,mercury\n\n{USUAL}", lambda n, v, t, h: (v, t, h / 12.57, 20)
    ),
    "oil": sheet(
        f"SG of oil,0.8\n{VT},h (mm of oil),T (°C)", lambda n, v, t, h: (v, t, h / 0.19856, 20)
    ),
    "oil in its heading": sheet(
        f"{VT},Oil manometer SG 0.8 (mm),T (°C)", lambda n, v, t, h: (v, t, h / 0.19856, 20)
    ),
    "either manometer": sheet(
        f"{VT},Water manometer (mm),Hg manometer (mm),T (°C)",
        lambda n, v, t, h: (v, t, *([h, ""] if n < 3 else ["", h / 12.57]), 20),
    ),
    "timings with one heading": sheet(f"{VT},,,dh (mm),T (°C)", thrice),
    "numbered timings": sheet("V (mL),t1 (s),t2 (s),t3 (s),dh (mm),T (°C)", thrice),
    "numbers beneath": sheet(f"{VT},,,dh (mm),T (°C)\n,1,2,3,,", thrice),
    "trials beneath": sheet(f"{VT},,,dh (mm),T (°C)\n,Trial 1,Trial 2,Trial 3,,", thrice),
    "timings last": sheet(
        "dh (mm),T (°C),V (mL),Time (s),,", lambda n, v, t, h: (h, 20, v, t - 1, t + 1, t)
    ),
    "timings in one cell": sheet(
        USUAL, lambda n, v, t, h: (v, f"{t - 1:.1f} / {t + 1:.1f}", h, 20)
    ),
    "timings in rows": sheet(f"Run,{USUAL}", lambda n, v, t, h: (n, v, t - 1, h, f"20\n,,{t + 1}")),
    "the loss in the middle row": sheet(
        f"Run,{USUAL}",
        lambda n, v, t, h: ("", 2 * v, f"{2 * t}\n{n}", v, t, h, f"20\n,{v / 2},{t / 2}"),
    ),
    "a volume for each timing": sheet(
        "V1 (mL),t1 (s),V2 (mL),t2 (s),dh (mm),T (°C)",
        lambda n, v, t, h: (v, t, 2 * v, 2 * t, h, 20),
    ),
    "stopwatch": sheet(
        "V (mL),time (min:s),dh (mm),T (°C)",
        lambda n, v, t, h: (v, f"{t // 60:02.0f}:{t % 60:05.2f}", h, 20),
    ),
    "start and end": sheet(
        "Initial volume (L),Final volume (L),t (s),dh (mm),T (°C)",
        lambda n, v, t, h: (1, 1 + v / 1000, t, h, 20),
    ),
    "start and end times": sheet(
        "V (mL),Time (s),,dh (mm),T (°C)\n,start,stop,,",
        lambda n, v, t, h: (v, 100 * n, 100 * n + t, h, 20),
    ),
    "a temperature once": sheet(USUAL, lambda n, v, t, h: (v, t, h, 20 if n == 1 else "")),
    "a temperature above": sheet(
        f"Room temperature: 25 °C\nWater temperature: 20 °C\n{VT},dh (mm)",
        lambda n, v, t, h: (v, t, h),
    ),
    "a temperature just above": sheet(
        "Water temperature: 20 °C\nV (mL),t (s),h (mm),f", lambda n, v, t, h: (v, t, h, 0.05)
    ),
    "mercury in a title": sheet(
        f"Table 2 (Hg U-tube)\n{VT},h1 (mm),h2 (mm),T (°C)",
        lambda n, v, t, h: (v, t, 9, 9 + h / 12.57, 20),
    ),
    "a volume in a heading": sheet(
        "Time for 0.1 litres (s),dh (mm),T (°C)", lambda n, v, t, h: (100 * t / v, h, 20)
    ),
    "minutes and seconds": sheet(
        "V (mL),Time,,dh (mm),T (°C)\n,min,sec,,", lambda n, v, t, h: (v, t // 60, t % 60, h, 20)
    ),
    "gauges in kg/cm2": sheet(
        f"{VT},P1 (kg/cm2),P2 (kg/cm2),T (°C)", lambda n, v, t, h: (v, t, 1 + h * 0.9982e-4, 1, 20)
    ),
    "a temperature beneath": sheet(f"{VT},dh (mm)", lambda n, v, t, h: (v, t, h), "\nTemp (°C),20"),
    "a temperature beside": sheet(f"{VT},dh (mm),,Temperature,20,°C", lambda n, v, t, h: (v, t, h)),
    "a volume once": sheet(
        "Volume collected:,100,mL\n\nTime (s),dh (mm),T (°C)",
        lambda n, v, t, h: (100 * t / v, h, 20),
    ),
    "no flow": sheet(f"{USUAL}\n0,N/A,0,20", plain),
    "no flow, and a zero error": sheet(f"{USUAL}\n0,60,3,20", lambda n, v, t, h: (v, t, h + 3, 20)),
    "litres an hour": sheet("Flow (LPH),dh (mm),T (°C)", lambda n, v, t, h: (3.6 * v / t, h, 20)),
    "units in the cells": sheet(
        USUAL, lambda n, v, t, h: (f"{v} mL", f"{t} s", f"{h / 10} cm", 20)
    ),
    "other tables": sheet(
        f"Speed (Hz),Lift (m)\n50,9\n\n{USUAL}",
        plain,
        "Average,60.1,85,20\n\nDepth (m),Cost\n1,2\n3,4",
    ),
}


@pytest.mark.parametrize("kind", [str, workbook])
@pytest.mark.parametrize("name", SHEETS)
def test_each_gives_the_same_points(save, name, kind):
    points = reduce(read_readings(save(kind(SHEETS[name]))), diameter=0.004, length=1.5).points
    assert [point.reynolds.value for point in points] == pytest.approx(RE, rel=1e-3)
    assert [point.friction_factor.value for point in points] == pytest.approx(F, abs=6e-5)


@pytest.mark.parametrize(
    ("content", "reply"),
    [
        (
            sheet(f"{VT},h1 (mm),h2 (mm),h3 (mm),T (C)", lambda n, v, t, h: (v, t, h, 9, 5, 20)),
            "exactly two taps",
        ),
        (sheet(f"{VT},h1 (mm),T (C)", plain), "Name the other tap"),
        (
            sheet(f"{VT},h1 (mm),h2 (mm),T (C)", lambda n, v, t, h: (v, t, h, 70, 20)),
            "row 2.*exchanged",
        ),
        (
            sheet("V1 (L),V2 (L),t (s),dh (mm),T (C)", lambda n, v, t, h: (1, 1.1, t, h, 20)),
            "a start and an end",
        ),
        (sheet(f"{VT},,dh (mm),T (C)", lambda n, v, t, h: (v, 10, t, h, 20)), "differ too much"),
        (sheet(f"{VT},h (mm oil),T (C)", plain), "oil's density is not given"),
        (sheet("V (mL),t (min:s),dh (mm),T (C)", plain), "not in the form of its heading"),
        (sheet(USUAL, lambda n, v, t, h: (v, "01:00:00", h, 20)), "hours and minutes"),
        (sheet(USUAL, plain, sheet(f"Second tube\n{USUAL}", plain)), "2 tables.*--table"),
        (sheet("V ×10^-4 (m3),t (s),dh (mm),T (C)", plain), "power of ten"),
        (sheet(USUAL, plain, "#DIV/0!,60,1,20"), "row 5.*not a number"),
    ],
    ids=range(11),
)
def test_what_could_be_misread_is_refused(save, content, reply):
    with pytest.raises(pf.InputError, match=reply):
        read_readings(save(content))


def test_every_problem_is_listed_at_once(save):
    with pytest.raises(pf.InputError) as caught:
        read_readings(save("V (mL),t (s),dh\n150,6o,61\n,60,86\n270,-1,109"))
    first, *lines = str(caught.value).splitlines()
    wanted = ["no unit", "--temperature", "'6o' is not a number", "is empty", "greater than zero"]
    assert "5 problems" in first and all(a in b for a, b in zip(wanted, lines, strict=True))


def test_the_notes_account_for_every_column_and_row(save):
    text = sheet(f"Pump,50\n{VT},dh (mm),T (°C),,Re", lambda n, v, t, h: (v, t, h, 20, "", 9), "x")
    notes = " ".join(read_readings(save(text)).notes)
    for part in "A, 'Volume (mL)'", "C, 'dh (mm)': the head", "ignored: F ('Re')", "Row 1", "Row 6":
        assert part in notes


def test_scatter_and_a_second_tap_add_to_the_uncertainty(save):
    exact = dict.fromkeys(["diameter", "length", "volume", "time", "head", "temperature"], 0)

    def relative(name, **more):
        readings = read_readings(save(SHEETS[name]))
        found = reduce(readings, diameter=0.004, length=1.5, uncertainty=exact | more)
        return found.points[0].friction_factor.uncertainty / F[0]

    assert relative("numbered timings") == pytest.approx(2 / 3**0.5 / 60.2, rel=1e-3)
    assert relative("two taps", head="1 mm") == pytest.approx(2**0.5 / 61, rel=1e-3)
    assert relative("mercury", head="1 mm") == pytest.approx(12.57 / 61, rel=1e-3)


def test_a_column_of_diameters(save, capsys):
    text = sheet(f"Bore (mm),{USUAL}", lambda n, v, t, h: (4, v, t, h, 20), "5,300,60,50,20")
    found = reduce(read_readings(save(text)), diameter=0.004, length=1.5)
    assert found.points[-1].friction_factor.value == pytest.approx(0.0504, rel=1e-3)
    assert "Row 5 has a diameter of 5.00 mm, not 4.00 mm" in found.notes[0]
    assert cli.main(["reduce", str(save(text)), "--length", "1.5 m", "--csv"]) == 0
    assert ",1268.9" in capsys.readouterr().out


def test_a_diameter_above_each_group_of_rows(save):
    text = sheet(f"Diameter: 4 mm\n{USUAL}", plain, "Diameter: 5 mm\n300,60,50,20")
    assert list(read_readings(save(text)).columns["diameter"]) == [0.004] * 3 + [0.005]


def test_one_of_two_tables(save):
    text = sheet(USUAL, plain, sheet(f"Second tube\n{USUAL}", lambda n, v, t, h: (v, t, 1, 20)))
    assert read_readings(save(text), table=2).rows == [7, 8, 9]
