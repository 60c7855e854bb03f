"""Errors as RFC 9457 problem documents."""

from collections.abc import Iterable
from http import HTTPStatus
from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.utils.translation import gettext as _
from pydantic import BaseModel, Field
from rest_framework.response import Response
from rest_framework.views import exception_handler

from stations.door import Forbidden, KeyReused
from stations.findings import Finding
from stations.input_errors import InputError


class WordedFinding(BaseModel):
    code: str
    message: str
    way_out: str
    clause: str


class FieldError(BaseModel):
    message: str
    field: str = ""
    code: str = ""
    row: int | None = Field(None, description="In a wagon list: the file's row.")
    wagon: int | None = Field(None, description="In a wagon list: the wagon's place.")
    column: str = ""
    value: str = ""


class OpenQuestion(BaseModel):
    id: str
    text: str
    choices: dict[str, str] = Field(description="Each possible answer, with its wording.")


class ProblemDocument(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    errors: list[FieldError] = Field([], description="Input that could not be used. Nothing was journalled.")
    questions: list[OpenQuestion] = Field([], description="What an ambiguous file leaves open.")
    findings: list[WordedFinding] = Field([], description="What the rules have against it.")
    entry: int | None = Field(None, description="The journal entry that records the refusal.")


def problem(status: int, detail: str, **members: Any) -> Response:
    document = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status, "detail": detail}
    return Response(document | members, status=status, content_type="application/problem+json")


def refusal(findings: Iterable[Finding], **members: Any) -> Response:
    findings = list(findings)
    detail = " ".join(finding.message for finding in findings if finding.refuses)
    return problem(422, detail, findings=[finding.worded() for finding in findings], **members)


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, InputError):
        errors = [{"field": name, "message": cause} for name, causes in error.errors.items() for cause in causes]
        return problem(422, _("Some values cannot be used."), errors=errors)
    if isinstance(error, KeyReused):
        return problem(422, _("This Idempotency-Key was used before, for another request."))
    if isinstance(error, Forbidden):
        return problem(403, _("This token cannot give that command at this station."))
    if isinstance(error, SuspiciousOperation):
        return problem(400, _("The request is too large, or has too many parts."))
    plain = exception_handler(error, context)
    if plain is None:
        return None
    response = problem(plain.status_code, str(plain.data.get("detail", plain.data)))
    for header in ("WWW-Authenticate", "Retry-After"):
        if header in plain:
            response[header] = plain[header]
    return response
