"""Turns each journal entry's changes into events for the feed and the webhooks, in the entry's own transaction."""

from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import Max
from django.utils import translation
from pydantic import BaseModel

from notifications import webhooks
from notifications.models import Webhook
from notifications.records import TrackWarning
from operations.carriers import shapes
from operations.carriers.event_shapes import WagonChange, WagonChanges, event_detail
from operations.carriers.models import EVERY_CARRIER, DeliveryStatus, Event, FollowedDelivery
from operations.carriers.records import Delivery
from operations.carriers.rules import has_arrived, reception_of
from operations.protocols.commands import CancelProtocol
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.shunting.records import Order
from operations.wagons.records import Wagon
from stations.desk import Desk
from stations.door import LISTENERS
from stations.models import Entry
from stations.opening import ResetTraining

FOLLOWED = {kind.kind for kind in (Delivery, Wagon, Run, Order, TrackWarning)}


class News(NamedTuple):
    type: str
    carrier: str
    data: BaseModel


def _status(desk: Desk, delivery: Delivery) -> DeliveryStatus:
    if desk.get(Delivery, delivery.key):
        return DeliveryStatus.RECEIVING if reception_of(desk, delivery.key) else DeliveryStatus.ANNOUNCED
    return DeliveryStatus.ARRIVED if has_arrived(desk, desk.before, delivery) else DeliveryStatus.CANCELLED


def _deliveries(desk: Desk) -> Iterator[News]:
    touched = {one.key: one for pair in desk.changed(Delivery) for one in pair if one}
    for one in desk.all(Delivery):
        if bool(reception_of(desk, one.key)) != bool(reception_of(desk.before, one.key)):
            touched[one.key] = one
    for key, delivery in touched.items():
        status = _status(desk, delivery)
        fields = {"carrier": delivery.carrier, "reference": delivery.reference, "status": status.value}
        followed, _new = FollowedDelivery.objects.update_or_create(
            station_id=desk.site.id, key=int(key), defaults={**fields, "changed_at": desk.now, "data": delivery.dump()}
        )
        waited = desk.before.get(Delivery, key) and not reception_of(desk.before, key)
        what = "amended" if waited and status == DeliveryStatus.ANNOUNCED else status.value
        yield News(f"delivery.{what}", delivery.carrier, shapes.delivery_detail(desk, followed))


def _wagons(desk: Desk, *, mended: bool) -> Iterator[News]:
    pairs = desk.changed(Wagon)
    # Giving counted wagons their numbers drops some records and makes others; nothing came or went.
    mended = mended or (any(old is None for old, _new in pairs) and any(new is None for _old, new in pairs))
    found: dict[tuple[str, str], list[WagonChange]] = {}
    for old, new in pairs:
        wagon, before, after = new or old, old.track if old else None, new.track if new else None
        if wagon and before != after:
            what = "corrected" if mended else "moved" if old and new else "arrived" if new else "departed"
            change = WagonChange(number=wagon.key, from_track=before, to_track=after)
            found.setdefault((what, wagon.carrier), []).append(change)
    for (what, carrier), wagons in found.items():
        yield News(f"wagons.{what}", carrier, WagonChanges(wagons=wagons))


def _movements(desk: Desk, *, cancelled: bool) -> Iterator[News]:
    for old, new in desk.changed(Run):
        run, yard = new or old, desk if new else desk.before
        if run is None or (old and new and old.step == new.step):
            continue
        p = Progress(desk, run)
        what = "advanced" if old and new else "started" if new else "cancelled" if cancelled else "finished"
        for carrier in sorted(shapes.carriers_in(p, desk) | shapes.carriers_in(p, desk.before)) or [""]:
            yield News(f"movement.{what}", carrier, shapes.movement_detail(p, yard, carrier or None))


def _orders(desk: Desk) -> Iterator[News]:
    for old, new in desk.changed(Order):
        if order := new or old:
            what = "changed" if old and new else "placed" if new else "closed"
            detail = shapes.order_detail(desk if new else desk.before, order, order.carrier, closed=not new)
            yield News(f"order.{what}", order.carrier, detail)


def _warnings(desk: Desk) -> Iterator[News]:
    for old, new in desk.changed(TrackWarning):
        if warning := new or old:
            what = "changed" if old and new else "issued" if new else "cancelled"
            yield News(f"warning.{what}", EVERY_CARRIER, shapes.warning_detail(warning))


def _news(entry: Entry, desk: Desk) -> list[News]:
    mended = bool(entry.corrects) or entry.kind == ResetTraining.command
    # Titles must not depend on the language of whoever happened to press the button.
    with translation.override(desk.book.language):
        return [
            *_deliveries(desk),
            *_wagons(desk, mended=mended),
            *_movements(desk, cancelled=mended or entry.kind == CancelProtocol.command),
            *_orders(desk),
            *_warnings(desk),
        ]


def publish(entry: Entry, desk: Desk) -> None:
    if not any(change["kind"] in FOLLOWED for change in entry.changes) or not (news := _news(entry, desk)):
        return
    station = entry.station
    last = Event.objects.filter(station=station).aggregate(last=Max("number"))["last"] or 0
    events = Event.objects.bulk_create(
        Event(
            station=station,
            number=number,
            entry=entry.number,
            type=one.type,
            carrier=one.carrier,
            happened_at=entry.happened_at,
            data=one.data.model_dump(mode="json"),
        )
        for number, one in enumerate(news, start=last + 1)
    )
    for webhook in Webhook.objects.filter(station=station):
        for event in events:
            if not webhook.party or event.carrier in (webhook.party, EVERY_CARRIER):
                webhooks.queue(webhook, event_detail(event, station.slug), live=station.live)


LISTENERS.append(publish)
