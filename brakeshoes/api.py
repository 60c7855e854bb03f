from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import BaseModel
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from brakeshoes.norms import Need, need_of
from brakeshoes.question import NormQuestion
from stations.api.access import StationApi
from stations.api.problems import refusal
from stations.desk import STAFF, Role
from stations.inputs import parse
from stations.rulebook import Side


class SecuringEnd(BaseModel):
    end: str
    side: Side
    shoes: int


class SecuringNorm(BaseModel):
    total: int
    ends: list[SecuringEnd]
    clauses: list[str]


class SecuringNormApi(StationApi):
    roles = STAFF | {Role.CARRIER, Role.RAILWAY}

    @extend_schema(
        operation_id="securing_norm",
        parameters=[
            OpenApiParameter("axles", {"type": "integer", "minimum": 1, "maximum": 10_000}, required=True),
            OpenApiParameter("load", str, enum=["loaded", "empty"], required=True),
        ],
        responses=SecuringNorm,
    )
    def get(self, request: Request, station: str, track: str) -> Response:
        """The shoes that a group needs in calm weather, the end that needs most first."""
        book = self.seat.book
        found = book.find_track(track)
        if found is None:
            raise NotFound(_("There is no track “{value}” at this station.").format(value=track[:40]))
        asked = {name: value for name, value in request.query_params.dict().items() if name in ("axles", "load")}
        question = parse(NormQuestion, {**asked, "track": found.id}, self.seat.desk())
        need = need_of(book, found.id, question.axles, loaded=question.load == "loaded")
        if not isinstance(need, Need):
            return refusal([book.cited(need)])
        ends = [SecuringEnd(end=found.end(side) or side, side=side, shoes=need.at(side)) for side in need.sides]
        return Response(SecuringNorm(total=need.total, ends=ends, clauses=list(need.clauses)).model_dump())


urlpatterns = [path("tracks/<str:track>/securing-norm/", SecuringNormApi.as_view())]
