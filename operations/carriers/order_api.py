from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from operations.carriers.following import FOLLOWERS, order_for, orders_for
from operations.carriers.shapes import OrderDetail
from operations.shunting.orders import AnswerOrder, Purpose
from stations.api.access import StationApi
from stations.api.paging import ByKey, lists, page_of_items, read_query
from stations.api.writing import WritingApi, takes


class OrderQuery(ByKey):
    purpose: Purpose | None = None
    answered: bool | None = None
    carrier: str | None = None

    def admits(self, order: OrderDetail) -> bool:
        facts = {"purpose": order.purpose, "answered": bool(order.answer), "carrier": order.carrier}
        return self.filters().items() <= facts.items()


class OrdersApi(StationApi):
    roles = FOLLOWERS

    @lists(OrderDetail, OrderQuery, "list_orders")
    def get(self, request: Request, station: str) -> Response:
        """Work orders and collection notices that are open."""
        desk = self.seat.desk()
        query = read_query(request, OrderQuery, desk)
        return page_of_items(request, query, (order for order in orders_for(desk) if query.admits(order)))


class OrderApi(StationApi):
    roles = FOLLOWERS

    @extend_schema(operation_id="read_order", responses=OrderDetail)
    def get(self, request: Request, station: str, pk: int) -> Response:
        """One order. A closed one is as its carrier last saw it."""
        return Response(order_for(self.seat, pk).model_dump(mode="json"))


class AnswerOrderApi(WritingApi):
    roles = AnswerOrder.roles

    @takes(AnswerOrder, without=("order",), operation_id="answer_order", responses=OrderDetail)
    def post(self, request: Request, station: str, pk: int) -> Response:
        """Accepts or declines an open order, which also acknowledges its notice. The answer can be changed."""

        def answered(_outcome: object) -> Response:
            return Response(order_for(self.seat, pk).model_dump(mode="json"))

        return self.give(request, AnswerOrder, answered, order=str(order_for(self.seat, pk).id))
