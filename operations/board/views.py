"""The board, and its refresh."""

import time

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from operations.board.screen import alarm_region, regions, show_idle
from operations.protocols.records import Run
from operations.protocols.views import show_run
from stations.access import Seat, station_view

# Some alarms come with time alone, so an unchanged board asks for them this often.
TICK_SECONDS = 20


@station_view()
def board(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    if runs := desk.all(Run):
        return show_run(request, seat, desk, runs[-1])
    return show_idle(request, seat, desk)


@station_view()
def poll(request: HttpRequest, seat: Seat) -> HttpResponse:
    tick = str(int(time.time()) // TICK_SECONDS)
    if request.GET.get("version") != str(seat.station.head):
        response = render(request, "operations/regions.html", regions(seat, seat.desk()))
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
