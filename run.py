"""Set Pipe Flow up in .venv, and run it. This needs nothing but Python 3.11 or later.

python run.py            open the course in JupyterLab
python run.py test       run the tests (further arguments go to pytest)
python run.py COMMAND    run a pipeflow command, such as `book --serve`; --help lists them
"""

from __future__ import annotations  # so that an older Python gets as far as our message

import contextlib
import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TARGETS = [".", ".[publish]", ".[dev]"]  # each includes those before it

UNFINISHED = VENV / "pipeflow-unfinished"  # there while an installation is under way
INSTALLED = VENV / "pipeflow-installed"  # lists the fingerprint of each finished one
FETCH_TRIED = VENV / "pipeflow-fetch-tried"
FETCH_SECONDS = 15
STAGES = {  # by the words with which pip begins each
    "Collecting": "Downloading the packages.",
    "Installing collected": "Unpacking them. This is the longest step.",
    "Successfully installed": "Installed.",
}


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"Pipe Flow needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    first = arguments[0] if arguments else ""
    if first == "test":
        install(".[dev]")
        parallel = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"]
        parallel += ["--no-loadscope-reorder"]  # tests/conftest.py chooses the order
        return hand_over(["-m", "pytest", *parallel, *arguments[1:]], ROOT)
    install(".")
    if first in ("book", "pdf"):
        with contextlib.suppress(SystemExit):  # with no network, a book without JupyterLite
            install(".[publish]")
    if not first or (first.startswith("-") and first not in ("-h", "--help", "--version")):
        arguments = ["start", *arguments]
    if arguments[0] == "start" and not {"-h", "--help"} & set(arguments):
        fetch_once()
    return hand_over(["-m", "pipeflow_lib", *arguments], Path.cwd())


def install(target: str) -> None:
    """Bring .venv up to date. An interrupted pip may leave half a package, so that starts again."""
    if UNFINISHED.exists() or not succeeds("import sys; sys.exit(sys.version_info < (3, 11))"):
        make_venv()
    done = INSTALLED.read_text().split() if INSTALLED.exists() else []
    if fingerprint(target) in done:
        return
    say("Installing what the course needs. This takes a few minutes, and happens only once.")
    UNFINISHED.touch()
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--editable", target]
    if not succeeds("import pip"):  # some tools make environments without it
        subprocess.call([str(PYTHON), "-m", "ensurepip"], stdout=subprocess.DEVNULL)
    if status := quietly(pip):
        if status > 0:  # pip gave up in good order, so whatever worked before still does
            UNFINISHED.unlink()
        sys.exit("The installation failed: pip's reason is above. Mend that, and run this again.")
    INSTALLED.write_text("\n".join(map(fingerprint, TARGETS[: TARGETS.index(target) + 1])))
    UNFINISHED.unlink()


def quietly(pip: list[str]) -> int:
    """Run pip, with a line for each stage of its work. Its whole log is shown only if it fails."""
    log, stages = [], dict(STAGES)
    with subprocess.Popen(
        pip, cwd=ROOT, text=True, errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as running:
        for line in running.stdout or ():
            log.append(line)
            for start in [each for each in stages if line.startswith(each)]:
                say(stages.pop(start))
    if running.returncode:
        sys.stderr.writelines(log)
    return running.returncode


def succeeds(code: str) -> bool:
    try:
        return subprocess.call([str(PYTHON), "-c", code], stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def make_venv() -> None:
    contents = {path.name for path in VENV.iterdir()} if VENV.is_dir() else set()
    if contents and not contents & {UNFINISHED.name, INSTALLED.name, "pyvenv.cfg"}:
        sys.exit(f"{VENV} is not a Python environment. Move it away, and run this again.")
    say("The last set-up is unfinished or broken. Starting again." if contents else "Making .venv.")
    VENV.mkdir(exist_ok=True)
    UNFINISHED.touch()
    for name in contents - {UNFINISHED.name}:
        if (VENV / name).is_dir() and not (VENV / name).is_symlink():
            shutil.rmtree(VENV / name)
        else:
            (VENV / name).unlink()
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("Python could not make .venv. On Debian or Ubuntu, install python3-venv first.")


def fingerprint(target: str) -> str:
    """It changes with the requirements, and when the folder is moved."""
    lists = [ROOT / "pyproject.toml", *sorted(ROOT.glob("requirements*.txt"))]
    parts = [target.encode(), bytes(ROOT), *(path.read_bytes() for path in lists)]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def fetch_once() -> None:
    if FETCH_TRIED.exists():
        return
    FETCH_TRIED.touch()
    say("Fetching the published measurements.")
    with contextlib.suppress(subprocess.TimeoutExpired):
        fetch = [str(PYTHON), "-m", "pipeflow_lib", "fetch-data"]
        if subprocess.run(fetch, capture_output=True, timeout=FETCH_SECONDS).returncode == 0:
            return
    say("Going on without them. To try again later: python run.py fetch-data")


def hand_over(arguments: list[str], folder: Path) -> int:
    """Run the environment's Python in our place, as if the environment had been activated."""
    os.environ["PATH"] = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    os.chdir(folder)
    if os.name != "nt":
        os.execv(PYTHON, [str(PYTHON), *arguments])
    signal.signal(signal.SIGINT, lambda *_: None)  # Windows sends Ctrl+C to the child as well
    return subprocess.call([str(PYTHON), *arguments])


def say(message: str) -> None:
    print(f"Pipe Flow: {message}", file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run the same command to start again.")
    except OSError as error:
        sys.exit(f"Pipe Flow: {error}")
