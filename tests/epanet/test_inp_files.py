"""Input files as people save them, and files that must be refused."""

import re

import pytest

import pipeflow_lib as pf
from pipeflow_lib import cli
from pipeflow_lib.support.text_files import LARGEST

CLEAN = """[RESERVOIRS]
Château 50
[JUNCTIONS]
Église 10 5 ; the church
Pré 12 3
[PIPES]
1 Château Église 800 150 120
2 Église Pré 500 100 120
[OPTIONS]
UNITS LPS
"""
REORDERED = "[" + "[".join(CLEAN.split("[")[:0:-1])


@pytest.fixture
def save(tmp_path):
    def write(content):
        (tmp_path / "town.inp").write_bytes(
            content.encode() if isinstance(content, str) else content
        )
        return tmp_path / "town.inp"

    return write


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
        CLEAN.replace("\n", "\r\n") + "\x1a",
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(" ", "\t"),
        CLEAN.replace("UNITS LPS", "units lps").replace("[PIPES]", "  [Pipes] ; mains"),
        CLEAN.replace("Pré 12", '"Pre\u0301" 12'),
        "; notes\n[TITLE]\n[draft] of 1999\n" + REORDERED + "[END]\nanything",
    ],
    ids=range(11),
)
def test_every_way_of_saving_reads_the_same(save, content):
    losses = [
        10.667 * x * (q / 120) ** 1.852 / d**4.871
        for x, q, d in [(800, 0.008, 0.15), (500, 0.003, 0.1)]
    ]
    assert pf.read_inp(save(content)).solve().head["Pré"] == pytest.approx(50 - sum(losses))


@pytest.mark.parametrize(
    ("extra", "reply"),
    [
        ("[VALVES]\nV7 Église Pré 100 PCV 30", "'V7' is a PCV"),
        ("[VALVES]\nV7 Église Pré 100 FCV -3", "flow_rate"),
        ("[VALVES]\nV7 Église Pré 100 GPV c", "no curve called 'c'"),
        ("[EMITTERS]\nPre 0.4", "no node called 'Pre'"),
        ("[LEAKAGE]\n1 0.4 0", "leaks along pipes are not modelled"),
        ("[OPTIONS]\nDemand Model PDA\nRequired Pressure 0", "must exceed the minimum"),
        ("[OPTIONS]\nHydraulics Use old.hyd", "another file"),
        ("[OPTIONS]\nUnits furlongs", "'furlongs' must be one of"),
        ("[OPTIONS]\nUnts GPM", "'Unts' is not an option"),
        ("[CONTROLS]\nLINK 2 SHUT AT TIME 0:00", "'SHUT' must be OPEN, CLOSED or a setting"),
        (
            "[CONTROLS]\nLINK 2 CLOSED IF NODE Pré ABOVE 30\nLINK 2 OPEN IF NODE Pré BELOW 30",
            "switch '2' back and forth",
        ),
        ("[PIPSE]\n3 Église Pré 1 1 1", r"\[PIPSE\]"),
        ("[PIPES]\n3 Église Pré 500", "too few fields"),
        ("[PIPES]\n3 Église Pré 1,5 100 120", "length is '1,5'"),
        ("[PIPES]\n3 Église Pré nan 100 120", "length is 'nan'"),
        ("[PIPES]\n3 Église Pré 500 0 120", "diameter"),
        ("[PIPES]\n3 Église Pre 500 100 120", "'Pre', which is not in the network"),
        ("[PIPES]\n3 Pré Pré 500 100 120", "to itself"),
        ("[PIPES]\n2 Château Pré 500 100 120", "already a pipe, pump or valve called '2'"),
        ("[JUNCTIONS]\nPré 1", "already a node called 'Pré'"),
        ("[JUNCTIONS]\nX 1 1 weekly", "no pattern called 'weekly'"),
        ("[PUMPS]\nP Château Pré HEAD 9", "no curve called '9'"),
        ("[DEMANDS]\nNobody 3", "no node called 'Nobody'"),
        ("[STATUS]\n9 closed", "no pipe, pump or valve called '9'"),
        ("[TANKS]\nT 10 9 0 5 10", "outside its least and greatest"),
        ("[TIMES]\nPattern Start soon", "not a time"),
    ],
)
def test_refusals_give_the_name_and_the_line(save, extra, reply):
    with pytest.raises(pf.InputError, match=f"town.inp, line 12.*{reply}") as caught:
        pf.read_inp(save(CLEAN + extra))
    assert len(re.findall("line 12", str(caught.value))) == 1


