"""Issuing and withdrawing written notices, inside a command."""

import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _

from notifications.jobs import wake
from notifications.models import WAITING, Notice, Outgoing, Status
from notifications.records import OpenNotice
from notifications.rules import is_settled
from stations.chain import digest
from stations.desk import Desk
from stations.models import Entry
from stations.records import Address
from stations.replay import AUDITS
from stations.rulebook import CHECKS, Rulebook, Slip
from stations.rulebook.references import unknown
from stations.state import Snapshot
from stations.wording import BLANK, fill, pack_all, phrase

COMMON_BLANKS = frozenset({"number", "date", "issued_at", "valid_until", "signer", "sender", "station"})
# The further blanks of each form, declared by whoever issues it.
FORM_BLANKS: dict[str, Iterable[str]] = {"withdrawal": ("notice_subject", "reason")}
# Each lets go of what rested on a notice, by its key.
WITHDRAWN: list[Callable[[Desk, str], None]] = []


def address_of(yard: Snapshot, contact: str, *, live: bool) -> str:
    if typed := yard.get(Address, contact):
        return typed.email
    return "" if live or contact not in yard.book.contact else yard.book.contact[contact].email


def first_status(desk: Desk, address: str) -> Status:
    if not desk.site.live:
        return Status.MAILBOX
    if not settings.MAIL_SERVER_IS_SET:
        return Status.NO_SERVER
    return Status.QUEUED if address else Status.FAILED


def in_station_language(book: Rulebook, template: str, blanks: Mapping[str, Any]) -> str:
    with translation.override(book.language), timezone.override(book.time_zone):
        return fill(template, pack_all(blanks))


def _queue(desk: Desk, notice: Notice, delivery: Mapping[str, str], entry: int) -> None:
    notice.entry = entry
    notice.save()
    own = address_of(desk, desk.book.contacts_of("own")[0].id, live=desk.site.live)
    domain = own.rpartition("@")[2].encode("idna").decode() or "localhost"
    Outgoing.objects.bulk_create(
        Outgoing(
            station_id=desk.site.id,
            notice=notice,
            recipient=contact,
            address=address_of(desk, contact, live=desk.site.live),
            sender_address=own,
            message_id=f"<{uuid.uuid4().hex}@{domain}>",
            status=status,
            queued_at=desk.recorded_at,
            next_attempt_at=desk.recorded_at if status == Status.QUEUED else None,
        )
        for contact, status in delivery.items()
    )
    if Status.QUEUED in delivery.values():
        wake()


def series_of(book: Rulebook, sender: str, form_id: str, moment: datetime) -> str:
    """Numbers run per sender and form, and start anew with each month of the station's calendar."""
    return f"notice/{sender}/{form_id}/{moment.astimezone(book.time_zone):%Y-%m}"


def issue(
    desk: Desk,
    form_id: str,
    blanks: Mapping[str, Any],
    *,
    to: Iterable[str] = (),
    sender: str = "",
    run: str = "",
    valid_until: datetime | None = None,
) -> OpenNotice:
    book, form = desk.book, desk.book.notices[form_id]
    sender = sender or book.contacts_of("own")[0].id
    today = desk.recorded_at.astimezone(book.time_zone)
    number = desk.next_number(series_of(book, sender, form_id, today))
    blanks = {
        "number": number,
        "date": today.strftime("%d.%m.%Y"),
        "issued_at": desk.recorded_at,
        "valid_until": valid_until,
        "signer": desk.actor.name,
        "sender": book.contact[sender].name,
        "station": book.name,
        **blanks,
    }
    notice = Notice(
        station_id=desk.site.id,
        key=desk.next_number("notice"),
        form=form_id,
        titles=dict(form.title),
        sender=sender,
        month=today.strftime("%Y-%m"),
        number=number,
        subject=" ".join(in_station_language(book, form.subject, blanks).split())[:300],
        body=in_station_language(book, form.body, blanks),
        issued_at=desk.recorded_at,
        valid_until=valid_until,
    )
    delivery = {one: str(first_status(desk, address_of(desk, one, live=desk.site.live))) for one in (*form.to, *to)}
    desk.also_write(lambda entry: _queue(desk, notice, delivery, entry))
    desk.notices[str(notice.key)] = digest([notice.subject, notice.body])
    within = form.acknowledge_within_min
    record = OpenNotice(
        key=str(notice.key),
        title=form.title,
        number=number,
        delivery=delivery,
        run=run,
        valid_until=valid_until,
        acknowledge_by=desk.recorded_at + timedelta(minutes=within) if within else None,
    )
    desk.mention(record.kind, record.key)
    keep(desk, record)
    return record


