"""One pass through a notebook: the values that its answers took, and the lines that failed."""

import re
import sys
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any, NamedTuple

from ...homework.answers import Answer, Formula
from ...homework.blanks import is_blank
from .reported import Fault, describe
from .statements import PASSED, Statement

Names = dict[str, Any]


class Notebook(NamedTuple):
    cells: list[list[Statement]]
    kinds: Mapping[str, Answer]
    left_out: Mapping[str, str]  # the places that stopped an earlier kernel, and why
    begin: Callable[[str], None]  # tells the grader the place that is about to run


@dataclass(eq=False)
class Held:
    """A value that an answer had."""

    value: Any
    described: dict[str, Any]
    statement: Statement
    doubts: frozenset[Fault]  # the faults on which it rests
    surroundings: list[Names] = field(default_factory=list)  # those in which to try a function


class Reading:
    """As in Jupyter, an error ends its cell, unless it is one that the student would not have met.

    If it is `lenient`, no error does. What an `earlier` reading defined is there from the start,
    and that reading's variables are there from the start of their own problem.
    """

    def __init__(
        self, notebook: Notebook, names: Names, lenient: bool, earlier: "Reading | None" = None
    ) -> None:
        self.notebook, self.names, self.lenient = notebook, names, lenient
        self.held: dict[str, list[Held]] = defaultdict(list)
        self.faults: dict[Fault, None] = {}  # in their order
        self.worked_as: object = None  # the id whose numbers were in use for the latest answer
        self.made: dict[str, Names] = defaultdict(dict)  # by problem; definitions are under ""
        self.missed: set[tuple[str, str]] = set()  # each name that was needed too soon, and where
        self._lent = dict(earlier.made) if earlier else {}
        self._posed = dict(names)
        self._doubts: dict[str, frozenset[Fault]] = {}
        self._needs: dict[str, frozenset[str]] = {}  # what each function reads when it is called
        self._set_in: dict[str, str] = {}
        self._reused: set[str] = set()  # names that have had two values
        self.numbers: dict[str, list[float]] = defaultdict(list)  # all that each problem works out
        self._absent: set[str] = set()
        self._passed: set[Fault] = set()
        self._unknown: set[Fault] = set()  # those that may have been meant to define any name
        self._statements = {each.place: each for cell in notebook.cells for each in cell}
        self._problems = {each.problem for each in self._statements.values()} - {""}
        self._own = {
            (name.lower(), s.problem) for s in self._statements.values() for name in s.writes
        }

    def run(self) -> Iterator[None]:
        """It pauses before each cell, so that each has its own limit of time."""
        self.names.update(self._lent.pop("", {}) | self.names)
        for cell in self.notebook.cells:
            yield
            broken = [statement for statement in cell if not statement.tree]
            for statement in cell if self.lenient or not broken else broken[:1]:
                if not self._step(statement) and not self.lenient:
                    break
            for name, values in self.held.items():
                if isinstance(self.notebook.kinds[name], Formula) and values[-1].statement in cell:
                    values[-1].surroundings.append(dict(self.names))
        if self.worked_as == self._posed["homework"].student_id:
            self.faults |= dict.fromkeys(self._changed_givens())

    def _changed_givens(self) -> Iterator[Fault]:
        for problem in sorted(self._problems):
            givens = self._posed[problem]._givens
            if getattr(self.names.get(problem), "_givens", givens) != givens:
                said = "Its givens are not those that were handed out."
                yield Fault(f"{problem} = homework.problem(…)", said, "doubt", problem)

    def doubts(self, names: Iterable[str]) -> frozenset[Fault]:
        """The faults on which these names rest, by themselves or through the functions they use."""
        reached, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in reached:
                reached.add(name)
                waiting += self._needs.get(name, ())
        return frozenset().union(*(self._doubts.get(name, ()) for name in reached))

    def fault(self, error: BaseException, statement: Statement) -> Fault:
        """An error, with the line of the student's own at which it arose."""
        if isinstance(error, MemoryError):
            raise error
        line = statement.line()
        for frame, number in traceback.walk_tb(error.__traceback__):
            if inner := self._statements.get(frame.f_code.co_filename):
                line = inner.line(number)
        name, text = type(error).__name__, getattr(error, "msg", None) or error
        if name in ("EOFError", "StdinNotImplementedError"):
            return Fault(line, "Nobody is there to answer input().", "elsewhere", statement.problem)
        # Addresses and paths would differ from run to run, and would show the instructor's folders.
        said = re.sub(r" at 0x\w+| \((?:/|\w:\\)[^)]*\)|\S*pipeflow-\w+", "", f"{name}: {text}")
        elsewhere = isinstance(error, ImportError | OSError) or name == "UsageError"
        return Fault(line, said[:300], "elsewhere" if elsewhere else "error", statement.problem)

    def _step(self, statement: Statement) -> bool:
        """Run it. The result says whether the student's own Jupyter would have gone on."""
        if lent := self._lent.pop(statement.problem, None):
            self.names.update(lent)
            self._set_in |= dict.fromkeys(lent, statement.problem)
        self.names[PASSED] = lambda: self._passed.add(self.fault(sys.exc_info()[1], statement))  # type: ignore[arg-type]
        before = dict(self.names)
        doubts = self._left_over(statement)
        doubts |= frozenset() if statement.defines else self.doubts(statement.reads)
        failure = self._execute(statement)
        self.faults |= dict.fromkeys([*sorted(self._passed), *failure])
        doubts |= {*self._passed, *failure}
        self._passed = set()
        changed = {name for name, now in self.names.items() if now is not before.get(name, before)}
        self._reused |= {
            name for name in changed & before.keys() if _differ(before[name], self.names[name])
        }
        for name in changed | statement.writes:
            if name in changed or not failure:
                self._bind(name, statement, doubts)
            elif self.names.get(name) is not self._posed.get(name, before):
                self._doubts[name] = self._doubts.get(name, frozenset()) | doubts
        for name in self.notebook.kinds.keys() & (changed | statement.reads | statement.writes):
            self._hold(name, statement, rebound=name in statement.writes and not failure)
        return not failure or any(fault.kind in ("elsewhere", "stopped") for fault in doubts)

    def _execute(self, statement: Statement) -> list[Fault]:
        if reason := self.notebook.left_out.get(statement.place):
            return [Fault(statement.line(), reason, "stopped", statement.problem)]
        self.notebook.begin(statement.place)
        try:
            code = statement.guarded(self._absent) if self.lenient else statement.code
            if isinstance(code, Exception):
                raise code
            exec(code, self.names)
        except BaseException as error:
            fault = self.fault(error, statement)
            if statement.imports:
                self._absent |= statement.writes
            if (statement.imports and not statement.writes) or fault.line.startswith("%run"):
                self._unknown.add(fault)
            if isinstance(error, NameError):
                self.missed.add((error.name or "", statement.problem))
                return [*sorted(self._unknown), fault]
            return [fault]
        return []

    def _left_over(self, statement: Statement) -> frozenset[Fault]:
        """Doubts on each variable that another problem has set, and that has other meanings."""
        problem, doubts = statement.problem, []
        for name in sorted(statement.reads):
            ambiguous = (name.lower(), problem) in self._own or name in self._reused
            if ambiguous and self._set_in.get(name, "") not in ("", problem):
                said = f"Here {name} still has its value from another problem."
                doubts.append(Fault(statement.line(), said, "doubt", problem))
                self.missed.add((name, problem))
        self.faults |= dict.fromkeys(doubts)
        return frozenset(doubts)

    def _bind(self, name: str, statement: Statement, doubts: frozenset[Fault]) -> None:
        value = self.names.get(name)
        general = statement.imports or callable(value) or isinstance(value, ModuleType)
        self._doubts[name] = doubts
        self._needs[name] = statement.reads if callable(value) else frozenset()
        self._set_in[name] = "" if general else statement.problem
        if isinstance(value, float):
            for problem in {statement.problem, *statement.reads} & self._problems:
                self.numbers[problem].append(float(value))
        if name in self.names and not doubts and not is_blank(value):
            if general:
                self.made[""].setdefault(name, value)
            elif statement.problem:
                self.made[statement.problem][name] = value

    def _hold(self, name: str, statement: Statement, rebound: bool) -> None:
        """Keep a new value. A blank is none, so that a copy of a blank cell wipes nothing out."""
        value, kind = self.names.get(name), self.notebook.kinds[name]
        if is_blank(value):
            return
        values, described = self.held[name], describe(kind, value)
        last = values[-1] if values else None
        if last and not rebound and last.value is value and last.described == described:
            return
        if last and _refines(statement, last.statement, name):
            values.pop()
        surroundings = [dict(self.names)] if isinstance(kind, Formula) else []
        doubts = self._doubts.get(name, frozenset())
        values.append(Held(value, described, statement, doubts, surroundings))
        self.worked_as = getattr(self.names.get("homework"), "student_id", self.worked_as)


def _differ(old: object, new: object) -> bool:
    return isinstance(old, int | float) and isinstance(new, int | float) and old != new


def _refines(statement: Statement, earlier: Statement, name: str) -> bool:
    """Whether it is the next line of the same calculation, as `speed = speed / 1000` is."""
    loops_over_it = re.match(rf"for\b.*\b{name}\b.*\bin\b", statement.line())
    return statement.cell == earlier.cell and name in statement.reads and not loops_over_it
