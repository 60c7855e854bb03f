"""An IMAP folder that is only read: nothing is flagged, moved or deleted."""

import imaplib
import re
import ssl
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from urllib.parse import parse_qs, unquote, urlsplit

from imap_tools.utils import encode_folder

TIMEOUT_SECONDS = 30
LOOPBACK = ("127.0.0.1", "::1", "localhost")
URL_FORM = "IMAP_URL should read imaps://user:password@host/INBOX, with special characters percent-encoded"
# A refusal, an answer that makes no sense, or a connection that drops or stalls.
FAILURES = (imaplib.IMAP4.error, OSError)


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


def _connect(account: Account) -> imaplib.IMAP4:
    if not account.implicit_tls:
        return imaplib.IMAP4(account.host, account.port, timeout=TIMEOUT_SECONDS)
    tls = ssl.create_default_context()
    return imaplib.IMAP4_SSL(account.host, account.port, ssl_context=tls, timeout=TIMEOUT_SECONDS)


class Folder:
    def __init__(self, account: Account) -> None:
        self.account = account
        # Changes when the folder is rebuilt, which numbers its messages anew.
        self.validity = self._open()

    def _open(self) -> int:
        """The password crosses a network only under TLS, to a server whose certificate holds."""
        account = self.account
        self._server = server = _connect(account)
        try:
            if not account.implicit_tls and account.host not in LOOPBACK:
                server.starttls(ssl.create_default_context())
            server.login(account.user, account.password)
            _answer(server.select(encode_folder(account.folder).decode(), readonly=True))
            return int(server.response("UIDVALIDITY")[1][0] or 0)
        except Exception:
            self._hang_up()
            raise

    def _hang_up(self) -> None:
        with suppress(OSError):
            self._server.shutdown()

    def reopen(self) -> None:
        self._hang_up()
        if self._open() != self.validity:
            raise imaplib.IMAP4.error("the folder was rebuilt while it was being read")

    def close(self) -> None:
        # Whatever was read is filed by now, so a failed goodbye is no fault.
        with suppress(*FAILURES, ValueError):
            self._server.logout()
        self._hang_up()

    def uids_after(self, last: int) -> list[int]:
        found = _answer(self._server.uid("SEARCH", "UID", f"{last + 1}:*"))
        # A range that ends in * always holds the newest message, however old.
        return sorted(uid for uid in map(int, b" ".join(filter(None, found)).split()) if uid > last)

    def size(self, uid: int) -> int:
        stated = re.search(r"RFC822\.SIZE (\d+)", str(_answer(self._server.uid("FETCH", str(uid), "(RFC822.SIZE)"))))
        return int(stated[1]) if stated else 0

    def content(self, uid: int, *, headers_only: bool = False) -> bytes | None:
        """None if somebody has deleted the message meanwhile."""
        parts = _answer(self._server.uid("FETCH", str(uid), "(BODY.PEEK[HEADER])" if headers_only else "(BODY.PEEK[])"))
        return next((part[1] for part in parts if isinstance(part, tuple)), None)
