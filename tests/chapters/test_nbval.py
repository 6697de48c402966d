"""Every notebook, run afresh under strict nbval, gives the outputs that it has stored."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted([*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("book/*.ipynb")])


def nbval(*paths):
    command = [sys.executable, "-m", "pytest", "-p", "nbval.plugin", "--nbval", "-q"]
    command += ["--nbval-current-env", "--nbval-cell-timeout=120", "-p", "no:cacheprovider"]
    alone = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}  # the others take seconds to load
    return subprocess.run(
        [*command, *paths], env=alone, capture_output=True, text=True, timeout=600
    )


@pytest.mark.sample("empty_cache", "fetched-05", "fetched-12")
@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
@pytest.mark.parametrize("data", ["empty_cache", "fetched"])
def test_stored_outputs_are_true(path, data, request):
    request.getfixturevalue(data)
    result = nbval(path)
    assert result.returncode == 0, result.stdout


@pytest.mark.parametrize("folder", ["solutions", "exercises"])
def test_homework_runs_as_stored(folder):
    result = nbval(*sorted(ROOT.glob(f"{folder}/*.ipynb")))
    assert result.returncode == 0, result.stdout


def test_a_changed_read_out_would_be_caught(tmp_path):
    copy = Path(shutil.copy(ROOT / "notebooks/00_start_here.ipynb", tmp_path))
    copy.write_bytes(copy.read_bytes().replace(b"full after: 5.13 h", b"full after: 5.14 h"))
    assert "1 failed" in nbval(copy).stdout
