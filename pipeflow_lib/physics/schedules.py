"""The sizes in which steel pipe is sold, by schedule."""

from typing import NamedTuple

from ..support.errors import InputError
from ..support.inputs import positive, require, single


class CommercialSize(NamedTuple):
    """A standard pipe."""

    inches: float  #: The nominal size, which is a name and not a measurement.
    bore: float  #: In m.


def commercial_size(diameter: float, schedule: str = "40") -> CommercialSize:
    """The smallest standard pipe whose bore is at least `diameter` metres.

    It has its nominal size as `inches`, and its `bore` in m, from the tables of `fluids`.

    >>> size = commercial_size(0.14)
    >>> print(f"{size.inches:g} in, {size.bore:.4f} m")
    6 in, 0.1541 m
    """
    bore, sizes = positive("diameter", diameter, "m"), commercial_sizes(schedule)
    single("diameter", bore)
    widest = sizes[-1].bore
    require("diameter", bore, "m", bore <= widest, f"schedule {schedule} ends at {widest:.3f} m.")
    return next(size for size in sizes if size.bore >= bore * (1 - 1e-12))


def commercial_sizes(schedule: str = "40") -> list[CommercialSize]:
    """Every size in a schedule, from the narrowest up."""
    from fluids.piping import schedule_lookup

    if str(schedule) not in schedule_lookup:
        raise InputError(
            f"schedule is {schedule!r}, but it must be one such as '10', '40' or '80'."
        )
    nominal, bores, *_ = schedule_lookup[str(schedule)]
    return [CommercialSize(n, bore / 1000) for n, bore in zip(nominal, bores, strict=True)]
