"""What a submission cannot do to the instructor."""

import asyncio
import csv
import os
import socket
import subprocess
import sys
import zipfile
from html.parser import HTMLParser

import pytest

import pipeflow_lib as pf
from pipeflow_lib.grading import inbox
from pipeflow_lib.grading.inbox import Inbox
from pipeflow_lib.grading.running import execute, sandbox

MARKUP = '=1+1 <script>alert(1)</script> <img src="x"> {{ 7 * 7 }}'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_a_students_text_stays_text(course, tmp_path):
    answers = f"factor_explained = fuel_speed = narrower_tube = {MARKUP!r}"
    files = {"ann.ipynb": course.perfect("ann", answers, f"raise ValueError({MARKUP!r})")}
    files["bob.ipynb"] = course.perfect("<script>")
    course.grade(*course.hand_in(tmp_path, files, ["ann", "bob", "=A1", "../up"]))
    out = tmp_path / "out"
    for path in out.rglob("*.html"):
        assert not Page(path).tags & {"script", "img"}
    assert MARKUP in Page(out / "feedback/ann.html").text
    assert MARKUP in Page(out / "report.html").text
    assert len(list(out.glob("feedback/*.html"))) == 4
    for path in out.glob("*.csv"):
        rows = csv.reader(path.read_text(encoding="utf-8-sig").splitlines())
        assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row), path
    assert course.table(out / "marks.csv")[0]["explanation"] == f"'{MARKUP}"


def test_a_zip_writes_nothing_anywhere(course, tmp_path):
    (folder := tmp_path / "deep/down").mkdir(parents=True)
    with zipfile.ZipFile(folder / "in.zip", "w") as archive:
        for name in "../up.txt", "../../up.ipynb", f"{tmp_path}/absolute.txt", "..\\back.txt":
            archive.writestr(name, "x")
    arguments = course.hand_in(folder, {}, ["ann"])
    before = set(tmp_path.rglob("*"))
    assert course.grade(folder / "in.zip", *arguments[1:]).count("matches nobody") == 4
    assert all(path.is_relative_to(folder / "out") for path in set(tmp_path.rglob("*")) - before)


def test_a_zip_that_would_unpack_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(inbox, "LARGEST_ZIP", 10**6)
    with zipfile.ZipFile(tmp_path / "in.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("ann.ipynb", bytes(10**6 + 1))
    with pytest.raises(pf.InputError, match="too large"):
        Inbox(tmp_path / "in.zip", [])


def test_a_link_is_not_followed(tmp_path):
    (tmp_path / "ann.ipynb").symlink_to(__file__)
    with Inbox(tmp_path, []) as files, pytest.raises(pf.InputError, match="link"):
        files.read("ann.ipynb")


def test_without_bubblewrap_it_says_so_and_still_marks(course, tmp_path, monkeypatch):
    monkeypatch.setattr(sandbox, "is_available", lambda: False)
    arguments = course.hand_in(tmp_path, {"ann.ipynb": course.perfect("ann")}, ["ann"])
    assert "NOT ISOLATED" in course.grade(*arguments)
    assert course.grades(tmp_path)["ann"]["score"] == "17"


def test_inside_bubblewrap_a_notebook_reaches_nothing(course, tmp_path, monkeypatch):
    if not sandbox.is_available():
        pytest.skip("bubblewrap is missing, or may not run here")
    monkeypatch.setenv("PASSWORD", "secret")
    key = course.master().path.with_suffix(".py")
    private = [str(path) for path in (key, tmp_path / "in/ann.ipynb", tmp_path / "roster.csv")]
    with socket.create_server(("127.0.0.1", 0)) as server:
        look = (
            "import os, socket\n"
            f"seen = [os.path.exists(path) for path in {private}] + ['PASSWORD' in os.environ]\n"
            f"seen += [socket.socket().connect_ex({server.getsockname()}) == 0]\n"
            "factor_explained = str(seen + [os.access(pf.__file__, os.W_OK)])"
        )
        course.grade(*course.hand_in(tmp_path, {"ann.ipynb": course.perfect("ann", look)}, ["ann"]))
    assert all(map(os.path.exists, private))
    assert course.table(tmp_path / "out/marks.csv")[0]["explanation"] == str([False] * 6)


def test_a_students_files_go_nowhere_but_the_scratch_folder(course, tmp_path, monkeypatch):
    monkeypatch.setattr(sandbox, "is_available", lambda: False)
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("ann/work.ipynb", course.perfect("ann"))
        archive.writestr(f"ann/{'../' * 9}{tmp_path}/escaped.txt", "x")
        archive.writestr("ann/json.py", "raise SystemExit")  # which must not stop the kernel
    course.grade(tmp_path / "in.zip", *course.hand_in(tmp_path, {}, ["ann"])[1:])
    assert course.grades(tmp_path)["ann"]["score"] == "17"
    assert not (tmp_path / "escaped.txt").exists()


def test_a_limit_that_the_system_refuses_does_not_drop_the_others():
    pytest.importorskip("resource")
    as_on_macos = """
import resource, sys, types
def setrlimit(which, limits):
    if which == resource.RLIMIT_AS:
        raise ValueError("current limit exceeds maximum limit")
    print(limits[0])
resource.setrlimit = setrlimit
sys.modules["ipykernel.kernelapp"] = types.SimpleNamespace(launch_new_instance=int)
"""
    launch = sandbox.kernel_command("connection.json", memory=10**9, seconds=77)[2]
    printed = subprocess.check_output([sys.executable, "-c", as_on_macos + launch], text=True)
    assert printed.split() == ["50000000", "0", "77"]


def test_the_event_loop_can_watch_a_socket_whatever_the_systems_own(monkeypatch):
    async def loop():
        return asyncio.get_running_loop()

    monkeypatch.setattr(asyncio.events, "new_event_loop", asyncio.BaseEventLoop)
    assert isinstance(execute.wait_for(loop()), asyncio.SelectorEventLoop)
