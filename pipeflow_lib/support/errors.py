"""Errors and warnings."""


class InputError(ValueError):
    """An argument makes no physical sense. The message names it, and the likely slip."""


class ConvergenceError(RuntimeError):
    """An iteration did not settle, so there is no answer to give."""


class RangeWarning(UserWarning):
    """A formula was used outside the range in which it is known to hold."""
