"""What a message says, from its bytes."""

import email.policy
import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from email import message_from_bytes
from email.message import EmailMessage, MIMEPart
from email.utils import getaddresses
from html.parser import HTMLParser
from typing import Any

from django.utils.translation import gettext_lazy as _

from notifications.models import MailKind
from stations.wording import phrase

MAX_TEXT = 200_000
MAX_FILES = 50
MAX_REFERENCES = 50
MESSAGE_ID = re.compile(r"<[^<>\s]{1,300}>")
RETURNED_ID = re.compile(rb"(?im)^[> ]*Message-ID:\s*(<[!-;=?-~]{1,300}>)")
RECIPIENT_HEADERS = ("To", "Cc", "Delivered-To", "X-Original-To", "Resent-To")
DAMAGE = ("StartBoundaryNotFound", "CloseBoundaryNotFound", "NoBoundaryInMultipart", "InvalidBase64Length")


@dataclass(frozen=True, kw_only=True)
class Letter:
    raw: bytes
    # The same for one message delivered twice, whatever its route added to the headers.
    digest: str
    kind: MailKind
    message_id: str = ""
    sender: str = ""
    sender_name: str = ""
    recipients: tuple[str, ...] = ()
    subject: str = ""
    body: str = ""
    files: tuple[tuple[str, bytes], ...] = ()
    # The messages that it answers or returns, the nearest first.
    references: tuple[str, ...] = ()
    fault: Any = None


class _TextOfHtml(HTMLParser):
    """Keeps a table's cells apart with tabs, as a paste from a spreadsheet would."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.hidden = self.in_cell = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.hidden = tag in ("style", "script", "title")
        self.in_cell = tag in ("td", "th") or (self.in_cell and tag != "tr")
        if tag in ("br", "p", "div", "li", "tr"):
            self.pieces.append(" " if self.in_cell else "\n")

    def handle_endtag(self, tag: str) -> None:
        self.hidden = False
        if tag in ("td", "th", "table"):
            self.in_cell = False
            self.pieces.append("\n" if tag == "table" else "\t")

    def handle_data(self, data: str) -> None:
        if not self.hidden:
            self.pieces.append(re.sub(r"\s+", " ", data))


def storable(text: object, limit: int) -> str:
    """Raw UTF-8 in a header arrives as surrogates; PostgreSQL holds neither those nor a NUL."""
    text = re.sub("[\x00\ud800-\udc7f\udd00-\udfff]", "\ufffd", str(text)[:limit])
    return text.encode(errors="surrogateescape").decode(errors="replace")


def _line(text: object, limit: int) -> str:
    return " ".join(storable(text, limit).split())


def _bytes_of(part: MIMEPart) -> bytes:
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _text_of(part: MIMEPart) -> str:
    try:
        text = _bytes_of(part).decode(part.get_content_charset() or "utf-8", errors="replace")
    except (LookupError, ValueError):
        text = _bytes_of(part).decode(errors="replace")
    if part.get_content_subtype() == "html":
        parser = _TextOfHtml()
        parser.feed(text[: 10 * MAX_TEXT])
        parser.close()
        text = "\n".join(line.strip(" ") for line in "".join(parser.pieces).splitlines())
    return storable(text.strip(), MAX_TEXT)


def _raw_headers(message: EmailMessage, *names: str) -> list[str]:
    wanted = {name.lower() for name in names}
    return [_line(value, 10_000) for name, value in message.raw_items() if name.lower() in wanted]


def _kind(message: EmailMessage, sender: str) -> MailKind:
    if reports := [part for part in message.walk() if part.get_content_subtype().endswith("delivery-status")]:
        # A report may only say that the message is delayed, or was delivered.
        failed = any(re.search(r"(?im)^Action:\s*failed", str(report)) for report in reports)
        return MailKind.BOUNCE if failed else MailKind.AUTOMATIC
    if sender.partition("@")[0] == "mailer-daemon" or "X-Failed-Recipients" in message:
        return MailKind.BOUNCE
    submitted = " ".join(_raw_headers(message, "Auto-Submitted")).lower()
    marked = any(name in message for name in ("X-Autoreply", "X-Autorespond"))
    if submitted.startswith("auto") or marked or message.get_content_type() == "multipart/report":
        return MailKind.AUTOMATIC
    return MailKind.MESSAGE


def _files(message: EmailMessage, body: object) -> Iterator[tuple[str, bytes]]:
    """Also those inside a forwarded message."""
    for part in message.walk():
        if part is not body and not part.is_multipart() and (part.get_filename() or part.is_attachment()):
            yield _line(part.get_filename() or "", 200) or "attachment", _bytes_of(part)


def _envelope(message: EmailMessage, raw: bytes) -> Letter:
    address = getaddresses(_raw_headers(message, "From"))[:1]
    recipients = [one for header in _raw_headers(message, *RECIPIENT_HEADERS) for one in getaddresses([header])]
    name = email.policy.default.header_factory("Subject", address[0][0]) if address else ""
    return Letter(
        raw=raw,
        digest=hashlib.sha256(raw).hexdigest(),
        kind=MailKind.UNREADABLE,
        message_id="".join(MESSAGE_ID.findall(" ".join(_raw_headers(message, "Message-ID")))[:1]),
        sender=_line(address[0][1].lower(), 254) if address else "",
        sender_name=_line(name, 200),
        recipients=tuple(found.lower() for _name, found in recipients),
        subject=_line(message.get("Subject", ""), 300),
    )


def _content(message: EmailMessage, letter: Letter) -> Letter:
    defects = [type(defect).__name__ for part in message.walk() for defect in part.defects]
    main = message.get_body(("plain", "html"))
    body, files = _text_of(main) if main else "", tuple(_files(message, main))
    defects += [type(defect).__name__ for part in message.walk() for defect in part.defects]
    kind = _kind(message, letter.sender)
    answered = " ".join(_raw_headers(message, "References") + _raw_headers(message, "In-Reply-To"))
    references = MESSAGE_ID.findall(answered)[::-1]
    if kind != MailKind.MESSAGE:
        references += [found.decode() for found in RETURNED_ID.findall(letter.raw)]
    # A returned message is often cut short, and the bounce must still count.
    damaged = kind != MailKind.BOUNCE and any(name.startswith(DAMAGE) for name in defects)
    if damaged or not (letter.sender or letter.subject) or len(files) > MAX_FILES:
        many = phrase(_("It has more than {count} attachments."), count=MAX_FILES)
        fault = many if len(files) > MAX_FILES else phrase(_("It is damaged or cut short."))
        return replace(letter, body=body, fault=fault)
    digest = hashlib.sha256(repr((letter.message_id, letter.sender, letter.subject, body, files)).encode())
    return replace(
        letter,
        digest=digest.hexdigest() if letter.message_id else letter.digest,
        kind=kind,
        body=body,
        files=files,
        references=tuple(references[:MAX_REFERENCES]),
    )


def read_letter(raw: bytes, fault: Any = None) -> Letter:
    """Never raises: what cannot be read comes back as unreadable, with as much as could be made out."""
    letter = Letter(raw=raw, digest=hashlib.sha256(raw).hexdigest(), kind=MailKind.UNREADABLE)
    try:
        message = message_from_bytes(raw, EmailMessage, policy=email.policy.default)
        letter = _envelope(message, raw)
        return replace(letter, fault=fault) if fault else _content(message, letter)
    # The standard library's parser raises all sorts on malformed mail.
    except Exception:
        return replace(letter, fault=fault or phrase(_("It is damaged or cut short.")))
