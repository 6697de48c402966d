import pytest

from pipeflow_lib import benchmarks, cli
from pipeflow_lib.chapters.ch00 import figures as ch00
from pipeflow_lib.publishing import lab


@pytest.mark.parametrize(
    ("words", "folder", "options"),
    [
        ("start", None, []),
        ("start --port 8890", None, ["--port", "8890"]),
        ("start mine --no-browser", "mine", ["--no-browser"]),
    ],
)
def test_start_leaves_its_options_to_jupyterlab(words, folder, options):
    parsed = cli.parse(words.split())
    assert (parsed.folder and parsed.folder.name, parsed.lab_options) == (folder, options)


def test_the_server_is_local_and_keeps_its_token_unless_the_reader_says_otherwise(tmp_path):
    ours = " ".join(lab.lab_arguments(tmp_path, []))
    assert "ip=127.0.0.1" in ours and "token" not in ours
    assert "127.0.0.1" not in " ".join(lab.lab_arguments(tmp_path, ["--ip=localhost"]))


@pytest.mark.parametrize(
    "words",
    [
        "start file",
        "copy file",
        "present 99",
        "present nowhere.md",
        "present 05 --copy file",
        "book --pyodide nowhere",
        "pdf --out file",
        "fetch-data --from nowhere",
        "network nowhere",
        "reduce file --diameter 4mm --length 1m",
        "handout file --out here",
        "grade hw01 file --roster nowhere --out here",
    ],
)
def test_an_ordinary_mistake_gets_one_line(tmp_path, monkeypatch, capsys, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    assert cli.main(words.split()) == 1
    assert len(capsys.readouterr().err.splitlines()) == 1


def test_the_benchmark_prints_a_ratio_for_each_comparison(monkeypatch, capsys):
    few = [benchmarks.friction_factors(100), benchmarks.frames("hose", ch00.hose, count=1)]
    monkeypatch.setattr(benchmarks, "comparisons", lambda files: few)
    assert cli.main(["benchmark"]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()[-2:]]
    assert [(row[0], row[-1]) for row in rows] == [
        (c.name, f"{c.theirs / c.ours:.3g}") for c in few
    ]
