"""A station's own pages: its tracks and switches, and what its rulebook says."""

from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from stations.access import Seat, station_view
from stations.desk import DIRECTORS
from stations.opening import reset_training
from stations.records import Address, SwitchState, TrackState
from stations.rulebook import Fault, RulebookError
from stations.rules import fault_name


@station_view()
def infrastructure(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    switches = [(switch, desk.get(SwitchState, switch.id)) for switch in desk.book.switches]
    context = {
        "tracks": [(track, desk.book.whole(track.id), desk.get(TrackState, track.id)) for track in desk.book.tracks],
        "switches": [(switch, state, fault_name(state) if state else "") for switch, state in switches],
    }
    return render(request, "stations/infrastructure.html", context)


def _station_page(request: HttpRequest, seat: Seat, faults: Sequence[Fault] = ()) -> HttpResponse:
    desk = seat.desk()
    contacts = [(contact, desk.get(Address, contact.id)) for contact in desk.book.contacts]
    return render(request, "stations/station.html", {"contacts": contacts, "faults": faults})


@station_view()
def station(request: HttpRequest, seat: Seat) -> HttpResponse:
    return _station_page(request, seat)


@require_POST
@station_view(DIRECTORS)
def reset(request: HttpRequest, seat: Seat) -> HttpResponse:
    try:
        reset_training(seat.station, seat.actor, request.POST.get("key"))
    except RulebookError as error:
        seat.station.refresh_from_db()
        return _station_page(request, seat, error.faults)
    return redirect(seat.url("board"))
