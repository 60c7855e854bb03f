"""A cancelled protocol must not lose sight of what it had already set moving."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.movements.arriving import arrive
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Choice, tracks

TAKE_BACK_BY_TELEPHONE = Reason(
    "take_back_by_telephone", _("The consent was given by telephone: take it back by telephone too."), caution=True
)
OUTSIDE = "outside"


def _on_its_way(progress: Progress) -> bool:
    return progress[v.SET_OFF] and not progress[v.ARRIVED]


def whereabouts(desk: Any) -> list[Choice]:
    if not any(_on_its_way(Progress(desk, run)) for run in desk.all(Run)):
        return []
    return [Choice(OUTSIDE, _("Outside our boundary")), *tracks(desk)]


def cancelling_findings(progress: Progress, stands: str | None) -> Iterator[Finding]:
    if _on_its_way(progress) and not stands:
        raise InputError({"stands": [gettext("It was on its way here, so say where it is.")]})
    if progress[v.CONSENTED] and not progress[v.NOTICE]:
        yield TAKE_BACK_BY_TELEPHONE()


def leave_standing(progress: Progress, stands: str | None) -> list[object]:
    """Records an arriving consist where it has stopped, and says so."""
    if not _on_its_way(progress) or stands in (None, OUTSIDE):
        return []
    progress[v.TRACK] = stands or ""
    return [arrive(progress)]
