from typing import Literal

from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from notifications.rules import warnings_in_force
from operations.carriers import following, shapes
from operations.carriers.events import EventDetail, event_detail
from operations.carriers.following import FOLLOWERS
from operations.shunting.orders import AnswerOrder
from stations.api.access import StationApi
from stations.api.paging import ByKey, ByNumber, Page, page_of_items, page_of_rows, parameters_of, read_query
from stations.api.writing import WritingApi, takes
from stations.desk import Role
from stations.door import Outcome
from stations.inputs import TrackName
from stations.rules import shares_rails


class OrderQuery(ByKey):
    purpose: Literal["work", "collection"] | None = None
    answered: bool | None = None


class OrderPage(Page):
    results: list[shapes.OrderDetail]


class OrdersApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="list_orders", parameters=parameters_of(OrderQuery), responses=OrderPage)
    def get(self, request: Request, station: str) -> Response:
        """Work orders and collection notices that are not yet done. Those that are done are in the events."""
        desk = self.seat.desk()
        query = read_query(request, OrderQuery, desk)
        orders = (
            order
            for order in following.orders_for(desk)
            if query.purpose in (None, order.purpose) and query.answered in (None, bool(order.answer))
        )
        return page_of_items(request, query, orders, lambda order: order.id)


class OrderApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="read_order", responses=shapes.OrderDetail)
    def get(self, request: Request, station: str, number: int) -> Response:
        """One open order."""
        for order in following.orders_for(self.seat.desk()):
            if order.id == number:
                return Response(order.model_dump(mode="json"))
        raise NotFound


class OrderAnswer(BaseModel):
    id: int
    answer: Literal["accepted", "declined"]
    entry: int


class AnswerOrderApi(WritingApi):
    roles = AnswerOrder.roles

    @takes(AnswerOrder, without=("order",), operation_id="reply_to_order", responses=OrderAnswer)
    def post(self, request: Request, station: str, number: int) -> Response:
        """Accepts or declines an order, which also acknowledges its notice."""

        def answered(outcome: Outcome) -> Response:
            return Response({"id": number, "answer": outcome.entry.request["answer"], "entry": outcome.entry.number})

        # A retry must get its answer even if the order has been closed since.
        once_sent = following.events_for(self.seat).filter(type="order.placed", data__id=min(number, 2**31))
        if all(order.id != number for order in following.orders_for(self.seat.desk())) and not once_sent.exists():
            raise NotFound
        return self.give(request, AnswerOrder, answered, order=str(number))


class MovementPage(Page):
    results: list[shapes.Movement]


class MovementsApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="list_movements", parameters=parameters_of(ByKey), responses=MovementPage)
    def get(self, request: Request, station: str) -> Response:
        """Movements under way. A carrier sees those of its own locomotives and wagons."""
        desk = self.seat.desk()
        query = read_query(request, ByKey, desk)
        return page_of_items(request, query, following.movements_for(desk), lambda movement: movement.id)


class WagonQuery(ByKey):
    number: str | None = None
    track: TrackName | None = None
    loaded: bool | None = None


class WagonPage(Page):
    results: list[shapes.StandingWagon]


class WagonsApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="list_wagons", parameters=parameters_of(WagonQuery), responses=WagonPage)
    def get(self, request: Request, station: str) -> Response:
        """Wagons at the station, by number."""
        desk = self.seat.desk()
        query = read_query(request, WagonQuery, desk)
        wagons = (
            shapes.standing_wagon(wagon)
            for wagon in following.wagons_for(desk)
            if query.number in (None, wagon.key)
            and query.loaded in (None, wagon.particulars.loaded)
            and (query.track is None or shares_rails(desk.book, query.track, wagon.track))
        )
        return page_of_items(request, query, wagons, lambda wagon: wagon.number)


class WarningPage(Page):
    results: list[shapes.WarningDetail]


class WarningsApi(StationApi):
    roles = FOLLOWERS | {Role.RAILWAY}

    @extend_schema(operation_id="list_warnings", parameters=parameters_of(ByKey), responses=WarningPage)
    def get(self, request: Request, station: str) -> Response:
        """Warnings in force, and those still to begin."""
        desk = self.seat.desk()
        warnings = map(shapes.warning_detail, warnings_in_force(desk))
        return page_of_items(request, read_query(request, ByKey, desk), warnings, lambda warning: warning.id)


class EventQuery(ByNumber):
    type: str = Field("", description="A type, or its beginning: `wagons.departed`, `delivery.`.")


class EventPage(Page):
    results: list[EventDetail]


class EventsApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="list_events", parameters=parameters_of(EventQuery), responses=EventPage)
    def get(self, request: Request, station: str) -> Response:
        """Everything that has happened, in order. Keep the `cursor`, ask with it again, and nothing is missed."""
        query = read_query(request, EventQuery, self.seat.desk())
        found = following.events_for(self.seat).filter(type__startswith=query.type)
        return page_of_rows(request, query, found, "number", lambda rows: (event_detail(one, station) for one in rows))
