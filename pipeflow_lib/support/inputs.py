"""All checking and converting of arguments: anything sensible in, SI floats or arrays out."""

import difflib
import math
import re
import reprlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .typed import typed_amount

# A float where floats went in, an array where an array did. A union would force a cast
# on every caller, who always knows which of the two it is.
Floats: TypeAlias = Any

T = TypeVar("T")


def plain(values: ArrayLike) -> Floats:
    """A Python float in place of a NumPy scalar, which prints badly; an array as it is."""
    array = np.asarray(values)
    return array if array.ndim else array.item()


def finite(name: str, value: object, unit: str = "") -> Floats:
    """`value` as finite floats in `unit`. A number without a unit is taken to be in it."""
    if type(value) is float and math.isfinite(value):  # the commonest case, made quick
        return value
    magnitude = _magnitude(name, value, unit)
    try:
        array = np.asarray(magnitude)
        if array.dtype.kind == "O" and all(hasattr(item, "__float__") for item in array.flat):
            array = array.astype(float)  # fractions, decimals, SymPy's numbers
    except (TypeError, ValueError, OverflowError):
        array = np.asarray(None)
    if array.dtype.kind not in "iuf":
        advice = _advice_on_text(name, value, unit) if isinstance(value, str) else ""
        raise InputError(
            f"{name} is {reprlib.repr(value)}, but it must be a number, an array of numbers "
            f"or a pint quantity.{advice}"
        )
    array = array.astype(float, copy=False)
    require(name, array, unit, np.isfinite(array), "it must be a finite number.")
    return plain(array)


def positive(name: str, value: object, unit: str = "") -> Floats:
    values = finite(name, value, unit)
    require(name, values, unit, values > 0, "it must be greater than zero.")
    return values


def non_negative(name: str, value: object, unit: str = "") -> Floats:
    values = finite(name, value, unit)
    require(name, values, unit, values >= 0, "it cannot be negative.")
    return values


def between(name: str, value: object, unit: str, low: float, high: float) -> Floats:
    values = finite(name, value, unit)
    inside = (low <= values) & (values <= high)
    require(name, values, unit, inside, f"it must lie between {low:g} and {high:g}.")
    return values


def temperature(celsius: object, substance: str, low: float, high: float) -> Floats:
    """A temperature in °C within a substance's range; one that looks like kelvin is told so."""
    values = np.round(finite("celsius", celsius, "degC"), 10)  # 212 °F converts to 100.00…06
    inside = (low <= values) & (values <= high)
    if not np.all(inside):
        wrong = first(values, ~inside)
        reason = f"the formulas for {substance} hold from {low:g} to {high:g} °C."
        if low <= wrong - 273.15 <= high:
            reason += f" If that is in kelvin, did you mean {wrong - 273.15:.5g}?"
        require("celsius", values, "", inside, reason)
    return plain(values)


def require(name: str, values: Floats, unit: str, holds: ArrayLike, reason: str) -> None:
    """Raise an InputError that quotes the first of `values` for which `holds` is false."""
    if holds is not True and not np.all(holds):
        verb = "contains" if np.ndim(values) else "is"
        amount = f"{first(values, np.logical_not(holds)):g} {unit}".strip()
        raise InputError(f"{name} {verb} {amount}, but {reason}")


def first(values: Floats, where: ArrayLike) -> float:
    """The first of `values` at which `where` is true."""
    values, mask = np.broadcast_arrays(values, where)
    return float(values[mask][0])


def same_shape(**arrays: Floats) -> None:
    """Arrays given together must pair off, element by element."""
    try:
        np.broadcast(*arrays.values())
    except ValueError:
        shapes = [f"{name} has shape {np.shape(a)}" for name, a in arrays.items() if np.ndim(a)]
        raise InputError(f"These arrays do not pair off: {', '.join(shapes)}.") from None


def single(name: str, values: Floats) -> float:
    if np.ndim(values):
        raise InputError(f"{name} must be a single number, and not an array.")
    return values


def scalar(
    name: str, value: object, unit: str = "", check: Callable[[str, object, str], Floats] = finite
) -> float:
    """`value` as one float in `unit`, which passes a check such as `positive`."""
    return single(name, check(name, value, unit))


def instance(name: str, value: object, kind: Any, example: str) -> None:
    if not isinstance(value, kind):
        raise InputError(f"{name} is {reprlib.repr(value)}, but it must be {example}.")


def look_up(name: str, key: object, table: Mapping[str, T], kind: str = "table") -> T:
    """A table's entry, in any case and punctuation. An unknown key gets the nearest ones."""
    wanted = bare_words(key)
    for known, entry in table.items():
        if bare_words(known) == wanted:
            return entry
    guess = nearest(wanted, table)
    advice = f"Did you mean {guess}?" if guess else f"It has {', '.join(map(repr, table))}."
    raise InputError(f"{name} is {key!r}, which is not in the {kind}. {advice}")


def one_of(name: str, key: object, choices: Iterable[str]) -> str:
    """The choice that `key` means, as the list spells it."""
    return look_up(name, key, {choice: choice for choice in choices}, "list of choices")


def nearest(wanted: str, names: Iterable[str]) -> str:
    """The names most like the one wanted, as text for a message. It is empty if none is."""
    names = list(names)
    containing = [
        name for name in names if all(word in name.lower() for word in wanted.lower().split())
    ]
    similar = difflib.get_close_matches(wanted, names, n=3, cutoff=0.55)
    return " or ".join(map(repr, containing[:8] or similar))


def _advice_on_text(name: str, text: str, unit: str) -> str:
    try:
        amount = typed_amount(name, text)
    except InputError:
        material = f" For a material, write physics.wall_roughness({text!r})."
        return material if name == "roughness" else ""
    if isinstance(amount, float):
        return " Leave out the quotation marks."
    if not amount.is_compatible_with(unit):
        return f" It must be in {unit}, or in a unit that converts to it." if unit else ""
    quantity = f'pf.units.Quantity({amount.magnitude:g}, "{amount.units:~C}")'
    return (
        f" Write {quantity}, or the number {amount.m_as(unit):.6g}{f' (in {unit})' * bool(unit)}."
    )


def _magnitude(name: str, value: Any, unit: str) -> Any:
    if isinstance(value, list | tuple):
        return [_magnitude(name, item, unit) for item in value]
    if not hasattr(value, "m_as"):
        return value
    try:
        return value.m_as(unit)
    except TypeError:  # pint's DimensionalityError
        wanted = f"in {unit}, or in a unit that converts to it" if unit else "a pure number"
        raise InputError(f"{name} is {value:~P}, but it must be {wanted}.") from None


def bare_words(name: object) -> str:
    """A name without its letter case or its punctuation."""
    words = re.findall(r"[\w/.]+", str(name).lower())
    return " ".join(word for word in words if word not in ("deg", "degree", "degrees"))
