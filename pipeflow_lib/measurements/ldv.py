"""Laser Doppler velocimetry: a speed from the flicker of one particle that crosses fringes."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.inputs import Floats, between, finite, non_negative, plain, positive, scalar
from .piv import peak_offset


def fringe_spacing(*, wavelength: ArrayLike, angle_degrees: ArrayLike) -> Floats:
    r"""The spacing in m of the fringes where two beams cross at a whole angle $\alpha$.

    $s = \lambda / 2\sin(\alpha/2)$, with the wavelength in m.

    >>> print(f"{fringe_spacing(wavelength=500e-9, angle_degrees=60):.1e}")
    5.0e-07
    """
    angle = between("angle_degrees", positive("angle_degrees", angle_degrees, "degree"), "", 0, 180)
    return plain(positive("wavelength", wavelength, "m") / (2 * np.sin(np.radians(angle) / 2)))


def simulated_burst(
    time: ArrayLike, *, velocity: float, spacing: float, noise: float = 0.2, seed: int = 0
) -> np.ndarray:
    r"""The light at each time in s, from a particle that crosses a spot $w$ = 0.1 mm wide.

    It is $e^{-8x^2/w^2} \cos^2(\pi x/s)$ at $x = ut$, for a velocity in m/s and a spacing of the
    fringes in m. `noise` is the standard deviation of what is added to that.

    >>> simulated_burst([0, 1e-6], velocity=1, spacing=2e-6, noise=0).round(6).tolist()
    [1.0, 0.0]
    """
    x = finite("velocity", velocity, "m/s") * np.atleast_1d(finite("time", time, "s"))
    flicker = np.cos(np.pi * x / positive("spacing", spacing, "m")) ** 2
    envelope = np.exp(-8 * (x / 1e-4) ** 2)
    hiss = np.random.default_rng(seed).normal(0, non_negative("noise", noise), x.shape)
    return envelope * flicker + hiss


def spectrum(signal: ArrayLike, sample_rate: float) -> tuple[np.ndarray, np.ndarray]:
    """Frequencies in Hz, and the signal's strength at each. `sample_rate` is in Hz.

    The mean is taken out, and padding with zeros sets the frequencies four times closer.

    >>> frequencies, strengths = spectrum(np.sin(2 * np.pi * 50 * np.arange(200) / 1000), 1000)
    >>> print(f"{frequencies[strengths.argmax()]:.0f} Hz")
    50 Hz
    """
    samples = finite("signal", signal)
    if np.ndim(samples) != 1 or len(samples) < 16:
        raise InputError("signal must be a list of at least 16 samples.")
    size, rate = 4 * len(samples), positive("sample_rate", sample_rate, "Hz")
    return np.fft.rfftfreq(size, 1 / rate), abs(np.fft.rfft(samples - samples.mean(), size))


def burst_frequency(signal: ArrayLike, sample_rate: float, *, lowest: float) -> float:
    """The strongest frequency above `lowest`, in Hz. Below that lies the burst's own slow swell.

    The particle's speed is this times the spacing of the fringes.

    >>> signal = simulated_burst(np.arange(-512, 512) / 1e7, velocity=2, spacing=4e-6, noise=0)
    >>> print(f"{burst_frequency(signal, 1e7, lowest=1e5) / 1e6:.3f} MHz")
    0.500 MHz
    """
    frequencies, strengths = spectrum(signal, sample_rate)
    lowest = scalar("lowest", lowest, "Hz", check=positive)
    allowed = np.flatnonzero(frequencies[:-1] > lowest)
    if not allowed.size:
        raise InputError(f"lowest is {lowest:g} Hz, but it must be under half the sample rate.")
    top = allowed[strengths[allowed].argmax()]
    return float(frequencies[top] + frequencies[1] * peak_offset(*strengths[top - 1 : top + 2]))
