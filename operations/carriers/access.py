"""Making and ending API tokens and webhooks. The caller brings the secret, and the journal never holds it."""

import re
from typing import Annotated, Any
from urllib.parse import urlsplit

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field

from notifications import webhooks
from notifications.models import Webhook
from notifications.rules import contact_name
from operations.staff.commands import OUTSIDERS, AskParty, AskRole
from stations.desk import MANAGERS, ROLE_NAMES, Command, Desk
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Name, among, contacts
from stations.models import Token
from stations.state import NOT_THERE, Snapshot
from stations.wording import phrase, say

EVERY_EVENT = "*"
WHOLE_STATION = _("The whole station, with every carrier")


def _generated(prefix: str, rest: str) -> AfterValidator:
    """The door keeps a quick digest of each request, from which a short secret could be guessed."""

    def check(secret: str) -> str:
        if not re.fullmatch(prefix + rest, secret, re.ASCII):
            raise ValueError(say(_("Give “{prefix}” followed by 32 random bytes in Base64."), prefix=prefix))
        return secret

    return AfterValidator(check)


def _audiences(yard: Snapshot) -> list[Choice]:
    return [*contacts("carrier")(yard), Choice(EVERY_EVENT, WHOLE_STATION)]


RowId = Annotated[int, Field(gt=0, lt=2**31)]


class AccessCommand(Command):
    roles = MANAGERS
    correctable = False


def _token_told(desk: Desk, token: Token) -> dict[str, Any]:
    role = ROLE_NAMES[token.role]
    acting = phrase(_("{role} ({party})"), role=role, party=contact_name(desk, token.party)) if token.party else role
    return {"token": token.pk, "name": token.name, "role": acting}


class IssueToken(AccessCommand):
    """`secret` becomes the token: `kor_` and 32 random bytes in URL-safe Base64, without padding."""

    command = "issue_token"
    title = _("Make a token")
    told = _("API token {token}, “{name}”, was made with the role: {role}.")

    name: Annotated[Name, Field(max_length=100), Ask(_("Name, as the journal will show it"), narrow=True)]
    role: AskRole
    party: AskParty = ""
    secret: Annotated[str, Field(exclude=True), _generated("kor_", r"[\w-]{43}")]

    def check(self, desk: Desk) -> list[Finding]:
        if self.role not in OUTSIDERS and self.party:
            raise InputError({"party": [gettext("Only for a carrier or a connected railway.")]})
        if self.role in OUTSIDERS and all(one.id != self.party for one in desk.book.contacts_of(self.role)):
            raise InputError({"party": [gettext("Choose a contact of the same kind as the role.")]})
        if Token.objects.filter(digest=Token.digest_of(self.secret)).exists():
            raise InputError({"secret": [gettext("This secret has been used before. Generate a new one.")]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        # The entry names the row, so the row comes first. The door's transaction covers it.
        token = Token.objects.create(station_id=desk.site.id, digest=Token.digest_of(self.secret), **self.model_dump())
        return _token_told(desk, token)


class RevokeToken(AccessCommand):
    command = "revoke_token"
    title = _("Revoke a token")
    told = _("API token {token}, “{name}”, was revoked.")

    token: Annotated[RowId, Ask(_("Token"), "hidden")]

    def _in_use(self, desk: Desk) -> Token:
        token = Token.objects.filter(station=desk.site.id, pk=self.token, revoked_at=None).first()
        if token is None:
            raise Refusal(NOT_THERE(key=self.token))
        return token

    def check(self, desk: Desk) -> list[Finding]:
        self._in_use(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        token = self._in_use(desk)
        desk.also_write(lambda _entry: Token.objects.filter(pk=token.pk).update(revoked_at=desk.recorded_at))
        return _token_told(desk, token)


def _webhook_told(desk: Desk, webhook: Webhook) -> dict[str, Any]:
    audience = contact_name(desk, webhook.party) if webhook.party else WHOLE_STATION
    return {"webhook": webhook.pk, "host": urlsplit(webhook.url).netloc, "events_of": audience}


class AddWebhook(AccessCommand):
    """`secret` signs the calls: `whsec_` and 32 random bytes in Base64. `events_of` is a carrier, or `*` for all."""

    command = "add_webhook"
    title = _("Add a webhook")
    told = _("Webhook {webhook} to {host} was added. Whose events: {events_of}.")

    # A path or a query often holds a key, so only the host is journalled.
    url: Annotated[
        str, Field(max_length=500, exclude=True), AfterValidator(webhooks.checked_url), Ask(_("Address"), narrow=True)
    ]
    events_of: Annotated[str, among(_audiences), Ask(_("Whose events"), "select", _audiences, narrow=True)]
    secret: Annotated[str, Field(exclude=True), _generated("whsec_", "[A-Za-z0-9+/]{43}=")]

    def _route(self, desk: Desk) -> dict[str, Any]:
        party = "" if self.events_of == EVERY_EVENT else self.events_of
        return {"station_id": desk.site.id, "url": self.url, "party": party}

    def check(self, desk: Desk) -> list[Finding]:
        if Webhook.objects.filter(**self._route(desk)).exists():
            raise InputError({"url": [gettext("These events already go to this address.")]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        webhook = Webhook.objects.create(**self._route(desk), secret=self.secret, created_by=desk.actor.name)
        return _webhook_told(desk, webhook)


class RemoveWebhook(AccessCommand):
    command = "remove_webhook"
    title = _("Remove a webhook")
    told = _("Webhook {webhook} to {host} was removed.")

    webhook: Annotated[RowId, Ask(_("Webhook"), "hidden")]

    def _own(self, desk: Desk) -> Webhook:
        webhook = Webhook.objects.filter(station=desk.site.id, pk=self.webhook).first()
        if webhook is None:
            raise Refusal(NOT_THERE(key=self.webhook))
        return webhook

    def check(self, desk: Desk) -> list[Finding]:
        self._own(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        webhook = self._own(desk)
        desk.also_write(lambda _entry: webhooks.remove_webhook(webhook))
        return _webhook_told(desk, webhook)
