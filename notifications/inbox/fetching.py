"""The periodic look at the IMAP folder. It only reads: nothing is flagged, moved or deleted."""

import imaplib
import logging
import re
import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import timedelta
from urllib.parse import parse_qs, unquote, urlsplit

from django.conf import settings
from django.db import OperationalError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from imap_tools.utils import encode_folder

from notifications.inbox.filing import file_letter
from notifications.inbox.parsing import Letter, read_letter, storable
from notifications.jobs import JOBS
from notifications.lanes import run_aside
from notifications.models import Mailbox
from stations.models import Station
from stations.wording import phrase

logger = logging.getLogger(__name__)

TIMEOUT_SECONDS = 30
LEASE = timedelta(minutes=3)
MAX_MEGABYTES = 20
LOOPBACK = ("127.0.0.1", "::1", "localhost")
URL_FORM = "IMAP_URL should read imaps://user:password@host/INBOX, with special characters percent-encoded"


@dataclass(frozen=True)
class Account:
    host: str
    port: int
    implicit_tls: bool
    user: str
    password: str = field(repr=False)
    folder: str
    station: str
    every: timedelta

    @property
    def name(self) -> str:
        return f"{self.user}@{self.host}:{self.port}/{self.folder}"[:400]


def account_of(url: str) -> Account:
    try:
        parts = urlsplit(url)
        options = {name: values[0] for name, values in parse_qs(parts.query).items()}
        if parts.scheme not in ("imap", "imaps") or not parts.hostname or not parts.username:
            raise ValueError
        return Account(
            host=parts.hostname,
            port=parts.port or (993 if parts.scheme == "imaps" else 143),
            implicit_tls=parts.scheme == "imaps",
            user=unquote(parts.username),
            password=unquote(parts.password or ""),
            folder=unquote(parts.path.lstrip("/")) or "INBOX",
            station=options.get("station", ""),
            every=timedelta(seconds=int(options.get("every", "30"))),
        )
    except ValueError:
        # The original error may quote the password.
        raise ValueError(URL_FORM) from None


def _answer(reply: tuple[str, list]) -> list:
    if reply[0] != "OK":
        raise imaplib.IMAP4.error(b" ".join(filter(None, reply[1])).decode(errors="replace"))
    return reply[1]


@contextmanager
def _opened(account: Account) -> Iterator[imaplib.IMAP4]:
    """The password crosses a network only under TLS, to a server whose certificate holds."""
    server: imaplib.IMAP4
    if account.implicit_tls:
        tls = ssl.create_default_context()
        server = imaplib.IMAP4_SSL(account.host, account.port, ssl_context=tls, timeout=TIMEOUT_SECONDS)
    else:
        server = imaplib.IMAP4(account.host, account.port, timeout=TIMEOUT_SECONDS)
    try:
        if not account.implicit_tls and account.host not in LOOPBACK:
            server.starttls(ssl.create_default_context())
        server.login(account.user, account.password)
        _answer(server.select(encode_folder(account.folder).decode(), readonly=True))
        yield server
        server.logout()
    finally:
        with suppress(OSError):
            server.shutdown()


def _fetch(server: imaplib.IMAP4, uid: int) -> Letter | None:
    """None if somebody has deleted it meanwhile."""
    sized = re.search(r"RFC822\.SIZE (\d+)", str(server.uid("FETCH", str(uid), "(RFC822.SIZE)")[1]))
    too_large = sized is not None and int(sized[1]) > MAX_MEGABYTES * 2**20
    status, parts = server.uid("FETCH", str(uid), "(BODY.PEEK[HEADER])" if too_large else "(BODY.PEEK[])")
    if status != "OK":
        fault = phrase(_("The mail server would not hand it over. Look for it in the mailbox itself."))
        return read_letter(f"Subject: UID {uid}\r\nDate: {timezone.now()}\r\n\r\n".encode(), fault)
    raw = next((part[1] for part in parts if isinstance(part, tuple)), None)
    oversize = phrase(_("It is larger than {size} MB. Look for it in the mailbox itself."), size=MAX_MEGABYTES)
    return None if raw is None else read_letter(raw, oversize if too_large else None)


def _file(letter: Letter, account: Account) -> None:
    try:
        file_letter(letter, account.station)
    except (OperationalError, Station.DoesNotExist):
        # Not this message's fault: the next look takes it again.
        raise
    except Exception:
        logger.exception("A message could not be filed as it was read; it is filed as unreadable")
        file_letter(read_letter(letter.raw, phrase(_("It is damaged or cut short."))), account.station)


def _read_new(account: Account, mailbox: Mailbox) -> None:
    row = Mailbox.objects.filter(pk=mailbox.pk)
    with _opened(account) as server:
        validity = int(server.response("UIDVALIDITY")[1][0] or 0)
        # A rebuilt folder numbers its messages anew. Those already filed are known by their digest.
        last = mailbox.last_uid if validity == mailbox.uid_validity else 0
        found = _answer(server.uid("SEARCH", "UID", f"{last + 1}:*"))
        for uid in sorted(uid for uid in map(int, b" ".join(filter(None, found)).split()) if uid > last):
            if letter := _fetch(server, uid):
                _file(letter, account)
            row.update(uid_validity=validity, last_uid=uid, next_look_at=timezone.now() + LEASE)


def fetch_mail() -> None:
    account, now = account_of(settings.IMAP_URL), timezone.now()
    mailbox, _new = Mailbox.objects.get_or_create(name=account.name, defaults={"next_look_at": now})
    row = Mailbox.objects.filter(pk=mailbox.pk)
    if mailbox.next_look_at > now or not row.filter(next_look_at__lte=now).update(next_look_at=now + LEASE):
        return
    try:
        _read_new(account, mailbox)
    except Exception as error:
        cause = storable(str(error) or type(error).__name__, 300)
        logger.warning("The mailbox could not be read: %s", cause)
        row.update(next_look_at=timezone.now() + account.every, error=cause)
    else:
        row.update(next_look_at=timezone.now() + account.every, error="", read_at=timezone.now())


def mailbox_state() -> Mailbox | None:
    """None without IMAP_URL."""
    if not settings.IMAP_URL:
        return None
    try:
        name = account_of(settings.IMAP_URL).name
    except ValueError as error:
        return Mailbox(error=str(error))
    return Mailbox.objects.filter(name=name).first() or Mailbox(name=name)


def start_fetching() -> None:
    state = mailbox_state()
    if state and state.name and (state.pk is None or state.next_look_at <= timezone.now()):
        run_aside("inbox", fetch_mail)


JOBS.append(start_fetching)
