from dataclasses import asdict

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from pydantic import Field
from rest_framework.request import Request
from rest_framework.response import Response

from operations.carriers.deliveries import AmendDelivery, AnnounceDelivery, CancelDelivery
from operations.carriers.following import FOLLOWERS, deliveries_for, delivery_for
from operations.carriers.list_reading import UnreadableWagons
from operations.carriers.shapes import DeliveryDetail, DeliveryState, delivery_detail
from stations.api.paging import ByNumber, lists, page_of_rows, read_query
from stations.api.problems import WordedFinding, problem
from stations.api.writing import WritingApi, takes
from stations.door import Outcome


class DeliveryQuery(ByNumber):
    status: DeliveryState | None = None
    reference: str | None = None
    carrier: str | None = None


class DeliveryOutcome(DeliveryDetail):
    findings: list[WordedFinding] = Field(description="Cautions, which refused nothing.")


class DeliveryBase(WritingApi):
    roles = FOLLOWERS

    def handle_exception(self, error: Exception) -> Response:
        if not isinstance(error, UnreadableWagons):
            return super().handle_exception(error)
        errors = [{"field": "wagons", **asdict(one)} for one in error.problems]
        return problem(422, _("The list cannot be read as it is."), errors=errors)

    def detail(self, pk: int) -> dict[str, object]:
        return delivery_detail(self.seat.desk(), delivery_for(self.seat, pk)).model_dump(mode="json")

    def changed(self, outcome: Outcome, status: int = 200) -> Response:
        cautions = [finding.worded() for finding in outcome.findings]
        return Response({**self.detail(int(outcome.data["delivery"])), "findings": cautions}, status)


class DeliveriesApi(DeliveryBase):
    @lists(DeliveryDetail, DeliveryQuery, "list_deliveries")
    def get(self, request: Request, station: str) -> Response:
        """Deliveries, the oldest first, with those that have arrived or were cancelled."""
        desk = self.seat.desk()
        query = read_query(request, DeliveryQuery, desk)
        found = deliveries_for(self.seat).filter(**query.filters())
        return page_of_rows(request, query, found, "key", lambda rows: (delivery_detail(desk, row) for row in rows))

    @takes(AnnounceDelivery, operation_id="announce_delivery", responses={201: DeliveryOutcome})
    def post(self, request: Request, station: str) -> Response:
        """Announces a delivery. `wagons` is a list of objects or numbers, or the text of a table with its header."""
        return self.give(request, AnnounceDelivery, lambda outcome: self.changed(outcome, 201))


class DeliveryApi(DeliveryBase):
    @extend_schema(operation_id="read_delivery", responses=DeliveryDetail)
    def get(self, request: Request, station: str, pk: int) -> Response:
        """One delivery, and where its wagons stand."""
        return Response(self.detail(pk))

    @takes(AmendDelivery, without=("delivery",), operation_id="amend_delivery", responses=DeliveryOutcome)
    def patch(self, request: Request, station: str, pk: int) -> Response:
        """Changes what is given and keeps the rest, until the reception begins. `wagons` replaces the whole list."""
        return self.give(request, AmendDelivery, self.changed, delivery=str(delivery_for(self.seat, pk).key))


class CancelDeliveryApi(DeliveryBase):
    @takes(CancelDelivery, without=("delivery",), operation_id="cancel_delivery", responses=DeliveryOutcome)
    def post(self, request: Request, station: str, pk: int) -> Response:
        """Cancels a delivery whose reception has not begun."""
        return self.give(request, CancelDelivery, self.changed, delivery=str(delivery_for(self.seat, pk).key))
