"""Warning of a formula that is used outside its range, once for each call."""

import inspect
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import numpy as np

from .errors import RangeWarning
from .inputs import Floats, first

_held: ContextVar[list[str] | None] = ContextVar("held warnings", default=None)


def warn_outside(formula: str, *ranges: tuple[str, Floats, float, float]) -> None:
    """Give one RangeWarning if any (symbol, values, low, high) strays outside its range."""
    strays = []
    for symbol, values, low, high in ranges:
        if np.size(values) and (np.min(values) < low or np.max(values) > high):
            wrong = first(values, (values < low) | (values > high))
            span = f"from {low:g} up" if high == np.inf else f"from {low:g} to {high:g}"
            strays.append(f"{symbol} {span}, and here it is {wrong:.4g}")
    if strays:
        warn(f"{formula} holds for {'; and for '.join(strays)}.")


def warn_if_implausible_diameter(name: str, metres: Floats) -> None:
    """No pipe is 15 m wide, but many are 15 mm."""
    if np.any(metres > 15):
        size = first(metres, metres > 15)
        warn(f"{name} is {size:g} m. If that is in millimetres, did you mean {size:g}e-3?")


def warn(message: str) -> None:
    """Give a RangeWarning that points at the caller's line, not at one of the library's."""
    if (held := _held.get()) is not None:
        held.append(message)
        return
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith(("pipeflow_lib.", "contextlib")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RangeWarning, stacklevel=level)


@contextmanager
def warn_once() -> Iterator[None]:
    """Gather the RangeWarnings of one call into one."""
    messages: list[str] = []
    token = _held.set(messages)
    try:
        yield
    finally:
        _held.reset(token)
    if messages:
        warn(" ".join(list(dict.fromkeys(messages))[:5]))
