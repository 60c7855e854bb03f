"""What a carrier, or the staff, may look up. Pages and the API ask here, so that both show the same."""

from django.db.models import QuerySet
from django.http import Http404

from operations.carriers import shapes
from operations.carriers.models import EVERY_CARRIER, Event, FollowedDelivery
from operations.carriers.shapes import sees, viewer_of
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.shunting.records import Order
from operations.wagons.records import Wagon
from stations.access import Seat
from stations.desk import STAFF, Desk, Role

FOLLOWERS = STAFF | {Role.CARRIER}


def deliveries_for(seat: Seat) -> QuerySet[FollowedDelivery]:
    viewer, deliveries = viewer_of(seat.actor), FollowedDelivery.objects.filter(station=seat.station)
    return deliveries if viewer is None else deliveries.filter(carrier=viewer)


def events_for(seat: Seat) -> QuerySet[Event]:
    viewer, events = viewer_of(seat.actor), Event.objects.filter(station=seat.station)
    return events if viewer is None else events.filter(carrier__in=[viewer or EVERY_CARRIER, EVERY_CARRIER])


def wagons_for(desk: Desk) -> list[Wagon]:
    return [wagon for wagon in desk.all(Wagon) if sees(viewer_of(desk.actor), wagon.carrier)]


def orders_for(desk: Desk) -> list[shapes.OrderDetail]:
    viewer = viewer_of(desk.actor)
    return [shapes.order_detail(desk, order, viewer) for order in desk.all(Order) if sees(viewer, order.carrier)]


def order_for(seat: Seat, number: int) -> shapes.OrderDetail:
    """A closed order has left the state, and is found in the event that closed it."""
    for order in orders_for(seat.desk()):
        if order.id == number:
            return order
    closed = events_for(seat).filter(type="order.closed", data__id=min(number, 2**31)).order_by("number").last()
    if closed is None:
        raise Http404
    return shapes.OrderDetail.model_validate(closed.data)


def movements_for(desk: Desk) -> list[shapes.MovementDetail]:
    viewer, runs = viewer_of(desk.actor), [Progress(desk, run) for run in desk.all(Run)]
    return [
        shapes.movement_detail(p, desk, viewer) for p in runs if viewer is None or viewer in shapes.carriers_in(p, desk)
    ]


def delivery_for(seat: Seat, number: int) -> FollowedDelivery:
    """Another carrier's delivery is answered exactly as one that does not exist."""
    found = deliveries_for(seat).filter(key=number).first()
    if found is None:
        raise Http404
    return found
