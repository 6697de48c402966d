"""The sizes in which steel pipe is sold, by schedule."""

from typing import NamedTuple

from ..support.errors import InputError
from ..support.inputs import positive, require, single


class CommercialSize(NamedTuple):
    """A standard pipe."""

    inches: float  #: The nominal size, which is a name and not a measurement.
    bore: float  #: The same as `diameter`.

    @property
    def diameter(self) -> float:
        """The inside diameter, in m."""
        return self.bore


def commercial_size(diameter: float, schedule: str = "40") -> CommercialSize:
    """The smallest standard steel pipe that is wide enough.

    The result has its nominal size as `inches`, and its inside `diameter` $D$ in m.

    Args:
        diameter: The least inside diameter that will do, in m.
        schedule: The name of the wall thickness, such as "40" or "80".

    Range:
        Up to the widest pipe of that schedule.

    Source:
        The tables of the `fluids` package.

    >>> size = commercial_size(0.14)
    >>> print(f"{size.inches:g} in, {size.diameter:.4f} m")
    6 in, 0.1541 m
    """
    needed, sizes = positive("diameter", diameter, "m"), commercial_sizes(schedule)
    single("diameter", needed)
    widest = sizes[-1].diameter
    reason = f"schedule {schedule} ends at {widest:.3f} m."
    require("diameter", needed, "m", needed <= widest, reason)
    return next(size for size in sizes if size.diameter >= needed * (1 - 1e-12))


def commercial_sizes(schedule: str = "40") -> list[CommercialSize]:
    """Every size in a schedule, from the narrowest up."""
    from fluids.piping import schedule_lookup

    if str(schedule) not in schedule_lookup:
        raise InputError(
            f"schedule is {schedule!r}, but it must be one such as '10', '40' or '80'."
        )
    nominal, diameters, *_ = schedule_lookup[str(schedule)]
    return [CommercialSize(n, mm / 1000) for n, mm in zip(nominal, diameters, strict=True)]
