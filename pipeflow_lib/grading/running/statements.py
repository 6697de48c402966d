"""A notebook's code as separate statements, so that one which fails need not stop the others."""

import ast
import copy
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass
from types import CodeType
from typing import Any

from ...homework.blanks import names_in

PASSED = "__passed__"  # the function to which a guarded line hands its error

_IMPORTS = ast.Import | ast.ImportFrom
_DEFINITIONS = ast.FunctionDef | ast.ClassDef
_LONGEST = 60  # unindented lines in one statement of a cell that has a syntax error


@dataclass(eq=False)
class Statement:
    cell: int
    place: str  # its own in the notebook, and the name of its code in a traceback
    lines: list[str]  # as the student wrote them
    tree: ast.stmt | None  # None if it cannot be compiled
    code: CodeType | Exception
    reads: frozenset[str]
    writes: frozenset[str]
    first_line: int = 1
    problem: str = ""  # that under which it stands

    @property
    def imports(self) -> bool:
        return isinstance(self.tree, _IMPORTS)

    @property
    def defines(self) -> bool:
        return isinstance(self.tree, _DEFINITIONS)

    def line(self, number: int | None = None) -> str:
        shown = self.lines[min(number or self.first_line, len(self.lines)) - 1].strip()
        return textwrap.shorten(shown, 120, placeholder=" …") if " " in shown else shown[:120]

    def guarded(self, absent: Set[str]) -> CodeType | Exception:
        """Its code, made to go on after an inner line that fails and that works nothing out.

        Those are imports, bare calls such as `print`, and lines that need an `absent` package.
        """
        if self.tree is None or not hasattr(self.tree, "body"):
            return self.code
        tree: Any = _Guard(absent).visit(copy.deepcopy(self.tree))
        return compile(ast.fix_missing_locations(ast.Module([tree], [])), self.place, "exec")


def read(
    cells: list[str], translate: Callable[[str], str], problems: Mapping[str, str]
) -> list[list[Statement]]:
    """Each cell's statements. `problems` gives the problem for each name that belongs to one."""
    notebook, problem = [], ""
    for number, source in enumerate(cells):
        statements = list(_split(number, source, translate))
        named = [_problem_named(each, problems) for each in statements]
        problem = next(filter(None, named), problem)
        for statement, own in zip(statements, named, strict=True):
            statement.problem = problem = own or problem
        notebook.append(statements)
    return notebook


def _problem_named(statement: Statement, problems: Mapping[str, str]) -> str:
    """That whose answer it sets, or else whose givens it uses."""
    answered = (problem for name, problem in problems.items() if name in statement.writes)
    used = (problem for problem in problems.values() if problem in statement.reads)
    return next(answered, "") or next(used, "")


def _split(cell: int, source: str, translate: Callable[[str], str]) -> Iterator[Statement]:
    source = re.sub(r"\A\s*%%(time|capture)\b.*", "", source)
    count = 0
    for text, trees in _pieces(re.sub(r"\A\s*\n", "", source), translate):
        lines = text.split("\n")
        for tree in [trees] if isinstance(trees, Exception) else trees:
            place, count = f"<{cell}.{count}>", count + 1
            try:
                if isinstance(tree, Exception):
                    raise tree
                code = compile(ast.Module([tree], []), place, "exec")
            except Exception as error:
                target = re.match(r"\s*(?:def\s+(\w+)|([\w, ]+)=)", text)
                writes = frozenset(re.findall(r"\w+", target[1] or target[2]) if target else ())
                line = getattr(error, "lineno", None) or 1
                yield Statement(cell, place, lines, None, error, frozenset(), writes, line)
            else:
                reads = frozenset(names_in(code, "LOAD_NAME", "LOAD_GLOBAL"))
                writes = frozenset(names_in(code, "STORE_NAME"))
                yield Statement(cell, place, lines, tree, code, reads, writes, tree.lineno)


def _pieces(
    source: str, translate: Callable[[str], str]
) -> Iterator[tuple[str, list[ast.stmt] | Exception]]:
    """The whole cell; or if that has a syntax error, the shortest pieces of it that have none."""

    def parsed(text: str) -> list[ast.stmt] | Exception:
        try:
            return [each for tree in ast.parse(translate(text)).body for each in _singly(tree)]
        except Exception as error:
            return error

    if not isinstance(whole := parsed(source), Exception):
        yield source, whole
        return
    start = r"(?m)^(?=[^\s#)\]}])(?!(?:else|elif|except|finally)\b)"
    chunks = [
        each
        for chunk in re.split(start, source)
        # A line that is indented by mistake stands apart from the line above it.
        for each in ([chunk] if re.search(r"(?m):\s*(#.*)?$", chunk) else chunk.splitlines(True))
        if each.strip()
    ]
    while chunks:
        texts = ("".join(chunks[:end]) for end in range(1, min(len(chunks), _LONGEST) + 1))
        sound = (end for end, text in enumerate(texts, 1) if isinstance(parsed(text), list))
        end = next(sound, 1)
        yield "".join(chunks[:end]), parsed("".join(chunks[:end]))
        del chunks[:end]


def _singly(tree: ast.stmt) -> Iterator[ast.stmt]:
    """`import a, b` as two statements."""
    if not isinstance(tree, _IMPORTS):
        yield tree
        return
    for name in tree.names:
        one = copy.copy(tree)
        one.names = [name]
        yield one


class _Guard(ast.NodeTransformer):
    def __init__(self, absent: Set[str]) -> None:
        self.absent = absent

    def visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.Try):  # the student has said what is to happen
            return node
        if not self._dispensable(node):
            return self.generic_visit(node)
        guard = ast.parse(f"try: pass\nexcept Exception: {PASSED}()").body[0]
        for part in ast.walk(guard):
            ast.copy_location(part, node)
        guard.body = [node]  # type: ignore[attr-defined]
        return guard

    def _dispensable(self, node: ast.AST) -> bool:
        if isinstance(node, ast.Assign):
            return any(getattr(each, "id", "") in self.absent for each in ast.walk(node))
        if isinstance(node, ast.Expr):
            return not isinstance(node.value, ast.Constant)
        return isinstance(node, _IMPORTS)
