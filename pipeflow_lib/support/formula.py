"""What every formula does besides its calculation."""

import functools
import inspect
from collections.abc import Callable, Iterator
from typing import Any, ParamSpec, TypeVar

import numpy as np

from .errors import InputError
from .inputs import same_shape
from .ranges import warn_once

P = ParamSpec("P")
T = TypeVar("T")


def formula(function: Callable[P, T]) -> Callable[P, T]:
    """It gives at most one RangeWarning, and names any arrays that do not pair off."""

    @functools.wraps(function)
    def checked(*arguments: P.args, **keywords: P.kwargs) -> T:
        try:
            with warn_once():
                return function(*arguments, **keywords)
        except ValueError as error:
            if not isinstance(error, InputError):  # NumPy's own, which names no argument
                given = inspect.signature(function).bind(*arguments, **keywords).arguments
                same_shape(**dict(pair for each in given.items() for pair in _arrays(*each)))
            raise

    return checked


def _arrays(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """The arrays in an argument, which may be a fluid, a pipe or a group of pipes."""
    if members := getattr(value, "members", ()):
        for place, member in enumerate(members):
            yield from _arrays(f"members[{place}]", member)
    elif hasattr(value, "__dataclass_fields__"):
        for field in value.__dataclass_fields__:
            yield from _arrays(f"{name}.{field}".removeprefix("self."), getattr(value, field))
    elif isinstance(value, list | tuple) and value and hasattr(value[0], "magnitude"):
        yield name, np.empty(len(value))
    elif hasattr(value, "__len__") and not isinstance(value, str):
        yield name, getattr(value, "magnitude", value)
