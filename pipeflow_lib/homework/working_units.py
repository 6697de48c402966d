"""The units in which a problem is worked: metres and kilograms, or feet and slugs."""

import re
from functools import cache

from ..support.errors import InputError
from ..support.printing import significant
from ..support.spellings import parsed
from ..support.units import unit_registry

SYSTEMS = "SI", "US"

_COHERENT = """m m² m³ m/s m/s² m²/s m³/s s 1/s kg kg/m³ kg/s N N/m N/m³ N·m Pa Pa·s Pa/m Pa·s/m³
    W W/m J s/m² s²/m s²/m⁵ m/m"""
_IN_US = {"Pa·s/m³": "lbf·s/ft⁵", "Pa·s": "lbf·s/ft²", "Pa/m": "lbf/ft³", "Pa": "lbf/ft²"}
_IN_US |= {"W/m": "lbf/s", "W": "ft·lbf/s", "J": "ft·lbf", "N": "lbf", "kg": "slug", "m": "ft"}
_NEVER_CONVERTED = {"°C", "°F", "K", "°", "degree", "rpm", "pixels"}


def in_system(unit: str, system: str) -> str:
    """The system's own form of a coherent SI unit. Any other unit stays as it is.

    >>> in_system("m³/s", "US"), in_system("Pa", "US"), in_system("kWh", "US")
    ('ft³/s', 'lbf/ft²', 'kWh')
    """
    if system == "SI" or unit not in _COHERENT.split():
        return unit
    return re.sub("|".join(_IN_US), lambda found: _IN_US[found[0]], unit)


@cache
def coherent(unit: str) -> str:
    """The SI unit of the same dimension, or this one if it is not to be converted.

    >>> coherent("gal/min"), coherent("%"), coherent("°C"), coherent("per kWh")
    ('m³/s', '', '°C', 'per kWh')
    """
    if unit in _NEVER_CONVERTED or unit in _COHERENT.split() or parsed(unit) is None:
        return unit
    dimension = parsed(unit).dimensionality
    return next(
        (u for u in ["", *_COHERENT.split()] if parsed(u).dimensionality == dimension), unit
    )


@cache
def factor(unit: str, into: str) -> float:
    if unit == into:
        return 1.0
    if parsed(unit) is None or parsed(into) is None or not parsed(unit).is_compatible_with(into):
        raise InputError(f"An amount in {unit or 'no unit'} cannot be put in {into or 'no unit'}.")
    return unit_registry().Quantity(1.0, unit).m_as(into)


def to_si(value: float, unit: str) -> float:
    """As a set's key takes it."""
    if unit == "°C":  # as the library takes temperatures
        return value
    return unit_registry().Quantity(value, unit).to_base_units().magnitude


def written(value: float | str, unit: str = "", most: int = 6) -> str:
    """A round number as it is, and any other to four figures.

    >>> written(0.15, "m"), written(1.018591, "m/s"), written(1.14e-6), written(40, "°")
    ('0.15 m', '1.019 m/s', '1.14 × 10⁻⁶', '40°')
    """
    if isinstance(value, str):
        return value
    exact = (
        n for n in range(1, most + 1) if abs(float(f"{value:.{n}g}") - value) <= 1e-12 * abs(value)
    )
    number = significant(value, figures=next(exact, 4))
    return f"{number}{' ' * (unit not in ('', '°'))}{unit}"


def result(value: float, unit: str = "") -> str:
    """A step's result. It has four figures, unless it is exact with fewer."""
    return written(value, unit, most=4)
