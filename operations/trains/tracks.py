"""Whether a track is free and fit for a train, and which is best."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import rail_findings, stock_findings
from notifications.rules import warning_finding, warnings_on
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.arriving import track_field
from operations.movements.rules import occupancy_findings, reservation_findings
from operations.protocols import holds
from operations.protocols.engine import judge
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import condition, effect, rule
from operations.shunting.steps import uncouples
from operations.trains import failures, passage
from operations.trains import values as t
from operations.trains.clearances import clearance_findings
from operations.trains.records import Clearance
from operations.trains.rules import mixing_findings
from operations.trains.station import KINDS, trains_of
from operations.wagons.records import Locomotive
from operations.wagons.rules import fit_findings
from operations.wagons.standing import locomotives_on, securing_for, wagons_on
from stations.findings import Finding, Reason
from stations.inputs import Choice
from stations.rulebook.trains import TrainTrack
from stations.rules import SWITCH_PADLOCKED, route_findings
from stations.wording import say

_THESE_DO = _("Tracks that do: {others}.")
TRACK_NOT_FOR_KIND = Reason("track_not_for_kind", _("Track {track} does not take this kind: {kind}."), _THESE_DO)
TRACK_NOT_FOR_ENTRY = Reason("track_not_for_entry", _("Track {track} receives no trains from {line}."), _THESE_DO)
TRACK_NOT_FOR_EXIT = Reason("track_not_for_exit", _("Track {track} dispatches no trains to {line}."), _THESE_DO)
TRACK_NOT_NON_STOP = Reason("track_not_non_stop", _("Track {track} passes no trains without a stop."), _THESE_DO)
TRACK_NOT_FOR_DANGEROUS = Reason(
    "track_not_for_dangerous", _("Track {track} takes no trains with dangerous goods."), _THESE_DO
)
TRACK_NOT_FOR_GAUGE = Reason("track_not_for_gauge", _("Track {track} takes no loads out of gauge."), _THESE_DO)
TRACK_NOT_FOR_LONG = Reason("track_not_for_long", _("Track {track} takes no long trains."), _THESE_DO)
UNIT_LENGTH_UNKNOWN = Reason(
    "unit_length_unknown", _("The length of the unit or locomotive is not given: see that it fits."), caution=True
)
LONGER_THAN_TRACK = Reason(
    "longer_than_track", _("The train is longer than track {track}, and cannot be held there."), caution=True
)
ROOM_UNKNOWN = Reason(
    "room_unknown",
    _("The room left on track {track} is not known: a length is missing."),
    _("Give the length of each work train's locomotive, or use a free track."),
)
WAGONS_BEFORE_TRAIN = Reason(
    "wagons_before_train", _("Wagons stand between the train and its way out of track {track}."), _("Run round them.")
)
OTHERS_ON_TRACK = Reason(
    "others_on_track", _("Also on track {track}: {locomotives}. See that the way out is clear."), caution=True
)
ROUTE_WAS_GIVEN = Reason(
    "route_was_given",
    _("The train has had a signal or an authority. Take it back and tell the driver before any change."),
    caution=True,
)


def _unfit_for(p: Progress, track: TrainTrack) -> Iterator[tuple[Reason, dict[str, Any]]]:
    if p[t.KIND] not in track.kinds:
        yield TRACK_NOT_FOR_KIND, {"kind": KINDS[p[t.KIND]]}
    for way in passage.ways(p):
        if passage.line(p, way).side not in getattr(track, way):
            yield TRACK_NOT_FOR_ENTRY if way == "entry" else TRACK_NOT_FOR_EXIT, {"line": passage.line(p, way).name}
    if passage.runs_through(p) and not p[t.CALLS] and not track.non_stop:
        yield TRACK_NOT_NON_STOP, {}
    if passage.carries_dangerous(p) and not track.dangerous_goods:
        yield TRACK_NOT_FOR_DANGEROUS, {}
    if any("out_of_gauge" in wagon.marks for wagon in move.wagons(p)) and not track.out_of_gauge:
        yield TRACK_NOT_FOR_GAUGE, {}
    if p[t.LONG] and not track.long_trains:
        yield TRACK_NOT_FOR_LONG, {}


def _suitable(p: Progress) -> list[str]:
    return [track.id for track in trains_of(p.book).tracks if not any(_unfit_for(p, track))]


def _room_findings(p: Progress) -> Iterator[Finding]:
    track = passage.track(p)
    units = [*p[v.UNITS], *(unit for one in locomotives_on(p.yard, track) for unit in one.units)]
    if any(unit.length_m is None for unit in units):
        yield ROOM_UNKNOWN(track=track) if passage.joins_work_trains(p) else UNIT_LENGTH_UNKNOWN()
    for finding in fit_findings(p.yard, track, p[v.CONSIST], p[v.UNITS]):
        if not finding.refuses:
            yield finding
        elif passage.runs_through(p) and not p[t.CALLS]:
            yield LONGER_THAN_TRACK(track=track)
        else:
            others = [other for other in finding.values["others"] if other in _suitable(p)]
            yield Finding(finding.code, {**finding.values, "others": others})


@rule
def track_fits_train(p: Progress) -> Iterator[Finding]:
    """By its kind, direction and load and, if it is yet to arrive, by its length and the shoes that it will need."""
    name = passage.track(p)
    track = trains_of(p.book).track.get(p.book.track[name].whole) or TrainTrack(id=name, kinds=())
    unfit = list(_unfit_for(p, track))
    for reason, values in unfit if track.kinds else unfit[:1]:
        yield reason(track=name, others=_suitable(p), **values)
    if unfit or "entry" not in passage.ways(p):
        return
    if passage.joins_work_trains(p) or not any(occupancy_findings(p.yard, name)):
        yield from _room_findings(p)
    if uncouples(p) and not passage.runs_through(p):
        yield from stock_findings(p.yard, securing_for(p.yard, name, p[v.CONSIST]))
        yield from mixing_findings(p.book, name, p[v.CONSIST])


def _way_out_findings(p: Progress) -> Iterator[Finding]:
    """For a unit or a light locomotive. The wagons of a train are checked by `wagons_in_place`."""
    engine = p.yard.get(Locomotive, p[v.LOCOMOTIVE])
    if engine is None:
        return
    if not move.has_wagons(p) and wagons_on(p.yard, engine.track) and engine.side != move.side(p):
        yield WAGONS_BEFORE_TRAIN(track=engine.track)
    if others := [one.key for one in locomotives_on(p.yard, passage.track(p)) if one.key != engine.key]:
        yield OTHERS_ON_TRACK(track=passage.track(p), locomotives=others)


@rule
def train_route_clear(p: Progress) -> Iterator[Finding]:
    """Nothing is closed, broken or locked against it, and nothing stands or lies on the rails ahead."""
    still_to_crank = set(failures.switches_to_crank(p)) - set(p[t.CRANKED])
    for finding in route_findings(p.yard, passage.all_legs(p)):
        if finding.code != SWITCH_PADLOCKED.code or finding.values["switch"] not in still_to_crank:
            yield finding
    for track in passage.tracks(p):
        yield from rail_findings(p.yard, track)
        if track == p[v.SOURCE]:
            yield from _way_out_findings(p)
        elif not (track == p[v.TRACK] and passage.joins_work_trains(p)):
            yield from occupancy_findings(p.yard, track)
    yield from map(warning_finding, warnings_on(p.yard, passage.tracks(p)))


@rule
def train_tracks_unreserved(p: Progress) -> Iterator[Finding]:
    return reservation_findings(p, passage.tracks(p))


def may_reserve(p: Progress) -> Iterator[Finding]:
    yield from train_tracks_unreserved(p)
    if against := list(clearance_findings(p)):
        yield from against
    elif p.yard.get(Clearance, p.run.key):
        yield ROUTE_WAS_GIVEN()


@effect(may_reserve)
def reserve_train_tracks(p: Progress) -> None:
    holds.release(p, "track")
    holds.reserve(p, (holds.track_place(p.book, track) for track in passage.tracks(p)))


@condition
def on_main_track(p: Progress) -> bool:
    track = p.book.trains and p.book.trains.track.get(passage.track(p))
    return bool(track and track.main)


def offered_tracks(p: Progress) -> list[Choice]:
    """In the rulebook's order, but a train that will stand keeps off the tracks that passenger trains need."""
    ranked = []
    for track in p.book.trains.tracks if p.book.trains else ():
        trial = p.supposing(v.TRACK, track.id)
        against = tuple(finding for finding in judge(trial, p.step.rules) if finding.refuses)
        in_the_way = p[t.KIND] != "passenger" and "passenger" in track.kinds and not passage.runs_through(p)
        length = p.book.track[track.id].length_m
        note = say(_("{length} m"), length=length) if length else ""
        ranked.append(
            ((len(against), passage.joins_work_trains(trial), in_the_way), Choice(track.id, track.id, note, against))
        )
    return [choice for _rank, choice in sorted(ranked, key=lambda pair: pair[0])]


track_field("train_track", offered_tracks)
