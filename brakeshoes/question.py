"""“How many shoes?”, as the calculator page and the API ask it."""

from typing import Annotated, Literal

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from stations.inputs import Ask, AskTrack, Input, fixed

LOADS = {"loaded": _("All loaded"), "empty": _("Empty, mixed or not known")}


class NormQuestion(Input):
    track: AskTrack
    axles: Annotated[int, Field(gt=0, le=10_000), Ask(_("Axles"), "number")]
    load: Annotated[Literal["loaded", "empty"], Ask(_("Load"), "radio", fixed(LOADS))]
