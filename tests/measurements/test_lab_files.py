"""Readings as students save them."""

import csv
import io
import zipfile

import openpyxl
import pytest

import pipeflow_lib as pf
from pipeflow_lib import cli, measurements
from pipeflow_lib.measurements import read_readings

HEADER = "mass (kg),time [s],pressure drop (kPa),temperature (°C)"
BODY = "0.25,60.5,1.05,19.5\n0.5,45,2.125,20\n"
CLEAN = f"{HEADER}\n{BODY}"
VALUES = {
    "mass": [0.25, 0.5],
    "time": [60.5, 45],
    "pressure_drop": [1050, 2125],
    "celsius": [19.5, 20],
}
SIZES = ["--diameter", "4 mm", "--length", "1.5 m"]


@pytest.fixture
def save(tmp_path):
    def write(content):
        (tmp_path / "run.csv").write_bytes(
            content.encode() if isinstance(content, str) else content
        )
        return tmp_path / "run.csv"

    return write


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


SHEET = [
    ["Lab 3"],
    [],
    [None, *HEADER.split(",")],
    [None, 0.25, 60.5, 1.05, 19.5],
    [None, "0.5", 45, 2.125, 20],
]
FORMS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"]},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": "sep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
    "quoted commas": HEADER + '\n"0,25","60,5","1,05","19,5"\n"0,5",45,"2,125",20',
    "text columns": CLEAN.replace(",", "    "),
    "single spaces": "# " + CLEAN.replace(",", " "),
    "title rows": "Pipe lab, group 4\nmass and time, by hand\n\n" + CLEAN,
    "row of units": "Mass,Time,Pressure drop,Temperature\n(kg),[s],kPa,°C\n" + BODY,
    "units twice": f"{HEADER}\nkg,s,kPa,°C\n{BODY}",
    "empty rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "stray spaces": CLEAN.replace(",", " ,\u00a0 ").replace("\n", ",\n"),
    "capitals": CLEAN.upper(),
    "short names": "m / g,t / min,Δp / mbar,T / K\n250,1.008333333,10.5,292.65\n"
    "500,0.75,21.25,293.15",
    "underscores": "mass_kg,time_s,dp_kPa,temp_C\n" + BODY,
    "names and symbols": '"Mass of water, m (kg)",Time t (s),delta P [kPa],Water temp. (deg C)\n'
    + BODY,
    "order and extras": "V (m/s),T (°F),notes,dP (Pa),H (mm),t (s),m (g)\n"
    "1,67.1,ok,1050,9,60.5,250\n2,68,,2125,9,45,500",
    "uncertainties": "m (g),δm (g),t (s),δt (s),Pressure (N m-2),T (°C),ΔT (°C)\n"
    "250,0.2,60.5,0.1,1050,19.5,0.5\n500,0.2,45,0.1,2125,20,0.5",
    "symbols beneath": "Mass,Time,Diff. pressure,Temp\nm (kg),t (s),dp (kPa),T (°C)\n" + BODY,
    "struck out": f"run,{HEADER}\n#1,0.25,60.5,1.05,19.5\n# 2,1,1,1,1\n#3,0.5,45,2.125,20\n4,,,,",
    "workbook": workbook(notes=[["about"]], data=SHEET),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_values(save, form):
    found = read_readings(save(FORMS[form])).columns
    assert {name: list(column) for name, column in found.items()} == {
        k: pytest.approx(v) for k, v in VALUES.items()
    }


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        ("volume (mL),time (s),head (cm)", "500,20,12", {"volume": 5e-4, "head": 0.12}),
        ("Q (L/min),dh (mm H2O)", "6,100", {"flow_rate": 1e-4, "pressure_drop": 980.665}),
        ("flow rate (m³/h),Δp (psi)", "3.6,1", {"flow_rate": 1e-3, "pressure_drop": 6894.757}),
        ("flow (g/s),h (in)", "5,10", {"mass_flow_rate": 0.005, "head": 0.254}),
    ],
)
def test_other_ways_to_give_the_flow_and_the_loss(save, header, row, expected):
    found = read_readings(save(f"{header}\n{row}"), celsius=20).columns
    assert {name: found[name][0] for name in expected} == pytest.approx(expected)


