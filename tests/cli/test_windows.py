"""What differs on Windows, as far as it can be tried anywhere."""

import os
import socket
import subprocess
import sys

import pytest

from pipeflow_lib import measurements
from pipeflow_lib.publishing import serving

PROGRAM = """
import pipeflow_lib as pf
from pipeflow_lib.chapters.ch05 import problems
print(pf.by_hand.required_diameter(pf.air(20), length=9, roughness=1e-6, flow_rate=1, head_loss=9))
print(problems.village_main.check(1), pf.read_inp(pf.measurements.little_town_file()).solve())
try:
    pf.friction_factor(1e5, 2)
except pf.InputError as error:
    print(error)
"""
LAB = "--diameter", "4 mm", "--length", "1.5 m"


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["-c", PROGRAM], "epsilon/D"),
        (["-m", "pipeflow_lib", "network", measurements.little_town_file()], " -"),
        (["-m", "pipeflow_lib", "reduce", measurements.example_file(), *LAB], "Re"),
    ],
    ids=["library", "network", "reduce"],
)
def test_output_in_an_old_encoding_can_be_read(tmp_path, encoding, arguments, expected):
    variables = os.environ | {"PYTHONIOENCODING": encoding}
    printed = subprocess.check_output([sys.executable, *arguments], env=variables, cwd=tmp_path)
    text = printed.decode(encoding).replace(str(tmp_path), "")
    assert expected in text.replace("ε", "epsilon") and "\\u" not in text and "\\x" not in text


def test_a_busy_port_is_not_shared(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with serving.server(tmp_path, port=0) as first:
        assert not first.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)
        with serving.server(tmp_path, first.server_port) as second:
            assert second.server_port != first.server_port
