"""What can be told of an answer without trying it: whether it is blank, and what its code needs."""

import builtins
import dis
import itertools
from collections.abc import Iterator
from types import CodeType


def is_blank(answer: object) -> bool:
    """Whether it is still the three dots: alone, as text, or as all that a function returns."""
    if isinstance(answer, str):
        return not answer.strip(". \n\t…")
    return answer is ... or answer is None or only_returns(answer, ...)


def only_returns(function: object, constant: object) -> bool:
    """Whether every path through a function ends by giving this constant.

    >>> only_returns(lambda x: ..., ...), only_returns(lambda x: x[..., 0], ...)
    (True, False)
    """
    code = getattr(function, "__code__", None)
    steps = dis.get_instructions(code) if isinstance(code, CodeType) else ()
    endings = [
        last.argval is constant
        if last.opname == "RETURN_CONST"
        else before.opname == "LOAD_CONST" and before.argval is constant and not last.is_jump_target
        for before, last in itertools.pairwise(steps)
        if last.opname in ("RETURN_CONST", "RETURN_VALUE")
    ]
    return bool(endings) and all(endings)


def undefined_names(function: object) -> list[str]:
    """The names from outside it that a function uses, and that do not exist."""
    code, known = getattr(function, "__code__", None), getattr(function, "__globals__", {})
    if not isinstance(code, CodeType):
        return []
    needed = {*names_in(code, "LOAD_GLOBAL")} - {*names_in(code, "STORE_GLOBAL")}
    return sorted(needed - {*known, *vars(builtins)})


def names_in(code: CodeType, *operations: str) -> Iterator[str]:
    """The names on which these operations work, here and in the functions that it defines."""
    for step in dis.get_instructions(code):
        if step.opname in operations:
            yield step.argval
        elif isinstance(step.argval, CodeType):
            yield from names_in(step.argval, *operations)
