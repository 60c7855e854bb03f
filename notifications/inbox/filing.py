"""Finds the station that a message is for, and files it there once."""

import logging
from collections.abc import Callable, Iterator
from typing import Any

from django.db import transaction
from django.utils import translation

from notifications.inbox.commands import FileMail
from notifications.inbox.parsing import Letter
from notifications.models import Attachment, Incoming, MailKind, Outgoing
from notifications.notices import address_of
from stations.desk import SYSTEM
from stations.door import execute, open_desk
from stations.models import Station
from stations.rulebook import Rulebook
from stations.store import book_of

logger = logging.getLogger(__name__)

# Each reads a file, or a message's text, into a draft. None: it is nothing that this one knows.
DRAFTERS: list[Callable[[Rulebook, bytes], dict[str, Any] | None]] = []
# Opening a workbook takes a process of its own, so one message may not ask for many.
MAX_DRAFTS = 10


def contacts_at(station: Station, address: str, *kinds: str) -> list[str]:
    """The contacts that have this address. Anyone can write any sender, so it is a hint and no proof."""
    desk = open_desk(station, SYSTEM)
    return [
        contact.id
        for contact in desk.book.contacts
        if (not kinds or contact.kind in kinds)
        and address
        and address_of(desk, contact.id, live=station.live).lower() == address
    ]


def _answered(letter: Letter) -> Outgoing | None:
    copies = Outgoing.objects.select_related("station").exclude(notice=None)
    known = {copy.message_id: copy for copy in copies.filter(message_id__in=letter.references)}
    return next((known[one] for one in letter.references if one in known), None)


def _stations_for(letter: Letter, fallback: str) -> list[Station]:
    stations = list(Station.objects.order_by("-live", "pk"))
    addressed = [one for one in stations if any(contacts_at(one, to, "own") for to in letter.recipients[:100])]
    if addressed:
        return addressed
    known_to = [one for one in stations if contacts_at(one, letter.sender)]
    if len(known_to) == 1:
        return known_to
    return [one for one in stations if one.slug == fallback] or stations[:1]


def _draft(book: Rulebook, content: bytes) -> dict[str, Any] | None:
    try:
        with translation.override(book.language):
            return next(filter(None, (drafter(book, content) for drafter in DRAFTERS)), None)
    except Exception:
        logger.exception("An attachment could not be read; it is filed as a plain file")
        return None


def _attachments(book: Rulebook, letter: Letter, kind: MailKind) -> Iterator[Attachment]:
    # A reply quotes the wagons of its order, and a carrier's system may mark its lists as automatic.
    own_text = letter.body.encode()
    if not letter.references and kind in (MailKind.MESSAGE, MailKind.AUTOMATIC) and (draft := _draft(book, own_text)):
        yield Attachment(position=0, content=own_text, draft=draft)
    for position, (name, content) in enumerate(letter.files, start=1):
        draft = _draft(book, content) if position <= MAX_DRAFTS and kind != MailKind.BOUNCE else None
        yield Attachment(position=position, name=name, content=content, draft=draft)


def _file_at(station: Station, letter: Letter, answers: Outgoing | None) -> None:
    if Incoming.objects.filter(station=station, digest=letter.digest).exists():
        return
    kind = MailKind.REPLY if answers and letter.kind == MailKind.MESSAGE else letter.kind
    # Read before the station is locked: a slow workbook must not keep the dispatcher waiting.
    attachments = list(_attachments(book_of(station), letter, kind))
    with transaction.atomic():
        data = {"digest": letter.digest, "kind": kind, "answers": answers.pk if answers else None}
        outcome = execute(station, SYSTEM, FileMail, data, key=f"mail:{letter.digest}")
        if outcome.repeated:
            return
        message = Incoming.objects.create(
            station=station,
            key=outcome.data["message"],
            digest=letter.digest,
            kind=kind,
            sender=letter.sender,
            sender_name=letter.sender_name,
            subject=letter.subject,
            body=letter.body,
            fault=letter.fault,
            raw=letter.raw,
            filed_at=outcome.entry.recorded_at,
            answers=answers,
        )
        for attachment in attachments:
            attachment.message = message
        Attachment.objects.bulk_create(attachments)


def file_letter(letter: Letter, fallback: str = "") -> None:
    """`fallback` is the station for mail that matches none; without it, the first live one."""
    answers = _answered(letter)
    stations = [answers.station] if answers else _stations_for(letter, fallback)
    if not stations:
        raise Station.DoesNotExist("there is no station to file mail at")
    for station in stations:
        _file_at(station, letter, answers)
