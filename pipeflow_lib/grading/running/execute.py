"""Running one notebook in a new kernel, and getting its answers out."""

import ast
import asyncio
import contextlib
import hashlib
import json
import os
import queue
import subprocess
import tempfile
import time
from collections.abc import AsyncIterator, Coroutine, Iterable, Mapping
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, TypeVar

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager

from ...support.errors import InputError
from . import sandbox

T = TypeVar("T")

_MOST_RESTARTS = 12
_MOST_READINGS = 6
_PROBE = "__import__('IPython').get_ipython().probe"  # out of the way of the student's own names


class Job(NamedTuple):
    """Everything on which a run depends."""

    student_id: str
    posing: str  # the master's public code, so that a deleted or moved problem does no harm
    cells: list[str]
    trials: dict[str, list[list[float]]]
    seconds: int  # for each cell
    memory: int  # bytes
    files: Mapping[str, bytes]  # those that came with it, by their paths
    folder: str = ""  # the notebook's own, among those paths

    def digest(self) -> str:
        """It differs if the result might, be it from the notebook or from the code that runs it."""
        ours = [*Path(__file__).parent.glob("*.py"), *sandbox.LIBRARY.glob("homework/*.py")]
        files = {name: hashlib.sha256(each).hexdigest() for name, each in self.files.items()}
        recipe = json.dumps([self._replace(files={}), files, sandbox.is_available()]).encode()
        return hashlib.sha256(b"".join([recipe, *map(Path.read_bytes, sorted(ours))])).hexdigest()


class _Stopped(Exception):
    """The kernel can no longer be used or trusted."""


def wait_for(work: Coroutine[Any, Any, T]) -> T:
    """As asyncio.run does, but in a loop that pyzmq supports. Windows's usual one it does not."""
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        return runner.run(work)


async def together(work: Iterable[Coroutine[Any, Any, T]]) -> list[T]:
    """Their results. If one fails, the rest are stopped in good order, and its error is raised."""
    try:
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(each) for each in work]
    except ExceptionGroup as errors:
        raise errors.exceptions[0] from None
    return [task.result() for task in tasks]


async def run(job: Job, secrets: list[Path]) -> Any:
    """The probe's report, as data that has yet to be checked.

    A statement that hangs or kills its kernel is left out, and the rest run again in a new one.
    """
    left_out: dict[str, str] = {}
    for _ in range(_MOST_RESTARTS):
        async with _kernel(job, secrets) as kernel:
            await kernel.prepare(job, left_out)
            try:
                for _ in range(_MOST_READINGS * (len(job.cells) + 6 * len(job.trials) + 1)):
                    if report := await kernel.ask(f"{_PROBE}.advance()", job.seconds):
                        return report
                break
            except _Stopped as reason:
                place, _, memory = kernel.place().partition(" ")
                if place in left_out:
                    break
                what = "It ran out of memory" if memory else reason
                left_out[place] = f"{what}, and was left out."
    return {"answers": None, "faults": []}


class _Kernel:
    def __init__(self, manager: AsyncKernelManager, scratch: Path, progress: BinaryIO) -> None:
        self._manager, self._scratch, self._progress = manager, scratch, progress
        self.client = manager.client()

    async def prepare(self, job: Job, left_out: dict[str, str]) -> None:
        """Start the probe. Only then put the student's files there, so that none can replace it."""
        work = self._scratch / "work"
        given = job._replace(files={})._asdict()
        setup = (
            f"from {__package__}.probe import Probe\n"
            f"{_PROBE} = Probe(get_ipython(), {given!r}, {left_out!r}, {self._progress.name!r})"
        )
        try:
            await self.ask(f"exec({setup!r}, dict(get_ipython=get_ipython)) or 'null'", 120)
        except _Stopped as reason:
            raise InputError(
                f"A kernel could not be set up for marking. {reason}. "
                "Is the limit on memory too low?"
            ) from None
        for name, content in job.files.items():
            with contextlib.suppress(OSError, ValueError):  # a name that this system refuses
                if (path := (work / name).resolve()).is_relative_to(work):
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(content)

    async def ask(self, expression: str, seconds: int) -> Any:
        """The JSON that it gives. That comes from the student's process, so it is only parsed."""
        self.client.execute("", silent=True, user_expressions={"it": expression}, allow_stdin=False)
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            try:
                reply = await self.client.get_shell_msg(timeout=0.2)
                result = reply["content"]["user_expressions"]["it"]
                if result["status"] == "ok":
                    return json.loads(ast.literal_eval(result["data"]["text/plain"][:2_000_000]))
                fault = f"It raised {result['ename']}: {result['evalue']}"[:200]
            except queue.Empty:
                if await self._manager.is_alive():
                    continue
                fault = "It killed its kernel"
            except Exception:
                fault = "It broke its kernel"
            raise _Stopped(fault)
        raise _Stopped(f"It took more than {seconds} s")

    def place(self) -> str:
        """What the probe was last about to run."""
        self._progress.seek(0)
        return self._progress.read(200).decode(errors="replace").strip()


class _Manager(AsyncKernelManager):
    command: list[str]

    @property
    def kernel_spec(self) -> KernelSpec:
        """Always this Python, whatever kernel a notebook names."""
        return KernelSpec(argv=self.command, language="python")

    def format_kernel_cmd(self, extra_arguments: list[str] | None = None) -> list[str]:
        return self.command


@contextlib.asynccontextmanager
async def _kernel(job: Job, secrets: list[Path]) -> AsyncIterator[_Kernel]:
    with (
        tempfile.TemporaryDirectory(
            prefix="pipeflow-", dir=_short_temp(), ignore_cleanup_errors=True
        ) as folder,
        ((scratch := Path(folder).resolve()) / ".progress").open("w+b", buffering=0) as progress,
    ):
        start = _starting_folder(scratch / "work", job.folder)
        # A kernel with no network can be reached only through sockets that are files.
        sockets = {} if os.name == "nt" else {"transport": "ipc", "ip": str(scratch / ".socket")}
        manager = _Manager(connection_file=str(scratch / ".kernel.json"), **sockets)
        lifetime = 120 + job.seconds * (len(job.cells) + 5) * _MOST_READINGS
        launch = sandbox.kernel_command(Path(manager.connection_file), job.memory, lifetime)
        manager.command = sandbox.isolated(launch, scratch, start, secrets)
        await manager.start_kernel(
            cwd=str(start),
            env=sandbox.environment(scratch),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            independent=sandbox.is_available(),
        )
        kernel = _Kernel(manager, scratch, progress)
        try:
            kernel.client.start_channels(iopub=False, stdin=False, hb=False, control=False)
            yield kernel
        finally:
            kernel.client.stop_channels()
            await manager.shutdown_kernel(now=True)


def _starting_folder(work: Path, folder: str) -> Path:
    work.mkdir()
    with contextlib.suppress(OSError, ValueError):
        if (start := (work / folder).resolve()).is_relative_to(work):
            start.mkdir(parents=True, exist_ok=True)
            return start
    return work


def _short_temp() -> str | None:
    """A socket's path may have only about a hundred characters."""
    return "/tmp" if os.name != "nt" and len(tempfile.gettempdir()) > 50 else None
