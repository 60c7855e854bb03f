from decimal import Decimal

from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from operations.carriers.list_api import UPLOAD, list_refusal, uploaded_list
from operations.hump.bowl import track_for
from operations.hump.calls import cut_call
from operations.hump.planner import Routed, advice, air_braked, plan_cuts, unrouted
from operations.wagons.lists import ListRefused
from operations.wagons.particulars import weight_of
from stations.api.access import StationApi
from stations.api.problems import WordedFinding, refusal
from stations.desk import STAFF, Role
from stations.findings import Finding
from stations.rulebook import Rulebook
from stations.rulebook.hump import Method


class PlannedCut(BaseModel):
    wagons: list[str]
    track: str
    method: Method
    axles: int
    why: list[WordedFinding]
    cautions: list[WordedFinding]
    call: str = Field(description="The radio call, in the station's language.")


class HumpPlan(BaseModel):
    air_braked_wagons: int = Field(description="Next to the locomotive. A train of unknown weight counts as heavy.")
    weight_t: Decimal | None
    cuts: list[PlannedCut] = Field(description="In the order in which they go over the crest.")
    advice: list[WordedFinding]
    notes: list[str] = Field(description="What the reader skipped or assumed.")


def _worded(book: Rulebook, *findings: Finding) -> list[WordedFinding]:
    return [WordedFinding(**book.cited(finding).worded()) for finding in findings]


class CheckHumpPlanApi(StationApi):
    roles = STAFF | {Role.CARRIER}
    parser_classes = [MultiPartParser]

    @extend_schema(operation_id="check_hump_plan", request={"multipart/form-data": UPLOAD}, responses=HumpPlan)
    def post(self, request: Request, station: str) -> Response:
        """Plans a weigh sheet for empty tracks, calm weather and sound retarders. Stores nothing.

        The first row goes over the crest first. A destination is a sorting track, or a name in the destination table.
        """
        desk = self.seat.desk()
        book, hump = desk.book, desk.book.hump
        if hump is None:
            raise NotFound(_("This station has no hump."))
        try:
            listed = uploaded_list(request, desk)
        except ListRefused as refused:
            return list_refusal(refused)
        under_air = air_braked(hump, listed.wagons)
        train = [Routed(wagon, track_for(desk, wagon)) for wagon in listed.wagons]
        cuts = plan_cuts(hump, train, air_braked_wagons=under_air)
        if lost := unrouted(cuts):
            return refusal(map(book.cited, lost))
        planned = [
            PlannedCut(
                wagons=list(cut.numbers),
                track=cut.track,
                method=cut.method,
                axles=cut.axles,
                why=_worded(book, *cut.why),
                cautions=_worded(book, *cut.cautions),
                call=cut_call(desk, cut),
            )
            for cut in cuts
        ]
        plan = HumpPlan(
            air_braked_wagons=under_air,
            weight_t=weight_of(listed.wagons),
            cuts=planned,
            advice=_worded(book, *advice(cuts)),
            notes=list(listed.notes),
        )
        return Response(plan.model_dump(mode="json"))


urlpatterns = [path("hump-plans/check/", CheckHumpPlanApi.as_view())]
