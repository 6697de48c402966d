"""run.py, in a copy of its own with a real .venv. Only pip's work and the hand-over are faked."""

import runpy
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest


@pytest.fixture
def run(root, tmp_path, monkeypatch):
    folder = tmp_path / "a course"
    folder.mkdir()
    for name in "run.py", "pyproject.toml", "requirements.txt", "requirements-dev.txt":
        shutil.copy(root / name, folder)
    main = runpy.run_path(str(folder / "run.py"))["main"]
    seen = SimpleNamespace(folder=folder, installs=[], fetches=0, pip=lambda: 0)
    real_call = subprocess.call

    def call(command, **options):
        if command[1:3] == ["-m", "venv"]:
            return real_call([*command, "--without-pip"], **options)
        return 0 if command[-1] == "ensurepip" else real_call(command, **options)

    def pip(command):
        seen.installs.append(command[-1])
        return seen.pip()

    def slow_fetch(command, timeout, **_):
        seen.fetches += 1
        raise subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(subprocess, "run", slow_fetch)
    seen.quietly, main.__globals__["quietly"] = main.__globals__["quietly"], pip
    main.__globals__["hand_over"] = lambda arguments, _: arguments[1:]
    seen.main = lambda *arguments: main(list(arguments))
    return seen


def interrupt():
    raise KeyboardInterrupt


def test_the_second_start_neither_installs_nor_fetches(run):
    assert run.main() == run.main() == ["pipeflow_lib", "start"]
    assert (run.installs, run.fetches) == (["."], 1)


def test_arguments_are_passed_on(run):
    assert run.main("book", "--serve") == ["pipeflow_lib", "book", "--serve"]
    assert run.main("--help") == ["pipeflow_lib", "--help"]
    assert run.fetches == 0
    assert run.main("--no-browser") == ["pipeflow_lib", "start", "--no-browser"]


def test_the_tests_get_their_tools_once(run):
    command = run.main("test", "-k", "moody")
    assert command[0] == "pytest" and command[-2:] == ["-k", "moody"]
    run.main("test"), run.main()
    assert run.installs == [".[dev]"]


def test_publishing_gets_its_tools_if_it_can(run):
    run.main()
    run.pip = lambda: 1
    assert run.main("book") == ["pipeflow_lib", "book"]
    assert run.installs == [".", ".[publish]"]


def test_new_requirements_are_installed(run):
    run.main()
    (run.folder / "requirements.txt").write_text("numpy\n")
    run.main()
    assert run.installs == [".", "."]


@pytest.mark.parametrize("pip", [interrupt, lambda: -9], ids=["Ctrl+C", "killed"])
def test_an_interrupted_installation_starts_again_from_nothing(run, pip):
    run.pip = pip
    with pytest.raises((KeyboardInterrupt, SystemExit)):
        run.main()
    (run.folder / ".venv/half a package").touch()
    run.pip = lambda: 0
    assert run.main() == ["pipeflow_lib", "start"]
    assert not (run.folder / ".venv/half a package").exists() and len(run.installs) == 2


def test_failing_to_install_the_test_tools_leaves_the_course_working(run):
    run.main()
    run.pip = lambda: 1
    with pytest.raises(SystemExit, match="installation failed"):
        run.main("test")
    assert run.main() == ["pipeflow_lib", "start"]


def test_a_folder_that_is_not_an_environment_is_left_alone(run):
    (run.folder / ".venv").mkdir()
    (run.folder / ".venv/thesis.txt").touch()
    with pytest.raises(SystemExit, match="not a Python environment"):
        run.main()
    assert (run.folder / ".venv/thesis.txt").exists()


@pytest.mark.parametrize("status", [0, 1])
def test_pips_log_is_shown_only_if_it_fails(run, capsys, status):
    log = ["Collecting numpy"] * 200 + ["Installing collected packages: numpy", "The last line"]
    assert (
        run.quietly([sys.executable, "-c", f"print(*{log}, sep='\\n'); exit({status})"]) == status
    )
    lines = capsys.readouterr().err.splitlines()
    assert [line.startswith("Pipe Flow: ") for line in lines[:2]] == [True, True]
    assert lines[2:] == (log if status else [])