@pytest.mark.parametrize(
    ("content", "reply"),
    [(b"", "no junctions"), (b"\x89PNG\0\1\2" * 9, "not a text file"), (b"a,b\n1,2", "line 1")],
)
def test_other_kinds_of_file(save, content, reply):
    with pytest.raises(pf.InputError, match=reply):
        pf.read_inp(save(content))


@pytest.mark.parametrize(
    ("old", "new", "reply"),
    [
        ("800 150 120", "0.01 900 1", "line 7.*C of 1 is unusual"),
        ("LPS", "LPS\nHeadloss D-W", "line 7.*roughness of 120 mm.*1 more of its lines"),
        ("LPS", "GPM\nHeadloss D-W", "120 thousandths of a foot"),
        ("800 150", "800 20000", "diameter of 20000 mm"),
        ("LPS", "LPS\n[COORDINATES]\nPré 1,5 2,5", "position of 'Pré' is not two numbers"),
        ("LPS", "LPS\nPressure psi\n[CONTROLS]\nLINK 2 OPEN IF NODE Pré ABOVE 1", "2.2 differs"),
    ],
)
def test_an_odd_value_is_read_with_a_warning_in_the_files_units(save, old, new, reply):
    with pytest.warns(pf.RangeWarning, match=reply):
        network = pf.read_inp(save(CLEAN.replace(old, new)))
    assert len(network.links) == 2


@pytest.mark.parametrize("numbers", ["40 30", "53.3333 40 30 0 60"])
def test_a_pump_in_the_form_of_epanet_1(save, numbers):
    old = CLEAN.replace("1 Château Église 800 150 120", "") + f"[PUMPS]\nP Château Église {numbers}"
    with pytest.warns(pf.RangeWarning, match="form of EPANET 1"):
        head = pf.read_inp(save(old)).solve().head["Église"]
    assert head == pytest.approx(50 + 40 * (4 / 3 - (8 / 30) ** 2 / 3), rel=1e-5)


def test_an_empty_tank_is_named(save):
    tank = CLEAN.replace("[RESERVOIRS]\nChâteau 50", "[TANKS]\nChâteau 50 0 0 5 10")
    with pytest.raises(pf.InputError, match="Tank 'Château' is empty"):
        pf.read_inp(save(tank)).solve()


def test_the_multiplier_may_stand_among_the_demands(save):
    network = pf.read_inp(save(CLEAN + "[DEMANDS]\nMULTIPLY 2"))
    assert network.nodes["Pré"].demand == pytest.approx(0.006)


def test_a_file_past_the_limit(save):
    with pytest.raises(pf.InputError, match="limit is 20 MB"):
        pf.read_inp(save(b";" * (LARGEST + 1)))


def test_the_command_prints_tables_flags_suction_and_overwrites_no_map(save, capsys, monkeypatch):
    path = save(CLEAN.replace("Pré 12", "Pré 60").replace("Église", "$x_$"))
    monkeypatch.chdir(path.parent)
    (path.parent / "town-map.png").write_text("mine")
    assert cli.main(["network", str(path)]) == 0
    out, err = capsys.readouterr()
    assert "8.000" in out and "Château" in out
    assert "negative at 'Pré'" in err and "town-map-2.png" in err
    assert (path.parent / "town-map.png").read_text() == "mine"
    assert (path.parent / "town-map-2.png").read_bytes().startswith(b"\x89PNG")
    assert cli.main(["network", "absent.inp"]) == 1
    assert len(capsys.readouterr().err.splitlines()) == 1
