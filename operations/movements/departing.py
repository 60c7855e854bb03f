"""What may be sent out: from which track, how heavy and how long."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import rule, step_field
from operations.wagons.rules import length_norm_findings, weight_findings
from stations.findings import Finding, Reason
from stations.inputs import Amount, Ask, Line
from stations.wording import phrase

NOT_FOR_DISPATCH = Reason(
    "not_for_dispatch", _("Track {track} is not for dispatching: {purpose}."), _("Shunt to a dispatch track first.")
)
step_field(
    v.WEIGHT, Annotated[Amount, Ask(_("Gross weight, t"), "number", help=_("If the wagon list lacks it."), narrow=True)]
)
step_field(
    v.WEIGHT_NORM, Annotated[Amount, Ask(_("Weight norm, t"), "number", help=_("If the rulebook lacks it."), rare=True)]
)
step_field(
    v.LENGTH_CONFIRMED_BY,
    Annotated[Line, Ask(_("Extra length confirmed by"), rare=True)],
    tell=lambda p: p[v.LENGTH_CONFIRMED_BY] and phrase(_("length confirmed by {name}"), name=p[v.LENGTH_CONFIRMED_BY]),
)


@rule
def fit_for_dispatch(p: Progress) -> Iterator[Finding]:
    track = p.book.track[p[v.SOURCE]]
    if "dispatch" not in track.uses:
        yield NOT_FOR_DISPATCH(track=track.id, purpose=track.purpose)


@rule
def traction(p: Progress) -> Iterator[Finding]:
    if wagons := move.wagons(p):
        yield from weight_findings(p.book, move.units(p), wagons, p[v.WEIGHT], p[v.WEIGHT_NORM])
        yield from length_norm_findings(p.book, move.units(p), wagons, confirmed=bool(p[v.LENGTH_CONFIRMED_BY]))
