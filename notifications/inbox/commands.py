"""Filing a message, and what a dispatcher may make of it. Filing changes nothing but the inbox."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications import notices
from notifications.commands import ALREADY_ACKNOWLEDGED, NOTICE_WITHDRAWN
from notifications.inbox.records import WaitingMail
from notifications.models import Incoming, MailKind, Notice, Outgoing, Status
from notifications.records import OpenNotice
from notifications.rules import contact_name
from stations.desk import Command, Desk, Role
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, Name
from stations.wording import fill

NOT_A_REPLY = Reason("not_a_reply", _("Message {message} is not a person's reply to a notice."))
NOT_A_BOUNCE = Reason("not_a_bounce", _("Message {message} is not a returned notice."))

MessageKey = Annotated[int, Field(gt=0, lt=2**31), Ask(_("Message"), "hidden")]


def waiting_message(desk: Desk, key: int) -> Incoming:
    desk.need(WaitingMail, str(key))
    return Incoming.objects.defer("raw").select_related("answers__notice").get(station=desk.site.id, key=key)


def close(desk: Desk, key: int) -> None:
    desk.drop(desk.need(WaitingMail, str(key)))


class FileMail(Command):
    """The journal is for good and anyone can send mail, so it takes neither the sender's words nor their address."""

    command = "file_mail"
    title = _("File a message")
    told = _("Message {message} filed in the inbox.")
    roles = frozenset({Role.SYSTEM})
    correctable = False

    digest: str
    kind: MailKind
    answers: int | None = None

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        about = _("Message {message} about {notice} filed in the inbox ({kind}).")
        return fill(about if "notice" in data else cls.told, data)

    def apply(self, desk: Desk) -> dict[str, Any]:
        key = desk.next_number(WaitingMail.kind)
        told: dict[str, Any] = {"message": key, "kind": self.kind.label}
        waiting = WaitingMail(key=str(key))
        copy = Outgoing.objects.filter(pk=self.answers, station=desk.site.id).first() if self.answers else None
        if copy and copy.notice:
            desk.mention(OpenNotice.kind, str(copy.notice.key))
            told["notice"] = notices.named(copy.notice)
            if self.kind == MailKind.BOUNCE:
                waiting = WaitingMail(key=str(key), bounced=str(copy.notice.key), contact=copy.recipient)
        desk.put(waiting)
        return told


class MailCommand(Command):
    message: MessageKey

    def answered(self, desk: Desk, kind: MailKind, otherwise: Reason) -> tuple[Outgoing, Notice]:
        message = waiting_message(desk, self.message)
        if message.kind != kind or message.answers is None or message.answers.notice is None:
            raise Refusal(otherwise(message=self.message))
        return message.answers, message.answers.notice


class AcceptReply(MailCommand):
    """The dispatcher has read the reply, and takes it as the notice's acknowledgement."""

    command = "accept_reply"
    title = _("Accept the reply as an acknowledgement")
    told = _("{notice} acknowledged by {name}, in message {message}.")

    name: Annotated[Name, Ask(_("Who acknowledges it"))]

    def check(self, desk: Desk) -> Iterator[Finding]:
        _copy, notice = self.answered(desk, MailKind.REPLY, NOT_A_REPLY)
        if notice.withdrawn_at:
            yield NOTICE_WITHDRAWN(notice=notices.named(notice))
        elif notice.acknowledged_at:
            yield ALREADY_ACKNOWLEDGED(notice=notices.named(notice), name=notice.acknowledged_by)

    def apply(self, desk: Desk) -> dict[str, Any]:
        _copy, notice = self.answered(desk, MailKind.REPLY, NOT_A_REPLY)
        notices.acknowledge(desk, str(notice.key), self.name)
        close(desk, self.message)
        return {"notice": notices.named(notice), "name": self.name, "message": self.message}


class AcceptBounce(MailCommand):
    """Marks the returned copy as failed."""

    command = "accept_bounce"
    title = _("Record the notice as not delivered")
    told = _("{notice} did not reach {recipient}, as message {message} says.")

    def check(self, desk: Desk) -> list[Finding]:
        self.answered(desk, MailKind.BOUNCE, NOT_A_BOUNCE)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        copy, notice = self.answered(desk, MailKind.BOUNCE, NOT_A_BOUNCE)
        if desk.get(OpenNotice, str(notice.key)) is None and notice.acknowledged_at is None and _holds(notice):
            # It was let go as sent. Taken up again, it raises its alarm and can be sent anew.
            desk.put(OpenNotice(key=str(notice.key), title=notice.title, number=notice.number, delivery={}))
        notices.note_delivery(desk, str(notice.key), copy.recipient, Status.FAILED)
        failed = {"status": Status.FAILED, "error": "returned", "next_attempt_at": None, "finished_at": desk.now}
        desk.also_write(lambda _entry: Outgoing.objects.filter(pk=copy.pk).update(**failed))
        close(desk, self.message)
        recipient = contact_name(desk, copy.recipient)
        return {"notice": notices.named(notice), "recipient": recipient, "message": self.message}


def _holds(notice: Notice) -> bool:
    """One that gave leave for a period is never revived: its movement may be over."""
    return notice.withdrawn_at is None and notice.valid_until is None


class CloseMail(MailCommand):
    """Takes a message off the board. It stays in the inbox."""

    command = "close_mail"
    title = _("Mark the message as dealt with")
    told = _("Message {message} dealt with.")

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(WaitingMail, str(self.message))
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        close(desk, self.message)
        return {"message": self.message}
