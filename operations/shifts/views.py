from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from operations.board.submitting import Attempt, submit
from operations.journal.past import desk_at
from operations.shifts.commands import SHIFT_CHANGES, AcceptHandover, BeginShift, OfferHandover, WithdrawHandover
from operations.shifts.sections import sheet_of
from stations.access import Seat, station_view
from stations.desk import Command
from stations.forms import build_form, submitted
from stations.journal import entries_of, lines_of
from stations.models import Entry
from stations.records import Duty

EARLIER_SHOWN = 20


def _next_move(seat: Seat, duty: Duty | None) -> type[Command] | None:
    if not seat.directs:
        return None
    if duty is None:
        return BeginShift
    if duty.person == seat.actor.id:
        return WithdrawHandover if duty.offered_to else OfferHandover
    return AcceptHandover if duty.offered_to == seat.actor.id else None


@station_view()
def handover(request: HttpRequest, seat: Seat) -> HttpResponse:
    attempt = Attempt()
    values: dict[str, Any] = {}
    moves = {one.command: one for one in (BeginShift, OfferHandover, WithdrawHandover, AcceptHandover)}
    if request.method == "POST" and (pressed := moves.get(request.POST.get("command", ""))):
        values = submitted(request.POST, pressed)
        attempt = submit(request, seat, pressed, values)
        if attempt.done:
            return redirect(seat.url("handover"))
    desk = seat.desk()
    duty = desk.get(Duty, Duty.key)
    command = _next_move(seat, duty)
    earlier = entries_of(seat.station).filter(kind__in=SHIFT_CHANGES, refused=False)[:EARLIER_SHOWN]
    context = {
        "sheet": sheet_of(desk),
        "duty": duty,
        "now": desk.now,
        "command": command and {"name": command.command, "title": command.title},
        "form": command and build_form(desk, {**values, "seen": desk.site.head}, attempt.errors, command),
        "findings": attempt.findings,
        "earlier": lines_of(seat.station, earlier),
    }
    return render(request, "operations/handover.html", context)


@station_view()
def past_handover(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry, station=seat.station, number=number, kind__in=SHIFT_CHANGES, refused=False)
    offers = entries_of(seat.station).filter(kind=OfferHandover.command, refused=False, number__lt=number)
    confirmations = [*(offers[:1] if entry.kind == AcceptHandover.command else []), entry]
    context = {
        "sheet": sheet_of(desk_at(seat.station, seat.actor, entry)),
        "entry": entry,
        "lines": lines_of(seat.station, confirmations),
    }
    return render(request, "operations/past_handover.html", context)
