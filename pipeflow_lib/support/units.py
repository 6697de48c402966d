"""The units that the library knows: pint's, and two that pipe engineers use."""

from functools import cache
from typing import Any

_ADDED = {"gpm": "gallon / minute", "cfs": "foot ** 3 / second"}  # pint's gallon is the US one


def unit_registry() -> Any:
    """The units that `pint.Quantity` uses too, so that quantities from both can be mixed."""
    import pint

    registry = pint.get_application_registry()
    _complete(registry.get())
    return registry


@cache
def _complete(registry: Any) -> None:
    for name, meaning in _ADDED.items():
        if not hasattr(registry, name):
            registry.define(f"{name} = {meaning}")
