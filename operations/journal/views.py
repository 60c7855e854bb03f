from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from stations.access import Seat, station_view
from stations.journal import entries_of, lines_of

PAGE_LENGTH = 100


@station_view()
def journal(request: HttpRequest, seat: Seat) -> HttpResponse:
    entries = entries_of(seat.station)
    if (before := request.GET.get("before", "")).isdecimal():
        entries = entries.filter(number__lt=before)
    lines = lines_of(seat.station, entries[:PAGE_LENGTH])
    older = lines[-1].entry.number if lines and lines[-1].entry.number > 1 else None
    return render(request, "operations/journal.html", {"lines": lines, "older": older})
