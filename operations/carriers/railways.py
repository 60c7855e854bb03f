"""The written notice by which a connected railway's owner says that its tracks are ready."""

from typing import Annotated, Any

from django.db.models import QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications import notices
from notifications.models import Notice
from notifications.rules import contact_name
from operations.carriers.records import RailwayReadiness
from stations.desk import Command, Desk, Role
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, AskReason, Moment, Name
from stations.rulebook import Rulebook
from stations.state import NOT_THERE

FORM = "railway_readiness"
notices.FORM_BLANKS[FORM] = ("valid_from", "position")


def railway_notices(station: int, railways: list[str]) -> QuerySet[Notice]:
    return Notice.objects.filter(station=station, sender__in=railways, form=FORM)


def _forget_withdrawn(desk: Desk, notice: str) -> None:
    if readiness := desk.get(RailwayReadiness, notice):
        desk.drop(readiness)


notices.WITHDRAWN.append(_forget_withdrawn)


class RailwayCommand(Command):
    roles = frozenset({Role.RAILWAY})

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return FORM in book.notices


class SendRailwayNotice(RailwayCommand):
    """Goes to the form's recipients under the railway's own monthly numbers. `confirmed` is the signature."""

    command = "send_railway_notice"
    title = _("Send the readiness notice")
    told = _("{notice} issued by {railway}, valid from {start} to {end}.")

    valid_from: Annotated[Moment, Ask(_("Valid from"), "time", narrow=True)]
    valid_until: Annotated[Moment, Ask(_("Valid until"), "time", narrow=True)]
    signer: Annotated[Name, Ask(_("Your first name and surname"))]
    position: Annotated[Name, Ask(_("Your position"))]
    confirmed: Annotated[bool, Ask(_("Every statement in the notice is true"), "checkbox")]

    def check(self, desk: Desk) -> list[Finding]:
        if desk.actor.party not in desk.book.contact:
            raise Refusal(NOT_THERE(key=desk.actor.party))
        errors = {}
        if self.valid_until <= max(self.valid_from, desk.recorded_at):
            errors["valid_until"] = [gettext("The end must come after the start, and must not have passed.")]
        if not self.confirmed:
            errors["confirmed"] = [gettext("The notice is sent only once you confirm its statements.")]
        if errors:
            raise InputError(errors)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        blanks = self.model_dump(include={"valid_from", "signer", "position"})
        notice = notices.issue(desk, FORM, blanks, sender=desk.actor.party, valid_until=self.valid_until)
        for expired in (one for one in desk.all(RailwayReadiness) if one.valid_until <= desk.recorded_at):
            desk.drop(expired)
        desk.put(
            RailwayReadiness(
                key=notice.key, sender=desk.actor.party, number=notice.number, valid_until=self.valid_until
            )
        )
        return {
            "key": int(notice.key),
            "notice": notices.named(notice),
            "railway": contact_name(desk, desk.actor.party),
            "start": self.valid_from,
            "end": self.valid_until,
        }


class WithdrawRailwayNotice(RailwayCommand):
    command = "withdraw_railway_notice"
    title = _("Withdraw the notice")
    told = _("{notice} withdrawn by {railway}: {reason}")

    notice: Annotated[int, Field(gt=0, lt=2**31), Ask(_("Notice"), "hidden")]
    reason: AskReason

    def _own(self, desk: Desk) -> Notice:
        notice = railway_notices(desk.site.id, [desk.actor.party]).filter(key=self.notice, withdrawn_at=None).first()
        if notice is None:
            raise Refusal(NOT_THERE(key=self.notice))
        return notice

    def check(self, desk: Desk) -> list[Finding]:
        self._own(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        notice = self._own(desk)
        notices.withdraw(desk, notice, self.reason)
        return {"notice": notices.named(notice), "railway": contact_name(desk, notice.sender), "reason": self.reason}
