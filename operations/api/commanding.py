"""A route for every command, made from the registry, so that the API can never lag behind the pages."""

import inspect
from typing import Any, ClassVar

from django.urls import URLPattern, path
from django.utils import translation
from drf_spectacular.utils import extend_schema, extend_schema_view
from pydantic import BaseModel, Field
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from operations.api.forms import FormField, form_fields, worded
from stations.api.access import StationApi
from stations.api.paging import parameters_of, read_query
from stations.api.problems import WordedFinding, refusal
from stations.api.writing import WritingApi, takes
from stations.desk import COMMANDS, DIRECTORS, ROLE_NAMES, Command, Role
from stations.door import Outcome, may, preview
from stations.inputs import Input, parse
from stations.journal import sentence_of
from stations.opening import ResetTraining, reset_training

TOKEN_ROLES = frozenset(Role(role) for role in ROLE_NAMES)


class Trial(Input):
    dry_run: bool = Field(False, description="Only say what would stand against it. Nothing is done or journalled.")


class CommandOutcome(BaseModel):
    entry: int | None = Field(description="The journal entry. None after a dry run.")
    sentence: str
    data: dict[str, Any] = Field(description="The sentence's values, such as the `run` that was begun.")
    findings: list[WordedFinding] = Field(description="Cautions, which refused nothing.")


def _done(outcome: Outcome) -> Response:
    entry = outcome.entry
    done = CommandOutcome(
        entry=entry.number, sentence=sentence_of(entry), data=entry.data, findings=worded(outcome.findings)
    )
    return Response(done.model_dump(mode="json"))


class CommandApi(WritingApi):
    command: ClassVar[type[Command]]
    query = Trial

    def carry_out(self, command: type[Command], data: dict[str, Any], key: str | None) -> Outcome:
        if command is not ResetTraining:
            return super().carry_out(command, data, key)
        parse(command, data, self.seat.desk())
        return reset_training(self.seat.station, self.seat.actor, key)

    def post(self, request: Request, station: str) -> Response:
        desk = self.seat.desk()
        if not read_query(request, Trial, desk).dry_run:
            return self.give(request, self.command, _done)
        findings = preview(desk, self.command, self.body(request))
        if any(finding.refuses for finding in findings):
            return refusal(findings)
        return Response(CommandOutcome(entry=None, sentence="", data={}, findings=worded(findings)).model_dump())


def _route(command: type[Command]) -> URLPattern:
    roles = command.roles & TOKEN_ROLES
    with translation.override("en"):
        summary = str(command.title)
    about = f"{inspect.cleandoc(command.__doc__ or '')} Roles: {', '.join(sorted(roles))}.".strip()
    document = takes(
        command,
        operation_id=f"command_{command.command}",
        summary=summary,
        description=about,
        parameters=parameters_of(Trial),
        responses=CommandOutcome,
    )
    view: Any = type(f"{command.__name__}Api", (CommandApi,), {"command": command, "roles": roles})
    return path(f"commands/{command.command}/", extend_schema_view(post=document)(view).as_view())


def command_routes() -> list[URLPattern]:
    return [_route(command) for _name, command in sorted(COMMANDS.items()) if command.roles & TOKEN_ROLES]


class OfferedCommand(BaseModel):
    name: str
    title: str
    needs_duty: bool = Field(description="A permission: only whoever is on duty gives it.")


class OfferedCommands(BaseModel):
    results: list[OfferedCommand]


class CommandsApi(StationApi):
    roles = TOKEN_ROLES

    @extend_schema(operation_id="list_commands", responses=OfferedCommands)
    def get(self, request: Request, station: str) -> Response:
        """The commands that this token can give at this station."""
        offered = [
            OfferedCommand(name=name, title=str(command.title), needs_duty=command.directs)
            for name, command in sorted(COMMANDS.items())
            if may(self.seat.actor, command) and command.offered(self.seat.book)
        ]
        return Response(OfferedCommands(results=offered).model_dump())


class CommandForm(BaseModel):
    title: str
    about: list[str]
    fields: list[FormField]


class FormApi(StationApi):
    # Its choices name every carrier's wagons and orders.
    roles = DIRECTORS

    @extend_schema(operation_id="read_form", responses=CommandForm)
    def get(self, request: Request, station: str, name: str) -> Response:
        """A command's fields with their present choices and suggestions. The query gives values, as `?group=4`."""
        command, desk = COMMANDS.get(name), self.seat.desk()
        if command is None or not may(desk.actor, command) or not command.offered(desk.book):
            raise NotFound
        given = request.query_params.dict()
        values = command.suggest(desk, given) | given
        about = list(map(str, command.about(desk, values)))
        form = CommandForm(title=str(command.title), about=about, fields=form_fields(desk, values, command))
        return Response(form.model_dump(mode="json"))
