"""Drafts a track's norm table from its gradient."""

from decimal import Decimal
from typing import Annotated, Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from pydantic import BeforeValidator, Field

from operations.editions.audit import AXLE_STEP, LOADS, MOST_AXLES, draft_bands
from stations.access import Seat, station_view
from stations.forms import build_form, submitted
from stations.input_errors import InputError
from stations.inputs import Ask, Input, parse, sides
from stations.rulebook import Side, opposite
from stations.rulebook.values import TrackId


def _point(value: Any) -> Any:
    return value.replace(",", ".") if isinstance(value, str) else value


class NormQuestion(Input):
    track: Annotated[TrackId, Ask(_("Track"), narrow=True)]
    gradient: Annotated[
        Decimal,
        Field(ge=0, le=20, decimal_places=3),
        BeforeValidator(_point),
        Ask(_("Gradient, per mille"), "number", narrow=True),
    ]
    axles: Annotated[int, Field(ge=AXLE_STEP, le=MOST_AXLES), Ask(_("Most axles on the track"), "number", narrow=True)]
    downhill: Annotated[Side, Ask(_("The track falls toward"), "radio", sides)]
    opposite_shoe: Annotated[bool, Ask(_("One more shoe at the opposite end"), "checkbox")] = False


def drafted_yaml(question: NormQuestion) -> str:
    """An item of `securing.norms`, indented as in the shipped rulebooks."""
    lines = [f"- tracks: [{question.track}]", "  clauses: [draft]", f"  gradient: {question.gradient:f}"]
    lines.append(f"  {question.downhill}:")
    for load in LOADS:
        bands = draft_bands(question.gradient, question.axles, load)
        lines.append(f"    {load}: {{{', '.join(f'{shoes}: {band}' for shoes, band in bands.items())}}}")
    if question.opposite_shoe:
        lines.append(f"  {opposite(question.downhill)}: {{shoes: 1}}")
    return "\n".join(f"    {line}" for line in lines).replace("–", "-")


@station_view()
def draft_norm(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk, errors, answer = seat.desk(), {}, {}
    values = submitted(request.GET, NormQuestion) if request.GET else {"opposite_shoe": True}
    try:
        if request.GET:
            question = parse(NormQuestion, values, desk)
            loaded, empty = (draft_bands(question.gradient, question.axles, load) for load in LOADS)
            rows = [(shoes, loaded.get(shoes), empty.get(shoes)) for shoes in sorted({*loaded, *empty})]
            answer = {"rows": rows, "yaml": drafted_yaml(question)}
    except InputError as invalid:
        errors = invalid.errors
    return render(request, "editions/draft.html", {"form": build_form(desk, values, errors, NormQuestion), **answer})
