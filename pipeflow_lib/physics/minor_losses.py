"""Loss coefficients that vary with a shape. At a change of diameter, K is on the smaller pipe."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.formula import formula
from ..support.inputs import Floats, between, non_negative, plain, positive, require
from ..support.ranges import warn_outside
from .fittings import loss_coefficient

# Both tables are from the course's five sets of teaching notes
# (Ting, Eldho, Hasan, Sana and TU Wien).
DIFFUSER = {0.2: 0.30, 0.4: 0.25, 0.6: 0.15, 0.8: 0.10}  # K against d/D, for a 20° cone
CONE = {20: 0.02, 45: 0.04, 60: 0.07}  # K of a contraction against its whole angle in degrees
_GATE_VALVES = {  # the fittings' names, by the fraction that is closed
    0.0: "gate valve",
    0.25: "gate valve, 1/4 closed",
    0.5: "gate valve, 1/2 closed",
    0.75: "gate valve, 3/4 closed",
}


def sudden_expansion(diameter_ratio: ArrayLike) -> Floats:
    """The loss coefficient of a sudden expansion.

    $K = (1 - d^2/D^2)^2$

    K is on the velocity in the small pipe.

    Args:
        diameter_ratio: $d/D$, the small diameter over the large, a pure number.

    Range:
        Turbulent flow, with d/D from 0 to 1.

    Source:
        Borda (1766) and Carnot.

    >>> sudden_expansion(0.5)
    0.5625
    """
    return (1 - _ratio(diameter_ratio) ** 2) ** 2


def sudden_contraction(diameter_ratio: ArrayLike) -> Floats:
    r"""The loss coefficient of a sudden contraction.

    $K = 0.42\,(1 - d^2/D^2)$

    K is on the velocity in the small pipe.

    Args:
        diameter_ratio: $d/D$, the small diameter over the large, a pure number.

    Range:
        Turbulent flow. It was fitted for d/D up to 0.76. Above that, K is small and this is high.

    Source:
        A fit to measurements, from the course's five sets of teaching notes (Ting, Eldho, Hasan,
        Sana and TU Wien).

    >>> sudden_contraction(0.5)
    0.315
    """
    return 0.42 * (1 - _ratio(diameter_ratio) ** 2)


def diffuser(diameter_ratio: ArrayLike) -> Floats:
    """The loss coefficient of a cone that widens at a whole angle of 20°.

    $K$ is interpolated in a table, and is on the velocity in the small pipe.

    Args:
        diameter_ratio: $d/D$, the small diameter over the large, a pure number.

    Range:
        Turbulent flow, with d/D from 0.2 to 0.8.

    Source:
        A table from the course's five sets of teaching notes (Ting, Eldho, Hasan, Sana and TU
        Wien).

    >>> print(f"{diffuser(0.5):.2f}")
    0.20
    """
    return _interpolate("The table for a diffuser", "d/D", _ratio(diameter_ratio), DIFFUSER)


def conical_contraction(angle_degrees: ArrayLike) -> Floats:
    """The loss coefficient of a cone that narrows.

    $K$ is interpolated in a table, and is on the velocity in the small pipe.

    Args:
        angle_degrees: The cone's whole angle, in degrees.

    Range:
        Turbulent flow, with an angle from 20° to 60°.

    Source:
        A table from the course's five sets of teaching notes (Ting, Eldho, Hasan, Sana and TU
        Wien).

    >>> conical_contraction(45)
    0.04
    """
    angle = between("angle_degrees", angle_degrees, "degree", 0, 180)
    return _interpolate("The table for a cone", "the angle", angle, CONE)


def skewed_inlet(angle_degrees: ArrayLike) -> Floats:
    r"""The loss coefficient of a sharp inlet whose pipe meets the tank's wall at an angle.

    $K = 0.5 + 0.3\cos a + 0.2\cos^2 a$

    Args:
        angle_degrees: $a$, between the pipe and the wall, in degrees.

    Range:
        Turbulent flow, with an angle up to 90°.

    Source:
        A fit to measurements, from the course's five sets of teaching notes (Ting, Eldho, Hasan,
        Sana and TU Wien).

    >>> print(f"{skewed_inlet(90):.2f} {skewed_inlet(60):.2f}")
    0.50 0.70
    """
    cosine = np.cos(np.radians(between("angle_degrees", angle_degrees, "degree", 0, 90)))
    return plain(0.5 + 0.3 * cosine + 0.2 * cosine**2)


def gate_valve(closed: ArrayLike) -> Floats:
    r"""The loss coefficient of a gate valve that is partly closed.

    $\ln K$ is interpolated in the table of `loss_coefficient`.

    Args:
        closed: The fraction by which it is closed, a pure number.

    Range:
        Turbulent flow, with the valve up to 0.75 closed.

    Source:
        That of the table of K for any size.

    >>> print(f"{gate_valve(0.5):.1f}")
    2.1
    """
    table = {part: np.log(loss_coefficient(name)) for part, name in _GATE_VALVES.items()}
    fraction = between("closed", closed, "", 0, 1)
    require("closed", fraction, "", fraction < 1, "a shut valve passes no flow, and has no K.")
    return plain(np.exp(_interpolate("The table for a gate valve", "closed", fraction, table)))


@formula
def equivalent_length(
    loss_coefficient: ArrayLike, *, diameter: ArrayLike, friction_factor: ArrayLike
) -> Floats:
    """The length of pipe that loses as much head as a fitting, in m.

    $L_{eq} = KD/f$

    Args:
        loss_coefficient: $K$, a pure number.
        diameter: $D$, in m.
        friction_factor: The Darcy factor $f$, a pure number.

    Range:
        Only the flow for which f was found.

    Source:
        The Darcy–Weisbach equation, set equal to the fitting's loss.

    >>> equivalent_length(20, diameter=0.3, friction_factor=0.02)
    300.0
    """
    k, d = non_negative("loss_coefficient", loss_coefficient), positive("diameter", diameter, "m")
    return k * d / positive("friction_factor", friction_factor)


def _ratio(diameter_ratio: ArrayLike) -> Floats:
    ratio = non_negative("diameter_ratio", diameter_ratio)
    require(
        "diameter_ratio", ratio, "", ratio <= 1, "it must be the small diameter over the large."
    )
    return ratio


def _interpolate(title: str, symbol: str, x: Floats, table: dict) -> Floats:
    """A straight line between a table's rows. Beyond them, the nearest row and a warning."""
    warn_outside(title, (symbol, np.round(x, 12), min(table), max(table)))
    return plain(np.interp(x, list(table), list(table.values())))