def test_a_file_with_no_headings(save):
    path = save("7 0.25 60.5 1.05 19.5\n8 0.5 45 2.125 20")
    with pytest.raises(pf.InputError, match="name its columns"):
        read_readings(path)
    found = read_readings(path, columns=["", *HEADER.split(",")])
    assert list(found.columns["pressure_drop"]) == pytest.approx([1050, 2125])


@pytest.mark.parametrize(
    ("content", "reply"),
    [
        (CLEAN.replace(" [s]", ""), "row 1, column B.*no unit"),
        (CLEAN.replace("(kPa)", "(kg)"), "row 1, column C.*such as Pa"),
        (CLEAN.replace("temperature (°C)", "colour"), "row 1 .*nothing for the temperature"),
        (CLEAN.replace("45", ""), r"row 3, column B \(time\).*empty"),
        (CLEAN.replace("45", "n/a"), "row 3, column B.*'n/a' is not a number"),
        (CLEAN.replace("45", "nan"), "row 3, column B.*not a number"),
        (CLEAN.replace("45", "-45"), "row 3, column B.*greater than zero"),
        (CLEAN.replace("2.125", '"2,125"'), "row 3, column C.*could be 2.125 or 2125"),
        (HEADER.replace(",", ";") + "\n0,5;45;2.125;20", "row 2, column C.*could be"),
        (HEADER + "\n0,5,45,2,20", "row 2, column E.*more numbers than headings"),
        (CLEAN.replace(",", "  ").replace("45", ""), "row 3.*3 cells under 4"),
        (CLEAN.replace(",20", ",293"), "row 3, column D.*kelvin"),
        (f"{HEADER},dp (Pa)\n1,1,1,20,1", "column E.*same quantity"),
        (f'{HEADER},note\n1,1,1,20,"\n1,1,1,20,"\n1,1,1,20,c', "row 2: a quotation mark"),
        ("m (g),t (s),dp,H (mm),T (C)\n1,1,9,20,20", "column C.*no unit"),
        ("Q (10^-6 m3/s),dp (Pa),T (C)\n1,9,20", "column A.*power of ten"),
        (f"{HEADER},Water T (°C)\n1,1,1,20,15", "column E.*same quantity"),
        (f'{HEADER},note\n1,1,1,20,"5 mm\n1,1,1,20,b\n1,1,1,20,c', "row 2: a quotation mark"),
        (HEADER, "0 rows"),
        (workbook(a=SHEET, b=SHEET), "'a' and 'b'"),
        (b"PK\x03\x04junk", "cannot be opened"),
        (b"1," * 2_500_001, "limit is 5 MB"),
    ],
    ids=range(22),
)
def test_faults_are_named_with_their_place(save, content, reply):
    with pytest.raises(pf.InputError, match=reply):
        read_readings(save(content))


def test_a_workbook_that_unpacks_past_the_limit(save):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 6_000_000)
    with pytest.raises(pf.InputError, match="once unpacked"):
        read_readings(save(file.getvalue()))


def test_no_row_is_dropped_silently(save):
    found = read_readings(save(f"1,2,3,4\n{CLEAN}# tap dripped"))
    assert found.rows == [3, 4] and [note[:5] for note in found.notes[4:]] == ["Row 5", "Row 1"]


@pytest.mark.parametrize(
    ("loss", "note"), [("H (mm)", "vessel's level"), ("dp (mmHg)", "true pressure")]
)
def test_a_heading_with_two_meanings_gets_a_note(save, loss, note):
    assert note in " ".join(read_readings(save(f"m (g),t (s),{loss},T (C)\n1,1,9,20")).notes)


def test_the_template_needs_only_numbers(save):
    filled = measurements.template_file().read_bytes() + b"1,250,60.5,1050,19.5\n"
    assert read_readings(save(filled)).columns["mass"] == pytest.approx([0.25])


def test_the_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    command = ["reduce", str(measurements.example_file()), *SIZES]
    assert cli.main([*command, "--csv"]) == 0
    rows = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))
    assert len(rows) == 9 and not list(tmp_path.iterdir())
    assert float(rows[0]["reynolds"]) * float(rows[0]["friction_factor"]) == pytest.approx(
        64, rel=0.05
    )
    assert cli.main([*command, "--uncertainty", "diameter=5%", "--first-tap", "10 cm"]) == 0
    out = capsys.readouterr().out
    assert "±49" in out and "entrance length" in out and (tmp_path / "example-moody.png").exists()
    assert cli.main([*command, "--diameter", "4"]) == 1
    assert "no unit" in capsys.readouterr().err
