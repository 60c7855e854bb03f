"""What a station's act adds to shunting: dangerous goods, and working without radio."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import rail_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.rules import TRACK_OCCUPIED, occupancy_findings, throat_findings
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.protocols.vocabulary import blanks, condition, effect, rule, step_field
from operations.shunting.steps import KEEP_COUPLED
from operations.trains import passage
from operations.trains import values as t
from operations.trains.records import StandingTrain
from operations.trains.routes import overrun_findings
from operations.trains.rules import goods_kept_apart, is_faulty_and_dangerous, mixing_findings, protection_findings
from operations.trains.station import trains_of
from operations.wagons.standing import locomotives_on, particulars, wagons_on
from stations.findings import Finding, Reason
from stations.inputs import Ask, Name
from stations.rulebook import SIDES, Rulebook
from stations.rules import Leg

CLASSES_SHUNTED_AT_ONCE = Reason(
    "classes_shunted_at_once",
    _("Class {danger_class} may not be shunted while other dangerous goods are: {rival}."),
    _("Wait until it is over, or cancel it."),
)
FAULTY_WAGON_MISPLACED = Reason(
    "faulty_wagon_misplaced", _("Wagon {wagon} is faulty and carries dangerous goods."), _("Its place is: {place}.")
)
TOO_LONG_WITHOUT_RADIO = Reason(
    "too_long_without_radio",
    _("The shunting radio has failed: at most {limit} wagons may be moved here, and these are {count}."),
    _("Take fewer wagons."),
)
HAND_SIGNALS_UNAGREED = Reason(
    "hand_signals_unagreed",
    _("The shunting radio has failed, and hand signals have not been agreed."),
    _("Agree on hand signals first."),
)


TRAIN_ROUTE_SET = Reason(
    "train_route_set", _("Shunting is stopped for train {train}."), _("Wait until it has arrived or left.")
)
SWITCHES_NOT_SET_AWAY = Reason(
    "switches_not_set_away",
    _("The route of train {train} is set, and the switches have not been turned away from it."),
    _("Have them set for a free track and blocked first."),
)

WORK_AREA = Value("work_area", str, "", passing=True)

step_field(
    WORK_AREA,
    Annotated[Name, Ask(_("This crew's area"), help=_("From which signal or switch, and up to which."))],
    required=True,
)
blanks(work_area=lambda p: p[WORK_AREA])


def faulty_wagon_place(book: Rulebook) -> object:
    goods = trains_of(book).dangerous_goods
    return goods.faulty_wagon_place or goods.faulty_wagon_track


def _rival_findings(p: Progress) -> Iterator[Finding]:
    apart, others = goods_kept_apart(p.book, move.wagons(p))
    for rival in (Progress(p.yard, run) for run in p.yard.all(Run) if run.key != p.run.key):
        if rival[t.NUMBER] or rival[v.ARRIVED]:
            continue
        their_apart, their_others = goods_kept_apart(p.book, move.wagons(rival))
        if (apart and their_others) or (others and their_apart):
            yield CLASSES_SHUNTED_AT_ONCE(danger_class=(apart or their_apart)[0].main_class, rival=rival.name)


@rule
def dangerous_shunting(p: Progress) -> Iterator[Finding]:
    """Classes that are kept apart meet neither in the consist nor on its track; a faulty wagon goes to its place."""
    moving, track = list(move.wagons(p)), p[v.TRACK]
    if not passage.carries_dangerous(p):
        return
    met = particulars(wagon for wagon in wagons_on(p.yard, track) if wagon.key not in p[v.TAKEN]) if track else []
    yield from mixing_findings(p.book, track or p[v.SOURCE] or "–", [*moving, *met])
    yield from _rival_findings(p)
    own_track = trains_of(p.book).dangerous_goods.faulty_wagon_track
    if own_track and track not in ("", own_track) and not p[KEEP_COUPLED]:
        for wagon in filter(is_faulty_and_dangerous, moving):
            yield FAULTY_WAGON_MISPLACED(wagon=wagon.number or "?", place=faulty_wagon_place(p.book))


def _all_throats(p: Progress) -> list[str]:
    leaking = any("leaking" in wagon.marks for wagon in move.wagons(p))
    return [place for side in SIDES for place in holds.throat_places(p.book, side)] if leaking else []


@effect(lambda p: throat_findings(p, _all_throats(p)))
def stop_traffic_for_leak(p: Progress) -> None:
    """Nothing may move beside a leaking wagon. A rulebook holds no track plan, so nothing moves at all."""
    holds.reserve(p, _all_throats(p))


def _trains_with_routes(p: Progress) -> list[Progress]:
    """Those that hold a throat and have not yet arrived or left."""
    return [rival for rival in passage.in_throats(p) if passage.has_route(rival) and not rival[v.LEFT]]


@condition
def train_route_set(p: Progress) -> bool:
    return bool(_trains_with_routes(p))


@rule
def no_train_route(p: Progress) -> Iterator[Finding]:
    """For a station where no shunting goes on beside a train's route, even in the other throat."""
    yield from overrun_findings(p)
    yield from (TRAIN_ROUTE_SET(train=train[t.NUMBER]) for train in _trains_with_routes(p))


