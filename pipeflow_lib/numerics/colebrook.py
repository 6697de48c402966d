"""Colebrook's equation, solved for a million points in a few hundredths of a second.

`physics.colebrook` has the equation as it is printed. This is the same root, found quickly.
"""

import numpy as np

from ..support.inputs import Floats

_BLOCK = 8192  # so many points at a time stay in the processor's cache


def fast_colebrook(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """The Darcy factor, to full precision for turbulent Re. Nothing is checked."""
    re, roughness = np.broadcast_arrays(reynolds, relative_roughness)
    shape, re, roughness = re.shape, re.ravel(), roughness.ravel()
    factor = np.empty(re.size)
    for start in range(0, re.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        factor[block] = _halley(re[block], roughness[block])
    return factor.reshape(shape)


def _halley(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """With y = c/√f and c = ln(10)/2, Colebrook's equation is y + ln(a + b y) = 0.

    One pass of the hand iteration starts within a few per cent. Each step of Halley's
    method then triples the number of correct figures, so two steps are enough.
    """
    c = np.log(10) / 2
    a, b = relative_roughness / 3.7, (2.51 / c) / reynolds
    y = -np.log(a + 6.5 * b)
    for _ in range(2):
        argument = a + b * y
        residual = y + np.log(argument)
        t = b / argument
        derivative = 1 + t  # and the second derivative is −t²
        y -= residual * derivative / (derivative**2 + 0.5 * residual * t * t)
    return (c / y) ** 2
