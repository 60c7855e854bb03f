"""The board, and its refresh."""

import time

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import translation

from operations.board.screen import alarm_region, regions, show_idle
from operations.protocols.records import Run
from operations.protocols.views import show_run
from stations.access import Seat, station_view

# Some alarms come with time alone, so an unchanged board asks for them this often.
TICK_SECONDS = 20

_last_sent: dict[object, tuple[object, str]] = {}


@station_view()
def board(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    if runs := desk.all(Run):
        return show_run(request, seat, desk, runs[-1])
    return show_idle(request, seat, desk)


def _changed_regions(request: HttpRequest, seat: Seat, tick: str) -> str:
    """All of a station's open boards ask within the same second, so the first one's answer serves the others."""
    audience = (seat.station.uid, translation.get_language(), seat.actor.role)
    moment, html = _last_sent.get(audience, (None, ""))
    if moment != (seat.station.head_hash, tick):
        html = render_to_string("operations/regions.html", regions(seat, seat.desk()), request)
        _last_sent[audience] = ((seat.station.head_hash, tick), html)
    return html


@station_view()
def poll(request: HttpRequest, seat: Seat) -> HttpResponse:
    # Stations take their ticks at different seconds, so that all boards do not ask at once.
    tick = str((int(time.time()) + seat.station.pk) // TICK_SECONDS)
    if request.GET.get("version") != str(seat.station.head):
        response = HttpResponse(_changed_regions(request, seat, tick))
    elif request.GET.get("tick") != tick:
        response = render(request, "operations/regions.html#alarms", alarm_region(seat, seat.desk()))
    else:
        response = HttpResponse(status=204)
    response["Korraldaja-Tick"] = tick
    response["Cache-Control"] = "no-store"
    return response


@station_view()
def help_page(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "operations/help.html")
