"""The board, and its refresh."""

from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import timezone, translation

from operations.board.screen import alarm_region, regions, show_idle
from operations.board.ticks import Tick, valid_tick
from operations.protocols.records import Run
from operations.protocols.views import show_run
from stations.access import Seat, station_view
from stations.desk import Actor, Role
from stations.models import Station

_last_sent: dict[Tick, tuple[tuple[str, int], bytes]] = {}


@station_view()
def board(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    if runs := desk.all(Run):
        return show_run(request, seat, desk, runs[-1])
    return show_idle(request, seat, desk)


def _changed_regions(request: HttpRequest, tick: Tick, head_hash: str) -> HttpResponse:
    """All of a station's open boards ask within the same second, so the first one's answer serves the others."""
    moment, html = _last_sent.get(tick, (None, b""))
    if moment != (head_hash, tick.period):
        seat = Seat(Station.objects.get(slug=tick.slug), Actor("", "", Role(tick.role)))
        vars(request)["seat"] = seat
        with translation.override(tick.language), timezone.override(seat.book.time_zone):
            html = render_to_string("operations/regions.html", regions(seat, seat.desk()), request).encode()
        _last_sent[tick] = ((seat.station.head_hash, tick.period), html)
    return HttpResponse(html)


def _with_tick(request: HttpRequest, tick: Tick) -> HttpResponse:
    # Plain SQL: building the query would take longer than running it, and every open board asks each second.
    with connection.cursor() as cursor:
        cursor.execute("SELECT head, head_hash FROM stations_station WHERE slug = %s", [tick.slug])
        [(head, head_hash)] = cursor.fetchall()
    unchanged = request.GET.get("version") == str(head)
    response = HttpResponse(status=204) if unchanged else _changed_regions(request, tick, head_hash)
    response["Korraldaja-Tick"] = request.GET["tick"]
    return response


@station_view()
def _with_sign_in(request: HttpRequest, seat: Seat) -> HttpResponse:
    tick = Tick(seat.station.slug, seat.actor.role, translation.get_language() or "en")
    if request.GET.get("version") == str(seat.station.head):
        response = render(request, "operations/regions.html#alarms", alarm_region(seat, seat.desk()))
    else:
        response = _changed_regions(request, tick, seat.station.head_hash)
    response["Korraldaja-Tick"] = tick.signed_for(request)
    return response


def poll(request: HttpRequest, slug: str) -> HttpResponseBase:
    tick = valid_tick(request, slug)
    response = _with_tick(request, tick) if tick else _with_sign_in(request, slug)
    response["Cache-Control"] = "no-store"
    return response


@station_view()
def help_page(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "operations/help.html")
