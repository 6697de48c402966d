"""Every module of cb73da0 can still be imported by the path that it had."""

import importlib
import subprocess
import sys
from pathlib import Path

import pipeflow_lib.homework.ch05

from pipeflow_lib.chapters.ch05 import problems


def test_each_path_imports():
    for name in (Path(__file__).parent / "cb73da0/modules.txt").read_text().split():
        assert Path(importlib.import_module(name).__file__).is_file()


def test_an_old_path_gives_the_same_module_and_not_a_copy():
    assert pipeflow_lib.homework.ch05 is problems


def test_what_came_with_the_library_still_does():
    code = "import pipeflow_lib as pf; from pipeflow_lib import *; pf.measurements.Rig, read_inp"
    assert subprocess.call([sys.executable, "-c", code]) == 0
