"""Coupling up what has gathered on a track, and backing it onto the pair shoes."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.hump import bowl, notes, rules
from operations.hump.inputs import SortingTrackName, sorting_tracks
from operations.hump.records import Incident
from operations.hump.steps.common import PAST_PAIR_SHOES, closure_findings, copy_to
from operations.movements import values as v
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.wagons import changes
from operations.wagons.facts import NO_WAGONS
from operations.wagons.standing import groups_on, span_of, wagons_on
from stations.findings import Finding
from stations.inputs import Ask, Choice

TRACK = Value("hump_gathered_track", str, "")
FROM_FAR_SIDE = Value("hump_from_far_side", bool, False)
KNOWN: Value[tuple[str, ...]] = Value("hump_known_incidents", tuple[str, ...], ())

# Closing up is how these are put right.
MENDED = ("shoe", "coupling", "stall")


def _occupied(p: Progress) -> list[Choice]:
    return [choice for choice in sorting_tracks(p.yard) if wagons_on(p.yard, choice.value)]


step_field(
    TRACK,
    Annotated[SortingTrackName, Ask(_("Track"), "select", _occupied)],
    vital=True,
    initial=lambda p: next((one for one in bowl.sorting_tracks(p.yard) if bowl.needs_closing_up(p.yard, one)), None),
    settle=copy_to(TRACK, v.TRACK),
)
step_field(
    FROM_FAR_SIDE,
    Annotated[bool, Ask(_("The locomotive works from the far throat"), "checkbox")],
    settle=copy_to(FROM_FAR_SIDE, PAST_PAIR_SHOES),
)


@condition
def hump_from_far_side(p: Progress) -> bool:
    return p[FROM_FAR_SIDE]


@condition
def hump_single_shoe(p: Progress) -> bool:
    return bowl.on_single_shoe(p.yard, p[TRACK])


@rule
def hump_may_close_up(p: Progress) -> Iterator[Finding]:
    track, fence = p[TRACK], bowl.hump_of(p.yard).protection

    def in_the_way(incident: Incident) -> bool:
        stalled_elsewhere = incident.cause == "stall" and incident.track != track and not p[FROM_FAR_SIDE]
        return incident.cause == "departure" or stalled_elsewhere

    if not wagons_on(p.yard, track):
        yield NO_WAGONS(track=track)
    yield from rules.use_findings(p.yard, track, p.run.key)
    yield from closure_findings(p, track, in_the_way)
    if not p[FROM_FAR_SIDE]:
        yield from rules.pair_shoe_findings(p.yard, track)
    if (bare := bowl.exposed(p.yard, track)) and bare.cover < fence.cover_wagons:
        yield notes.FENCE_AFTER(shoes=fence.shoes, spacing=fence.spacing_m, distance=fence.distance_m)


@effect()
def hump_close_up(p: Progress) -> object:
    yard, track = p.yard, p[TRACK]
    groups = groups_on(yard, track)
    if not groups:
        return None
    changes.join(yard, groups)
    yard.drop(bowl.noted(yard, track))
    for incident in yard.all(Incident):
        # One reported after the locomotive was let go is news, and stays.
        if incident.track == track and incident.cause in MENDED and incident.key in p[KNOWN]:
            yard.drop(incident)
    return span_of(wagons_on(yard, track))


@effect()
def hump_permit_closing_up(p: Progress) -> None:
    p[KNOWN] = tuple(incident.key for incident in p.yard.all(Incident) if incident.track == p[TRACK])
