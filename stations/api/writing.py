"""Takes a request's JSON through the door."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, ClassVar

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser
from rest_framework.request import Request
from rest_framework.response import Response

from stations.api.access import StationApi
from stations.api.paging import read_query
from stations.api.problems import refusal
from stations.api.schema import input_schema
from stations.desk import Command
from stations.door import Envelope, Outcome, execute
from stations.input_errors import InputError
from stations.inputs import Input

MAX_DEPTH = 20
IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    str,
    OpenApiParameter.HEADER,
    description="Any text, new for each request. Sent again with the same request, nothing is done twice.",
)


def takes(command: type[Command], *, without: tuple[str, ...] = (), **more: Any) -> Callable[[Any], Any]:
    """Documents a method whose body is the command's input, less the fields that its address gives."""
    document = extend_schema(parameters=[IDEMPOTENCY_KEY, *more.pop("parameters", [])], **more)

    def decorate(method: Any) -> Any:
        method.body_schema = partial(input_schema, command, Envelope, without=without)
        return document(method)

    return decorate


def _shallow(value: Any, levels: int = MAX_DEPTH) -> bool:
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return levels > 0 and all(_shallow(item, levels - 1) for item in inner)


class WritingApi(StationApi):
    parser_classes = [JSONParser]
    # Any other parameter is an error: a write that ignored `dry_run` would be done in earnest.
    query: ClassVar[type[Input]] = Input

    def body(self, request: Request) -> dict[str, Any]:
        try:
            data = request.data
        except RecursionError:
            data = None
        if not isinstance(data, Mapping) or not _shallow(data):
            raise ParseError(_("Send one JSON object."))
        return dict(data)

    def carry_out(self, command: type[Command], data: dict[str, Any], key: str | None) -> Outcome:
        return execute(self.seat.station, self.seat.actor, command, data, key)

    def give(
        self, request: Request, command: type[Command], answer: Callable[[Outcome], Response], **named: Any
    ) -> Response:
        """`named` is what the address says, and the body may not say otherwise."""
        if request.query_params:
            read_query(request, self.query, self.seat.desk())
        data = self.body(request)
        if twice := [name for name in named if name in data]:
            raise InputError({name: [_("There is no such field.")] for name in twice})
        outcome = self.carry_out(command, data | named, request.headers.get("Idempotency-Key"))
        response = refusal(outcome.findings, entry=outcome.entry.number) if outcome.refused else answer(outcome)
        if outcome.repeated:
            response["Idempotent-Replayed"] = "true"
        return response
