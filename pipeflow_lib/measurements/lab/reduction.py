"""From readings to Re and f, each with its uncertainty and each input's share of that."""

from collections.abc import Iterator, Mapping
from functools import cache
from math import pi
from typing import Any

import numpy as np

from ...physics import G, water
from ...support.errors import InputError
from ...support.inputs import instance, look_up, non_negative, positive, scalar
from ...support.printing import significant
from ...support.ranges import warn_if_implausible_diameter
from ...support.typed import typed_amount
from . import fittings, flags
from .readings import UNITS, Readings, in_words
from .results import Point, Reduction, Uncertain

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
    "outlet_diameter": "0.5 %",
    "outlet_length": "0.2 %",
    "friction_factor": "5 %",  # of the straight pipe beside a fitting
}
_UNITS = UNITS | {
    "outlet_diameter": "m",
    "outlet_length": "m",
    "celsius": "K",
    "friction_factor": "",
}


def reduce(
    readings: Readings,
    *,
    diameter: float | None = None,
    length: float | None = None,
    first_tap: float | None = None,
    uncertainty: Mapping[str, Any] | None = None,
    fitting: bool = False,
    outlet_diameter: float | None = None,
    outlet_length: float | None = None,
    roughness: float | None = None,
) -> Reduction:
    r"""Re and f of each run, with their uncertainties, for water in a level tube.

    $Re = VD/\nu$ and $f = 2\,\Delta p\,D/\rho V^2 L$. `diameter` is the tube's, in m, and the taps
    are `length` metres apart. Either may be left out if the readings have it. `first_tap` is the
    distance in m from the inlet, for checking that the flow has developed. `uncertainty` gives
    standard uncertainties, such as `{"diameter": "0.02 mm", "mass": "1 %"}`.

    With `fitting=True`, a fitting stands between the taps, and its K is found instead, on the
    velocity in the smaller pipe. The change of velocity head is taken off, and so is the friction
    of a pipe of this `roughness` in m, or else of a smooth one. If the diameter changes, `length`
    ends at the fitting, and `outlet_length` of `outlet_diameter` follows it.

    >>> readings = Readings(flow_rate=4e-6, pressure_drop=956.5, celsius=20)  # Hagen–Poiseuille
    >>> (point,) = reduce(readings, diameter=0.004, length=1.5).points
    >>> print(f"{point.friction_factor.value * point.reynolds.value:.1f}")
    64.0
    """
    instance("readings", readings, Readings, "Readings, such as read_readings(...) gives")
    columns, notes = dict(readings.columns), list(readings.notes)
    sizes = {
        name: _size(name, value, columns.pop(name, None), readings.rows, notes, may_be_zero=fitting)
        for name, value in (("diameter", diameter), ("length", length))
    }
    warn_if_implausible_diameter("diameter", sizes["diameter"])
    if first_tap is not None:
        first_tap = scalar("first_tap", first_tap, "m", check=non_negative)
    if fitting:
        sizes |= fittings.more_inputs(outlet_diameter, outlet_length)
        wall = 0.0 if roughness is None else scalar("roughness", roughness, "m", check=non_negative)
    elif (outlet_diameter, outlet_length, roughness) != (None, None, None):
        raise InputError(
            "An outlet or a roughness is only for a fitting: give fitting=True, or --fitting."
        )
    names = {name: name for name in TYPICAL} | {in_words(name): name for name in TYPICAL}
    names |= {"dp": "pressure_drop", "bore": "diameter"}
    given = {
        look_up("uncertainty", name, names): value for name, value in (uncertainty or {}).items()
    }
    inputs = sizes | columns
    spreads = {name: _standard_uncertainty(name, (TYPICAL | given)[name]) for name in inputs}
    if not readings.rows:
        return Reduction([], ["There are no readings yet."])
    if assumed := [f"{in_words(name)} {TYPICAL[name]}" for name in inputs if name not in given]:
        notes.append(f"These standard uncertainties were assumed: {', '.join(assumed)}.")
    if idle := [in_words(name) for name in given if name not in inputs]:
        notes.append(f"No reading needed the uncertainty of {', '.join(idle)}.")
    runs = list(_runs(readings, inputs, spreads, shared={*sizes}))
    if fitting:
        return fittings.reduce_fitting(runs, wall, notes)
    points = [_point(run, first_tap) for run in runs]
    if first_tap is None:
        entrance = max(
            run.inputs["diameter"].n * flags.entrance(point.reynolds.value)
            for run, point in zip(runs, points, strict=True)
        )
        needs = significant(entrance, "m", figures=2)
        notes.append(f"The first tap must be {needs} or more from the inlet. That was not checked.")
    return Reduction(points, notes)


def _point(run: Uncertain, first_tap: float | None) -> Point:
    diameter, length = run.inputs["diameter"], run.inputs["length"]
    if run.drop.n <= 0:
        raise InputError(
            f"In row {run.row} the pressure does not fall. In a straight tube it must."
        )
    velocity = run.flow / (pi * diameter**2 / 4)
    reynolds = run.estimate(velocity * diameter / run.viscosity)
    factor = run.estimate(run.drop / (length / diameter * run.density * velocity**2 / 2))
    in_diameters = None if first_tap is None else first_tap / diameter.n
    found = flags.of(reynolds.value, factor.value, factor.uncertainty, in_diameters)
    return Point(run.row, velocity.n, reynolds, factor, found)


def _size(
    name: str, given: Any, column: Any, rows: list[int], notes: list[str], may_be_zero: bool
) -> Any:
    """The one that was given, unless the readings have several."""
    if given is None:
        if column is None:
            raise InputError(f"The readings do not give the {name}. Give it: --{name}, or {name}=.")
        return column
    check = non_negative if may_be_zero and name == "length" else positive
    size = scalar(name, given, "m", check=check)
    if column is None or not (differs := abs(column - size) > 0.005 * size).any():
        return size
    theirs, yours = (significant(1000 * x, "mm") for x in (column[differs][0], size))
    if np.ptp(column) <= 0.005 * size:
        notes.insert(0, f"The sheet's {name} is {theirs}, but you gave {yours}, which was used.")
        return size
    row = rows[differs.argmax()]
    notes.insert(0, f"Row {row} has a {name} of {theirs}, not {yours}. Each row's own was used.")
    return column


def _runs(
    readings: Readings,
    inputs: dict[str, Any],
    spreads: dict[str, tuple[float, float]],
    shared: set[str],
) -> Iterator[Uncertain]:
    """The `uncertainties` package carries each input's error. A size's is the same in every run."""
    from uncertainties.core import Variable

    def by_run(values: Any) -> list[float]:
        return np.broadcast_to(values, len(readings)).tolist()

    variables: dict[str, list[Any]] = {}
    for name, values in inputs.items():
        absolute, relative = spreads[name]
        instrument = absolute * readings.scale.get(name, 1) + relative * abs(values)
        spread = np.hypot(instrument, readings.scatter.get(name, 0))
        make = cache(Variable) if name in shared else Variable
        variables[name] = [
            make(*each, name) for each in zip(by_run(values), by_run(spread), strict=True)
        ]
    for index, row in enumerate(readings.rows):
        x = {name: column[index] for name, column in variables.items()}
        density, viscosity = _water(x["celsius"])
        if "time" in x:
            flow = (x["mass"] / density if "mass" in x else x["volume"]) / x["time"]
        else:
            flow = x["flow_rate"] if "flow_rate" in x else x["mass_flow_rate"] / density
        drop = x["pressure_drop"] if "pressure_drop" in x else density * G * x["head"]
        yield Uncertain(row, x, density, viscosity, flow, drop)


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
