"""One person directs a station at a time, and hands it to the next."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from stations.desk import DIRECTORS, MANAGERS, Command, Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, AskReason, Choice, Note, among
from stations.models import Entry, Membership, Token
from stations.records import Duty

NOT_OFFERED = Reason("not_offered", _("The shift has not been offered to you."), _("The person on duty hands it over."))
STATE_CHANGED = Reason(
    "state_changed", _("Something has been recorded since this sheet was shown."), _("Read it again, and then confirm.")
)


def reliefs(desk: Any) -> list[Choice]:
    """Everyone else who may direct this station."""
    members = Membership.objects.filter(station=desk.site.id, role__in=DIRECTORS, user__is_active=True)
    tokens = Token.objects.filter(station=desk.site.id, role__in=DIRECTORS, revoked_at=None)
    actors = [one.actor for one in members.select_related("user").order_by("user__username")] + [
        one.actor for one in tokens
    ]
    return [Choice(actor.id, actor.name) for actor in actors if actor.id != desk.actor.id]


def _take_duty(desk: Desk) -> str:
    """Returns who had it."""
    before = desk.get(Duty, Duty.key)
    desk.put(Duty(person=desk.actor.id, name=desk.actor.name, since=desk.now))
    return before.name if before else ""


class ShiftCommand(Command):
    correctable = False


class BeginShift(ShiftCommand):
    """Where nobody is on duty. Giving a first permission does the same."""

    command = "begin_shift"
    title = _("Begin the shift")
    told = _("{name} began the shift.")
    directs = True

    def apply(self, desk: Desk) -> dict[str, Any]:
        return {"name": desk.actor.name}


class OfferHandover(ShiftCommand):
    command = "offer_handover"
    title = _("Hand the shift over")
    told = _("{name} confirmed the state and offered the shift to {relief}. Note: {note}")
    directs = True

    to: Annotated[str, among(reliefs), Ask(_("To whom"), "select", reliefs)]
    note: Annotated[Note, Ask(_("Anything that the sheet does not say"), "lines")] = ""

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(replace(desk.need(Duty, Duty.key), offered_to=self.to, offer_note=self.note))
        relief = next(choice.label for choice in reliefs(desk) if choice.value == self.to)
        return {"name": desk.actor.name, "relief": relief, "note": self.note}


class WithdrawHandover(ShiftCommand):
    command = "withdraw_handover"
    title = _("Keep the shift")
    told = _("{name} keeps the shift.")
    directs = True

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(replace(desk.need(Duty, Duty.key), offered_to="", offer_note=""))
        return {"name": desk.actor.name}


class AcceptHandover(ShiftCommand):
    command = "accept_handover"
    title = _("Confirm and take the shift")
    told = _("{name} confirmed the state and took the shift from {before}. Note: {note}")

    seen: Annotated[int, Field(ge=0, lt=2**53), Ask(_("The last entry that the sheet showed"), "hidden")]

    def check(self, desk: Desk) -> Iterator[Finding]:
        duty = desk.get(Duty, Duty.key)
        if duty is None or duty.offered_to != desk.actor.id:
            yield NOT_OFFERED()
        since = Entry.objects.filter(station=desk.site.id, number__gt=self.seen, refused=False)
        if self.seen > desk.site.head or since.exists():
            yield STATE_CHANGED()

    def apply(self, desk: Desk) -> dict[str, Any]:
        note = desk.need(Duty, Duty.key).offer_note
        return {"name": desk.actor.name, "before": _take_duty(desk), "note": note}


class TakeOver(ShiftCommand):
    command = "take_over"
    title = _("Take the shift without a handover")
    told = _("{name} took the shift from {before} without a handover: {reason}")
    roles = MANAGERS

    reason: AskReason

    def apply(self, desk: Desk) -> dict[str, Any]:
        return {"name": desk.actor.name, "before": _take_duty(desk), "reason": self.reason}


SHIFT_CHANGES = (BeginShift.command, AcceptHandover.command, TakeOver.command)
