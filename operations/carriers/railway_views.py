"""The pages of a connected railway's owner."""

from datetime import timedelta

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from notifications.notices import in_station_language
from notifications.pdf import pdf_response
from notifications.rules import UNSENT, contact_name
from operations.board.submitting import Attempt, submit
from operations.carriers.railways import FORM, SendRailwayNotice, WithdrawRailwayNotice, railway_notices
from operations.carriers.views import PAGE_LENGTH, recorded
from stations.access import Seat, station_view
from stations.desk import Role
from stations.forms import build_form, submitted
from stations.times import write_time

USUAL_VALIDITY = timedelta(hours=2)


@station_view({Role.RAILWAY})
def railway(request: HttpRequest, seat: Seat) -> HttpResponse:
    book, desk, attempt = seat.book, seat.desk(), Attempt()
    if FORM not in book.notices:
        raise Http404
    values = {
        "valid_from": write_time(desk.now, book.time_zone),
        "valid_until": write_time(desk.now + USUAL_VALIDITY, book.time_zone),
        "signer": seat.actor.name,
        "position": request.session.get("railway_position", ""),
    }
    if request.method == "POST":
        values = submitted(request.POST, SendRailwayNotice)
        attempt = submit(request, seat, SendRailwayNotice, values)
        if recorded(request, attempt) and attempt.done:
            request.session["railway_position"] = values["position"]
            return redirect(seat.url("railway_notice", attempt.done.data["key"]))
    form, sender = book.notices[FORM], contact_name(desk, seat.actor.party)
    sent = railway_notices(seat.station.pk, [seat.actor.party]).order_by("-key")
    context = {
        "sender": sender,
        "recipients": [contact_name(desk, contact) for contact in form.to],
        "text": in_station_language(book, form.body, {"sender": sender, "station": book.name}),
        "form": build_form(desk, values, attempt.errors, SendRailwayNotice),
        "findings": attempt.findings,
        "sent": sent[:PAGE_LENGTH],
    }
    return render(request, "carriers/railway.html", context)


@station_view({Role.RAILWAY})
def railway_notice(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    notice, attempt = get_object_or_404(railway_notices(seat.station.pk, [seat.actor.party]), key=key), Attempt()
    if request.method == "POST":
        attempt = submit(
            request, seat, WithdrawRailwayNotice, {"notice": key, "reason": request.POST.get("reason", "")}
        )
        if recorded(request, attempt):
            return redirect(request.path)
    desk = seat.desk()
    context = {
        "notice": notice,
        "copies": [(contact_name(desk, copy.recipient), copy) for copy in notice.copies.order_by("pk")],
        "unsent": notice.copies.filter(status__in=UNSENT).exists(),
        "holds": not notice.withdrawn_at and notice.valid_until and notice.valid_until > desk.now,
        "attempt": attempt,
    }
    return render(request, "carriers/railway_notice.html", context)


@station_view({Role.RAILWAY})
def railway_notice_file(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    notice = get_object_or_404(railway_notices(seat.station.pk, [seat.actor.party]), key=key)
    return pdf_response(notice)
