"""Drafts a track's norm table from its gradient."""

from decimal import Decimal
from typing import Annotated

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.editions.audit import AXLE_STEP, LOADS, MOST_AXLES, draft_bands
from stations.access import Seat, station_view
from stations.inputs import Ask, DecimalComma, Input, sides
from stations.questions import ask
from stations.rulebook import Side, opposite
from stations.rulebook.values import TrackId


class NormQuestion(Input):
    track: Annotated[TrackId, Ask(_("Track"), narrow=True)]
    gradient: Annotated[
        Decimal,
        Field(ge=0, le=20, decimal_places=3),
        DecimalComma,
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
    asked = ask(NormQuestion, request.GET, seat.desk(), opposite_shoe=True)
    answer = {}
    if question := asked.question:
        loaded, empty = (draft_bands(question.gradient, question.axles, load) for load in LOADS)
        rows = [(shoes, loaded.get(shoes), empty.get(shoes)) for shoes in sorted({*loaded, *empty})]
        answer = {"rows": rows, "yaml": drafted_yaml(question)}
    return render(request, "editions/draft.html", {"form": asked.form, **answer})
