"""Starting a kernel for a student's code, with limits, and inside bubblewrap where that works."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

LIBRARY = Path(__file__).parents[2]

_LAUNCH = """
import sys
for name, limit in ("AS", {memory}), ("FSIZE", 50_000_000), ("CORE", 0), ("CPU", {seconds}):
    try:
        import resource
        resource.setrlimit(getattr(resource, "RLIMIT_" + name), (limit, limit))
    except (ImportError, ValueError, OSError):  # Windows has none, and macOS refuses the first
        pass
sys.modules["debugpy"] = sys.modules["jedi"] = None  # slow to load, and of no use here
from ipykernel.kernelapp import launch_new_instance
launch_new_instance()
"""
_SYSTEM = [
    "/usr",
    "/bin",
    "/lib",
    "/lib64",
    "/lib32",
    "/etc/ld.so.cache",
    "/etc/alternatives",
    "/etc/fonts",
]


@cache
def is_available() -> bool:
    """Whether bubblewrap is installed, and is allowed to run this Python."""
    if not shutil.which("bwrap"):
        return False
    trial = [*_bubblewrap([]), sys.executable, "-c", "import numpy"]
    return subprocess.run(trial, capture_output=True, check=False).returncode == 0


def kernel_command(connection: Path, memory: int, seconds: int) -> list[str]:
    launch = [sys.executable, "-c", _LAUNCH.format(memory=memory, seconds=seconds)]
    quick = ["--HistoryManager.enabled=False", "--IPKernelApp.capture_fd_output=False"]
    return [*launch, "-f", str(connection), *quick]


def isolated(command: list[str], scratch: Path, start: Path, secrets: list[Path]) -> list[str]:
    """It may write only to `scratch`, and begins in the folder `start`."""
    if not is_available():
        return command
    folders = ["--bind", str(scratch), str(scratch), "--chdir", str(start)]
    return [*_bubblewrap(secrets), *folders, *command]


def environment(scratch: Path) -> dict[str, str]:
    """None of the instructor's own variables, which may hold passwords."""
    kept = {
        name: os.environ[name]
        for name in ("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH")
        if name in os.environ
    }
    homes = dict.fromkeys(["HOME", "USERPROFILE", "TMPDIR", "TEMP", "IPYTHONDIR"], str(scratch))
    one_thread = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MALLOC_ARENA_MAX"], "1")
    paths = os.pathsep.join(map(str, [LIBRARY.parent, *_packages()]))
    python = {"PYTHONPATH": paths, "PYTHONHASHSEED": "0", "PYTHONUTF8": "1"}
    # There is no screen to draw on, and `!pip install` must not fetch anything, or wait to.
    return kept | homes | one_thread | python | {"MPLBACKEND": "agg", "PIP_NO_INDEX": "1"}


def _bubblewrap(secrets: list[Path]) -> list[str]:
    """No network, no other processes, and only the system, Python and the library, read-only."""
    python = [sys.prefix, sys.base_prefix, Path(sys.executable).resolve().parents[1], *_packages()]
    visible = [Path(path) for path in dict.fromkeys(map(str, [*_SYSTEM, *python, LIBRARY]))]
    command = ["bwrap", "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"]
    command += ["--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp"]
    for path in visible:
        command += ["--ro-bind-try", str(path), str(path)]
    for secret in map(Path.resolve, secrets):  # in case one lies within what is visible
        if secret.exists() and any(secret.is_relative_to(path) for path in visible):
            command += (
                ["--tmpfs", str(secret)]
                if secret.is_dir()
                else ["--ro-bind", os.devnull, str(secret)]
            )
    return command


def _packages() -> list[str]:
    return [path for path in sys.path if path.endswith(("site-packages", "dist-packages"))]
