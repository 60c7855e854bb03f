"""What carriers are told, in answers and events alike. A `viewer` is a carrier's id, or None for the staff."""

from dataclasses import asdict
from datetime import datetime
from decimal import Decimal
from typing import Any, Literal

from pydantic import BaseModel, Field

from notifications.records import TrackWarning
from operations.carriers.models import DeliveryStatus, FollowedDelivery
from operations.carriers.rules import own_wagon
from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.shunting.records import Order
from operations.wagons.particulars import Particulars
from operations.wagons.records import Locomotive, Wagon
from stations.desk import Actor, Role
from stations.state import Snapshot

Viewer = str | None
DeliveryState = Literal["announced", "receiving", "arrived", "cancelled"]


def viewer_of(actor: Actor) -> Viewer:
    return actor.party if actor.role == Role.CARRIER else None


def sees(viewer: Viewer, carrier: str) -> bool:
    return viewer is None or (viewer == carrier and bool(carrier))


class ListedWagon(BaseModel):
    number: str
    axles: int
    length_m: Decimal
    loaded: bool | None
    tare_t: Decimal | None
    load_t: Decimal | None
    danger_class: str
    un_number: str
    cargo: str
    marks: list[str]
    destination: str
    assumed: list[str] = Field(description="The fields that nobody stated.")


def listed_wagon(wagon: Particulars) -> ListedWagon:
    return ListedWagon(**asdict(wagon))


class StandingWagon(ListedWagon):
    track: str
    carrier: str
    arrived_at: datetime


def standing_wagon(wagon: Wagon) -> StandingWagon:
    known: dict[str, Any] = asdict(wagon.particulars) | {"number": wagon.key}
    return StandingWagon(**known, track=wagon.track, carrier=wagon.carrier, arrived_at=wagon.arrived_at)


class DeliveryDetail(BaseModel):
    id: int
    carrier: str
    status: DeliveryState
    reference: str
    locomotive: str
    note: str
    expected_at: datetime | None
    announced_at: datetime
    changed_at: datetime
    wagons: list[ListedWagon] = Field(description="From the locomotive on.")
    standing: dict[str, str] = Field(description="Once it has arrived: the track of each wagon that has not left.")


def tracks_now(yard: Snapshot, followed: FollowedDelivery) -> dict[str, str]:
    """A wagon that left and came again belongs to its later delivery."""
    if followed.status != DeliveryStatus.ARRIVED:
        return {}
    here = (own_wagon(yard, one["number"], followed.carrier) for one in followed.data["wagons"])
    return {wagon.key: wagon.track for wagon in here if wagon and wagon.arrived_at <= followed.changed_at}


def delivery_detail(yard: Snapshot, followed: FollowedDelivery) -> DeliveryDetail:
    progress = {"status": followed.status, "changed_at": followed.changed_at, "standing": tracks_now(yard, followed)}
    return DeliveryDetail.model_validate({**followed.data, "id": followed.key, **progress})


class OrderDetail(BaseModel):
    id: int
    purpose: Literal["work", "collection"]
    carrier: str
    status: Literal["open", "closed"]
    text: str
    issued_at: datetime
    wagons: list[str] = Field(description="For a carrier: those of its own that are still at the station.")
    wagon_count: int = Field(description="All that it concerns, whoever's they are.")
    answer: Literal["accepted", "declined"] | None
    answer_note: str


def order_detail(yard: Snapshot, order: Order, viewer: Viewer, *, closed: bool = False) -> OrderDetail:
    """One carrier's locomotive may move another's wagons, whose numbers are then left out."""
    return OrderDetail(
        id=int(order.key),
        purpose=order.purpose,
        carrier=order.carrier,
        status="closed" if closed else "open",
        text=order.text,
        issued_at=order.issued_at,
        wagons=[number for number in order.wagons if viewer is None or own_wagon(yard, number, viewer)],
        wagon_count=len(order.wagons),
        answer=order.answer or None,
        answer_note=order.answer_note,
    )


class MovementDetail(BaseModel):
    id: int = Field(description="The same as its run's.")
    protocol: str
    title: str
    step: str = Field(description="The step that is next.")
    step_title: str
    started_at: datetime
    departs_at: datetime | None = Field(description="As agreed with the neighbouring station.")
    from_track: str | None
    to_track: str | None
    locomotive: str | None = Field(description="For a carrier: only its own.")
    wagons: list[str] = Field(description="For a carrier: only its own.")


def _owners(p: Progress, yard: Snapshot) -> dict[str, str]:
    """The carrier of each wagon of the movement that is on its way in, or on record."""
    # As stored: this runs at every step, and only the numbers are needed.
    listed = () if p[v.ARRIVED] else p.run.lists.get(v.CONSIST.name, ())
    coming = dict.fromkeys((wagon["number"] for wagon in listed if wagon["number"]), p[v.CARRIER])
    return coming | {wagon.key: wagon.carrier for key in p[v.TAKEN] if (wagon := yard.get(Wagon, key))}


def carriers_in(p: Progress, yard: Snapshot) -> set[str]:
    return {p[v.CARRIER], *_owners(p, yard).values()} - {""}


def movement_detail(p: Progress, yard: Snapshot, viewer: Viewer) -> MovementDetail:
    name = move.locomotive_name(p)
    engine = yard.get(Locomotive, name)
    return MovementDetail(
        id=int(p.run.key),
        protocol=p.protocol.id,
        title=str(p.protocol.title),
        step=p.step.id,
        step_title=str(p.step.title),
        started_at=p.run.started_at,
        departs_at=p[v.TIME],
        from_track=p[v.SOURCE] or None,
        to_track=p[v.TRACK] or None,
        locomotive=(name or None) if sees(viewer, engine.carrier if engine else p[v.CARRIER]) else None,
        wagons=[number for number, carrier in _owners(p, yard).items() if sees(viewer, carrier)],
    )


class WarningDetail(BaseModel):
    id: int
    tracks: list[str]
    text: str
    speed_kmh: int | None
    valid_from: datetime
    valid_until: datetime | None


def warning_detail(warning: TrackWarning) -> WarningDetail:
    return WarningDetail(id=int(warning.key), **asdict(warning))
