"""Sending a gathered train, in a direction that its track allows."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import placing_findings
from operations.hump import bowl, changes, reasons, rules
from operations.hump.inputs import reception_tracks
from operations.hump.records import PAIR, PAIR_MOVED, Incident
from operations.hump.steps import common
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.protocols.vocabulary import blanks, condition, display, effect, rule, step_field
from operations.wagons import changes as wagon_changes
from operations.wagons.facts import NO_WAGONS
from operations.wagons.inputs import occupied_tracks
from operations.wagons.particulars import axles_of, length_of, weight_of
from operations.wagons.securing_commands import secure
from operations.wagons.standing import groups_on, keys, locomotives_on, particulars, span_of, wagons_of, wagons_on
from stations.findings import Finding, Refusal
from stations.inputs import Ask, Choice, TrackName, among
from stations.rulebook.hump import Direction
from stations.state import NOT_THERE, Snapshot
from stations.wording import say

TRACK = Value("hump_leaving_track", str, "")
DIRECTION = Value("hump_direction", str, "")
TARGET = Value("hump_target", str, "")
SWITCHES_SET = Value("hump_switches_set", bool, False, passing=True)
CLOSURE = Value("hump_closure", str, "")
COUPLED = Value("hump_train_coupled", bool, False)


def held_for_sending(yard: Snapshot, track: str) -> bool:
    """A train's own locomotive is not on record, and holds it from the report of its coupling."""
    return any(run.values.get(COUPLED.name) and run.values.get(TRACK.name) == track for run in yard.all(Run))


def directions(yard: Snapshot) -> list[Choice]:
    return [Choice(one.id, one.name) for one in bowl.hump_of(yard).directions]


def _direction(p: Progress) -> Direction:
    found = next((one for one in bowl.hump_of(p.yard).directions if one.id == p[DIRECTION]), None)
    if found is None:
        raise Refusal(NOT_THERE(key=p[DIRECTION]))
    return found


def _settle_direction(p: Progress) -> None:
    p[common.PAST_PAIR_SHOES] = _direction(p).side == "odd"


step_field(
    TRACK,
    Annotated[TrackName, Ask(_("Track"), "select", on_yard(occupied_tracks))],
    vital=True,
    settle=common.copy_to(TRACK, v.SOURCE),
)
step_field(
    DIRECTION,
    Annotated[str, among(directions), Ask(_("Toward"), "radio", on_yard(directions))],
    vital=True,
    settle=_settle_direction,
    tell=lambda p: _direction(p).name,
)
step_field(
    TARGET,
    Annotated[TrackName, among(reception_tracks), Ask(_("To track"), "select", on_yard(reception_tracks))],
    vital=True,
    initial=lambda p: next((one for one in bowl.hump_of(p.yard).reception if not wagons_on(p.yard, one)), None),
    settle=common.copy_to(TARGET, v.TRACK),
)
step_field(
    SWITCHES_SET,
    Annotated[
        bool,
        Ask(
            _("The switches are set"),
            "checkbox",
            help=_("Until they are, the whole hump stays closed."),
            relabel=lambda p, _values: str(bowl.hump_of(p.yard).bundle_of[p[TRACK]].departure_switches),
        ),
    ],
)


@condition
def hump_by_far_throat(p: Progress) -> bool:
    return p[common.PAST_PAIR_SHOES]


@condition
def hump_over_crest(p: Progress) -> bool:
    return any(one.over_crest for one in bowl.hump_of(p.yard).directions if one.id == p[DIRECTION])


@condition
def hump_from_sorting_track(p: Progress) -> bool:
    return p[TRACK] in bowl.hump_of(p.yard).bundle_of


@condition
def hump_other_bundles_may_work(p: Progress) -> bool:
    bundle = bowl.hump_of(p.yard).bundle_of.get(p[TRACK])
    return bool(bundle and bundle.departure_switches)


def _way(p: Progress) -> list[str]:
    """The tracks that the train passes after its own."""
    hump = bowl.hump_of(p.yard)
    if hump_by_far_throat(p):
        return []
    return [hump.crest] if hump_over_crest(p) else list(filter(None, [hump.bypass_to.get(p[TRACK])]))