@effect()
def set_switches_away(p: Progress) -> None:
    p[t.SET_AWAY_FROM] = tuple(map(passage.route_key, _trains_with_routes(p)))


@rule
def clear_of_train_routes(p: Progress) -> Iterator[Finding]:
    yield from overrun_findings(p)
    for train in _trains_with_routes(p):
        if passage.route_key(train) not in p[t.SET_AWAY_FROM]:
            yield SWITCHES_NOT_SET_AWAY(train=train[t.NUMBER])


@rule
def clear_of_passenger_trains(p: Progress) -> Iterator[Finding]:
    """No other locomotive works on the track of a standing passenger train."""
    for track in move.tracks(p):
        there = (p.yard.get(StandingTrain, one.key) for one in locomotives_on(p.yard, track))
        trains = [train.key for train in there if train and train.train_kind == "passenger"]
        if others := [key for key in trains if key != move.locomotive_name(p)]:
            yield TRACK_OCCUPIED(track=track, standing=others)


def _way_findings(p: Progress, legs: list[Leg]) -> Iterator[Finding]:
    yield from protection_findings(p.yard, [side for _track, side in legs])
    known, ends = trains_of(p.book).track, {track for track, _side in legs}
    passed = [name for track, side in legs if track in known for name in known[track].via.get(side, ())]
    for track in (name for name in passed if name not in ends):
        yield from occupancy_findings(p.yard, track, move.locomotive_name(p))
        yield from rail_findings(p.yard, track)


@rule
def shunting_way_clear(p: Progress) -> Iterator[Finding]:
    """Shunting crosses the tracks between its own and the throat, as a train does, and moves the throat's switches."""
    return _way_findings(p, move.legs(p))


@rule
def approach_way_clear(p: Progress) -> Iterator[Finding]:
    return _way_findings(p, move.approach_legs(p))


@condition
def shunting_radio_failed(p: Progress) -> bool:
    return passage.has_failed(p, "shunting_radio")


@rule
def length_without_radio(p: Progress) -> Iterator[Finding]:
    if not shunting_radio_failed(p):
        return
    limits = trains_of(p.book).radio_failure
    on_siding = p[v.RAILWAY] or {*move.tracks(p)} & {*limits.siding_tracks}
    limit = (limits.siding_wagons if on_siding else None) or limits.station_wagons
    if limit and len(move.wagons(p)) > limit:
        yield TOO_LONG_WITHOUT_RADIO(limit=limit, count=len(move.wagons(p)))


@effect()
def agree_hand_signals(p: Progress) -> None:
    p[t.HAND_SIGNALS] = True


@rule
def signals_agreed(p: Progress) -> Iterator[Finding]:
    yield from length_without_radio(p)
    if shunting_radio_failed(p) and not p[t.HAND_SIGNALS]:
        yield HAND_SIGNALS_UNAGREED()
