"""What happens to a notice after it is issued."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications import notices
from notifications.jobs import wake
from notifications.models import WAITING, Notice, Outgoing, Status
from notifications.records import OpenNotice, TrackWarning
from notifications.rules import contact_name
from stations.desk import DIRECTORS, Command, Desk, Role
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, AskReason, Name
from stations.rulebook import Rulebook
from stations.state import NOT_THERE

NOTICE_WITHDRAWN = Reason("notice_withdrawn", _("{notice} has been withdrawn."))
NOTICE_EXPIRED = Reason("notice_expired", _("{notice} expired at {time}."), _("Issue a new one."))
ALREADY_ACKNOWLEDGED = Reason("already_acknowledged", _("{notice} was already acknowledged by {name}."))
STATES_A_WARNING = Reason(
    "states_a_warning", _("This notice states warning {warning}."), _("Change or cancel the warning instead.")
)
NOTHING_TO_RESEND = Reason("nothing_to_resend", _("{notice} has no failed copy that could be sent now."))


class NoticeCommand(Command):
    notice: Annotated[int, Field(gt=0, lt=2**31), Ask(_("Notice"), "hidden")]

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.notices)

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        key = str(given.get("notice", ""))
        return [one.subject for one in Notice.objects.filter(station=desk.site.id, key=key)] if key.isdecimal() else []

    def stored(self, desk: Desk) -> Notice:
        notice = Notice.objects.filter(station=desk.site.id, key=self.notice).first()
        if notice is None:
            raise Refusal(NOT_THERE(key=self.notice))
        if notice.withdrawn_at:
            raise Refusal(NOTICE_WITHDRAWN(notice=notices.named(notice)))
        return notice


class AcknowledgeNotice(NoticeCommand):
    command = "acknowledge_notice"
    title = _("Record a telephone acknowledgement")
    told = _("{notice} acknowledged by {name}, {how}.")
    roles = DIRECTORS | {Role.RECIPIENT}

    name: Annotated[Name, Ask(_("Who took it"))]

    def check(self, desk: Desk) -> Iterator[Finding]:
        notice = self.stored(desk)
        if notice.acknowledged_at:
            yield ALREADY_ACKNOWLEDGED(notice=notices.named(notice), name=notice.acknowledged_by)

    def apply(self, desk: Desk) -> dict[str, Any]:
        notice = self.stored(desk)
        notices.acknowledge(desk, str(self.notice), self.name)
        how = _("through the link") if desk.actor.role == Role.RECIPIENT else _("by telephone")
        return {"notice": notices.named(notice), "name": self.name, "how": how}


class WithdrawNotice(NoticeCommand):
    command = "withdraw_notice"
    title = _("Withdraw the notice")
    told = _("{notice} withdrawn: {reason}")
    directs = True

    reason: AskReason

    def check(self, desk: Desk) -> list[Finding]:
        self.stored(desk)
        return [STATES_A_WARNING(warning=one.key) for one in desk.all(TrackWarning) if one.notice == str(self.notice)]

    def apply(self, desk: Desk) -> dict[str, Any]:
        notice = self.stored(desk)
        notices.withdraw(desk, notice, self.reason)
        return {"notice": notices.named(notice), "reason": self.reason}


class ResendNotice(NoticeCommand):
    command = "resend_notice"
    title = _("Send the notice again")
    told = _("{notice} queued again for {recipients}.")

    def _copies(self, desk: Desk) -> dict[Outgoing, str]:
        """The failed copies of a notice that still matters, each with its contact's present address."""
        if desk.get(OpenNotice, str(self.notice)) is None:
            return {}
        failed = self.stored(desk).copies.filter(status__in=(Status.FAILED, Status.NO_SERVER))
        addresses = {copy: notices.address_of(desk, copy.recipient, live=desk.site.live) for copy in failed}
        return {copy: to for copy, to in addresses.items() if notices.first_status(desk, to) == Status.QUEUED}

    def check(self, desk: Desk) -> Iterator[Finding]:
        notice = self.stored(desk)
        if notice.valid_until and notice.valid_until <= desk.recorded_at:
            yield NOTICE_EXPIRED(notice=notices.named(notice), time=notice.valid_until)
        elif not self._copies(desk):
            yield NOTHING_TO_RESEND(notice=notices.named(notice))

    def apply(self, desk: Desk) -> dict[str, Any]:
        copies = self._copies(desk)
        for copy, address in copies.items():
            copy.address, copy.status, copy.finished_at = address, Status.QUEUED, None
            copy.queued_at = copy.next_attempt_at = desk.recorded_at
            notices.note_delivery(desk, str(self.notice), copy.recipient, Status.QUEUED)
        changed = ["address", "status", "finished_at", "queued_at", "next_attempt_at"]
        desk.also_write(lambda _entry: Outgoing.objects.bulk_update(copies, changed))
        wake()
        recipients = [contact_name(desk, copy.recipient) for copy in copies]
        return {"notice": notices.named(self.stored(desk)), "recipients": recipients}


class ReportDelivery(Command):
    command = "report_delivery"
    title = _("Record a delivery")
    told = _("{notice} to {recipient}: {status}.{error}")
    roles = frozenset({Role.SYSTEM})

    message: int
    status: Status
    error: str = ""

    def apply(self, desk: Desk) -> dict[str, Any]:
        copy = Outgoing.objects.select_related("notice").get(pk=self.message, station=desk.site.id)
        assert copy.notice is not None
        notices.note_delivery(desk, str(copy.notice.key), copy.recipient, self.status)
        row = Outgoing.objects.filter(pk=copy.pk)
        if self.status in WAITING:
            desk.also_write(lambda _entry: row.filter(status__in=WAITING).update(status=self.status))
        else:
            ended = {"status": self.status, "error": self.error, "next_attempt_at": None, "finished_at": desk.now}
            desk.also_write(lambda _entry: row.update(**ended))
        return {
            "notice": notices.named(copy.notice),
            "recipient": contact_name(desk, copy.recipient),
            "status": self.status.label,
            "error": f" {self.error}",
        }
