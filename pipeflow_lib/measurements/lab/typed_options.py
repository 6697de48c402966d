"""A file reduced with options that were typed, on the command line or into the website's form."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...support.errors import InputError
from ...support.typed import typed_amount
from .reader import read_readings
from .reduction import reduce
from .results import Reduction

_SIZES = "diameter", "length", "first_tap", "outlet_diameter", "outlet_length", "roughness"


def reduce_file(path: Path, options: Mapping[str, Any]) -> Reduction:
    """An option may be absent, or None."""
    fitting = bool(options.get("fitting"))
    sizes = {name: _with_unit(name, options.get(name), "m") for name in _SIZES}
    readings = read_readings(
        path,
        celsius=_celsius(options.get("temperature")),
        signed=fitting and sizes["outlet_diameter"] is not None,
        **{name: options.get(name) for name in ("columns", "sheet", "table", "manometer")},
    )
    uncertainty = {
        name.strip(): _celsius(size) if name.strip() == "temperature" else _with_unit(name, size)
        for name, _, size in (each.partition("=") for each in options.get("uncertainty") or ())
    }
    return reduce(readings, **sizes, fitting=fitting, uncertainty=uncertainty)


def _with_unit(name: str, text: str | None, unit: str | None = None) -> Any:
    amount = None if text is None else typed_amount(name, text, unit)
    if isinstance(amount, float) and amount:
        raise InputError(
            f'{name} is {text}, which has no unit. Write one after it, as in "4 mm" or "0.2 g".'
        )
    return amount


def _celsius(text: str | None) -> Any:
    return None if text is None else typed_amount("temperature", text, "degC")
