"""The pages on which a manager keeps a station's accounts and its contacts' addresses."""

from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from operations.board.submitting import Attempt, submit
from operations.staff.commands import CreateAccount, GiveRole, RemoveRole, ResetPassword
from operations.staff.reach import may_reset
from stations.access import Seat, station_view
from stations.commands.addresses import SetAddress
from stations.desk import MANAGERS, Command
from stations.forms import build_form, submitted
from stations.journal import Line
from stations.models import Membership, generated_password

ACTIONS: dict[str, type[Command]] = {one.command: one for one in (CreateAccount, GiveRole, RemoveRole, ResetPassword)}


def _act(request: HttpRequest, seat: Seat, command: type[Command]) -> tuple[Attempt, str]:
    """A password is generated here, and shown once."""
    password = generated_password() if "password" in command.model_fields else ""
    data = submitted(request.POST, command) | ({"password": password} if password else {})
    return submit(request, seat, command, data), password


@never_cache
@station_view(MANAGERS)
def staff(request: HttpRequest, seat: Seat) -> HttpResponse:
    command = ACTIONS.get((request.POST or request.GET).get("action", ""))
    attempt, issued = Attempt(), None
    if request.method == "POST":
        if command is None:
            raise BadRequest
        attempt, password = _act(request, seat, command)
        if attempt.done and password:
            issued, command = {"username": attempt.done.data["username"], "password": password}, None
        elif attempt.done:
            if not Membership.objects.filter(station=seat.station, user=request.user.pk, role__in=MANAGERS).exists():
                return redirect("home")
            messages.success(request, Line(attempt.done.entry).sentence)
            return redirect(seat.url("staff"))
    desk = seat.desk()
    if command:
        values = submitted(request.POST or request.GET, command)
        values = values if request.POST else command.suggest(desk, values) | values
        context = {
            "title": command.title,
            "action": command.command,
            "form": build_form(desk, values, attempt.errors, command),
            "findings": attempt.findings,
            "refused": attempt.outcome,
        }
        return render(request, "staff/change.html", context)
    members = Membership.objects.filter(station=seat.station).select_related("user").order_by("user__username")
    rows = [
        (one, desk.book.contact.get(one.party), one.user != request.user and may_reset(desk, one.user))
        for one in members
    ]
    return render(request, "staff/staff.html", {"rows": rows, "issued": issued})


@station_view(MANAGERS)
def contact(request: HttpRequest, seat: Seat) -> HttpResponse:
    found = seat.book.contact.get(request.GET.get("contact", ""))
    if found is None:
        raise Http404
    desk, attempt = seat.desk(), Attempt()
    values = SetAddress.suggest(desk, request.GET.dict())
    if request.method == "POST":
        values = submitted(request.POST, SetAddress) | {"contact": found.id}
        attempt = submit(request, seat, SetAddress, values)
        if attempt.done:
            messages.success(request, Line(attempt.done.entry).sentence)
            return redirect(seat.url("station"))
    form = build_form(desk, values, attempt.errors, SetAddress)
    form = replace(form, controls=[control for control in form.controls if control.name != "contact"])
    return render(request, "staff/contact.html", {"contact": found, "form": form})
