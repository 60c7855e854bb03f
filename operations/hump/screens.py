"""What the hump's pages share: live regions, and a command's form beside them."""

import time
from collections.abc import Callable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode

from operations.board.filling_in import opening_values, verdict_on
from operations.board.screen import alarm_region
from operations.board.submitting import Attempt, submit
from operations.board.ticks import TICK_SECONDS
from operations.hump.inputs import HumpCommand
from stations.access import Seat, is_partial
from stations.desk import COMMANDS, Command, Desk
from stations.door import Envelope, Outcome, may
from stations.forms import build_form, submitted
from stations.journal import Line
from stations.records import Duty

Context = dict[str, Any]


def form_link(command: str, **given: str) -> str:
    """Opens a command's form on the page that holds the link."""
    return f"?{urlencode({'do': command, **given})}"


def _alarms(seat: Seat, desk: Desk) -> Context:
    """The hump's own remedies open here, so that the operator keeps the stop key."""
    region = alarm_region(seat, desk)
    for alarm, link in region["alarms"]:
        command = COMMANDS.get(alarm.action.argument) if link and alarm.action.url_name == "command" else None
        if command and issubclass(command, HumpCommand):
            link["url"] = form_link(command.command, **alarm.action.query)
    return region


def _command(seat: Seat, name: str) -> type[Command]:
    command = COMMANDS.get(name)
    if command is None or not issubclass(command, HumpCommand):
        raise Http404
    if not may(seat.actor, command):
        raise PermissionDenied
    return command


def _form(desk: Desk, command: type[Command], values: Context, attempt: Attempt) -> Context:
    return {
        "command": command.command,
        "title": command.title,
        "about": command.about(desk, values),
        "form": build_form(desk, values, attempt.errors, command, Envelope),
        "findings": attempt.findings,
        "refused": attempt.outcome,
    }


def _opened(desk: Desk, command: type[Command], given: Context) -> Context:
    values = opening_values(desk, command, given)
    return _form(desk, command, values, Attempt()) | verdict_on(desk, command, values)


def _unchanged(request: HttpRequest, seat: Seat) -> HttpResponse:
    """Some alarms come with time alone."""
    tick = str(int(time.time()) // TICK_SECONDS)
    if request.GET.get("tick") == tick:
        return HttpResponse(status=204)
    response = render(request, "operations/regions.html#alarms", _alarms(seat, seat.desk()))
    response["Korraldaja-Tick"] = tick
    response["Cache-Control"] = "no-store"
    return response


def show_screen(
    request: HttpRequest,
    seat: Seat,
    template: str,
    stage: Callable[[Desk], Context],
    onward: Callable[[Outcome], str | None] = lambda _outcome: None,
) -> HttpResponse:
    """The page itself, its poll, and the commands that are given on it."""
    if seat.book.hump is None:
        raise Http404
    if request.GET.get("version") == str(seat.station.head):
        return _unchanged(request, seat)
    work: Context = {}
    if request.method == "POST":
        command = _command(seat, request.POST.get("do", ""))
        values = submitted(request.POST, command, Envelope)
        if "check" in request.GET:
            return render(request, "forms/verdict.html", verdict_on(seat.desk(), command, values))
        attempt = submit(request, seat, command, values)
        if attempt.done and (url := onward(attempt.done)):
            return HttpResponse(headers={"HX-Redirect": url}) if is_partial(request) else redirect(url)
        # A key's command has no form to show again, and leaves an open one alone.
        if attempt.done or "by_key" in request.POST:
            errors = [cause for causes in attempt.errors.values() for cause in causes]
            work = {"recorded": attempt.outcome and Line(attempt.outcome.entry), "errors": errors}
        else:
            work = _form(seat.desk(), command, values, attempt)
    desk = seat.desk()
    if request.method != "POST" and "do" in request.GET:
        work = _opened(desk, _command(seat, request.GET["do"]), request.GET.dict())
    context = {
        **_alarms(seat, desk),
        **stage(desk),
        **work,
        "stage": template,
        "version": desk.site.head,
        "duty": desk.get(Duty, Duty.key),
        "polling": "version" in request.GET,
        "by_key": "by_key" in request.POST,
    }
    response = render(request, "hump/regions.html" if is_partial(request) else "hump/screen.html", context)
    response["Cache-Control"] = "no-store"
    return response