def named(notice: OpenNotice | Notice) -> object:
    return phrase(_("{title} {number}"), title=notice.title, number=notice.number)


def keep(desk: Desk, notice: OpenNotice) -> None:
    """Stores the notice's new state, or lets go of it if nothing more is awaited."""
    if is_settled(notice):
        desk.drop(notice)
    else:
        desk.put(notice)


def _stop_sending(desk: Desk, key: str) -> None:
    waiting = Outgoing.objects.filter(notice__station=desk.site.id, notice__key=key, status__in=WAITING)
    desk.also_write(
        lambda _entry: waiting.update(status=Status.CANCELLED, next_attempt_at=None, finished_at=desk.recorded_at)
    )


def withdraw(desk: Desk, notice: Notice, reason: str) -> None:
    """Whoever may have got the notice, by mail or by telephone, is told in writing that it no longer holds."""
    if record := desk.get(OpenNotice, str(notice.key)):
        desk.drop(record)
    desk.mention(OpenNotice.kind, str(notice.key))
    _stop_sending(desk, str(notice.key))
    desk.also_write(lambda _entry: Notice.objects.filter(pk=notice.pk).update(withdrawn_at=desk.recorded_at))
    for follow in WITHDRAWN:
        follow(desk, str(notice.key))
    reached = [
        copy.recipient
        for copy in notice.copies.order_by("pk")
        if copy.attempts or copy.status == Status.MAILBOX or notice.acknowledged_at
    ]
    if reached and "withdrawal" in desk.book.notices:
        issue(
            desk, "withdrawal", {"notice_subject": notice.subject, "reason": reason}, to=reached, sender=notice.sender
        )


def acknowledge(desk: Desk, key: str, name: str) -> None:
    rows = Notice.objects.filter(station=desk.site.id, key=key)
    desk.also_write(lambda _entry: rows.update(acknowledged_at=desk.now, acknowledged_by=name))
    desk.mention(OpenNotice.kind, key)
    if record := desk.get(OpenNotice, key):
        keep(desk, replace(record, acknowledged_by=name))


def notices_of(yard: Snapshot, run: str) -> list[OpenNotice]:
    return [notice for notice in yard.all(OpenNotice) if notice.run == run]


def withdraw_notices(desk: Desk, run: str, reason: str) -> None:
    for record in notices_of(desk, run):
        withdraw(desk, Notice.objects.get(station=desk.site.id, key=record.key), reason)


def replace_notices(desk: Desk, run: str) -> None:
    """Before a protocol issues one anew."""
    withdraw_notices(desk, run, in_station_language(desk.book, "{why}", {"why": _("replaced")}))


def supersede(desk: Desk, key: str) -> None:
    """The notice has been overtaken by events: a copy that arrived now would mislead."""
    if record := desk.get(OpenNotice, key):
        desk.drop(record)
        if any(status in WAITING for status in record.delivery.values()):
            _stop_sending(desk, key)


def spend_notices(desk: Desk, run: str) -> None:
    for record in notices_of(desk, run):
        supersede(desk, record.key)


def note_delivery(desk: Desk, key: str, recipient: str, status: str) -> None:
    desk.mention(OpenNotice.kind, key)
    if record := desk.get(OpenNotice, key):
        keep(desk, replace(record, delivery={**record.delivery, recipient: str(status)}))


def _check_forms(book: Rulebook) -> Iterator[Slip]:
    for name, form in book.notices.items():
        yield from unknown(("notices", name), [name], FORM_BLANKS)
        known = {*COMMON_BLANKS, *FORM_BLANKS.get(name, ())}
        for part in ("subject", "body"):
            yield from unknown(("notices", name, part), BLANK.findall(getattr(form, part)), known)


def _audit_texts(entry: Entry) -> Iterator[str]:
    for key, issued in entry.data.get("notices", {}).items():
        text = Notice.objects.filter(station=entry.station_id, key=key).values_list("subject", "body").first()
        if digest(text) != issued:
            yield f"notice {key} is not the one that entry {entry.number} issued"


CHECKS.append(_check_forms)
AUDITS.append(_audit_texts)
