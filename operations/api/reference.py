"""The OpenAPI document, and the same as a page: drawn on the server, so it needs no script and no network."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiYamlRenderer

from stations.api.problems import problem

STATION_PREFIX = "/api/v1/stations/{station}/"
Schema = dict[str, Any]


@cache
def _document() -> Schema:
    """It is open to anyone and slow to make, so it is made once."""
    # It brings in Django's admin and test client, which no other request needs.
    from drf_spectacular.generators import SchemaGenerator

    with translation.override("en"):
        return json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True)))


@cache
def as_yaml() -> bytes:
    return OpenApiYamlRenderer().render(_document())


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    if request.GET.get("format") == "json" or (
        "format" not in request.GET and "json" in request.headers.get("Accept", "")
    ):
        return JsonResponse(_document())
    return HttpResponse(as_yaml(), content_type="application/vnd.oai.openapi; charset=utf-8")


def _type(schema: Schema) -> list[tuple[str, bool]]:
    """Its words, each with whether it names a shape that the page describes."""
    if "$ref" in schema:
        return [(schema["$ref"].rpartition("/")[2], True)]
    if "anyOf" in schema:
        return [word for one in schema["anyOf"] for word in (("|", False), *_type(one))][1:]
    if "enum" in schema:
        return [(" | ".join(json.dumps(value, ensure_ascii=False) for value in schema["enum"]), False)]
    if "items" in schema:
        return [("[", False), *_type(schema["items"]), ("]", False)]
    if "properties" in schema:
        return [("{" + ", ".join(schema["properties"]) + "}", False)]
    return [(schema.get("format") or schema.get("type") or "any", False)]


def _row(name: str, schema: Schema, required: bool, about: str = "") -> Schema:
    return {"name": name, "type": _type(schema), "required": required, "about": about or schema.get("description", "")}


def _fields(schema: Schema) -> list[Schema]:
    return [_row(name, one, name in schema.get("required", ())) for name, one in schema.get("properties", {}).items()]


def _operations() -> Iterator[Schema]:
    for address, methods in _document()["paths"].items():
        for method, operation in methods.items():
            bodies = operation.get("requestBody", {}).get("content", {})
            yield {
                **operation,
                "tag": operation["tags"][0],
                "method": method.upper(),
                "address": address.removeprefix(STATION_PREFIX) or ".",
                "parameters": [
                    _row(one["name"], one["schema"], one.get("required", False), one.get("description", ""))
                    for one in operation.get("parameters", ())
                    if one["in"] != "path"
                ],
                "bodies": [(media, _fields(body["schema"])) for media, body in bodies.items()],
                "answers": [
                    (status, media, _type(content["schema"]))
                    for status, answer in operation["responses"].items()
                    for media, content in answer.get("content", {}).items()
                ],
            }


@require_safe
def reference(request: HttpRequest) -> HttpResponse:
    document = _document()
    context = {
        "info": document["info"],
        "prefix": STATION_PREFIX,
        "operations": sorted(_operations(), key=lambda one: (one["tag"] == "commands", one["tag"])),
        "problems": [(name[-3:], one["description"]) for name, one in document["components"]["responses"].items()],
        "shapes": [
            (name, one.get("description", ""), _fields(one), _type(one))
            for name, one in sorted(document["components"]["schemas"].items())
        ],
    }
    return render(request, "api/reference.html", context)


@csrf_exempt
def no_such_route(request: HttpRequest) -> HttpResponse:
    missing = problem(404, _("There is no such route. Most end with a slash; /api/v1/docs/ lists them."))
    return JsonResponse(missing.data, status=404, content_type=missing.content_type)
