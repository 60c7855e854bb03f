"""The manager's page of API tokens and webhooks. A secret is shown once, in the answer that makes it."""

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from notifications import webhooks
from notifications.models import Status
from notifications.rules import contact_name
from operations.board.submitting import Attempt, submit
from operations.carriers.access import AddWebhook, IssueToken, RemoveWebhook, RevokeToken
from operations.carriers.views import recorded
from stations.access import Seat, station_view
from stations.api import tokens
from stations.desk import MANAGERS, Command
from stations.forms import Form, build_form, submitted

SHOWN_CALLS = 20
CALL_STATES = {
    Status.HANDED_OVER: _("delivered"),
    Status.MAILBOX: _("not sent: training station"),
    Status.CANCELLED: _("not sent: the webhook was removed"),
}
DEEDS = {command.command: command for command in (IssueToken, RevokeToken, AddWebhook, RemoveWebhook)}
NEW_SECRET = {IssueToken.command: tokens.new_secret, AddWebhook.command: webhooks.new_secret}


@never_cache
@station_view(MANAGERS)
def api_access(request: HttpRequest, seat: Seat) -> HttpResponse:
    deed, attempt = request.POST.get("deed", ""), Attempt()
    secret = {"secret": NEW_SECRET[deed]()} if deed in NEW_SECRET else {}
    if request.method == "POST":
        if deed not in DEEDS:
            raise PermissionDenied
        attempt = submit(request, seat, DEEDS[deed], submitted(request.POST, DEEDS[deed]) | secret)
        if not secret and recorded(request, attempt):
            return redirect(request.path)
    desk, station = seat.desk(), seat.station

    def form(command: type[Command]) -> Form:
        again = deed == command.command and not attempt.done
        values, errors = (submitted(request.POST, command), attempt.errors) if again else ({}, {})
        return build_form(desk, values, errors, command)

    calls = webhooks.calls_of(station).order_by("-pk")[:SHOWN_CALLS]
    context = {
        "deed": deed,
        **(secret if attempt.done else {}),
        "attempt": Attempt() if secret else attempt,
        "tokens": [(one, contact_name(desk, one.party)) for one in station.tokens.order_by("-pk")],
        "webhooks": [(one, contact_name(desk, one.party)) for one in station.webhooks.order_by("pk")],
        "calls": [(one, CALL_STATES.get(Status(one.status)) or one.get_status_display()) for one in calls],
        "token_form": form(IssueToken),
        "webhook_form": form(AddWebhook),
    }
    return render(request, "carriers/access.html", context)
