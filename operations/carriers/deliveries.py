"""Announcing, amending and cancelling a delivery."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field, PrivateAttr

from notifications.rules import contact_name
from operations.carriers.inputs import ASK_WAGONS, Expected, Listing, WagonNumber
from operations.carriers.list_reading import UnreadableWagons, read_list
from operations.carriers.models import DeliveryStatus, FollowedDelivery
from operations.carriers.records import Delivery, PaintedNumber
from operations.carriers.rules import (
    BEING_RECEIVED,
    DELIVERY_ENDED,
    announcement_findings,
    has_arrived,
    reception_of,
)
from operations.wagons.facts import sole_carrier
from operations.wagons.inputs import PaintedSo, with_usual_goods
from operations.wagons.lists import ListRefused
from operations.wagons.particulars import Particulars
from operations.wagons.records import Wagon
from stations.desk import DIRECTORS, FOLLOW_UPS, Command, Desk, Role, Topic
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, AskCarrier, Line, contacts
from stations.rulebook import Rulebook
from stations.state import NOT_THERE

ANNOUNCERS = DIRECTORS | {Role.CARRIER}

TEXTS = ("reference", "locomotive", "note")
DeliveryKey = Annotated[str, Field(max_length=20), Ask(_("Delivery"), "hidden")]


def has_carriers(book: Rulebook) -> bool:
    return bool(book.contacts_of("carrier"))


class DeliveryCommand(Command):
    roles = ANNOUNCERS

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return has_carriers(book)


class Announcement(DeliveryCommand):
    wagons: Annotated[Listing | None, ASK_WAGONS] = None
    expected_at: Annotated[
        Expected | None, Ask(_("Expected at"), "time", help=_("Such as 14:30, or 20.12.2026 14:30."), narrow=True)
    ] = None
    reference: Annotated[Line | None, Ask(_("Carrier's reference"), narrow=True)] = None
    locomotive: Annotated[Line | None, Ask(_("Locomotive, if known"), narrow=True)] = None
    note: Annotated[Line | None, Ask(_("Note"))] = None
    painted_so: PaintedSo = ""

    # A long list is read once for both the check and the change.
    _read: tuple[Particulars, ...] = PrivateAttr(())

    def read(self, desk: Desk, text: str, carrier: str) -> tuple[Particulars, ...]:
        if self.painted_so and desk.actor.role == Role.CARRIER:
            raise InputError({"painted_so": [gettext("Only the dispatcher can confirm a number.")]})
        if not self._read:
            try:
                self._read = with_usual_goods(desk.book, read_list(desk, text, carrier, {}, self.painted_so).wagons)
            except ListRefused as refused:
                raise UnreadableWagons(refused) from None
        return self._read

    def details(self) -> dict[str, Any]:
        """Only those that were given. Null empties one."""
        details = {"expected_at": self.expected_at} | {name: getattr(self, name) or "" for name in TEXTS}
        return {name: value for name, value in details.items() if name in self.model_fields_set}


class AnnounceDelivery(Announcement):
    """A carrier announces for itself. A dispatcher names the carrier, unless the station has only one."""

    command = "announce_delivery"
    title = _("Announce a delivery")
    told = _("Delivery {delivery} announced for {carrier}. Wagons: {count}. Expected: {expected}.")
    topic: ClassVar[Topic | None] = "wagons"

    wagons: Annotated[Listing, ASK_WAGONS]
    carrier: Annotated[Line, Ask(_("Carrier"), "select", contacts("carrier"), narrow=True)] = ""

    def party(self, desk: Desk) -> str:
        if desk.actor.role == Role.CARRIER and self.carrier not in ("", desk.actor.party):
            raise InputError({"carrier": [gettext("A carrier announces only its own deliveries.")]})
        carrier = self.carrier or desk.actor.party or sole_carrier(desk.book)
        if all(carrier != one.id for one in desk.book.contacts_of("carrier")):
            raise InputError({"carrier": [gettext("Choose one of the station's carriers.")]})
        return carrier

    def listed(self, desk: Desk) -> tuple[Particulars, ...]:
        return self.read(desk, self.wagons, self.party(desk))

    def check(self, desk: Desk) -> Iterator[Finding]:
        return announcement_findings(desk, self.party(desk), self.listed(desk))

    def apply(self, desk: Desk) -> dict[str, Any]:
        delivery = Delivery(
            key=str(desk.next_number(Delivery.kind)),
            carrier=self.party(desk),
            wagons=self.listed(desk),
            announced_at=desk.now,
            **self.details(),
        )
        return _told(desk, desk.put(delivery))


def _told(desk: Desk, delivery: Delivery) -> dict[str, Any]:
    return {
        "delivery": delivery.key,
        "carrier": contact_name(desk, delivery.carrier),
        "count": len(delivery.wagons),
        "expected": delivery.expected_at,
    }


def _ended(desk: Desk, key: str) -> FollowedDelivery | None:
    ended = FollowedDelivery.objects.filter(
        station=desk.site.id, status__in=(DeliveryStatus.ARRIVED, DeliveryStatus.CANCELLED)
    )
    return ended.filter(key=int(key)).first() if key.isdecimal() else None


def _changeable(desk: Desk, key: str) -> Delivery:
    known = desk.get(Delivery, key) or _ended(desk, key)
    if known is None or (desk.actor.role == Role.CARRIER and desk.actor.party != known.carrier):
        raise Refusal(NOT_THERE(key=key))
    if isinstance(known, FollowedDelivery):
        raise Refusal(DELIVERY_ENDED(delivery=key, status=DeliveryStatus(known.status).label))
    if reception_of(desk, key):
        raise Refusal(BEING_RECEIVED(delivery=key))
    return known


class AmendDelivery(Announcement):
    """Changes what is given and keeps the rest. A list of wagons replaces the whole list."""

    command = "amend_delivery"
    title = _("Amend the delivery")
    told = _("Delivery {delivery} of {carrier} amended. Wagons: {count}. Expected: {expected}.")

    delivery: DeliveryKey

    def _amended(self, desk: Desk) -> Delivery:
        old = _changeable(desk, self.delivery)
        wagons = self.read(desk, self.wagons, old.carrier) if self.wagons else old.wagons
        return replace(old, wagons=wagons, **self.details())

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


class ConfirmPaintedNumber(DeliveryCommand):
    """From now on the carrier's lists may hold this number, although its check digit is wrong."""

    command = "confirm_painted_number"
    title = _("Confirm a wagon's number as painted")
    told = _("Number {number} confirmed as painted, for the lists of {carrier}.")
    topic = "wagons"
    roles = DIRECTORS

    number: Annotated[WagonNumber, Ask(_("Wagon number"))]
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
