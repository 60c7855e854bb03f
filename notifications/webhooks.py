"""Events posted through the outbox, signed as the Standard Webhooks specification says."""

import base64
import http.client
import json
import secrets
import socket
import ssl
import uuid
from collections.abc import Mapping
from contextlib import closing
from functools import partial
from ipaddress import IPv6Address, ip_address
from typing import Any
from urllib.parse import SplitResult, urlsplit

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from standardwebhooks import Webhook as Signer

from notifications.jobs import JOBS, wake
from notifications.lanes import run_aside
from notifications.models import WAITING, Outgoing, Status, Webhook
from notifications.outbox import CHANNELS, Undeliverable, deliver
from stations.models import Station

CHANNEL = "webhook"
TIMEOUT_SECONDS = 10


def checked_url(url: str) -> str:
    try:
        parts = urlsplit(url)
        sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        sound = False
    if not sound or not (url.isascii() and url.isprintable()) or " " in url:
        raise ValueError(_("Give a whole address, such as https://carrier.example/hooks."))
    if parts.username is not None:
        raise ValueError(_("Leave the name and password out: the signature shows who is calling."))
    return url


def new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


def calls_of(station: Station) -> QuerySet[Outgoing]:
    return Outgoing.objects.filter(station=station, channel=CHANNEL)


def remove_webhook(webhook: Webhook) -> None:
    waiting = calls_of(webhook.station).filter(recipient=str(webhook.pk), status__in=WAITING)
    waiting.update(status=Status.CANCELLED, next_attempt_at=None, finished_at=timezone.now())
    webhook.delete()


def queue(webhook: Webhook, payload: Mapping[str, Any], *, live: bool) -> None:
    """A training station's call is kept to be looked at, and goes nowhere."""
    now = timezone.now()
    Outgoing.objects.create(
        station_id=webhook.station_id,
        channel=CHANNEL,
        recipient=str(webhook.pk),
        address=webhook.url,
        payload=payload,
        message_id=f"msg_{uuid.uuid4().hex}",
        status=Status.QUEUED if live else Status.MAILBOX,
        queued_at=now,
        next_attempt_at=now if live else None,
    )
    if live:
        wake()


def objection_to(address: str, scheme: str) -> str:
    """A carrier may be on the same private network, but nobody's system is at a link-local address."""
    ip = ip_address(address)
    ip = (ip.ipv4_mapped if isinstance(ip, IPv6Address) else None) or ip
    if ip.is_link_local or ip.is_multicast or ip.is_unspecified:
        return f"{ip} is not an address that webhooks are sent to"
    return f"{ip} is on the internet: use https" if ip.is_global and scheme != "https" else ""


def _connect(url: SplitResult, port: int) -> socket.socket:
    """Connects to the very address that was checked, so that a second look-up cannot give another."""
    addresses = [str(found[4][0]) for found in socket.getaddrinfo(url.hostname, port, type=socket.SOCK_STREAM)]
    for address in addresses:
        if objection := objection_to(address, url.scheme):
            raise Undeliverable(objection, for_good=True)
    for address in addresses[:-1][:3]:
        try:
            return socket.create_connection((address, port), TIMEOUT_SECONDS)
        except OSError:
            continue
    return socket.create_connection((addresses[-1], port), TIMEOUT_SECONDS)


def _post(url: SplitResult, body: str, headers: dict[str, str]) -> int:
    """`http.client` follows no redirect and uses no proxy. The answer's body is never read."""
    port = url.port or (443 if url.scheme == "https" else 80)
    with closing(http.client.HTTPConnection(url.hostname or "", port)) as connection:
        connection.sock = _connect(url, port)
        if url.scheme == "https":
            connection.sock = ssl.create_default_context().wrap_socket(connection.sock, server_hostname=url.hostname)
        path = (url.path or "/") + (f"?{url.query}" if url.query else "")
        connection.request("POST", path, body.encode(), {"Host": url.netloc, **headers})
        with connection.getresponse() as answer:
            return answer.status


def send(call: Outgoing) -> None:
    webhook = Webhook.objects.filter(pk=int(call.recipient), station=call.station).first()
    if webhook is None:
        raise Undeliverable("the webhook was removed", for_good=True)
    body, now = json.dumps(call.payload, separators=(",", ":")), timezone.now()
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Korraldaja",
        "webhook-id": call.message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Signer(webhook.secret).sign(call.message_id, now, body),
    }
    try:
        status = _post(urlsplit(webhook.url), body, headers)
    except (OSError, UnicodeError, http.client.HTTPException) as error:
        # A server that speaks no HTTP must not get its words onto the manager's page.
        cause = str(error) if isinstance(error, OSError) else ""
        raise Undeliverable(cause or type(error).__name__, for_good=False) from error
    if 300 <= status < 400:
        raise Undeliverable(f"HTTP {status}: redirects are not followed", for_good=True)
    if not 200 <= status < 300:
        raise Undeliverable(f"HTTP {status}", for_good=status == 410)


def _due() -> QuerySet[Outgoing]:
    return Outgoing.objects.filter(channel=CHANNEL, next_attempt_at__lte=timezone.now())


def call_due(webhook: str) -> None:
    for pk in list(_due().filter(recipient=webhook).order_by("pk").values_list("pk", flat=True)):
        deliver(pk)


def start_calls() -> None:
    """A lane for each webhook: one carrier's dead server delays no other's events."""
    for webhook in set(_due().values_list("recipient", flat=True)):
        run_aside(f"webhook {webhook}", partial(call_due, webhook))


CHANNELS[CHANNEL] = send
JOBS.append(start_calls)
