"""Errors and warnings."""

from pathlib import Path

from .printing import printable

# What the user types, for a message that gives a command.
COMMAND = "python run.py" if (Path(__file__).parents[2] / "run.py").is_file() else "pipeflow"


class _Printable(Exception):
    def __str__(self) -> str:
        return printable(super().__str__())


class InputError(_Printable, ValueError):
    """An argument makes no physical sense. The message names it, and the likely slip."""


class ConvergenceError(_Printable, RuntimeError):
    """An iteration did not settle, so there is no answer to give."""


class RangeWarning(_Printable, UserWarning):
    """A formula was used outside the range in which it is known to hold."""
