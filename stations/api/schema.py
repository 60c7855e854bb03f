"""The parts of the OpenAPI document that no single view declares."""

from typing import Any

from django.utils import translation
from drf_spectacular.openapi import AutoSchema
from pydantic import BaseModel

from stations.api.problems import ProblemDocument
from stations.forms import asked

PROBLEMS = {
    "400": "The body cannot be parsed.",
    "401": "The token is missing, unknown or revoked.",
    "403": "The token's role may not do this.",
    "404": "There is no such thing, or it is not this token's.",
    "411": "The body came in chunks, with no Content-Length.",
    "413": "The body is too large.",
    "415": "The body is of another media type.",
    "422": "Bad input (`errors`, `questions`), a refusal by the rules (`findings`) or a reused Idempotency-Key.",
    "429": "Too many requests. Try again after `Retry-After` seconds.",
}
ONLY_WITH_A_BODY = ("400", "411", "413", "415")
RETRY_AFTER = {"Retry-After": {"schema": {"type": "integer"}}}


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    if isinstance(schema, list):
        return [_inlined(item, definitions) for item in schema]
    if not isinstance(schema, dict):
        return schema
    whole = {**definitions[schema["$ref"].rpartition("/")[2]], **schema} if "$ref" in schema else schema
    # pydantic's titles only repeat the names; a field that is named "title" holds a schema and stays.
    kept = {key: value for key, value in whole.items() if key != "$ref" and (key != "title" or isinstance(value, dict))}
    return {key: _inlined(value, definitions) for key, value in kept.items()}


def input_schema(*models: type[BaseModel], without: tuple[str, ...] = ()) -> dict[str, Any]:
    """One self-contained object with the fields of all the models, described by their forms' labels."""
    merged: dict[str, Any] = {"type": "object", "additionalProperties": False, "properties": {}, "required": []}
    for model in models:
        schema = model.model_json_schema()
        schema = _inlined(schema, schema.pop("$defs", {}))
        merged["properties"] |= {name: one for name, one in schema["properties"].items() if name not in without}
        merged["required"] += [name for name in schema.get("required", []) if name not in without]
    with translation.override("en"):
        for name, ask, _required in asked(*models):
            if name not in without:
                merged["properties"][name].setdefault("description", f"{ask.label}. {ask.help}".strip())
    return merged


class LateBodySchema(AutoSchema):
    """Works a command's schema out only when the document is asked for: it costs time and memory in every process."""

    def get_request_serializer(self) -> Any:
        make = getattr(getattr(self.view, self.method.lower()), "body_schema", None)
        return {"application/json": make()} if make else super().get_request_serializer()


def add_common_parts(result: dict[str, Any], **_context: Any) -> dict[str, Any]:
    components = result.setdefault("components", {})
    document = ProblemDocument.model_json_schema(ref_template="#/components/schemas/{model}")
    components.setdefault("schemas", {}).update(document.pop("$defs"), ProblemDocument=document)
    content = {"application/problem+json": {"schema": {"$ref": "#/components/schemas/ProblemDocument"}}}
    components["responses"] = {
        f"Problem{status}": {"description": meaning, "content": content} for status, meaning in PROBLEMS.items()
    }
    components["responses"]["Problem429"]["headers"] = RETRY_AFTER
    for operation in (operation for path in result["paths"].values() for operation in path.values()):
        for status in PROBLEMS:
            if "requestBody" in operation or status not in ONLY_WITH_A_BODY:
                operation["responses"][status] = {"$ref": f"#/components/responses/Problem{status}"}
        if "requestBody" in operation:
            operation["requestBody"]["required"] = True
    return result
