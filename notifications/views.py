from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from notifications.commands import AcknowledgeNotice
from notifications.mail import acknowledgement_path, copy_for
from notifications.models import Notice, Outgoing, Status
from notifications.pdf import pdf_response
from notifications.records import OpenNotice
from notifications.rules import contact_name, warning_finding, warnings_in_force
from stations.access import Seat, station_view
from stations.desk import Actor, Role
from stations.door import execute
from stations.input_errors import InputError
from stations.journal import entries_about, lines_of
from stations.store import book_of

PAGE_LENGTH = 50


@station_view()
def notices(request: HttpRequest, seat: Seat) -> HttpResponse:
    issued = seat.station.notices.prefetch_related("copies").order_by("-key")
    context = {
        "page": Paginator(issued, PAGE_LENGTH).get_page(request.GET.get("page")),
        "warnings": [(warning, warning_finding(warning)) for warning in warnings_in_force(seat.desk())],
    }
    return render(request, "notifications/notices.html", context)


@station_view()
def notice(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    found = get_object_or_404(Notice, station=seat.station, key=key)
    desk = seat.desk()
    copies = [(contact_name(desk, copy.recipient), copy) for copy in found.copies.order_by("pk")]
    context = {
        "notice": found,
        "copies": copies,
        "failed": any(copy.status in (Status.FAILED, Status.NO_SERVER) for _name, copy in copies),
        "lines": lines_of(seat.station, entries_about(seat.station, OpenNotice.kind, str(key))),
    }
    return render(request, "notifications/notice.html", context)


@station_view()
def notice_file(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    return pdf_response(get_object_or_404(Notice, station=seat.station, key=key))


@station_view()
def mailbox(request: HttpRequest, seat: Seat) -> HttpResponse:
    """A training station's mail, as its recipients would see it."""
    if seat.station.live:
        raise Http404
    copies = Outgoing.objects.filter(station=seat.station, status=Status.MAILBOX).exclude(notice=None)
    latest = copies.select_related("notice").order_by("-pk")[:PAGE_LENGTH]
    return render(request, "notifications/mailbox.html", {"mail": [(one, acknowledgement_path(one)) for one in latest]})


def acknowledge(request: HttpRequest, token: str) -> HttpResponse:
    """Mail scanners open links, so only the button acknowledges."""
    copy = copy_for(token)
    if copy is None or copy.notice is None:
        raise Http404
    name, errors = request.POST.get("name", ""), []
    if request.method == "POST" and not (copy.notice.acknowledged_at or copy.notice.withdrawn_at):
        actor = Actor(f"link:{copy.pk}", copy.address or copy.recipient, Role.RECIPIENT, copy.recipient)
        try:
            execute(copy.station, actor, AcknowledgeNotice, {"notice": copy.notice.key, "name": name})
            return redirect(request.path)
        except InputError as invalid:
            errors = invalid.errors["name"]
    expired = copy.notice.valid_until is not None and copy.notice.valid_until <= timezone.now()
    context = {
        "notice": copy.notice,
        "training": not copy.station.live,
        "expired": expired,
        "name": name,
        "errors": errors,
    }
    with timezone.override(book_of(copy.station).time_zone):
        return render(request, "notifications/acknowledge.html", context)
