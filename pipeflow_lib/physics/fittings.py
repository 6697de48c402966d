"""Loss coefficients K of inlets, bends, tees and valves. They are typical, for turbulent flow.

The book lists the sources of the two tables under "Data and credits".
"""

import numpy as np
from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.inputs import Floats, bare_words, look_up, one_of, plain, positive
from ..support.ranges import warn_outside

# Mostly from Chao-Lung Ting, Flow in Pipes (National Taiwan University, 2014).
INLETS = {
    "re-entrant inlet": 0.8,
    "sharp inlet": 0.5,
    "slightly rounded inlet": 0.12,  # its radius is D/10
    "well-rounded inlet": 0.03,  # D/5 or more
    "bell-mouth inlet": 0.04,
}
# One K, or one for each kind of joint. A valve is fully open unless its name says otherwise.
ANY_SIZE: dict[str, float | dict[str, float]] = {
    **INLETS,
    "exit": 1.0,  # α, which is 2 in laminar flow
    "45° elbow": {"screwed": 0.4},
    "90° elbow": {"screwed": 0.9, "flanged": 0.3},
    "return bend": {"screwed": 1.5, "flanged": 0.2},
    "tee, line": {"screwed": 0.9, "flanged": 0.2},
    "tee, branch": {"screwed": 2.0, "flanged": 1.0},
    "union": 0.08,
    "mitre bend": 1.1,
    "mitre bend with vanes": 0.2,
    "globe valve": 10.0,
    "angle valve": 5.0,
    "ball valve": 0.05,
    "rotary valve": 10.0,
    "gate valve": 0.2,
    "gate valve, 1/4 closed": 0.3,
    "gate valve, 1/2 closed": 2.1,
    "gate valve, 3/4 closed": 17.0,
    "swing check valve": 2.0,
    "lift check valve": 12.0,
    "ball check valve": 70.0,
}
ELSEWHERE = {"re-entrant inlet": "up to 1.0", "gate valve": "0.15", "swing check valve": "2.5"}

# From Afif Akel Hasan, Viscous Flow in Ducts (Birzeit University), after F. M. White.
SIZES = {"screwed": (0.5, 1, 2, 4), "flanged": (1, 2, 4, 8, 20)}  # nominal, in inches
BY_SIZE: dict[str, dict[str, tuple[float, ...]]] = {
    "globe valve": {"screwed": (14, 8.2, 6.9, 5.7), "flanged": (13, 8.5, 6.0, 5.8, 5.5)},
    "gate valve": {"screwed": (0.30, 0.24, 0.16, 0.11), "flanged": (0.80, 0.35, 0.16, 0.07, 0.03)},
    "swing check valve": {"screwed": (5.1, 2.9, 2.1, 2.0), "flanged": (2.0, 2.0, 2.0, 2.0, 2.0)},
    "angle valve": {"screwed": (9.0, 4.7, 2.0, 1.0), "flanged": (4.5, 2.4, 2.0, 2.0, 2.0)},
    "45° elbow": {"screwed": (0.39, 0.32, 0.30, 0.29)},
    "45° long elbow": {"flanged": (0.21, 0.20, 0.19, 0.16, 0.14)},
    "90° elbow": {"screwed": (2.0, 1.5, 0.95, 0.64), "flanged": (0.50, 0.39, 0.30, 0.26, 0.21)},
    "90° long elbow": {
        "screwed": (1.0, 0.72, 0.41, 0.23),
        "flanged": (0.40, 0.30, 0.19, 0.15, 0.10),
    },
    "return bend": {"screwed": (2.0, 1.5, 0.95, 0.64), "flanged": (0.41, 0.35, 0.30, 0.25, 0.20)},
    "long return bend": {"flanged": (0.40, 0.30, 0.21, 0.15, 0.10)},
    "tee, line": {"screwed": (0.90, 0.90, 0.90, 0.90), "flanged": (0.24, 0.19, 0.14, 0.10, 0.07)},
    "tee, branch": {"screwed": (2.4, 1.8, 1.4, 1.1), "flanged": (1.0, 0.80, 0.64, 0.58, 0.41)},
}

# K of these depends on both diameters, so no table has it.
CHANGES_OF_DIAMETER = [
    *["reducer", "contraction", "sudden contraction", "conical contraction", "gradual contraction"],
    *["expander", "expansion", "sudden expansion", "gradual expansion", "diffuser"],
    *["enlargement", "sudden enlargement"],
]

_JOINTS = {"screwed": "screwed", "threaded": "screwed", "flanged": "flanged"}


def loss_coefficient(
    name: str, *, joint: str | None = None, inches: ArrayLike | None = None
) -> Floats:
    r"""The loss coefficient K of a fitting.

    $h = K\,V^2/2g$, with the velocity in the fitting's own pipe.

    Args:
        name: A name from the tables, such as "sharp inlet" or "90° elbow".
        joint: "screwed" or "flanged", where K depends on it.
        inches: The nominal size, in inches. K then comes from the table by size, on logarithmic
            scales between its columns.

    Range:
        Turbulent flow. Beyond the table's sizes, K is that of the nearest, with a RangeWarning.

    Source:
        Ting's teaching notes (2014) for most values at any size. Hasan's, after White, for those by
        size.

    >>> loss_coefficient("globe valve")
    10.0
    >>> print(f"{loss_coefficient('globe valve', joint='screwed', inches=2):.1f}")
    6.9
    """
    name = table_name(name)
    kind = None if joint is None else look_up("joint", joint, _JOINTS)
    if inches is None:
        if name not in ANY_SIZE:
            raise InputError(f"K of a {name} depends on its size. Give its joint and inches.")
        entry = ANY_SIZE[name]
        return entry[_listed_joint(name, kind, list(entry))] if isinstance(entry, dict) else entry
    size = positive("inches", inches, "inch")
    if name not in BY_SIZE:
        raise InputError(f"The table has one K for a {name} of any size. Leave out inches.")
    kind = _listed_joint(name, kind, list(BY_SIZE[name]))
    sizes = SIZES[kind]
    warn_outside(f"The table for a {kind} {name}", ("inches", size, sizes[0], sizes[-1]))
    logarithm = np.interp(np.log(size), np.log(sizes), np.log(BY_SIZE[name][kind]))
    return plain(np.exp(logarithm).round(12))


def table_name(name: str) -> str:
    """A fitting's name as the tables spell it."""
    if bare_words(name) in CHANGES_OF_DIAMETER:
        raise InputError(
            f"name is {name!r}, whose K depends on both diameters: see physics.sudden_expansion "
            "and its neighbours. A Pipeline puts in each change of diameter by itself."
        )
    return one_of("name", name, ANY_SIZE | BY_SIZE)


def _listed_joint(name: str, joint: str | None, listed: list[str]) -> str:
    if joint is None and len(listed) == 1:
        return listed[0]
    if joint not in listed:
        choices = " or ".join(map(repr, listed))
        raise InputError(f"joint is {joint!r}, but for a {name} it must be {choices}.")
    return str(joint)
