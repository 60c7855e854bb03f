"""What may be sent out: from which track, how heavy and how long."""

from the rest, and leaving with them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import rail_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols import holds
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.shunting.rules import unloading_findings
from operations.wagons import changes
from operations.wagons.facts import RENUMBERED
from operations.wagons.inputs import WagonCount, locomotives, occupied_tracks
from operations.wagons.locomotive_commands import NOT_COUPLED
from operations.wagons.records import Locomotive
from operations.wagons.rules import length_norm_findings, weight_findings
from operations.wagons.standing import (
    coupled_to,
    groups_of,
    keys,
    locomotives_on,
    seen_from,
    span_of,
    wagons_of,
    wagons_on,
)
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Amount, Ask, Line, TrackName, among, sides
from stations.rulebook import Side
from stations.rules import route_findings, shares_rails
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


