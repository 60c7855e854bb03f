"""Following deliveries, orders and wagons, for a carrier's clerk and for the staff."""

from itertools import groupby

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from notifications.rules import contact_name, warning_finding, warnings_in_force
from operations.board.submitting import Attempt, submit
from operations.carriers import following
from operations.carriers.deliveries import ANNOUNCERS, CancelDelivery
from operations.carriers.downloads import list_file, track_file
from operations.carriers.following import FOLLOWERS
from operations.carriers.models import DeliveryStatus
from operations.carriers.preview import totals
from operations.carriers.shapes import tracks_now
from operations.carriers.steps import DELIVERY, receiving_protocol
from operations.shunting.orders import AnswerOrder
from stations.access import Seat, station_view
from stations.desk import Desk, Role
from stations.forms import submitted
from stations.journal import sentence_of
from stations.state import natural

PAGE_LENGTH = 50


def recorded(request: HttpRequest, attempt: Attempt) -> bool:
    """Whether it was done. If so, the next page says what was recorded, with its cautions."""
    if attempt.done:
        cautions = [finding.message for finding in attempt.findings]
        messages.success(request, " ".join([sentence_of(attempt.done.entry), *cautions]))
    return bool(attempt.done)


def _by_track(desk: Desk) -> list[tuple[str, list[str]]]:
    wagons = sorted(following.wagons_for(desk), key=lambda wagon: natural(desk.book.whole(wagon.track).id))
    grouped = groupby(wagons, lambda wagon: desk.book.whole(wagon.track).id)
    return [(track, [wagon.key for wagon in standing]) for track, standing in grouped]


@station_view(FOLLOWERS)
def deliveries(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    page = Paginator(following.deliveries_for(seat).order_by("-key"), PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "rows": [(one, one.record, contact_name(desk, one.carrier)) for one in page],
        "announces": seat.actor.role in ANNOUNCERS,
        "tracks": [] if seat.actor.role == Role.CARRIER else _by_track(desk),
    }
    return render(request, "carriers/deliveries.html", context)


@station_view(FOLLOWERS)
def delivery(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    followed, attempt = following.delivery_for(seat, key), Attempt()
    if request.method == "POST":
        attempt = submit(
            request, seat, CancelDelivery, {"delivery": str(key), "reason": request.POST.get("reason", "")}
        )
        if recorded(request, attempt):
            return redirect(request.path)
    desk, record = seat.desk(), followed.record
    protocol, waits = receiving_protocol(seat.book), followed.status == DeliveryStatus.ANNOUNCED
    standing = tracks_now(desk, followed)
    context = {
        "followed": followed,
        "delivery": record,
        "carrier": contact_name(desk, followed.carrier),
        "wagons": [(wagon, standing.get(wagon.number)) for wagon in record.wagons],
        "totals": totals(record.wagons),
        "arrived": followed.status == DeliveryStatus.ARRIVED,
        "changeable": waits and seat.actor.role in ANNOUNCERS,
        "reception": waits and seat.directs and protocol and seat.url("begin", protocol, **{DELIVERY.name: key}),
        "attempt": attempt,
    }
    return render(request, "carriers/delivery.html", context)


@station_view(FOLLOWERS)
def delivery_wagons(request: HttpRequest, seat: Seat, key: int, extension: str) -> HttpResponse:
    return list_file(following.delivery_for(seat, key).record.wagons, f"delivery-{key}", extension)


@station_view(FOLLOWERS)
def track_wagons(request: HttpRequest, seat: Seat, track: str, extension: str) -> HttpResponse:
    return track_file(seat.desk(), track, extension)


@station_view({Role.CARRIER})
def carrier_work(request: HttpRequest, seat: Seat) -> HttpResponse:
    attempt = Attempt()
    if request.method == "POST":
        attempt = submit(request, seat, AnswerOrder, submitted(request.POST, AnswerOrder))
        if recorded(request, attempt):
            return redirect(request.path)
    desk = seat.desk()
    context = {
        "orders": following.orders_for(desk),
        "movements": following.movements_for(desk),
        "tracks": _by_track(desk),
        "findings": [warning_finding(warning) for warning in warnings_in_force(desk)],
        "attempt": attempt,
    }
    return render(request, "carriers/work.html", context)
