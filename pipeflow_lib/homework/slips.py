"""Slips that can happen in any problem, so that no author need declare them."""

import math

NEARLY = 0.04  # an answer closer than this was probably worked properly, and rounded
CLOSE = (
    "That is within a few per cent. Did you round too early, misread a chart, copy a constant "
    "wrongly, leave out a small term, or stop iterating too soon?"
)


def agree(given: float, expected: float, tolerance: float) -> bool:
    return abs(given - expected) <= (tolerance * abs(expected) if expected else 1e-9)


def general_slip(given: float, expected: float, tolerance: float) -> str | None:
    """What seems to have gone wrong, without giving the answer away."""
    if given == 0 or expected == 0:
        return None
    if agree(-given, expected, tolerance):
        return "The size is right but the sign is not. Which direction did you count as positive?"
    decades = round(math.log10(abs(given)) - math.log10(abs(expected)))
    if 0 < abs(decades) < 40 and agree(given / 10.0**decades, expected, tolerance):
        return (
            "The digits are right, but it is out by a power of ten. Check each prefix: "
            "mm to m, litres to m³, kPa to Pa. A squared length needs the factor twice."
        )
    if agree(given, expected, max(NEARLY, 2 * tolerance)):
        return CLOSE
    return None
