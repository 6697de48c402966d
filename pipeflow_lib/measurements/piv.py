"""Particle image velocimetry: how far the specks in one photograph have moved in the next.

Images are arrays of rows. So x is the column, y is the row, and all distances are in pixels.
"""

from collections.abc import Callable
from numbers import Integral
from typing import NamedTuple

import numpy as np

from ..support.errors import InputError
from ..support.inputs import finite
from .cache import cached


class Field(NamedTuple):
    """The middle of each window, its shift, and how well it matched, from 0 to 1."""

    x: np.ndarray
    y: np.ndarray
    dx: np.ndarray
    dy: np.ndarray
    match: np.ndarray


def correlation(window: np.ndarray, region: np.ndarray) -> np.ndarray:
    """How alike the window and the region are, for each place that the window fits within it."""
    shape, spare = region.shape, np.subtract(region.shape, window.shape) + 1

    def slide(pattern: np.ndarray, image: np.ndarray) -> np.ndarray:
        """The sum of their product at every offset. The FFT does them all at once."""
        spectrum = np.fft.rfft2(image) * np.fft.rfft2(pattern, shape).conj()
        return np.fft.irfft2(spectrum, shape)[: spare[0], : spare[1]]

    pattern, box = window - window.mean(), np.ones(window.shape)
    variance = slide(box, region**2) - slide(box, region) ** 2 / box.size
    return slide(pattern, region) / np.sqrt(np.maximum(variance * np.sum(pattern**2), 1e-12))


def peak_offset(before: float, top: float, after: float) -> float:
    """Where between its neighbours a peak truly lies, from the Gaussian through all three."""
    a, b, c = np.log(np.maximum([before, top, after], 1e-6 * abs(top) + 1e-300))
    return float(np.clip((a - c) / (2 * (a - 2 * b + c)), -1, 1)) if a + c < 2 * b else 0.0


def shift(window: np.ndarray, region: np.ndarray) -> tuple[float, float, float]:
    """dx, dy and the match, for a window of one image and a region round it in the next."""
    alike = correlation(window, region)
    inner = alike[1:-1, 1:-1]
    row, column = np.add(np.unravel_index(inner.argmax(), inner.shape), 1)
    dx = column + peak_offset(*alike[row, column - 1 : column + 2]) - (alike.shape[1] - 1) / 2
    dy = row + peak_offset(*alike[row - 1 : row + 2, column]) - (alike.shape[0] - 1) / 2
    return float(dx), float(dy), float(alike[row, column])


def velocity_field(
    first: np.ndarray, second: np.ndarray, *, window: tuple[int, int] = (32, 32), reach: int = 12
) -> Field:
    """How far each window of the first image has moved in the second, by cross-correlation.

    `window` is its rows and columns. Only shifts of less than `reach` pixels can be found. The
    result has the arrays `x`, `y`, `dx` and `dy`, in pixels, and `match`, from 0 to 1.

    >>> field = velocity_field(*simulated_pair(lambda x, y: (3, 0)))
    >>> print(f"{np.median(field.dx):.1f}")
    3.0
    """
    first, second = finite("first", first), finite("second", second)
    if np.ndim(first) != 2 or np.shape(first) != np.shape(second):
        raise InputError("first and second must be grey images of the same size.")
    if np.shape(window) != (2,) or not all(isinstance(n, Integral) for n in (*window, reach)):
        raise InputError(
            f"window is {window} and reach is {reach}, but they must be whole numbers of pixels, "
            "as in window=(32, 32), reach=12."
        )
    (high, wide), (rows, columns) = window, first.shape
    if not (4 <= high <= rows and 4 <= wide <= columns - 2 * reach and reach >= 2):
        raise InputError(f"window is {window} and reach is {reach}, which do not suit this image.")
    second = np.pad(second, reach, mode="constant", constant_values=second.mean())

    def vector(x: int, y: int) -> tuple[float, ...]:
        """The middle, the shift and the match of the window whose corner is at (x, y)."""
        region = second[y : y + high + 2 * reach, x : x + wide + 2 * reach]
        dx, dy, match = shift(first[y : y + high, x : x + wide], region)
        return x + (wide - 1) / 2, y + (high - 1) / 2, dx, dy, match

    lefts, tops = range(reach, columns - wide - reach + 1, wide), range(0, rows - high + 1, high)
    found = [[vector(x, y) for x in lefts] for y in tops]
    return Field(*np.moveaxis(np.array(found), -1, 0))


def simulated_pair(
    motion: Callable[[np.ndarray, np.ndarray], tuple],
    *,
    shape: tuple[int, int] = (256, 256),
    noise: float = 0.03,
    seed: int = 0,
) -> tuple[np.ndarray, np.ndarray]:
    """Two photographs of specks about 3 pixels wide, as arrays of `shape` rows and columns.

    `motion(x, y)` gives the specks' dx and dy, in pixels. The brightest speck is 1, and `noise`
    is the standard deviation of what is added to each pixel.
    """
    random, (rows, columns) = np.random.default_rng(seed), shape
    count = (columns + 60) * rows // 25
    x, y = random.uniform(-30, columns + 30, count), random.uniform(-0.5, rows - 0.5, count)
    brightness = random.uniform(0.5, 1, count)[:, None, None]

    def photograph(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        x, y, near = x[:, None, None], y[:, None, None], np.arange(-2, 3)
        i, j = np.round(y) + near[:, None], np.round(x) + near
        light = brightness * np.exp(-((i - y) ** 2) / 1.2) * np.exp(-((j - x) ** 2) / 1.2)
        seen = (i >= 0) & (i < rows) & (j >= 0) & (j < columns)
        image = np.bincount((i * columns + j)[seen].astype(int), light[seen], rows * columns)
        return image.reshape(shape) + random.normal(0, noise, shape)

    dx, dy = motion(x, y)
    return photograph(x, y), photograph(x + dx, y + dy)


def jet_pair() -> tuple[np.ndarray, np.ndarray] | None:
    """Two real photographs of a free jet, from PIVlab. None if they have not been fetched."""
    from PIL import Image

    first, second = cached("Jet_0001A.jpg"), cached("Jet_0001B.jpg")
    if not (first and second):
        return None
    with Image.open(first) as a, Image.open(second) as b:
        return np.asarray(a, float), np.asarray(b, float)
