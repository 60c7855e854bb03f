"""The manager's page of API tokens and webhooks. A secret is shown once, in the answer that makes it."""

from typing import Annotated, Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from pydantic import AfterValidator, Field

from notifications import webhooks
from notifications.models import Status
from notifications.rules import contact_name
from stations.access import Seat, station_view
from stations.desk import MANAGERS, ROLE_NAMES, Role
from stations.forms import build_form, submitted
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Input, Name, among, contacts, parse
from stations.models import Token
from stations.state import Snapshot
from stations.wording import say

WHOLE_STATION = "*"
SHOWN_CALLS = 20
CALL_STATES = {
    Status.HANDED_OVER: _("delivered"),
    Status.MAILBOX: _("not sent: training station"),
    Status.CANCELLED: _("not sent: the webhook was removed"),
}


def _holders(yard: Snapshot) -> list[Choice]:
    outsiders = [
        Choice(f"{role}:{contact.id}", ROLE_NAMES[role], contact.name)
        for role in (Role.CARRIER, Role.RAILWAY)
        for contact in yard.book.contacts_of(role)
    ]
    return outsiders + [Choice(str(role), ROLE_NAMES[role]) for role in (Role.OBSERVER, Role.DISPATCHER, Role.MANAGER)]


def _audiences(yard: Snapshot) -> list[Choice]:
    return [*contacts("carrier")(yard), Choice(WHOLE_STATION, _("The whole station, with every carrier"))]


class NewToken(Input):
    name: Annotated[Name, Field(max_length=100), Ask(_("Name, as the journal will show it"), narrow=True)]
    holder: Annotated[str, among(_holders), Ask(_("Role"), "select", _holders, narrow=True)]


class NewWebhook(Input):
    url: Annotated[str, Field(max_length=500), AfterValidator(webhooks.checked_url), Ask(_("Address"), narrow=True)]
    events_of: Annotated[str, among(_audiences), Ask(_("Whose events"), "select", _audiences, narrow=True)]


def _make(request: HttpRequest, seat: Seat, values: dict[str, Any]) -> dict[str, str]:
    if request.POST.get("make") == "token":
        token = parse(NewToken, values["token"], seat.desk())
        role, _colon, party = token.holder.partition(":")
        return {"new_token": Token.issue(seat.station, role, token.name, party)}
    hook = parse(NewWebhook, values["webhook"], seat.desk())
    party = "" if hook.events_of == WHOLE_STATION else hook.events_of
    if seat.station.webhooks.filter(url=hook.url, party=party).exists():
        raise InputError({"url": [gettext("These events already go to this address.")]})
    return {"new_secret": webhooks.add_webhook(seat.station, party, hook.url, seat.actor.name).secret}


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 18 else 0


def _end(request: HttpRequest, seat: Seat) -> HttpResponse:
    if "revoke" in request.POST:
        token = get_object_or_404(seat.station.tokens, pk=_number(request.POST.get("revoke", "")))
        Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now())
        messages.success(request, say(_("The token “{name}” is revoked."), name=token.name))
    else:
        webhook = seat.station.webhooks.filter(pk=_number(request.POST.get("remove", ""))).first()
        if webhook:
            webhooks.remove_webhook(webhook)
            messages.success(request, gettext("The webhook is removed."))
    return redirect(request.path)


@never_cache
@station_view(MANAGERS)
def api_access(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk, station = seat.desk(), seat.station
    values = {"token": submitted(request.POST, NewToken), "webhook": submitted(request.POST, NewWebhook)}
    made: dict[str, str] = {}
    errors: dict[str, dict[str, list[str]]] = {}
    if request.method == "POST" and "make" not in request.POST:
        return _end(request, seat)
    if request.method == "POST":
        try:
            made, values = _make(request, seat, values), {"token": {}, "webhook": {}}
        except InputError as invalid:
            errors[request.POST.get("make", "")] = invalid.errors
    calls = webhooks.calls_of(station).order_by("-pk")[:SHOWN_CALLS]
    context = {
        **made,
        "tokens": [(one, contact_name(desk, one.party)) for one in station.tokens.order_by("-pk")],
        "webhooks": [(one, contact_name(desk, one.party)) for one in station.webhooks.order_by("pk")],
        "calls": [(one, CALL_STATES.get(Status(one.status)) or one.get_status_display()) for one in calls],
        "token_form": build_form(desk, values["token"], errors.get("token", {}), NewToken),
        "webhook_form": build_form(desk, values["webhook"], errors.get("webhook", {}), NewWebhook),
    }
    return render(request, "carriers/access.html", context)
