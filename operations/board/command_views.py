"""The form of any command, in the board's panel."""

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from operations.board.filling_in import opening_values, verdict_on
from operations.board.screen import show_panel
from operations.board.submitting import Attempt, submit
from operations.protocols.commands import StepCommand
from operations.protocols.views import show_outcome
from stations.access import Seat, station_view
from stations.desk import COMMANDS, DIRECTORS
from stations.door import Envelope, may
from stations.forms import build_form, submitted
from stations.opening import ResetTraining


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
            return render(request, "forms/verdict.html", verdict_on(seat.desk(), command, values))
        attempt = submit(request, seat, command, values)
        if attempt.done:
            return show_outcome(request, seat, attempt.done)
        desk = seat.desk()
        verdict = {"findings": attempt.findings, "refused": attempt.outcome}
    else:
        desk = seat.desk()
        values = opening_values(desk, command, request.GET.dict())
        verdict = verdict_on(desk, command, values)
    context = {
        "title": command.title,
        "about": command.about(desk, values),
        "form": build_form(desk, values, attempt.errors, command, Envelope),
        **verdict,
    }
    return show_panel(request, seat, desk, "operations/panels/command.html", request.get_full_path(), **context)