@rule
def hump_may_send(p: Progress) -> Iterator[Finding]:
    yard, track, direction = p.yard, p[TRACK], _direction(p)
    wagons = wagons_on(yard, track)
    if track not in direction.tracks:
        allowed = [one.name for one in bowl.hump_of(yard).directions if track in one.tracks]
        yield reasons.WRONG_DIRECTION(track=track, direction=direction.name, allowed=allowed)
    if not wagons:
        yield NO_WAGONS(track=track)
    if len(groups_on(yard, track)) > 1:
        yield reasons.NOT_CLOSED_UP(track=track)
    if waits := next(((wagon, one) for wagon in wagons if (one := bowl.breakup_with(yard, wagon.key))), None):
        yield reasons.IN_A_TRAIN(wagon=waits[0].key, train=waits[1].train)
    for locomotive in locomotives_on(yard, track):
        yield reasons.LOCOMOTIVE_IN_THE_WAY(locomotive=locomotive.key, track=track)
    for passed in (track, *_way(p)):
        yield from rules.use_findings(yard, passed, p.run.key)
    for incident in yard.all(Incident):
        blocks_head = (
            incident.cause == "stall" and direction.side == "even" and track in rules.closed_by(yard, incident)
        )
        if blocks_head or (incident.track == track and incident.cause not in ("full", "departure")):
            yield rules.incident_finding(yard, incident)
    if direction.over_crest:
        yield from rules.descent_findings(yard, track, p.run.key)
        yield from rules.crest_findings(yard, particulars(wagons))


@rule
def hump_not_pushing(p: Progress) -> Iterator[Finding]:
    return common.not_pushing_findings(p)


def _target_free(p: Progress) -> Iterator[Finding]:
    yield from rules.use_findings(p.yard, p[TARGET], p.run.key)
    yield from rules.forgotten_shoe_findings(p.yard, p[TARGET])
    if wagons_on(p.yard, p[TARGET]) or locomotives_on(p.yard, p[TARGET]):
        yield reasons.NOT_FREE(track=p[TARGET])


@effect(_target_free)
def hump_reserve_target(p: Progress) -> object:
    holds.reserve(p, [holds.track_place(p.book, p[TARGET])])
    return p[TARGET]


@effect()
def hump_reserve_way(p: Progress) -> None:
    holds.reserve(p, [holds.track_place(p.book, track) for track in _way(p)])


@effect()
def hump_close_for_departure(p: Progress) -> None:
    """The closure outlives a cancelled protocol: the train may be leaving all the same."""
    if p.yard.get(Incident, p[CLOSURE]) is None:
        p[CLOSURE] = changes.open_incident(p.yard, "departure", p[TRACK]).key


@effect()
def hump_confine_departure(p: Progress) -> object:
    incident = p.yard.get(Incident, p[CLOSURE])
    if incident and p[SWITCHES_SET] and rules.can_be_confined(p.yard, incident):
        p.yard.put(replace(incident, confined=True))
        return bowl.hump_of(p.yard).bundle_of[p[TRACK]].departure_switches
    return _("the whole hump stays closed")


@effect()
def hump_hold_train(p: Progress) -> None:
    p[COUPLED] = True


def _may_leave(p: Progress) -> Iterator[Finding]:
    yield from hump_may_send(p)
    yield from common.hump_rails_clear(p)
    if p[TARGET]:
        yield from _target_free(p)


@effect(_may_leave)
def hump_permit_leaving(p: Progress) -> None:
    if hump_by_far_throat(p):
        # The closure may have been lifted by hand while the train was made ready.
        hump_close_for_departure(p)
    p[v.TAKEN] = tuple(keys(wagons_on(p.yard, p[TRACK])))


def _can_secure(p: Progress) -> Iterator[Finding]:
    return placing_findings(p.yard, [*p[common.ODD_SHOES], *p[common.EVEN_SHOES]])


@effect(_can_secure)
def hump_train_leaves(p: Progress) -> object:
    yard = p.yard
    wagons = [wagon for wagon in wagons_on(yard, p[TRACK]) if wagon.key in p[v.TAKEN]]
    told = [span_of(wagons)] if wagons else []
    target = p[TARGET]
    if wagons and target:
        group = wagon_changes.set_down(yard, wagons, target, "odd")
        told += secure(yard, wagons_of(yard, group), p[common.ODD_SHOES], p[common.EVEN_SHOES])
    else:
        wagon_changes.take_away(yard, wagons)
    p[COUPLED] = False
    for incident in yard.all(Incident):
        if incident.track == p[TRACK] and incident.cause in ("departure", "full"):
            yard.drop(incident)
    return told


@effect()
def hump_return_pair_shoes(p: Progress) -> None:
    changes.lay(p.yard, bowl.laid(p.yard, p[TRACK], PAIR_MOVED), p[TRACK], "odd", PAIR)


@display
def hump_gathered(p: Progress) -> list[str]:
    wagons = particulars(wagons_on(p.yard, p[TRACK])) if p[TRACK] else []
    text = _("Wagons: {count} · axles: {axles} · {length} m · {weight} t")
    figures = {
        "count": len(wagons),
        "axles": axles_of(wagons),
        "length": length_of(wagons),
        "weight": weight_of(wagons),
    }
    return [say(text, **figures)] if wagons else []


blanks(hump_direction=lambda p: _direction(p).name)
