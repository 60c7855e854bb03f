"""Announcing, amending and cancelling a delivery."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field, PrivateAttr

from notifications.rules import contact_name
from operations.carriers.inputs import ASK_WAGONS, Expected, Listing
from operations.carriers.records import Delivery, PaintedNumber
from operations.carriers.rules import (
    BEING_RECEIVED,
    announcement_findings,
    confirmed_numbers,
    has_arrived,
    reception_of,
)
from operations.wagons.facts import sole_carrier
from operations.wagons.inputs import PaintedSo, typed_wagons
from operations.wagons.lists.wagon_numbers import digits_of, well_formed
from operations.wagons.particulars import Particulars
from operations.wagons.records import Wagon
from stations.desk import DIRECTORS, FOLLOW_UPS, Command, Desk, Role, Topic
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, AskCarrier, Line, contacts
from stations.rulebook import Rulebook
from stations.state import NOT_THERE

ANNOUNCERS = DIRECTORS | {Role.CARRIER}

ASK_EXPECTED = Ask(_("Expected at"), "time", help=_("Such as 14:30, or 20.12.2026 14:30."), narrow=True)
ASK_REFERENCE = Ask(_("Carrier's reference"), narrow=True)
ASK_LOCOMOTIVE = Ask(_("Locomotive, if known"), narrow=True)
ASK_NOTE = Ask(_("Note"))
DeliveryKey = Annotated[str, Field(max_length=20), Ask(_("Delivery"), "hidden")]


def has_carriers(book: Rulebook) -> bool:
    return bool(book.contacts_of("carrier"))


class DeliveryCommand(Command):
    roles = ANNOUNCERS
    # A long list is read once for both the check and the change.
    _read: tuple[Particulars, ...] = PrivateAttr(())

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return has_carriers(book)

    def read(self, desk: Desk, text: str, carrier: str, painted_so: str) -> tuple[Particulars, ...]:
        if painted_so and desk.actor.role == Role.CARRIER:
            raise InputError({"painted_so": [gettext("Only the dispatcher can confirm a number.")]})
        if not self._read:
            confirmed = ",".join([painted_so, *confirmed_numbers(desk, carrier)])
            self._read = typed_wagons(desk.book, text, painted_so=confirmed)
        return self._read


class AnnounceDelivery(DeliveryCommand):
    """A carrier announces for itself. A dispatcher names the carrier, unless the station has only one."""

    command = "announce_delivery"
    title = _("Announce a delivery")
    told = _("Delivery {delivery} announced for {carrier}. Wagons: {count}. Expected: {expected}.")
    topic: ClassVar[Topic | None] = "wagons"

    wagons: Annotated[Listing, ASK_WAGONS]
    carrier: Annotated[Line, Ask(_("Carrier"), "select", contacts("carrier"), narrow=True)] = ""
    expected_at: Annotated[Expected | None, ASK_EXPECTED] = None
    reference: Annotated[Line, ASK_REFERENCE] = ""
    locomotive: Annotated[Line, ASK_LOCOMOTIVE] = ""
    note: Annotated[Line, ASK_NOTE] = ""
    painted_so: PaintedSo = ""

    def party(self, desk: Desk) -> str:
        if desk.actor.role == Role.CARRIER and self.carrier not in ("", desk.actor.party):
            raise InputError({"carrier": [gettext("A carrier announces only its own deliveries.")]})
        carrier = self.carrier or desk.actor.party or sole_carrier(desk.book)
        if all(carrier != one.id for one in desk.book.contacts_of("carrier")):
            raise InputError({"carrier": [gettext("Choose one of the station's carriers.")]})
        return carrier

    def listed(self, desk: Desk) -> tuple[Particulars, ...]:
        return self.read(desk, self.wagons, self.party(desk), self.painted_so)

    def check(self, desk: Desk) -> Iterator[Finding]:
        return announcement_findings(desk, self.party(desk), self.listed(desk))

    def apply(self, desk: Desk) -> dict[str, Any]:
        delivery = Delivery(
            key=str(desk.next_number(Delivery.kind)),
            carrier=self.party(desk),
            wagons=self.listed(desk),
            announced_at=desk.now,
            **self.model_dump(include={"expected_at", "reference", "locomotive", "note"}),
        )
        return _told(desk, desk.put(delivery))


def _told(desk: Desk, delivery: Delivery) -> dict[str, Any]:
    return {
        "delivery": delivery.key,
        "carrier": contact_name(desk, delivery.carrier),
        "count": len(delivery.wagons),
        "expected": delivery.expected_at,
    }


def _changeable(desk: Desk, key: str) -> Delivery:
    delivery = desk.need(Delivery, key)
    if desk.actor.role == Role.CARRIER and desk.actor.party != delivery.carrier:
        raise Refusal(NOT_THERE(key=key))
    if reception_of(desk, key):
        raise Refusal(BEING_RECEIVED(delivery=key))
    return delivery


class AmendDelivery(DeliveryCommand):
    """Changes what is given and keeps the rest. A list of wagons replaces the whole list."""

    command = "amend_delivery"
    title = _("Amend the delivery")
    told = _("Delivery {delivery} of {carrier} amended. Wagons: {count}. Expected: {expected}.")

    delivery: DeliveryKey
    wagons: Annotated[Listing | None, ASK_WAGONS] = None
    expected_at: Annotated[Expected | None, ASK_EXPECTED] = None
    reference: Annotated[Line | None, ASK_REFERENCE] = None
    locomotive: Annotated[Line | None, ASK_LOCOMOTIVE] = None
    note: Annotated[Line | None, ASK_NOTE] = None
    painted_so: PaintedSo = ""

    def _amended(self, desk: Desk) -> Delivery:
        old = _changeable(desk, self.delivery)
        given = self.model_dump(include={"reference", "locomotive", "note"}, exclude_none=True)
        if "expected_at" in self.model_fields_set:
            given["expected_at"] = self.expected_at
        if self.wagons:
            given["wagons"] = self.read(desk, self.wagons, old.carrier, self.painted_so)
        return replace(old, **given)

    def check(self, desk: Desk) -> Iterator[Finding]:
        amended = self._amended(desk)
        return announcement_findings(desk, amended.carrier, amended.wagons, amended.key)

    def apply(self, desk: Desk) -> dict[str, Any]:
        return _told(desk, desk.put(self._amended(desk)))


class CancelDelivery(DeliveryCommand):
    command = "cancel_delivery"
    title = _("Cancel the delivery")
    told = _("Delivery {delivery} of {carrier} cancelled. Reason: {reason}")

    delivery: DeliveryKey
    reason: Annotated[Line, Ask(_("Reason"))] = ""

    def check(self, desk: Desk) -> list[Finding]:
        _changeable(desk, self.delivery)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        delivery = _changeable(desk, self.delivery)
        desk.drop(delivery)
        return {**_told(desk, delivery), "reason": self.reason}


def _wagon_number(text: str) -> str:
    if not well_formed(digits_of(text)):
        raise ValueError(gettext("Write a wagon number of 8 or 12 digits."))
    return digits_of(text)


class ConfirmPaintedNumber(DeliveryCommand):
    """From now on the carrier's lists may hold this number, although its check digit is wrong."""

    command = "confirm_painted_number"
    title = _("Confirm a wagon's number as painted")
    told = _("Number {number} confirmed as painted, for the lists of {carrier}.")
    topic = "wagons"
    roles = DIRECTORS

    number: Annotated[Line, AfterValidator(_wagon_number), Ask(_("Wagon number"))]
    carrier: AskCarrier

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(PaintedNumber(key=self.number, carrier=self.carrier))
        return {"number": self.number, "carrier": contact_name(desk, self.carrier)}


def _close_arrived(desk: Desk) -> None:
    if desk.all(Delivery) and not desk.corrects and desk.changed(Wagon):
        for delivery in desk.all(Delivery):
            if has_arrived(desk, desk.before, delivery):
                desk.drop(delivery)


FOLLOW_UPS.append(_close_arrived)
