from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from operations.journal.search import PAGE_LENGTH, Filters, search
from operations.journal.shifts import latest_shifts
from stations.access import Seat, station_view
from stations.journal import entries_of, lines_of
from stations.questions import ask

SHIFTS_LISTED = 30
PRINTED_AT_MOST = 1000


def number_in(request: HttpRequest, name: str) -> int | None:
    """An entry's number that one of our own links put into the address."""
    text = request.GET.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 16 else None


@station_view()
def journal(request: HttpRequest, seat: Seat) -> HttpResponse:
    asked = ask(Filters, request.GET, seat.desk())
    found = asked.question and search(seat.station, asked.question)
    controls = {control.name: control for control in asked.form.controls}
    context = {
        "form": asked.form,
        # A new search starts from the newest entry again.
        "controls": [controls[name] for name in ("q", "since", "until", "kind", "only", "about")],
        "filtered": any(control.value for control in asked.form.controls),
        "about": controls["about"].value.partition(":")[2],
        "found": found,
        "lines": found and found.lines,
        "page_is_full": found and len(found.lines) == PAGE_LENGTH,
    }
    return render(request, "operations/journal.html", context)


@station_view()
def shifts(request: HttpRequest, seat: Seat) -> HttpResponse:
    listed = latest_shifts(seat.station, SHIFTS_LISTED, number_in(request, "at"))
    return render(request, "journal/shifts.html", {"shifts": listed, "older": listed[-1].first - 1})


@station_view()
def shift(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    """The shift in which the entry was made, oldest entry first."""
    if not 1 <= number <= seat.station.head:
        raise Http404
    [found] = latest_shifts(seat.station, 1, number)
    last = found.last or seat.station.head
    first = min(max(number_in(request, "from") or 0, found.first), last)
    shown = (first, min(last, first + PRINTED_AT_MOST - 1))
    lines = lines_of(seat.station, entries_of(seat.station).filter(number__range=shown).order_by("number"))
    context = {"shift": found, "lines": lines, "last": lines[-1].entry, "rest": shown[1] < last and shown[1] + 1}
    return render(request, "journal/shift.html", context)
