"""From readings to Re and f, each with its uncertainty and each input's share of that."""

from collections.abc import Mapping
from math import pi
from typing import Any

from ...physics import G, water
from ...support.errors import InputError
from ...support.inputs import instance, look_up, non_negative, positive, scalar
from ...support.printing import significant
from ...support.ranges import warn_if_implausible_diameter
from ...support.typed import typed_amount
from . import flags
from .headings import UNITS
from .readings import Readings
from .results import Estimate, Point, Reduction, in_words

# Standard uncertainties that are typical of a teaching laboratory, for any that are not given.
TYPICAL = {
    "diameter": "0.5 %",
    "length": "0.2 %",
    "mass": "0.5 %",
    "volume": "1 %",
    "time": "0.2 s",
    "flow_rate": "2 %",
    "mass_flow_rate": "2 %",
    "pressure_drop": "1 %",
    "head": "1 mm",
    "celsius": "0.5 K",
}
_UNITS = UNITS | {"diameter": "m", "length": "m", "celsius": "K"}


def reduce(
    readings: Readings,
    *,
    diameter: float,
    length: float,
    first_tap: float | None = None,
    uncertainty: Mapping[str, Any] | None = None,
) -> Reduction:
    r"""Re and f of each run, with their uncertainties, for water in a level tube.

    $Re = VD/\nu$ and $f = 2\,\Delta p\,D/\rho V^2 L$. `diameter` is the tube's, in m, and the taps
    are `length` metres apart. `first_tap` is the distance in m from the inlet, for checking that
    the flow has developed. `uncertainty` gives standard uncertainties, such as
    `{"diameter": "0.02 mm", "mass": "1 %"}`.

    >>> readings = Readings(flow_rate=4e-6, pressure_drop=956.5, celsius=20)  # Hagen–Poiseuille
    >>> (point,) = reduce(readings, diameter=0.004, length=1.5).points
    >>> print(f"{point.friction_factor.value * point.reynolds.value:.1f}")
    64.0
    """
    instance("readings", readings, Readings, "Readings, such as read_readings(...) gives")
    diameter = scalar("diameter", diameter, "m", check=positive)
    length = scalar("length", length, "m", check=positive)
    warn_if_implausible_diameter("diameter", diameter)
    sizes, tap_in_diameters = {"diameter": diameter, "length": length}, None
    if first_tap is not None:
        tap_in_diameters = scalar("first_tap", first_tap, "m", check=non_negative) / diameter
    names = {name: name for name in TYPICAL} | {in_words(name): name for name in TYPICAL}
    names |= {"dp": "pressure_drop", "bore": "diameter"}
    given = {
        look_up("uncertainty", name, names): value for name, value in (uncertainty or {}).items()
    }
    inputs = [*sizes, *readings.columns]
    spreads = {name: _standard_uncertainty(name, (TYPICAL | given)[name]) for name in inputs}
    points = []
    for index, row in enumerate(readings.rows):
        values = sizes | {name: float(column[index]) for name, column in readings.columns.items()}
        velocity, reynolds, factor = _one_run(values, spreads)
        found = flags.of(reynolds.value, factor.value, factor.uncertainty, tap_in_diameters)
        points.append(Point(row, velocity, reynolds, factor, found))
    if not points:
        return Reduction([], ["There are no readings yet."])
    notes = list(readings.notes)
    if assumed := [f"{in_words(name)} {TYPICAL[name]}" for name in inputs if name not in given]:
        notes.append(f"These standard uncertainties were assumed: {', '.join(assumed)}.")
    if idle := [in_words(name) for name in given if name not in inputs]:
        notes.append(f"No reading needed the uncertainty of {', '.join(idle)}.")
    if first_tap is None:
        entrance = diameter * max(flags.entrance(point.reynolds.value) for point in points)
        needs = significant(entrance, "m", figures=2)
        notes.append(f"The first tap must be {needs} or more from the inlet. That was not checked.")
    return Reduction(points, notes)


def _one_run(
    values: dict[str, float], spreads: dict[str, tuple[float, float]]
) -> tuple[float, Estimate, Estimate]:
    """V, Re and f. The `uncertainties` package carries each input's error through them."""
    from uncertainties.core import Variable

    x = {}
    for name, value in values.items():
        absolute, relative = spreads[name]
        x[name] = Variable(value, absolute + relative * value, name)
    density, viscosity = _water(x["celsius"])
    if "time" in x:
        flow = (x["mass"] / density if "mass" in x else x["volume"]) / x["time"]
    else:
        flow = x["flow_rate"] if "flow_rate" in x else x["mass_flow_rate"] / density
    drop = x["pressure_drop"] if "pressure_drop" in x else density * G * x["head"]
    velocity = flow / (pi * x["diameter"] ** 2 / 4)
    reynolds = velocity * x["diameter"] / viscosity
    factor = drop / (x["length"] / x["diameter"] * density * velocity**2 / 2)

    def estimate(result: Any) -> Estimate:
        parts = {variable.tag: part for variable, part in result.error_components().items()}
        shares = {name: (parts.get(name, 0) / (result.std_dev or 1)) ** 2 for name in x}
        return Estimate(result.nominal_value, result.std_dev, shares)

    return velocity.nominal_value, estimate(reynolds), estimate(factor)


def _water(celsius: Any) -> tuple[Any, Any]:
    """ρ and ν, as straight lines in an uncertain temperature."""
    middle = celsius.nominal_value
    step = 0.01 if middle < 50 else -0.01
    near = water([middle, middle + step])

    def tangent(values: Any) -> Any:
        here, there = values.tolist()
        return here + (there - here) / step * (celsius - middle)

    return tangent(near.density), tangent(near.kinematic_viscosity)


def _standard_uncertainty(name: str, given: Any) -> tuple[float, float]:
    """An uncertainty as an amount in SI units and a fraction of the reading, one of them zero."""
    title = f"The uncertainty of {in_words(name)}"
    amount = typed_amount(title, given) if isinstance(given, str) else given
    if getattr(amount, "dimensionless", False):
        if name == "celsius":
            raise InputError(f"{title} must be in degrees, and not a percentage.")
        return 0.0, scalar(title, amount, check=non_negative)
    if name == "celsius" and hasattr(amount, "units"):
        amount = amount - type(amount)(0, amount.units)  # a difference, so 0.5 °C is 0.5 K
    return scalar(title, amount, _UNITS[name], check=non_negative), 0.0
