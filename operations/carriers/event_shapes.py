"""An event as the feed and the webhooks give it."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field

from operations.carriers import shapes
from operations.carriers.models import EVERY_CARRIER, Event

EventType = Literal[
    "delivery.announced",
    "delivery.amended",
    "delivery.receiving",
    "delivery.arrived",
    "delivery.cancelled",
    "wagons.arrived",
    "wagons.moved",
    "wagons.departed",
    "wagons.corrected",
    "movement.started",
    "movement.advanced",
    "movement.finished",
    "movement.cancelled",
    "order.placed",
    "order.changed",
    "order.closed",
    "warning.issued",
    "warning.changed",
    "warning.cancelled",
]


class WagonChange(BaseModel):
    number: str
    from_track: str | None
    to_track: str | None


class WagonChanges(BaseModel):
    wagons: list[WagonChange]


class EventDetail(BaseModel):
    """The same in the feed and in a webhook's body."""

    id: int = Field(description="Rises with time, and is the feed's cursor.")
    type: EventType
    timestamp: datetime
    station: str
    carrier: str | None
    data: shapes.DeliveryDetail | shapes.OrderDetail | shapes.MovementDetail | shapes.WarningDetail | WagonChanges


def event_detail(event: Event, station: str) -> dict[str, Any]:
    return {
        "id": event.number,
        "type": event.type,
        "timestamp": event.happened_at.isoformat().replace("+00:00", "Z"),
        "station": station,
        "carrier": None if event.carrier in ("", EVERY_CARRIER) else event.carrier,
        "data": event.data,
    }
