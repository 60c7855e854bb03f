"""One page takes a list from a file, a paste or a message: it shows what was read, and then announces it."""

from dataclasses import dataclass, field, replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from notifications.inbox.filing import contacts_at
from notifications.models import Attachment
from operations.board.screen import is_partial
from operations.board.submitting import Attempt, submit
from operations.carriers.deliveries import ANNOUNCERS, TEXTS, AmendDelivery, AnnounceDelivery, has_carriers
from operations.carriers.following import delivery_for
from operations.carriers.inputs import as_text
from operations.carriers.list_reading import content_of
from operations.carriers.mailed import AcceptMailedList
from operations.carriers.preview import Preview, preview_of, totals
from operations.carriers.views import recorded
from operations.wagons.facts import sole_carrier
from stations import door
from stations.access import Seat, station_view
from stations.desk import DIRECTORS, Command, Desk
from stations.findings import Finding
from stations.forms import Form, build_form
from stations.input_errors import InputError
from stations.times import write_time
from stations.wording import Words

DETAILS = ("carrier", "expected_at", *TEXTS)


@dataclass(frozen=True)
class Errand:
    command: type[Command]
    button: Words
    # What the address says, and what the form opens with.
    named: dict[str, Any] = field(default_factory=dict)
    opening: dict[str, str] = field(default_factory=dict)
    # The list to show while no other is given.
    standing: bytes | str = ""
    # Whose it is, where that is not asked.
    carrier: str = ""


def _asked(errand: Errand) -> list[str]:
    return [name for name in DETAILS if name != "carrier" or not errand.carrier]


def _source(request: HttpRequest, errand: Errand) -> bytes | str:
    if upload := request.FILES.get("file"):
        return content_of(upload)
    pasted = request.POST.get("pasted", "")
    return pasted if pasted.strip() else errand.standing


def _input(errand: Errand, details: dict[str, str], preview: Preview) -> dict[str, Any]:
    listed = {"wagons": as_text(preview.wagons), "painted_so": ",".join(preview.painted)}
    return {**details, "expected_at": details["expected_at"].strip() or None, **listed, **errand.named}


def _form(desk: Desk, errand: Errand, details: dict[str, str], errors: dict[str, list[str]]) -> Form:
    controls = {control.name: control for control in build_form(desk, details, errors, errand.command).controls}
    elsewhere = [cause for name, causes in errors.items() if name not in details for cause in causes]
    shown = [replace(controls[name], required=name == "carrier") for name in details]
    return Form(shown, elsewhere)


def _foreseen(desk: Desk, errand: Errand, data: dict[str, Any]) -> list[Finding]:
    try:
        return door.preview(desk, errand.command, data)
    except InputError:
        return []


def _page(request: HttpRequest, seat: Seat, errand: Errand, **context: Any) -> HttpResponse:
    desk, attempt = seat.desk(), Attempt()
    if not has_carriers(seat.book):
        raise Http404
    details = {name: request.POST.get(name, errand.opening.get(name, "")) for name in _asked(errand)}
    source = _source(request, errand)
    given = source or "file" in request.FILES
    preview = preview_of(desk, source, errand.carrier or details["carrier"], request.POST) if given else None
    findings: list[Finding] = []
    if preview and preview.wagons:
        data = _input(errand, details, preview)
        if request.POST.get("commit") == preview.seal:
            attempt = submit(request, seat, errand.command, data)
            if recorded(request, attempt) and attempt.done:
                url = seat.url("delivery", attempt.done.data["delivery"])
                return HttpResponse(headers={"HX-Redirect": url}) if is_partial(request) else redirect(url)
        findings = attempt.findings or _foreseen(desk, errand, data)
    context |= {
        "title": errand.command.title,
        "button": errand.button,
        "preview": preview,
        "wagons": [(wagon, None) for wagon in preview.listed] if preview else [],
        "totals": totals(preview.wagons) if preview else "",
        "form": _form(desk, errand, details, attempt.errors),
        "findings": findings,
        "refused": attempt.outcome,
    }
    return render(request, "carriers/upload.html" + ("#preview" if is_partial(request) else ""), context)


@station_view(ANNOUNCERS)
def announce(request: HttpRequest, seat: Seat) -> HttpResponse:
    carrier = seat.actor.party or sole_carrier(seat.book)
    return _page(request, seat, Errand(AnnounceDelivery, _("Announce the delivery"), carrier=carrier))


@station_view(ANNOUNCERS)
def amend(request: HttpRequest, seat: Seat, key: int) -> HttpResponse:
    old = delivery_for(seat, key).record
    expected = write_time(old.expected_at, seat.book.time_zone) if old.expected_at else ""
    opening = {"expected_at": expected, "reference": old.reference, "locomotive": old.locomotive, "note": old.note}
    errand = Errand(
        AmendDelivery, _("Save the changes"), {"delivery": old.key}, opening, as_text(old.wagons), old.carrier
    )
    return _page(request, seat, errand, amended=old)


@station_view(DIRECTORS)
def accept(request: HttpRequest, seat: Seat, key: int, position: int) -> HttpResponse:
    attachment = get_object_or_404(Attachment, message__station=seat.station, message__key=key, position=position)
    message = attachment.message
    senders = contacts_at(seat.station, message.sender, "carrier")
    errand = Errand(
        AcceptMailedList,
        _("Accept as a delivery"),
        named={"message": key, "attachment": position},
        opening={"carrier": senders[0] if senders else sole_carrier(seat.book), "reference": message.subject[:200]},
        standing=bytes(attachment.content),
    )
    return _page(request, seat, errand, mail=message, attachment=attachment, stranger=not senders)
