"""Errors as RFC 9457 problem documents."""

from collections.abc import Iterable
from http import HTTPStatus
from typing import Any

from django.utils.translation import gettext as _
from rest_framework.response import Response
from rest_framework.views import exception_handler

from stations.findings import Finding
from stations.input_errors import InputError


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
    plain = exception_handler(error, context)
    if plain is None:
        return None
    response = problem(plain.status_code, str(plain.data.get("detail", plain.data)))
    for header in ("WWW-Authenticate", "Retry-After"):
        if header in plain:
            response[header] = plain[header]
    return response
