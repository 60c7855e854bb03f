"""Shunting beside trains and other locomotives."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import rail_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.rules import TRACK_OCCUPIED, occupancy_findings
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import blanks, condition, effect, rule, step_field
from operations.trains import passage
from operations.trains import values as t
from operations.trains.records import StandingTrain
from operations.trains.routes import overrun_findings
from operations.trains.rules import protection_findings
from operations.trains.station import trains_of
from operations.wagons.standing import locomotives_on
from stations.findings import Finding, Reason
from stations.inputs import Ask, Name
from stations.rules import Leg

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
