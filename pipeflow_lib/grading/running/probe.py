"""What works inside a student's kernel, to run their notebook and report its answers as plain data.

It is given names and the inputs for functions, and never an expected value. So the most that a
student can gain by tampering with it is to report answers that they could have typed.
"""

import importlib
import json
import os
import sys
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

from ...homework.answers import Formula
from . import statements
from .reading import Held, Names, Notebook, Reading
from .reported import MOST_VALUES, Fault, describe

_MOST_LENDINGS = 3  # each mends one more link in a chain of cells that are out of order


class Probe:
    """`job` is a Job as a dictionary. Each place is written to `progress` before it is run."""

    def __init__(self, shell: Any, job: Names, left_out: dict[str, str], progress: str) -> None:
        self._names, self._job, self._fresh = shell.user_ns, job, dict(shell.user_ns)
        self._progress = Path(progress).open("r+b", buffering=0)  # noqa: SIM115
        self._place = ""
        # Nobody will read the output, so none is sent. And exit() must not end the next cell.
        sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: PTH123, SIM115
        shell.display_pub.publish = shell.ask_exit = lambda *_, **__: None
        shell.register_magic_function(lambda _: None, magic_name="matplotlib")
        homework = self._pose()["homework"]
        problems = {
            name: problem
            for problem, posed in homework.problems.items()
            for name in (*posed._answers, problem)
        }
        cells = statements.read(job["cells"], shell.transform_cell, problems)
        self._notebook = Notebook(cells, homework.answers, left_out, self._begin)
        self._steps = self._run()

    def advance(self) -> str:
        """Run one more cell, or try one more function. After the last, give the report."""
        try:
            return json.dumps(next(self._steps))
        except MemoryError:  # and whatever filled it is still there
            self._begin(f"{self._place} memory")
            os._exit(1)

    def _begin(self, place: str) -> None:
        self._place = place
        self._progress.seek(0)
        self._progress.write(place.encode().ljust(200))

    def _pose(self) -> Names:
        self._names.clear()
        self._names.update(self._fresh, student_id=self._job["student_id"])
        exec(self._job["posing"], self._names)
        return self._names

    def _run(self) -> Iterator[Names | None]:
        """A tidy notebook is read once. The guide's "How a notebook is run" gives the rules."""
        importlib.invalidate_caches()  # the student's own modules have only just been written
        direct = [(yield from self._read(lenient=False))]
        if any(fault.kind != "doubt" for fault in direct[0].faults):
            direct.append((yield from self._read(lenient=True)))
        reordered: list[Reading] = []
        last = direct[-1]
        while len(reordered) < _MOST_LENDINGS and _can_lend(last):
            earlier, last = last, (yield from self._read(lenient=True, earlier=last))
            reordered.append(last)
            if last.missed == earlier.missed:
                break
        yield _report(direct, reordered[-1:])

    def _read(
        self, lenient: bool, earlier: Reading | None = None
    ) -> Generator[None, None, Reading]:
        reading = Reading(self._notebook, self._pose(), lenient, earlier)
        yield from reading.run()
        at_the_end = dict(self._names)
        for name, values in reading.held.items():
            values[1:-MOST_VALUES] = []
            for held in values:
                if held.described == {"function": None}:
                    yield
                    self._try_out(reading, name, held, at_the_end)
        return reading

    def _try_out(self, reading: Reading, name: str, held: Held, at_the_end: Names) -> None:
        """A later line may mend a helper, or give g another meaning. Neither must cost a mark."""
        kind, statement = self._notebook.kinds[name], held.statement
        assert isinstance(kind, Formula)
        place, faults = f"{statement.place}()", []

        def result(case: list[float]) -> Names:
            try:
                return describe(kind, kind.read(held.value)(*case), result=True)
            except BaseException as error:
                fault = reading.fault(error, statement)
                if isinstance(error, NameError) or fault.kind == "elsewhere":
                    faults.append(fault)
                return {"error": type(error).__name__}

        if reason := self._notebook.left_out.get(place):
            faults.append(Fault(statement.line(), reason, "stopped", statement.problem))
            held.described = {"refused": f"Your function was tried. {reason}"}
        else:
            self._begin(place)
            trials = []
            for names in *held.surroundings, at_the_end:
                self._names.update(at_the_end | names)
                faults.clear()
                trials.append([result(case) for case in self._job["trials"][name]])
            held.described = {"function": trials}
        if faults:
            held.doubts |= {*faults, *reading.doubts(statement.reads)}
            reading.faults |= dict.fromkeys(faults)


def _can_lend(reading: Reading) -> bool:
    made = reading.made
    return any(name in made[""] or name in made[problem] for name, problem in reading.missed)


def _report(direct: list[Reading], reordered: list[Reading]) -> Names:
    readings = [*direct, *reordered]
    faults = list({fault: None for reading in readings for fault in reading.faults})
    answers = {}
    for name in readings[0].notebook.kinds:
        counted = [held for reading in direct for held in _final(reading, name)]
        if all(held.doubts for held in counted):
            counted += [held for reading in reordered for held in _final(reading, name)]
        causes = {fault for held in counted for fault in held.doubts}
        causes |= readings[-1].doubts([name]) or direct[-1].doubts([name])
        others = [held for reading in readings for held in reading.held.get(name, ())]
        answers[name] = {
            "counted": [_plain(held) for held in counted],
            "others": [_plain(held) for held in others if held not in counted],
            "causes": [at for at, fault in enumerate(faults) if fault in causes],
        }
    worked_as = next((r.worked_as for r in readings if isinstance(r.worked_as, str)), None)
    variables = {name for cell in direct[0].notebook.cells for s in cell for name in s.writes}
    return {
        "answers": answers,
        "faults": faults,
        "student_id": worked_as,
        "variables": sorted(variables),
        "numbers": {problem: each[-100:] for problem, each in direct[-1].numbers.items()},
    }


def _final(reading: Reading, name: str) -> list[Held]:
    """The last value; and if that can be read but rests on a fault, the last that does not."""
    values = reading.held.get(name, [])
    if not values or not values[-1].doubts or "refused" in values[-1].described:
        return values[-1:]
    return [held for held in values if not held.doubts][-1:] + values[-1:]


def _plain(held: Held) -> Names:
    return held.described | {"line": held.statement.line(), "doubtful": bool(held.doubts)}
