"""The board, and its refresh."""

import time
import zlib

from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.crypto import constant_time_compare, salted_hmac

from operations.board.screen import alarm_region, regions, show_idle
from operations.protocols.records import Run
from operations.protocols.views import show_run
from stations.access import Seat, station_view

# Some alarms come with time alone, so an unchanged board asks for them this often.
TICK_SECONDS = 20

_last_sent: dict[object, tuple[object, bytes]] = {}


@station_view()
def board(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    if runs := desk.all(Run):
        return show_run(request, seat, desk, runs[-1])
    return show_idle(request, seat, desk)


def _changed_regions(request: HttpRequest, seat: Seat, tick: str) -> bytes:
    """All of a station's open boards ask within the same second, so the first one's answer serves the others."""
    audience = (seat.station.uid, translation.get_language(), seat.actor.role)
    moment, html = _last_sent.get(audience, (None, b""))
    if moment != (seat.station.head_hash, tick):
        html = render_to_string("operations/regions.html", regions(seat, seat.desk()), request).encode()
        _last_sent[audience] = ((seat.station.head_hash, tick), html)
    return html


def _tick(slug: str) -> str:
    """Changes every TICK_SECONDS, at another second for each station, and cannot be guessed."""
    count = (int(time.time()) + zlib.crc32(slug.encode())) // TICK_SECONDS
    return salted_hmac("operations.board.tick", f"{slug}/{count}", algorithm="sha256").hexdigest()[:20]


def _is_head(slug: str, version: str) -> bool:
    # Plain SQL: building the query would take longer than running it, and every open board asks each second.
    with connection.cursor() as cursor:
        cursor.execute("SELECT head FROM stations_station WHERE slug = %s", [slug])
        return [str(head) for (head,) in cursor.fetchall()] == [version]


@station_view()
def _news(request: HttpRequest, seat: Seat) -> HttpResponse:
    if request.GET.get("version") != str(seat.station.head):
        return HttpResponse(_changed_regions(request, seat, _tick(seat.station.slug)))
    return render(request, "operations/regions.html#alarms", alarm_region(seat, seat.desk()))


def poll(request: HttpRequest, slug: str) -> HttpResponseBase:
    """Only staff are given the tick, so it serves as their pass for learning that nothing is new, and for no more."""
    tick = _tick(slug)
    unchanged = constant_time_compare(request.GET.get("tick", ""), tick) and _is_head(
        slug, request.GET.get("version", "")
    )
    response = HttpResponse(status=204) if unchanged else _news(request, slug)
    if response.status_code < 300:
        response["Korraldaja-Tick"] = tick
    response["Cache-Control"] = "no-store"
    return response


@station_view()
def help_page(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "operations/help.html")
