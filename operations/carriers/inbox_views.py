"""The dispatcher's inbox. A message is shown as plain text, and its files are only ever downloaded."""

from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from notifications.inbox.commands import AcceptBounce, AcceptReply, CloseMail
from notifications.inbox.fetching import mailbox_state
from notifications.inbox.filing import contacts_at
from notifications.inbox.records import WaitingMail
from notifications.models import Attachment
from notifications.rules import contact_name
from operations.board.submitting import Attempt, submit
from operations.carriers.views import PAGE_LENGTH, recorded
from stations.access import Seat, station_view
from stations.downloads import download
from stations.forms import submitted
from stations.journal import entries_about, lines_of

DEEDS = {command.command: command for command in (AcceptReply, AcceptBounce, CloseMail)}


@station_view()
def inbox(request: HttpRequest, seat: Seat) -> HttpResponse:
    waiting = [int(one.key) for one in seat.desk().all(WaitingMail)]
    mail = seat.station.incoming.defer("raw", "body").annotate(
        lists=Count("attachments", filter=Q(attachments__draft__isnull=False)), waits=Q(key__in=[0, *waiting])
    )
    page = Paginator(mail.order_by("-waits", "-key"), PAGE_LENGTH).get_page(request.GET.get("page"))
    return render(request, "inbox/inbox.html", {"page": page, "mailbox": mailbox_state()})


@station_view()
def message(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    found, attempt = get_object_or_404(seat.station.incoming.defer("raw"), key=key), Attempt()
    if request.method == "POST":
        if (command := DEEDS.get(request.POST.get("deed", ""))) is None:
            raise PermissionDenied
        attempt = submit(request, seat, command, {**submitted(request.POST, command), "message": key})
        if recorded(request, attempt):
            return redirect(seat.url("inbox"))
    desk, copy = seat.desk(), found.answers
    context = {
        "mail": found,
        "waits": desk.get(WaitingMail, str(key)) is not None,
        "contacts": [contact_name(desk, one) for one in contacts_at(seat.station, found.sender)],
        "notice": copy.notice if copy else None,
        "from_elsewhere": copy and copy.address.lower() != found.sender,
        "attachments": found.attachments.defer("content"),
        "name": request.POST.get("name", found.sender_name or found.sender),
        "attempt": attempt,
        "lines": lines_of(seat.station, entries_about(seat.station, WaitingMail.kind, str(key))),
    }
    return render(request, "inbox/message.html", context)


def _download(content: bytes, name: str) -> HttpResponse:
    return download(content, name, "application/octet-stream")


@station_view()
def message_file(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    return _download(bytes(get_object_or_404(seat.station.incoming, key=key).raw), f"message-{key}.eml")


@station_view()
def attachment_file(request: HttpRequest, seat: Seat, key: int, position: int) -> HttpResponse:
    found = get_object_or_404(Attachment, message__station=seat.station, message__key=key, position=position)
    return _download(bytes(found.content), found.name or f"message-{key}.txt")
