from dataclasses import asdict
from typing import Annotated, Any

from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import BaseModel, Field, Json, ValidationError, ValidatorFunctionWrapHandler, WrapValidator
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from operations.carriers.downloads import FORMATS, list_file, track_file
from operations.carriers.following import FOLLOWERS, delivery_for
from operations.carriers.list_reading import content_of, read_list
from operations.carriers.shapes import ListedWagon, listed_wagon
from operations.wagons.inputs import Load, PaintedSo
from operations.wagons.lists import ListRefused, WagonList
from stations.api.access import StationApi
from stations.api.problems import problem
from stations.desk import Desk
from stations.input_errors import InputError
from stations.inputs import Input, parse

UPLOAD = {
    "type": "object",
    "required": ["file"],
    "properties": {
        "file": {"type": "string", "format": "binary", "description": "CSV, TSV, XLSX, XLS, ODS or plain text."},
        "answers": {"type": "string", "description": "A JSON object: the answer to each question, by its id."},
        "load": {"enum": ["unknown", "loaded", "empty"], "description": "For rows that do not state it."},
        "painted_so": {"type": "string", "description": "Numbers that a dispatcher confirms despite the check digit."},
    },
}


def _answers(value: Any, read: ValidatorFunctionWrapHandler) -> Any:
    try:
        return read(value)
    except ValidationError:
        raise ValueError(_("Give a JSON object with the answer to each question under its id.")) from None


class ListOptions(Input):
    answers: Annotated[Json[dict[str, str]], WrapValidator(_answers)] = {}
    load: Load = "unknown"
    painted_so: PaintedSo = ""


class CheckedList(BaseModel):
    wagons: list[ListedWagon] = Field(description="In the file's order.")
    notes: list[str] = Field(description="What was skipped or assumed.")


def uploaded_list(request: Request, desk: Desk) -> WagonList:
    """Raises `ListRefused`."""
    upload = request.FILES.get("file")
    if upload is None:
        raise InputError({"file": [_("Send the list as a file in a multipart form.")]})
    options = parse(ListOptions, {name: value for name, value in request.POST.dict().items() if value}, desk)
    return read_list(desk, content_of(upload), desk.actor.party, options.answers, options.painted_so, options.load)


def list_refusal(refused: ListRefused) -> Response:
    questions = [{"id": one.id, "text": one.text, "choices": dict(one.choices)} for one in refused.questions]
    errors = [{"field": "file", **asdict(one)} for one in refused.problems]
    return problem(422, _("The list cannot be read as it is."), errors=errors, questions=questions)


class CheckListApi(StationApi):
    roles = FOLLOWERS
    parser_classes = [MultiPartParser]

    @extend_schema(operation_id="check_wagon_list", request={"multipart/form-data": UPLOAD}, responses=CheckedList)
    def post(self, request: Request, station: str) -> Response:
        """Reads a wagon list and stores nothing. A refusal names every bad row, and asks what is ambiguous."""
        try:
            listed = uploaded_list(request, self.seat.desk())
        except ListRefused as refused:
            return list_refusal(refused)
        checked = CheckedList(wagons=list(map(listed_wagon, listed.wagons)), notes=list(listed.notes))
        return Response(checked.model_dump(mode="json"))


class FileApi(StationApi):
    roles = FOLLOWERS

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, whatever `Accept` says."""
        return super().perform_content_negotiation(request, force=True)


AS_FILE: dict[str, Any] = {
    "parameters": [OpenApiParameter("extension", str, OpenApiParameter.PATH, enum=list(FORMATS))],
    "responses": {(200, media.partition(";")[0]): OpenApiTypes.BINARY for media, _write in FORMATS.values()},
}


class DeliveryFileApi(FileApi):
    @extend_schema(operation_id="download_delivery_wagons", **AS_FILE)
    def get(self, request: Request, station: str, pk: int, extension: str) -> HttpResponse:
        """A delivery's wagons, from the locomotive on."""
        return list_file(delivery_for(self.seat, pk).record.wagons, f"delivery-{pk}", extension)


class TrackFileApi(FileApi):
    @extend_schema(operation_id="download_track_wagons", **AS_FILE)
    def get(self, request: Request, station: str, track: str, extension: str) -> HttpResponse:
        """A track's wagons, from the odd end. A carrier gets its own only."""
        return track_file(self.seat.desk(), track, extension)
