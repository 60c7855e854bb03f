"""The form of any command, in the board's panel."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from operations.board.screen import show_panel
from operations.board.submitting import Attempt, submit
from operations.protocols.commands import StepCommand
from operations.protocols.views import show_outcome, typed_errors
from stations.access import Seat, station_view
from stations.desk import COMMANDS, DIRECTORS, Command, Desk
from stations.door import Envelope, may, preview
from stations.forms import asked, build_form, submitted
from stations.input_errors import InputError
from stations.opening import ResetTraining


def _opening_values(desk: Desk, command: type[Command], query: dict[str, Any]) -> dict[str, Any]:
    given = dict(query)
    for name, ask, _required in asked(command):
        if ask.leads and ask.choices and not given.get(name) and len(only := list(ask.choices(desk))) == 1:
            given[name] = only[0].value
    fields = {name: value for name, value in given.items() if name in command.model_fields}
    return {name: value for name, value in (command.suggest(desk, given) | fields).items() if value not in (None, "")}


def _verdict(desk: Desk, command: type[Command], values: dict[str, Any]) -> dict[str, Any]:
    try:
        return {"findings": preview(desk, command, values)}
    except InputError as invalid:
        return {"hints": typed_errors(invalid, values)}


@station_view(DIRECTORS)
def command_form(request: HttpRequest, seat: Seat, name: str) -> HttpResponse:
    command = COMMANDS.get(name)
    # Steps and the reset have pages of their own.
    if command is None or issubclass(command, StepCommand | ResetTraining) or not command.offered(seat.book):
        raise Http404
    if not may(seat.actor, command):
        raise PermissionDenied
    attempt = Attempt()
    if request.method == "POST":
        values = submitted(request.POST, command, Envelope)
        if "check" in request.GET:
            return render(request, "forms/verdict.html", _verdict(seat.desk(), command, values))
        attempt = submit(request, seat, command, values)
        if attempt.done:
            return show_outcome(request, seat, attempt.done)
        desk = seat.desk()
        verdict = {"findings": attempt.findings, "refused": attempt.outcome}
    else:
        desk = seat.desk()
        values = _opening_values(desk, command, request.GET.dict())
        verdict = _verdict(desk, command, values)
    context = {
        "title": command.title,
        "about": command.about(desk, values),
        "form": build_form(desk, values, attempt.errors, command, Envelope),
        **verdict,
    }
    return show_panel(request, seat, desk, "operations/panels/command.html", request.get_full_path(), **context)
